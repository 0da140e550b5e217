package check

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A Show is a term whose value is to be shown at each step of a trace.
type Show struct {
	Text string
	Pos  ir.Position // of the text, if it stands in a file
}

// A Viewer gives the values of a request's shows. It reads states with a system of its own, so that what is shown
// changes no model and no verdict. It is not safe for concurrent use.
type Viewer struct {
	Module *ir.Module // of the values

	probes   []*formula.Probe
	cuts     []error // for each probe, the limit that it has reached; it is not tried again
	budget   limit.Budget
	ctx      context.Context // of the readings, which outlive the request's own
	machine  *rewrite.Machine
	initial  *term.Term
	elements counterpart.Options
	system   counterpart.System
	prober   *mucalc.Prober // nil until it is needed
}

// A Reading is what a show gives in one state.
type Reading struct {
	Probe   *formula.Probe
	Samples []mucalc.Sample
	Err     error // why there are none
}

// showing runs a request, and gives its result a viewer.
func showing(ctx context.Context, r Request, run func(context.Context, Request) (*Result, error)) (*Result, error) {
	viewer, err := r.newViewer(ctx)
	if err != nil {
		return nil, err
	}
	result, err := inTime(ctx, r, run)
	if err == nil {
		result.Viewer = viewer
	}
	return result, err
}

// newViewer parses the request's shows. It returns nil if there are none.
func (r *Request) newViewer(ctx context.Context) (*Viewer, error) {
	if len(r.Shows) == 0 {
		return nil, nil
	}
	own := *r // whose parser the formulas must not share
	parser, m := own.newParser(), r.program(r.Module).NewMachine(ctx)
	v := &Viewer{Module: r.Module.Module, cuts: make([]error, len(r.Shows)), budget: r.Budget, machine: m}
	v.initial, v.ctx = m.Program.Signature.FromIR(r.Initial), context.WithoutCancel(ctx)
	for _, show := range r.Shows {
		probe, err := r.parseShow(parser, show)
		if err != nil {
			return nil, err
		}
		v.probes = append(v.probes, probe)
	}
	var err error
	v.elements, err = counterpart.ParseOptions(v.Module, r.Elements, r.Keys)
	if err != nil {
		return nil, err
	}
	v.elements.Formulas, v.elements.Asked = true, parser.Asked()
	err = v.within(ctx, v.prepare)
	switch {
	case limit.Is(err): // as the request itself will find
		return nil, nil
	case err == nil && v.system.Schema != nil:
		err = parser.Require(v.system.Schema)
	}
	return v, err
}

func (r *Request) parseShow(parser *formula.Parser, show Show) (*formula.Probe, error) {
	pos, text := show.Pos, show.Text
	if pos.Line == 0 {
		var err error
		pos = ir.Position{File: "--show", Line: 1, Column: 1}
		text, err = r.Module.Source(pos.File, text)
		if err != nil {
			return nil, err
		}
	}
	probe, err := parser.Probe(text, pos)
	o, isTimed := r.Timing.Options(r.Module)
	if err != nil || !isTimed || !probe.IsProposition {
		return probe, err
	}
	lowered, err := r.Module.Lower(o)
	if err != nil {
		return nil, err
	}
	name := probe.Term.Data.Args[1].Op
	if name != nil && slices.ContainsFunc(lowered.Lowered.ClockReaders(), func(op *ir.Op) bool { return op.Name == name.Name }) {
		return nil, diag.NotSupported(pos, "showing a proposition that reads the clock").WithHint("each step of a trace has its time")
	}
	return probe, nil
}

// StopWith ends each later reading when ctx does. A nil viewer has none.
func (v *Viewer) StopWith(ctx context.Context) {
	if v != nil {
		v.ctx = ctx
	}
}

// within does some work under the limits.
func (v *Viewer) within(parent context.Context, work func() error) error {
	ctx, cancel := v.budget.Start(parent)
	defer cancel()
	v.machine.SetContext(ctx)
	return work()
}

func (v *Viewer) prepare() (err error) {
	v.system, err = link.Counterparts(v.machine, v.initial, v.elements)
	if err == nil {
		v.prober = mucalc.NewProber(v.machine, v.system)
	}
	return err
}

// At reads each show in a state, which may be of an extension or a lowering of the request's module.
// Each reading has the request's limits to itself. A nil viewer gives none.
func (v *Viewer) At(state *term.Term) []Reading {
	if v == nil {
		return nil
	}
	written, unreadable := v.own(state)
	readings := make([]Reading, len(v.probes))
	for i, probe := range v.probes {
		r := &readings[i]
		r.Probe, r.Err = probe, cmp.Or(v.cuts[i], unreadable)
		if r.Err == nil {
			r.Err = v.within(v.ctx, func() error { return v.read(r, written) })
		}
		if limit.Is(r.Err) {
			v.cuts[i] = r.Err
		}
	}
	return readings
}

// maxViewed bounds the nodes of a state as a tree, since its copy shares no subterms.
const maxViewed = 1 << 22

// own returns a state as a term of the viewer's module.
func (v *Viewer) own(state *term.Term) (*ir.Term, error) {
	written, nodes := irutil.Transport(bare(state).IR(), v.Module), 0
	if written == nil {
		return nil, errors.New("the state is no term of " + v.Module.Name)
	}
	for range written.Subterms() {
		nodes++
		if nodes > maxViewed {
			return nil, errors.New("the state is too large")
		}
	}
	return written, nil
}

// read fills in a reading's samples. If the state refutes what was inferred about the elements, it gives that up.
func (v *Viewer) read(r *Reading, state *ir.Term) error {
	for {
		atoms, err := v.atomsOf(state)
		if err == nil {
			r.Samples, err = v.prober.Samples(r.Probe, atoms)
		}
		revision, ok := errors.AsType[*counterpart.Revision](err)
		if !ok {
			return err
		}
		v.elements = revision.Apply(v.elements)
		if err := v.prepare(); err != nil {
			return err
		}
	}
}

func (v *Viewer) atomsOf(state *ir.Term) ([]counterpart.Atom, error) {
	t, err := v.machine.Normalise(v.machine.Program.Signature.FromIR(state))
	if err != nil {
		return nil, err
	}
	if v.system.Schema != nil {
		return v.system.Net.Flatten(t.Freeze(), nil), nil
	}
	v.initial = t // a dialect reads a term only as the start of a system
	err = v.prepare()
	return v.system.Initial, err
}
