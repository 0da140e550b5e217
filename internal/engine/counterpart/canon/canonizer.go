package canon

import (
	"slices"

	"github.com/lewis-mc/lewis/ir"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon/label"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// Atoms interns the parts of states, as a net does.
type Atoms interface {
	Member(atom uint32) (place int, t *term.Term)
	// Holder returns the argument that the terms of a place are, or nil for the whole state.
	Holder(place int) (op *ir.Op, arg int)
	Intern(place int, t *term.Term) uint32
	Sort(state []uint32)
}

// A Canonizer finds representatives. Two states have the same one exactly when the families' modes allow a
// renaming from one to the other. The result depends on nothing but the state.
//
// It takes each distinct atom apart once and remembers its renamed forms, so that it soon stops allocating.
// It is for one goroutine.
type Canonizer struct {
	atoms    Atoms
	families []family
	rings    []ring
	labels   bool // some family needs more than a shift

	typing    *Typing
	nameIDs   map[*Domain]*term.Map[nameID]
	names     []name
	shapes    shapeTable
	templates []*template // by atom
	images    images

	// The current call.
	call     uint64
	present  []nameID
	graph    label.Graph
	vertices []nameID // the name that each vertex stands for, or -1
	words    []int32  // a stack of tuples and keys
}

// A ring is the seats that the names of its families share. They are the first vertices of the graph.
type ring struct {
	first, size int32
	start       int32 // the seat that the current call turns to 0
}

// New returns a canonizer that applies all the families at once. If only [Canonizer.Label] is used, atoms may be nil.
func New(atoms Atoms, families []Family) *Canonizer {
	c := &Canonizer{atoms: atoms, nameIDs: map[*Domain]*term.Map[nameID]{}, shapes: shapeTable{literals: map[string]int32{}}}
	for i, f := range families {
		if f.Compare == nil {
			f.Compare = term.Compare
		}
		c.typing = f.In.Typing()
		if c.nameIDs[f.In] == nil {
			c.nameIDs[f.In] = &term.Map[nameID]{}
		}
		c.families = append(c.families, family{Family: f})
		c.labels = c.labels || f.Mode != Shift
		if f.Mode == Turn && f.Size > 0 {
			c.addRing(i)
		}
	}
	return c
}

func (c *Canonizer) addRing(familyIndex int) {
	f := &c.families[familyIndex]
	f.ring = slices.IndexFunc(c.rings, func(r ring) bool { return int(r.size) == f.Size })
	if f.ring < 0 {
		added := ring{size: int32(f.Size)}
		for _, r := range c.rings {
			added.first += r.size
		}
		f.ring, c.rings = len(c.rings), append(c.rings, added)
	}
	for seat := range f.Size {
		id := c.addName(f.Name(seat), familyIndex)
		f.pool, c.names[id].seat = append(f.pool, id), int32(seat)
	}
}

// Canonize returns the representative of a sorted state. The atom in place i of the state becomes the one in place
// moved[i] of the representative; moved is nil if no name changes. Both results are valid until the next call.
func (c *Canonizer) Canonize(state []uint32) (representative []uint32, moved []int32) {
	c.begin()
	for _, atom := range state {
		if int(atom) >= len(c.templates) || c.templates[atom] == nil {
			c.templates = reach(c.templates, int(atom))
			place, member := c.atoms.Member(atom)
			c.templates[atom] = c.newTemplate(place, member, c.typing.At(c.atoms.Holder(place)))
		}
		c.add(c.templates[atom])
	}
	if !c.chooseImages() {
		return state, nil
	}
	return c.rename(state)
}

// Label returns the renaming that takes a whole state's term to its representative.
func (c *Canonizer) Label(t *term.Term) Renaming {
	c.begin()
	c.add(c.newTemplate(0, t, c.typing.At(nil, 0)))
	c.chooseImages()
	return c.Renaming()
}

// Lookalikes returns, for each family, the size of the largest set of its names that refinement could not tell apart
// in the last call. Nearly always, such a set is an orbit of the state's automorphisms.
func (c *Canonizer) Lookalikes() []int {
	largest, sizes := make([]int, len(c.families)), map[[2]uint64]int{}
	for _, id := range c.present {
		n := c.names[id]
		key := [2]uint64{uint64(n.family), c.graph.Colour(n.vertex)}
		sizes[key]++
		largest[n.family] = max(largest[n.family], sizes[key])
	}
	return largest
}

// The colours of vertices that stand for no name start here, beyond those of the families.
const (
	seatColour = 1<<32 + iota
	bagColour
	rankColour
)

func (c *Canonizer) begin() {
	c.call++
	c.present, c.vertices = c.present[:0], c.vertices[:0]
	c.graph.Reset()
	for _, r := range c.rings {
		for range r.size {
			c.newVertex(label.Mix(seatColour, uint64(r.size)), -1)
		}
		for seat := range r.size {
			c.graph.Fact(seatColour, r.first+seat, r.first+(seat+1)%r.size)
		}
	}
}

func (c *Canonizer) newVertex(colour uint64, id nameID) int32 {
	c.vertices = append(c.vertices, id)
	return c.graph.Vertex(colour)
}

// vertex returns the vertex of a name. Vertices are numbered by first occurrence, which no worker sees differently.
func (c *Canonizer) vertex(id nameID) int32 {
	if c.names[id].call != c.call {
		c.meet(id)
	}
	return c.names[id].vertex
}

func (c *Canonizer) meet(id nameID) {
	n := &c.names[id]
	n.call, c.present = c.call, append(c.present, id)
	if f := &c.families[n.family]; f.Mode == Turn {
		n.vertex = c.rings[f.ring].first + n.seat
	} else {
		n.vertex = c.newVertex(uint64(n.family), id)
	}
}

// add puts an atom in the graph.
func (c *Canonizer) add(t *template) {
	switch {
	case len(t.distinct) == 1:
		c.graph.Mark(t.colour, c.vertex(t.distinct[0]))
	case !c.labels:
		for _, id := range t.distinct {
			c.vertex(id)
		}
	case len(t.distinct) > 1:
		c.addPart(&t.part, t.colour, -1)
	}
}

// addPart adds one fact for a part: its own bag if it is in one, its names, and a new vertex for each bag in it.
func (c *Canonizer) addPart(p *part, colour uint64, owner int32) {
	base := len(c.words)
	if owner >= 0 {
		c.words = append(c.words, owner)
	}
	for _, id := range p.names {
		c.words = append(c.words, c.vertex(id))
	}
	for i, bag := range p.bags {
		memberColour := label.Mix(colour, uint64(i))
		v := c.newVertex(label.Mix(memberColour, bagColour), -1)
		c.words = append(c.words, v)
		for j := range bag {
			c.addPart(&bag[j], memberColour, v)
		}
	}
	c.graph.Fact(colour, c.words[base:]...)
	c.words = c.words[:base]
}

// chooseImages gives each name that is present its image, and reports whether any of them changes.
func (c *Canonizer) chooseImages() bool {
	for i := range c.families {
		c.shift(&c.families[i])
	}
	if c.labels {
		c.follow(c.graph.Order())
	}
	changed := false
	for _, id := range c.present {
		n := &c.names[id]
		if f := &c.families[n.family]; f.Mode == Turn {
			n.image = c.turned(f, n.seat)
		}
		changed = changed || n.image != id
	}
	return changed
}

// shift starts a family afresh. Under Shift it hands out the names, and makes each stand out in the graph.
func (c *Canonizer) shift(f *family) {
	f.used = 0
	for _, id := range f.sorted {
		if c.names[id].call == c.call {
			c.words = append(c.words, id)
		}
	}
	if f.Name == nil {
		f.pool = append(f.pool[:0], c.words...)
	}
	if f.Mode == Shift {
		for rank, id := range c.words { // not f.sorted, which grows when a name is first handed out
			c.handOut(id)
			c.graph.Mark(label.Mix(rankColour, uint64(rank)), c.names[id].vertex)
		}
	}
	c.words = c.words[:0]
}

// follow hands out the names that are permuted in the given order, and starts each ring at its first seat in it.
func (c *Canonizer) follow(order []int32) {
	for _, v := range order {
		if id := c.vertices[v]; id >= 0 && c.families[c.names[id].family].Mode == Permute {
			c.handOut(id)
		}
	}
	for i := range c.rings {
		r := &c.rings[i]
		r.start = order[slices.IndexFunc(order, func(v int32) bool { return r.first <= v && v < r.first+r.size })] - r.first
	}
}

func (c *Canonizer) turned(f *family, seat int32) nameID {
	r := c.rings[f.ring]
	return f.pool[(seat-r.start+r.size)%r.size]
}
