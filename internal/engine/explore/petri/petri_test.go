package petri_test

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/engine/builtin"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

var effort = flag.Int("effort", 1, "how many times the usual number of random modules to try")

func seeds(usual int) int { return usual * *effort }

func (p problem) compile(t *testing.T) (c *comparison, initial *term.Term) {
	t.Helper()
	module := loadertest.Module(t, p.module)
	m := rewrite.Compile(module.Module, builtin.Binder(0)).NewMachine(t.Context())
	c = &comparison{t: t, m: m, printer: printer.NewPrinter(module.Module, printer.Options{}), about: fmt.Sprint(p), longest: 70}
	c.goal = rewrite.Clause{Patterns: []*ir.Term{loadertest.Term(t, module, p.goal)}, Conditions: []ir.Condition{
		{LHS: loadertest.Term(t, module, p.condition), RHS: loadertest.Term(t, module, "true")},
	}}
	return c, m.Reduce(m.Program.Signature.FromIR(loadertest.Term(t, module, p.start)))
}

func TestShortcutsGiveTheGeneralGraph(t *testing.T) {
	randomtest.SkipIfShort(t)
	var states, goals int
	for seed := range uint64(seeds(250)) {
		g := newGenerator(seed, "", "", "top(%s, %s)", "top(%s, %s)", "ice(%s, %s)", "over(top(%s, %s))")
		if seed%3 == 0 {
			g = g.unusual()
		}
		c, initial := g.problem(g.module(), g.members(1+g.IntN(5), "0", "1", "2")).compile(t)
		if observed := g.one("", "", "I", "C"); observed != "" {
			c.observe = func(_ *ir.Statement, v ir.Variable) bool { return v.Name == observed }
		}
		c.explore(initial)
		states, goals = states+c.states, goals+c.goals
	}
	assert.Greater(t, states, 2000)
	assert.Greater(t, goals, 200)
}

func TestMemoisedFoldsGiveTheGeneralGraph(t *testing.T) {
	randomtest.SkipIfShort(t)
	var states, goals int
	for seed := range uint64(seeds(300)) {
		g := newGenerator(seed, "top(%s, %s)")
		p := g.problem(g.foldingModule(), append(g.members(2+g.IntN(4), "0", "1", "2"), g.one("a", "b", "box(m(0) m(1))")))
		p.goal, p.condition = g.wrap(g.one("C", "m(I) C"), "K"), "f(K, C) > g(1, C)"
		c, initial := p.compile(t)
		c.explore(initial)
		states, goals = states+c.states, goals+c.goals
	}
	assert.Greater(t, states, 2000)
	assert.Greater(t, goals, 200)
}

func TestLookupsGiveTheGeneralGraph(t *testing.T) {
	randomtest.SkipIfShort(t)
	var states, goals int
	for seed := range uint64(seeds(350)) {
		g := newGenerator(seed, "top(%s, %s)")
		p := g.problem(g.lookupModule(), g.members(2+g.IntN(10), "0", "1", "2"))
		p.goal, p.condition = g.wrap(g.one("C", "m(I) C"), "K"), "f(K, C) == w(1, wrap(C))"
		if seed%2 == 0 {
			p.goal, p.condition = "S", g.one("whole(S) > 0", "both(S) < 2", "true", "S =/= top(a, 0)")
		}
		if seed%10 == 0 {
			p.goal, p.condition = "Z:[System]", "whole(Z:[System]) > 0"
		}
		c, initial := p.compile(t)
		c.longest = 150
		c.explore(initial)
		states, goals = states+c.states, goals+c.goals
	}
	assert.Greater(t, states, 2000)
	assert.Greater(t, goals, 200)
}

