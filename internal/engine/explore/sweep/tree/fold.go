package tree

import "slices"

// nodes are the numbers of a state's tree. Node 1 is the root, which has no number, and the children of node n are 2n and 2n+1.
// A leaf is the pair of its length and its folded atoms.
type nodes [2 * leaves]uint32

// byPositionMark is set in the length of the first leaf of a state that was dealt by position.
const byPositionMark = 1 << 31

// tables hold all pairs but the roots. Each half has its own, so that a root needs few bits.
type tables struct{ left, right, below pairTable }

// A view reads the pairs that some tables had when it was taken.
type view struct{ left, right, below pairPages }

func (t *tables) view() view { return view{t.left.pairPages, t.right.pairPages, t.below.pairPages} }

func (t *tables) pairs() int { return int(t.left.len) + int(t.right.len) + int(t.below.len) }

// appendChange appends how a state differs from another, which may be nil: a bit for each leaf that differs, and then those.
func appendChange(words []uint32, from, to *dealt) []uint32 {
	at := len(words)
	words = append(words, 0)
	for leaf := range leaves {
		part := to.part(leaf)
		if from != nil && from.byPosition == to.byPosition && slices.Equal(from.part(leaf), part) {
			continue
		}
		length := uint32(len(part))
		if leaf == 0 && to.byPosition {
			length |= byPositionMark
		}
		words[at] |= 1 << leaf
		words = append(append(words, length), part...)
	}
	return words
}

// apply returns the root of the state that the first change in some words makes of another, and the rest of the words.
func (t *tables) apply(n nodes, words []uint32) (root pair, rest []uint32) {
	changed, rest := words[0]<<leaves, words[1:] // a bit for each node
	for node := leaves; node < 2*leaves; node++ {
		if changed>>node&1 == 0 {
			continue
		}
		leaf, length := pair{left: rest[0]}, rest[0]&^byPositionMark
		if length > 0 {
			leaf.right = t.below.fold(rest[1:][:length])
		}
		n[node], rest = t.below.intern(leaf), rest[1+length:]
	}
	for node := leaves - 1; node > 1; node-- {
		if changed>>(2*node)&3 == 0 {
			continue
		}
		table := &t.below
		switch node {
		case 2:
			table = &t.left
		case 3:
			table = &t.right
		}
		n[node] = table.intern(pair{n[2*node], n[2*node+1]})
		changed |= 1 << node
	}
	return pair{n[2], n[3]}, rest
}

// A reader takes roots to states and states to changes, on one goroutine.
type reader struct {
	dealer
	change, state []uint32
	from          []dealt // the sources of a batch
	to            dealt
}

// unfold returns the state of a root, which is valid until the next call, and sets its nodes and its parts.
func (r *reader) unfold(v *view, root pair, n *nodes, parts *dealt) []uint32 {
	left, right := v.left.at(root.left), v.right.at(root.right)
	n[2], n[3], n[4], n[5], n[6], n[7] = root.left, root.right, left.left, left.right, right.left, right.right
	for node := 4; node < leaves; node++ {
		children := v.below.at(n[node])
		n[2*node], n[2*node+1] = children.left, children.right
	}
	atoms := parts.words[:0]
	for i, id := range n[leaves:] {
		leaf := v.below.at(id)
		length := leaf.left &^ byPositionMark
		parts.starts[i], parts.lens[i] = len(atoms), int(length)
		if length > 0 {
			atoms = v.below.unfold(atoms, leaf.right, length)
		}
	}
	parts.words, parts.byPosition = atoms, v.below.at(n[leaves]).left&byPositionMark != 0
	if parts.byPosition {
		return atoms
	}
	r.state = r.gather(atoms, r.state)
	return r.state
}

// fold returns the root of a state.
func (r *reader) fold(t *tables, state []uint32) pair {
	r.deal(state, &r.to)
	r.change = appendChange(r.change[:0], nil, &r.to)
	root, _ := t.apply(nodes{}, r.change)
	return root
}
