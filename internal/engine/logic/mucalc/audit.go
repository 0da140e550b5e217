package mucalc

import (
	"context"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/stuck"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// AuditAtoms warns of the atoms of a formula that are false for want of an object, an attribute or an equation.
// The model is the system's own. Found is the formula's result on it, or nil if the verdict has another source.
// What a limit or a fault keeps it from settling, it leaves unsaid.
func AuditAtoms(ctx context.Context, m *counterpart.Model, f *formula.Formula, found *Result, o Options) []*diag.Diagnostic {
	var warnings []*diag.Diagnostic
	c := newChecker(ctx, m, f, Options{})
	if err := c.machine.Guard(func() { warnings = c.auditTerms(f) }); err != nil {
		warnings = nil
	}
	if w := auditStuck(ctx, m, f, found, o); w != nil && !slices.ContainsFunc(warnings, func(d *diag.Diagnostic) bool { return d.Pos == w.Pos }) {
		warnings = append(warnings, w)
	}
	return warnings
}

// An inquiry searches the pairs for one in which a term makes sense. Most end in the first world.
type inquiry struct {
	frame   *frame // of the term's variables
	see     func(*pair) (more bool)
	warning func() *diag.Diagnostic // once the search has ended; it may be nil
}

func (c *checker) inquiries(f *formula.Formula) (all []inquiry) {
	asked := map[*formula.Term]bool{} // definitions share their arguments
	add := func(t *formula.Term, q inquiry) {
		if !asked[t] {
			q.frame = c.compile(&formula.Formula{Op: formula.Present, Terms: []*formula.Term{t}}).frame
			all, asked[t] = append(all, q), true
		}
	}
	for atom := range f.All() {
		if name := c.namedObject(atom); name != nil {
			add(name, c.inquireName(atom, name))
		}
		for _, t := range atom.OwnTerms() {
			if t.Form == formula.Attribute {
				add(t, c.inquireAttribute(t))
			} else if atom.Op == formula.Holds && isProposition(t) {
				add(t, c.inquireProposition(atom, t))
			}
		}
	}
	return all
}

func (c *checker) auditTerms(f *formula.Formula) (warnings []*diag.Diagnostic) {
	all := c.inquiries(f)
	open := slices.Clone(all)
	for w := 0; w < c.model.Len() && len(open) > 0; w++ {
		open = slices.DeleteFunc(open, func(q inquiry) bool { return !c.offer(q, w) })
	}
	for _, q := range all {
		if w := q.warning(); w != nil {
			warnings = append(warnings, w)
		}
	}
	return warnings
}

// offer shows an inquiry the pairs of a world, and reports whether it wants more.
func (c *checker) offer(q inquiry, w int) bool {
	l := c.layout(q.frame, w)
	p := c.pairAt(q.frame, w)
	for range l.size {
		if !q.see(p) {
			return false
		}
		p.advance(l)
		c.tick()
	}
	return true
}

func isGround(t *formula.Term) bool { return t.Form == formula.Data && len(t.Holes) == 0 }

// namedObject returns the identifier that an atom spells out and takes for that of a live object, or nil.
// In present(name) that is the very question, and beside an attribute a name is mere data.
func (c *checker) namedObject(atom *formula.Formula) *formula.Term {
	oid := c.model.Program.Module.Sort("Oid")
	for i, t := range atom.Terms {
		if oid == nil || !isGround(t) || !t.Data.Sort().Leq(oid) {
			continue
		}
		switch {
		case atom.Op == formula.Equal && atom.Terms[1-i].Form == formula.Element, atom.Op == formula.In, atom.Op == formula.Spatially,
			atom.Op == formula.Matches && i == 0 && atom.Terms[1].Data.Kind() != oid.Kind:
			return t
		}
	}
	return nil
}

func (c *checker) inquireName(atom *formula.Formula, name *formula.Term) inquiry {
	var exists bool
	return inquiry{
		see: func(p *pair) bool {
			exists = len(c.resolve(c.value(name, p), p)) > 0
			return !exists
		},
		warning: func() *diag.Diagnostic {
			if exists {
				return nil
			}
			return diag.Warningf(atom.Pos, "no %s has an element named %s", c.anyWorld(), c.describe(name))
		},
	}
}

func (c *checker) inquireAttribute(t *formula.Term) inquiry {
	var given, owned, found bool // its arguments have values; the first is a live element; that has the attribute
	owner := t.Args[0]
	return inquiry{
		see: func(p *pair) bool {
			if _, form := c.values(t.Args, p, nil); form == data {
				given = true
				owned = owned || len(c.resolve(c.value(owner, p), p)) > 0
				found = c.value(t, p).form >= data
			}
			return !found
		},
		warning: func() *diag.Diagnostic {
			const hint = "an atom that reads a missing attribute is false, and its negation true"
			switch {
			case found || !given: // then an empty class or an inner term is to blame
				return nil
			case !owned && isGround(owner):
				return diag.Warningf(t.Pos, "no %s has an element named %s", c.anyWorld(), c.describe(owner)).WithHint(hint)
			case !owned:
				return diag.Warningf(t.Pos, "%s names no element in any %s", c.describe(owner), c.anyWorld()).WithHint(hint)
			case owner.Form == formula.Element && owner.Var.Class.Name != "":
				return diag.Warningf(t.Pos, "no element of class %s has the attribute %s in any %s", owner.Var.Class.Name, t.Name, c.anyWorld()).WithHint(hint)
			}
			return diag.Warningf(t.Pos, "%s lacks the attribute %s in every %s", c.describe(owner), t.Name, c.anyWorld()).WithHint(hint)
		},
	}
}

func (c *checker) inquireProposition(atom *formula.Formula, t *formula.Term) inquiry {
	side := func(i int) *formula.Term {
		return &formula.Term{Form: formula.Data, Data: t.Data.Args[i], Holes: t.Holes, Args: t.Args}
	}
	subject, instance := side(0), side(1)
	evidence := c.stuck.Proposition(c.machine, t.Data.Op, instance.Data)
	var misfit *term.Term
	return inquiry{
		see: func(p *pair) bool {
			if state := c.value(subject, p); state.form == data {
				return evidence.See(state.term, c.value(instance, p).term)
			}
			if state := c.model.Term(p.world); state.Symbol().Kind != t.Data.Op.ArgKind(0) && t.Data.Args[0].Var.Name == formula.StateHole {
				misfit = state
			}
			return misfit == nil
		},
		warning: func() *diag.Diagnostic {
			if misfit != nil {
				sort := strings.Trim(t.Data.Op.Decls[0].Domain[0].Name, "[]")
				return diag.Warningf(atom.Pos, "%s never holds: propositions are about the sort %s, and the states are not of its kind", textOf(atom), sort).
					WithHint("declare the sort of the states a subsort of " + sort)
			}
			return evidence.Warning(atom.Pos, textOf(atom), c.model.HasAllWorlds())
		},
	}
}

func (c *checker) anyWorld() string { return stuck.World(c.model.HasAllWorlds()) }

// describe returns a term's text for a warning.
func (c *checker) describe(t *formula.Term) string {
	switch {
	case t.Form == formula.Element:
		return t.Var.Name
	case t.Form == formula.Attribute && len(t.Args) == 1:
		return t.Name + "(" + c.describe(t.Args[0]) + ")"
	case isGround(t):
		return c.stuck.Quote(c.callOf(t, false).ground)
	}
	return "the argument"
}
