package approx

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/formulatest"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/ir"
)

// cases returns a test's share of LEWIS_CASES, the number of pairs of a random system and a formula to try.
func cases(t *testing.T, percent int) int {
	return randomtest.Cases(t, 6000) * percent / 100
}

// A chooser picks parts of a specification.
type chooser struct{ *rand.Rand }

func (c chooser) pick(words ...string) string { return words[c.IntN(len(words))] }

// rarely returns one of the words once in n times, and else nothing.
func (c chooser) rarely(n int, words ...string) string {
	if c.IntN(n) > 0 {
		return ""
	}
	return c.pick(words...)
}

// A sample is a random system, with what to ask about it.
type sample struct {
	text, initial string
	classes       []formulatest.Class
	closed        []string // atoms without variables
	requests      []Request
	limit         int // of the approximation's worlds, and of those on which it is tested
}

const (
	formulasPerSystem = 60
	exactWorlds       = 250
)

// A tally counts pairs of a formula and an approximation.
type tally struct{ asked, decided, systems, refused, excused int }

// compare holds the approximations of random systems against their exact models, in a share of the cases.
func compare(t *testing.T, percent int, generate func(chooser) sample) {
	var sum tally
	for round := 0; round*formulasPerSystem < cases(t, percent); round++ {
		c := chooser{rand.New(rand.NewPCG(uint64(round), 1))}
		generate(c).compare(t, c, round, &sum)
	}
	t.Logf("%+v", sum)
	assert.Greater(t, 4*sum.decided, sum.asked, "the over-approximations alone decide too little")
	assert.Less(t, sum.decided, sum.asked, "nothing was approximated")
}

func (s sample) formulas(c chooser) (texts []string) {
	g := formulatest.Generator{Rand: c.Rand, Labels: []string{"a", "b"}, Sets: c.IntN(4) == 0, Classes: s.classes}
	for range formulasPerSystem {
		atom := func() string { return c.rarely(2, "not ") + c.pick(s.closed...) }
		class := s.classes[c.IntN(len(s.classes))]
		var text string
		switch c.IntN(6) {
		case 0, 1:
			text = c.pick("AG ", "AG ", "AF ", "AG AF ", "AG [a] ", "AG [] ") + atom()
		case 2:
			text = fmt.Sprintf("AG (%s or %s %s)", atom(), c.pick("", "AG", "AF", "[b]"), atom())
		case 3:
			text = fmt.Sprintf("AG %s x:%s . %s %s %s", c.pick("forall", "exists"), class.Name, c.pick("", "AG", "AF", "[]"), c.rarely(2, "not"),
				strings.ReplaceAll(c.pick(append([]string{"present($)"}, class.Atoms...)...), "$", "x"))
		default:
			text = c.pick("", "AG ", "EF ") + g.Closed(3)
		}
		texts = append(texts, text)
	}
	return texts
}

// pathFormulas returns some formulas about runs, which the semantics of 2010 does not allow.
func (s sample) pathFormulas(c chooser) (texts []string) {
	for range formulasPerSystem / 5 {
		class := s.classes[c.IntN(len(s.classes))]
		text := c.pick("always #", "eventually #", "always (# -> eventually #)", "always (# -> next #)", "# until #",
			"always (# -> once #)", "always eventually # -> always eventually #", "eventually always #", "always (previously # -> #)")
		for strings.Contains(text, "#") {
			own := strings.ReplaceAll(c.pick(append([]string{"present($)"}, class.Atoms...)...), "$", "x")
			text = strings.Replace(text, "#", c.rarely(2, "not ")+"("+c.pick(own, c.pick(s.closed...))+")", 1)
		}
		texts = append(texts, fmt.Sprintf("%s%s x:%s . %s(%s)", c.pick("", "AG "), c.pick("forall", "exists"), class.Name, c.pick("A", "A", "E"), text))
	}
	return texts
}

func (s sample) compare(t *testing.T, c chooser, round int, sum *tally) {
	defer func() {
		if t.Failed() {
			t.Fatalf("round %d, from %s, with a limit of %d:\n%s", round, s.initial, s.limit, s.text)
		}
	}()
	spec := counterparttest.New(t, s.text, s.initial)
	p := newProblem(t, spec, statespace.Options{MaxStates: s.limit, Workers: 1})
	p.Formulas = parse(t, spec, s.formulas(c)...)
	p.Logic = mucalc.Options{Semantics2010: c.IntN(5) == 0}
	if !p.Logic.Semantics2010 {
		p.Formulas = append(p.Formulas, parse(t, spec, s.pathFormulas(chooser{rand.New(rand.NewPCG(uint64(round), 2))})...)...)
	}
	var elements counterpart.Options
	for _, class := range s.classes {
		asked, err := counterpart.ClassNamed(spec.Module.Module, class.Name, ir.Position{})
		require.NoError(t, err)
		elements.Asked = append(elements.Asked, asked)
	}
	readWith(t, spec, elements)
	whole := statespace.Options{MaxStates: exactWorlds, Workers: 1}
	exact := spec.Start(whole)
	for err := exact.Complete(t.Context()); err != nil && !limit.Is(err); err = exact.Complete(t.Context()) {
		require.True(t, revise(t, spec, &elements, err), err)
		exact = spec.Start(whole)
	}
	p.System = spec.System
	truths := make([]*mucalc.Result, len(p.Formulas))
	for _, request := range s.requests {
		sum.systems++
		sum.asked += len(p.Formulas)
		a, results, err := approximate(t, p, request)
		_, isRefused := errors.AsType[refusal](err)
		_, isRevised := errors.AsType[*counterpart.Revision](err) // for a state that only the approximation has
		if isRefused || isRevised || isNoSimulation(err) || err == nil && a.distrust != nil {
			sum.refused++
			continue
		}
		require.NoError(t, err, request)
		for i, r := range results {
			if r.Verdict == mucalc.Unknown {
				continue
			}
			sum.decided++
			if truths[i] == nil {
				truths[i], err = mucalc.Evaluate(t.Context(), exact, p.Formulas[i], p.Logic)
				require.NoError(t, err)
			}
			if truth := truths[i].Verdict; truth != mucalc.Unknown && truth != r.Verdict {
				// The only excuse is a false assumption, about a rule that a note names.
				p.Limits = whole
				_, err := p.build(t.Context(), request)
				require.True(t, len(a.notes) > 1 && isNoSimulation(err), "%s says %s of %s", request, r.Verdict, p.Formulas[i].Text)
				p.Limits.MaxStates = s.limit
				sum.excused++
				break
			}
		}
	}
}

