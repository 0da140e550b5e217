package approx

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
	"github.com/lewis-mc/lewis/ir"
)

// Fusion is a counting abstraction. Elements of the class that are alike form a block, and a block of more than K is
// a summary. An abstract world is stored as the least real state that it stands for, with K+1 members in each summary.
//
// To step, each summary is given enough extra members for any rule, and the system's own semantics takes over.
// Afterwards the extra members are discounted. A summary that has lost members may have had any number above K,
// so the step has an outcome for each count that can be left.

// A fusion is what the workers share.
type fusion struct {
	Request
	system   counterpart.System
	class    formula.Class
	extra    int  // so many that most members of a summary are untouched by any step
	discards bool // whether some rule may delete any number of members
	// mentioned holds the operators that the rules, their equations or the formulas spell out, each with a place.
	mentioned map[*ir.Op]ir.Position
	computed  map[*ir.Sort]ir.Position // the kinds that their built-in functions take or give
	names     *soundness.Report        // what else tells names apart, such as their order
}

func (p *Problem) fuse(ctx context.Context, r Request) (*abstraction, error) {
	module := p.System.Program.Module
	class, err := formula.ClassNamed(module, r.Name, ir.Position{})
	if err != nil {
		return nil, err
	}
	rules := slices.DeleteFunc(slices.Clone(module.Rules), func(s *ir.Statement) bool {
		return s.Nonexec || p.Explicit && source.InLibrary(s.Pos.File)
	})
	machine := p.System.Program.NewMachine(ctx)
	built := []*ir.Term{p.System.Semantics(machine).Term(p.System.Initial).IR()}
	for _, rule := range rules {
		_, values := termsOf(rule)
		built = append(built, values...)
	}
	c := newCensus(module, class, built[0].Kind())
	equations := c.reach(built)
	if err := c.refusal(r, rules, true); err != nil {
		return nil, err
	}
	if err := c.refusal(r, equations, false); err != nil {
		return nil, err
	}

	f := &fusion{r, p.System, class, 2 * c.appetite(rules, p.System.Entries), slices.ContainsFunc(rules, c.discards), map[*ir.Op]ir.Position{}, map[*ir.Sort]ir.Position{}, nil}
	f.noteMentions(slices.Concat(rules, equations, c.observers(p.Formulas)))
	system := counterpart.System{Program: p.System.Program, Net: p.System.Net, Semantics: func(m *rewrite.Machine) counterpart.Semantics { return f.newFuser(m) }}
	err = machine.Guard(func() {
		f.names = symmetry.Analyse(machine, p.System, p.Formulas)
		system.Initial = f.newFuser(machine).start()
	})
	if err != nil {
		return nil, err
	}
	a := &abstraction{Request: r, types: &types{
		morphism:      func(formula.Class) morphism { return morphism{true, true, true, true} },
		atom:          c.atomType,
		semantics2010: p.Logic.Semantics2010,
	}}
	a.model, err = counterpart.New(ctx, system, bounded(p.Limits, defaultWorlds))
	return a, err
}

// observers returns the formulas' terms as statements, with the equations that they reach.
func (c *census) observers(formulas []*formula.Formula) []*ir.Statement {
	var statements []*ir.Statement
	for _, f := range formulas {
		for _, mention := range f.Mentions() {
			statements = append(statements, &ir.Statement{LHS: mention.Term, Pos: mention.Pos})
			statements = append(statements, c.reach([]*ir.Term{mention.Term})...)
		}
	}
	return statements
}

func (f *fusion) noteMentions(statements []*ir.Statement) {
	for _, s := range slices.Backward(statements) {
		for _, t := range slices.Concat(termsOf(s)) {
			for sub := range t.Subterms() {
				f.mentioned[sub.Op] = s.Pos
				for _, arg := range sub.Args {
					if sub.Op.Special != nil && sub.Op.Poly == nil {
						f.computed[arg.Kind()], f.computed[sub.Kind()] = s.Pos, s.Pos
					}
				}
			}
		}
	}
}

// atomType gives no type to an atom that may count members, or tell two members of one summary apart
// behind the checker's back.
func (c *census) atomType(f *formula.Formula) Type {
	for _, t := range f.OwnTerms() {
		if t.Form != formula.Data {
			continue
		}
		isState := func(arg *formula.Term) bool { return arg.Form == formula.State }
		if slices.ContainsFunc(t.Args, isState) && c.refusal(Request{}, c.reach([]*ir.Term{t.Data}), false) != nil {
			return Type{}
		}
		// A message stands for its own text, which all copies share. An object stands for its name.
		isNamed := func(arg *formula.Term) bool { return arg.Form == formula.Element && !c.isOfMessages(arg.Var.Class) }
		if !c.isOfMessages(c.class) && slices.ContainsFunc(t.Args, isNamed) && (len(f.Free()) > 1 || slices.ContainsFunc(t.Args, isState)) {
			return Type{}
		}
	}
	return exactly()
}

func (c *census) isOfMessages(class formula.Class) bool {
	message := c.module.Sort("Msg")
	return message != nil && class.Constant == nil && class.Sort != nil && class.Sort.Leq(message)
}
