package cli

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

// takesFile accepts exactly one argument.
func takesFile(cmd *cobra.Command, args []string) error {
	if len(args) > 1 {
		return misuse(cmd, fmt.Errorf("%s takes one file, but %q follows %q; a term or formula with blanks needs quotes", cmd.Name(), args[1], args[0]))
	}
	return takesFiles(cmd, args)
}

// takesFiles accepts one argument or more, unless -o would overwrite one.
func takesFiles(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return misuse(cmd, fmt.Errorf("%s needs a file", cmd.Name()))
	}
	for _, path := range args {
		if err := spare(cmd, path); err != nil {
			return err
		}
	}
	return nil
}

// spare returns an error if -o names the given input file.
func spare(cmd *cobra.Command, path string) error {
	input, inputErr := os.Stat(path)
	output, outputErr := os.Stat(cmd.Flags().Lookup("output").Value.String())
	if inputErr == nil && outputErr == nil && input.Mode().IsRegular() && os.SameFile(input, output) {
		return fmt.Errorf("-o would overwrite the input %s", path)
	}
	return nil
}

// misuse adds a command's usage to an error in its arguments or flags.
func misuse(cmd *cobra.Command, err error) error {
	if !cmd.HasParent() && strings.Contains(err.Error(), "shorthand") {
		return diag.From(err).WithHint(`Maude's flags go after "lewis run" or "lewis maude"`)
	}
	usage := strings.TrimSuffix(cmd.UseLine(), " [flags]")
	return diag.From(err).WithHint(fmt.Sprintf("the usage is %q; %q says more", usage, cmd.CommandPath()+" --help"))
}

// withCommand supplies the command where the first argument is a file: check for a property file, and else run.
func withCommand(root *cobra.Command, args []string) []string {
	if _, _, unknown := root.Find(args); unknown == nil || strings.HasPrefix(args[0], "-") {
		return args
	}
	switch info, err := os.Stat(args[0]); {
	case isPropertyFile(args[0]):
		return append([]string{"check"}, args...)
	case err == nil && !info.IsDir() || strings.HasSuffix(args[0], ".maude"):
		return append([]string{"run"}, args...)
	}
	return args
}
