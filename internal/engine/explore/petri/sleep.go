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
type sleeper uint64

// A turn is a plan's number above the position of a first atom. Both saturate, which can only wake steps.
type turn = uint64

const (
	turnBits     = 16
	positionBits = 6
	maxPosition  = 1<<positionBits - 1
	maxTurn      = 1<<turnBits - 1
	lastYoung    = 63 - turnBits
)

func turnOf(plan uint32, position int) turn {
	return min(turn(plan)<<positionBits|turn(min(position, maxPosition)), maxTurn)
}

func (z sleeper) turn() turn { return turn(z) & maxTurn }

// young returns the positions of the atoms produced since the turn. The last bit stands for later ones too.
func (z sleeper) young() uint64 { return uint64(int64(z) >> turnBits) }

// positionSet returns a position as a set, to be compared with young.
func positionSet(position int) uint64 { return 1 << min(position, 63) }

// covers reports whether a step sleeps, given its turn and the positions of its atoms.
func (z sleeper) covers(t turn, taken uint64) bool { return t < z.turn() && taken&z.young() == 0 }

// after returns the sleeper for a successor. Both lists ascend: the positions that the source loses, and those of
// the successor's new atoms.
func (z sleeper) after(removed, added []int) sleeper {
	young, bound := int64(z.young()), int(z&maxPosition)
	for i := len(removed) - 1; i >= 0; i-- {
		below := int64(positionSet(removed[i]) - 1)
		young = young&below | young>>1&^below
		bound += (removed[i] - bound) >> 63
	}
	for _, at := range added {
		below := int64(positionSet(at) - 1)
		young = young&below | young&^below<<1 | (below + 1) | young&(-1<<63)
		bound -= (at - bound) >> 63
	}
	if young>>lastYoung != 0 {
		young |= 1 << lastYoung
	}
	return sleeper(young<<turnBits) | z&(maxTurn&^maxPosition) | sleeper(min(bound, maxPosition))
}

// afterReplacing is after for a successor whose new atoms stand where the removed ones did.
func (z sleeper) afterReplacing(removed []int) sleeper {
	for _, at := range removed {
		z |= 1 << (turnBits + min(at, lastYoung))
	}
	return z
}

// sleeps reports whether a local step sleeps, given its turn and the positions of its atoms.
func sleeps(sleep Sleep, t turn, taken uint64) bool {
	return sleeper(sleep[0]).covers(t, taken) || sleeper(sleep[1]).covers(t, taken)
}

// wakers returns the candidates that may wake a local step as its last pick. A taken one stands for its later copies.
func wakers(sleep Sleep, t turn, taken uint64) uint64 {
	all := ^uint64(0)
	for _, z := range sleep {
		if sleeper(z).covers(t, taken) {
			all &= sleeper(z).young() | taken
		}
	}
	return all
}

// allSleep reports whether it is plain, without a join, that every step of a local plan sleeps.
func (j *joiner) allSleep(p *joinedPlan) bool {
	z, last := sleeper(j.sleep[1]), turnOf(p.number, maxPosition)
	if last >= z.turn() {
		z = sleeper(j.sleep[0])
	}
	if last >= z.turn() || int64(z) < 0 {
		return false
	}
	var all roles
	for young := z.young(); young != 0; young &= young - 1 {
		all |= p.troupe.parts[j.state[bits.TrailingZeros64(young)]].roles
	}
	return all&p.needs == 0
}

// dropSleepers takes from the first of two slots the candidates that sleep with every partner. It is a
// semi-join with the young partners, and spares most calls of extend.
func (j *joiner) dropSleepers(p *joinedPlan) {
	first, second, start := p.slots[0], p.slots[1], turnOf(p.number, 0)
	for _, z := range j.sleep {
		if sleeper(z).turn() <= start {
			return
		}
		young := sleeper(z).young()
		drowsy := first.candidates[0] & (1<<(sleeper(z).turn()-start) - 1) &^ young &^ second.candidates[0]
		woken := drowsy
		if partners := second.candidates[0] & young; partners == 0 {
			woken = 0
		} else if len(second.links) > 0 {
			l, union := second.links[0], uint64(0)
			for ; partners != 0; partners &= partners - 1 {
				union |= p.troupe.filters[p.troupe.filtersOf(j.state[bits.TrailingZeros64(partners)], second)+l.ours]
			}
			woken = p.troupe.meeting(first, j.state, drowsy, l.theirs, union)
		}
		first.candidates[0] &^= drowsy &^ woken
	}
}

// nextSleep returns what sleeps in the successor that a local step has just been merged into.
func (s *Stepper) nextSleep(t turn) Sleep {
	first, second := sleeper(s.sleep[0]), sleeper(s.sleep[1])
	switch {
	case s.disturbed: // one of the earlier steps must stay awake
	case t >= first.turn():
		first, second = sleeper(t), 0
	default:
		second = sleeper(t)
	}
	if s.replaced {
		return Sleep{uint64(first.afterReplacing(s.removed)), uint64(second.afterReplacing(s.removed))}
	}
	return Sleep{uint64(first.after(s.removed, s.added)), uint64(second.after(s.removed, s.added))}
}
