package vm

import (
	"unsafe"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/jit"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// registers reads and writes a thread's registers with no check of bounds. Load has made room for all that a procedure uses.
type registers struct{ first unsafe.Pointer }

func (r registers) at(reg code.Reg) *term.Word {
	return (*term.Word)(unsafe.Add(r.first, uintptr(uint32(reg))*uintptr(wordSize)))
}

func (r registers) term(reg code.Reg) *term.Term { return r.at(reg).Term() }

func (r registers) unpack(t *term.Term, first code.Reg, n int) {
	*r.at(first) = t.FixedArg(0).Word()
	for i := 1; i < n; i++ {
		*r.at(first + code.Reg(i)) = t.FixedArg(i).Word()
	}
}

// interpret runs from a site until the run ends or machine code must take over, and reports which. A site with no label
// stands for a call of its routine, and one with no routine for a return.
func (t *Thread) interpret(s site) (isFinished bool) {
	for {
		switch {
		case s.routine == nil:
			w := t.pop()
			switch {
			case w == finished:
				return true
			case w == observed:
				t.tell()
			case w&tagMask == jit.LinkTag:
				t.machine.PrepareReturn(t.state, w>>3)
				return false
			default:
				s = t.returnTo(site{t.routines[code.Value(t.pop())], instrOf(w).At})
			}
		case s.at == 0 && s.routine.observer != nil:
			s = t.consult(s.routine)
		case s.routine.patience <= 0 && t.translate(s.routine):
			t.state.Link = 0
			t.state.Resume = s.routine.native.Address(max(s.at, code.Entry))
			return false
		default:
			s = t.runQuickly(site{s.routine, max(s.at, code.Entry)})
			if s.at != 0 && s.routine.patience > 0 {
				s = t.step(s)
			}
		}
	}
}

// returnTo ends the call at a site, and returns the next site.
func (t *Thread) returnTo(s site) site {
	in, result := s.instr(), t.regs[1]
	for i := len(in.Saved) - 1; i >= 0; i-- {
		t.regs[in.Saved[i]] = t.pop()
	}
	t.regs[in.D] = result
	return site{s.routine, s.at + 1}
}

func following(in *code.Instr) *code.Instr {
	return (*code.Instr)(unsafe.Add(unsafe.Pointer(in), unsafe.Sizeof(*in)))
}

// runQuickly is the inner loop. It runs the commonest instructions in their commonest cases, and returns the first site
// that it leaves to Thread.step.
func (t *Thread) runQuickly(s site) site {
	t.running = s.routine.id
	for in := s.instr(); ; {
		in = t.runWithoutCalls(in)
		switch {
		case in == nil:
			return site{}
		case in.Op != code.New || t.Heap.IsFull():
			return site{t.routines[t.running], in.At}
		}
		t.regs[in.D] = term.New(&t.Heap, in.Sym, t.regs, in.Args)
		in = following(in)
	}
}

// runWithoutCalls makes no call of a Go function, so that its variables stay in the processor's registers. It returns the
// instruction that needs one, or nil for a return that does.
func (t *Thread) runWithoutCalls(in *code.Instr) *code.Instr {
	regs := registers{unsafe.Pointer(unsafe.SliceData(t.regs))}
	for {
		switch in.Op {
		case code.Jump:
			in = in.Target
			continue
		case code.Move:
			*regs.at(in.D) = *regs.at(in.A)
		case code.Const:
			*regs.at(in.D) = in.Term.Word()
		case code.Match:
			x := regs.term(in.A)
			if x.Symbol() != in.Sym {
				in = in.Target
				continue
			}
			if in.D != 0 {
				regs.unpack(x, in.D, in.Sym.Arity)
			}
		case code.Switch:
			x := regs.term(in.A)
			sym := x.Symbol()
			next := in.Case(uint32(sym.Index))
			if next != in.Target && sym.Free && sym.Arity > 0 {
				regs.unpack(x, in.D, sym.Arity)
			}
			in = next
			continue
		case code.Sorted:
			if regs.term(in.A).SortIndex() == 0 || regs.term(in.B).SortIndex() == 0 {
				in = in.Target
				continue
			}
		case code.HasSort:
			if !in.Accepts[regs.term(in.A).SortIndex()] {
				in = in.Target
				continue
			}
		case code.Same:
			if a, b := regs.term(in.A), regs.term(in.B); a != b {
				if !term.SurelyDiffer(a, b) {
					return in
				}
				in = in.Target
				continue
			}
		case code.Add:
			*regs.at(in.D) = *regs.at(in.A) + *regs.at(in.B) - *regs.at(in.C) + term.Word(in.N<<3)
		case code.AtMost:
			if code.Value(*regs.at(in.A))+int(in.N) > code.Value(*regs.at(in.B)) {
				in = in.Target
				continue
			}
		case code.HasTops:
			if uint64(in.N)&^uint64(*regs.at(in.A)) != 0 {
				in = in.Target
				continue
			}
		case code.Cached:
			cached := t.routines[t.running].cells[in.N]
			if cached == nil {
				in = in.Target
				continue
			}
			*regs.at(in.D) = cached.Word()
		case code.Reduce:
			if !regs.term(in.A).IsNormal() {
				return in
			}
			*regs.at(in.D) = *regs.at(in.A)
		case code.Call:
			callee, state := t.indexed[in.N], t.state
			if !callee.isReady() || state.Top > state.StackEnd {
				return in
			}
			top := state.Top
			for _, saved := range in.Saved {
				*wordAt(top) = *regs.at(saved)
				top += wordSize
			}
			*wordAt(top), *wordAt(top + wordSize) = code.Number(t.running), siteWord(in)
			state.Top = top + 2*wordSize
			in = t.enterQuickly(callee, regs, in.Args)
			continue
		case code.Tail:
			callee, fuel := t.indexed[in.N], t.state.Fuel-int64(in.Rewrites)
			if !callee.isReady() || fuel < 0 {
				return in
			}
			t.state.Fuel = fuel
			in = t.enterQuickly(callee, regs, in.Args)
			continue
		case code.Return:
			result, state := *regs.at(in.A), t.state
			if state.Fuel < int64(in.Rewrites) || in.Flag && !result.Term().IsNormal() {
				return in
			}
			state.Fuel -= int64(in.Rewrites)
			top := state.Top - 2*wordSize
			if !isSite(*wordAt(top + wordSize)) {
				*regs.at(1) = result
				return nil
			}
			in, t.running = instrOf(*wordAt(top + wordSize)), code.Value(*wordAt(top))
			for i := len(in.Saved) - 1; i >= 0; i-- {
				top -= wordSize
				*regs.at(in.Saved[i]) = *wordAt(top)
			}
			state.Top = top
			*regs.at(in.D) = result
		default:
			return in
		}
		in = following(in)
	}
}

// isReady reports whether a routine is loaded, and a call of it needs nothing but the interpreter.
func (r *Routine) isReady() bool { return r != nil && r.observer == nil && r.patience > 0 }

func (t *Thread) enterQuickly(callee *Routine, regs registers, moves []code.Reg) *code.Instr {
	for i := 1; i < len(moves); i += 2 {
		*regs.at(moves[i-1]) = *regs.at(moves[i])
	}
	callee.patience--
	t.running = callee.id
	return callee.entry
}
