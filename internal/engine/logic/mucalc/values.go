package mucalc

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An Atom is a part of a formula that speaks of one world, with its value at each moment of a trace.
// That is unknown where one of its variables stands for no element in particular.
type Atom struct {
	Text   string
	Values []Verdict
}

// addAtoms gives an explanation its atoms. The verdict does not rest on them, so a fault only leaves some out.
func (c *checker) addAtoms(root *node, e *Explanation) {
	if e == nil {
		return
	}
	held := map[*formula.Variable][][]Member{}
	for _, choice := range e.Choices {
		held[choice.Variable] = e.follow(choice, held[choice.Variable])
	}
	var ambiguous []string // definitions may give one text several meanings
	_ = c.machine.Guard(func() {
		for _, n := range appendAtoms(nil, root, held) {
			a := Atom{Text: n.source.Text}
			for i, at := range e.Moments {
				a.Values = append(a.Values, c.valueAt(n, at, func(v *variable) []Member { return momentOf(held[v.Variable], i) }))
			}
			if i := slices.IndexFunc(e.Atoms, func(other Atom) bool { return other.Text == a.Text }); i < 0 {
				e.Atoms = append(e.Atoms, a)
			} else if !e.Atoms[i].merge(a) {
				ambiguous = append(ambiguous, a.Text)
			}
		}
	})
	e.Atoms = slices.DeleteFunc(e.Atoms, func(a Atom) bool { return slices.Contains(ambiguous, a.Text) })
}

func momentOf(held [][]Member, moment int) []Member {
	if held == nil {
		return nil
	}
	return held[moment]
}

// merge takes the values that only the other has, and reports whether the two agree on the rest.
func (a Atom) merge(other Atom) bool {
	for i, value := range other.Values {
		if a.Values[i] == Unknown {
			a.Values[i] = value
		} else if value != Unknown && value != a.Values[i] {
			return false
		}
	}
	return true
}

// appendAtoms takes for atoms also the uses of definitions, and the quantifiers for which the trace chooses no element.
func appendAtoms(atoms []*node, n *node, chosen map[*formula.Variable][][]Member) []*node {
	f := n.source
	isWritten := func(arg *formula.Formula) bool { return strings.Contains(f.Text, arg.Text) }
	isCompound := len(f.Args) > 0 && f.Op != formula.Spatially && (f.Var == nil || chosen[f.Var] != nil) &&
		!slices.ContainsFunc(f.Args, func(arg *formula.Formula) bool { return !isWritten(arg) })
	switch {
	case n.op == widen || f.IsTemporal() || isCompound || f.Text == "":
		for _, arg := range n.args {
			atoms = appendAtoms(atoms, arg, chosen)
		}
	case f.Op != formula.True && f.Op != formula.False:
		atoms = append(atoms, n)
	}
	return atoms
}

// follow returns the members, among each moment's elements, that a variable holds from a choice on. Nil is not known.
// Before its first choice, an element variable is taken to hold what will become that element.
func (e *Explanation) follow(choice Choice, held [][]Member) [][]Member {
	members := []Member{}
	for _, v := range choice.Values {
		group := slices.IndexFunc(e.Moments[choice.Moment].Elements, func(g counterpart.ElementGroup) bool { return g.Element == v.Element })
		members = append(members, Member{int32(group), int32(v.Copy)})
	}
	if held == nil {
		held = make([][]Member, len(e.Moments))
		for i, earlier := choice.Moment, members; i > 0 && !choice.Variable.Set && len(earlier) == 1; i-- {
			earlier = origin(earlier[0], e.Moments[i])
			held[i-1] = earlier
		}
	}
	held[choice.Moment] = members
	for i := choice.Moment + 1; i < len(held); i++ {
		held[i] = counterparts(held[i-1], e.Moments[i-1], e.Moments[i])
	}
	return held
}

// origin returns the one element that a step has taken to a member, or nil.
func origin(m Member, to counterpart.Moment) []Member {
	i := slices.Index(to.Map, m.Group)
	if i < 0 || to.Elements[m.Group].Anonymous || slices.Contains(to.Map[i+1:], m.Group) {
		return nil
	}
	return []Member{{Group: int32(i)}}
}

// counterparts returns nil if a step leaves it open which of some equal copies survive.
func counterparts(members []Member, from, to counterpart.Moment) []Member {
	if members == nil {
		return nil
	}
	images := []Member{}
	for _, m := range members {
		if image := to.Map[m.Group]; image != counterpart.Deleted {
			if to.Elements[image].Count < from.Elements[m.Group].Count {
				return nil
			}
			if from.Elements[m.Group].Class == nil || to.Elements[image].Class == nil ||
				term.Equal(from.Elements[m.Group].Class, to.Elements[image].Class) {
				images = append(images, Member{image, m.Copy})
			} else {
				return nil // it may have left the variable's class
			}
		}
	}
	return images
}

func (c *checker) valueAt(n *node, at counterpart.Moment, held func(*variable) []Member) Verdict {
	s, l, assignment := c.shape(at.World), c.layout(n.frame, at.World), 0
	for i, v := range n.frame.vars {
		members, digit := held(v), 0
		if members == nil {
			return Unknown
		}
		for _, m := range members {
			m.Group = int32(slices.Index(at.Embedding, m.Group))
			if m.Group < 0 || s.first[v.domain][m.Group] < 0 || int(m.Copy) >= s.groups[m.Group].copies {
				return Unknown
			}
			digit |= s.digit(v, m)
		}
		assignment += digit * l.strides[i]
	}
	for _, value := range []bool{true, false} {
		if c.isRight(claim{n, int32(at.World), int32(assignment), value}) {
			return verdictOf(value)
		}
	}
	return Unknown
}
