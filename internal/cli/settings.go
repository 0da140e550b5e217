package cli

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
)

func isPropertyFile(path string) bool { return strings.EqualFold(filepath.Ext(path), ".properties") }

// takesProperties accepts property files, and one other file at most.
func takesProperties(cmd *cobra.Command, args []string) error {
	if others := slices.DeleteFunc(slices.Clone(args), isPropertyFile); len(others) > 0 {
		return takesFile(cmd, others)
	}
	return nil
}

// open reads the property files, lets their settings stand for the flags that are not given, and loads the module.
func (f *questionFlags) open(cmd *cobra.Command, args []string) (*input, error) {
	var path string
	var files []check.Question
	for _, arg := range args {
		if isPropertyFile(arg) {
			files = append(files, check.Question{Kind: check.PropertyFile, Text: arg})
		} else {
			path = arg
		}
	}
	f.questions = append(files, f.questions...)
	if path == "-" && slices.ContainsFunc(f.questions, func(q check.Question) bool { return q.Kind == check.PropertyFile && q.Text == "-" }) {
		return nil, errors.New("standard input cannot hold both the module and the properties")
	}
	if err := readPropertyFiles(cmd, f.questions); err != nil {
		return nil, err
	}
	f.time.announce(f.questions)
	early := &input{printer: newPrinter(cmd)}
	if f.typed != nil {
		early.printer = f.typed.printer
	}
	f.quote(early.printer)
	settings, err := check.Settings(f.questions)
	if err == nil {
		path, err = f.apply(cmd, settings, path)
	}
	switch {
	case err != nil:
		return nil, early.explain(err)
	case path == "" && f.typed != nil:
	case path == "" && len(f.questions) > 0 && f.questions[0].Kind == check.PropertyFile:
		return nil, diag.From(errors.New(cmd.Name() + " needs a file")).WithHint("name the module's file here, or in " + f.questions[0].Source + " as: file PATH .")
	case path == "":
		return nil, takesFiles(cmd, nil)
	case !cmd.Flags().Changed("init") && frontEndOf(path) == nil:
		return nil, diag.From(errors.New(`required flag(s) "init" not set`)).WithHint("give the start as --init TERM, or in a property file as: init TERM .")
	}
	return f.readWith(cmd, path, early.printer)
}

// quote lets diagnostics show the lines of the property files.
func (f *questionFlags) quote(printer *diag.Printer) {
	for _, q := range f.questions {
		if q.Kind == check.PropertyFile {
			_, _ = printer.Files.Add(q.Source, strings.NewReader(q.Text)).Text() // it has been read once
		}
	}
}

// apply sets each flag that the command has and its arguments leave out. It returns the path of the module's file.
func (f *questionFlags) apply(cmd *cobra.Command, settings []formula.Setting, path string) (string, error) {
	flags := cmd.Flags()
	settings = slices.DeleteFunc(settings, func(s formula.Setting) bool { return flags.Changed(s.Key) })
	for _, s := range settings {
		var err error
		switch assumption := (check.Assumption{Text: s.Value.Text, Pos: s.Value.Pos}); {
		case s.Key == "file" && path == "":
			path, err = pathIn(cmd, s)
		case s.Key == "weak":
			f.weak = append(f.weak, assumption)
		case s.Key == "strong":
			f.strong = append(f.strong, assumption)
		case s.Key == "show":
			f.shows = append(f.shows, check.Show{Text: s.Value.Text, Pos: s.Value.Pos})
		case flags.Lookup(s.Key) != nil:
			err = flags.Set(s.Key, cmp.Or(s.Value.Text, "true"))
			err = cmp.Or(errors.Unwrap(err), err)
		}
		if err != nil {
			return "", diag.Errorf(s.Value.Pos, "bad %s: %v", s.Key, err)
		}
		switch s.Key {
		case "init":
			f.initialPos = s.Value.Pos
		case "strategy":
			f.strategy.Pos = s.Value.Pos
		}
	}
	return path, nil
}

// pathIn returns the path that a setting names, which is relative to its own file.
func pathIn(cmd *cobra.Command, s formula.Setting) (string, error) {
	path := s.Value.Text
	if len(path) > 2 && strings.HasPrefix(path, `"`) && strings.HasSuffix(path, `"`) {
		path = path[1 : len(path)-1]
	}
	if !filepath.IsAbs(path) && s.Pos.File != source.Stdin {
		path = filepath.Join(filepath.Dir(s.Pos.File), path)
	}
	if _, err := os.Stat(path); err != nil {
		if _, err := os.Stat(path + ".maude"); err != nil {
			return "", errors.New("there is no file " + strconv.Quote(path))
		}
		path += ".maude"
	}
	return path, spare(cmd, path)
}
