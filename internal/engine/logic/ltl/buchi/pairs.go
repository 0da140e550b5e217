package buchi

import "slices"

// Maude's users assume fairness by a premise such as "[] <> enabled -> [] <> taken", and n of those take a
// Büchi automaton 3^n states. But where one is a conjunct of the whole formula, and has no further temporal
// operator inside, it is just a Streett pair: the moves only need to say whether they request and respond.

// A pair stands for "<> [] calm \/ [] <> response".
type pair struct {
	calm, response ref
}

// NewStreett returns an automaton of f that keeps such conjuncts as pairs. See [Marks].
func NewStreett(f *Formula) *Automaton {
	a, root := newAutomaton(f)
	conjuncts := slices.DeleteFunc(a.essential([]ref{root}), func(g ref) bool {
		n := a.nodes[g]
		if n.op != Or {
			return false
		}
		for _, sides := range [][2]ref{{n.left, n.right}, {n.right, n.left}} {
			calm, isStable := a.below(sides[0], Until, Release)
			response, isRecurring := a.below(sides[1], Release, Until)
			if isStable && isRecurring {
				a.pairs = append(a.pairs, pair{calm, response})
				return true
			}
		}
		return false
	})
	a.state(conjuncts)
	return a
}

// below returns the Boolean formula under "<> []" or "[] <>", if f has that form.
func (t *table) below(f ref, outer, inner Connective) (body ref, ok bool) {
	for _, op := range []Connective{outer, inner} {
		n := t.nodes[f]
		if n.op != op || op == Until && n.left != top || op == Release && n.left != bottom {
			return 0, false
		}
		f = n.right
	}
	return f, t.nodes[f].boolean
}

// pairMarks returns the pairs that a letter requests, and those that it responds to.
func (a *Automaton) pairMarks(u *unfolding) (m Marks) {
	for i, p := range a.pairs {
		if len(u.ways(p.calm)) == 0 {
			m.Requests = append(m.Requests, uint32(i))
		}
		if len(u.ways(p.response)) > 0 {
			m.Responses = append(m.Responses, uint32(i))
		}
	}
	return m
}
