package petri

// A computation that reads a multiset only through calls is decided by their results. So it can be cached as a
// decision tree: a branch says which question comes next, each answer leads to a further branch, and a leaf holds the result.
// The tree grows by one path each time that the computation runs (Acar, Blelloch and Harper, "Selective
// Memoization", 2003).

// traces holds such trees.
type traces struct {
	slots   []traceSlot // open addressing
	len     uint32      // which is also the last number given to a branch
	results []uint32    // each after its length
	log     []exchange  // of the computations in progress
}

type traceSlot struct {
	fork
	branch
}

// A fork names a branch by its parent and the word that leads there.
type fork struct{ parent, word uint32 }

// A branch has a number, unless it is absent. Its task is a question, or leaf above the offset of a result.
type branch struct{ number, task uint32 }

const leaf = 1 << 31

// An exchange is the numbers of a question and of its answer.
type exchange struct{ question, answer uint32 }

func newTraces() traces { return traces{slots: make([]traceSlot, 256)} }

// slot returns where a branch is, or belongs.
func (t *traces) slot(f fork) *traceSlot {
	for i := (uint64(f.parent)<<32 | uint64(f.word)) * golden >> 40; ; i++ {
		if s := &t.slots[i&uint64(len(t.slots)-1)]; s.fork == f || s.number == 0 {
			return s
		}
	}
}

// grow returns a branch, and first adds it with the task if it is absent.
func (t *traces) grow(f fork, task uint32) branch {
	if 3*int(t.len) >= len(t.slots) {
		old := t.slots
		t.slots = make([]traceSlot, 2*len(old))
		for _, s := range old {
			if s.number != 0 {
				*t.slot(s.fork) = s
			}
		}
	}
	s := t.slot(f)
	if s.number == 0 {
		t.len++
		*s = traceSlot{f, branch{t.len, task}}
	}
	return s.branch
}

// descend returns the fork that some words lead to from another.
func (t *traces) descend(f fork, words []uint32) fork {
	for _, word := range words {
		f = fork{t.grow(f, 0).number, word}
	}
	return f
}

func (t *traces) result(b branch) []uint32 {
	entry := t.results[b.task&^leaf:]
	return entry[1:][:entry[0]]
}

// record runs a computation, which must note each of its exchanges in the log, and adds its path below a fork.
func (t *traces) record(f fork, compute func() []uint32) []uint32 {
	start := len(t.log)
	result := compute()
	for _, x := range t.log[start:] {
		f = fork{t.grow(f, x.question).number, x.answer}
	}
	t.grow(f, leaf|uint32(len(t.results)))
	t.results, t.log = append(append(t.results, uint32(len(result))), result...), t.log[:start]
	return result
}
