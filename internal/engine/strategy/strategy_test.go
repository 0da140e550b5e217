package strategy_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/descent"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/internal/engine/strategy/strategytest"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

type fixture struct {
	testing.TB
	module  *loader.Module
	machine *rewrite.Machine
	printer *printer.Printer
	limits  statespace.Options
}

func newFixture(t testing.TB, text string) *fixture {
	m := loadertest.Module(t, text)
	return &fixture{TB: t, module: m, machine: link.Compile(m.Module).NewMachine(t.Context()), printer: printer.NewPrinter(m.Module, printer.Options{})}
}

func (f *fixture) parse(subject, text string) (*term.Term, *ir.Strategy) {
	s, err := f.module.Strategy("strategy", text, ir.Position{})
	require.NoError(f, err, text)
	return f.machine.Program.Signature.FromIR(loadertest.Term(f, f.module, subject)), s
}

func (f *fixture) start(subject, text string, order strategy.Order) *strategy.Results {
	t, s := f.parse(subject, text)
	results, err := strategy.New(&descent.Runner{Machine: f.machine, Limits: f.limits}).Prepare(s).Start(t, order)
	require.NoError(f, err)
	return results
}

func (f *fixture) drain(results *strategy.Results) (texts []string, err error) {
	for {
		t, err := results.Next()
		if t == nil {
			return texts, err
		}
		texts = append(texts, f.printer.Term(t.IR()))
	}
}

func (f *fixture) results(subject, text string, order strategy.Order) []string {
	texts, err := f.drain(f.start(subject, text, order))
	require.NoError(f, err, text)
	return texts
}

// The expected orders are those of Maude 3.5.1.
func TestResultsComeInMaudesOrder(t *testing.T) {
	f := newFixture(t, strategytest.Module)
	for _, c := range []struct {
		subject, strategy string
		fair, depthFirst  []string
	}{
		{"a", "ab ; bd | ac | idle", []string{"a", "c", "d"}, []string{"d", "c", "a"}},
		{"a", "one(ab ; bd | ac)", []string{"c"}, []string{"d"}},
		{"f(f(a, b), a)", "ab", []string{"f(f(a, b), b)", "f(f(b, b), a)"}, []string{"f(f(a, b), b)", "f(f(b, b), a)"}},
		{
			"a", "top(all) | x ; ce",
			[]string{"b", "c", "e", "d"},
			[]string{"b", "c", "e", "d"},
		},
		{
			"f(a, c)", "all | ce ; idle",
			[]string{"f(b, c)", "f(c, c)", "f(e, c)", "f(a, e)", "f(d, c)"},
			[]string{"f(b, c)", "f(c, c)", "f(e, c)", "f(d, c)", "f(a, e)"},
		},
		{"a", "(ab | bd | top(x) ; match a) !", nil, nil},
		{"ice(a)", "ab | matchrew ice(X) by X using ac", []string{"ice(c)"}, []string{"ice(c)"}},
		{"e", "set | set[X <- a] ; times(1)", []string{"e", "d"}, []string{"e", "d"}},
		{"f(a, b)", "left | left{ab ; bd}", []string{"f(d, b)"}, []string{"f(d, b)"}},
	} {
		assert.Equal(t, c.fair, f.results(c.subject, c.strategy, strategy.Fair), c.strategy)
		assert.Equal(t, c.depthFirst, f.results(c.subject, c.strategy, strategy.DepthFirst), c.strategy)
	}
}

func TestEveryOrderAndTheAutomatonGiveTheSameSet(t *testing.T) {
	f, tuned := newFixture(t, strategytest.Module), 0
	for seed := range uint64(400) {
		subject, text := strategytest.Regular.Case(seed)
		want := f.results(subject, text, strategy.Fair)
		assert.ElementsMatch(t, want, f.results(subject, text, strategy.DepthFirst), "%s using %s", subject, text)

		f.limits.Workers = 1 + int(seed%3)
		results := f.start(subject, text, strategy.Any)
		results.TuneAfter(1 + int(seed%2*10))
		got, err := f.drain(results)
		require.NoError(t, err)
		assert.ElementsMatch(t, want, got, "%s using %s", subject, text)
		if results.IsTuned() {
			tuned++
		}
	}
	assert.Greater(t, tuned, 130)
}

// ends returns the terms of the states in which a run ends.
func (f *fixture) ends(s statespace.System) (texts []string, err error) {
	g := statespace.Explore(f.Context(), f.machine.Program, s, statespace.Options{Edges: true})
	if err := g.Complete(f.Context()); err != nil {
		return nil, err
	}
	for id := range statespace.ID(g.Len()) {
		if len(g.Edges(id)) == 0 {
			texts = append(texts, f.printer.Term(s.Term(g.State(id, nil)).IR()))
		}
	}
	slices.Sort(texts)
	return slices.Compact(texts), nil
}

