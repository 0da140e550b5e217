package cli

// A check or a walk that is typed at the prompt is a command like any other, whose module is in the prompt's session.

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/cli/console"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

// A typedInput stands for FILE and --init in such a command.
type typedInput struct {
	console.Start
	session *loader.Session
	printer *diag.Printer
}

// module returns the named module, or for "" that of the start.
func (t *typedInput) module(name string) (*loader.Module, error) {
	if name == "" {
		return t.Module, nil
	}
	return t.session.Module(name)
}

// typedCommands are the [console.Commands] of a runner.
type typedCommands struct {
	*runner
	ctx context.Context
}

func (t typedCommands) Flags(command string) *pflag.FlagSet {
	if command == "walk" {
		return newWalkCommand(&systemFlags{}, nil).Flags()
	}
	return newCheckCommand().Flags()
}

func (t typedCommands) Check(from console.Start, args []string) error {
	var f questionFlags
	cmd := checkCommand(&f)
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		if f.stores.workDir != "" { // nothing would tell one typed check's files from another's
			return diag.From(errors.New("a check at the prompt takes no --work-dir")).WithHint("use lewis check")
		}
		f.output.path = t.afterCd(f.output.path)
		for i, q := range f.questions {
			if q.Kind == check.PropertyFile {
				f.questions[i].Text = t.afterCd(q.Text)
			}
		}
		return checkOutput(cmd)
	}
	return t.execute(cmd, &f.systemFlags, from, args)
}

// afterCd returns a flag's path as "load" would take it.
func (t typedCommands) afterCd(path string) string {
	if path == "" || path == "-" {
		return path
	}
	return t.session.Path(path)
}

func (t typedCommands) Walk(from console.Start, args []string) (request check.Request, err error) {
	var f systemFlags
	err = t.execute(newWalkCommand(&f, &request), &f, from, args)
	return request, err
}

// execute runs a command, whose limits are by default the runner's.
func (t typedCommands) execute(cmd *cobra.Command, f *systemFlags, from console.Start, args []string) error {
	f.typed, t.printer.Failed = &typedInput{from, t.session, t.printer}, false
	f.limits = t.limits
	f.limits.cmd = cmd
	cmd.SilenceErrors, cmd.SilenceUsage = true, true
	cmd.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return diag.From(err).WithHint("help " + cmd.Name() + " lists the flags")
	})
	cmd.SetHelpFunc(func(*cobra.Command, []string) {})
	cmd.SetArgs(append([]string{}, args...)) // cobra takes nil for the process's own
	cmd.SetIn(strings.NewReader(""))
	cmd.SetOut(t.limits.cmd.OutOrStdout())
	cmd.SetErr(t.limits.cmd.ErrOrStderr())
	err := cmd.ExecuteContext(t.ctx)
	if err == nil && cmd.Flags().Changed("help") {
		return diag.From(errors.New("the prompt has no --help")).WithHint("write help " + cmd.Name())
	}
	return err
}

// newWalkCommand returns a command that only fills in a request.
func newWalkCommand(f *systemFlags, request *check.Request) *cobra.Command {
	cmd := &cobra.Command{
		Use:  "walk",
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			in, err := f.readWith(cmd, "", f.typed.printer)
			if err == nil {
				*request, err = f.request(cmd, in)
			}
			return err
		},
	}
	f.registerInit(cmd)
	f.limits.registerBudget(cmd)
	f.registerElements(cmd)
	f.registerStrategy(cmd)
	f.registerShows(cmd)
	for _, name := range []string{"init", "path", "root"} {
		cmd.Flags().Lookup(name).Hidden = true
	}
	return cmd
}
