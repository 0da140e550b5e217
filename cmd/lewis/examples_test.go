package main

import (
	"encoding/json"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// After a change to an example, record it again with Maude 3.5.1: lewis diff maude-examples --record
func TestExamplesGiveMaudesRecordedAnswers(t *testing.T) {
	output, _ := exec.CommandContext(t.Context(), "lewis", "diff", "../../maude-examples", "--recorded", "--format", "json").Output()
	var report struct {
		Maude    string
		Files    []struct{ File string }
		Commands []struct{ File, Command, Status, Reason string }
	}
	require.NoError(t, json.Unmarshal(output, &report))
	assert.Equal(t, "3.5.1", report.Maude)

	compared := map[string]bool{}
	for _, c := range report.Commands {
		if !strings.Contains(c.Reason, "no translation for Maude") { // Maude has no checker for LTLR
			assert.Contains(t, []string{"same", "equivalent"}, c.Status, "%+v", c)
			compared[c.File] = true
		}
	}
	require.NotEmpty(t, report.Files)
	for _, f := range report.Files {
		assert.True(t, compared[f.File], "%s has no command that Maude answers", f.File)
	}
}
