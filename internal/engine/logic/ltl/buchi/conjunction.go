package buchi

import "slices"

// A refSet is a set of a table's formulas.
type refSet []uint64

func (t *table) newSet() refSet { return make(refSet, (len(t.nodes)+63)/64) }

func (s refSet) has(f ref) bool { return s[f/64]>>(f%64)&1 != 0 }

// add reports whether the formula is new.
func (s refSet) add(f ref) bool {
	isNew := !s.has(f)
	s[f/64] |= 1 << (f % 64)
	return isNew
}

// essential splits conjunctions, and drops what unfolding a release among the formulas brings back anyway.
func (t *table) essential(formulas []ref) []ref {
	conjuncts := make([]ref, 0, len(formulas))
	seen, implied := t.newSet(), t.newSet()
	for _, f := range formulas {
		t.walk(f, func(g ref) bool {
			first := seen.add(g)
			if first && t.nodes[g].op != And {
				conjuncts = append(conjuncts, g)
			}
			return first && t.nodes[g].op == And
		})
	}
	implied.add(top)
	for _, f := range conjuncts {
		if t.nodes[f].op == Release {
			t.imply(t.nodes[f].right, implied)
		}
	}
	slices.Sort(conjuncts)
	return slices.DeleteFunc(conjuncts, implied.has)
}

// imply adds f to a set, with all that every unfolding of it holds.
func (t *table) imply(f ref, implied refSet) {
	if !implied.add(f) {
		return
	}
	n := t.nodes[f]
	if n.op == And {
		t.imply(n.left, implied)
	}
	if n.op == And || n.op == Release {
		t.imply(n.right, implied)
	}
}

// atomsNow returns the atoms that stand under no Next, in ascending order.
func (t *table) atomsNow(formulas []ref) []int {
	atoms, seen := make([]int, 0, 2*len(formulas)), t.newSet()
	for _, f := range formulas {
		t.walk(f, func(g ref) bool {
			n, first := &t.nodes[g], seen.add(g)
			if first && (n.op == Atom || n.op == Not) {
				atoms = append(atoms, n.atom)
			}
			return first && n.op != Next
		})
	}
	slices.Sort(atoms)
	return slices.Compact(atoms)
}

// renewable reports whether each formula is a release or a part of one among them. Any other formula
// can only come back by putting off, for ever, an until that is it or that holds it.
func (t *table) renewable(formulas []ref) bool {
	renewed := t.newSet()
	for _, f := range formulas {
		if t.nodes[f].op == Release {
			t.walk(f, renewed.add)
		}
	}
	return !slices.ContainsFunc(formulas, func(f ref) bool { return !renewed.has(f) })
}
