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
	for i := range n {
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
				s = t.returnTo(t.site(w))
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

// runQuickly is the inner loop. It runs the commonest instructions in their commonest cases, which need no call, so that
// Go keeps the loop's variables in the processor's registers. It returns the first site that it leaves to Thread.step.
func (t *Thread) runQuickly(s site) site {
	r, at, state, regs := s.routine, s.at, t.state, registers{unsafe.Pointer(&t.regs[0])}
	for {
		in := (*code.Instr)(unsafe.Add(unsafe.Pointer(unsafe.SliceData(r.Instrs)), uintptr(at)*unsafe.Sizeof(code.Instr{})))
		at++
		switch in.Op {
		case code.Jump:
			at = in.To
		case code.Move:
			*regs.at(in.D) = *regs.at(in.A)
		case code.Const:
			*regs.at(in.D) = in.Term.Word()
		case code.Match:
			if x := regs.term(in.A); x.Symbol() != in.Sym {
				at = in.To
			} else if in.D != 0 {
				regs.unpack(x, in.D, in.Sym.Arity)
			}
		case code.Switch:
			x := regs.term(in.A)
			sym := x.Symbol()
			at = in.Case(uint32(sym.Index))
			if at != in.To && sym.Free {
				regs.unpack(x, in.D, sym.Arity)
			}
		case code.Sorted:
			for _, arg := range in.Args {
				if regs.term(arg).SortIndex() == 0 {
					at = in.To
				}
			}
		case code.HasSort:
			if !in.Accepts[regs.term(in.A).SortIndex()] {
				at = in.To
			}
		case code.Same:
			if a, b := regs.term(in.A), regs.term(in.B); a != b {
				if !term.SurelyDiffer(a, b) {
					return site{r, at - 1}
				}
				at = in.To
			}
		case code.Add:
			*regs.at(in.D) = *regs.at(in.A) + *regs.at(in.B) - *regs.at(in.C) + term.Word(in.N<<3)
		case code.AtMost:
			if code.Value(*regs.at(in.A))+int(in.N) > code.Value(*regs.at(in.B)) {
				at = in.To
			}
		case code.Cached:
			if cached := r.cells[in.N]; cached != nil {
				*regs.at(in.D) = cached.Word()
			} else {
				at = in.To
			}
		case code.New:
			if t.Heap.IsFull() {
				return site{r, at - 1}
			}
			*regs.at(in.D) = term.New(&t.Heap, in.Sym, t.regs, in.Args, in.Flag)
		case code.Reduce:
			if !regs.term(in.A).IsNormal() {
				return site{r, at - 1}
			}
			*regs.at(in.D) = *regs.at(in.A)
		case code.Call, code.Tail:
			callee := t.indexed[in.N]
			if callee == nil || callee.observer != nil || callee.patience <= 0 || state.Top > state.StackEnd || state.Fuel < int64(in.Rewrites) {
				return site{r, at - 1}
			}
			state.Fuel -= int64(in.Rewrites)
			if in.Op == code.Call {
				for _, saved := range in.Saved {
					t.push(*regs.at(saved))
				}
				t.push(site{r, at - 1}.word())
			}
			for moves := in.Args; len(moves) > 1; moves = moves[2:] {
				*regs.at(moves[0]) = *regs.at(moves[1])
			}
			callee.patience--
			r, at = callee, code.Entry
		case code.Return:
			result := *regs.at(in.A)
			if state.Fuel < int64(in.Rewrites) || in.Flag && !result.Term().IsNormal() {
				return site{r, at - 1}
			}
			state.Fuel -= int64(in.Rewrites)
			w := t.pop()
			caller, _ := jit.SplitSite(w)
			if w&tagMask != siteTag || caller == 0 {
				t.push(w)
				*regs.at(1) = result
				return site{}
			}
			back := t.site(w)
			call := back.instr()
			for i := len(call.Saved) - 1; i >= 0; i-- {
				*regs.at(call.Saved[i]) = t.pop()
			}
			*regs.at(call.D) = result
			r, at = back.routine, back.at+1
		default:
			return site{r, at - 1}
		}
	}
}
