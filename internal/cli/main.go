// Package cli is the command line: it reads arguments and files, calls the driver, and chooses the exit status.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A status is an exit status. As an error, it means that the command has already said all there is to say.
type status int

const (
	statusOK       status = 0
	statusFalse    status = 1
	statusBadInput status = 2
	statusUnknown  status = 3
)

func (s status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// Main is the command lewis.
func Main() { execute(newRoot(), nil) }

// execute runs the command line, and ends the process. The site may be nil.
func execute(root *cobra.Command, site Site) {
	signal.Ignore(syscall.SIGPIPE) // a closed pipe is then an error of writing, which ends the command
	limit.PaceCollector()
	root.SetArgs(withCommand(root, arguments(os.Args)))
	exit(conclude(root.ExecuteContextC(context.WithValue(context.Background(), siteKey{}, site))))
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "lewis",
		Short: "Run, translate and model-check Maude specifications",
		Example: `  lewis run bank.maude
  lewis explore bank.maude --init start
  lewis check bank.maude --init start --formula 'AG forall a:Account . {balance(a) >= 0}'
  lewis diff bank.maude`,
	}
	root.AddCommand(newRunCommand(), newMaudeCommand())
	root.AddCommand(newCheckCommand(), newExploreCommand(), newSimulateCommand())
	root.AddCommand(newLibraryCommand())
	root.AddCommand(newTranslateCommand())
	root.AddCommand(newDiffCommand())
	root.AddCommand(newSpaceCommand())
	root.AddCommand(newVersionCommand())
	root.AddCommand(newLSPCommand())
	return completed(root)
}

// completed gives a root that has its commands the manners of lewis.
func completed(root *cobra.Command) *cobra.Command {
	root.Version, root.SilenceErrors, root.SilenceUsage = version(), true, true
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error { return checkOutput(cmd) }
	root.SetFlagErrorFunc(misuse)
	root.InitDefaultHelpCmd()
	if help, _, err := root.Find([]string{"help"}); err == nil {
		// Without this, an unknown topic gets the status 0.
		help.Args = func(_ *cobra.Command, args []string) error {
			topic, rest, err := root.Find(args)
			if err != nil {
				return err
			}
			return cobra.NoArgs(topic, rest)
		}
	}
	root.InitDefaultCompletionCmd()
	if completion, _, err := root.Find([]string{"completion"}); err == nil {
		// Without this, an unknown shell gets the help as its script, and the status 0.
		completion.RunE = func(cmd *cobra.Command, _ []string) error { return cmd.Help() }
	}
	return root
}

// conclude prints a command's error and returns its exit status.
func conclude(cmd *cobra.Command, err error) status {
	if err == nil {
		return statusOK
	}
	if s, ok := errors.AsType[status](err); ok {
		return s
	}
	if errors.Is(err, syscall.EPIPE) { // the reader, such as head, has all that it wants
		return statusBadInput
	}
	if limit.Is(err) {
		reportCulprit(newPrinter(cmd), err)
		newPrinter(cmd).Report(&diag.Diagnostic{Severity: diag.Unknown, Message: err.Error()})
		return statusUnknown
	}
	newPrinter(cmd).Report(diag.From(err))
	return statusBadInput
}
