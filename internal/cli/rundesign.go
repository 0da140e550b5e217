package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/output/report"
)

// runDesign takes one run of a design in another language than Maude, and reports what was seen of it.
func (r *runner) runDesign(cmd *cobra.Command, paths []string) error {
	if len(paths) > 1 {
		return errors.New("a design is run by itself, so give one FILE")
	}
	in, err := r.design.read(cmd, paths[0])
	if err != nil {
		return err
	}
	ctx, cancel := r.limits.context(cmd.Context())
	defer cancel()
	request := check.Request{Module: in.Module, Initial: in.initial, Timing: in.timing, Budget: r.limits.budget(), Execution: r.limits.execution}
	record, cut := check.Follow(ctx, request, in.design, r.limits.maxDepth)
	if cut != nil && !limit.Is(cut) {
		return in.explain(cut)
	}
	for _, warning := range record.Warnings {
		in.printer.Report(warning)
	}
	if culprit := limit.Culprit(cut); culprit != nil { // only here are the design's lines at hand
		culprit.Line, _ = in.printer.Files.Line(culprit.Pos)
	}
	run := report.NewDesignRun(record, cut != nil)
	write := run.Text
	if r.output.format == "json" {
		write = run.JSON
	}
	if err := r.output.write(cmd, write); err != nil {
		return err
	} else if record.Failures != nil {
		return statusFalse
	}
	return cut
}
