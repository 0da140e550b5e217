// Package canon takes states to representatives that differ from them only in names (Vandin 2012, chapters 3 and 7).
//
// The caller says which terms are names, in [Family]s. A [Canonizer] finds them in each family's [Domain], reads the
// state as a hypergraph over them, orders its vertices with package label, and hands the names out anew in that
// order. Whether the system can tell the two states apart is the caller's concern: see package soundness.
package canon

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A Mode says in which ways the names of a family may be exchanged.
type Mode uint8

// The modes.
const (
	Shift   Mode = iota // down to the first names, keeping their order
	Permute             // in every way
	Turn                // around their ring; rings of the same size turn together
)

// A Family is a set of names that stand in for each other. Families of one domain are disjoint, and no name holds another.
type Family struct {
	Mode Mode
	In   *Domain
	Has  func(*term.Term) bool
	// Name returns the name to hand out in place i, as a normal form. A ring runs through Name(0) to Name(Size-1).
	// Under Permute it may be nil, and each state then keeps its own set of names.
	Name func(i int) *term.Term
	Size int // of a ring
	// Compare is the order that Shift keeps. If it is nil, that is the order of terms.
	Compare func(a, b *term.Term) int
}

// Listed returns the family of the given names, which it hands out in that order. Goroutines may share it.
func Listed(mode Mode, names []*term.Term) Family {
	var members termTable
	for _, name := range names {
		members.add(name.Freeze())
	}
	return Family{
		Mode: mode,
		Has:  func(t *term.Term) bool { return members.find(t) >= 0 },
		Name: func(i int) *term.Term { return members.terms[i] },
		Size: len(members.terms),
	}
}

// A nameID numbers a name within one canonizer.
type nameID = int32

// A family is a Family with the names of it that a canonizer has met.
type family struct {
	Family
	pool   []nameID // Name(0), Name(1), ... as far as they were needed; without Name, the names that are present
	sorted []nameID // in the order of Compare, if the family needs it
	ring   int      // under Turn, the place in Canonizer.rings
	used   int      // how many names the current call has handed out
}

// A name is what a canonizer knows of one.
type name struct {
	term   *term.Term
	family int32
	seat   int32 // under Turn, the place in its ring

	// These hold for the current call, if call is its number.
	call   uint64
	vertex int32
	image  nameID
}

// known returns the number of t if it has been met as a name in the domain, or -1.
func (c *Canonizer) known(t *term.Term, in *Domain) nameID {
	if ids := c.nameIDs[in]; ids != nil {
		if id, ok := ids.Get(t); ok {
			return id
		}
	}
	return -1
}

// nameOf returns the number of t, or -1 if it is no name in the domain.
func (c *Canonizer) nameOf(t *term.Term, in *Domain) nameID {
	if id := c.known(t, in); id >= 0 {
		return id
	}
	for i := range c.families {
		if f := &c.families[i]; f.In == in && f.Mode != Turn && f.Has(t) {
			return c.addName(t, i)
		}
	}
	return -1
}

func (c *Canonizer) addName(t *term.Term, familyIndex int) nameID {
	f := &c.families[familyIndex]
	if id := c.known(t, f.In); id >= 0 {
		return id
	}
	id := nameID(len(c.names))
	c.nameIDs[f.In].Set(t, id)
	c.names = append(c.names, name{term: t, family: int32(familyIndex)})
	if f.Mode == Shift || f.Name == nil {
		at, _ := slices.BinarySearchFunc(f.sorted, t, func(known nameID, t *term.Term) int {
			return f.Compare(c.names[known].term, t)
		})
		f.sorted = slices.Insert(f.sorted, at, id)
	}
	return id
}

// handOut gives a name the next place in its family.
func (c *Canonizer) handOut(id nameID) {
	familyIndex := int(c.names[id].family)
	f := &c.families[familyIndex]
	if f.used == len(f.pool) {
		f.pool = append(f.pool, c.addName(f.Name(f.used), familyIndex))
	}
	c.names[id].image = f.pool[f.used]
	f.used++
}
