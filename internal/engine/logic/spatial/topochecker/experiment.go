// Package topochecker reads and runs the experiment files of topochecker: a model in DOT and CSV files or in
// images, macros, and the commands Check, Output and Ask. docs/space.md describes the formats.
package topochecker

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/topochecker/parser"
	"github.com/lewis-mc/lewis/ir"
)

// Options say how an experiment is read.
type Options struct {
	Files    *source.Set // receives the text files, for diagnostics to quote
	Warn     func(*diag.Diagnostic)
	Diagonal bool // pixels have 8 neighbours
	Workers  int
}

// An Experiment is a model with the commands to run on it.
type Experiment struct {
	Model     spatial.Model // its atoms are read when a formula needs them
	Checks    []Check
	Questions []Question

	options Options
	file    string
	inputs  []string // the files that were read, which no output may replace
	medium  medium
	outputs []*output
	formulas
}

// A Check asks where a formula holds.
type Check struct {
	Text    string
	Formula *spatial.Formula
}

// A medium is the form in which a model's points come and go: a graph with a table, or images.
type medium interface {
	// quantities returns the names that atoms may use.
	quantities() []string
	truths(ctx context.Context, atoms []spatial.Atom) ([]spatial.Truth, error)
	// path returns the name of a state's picture.
	path(prefix string, state int) string
	// paint writes the picture of a state. Later layers cover earlier ones.
	paint(w io.Writer, state int, layers []layer) error
}

// Read reads an experiment and its model. The paths in it are relative to its own folder.
func Read(file *source.File, options Options) (*Experiment, error) {
	e := &Experiment{options: options, file: file.Name, inputs: []string{file.Name}}
	text, err := file.Text()
	if err != nil {
		return nil, cannotRead(ir.Position{}, file.Name, err)
	}
	tree, err := parse(origin{file.Name, 1}, text, (*parser.ExperimentParser).Experiment)
	if err != nil {
		return nil, err
	}
	e.warnOfGrouping(origin{file.Name, 1}, tree)
	if err := e.readModel(tree.Model()); err != nil {
		return nil, err
	}
	if err := e.define(tree.AllMacro()); err != nil {
		return nil, err
	}
	for _, child := range tree.GetChildren() {
		switch command := child.(type) {
		case *parser.CheckContext:
			err = e.addCheck(command)
		case *parser.OutputContext:
			err = e.addOutput(command)
		case *parser.AskContext:
			var question Question
			question, err = e.question(origin{file.Name, 1}, command)
			e.Questions = append(e.Questions, question)
		}
		if err != nil {
			return nil, err
		}
	}
	return e, nil
}

func (e *Experiment) readModel(model parser.IModelContext) error {
	switch {
	case model.GetUri() != nil:
		return e.readImages(model.GetUri())
	case model.GetValuation() == nil && isVolume(unquote(model.GetSpace())):
		return diag.NotSupported(e.at(model.GetSpace()), "NIfTI volumes")
	}
	return e.readGraphs(model)
}

// readFrame reads the frame from the file that a token names. With no path there is one state.
func (e *Experiment) readFrame(token antlr.Token, path string) error {
	states := spatial.NewGraph(1, nil)
	if path != "" {
		dot, err := e.readDot(token, path)
		if err != nil {
			return err
		}
		states = dot.graph
	}
	e.Model.Frame = spatial.NewFrame(states)
	return nil
}

func (e *Experiment) addCheck(check *parser.CheckContext) error {
	f, err := e.expand(origin{e.file, 1}, check.Formula())
	if err != nil {
		return err
	}
	e.Checks = append(e.Checks, Check{sourceText(check.Formula()), f})
	if len(e.outputs) == 0 {
		return nil
	}
	return e.outputs[len(e.outputs)-1].add(len(e.Checks)-1, unquote(check.GetColour()), e.at(check.GetColour()))
}

// Run returns the truth of each Check.
func (e *Experiment) Run(ctx context.Context, engine spatial.Engine) ([]spatial.Truth, error) {
	var formulas []*spatial.Formula
	for _, check := range e.Checks {
		formulas = append(formulas, check.Formula)
	}
	return e.evaluate(ctx, engine, formulas)
}

// deadlock is the quantity that is 1 in the states without a successor.
const deadlock = "deadlock"

// evaluate reads the atoms that are new, all in one pass over the model's files, and then runs the engine.
func (e *Experiment) evaluate(ctx context.Context, engine spatial.Engine, formulas []*spatial.Formula) ([]spatial.Truth, error) {
	if len(formulas) == 0 {
		return nil, nil
	}
	if e.Model.Atoms == nil {
		e.Model.Atoms = map[spatial.Atom]spatial.Truth{}
	}
	var atoms []spatial.Atom
	for _, f := range spatial.Subformulas(formulas, nil) {
		switch {
		case f.Op != spatial.Atomic || e.Model.Atoms[f.Atom] != nil:
		case f.Atom.Name == deadlock:
			e.Model.Atoms[f.Atom] = e.deadlocks(f.Atom)
		default:
			atoms = append(atoms, f.Atom)
		}
	}
	truths, err := e.medium.truths(ctx, atoms)
	if err != nil {
		return nil, err
	}
	for i, atom := range atoms {
		e.Model.Atoms[atom] = truths[i]
	}
	return engine.Check(ctx, &e.Model, formulas)
}

func (e *Experiment) deadlocks(atom spatial.Atom) spatial.Truth {
	size := e.Model.Space.Len()
	sets := map[bool]spatial.Set{false: spatial.NewSet(size, atom.Holds(0)), true: spatial.NewSet(size, atom.Holds(1))}
	var truth spatial.Truth
	for _, dead := range e.Model.Frame.Deadlock {
		truth = append(truth, sets[dead])
	}
	return truth
}

// at returns the position of a token of the experiment file.
func (e *Experiment) at(token antlr.Token) ir.Position { return origin{e.file, 1}.at(token) }

func (e *Experiment) resolve(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(e.file), path)
}

// readText returns the text of a file that is named at pos.
func (e *Experiment) readText(pos ir.Position, path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", cannotRead(pos, path, err)
	}
	e.inputs = append(e.inputs, path)
	text, err := e.options.Files.Add(path, file).Text()
	err = errors.Join(err, file.Close())
	if err != nil {
		return "", cannotRead(pos, path, err)
	}
	return text, nil
}

func cannotRead(pos ir.Position, path string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return diag.Errorf(pos, "cannot read %s: %v", path, err)
}

// eachInParallel calls do for 0 to n-1, and returns the first error in that order, or else a limit.
func eachInParallel(ctx context.Context, workers, n int, do func(i int) error) error {
	failures := make([]error, n)
	spatial.Parallel(ctx, workers, n, func(i int) { failures[i] = do(i) })
	for _, err := range failures {
		if err != nil {
			return err
		}
	}
	return limit.Of(ctx)
}
