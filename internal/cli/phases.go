package cli

import (
	"os"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/atomicfile"
	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
)

// The engine polls its limits. The phases before and after it may block, or may not poll, so they run on the side,
// and a limit ends the process without them.

// load runs the first phase of a command under its limits, and takes the time off what is left for the rest.
func load[T any](cmd *cobra.Command, work func() (T, error)) (T, error) {
	limits, started := limitsOf(cmd), time.Now()
	result, err := aside(cmd, limits.budget().ForReading(), work)
	if limits.timeout != 0 {
		limits.timeout = max(limits.timeout-time.Since(started), time.Nanosecond)
	}
	return result, err
}

// deliver runs the last phase of a command. What a limit has cut short is still to be written, so this phase has no
// time limit, and some memory beyond the budget.
func deliver(cmd *cobra.Command, work func() error) error {
	_, err := aside(cmd, limit.Budget{Memory: limitsOf(cmd).budget().Ceiling()}, func() (struct{}, error) { return struct{}{}, work() })
	return err
}

func aside[T any](cmd *cobra.Command, budget limit.Budget, work func() (T, error)) (T, error) {
	ctx, stop := start(cmd.Context(), budget)
	defer stop()
	return limit.Await(ctx, work)
}

// A gate passes diagnostics on until it is shut, since work that has been left behind must not speak.
type gate struct {
	mutex  sync.Mutex
	report func(*diag.Diagnostic)
}

func (g *gate) pass(d *diag.Diagnostic) {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	g.report(d)
}

func (g *gate) shut() {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	g.report = func(*diag.Diagnostic) {}
}

// exit ends the process, whatever work is still under way.
func exit(s status) {
	atomicfile.DiscardDrafts()
	os.Exit(int(s))
}
