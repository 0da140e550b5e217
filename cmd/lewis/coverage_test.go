package main

import (
	"encoding/json"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRulesAreCountedAsTheTransitionsListThem(t *testing.T) {
	for _, system := range [][2]string{
		{"lending", "library(2)"}, {"symmetry/token-ring", "ring(4)"}, {"ferry", "river(3)"}, {"counterparts/leader-election", "ring(4)"},
	} {
		output, err := exec.CommandContext(t.Context(), "lewis", "explore", "../../maude-examples/"+system[0]+".maude",
			"--init", system[1], "--format", "json", "--workers", "3").Output()
		require.NoError(t, err)
		var model struct {
			Rules []struct {
				Rule        string
				Transitions int
			}
			Transitions []struct{ Rules []string }
		}
		require.NoError(t, json.Unmarshal(output, &model))
		counted, listed := map[string]int{}, map[string]int{}
		for _, r := range model.Rules {
			if r.Transitions > 0 {
				counted[r.Rule] += r.Transitions
			}
		}
		for _, transition := range model.Transitions {
			for _, rule := range transition.Rules {
				listed[rule]++
			}
		}
		assert.NotEmpty(t, listed)
		assert.Equal(t, listed, counted, system[0])
	}
}
