package search_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

const lock = `mod LOCK is protecting LIST{Nat} .
  sorts Soup Lock .  ops idle wait : Nat -> Soup .  op queue : List{Nat} -> Soup .  op turns : Nat -> Soup .
  op __ : Soup Soup -> Soup [assoc comm] .  op {_} : Soup -> Lock .  op busy : Lock -> Bool .
  vars I J : Nat .  var Q : List{Nat} .  var C : Soup .
  eq busy({wait(I) wait(J) C}) = true .  eq busy({C}) = false [owise] .
  eq {turns(3) C} = {turns(0) C} .
  crl {idle(I) queue(Q) C} => {wait(I) queue(Q I) C} if not busy({C}) .
  rl wait(I) queue(I Q) turns(J) => idle(I) queue(Q) turns(s J) .
endm`

// A counting system counts its steppers.
type counting struct {
	statespace.System
	steppers *int
}

func (c counting) NewStepper(m *rewrite.Machine) statespace.Stepper {
	*c.steppers++
	return c.System.NewStepper(m)
}

func TestPooledWorkersGiveTheSameAnswers(t *testing.T) {
	module, random := loadertest.Module(t, lock), rand.New(rand.NewPCG(1, 1))
	m, printer := link.Compile(module.Module).NewMachine(t.Context()), printer.NewPrinter(module.Module, printer.Options{})
	one := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	var pool search.Pool
	var fresh, pooled int
	for range 80 {
		initial := loadertest.Term(t, module, "{idle(1) idle(2) idle(3) queue(nil) turns(0) "+one("", "", "", "", "idle(4)")+"}")
		q := search.Query{Arrow: search.Arrow(one("=>*", "=>+", "=>!", "=>1", "=>#")), Pattern: loadertest.Term(t, module, one("{C}", "{queue(I J Q) C}"))}
		o, bound := statespace.Options{Workers: 1 + random.IntN(3), MaxStates: []int{0, 0, 0, 9}[random.IntN(4)]}, random.IntN(60)
		answer := func(start func(*rewrite.Machine, statespace.System, search.Query, statespace.Options) *search.Search, steppers *int) (text string) {
			system, err := link.Rewriting(m, m.Program.Signature.FromIR(initial))
			require.NoError(t, err)
			m.Rewrites = 0
			s := start(m, counting{system, steppers}, q, o)
			for range bound {
				solution, err := s.Next()
				text += fmt.Sprintln(s.States(), m.Rewrites, err)
				if solution == nil {
					break
				}
				state, err := s.Term(solution.State)
				require.NoError(t, err)
				text += printer.Term(state.IR())
			}
			return text
		}
		require.Equal(t, answer(search.New, &fresh), answer(pool.New, &pooled))
	}
	assert.Less(t, pooled, fresh*3/4)
}
