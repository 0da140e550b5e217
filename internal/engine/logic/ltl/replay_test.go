package ltl_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/ltltest"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A replay judges a counterexample with nothing of the checker's: it finds the steps on the general path,
// leaves each atom to the equations of |=, and evaluates formulas by their definition.
type replay struct {
	*rewrite.Machine
	t       *testing.T
	states  []*term.Term
	taken   []*term.Term   // the proof term that leaves each state
	enabled [][]*term.Term // all those that could
	loop    int
}

func (r *replay) op(name string, args ...*term.Term) *term.Term {
	for _, op := range r.Program.Module.Ops {
		fits := op.Name == name && op.Arity() == len(args)
		for i, arg := range args {
			fits = fits && op.ArgKind(i) == arg.Symbol().Kind
		}
		if fits && (len(args) > 0 || op.Decls[0].Library) && (name != "deadlock" || op.Decls[0].Range.Name == "ProofTerm") {
			return r.Program.Signature.Symbol(op).Make(args...)
		}
	}
	require.FailNow(r.t, "no operator "+name)
	return nil
}

func (r *replay) qid(text string) *term.Term {
	i := slices.IndexFunc(r.Program.Module.Ops, func(op *ir.Op) bool { return op.Is(hook.Qid) })
	return r.Program.Signature.Symbols[i].Text(text)
}

// proofTerm returns a step in full, and as a counterexample shows it.
func (r *replay) proofTerm(s *rewrite.Step) (full, shown *term.Term) {
	label, context := r.qid(s.Rule.Label), r.op("noContext")
	if s.Rule.Label == "" {
		label = r.op("unlabeled")
	}
	if hole := r.Program.Signature.Variable(ir.Variable{Name: "hole", Sort: s.Kind()}); term.Equal(s.Context(hole), hole) {
		context = r.op("`[`]")
	}
	substitution := r.op("none")
	shown = r.op("`{_`}", label)
	for _, b := range s.Substitution() {
		substitution = r.op("_;_", substitution, r.op(`_\_`, r.qid(b.Var.Name), b.Value))
		shown = r.op("`{_:_`}", label, substitution)
	}
	return r.op("`{_|_:_`}", context, label, substitution), shown
}

// newReplay checks that a counterexample of LTLR is a run from the initial state.
func newReplay(t *testing.T, m *rewrite.Machine, initial, counterexample *term.Term) *replay {
	list := m.Program.Signature.Symbol(listOp(m.Program.Module, counterexample.Arg(0).Symbol().Kind))
	transitions := list.AppendElements(nil, counterexample.Arg(0))
	r := &replay{Machine: m, t: t, loop: len(transitions)}
	transitions = list.AppendElements(transitions, counterexample.Arg(1))
	require.Greater(t, len(transitions), r.loop, "the cycle is empty")
	require.True(t, term.Equal(initial, transitions[0].Arg(0)), "the run starts elsewhere")
	for i, transition := range transitions {
		state, next := transition.Arg(0), transitions[r.loop].Arg(0)
		if i+1 < len(transitions) {
			next = transitions[i+1].Arg(0)
		}
		var taken *term.Term
		var enabled []*term.Term
		m.Steps(state, func(s *rewrite.Step) bool {
			full, shown := r.proofTerm(s)
			enabled = append(enabled, full)
			if term.Equal(shown, transition.Arg(1)) && term.Equal(s.Result(), next) {
				taken = full
			}
			return true
		})
		if deadlock := r.op("deadlock"); enabled == nil && term.Equal(state, next) && term.Equal(deadlock, transition.Arg(1)) {
			taken, enabled = deadlock, []*term.Term{deadlock}
		}
		require.NotNil(t, taken, "step %d is not a step of the system", i)
		r.states, r.taken, r.enabled = append(r.states, state), append(r.taken, taken), append(r.enabled, enabled)
	}
	return r
}

func listOp(m *ir.Module, kind *ir.Sort) *ir.Op {
	return m.Ops[slices.IndexFunc(m.Ops, func(op *ir.Op) bool { return op.Assoc && op.Kind() == kind })]
}

func (r *replay) holds(position int, atom *term.Term) bool {
	satisfies := func(subject, atom *term.Term) bool {
		return r.Reduce(r.op("_|=_", subject, atom)).Symbol().Op.Is(hook.True)
	}
	switch {
	case atom.Symbol().Op.Name == "enabled":
		return slices.ContainsFunc(r.enabled[position], func(step *term.Term) bool { return satisfies(step, atom.Arg(0)) })
	case atom.Sort().Leq(r.Program.Module.Sort("Action")):
		return satisfies(r.taken[position], atom)
	}
	return satisfies(r.states[position], atom)
}

// satisfies evaluates a formula that build makes of formulas in normal form.
func (r *replay) satisfies(build func(read func(*term.Term) *buchi.Formula) *buchi.Formula) bool {
	var atoms []*term.Term
	var read func(t *term.Term) *buchi.Formula
	read = func(t *term.Term) *buchi.Formula {
		op := slices.Index([]string{"True", "False", "", "~_", "O_", `_/\_`, `_\/_`, "_U_", "_R_"}, t.Symbol().Op.Name)
		if op < 0 {
			atoms = append(atoms, t)
			return ltltest.Atom(len(atoms) - 1)
		}
		f := &buchi.Formula{Op: buchi.Connective(op)}
		for i, arg := range t.Args() {
			*[]**buchi.Formula{&f.Left, &f.Right}[i] = read(arg)
		}
		return f
	}
	word := ltltest.Lasso{Len: len(r.states), Loop: r.loop, Holds: func(i, atom int) bool { return r.holds(i, atoms[atom]) }}
	return word.Satisfies(build(read))
}

func (r *replay) requireViolates(formula *term.Term) {
	require.False(r.t, r.satisfies(func(read func(*term.Term) *buchi.Formula) *buchi.Formula { return read(formula) }), "the run satisfies the formula")
}

// requireFair checks each condition for all the values that the cycle shows.
func (r *replay) requireFair(conditions *term.Term) {
	var values []*term.Term
	var collect func(t *term.Term)
	collect = func(t *term.Term) {
		if !slices.ContainsFunc(values, func(v *term.Term) bool { return term.Equal(v, t) }) {
			values = append(values, t)
			for _, arg := range t.Args() {
				collect(arg)
			}
		}
	}
	for i := r.loop; i < len(r.states); i++ {
		for _, t := range append(r.enabled[i], r.states[i]) {
			collect(t)
		}
	}
	set := r.Program.Signature.Symbol(listOp(r.Program.Module, conditions.Symbol().Kind))
	for _, condition := range set.AppendElements(nil, conditions) {
		clause := rewrite.Clause{Results: []*ir.Term{condition.IR()}}
		for _, v := range ir.Variables(clause.Results...) {
			clause.Patterns = append(clause.Patterns, &ir.Term{Var: v})
		}
		query := r.Query(clause)
		var try func(chosen []*term.Term)
		try = func(chosen []*term.Term) {
			if len(chosen) < len(clause.Patterns) {
				for _, v := range values {
					if v.Sort().Leq(clause.Patterns[len(chosen)].Var.Sort) {
						try(append(chosen, v))
					}
				}
				return
			}
			instance, _ := query.First(chosen...)
			require.True(r.t, r.satisfies(func(read func(*term.Term) *buchi.Formula) *buchi.Formula {
				c := instance[0]
				return ltltest.Fair(c.Arg(0).Symbol().Op.Name == "fair", read(c.Arg(1)), read(c.Arg(2)))
			}), "the run is not fair")
		}
		try(nil)
	}
}
