package check_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/driver/interpreter"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

// A timedGraph is a small system whose answers can be had by following all its runs. State 0 is the first.
type timedGraph struct {
	edges [][]timedEdge
	p, q  []bool
}

type timedEdge struct{ to, length int }

func randomTimedGraph(r *rand.Rand) timedGraph {
	n := 3 + r.IntN(4)
	g := timedGraph{edges: make([][]timedEdge, n), p: make([]bool, n), q: make([]bool, n)}
	for from := range n {
		g.p[from], g.q[from] = r.IntN(3) == 0, from == n-1 || from > 0 && r.IntN(4) == 0
		for range []int{0, 1, 1, 1, 2, 2, 2, 3}[r.IntN(8)] {
			to := min(from+1+r.IntN(2), n-1)
			if r.IntN(5) == 0 || from == n-1 {
				to = r.IntN(n)
			}
			g.edges[from] = append(g.edges[from], timedEdge{to, r.IntN(4)})
		}
	}
	return g
}

func (g timedGraph) module() string {
	text := `tmod G is including TIMED-MODEL-CHECKER . protecting NAT-TIME-DOMAIN .
	  op at : Nat -> System [ctor] . ops p q : -> Prop [ctor] .` + "\n"
	for from, edges := range g.edges {
		text += fmt.Sprintf("eq {at(%d)} |= p = %t . eq {at(%[1]d)} |= q = %[3]t .\n", from, g.p[from], g.q[from])
		for _, e := range edges {
			if e.length == 0 {
				text += fmt.Sprintf("rl at(%d) => at(%d) .\n", from, e.to)
			} else {
				text += fmt.Sprintf("rl {at(%d)} => {at(%d)} in time %d .\n", from, e.to, e.length)
			}
		}
	}
	return text + "endtm\n"
}

// earliest returns the least time at which q holds, or -1.
func (g timedGraph) earliest(at, fuel int) int {
	if g.q[at] {
		return 0
	}
	least := -1
	for _, e := range g.edges[at] {
		if fuel == 0 {
			break
		}
		if rest := g.earliest(e.to, fuel-1); rest >= 0 && (least < 0 || e.length+rest < least) {
			least = e.length + rest
		}
	}
	return least
}

// latest returns the greatest time at which q first holds, or -1 if on some run it never does.
func (g timedGraph) latest(at, fuel int) int {
	if g.q[at] {
		return 0
	}
	greatest := -1
	for _, e := range g.edges[at] {
		if fuel == 0 || g.latest(e.to, fuel-1) < 0 {
			return -1
		}
		greatest = max(greatest, e.length+g.latest(e.to, fuel-1))
	}
	return greatest
}

// some reports whether a state that a run reaches from another, at some time after it, satisfies found. Runs go on through the
// states that pass, and are followed a little beyond the time most.
func (g timedGraph) some(from, most int, pass func(at int) bool, found func(at, time int) bool) bool {
	seen := map[[2]int]bool{}
	var visit func(at, time int) bool
	visit = func(at, time int) bool {
		if seen[[2]int{at, time}] {
			return false
		}
		seen[[2]int{at, time}] = true
		isFound := found(at, time)
		for _, e := range g.edges[at] {
			isFound = isFound || time <= most && pass(at) && visit(e.to, time+e.length)
		}
		return isFound
	}
	return visit(from, 0)
}

func (g timedGraph) somewhere(found func(at int) bool) bool {
	return g.some(0, 3*len(g.edges), func(int) bool { return true }, func(at, _ int) bool { return found(at) })
}

func (g timedGraph) responds(bound int) bool {
	return !g.somewhere(func(from int) bool {
		return g.p[from] && g.some(from, bound, func(at int) bool { return !g.q[at] }, func(at, time int) bool {
			return time > bound || !g.q[at] && g.edges[at] == nil
		})
	})
}

// respondsUntil is responds for the deadlines and the deadlocks up to a time.
func (g timedGraph) respondsUntil(bound, end int) bool {
	return !g.some(0, end, func(int) bool { return true }, func(from, start int) bool {
		return start <= end && g.p[from] && g.some(from, min(bound, end-start), func(at int) bool { return !g.q[at] }, func(at, time int) bool {
			return time > bound && start+bound <= end || start+time <= end && !g.q[at] && g.edges[at] == nil
		})
	})
}

