package symmetry_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// seats is a ring of four, in which whoever has the token may switch, or hand it to a neighbour.
const seats = `mod SEATS is including CONFIGURATION . protecting INT .
  op Seat : -> Cid [ctor] .  op seat : Int -> Oid [ctor] .  op on :_ : Bool -> Attribute [ctor gather (&)] .
  op token : Int -> Msg [ctor] .  op size : Int -> Msg [ctor] .  op next : Int -> Int .
  vars I J N : Int .  var B : Bool .
  rl < seat(I) : Seat | on : B > => < seat(I) : Seat | on : (not B) > .
  %s
endm`

func TestRingsAreProvedByTrial(t *testing.T) {
	const pass = "rl token(I) < seat(I) : Seat | on : true > => token(next(I)) < seat(I) : Seat | on : true > . "
	for statements, turns := range map[string]bool{
		pass + "eq next(I) = (I + 1) rem 4 .":                                   true,
		pass + "eq next(I) = if I == 0 then 3 else I - 1 fi .":                  true,
		pass + "eq next(3) = 0 . eq next(I) = I + 1 [owise] .":                  true,
		pass + "eq next(I) = (I + 2) rem 4 .":                                   true,
		pass + "eq next(I) = (I + 1) rem 3 .":                                   false,
		pass + "eq next(I) = 3 - I .":                                           false,
		pass + "eq next(I) = if I == 3 then 3 else I + 1 fi .":                  false,
		pass + "eq next(I) = (I + 1) rem 4 . rl token(0) size(N) => token(0) .": false,
		pass + "ceq next(I) = I + 1 if I < 3 .":                                 false, // it gets stuck at 3
		"rl size(N) token(I) < seat(I) : Seat | on : true > => size(N) token((I + 1) rem N) < seat(I) : Seat | on : true > .":     true,
		"crl token(I) < seat(J) : Seat | on : true > => token((I + 1) rem 4) < seat(J) : Seat | on : true > if I == J or false .": true,
		"crl token(I) < seat(J) : Seat | on : true > => token(J) < seat(J) : Seat | on : true > if I < J .":                       false,
		// A pattern that takes a number apart makes values that are written nowhere.
		"crl size(s N:Nat) < seat(I) : Seat | on : true > => < seat(I) : Seat | on : true > if I < N:Nat .": false,
		"op less : Int -> Msg . rl size(s N:Nat) => less(N:Nat) . rl less(N) => less(4) . " +
			"rl less(N) token(I) < seat(I) : Seat | on : true > => less(N) token((I + 1) rem N) < seat(I) : Seat | on : true > .": false,
		"op less : Int -> Msg . crl size(N) => less(4) less(K:NzNat) if - K:NzNat := 1 - N . " +
			"rl less(N) token(I) < seat(I) : Seat | on : true > => less(N) token((I + 1) rem N) < seat(I) : Seat | on : true > .": false,
		"pr CONVERSION . op less : Int -> Msg . crl size(N) => less(4) less(J) if < I, S:String, J > := decFloat(100.0, 1) . " +
			"rl less(N) token(I) < seat(I) : Seat | on : true > => less(N) token((I + 1) rem N) < seat(I) : Seat | on : true > .": false,
		// The trial meets values on which the equations do not end, though no run does.
		"crl token(I) < seat(I) : Seat | on : true > => token(next(I)) < seat(I) : Seat | on : true > if I - I == 1 . eq next(I) = next(I + 1) .": false,
	} {
		s := newSubject(t, fmt.Sprintf(seats, statements), "token(0) size(4)"+strings.ReplaceAll(objects("Seat", "#0)", "#1)", "#2)", "#3)"), "#", "seat("))
		whole, _, err := s.build("none")
		require.NoError(t, err)
		turned, outcome, err := s.build("rotation")
		if !turns {
			assert.True(t, err != nil || turned.Len() == whole.Len(), statements)
			continue
		}
		require.NoError(t, err, statements)
		assert.False(t, outcome.Assumed, statements)
		assert.Less(t, turned.Len(), whole.Len(), statements)
		assert.Equal(t, turned.Len(), s.worlds("auto"), statements)
		f := s.formula("forall x:Seat . AG (on(x) = true -> AX on(x) = true)")
		s.requireRun(whole, s.check(turned, f).Explanation.Trace)
	}
}

func TestARingOfConstants(t *testing.T) {
	s := newSubject(t, lamps(`ops a b c : -> Oid . op next : Oid -> Oid . op t : Oid -> Msg . eq next(a) = b . eq next(b) = c . eq next(c) = a .
		rl t(O:Oid) < O:Oid : Lamp | A:AttributeSet > => t(next(O:Oid)) < O:Oid : Lamp | A:AttributeSet > .`), "t(a)"+objects("Lamp", "a", "b", "c"))
	assert.Equal(t, 3*8, s.worlds("none"))
	assert.Equal(t, 8, s.worlds("auto"))
}
