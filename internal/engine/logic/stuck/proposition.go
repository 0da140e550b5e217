package stuck

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A Proposition gathers, state by state, the evidence that an atom of a formula can hold. One that is merely false
// everywhere is as it should be, so most need just the first state. Its methods may fail through the machine.
type Proposition struct {
	*Finder
	m         *rewrite.Machine
	satisfies *term.Symbol
	source    *ir.Term // as the formula has it; its variables stand for the formula's
	ground    bool

	equations []*equation // that may define it
	instances term.Map[bool]
	seen      int

	call     *term.Term   // that is stuck in the atom itself
	defined  bool         // an equation is about some instance
	computed bool         // one such does more than say when it is true
	decided  bool         // it has been true or false, or at least an equation has applied
	absent   []*term.Term // the objects that it names, and that no state has mentioned

	condition *term.Term // that is stuck, in the equation at
	at        ir.Position
}

type equation struct {
	*ir.Statement
	about      *rewrite.Query
	applies    bool             // to some instance
	conditions []*rewrite.Query // each gives the value of a Boolean condition that calls a function
}

// conditionStates is in how many states the conditions are looked at: that costs more than exploring a state does.
const conditionStates = 256

// Proposition starts on the atom STATE |= source.
func (f *Finder) Proposition(m *rewrite.Machine, satisfies *ir.Op, source *ir.Term) *Proposition {
	p := &Proposition{Finder: f, m: m, satisfies: f.program.Signature.Symbol(satisfies), source: source, ground: len(ir.Variables(source)) == 0}
	for _, e := range f.program.Equations(satisfies) {
		if e.LHS.Op != satisfies {
			p.defined = true
		} else if !isDefault(e) {
			p.equations = append(p.equations, &equation{Statement: e})
		}
	}
	return p
}

// isDefault reports whether an equation denies every proposition, or hands every one on to a part of the state.
func isDefault(e *ir.Statement) bool {
	about, rhs := e.LHS.Args[1], e.RHS
	return about.Op == nil && rhs.Op != nil &&
		(rhs.Op.Is(hook.False) || rhs.Op == e.LHS.Op && rhs.Args[1].Op == nil && rhs.Args[1].Var == about.Var)
}

// MayStick reports whether a term calls a function of the user's, or one of the library's that is partial.
func MayStick(t *ir.Term) bool {
	if t.Op == nil || t.Op.Is(hook.Equality) || t.Op.Is(hook.SortTest) {
		return false
	}
	total := []string{"_and_", "_or_", "_xor_", "not_", "_implies_", "_<_", "_<=_", "_>_", "_>=_", "_+_", "_*_", "_-_", "sd"}
	isTotal := isConstructor(t.Op) || isTruthValue(t.Op) || t.Op.Is(hook.Branch) ||
		t.Op.Decls[0].Library && (t.Op.Arity() == 0 || slices.Contains(total, t.Op.Name))
	return !isTotal || slices.ContainsFunc(t.Args, MayStick)
}

// See takes in a state with a reduced instance of the proposition, and reports whether more could tell anything.
func (p *Proposition) See(state, instance *term.Term) (more bool) {
	if _, known := p.instances.Get(instance); !known {
		p.meet(instance)
	}
	p.seen++
	if p.call != nil || !p.defined {
		return !p.ground
	}
	p.absent = slices.DeleteFunc(p.absent, func(name *term.Term) bool {
		return innermost(state, new(stateSize), func(t *term.Term) bool { return term.Equal(t, name) }) != nil
	})
	if p.computed && !p.decided || len(p.absent) > 0 {
		value := p.m.Reduce(p.satisfies.Make(state, instance))
		p.decided = p.decided || value.Symbol() != p.satisfies || !term.Equal(value.Arg(1), instance)
		if value.Symbol().Op.Is(hook.True) {
			p.absent = nil
		}
	}
	probing := p.seen <= conditionStates && p.probe(state, instance)
	return probing || p.computed && !p.decided || len(p.absent) > 0
}

