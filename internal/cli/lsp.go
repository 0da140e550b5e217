package cli

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/interpreter"
	"github.com/lewis-mc/lewis/internal/engine/external"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/lsp"
)

func newLSPCommand() *cobra.Command {
	var isJob bool
	r := &runner{}
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Serve an editor, by the Language Server Protocol",
		Long: `Serve an editor on standard input and output: diagnostics and quick fixes, hover, definitions, references,
outline and completion for Maude and property files, and diagnostics for AADL.

Nothing is run until you ask for it by a lens. The limits are those of each such run.`,
		Example: `  lewis lsp
  lewis lsp --timeout 10m`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if isJob {
				return r.runJob(cmd)
			}
			ctx, stop := interruptible(cmd.Context())
			defer stop()
			err := lsp.Serve(ctx, cmd.InOrStdin(), cmd.OutOrStdout(), lsp.Options{Version: version(), Run: r.limits.startJob, CheckSetting: checkSetting})
			if errors.Is(err, lsp.ErrNoShutdown) {
				return statusFalse
			}
			return err
		},
	}
	r.limits.timeout = time.Minute
	r.limits.registerBudget(cmd)
	flags := cmd.Flags()
	flags.BoolVar(&isJob, "job", false, "carry out the job on standard input")
	flags.Bool("stdio", true, "what some clients add")
	cobra.CheckErr(errors.Join(flags.MarkHidden("job"), flags.MarkHidden("stdio")))
	return cmd
}

// checkSetting tries a property file's setting on the flag of its name.
func checkSetting(key, value string) error {
	for _, cmd := range []*cobra.Command{newCheckCommand(), newSimulateCommand()} {
		if flag := cmd.Flags().Lookup(key); flag != nil {
			return flag.Value.Set(cmp.Or(value, "true"))
		}
	}
	return nil
}

// budgetFlags returns the limits on time and memory as arguments.
func (f *limitFlags) budgetFlags() []string {
	args := []string{"--timeout", f.timeout.String()}
	if f.maxMemory > 0 {
		args = append(args, "--max-memory", f.maxMemory.String())
	}
	return args
}

// startJob runs a job in a process of its own, so that no run can take the server down, and any can be ended.
func (f *limitFlags) startJob(parent context.Context, job lsp.Job) string {
	const grace = 2 * time.Second
	ctx, stop := context.WithCancelCause(parent)
	defer stop(nil)
	if f.timeout > 0 {
		defer time.AfterFunc(f.timeout+2*grace, func() { stop(errors.New("the time is up")) }).Stop()
	}
	self, err := os.Executable()
	input, _ := json.Marshal(job) // it holds only texts and numbers
	if err != nil {
		return "lewis: " + err.Error()
	}
	output := &cappedBuffer{full: func() { stop(errors.New("the output is too long")) }}
	child := exec.CommandContext(ctx, self, append([]string{"lsp", "--job"}, f.budgetFlags()...)...)
	child.Args[0], child.Stdin, child.Stdout, child.Stderr = os.Args[0], bytes.NewReader(input), output, output
	if info, err := os.Stat(filepath.Dir(job.Root)); err == nil && info.IsDir() {
		child.Dir = filepath.Dir(job.Root)
	}
	child.Cancel, child.WaitDelay = func() error { return child.Process.Signal(os.Interrupt) }, grace
	err = child.Run()
	text := source.UTF8(string(output.data))
	switch {
	case parent.Err() != nil:
		return text + "\nlewis: stopped\n"
	case ctx.Err() != nil:
		return fmt.Sprintf("%s\nlewis: stopped: %v\n", text, context.Cause(ctx))
	case child.ProcessState == nil || !child.ProcessState.Exited():
		return fmt.Sprintf("%s\nlewis: %v\n", text, err)
	}
	return text
}

// maxJobOutput is in bytes.
const maxJobOutput = 1 << 20

// A cappedBuffer keeps the start of an output.
type cappedBuffer struct {
	data []byte
	full func()
}

func (b *cappedBuffer) Write(data []byte) (int, error) {
	room := maxJobOutput - len(b.data)
	b.data = append(b.data, data[:min(len(data), room)]...)
	if len(data) > room {
		b.full()
	}
	return len(data), nil
}

// runJob is the other end of startJob.
func (r *runner) runJob(cmd *cobra.Command) error {
	var job lsp.Job
	if err := json.NewDecoder(cmd.InOrStdin()).Decode(&job); err != nil {
		return err
	}
	cmd.SetContext(context.WithValue(cmd.Context(), unsavedKey{}, job.Unsaved))
	if !job.IsProperty {
		return r.runOneCommand(cmd, job)
	}
	check := newCheckCommand()
	check.SilenceErrors, check.SilenceUsage = true, true
	check.SetArgs(append([]string{job.Start.File, job.Root, "--only=" + job.Text}, r.limits.budgetFlags()...))
	return check.ExecuteContext(cmd.Context())
}

// runOneCommand carries out the settings before a job's command, and that command. It has no input and no files.
func (r *runner) runOneCommand(cmd *cobra.Command, job lsp.Job) error {
	r.printer = newPrinter(cmd)
	r.session = loader.NewSession(r.printer.Files, func(d *diag.Diagnostic) {
		if d.Severity == diag.Error && !r.printer.Failed { // the editor shows them all, but the result may rest on one
			r.printer.Report(d)
		}
	})
	r.interpreter = interpreter.New(cmd.OutOrStdout(), interpreter.Options{
		NoWrap: true, Limits: r.limits.graph(cmd),
		Access: external.Access{Stderr: cmd.ErrOrStderr(), ReadLine: func(context.Context, string) string { return "" }},
	})
	ctx, cancel := r.limits.context(cmd.Context())
	defer cancel()
	r.session.Stopped = func() bool { return ctx.Err() != nil }
	err := r.session.Open(job.Root)
	for c := r.session.Next(); c != nil && err == nil; c = r.session.Next() {
		if c.Pos == job.Start {
			return r.execute(ctx, c)
		}
		if c.Verb == loader.Set || c.Verb == loader.Names {
			err = r.execute(ctx, c)
		}
	}
	return cmp.Or(err, limit.Of(ctx), errors.New("the command is not reached"))
}
