package rewrite

// A generated table may give one function thousands of equations, of which a run uses a few. To compile them all at the
// first call would take longer than the run. So a large switch hands its cases, some dozens at a time, to sections: procedures
// that are compiled when they are first called. A section has the function's parameters, and ends the call as the function would.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/vm"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

const (
	largeSwitch = 256 // equations
	sectionSize = 32
)

// A section is the equations that remain to be tried after some cases of a switch.
type section struct {
	equations []*ir.Statement
	cacheEntry
}

// sectionOwners returns the symbol of each place that is set aside for a section. A symbol's places are adjacent.
func (p *Program) sectionOwners() (owners []*term.Symbol) {
	for _, sym := range p.Signature.Symbols {
		if n := len(p.equations[sym.Op]); n >= largeSwitch {
			owners = append(owners, slices.Repeat([]*term.Symbol{sym}, 2*n/sectionSize)...)
		}
	}
	return owners
}

// sectionIndex returns the index by which the section at a place is called. They follow those of [code.Function] and [code.Reducer].
func (p *Program) sectionIndex(place int) int { return 2*len(p.Signature.Symbols) + place }

// deferCases sends the small cases of a switch to sections, if it is large, and reports which. Each section must also hold the
// equations that come after the switch, so those must be few.
func deferCases[Key comparable](d dispatcher, size int, labels []code.Label, cases []group[Key]) (deferred []bool) {
	deferred = make([]bool, len(cases))
	if d.owner == nil || size < largeSwitch || len(d.later) > sectionSize {
		return deferred
	}
	p := d.m.Program
	first := slices.Index(p.sections, d.owner.sym)
	place := func() int { return first + len(d.sections) }
	for i := 0; i < len(cases) && place() < len(p.sections) && p.sections[place()] == d.owner.sym; {
		var members []*compiler
		for ; i < len(cases) && len(members) < sectionSize; i++ {
			if len(cases[i].statements) < largeSwitch {
				d.Place(labels[i])
				members, deferred[i] = append(members, cases[i].statements...), true
			}
		}
		if members != nil {
			d.emit(code.Instr{Op: code.Tail, N: int64(p.sectionIndex(place())), Args: d.owner.params()})
			d.sections = append(d.sections, &section{equations: sources(append(members, d.later...))})
		}
	}
	return deferred
}

func sources(compilers []*compiler) []*ir.Statement {
	statements := make([]*ir.Statement, len(compilers))
	for i, c := range compilers {
		statements[i] = c.source
	}
	return statements
}

// loadSection returns the routine of the section at a place.
func (m *Machine) loadSection(place int) *vm.Routine {
	sym := m.Program.sections[place]
	f := m.function(sym)
	s := m.compiled(functionOf, f).sections[place-slices.Index(m.Program.sections, sym)]
	return m.load(s.once(func() *procedure {
		e := m.functionEmitter(f)
		e.dispatch(m.Program.compilers(s.equations), true, f.equationCode)
		e.settle(f)
		return e.finish()
	}))
}
