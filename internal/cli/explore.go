package cli

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/output/report"
)

func newExploreCommand() *cobra.Command {
	var flags systemFlags
	cmd := &cobra.Command{
		Use:   "explore FILE --init TERM",
		Short: "Build and reduce the counterpart model of a system",
		Long: `Build the counterpart model that starts from a state: its worlds, their elements (objects, messages or the members
of a multiset), and what each transition does to those. The exit status is 3 if a limit cuts the model short.`,
		Example: `  lewis explore maude-examples/lending.maude --init 'library(2)'
  lewis explore maude-examples/lending.maude --init 'library(2)' --format dot | dot -Tsvg > model.svg
  lewis explore maude-examples/lending.maude --init 'library(2)' --format html -o model.html
  lewis explore maude-examples/bakery.maude --init 'shop(2)' --max-worlds 100 --format json -o model.json`,
		Args: takesFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			if !cmd.Flags().Changed("init") && frontEndOf(args[0]) == nil {
				return errors.New(`required flag(s) "init" not set`)
			}
			in, err := flags.read(cmd, args[0])
			if err != nil {
				return err
			}
			return in.explain(explore(cmd, &flags, in))
		},
	}
	flags.register(cmd, "text", "json", "dot", "html")
	cmd.Flags().BoolVar(&flags.summary, "summary", false, "leave the worlds and transitions out of JSON")
	return cmd
}

func explore(cmd *cobra.Command, flags *systemFlags, in *input) error {
	request, err := flags.request(cmd, in)
	if err != nil {
		return err
	}
	request.ListsWorlds = flags.output.format != "text" && (flags.output.format != "json" || !flags.summary)
	ctx, stop := interruptible(cmd.Context())
	result, err := check.Explore(ctx, request)
	stop()
	if err != nil {
		return err
	}
	for _, warning := range result.Warnings {
		in.printer.Report(warning)
	}
	reportCulprit(in.printer, result.Cut)
	shown := report.NewModel(result)
	err = flags.output.write(cmd, func(w io.Writer) error {
		switch flags.output.format {
		case "json":
			shown.WriteJSON(w, flags.summary)
		case "dot":
			shown.WriteDOT(w)
		case "html":
			return shown.WriteHTML(w)
		default:
			shown.WriteText(w)
		}
		return nil
	})
	if err == nil && !shown.Complete {
		return statusUnknown
	}
	return err
}
