package symmetry

import (
	"context"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/ir"
)

// Apply gives a system the canonizer that a request leads to.
func Apply(ctx context.Context, request Request, system *counterpart.System, mentions []formula.Mention, pairs bool) (outcome Outcome, err error) {
	spec := dialect.Detect(system.Program.Module)
	usesReducer := !request.Explicit && spec != nil && spec.HasReducer
	if !usesReducer {
		system.Canonizer = nil
	}
	if system.Canonizer == nil && len(request.Items) == 0 && (request.Explicit || usesReducer || pairs) {
		return Outcome{}, nil
	}

	m := system.Program.NewMachine(ctx)
	aborted := m.Guard(func() {
		p := newPlanner(readProblem(m, system, spec, mentions), request)
		if usesReducer {
			outcome = p.judgeReducer(m, spec)
			return
		}
		err = p.decide()
		if err == nil && p.reduces() {
			whole := *system
			system.Canonizer = func(m *rewrite.Machine) counterpart.Canonizer {
				return &passes{atoms: whole.Net, poll: m.Poll, plan: func() [][]canon.Family { return p.passes(whole, allocations(m, spec), m.Poll) }}
			}
		}
		outcome = p.outcome
	})
	if aborted != nil {
		return Outcome{}, aborted
	}
	return outcome, err
}

// Analyse reports what tells the names of a system apart. It may abort the machine.
func Analyse(m *rewrite.Machine, system *counterpart.System, mentions []formula.Mention) *soundness.Report {
	return newPlanner(readProblem(m, system, dialect.Detect(m.Program.Module), mentions), Request{}).report
}

func readProblem(m *rewrite.Machine, system *counterpart.System, spec *dialect.Spec, mentions []formula.Mention) problem {
	module, initial := m.Program.Module, system.Semantics(m).Term(system.Initial).Freeze()
	p := problem{System: soundness.System{Signature: m.Program.Signature, Initial: initial, Observers: mentions}, poll: m.Poll}
	p.Rules = slices.DeleteFunc(slices.Clone(module.Rules), func(s *ir.Statement) bool { return spec != nil && source.InLibrary(s.Pos.File) })
	if spec == nil {
		for _, op := range module.Ops {
			if counterpart.IsObject(op) {
				p.NameSorts = append(p.NameSorts, op.Decls[0].Domain[0])
			}
		}
		return p
	}
	p.NameSorts, p.explicit, p.algebra = []*ir.Sort{spec.Names}, true, !spec.Objects
	p.allocations = allocations(m, spec)
	classes := module.Sort("Cid")
	p.unforeseen = slices.ContainsFunc(module.Ops, func(op *ir.Op) bool {
		return op.Arity() > 0 && op.Decls[0].Range.Leq(classes) && !source.InLibrary(op.Decls[0].Pos.File)
	})
	return p
}

// allocations returns the names that "new" hands out, which only the given machine may ask for.
func allocations(m *rewrite.Machine, spec *dialect.Spec) (found []allocation) {
	if spec == nil {
		return nil
	}
	for _, supply := range spec.Allocations(m) {
		found = append(found, allocation{supply.Class, supply.Name})
	}
	return found
}

// judgeReducer says whether the module's own reducer is proved sound or only assumed to be.
func (p *planner) judgeReducer(m *rewrite.Machine, spec *dialect.Spec) Outcome {
	p.outcome.Applied = spec.Reductions()
	doubt := "lewis cannot tell what its equations do"
	if families, ok := spec.Composition(m, p.Initial); ok {
		doubt = p.doubt(families)
	}
	reducer := "the module's reducer (" + strings.Join(p.outcome.Applied, ", ") + ") is sound"
	p.outcome.Assumed = doubt != ""
	if p.outcome.Assumed {
		p.note("assumed: %s, although %s", reducer, doubt)
	} else {
		p.note("proved: %s", reducer)
	}
	return p.outcome
}

// passes is a model's canonizer: one or two of package canon, one after the other.
type passes struct {
	atoms canon.Atoms
	plan  func() [][]canon.Family // called on first use, since it may abort
	poll  func()
	all   []*canon.Canonizer
	moved []int32
}

func (c *passes) Canonize(state []counterpart.Atom) (representative []counterpart.Atom, moved []int32) {
	if c.all == nil {
		for _, families := range c.plan() {
			c.all = append(c.all, canon.New(c.atoms, families).Polling(c.poll))
		}
	}
	for _, pass := range c.all {
		var further []int32
		state, further = pass.Canonize(state)
		switch {
		case moved == nil:
			moved = further
		case further != nil:
			c.moved = c.moved[:0]
			for _, place := range moved {
				c.moved = append(c.moved, further[place])
			}
			moved = c.moved
		}
	}
	return state, moved
}

func (c *passes) Renaming() (r canon.Renaming) {
	for _, pass := range c.all {
		r = r.Then(pass.Renaming())
	}
	return r
}
