package term

import "unsafe"

// Promote returns t if it is in Go's heap, or else a copy there. The young node remembers its copy, so shared
// subterms stay shared, and nothing is copied twice.
func (n *Nursery) Promote(t *Term) *Term {
	if !n.holds(t.Word()) {
		return t
	}
	t = n.promote(t)
	n.keep(unsafe.Pointer(t), 0)
	if n.old.pages != nil { // tenured nodes may remember parts of it
		n.old.keep(t)
	}
	return t
}

// forward is the place before a young node, for the address of its copy.
func (t *Term) forward() *Word { return (*Word)(unsafe.Add(unsafe.Pointer(t), -int(pointerSize))) }

// promoted returns the copy of a young node that has one in Go's heap. The caller keeps it.
func (t *Term) promoted() *Term {
	c := t.forward().Term()
	if t.IsNormal() && !c.IsNormal() { // it has been marked since
		c = c.NormalCopy()
		*t.forward() = c.Word()
	}
	return c
}

// A promotion is the copying of one term, from the top down.
type promotion struct {
	root    *Term
	pending []**Term // the arguments of copies that still point to young nodes

	// Where each node is the last argument of the one before, as in a Peano number or a list of cells, the copies lie side by
	// side in ever larger blocks. That saves most allocations, and most of the time of Go's collector, which is at its
	// worst on a long chain of small objects. A node keeps at most one block of its dead ancestors alive.
	chain  int // its length so far
	unary  []fixed[[1]*Term]
	binary []fixed[[2]*Term]
}

const (
	shortChain = 4   // up to this length, a chain's nodes are allocated one by one
	maxBlock   = 128 // nodes
)

func (n *Nursery) promote(t *Term) *Term {
	p := &n.copying
	p.root = t
	for next := &p.root; ; {
		n.promoteChain(next)
		last := len(p.pending) - 1
		if last < 0 {
			break
		}
		next = p.pending[last]
		p.pending[last] = nil
		p.pending = p.pending[:last]
	}
	t, p.root = p.root, nil
	return t
}

// promoteChain promotes the node in a place, its last argument, and so on. It leaves the other arguments pending.
func (n *Nursery) promoteChain(place **Term) {
	p := &n.copying
	for p.chain = 0; n.holds((*place).Word()); p.chain++ {
		young := *place
		if young.flags&moved != 0 {
			*place = young.promoted()
			break
		}
		c, args := n.copyNode(young)
		young.flags |= moved
		*young.forward() = c.Word()
		*place = c
		if len(args) == 0 {
			break
		}
		for i, arg := range args[:len(args)-1] {
			if n.holds(arg.Word()) {
				p.pending = append(p.pending, &args[i])
			}
		}
		place = &args[len(args)-1]
	}
	if p.chain >= shortChain {
		p.unary, p.binary = nil, nil
	}
}

// copyNode returns a copy of one young node, and those of the copy's arguments that may still be young.
func (n *Nursery) copyNode(t *Term) (c *Term, args []*Term) {
	p, s := &n.copying, t.sym
	n.Promoted += int(headerSize) + s.Arity*int(pointerSize)
	switch {
	case s.form == listForm && n.holdsItems(t.list().items):
		old := t.list()
		l, items := newList(old.items.len())
		l.Term, l.bound, l.repeats, l.firstRepeat = old.Term, old.bound, old.repeats, old.firstRepeat
		n.Promoted += copy(items, old.items.leaf()) * int(pointerSize)
		return &l.Term, items
	case s.form == listForm:
		return t.clone(), nil
	case s.form == fixedForm && s.Arity == 1:
		node := link(p.chain, &p.unary)
		node.Term, node.args[0] = *t, t.FixedArg(0)
		return &node.Term, node.args[:]
	case s.form == fixedForm && s.Arity == 2:
		node := link(p.chain, &p.binary)
		node.Term, node.args[0], node.args[1] = *t, t.FixedArg(0), t.FixedArg(1)
		return &node.Term, node.args[:]
	}
	c = t.clone()
	return c, c.fixedArgs()
}

// link returns memory for the next node of a chain. The spare nodes are those left in the present block.
func link[Node any](length int, spare *[]Node) *Node {
	if length < shortChain {
		return new(Node)
	}
	if len(*spare) == 0 {
		*spare = make([]Node, min(length, maxBlock))
	}
	node := &(*spare)[0]
	*spare = (*spare)[1:]
	return node
}
