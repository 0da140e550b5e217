package order

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/ir"
)

// A place is the number of an atom in a net. Unlike the atom's own, it is the same on every run.
type place = int32

// A net is a system unfolded: a Petri net with a place for each atom, and a step for each way to apply a rule.
// A state is a sorted list of places, with one entry for each copy of an atom.
type net struct {
	atoms   []petri.Atom // by place, in the order in which they stand in a state
	initial []place
	steps   []step
	beside  []placeSet // by place: those that some state may hold together with it, and itself

	// By place, the steps that need it, that leave fewer of it, and that leave more.
	needers, takers, givers [][]int32
	triggers                [][]int32 // each step, under one of the places that it needs

	visible, obstacles []int32
	bound              int      // on its atoms
	bounded            *Refusal // the obstacle of the steps that lead beyond the net's bound, if there are any
}

// A step replaces some atoms with others.
type step struct {
	rule     *ir.Statement
	pre      []place // sorted, as is post
	post     []place
	needs    []arc
	obstacle *Refusal // if it is set, the step does nothing, and stands for what the net cannot describe
	visible  bool     // it may change what the formulas read
}

// An arc says how many copies of an atom a step needs.
type arc struct {
	place  place
	copies int32
	takes  bool // it leaves fewer
}

// index orders the steps, and lists them by place.
func (n *net) index() {
	slices.SortStableFunc(n.steps, func(a, b step) int { return cmp.Or(slices.Compare(a.pre, b.pre), slices.Compare(a.post, b.post)) })
	for _, lists := range []*[][]int32{&n.needers, &n.takers, &n.givers, &n.triggers} {
		*lists = make([][]int32, len(n.atoms))
	}
	for i := range n.steps {
		s, t := &n.steps[i], int32(i)
		for p, copies := range runs(s.pre) {
			a := arc{p, copies, count(s.post, p) < copies}
			s.needs, n.needers[p] = append(s.needs, a), append(n.needers[p], t)
			if a.takes {
				n.takers[p] = append(n.takers[p], t)
			}
		}
		for p, copies := range runs(s.post) {
			if copies > count(s.pre, p) {
				n.givers[p] = append(n.givers[p], t)
			}
		}
		if s.obstacle != nil {
			n.obstacles = append(n.obstacles, t)
		}
	}
	for i := range n.steps {
		rarest := slices.MinFunc(n.steps[i].pre, func(p, q place) int { return len(n.needers[p]) - len(n.needers[q]) })
		n.triggers[rarest] = append(n.triggers[rarest], int32(i))
	}
}

// fire appends to into the state after a step that is enabled.
func (s *step) fire(state, into []place) []place {
	pre, post := s.pre, s.post
	for _, p := range state {
		if len(pre) > 0 && pre[0] == p {
			pre = pre[1:]
			continue
		}
		for ; len(post) > 0 && post[0] < p; post = post[1:] {
			into = append(into, post[0])
		}
		into = append(into, p)
	}
	return append(into, post...)
}

// runs yields each place of a sorted list once, with the number of its copies.
func runs(sorted []place) iter.Seq2[place, int32] {
	return func(yield func(place, int32) bool) {
		for start, end := 0, 0; start < len(sorted); start = end {
			for end < len(sorted) && sorted[end] == sorted[start] {
				end++
			}
			if !yield(sorted[start], int32(end-start)) {
				return
			}
		}
	}
}

func count(list []place, p place) (copies int32) {
	for _, q := range list {
		if q == p {
			copies++
		}
	}
	return copies
}

// A placeSet has a bit for each place.
type placeSet []uint64

func newPlaceSet(places int) placeSet { return make(placeSet, (places+63)/64) }

func (s placeSet) has(p place) bool { return s[p/64]>>(p%64)&1 != 0 }

func (s placeSet) add(p place) { s[p/64] |= 1 << (p % 64) }

// keep removes the places that another set lacks.
func (s placeSet) keep(other placeSet) {
	for i := range s {
		s[i] &= other[i]
	}
}

// without yields the places that another set lacks. That may be nil, and may grow meanwhile.
func (s placeSet) without(other placeSet) iter.Seq[place] {
	return func(yield func(place) bool) {
		for i, word := range s {
			if other != nil {
				word &^= other[i]
			}
			for ; word != 0; word &= word - 1 {
				if !yield(place(64*i + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
