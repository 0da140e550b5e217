package soundness_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
)

const foldFrame = `mod FOLD is including CONFIGURATION .
  sorts Group NeGroup . subsorts Oid < NeGroup < Group .
  op nobody : -> Group [ctor] .
  op _;_ : Group Group -> Group [ctor assoc comm %s] .  op _;_ : NeGroup Group -> NeGroup [ctor ditto] .
  ops a b c : -> Oid [ctor] .  op aide : Oid -> Oid [ctor] .  op box : Group -> Oid [ctor] .
  op all : Group -> Msg [ctor] .  ops f g : Group Group -> Group .  op has : Oid Group -> Bool .
  vars P Q : Oid . vars G H : Group . vars S T : NeGroup .
  eq has(P, P ; G) = true . eq has(P, P) = true . eq has(P, G) = false [owise] .
  eq g(G, H) = H ; G .
  op partly : Oid Group -> Bool .  ceq partly(P, G) = true if has(P, G) .  eq partly(aide(P), G) = false .
  %s
  eq f(G, H) = H [owise] .
  rl all(G) all(H) => all(f(G, H)) .
endm`

// randomFold returns equations for f that end, since each recursive call is on a smaller multiset.
func randomFold(r *rand.Rand) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	var equations []string
	for range 1 + r.IntN(3) {
		pattern := pick("P ; G", "P ; G", "P ; G", "aide(P) ; G", "P ; P ; G", "P ; aide(P) ; G", "P ; Q ; G", "P ; S", "P", "aide(P)", "P ; Q")
		rest, other := "nobody", pick("H", "H", "H", "H", "nobody", "P ; H")
		if last := pattern[len(pattern)-1:]; last == "G" || last == "S" {
			rest = last
		}
		kept := strings.TrimPrefix(other, "P ; ")
		leaf := func() string { return pick("P", "P", "aide(P)", "nobody", kept, "box("+pick(rest, kept)+")") }
		test := func() string {
			return pick("has(P, "+kept+")", "has(P, "+kept+")", "has(aide(P), "+rest+")", rest+" == nobody", "P == "+kept, "partly(P, "+kept+")", "partly(P, "+kept+")")
		}
		call := func() string {
			if rest == "nobody" {
				return leaf()
			}
			return fmt.Sprintf("f(%s, %s)", rest, pick(kept, kept, kept, leaf(), leaf()+" ; "+kept, "box("+kept+")"))
		}
		result := pick(leaf(), call(), call(), leaf()+" ; "+call(), leaf()+" ; "+call(), "g("+leaf()+", "+call()+")", "box("+leaf()+" ; "+call()+")",
			fmt.Sprintf("if %s then %s else %s ; %s fi", test(), pick(call(), leaf()), leaf(), call()))
		switch {
		case r.IntN(10) == 0:
			equations = append(equations, pick("eq f(S ; T, H) = f(S, H) ; f(T, H) .", "eq f(P ; S, H) = f(P, H) ; f(S, H) .",
				"eq f(S ; T, H) = f(S, H) ; f(T, nobody) .", "ceq f(S ; G, H) = f(S, H) ; f(G, H) if G =/= nobody ."))
		case r.IntN(4) == 0:
			equations = append(equations, fmt.Sprintf("ceq f(%s, %s) = %s if %s .", pattern, other, result, test()))
		default:
			equations = append(equations, fmt.Sprintf("eq f(%s, %s) = %s .", pattern, other, result))
		}
	}
	return strings.Join(equations, " ")
}

// Whenever the analysis accepts some equations, and a watch accepts a call of them, renaming its arguments must only
// rename its result.
func TestAcceptedEquationsCommuteWithRenaming(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	proved, passed, caught := 0, 0, 0
	for range 250 {
		equations := randomFold(r)
		m := loadertest.Module(t, fmt.Sprintf(foldFrame, []string{"id: nobody", "id: nobody", ""}[r.IntN(3)], equations))
		system := systemOf(t, m, "all(a ; b ; c ; aide(a)) all(nobody)")
		report := soundness.Analyse(system)
		machine := system.Program.NewMachine(t.Context())
		watched := system.Program.WithWatches(rewrite.Watches{Ops: report.Watches(report.Scalarsets), Effort: 1 << 12}).NewMachine(t.Context())
		parse := func(text string) *term.Term { return machine.Program.Signature.FromIR(loadertest.Term(t, m, text)) }
		a, b, c := parse("a"), parse("b"), parse("c")
		call := parse("f(a ; b, aide(a))")
		union, aide := call.Arg(0).Symbol(), call.Arg(1).Symbol()
		members := []*term.Term{a, b, c, a, b, c, aide.Make(a), aide.Make(b), aide.Make(c)}
		group := func(size int) *term.Term {
			if size == 0 {
				return parse("nobody")
			}
			chosen := make([]*term.Term, size)
			for i := range chosen {
				chosen[i] = members[r.IntN(len(members))]
			}
			return union.Make(chosen...)
		}

		if objection, _ := report.Judge(a); objection != nil {
			continue
		}
		if len(report.Doubts) == 0 {
			proved++
		}
		for range 40 {
			subject := call.With(group(2+r.IntN(3)), group(r.IntN(3)))
			want, err := machine.Normalise(subject)
			require.NoError(t, err)
			commutes := true
			for _, swap := range []canon.Renaming{{{From: a, To: b}, {From: b, To: a}}, {{From: a, To: c}, {From: c, To: a}}} {
				other, err := machine.Normalise(swap.Apply(subject))
				require.NoError(t, err)
				commutes = commutes && term.Equal(swap.Apply(want), other)
			}
			if got, err := watched.Normalise(subject); err == nil {
				passed++
				require.True(t, commutes && term.Equal(got, want), "%s", equations)
			} else if !commutes {
				caught++
			}
		}
	}
	assert.Greater(t, proved, 20)
	assert.Greater(t, passed, 3000)
	assert.Greater(t, caught, 300)
}
