package symmetry

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/ir"
)

// A group is a set of names that could stand in for each other. They have one least sort. For the sake of those
// who read a model they are also of one class: a fork never gets a philosopher's name.
type group struct {
	names   []*term.Term // those of the initial state, in order
	classes []*term.Term // of the objects that have them
	sort    *ir.Sort

	// A group is open if rules bring new names into it. It then holds every name of one constructor.
	open      *term.Symbol
	allocated int // the place in problem.allocations, or -1 if rules compute the names themselves

	modes []canon.Mode // how it is reduced: not at all, in one way, or by a shift and then a turn
}

// A kinship is what names of one group have in common.
type kinship struct {
	sort        *ir.Sort
	class       *term.Symbol
	constructor *term.Symbol
}

// findGroups sorts the names of the initial state into groups, and adds those that only rules make.
func (p *planner) findGroups() {
	classes := map[uint32][]*counterpart.Element{}
	var names []*term.Term
	for t := range soundness.Subterms(p.Initial) {
		if p.report.IsName(t) {
			names = append(names, t)
		} else if counterpart.IsObject(t.Symbol().Op) {
			classes[t.Arg(0).Hash()] = append(classes[t.Arg(0).Hash()], counterpart.NewObject(t))
		}
	}
	slices.SortFunc(names, term.Compare)

	byKinship := map[kinship]*group{}
	for i, first := range p.Allocated {
		g := p.groupOf(byKinship, kinship{constructor: first.Symbol()}, first.Sort())
		if g.open == nil {
			g.open, g.allocated = first.Symbol(), i
		}
		if !p.algebra {
			g.addClass(p.allocations[i].class)
		}
	}
	for _, c := range p.report.Constructors {
		if objection := p.report.Objections[c]; objection != nil && objection.Makes && c.Arity > 0 {
			p.groupOf(byKinship, kinship{constructor: c}, c.Op.Decls[0].Range).open = c
		}
	}
	for _, name := range slices.CompactFunc(names, term.Equal) {
		var class *term.Term
		for _, object := range classes[name.Hash()] {
			if term.Equal(object.Name, name) {
				class = object.Class
			}
		}
		g := byKinship[kinship{constructor: name.Symbol()}]
		if g == nil || g.allocated < 0 && g.sort != name.Sort() {
			g = p.groupOf(byKinship, p.kinshipOf(name, class), name.Sort())
		}
		g.names = append(g.names, name)
		g.addClass(class)
	}
}

func (p *planner) kinshipOf(name, class *term.Term) kinship {
	k := kinship{sort: name.Sort()}
	if class != nil && !p.report.ClassesChange {
		k.class = class.Symbol()
	}
	classless := k.class == nil && !p.algebra
	if p.report.Tested[name.Symbol()] || classless && name.Len() > 0 {
		k.constructor = name.Symbol()
	}
	return k
}

func (p *planner) groupOf(byKinship map[kinship]*group, k kinship, sort *ir.Sort) *group {
	if byKinship[k] == nil {
		byKinship[k] = &group{sort: sort, allocated: -1}
		p.groups = append(p.groups, byKinship[k])
	}
	return byKinship[k]
}

func (g *group) addClass(class *term.Term) {
	if class != nil && !contains(g.classes, class) {
		g.classes = append(g.classes, class)
	}
}

func contains(terms []*term.Term, t *term.Term) bool {
	return slices.ContainsFunc(terms, func(other *term.Term) bool { return term.Equal(other, t) })
}

// constructors returns those of the group's names.
func (g *group) constructors() (found []*term.Symbol) {
	if g.open != nil {
		return []*term.Symbol{g.open}
	}
	for _, name := range g.names {
		found = append(found, name.Symbol())
	}
	return slices.Compact(found)
}

func (g *group) has(name *term.Term) bool {
	return name.Symbol() == g.open && name.Sort() == g.sort || contains(g.names, name)
}

// belongsTo reports whether the group's names are of the class or sort with the given name, or of one below it.
func (g *group) belongsTo(class string, m *ir.Module) bool {
	sort := m.Sort(class)
	return sort != nil && g.sort.Leq(sort) || slices.ContainsFunc(g.classes, func(c *term.Term) bool {
		return c.Symbol().Op.Name == class || sort != nil && c.Sort().Leq(sort)
	})
}

// fixed returns the mentions of the group's names.
func (p *planner) fixed(g *group) (mentions []soundness.Mention) {
	for _, m := range p.report.Mentions {
		if g.has(m.Name) {
			mentions = append(mentions, m)
		}
	}
	return mentions
}

func isMentioned(mentions []soundness.Mention, name *term.Term) bool {
	return slices.ContainsFunc(mentions, func(m soundness.Mention) bool { return term.Equal(m.Name, name) })
}

// free returns the group's names in the initial state that nothing mentions.
func (p *planner) free(g *group) []*term.Term {
	fixed := p.fixed(g)
	return slices.DeleteFunc(slices.Clone(g.names), func(name *term.Term) bool { return isMentioned(fixed, name) })
}

// isTrivial reports whether a group has nothing to exchange.
func (p *planner) isTrivial(g *group) bool { return g.open == nil && len(p.free(g)) < 2 }

// objection returns why a group must not be reduced, or nil.
func (p *planner) objection(g *group) *soundness.Objection {
	for _, c := range g.constructors() {
		if objection := p.report.Objections[c]; objection != nil {
			return objection
		}
	}
	return p.objectionToNew(g)
}

// objectionToNew returns why it matters which name "new" hands out, or nil. It takes the least that is free,
// which is harmless only if all of those are alike.
func (p *planner) objectionToNew(g *group) *soundness.Objection {
	if fixed := p.fixed(g); len(fixed) > 0 && (g.allocated >= 0 || p.unforeseen) {
		return &soundness.Objection{Pos: fixed[0].Pos, Reason: fixed[0].Reason + ", and new may hand it out"}
	}
	for _, first := range p.Allocated {
		c, reason := first.Symbol(), ""
		switch {
		case first.Len() == 0 && first.Sort() == g.sort:
			reason = "new takes them from a list of constants"
		case g.open != c:
			continue
		case slices.ContainsFunc(c.Op.Decls, func(d ir.Decl) bool { return d.Range != g.sort }):
			reason = "new hands out names of several sorts"
		case slices.Contains(p.report.Wrapped, c):
			reason = "new may hand out a name that is still a part of another"
		default:
			continue
		}
		return &soundness.Objection{Pos: c.Op.Decls[0].Pos, Reason: reason}
	}
	return nil
}
