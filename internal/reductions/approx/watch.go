package approx

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// This file holds what a fusion cannot prove beforehand, and so watches during the search.

// watch makes a machine refuse the fusion when a call of one of the functions gets stuck.
func (f *fusion) watch(m *rewrite.Machine, functions []*ir.Op) {
	for _, op := range functions {
		symbol, entered := m.Program.Signature.Symbol(op), false
		m.Intercept(symbol, func(args []*term.Term) *term.Term {
			entered = !entered
			if !entered { // this is the call below, which is for the equations
				return nil
			}
			result := m.Reduce(symbol.Make(args...))
			if result.Symbol() == symbol {
				m.Fail(f.refusal(op.Decls[0].Pos, "no equation applies to "+counterpart.Quote(m.Program.Module, result)+", which would keep a count of the elements"))
			}
			return result
		})
	}
}

// watchAtoms prepares the machine that evaluates the formulas.
func (f *fusion) watchAtoms(m *rewrite.Machine) { f.watch(m, f.watchedInAtoms) }

// watchSteps takes a state's steps once more, if any function must be watched. The net caches calls, and answers
// some without making them, so this needs a machine of its own.
func (f *fuser) watchSteps(state []counterpart.Atom, functions []*ir.Op) {
	if len(functions) == 0 {
		return
	}
	if f.watcher == nil {
		f.watcher = f.system.Net.Program.NewMachine(f.machine.Context())
	}
	for _, op := range functions {
		if !slices.Contains(f.watched, op) {
			f.watched = append(f.watched, op)
			f.watch(f.watcher, []*ir.Op{op})
		}
	}
	if err := f.watcher.Successors(f.system.Net.Term(state), func(*ir.Statement, *term.Term) {}); err != nil {
		f.watcher, f.watched = nil, nil
		f.machine.Fail(err)
	}
}

// watchBulk fails unless the members of each summary that a step has not touched are deleted, or in a block again.
// Otherwise the extra ones would be taken for real.
func (f *fuser) watchBulk(from, to *view, m counterpart.Map) {
	for _, g := range from.blocks {
		strays := 0
		for _, group := range g.members {
			if image := m[group]; image != counterpart.Deleted && to.blockOf[image] < 0 {
				strays += from.groups[group].Count
			}
		}
		if g.size > f.Keep && 2*strays > g.extra {
			member := counterpart.Quote(f.system.Program.Module, from.groups[g.members[0]].Term)
			f.machine.Fail(f.refusal(ir.Position{}, "the copies of "+member+" are counted together with some that stand elsewhere"))
		}
	}
}