// meet finds the equations that are about a new instance.
func (p *Proposition) meet(instance *term.Term) {
	p.instances.Set(instance, true)
	if p.ground {
		p.call = p.InValue(instance)
	}
	if p.seen == 0 {
		p.absent = p.objectsOf(instance)
	}
	for _, e := range p.equations {
		pattern := e.LHS.Args[1]
		if e.applies || pattern.Op != nil && !slices.Contains(p.program.Tops(pattern), instance.Symbol().Op) {
			continue
		}
		if e.about == nil {
			e.about = p.m.Query(rewrite.Clause{Patterns: []*ir.Term{pattern}})
		}
		_, e.applies = e.about.First(instance)
		if e.applies {
			p.defined, p.computed = true, p.computed || !allTrue([]*ir.Statement{e.Statement})
			e.conditions = p.conditionsOf(e.Statement)
		}
	}
}

// objectsOf returns the arguments that the formula spells out, and that are declared to be identifiers of objects.
func (p *Proposition) objectsOf(instance *term.Term) (names []*term.Term) {
	op, oid := p.source.Op, p.program.Module.Sort("Oid")
	if oid == nil || op != instance.Symbol().Op || !instance.Symbol().Free {
		return nil
	}
	for i, arg := range p.source.Args {
		if op.Decls[0].Domain[i] == oid && len(ir.Variables(arg)) == 0 {
			names = append(names, instance.Arg(i))
		}
	}
	return names
}

func (p *Proposition) conditionsOf(e *ir.Statement) (queries []*rewrite.Query) {
	for i, c := range e.Conditions {
		if c.Form == ir.Equality && isTruthValue(c.RHS.Op) && MayStick(c.LHS) && !e.Owise {
			queries = append(queries, p.m.Query(rewrite.Clause{Patterns: e.LHS.Args, Conditions: e.Conditions[:i], Results: []*ir.Term{c.LHS}}))
		}
	}
	return queries
}

// probe looks for a condition that is stuck in a state, and reports whether to go on looking.
func (p *Proposition) probe(state, instance *term.Term) (more bool) {
	for _, e := range p.equations {
		for _, query := range e.conditions {
			if p.condition != nil {
				return false
			}
			more = true
			left := conditionStates // a multiset may match in very many ways
			query.Each([]*term.Term{state, instance}, func(values []*term.Term) bool {
				p.condition, p.at = p.InProposition(p.m, values[0]), e.Pos
				left--
				return p.condition == nil && left > 0
			})
		}
	}
	return more
}

// Warning says why the proposition cannot hold, or is nil. Text is what to call it, and whole says that the states
// that were offered are all that the system has.
func (p *Proposition) Warning(pos ir.Position, text string, whole bool) *diag.Diagnostic {
	switch {
	case p.seen == 0:
		return nil
	case p.call != nil:
		return diag.Warningf(pos, "in the proposition %s, %s does not reduce", text, p.Quote(p.call)).WithHint(p.Hint(p.call))
	case !p.defined && p.ground:
		return diag.Warningf(pos, "no equation defines the proposition %s, so it never holds", text)
	case !p.defined:
		return diag.Warningf(pos, "no equation defines the proposition %s for its arguments in any %s", text, World(whole))
	case len(p.absent) > 0:
		return diag.Warningf(pos, "no %s has an object named %s, and %s holds in none", World(whole), p.Quote(p.absent[0]), text)
	case p.condition != nil:
		return diag.Warningf(pos, "a condition of the proposition %s, at %s, is neither true nor false: %s does not reduce",
			text, p.at, p.Quote(p.condition)).WithHint(p.Hint(p.condition))
	case p.computed && !p.decided:
		return diag.Warningf(pos, "the proposition %s is stuck in every %s: none of its equations applies", text, World(whole)).
			WithHint("the left of |= must match the whole state, so it may need a variable for the rest")
	}
	return nil
}

// Undecided returns the warning about an atom that counts as false because of a stuck term.
func (f *Finder) Undecided(pos ir.Position, atom string, culprit *term.Term) *diag.Diagnostic {
	return diag.Warningf(pos, "%s counts as false where %s does not reduce", atom, f.Quote(culprit)).WithHint(f.Hint(culprit))
}

// World returns the noun for a claim about all worlds, which on an incomplete model has to say so.
func World(whole bool) string {
	if whole {
		return "world"
	}
	return "world that was built"
}
