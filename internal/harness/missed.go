package harness

// Maude has a fault: it matches a pattern without variables only at the first place where it occurs in an associative
// list. Under "rl a ; b => c", the state a ; b ; a ; b has two successors, and Maude finds one.
//
// To tell this fault from one of lewis's, the steps of such rules are replayed here by comparing elements, without
// the engine's matcher. A plain breadth-first search with all of those steps must then give lewis's answer, and one
// with only the first places must give Maude's.

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/ir"
)

const firstPlaceOnly = "it matches a pattern without variables only at its first place in an associative list"

// groundList returns a pattern as a term if it is a list without variables, and otherwise nil.
func (r *reader) groundList(pattern *ir.Term) *term.Term {
	if len(ir.Variables(pattern)) > 0 {
		return nil
	}
	t := r.machine.Program.Signature.FromIR(pattern)
	if !t.Symbol().Assoc || t.Symbol().Comm {
		return nil
	}
	return t
}

// occurrences returns the places at which one list occurs in another.
func occurrences(part, whole *term.Term) (places []int) {
	if part.Symbol() != whole.Symbol() {
		return nil
	}
	wanted, elements := part.Args(), whole.Args()
	for i := 0; i+len(wanted) <= len(elements); i++ {
		if slices.EqualFunc(wanted, elements[i:i+len(wanted)], term.Equal) {
			places = append(places, i)
		}
	}
	return places
}

// A listRule is a rule whose left side is a list without variables.
type listRule struct {
	*ir.Statement
	left   *term.Term
	rights []*term.Term // one for each solution of the condition; not reduced
	solved bool
}

// A replay gives the steps of a module as they should be, and as Maude sees them.
type replay struct {
	*computation
	rules  []*listRule
	missed *ir.Statement // the first rule that was seen to have a step that Maude lacks
}

func (c *computation) replay() *replay {
	r := &replay{computation: c}
	for _, rule := range c.Module.Rules {
		if left := c.groundList(rule.LHS); left != nil && !rule.Nonexec {
			r.rules = append(r.rules, &listRule{Statement: rule, left: left})
		}
	}
	return r
}

func (r *replay) rightSides(rule *listRule) []*term.Term {
	if !rule.solved {
		rule.solved = true
		clause := rewrite.Clause{Patterns: []*ir.Term{rule.LHS}, Conditions: rule.Conditions, Results: []*ir.Term{rule.RHS}, Unreduced: true}
		r.machine.Query(clause).Each([]*term.Term{r.machine.Sorted(rule.left)}, func(results []*term.Term) bool {
			rule.rights = append(rule.rights, results[0])
			return true
		})
	}
	return rule.rights
}

// rewrites returns what t becomes if the rule is applied once anywhere in it, or only at the first place of each list.
func (r *replay) rewrites(rule *listRule, t *term.Term, firstOnly bool) (results []*term.Term) {
	r.machine.Poll()
	args, places := t.Args(), occurrences(rule.left, t)
	if firstOnly {
		places = places[:min(1, len(places))]
	}
	for _, i := range places {
		for _, right := range r.rightSides(rule) {
			results = append(results, t.Symbol().Make(slices.Replace(slices.Clone(args), i, i+rule.left.Len(), right)...))
		}
	}
	for i, arg := range args {
		if rewrite.Frozen(t.Symbol().Op, i) {
			continue
		}
		for _, result := range r.rewrites(rule, arg, firstOnly) {
			results = append(results, t.Replace(i, result))
		}
	}
	return results
}

// edges returns the steps from a state: the replayed ones for the list rules, and the engine's for all others.
func (r *replay) edges(state *term.Term, firstOnly bool) []edge {
	var moves []move
	r.machine.Steps(state, func(s *rewrite.Step) bool {
		if !slices.ContainsFunc(r.rules, func(rule *listRule) bool { return rule.Statement == s.Rule }) {
			moves = append(moves, move{s.Rule.Label, s.Result()})
		}
		return true
	})
	for _, rule := range r.rules {
		results := r.rewrites(rule, state, firstOnly)
		if firstOnly && r.missed == nil && len(r.rewrites(rule, state, false)) > len(results) {
			r.missed = rule.Statement
		}
		for _, result := range results {
			moves = append(moves, move{rule.Label, r.machine.Reduce(result)})
		}
	}
	return r.edgesOf(moves)
}

// explore searches as the command does. It hands each depth's solutions to more, until that returns false.
func (r *replay) explore(firstOnly bool, more func(tally) bool) stateGraph {
	arrow, bound := search.Arrow(r.Arrow), r.Depth
	if arrow == search.OneStep {
		bound = 1
	}
	goal := r.machine.Query(r.goal())
	g := stateGraph{initial: r.number(r.machine.Reduce(r.subject())), edges: map[int][]edge{}}
	tested := map[int]bool{}
	for depth, level := int64(0), []int{g.initial}; len(level) > 0; depth++ {
		solutions, next := tally{}, []int(nil)
		for _, state := range level {
			t := r.machine.Reduce(r.terms[state])
			if _, known := g.edges[state]; !known && depth != bound {
				g.edges[state] = r.edges(t, firstOnly)
				for _, e := range g.edges[state] {
					next = append(next, e.to)
				}
			} else if !known {
				g.edges[state] = nil
			}
			if !tested[state] && r.isCandidate(t, depth, firstOnly) {
				tested[state] = true
				goal.Each([]*term.Term{t}, func(values []*term.Term) bool {
					solutions[r.key(values)]++
					return true
				})
			}
			if len(g.edges) > r.options.verification().MaxStates {
				r.machine.Fail(limit.Worlds)
			}
		}
		if !more(solutions) {
			break
		}
		slices.Sort(next)
		level = slices.Compact(next)
	}
	return g
}

