package check

import (
	"errors"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// addDrawing gives the one answer of a check of linear time its elements and a model. That is the model which was checked, if
// there is one and it holds the trace. Otherwise it is built anew: whole if the check's graph was, and else just around the trace.
func (r *Request) addDrawing(m *rewrite.Machine, initial *term.Term, result *Result) {
	a, isOwn := result.Answers[0], result.Approximation == ""
	run, loop := waypoints(initial, a.Counterexample)
	var err error
	if result.Model != nil && isOwn {
		a.Drawing, err = result.Model.Locate(m.Context(), run, loop)
		if err == nil {
			return
		}
	}
	worlds := 0
	isWhole := result.Complete && isOwn && len(result.Reductions) == 0 && result.Counts.Worlds <= r.Draw
	if isWhole || a.Counterexample == nil {
		worlds = min(r.Draw, result.Counts.Worlds)
	}
	a.Drawing, err = r.draw(m, initial, run, loop, worlds)
	if err != nil {
		a.Drawing, a.Notes = nil, append(a.Notes, "the objects and the model are not drawn: "+err.Error())
		return
	}
	a.IsRedrawn = !isWhole || a.Drawing.Model.Len() != result.Counts.Worlds
}

// waypoints returns the steps of a counterexample, which may be nil, and the one after which they loop.
func waypoints(initial *term.Term, t *ltl.Trace) (run []counterpart.Waypoint, loop int) {
	if t == nil {
		return nil, -1
	}
	path := t.Path()
	for i, here := range path[1:] {
		isState := func(world *term.Term) bool { return term.Equal(link.Like(initial, world), here.State) }
		run = append(run, counterpart.Waypoint{Rule: path[i].Rule, Is: isState})
	}
	if len(t.Cycle) == 0 {
		return run, -1
	}
	return run, len(t.Prefix)
}

// draw builds the worlds of the unreduced counterpart model along a run, and then others up to about the given number.
func (r *Request) draw(m *rewrite.Machine, initial *term.Term, run []counterpart.Waypoint, loop, worlds int) (*counterpart.Trace, error) {
	o, err := counterpart.ParseOptions(m.Program.Module, r.Elements, r.Keys)
	if err != nil {
		return nil, err
	}
	for {
		var drawing *counterpart.Trace
		system, err := r.counterparts(m, initial, o)
		if err == nil {
			system.Canonizer = nil
			drawing, err = counterpart.Annotate(m.Context(), system, run, loop, worlds)
		}
		revision, ok := errors.AsType[*counterpart.Revision](err)
		if !ok {
			return drawing, err
		}
		o = revision.Apply(o)
	}
}
