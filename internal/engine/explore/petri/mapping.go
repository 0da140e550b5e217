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
	promise Atom = 1 << 31
	untaken Atom = promise | 1<<30
	// notGround stands for a term that may hold a hole or a stand-in, which an "if" with a stuck condition leaves there.
	notGround = ^Atom(0)
)

// hole returns the term for the value of a mapping.
func (v *surveyor) hole(q uint32) *term.Term {
	t := v.token(v.questions[q].sym.Kind)
	v.holes[t] = q
	return t
}

// promised is an interner for the results of a computation.
func (v *surveyor) promised(place int, t *term.Term) Atom {
	if t.IsGround() {
		return v.intern(place, t)
	}
	if q, ok := v.holes[t]; ok {
		return promise | q
	}
	if v.standIns[t] != nil {
		return untaken | Atom(place)
	}
	return notGround
}

// members returns what comes of a reading whose result is a multiset. Its promises are last.
func (v *surveyor) members(at *node, result *term.Term) []uint32 {
	words, _ := at.cut(result, []uint32{applies}, v.promised)
	if slices.Contains(words, notGround) {
		return []uint32{unclear}
	}
	slices.Sort(words[1:])
	return words
}

// fulfil replaces the promises among the atoms from start on, which are last, by their atoms.
func (v *surveyor) fulfil(atoms []Atom, start int, among positions) []Atom {
	end := len(atoms)
	for end > start && atoms[end-1] >= promise {
		end--
	}
	atoms, promises := atoms[:end], append(make([]Atom, 0, 4), atoms[end:]...)
	for _, p := range promises {
		if p >= untaken {
			for left := among & v.places[p&^untaken]; left != 0; left &= left - 1 {
				atoms = append(atoms, v.state[bits.TrailingZeros64(uint64(left))])
			}
		} else if members, left := v.read(p&^promise, among); members != nil {
			v.depth++
			atoms = v.fulfil(append(atoms, members...), len(atoms), left)
			v.depth--
		} else {
			atoms, _ = v.questions[p&^promise].at.cut(v.reduce(p&^promise, among), atoms, v.intern)
		}
	}
	return atoms
}
