package canon

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// images remembers what atoms become when they are renamed. It goes by the shape and the new names, so it holds
// one entry for each resulting atom, however many renamings lead there. Atoms are stored plus 1.
type images struct {
	byName [][]uint32 // for atoms with one name: by shape, then by name
	keys   keyTable   // for the others: see Canonizer.key
	byKey  []uint32

	renamed, sorted []uint32
	moved           []int32
	places          []int32 // by atom: the next of its places in sorted
}

// rename applies the chosen images to a state.
func (c *Canonizer) rename(state []uint32) (sorted []uint32, moved []int32) {
	m := &c.images
	m.renamed, m.moved = m.renamed[:0], m.moved[:0]
	for _, atom := range state {
		m.renamed = append(m.renamed, c.image(atom))
	}
	m.sorted = append(m.sorted[:0], m.renamed...)
	c.atoms.Sort(m.sorted)
	for i, atom := range slices.Backward(m.sorted) {
		m.places = reach(m.places, int(atom))
		m.places[atom] = int32(i)
	}
	for _, atom := range m.renamed {
		m.moved = append(m.moved, m.places[atom])
		m.places[atom]++
	}
	return m.sorted, m.moved
}

func (c *Canonizer) image(atom uint32) uint32 {
	t, m := c.templates[atom], &c.images
	if !c.changes(t.distinct) {
		return atom
	}
	var known *uint32
	if len(t.distinct) == 1 {
		name := c.names[t.distinct[0]].image
		if int(t.shape) >= len(m.byName) || int(name) >= len(m.byName[t.shape]) {
			m.byName = reach(m.byName, int(t.shape))
			m.byName[t.shape] = reach(m.byName[t.shape], int(name))
		}
		known = &m.byName[t.shape][name]
	} else {
		key := c.key(&t.part)
		m.byKey = reach(m.byKey, int(key))
		known = &m.byKey[key]
	}
	if *known == 0 {
		place, member := c.atoms.Member(atom)
		*known = 1 + c.atoms.Intern(place, c.typing.replace(member, c.typing.At(c.atoms.Holder(place)), c.imageTerm, 0))
	}
	return *known - 1
}

func (c *Canonizer) changes(names []nameID) bool {
	for _, id := range names {
		if c.names[id].image != id {
			return true
		}
	}
	return false
}

// key returns a number that determines the renamed part: that of its shape, its new names, and the sorted keys of
// each bag's members.
func (c *Canonizer) key(p *part) int32 {
	base := len(c.words)
	c.words = append(c.words, p.shape)
	for _, id := range p.names {
		c.words = append(c.words, c.names[id].image)
	}
	for _, bag := range p.bags {
		start := len(c.words)
		for i := range bag {
			var key int32
			if member := &bag[i]; len(member.names) == 1 && len(member.bags) == 0 {
				key = c.names[member.names[0]].image
			} else {
				key = c.key(member)
			}
			c.words = append(c.words, key)
		}
		slices.Sort(c.words[start:])
	}
	id, _ := c.images.keys.add(c.words[base:])
	c.words = c.words[:base]
	return id
}

// imageTerm returns the image of t if it is a name, or else nil.
func (c *Canonizer) imageTerm(t *term.Term, in *Domain) *term.Term {
	if id := c.known(t, in); id >= 0 {
		return c.names[c.names[id].image].term
	}
	return nil
}
