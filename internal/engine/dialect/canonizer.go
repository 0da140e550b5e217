package dialect

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// classes returns the set that one of the constants CLASSES-... stands for.
func (x terms) classes(hook string) []*term.Term {
	set := x.call(hook)
	if set.Symbol().Op == x.hooks[hook] {
		x.fail(x.reducerPos(), "add one that lists the classes", "there is no equation for %s", set)
	}
	return x.parts(x.find("_`,_", set.Symbol().Op.Kind().Sorts[1].Name), set)
}

// reducerPos returns the place to blame for a canonizer's trouble.
func (x terms) reducerPos() ir.Position {
	if len(x.Reducer) > 0 {
		return x.Reducer[0].Pos
	}
	return x.Module.Pos
}

func (x terms) inClass(class, t *term.Term) bool {
	return x.isName(t) && term.Equal(x.call("Class", t), class)
}

// families returns what compactNames or freeTransps or both rename. Together they are one pass, in either order.
func (x terms) families(compact, transpose bool) []canon.Family {
	var compacted, transposed []*term.Term
	if compact {
		compacted = x.classes("CompactedClasses")
	}
	if transpose {
		transposed = x.classes("TransposedClasses")
	}
	all := slices.Concat(compacted, transposed)
	slices.SortFunc(all, term.Compare)

	var families []canon.Family
	for _, class := range distinct(all) {
		isClass := func(t *term.Term) bool { return term.Equal(t, class) }
		f := canon.Family{Mode: canon.Permute, Has: func(t *term.Term) bool { return x.inClass(class, t) }}
		if !slices.ContainsFunc(transposed, isClass) {
			f.Mode, f.Compare = canon.Shift, x.compareNames
		}
		// Where it can, freeTransps hands out a class's first names too, so that it leaves one of all isomorphic worlds.
		if first := x.call("FirstName", class); f.Has(first) {
			f.Name = x.newSupply(class, x.reducerPos()).Name
		} else if slices.ContainsFunc(compacted, isClass) {
			x.fail(x.reducerPos(), "add equations for minId-2CompactAndAllocate and getCid",
				"compactNames needs the first name of class %s, and %s is not one of its names", class, first)
		} else {
			numbered := x.numberedFamilies(class)
			families = append(families, numbered...)
			f.Has = func(t *term.Term) bool {
				return x.inClass(class, t) && !slices.ContainsFunc(numbered, func(f canon.Family) bool { return f.Has(t) })
			}
		}
		families = append(families, f)
	}
	return families
}

// numberedFamilies returns the names f(0), f(1), ... for each such constructor f of a class.
func (x terms) numberedFamilies(class *term.Term) []canon.Family {
	var families []canon.Family
	for _, op := range x.Module.Ops {
		if op.Arity() != 1 || op.ArgKind(0) != x.successor.Kind() || op.Iter || x.m.Program.Defined(op) {
			continue
		}
		name := func(i int) *term.Term { return x.m.Reduce(x.make(op, x.natural(i))) }
		has := func(t *term.Term) bool {
			return t.Symbol().Op == op && t.Arg(0).Sort().Leq(x.Module.Sort("Nat")) && x.inClass(class, t)
		}
		if has(name(0)) {
			families = append(families, canon.Family{Mode: canon.Permute, Has: has, Name: name})
		}
	}
	return families
}

// compareNames is the user's order <#El, and where that is silent the order of terms.
func (x terms) compareNames(a, b *term.Term) int {
	switch {
	case x.call("NameOrder", a, b).Symbol().Op.Is(hook.True):
		return -1
	case x.call("NameOrder", b, a).Symbol().Op.Is(hook.True):
		return 1
	}
	return term.Compare(a, b)
}

// relabel renames a world and the map that led to it, also inside other names.
func relabel(r canon.Renaming, l labelled) labelled {
	counterparts := slices.Clone(l.counterparts)
	for i := range counterparts {
		counterparts[i].To = r.Apply(counterparts[i].To)
	}
	return labelled{counterparts, r.Apply(l.configuration)}
}

// turn returns the name that lies the given number of places after another.
func (x terms) turn(places int, class, size, name *term.Term) *term.Term {
	turned := x.call("RotateName", x.natural(places), size, class, name)
	if !x.inClass(class, turned) {
		x.fail(x.reducerPos(), "add an equation for rotateElement", "%s does not reduce to a name of class %s", turned, class)
	}
	return turned
}

// leastRotation tries each of a ring's turns.
func (x terms) leastRotation(l labelled, class, size *term.Term, turns int) labelled {
	names := slices.DeleteFunc(x.elementNames(l.configuration), func(t *term.Term) bool { return !x.inClass(class, t) })
	var least labelled
	for places := range turns {
		var r canon.Renaming
		for _, name := range names {
			to := x.turn(places, class, size, name)
			if slices.ContainsFunc(r, func(other canon.Rename) bool { return term.Equal(other.To, to) }) {
				x.fail(x.reducerPos(), "", "a ring of %s names is too small: two of them turn into %s", size, to)
			}
			r = append(r, canon.Rename{From: name, To: to})
		}
		if turned := relabel(r, l); places == 0 || term.Compare(turned.configuration, least.configuration) < 0 {
			least = turned
		}
	}
	return least
}

// ring returns the names of a world's ring in their order, or nil unless its elements of that class lie on one.
func (x terms) ring(configuration, class, size *term.Term) []*term.Term {
	names := slices.DeleteFunc(x.elementNames(configuration), func(t *term.Term) bool { return !x.inClass(class, t) })
	if n, ok := size.Small(); !ok || n == 0 || n != int64(len(names)) {
		return nil
	}
	var ring []*term.Term
	for places := range len(names) {
		ring = append(ring, x.turn(places, class, size, names[0]))
	}
	for i, name := range ring {
		isName := func(t *term.Term) bool { return term.Equal(t, name) }
		if !slices.ContainsFunc(names, isName) || slices.IndexFunc(ring, isName) != i ||
			!term.Equal(x.turn(1, class, size, name), ring[(i+1)%len(ring)]) {
			return nil
		}
	}
	return ring
}
