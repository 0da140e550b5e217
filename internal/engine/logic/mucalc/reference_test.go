package mucalc_test

import (
	"fmt"
	"maps"
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// The reference evaluator follows the definitions, with no regard for speed. Every copy is an element of its own,
// every choice of survivors is a step, every variable in scope is kept, and fixpoints are iterated from scratch.

type reference struct {
	old    bool // the 2010 semantics
	worlds [][]referenceElement
	steps  [][]referenceStep
}

type referenceElement struct {
	*counterpart.Element
	group, copy int
}

type referenceStep struct {
	to    int
	label string
	dead  bool
	image []int
}

// A point is a world, and for each variable in scope a bit for each element that it holds.
type point struct {
	world  int
	values [4]uint16
}

type pointSet map[point]bool

type recursion struct {
	points pointSet
	scope  int
}

func referencePairs(m *counterpart.Model, f *formula.Formula, old bool) (pairs []string) {
	r := &reference{old: old}
	for w := range m.Len() {
		var elements []referenceElement
		for i, group := range m.Elements(w, nil) {
			for n := range group.Count {
				elements = append(elements, referenceElement{group.Element, i, n})
			}
		}
		r.worlds = append(r.worlds, elements)
	}
	for w := range m.Len() {
		r.steps = append(r.steps, nil)
		for _, e := range m.Edges(w) {
			r.addSteps(w, int(e.To), m.Label(e))
		}
	}
	for p := range r.eval(f, f.Free(), nil) {
		text := fmt.Sprint(p.world)
		if p.values[0] != 0 {
			e := r.worlds[p.world][bits.TrailingZeros16(p.values[0])]
			text += fmt.Sprintf(" %p#%d", e.Element, e.copy)
		}
		pairs = append(pairs, text)
	}
	return pairs
}

// addSteps tries every set of survivors, and keeps those with the right number from each group.
func (r *reference) addSteps(from, to int, label *counterpart.Label) {
	count := func(w, group int) (n int) {
		for _, e := range r.worlds[w] {
			if e.group == group {
				n++
			}
		}
		return n
	}
	for survivors := range 1 << len(r.worlds[from]) {
		s, taken := referenceStep{to: to, dead: label.Rule == nil}, make([]int, len(label.Map))
		if !s.dead {
			s.label = label.Rule.Label
		}
		for i, e := range r.worlds[from] {
			image := -1
			if survivors>>i&1 != 0 {
				image = slices.IndexFunc(r.worlds[to], func(x referenceElement) bool { return x.group == int(label.Map[e.group]) && x.copy == taken[e.group] })
				taken[e.group]++
			}
			s.image = append(s.image, image)
		}
		right := true
		for group, n := range taken {
			right = right && n == min(count(from, group), count(to, int(label.Map[group])))
		}
		if right {
			r.steps[from] = append(r.steps[from], s)
		}
	}
}

func (r *reference) class(v *formula.Variable, w int) (mask uint16) {
	for i, e := range r.worlds[w] {
		if v.Class.Holds(e.Element) {
			mask |= 1 << i
		}
	}
	return mask
}

func (r *reference) values(v *formula.Variable, w int, mayBeGone bool) (values []uint16) {
	class := r.class(v, w)
	for value := range class + 1 {
		if value&^class == 0 && (v.Set || bits.OnesCount16(value) == 1 || value == 0 && mayBeGone) {
			values = append(values, value)
		}
	}
	return values
}

func (r *reference) filter(scope []*formula.Variable, holds func(point) bool) pointSet {
	set := pointSet{}
	var extend func(p point, i int)
	extend = func(p point, i int) {
		if i < len(scope) {
			for _, p.values[i] = range r.values(scope[i], p.world, !r.old) {
				extend(p, i+1)
			}
		} else if holds(p) {
			set[p] = true
		}
	}
	for w := range r.worlds {
		extend(point{world: w}, 0)
	}
	return set
}

// someStep reports whether a step leads to a point whose membership in the set is as wanted.
func (r *reference) someStep(p point, scope []*formula.Variable, label string, set pointSet, wanted bool) bool {
	return slices.ContainsFunc(r.steps[p.world], func(s referenceStep) bool {
		next := point{world: s.to}
		for i, v := range scope {
			for element, image := range s.image {
				if p.values[i]>>element&1 != 0 && image >= 0 {
					next.values[i] |= 1 << image & r.class(v, s.to)
				}
			}
			if r.old && !v.Set && next.values[i] == 0 {
				return false
			}
		}
		return (label == "" || label == s.label) && set[next] == wanted
	})
}

func (r *reference) fixpoint(scope []*formula.Variable, greatest bool, step func(pointSet) pointSet) pointSet {
	z := r.filter(scope, func(point) bool { return greatest })
	for {
		next := step(z)
		if maps.Equal(next, z) {
			return z
		}
		z = next
	}
}

func (r *reference) eval(f *formula.Formula, scope []*formula.Variable, env map[string]recursion) pointSet {
	switch f.Op {
	case formula.Mu, formula.Nu:
		return r.fixpoint(scope, f.Op == formula.Nu, func(z pointSet) pointSet {
			inner := map[string]recursion{}
			maps.Copy(inner, env)
			inner[f.Name] = recursion{z, len(scope)}
			return r.eval(f.Args[0], scope, inner)
		})
	case formula.Exists, formula.Forall:
		body := r.eval(f.Args[0], append(slices.Clip(scope), f.Var), env)
		return r.filter(scope, func(p point) bool {
			return (f.Op == formula.Exists) == slices.ContainsFunc(r.values(f.Var, p.world, false), func(value uint16) bool {
				p.values[len(scope)] = value
				return body[p] == (f.Op == formula.Exists)
			})
		})
	}
	var args [2]pointSet
	for i, arg := range f.Args {
		args[i] = r.eval(arg, scope, env)
	}
	a, b := args[0], args[1]
	if f.Op >= formula.EF && f.Op <= formula.AU {
		return r.fixpoint(scope, f.Op == formula.EG || f.Op == formula.AG, func(z pointSet) pointSet {
			return r.filter(scope, func(p point) bool {
				some, all := r.someStep(p, scope, "", z, true), !r.someStep(p, scope, "", z, false)
				return [...]bool{a[p] || some, a[p] || all, a[p] && some, a[p] && all, b[p] || a[p] && some, b[p] || a[p] && all}[f.Op-formula.EF]
			})
		})
	}
	return r.filter(scope, func(p point) bool {
		switch f.Op {
		case formula.Not:
			return !a[p]
		case formula.And:
			return a[p] && b[p]
		case formula.Or:
			return a[p] || b[p]
		case formula.Implies:
			return !a[p] || b[p]
		case formula.Iff:
			return a[p] == b[p]
		case formula.Diamond:
			return r.someStep(p, scope, f.Name, a, true)
		case formula.Box:
			return !r.someStep(p, scope, f.Name, a, false)
		case formula.Recur:
			clear(p.values[env[f.Name].scope:])
			return env[f.Name].points[p]
		}
		return r.atom(f, p, scope)
	})
}

// A meaning is missing (the zero value), gone, data, or an element with its name.
type meaning struct {
	gone    bool
	name    *term.Term
	element uint16
}

func (r *reference) atom(f *formula.Formula, p point, scope []*formula.Variable) bool {
	switch f.Op {
	case formula.Deadlock:
		return r.steps[p.world][0].dead
	case formula.Present:
		return r.meaning(f.Terms[0], p, scope).element != 0
	case formula.In:
		return r.meaning(f.Terms[0], p, scope).element&p.values[slices.Index(scope, f.Var)] != 0
	case formula.Equal:
		a := r.meaning(f.Terms[0], p, scope)
		if constant := f.Terms[1].Data; constant != nil {
			return a.name != nil && a.name.Symbol().Op == constant.Op
		}
		b := r.meaning(f.Terms[1], p, scope)
		return a.gone && b.gone || a.name != nil && b.name != nil && a.element == b.element && term.Equal(a.name, b.name)
	}
	return f.Op == formula.True
}

func (r *reference) meaning(t *formula.Term, p point, scope []*formula.Variable) meaning {
	elements := r.worlds[p.world]
	if t.Form == formula.Element {
		if value := p.values[slices.Index(scope, t.Var)]; value != 0 {
			return meaning{name: elements[bits.TrailingZeros16(value)].Name, element: value}
		}
		return meaning{gone: true}
	}
	owner := r.meaning(t.Args[0], p, scope)
	if owner.element == 0 {
		return meaning{gone: owner.gone}
	}
	for _, a := range elements[bits.TrailingZeros16(owner.element)].Attributes {
		if a.Name != t.Name {
			continue
		}
		if i := slices.IndexFunc(elements, func(e referenceElement) bool { return term.Equal(e.Name, a.Value) }); i >= 0 {
			return meaning{name: a.Value, element: 1 << i}
		}
		return meaning{name: a.Value}
	}
	return meaning{}
}
