package dialect

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// RootedEquations returns a module's equations for Maude, which finds the local rules in the module that
// ROOTMODULENAME names. They say that this is the given name. A module without META-CONNECTOR keeps its own.
func RootedEquations(m *ir.Module, name string) []*ir.Statement {
	s := Detect(m)
	if s == nil || s.hooks["Root"] == nil {
		return m.Equations
	}
	root := s.hooks["Root"]
	quoted := m.Ops[slices.IndexFunc(m.Ops, func(op *ir.Op) bool { return op.Is(hook.Qid) })]
	others := slices.DeleteFunc(slices.Clone(m.Equations), func(e *ir.Statement) bool { return e.LHS.Op == root })
	return append(others, &ir.Statement{LHS: &ir.Term{Op: root}, RHS: &ir.Term{Op: quoted, Text: name}, Pos: m.Pos})
}

// ModelOf returns the term initializeCTModel(<< initial >>), or nil if the module or the term does not allow it.
func (s *Spec) ModelOf(initial *ir.Term) *ir.Term {
	if initial.Kind() == s.configuration.Kind {
		initial = &ir.Term{Op: s.system, Args: []*ir.Term{initial}}
	}
	if s.hooks["Root"] == nil || s.hooks["Model"] == nil || initial.Kind() != s.system.Kind() {
		return nil
	}
	return &ir.Term{Op: s.hooks["Model"], Args: []*ir.Term{initial}}
}

// A Likeness says how two unequal answers to one command are related.
type Likeness uint8

// The likenesses.
const (
	Different  Likeness = iota
	Isomorphic          // models that differ only in their representatives, and so in the numbers of their worlds
	Undecided           // the choice of representatives may account for the difference
)

// Compare judges lewis's answer to a command against Maude's, since freeTransps and rotations may choose other
// representatives in each. It must be called inside the machine's Guard.
func (s *Spec) Compare(m *rewrite.Machine, subject *ir.Term, a, b *term.Term) Likeness {
	x := terms{s, m}
	areOf := func(sort string) bool { return x.is(a, sort) && x.is(b, sort) }
	switch {
	case !s.mayChoose(subject):
	case areOf("LabelledStates"):
		return Undecided
	case areOf("CTModel") && x.isomorphic(a, b):
		return Isomorphic
	case areOf("CTModel") && !x.isCanonical():
		return Undecided
	case areOf("Set{Pair}") && (!x.isCanonical() || len(x.setMembers("Pair", a)) == len(x.setMembers("Pair", b))):
		return Undecided
	}
	return Different
}

// mayChoose reports whether a term, or some equation, calls a canonizer that chooses among worlds.
func (s *Spec) mayChoose(subject *ir.Term) bool {
	sides := []*ir.Term{subject}
	for _, e := range s.Module.Equations {
		sides = append(append(sides, e.RHS), irutil.Sides(e.Conditions)...)
	}
	return slices.ContainsFunc([]*ir.Op{s.hooks["Transpose"], s.hooks["Rotate"]}, func(op *ir.Op) bool {
		return op != nil && slices.ContainsFunc(sides, func(t *ir.Term) bool { return holdsOp(t, op) })
	})
}

// isCanonical reports whether the reducer leaves the same model whichever representatives it chooses.
func (x terms) isCanonical() bool {
	c := x.chain()
	keepsNames := func(class *term.Term) bool {
		return !x.inClass(class, x.call("FirstName", class)) && len(x.numberedFamilies(class)) == 0
	}
	return c != nil && c.rotation == nil && (!c.transpose || !slices.ContainsFunc(x.classes("TransposedClasses"), keepsNames))
}

