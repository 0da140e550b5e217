package petri

import "math/bits"

// Most steps of a concurrent system commute, so most of a breadth-first search's edges lead to states that it
// has already. Sleep sets (Godefroid, "Partial-Order Methods for the Verification of Concurrent Systems", 1996) tell
// which, and still reach every state. Here they also leave each state its number and its parent.
//
// Let step t first reach state s from p, and let u be a step of p that comes before t and takes other atoms. Then
// u(p) was found before s and is expanded before s, and gives t(u(p)), which is u(s). So u sleeps in s: it can be
// skipped. By the same argument it sleeps in the states first reached from s, for as long as its atoms stay.
//
// Both steps must be local (plan.go), and neither may be dependent (outcome.go). A state's steps are taken in the order
// of their plans, and then of their first atoms. So "all steps before t" is one number, and two such marks
// stand for nearly all the steps that sleep.

// A Sleep is a sleep set: the steps that a search may skip in a state. Its zero value has none.
// It holds two sleepMarks, the first of which is later in the order of steps.
type Sleep = [2]uint64

// A sleepMark says which steps a state may skip. Its low 16 bits hold a stepOrder, and the rest mark the positions
// of the atoms produced since that step. A step is skipped if it comes earlier and consumes none of those atoms.
// The top bit stands for all later positions too.
type sleepMark uint64

// A stepOrder is a step's rank among those of its state: its plan's number in the high bits, and the position of its first
// atom in the low ones. A value too large for its bits is cut to the maximum, which only makes fewer steps sleep.
type stepOrder = uint64

const (
	orderBits    = 16
	positionBits = 6
	maxPosition  = 1<<positionBits - 1
	maxOrder     = 1<<orderBits - 1
	lastProduced = 63 - orderBits
)

func orderOf(plan uint32, position int) stepOrder {
	return min(stepOrder(plan)<<positionBits|stepOrder(min(position, maxPosition)), maxOrder)
}

func (z sleepMark) order() stepOrder { return stepOrder(z) & maxOrder }

// produced returns the positions of the atoms produced since the marked step. The sign is extended, to cover later positions.
func (z sleepMark) produced() uint64 { return uint64(int64(z) >> orderBits) }

// positionSet returns the set that holds one position. Those from 63 on share a bit.
func positionSet(position int) uint64 { return 1 << min(position, 63) }

// covers reports whether a step sleeps, given its order and the positions of its atoms.
func (z sleepMark) covers(t stepOrder, taken uint64) bool {
	return t < z.order() && taken&z.produced() == 0
}

// after returns the mark for a successor, in which positions have shifted. It deletes a bit for each removed atom,
// inserts a set bit for each added one, and moves the position in the stepOrder along with them.
// Both lists ascend: removed holds positions in the source, and added holds positions in the successor.
func (z sleepMark) after(removed, added []int) sleepMark {
	produced, bound := int64(z.produced()), int(z&maxPosition)
	for i := len(removed) - 1; i >= 0; i-- {
		below := int64(positionSet(removed[i]) - 1)
		produced = produced&below | produced>>1&^below
		bound += (removed[i] - bound) >> 63
	}
	for _, at := range added {
		below := int64(positionSet(at) - 1)
		produced = produced&below | produced&^below<<1 | (below + 1) | produced&(-1<<63)
		bound -= (at - bound) >> 63
	}
	if produced>>lastProduced != 0 {
		produced |= 1 << lastProduced
	}
	return sleepMark(produced<<orderBits) | z&(maxOrder&^maxPosition) | sleepMark(min(bound, maxPosition))
}

// afterReplacing is after for a successor whose new atoms stand where the removed ones did.
func (z sleepMark) afterReplacing(removed []int) sleepMark {
	for _, at := range removed {
		z |= 1 << (orderBits + min(at, lastProduced))
	}
	return z
}

// sleeps reports whether a local step sleeps, given its order and the positions of its atoms.
func sleeps(sleep Sleep, t stepOrder, taken uint64) bool {
	return sleepMark(sleep[0]).covers(t, taken) || sleepMark(sleep[1]).covers(t, taken)
}

// awakePartners returns the positions from which a local step's last pick must come if the step is to be awake, given
// those that its other picks have taken. The taken ones are included, since they stand for later copies of their atoms.
func awakePartners(sleep Sleep, t stepOrder, taken uint64) uint64 {
	all := ^uint64(0)
	for _, z := range sleep {
		if sleepMark(z).covers(t, taken) {
			all &= sleepMark(z).produced() | taken
		}
	}
	return all
}

// allSleep is a quick test that every step of a local plan sleeps: the whole plan comes before a mark, and none of
// the atoms produced since then matches any of its picks.
func (j *joiner) allSleep(p *joinedPlan) bool {
	z, last := sleepMark(j.sleep[1]), orderOf(p.number, maxPosition)
	if last >= z.order() {
		z = sleepMark(j.sleep[0])
	}
	if last >= z.order() || int64(z) < 0 {
		return false
	}
	var all matchMask
	for produced := z.produced(); produced != 0; produced &= produced - 1 {
		all |= p.memory.entries[j.state[bits.TrailingZeros64(produced)]].mask
	}
	return all&p.needs == 0
}

// dropSleeping speeds up a plan with two picks. A step that comes before a mark, and whose first atom is old, is awake
// only if its second atom is newly produced. So it drops those candidates for the first pick that
// are compatible with no such atom. This semi-join spares most calls of extend.
func (j *joiner) dropSleeping(p *joinedPlan) {
	first, second, start := p.alphaNodes[0], p.alphaNodes[1], orderOf(p.number, 0)
	for _, z := range j.sleep {
		if sleepMark(z).order() <= start {
			return
		}
		produced := sleepMark(z).produced()
		earlier := first.candidates[0] & (1<<(sleepMark(z).order()-start) - 1) &^ produced &^ second.candidates[0]
		awake := earlier
		if partners := second.candidates[0] & produced; partners == 0 {
			awake = 0
		} else if len(second.links) > 0 {
			l := second.links[0]
			awake = p.memory.compatible(first, j.state, earlier, l.theirs, p.memory.unionOfFilters(second, j.state, partners, l.ours))
		}
		first.candidates[0] &^= earlier &^ awake
	}
}

// nextSleep returns what sleeps in the successor that a local step has just been merged into.
func (s *Stepper) nextSleep(t stepOrder) Sleep {
	first, second := sleepMark(s.sleep[0]), sleepMark(s.sleep[1])
	switch {
	case s.sawDependent: // one of the earlier steps must stay awake
	case t >= first.order():
		first = sleepMark(t)
		second = 0
	default:
		second = sleepMark(t)
	}
	if s.replaced {
		return Sleep{uint64(first.afterReplacing(s.removed)), uint64(second.afterReplacing(s.removed))}
	}
	return Sleep{uint64(first.after(s.removed, s.added)), uint64(second.after(s.removed, s.added))}
}
