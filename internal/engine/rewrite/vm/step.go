package vm

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// stepEffort is what an instruction that comes to Thread.step costs, in quick rewrites.
const stepEffort = 4

// step runs one instruction for which the inner loop, or machine code, has stopped, and returns the next site.
func (t *Thread) step(s site) site {
	t.state.Effort -= stepEffort
	t.relieve(s)
	switch in := s.instr(); in.Op {
	case code.Call, code.Tail, code.Reduce, code.Return:
		return t.transfer(s)
	case code.Serve:
		return site{s.routine, t.serve(s)}
	case code.SwitchHash:
		return site{s.routine, in.Case(t.regs[in.A].Term().KnownHash()).At}
	case code.Tick, code.Pick:
		s.routine.patience--
	}
	if !t.execute(s.routine, s.instr()) {
		return site{s.routine, s.instr().To}
	}
	return site{s.routine, s.at + 1}
}

// transfer runs an instruction that leaves the procedure.
func (t *Thread) transfer(s site) site {
	in := s.instr()
	x, index := t.regs[in.A], int(in.N)
	if in.Op == code.Return || in.Op == code.Reduce {
		switch isDone := in.Op == code.Return && !in.Flag || x.Term().IsNormal(); {
		case isDone && in.Op == code.Reduce:
			t.regs[in.D] = x
			return site{s.routine, s.at + 1}
		case isDone:
			t.state.Fuel -= int64(in.Rewrites)
			t.regs[1] = x
			return site{}
		}
		index = code.Reducer(x.Term().Symbol())
	}
	callee := t.Routine(index)
	t.state.Fuel -= int64(in.Rewrites)
	if in.Op == code.Call || in.Op == code.Reduce {
		for _, saved := range in.Saved {
			t.push(t.regs[saved])
		}
		t.pushSite(s)
	}
	if in.A != 0 {
		t.regs[1] = x
	}
	for moves := in.Args; len(moves) > 1; moves = moves[2:] {
		t.regs[moves[0]] = t.regs[moves[1]]
	}
	callee.patience--
	if in.Op == code.Tail && callee == s.routine && !callee.observesLoop {
		return site{callee, code.Entry}
	}
	return site{callee, 0}
}

// execute runs an instruction that stays in the procedure and calls no service, and reports whether it did not fail.
func (t *Thread) execute(r *Routine, in *code.Instr) bool {
	regs, heap := t.regs, &t.Heap
	var a, result *term.Term
	if regs[in.A]&1 == 0 {
		a = regs[in.A].Term()
	}
	switch in.Op {
	case code.Tick:
		return true
	case code.Count:
		t.state.Fuel -= int64(in.Rewrites)
		return true
	case code.Keep:
		r.cells[in.N] = heap.Promote(a)
		t.Effects++
		return true
	case code.Hash:
		if a.IsLiteral() {
			a.Hash()
		}
		return true
	case code.Same:
		return term.Equal(a, regs[in.B].Term())
	case code.IsSet:
		return a != nil
	case code.IsNormal:
		return a.IsNormal()
	case code.ArgsNormal:
		return a.ArgsNormal()
	case code.HasBound:
		return in.Accepts[in.Sym.Bound(a)]
	case code.Length:
		regs[in.D] = code.Number(in.Sym.Count(a))
		return true
	case code.Tops:
		regs[in.D] = tops(in.Sym, a)
		return true
	case code.Seek:
		t.seek(in, a)
		return true
	case code.Pick:
		return t.pick(in, a)
	case code.Element:
		result = in.Sym.Element(a, code.Value(regs[in.B])+int(in.N))
	case code.Slice:
		result = t.part(in, a, heap.Slice(in.Sym, a, code.Value(regs[in.B]), code.Value(regs[in.C])))
	case code.Without:
		result = t.part(in, a, heap.Without(in.Sym, a, t.sortedIndices(in.Args)))
	case code.Lower:
		if a.Symbol() == in.Sym {
			result = t.part(in, a, heap.Lower(a, in.N))
		}
	case code.New:
		result = term.New(heap, in.Sym, regs, in.Args).Term()
	case code.Make:
		result = t.make(in)
	case code.Settle:
		result = t.settle(a)
	case code.Compute:
		result = in.Arithmetic.Apply(heap, a, regs[in.B].Term())
		if result != nil {
			t.state.Fuel -= int64(in.Rewrites)
		}
	}
	if result == nil && in.To != 0 {
		return false
	}
	regs[in.D] = result.Word()
	return true
}

func (t *Thread) settle(x *term.Term) *term.Term {
	switch {
	case x.IsNormal():
		return x
	case x.IsFrozen():
		return t.Heap.Keep(x.AsNormal()).Term()
	}
	return x.AsNormal()
}

// part returns a part of a list or tower, marked normal if the instruction allows it.
func (t *Thread) part(in *code.Instr, whole, part *term.Term) *term.Term {
	if in.Flag && whole.IsNormalAround(part) {
		return t.settle(part)
	}
	return part
}

func (t *Thread) make(in *code.Instr) *term.Term {
	if in.Sym.IsTower() {
		return t.Heap.Raise(in.Sym, in.N, t.regs[in.Args[0]].Term())
	}
	operands := t.operands[:0]
	for _, arg := range in.Args {
		if t.regs[arg] != 0 {
			operands = append(operands, t.regs[arg])
		}
	}
	t.operands = operands
	return t.Heap.Make(in.Sym, operands).Term()
}

// consult offers a call to the routine's observer, and returns the next site.
func (t *Thread) consult(r *Routine) site {
	entry, observer := site{r, code.Entry}, r.observer
	t.serving = entry
	result, wantsResult := observer(term.Terms(t.regs[1 : 1+r.Params]))
	t.reactivate()
	if result != nil {
		t.regs[1] = t.Heap.Keep(result)
		return site{}
	}
	if wantsResult {
		t.makeRoom()
		for _, arg := range t.regs[1 : 1+r.Params] {
			t.push(arg)
		}
		t.push(code.Number(r.id))
		t.push(observed)
	}
	return entry
}

// tell gives the host the result that an observer has asked for.
func (t *Thread) tell() {
	r := t.routines[code.Value(t.pop())]
	start := t.Height() - r.Params
	t.host.Told(term.Terms(t.stack[start:][:r.Params]), t.regs[1].Term())
	t.setHeight(start)
}
