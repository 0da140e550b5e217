package link

// A step that cannot be computed is simply missing from a graph, so a slip could pass for a proof. A timed module
// therefore calls a function wherever it leaves a step out, and every machine notes those calls. That costs nothing
// while all is well, and serves each kind of search alike.

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/stuck"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

// Omissions collects a warning for each place at which a timed module has left out a step. Goroutines may share it.
type Omissions struct {
	mutex sync.Mutex
	found map[ir.Position]*diag.Diagnostic
}

// Watch listens to the machines that a program makes from now on. Its module is that of l, and the view may be nil.
func (o *Omissions) Watch(p *rewrite.Program, l *timed.Lowered, view *timed.View) {
	o.watch(p, alarmsOf(l, view))
}

// alarms are the operators that tell of omissions, by their indices.
type alarms struct {
	Ticks    []int
	Omitted  int // if there are warnings: its argument is the index of one
	Warnings []*diag.Diagnostic
}

func alarmsOf(l *timed.Lowered, view *timed.View) (a alarms) {
	for _, op := range l.Alarms {
		a.Ticks = append(a.Ticks, op.Index)
	}
	if view != nil && view.Omissions != nil {
		a.Omitted, a.Warnings = l.Private(timed.Omitted).Index, view.Omissions
	}
	return a
}

func (o *Omissions) watch(p *rewrite.Program, a alarms) {
	finder := stuck.NewFinder(p)
	p.OnMachine = func(m *rewrite.Machine) {
		listen := func(op *ir.Op, warning func(arg *term.Term) *diag.Diagnostic) {
			m.Intercept(p.Signature.Symbol(op), func(args []*term.Term) *term.Term {
				o.add(warning(args[0]))
				return nil
			})
		}
		for _, index := range a.Ticks {
			op := p.Module.Ops[index]
			listen(op, func(length *term.Term) *diag.Diagnostic {
				call := cmp.Or(finder.InValue(length), length)
				return diag.Warningf(op.Decls[0].Pos, "this tick is left out where its length does not reduce to a time, because of %s", finder.Quote(call)).
					WithHint(finder.Hint(call))
			})
		}
		if a.Warnings != nil {
			listen(p.Module.Ops[a.Omitted], func(index *term.Term) *diag.Diagnostic {
				i, _ := strconv.Atoi(finder.Quote(index))
				return a.Warnings[i]
			})
		}
	}
}

// add keeps the least message for a place, which does not depend on the worker that came first.
func (o *Omissions) add(w *diag.Diagnostic) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if o.found == nil {
		o.found = map[ir.Position]*diag.Diagnostic{}
	}
	if known := o.found[w.Pos]; known == nil || w.Message < known.Message {
		o.found[w.Pos] = w
	}
}

// Take returns the warnings in the order of their places, and forgets them.
func (o *Omissions) Take() []*diag.Diagnostic {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	warnings := slices.SortedFunc(maps.Values(o.found), diag.ByPlace)
	o.found = nil
	return warnings
}
