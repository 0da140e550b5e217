package rewrite

import (
	"maps"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An equation takes the first of its matchers, and the members of a multiset are tried in the order of terms. So
// "eq pick(P ; Rest) = P" returns the least member, and can tell names apart that it never compares. Where no
// analysis can rule that out, a machine can watch for it: it follows every matcher, and fails unless all lead to
// one normal form. Then that call, and each call that differs from it only in names, has no choice that shows.

// Watches say at which operators a machine follows every matcher of an equation.
type Watches struct {
	Ops map[*ir.Op]Exemption
	// Effort bounds the matchers that are followed for one call, with all its recursion.
	Effort int
}

// An Exemption gives, for each machine, a quick test of the calls that need no watching. It may be nil.
type Exemption func(*Machine) func(call *term.Term) bool

// A Disagreement is the failure of a watch.
type Disagreement struct {
	Op        *ir.Op
	Undecided bool // the matchers were too many to follow
}

func (d *Disagreement) Error() string {
	return "the result of " + d.Op.Name + " may depend on the order of the members of a multiset"
}

// WithWatches returns a program over the same terms whose machines keep these watches.
func (p *Program) WithWatches(w Watches) *Program {
	q := *p
	q.procedures = newProcedureCache()
	q.watches = Watches{maps.Clone(w.Ops), w.Effort}
	if p.base != nil {
		q.base = p.base.WithWatches(w)
	}
	return &q
}

// Watches returns those that the program's machines keep.
func (p *Program) Watches() Watches { return p.watches }

// A comparison is the outermost watched call that has several matchers. It remembers nothing of earlier ones,
// so that whether it fails does not depend on the worker.
type comparison struct {
	results  term.Map[*term.Term] // of the calls within it
	matchers int
}

// A watcher applies the equations of one function in place of its procedure.
type watcher struct {
	m         *Machine
	sym       *term.Symbol
	isExempt  func(call *term.Term) bool
	equations []*ir.Statement
}

// newWatcher returns nil unless the symbol is watched.
func (m *Machine) newWatcher(f *function) *watcher {
	sym := f.sym
	exemption, watched := m.Program.watches.Ops[sym.Op]
	if !watched {
		return nil
	}
	w := &watcher{m: m, sym: sym, equations: owiseLast(m.Program.Equations(sym.Op)), isExempt: func(*term.Term) bool { return false }}
	if exemption != nil {
		w.isExempt = exemption(m)
	}
	return w
}

// apply returns what the first equation that matches makes of a call, perhaps not yet reduced, or nil if none does.
func (w *watcher) apply(call *term.Term, owise bool) *term.Term {
	m := w.m
	m.thread.Effects++
	if m.comparison != nil {
		if result, ok := m.comparison.results.Get(call); ok {
			return result
		}
	}
	instances := w.instances(call, owise)
	switch len(instances) {
	case 0:
		return nil
	case 1:
		return instances[0]
	}
	if m.comparison == nil {
		m.comparison = &comparison{}
		defer func() { m.comparison = nil }()
	}
	m.comparison.matchers += len(instances)
	w.afford(m.comparison.matchers)
	result := m.Reduce(instances[0])
	if slices.ContainsFunc(instances[1:], func(t *term.Term) bool { return !term.Equal(m.Reduce(t), result) }) {
		m.Fail(&Disagreement{Op: w.sym.Op})
	}
	m.comparison.results.Set(call, result)
	return result
}

// instances returns the distinct right sides, not reduced, of the first equation that has any matcher.
func (w *watcher) instances(call *term.Term, owise bool) (instances []*term.Term) {
	m := w.m
	var seen term.Map[bool]
	matchers := 0
	found := func(x matcher) bool {
		matchers++
		w.afford(matchers)
		t := x.rewritten(true)
		if _, known := seen.Get(t); !known {
			seen.Set(t, true)
			instances = append(instances, t)
		}
		return false
	}
	for i, s := range w.equations {
		if len(instances) > 0 || s.Owise && !owise {
			break
		}
		m.eachMatcher(watchedOf, call, i, i+1, found)
	}
	return instances
}

func (w *watcher) afford(matchers int) {
	if matchers > w.m.Program.watches.Effort {
		w.m.Fail(&Disagreement{Op: w.sym.Op, Undecided: true})
	}
}
