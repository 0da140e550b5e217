package symmetry_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// voters may each vote, and a motion passes if the equations for passes say so.
const voters = `view Oid from TRIV to CONFIGURATION is sort Elt to Oid . endv
mod VOTERS is including CONFIGURATION . protecting SET{Oid} * (op _,_ to _;_, op empty to nobody) . protecting MAP{Oid,Bool} .
  op Voter : -> Cid [ctor] .  ops a b c : -> Oid [ctor] .  op on :_ : Bool -> Attribute [ctor gather (&)] .
  op votes : Set{Oid} Map{Oid,Bool} -> Msg [ctor] .  op passed : -> Msg [ctor] .
  vars P Q : Oid . var Ps : Set{Oid} . var M : Map{Oid,Bool} .
  rl [vote] : < P : Voter | on : false > votes(Ps, M) => < P : Voter | on : true > votes(Ps, insert(P, true, M)) .
  crl [pass] : votes(Ps, M) => passed if passes(Ps, M) .
  op passes : Set{Oid} Map{Oid,Bool} -> Bool .
  %s
endm`

func TestAWatchDecidesWhatTheAnalysisCannot(t *testing.T) {
	const (
		anyYes   = "eq passes(nobody, M) = false . eq passes(P ; Ps, M) = if M[P] then true else passes(Ps, M) fi ."
		allVotes = "(a |-> false, b |-> false, c |-> false)"
	)
	for name, test := range map[string]struct {
		equations, votes string
		symmetric        bool
	}{
		"a test that is always decided": {anyYes, allVotes, true},
		"a test that gets stuck":        {anyYes, "empty", false},
		"a choice that never shows":     {"eq passes(P ; Q ; Ps, M) = M[P] and M[Q] and passes(Ps, M) . eq passes(P, M) = M[P] .", allVotes, true},
		"a choice that shows":           {"eq passes(P ; Ps, M) = M[P] .", allVotes, false},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSubject(t, fmt.Sprintf(voters, test.equations), "votes(a ; b ; c, "+test.votes+")"+objects("Voter", "a", "b", "c"))
			reduced, outcome, err := s.build("auto")
			require.NoError(t, err)
			_, _, refusal := s.build("symmetry")
			if test.symmetric {
				assert.NoError(t, refusal)
				assert.Less(t, reduced.Len(), s.worlds("none"))
				assert.Equal(t, []string{"proved: the names of class Voter are exchanged"}, outcome.Notes)
			} else {
				assert.ErrorContains(t, refusal, "may depend on the order of the names")
				assert.Equal(t, s.worlds("none"), reduced.Len())
				assert.Regexp(t, `^left alone: the names of class Voter, since this equation may depend on the order .*:9:`, outcome.Notes[0])
			}
		})
	}
}
