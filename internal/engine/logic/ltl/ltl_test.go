package ltl_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/ltltest"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

// A bench is a module that is ready for questions.
type bench struct {
	t      *testing.T
	module *loader.Module
	m      *rewrite.Machine
}

func newBench(t *testing.T, text string) *bench {
	module, err := loadertest.Module(t, text).Including("LTLR-MODEL-CHECKER")
	require.NoError(t, err)
	return &bench{t, module, link.Compile(module.Module).NewMachine(t.Context())}
}

// example reads the modules of an example, and then a further text.
func example(t *testing.T, name, more string) *bench {
	text, err := os.ReadFile("../../../../maude-examples/fairness/" + name + ".maude")
	require.NoError(t, err)
	return newBench(t, string(text)+more)
}

func (b *bench) reduce(text string) (result *term.Term) {
	source := loadertest.Term(b.t, b.module, text)
	require.NoError(b.t, b.m.Guard(func() { result = b.m.Reduce(b.m.Program.Signature.FromIR(source)) }))
	return result
}

func (b *bench) text(t *term.Term) string {
	return printer.NewPrinter(b.module.Module, printer.Options{}).Term(t.IR())
}

type query struct {
	ltl.Query
	Initial *term.Term
}

func (b *bench) query(initial, formula, fairness string) query {
	return query{ltl.Query{Formula: b.reduce(formula), Fairness: b.reduce(fairness)}, b.reduce(initial)}
}

func (b *bench) try(q query, o ltl.Options) (*ltl.Result, error) {
	system, err := petri.NewSystem(b.m, q.Initial, petri.Options{General: o.General, Counted: true})
	require.NoError(b.t, err)
	return ltl.Check(b.m, system, q.Query, o)
}

// check answers a query, and replays the counterexample if there is one.
func (b *bench) check(q query, o ltl.Options) *ltl.Result {
	result, err := b.try(q, o)
	require.NoError(b.t, err)
	if result.Counterexample != nil {
		require.NoError(b.t, b.m.Guard(func() {
			r := newReplay(b.t, b.m, q.Initial, result.Term())
			r.requireViolates(q.Formula)
			r.requireFair(q.Fairness)
		}))
	}
	return result
}

func (b *bench) holds(initial, formula, fairness string) bool {
	return b.check(b.query(initial, formula, fairness), ltl.Options{}).Counterexample == nil
}

// declared checks a formula from start, under the fairness in the metadata.
func (b *bench) declared(initial, formula string) *ltl.Result {
	q := b.query(initial, formula, "noFairness")
	q.RuleFairness = true
	return b.check(q, ltl.Options{Graph: statespace.Options{Workers: 2}})
}

func (b *bench) requireProved(initial, formula string, states, instances int) {
	result := b.declared(initial, formula)
	require.Nil(b.t, result.Counterexample)
	assert.Equal(b.t, states, result.Stats.States)
	assert.Equal(b.t, instances, result.Instances)
}

const eats = "[] ~ deadlock -> <> eating(1)"

func TestPhilosophers(t *testing.T) {
	each := strings.NewReplacer(")", ` : 'I \ I:Nat})`, "(", "({'").Replace
	for seats, states := range map[int]int{2: 17, 3: 75, 4: 321, 6: 5777} {
		b := example(t, "philosophers", fmt.Sprintf("mod M is inc RING-PROPS . eq seats = %d . endm", seats))
		b.requireProved("start", eats, states, 3*seats)
		assert.False(t, b.holds("start", eats, "noFairness"))
		assert.False(t, b.holds("start", eats, each("just(wake) ; just(first) ; just(second)")))
		assert.True(t, b.holds("start", eats, each("just(wake) ; fair(first) ; fair(second)")))
		assert.False(t, b.holds("start", "<> eating(1)", each("just(wake) ; fair(first) ; fair(second)")))
		assert.False(t, b.holds("start", eats, "just({'wake}) ; fair({'first}) ; fair({'second})"))
		if seats <= 4 {
			assert.Equal(t, seats < 4, b.holds("start", eats, each("just(wake) ; fair(first)")))
		}
	}
}

func TestEvolvingPhilosophers(t *testing.T) {
	b := example(t, "evolving", "")
	for _, c := range [][3]int{{1, 17, 4}, {8, 1652, 8}, {16, 8880, 10}, {3, 8931, 10}} {
		start := fmt.Sprintf("start(%d)", c[0])
		b.requireProved(start, eats, c[1], c[2])
		assert.False(t, b.holds(start, eats, "noFairness"))
		assert.False(t, b.holds(start, eats, `just({'wake : 'I \ I:NzNat}) ; just({'grab : 'I \ I:NzNat})`))
	}
	assert.NotNil(t, b.declared("start(8)", "[] (~ deadlock -> <> eating(1))").Counterexample)
}

