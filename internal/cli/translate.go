package cli

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/atomicfile"
	"github.com/lewis-mc/lewis/internal/ir/irjson"
	"github.com/lewis-mc/lewis/internal/output/gogen"
	"github.com/lewis-mc/lewis/internal/output/maudegen"
	"github.com/lewis-mc/lewis/ir"
)

type translateFlags struct {
	inputFlags
	limits limitFlags
	output outputFlags
	target string
	goName string
}

func newTranslateCommand() *cobra.Command {
	var flags translateFlags
	cmd := &cobra.Command{
		Use:   "translate FILE",
		Short: "Write a module as IR in JSON, as flat Core Maude, or as a Go package",
		Example: `  lewis translate spec.maude -o spec.json
  lewis translate spec.maude --to maude --commands -o flat.maude
  lewis translate spec.maude --to go -o internal/spec`,
		Args: takesFile,
		RunE: func(cmd *cobra.Command, args []string) error { return flags.run(cmd, args[0]) },
	}
	flags.register(cmd)
	flags.limits.registerBudget(cmd)
	registerChoice(cmd, &flags.target, "to", "the language to write", "json", "maude", "go")
	cmd.Flags().BoolVar(&flags.keepCommands, "commands", false, "with --to maude: append FILE's commands, and the modules that they need")
	cmd.Flags().StringVarP(&flags.output.path, "output", "o", "", "write the result to `FILE`, or with --to go to that folder (default: the package's name)")
	cmd.Flags().StringVar(&flags.goName, "package", "", "with --to go: the package's `NAME` (default: after the folder, or else the module)")
	return cmd
}

func (f *translateFlags) run(cmd *cobra.Command, path string) error {
	if f.keepCommands && f.target != "maude" {
		return errors.New("--commands needs --to maude")
	}
	if f.goName != "" && f.target != "go" {
		return errors.New("--package needs --to go")
	}
	if f.output.path == "-" && f.target == "go" {
		return errors.New("--to go writes a folder, so it cannot write to standard output")
	}
	in, err := f.read(cmd, path)
	if err != nil {
		return err
	}
	_, err = load(cmd, func() (struct{}, error) { return struct{}{}, f.translate(cmd, in) })
	return err
}

func (f *translateFlags) translate(cmd *cobra.Command, in *input) error {
	module := in.Module
	if f.target != "json" { // that keeps a module timed
		var err error
		module, err = in.explicit()
		if err != nil {
			return in.explain(err)
		}
	} else if cmd.Flags().Changed("time-bound") || cmd.Flags().Changed("tick") {
		return errors.New("--time-bound and --tick need --to maude or --to go; JSON holds a timed module as it was written")
	}
	switch f.target {
	case "maude":
		text, err := maudegen.Maude(module, in.commands, in.printer.Report)
		if err != nil {
			return in.explain(err)
		}
		return f.output.write(cmd, func(w io.Writer) error {
			_, err := io.WriteString(w, text)
			return err
		})
	case "go":
		return f.writeGo(module.Module)
	default:
		return f.output.write(cmd, func(w io.Writer) error { return irjson.Write(w, in.Module.Module) })
	}
}

func (f *translateFlags) writeGo(module *ir.Module) error {
	folder := cmp.Or(f.output.path, f.goName, gogen.PackageName(module.Name))
	absolute, err := filepath.Abs(folder)
	if err != nil {
		return err
	}
	files, err := gogen.Package(module, cmp.Or(f.goName, gogen.PackageName(filepath.Base(absolute))))
	if err != nil {
		return err
	}
	return atomicfile.WriteFolder(folder, files, gogen.IsGenerated)
}
