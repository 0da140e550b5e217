package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An emitter writes one procedure. It hands out registers as a stack, and keeps what is known of each.
type emitter struct {
	*code.Builder
	m        *Machine
	params   int
	spread   *term.Symbol // whose arguments the parameters are, or nil
	services []service
	sections []*section

	facts     []facts       // by register; the next one to be handed out is their number
	fail      code.Label    // where to go when a step fails: the latest choice, or the next statement
	sorts     []sortCheck   // put off, since they seldom fail
	statement *ir.Statement // whose code is being written
}

// facts is what is known, at one point of the code, of the term in a register.
type facts struct {
	isNormal   bool
	argsNormal bool
	top        *term.Symbol // nil if it is not known
	args       code.Reg     // the first of the registers that hold the arguments, or 0

	list         *term.Symbol // as whose list the term has been measured, or nil
	length, tops code.Reg
}

type sortCheck struct {
	subject code.Reg
	sort    *ir.Sort
}

func (m *Machine) newEmitter(params int) *emitter {
	return &emitter{Builder: code.NewBuilder(), m: m, params: params, facts: make([]facts, 1+params)}
}

func (e *emitter) finish() *procedure { return &procedure{e.Finish(e.params), e.services, e.sections} }

func (e *emitter) emit(in code.Instr) {
	in.Statement = e.statement
	e.Emit(in)
}

// test emits an instruction that may fail.
func (e *emitter) test(in code.Instr) {
	in.To = e.fail
	e.emit(in)
}

func (e *emitter) jump(to code.Label) { e.emit(code.Instr{Op: code.Jump, To: to}) }

// newRegs returns the first of n new registers.
func (e *emitter) newRegs(n int) code.Reg {
	e.facts = append(e.facts, make([]facts, n)...)
	return code.Reg(len(e.facts) - n)
}

// value emits an instruction whose result goes to a new register, and returns that.
func (e *emitter) value(in code.Instr) code.Reg {
	in.D = e.newRegs(1)
	e.emit(in)
	return in.D
}

func constant(to code.Reg, t *term.Term) code.Instr {
	if t != nil {
		t.Freeze()
	}
	return code.Instr{Op: code.Const, D: to, Detail: &code.Detail{Term: t}}
}

func (e *emitter) constant(t *term.Term) code.Reg { return e.value(constant(0, t)) }

// serve returns the instruction that calls a service.
func (e *emitter) serve(s service, args ...code.Reg) code.Instr {
	e.services = append(e.services, s)
	return code.Instr{Op: code.Serve, N: int64(len(e.services) - 1), Args: args}
}

// ask emits a call of a service that fails by returning nil, and returns the register of its result.
func (e *emitter) ask(s service, args ...code.Reg) code.Reg {
	in := e.serve(s, args...)
	in.To = e.fail
	return e.value(in)
}

// attempt emits code that goes on to the next if it fails. Its registers are free again afterwards.
func (e *emitter) attempt(emit func()) {
	outer, free := e.fail, len(e.facts)
	next := e.Label()
	e.fail = next
	emit()
	e.Place(next)
	e.fail, e.facts = outer, e.facts[:free]
}

// choose starts a choice, and returns where to go when it is exhausted. Later steps that fail go to retry.
func (e *emitter) choose(retry code.Label) (exhausted code.Label) {
	e.flush()
	exhausted, e.fail = e.fail, retry
	return exhausted
}

// enumerate emits a choice among what a service gives for the numbers from 0 on, until that is nil. It returns the register of each.
func (e *emitter) enumerate(s service, args ...code.Reg) code.Reg {
	e.flush()
	turn, retry := e.value(code.Instr{Op: code.Add, N: -1}), e.Here()
	e.emit(code.Instr{Op: code.Add, D: turn, A: turn, N: 1})
	next := e.serve(s, args...)
	next.B, next.To = turn, e.choose(retry)
	return e.value(next)
}

