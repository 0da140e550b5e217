package tree

import (
	"slices"
	"sort"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// leaves is the number of parts that a state is split into.
const leaves = 8

// A split deals a state's atoms to the leaves. It cuts the order of atoms into cells, such as all forms of one object,
// and each cell goes to one leaf. A state is sorted, so sorting its leaves' atoms by cell restores it.
// A split without cells, or a state that is not sorted atoms, is dealt by position.
type split struct {
	firsts []uint32 // the least atom of each cell but the first
	leafOf []uint8  // by cell
}

const maxCells = 64

// A dealer applies a split, on one goroutine.
type dealer struct {
	split
	atoms statespace.Atoms
	cells []uint8 // by atom: one more than its cell, or 0
}

// dealt is a state in its parts.
type dealt struct {
	words        []uint32
	starts, lens [leaves]int
	byPosition   bool
}

func (d *dealt) part(leaf int) []uint32 { return d.words[d.starts[leaf]:][:d.lens[leaf]] }

func (d *dealer) cell(atom uint32) uint8 {
	if int(atom) >= len(d.cells) || d.cells[atom] == 0 {
		d.findCell(atom)
	}
	return d.cells[atom] - 1
}

func (d *dealer) findCell(atom uint32) {
	if missing := int(atom) + 1 - len(d.cells); missing > 0 {
		d.cells = append(d.cells, make([]uint8, missing)...)
	}
	d.cells[atom] = 1 + uint8(sort.Search(len(d.firsts), func(i int) bool { return d.atoms.Order(d.firsts[i], atom) > 0 }))
}

func (d *dealer) deal(state []uint32, into *dealt) {
	for leaf := range into.starts { // each has room for the whole state
		into.starts[leaf] = leaf * len(state)
	}
	into.words = slices.Grow(into.words[:0], leaves*len(state))[:leaves*len(state)]
	into.byPosition = d.leafOf == nil || len(d.atoms.Within(state)) < len(state) || !d.dealByCell(state, into)
	for leaf := 0; leaf < leaves && into.byPosition; leaf++ {
		into.lens[leaf] = copy(into.words[leaf*len(state):], state[leaf*len(state)/leaves:(leaf+1)*len(state)/leaves])
	}
}

func (d *dealer) dealByCell(state []uint32, into *dealt) (isSorted bool) {
	var lens [leaves]int
	previous := uint8(0)
	for _, atom := range state {
		cell := d.cell(atom)
		if cell < previous {
			return false
		}
		leaf := int(d.leafOf[cell] % leaves)
		into.words[leaf*len(state)+lens[leaf]] = atom
		lens[leaf]++
		previous = cell
	}
	into.lens = lens
	return true
}

// gather restores a state from the atoms of its leaves, by a counting sort.
func (d *dealer) gather(atoms, into []uint32) []uint32 {
	var starts [maxCells + 1]int32
	for _, atom := range atoms {
		starts[d.cell(atom)+1]++
	}
	for cell := range d.leafOf {
		starts[cell+1] += starts[cell]
	}
	into = slices.Grow(into[:0], len(atoms))[:len(atoms)]
	for _, atom := range atoms {
		start := &starts[d.cells[atom]-1]
		into[*start] = atom
		*start++
	}
	return into
}
