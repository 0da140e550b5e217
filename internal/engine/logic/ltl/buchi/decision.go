package buchi

// A Letter gives the atoms' values. The automaton asks only for those that it needs, perhaps more than once.
type Letter func(atom int) Truth

// A decision remembers a function of letters. It is a tree of the questions that the function has asked, in their
// order, with its results at the leaves. So one leaf serves all the letters that differ only in other atoms.
type decision[T any] struct {
	next   [3]*decision[T]
	result T
	atom   int32
	state  decisionState
}

type decisionState uint8

const (
	unexplored decisionState = iota
	asks
	decided
)

// An answer is what a letter has said of an atom.
type answer struct {
	atom  int
	value Truth
}

func (d *decision[T]) find(letter Letter) (result T, ok bool) {
	for d != nil && d.state == asks {
		d = d.next[letter(int(d.atom))]
	}
	if d == nil {
		return result, false
	}
	return d.result, d.state == decided
}

// add enters a result, given the answers that it was computed from. Each atom occurs once among them.
func (d *decision[T]) add(answers []answer, result T) {
	for _, a := range answers {
		d.atom, d.state = int32(a.atom), asks
		if d.next[a.value] == nil {
			d.next[a.value] = &decision[T]{}
		}
		d = d.next[a.value]
	}
	d.result, d.state = result, decided
}
