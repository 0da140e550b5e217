package engine_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/engine"
)

func TestASimulationRefutesAndNeverProves(t *testing.T) {
	s := example("lending.maude")
	start := must(s.Parse(nil, "library(6)"))
	report, err := s.Simulate(t.Context(), engine.Request{Initial: start, Properties: []engine.Property{
		engine.Formula("AG forall m:Msg . AF not present(m)"), engine.Formula("AG not deadlock"), engine.LTL("<> [] ~ {'return}"),
	}, Options: engine.Options{MaxDepth: 200}}, engine.Runs{Count: 8, Seed: 3})
	require.ErrorIs(t, err, engine.ErrLimit)
	assert.Equal(t, []string{" false", " unknown", " false"}, verdicts(report))
	assert.Equal(t, 8, report.Runs)
	assert.EqualValues(t, 1600, report.Steps)
	requireRun(t, s, start, report.Answers[0])
	requireRun(t, s, start, report.Answers[2])

	report = must(s.Simulate(t.Context(), engine.Request{Initial: start}, engine.Runs{}))
	require.Len(t, report.Run, 100)
	requireRun(t, s, start, engine.Answer{Result: engine.Result{Cycle: report.Run}})
}

func TestAPropertyFileFillsTheFieldsThatAreZero(t *testing.T) {
	s := example("lending.maude")
	r := engine.Request{Initial: must(s.Parse(nil, "library(2)")), Properties: []engine.Property{
		engine.PropertyFile("saved", "init unused . reduce none . max-worlds 3 .\ncheck alive expect unknown : AG not deadlock ."),
	}}
	report, err := s.CheckAll(t.Context(), r)
	require.ErrorIs(t, err, engine.ErrLimit)
	assert.Equal(t, engine.Unknown, report.Answers[0].Expected)

	r.MaxStates = 1000
	report = must(s.CheckAll(t.Context(), r))
	assert.Equal(t, []string{"alive true"}, verdicts(report))
	assert.Empty(t, report.Reductions)

	r.Properties = []engine.Property{engine.PropertyFile("saved", "max-memory lots .")}
	_, err = s.CheckAll(t.Context(), r)
	require.ErrorContains(t, err, "saved:1:12: bad max-memory")
}

// Without its strategy, the file would get verdicts about other runs than those that it asks about.
func TestAPropertyFileWithAStrategyIsRefused(t *testing.T) {
	s := example("lending.maude")
	report, err := s.CheckAll(t.Context(), engine.Request{Initial: must(s.Parse(nil, "library(1)")), Properties: []engine.Property{
		engine.PropertyFile("saved", "strategy ask * .\ncheck lent : EF place(book(0)) = out ."),
	}})
	assert.Nil(t, report)
	require.ErrorIs(t, err, errors.ErrUnsupported)
	assert.ErrorContains(t, err, "saved:1:10")
}
