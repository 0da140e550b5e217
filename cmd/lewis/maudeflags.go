package main

import (
	"strings"

	"github.com/spf13/cobra"
)

// maudeFlags are the flags of Maude's own command line, so that lewis can stand in for it in a script.
type maudeFlags struct {
	noWrap, noMixfix   bool
	batch, interactive bool
	colour, noColour   bool
	seed               uint32
}

func (f *maudeFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.BoolVar(&f.noWrap, "no-wrap", false, "do not break lines at 80 columns")
	flags.BoolVar(&f.noMixfix, "no-mixfix", false, "print terms in prefix form")
	flags.BoolVar(&f.batch, "batch", false, "show no prompt, even on a terminal")
	flags.BoolVar(&f.interactive, "interactive", false, "after the files, read commands from standard input")
	flags.BoolVar(&f.colour, "ansi-color", false, "obey the colours of format attributes (default: on a terminal, unless NO_COLOR is set)")
	flags.BoolVar(&f.noColour, "no-ansi-color", false, "ignore the colours of format attributes")
	flags.Uint32Var(&f.seed, "random-seed", 0, "seed the function random with `N`")

	// These change nothing in lewis. With no-prelude, a file brings its own, whose modules take the place of ours.
	for _, name := range []string{
		"no-banner", "no-advise", "always-advise", "tecla", "no-tecla", "no-prelude", "print-to-stderr", "show-pid",
		"erewrite-loop-mode", "allow-files", "allow-dir", "allow-processes", "trust",
	} {
		flags.Bool(name, false, "")
		cobra.CheckErr(flags.MarkHidden(name))
	}
}

// withTwoDashes returns the arguments with Maude's "-no-wrap" spelled "--no-wrap".
func withTwoDashes(args []string) []string {
	spelled := make([]string, len(args))
	flags := true
	for i, arg := range args {
		flags = flags && arg != "--"
		spelled[i] = arg
		if flags && len(arg) > 2 && arg[0] == '-' && strings.ToLower(arg[1:2]) >= "a" {
			spelled[i] = "-" + arg
		}
	}
	return spelled
}
