package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

// inputFlags say which module of a file a command works on, and from which state.
type inputFlags struct {
	module, initial string
	metamodule      string
	initialPos      ir.Position // of the start, if a property file gives it
	keepCommands    bool        // parse the file's commands rather than skip them
	time            timeFlags
	typed           *typedInput // nil unless the command was typed at the prompt; then the path may be empty
}

// register adds --module, and the flags of timed systems.
func (f *inputFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&f.module, "module", "m", "", "use the module `NAME` (default: the last one in FILE)")
	f.time.register(cmd)
}

// registerInit adds --module and --init.
func (f *inputFlags) registerInit(cmd *cobra.Command) {
	f.register(cmd)
	cmd.Flags().StringVar(&f.initial, "init", "", "start from the state `TERM`")
}

func (f *inputFlags) registerMetamodule(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.metamodule, "metamodule", "", "reduce `TERM` in the module, and use the meta-module that it gives")
}

// An input is the module that a command works on.
type input struct {
	*loader.Module
	initial *ir.Term // nil without --init
	printer *diag.Printer
	timing  check.Timing
	design  *timed.Design // nil for a Maude file

	commands []*loader.Command // under keepCommands
}

// read loads the modules of a file, or of standard input for "-", and skips its commands. Any error in the file is
// fatal: a verdict on a module that has lost a statement would mislead. Only a construct that lewis lacks is
// tolerated, in a module that is not needed.
func (f *inputFlags) read(cmd *cobra.Command, path string) (*input, error) {
	return f.readWith(cmd, path, newPrinter(cmd))
}

func (f *inputFlags) readWith(cmd *cobra.Command, path string, printer *diag.Printer) (*input, error) {
	diagnostics := gate{report: printer.Report}
	in, err := load(cmd, func() (*input, error) { return f.parse(cmd, path, printer, diagnostics.pass) })
	if limit.Is(err) {
		diagnostics.shut()
		err = fmt.Errorf("%w while reading %s", err, path)
		if printer.Failed {
			_ = conclude(cmd, err) // an error in the input outranks it
			err = statusBadInput
		}
		return nil, err
	}
	return in, in.explain(err)
}

func (f *inputFlags) parse(cmd *cobra.Command, path string, printer *diag.Printer, report func(*diag.Diagnostic)) (*input, error) {
	in := &input{printer: printer}
	session := loader.NewSession(printer.Files, func(d *diag.Diagnostic) {
		if d.Severity != diag.Unsupported || f.keepCommands {
			report(d)
		}
	})
	var err error
	in.Module, err = f.readSource(session, cmd, path, in)
	if err == nil && !printer.Failed && cmd.Flags().Changed("metamodule") {
		in.Module, err = link.Computed(cmd.Context(), in.Module, "--metamodule", f.metamodule)
	}
	switch {
	case err != nil || printer.Failed:
	case f.initialPos.Line > 0:
		in.initial, err = in.TermAt(f.initialPos, f.initial, nil)
	case cmd.Flags().Changed("init"):
		in.initial, err = in.Term("--init", f.initial, nil)
	case in.design != nil:
		in.initial, err = in.Term("start of "+path, in.design.Initial, nil)
	case f.typed != nil && f.typed.State != nil && in.Module == f.typed.Module:
		in.initial = f.typed.State
	case f.typed != nil:
		err = diag.From(errors.New("there is no state to start from")).WithHint("write check START |= FORMULA, ltl START |= FORMULA or walk START")
	}
	if err == nil && !printer.Failed {
		in.timing, err = f.time.timing(cmd, in)
	}
	if err == nil && printer.Failed {
		err = statusBadInput
	}
	return in, err
}

func (f *inputFlags) readSource(session *loader.Session, cmd *cobra.Command, path string, in *input) (m *loader.Module, err error) {
	if f.typed != nil && path == "" {
		return f.typed.module(f.module)
	}
	in.design, err = f.time.readDesign(session, path, in.printer)
	if err == nil && path == "-" {
		session.Read(source.Stdin, cmd.InOrStdin())
	} else if err == nil && in.design == nil {
		err = session.Open(path)
	}
	if err != nil {
		return nil, err
	}
	if f.keepCommands {
		for c := session.Next(); c != nil; c = session.Next() {
			in.commands = append(in.commands, c)
		}
	}
	session.Skip()
	m, err = session.Module(f.module)
	if errors.Is(err, loader.ErrNoModule) && in.printer.Failed { // which has said why
		return nil, statusBadInput
	}
	return m, err
}

// explain shows a diagnostic with its source line and returns the status for it. It returns other errors as they are.
func (in *input) explain(err error) error {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		in.printer.Report(d)
		return statusBadInput
	}
	return err
}

// unsavedKey is where a command's context holds the texts of the editor that has started it.
type unsavedKey struct{}

func unsavedOf(cmd *cobra.Command) (unsaved source.Unsaved) {
	if ctx := cmd.Context(); ctx != nil {
		unsaved, _ = ctx.Value(unsavedKey{}).(source.Unsaved)
	}
	return unsaved
}

// newPrinter returns the printer of a command's diagnostics, which are data under --format json.
func newPrinter(cmd *cobra.Command) *diag.Printer {
	format := cmd.Flags().Lookup("format")
	return &diag.Printer{Out: cmd.ErrOrStderr(), Files: &source.Set{Unsaved: unsavedOf(cmd)}, JSON: format != nil && format.Value.String() == "json"}
}
