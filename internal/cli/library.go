package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/atomicfile"
	"github.com/lewis-mc/lewis/internal/frontend/library"
)

func newLibraryCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "library [NAME]",
		Short: "List the embedded Maude libraries, or print one",
		Long:  "List the embedded Maude libraries, or print the file, module or view called NAME.",
		Example: `  lewis library
  lewis library model-checker
  lewis library LIST`,
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: completeLibrary,
		RunE: func(cmd *cobra.Command, args []string) error {
			return atomicfile.Buffered(cmd.OutOrStdout(), func(w io.Writer) error {
				if len(args) == 0 {
					listLibraries(w)
					return nil
				}
				return printLibrary(w, args[0])
			})
		},
	}
}

func completeLibrary(_ *cobra.Command, args []string, _ string) (names []string, _ cobra.ShellCompDirective) {
	if len(args) == 0 {
		for _, file := range library.Files() {
			names = append(names, file.Name)
			for _, unit := range file.Units() {
				names = append(names, unit.Name)
			}
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

func listLibraries(w io.Writer) {
	const width, indent = 100, 24
	heading := ""
	for _, file := range library.Files() {
		next := "\nIn scope after \"load NAME\":\n"
		if file.Prelude {
			next = "The prelude, always in scope:\n"
		}
		if next != heading {
			heading = next
			fmt.Fprint(w, heading)
		}
		line := fmt.Sprintf("  %-*s", indent-2, file.Name)
		for _, unit := range file.Units() {
			if unit.IsView() {
				continue
			}
			if len(line)+len(unit.Name) >= width {
				fmt.Fprintln(w, line)
				line = strings.Repeat(" ", indent)
			}
			line += " " + unit.Name
		}
		fmt.Fprintln(w, strings.TrimRight(line, " "))
	}
}

// printLibrary prints the file with the given name, or else every module and view that has it.
func printLibrary(w io.Writer, name string) error {
	var found []string
	for _, file := range library.Files() {
		if file.Name == strings.TrimSuffix(name, ".maude") {
			fmt.Fprint(w, file.Whole())
			return nil
		}
		for _, unit := range file.Units() {
			if unit.Name == name {
				found = append(found, unit.Comment+unit.Text)
			}
		}
	}
	if found == nil {
		return fmt.Errorf("no library, module or view is called %q; \"lewis library\" lists them", name)
	}
	fmt.Fprint(w, strings.Join(found, "\n"))
	return nil
}
