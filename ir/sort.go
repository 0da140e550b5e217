package ir

import (
	"fmt"
	"math/big"
	"strings"
)

// A Sort is a declared sort, or a kind: the top of a connected component of the subsort order,
// which also holds the terms that have no sort.
type Sort struct {
	Name string // of a kind, its maximal sorts in brackets: "[Nat]"
	Pos  Position

	Library bool // see [Module.Libraries]

	// [Module.DeriveKinds] sets the remaining fields.

	Kind  *Sort   // a kind's Kind is itself
	Index int     // the place in Kind.Sorts
	Sorts []*Sort // of a kind: itself, then its sorts, each after all of its supersorts

	above big.Int // bit i is set if the sort is at or below Kind.Sorts[i]
}

// A Subsort declares that Sub lies directly below Super.
type Subsort struct {
	Sub, Super *Sort
	Library    bool // see [Module.Libraries]
}

// IsKind reports whether s is a kind rather than a declared sort.
func (s *Sort) IsKind() bool { return s.Kind == s }

// Leq reports whether s is t or lies below it.
func (s *Sort) Leq(t *Sort) bool { return s.Kind == t.Kind && s.above.Bit(t.Index) == 1 }

// String returns the sort's name.
func (s *Sort) String() string { return s.Name }

// DeriveKinds computes Kinds and the subsort order from Sorts and Subsorts. Whoever builds a module calls
// it once, before adding operators. It fails if the subsorts form a cycle.
func (m *Module) DeriveKinds() error {
	order := sortGraph{subs: map[*Sort][]*Sort{}, supers: map[*Sort][]*Sort{}}
	for _, s := range m.Subsorts {
		order.subs[s.Super] = append(order.subs[s.Super], s.Sub)
		order.supers[s.Sub] = append(order.supers[s.Sub], s.Super)
	}
	for _, s := range m.Sorts {
		if s.Kind == nil {
			m.Kinds = append(m.Kinds, order.kindOf(s))
		}
	}
	for _, s := range m.Sorts {
		if s.Index == 0 {
			return fmt.Errorf("the subsorts at or above %s form a cycle", s.Name)
		}
	}
	return nil
}

// sortGraph holds each sort's direct neighbours, in order of declaration.
type sortGraph struct {
	subs, supers map[*Sort][]*Sort
}

// kindOf builds the kind of s. Sorts on or below a cycle keep index 0.
func (g sortGraph) kindOf(s *Sort) *Sort {
	kind := &Sort{}
	kind.Kind, kind.Sorts = kind, []*Sort{kind}
	kind.above.SetBit(&kind.above, 0, 1)
	g.collectMaximal(s, kind)

	var names []string
	for _, top := range kind.Sorts[1:] {
		names = append(names, top.Name)
	}
	kind.Name = "[" + strings.Join(names, ",") + "]"

	placedSupers := map[*Sort]int{}
	for i := 1; i < len(kind.Sorts); i++ {
		next := kind.Sorts[i]
		next.Index = i
		next.above.SetBit(&next.above, 0, 1).SetBit(&next.above, i, 1)
		for _, sub := range g.subs[next] {
			sub.above.Or(&sub.above, &next.above)
			placedSupers[sub]++
			if placedSupers[sub] == len(g.supers[sub]) {
				kind.Sorts = append(kind.Sorts, sub)
			}
		}
	}
	return kind
}

// collectMaximal walks the component downwards first, which yields the maximal sorts in the order in
// which Maude prints them in a kind's name.
func (g sortGraph) collectMaximal(s, kind *Sort) {
	if s.Kind != nil {
		return
	}
	s.Kind = kind
	for _, sub := range g.subs[s] {
		g.collectMaximal(sub, kind)
	}
	if len(g.supers[s]) == 0 {
		kind.Sorts = append(kind.Sorts, s)
	}
	for _, super := range g.supers[s] {
		g.collectMaximal(super, kind)
	}
}
