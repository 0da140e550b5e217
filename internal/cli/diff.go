package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/harness"
)

type diffFlags struct {
	inputFlags
	limits limitFlags
	output outputFlags

	maude                     string
	record, recorded, verbose bool
}

func newDiffCommand() *cobra.Command {
	var f diffFlags
	cmd := &cobra.Command{
		Use:   "diff FILE...",
		Short: "Compare lewis with real Maude",
		Long: `Run every command of each FILE, or of each .maude and .fm file below a folder, in lewis and in Maude,
and compare the answers. Where Maude's language leaves a choice, verify Maude's answer.`,
		Example: `  lewis diff spec.maude
  lewis diff spec.maude --init 'table(3)'
  lewis diff specs/ --record
  lewis diff specs/ --recorded --format junit -o diff.xml`,
		Args: takesFiles,
		RunE: f.run,
	}
	f.register(cmd)
	f.limits.register(cmd)
	f.output.register(cmd, "text", "json", "junit")
	flags := cmd.Flags()
	flags.StringVar(&f.initial, "init", "", "also compare the state graphs from `TERM`, edge by edge")
	flags.StringVar(&f.maude, "maude", "", "run the Maude at `PATH` (default: $MAUDE, else maude)")
	flags.BoolVar(&f.record, "record", false, "save Maude's output beside each file, as NAME.expected")
	flags.BoolVar(&f.recorded, "recorded", false, "compare with the saved output, and run no Maude")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "also list the commands that are the same")
	cmd.MarkFlagsMutuallyExclusive("record", "recorded")
	f.limits.timeout = 5 * time.Minute
	flags.Lookup("timeout").Usage = "give each tool this `DURATION` for each file, or 0 for no limit (default: 5m)"
	return cmd
}

func (f *diffFlags) run(cmd *cobra.Command, paths []string) error {
	if f.module != "" && f.initial == "" || cmd.Flags().Changed("init") && f.initial == "" {
		return errors.New("--init needs a term, and --module needs --init")
	}
	files, err := harness.Files(paths)
	if err != nil {
		return err
	}
	var stdin []byte
	if slices.Contains(files, source.Stdin) {
		if f.record || f.recorded {
			return errors.New("a recording lies beside its file, so standard input has none")
		}
		stdin, err = io.ReadAll(io.LimitReader(cmd.InOrStdin(), source.MaxSize+1))
		if err != nil {
			return err
		}
	}
	ctx, stop := interruptible(cmd.Context())
	defer stop()

	options := harness.Options{Stdin: stdin, Record: f.record, Module: f.module, Init: f.initial, Graph: f.limits.graph(cmd), Limit: f.limits.context}
	options.Execution = f.limits.execution
	if line := f.limits.progress; line != nil {
		options.Graph.Progress = nil
		options.Progress = func(done, total int) { line.Show(fmt.Sprintf("%d of %d files compared", done, total)) }
	}
	if !f.recorded {
		options.Maude, err = harness.FindMaude(ctx, cmp.Or(f.maude, os.Getenv("MAUDE"), "maude"), f.limits.timeout)
		if err != nil {
			return err
		}
	}
	report, err := harness.Compare(ctx, files, options)
	if err != nil {
		in := input{printer: newPrinter(cmd)}
		_, _ = in.printer.Files.Add("--init", strings.NewReader(f.initial)).Text() // so that the caret has its line
		return in.explain(err)
	}
	if err := f.output.write(cmd, func(w io.Writer) error { return f.write(w, report) }); err != nil {
		return err
	}
	switch summary := report.Summary(); {
	case summary.Unsupported > 0:
		return statusBadInput
	case summary.Different > 0:
		return statusFalse
	case summary.Unchecked > 0:
		return statusUnknown
	}
	return nil
}

func (f *diffFlags) write(w io.Writer, report *harness.Report) error {
	switch f.output.format {
	case "json":
		return report.WriteJSON(w)
	case "junit":
		return report.WriteJUnit(w)
	}
	colour := f.output.path == "" && term.IsTerminal(int(os.Stdout.Fd())) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	report.WriteText(w, harness.Style{Colour: colour, Verbose: f.verbose})
	return nil
}
