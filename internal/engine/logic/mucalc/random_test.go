package mucalc_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/formulatest"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/ir"
)

const vocabulary = `mod V is
  including CONFIGURATION .
  ops Node Edge : -> Cid .
  ops o0 o1 o2 : -> Oid .
  op lit :_ : Bool -> Attribute .
  op peer :_ : Oid -> Attribute .
  ops ping pong : -> Msg .
  rl [a] : ping => pong .
  rl [b] : pong => ping .
endm`

// A table is a model that is written out: its maps rename, merge and delete at random.
type table struct {
	program *rewrite.Program
	worlds  [][]counterpart.ElementGroup
	steps   [][]tableStep
}

type tableStep struct {
	to   int
	rule *ir.Statement
	m    counterpart.Map
}

func (t *table) Expand(state []counterpart.Atom, emit func([]counterpart.Atom, *ir.Statement, counterpart.Map)) {
	for _, s := range t.steps[state[0]] {
		emit([]counterpart.Atom{counterpart.Atom(s.to)}, s.rule, s.m)
	}
}

func (t *table) Elements(state []counterpart.Atom, into []counterpart.ElementGroup) []counterpart.ElementGroup {
	return append(into, t.worlds[state[0]]...)
}

func (t *table) Width(atom counterpart.Atom) int { return len(t.worlds[atom]) }

func (t *table) Term(state []counterpart.Atom) *term.Term {
	return t.program.Signature.Variable(ir.Variable{Name: fmt.Sprint("w", state[0]), Sort: t.program.Module.Sort("Configuration")})
}

func (t *table) build(test *testing.T, o statespace.Options) *counterpart.Model {
	system := counterpart.System{Program: t.program, Initial: []counterpart.Atom{0}, Semantics: func(*rewrite.Machine) counterpart.Semantics { return t }}
	m, err := counterpart.New(test.Context(), system, o)
	require.NoError(test, err)
	if err := m.Complete(test.Context()); !limit.Is(err) {
		require.NoError(test, err)
	}
	return m
}

// A fixture makes random models and formulas.
type fixture struct {
	*testing.T
	formulatest.Generator
	module  *loader.Module
	program *rewrite.Program
	terms   map[string]*term.Term
}

func newFixture(t *testing.T, seed uint64) *fixture {
	m := loadertest.Module(t, vocabulary)
	return &fixture{t, formulatest.Generator{
		Rand: rand.New(rand.NewPCG(seed, 0)), Labels: []string{"a", "b"}, Sets: true,
		Classes: []formulatest.Class{
			{Name: "Node", Atoms: []string{"lit($) = true", "peer($) = $", "present(peer($))", "lit(peer($)) = lit($)", "$ = o1"}},
			{Name: "Object", Atoms: []string{"lit($) = false", "peer($) = o0"}},
			{Name: "Msg", Atoms: []string{"$ = ping"}},
		},
	}, m, link.Compile(m.Module), map[string]*term.Term{}}
}

func (f *fixture) term(text string) *term.Term {
	if f.terms[text] == nil {
		f.terms[text] = f.program.Signature.FromIR(loadertest.Term(f, f.module, text))
	}
	return f.terms[text]
}

func (f *fixture) parse(text string) *formula.Formula {
	parsed, err := formula.NewParser(f.module.Module, f.module.Parser).Formula("test", text)
	require.NoError(f, err, text)
	return parsed
}

func (f *fixture) world() (groups []counterpart.ElementGroup) {
	for _, name := range f.Perm(3)[:f.IntN(3)] {
		attributes := []string{"none", "lit : true", "lit : false, peer : o0", "lit : true, peer : o1", "peer : o2"}[f.IntN(5)]
		class := []string{"Node", "Node", "Edge"}[f.IntN(3)]
		groups = append(groups, counterpart.ElementGroup{Element: counterpart.NewObject(f.term(fmt.Sprintf("< o%d : %s | %s >", name, class, attributes))), Count: 1})
	}
	for i, count := range []int{[]int{0, 1, 2, 2, 3, 4}[f.IntN(6)], f.IntN(4) / 3} {
		if message := f.term([]string{"ping", "pong"}[i]); count > 0 {
			groups = append(groups, counterpart.ElementGroup{Element: &counterpart.Element{Term: message, Name: message, Anonymous: true}, Count: count})
		}
	}
	return groups
}

func (f *fixture) table() *table {
	t := &table{program: f.program}
	for range 2 + f.IntN(4) {
		t.worlds = append(t.worlds, f.world())
	}
	for w, from := range t.worlds {
		var steps []tableStep
		for range max(f.IntN(4), 1-w) {
			s := tableStep{to: f.IntN(len(t.worlds)), rule: f.module.Rules[f.IntN(2)]}
			to := t.worlds[s.to]
			for _, group := range from {
				image := slices.IndexFunc(to, func(other counterpart.ElementGroup) bool { return other.Name == group.Name })
				if !group.Anonymous {
					image = f.IntN(len(to)+1) - 1
					if image >= 0 && to[image].Anonymous {
						image = counterpart.Deleted
					}
				}
				s.m = append(s.m, int32(image))
			}
			steps = append(steps, s)
		}
		t.steps = append(t.steps, steps)
	}
	return t
}

