package engine_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/engine"
)

func TestASlipIsInTheReportsWarnings(t *testing.T) {
	s := example("lending.maude")
	report := must(s.CheckAll(t.Context(), engine.Request{Initial: must(s.Parse(nil, "library(1)")), Properties: []engine.Property{
		engine.Formula("AG place(book(7)) != out"), engine.Formula("[] not deadlock"),
	}}))
	assert.Equal(t, []string{" true", " true"}, verdicts(report))
	require.Len(t, report.Warnings, 2)
	assert.Contains(t, report.Warnings[0], ":1:4: no world has an element named book(7)")
	assert.Contains(t, report.Warnings[1], `not "always"`)
}

func TestTheExamplesDrawNoWarning(t *testing.T) {
	for _, c := range []struct{ name, start, over string }{
		{"lending", "library(2)", ""}, {"retransmission", "transfer(2)", ""}, {"ferry", "river(3)", ""}, {"bakery", "shop(2)", "op:lower"},
		{"counterparts/leader-election", "ring(3)", ""}, {"counterparts/stable-marriage", "couples(2)", ""}, {"space/sensors", "start", ""},
	} {
		s := example(c.name + ".maude")
		file := engine.PropertyFile(c.name, string(must(os.ReadFile("../maude-examples/"+c.name+".properties"))))
		request := engine.Request{Initial: must(s.Parse(nil, c.start)), Properties: []engine.Property{file}, Over: strings.Fields(c.over)}
		request.MaxStates = 2000
		report, err := s.CheckAll(t.Context(), request)
		require.NotNil(t, report, "%s: %v", c.name, err)
		assert.Empty(t, report.Warnings, c.name)
	}
}
