package petri

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A mapping is a survey that gives a multiset of the place that it reads, as "delta(C)" does in a rule that lets
// time pass. Its value is as new as the state, so a computation is not told it. The call gives a hole, which
// stays among the produced atoms as a promise, and is fulfilled for each state in turn.

// A promise stands among atoms for a question's members, or else for the very atoms of a place that were not taken.
const (
	deferredCall Atom = 1 << 31
	deferredRest Atom = deferredCall | 1<<30
	// notGround stands for a term that may hold a hole or a stand-in, which an "if" with a stuck condition leaves there.
	notGround = ^Atom(0)
)

// hole returns the term for the value of a mapping.
func (v *foldMemo) deferCall(q uint32) *term.Term {
	t := v.freshVariable(v.questions[q].sym.Kind)
	v.deferredCalls[t] = q
	return t
}

// promised is an interner for the results of a computation.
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

// members returns what comes of a reading whose result is a multiset. Its deferred are last.
func (v *foldMemo) mappedMembers(at *node, result *term.Term) []uint32 {
	words, _ := at.cut(result, []uint32{applies}, v.internOrDefer)
	if slices.Contains(words, notGround) {
		return []uint32{unclear}
	}
	slices.Sort(words[1:])
	return words
}

// fulfil replaces the deferred among the atoms from start on, which are last, by their atoms.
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
