package buchi

import (
	"context"
	"slices"
)

// A duty is one thing that a move commits to: a kind, and the formula or atom that it concerns.
type duty uint32

type dutyKind uint32

const (
	later  dutyKind = iota // the formula holds at the next position
	owe                    // the until-formula is put off
	affirm                 // the atom holds now
	deny                   // the atom does not hold now
)

func newDuty[T ref | int](kind dutyKind, subject T) duty { return duty(subject)<<2 | duty(kind) }

func (d duty) kind() dutyKind { return dutyKind(d & 3) }
func (d duty) subject() int   { return int(d >> 2) }

// A way to satisfy a formula is a set of duties, in ascending order. A subset is a better way.
type way []duty

// An unfolding splits formulas into what they ask of this position and of the next, by
//
//	f U g = g \/ (f /\ O (f U g))        f R g = g /\ (f \/ O (f R g))
//
// and keeps only the best ways, as Gastin and Oddoux do in "Fast LTL to Büchi automata translation" (2001).
type unfolding struct {
	*table
	ctx     context.Context
	literal func(atom int, positive bool) []way
	known   map[ref][]way
}

// unfolding returns an unfolding that gives up, with no ways, when ctx ends.
func (t *table) unfolding(ctx context.Context, literal func(atom int, positive bool) []way) *unfolding {
	return &unfolding{t, ctx, literal, map[ref][]way{}}
}

// all returns the ways to satisfy all the formulas.
func (u *unfolding) all(formulas []ref) []way {
	ways := []way{nil}
	for _, f := range formulas {
		ways = u.both(ways, u.ways(f))
	}
	return ways
}

func (u *unfolding) ways(f ref) []way {
	ways, ok := u.known[f]
	if ok {
		return ways
	}
	switch n := u.nodes[f]; n.op {
	case True:
		ways = []way{nil}
	case Atom, Not:
		ways = u.literal(n.atom, n.op == Atom)
	case Next:
		ways = []way{{newDuty(later, n.left)}}
	case And:
		ways = u.both(u.ways(n.left), u.ways(n.right))
	case Or:
		ways = u.either(u.ways(n.left), u.ways(n.right))
	case Until:
		ways = u.either(u.ways(n.right), u.both(u.ways(n.left), []way{{newDuty(later, f), newDuty(owe, f)}}))
	case Release:
		ways = u.both(u.ways(n.right), u.either(u.ways(n.left), []way{{newDuty(later, f)}}))
	}
	u.known[f] = ways
	return ways
}

func (u *unfolding) either(first, second []way) []way {
	ways := slices.Clone(first)
	for _, w := range second {
		if u.ctx.Err() != nil {
			return nil
		}
		ways = keepBest(ways, w)
	}
	return ways
}

func (u *unfolding) both(first, second []way) []way {
	var ways []way
	for _, v := range first {
		for _, w := range second {
			if u.ctx.Err() != nil {
				return nil
			}
			union := slices.Concat(v, w)
			slices.Sort(union)
			union = slices.Compact(union)
			if union.consistent() {
				ways = keepBest(ways, union)
			}
		}
	}
	return ways
}

func keepBest(ways []way, w way) []way {
	if slices.ContainsFunc(ways, w.includes) {
		return ways
	}
	return append(slices.DeleteFunc(ways, func(v way) bool { return v.includes(w) }), w)
}

func (w way) consistent() bool {
	for i := 1; i < len(w); i++ {
		if w[i].kind() == deny && w[i-1] == newDuty(affirm, w[i].subject()) {
			return false
		}
	}
	return true
}

func (w way) includes(v way) bool {
	for len(v) > 0 && len(w) >= len(v) && w[0] <= v[0] {
		if w[0] == v[0] {
			v = v[1:]
		}
		w = w[1:]
	}
	return len(v) == 0
}
