package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"sync"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/interpreter"
	"github.com/lewis-mc/lewis/internal/engine/external"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

func newRunCommand() *cobra.Command {
	r := &runner{}
	cmd := &cobra.Command{
		Use:   "run [FILE...]",
		Short: "Run the commands of Maude files, as Maude does",
		Long: `Run reads each FILE in turn, carries out its commands, and prints what Maude prints.
With no FILE, or for "-", it reads standard input; on a terminal that is a prompt, where "help" lists the commands.

A bad statement or command is reported and dropped, the rest runs, and the exit status is 2.
A command that a limit stops answers "unknown", and the exit status is 3.
Maude's own flags work with one dash too: -no-banner -no-wrap -batch.`,
		Example: `  lewis run bank.maude
  lewis run --interactive bank.maude
  lewis run --timeout 1m --max-worlds 1000000 protocol.maude
  echo 'red in NAT : 2 ^ 100 .' | lewis run`,
		DisableFlagParsing: true, // Maude's flags have one dash
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := cmd.Flags().Parse(withTwoDashes(args)); err != nil {
				return cmd.FlagErrorFunc()(cmd, err)
			}
			if cmd.Flags().Changed("help") {
				return cmd.Help()
			}
			paths := cmd.Flags().Args()
			if slices.ContainsFunc(paths, func(path string) bool { return frontEndOf(path) != nil }) {
				return r.runDesign(cmd, paths)
			}
			if slices.ContainsFunc([]string{"time-bound", "path", "root"}, cmd.Flags().Changed) {
				return errors.New("run takes --time-bound, --path and --root only for designs in other languages than Maude")
			}
			return r.run(cmd, paths)
		},
	}
	r.limits.register(cmd)
	r.stores.register(cmd)
	r.maude.register(cmd)
	r.design.time.registerDesign(cmd)
	registerChoice(cmd, &r.output.format, "format", "the form of the diagnostics, and of a design's run", "text", "json")
	return cmd
}

// A runner feeds the commands of its inputs to an interpreter.
type runner struct {
	limits  limitFlags
	stores  storeFlags
	maude   maudeFlags
	standIn bool // for the maude command
	design  inputFlags
	output  outputFlags // of a design's run

	printer     *diag.Printer
	session     *loader.Session
	interpreter *interpreter.Interpreter
	stdin       *sharedInput
	prompt      *prompt // while one is open
	unknown     bool    // a limit has stopped a command
}

func (r *runner) run(cmd *cobra.Command, paths []string) error {
	if err := r.maude.refusal(); err != nil {
		return err
	}
	if len(paths) == 0 || r.maude.interactive && !slices.Contains(paths, "-") {
		paths = append(paths, "-")
	}
	storage, err := r.stores.storage(cmd)
	if err != nil {
		return err
	}
	exploration := r.limits.graph(cmd) // first, since it wraps the outputs
	r.printer = newPrinter(cmd)
	r.limits.printer = r.printer
	r.session = loader.NewSession(r.printer.Files, func(d *diag.Diagnostic) {
		if r.prompt == nil || !r.prompt.abandoned {
			r.printer.Report(d)
		}
	})
	r.session.StandIn, r.stdin = r.standIn, newSharedInput(cmd.InOrStdin())
	r.session.NoAdvisories = r.maude.noAdvise
	r.interpreter = interpreter.New(cmd.OutOrStdout(), interpreter.Options{
		Execution: r.limits.execution,
		NoWrap:    r.maude.noWrap, NoMixfix: r.maude.noMixfix, Seed: r.maude.seed,
		Colour: r.maude.colour || !r.maude.noColour && os.Getenv("NO_COLOR") == "" && isTerminal(os.Stdout),
		Limits: exploration, Storage: storage,
		Access: external.Access{
			Stderr: cmd.ErrOrStderr(), ReadLine: r.readLine,
			Files: r.maude.allowFiles || r.maude.trust, Directories: r.maude.allowDirectories || r.maude.trust,
		},
		ExternalLoop: r.maude.externalLoop, PrintToStderr: r.maude.printToStderr, Interactive: r.standIn && r.maude.interactive,
	})
	err = r.readAll(cmd, paths)
	if err == nil {
		err = r.interpreter.Close()
	}
	switch {
	case r.standIn, err != nil && !limit.Is(err):
		return err
	case r.printer.Failed:
		return statusBadInput
	case r.unknown && err == nil:
		return statusUnknown
	}
	return err
}

func (r *runner) readAll(cmd *cobra.Command, paths []string) error {
	ctx, cancel := r.limits.context(cmd.Context())
	defer cancel()
	for _, path := range paths {
		switch {
		case r.session.Quit():
			return nil
		case path != "-":
			if err := r.session.Open(path); err != nil {
				r.report(err)
			}
		case !r.maude.batch && (!r.standIn || !r.maude.noTecla) && isTerminal(os.Stdin) && isTerminal(os.Stdout):
			cancel()
			return r.converse(cmd.Context())
		case r.standIn && r.maude.interactive:
			cancel()
			r.promptOnPipe()
			return r.answerEach(cmd.Context(), r.stdin)
		default:
			r.session.Read(source.Stdin, r.stdin)
		}
		if err := r.executeAll(ctx); err != nil {
			return err
		}
		if err := limit.Of(ctx); err != nil {
			return fmt.Errorf("%w; the run ends here", err)
		}
	}
	return nil
}

// executeAll carries out commands until the input or ctx ends. Reading may block, so the work has its own goroutine, which
// is left behind if ctx ends during a read.
func (r *runner) executeAll(ctx context.Context) error {
	var executing sync.Mutex
	var failure error
	execute := func(c *loader.Command) (goOn bool) {
		executing.Lock()
		defer executing.Unlock()
		if c == nil || ctx.Err() != nil {
			return false
		}
		failure = r.execute(ctx, c)
		return failure == nil
	}
	done := make(chan struct{})
	go func() {
		for ctx.Err() == nil && execute(r.session.Next()) {
			continue
		}
		close(done)
	}()
	select {
	case <-done:
	case <-ctx.Done():
	}
	executing.Lock()
	defer executing.Unlock()
	return failure
}

// execute carries out a command and reports what went wrong. It returns only errors that end the run.
func (r *runner) execute(ctx context.Context, c *loader.Command) error {
	_, err := r.interpreter.Execute(ctx, c)
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		r.printer.Report(d)
		return nil
	}
	if limit.Is(err) {
		reportCulprit(r.printer, err)
		r.unknown = true
		return nil
	}
	return err
}

func (r *runner) report(err error) {
	d, ok := errors.AsType[*diag.Diagnostic](err)
	if !ok {
		d = &diag.Diagnostic{Message: err.Error()}
	}
	r.printer.Report(d)
}

// isTerminal reports whether a standard stream is a terminal.
func isTerminal(stream *os.File) bool { return term.IsTerminal(int(stream.Fd())) }