// isomorphic compares two models in which no two worlds differ only by transpositions. So it is enough that the
// initial worlds are alike, and that the transitions are, each taken as its source, its map and its target.
func (x terms) isomorphic(a, b *term.Term) bool {
	var classes []*term.Term
	if c := x.chain(); c != nil && c.transpose {
		classes = x.classes("TransposedClasses")
	}
	op, sp := x.find("___", "CTModel"), newSpans(x, classes)
	return a.Symbol().Op == op && b.Symbol().Op == op && term.Equal(a.Arg(0), b.Arg(0)) &&
		slices.EqualFunc(sp.of(a), sp.of(b), sameSpan)
}

func (x terms) setMembers(sort string, set *term.Term) []*term.Term {
	return x.parts(x.find("_`,_", sort), set)
}

// spans gives transitions a canonical form. Both worlds' names of the given classes are replaced by placeholders,
// whose numbers tell the class and the side, and which are then labelled together.
type spans struct {
	terms
	classes   []*term.Term
	canonizer *canon.Canonizer
}

func newSpans(x terms, classes []*term.Term) *spans {
	sp := &spans{terms: x, classes: classes}
	families := make([]canon.Family, 2*len(classes))
	for i := range families {
		has := func(t *term.Term) bool {
			if t.Symbol().Op != x.hooks["New"] {
				return false
			}
			number, _ := t.Arg(t.Len() - 1).Small()
			return int(number)%len(families) == i
		}
		families[i] = canon.Family{Mode: canon.Permute, Has: has, Name: func(k int) *term.Term { return sp.placeholder(i, k) }}
	}
	sp.canonizer = canon.New(nil, families).Polling(x.m.Poll)
	return sp
}

func (sp *spans) placeholder(family, k int) *term.Term {
	number := sp.natural(k*2*len(sp.classes) + family)
	if sp.Objects {
		return sp.call("New", number)
	}
	return sp.call("New", sp.classes[family/2], number)
}

// of returns a model's initial world, and then its transitions in a canonical order.
func (sp *spans) of(model *term.Term) []span {
	contents := map[int64]*term.Term{}
	number := func(world *term.Term) int64 {
		n, _ := world.Arg(0).Small()
		return n
	}
	for _, content := range sp.setMembers("Content", model.Arg(1)) {
		contents[number(content.Arg(0))] = content.Arg(1)
	}
	var all []span
	for _, t := range sp.setMembers("CTTransition", model.Arg(2)) {
		counterparts, _ := sp.readRelation(t.Arg(1))
		all = append(all, sp.span(contents[number(t.Arg(0))], counterparts, contents[number(t.Arg(2))]))
	}
	slices.SortFunc(all, compareSpans)
	return slices.Insert(slices.CompactFunc(all, sameSpan), 0, sp.span(contents[0], nil, contents[0]))
}

// A span is the term  {empty} source ;; {map} target,  canonically labelled, and the names that each world had.
type span [3]*term.Term

func compareSpans(a, b span) int { return slices.CompareFunc(a[:], b[:], term.Compare) }

func sameSpan(a, b span) bool { return compareSpans(a, b) == 0 }

func (sp *spans) span(source *term.Term, counterparts canon.Renaming, target *term.Term) span {
	from, to := sp.mask(source, 0), sp.mask(target, 1)
	counterparts = follow(follow(counterparts, to).Inverse(), from).Inverse()
	t := sp.make(sp.find("_;;_", "System"),
		sp.makeLabelled(labelled{nil, from.Apply(source.Arg(0))}), sp.makeLabelled(labelled{counterparts, to.Apply(target.Arg(0))}))
	names := func(world *term.Term) *term.Term { return sp.makeRelation(sp.identity(world.Arg(0))) }
	return span{sp.canonizer.Label(t).Apply(t), names(source), names(target)}
}

func (sp *spans) mask(world *term.Term, side int) canon.Renaming {
	var r canon.Renaming
	for k, name := range sp.elementNames(world.Arg(0)) {
		if class := slices.IndexFunc(sp.classes, func(c *term.Term) bool { return sp.inClass(c, name) }); class >= 0 {
			r = append(r, canon.Rename{From: name, To: sp.placeholder(2*class+side, k)})
		}
	}
	return r
}
