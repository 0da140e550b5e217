package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// maudeFlags are the flags of Maude's own command line, so that lewis can stand in for it in a script.
type maudeFlags struct {
	noWrap, noMixfix   bool
	batch, interactive bool
	colour, noColour   bool
	seed               uint32

	allowFiles, allowDirectories, trust bool
	externalLoop, printToStderr         bool
	noAdvise                            bool
	noBanner, noTecla, showPID          bool
	xmlLog, latexLog                    string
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
	flags.BoolVar(&f.allowFiles, "allow-files", false, "let erewrite open, write, link and remove files")
	flags.BoolVar(&f.allowDirectories, "allow-dir", false, "let erewrite list, make and remove folders")
	flags.BoolVar(&f.trust, "trust", false, "allow both files and folders")
	flags.BoolVar(&f.externalLoop, "erewrite-loop-mode", false, "let a loop reach external objects")
	flags.BoolVar(&f.printToStderr, "print-to-stderr", false, "send the text of print attributes to standard error")

	hidden := pflag.NewFlagSet("", pflag.ContinueOnError)
	hidden.BoolVar(&f.noAdvise, "no-advise", false, "")
	hidden.BoolVar(&f.noBanner, "no-banner", false, "")
	hidden.BoolVar(&f.noTecla, "no-tecla", false, "")
	hidden.BoolVar(&f.showPID, "show-pid", false, "")
	hidden.StringVar(&f.xmlLog, "xml-log", "", "")
	hidden.StringVar(&f.latexLog, "latex-log", "", "")
	// These change nothing in lewis. With no-prelude, a file brings its own, whose modules take the place of ours.
	for _, name := range []string{"always-advise", "tecla", "no-prelude", "allow-processes", "debug"} {
		hidden.Bool(name, false, "")
	}
	hidden.Float64("assoc-unif-depth", 0, "")
	hidden.Int("early-quit", 0, "")
	hidden.VisitAll(func(flag *pflag.Flag) { flag.Hidden = true })
	flags.AddFlagSet(hidden)
}

// refusal returns an error if a flag asks for something that lewis lacks.
func (f *maudeFlags) refusal() error {
	switch {
	case f.xmlLog != "":
		return diag.NotSupported(ir.Position{}, "-xml-log")
	case f.latexLog != "":
		return diag.NotSupported(ir.Position{}, "-latex-log")
	}
	return nil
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
