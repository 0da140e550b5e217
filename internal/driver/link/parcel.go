package link

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/irjson"
	"github.com/lewis-mc/lewis/ir"
)

// A Parcel is a module and its environment as plain data, with some clauses over it. Another process compiles it to the same
// program, and reads no file to do so.
type Parcel struct {
	IR       string // the clauses are its last rules
	Clauses  int
	IsSystem bool
	Context  string // see [loader.Module.PresentContext]

	Seed      uint32
	Colour    bool
	Execution rewrite.Execution
	Alarms    alarms

	// Each process has its own of these.
	omissions *Omissions
	warn      func(*diag.Diagnostic)
	warning   *atomic.Pointer[diag.Diagnostic] // the meta-level's first
}

// The kinds of [sweep.Remark].
const (
	ofOmission = iota
	ofMetaLevel
)

// A Clause is a term, which may be a pattern with conditions.
type Clause struct {
	Term       *ir.Term
	Conditions []ir.Condition
}

// Pack returns the parcel of a module.
func (e Environment) Pack(m *loader.Module, clauses ...Clause) (Parcel, error) {
	carrier := *m.Module
	carrier.System, carrier.Rules = true, slices.Clone(m.Rules)
	for _, c := range clauses {
		carrier.Rules = append(carrier.Rules, &ir.Statement{LHS: c.Term, RHS: c.Term, Conditions: c.Conditions, Nonexec: true})
	}
	var text strings.Builder
	err := irjson.Write(&text, &carrier)
	return Parcel{
		IR: text.String(), Clauses: len(clauses), IsSystem: m.System, Context: m.PresentContext(),
		Seed: e.Seed, Colour: e.Colour, Execution: e.Execution, warn: e.Warn,
	}, err
}

// Watch is [Omissions.Watch] for the programs of other processes.
func (p *Parcel) Watch(o *Omissions, l *timed.Lowered, view *timed.View) {
	p.omissions, p.Alarms = o, alarmsOf(l, view)
}

// Remarks implements [sweep.Recipe].
func (p *Parcel) Remarks() (all []sweep.Remark) {
	if p.omissions != nil {
		for _, w := range p.omissions.Take() {
			p.omissions.add(w)
			all = append(all, sweep.Remark{Kind: ofOmission, Warning: *w})
		}
	}
	if p.warning != nil && p.warning.Load() != nil {
		all = append(all, sweep.Remark{Kind: ofMetaLevel, Warning: *p.warning.Load()})
	}
	return all
}

// Hear implements [sweep.Recipe].
func (p *Parcel) Hear(r sweep.Remark) {
	if r.Kind == ofOmission && p.omissions != nil {
		p.omissions.add(&r.Warning)
	} else if r.Kind == ofMetaLevel && p.warn != nil {
		p.warn(&r.Warning)
	}
}

// Unpack returns the program of a parcel, whose built-ins use so many threads, and its clauses.
func (p *Parcel) Unpack(workers int) (*rewrite.Program, []Clause, error) {
	m, err := irjson.Read("parcel", p.IR)
	if err != nil {
		return nil, nil, err
	}
	var clauses []Clause
	own := len(m.Rules) - p.Clauses
	for _, rule := range m.Rules[own:] {
		clauses = append(clauses, Clause{rule.LHS, rule.Conditions})
	}
	m.System, m.Rules = p.IsSystem, m.Rules[:own]
	e := Environment{Limits: statespace.Options{Workers: workers}, Seed: p.Seed, Colour: p.Colour, Execution: p.Execution}
	if p.Context != "" {
		e.Modules = loader.Context(&ir.Module{Name: m.Name, Context: p.Context})
	}
	p.omissions, p.warning = &Omissions{}, &atomic.Pointer[diag.Diagnostic]{}
	e.Warn = func(d *diag.Diagnostic) { p.warning.CompareAndSwap(nil, d) }
	program := e.Compile(m)
	if len(p.Alarms.Ticks)+len(p.Alarms.Warnings) > 0 {
		p.omissions.watch(program, p.Alarms)
	}
	return program, clauses, nil
}
