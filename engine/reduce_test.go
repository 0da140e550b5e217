package engine_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/engine"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/reductions"
)

func TestAnUnsoundReductionIsRefusedUnlessItIsAssumed(t *testing.T) {
	module := loadertest.Module(t, `mod RANKS is protecting NAT . including CONFIGURATION .
  op p : Nat -> Oid .  op P : -> Cid .  vars I J : Nat .
  crl < p(I) : P | none > < p(J) : P | none > => < p(I) : P | none > if I < J .
endm`)
	system, err := engine.New(module.Module)
	require.NoError(t, err)
	initial, err := system.Parse(nil, "< p(0) : P | none > < p(1) : P | none >")
	require.NoError(t, err)
	check := func(r reductions.Request) (engine.Result, error) {
		return system.Check(t.Context(), initial, "AF deadlock", engine.Options{Reduce: r})
	}
	symmetry, err := reductions.Parse("symmetry")
	require.NoError(t, err)

	_, err = check(symmetry)
	assert.ErrorContains(t, err, ":3:")
	for request, assumed := range map[reductions.Request]bool{{}: false, symmetry.AssumeSymmetric(): true} {
		result, err := check(request)
		require.NoError(t, err)
		assert.Equal(t, engine.Result{Verdict: engine.True, Assumed: assumed}, result)
	}
	_, err = reductions.Parse("mirror")
	assert.Error(t, err)
}
