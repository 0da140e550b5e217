package approx

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/formulatest"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
)

// randomSystem returns a finite system: no rule adds to the number of messages or of cells.
// Its operator "blur" forgets the controller's tally, which no rule reads.
func randomSystem(r *rand.Rand) (text, initial string) {
	pick := func(words ...string) string { return words[r.IntN(len(words))] }
	messages := func(n int) (text string) {
		for range n {
			text += pick(" ping", " ping", " pong")
		}
		return text
	}
	var rules strings.Builder
	for i := range 3 + r.IntN(2) {
		taken := r.IntN(3)
		left, right := messages(taken), messages(r.IntN(taken+1))
		for j := range r.IntN(3) {
			left += fmt.Sprintf(" < O%d:Oid : Cell | lit : %s >", j, pick("true", "false"))
			if r.IntN(4) > 0 {
				right += fmt.Sprintf(" < O%d:Oid : Cell | lit : %s >", j, pick("true", "false"))
			}
		}
		from, to := "hub", "hub"
		if strings.Contains(right, "O0") && r.IntN(3) == 0 {
			from, to = pick("hub", "O0:Oid"), pick("hub", "O0:Oid")
		} else if r.IntN(2) == 0 {
			from, to = "P:Oid", pick("P:Oid", "hub")
		}
		fmt.Fprintf(&rules, "  rl [%s] : < hub : Hub | lit : %s, peer : %s, tally : T:Bool >%s => < hub : Hub | lit : %s, peer : %s, tally : not T:Bool >%s .\n",
			"ab"[i%2:][:1], pick("true", "false", "B:Bool"), from, left, pick("true", "false"), to, right)
	}
	initial = "< hub : Hub | lit : true, peer : hub, tally : true >" + messages(2+r.IntN(3))
	for i := range 2 + r.IntN(3) {
		initial += fmt.Sprintf(" < c%d : Cell | lit : %s >", i, pick("true", "true", "false"))
	}
	return `mod R is
  including CONFIGURATION .
  ops Hub Cell : -> Cid .  ops hub c0 c1 c2 c3 : -> Oid .  ops ping pong : -> Msg .
  ops (lit :_) (tally :_) : Bool -> Attribute [gather (&)] .  op peer :_ : Oid -> Attribute .
  op blur : Configuration -> Configuration .  op near : Configuration Configuration -> Bool .
  eq blur(< hub : Hub | tally : T:Bool, A:AttributeSet > C:Configuration) = < hub : Hub | tally : true, A:AttributeSet > C:Configuration .
  eq near(C:Configuration, D:Configuration) = blur(C:Configuration) == blur(D:Configuration) .
` + rules.String() + "endm", initial
}

func TestNoVerdictContradictsTheExactOne(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	g := formulatest.Generator{Rand: r, Labels: []string{"a", "b"}, Sets: true, Classes: []formulatest.Class{
		{Name: "Msg", Atoms: []string{"$ = ping", "$ is {pong}"}},
		{Name: "Cell", Atoms: []string{"lit($) = true", "peer(hub) = $", "{lit($) and lit(hub)}", "tally(hub) = lit($)"}},
	}}
	asked, decided := map[Method]int{}, map[Method]int{}
	for round := range 24 {
		text, initial := randomSystem(r)
		spec := counterparttest.New(t, text, initial)
		var formulas []string
		for range 25 {
			formulas = append(formulas, g.Closed(4))
		}
		p := newProblem(t, spec, statespace.Options{}, formulas...)
		p.Logic = mucalc.Options{Semantics2010: round%4 == 3}
		exact, err := mucalc.Check(t.Context(), spec.Start(statespace.Options{}), p.Formulas, p.Logic)
		require.NoError(t, err)
		for _, request := range []Request{fusing("Msg", r.IntN(3)), fusing("Cell", r.IntN(3)), {Operator, "blur", 0}, {Fold, "near", 0}} {
			// What the user's operators are tested on must be the whole model, or their verdicts are only assumed.
			p.Limits = (statespace.Options{})
			if request.Method == Fuse && r.IntN(3) == 0 {
				p.Limits.MaxStates = 1 + r.IntN(20)
			}
			o, err := Check(p, []Request{request})
			require.NoError(t, err, "%s\n%s\n%s", request, text, initial)
			for i, a := range o.Answers {
				if a.Verdict != mucalc.Unknown {
					require.Equal(t, exact[i].Verdict, a.Verdict, "%s\n%s\n%s\n%s", request, text, initial, formulas[i])
				}
				asked[request.Method]++
				if len(a.DecidedBy) == 1 && a.DecidedBy[0] == request.String() {
					decided[request.Method]++
				}
			}
		}
	}
	for method, n := range asked {
		require.Greater(t, 2*decided[method], n, "the over-approximation alone decides too little")
	}
}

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
