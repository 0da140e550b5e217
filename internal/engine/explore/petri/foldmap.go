package petri

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A mapping is a fold whose result is again a multiset of the place that it reads, as "delta(C)" is in a rule that lets
// time pass. Such a result is as new as the state, so a memo tree that branched on it would never be used twice.
// The call is deferred instead. It returns a fresh variable, and the memoised outcome holds a marker among its atoms:
// "and the members of delta(C)". In each state the marker is then replaced by those members, which the
// equation delta(O C) = tick(O) delta(C) gives as one atom and a further marker.

// Markers that stand among produced atoms. They are larger than any atom, so they sort last.
const (
	deferredCall Atom = 1 << 31              // with a question's number: the members of its result
	deferredRest Atom = deferredCall | 1<<30 // with a place's number: its atoms that were not picked
	// notGround stands for a term that may have a placeholder or a deferred call inside it, as an "if" with a stuck
	// condition does. It makes the memoised result useless.
	notGround = ^Atom(0)
)

// deferCall returns the variable that stands for the result of a mapping.
func (v *foldMemo) deferCall(q uint32) *term.Term {
	t := v.freshVariable(v.questions[q].sym.Kind)
	v.deferredCalls[t] = q
	return t
}

// internOrDefer interns a term that a memoised computation has produced, or returns the marker that stands for it.
func (v *foldMemo) internOrDefer(place int, t *term.Term) Atom {
	if t.IsGround() {
		return v.intern(place, t)
	}
	if q, ok := v.deferredCalls[t]; ok {
		return deferredCall | q
	}
	if v.placeholders[t] != nil {
		return deferredRest | Atom(place)
	}
	return notGround
}

// mappedMembers encodes the result of a case of a mapping: the word applies, then atoms, then markers.
func (v *foldMemo) mappedMembers(at *node, result *term.Term) []uint32 {
	words, _ := at.cut(result, []uint32{applies}, v.internOrDefer)
	if slices.Contains(words, notGround) {
		return []uint32{unclear}
	}
	slices.Sort(words[1:])
	return words
}

// resolveDeferred replaces the markers at the end of atoms[start:] by the atoms that they stand for, given the
// subset of the state that the computation ran on.
func (v *foldMemo) resolveDeferred(atoms []Atom, start int, subset positions) []Atom {
	end := len(atoms)
	for end > start && atoms[end-1] >= deferredCall {
		end--
	}
	atoms, deferred := atoms[:end], append(make([]Atom, 0, 4), atoms[end:]...)
	for _, p := range deferred {
		if p >= deferredRest {
			for left := subset & v.places[p&^deferredRest]; left != 0; left &= left - 1 {
				atoms = append(atoms, v.state[bits.TrailingZeros64(uint64(left))])
			}
		} else if members, left := v.runCases(p&^deferredCall, subset); members != nil {
			v.depth++
			atoms = v.resolveDeferred(append(atoms, members...), len(atoms), left)
			v.depth--
		} else {
			atoms, _ = v.questions[p&^deferredCall].at.cut(v.reduce(p&^deferredCall, subset), atoms, v.intern)
		}
	}
	return atoms
}