// TestRareFolds has forms that random rules seldom reach.
func TestRareFolds(t *testing.T) {
	const report = "rl top(C, 0) => top(C, s f(C)) . "
	const list = `sort Queue . subsort Nat < Queue . op nil : -> Queue . op _;_ : Queue Queue -> Queue [assoc id: nil] . vars Q R : Queue .
		op g : Queue Soup -> Nat . rl top(C, 0) => top(C, s g(3 ; 1 ; 7, C)) . `
	for _, c := range []struct{ name, statements, members string }{
		{"which of two variables takes one member", report + "eq f(A B) = f(A) + 2 * f(B) . eq f(m(I)) = I .", "m(1) m(2) m(3)"},
		{"and with the two exchanged", report + "eq f(A B) = f(B) + 2 * f(A) . eq f(m(I)) = I .", "m(1) m(2) m(3)"},
		{"a split whose first matcher fails", report + "ceq f(A B) = 7 if f(A) = 2 . eq f(m(I)) = I . eq f(C) = 0 [owise] .", "m(1) m(2) m(3)"},
		{"a member with several matchers", report + "eq f(box(A B) C) = f(A) . eq f(m(I)) = I .", "a box(m(1) m(2) m(3))"},
		{"a member outside a variable's sort", report + "eq f(m(I) L) = I . eq f(C) = 7 [owise] .", "m(1) a o(0, 0)"},
		{"an ill-sorted member", "rl top(a C, 0) => top(C, 1 + f(C)) . eq f(C) = 1 .", "a b odd(0)"},
		{"equations on if", `eq if stuck then a C else D fi = m(1) . eq if stuck then C else D fi = m(2) [owise] .
			rl top(b C, 0) => top(if stuck then C else b fi, 1) .`, "a b m(0)"},
		{"a list beside the rest", list + "eq g(I ; Q, m(I) C) = I + g(Q, C) . eq g(Q, C) = 0 [owise] .", "m(1) m(2) m(3)"},
		{"a list with choices beside the rest", list + "eq g(Q ; I ; R, m(I) C) = I . eq g(Q, C) = 0 [owise] .", "m(1) m(2) m(3)"},
		{"a mapping that takes two members", `op h : Soup -> Soup . rl top(b C, 0) => top(h(C), 1) .
			eq h(a m(I) C) = m(s I) . eq h(C) = C [owise] .`, "a b m(0) o(1, 1)"},
		{"a failing recursion over equal members", report + "ceq f(X C) = 1 if f(C) > 0 . eq f(C) = 0 [owise] .", strings.Repeat("a ", 30)},
	} {
		t.Run(c.name, func(t *testing.T) {
			module := newGenerator(0, "").signature() + nonempty + preregular + "op f : Soup -> Nat . op stuck : -> Bool . " + c.statements + " endm"
			comparison, initial := problem{module, "top(" + c.members + ", 0)", "top(C, K)", "true"}.compile(t)
			comparison.longest = 200
			comparison.explore(initial)
			assert.Positive(t, comparison.states)
		})
	}
}

func TestCountedStatesGiveTheGeneralGraph(t *testing.T) {
	randomtest.SkipIfShort(t)
	counted := 0
	for seed := range uint64(60) {
		g := newGenerator(seed, "", "top(%s, %s)")
		if seed%6 == 0 {
			g = g.unusual()
		}
		p := g.problem(g.concurrentModule(), append(slices.Repeat(g.members(1+g.IntN(3), "0", "1"), 32)[:29+g.IntN(4)], "a", "b", "m(0)"))
		p.goal, p.condition = g.wrap(g.one("a a a a a a C", "m(I) m(I) b C", "a C"), "K"), g.one("true", "true", "lights(C) > 30")
		c, initial := p.compile(t)
		c.longest = 500
		c.explore(initial)
		counted += c.counted
	}
	assert.Greater(t, counted, 300)
}

func TestStringsBeyondASCIIKeepTheirOrder(t *testing.T) {
	module := strings.Replace(newGenerator(0, "").signature(), "NAT", "STRING", 1) + `op name : String -> Light .
		rl [r] : a => name("\303\251") . rl [s] : b => name("e") . endm`
	c, initial := problem{module, `a b name("z") name("\377")`, `name("e") name("\303\251") C`, "true"}.compile(t)
	c.explore(initial)
	assert.Equal(t, 4, c.states)
	assert.Equal(t, 1, c.goals)
}