// parse reads formulas that may range over the members of soups.
func parse(t *testing.T, spec *counterparttest.Spec, texts ...string) (formulas []*formula.Formula) {
	parser := formula.NewParser(spec.Module.Module, spec.Module.Parser)
	parser.Over(spec.Net.Term(spec.Initial).Sort().Kind)
	for _, text := range texts {
		f, err := parser.Formula("formula", text)
		require.NoError(t, err, text)
		formulas = append(formulas, f)
	}
	return formulas
}

// readWith gives a specification's system the elements that the options ask for.
func readWith(t *testing.T, spec *counterparttest.Spec, o counterpart.Options) {
	var err error
	spec.System, err = counterpart.Plain(spec.Program.NewMachine(t.Context()), spec.Net.Term(spec.Initial), o)
	require.NoError(t, err)
}

// revise does what a search asks for that has refuted an inference, and reports whether err is such a request.
func revise(t *testing.T, spec *counterparttest.Spec, o *counterpart.Options, err error) bool {
	revision, ok := errors.AsType[*counterpart.Revision](err)
	if ok {
		*o = revision.Apply(*o)
		readWith(t, spec, *o)
	}
	return ok
}

func isNoSimulation(err error) bool {
	return err != nil && strings.Contains(err.Error(), "is not a simulation")
}

// approximate returns the verdicts of one over-approximation alone.
func approximate(t *testing.T, p Problem, request Request) (*abstraction, []*mucalc.Result, error) {
	a, err := p.build(t.Context(), request)
	if err != nil || a.distrust != nil {
		return a, nil, err
	}
	options := p.Logic
	options.Abstraction, options.Prepare = a.types, a.prepare
	results, err := mucalc.Check(t.Context(), a.model, p.Formulas, options)
	if limit.Is(err) {
		err = nil
	}
	return a, results, a.explain(err)
}

func TestFusionNeverContradicts(t *testing.T)          { compare(t, 45, randomPools) }
func TestUserAbstractionsNeverContradict(t *testing.T) { compare(t, 55, randomCounters) }

// Here named elements are made, turned round and deleted, and merging their ends merges their blocks.
const graphs = `load counterpart
mod GRAPHS is
  protecting CT-MODEL-SORTS .
  sorts Edge Node Fuel .  subsorts Edge Node Fuel < Element .
  ops Edge Node Fuel : -> Cid [ctor] .
  op e : Nat -> Edge [ctor] .  ops u v : -> Node [ctor] .  op f : Nat -> Fuel [ctor] .
  ops s:_ t:_ : Map{NaryArgument,Element} -> Operation [ctor] .
  vars S T : Map{NaryArgument,Element} .  var I : Nat .  var E : Edge .
  eq minId-2CompactAndAllocate(Edge) = e(0) .
  eq successor-2CompactAndAllocate(e(I)) = e(I + 1) .
  rl [a] : f(s I) u s: S t: T => {u |~> u}(f(I) u new(Edge, 0) s: (S, {new(Edge, 0)} |-> u) t: (T, {new(Edge, 0)} |-> u)) .
  rl [b] : E v t: (T, {E} |-> u) => {E |~> E, v |~> v}(E v t: (T, {E} |-> v)) .
  rl [b] : E u t: (T, {E} |-> v) => {u |~> u}(u t: T) .
  rl [a] : f(0) u v => {u |~> u, v |~> u}(u) .
endm`

func TestFusionOfAnAlgebraNeverContradicts(t *testing.T) {
	const initial = "f(4) u v s: empty t: empty"
	spec := counterparttest.New(t, graphs, initial)
	useDialect(t, spec, initial)
	g := formulatest.Generator{Rand: rand.New(rand.NewPCG(5, 6)), Labels: []string{"a", "b"}, Sets: true, Classes: []formulatest.Class{
		{Name: "Edge", Atoms: []string{"t($) = v", "s($) = t($)"}},
	}}
	var formulas []string
	for i := range 150 {
		formulas = append(formulas, []string{"AG ", "AF ", "EF ", "EG "}[i%4]+g.Closed(4))
	}
	p := newProblem(t, spec, statespace.Options{}, formulas...)
	exact, err := mucalc.Check(t.Context(), spec.Start(statespace.Options{}), p.Formulas, mucalc.Options{})
	require.NoError(t, err)
	for keep := range 3 {
		a, err := p.build(t.Context(), fusing("Edge", keep))
		require.NoError(t, err)
		results, err := mucalc.Check(t.Context(), a.model, p.Formulas, mucalc.Options{Abstraction: a.types})
		require.NoError(t, err)
		decided := 0
		for i, r := range results {
			if r.Verdict != mucalc.Unknown {
				require.Equal(t, exact[i].Verdict, r.Verdict, "K = %d: %s", keep, formulas[i])
				decided++
			}
		}
		require.Greater(t, 2*decided, len(formulas))
		require.Less(t, decided, len(formulas), "nothing was fused")
	}
}