func TestRunsEndInJustTheResults(t *testing.T) {
	f, withResults := newFixture(t, strategytest.Module), 0
	for seed := range uint64(400) {
		subject, text := strategytest.Whole.Case(seed)
		want := f.results(subject, text, strategy.Lenient)
		start, s := f.parse(subject, text)
		opaque := [][]string{nil, {"loop", "times"}}[seed/2%2]
		system, err := strategy.NewControl(s, start.Symbol().Kind, opaque, seed%2 == 0).System(f.machine, start, 0)
		if errors.Is(err, strategy.ErrNoRun) {
			assert.Empty(t, want, "%s using %s", subject, text)
			continue
		}
		require.NoError(t, err)
		ends, err := f.ends(system)
		require.NoError(t, err)
		assert.ElementsMatch(t, want, ends, "%s using %s", subject, text)
		withResults += min(len(want), 1)
	}
	assert.Greater(t, withResults, 200)
}

// Whatever one(S) keeps under either command, an exact system has that run too, or is refused.
func TestExactSystemsHaveTheRunsOfEachChoice(t *testing.T) {
	f, refused, withChoice := newFixture(t, strategytest.Module), 0, 0
	for seed := range uint64(1500) {
		subject, text := strategytest.Choosing.Case(seed)
		start, s := f.parse(subject, text)
		control := strategy.NewControl(s, start.Symbol().Kind, nil, false)
		control.IsExact = true
		var ends []string
		system, err := control.System(f.machine, start, 0)
		if err == nil {
			ends, err = f.ends(system)
		}
		if err != nil && !errors.Is(err, strategy.ErrNoRun) {
			require.ErrorContains(t, err, "several results")
			refused++
			continue
		}
		fair := f.results(subject, text, strategy.Fair)
		assert.Subset(t, ends, slices.Concat(fair, f.results(subject, text, strategy.DepthFirst)), "%s using %s", subject, text)
		if len(fair) < len(ends) {
			withChoice++
		}
	}
	assert.Greater(t, refused, 30)
	assert.Greater(t, withChoice, 2*refused)
}

const counter = `smod COUNTER is
  protecting NAT .
  sort S .  op n : Nat -> S [ctor] .  var N : Nat .
  rl [inc] : n(N) => n(s N) .
  strats forever nested trying @ S .  strats idling same : Nat @ S .
  sd forever := inc ; forever .
  sd nested := nested ; inc .
  sd trying := try(trying) | try(idle ; trying) .
  sd idling(N) := idling(s N) .
  sd same(N) := idle | same(N) .
endsm`

func TestEndlessStrategiesEndAtALimit(t *testing.T) {
	f := newFixture(t, counter)
	f.limits.MaxStates = 20
	for _, text := range []string{"forever", "inc !", "not(forever)", "idling(0)", "nested"} {
		_, err := f.drain(f.start("n(0)", text, strategy.Any))
		assert.ErrorIs(t, err, limit.Worlds, text)

		start, s := f.parse("n(0)", text)
		_, err = strategy.NewControl(s, start.Symbol().Kind, nil, false).System(f.machine, start, 5)
		assert.ErrorIs(t, err, limit.Worlds, text)
	}
	_, err := f.drain(f.start("n(0)", "trying", strategy.Any))
	assert.ErrorIs(t, err, limit.Worlds)
	start, s := f.parse("n(0)", "trying")
	opaque := strategy.NewControl(s, start.Symbol().Kind, []string{"trying"}, false)
	_, err = opaque.System(f.machine, start, 1000)
	assert.ErrorIs(t, err, limit.Worlds)
	opaque.IsBounded = true
	_, err = opaque.System(f.machine, start, 0)
	assert.ErrorIs(t, err, limit.Depth)

	assert.Equal(t, []string{"n(0)"}, f.results("n(0)", "same(1)", strategy.Fair), "a tail call with arguments closes its cycle")

	f.limits = statespace.Options{MaxDepth: new(2)}
	found, err := f.drain(f.start("n(0)", "inc *", strategy.Any))
	assert.Equal(t, []string{"n(0)", "n(1)", "n(2)"}, found)
	assert.ErrorIs(t, err, limit.Depth)
}

// FuzzStrategy also holds that what parses is printed so that it parses back.
func FuzzStrategy(f *testing.F) {
	m := loadertest.Module(f, strategytest.Module)
	exact := printer.NewPrinter(m.Module, printer.Options{Unambiguous: true})
	for seed := range uint64(200) {
		_, text := strategytest.Whole.Case(seed)
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := m.Strategy("strategy", text, ir.Position{})
		if err != nil {
			return
		}
		back, err := m.Strategy("printed", exact.Strategy(s), ir.Position{})
		require.NoError(t, err, exact.Strategy(s))
		assert.Equal(t, exact.Strategy(s), exact.Strategy(back))
	})
}

func TestATestThatChecksAModelSeesAllTheRules(t *testing.T) {
	f := newFixture(t, `load model-checker
mod M is including MODEL-CHECKER .
  ops a b c : -> State .  op last : -> Prop .
  eq X:State |= last = X:State == c .
  rl [ab] : a => b .  rl [bc] : b => c .
endm`)
	results := f.start("a", "ab ; match X:State s.t. modelCheck(X:State, <> last) = true", strategy.Any)
	results.TuneAfter(1)
	got, err := f.drain(results)
	require.NoError(t, err)
	assert.Equal(t, []string{"b"}, got)
}