// TestManyRulesAndAtoms has more picks than a word has bits, and more atoms in a state.
func TestManyRulesAndAtoms(t *testing.T) {
	g := newGenerator(0, "")
	module, members := g.signature(), []string{}
	for i := range 70 {
		module += fmt.Sprintf("rl [r%d] : m(%d) o(I, %[2]d) => m(I) o(%[2]d, I) .\n", i, i)
		members = append(members, fmt.Sprintf("m(%d) o(%d, %[1]d)", i, i*i%70))
	}
	module += "rl [all] : " + strings.Join(members[:40], " ") + " => a . endm"
	c, initial := problem{module, strings.Join(members, " "), "m(I) m(I) C", "true"}.compile(t)
	c.longest, c.states = 2000, 22
	c.explore(initial)
	assert.Positive(t, c.goals)
}

type comparison struct {
	t       *testing.T
	m       *rewrite.Machine
	printer *printer.Printer
	about   string
	goal    rewrite.Clause
	observe func(*ir.Statement, ir.Variable) bool

	longest int // the text of a state to compare: collectors make large states slow

	states, goals, counted int
}

func (c *comparison) describe(rule *ir.Statement, bindings []rewrite.Binding, next *term.Term) string {
	text := rule.Label
	for _, b := range bindings {
		if c.observe != nil && c.observe(rule, b.Var) {
			text += " with " + c.printer.Term(b.Value.IR())
		}
	}
	return text + " to " + c.printer.Term(next.IR())
}

// explore compares the steps and the goal in the first states.
func (c *comparison) explore(initial *term.Term) {
	n := petri.New(c.m, initial, petri.WithFewAtoms(petri.Options{Counted: true, Observe: c.observe}, petri.Atom(len(c.about)%4*3)))
	stepper, listed := n.NewStepper(c.m), petri.New(c.m, initial, petri.Options{})
	direct := petri.New(c.m, initial, petri.Direct(petri.Options{Counted: true, Observe: c.observe}))
	directly := direct.NewStepper(c.m.Program.NewMachine(c.t.Context()))
	matcher, query := stepper.Matcher(c.goal.Patterns[0], c.goal.Conditions), c.m.Query(c.goal)
	queue, seen := [][]petri.Atom{n.Flatten(initial, nil)}, map[string]bool{}
	for ; len(queue) > 0 && c.states < 25; queue, c.states = queue[1:], c.states+1 {
		source := n.Term(queue[0])
		about := c.about + "\nin " + c.printer.Term(source.IR())
		if len(about) > len(c.about)+c.longest {
			return
		}
		got, want := map[string]bool{}, map[string]bool{}
		var order, directOrder []string
		stepper.Expand(queue[0], func(next []petri.Atom, event petri.Event) {
			require.Equal(c.t, n.Flatten(c.m.Program.Signature.FromIR(n.Term(next).IR()), []petri.Atom{}), append([]petri.Atom{}, next...), about)
			order = append(order, c.describe(n.Rule(event), n.Substitution(event), n.Term(next)))
			got[order[len(order)-1]] = true
			if key := fmt.Sprint(next); !seen[key] {
				seen[key], queue = true, append(queue, slices.Clone(next))
			}
		})
		c.m.Steps(source, func(step *rewrite.Step) bool {
			want[c.describe(step.Rule, step.Substitution(), step.Result())] = true
			return true
		})
		require.Equal(c.t, want, got, about)
		directly.Expand(direct.Flatten(source, nil), func(next []petri.Atom, event petri.Event) {
			directOrder = append(directOrder, c.describe(direct.Rule(event), direct.Substitution(event), direct.Term(next)))
		})
		require.Equal(c.t, directOrder, order, about)
		_, holds := query.First(source)
		require.Equal(c.t, holds, matcher.Holds(queue[0]), about)
		if holds {
			c.goals++
		}
		if len(queue[0]) < len(listed.Flatten(source, nil)) {
			c.counted++
		}
	}
}
