package approx

import (
	"context"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// Both --over op and --fold replace each state by another state of the same system, as an operator of the user's
// says. That this is a simulation is the user's assumption, which simulation.go tests as far as it can.
// If that is not the whole model, beyond.go decides how much of the result to trust.

// testedWorlds is the size of the model on which a simulation is tested, where the user has set no limit.
const testedWorlds = 10_000

func (p *Problem) assume(ctx context.Context, r Request) (*abstraction, error) {
	if p.Explicit {
		return nil, diag.NotSupported(ir.Position{}, r.String()+" on rules that carry their maps")
	}
	a := &abstraction{Request: r, explain: func(err error) error { return err }}
	machine := p.System.Program.NewMachine(ctx)
	op, err := findOperator(p.System.Program.Module, r, p.System.Net.Term(p.System.Initial).Sort().Kind)
	if err != nil {
		return nil, err
	}
	a.tested, err = counterpart.New(ctx, p.System, bounded(p.Limits, testedWorlds))
	if err != nil {
		return nil, err
	}
	err = a.tested.Complete(ctx)
	if err != nil && (!limit.Is(err) || ctx.Err() != nil) {
		return nil, err
	}
	s := &simulation{Problem: p, abstraction: a, relation: userOperator{r, op, machine}}
	var abstractor *replacer
	// A real deadlock repeats for ever, which its abstraction must be able to do too.
	stutters := false
	for stutter := false; !stutter || s.hidesDeadlock; stutter = true {
		stutters = stutter
		abstractor, err = s.buildAbstract(ctx, stutter, nil)
		if err != nil {
			return nil, err
		}
		if err := machine.Guard(s.test); err != nil {
			return nil, err
		}
	}
	a.types, a.notes, a.doubt = s.types(ctx), []string{s.note()}, s.doubt
	if a.tested.IsComplete() {
		return a, nil
	}
	if err := s.linkReplaced(ctx, abstractor); err != nil {
		return nil, err
	}
	s.beyond = s.judge()
	a.distrust, a.notes = s.distrust(s.beyond), append(a.notes, s.doubts(s.beyond)...)
	if a.distrust == nil && len(s.beyond.doubted) > 0 && !stutters {
		// Loops add no worlds, so the links stay good.
		_, err = s.buildAbstract(ctx, false, s.beyond.doubted)
	}
	return a, err
}

// doubt says why an atom or a quantifier is unknown beyond the test, or returns "".
func (s *simulation) doubt(f *formula.Formula) string {
	if s.beyond == nil || s.beyond.trusted[f] || len(f.Terms) == 0 {
		return ""
	}
	return "it may read what the abstraction changes, which is " + s.beyond.String()
}

func (s *simulation) note() string {
	if s.tested.IsComplete() && s.model.IsComplete() {
		return fmt.Sprintf("%s was tested on the whole model", s.Request)
	}
	return fmt.Sprintf("%s is assumed to be a simulation, with maps, atoms and deadlocks that behave as they do on the %d worlds where it was tested",
		s.Request, s.tested.Len())
}

// buildAbstract builds the abstract model, and returns a replacer that agrees with it. A world gets the loop of a
// dead one if stutter is set, or if all its steps are by doubted rules.
func (s *simulation) buildAbstract(ctx context.Context, stutter bool, doubted []*ir.Statement) (*replacer, error) {
	system, limits, kept := s.System, bounded(s.Limits, defaultWorlds), &keptStates{covering: map[string][]counterpart.Atom{}}
	if s.Method == Fold {
		limits.Workers = 1 // what covers a state depends on the order in which states are found
		s.skip = func(state []counterpart.Atom) bool { return !slices.Equal(kept.covering[keyOf(state)], state) }
	}
	newReplacer := func(m *rewrite.Machine) *replacer {
		operator := userOperator{s.Request, s.relation.op, m}
		return &replacer{counterpart.NewInference(m, s.System), s.System.Semantics(m), system, operator, kept, stutter, doubted}
	}
	system.Semantics = func(m *rewrite.Machine) counterpart.Semantics { return newReplacer(m) }
	r := newReplacer(s.relation.machine)
	err := s.relation.machine.Guard(func() { system.Initial = r.replace(s.System.Initial) })
	if err == nil {
		s.model, err = counterpart.New(ctx, system, limits)
	}
	if err == nil {
		err = s.model.Complete(ctx)
		if limit.Is(err) && ctx.Err() == nil {
			return r, nil
		}
	}
	return r, err
}

// findOperator returns the operator from states to states, or for folding the relation between them.
func findOperator(m *ir.Module, r Request, state *ir.Sort) (*ir.Op, error) {
	arity, result, profile := 1, state, "from a state to a state"
	if r.Method == Fold {
		arity, result, profile = 2, m.Sort("Bool"), "from two states to Bool"
	}
	var names []string
	for _, op := range m.Ops {
		if op.Arity() == arity && result != nil && op.Kind() == result.Kind && op.ArgKind(0) == state && op.ArgKind(arity-1) == state {
			if op.Name == r.Name {
				return op, nil
			}
			names = append(names, op.Name)
		}
	}
	return nil, diag.Errorf(ir.Position{}, "%s has no operator %s %s, of kind %s", m.Name, r.Name, profile, state).
		WithHint(diag.Suggest(r.Name, slices.Values(names)))
}

// A userOperator runs the user's operator on one machine.
type userOperator struct {
	Request
	op      *ir.Op
	machine *rewrite.Machine
}

func (u userOperator) call(args ...*term.Term) *term.Term {
	return u.machine.Reduce(u.machine.Program.Signature.Symbol(u.op).Make(args...))
}

func (u userOperator) abstract(state *term.Term) *term.Term {
	result := u.call(state)
	if mentions(result, u.op) {
		u.machine.Fail(diag.Errorf(u.op.Decls[0].Pos, "no equation says what %s is on the state %s", u.Name, u.quote(state)).
			WithHint("an equation with [owise] can leave the other states as they are"))
	}
	return result
}

func (u userOperator) quote(t *term.Term) string {
	return counterpart.Quote(u.machine.Program.Module, t)
}

func mentions(t *term.Term, op *ir.Op) bool {
	return t.Symbol().Op == op || slices.ContainsFunc(t.Args(), func(arg *term.Term) bool { return mentions(arg, op) })
}

// relates reports whether an abstract state stands for a real one.
func (u userOperator) relates(state, abstract *term.Term) bool {
	if u.Method == Fold {
		return term.Equal(state, abstract) || u.call(state, abstract).Symbol().Op.Is(hook.True)
	}
	return term.Equal(u.abstract(state), abstract)
}

// keptStates are those that folding has stored, oldest first.
type keptStates struct {
	terms    []*term.Term
	states   [][]counterpart.Atom
	covering map[string][]counterpart.Atom // for each state that has been met
}

func keyOf(state []counterpart.Atom) string {
	var key []byte
	for _, atom := range state {
		key = binary.AppendUvarint(key, uint64(atom))
	}
	return string(key)
}

// A replacer is one worker's semantics of the abstract system.
type replacer struct {
	*counterpart.Inference
	inner    counterpart.Semantics
	system   counterpart.System
	operator userOperator
	kept     *keptStates
	stutter  bool // any world may stand for a dead one
	doubted  []*ir.Statement
}

func (r *replacer) Expand(state []counterpart.Atom, emit func([]counterpart.Atom, *ir.Statement, counterpart.Map)) {
	r.From(state)
	isLive := false
	r.inner.Expand(state, func(next []counterpart.Atom, rule *ir.Statement, _ counterpart.Map) {
		isLive = isLive || !slices.Contains(r.doubted, rule)
		next = r.replace(next)
		emit(next, rule, r.MapTo(next))
	})
	if r.stutter || !isLive {
		emit(state, nil, r.MapTo(state))
	}
}

func (r *replacer) replace(state []counterpart.Atom) []counterpart.Atom {
	if r.operator.Method == Operator {
		return r.system.Net.Flatten(r.operator.abstract(r.Term(state)), nil)
	}
	kept, key := r.kept, keyOf(state)
	if _, ok := kept.covering[key]; !ok {
		t := r.Term(state)
		i := slices.IndexFunc(kept.terms, func(older *term.Term) bool { return r.operator.relates(t, older) })
		if i < 0 {
			i, kept.terms, kept.states = len(kept.terms), append(kept.terms, t.Freeze()), append(kept.states, slices.Clone(state))
		}
		kept.covering[key] = kept.states[i]
	}
	return kept.covering[key]
}
