package ltl

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A proposition tests states on one goroutine.
//
// Building a state's term and reducing STATE |= PROP costs more than finding all the state's successors.
// But the equations mostly look at a few members of the state, and then the system can tell from its caches
// whether one of them gives true and whether one gives something else. Only if both is the term reduced,
// since the order of the equations and of their matchers then decides.
type proposition struct {
	reduce  func(s *subject) bool
	tiers   []tier     // the ordinary equations, then those with "owise"; nil if the system cannot help
	culprit *term.Term // see [worker.notice]
}

type tier struct {
	affirm, deny, stuck []statespace.Matcher
}

func (p *proposition) holds(s *subject) bool {
	if p.tiers == nil || len(s.state) <= 2 { // so few atoms are quickly joined, and seldom met again
		return p.reduce(s)
	}
	matches := func(m statespace.Matcher) bool { return m.Holds(s.state) }
	for i, t := range p.tiers {
		if slices.ContainsFunc(t.affirm, matches) {
			return !slices.ContainsFunc(t.deny, matches) || p.reduce(s)
		}
		if slices.ContainsFunc(t.stuck, matches) {
			return p.reduce(s)
		}
		if i == len(p.tiers)-1 || slices.ContainsFunc(t.deny, matches) {
			break
		}
	}
	return false
}

func (w *worker) newProposition(d *definition) *proposition {
	atom := w.m.Reduce(w.FromIR(d.atom))
	p := &proposition{}
	p.reduce = func(s *subject) bool {
		value := w.m.Reduce(d.satisfies.Make(w.termOf(s), atom))
		w.notice(p, value)
		return d.isTrue(value)
	}
	if op := d.satisfies.Op; w.general || len(ir.Variables(d.atom)) > 0 || op.Strategy != nil || !d.satisfies.Free {
		return p
	}
	tiers := make([]tier, 2)
	for _, e := range d.equations {
		t := &tiers[0]
		if e.Owise {
			t = &tiers[1]
		}
		for _, instance := range w.specialise(e, atom) {
			if !w.addEquation(t, instance) {
				return p
			}
		}
	}
	p.tiers = tiers
	if len(tiers[1].affirm) == 0 {
		p.tiers = tiers[:1]
	}
	return p
}

// specialise returns an instance of an equation for each way in which it matches the atom.
func (w *worker) specialise(e *ir.Statement, atom *term.Term) (instances []*ir.Statement) {
	variables := ir.Variables(e.LHS.Args[1])
	query := w.m.Query(rewrite.Clause{Patterns: e.LHS.Args[1:], Results: variableTerms(variables)})
	query.Each([]*term.Term{atom}, func(values []*term.Term) bool {
		value := func(v ir.Variable) *ir.Term {
			if i := slices.Index(variables, v); i >= 0 {
				return values[i].IR()
			}
			return nil
		}
		substitute := func(t *ir.Term) *ir.Term { return irutil.Substitute(t, value) }
		instance := &ir.Statement{Owise: e.Owise, LHS: substitute(e.LHS), RHS: substitute(e.RHS), Conditions: slices.Clone(e.Conditions)}
		for i := range instance.Conditions {
			c := &instance.Conditions[i]
			c.LHS, c.RHS = substitute(c.LHS), substitute(c.RHS)
		}
		instances = append(instances, instance)
		return true
	})
	return instances
}

// addEquation reports whether the system can test the equation from its caches.
func (w *worker) addEquation(t *tier, e *ir.Statement) bool {
	truth := w.constants[hook.TrueTerm]
	add := func(to *[]statespace.Matcher, more ...ir.Condition) bool {
		m := statespace.NewMatcher(w.m, w.transitions, w.stepper, e.LHS.Args[0], slices.Concat(e.Conditions, more))
		*to = append(*to, m)
		return m.Cached()
	}
	switch {
	case e.RHS.Op == truth.Op:
		return add(&t.affirm)
	case isFalse(e.RHS):
		return add(&t.deny) || e.Owise
	}
	i := slices.IndexFunc(w.Module.Ops, func(op *ir.Op) bool {
		return op.Is(hook.Equality) && op.ArgKind(0) == truth.Kind() && op.Special.Terms[hook.NotEqualTerm].Op == truth.Op
	})
	if i < 0 {
		return false
	}
	w.addStuck(t, e, w.Module.Ops[i])
	return add(&t.affirm, ir.Condition{LHS: e.RHS, RHS: truth}) &&
		add(&t.deny, ir.Condition{LHS: &ir.Term{Op: w.Module.Ops[i], Args: []*ir.Term{e.RHS, truth}}, RHS: truth})
}

// instances returns the enumerator of a fairness condition's proposition.
func (w *worker) instances(d *definition) enumerator[*subject] {
	if len(d.variables) > 0 {
		onTerms := d.compile(w.m)
		return func(s *subject, yield func([]*term.Term)) { onTerms(w.termOf(s), yield) }
	}
	p := w.newProposition(d)
	return func(s *subject, yield func([]*term.Term)) {
		if p.holds(s) {
			yield(nil)
		}
	}
}
