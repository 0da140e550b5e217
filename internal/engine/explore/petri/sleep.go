package petri

import "math/bits"

// Most steps of a concurrent system commute, so most of a breadth-first search's edges lead to states that it
// has. Sleep sets (Godefroid, "Partial-Order Methods for the Verification of Concurrent Systems", 1996) tell
// which, and still reach every state. Here they also leave each state its number and its parent.
//
// Let step t first reach state s from p, and let u be a step of p that comes before t and takes other atoms. Then
// u(p) was found before s and is expanded before s, and gives t(u(p)), which is u(s). So u sleeps in s. By
// the same argument it sleeps in the states first reached from s, for as long as its atoms stay.
//
// This needs both steps to be local, and to disturb nothing (see outcome.go). Steps come in the order of their
// plans and then of their first atoms, so two marks in that order stand for nearly all that sleep.

// A Sleep stands for steps that a search need not take. Its zero value has none.
// It holds two sleepers, the first of which has the later turn.
type Sleep = [2]uint64

// A sleeper is a turn below a set of positions: the steps sleep that come before the turn and take none of those atoms,
// which are the ones produced since. The set's last bit stands for all later positions too.
type sleepMark uint64

// A turn is a plan's number above the position of a first atom. Both saturate, which can only wake steps.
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

// young returns the positions of the atoms produced since the turn. The last bit stands for later ones too.
func (z sleepMark) produced() uint64 { return uint64(int64(z) >> orderBits) }

// positionSet returns a position as a set, to be compared with young.
func positionSet(position int) uint64 { return 1 << min(position, 63) }

// covers reports whether a step sleeps, given its turn and the positions of its atoms.
func (z sleepMark) covers(t stepOrder, taken uint64) bool {
	return t < z.order() && taken&z.produced() == 0
}

// after returns the sleeper for a successor. Both lists ascend: the positions that the source loses, and those of
// the successor's new atoms.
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

// sleeps reports whether a local step sleeps, given its turn and the positions of its atoms.
func sleeps(sleep Sleep, t stepOrder, taken uint64) bool {
	return sleepMark(sleep[0]).covers(t, taken) || sleepMark(sleep[1]).covers(t, taken)
}

// wakers returns the candidates that may wake a local step as its last pick. A taken one stands for its later copies.
func awakePartners(sleep Sleep, t stepOrder, taken uint64) uint64 {
	all := ^uint64(0)
	for _, z := range sleep {
		if sleepMark(z).covers(t, taken) {
			all &= sleepMark(z).produced() | taken
		}
	}
	return all
}

// allSleep reports whether it is plain, without a join, that every step of a local plan sleeps.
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

// dropSleepers takes from the first of two slots the candidates that sleep with every partner. It is a
// semi-join with the young partners, and spares most calls of extend.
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
			l, union := second.links[0], uint64(0)
			for ; partners != 0; partners &= partners - 1 {
				union |= p.memory.filters[p.memory.filtersOf(j.state[bits.TrailingZeros64(partners)], second)+l.ours]
			}
			awake = p.memory.compatible(first, j.state, earlier, l.theirs, union)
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
		first, second = sleepMark(t), 0
	default:
		second = sleepMark(t)
	}
	if s.replaced {
		return Sleep{uint64(first.afterReplacing(s.removed)), uint64(second.afterReplacing(s.removed))}
	}
	return Sleep{uint64(first.after(s.removed, s.added)), uint64(second.after(s.removed, s.added))}
}