func TestRetransmission(t *testing.T) {
	b := example(t, "retransmission", "")
	for _, formula := range []string{
		`[] (req -> O (~ req W (sok \/ snok \/ sdnk)))`, `[] (rfst -> (~ req W (rok \/ rnok)))`,
		`[] (req -> (~ sok W rok))`, `[] (req -> (~ rnok W (snok \/ sdnk)))`,
	} {
		b.requireProved("start", formula, 122, 0)
	}
	assert.False(t, b.holds("start", "[] (req -> (~ rok W sok))", "noFairness"))
}

func TestSlidingWindow(t *testing.T) {
	for _, c := range [][4]int{{3, 1, 420, 12}, {3, 2, 1596, 12}, {3, 3, 4095, 12}, {5, 1, 6900, 20}} {
		b := example(t, "window", fmt.Sprintf("mod M is inc WINDOW-PROPS . eq total = %d . eq width = %d . endm", c[0], c[1]))
		b.requireProved("start", "<> success", c[2], c[3])
	}
	b := example(t, "window", "")
	b.requireProved("start", "<> success", 436, 12)
	assert.False(t, b.holds("start", "<> success", "noFairness"))
	assert.False(t, b.holds("start", "<> success", `just({'send : 'P \ P:Name ; 'J \ J:Nat}) ; just({'recv : 'P \ P:Name ; 'J \ J:Nat})`))
	assert.False(t, b.holds("start", "<> success", `just({'send : 'P \ P:Name}) ; fair({'recv : 'P \ P:Name})`))
}

func TestTheOtherCaseStudies(t *testing.T) {
	for _, c := range [][4]string{
		{"client-server", "start", "<> answered(ann)", `just({'ask : 'C \ C:Host}) ; fair({'reply : 'C \ C:Host}) ; fair({'accept : 'C \ C:Host})`},
		{"channel", "start", "<> received('x 'y 'z)", "just : {'send} => False"},
		{"dekker", "start", `progress(0) /\ progress(1)`, "just(moves(I:Nat))"},
		{"dekker", "start", `progress(0) /\ progress(1)`, `just({'run : 'I \ I:Nat})`},
	} {
		b := example(t, c[0], "")
		assert.False(t, b.holds(c[1], c[2], "noFairness"), c)
		assert.True(t, b.holds(c[1], c[2], c[3]), c)
	}
	b := example(t, "positions", "mod M is inc LAMPS . endm")
	for _, start := range []string{"pair(dark, dark)", "pair(pair(dark, dark), pair(dark, dark))"} {
		assert.False(t, b.holds(start, "<> fused", "fair({'on}) ; fair({'off})"))
		assert.True(t, b.holds(start, "<> fused", "fair({C:StateContext | 'on})"))
	}
}

func TestShortCyclesOfHugeSystemsAreFoundEarly(t *testing.T) {
	b := example(t, "philosophers", "mod M is inc RING-PROPS . eq seats = 14 . endm") // some 600 million states
	for _, formula := range []string{eats, `[] ~ (eating(0) /\ eating(7))`, "[] <> eating(13) -> [] <> eating(0)"} {
		result := b.check(b.query("start", formula, "noFairness"), ltl.Options{Graph: statespace.Options{MaxStates: 250_000}})
		assert.NotNil(t, result.Counterexample, formula)
	}
}

func TestTheAnswerDoesNotDependOnTheWorkers(t *testing.T) {
	b := example(t, "philosophers", "mod M is inc RING-PROPS . eq seats = 7 . endm")
	q := b.query("start", eats, `just({'wake : 'I \ I:Nat}) ; fair({'first : 'I \ I:Nat})`)
	one := b.check(q, ltl.Options{})
	require.NotNil(t, one.Counterexample)
	four := b.check(q, ltl.Options{Graph: statespace.Options{Workers: 4}})
	assert.Equal(t, one.Stats, four.Stats)
	assert.Equal(t, b.text(one.Term()), b.text(four.Term()))
}

