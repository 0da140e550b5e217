package petri

// A computation that reads a multiset only through calls is decided by their results. So it can be cached as a
// decision tree: a branch says which question comes next, each answer leads to a further branch, and a leaf holds the result.
// The tree grows by one path each time that the computation runs (Acar, Blelloch and Harper, "Selective
// Memoization", 2003).

// traces holds such trees.
type memoTree struct {
	slots   []memoSlot    // open addressing
	len     uint32        // which is also the last number given to a branch
	results []uint32      // each after its length
	log     []observation // of the computations in progress
}

type memoSlot struct {
	memoEdge
	memoNode
}

// A fork names a branch by its parent and the word that leads there.
type memoEdge struct{ parent, word uint32 }

// A branch has a number, unless it is absent. Its content is a question, or leaf above the offset of a result.
type memoNode struct{ number, content uint32 }

const leaf = 1 << 31

// An exchange is the numbers of a question and of its answer.
type observation struct{ question, answer uint32 }

func newMemoTree() memoTree { return memoTree{slots: make([]memoSlot, 256)} }

// slot returns where a branch is, or belongs.
func (t *memoTree) slot(f memoEdge) *memoSlot {
	for i := (uint64(f.parent)<<32 | uint64(f.word)) * golden >> 40; ; i++ {
		if s := &t.slots[i&uint64(len(t.slots)-1)]; s.memoEdge == f || s.number == 0 {
			return s
		}
	}
}

// grow returns a branch, and first adds it with the content if it is absent.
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

// descend returns the fork that some words lead to from another.
func (t *memoTree) descend(f memoEdge, words []uint32) memoEdge {
	for _, word := range words {
		f = memoEdge{t.grow(f, 0).number, word}
	}
	return f
}

func (t *memoTree) result(b memoNode) []uint32 {
	entry := t.results[b.content&^leaf:]
	return entry[1:][:entry[0]]
}

// record runs a computation, which must note each of its exchanges in the log, and adds its path below a fork.
func (t *memoTree) record(f memoEdge, compute func() []uint32) []uint32 {
	start := len(t.log)
	result := compute()
	for _, x := range t.log[start:] {
		f = memoEdge{t.grow(f, x.question).number, x.answer}
	}
	t.grow(f, leaf|uint32(len(t.results)))
	t.results, t.log = append(append(t.results, uint32(len(result))), result...), t.log[:start]
	return result
}
