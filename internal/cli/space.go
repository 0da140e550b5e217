package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/refine"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/symbolic"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/topochecker"
	"github.com/lewis-mc/lewis/ir"
)

type spaceFlags struct {
	output                         outputFlags
	limits                         limitFlags
	engine, neighbours, partitions string
}

func newSpaceCommand() *cobra.Command {
	var flags spaceFlags
	cmd := &cobra.Command{
		Use:   "space EXPERIMENT",
		Short: "Check spatial and spatio-temporal properties of a fixed space",
		Long: `Run an experiment in topochecker's format: a graph or images that change over time, and formulas of STLCS.
Each Check prints the points that satisfy its formula, and Output paints them.
An experiment with no Output then answers Ask commands from standard input, one on each line.`,
		Example: "  lewis space maude-examples/space/wildfire/wildfire.topochecker\n" +
			`  echo 'Ask "hot" # [red > 200];' | lewis space model.topochecker`,
		Args: takesFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			run := &spaceRun{spaceFlags: &flags, cmd: cmd, printer: newPrinter(cmd)}
			return run.explain(run.run(args[0]))
		},
	}
	flags.output.register(cmd, "text", "json")
	flags.limits.registerBudget(cmd) // a fixed space has no worlds to limit
	flags.limits.registerWorkers(cmd)
	registerChoice(cmd, &flags.engine, "engine", "bit sets, decision diagrams or abstraction refinement", "explicit", "symbolic", "refine")
	registerChoice(cmd, &flags.neighbours, "neighbours", "how many neighbours a pixel has", "4", "8")
	cmd.Flags().StringVar(&flags.partitions, "partitions", "", "with --engine refine: take the blocks from the CSV `FILE`")
	return cmd
}

// A spaceRun is the work on one experiment.
type spaceRun struct {
	*spaceFlags
	cmd        *cobra.Command
	printer    *diag.Printer
	experiment *topochecker.Experiment
	checker    spatial.Engine
}

func (r *spaceRun) explain(err error) error { return (&input{printer: r.printer}).explain(err) }

func (r *spaceRun) run(path string) error {
	ctx, cancel := r.limits.context(r.cmd.Context())
	defer cancel()
	if _, err := limit.Await(ctx, func() (struct{}, error) { return struct{}{}, r.read(path) }); err != nil {
		return err
	}
	truths, err := r.experiment.Run(ctx, r.checker)
	if err != nil {
		return err
	}
	if err := r.experiment.Paint(ctx, truths); err != nil {
		return err
	}
	err = r.output.write(r.cmd, func(w io.Writer) error {
		var report topochecker.Report = topochecker.TextReport{Out: w}
		if r.output.format == "json" {
			report = &topochecker.JSONReport{Out: w}
		}
		report.Checks(r.experiment.Checks, truths)
		err := r.answer(ctx, r.experiment.Questions, report)
		cancel()
		if err == nil && path != "-" && r.listens() {
			err = r.serve(report, w)
		}
		report.End()
		return err
	})
	if err == nil && r.printer.Failed {
		return statusBadInput
	}
	return err
}

func (r *spaceRun) read(path string) (err error) {
	if r.partitions != "" && r.engine != "refine" {
		return errors.New("--partitions needs --engine refine")
	}
	name, text := source.Stdin, r.cmd.InOrStdin()
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return fmt.Errorf("cannot read %s: %w", path, errors.Unwrap(err))
		}
		defer func() { _ = file.Close() }() // it is only read
		name, text = path, file
	}
	r.experiment, err = topochecker.Read(r.printer.Files.Add(name, text), topochecker.Options{
		Files: r.printer.Files, Warn: r.printer.Report, Diagonal: r.neighbours == "8", Workers: r.limits.workerCount(),
	})
	if err != nil {
		return err
	}
	switch r.engine {
	case "explicit":
		r.checker = spatial.Explicit{Workers: r.limits.workerCount()}
	case "symbolic":
		r.checker = symbolic.Engine{}
	case "refine":
		var chain *refine.Chain
		chain, err = r.chain()
		r.checker = refine.Engine{Chain: chain, Workers: r.limits.workerCount()}
	}
	return err
}

func (r *spaceRun) chain() (*refine.Chain, error) {
	if r.partitions == "" {
		return refine.DefaultChain(r.experiment.Model.Space), nil
	}
	levels, err := r.experiment.ReadPartitions(r.partitions)
	if err != nil {
		return nil, err
	}
	chain, err := refine.NewChain(r.experiment.Model.Space, levels)
	if err != nil {
		return nil, diag.Errorf(ir.Position{File: r.partitions}, "%v", err)
	}
	return chain, nil
}

func (r *spaceRun) answer(ctx context.Context, questions []topochecker.Question, report topochecker.Report) error {
	for _, question := range questions {
		value, err := r.experiment.Answer(ctx, r.checker, question)
		if err != nil {
			return err
		}
		report.Answer(question.ID, value)
	}
	return nil
}

// listens reports whether standard input may hold questions. A terminal is not kept waiting by an experiment
// that has commands of its own.
func (r *spaceRun) listens() bool {
	commands := len(r.experiment.Checks) + len(r.experiment.Questions)
	return !r.experiment.HasOutput() && (commands == 0 || !term.IsTerminal(int(os.Stdin.Fd())))
}

// serve answers each line of standard input before it reads the next. A bad line is reported and skipped.
func (r *spaceRun) serve(report topochecker.Report, w io.Writer) error {
	in := r.printer.Files.Add(source.Stdin, r.cmd.InOrStdin())
	for n := 1; ; n++ {
		if buffer, ok := w.(*bufio.Writer); ok {
			if err := buffer.Flush(); err != nil {
				return err
			}
		}
		line, ok := in.Line(n)
		if !ok {
			return in.Err()
		}
		questions, err := r.experiment.ReadQuestions(source.Stdin, n, source.UTF8(line))
		if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
			r.printer.Report(d)
		}
		ctx, cancel := r.limits.context(r.cmd.Context())
		err = r.answer(ctx, questions, report)
		cancel()
		if err != nil {
			return err
		}
	}
}