func (f *fixture) evaluate(m *counterpart.Model, parsed *formula.Formula, o mucalc.Options) *mucalc.Result {
	r, err := mucalc.Evaluate(f.Context(), m, parsed, o)
	require.NoError(f, err, parsed.Text)
	return r
}

func describe(pairs func(func(mucalc.Pair) bool)) (texts []string) {
	for p := range pairs {
		text := fmt.Sprint(p.World)
		for _, values := range p.Values {
			for _, v := range values {
				text += fmt.Sprintf(" %p#%d", v.Element, v.Copy)
			}
		}
		texts = append(texts, text)
	}
	return texts
}

func TestAgreesWithTheDefinitions(t *testing.T) {
	f := newFixture(t, 1)
	mixed := 0
	for round := range 800 {
		m, text := f.table().build(t, statespace.Options{}), f.Closed(4)
		if round%3 == 0 {
			text = f.Query(3)
		}
		parsed, o := f.parse(text), mucalc.Options{Pairs: true, Semantics2010: round%4 == 1}
		want := referencePairs(m, parsed, o.Semantics2010)
		got := f.evaluate(m, parsed, o)
		require.ElementsMatch(t, want, describe(got.Satisfying()), "round %d: %s", round, text)
		require.Len(t, want, got.Pairs)
		o.Pairs = false
		if got.Verdict != mucalc.Open {
			require.Equal(t, slices.Contains(want, "0"), f.evaluate(m, parsed, o).Verdict == mucalc.True, "round %d: %s", round, text)
			if 0 < len(want) && len(want) < m.Len() {
				mixed++
			}
		}
	}
	require.Greater(t, mixed, 50, "too few formulas tell worlds apart")
}

func TestTruncationNeverContradicts(t *testing.T) {
	f := newFixture(t, 2)
	decided, undecided := 0, 0
	for round := range 800 {
		worlds, parsed, o := f.table(), f.parse(f.Query(4)), mucalc.Options{Pairs: true, Semantics2010: round%4 == 1}
		limits := statespace.Options{MaxStates: 1 + f.IntN(3)}
		if round%2 == 0 {
			parsed, limits = f.parse(f.Closed(4)), statespace.Options{MaxDepth: new(f.IntN(3))}
		}
		part := worlds.build(t, limits)
		exact, approximate := f.evaluate(worlds.build(t, statespace.Options{}), parsed, o), f.evaluate(part, parsed, o)
		truth, known := describe(exact.Satisfying()), describe(approximate.Satisfying())
		require.Subset(t, truth, known, "round %d: %s", round, parsed.Text)
		inPart := func(yield func(mucalc.Pair) bool) {
			exact.Satisfying()(func(p mucalc.Pair) bool { return p.World >= part.Len() || yield(p) })
		}
		require.Subset(t, append(known, describe(approximate.Unsettled())...), describe(inPart), "round %d: %s", round, parsed.Text)
		if approximate.Verdict == mucalc.Unknown {
			require.NotNil(t, approximate.Undecided)
			undecided++
			continue
		}
		require.Equal(t, exact.Verdict, approximate.Verdict)
		if !part.IsComplete() && exact.Verdict != mucalc.Open {
			decided++
		}
	}
	require.Greater(t, decided, 50)
	require.Greater(t, undecided, 25)
}

// A trace must be a run, and what it concludes of its last state must be so.
func TestExplanationsAreGroups(t *testing.T) {
	f := newFixture(t, 3)
	finite, loops := 0, 0
	for round := range 800 {
		worlds := f.table()
		m, parsed := worlds.build(t, statespace.Options{MaxStates: 3 + f.IntN(6)}), f.parse(f.Closed(4))
		r := f.evaluate(m, parsed, mucalc.Options{Counterexample: true, Witness: true, Semantics2010: round%4 == 1})
		require.NoError(t, r.Unexplained, parsed.Text)
		e := r.Explanation
		if e == nil {
			continue
		}
		worldOf := func(moment counterpart.Moment) int {
			v, _ := moment.Term.Variable()
			return int(v.Name[1] - '0')
		}
		require.Zero(t, worldOf(e.Moments[0]))
		for i, moment := range e.Moments[1:] {
			steps := worlds.steps[worldOf(e.Moments[i])]
			isTaken := func(s tableStep) bool {
				return s.to == worldOf(moment) && s.rule == moment.Rule && slices.Equal(s.m, moment.Map)
			}
			require.True(t, slices.ContainsFunc(steps, isTaken) || len(steps) == 0 && moment.Rule == nil, parsed.Text)
		}
		last := e.Moments[len(e.Moments)-1]
		if e.Loop >= 0 {
			require.Equal(t, worldOf(e.Moments[e.Loop]), worldOf(last), parsed.Text)
			loops++
		} else if e.Conclusion != nil && len(e.Conclusion.Free()) == 0 && round%4 != 1 {
			there, err := counterpart.New(t.Context(), counterpart.System{Program: m.Program, Semantics: m.Semantics, Initial: []counterpart.Atom{counterpart.Atom(worldOf(last))}}, statespace.Options{})
			require.NoError(t, err)
			require.NoError(t, there.Complete(t.Context()))
			require.Equal(t, e.Value, f.evaluate(there, e.Conclusion, mucalc.Options{}).Verdict == mucalc.True, parsed.Text)
			finite++
		}
	}
	require.Greater(t, finite, 50)
	require.Greater(t, loops, 20)
}
