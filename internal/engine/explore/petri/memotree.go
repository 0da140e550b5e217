package petri

// A computation that reads a multiset only by calling functions on it is decided by what those calls return. So it can be
// cached as a decision tree: an inner node says which call comes next, each result leads to a child, and a leaf holds
// what the computation gave. For "count(C) < 3" the root asks count(C), and has a leaf for each count seen so far.
// The tree grows by one path each time that the computation runs (Acar, Blelloch and Harper, "Selective
// Memoization", 2003).

// A memoTree holds many such trees, as one hash table from edges to nodes.
type memoTree struct {
	slots   []memoSlot    // open addressing
	len     uint32        // which is also the last number given to a node
	results []uint32      // each after its length
	log     []observation // of the computations in progress
}

type memoSlot struct {
	memoEdge
	memoNode
}

// A memoEdge names a node by its parent's number and the word that leads from there: an answer, or a part of a key.
type memoEdge struct{ parent, word uint32 }

// A memoNode is absent if its number is 0. Its content is the number of a question, or else the leaf bit
// with the offset of a result.
type memoNode struct{ number, content uint32 }

const leaf = 1 << 31

// An observation is a question that a computation asked and the answer that it got, both by number.
type observation struct{ question, answer uint32 }

func newMemoTree() memoTree { return memoTree{slots: make([]memoSlot, 256)} }

// slot returns where the node at the end of an edge is, or belongs.
func (t *memoTree) slot(f memoEdge) *memoSlot {
	for i := (uint64(f.parent)<<32 | uint64(f.word)) * golden >> 40; ; i++ {
		if s := &t.slots[i&uint64(len(t.slots)-1)]; s.memoEdge == f || s.number == 0 {
			return s
		}
	}
}

// grow returns the node at the end of an edge, and first adds it with the given content if it is absent.
func (t *memoTree) grow(f memoEdge, content uint32) memoNode {
	if 3*int(t.len) >= len(t.slots) {
		old := t.slots
		t.slots = make([]memoSlot, 2*len(old))
		for _, s := range old {
			if s.number != 0 {
				*t.slot(s.memoEdge) = s
			}
		}
	}
	s := t.slot(f)
	if s.number == 0 {
		t.len++
		*s = memoSlot{f, memoNode{t.len, content}}
	}
	return s.memoNode
}

// child returns the number of the node at the end of an edge, which it adds if need be.
func (t *memoTree) child(f memoEdge) uint32 {
	if number := t.slot(f).number; number != 0 {
		return number
	}
	return t.grow(f, 0).number
}

// newRoot returns the number of a node that no edge leads to.
func (t *memoTree) newRoot() uint32 {
	t.len++
	return t.len
}

// descend returns the edge that some words lead to from another.
func (t *memoTree) descend(f memoEdge, words []uint32) memoEdge {
	for _, word := range words {
		f = memoEdge{t.child(f), word}
	}
	return f
}

func (t *memoTree) result(b memoNode) []uint32 {
	entry := t.results[b.content&^leaf:]
	return entry[1:][:entry[0]]
}

// record runs a computation, which must add each of its observations to the log, and stores its path below an edge.
func (t *memoTree) record(f memoEdge, compute func() []uint32) []uint32 {
	start := len(t.log)
	result := compute()
	for _, x := range t.log[start:] {
		f = memoEdge{t.grow(f, x.question).number, x.answer}
	}
	t.grow(f, leaf|uint32(len(t.results)))
	t.results = append(append(t.results, uint32(len(result))), result...)
	t.log = t.log[:start]
	return result
}