// isCandidate reports whether the command's arrow lets a state be a solution.
func (r *replay) isCandidate(state *term.Term, depth int64, firstOnly bool) bool {
	switch search.Arrow(r.Arrow) {
	case search.AnySteps:
		return true
	case search.Final:
		return len(r.edges(state, firstOnly)) == 0
	case search.Branching:
		edges := r.edges(state, firstOnly)
		return len(edges) > 0 && edges[0].to != edges[len(edges)-1].to
	}
	return depth > 0
}

var errNotReplayed = errors.New("the plain search gives another answer")

// reproduce fails unless the plain search gives a tool's answer. If that was cut short, it may lack solutions at
// its last depth only.
func (r *replay) reproduce(solutions []solution, a *answer, firstOnly bool) {
	unseen := r.tally(solutions)
	g := r.explore(firstOnly, func(found tally) bool {
		lacking := false
		for key, count := range found {
			for range count {
				lacking = !unseen.take(key) || lacking
			}
		}
		if lacking && (a.exhausted || len(unseen) > 0) {
			r.machine.Fail(errNotReplayed)
		}
		return a.exhausted || len(unseen) > 0
	})
	if len(unseen) > 0 || a.exhausted && a.states != len(g.edges) {
		r.machine.Fail(errNotReplayed)
	}
}

func (r *replay) explanation(evidence string) string {
	if r.missed == nil {
		return ""
	}
	rule := cmp.Or(r.missed.Label, fmt.Sprint("at line ", r.missed.Pos.Line))
	return fmt.Sprintf("%s, and so misses steps by the rule %s. %s", firstPlaceOnly, rule, evidence)
}

// missedInSearch explains two answers to a search, or returns "".
func (c *computation) missedInSearch(ours, theirs *answer) string {
	r := c.replay()
	if r.rules == nil {
		return ""
	}
	r.reproduce(c.theirs, theirs, true)
	r.reproduce(c.ours, ours, false)
	return r.explanation("A plain search gives lewis's answer with those steps, and Maude's without them")
}

// missedInGraph explains two graphs of a finished search, or returns "".
func (c *computation) missedInGraph(ourText, theirText string) string {
	r := c.replay()
	reproduces := func(text string, firstOnly bool) bool {
		listed, plain := c.readGraph(text), r.explore(firstOnly, func(tally) bool { return true })
		return listed.initial == plain.initial && maps.EqualFunc(listed.edges, plain.edges, slices.Equal)
	}
	if r.rules == nil || !c.exhausted || !reproduces(theirText, true) || !reproduces(ourText, false) {
		return ""
	}
	return r.explanation("A plain search gives lewis's graph with those steps, and Maude's without them")
}

// missedInModelCheck explains why only lewis finds a counterexample, or returns "".
func (c *computation) missedInModelCheck(counterexample *term.Term, theirs *answer) string {
	r, check := c.replay(), c.modelCheck()
	if r.rules == nil || check == nil || spaced(theirs.result) != "true" {
		return ""
	}
	l := c.lasso(check.Symbol().Op.Special, counterexample)
	c.must(l.refutes(c.machine.Reduce(check.Arg(0)), c.machine.Reduce(check.Arg(1))))
	takesMissedStep := false
	for i := range l.steps {
		to := c.number(l.state(l.next(i)))
		has := func(firstOnly bool) bool {
			return slices.ContainsFunc(r.edges(l.state(i), firstOnly), func(e edge) bool { return e.to == to })
		}
		if !l.is(l.steps[i].Arg(1), "deadlockSymbol") && !has(false) {
			return ""
		}
		takesMissedStep = takesMissedStep || has(false) && !has(true)
	}
	if !takesMissedStep {
		return ""
	}
	return r.explanation("lewis's counterexample takes such a step. It replays, and violates the formula")
}

// missedInMatch explains two answers to xmatch, or returns "".
func (c *computation) missedInMatch() string {
	pattern := c.groundList(c.Pattern)
	if pattern == nil || c.Verb != loader.XMatch {
		return ""
	}
	places := len(occurrences(pattern, c.subject()))
	first, all := tally{}, tally{}
	c.machine.Query(c.goal()).Each([]*term.Term{c.machine.Sorted(pattern)}, func(values []*term.Term) bool {
		first[c.key(values)]++
		all[c.key(values)] += places
		return true
	})
	if places < 2 || !maps.Equal(c.tally(c.theirs), first) || len(c.without(c.ours, all)) > 0 {
		return ""
	}
	if c.exhausted && len(all) > 0 { // lewis lacks some
		return ""
	}
	return fmt.Sprintf("%s. This pattern occurs at %d places", firstPlaceOnly, places)
}
