package harness

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// defaultStates bounds a verification where the user has set no limit, since a wrong answer may have no refutation.
const defaultStates = 200_000

func (o *Options) verification() statespace.Options {
	options := o.Graph
	if options.MaxStates == 0 {
		options.MaxStates = defaultStates
	}
	return options
}

// A move is one application of a rule.
type move struct {
	label string
	to    *term.Term
}

func (r *reader) moves(t *term.Term) []move {
	var moves []move
	r.machine.Steps(t, func(s *rewrite.Step) bool {
		moves = append(moves, move{s.Rule.Label, s.Result()})
		return true
	})
	return moves
}

// canMove reports whether a rule with the label takes one state to the other.
func (r *reader) canMove(from *term.Term, label string, to *term.Term) bool {
	return slices.ContainsFunc(r.moves(from), func(m move) bool { return m.label == label && term.Equal(m.to, to) })
}

// verifyRewrite checks that some order of the rules ends where Maude's did.
func (c *computation) verifyRewrite(s *step, written *term.Term, sort string) Verdict {
	target := c.machine.Reduce(written)
	final := len(c.moves(target)) == 0
	switch {
	case sort != unsorted && !term.Equal(target, written):
		return different("Maude's result is not a normal form for lewis")
	case sort != unsorted && !sameSort(sort, target.Sort().Name):
		return different("the sorts of Maude's result differ").showing(target.Sort().Name, sort)
	case slices.ContainsFunc(c.Module.Ops, func(op *ir.Op) bool { return op.Is(hook.Counter) }):
		return unchecked("the results differ, and the order in which counter is rewritten was not retraced")
	case s.Bound == loader.Unbounded && !final:
		return different("Maude's result is not final for lewis: a rule applies to it")
	}
	start := c.start()
	reached := c.reach(start, target, s.Bound, final)
	switch {
	case reached && final:
		return equivalent("the rules leave a choice: lewis reaches Maude's result too, and it is final")
	case reached:
		return equivalent("the rules leave a choice: lewis reaches Maude's result too, in %s", diag.Counted(int(s.Bound), "step"))
	case s.Bound == loader.Unbounded:
		return different("lewis cannot reach Maude's result")
	case c.Verb == loader.Rewrite:
		return different("lewis cannot reach Maude's result in %s", diag.Counted(int(s.Bound), "step"))
	case c.reach(start, target, loader.Unbounded, final):
		// A fair strategy counts a round of messages as one step, and may rewrite a term that is not yet reduced.
		return unchecked("lewis reaches Maude's result too, but not in %s, and how Maude counted was not retraced", diag.Counted(int(s.Bound), "step"))
	}
	return different("lewis cannot reach Maude's result")
}

// start returns the term from which Maude rewrote: the subject, or after "continue" its previous result.
func (c *computation) start() *term.Term {
	if c.continued {
		return c.machine.Reduce(c.read(c.previous, c.Subject.Kind()))
	}
	return c.machine.Reduce(c.subject())
}

// noteResult keeps Maude's result, from which "continue" goes on.
func (c *computation) noteResult(s *step, ours, theirs *answer) {
	c.previous = theirs.result
	if s.outcome.Result != nil && c.Verb != loader.Reduce {
		c.know(ours.result, s.outcome.Result)
	}
}

// reach looks for a path from the start to the target that has exactly the given number of steps, or fewer if
// the target is final. It goes on from the state that is most like the target, and of those from the newest.
func (c *computation) reach(start, target *term.Term, steps int64, final bool) bool {
	type node struct {
		state int
		steps int64 // 0 where they are not counted
	}
	wanted, goal := subterms(target), c.number(target)
	seen := map[node]bool{}
	var waiting [][]node // by distance
	nearest := 0
	visit := func(t *term.Term, taken int64) (found bool) {
		n := node{c.number(t), max(0, min(taken, steps))}
		if n.state == goal && (steps == loader.Unbounded || taken == steps || final) {
			return true
		}
		if !seen[n] && taken != steps {
			seen[n] = true
			if len(seen) > c.options.verification().MaxStates {
				c.machine.Fail(limit.Worlds)
			}
			d := distance(subterms(t), wanted)
			waiting = append(waiting, make([][]node, max(0, d+1-len(waiting)))...)
			waiting[d], nearest = append(waiting[d], n), min(nearest, d)
		}
		return false
	}
	if visit(start, 0) {
		return true
	}
	for nearest < len(waiting) {
		stack := waiting[nearest]
		if len(stack) == 0 {
			nearest++
			continue
		}
		n := stack[len(stack)-1]
		waiting[nearest] = stack[:len(stack)-1]
		c.machine.Poll()
		for _, m := range slices.Backward(c.moves(c.terms[n.state])) {
			if visit(m.to, n.steps+1) {
				return true
			}
		}
	}
	return false
}

// subterms counts the subterms near the top of t by their hashes.
func subterms(t *term.Term) map[uint32]int {
	const most = 2000
	counts := map[uint32]int{}
	for queue, n := []*term.Term{t}, 0; len(queue) > 0 && n < most; queue, n = queue[1:], n+1 {
		counts[queue[0].Hash()]++
		queue = append(queue, queue[0].Args()...)
	}
	return counts
}

// distance counts the wanted subterms that a state lacks.
func distance(state, wanted map[uint32]int) int {
	lacking := 0
	for hash, count := range wanted {
		lacking += max(0, count-state[hash])
	}
	return lacking
}
