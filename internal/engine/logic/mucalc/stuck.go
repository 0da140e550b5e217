package mucalc

import (
	"context"
	"slices"
	"sort"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/stuck"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An atom whose term is stuck counts as false. That is harmless behind a guard, as in {n > 0} -> {partial(n)}, and
// evaluation meets such terms all the same, since it computes whole rows. So it only notes that it has met one.
// The audit then evaluates again with those atoms unknown, and warns if the answer is lost.

// A stuckWatch knows the terms of a formula that decide its atoms.
type stuckWatch struct {
	*stuck.Finder
	atoms map[*formula.Term]*formula.Formula
	met   bool
}

func newStuckWatch(m *counterpart.Model, f *formula.Formula) stuckWatch {
	w := stuckWatch{Finder: stuck.NewFinder(m.Program), atoms: map[*formula.Term]*formula.Formula{}}
	for atom := range f.All() {
		for _, t := range atom.Terms {
			if t.Form == formula.Data && (atom.Op == formula.Holds || atom.Op == formula.Equal) {
				w.atoms[t] = atom
			}
		}
	}
	return w
}

// watch has a call look at each value that it computes.
func (c *checker) watch(t *formula.Term, k *call) {
	k.notice = func(value *term.Term) { c.stuck.met = c.stuck.met || c.culprit(t, value) != nil }
	k.notice(k.ground)
}

// culprit returns what is stuck in a term's value, or nil.
func (c *checker) culprit(t *formula.Term, value *term.Term) *term.Term {
	switch atom := c.stuck.atoms[t]; {
	case atom == nil || value == nil:
		return nil
	case atom.Op == formula.Equal:
		return c.stuck.InValue(value)
	case isProposition(t):
		return c.stuck.InProposition(c.machine, value)
	}
	return c.stuck.InBoolean(value)
}

// isProposition reports whether a term is what the parser makes of {a term of sort Prop}, or spells that out.
func isProposition(t *formula.Term) bool {
	return t.Form == formula.Data && stuck.IsSatisfaction(t.Data.Op)
}

// A doubt makes an atom unknown where it is stuck.
type doubt struct {
	upTo *term.Term // only where the culprit is at most this; nil for everywhere
	met  []suspect  // some of the culprits, in their order
}

type suspect struct {
	atom    *formula.Formula
	culprit *term.Term
}

const maxSuspects = 256

func (c *checker) doubts(atom *formula.Formula, p *pair) bool {
	d := c.doubt
	for _, t := range atom.Terms {
		if c.stuck.atoms[t] == nil {
			continue
		}
		culprit := c.culprit(t, c.value(t, p).term)
		if culprit == nil || d.upTo != nil && term.Compare(culprit, d.upTo) > 0 {
			continue
		}
		i, known := slices.BinarySearchFunc(d.met, culprit, func(s suspect, t *term.Term) int { return term.Compare(s.culprit, t) })
		if !known && len(d.met) < maxSuspects {
			d.met = slices.Insert(d.met, i, suspect{atom, culprit.Freeze()})
		}
		return true
	}
	return false
}

// auditStuck warns of a stuck term on which a result rests. Without a verdict from this model to lose, it looks at
// each largest subformula without time, in every world.
func auditStuck(ctx context.Context, m *counterpart.Model, f *formula.Formula, found *Result, o Options) *diag.Diagnostic {
	if found != nil && !found.metStuck {
		return nil
	}
	o = Options{Semantics2010: o.Semantics2010, Fairness: o.Fairness, UnfairCTL: o.UnfairCTL, Pairs: o.Pairs || found == nil || !found.isDecided()}
	parts := []*formula.Formula{f}
	if o.Pairs {
		parts = timelessParts(f)
	}
	for _, part := range parts {
		isLost := func(d *doubt) bool {
			o.doubt = d
			r, err := Evaluate(ctx, m, part, o)
			return err != nil || r.Verdict == Unknown || r.UnknownPairs > 0
		}
		all := &doubt{}
		if !isLost(all) || len(all.met) == 0 {
			continue
		}
		// The least culprit that loses the answer, with those before it, is one that no guard hides.
		s := all.met[sort.Search(len(all.met)-1, func(i int) bool { return isLost(&doubt{upTo: all.met[i].culprit}) })]
		return stuck.NewFinder(m.Program).Undecided(s.atom.Pos, textOf(s.atom), s.culprit)
	}
	return nil
}

func timelessParts(f *formula.Formula) (parts []*formula.Formula) {
	if !f.IsTemporal() {
		return []*formula.Formula{f}
	}
	for _, arg := range f.Args {
		parts = append(parts, timelessParts(arg)...)
	}
	return parts
}

func textOf(atom *formula.Formula) string {
	if atom.Text == "" {
		return "this atom"
	}
	return atom.Text
}
