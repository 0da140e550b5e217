package spatial

import "math/bits"

// A temporal operator treats each point by itself, so the usual linear algorithms of CTL run here for the 64 points
// of a word at once. A point changes at most once in each state, which keeps the time linear in the frame.

// wave holds one word for each state, and the changes to them that predecessors have yet to hear of.
type wave struct {
	frame   Frame
	value   []uint64
	changed []uint64
	work    []int32 // the states with changes
}

func newWave(frame Frame) wave {
	return wave{frame: frame, value: make([]uint64, frame.Len()), changed: make([]uint64, frame.Len())}
}

// flip changes some points in a state.
func (w *wave) flip(state int32, points uint64) {
	if points != 0 && w.changed[state] == 0 {
		w.work = append(w.work, state)
	}
	w.value[state] ^= points
	w.changed[state] |= points
}

// spread tells each predecessor of the changes, and flips the points that it answers with, until all is still.
func (w *wave) spread(tell func(state int32, points uint64) uint64) []uint64 {
	for len(w.work) > 0 {
		state := pop(&w.work)
		points := w.changed[state]
		w.changed[state] = 0
		for _, before := range w.frame.in.of(state) {
			w.flip(before, tell(before, points))
		}
	}
	return w.value
}

// until solves E[p U q] by a backward search from q through p.
type until struct {
	wave
	p, q Truth
}

func newUntil(frame Frame, p, q Truth) *until { return &until{newWave(frame), p, q} }

func (u *until) solve(word int) []uint64 {
	clear(u.value)
	for state, q := range u.q {
		u.flip(int32(state), q.Words()[word])
	}
	return u.spread(func(state int32, points uint64) uint64 {
		return points & u.p[state].Words()[word] &^ u.value[state]
	})
}

// globally solves EG p: it counts the successors that are left in p, and drops a state when its count is zero.
type globally struct {
	wave
	p      Truth
	counts []counter
}

func newGlobally(frame Frame, p Truth) *globally {
	g := &globally{newWave(frame), p, make([]counter, frame.Len())}
	for state := range g.counts {
		g.counts[state] = make(counter, bits.Len(uint(len(frame.out.of(int32(state))))))
	}
	return g
}

func (g *globally) solve(word int) []uint64 {
	for state, count := range g.counts {
		clear(count)
		for _, next := range g.frame.out.of(int32(state)) {
			count.increment(g.p[next].Words()[word])
		}
		g.value[state] = g.p[state].Words()[word]
		g.flip(int32(state), g.value[state]&count.zero())
	}
	return g.spread(func(state int32, points uint64) uint64 {
		g.counts[state].decrement(points)
		return g.value[state] & g.counts[state].zero()
	})
}

// A counter is 64 numbers side by side: word i holds bit i of each.
type counter []uint64

func (c counter) increment(carry uint64) {
	for i := 0; carry != 0; i++ {
		c[i], carry = c[i]^carry, c[i]&carry
	}
}

func (c counter) decrement(borrow uint64) {
	for i := 0; borrow != 0; i++ {
		c[i], borrow = c[i]^borrow, borrow&^c[i]
	}
}

func (c counter) zero() uint64 {
	var some uint64
	for _, digit := range c {
		some |= digit
	}
	return ^some
}
