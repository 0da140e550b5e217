package mucalc

// A search that keeps no edges can still answer AG P, where P speaks of one world: it looks at each world once.
// The first worlds in which something shows, with the paths to them, then make a small model. The usual evaluation
// and the usual audits give the trace and the warnings from that.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
)

// An Invariant is a subformula whose value follows from whether some world gives its body a value.
type Invariant struct {
	Whole, Body *formula.Formula // the whole is nil for a part that speaks of the initial world, and is only audited
	Sought      bool             // that value, which the whole then has too: false under AG, and true under EF
}

// Invariants returns those of a closed formula. It is ok if the rest is connectives, and speaks only of the initial world.
func Invariants(f *formula.Formula) (found []Invariant, ok bool) {
	switch op := f.Op; {
	case len(f.Free()) > 0:
		return nil, false
	case !f.IsTemporal():
		return []Invariant{{Body: f}}, true
	case op == formula.Not, op == formula.And, op == formula.Or, op == formula.Implies, op == formula.Iff:
		for _, arg := range f.Args {
			more, ok := Invariants(arg)
			if !ok {
				return nil, false
			}
			found = append(found, more...)
		}
		return found, true
	case op == formula.AG, op == formula.EF:
		return []Invariant{{f, f.Args[0], op == formula.EF}}, !f.Args[0].IsTemporal()
	case op == formula.AllRuns, op == formula.SomeRun:
		body, ok := everywhere(f.Args[0], op == formula.AllRuns)
		return []Invariant{{f, body, op == formula.SomeRun}}, ok
	}
	return nil, false
}

// everywhere returns P for a path formula that says "always P", or if isAlways is not set, "eventually P".
func everywhere(f *formula.Formula, isAlways bool) (body *formula.Formula, ok bool) {
	switch {
	case f.Op == formula.Not:
		body, ok = everywhere(f.Args[0], !isAlways)
		return &formula.Formula{Op: formula.Not, Args: []*formula.Formula{body}}, ok
	case f.Op == formula.Always && isAlways, f.Op == formula.Eventually && !isAlways:
		return f.Args[0], !f.Args[0].IsTemporal()
	}
	return nil, false
}

// Assuming returns a formula with the value in place of each invariant whose sought value no world gives.
func Assuming(f *formula.Formula, unseen []Invariant) *formula.Formula {
	if i := slices.IndexFunc(unseen, func(v Invariant) bool { return v.Whole == f }); i >= 0 {
		constant := &formula.Formula{Op: formula.True, Pos: f.Pos, Text: f.Text}
		if unseen[i].Sought {
			constant.Op = formula.False
		}
		return constant
	}
	other := *f
	other.Args = slices.Clone(f.Args)
	for i, arg := range f.Args {
		other.Args[i] = Assuming(arg, unseen)
	}
	return &other
}

// A Sign is something that a world may show.
type Sign func() bool

// Signs returns what the latest world of a probe may show of an invariant. The first is the sought value. The others
// are what settles or raises a warning. They run under the probe's guard.
func Signs(p *counterpart.Probe, v Invariant) []Sign {
	c := newProbeChecker(p, v.Body, Options{})
	root := c.compile(v.Body)
	signs := []Sign{func() bool { return v.Whole != nil && c.probe().isRight(claim{node: root, value: v.Sought}) }}

	doubter := newProbeChecker(p, v.Body, Options{doubt: &doubt{}})
	doubted := doubter.compile(v.Body)
	signs = append(signs, func() bool {
		return c.stuck.met && !doubter.probe().isRight(claim{node: doubted, value: true}) && !doubter.isRight(claim{node: doubted})
	})
	for _, d := range domainsOf(v.Body) {
		signs = append(signs, func() bool { return p.World.Has(d.Class) }, p.StrayTest(d.Class))
	}
	auditor := newProbeChecker(p, v.Body, Options{})
	for i, q := range auditor.inquiries(v.Body) {
		signs = append(signs, func() bool {
			if auditor.probe().offer(q, 0) {
				return false
			}
			q = auditor.inquiries(v.Body)[i] // it may remember that it has been answered
			return true
		})
	}
	return signs
}

func newProbeChecker(p *counterpart.Probe, f *formula.Formula, o Options) *checker {
	c := newChecker(p.Machine.Context(), p.World, f, o)
	c.machine, c.isProbe = p.Machine, true
	return c
}

// probe forgets what the checker knows of the one world, which has become another.
func (c *checker) probe() *checker {
	c.shapeOf[0], c.current = 0, -1
	return c
}
