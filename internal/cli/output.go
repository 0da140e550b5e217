package cli

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/atomicfile"
	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// outputFlags say in which form a command's result goes where.
type outputFlags struct {
	format string
	path   string
}

// register adds -o, and --format with the given choices. The first is the default.
func (f *outputFlags) register(cmd *cobra.Command, formats ...string) {
	cmd.Flags().StringVarP(&f.path, "output", "o", "", "write the result to `FILE`")
	registerChoice(cmd, &f.format, "format", "the result's form", formats...)
}

// write sends a result to the output file, whole or not at all, or else to standard output.
func (f *outputFlags) write(cmd *cobra.Command, result func(io.Writer) error) error {
	return deliver(cmd, func() error {
		if f.path == "" || f.path == "-" {
			return atomicfile.Buffered(cmd.OutOrStdout(), result)
		}
		return atomicfile.WriteFile(f.path, result)
	})
}

// hintAtFormat warns if text is about to go to a file whose ending names another form that the command has.
func hintAtFormat(cmd *cobra.Command) {
	output, format := cmd.Flags().Lookup("output"), cmd.Flags().Lookup("format")
	if output == nil || format == nil || format.Changed || format.Value.String() != "text" {
		return
	}
	path := output.Value.String()
	meant := map[string]string{".html": "html", ".htm": "html", ".json": "json", ".dot": "dot", ".gv": "dot", ".xml": "junit"}[strings.ToLower(filepath.Ext(path))]
	if meant == "" {
		return
	}
	formats, hint := strings.Split(format.Value.Type(), "|"), "add --format "+meant
	if !slices.Contains(formats, meant) {
		hint = cmd.Name() + " has only --format " + strings.Join(formats, ", ")
	}
	newPrinter(cmd).Report(diag.Warningf(ir.Position{}, "%s gets plain text, whatever its ending", path).WithHint(hint))
}

// checkOutput refuses a bad -o of any command before its work begins.
func checkOutput(cmd *cobra.Command) error {
	output, target := cmd.Flags().Lookup("output"), cmd.Flags().Lookup("to")
	switch {
	case output == nil || output.Value.String() == "" || output.Value.String() == "-":
		return nil
	case target != nil && target.Value.String() == "go":
		return atomicfile.CheckFolder(output.Value.String())
	}
	hintAtFormat(cmd)
	return atomicfile.CheckFile(output.Value.String())
}
