package report

import (
	"fmt"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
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
	Timing   *Timing  `json:"timing,omitempty"`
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
		Notes: s.Notes, Warnings: s.Warnings, Timing: s.Timing, Stats: runStats{runs.Runs, runs.Steps},
	}
	if runs.Run != nil && len(runs.Run.Moments) > 0 {
		formatter := NewFormatter(r.Module)
		shown.Run = formatter.Trace(runs.Run)
		formatter.addTimes(shown.Run, runs.Timeline, r.View)
		s.viewer.addTo(shown.Run)
		if runs.IsDeadlock && r.Lowered != nil && r.Lowered.Bound.IsSet() {
			shown.Run.Conclusion = "no rule applies " + timed.Range{Upper: r.Lowered.Bound}.String()
		} else if runs.IsDeadlock {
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