// randomModule returns two or three processes with random moves, and propositions in each style of equation.
func randomModule(r *rand.Rand) string {
	var rules strings.Builder
	for range 3 + r.IntN(5) {
		form := []string{
			"rl [%c] : at(I, %d) => at(I, %d) .\n",
			"rl [%c] : at(I, %d) turn(J) => at(I, %d) turn(I) .\n",
			"rl [%c] : at(I, %d) turn(I) => at(I, %d) turn(sd(1, I)) .\n",
			"rl [%c] : at(I, %d) at(J, 0) => at(I, %d) at(J, 1) .\n",
		}[r.IntN(4)]
		fmt.Fprintf(&rules, form, 'a'+r.IntN(2), r.IntN(3), r.IntN(3))
	}
	return `load ltlr-checker
		mod RANDOM-PROCESSES is
		  including LTLR-MODEL-CHECKER .
		  op at : Nat Nat -> State .  op turn : Nat -> State .  op __ : State State -> State [assoc comm] .
		  vars I J K : Nat .  var S : State .
		  ` + rules.String() + `
		  ops busy ahead idle : Nat -> Prop .  ops some crowd : -> Prop .  op by : Nat -> Action .
		  eq at(I, s K) S |= busy(I) = true .
		  eq at(I, K) at(J, L:Nat) S |= ahead(I) = K > L:Nat .
		  ceq at(I, K) S |= idle(I) = false if K > 0 .
		  eq at(I, K) S |= idle(I) = true [owise] .
		  eq at(I, K) S |= some = K == 2 .
		  eq at(I, 1) S |= crowd = S |= busy(sd(1, I)) .
		  eq {C:StateContext | L:RuleName : 'I \ I ; T:StateSubstitution} |= by(I) = true .
		endm`
}

func TestFairnessEqualsItsFormula(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 8))
	const start = "at(0, 0) at(1, 0) turn(0)"
	ground := []string{"busy(0)", "ahead(1)", "idle(1)", "some", "crowd", "by(0)", "{'a}", "deadlock", `{'b : 'J \ 1}`, "enabled(by(1))"}
	open := []string{"busy(X:Nat)", "idle(Y:Nat)", "by(X:Nat)", "by(Y:Nat)", `{'a : 'I \ X:Nat ; 'J \ Y:Nat}`, "~ busy(X:Nat)", "enabled({'b})", "{'a}", "some"}
	actions := []string{"by(X:Nat)", `{'a : 'I \ X:Nat}`, `{'b : 'I \ X:Nat ; 'J \ Y:Nat}`, "{'b}"}
	verdicts := map[[2]bool]int{}
	for range 16 {
		b := newBench(t, randomModule(r))
		for range 10 {
			r.Shuffle(len(ground), func(i, j int) { ground[i], ground[j] = ground[j], ground[i] })
			formula := ltltest.Text(ltltest.Random(r, 3, 2), ground)
			formula = []string{"", "[] <> "}[r.IntN(2)] + formula
			conditions, premises := "noFairness", "True"
			for range 1 + r.IntN(2) {
				strength, p, q := r.IntN(2), open[r.IntN(len(open))], open[r.IntN(len(open))]
				if r.IntN(2) == 0 {
					q = actions[r.IntN(len(actions))]
					p = "enabled(" + q + ")"
				}
				if strength == 1 { // each strong instance triples the automaton
					p, q = strings.ReplaceAll(p, "Y:", "X:"), strings.ReplaceAll(q, "Y:", "X:")
				}
				conditions += fmt.Sprintf(" ; %s : %s => %s", []string{"just", "fair"}[strength], p, q)
				premise := fmt.Sprintf(` /\ (%s %s -> [] <> %s)`, []string{"<> []", "[] <>"}[strength], p, q)
				for v := range 9 { // 2 is a value that never occurs
					premises += strings.NewReplacer("X:Nat", fmt.Sprint(v/3), "Y:Nat", fmt.Sprint(v%3)).Replace(premise)
				}
			}
			plain := b.check(b.query(start, premises+" -> "+formula, "noFairness"), ltl.Options{General: true})
			require.Equal(t, plain.Counterexample == nil, b.holds(start, formula, conditions), "%s under %s", formula, conditions)
			require.Equal(t, plain.Counterexample == nil, b.holds(start, premises+" -> "+formula, "noFairness"))
			verdicts[[2]bool{b.holds(start, formula, "noFairness"), plain.Counterexample == nil}]++
		}
	}
	assert.Greater(t, min(verdicts[[2]bool{false, false}], verdicts[[2]bool{false, true}], verdicts[[2]bool{true, true}]), 10, verdicts)
}
