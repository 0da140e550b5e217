package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/internal/reductions/order"
	"github.com/lewis-mc/lewis/ir"
)

// A Strategy restricts a request's system to the runs that it allows. Its zero value allows all.
type Strategy struct {
	Text       string
	Pos        ir.Position // of the text, if it stands in a file
	Opaque     []string    // the strategies whose whole runs are single steps
	Interleave bool        // the parts of a matchrew take turns in every way, and not one after another

	ignoresLabels bool                             // as in [strategy.Control]
	controls      map[*ir.Module]*strategy.Control // for the request's module and its extensions
}

// prepareStrategy checks the request's strategy against the rest of it, and returns the notes on how it is read.
func (r *Request) prepareStrategy() (notes []string, err error) {
	s := &r.Strategy
	switch {
	case s.Text == "" && (len(s.Opaque) > 0 || s.Interleave):
		return nil, errors.New("--opaque and --interleave need a --strategy")
	case s.Text == "":
		return nil, nil
	case r.isDialect():
		return nil, diag.NotSupported(s.Pos, "a strategy for rules that carry their own maps")
	case len(r.Over) > 0:
		return nil, diag.From(errors.New("no approximation is known to respect a strategy")).WithHint("leave out --over and --fold")
	case r.Reduce.Order:
		return nil, (&order.Refusal{Reason: "a strategy may tell the orders of steps apart"}).Diagnostic()
	}
	for _, name := range s.Opaque {
		if !slices.ContainsFunc(r.Module.Strategies, func(d *ir.StrategyDecl) bool { return d.Name == name }) {
			return nil, fmt.Errorf("%s has no strategy %s that could be opaque", r.Module.Name, name)
		}
	}
	s.controls = map[*ir.Module]*strategy.Control{}
	if !r.isSimulation {
		r.Limits.Workers = 1 // the strategy's moves are found on one core
	}
	parsed, err := r.addControl(r.Module, r.Initial)
	if err != nil || r.restated { // the request that it comes from has the notes
		return nil, err
	}
	for part := range irutil.Reachable(r.Module.Module, parsed) {
		switch {
		case part.Form == ir.StrategyOne:
			notes = including(notes, []string{"one(S) is read as S, since the language leaves open which result it keeps; srewrite makes just one of those choices"})
		case part.Form == ir.StrategyMatchRew && len(part.Parts) > 1 && !s.Interleave:
			notes = including(notes, []string{"the parts of a matchrew run one after another; --interleave gives every order of their steps"})
		}
	}
	return notes, nil
}

func (r *Request) givesVerdicts() bool { return len(r.Questions) > 0 || r.restated }

// addControl parses the request's strategy, if it has one, in its module or an extension of that.
func (r *Request) addControl(m *loader.Module, initial *ir.Term) (*ir.Strategy, error) {
	s := &r.Strategy
	if s.Text == "" {
		return nil, nil
	}
	parsed, err := m.Strategy("--strategy", s.Text, s.Pos)
	if err == nil && s.controls[m.Module] == nil {
		s.controls[m.Module] = strategy.NewControl(parsed, initial.Kind(), s.Opaque, s.Interleave)
		s.controls[m.Module].IsBounded = r.isSimulation || r.Limits.MaxDepth != nil
		s.controls[m.Module].IsExact = r.givesVerdicts()
		s.controls[m.Module].IgnoresLabels = s.ignoresLabels
	}
	return parsed, err
}

// transitions returns the request's system without its elements, and unreduced.
func (r *Request) transitions(m *rewrite.Machine, initial *term.Term) (statespace.System, error) {
	if r.Strategy.Text != "" {
		return r.Strategy.controls[m.Program.Module].System(m, initial, r.Limits.MaxStates)
	}
	return link.Transitions(m, initial, false)
}

// counterparts returns the request's system with its elements.
func (r *Request) counterparts(m *rewrite.Machine, initial *term.Term, o counterpart.Options) (counterpart.System, error) {
	system, err := link.Counterparts(m, initial, o)
	if r.Strategy.Text == "" || err != nil {
		return system, err
	}
	return r.underStrategy(m, initial, system)
}

// underStrategy gives a system the steps that the request's strategy allows, as the machine's program finds them.
func (r *Request) underStrategy(m *rewrite.Machine, initial *term.Term, system counterpart.System) (counterpart.System, error) {
	control := r.Strategy.controls[m.Program.Module]
	steps, err := control.System(m, initial, r.Limits.MaxStates)
	if err != nil {
		return system, err
	}
	return system.Under(control.Strategy, steps), nil
}
