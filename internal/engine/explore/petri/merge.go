package petri

import (
	"math/bits"
	"slices"
)

// A merger builds a successor: the state without some atoms and with some new ones, still in order.
// A mispredicted branch costs as much as copying a whole state, so it has almost none. It finds where each new atom
// belongs by a branch-free binary search. Then it copies the state in one loop, in which a table of strides says how far
// the output moves after each atom: 0 drops the atom, 1 keeps it, and 2 keeps it and leaves a gap for a new one.
type merger struct {
	atoms   *atomTable
	keyOf   []uint64 // by atom, once noteKey has seen it
	state   []Atom
	keys    []uint64 // of the state's atoms
	strides []int32  // by position; 1 between merges
	removed []int    // the positions that the successor lacks; a merge sorts them

	next     []Atom
	replaced bool  // the new atoms stand where the removed ones did
	added    []int // if not, their positions
}

func (m *merger) noteKey(a Atom) {
	m.keyOf = extended(m.keyOf, a)
	m.keyOf[a] = m.atoms.get(a).key
}

// sort orders some atoms whose keys have been noted.
func (m *merger) sort(atoms []Atom) {
	const few = 8
	if len(atoms) > few {
		m.atoms.net.Sort(atoms)
		return
	}
	for i := 1; i < len(atoms); i++ {
		for j := i; j > 0; j-- {
			a, b := atoms[j-1], atoms[j]
			if x, y := m.keyOf[a], m.keyOf[b]; x < y || x == y && m.atoms.compare(a, b) <= 0 {
				break
			}
			atoms[j-1], atoms[j] = b, a
		}
	}
}

// merge makes next the state without the removed atoms, and with the produced ones, which are in order.
func (m *merger) merge(produced []Atom) {
	if size := len(m.state) + len(produced) + 1; cap(m.next) < size {
		m.next = make([]Atom, 2*size)
	}
	removed := m.removed
	for i := 1; i < len(removed); i++ {
		for j := i; j > 0 && removed[j-1] > removed[j]; j-- {
			removed[j-1], removed[j] = removed[j], removed[j-1]
		}
	}
	m.replaced = len(produced) == len(removed) && m.replace(produced)
	if !m.replaced {
		m.interleave(produced)
	}
}

// replace puts each new atom where a removed one was, if that keeps the order. It does when a rule changes
// objects' attributes, since objects are ordered by their names.
func (m *merger) replace(produced []Atom) bool {
	keys := m.keys
	for i, at := range m.removed {
		if key := m.keyOf[produced[i]]; at > 0 && keys[at-1] >= key || at+1 < len(keys) && keys[at+1] <= key {
			return false
		}
	}
	m.next = append(m.next[:0], m.state...)
	for i, at := range m.removed {
		m.next[at] = produced[i]
	}
	return true
}

// interleave is the general merge. It leaves the new atoms' positions in m.added.
func (m *merger) interleave(produced []Atom) {
	for len(m.strides) < len(m.state) {
		m.strides = append(m.strides, 1)
	}
	state, strides := m.state, m.strides[:len(m.state)]
	next := m.next[:cap(m.next)]
	for _, i := range m.removed {
		strides[i] = 0
	}
	out := int32(0)
	m.added = m.added[:0]
	for _, a := range produced {
		place := m.place(a)
		m.added = append(m.added, place)
		if place == 0 {
			out++
		} else {
			strides[place-1]++
		}
	}
	for i, a := range state {
		next[out] = a
		out += strides[i]
	}
	for i, place := range m.added {
		at := place + i
		for _, r := range m.removed {
			at += (r - place) >> 63 // one less if it is before the place
		}
		next[at] = produced[i]
		m.added[i] = at
		if place > 0 {
			strides[place-1] = 1
		}
	}
	for _, i := range m.removed {
		strides[i] = 1
	}
	m.next = next[:out]
}

// place returns how many of the state's atoms come before a new one, which follows its equals.
func (m *merger) place(added Atom) int {
	keys, key, at := m.keys, m.keyOf[added], 0
	for n := len(keys); n > 0; n /= 2 {
		_, above := bits.Sub64(key, keys[at+(n-1)/2], 0)
		at += int(1-above) * ((n + 1) / 2)
	}
	for at > 0 && keys[at-1] == key && m.state[at-1] != added &&
		(slices.Contains(m.removed, at-1) || m.atoms.compare(m.state[at-1], added) > 0) {
		at--
	}
	return at
}
