package check

import (
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// MaxChoices bounds the steps that a walk looks at in one state, which may have no end of them.
const MaxChoices = 1000

// A Walk is a run of the unreduced system whose steps the user chooses. After an error it is where it was.
type Walk struct {
	Written *loader.Module // the request's module, as it was before any lowering
	Viewer  *Viewer
	Notes   []string

	request Request
	machine *rewrite.Machine
	walked
}

// walked is what the steps of a walk change.
type walked struct {
	system  counterpart.System
	path    []counterpart.Stop
	choices []counterpart.Stop
	hasMore bool // than the choices
}

// A Run is a trace with its times, if its module has any.
type Run struct {
	*counterpart.Trace
	Timeline Timeline
}

// StartWalk returns the walk that stands at a request's initial state. Each of its moves has the request's limits to itself.
func StartWalk(ctx context.Context, r Request) (*Walk, error) {
	viewer, err := r.newViewer(ctx)
	if err != nil {
		return nil, err
	}
	w := &Walk{Written: r.Module, Viewer: viewer}
	r.isSimulation, r.written = true, r.Initial
	if o, isTimed := r.Timing.Options(r.Module); isTimed && r.Strategy.Text != "" {
		err = diag.NotSupported(r.Strategy.Pos, "a strategy for a timed module")
	} else if isTimed {
		o.AtBound = timed.Stop
		err = r.lower(ctx, r.Module, o)
	}
	if err == nil {
		r.elements, err = counterpart.ParseOptions(r.Module.Module, r.Elements, r.Keys)
	}
	if err == nil {
		w.Notes, err = r.prepareStrategy()
	}
	if err != nil {
		return nil, err
	}
	r.Program = r.program(r.Module)
	w.request, w.machine = r, r.Program.NewMachine(ctx)
	return w, w.moveTo(ctx, nil)
}

// Len returns the number of steps that have been taken.
func (w *Walk) Len() int { return len(w.path) - 1 }

// Choices returns the number of steps that can be taken, and whether the state has more than [MaxChoices].
func (w *Walk) Choices() (n int, hasMore bool) { return len(w.choices), w.hasMore }

// State returns the state that the walk has come to, as a term of the written module.
func (w *Walk) State() *ir.Term {
	return irutil.Transport(bare(w.path[w.Len()].Term).IR(), w.Written.Module)
}

// Take takes one of the choices.
func (w *Walk) Take(ctx context.Context, choice int) error {
	return w.moveTo(ctx, append(slices.Clip(w.path), w.choices[choice]))
}

// Back undoes so many steps, which must have been taken.
func (w *Walk) Back(ctx context.Context, steps int) error {
	return w.moveTo(ctx, w.path[:len(w.path)-steps])
}

// moveTo makes a path the walk's own, and finds the choices at its end. A nil path is the start.
// If a step refutes what was inferred about the elements, it gives that up and takes the path again.
func (w *Walk) moveTo(parent context.Context, path []counterpart.Stop) error {
	ctx, cancel := w.request.Budget.Start(parent)
	defer cancel()
	w.machine.SetContext(ctx)
	next, err := walked{system: w.system, path: path}, error(nil)
	if path == nil {
		next, err = w.retake(nil)
	} else {
		err = next.look(w.machine)
	}
	for {
		revision, ok := errors.AsType[*counterpart.Revision](err)
		if !ok {
			break
		}
		w.request.elements = revision.Apply(w.request.elements)
		next, err = w.retake(path)
	}
	if err == nil {
		w.walked = next
	}
	return err
}

// retake sets up the system anew, and follows a path of an earlier one.
func (w *Walk) retake(path []counterpart.Stop) (next walked, err error) {
	next.system, err = w.request.system(w.machine, &Result{})
	if err != nil {
		return next, err
	}
	start, err := next.system.Start(w.machine)
	if err != nil {
		return next, err
	}
	next.path = []counterpart.Stop{start}
	for {
		if err := next.look(w.machine); err != nil || len(next.path) >= len(path) {
			return next, err
		}
		i := slices.IndexFunc(next.choices, path[len(next.path)].IsLike)
		if i < 0 {
			return next, errors.New("a step of the walk cannot be repeated")
		}
		next.path = append(next.path, next.choices[i])
	}
}

func (w *walked) look(m *rewrite.Machine) (err error) {
	w.choices, w.hasMore, err = w.system.Choices(m, w.path[len(w.path)-1], MaxChoices)
	return err
}

// Run returns the steps that have been taken.
func (w *Walk) Run(ctx context.Context) (Run, error) { return w.runOf(ctx, w.request, w.path) }

// Ahead returns each of some choices as a run of one step. Taken is the walk's own run.
func (w *Walk) Ahead(ctx context.Context, taken Run, from, to int) ([]Run, error) {
	r, runs := w.request, make([]Run, to-from)
	if taken.Timeline != nil {
		r.startTime = taken.Timeline[w.Len()].Time.IR()
	}
	here := w.path[w.Len()]
	here.Rule = nil
	for i := range runs {
		var err error
		runs[i], err = w.runOf(ctx, r, []counterpart.Stop{here, w.choices[from+i]})
		if err != nil {
			return nil, err
		}
	}
	return runs, nil
}

func (w *Walk) runOf(ctx context.Context, r Request, path []counterpart.Stop) (run Run, err error) {
	run.Trace = &counterpart.Trace{Model: &counterpart.Model{System: w.system}, Loop: -1}
	for _, stop := range path {
		run.Moments = append(run.Moments, stop.Moment)
	}
	if r.Module.Lowered != nil {
		run.Timeline, err = r.timeline(ctx, r.Module, takeSteps(run.Trace))
	}
	return run, err
}