func (g timedGraph) separates(bound int) bool {
	return !g.somewhere(func(from int) (isTooSoon bool) {
		for _, e := range g.edges[from] {
			isTooSoon = isTooSoon || g.p[from] && !g.p[e.to] &&
				g.some(e.to, bound, func(at int) bool { return !g.p[at] }, func(at, time int) bool { return g.p[at] && time < bound })
		}
		return isTooSoon
	})
}

// answersTo runs a text, and returns the last answer of each command.
func answersTo(t *testing.T, text string) (answers []string, m *loader.Module) {
	t.Helper()
	session := loader.NewSession(&source.Set{}, func(d *diag.Diagnostic) { t.Errorf("%v in\n%s", d, text) })
	session.Read("text", strings.NewReader(text))
	var out strings.Builder
	in := interpreter.New(&out, interpreter.Options{NoWrap: true})
	for c := session.Next(); c != nil; c = session.Next() {
		out.Reset()
		_, err := in.Execute(t.Context(), c)
		require.NoError(t, err)
		answers = append(answers, out.String())
	}
	m, err := session.Module("")
	require.NoError(t, err)
	return answers, m
}

func TestTimedAnswersAreThoseOfAllRuns(t *testing.T) {
	randomtest.SkipIfShort(t)
	const goal = "{at(N:Nat)} such that {at(N:Nat)} |= q"
	met := map[string]int{}
	for seed := range uint64(40) {
		r := rand.New(rand.NewPCG(seed, 21))
		g, bound := randomTimedGraph(r), r.IntN(6)
		answers, m := answersTo(t, g.module()+fmt.Sprintf(`find earliest {at(0)} =>* %s .
			find latest {at(0)} =>* %[1]s with no time limit .
			check {at(0)} |= <> %[1]s in time <= %d .`, goal, bound))
		orElse := func(time int, otherwise string) string {
			if time < 0 {
				return otherwise
			}
			return fmt.Sprintf("} in time %d\n", time)
		}
		latest := g.latest(0, len(g.edges))
		isInTime := latest >= 0 && latest <= bound
		require.Contains(t, answers[0], orElse(g.earliest(0, len(g.edges)), "not reachable"), g.module())
		require.Contains(t, answers[1], orElse(latest, "not reachable"), g.module())
		require.Contains(t, answers[2], map[bool]string{true: "property holds", false: "does not hold"}[isInTime], g.module())

		initial, err := m.Term("start", "{at(0)}", nil)
		require.NoError(t, err)
		for formula, want := range map[string]bool{
			"p => <>le(%d) q": g.responds(bound), "p separated by >= %d": g.separates(bound), "<> q in time <= %d": isInTime,
			"p => <>le(%d) q in time <= 4": g.respondsUntil(bound, 4), "p => <>le(%d) q in time < 4": g.respondsUntil(bound, 3),
		} {
			question := check.Question{Kind: check.LTL, Source: "formula", Text: fmt.Sprintf(formula, bound)}
			result, err := check.Check(t.Context(), check.Request{Module: m, Initial: initial, Questions: []check.Question{question}})
			require.NoError(t, err)
			require.Equal(t, fmt.Sprint(want), result.Answers[0].Verdict.String(), "%s in\n%s", question.Text, g.module())
			met[fmt.Sprint(formula, want)]++
		}
	}
	require.Len(t, met, 10, "each formula is true of some system and false of another")
}

func TestASearchWithNoUpperBoundEndsAfterItsLastSolution(t *testing.T) {
	randomtest.SkipIfShort(t)
	const search = "tsearch [60] {at(0)} =>+ {at(%d)} %s .\n"
	ended := 0
	for seed := range uint64(40) {
		r := rand.New(rand.NewPCG(seed, 22))
		g := randomTimedGraph(r)
		goal := r.IntN(len(g.edges) - 1)
		answers, _ := answersTo(t, g.module()+fmt.Sprintf(search+search, goal, "in time > 1", goal, "in time-interval between > 1 and < 9000"))
		_, open, _ := strings.Cut(answers[0], ":\n")
		_, bounded, _ := strings.Cut(answers[1], ":\n")
		require.Equal(t, bounded, open, g.module())
		if strings.Contains(open, "No more solutions") {
			ended++
		}
	}
	require.Positive(t, ended)
}
