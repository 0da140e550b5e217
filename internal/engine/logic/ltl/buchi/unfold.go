package buchi

import (
	"context"
	"slices"
)

// An unfolding splits formulas into what they ask of this position and of the next, by
//
//	f U g = g \/ (f /\ O (f U g))        f R g = g /\ (f \/ O (f R g))
//
// and keeps only the best ways, as Gastin and Oddoux do in "Fast LTL to Büchi automata translation" (2001).
// It reads no atom that the earlier ones have made irrelevant. It gives up, with no ways, when its context ends.
type unfolding struct {
	*table
	*wayTable
	known []decision[[]*way] // by formula

	ctx     context.Context
	letter  Letter   // if nil, each literal is a duty
	ask     Letter   // reads letter, and notes the answer
	answers []answer // those of the formulas that are being unfolded
	steps   int      // unions, for polling ctx
	buffers [2][]*way
}

func newUnfolding(formulas *table, ways *wayTable) *unfolding {
	u := &unfolding{table: formulas, wayTable: ways, known: make([]decision[[]*way], len(formulas.nodes))}
	u.ask = func(atom int) Truth {
		value := u.letter(atom)
		u.answers = append(u.answers, answer{atom, value})
		return value
	}
	return u
}

func (u *unfolding) begin(ctx context.Context, letter Letter) {
	u.ctx, u.letter, u.answers = ctx, letter, u.answers[:0]
}

// answersFrom drops the repetitions among the latest answers, and returns the rest.
func (u *unfolding) answersFrom(start int) []answer {
	distinct := u.answers[start:start]
	for _, a := range u.answers[start:] {
		if !slices.Contains(distinct, a) {
			distinct = append(distinct, a)
		}
	}
	u.answers = u.answers[:start+len(distinct)]
	return distinct
}

// all returns the ways to satisfy all the formulas. They are valid until the next call.
func (u *unfolding) all(formulas []ref) []*way {
	ways, spare := u.buffers[0][:0], u.buffers[1]
	ways = append(ways, u.free)
	for i := 0; i < len(formulas) && len(ways) > 0; i++ {
		ways, spare = u.appendBoth(spare[:0], ways, u.ways(formulas[i])), ways
	}
	u.buffers = [2][]*way{ways, spare}
	return ways
}

// ways returns the ways to satisfy a formula. The caller must not change the slice.
func (u *unfolding) ways(f ref) []*way {
	start := len(u.answers)
	ways, ok := u.known[f].find(u.ask)
	if !ok {
		u.answers = u.answers[:start]
		ways = u.unfold(f)
		if u.ctx.Err() == nil {
			u.known[f].add(u.answersFrom(start), ways)
		}
	}
	return ways
}

func (u *unfolding) unfold(f ref) []*way {
	only := func(duties ...duty) []*way { return []*way{u.way(duties...)} }
	switch n := u.nodes[f]; n.op {
	case True:
		return only()
	case Atom, Not:
		if u.letter == nil {
			return only(newDuty(map[Connective]dutyKind{Atom: affirm, Not: deny}[n.op], n.atom))
		}
		if value := u.ask(n.atom); value == Maybe || (value == Yes) == (n.op == Atom) {
			return only()
		}
	case Next:
		return only(newDuty(later, n.left))
	case And:
		if ways := u.ways(n.left); len(ways) > 0 {
			return u.both(ways, u.ways(n.right))
		}
	case Or:
		ways := u.ways(n.left)
		if u.isFree(ways) {
			return ways
		}
		return u.either(ways, u.ways(n.right))
	case Until:
		ways := u.ways(n.right)
		if u.isFree(ways) {
			return ways
		}
		return u.either(ways, u.both(u.ways(n.left), only(newDuty(later, f), newDuty(owe, f))))
	case Release:
		if ways := u.ways(n.right); len(ways) > 0 {
			return u.both(ways, u.either(u.ways(n.left), only(newDuty(later, f))))
		}
	}
	return nil
}

func (u *unfolding) isFree(ways []*way) bool { return len(ways) == 1 && ways[0] == u.free }

func (u *unfolding) either(first, second []*way) []*way {
	ways := slices.Clone(first)
	for _, w := range second {
		if u.ctx.Err() != nil {
			return nil
		}
		ways = keepBest(ways, w)
	}
	return ways
}

func (u *unfolding) both(first, second []*way) []*way { return u.appendBoth(nil, first, second) }

// appendBoth puts the best unions of two lists' ways in an empty one.
func (u *unfolding) appendBoth(ways, first, second []*way) []*way {
	disjoint := filterOf(first)&filterOf(second) == 0 // then no union includes another
	for _, v := range first {
		for _, w := range second {
			u.steps++
			if u.steps%64 == 0 && u.ctx.Err() != nil {
				return nil
			}
			switch union := u.union(v, w); {
			case union == nil:
			case disjoint:
				ways = append(ways, union)
			default:
				ways = keepBest(ways, union)
			}
		}
	}
	return ways
}
