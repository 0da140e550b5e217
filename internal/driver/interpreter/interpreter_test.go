package interpreter

import (
	"context"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

// The text of the answers is tested through the command, in cmd/lewis/testdata/script/run.txtar.

const counter = `
mod COUNT is
  protecting NAT .
  sort S .
  op n : Nat -> S .
  op __ : S S -> S [assoc] .
  op copies : Nat S -> S .
  var N : Nat .
  var X : S .
  crl n(N) => n(s N) if N < 3 .
  eq copies(0, X) = X .
  eq copies(s N, X) = copies(N, X X) .
endm
`

func commands(t *testing.T, text string) (all []*loader.Command) {
	session := loader.NewSession(&source.Set{}, func(d *diag.Diagnostic) { t.Error(d) })
	session.Read("test", strings.NewReader(counter+text))
	for c := session.Next(); c != nil; c = session.Next() {
		all = append(all, c)
	}
	return all
}

func TestOutcomes(t *testing.T) {
	in := New(io.Discard, Options{Record: true})
	var outcomes []*Outcome
	for _, c := range commands(t, "rew n(0) .\nsearch [1] n(0) =>+ n(N) .\ncont .\nxmatch n(1) X <=? n(0) n(1) n(2) .\n") {
		outcome, err := in.Execute(t.Context(), c)
		require.NoError(t, err)
		outcomes = append(outcomes, outcome)
	}
	require.Len(t, outcomes, 4)
	three, _ := outcomes[0].Result.Arg(0).Small()
	assert.EqualValues(t, 3, three)

	assert.Len(t, outcomes[1].Solutions, 1)
	assert.False(t, outcomes[1].Exhausted)
	require.Len(t, outcomes[2].Solutions, 2)
	assert.Equal(t, 3, outcomes[2].Solutions[1].State)
	assert.Equal(t, 4, outcomes[2].States)
	assert.True(t, outcomes[2].Exhausted)

	require.Len(t, outcomes[3].Solutions, 1)
	assert.Equal(t, 2, outcomes[3].Solutions[0].Portion.Len())
}

// A stopper ends a context once it has been given a long text.
type stopper struct {
	strings.Builder
	stop context.CancelFunc
}

func (s *stopper) Write(text []byte) (int, error) {
	if s.Len()+len(text) > 1000 {
		s.stop()
	}
	return s.Builder.Write(text)
}

func TestAnInterruptCostsOnlyItsCommand(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	out := &stopper{stop: stop}
	in, all := New(out, Options{}), commands(t, "red copies(16, n(3)) .\nred 1 + 1 .\n")

	_, err := in.Execute(ctx, all[0])
	require.ErrorIs(t, err, limit.Interrupted)
	assert.True(t, strings.HasSuffix(out.String(), "...\nunknown: interrupted\n"), "a result that is cut short says so")

	_, err = in.Execute(t.Context(), all[1])
	require.NoError(t, err)
	assert.True(t, strings.HasSuffix(out.String(), "result NzNat: 2\n"))
}
