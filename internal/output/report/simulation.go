package report

import (
	"fmt"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/check"
)

// A simulation is the head of the format lewis.simulate/1.
type simulation struct {
	Format   string   `json:"format"`
	Module   string   `json:"module"`
	Seed     uint64   `json:"seed"`
	MaxDepth int      `json:"max_depth"`
	Stopped  string   `json:"stopped,omitempty"`
	Notes    []string `json:"notes,omitempty"`
	Warnings []string `json:"warnings,omitempty"`
	Stats    runStats `json:"stats"`
	Run      *Trace   `json:"run,omitempty"`
}

type runStats struct {
	Runs  int   `json:"runs"`
	Steps int64 `json:"steps"`
}

func newSimulation(r *check.Result, s Summary) *simulation {
	runs := r.Simulation
	shown := &simulation{
		Format: "lewis.simulate/1", Module: s.Module, Seed: runs.Seed, MaxDepth: runs.Depth, Stopped: s.Stopped,
		Notes: s.Notes, Warnings: s.Warnings, Stats: runStats{runs.Runs, runs.Steps},
	}
	if runs.Run != nil && len(runs.Run.Moments) > 0 {
		shown.Run = NewFormatter(r.Module).Trace(runs.Run)
		if runs.IsDeadlock {
			shown.Run.Conclusion = "deadlock is true"
		}
	}
	return shown
}

// size says in words which runs were taken.
func (s *simulation) size() string {
	text := fmt.Sprintf("%s, %s, seed %d", diag.Counted(s.Stats.Runs, "run"), diag.Counted(int(s.Stats.Steps), "step"), s.Seed)
	if s.Stopped != "" {
		text += "; " + s.Stopped
	}
	return text
}
