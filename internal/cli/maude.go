package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// maudeVersion is the version whose language and answers lewis has.
const maudeVersion = "3.5"

// arguments returns those of the command line. Under the name maude, the binary is "lewis maude".
func arguments(args []string) []string {
	if strings.TrimSuffix(strings.ToLower(filepath.Base(args[0])), ".exe") == "maude" {
		return append([]string{"maude"}, args[1:]...)
	}
	return args[1:]
}

func newMaudeCommand() *cobra.Command {
	r := &runner{standIn: true}
	cmd := &cobra.Command{
		Use:   "maude [FLAG...] [FILE...]",
		Short: "Stand in for the maude command",
		Long: `Maude is for programs that drive Maude. It has Maude's flags, prompt, output and exit statuses.
It runs each FILE, and then reads standard input. A copy of lewis, or a link to it, that is named maude does the same.

Flags have one dash, and a value follows "=". Errors leave the exit status 0, as in Maude.
"load" reads any file that exists, Full Maude included, before it tries a built-in one.`,
		Example: `  lewis maude -no-banner bank.maude
  lewis maude -interactive -no-tecla -no-banner -no-wrap -batch
  lewis maude -allow-files -timeout=1m prover.maude`,
		DisableFlagParsing: true,
		RunE:               r.standInFor,
	}
	r.limits.register(cmd)
	r.maude.register(cmd)
	return cmd
}

// standInFor runs a command line of Maude's. Like Maude, it warns of a flag that it does not know, and goes on.
func (r *runner) standInFor(cmd *cobra.Command, args []string) error {
	var paths []string
	for _, arg := range args {
		name, value, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		if !hasValue {
			value = "true"
		}
		switch {
		case arg == "--help":
			return cmd.Help()
		case arg == "--version":
			_, err := fmt.Fprintln(cmd.OutOrStdout(), maudeVersion)
			return err
		case !strings.HasPrefix(arg, "-"):
			paths = append(paths, arg)
		case cmd.Flags().Lookup(name) == nil:
			newPrinter(cmd).Report(diag.Warningf(ir.Position{}, "unrecognised flag: %s", arg))
		default:
			if err := cmd.Flags().Set(name, value); err != nil {
				newPrinter(cmd).Report(diag.Warningf(ir.Position{}, "%v", err))
			}
		}
	}
	r.maude.interactive = r.maude.interactive || !r.maude.batch && isTerminal(os.Stdin)
	if r.maude.showPID {
		cmd.PrintErrln(os.Getpid())
	}
	if !r.maude.noBanner {
		fmt.Fprint(cmd.OutOrStdout(), banner(time.Now()))
	}
	return r.run(cmd, append(paths, "-"))
}

// banner has the six lines that programs skip or look for, and says whose it is.
func banner(now time.Time) string {
	bars := strings.Repeat("|", 18)
	return fmt.Sprintf("\t\t     \\%s/\n\t\t   --- Welcome to Maude ---\n\t\t     /%[1]s\\\n\t    Maude %s, as lewis runs it\n\t     lewis %s\n\t\t   %s\n",
		bars, maudeVersion, version(), now.Format(time.ANSIC))
}