// either emits a choice among several ways to go on, which are tried in turn.
func (e *emitter) either(ways ...func()) {
	chosen, retry, body := e.newRegs(1), e.Label(), e.Label()
	exhausted := e.choose(retry)
	starts := make([]code.Label, len(ways))
	for i, way := range ways {
		starts[i] = e.Here()
		e.attempt(func() {
			way()
			e.emit(code.Instr{Op: code.Add, D: chosen, N: int64(i)})
			e.jump(body)
		})
	}
	e.jump(exhausted)
	e.Place(retry)
	for i := 1; i < len(ways); i++ {
		e.emit(code.Instr{Op: code.AtMost, N: int64(i), B: chosen, To: starts[i]})
	}
	e.jump(exhausted)
	e.Place(body)
}

// unless emits code that fails if the test that emit writes does not.
func (e *emitter) unless(emit func()) {
	fail := e.fail
	e.attempt(func() {
		emit()
		e.jump(fail)
	})
}

func (e *emitter) checkSort(subject code.Reg, sort *ir.Sort) {
	if !sort.IsKind() {
		e.sorts = append(e.sorts, sortCheck{subject, sort})
	}
}

// flush emits the sort checks that have been put off. It comes before each choice and each reduction.
func (e *emitter) flush() {
	var sorted []code.Reg
	for _, check := range e.sorts {
		accepts := sortsBelow(check.sort)
		test := code.Instr{Op: code.HasSort, A: check.subject, Detail: &code.Detail{Accepts: accepts}}
		switch {
		case e.m.Program.hasMemberships && !e.facts[check.subject].isNormal:
			e.testWithMemberships(test)
		case slices.Contains(accepts[1:], false):
			e.test(test)
		default:
			sorted = append(sorted, check.subject)
		}
	}
	e.sorts = e.sorts[:0]
	for pair := range slices.Chunk(sorted, 2) {
		e.test(code.Instr{Op: code.Sorted, A: pair[0], B: pair[len(pair)-1]})
	}
}

// testWithMemberships emits a sort check of a term whose sort may not be final.
func (e *emitter) testWithMemberships(test code.Instr) {
	passed := e.Label()
	e.attempt(func() {
		e.test(test)
		e.jump(passed)
	})
	e.unless(func() { e.test(code.Instr{Op: code.IsNormal, A: test.A}) })
	in := e.serve(func(m *Machine, args []*term.Term, _ int) *term.Term {
		return m.Program.answer(test.Accepts[m.Sorted(args[0]).SortIndex()])
	}, test.A)
	e.test(in)
	e.Place(passed)
}

// open emits the test that a term's top is a free symbol, unless that is known, and returns the register of its first argument.
func (e *emitter) open(subject code.Reg, sym *term.Symbol) code.Reg {
	known := e.facts[subject]
	if known.top == sym && (known.args != 0 || sym.Arity == 0) {
		return known.args
	}
	in := code.Instr{Op: code.Match, A: subject, Sym: sym}
	if sym.Arity > 0 {
		in.D = e.newArgs(subject, sym)
	}
	e.test(in)
	return in.D
}

// newArgs returns the first of the registers for the arguments of a term with a given top.
func (e *emitter) newArgs(subject code.Reg, sym *term.Symbol) code.Reg {
	first := e.newRegs(sym.Arity)
	for i := range sym.Arity {
		e.facts[int(first)+i].isNormal = e.hasNormalArgs(subject, sym)
	}
	return first
}

// hasNormalArgs reports whether a term's arguments, or its elements as a list, are sure to be normal if its top is sym.
func (e *emitter) hasNormalArgs(subject code.Reg, sym *term.Symbol) bool {
	known := e.facts[subject]
	return e.m.Program.normalIsDeep && isEager(sym.Op) && (known.isNormal || known.argsNormal && known.top == sym)
}

// hasNormalParts is the same for the parts of a list or of a tower.
func (e *emitter) hasNormalParts(subject code.Reg, sym *term.Symbol) bool {
	return e.facts[subject].isNormal && e.hasNormalArgs(subject, sym)
}

// part returns an instruction that takes a part of a list or tower.
func (e *emitter) part(op code.Op, subject code.Reg, sym *term.Symbol) code.Instr {
	return code.Instr{Op: op, A: subject, Sym: sym, Flag: e.m.Program.keepsPartsNormal(sym)}
}
