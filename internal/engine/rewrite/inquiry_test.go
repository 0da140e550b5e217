package rewrite_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
)

const endless = `mod ENDLESS is
  protecting NAT .  protecting STRING .
  sorts Box Big .  subsort Big < Box .
  ops box crate tick : Nat -> Box .
  ops count spin climb guess : Nat -> Nat .  op double : String -> String .
  vars M N : Nat .  var S : String .
  eq count(0) = 0 .  eq count(s N) = count(N) + 1 .
  eq spin(N) = spin(N + count(N rem 300)) .
  eq climb(N) = count(N rem 3) + climb(s N) .
  ceq guess(N) = 0 if count(N rem 3) < 3 /\ guess(s N) = 0 .
  cmb box(N) : Big if box(s N) : Big .
  crl crate(N) => crate(M) if crate(s N) => crate(M) /\ M > s N .
  rl tick(N) => tick(count(N rem 5) + 1) .
  eq double(S) = double(S + S + ".") .
  op recall : Nat -> Nat [memo] .  eq recall(N) = recall(s N) .
endm`

// A countdown is a context that ends when it has been asked so many times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	c.left--
	if c.left < 0 {
		return context.DeadlineExceeded
	}
	return nil
}

func stopped(ctx context.Context, t *testing.T, start string) error {
	t.Helper()
	f := newFixture(t, endless)
	f.SetContext(ctx)
	_, err := f.Rewriter(f.term(start), rewrite.Schedule{}).Rewrite(-1)
	f.SetContext(t.Context())
	f.reduces("count(100000)", "NzNat: 100000")
	return err
}

func TestALimitInOneReductionNamesTheStatement(t *testing.T) {
	for start, want := range map[string]struct {
		line int
		name string
	}{
		"spin(1)":  {8, "spin"},
		"climb(0)": {9, "climb"},
		"guess(0)": {10, "guess"},
		"crate(0)": {12, "the condition of this rule"},
	} {
		err := stopped(&countdown{t.Context(), 16}, t, start)
		require.ErrorIs(t, err, limit.Time)
		culprit := limit.Culprit(err)
		require.NotNil(t, culprit, start)
		assert.Equal(t, want.line, culprit.Pos.Line, start)
		assert.Contains(t, culprit.Message, want.name+" may never end")
	}
}

func TestALimitAmongManyReductionsNamesNothing(t *testing.T) {
	assert.Equal(t, limit.Time, stopped(&countdown{t.Context(), 16}, t, "tick(0)"))
}

func TestTheBudgetIsAskedBeforeAStackOrAStringDoubles(t *testing.T) {
	// This context never ends, so only a refusal can stop the work.
	ctx, cancel := limit.Budget{Memory: 1}.Start(t.Context())
	cancel()
	for start, line := range map[string]int{"climb(0)": 9, "guess(0)": 10, "box(0)": 11, "recall(0)": 15, `double("")`: 0} {
		err := stopped(context.WithoutCancel(ctx), t, start)
		require.ErrorIs(t, err, limit.Memory, start)
		if line > 0 {
			require.NotNil(t, limit.Culprit(err), start)
			assert.Equal(t, line, limit.Culprit(err).Pos.Line, start)
		}
	}
}
