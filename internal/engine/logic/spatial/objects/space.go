// Package objects reads each world of a counterpart model as a space: a graph whose points are objects, and whose
// edges are references, or objects and messages that name two ends. The space changes as the system runs.
//
// The graph depends on names only through their equality, so a reduction by symmetry keeps every verdict.
package objects

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Class tells whether an element belongs to it.
type Class func(*counterpart.Element) bool

// A Space says how to read the graph of a world.
type Space struct {
	Points     []Class
	Undirected bool
	Names      []*ir.Sort // the sorts of identifiers

	References []string // attributes that lead from a point to those named in them
	Links      []Link
	Messages   []Message
}

// A Link is a class of objects that are edges, with the attributes that name their ends. They are never points.
type Link struct {
	Class    Class
	From, To string
}

// A Message is an operator whose terms in a configuration are edges. Its arguments, counted from 0, name the ends.
type Message struct {
	Op       *ir.Op
	From, To int
}

// A world is the graph of one world, in the making. Its nodes are the groups; those that are no points have no edges.
type world struct {
	*Space
	groups []counterpart.ElementGroup
	points spatial.Set
	byHash []int32 // the named elements, in order of the hashes of their names
	edges  []spatial.Edge
}

// graph returns the graph of a world, and which of its nodes are points.
func (s *Space) graph(groups []counterpart.ElementGroup) (*spatial.Graph, spatial.Set) {
	w := &world{Space: s, groups: groups, points: spatial.NewSet(len(groups), false), byHash: make([]int32, 0, len(groups))}
	for i, group := range groups {
		if !group.Anonymous {
			w.byHash = append(w.byHash, int32(i))
			w.points.SetTo(uint(i), s.isPoint(group.Element))
		}
	}
	slices.SortFunc(w.byHash, func(a, b int32) int { return w.compareHash(a, groups[b].Name.Hash()) })
	var from, to []int32
	for i, group := range groups {
		if w.points.Test(uint(i)) {
			for _, name := range s.References {
				to = w.inAttribute(to[:0], group.Element, name)
				w.join([]int32{int32(i)}, to, false)
			}
		}
		for _, link := range s.Links {
			if link.Class(group.Element) {
				from, to = w.inAttribute(from[:0], group.Element, link.From), w.inAttribute(to[:0], group.Element, link.To)
				w.join(from, to, false)
			}
		}
		for _, m := range s.Messages {
			if group.Term.Symbol().Op == m.Op {
				from, to = w.inTerm(from[:0], group.Element, group.Term.Arg(m.From)), w.inTerm(to[:0], group.Element, group.Term.Arg(m.To))
				w.join(from, to, m.Op.Comm) // which argument comes first is then an accident of the names
			}
		}
	}
	return spatial.NewGraph(len(groups), w.edges), w.points
}

func (s *Space) isPoint(e *counterpart.Element) bool {
	return slices.ContainsFunc(s.Points, func(c Class) bool { return c(e) }) &&
		!slices.ContainsFunc(s.Links, func(l Link) bool { return l.Class(e) })
}

func (w *world) compareHash(group int32, hash uint32) int {
	return cmp.Compare(w.groups[group].Name.Hash(), hash)
}

func (w *world) join(from, to []int32, bothWays bool) {
	for _, a := range from {
		for _, b := range to {
			w.edges = append(w.edges, spatial.Edge{From: a, To: b})
			if bothWays || w.Undirected {
				w.edges = append(w.edges, spatial.Edge{From: b, To: a})
			}
		}
	}
}

// inAttribute appends the points that an element's attribute names.
func (w *world) inAttribute(points []int32, owner *counterpart.Element, name string) []int32 {
	for _, a := range owner.Attributes {
		if a.Name == name && len(a.Args) == 0 {
			points = w.inTerm(points, owner, a.Value)
		}
	}
	return points
}

// inTerm appends the points that a value names, however deep in sets, lists and other data. It does not look inside
// an identifier, so worker(client(0)) does not name client(0), and takes a nested object for its identifier.
func (w *world) inTerm(points []int32, owner *counterpart.Element, value *term.Term) []int32 {
	for pending := append(make([]*term.Term, 0, 16), value); len(pending) > 0; {
		t := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if t.Len() > 0 && counterpart.IsObject(t.Symbol().Op) {
			t = t.Arg(0)
		}
		var named bool
		points, named = w.resolve(points, owner, t)
		if !named && !w.isName(t) {
			pending = append(pending, t.Args()...)
		}
	}
	return points
}

func (w *world) isName(t *term.Term) bool {
	return !t.Symbol().Assoc && slices.ContainsFunc(w.Names, t.Sort().Leq)
}

// resolve reports whether some element has the given name, and appends it if it is a point.
// Nested objects may share a name; it then stands for the nearest of them, or for all that are equally near.
func (w *world) resolve(points []int32, owner *counterpart.Element, name *term.Term) (_ []int32, found bool) {
	start, nearest := len(points), 0
	first, _ := slices.BinarySearchFunc(w.byHash, name.Hash(), w.compareHash)
	for _, i := range w.byHash[first:] {
		group := w.groups[i]
		if group.Name.Hash() != name.Hash() {
			break
		}
		distance := counterpart.Distance(owner, group.Parent)
		if found && distance > nearest || !term.Equal(group.Name, name) {
			continue
		}
		if !found || distance < nearest {
			points, nearest, found = points[:start], distance, true
		}
		if w.points.Test(uint(i)) {
			points = append(points, i)
		}
	}
	return points, found
}
