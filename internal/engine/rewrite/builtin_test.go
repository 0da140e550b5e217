package rewrite_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lewis-mc/lewis/internal/engine/builtin"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

func TestABuiltinWithEffectsRunsEachTimeAndSeesTheCountSoFar(t *testing.T) {
	f := newFixture(t, `fmod M is protecting NAT .
  op probe : Nat -> Nat [special (id-hook Probe)] .  ops down twice ask : Nat -> Nat .  var N : Nat .
  eq down(0) = 0 .  eq down(s N) = down(N) .
  eq ask(N) = s probe(down(N)) .
  eq twice(N) = ask(N) + ask(N + 0) .
endfm`)
	var counts []int64
	for _, x := range executions {
		program := rewrite.Compile(f.module.Module, func(m *rewrite.Machine, sym *term.Symbol) rewrite.Builtin {
			if sym.Op.Name != "probe" {
				return builtin.Binder(0)(m, sym)
			}
			return func(args []*term.Term) *term.Term {
				counts = append(counts, m.Rewrites)
				return args[0]
			}
		})
		program.Execution, counts = x, nil
		f.Machine = program.NewMachine(t.Context())
		f.reduces("twice(5)", "NzNat: 2")
		assert.Equal(t, []int64{6, 15}, counts, "%+v", x)
	}
}
