package check_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

const netPlaces = "a0 a1 a2 b0 b1 b2 c0 c1 c2 d0 d1 d2"

// petriNet returns a soup of constants: four small automata, some of whose steps read, move or add the tokens of another.
func (d dice) petriNet() string {
	var text strings.Builder
	fmt.Fprintf(&text, "mod NET is sort Soup . ops none %s : -> Soup [ctor] . op __ : Soup Soup -> Soup [ctor assoc comm id: none] .\n", netPlaces)
	for range 5 + d.IntN(6) {
		own, other, from := d.pick("a", "b", "c", "d"), d.pick("a", "b", "c", "d"), d.IntN(3)
		left, right := fmt.Sprint(own, from), fmt.Sprint(own, (from+1+d.IntN(4)/3*d.IntN(3))%3)
		switch partner := fmt.Sprint(other, d.IntN(3)); d.IntN(12) {
		case 0, 1:
			left, right = left+" "+partner, right+" "+partner
		case 2, 3:
			left, right = left+" "+partner, right+" "+fmt.Sprint(other, d.IntN(3))
		case 4:
			left += " " + partner
		}
		fmt.Fprintf(&text, "rl %s => %s .\n", left, right)
	}
	if d.IntN(4) == 0 {
		fmt.Fprintf(&text, "eq %s %s = %s .\n", d.pick("b1", "b2", "c1"), d.pick("d1", "d2", "c2"), d.pick("a1", "a2", "none"))
	}
	return text.String() + "endm"
}

// Small nets have many cycles and conflicts, and so try the provisos harder than realistic systems do.
func TestOrderKeepsVerdictsOfPetriNets(t *testing.T) {
	randomtest.SkipIfShort(t)
	wanted := randomtest.Cases(t, 2500)
	d := dice{rand.New(rand.NewPCG(uint64(wanted), 18))}
	literal := func(string) string {
		if d.IntN(8) == 0 {
			return d.pick("deadlock", "not deadlock")
		}
		return fmt.Sprintf("%sstate is {%s Rest:Soup}", d.pick("", "not "), d.pick(strings.Fields(netPlaces)...))
	}
	var compared, smaller int
	for compared < wanted {
		text, initial := d.petriNet(), "a0 b0 c0 d0"+d.pick("", "", " a0", " b1")
		m := loadertest.Module(t, text)
		request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, initial), Limits: statespace.Options{Workers: 1}}
		for range 20 {
			shape := d.pick(
				"AG %", "AG (% or %)", "EF (% and % and %)", "AF %", "AF (% and %)", "EG (% or %)", "AG (% -> AF %)", "AG AF %", "A[% U %]", "E[% U %]",
				"EF (% and EF %)", "EF (% and EG %)", "AG (% -> A[% U %])", "AG not deadlock", "EF (deadlock and %)", "AG EF %", "AF AG %",
				"A(eventually always %)", "A(always eventually % -> always eventually %)", "E(% until (% until %))", "A(always (% -> once %))",
				"AG A(% until always %)", "E(eventually (% and (% since %)))", "A(always %)", "E(always %)", "A(eventually (% and next %))",
			)
			request.Questions = append(request.Questions, check.Question{Source: "random", Text: regexp.MustCompile("%").ReplaceAllStringFunc(shape, literal)})
		}
		request.Reduce = symmetry.Request{Explicit: true}
		whole, err := check.Check(t.Context(), request)
		require.NoError(t, err, text)
		request.Reduce.Order = true
		for i, q := range request.Questions {
			request.Questions = []check.Question{q}
			reduced, err := check.Check(t.Context(), request)
			if err != nil {
				require.ErrorContains(t, err, "cannot reduce by order")
				continue
			}
			require.Equal(t, whole.Answers[i].Verdict, reduced.Answers[0].Verdict, "--formula '%s' --init '%s'\n%s", q.Text, initial, text)
			compared++
			if reduced.Counts.Worlds < whole.Counts.Worlds {
				smaller++
			}
		}
	}
	assert.Greater(t, smaller, compared/4)
}
