package cli

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/simulate"
)

func newSimulateCommand() *cobra.Command {
	var f questionFlags
	var seed uint64
	runs := check.DefaultRuns
	cmd := &cobra.Command{
		Use:   "simulate FILE --init TERM",
		Short: "Take random runs of a system, and watch properties on them",
		Long: `Take random runs from a state, for a system that is too large to check. The formulas are those of "lewis check".
One that a run violates is false, and comes with a shortened trace. Any other stays unknown: runs prove nothing.
--runs, --max-depth and --seed fix the runs, for any number of workers. Without a formula, one run is printed.
The exit status is 1 if a formula is false, and else 3; without a formula it is 0.`,
		Example: `  lewis simulate maude-examples/lending.maude --init 'library(3)' --max-depth 10 --seed 7
  lewis simulate maude-examples/lending.maude --init 'library(50)' --formula 'AG forall b:Book . place(b) = shelf'
  lewis simulate maude-examples/lending.maude --init 'library(50)' --properties maude-examples/lending.properties --runs 20`,
		Args: takesProperties,
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := f.open(cmd, args)
			if err != nil {
				return err
			}
			result, err := f.answer(cmd, in, func(ctx context.Context, r check.Request) (*check.Result, error) {
				r.Runs, r.Seed = runs, seed
				if line := f.limits.progress; line != nil {
					r.OnRuns = func(c simulate.Counts) { line.Offer(fmt.Sprintf("%d runs, %d steps", c.Runs, c.Steps)) }
				}
				return check.Simulate(ctx, r)
			})
			if err == nil && len(result.Answers) == 0 && result.Cut != nil {
				return statusUnknown
			} else if err == nil {
				return statusOf(result.Answers)
			}
			return err
		},
	}
	f.registerInit(cmd)
	f.registerMetamodule(cmd)
	f.limits.registerBudget(cmd)
	f.limits.registerWorkers(cmd)
	registerExecution(cmd, &f.limits.execution)
	f.output.register(cmd, "text", "json", "junit")
	f.registerElements(cmd)
	f.registerStrategy(cmd)
	f.registerShows(cmd)
	f.registerQuestions(cmd)
	flags := cmd.Flags()
	flags.Var(count{&runs, 1}, "runs", "take `N` runs")
	depths := fmt.Sprintf("end a run after `N` steps (default %d, or %d without a formula)", check.DefaultDepth, check.ShownDepth)
	flags.Var(count{&f.limits.maxDepth, 0}, "max-depth", depths)
	flags.Func("seed", "the number `N` that all random choices follow from (default 0)", func(text string) (err error) {
		seed, err = strconv.ParseUint(text, 10, 64)
		if err != nil {
			return errors.New("expected a whole number, 0 or more")
		}
		return nil
	})
	return cmd
}
