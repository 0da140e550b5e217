package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/vm"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A Builtin evaluates an operator in Go. It gets the arguments once the operator's strategy has reduced
// them, and must not keep the slice. It returns the rewritten term, which the machine reduces further, or
// nil, and then the equations are tried. An operator with axioms may first be offered two raw arguments,
// neither sorted nor flattened, and then its canonical ones.
type Builtin func(args []*term.Term) *term.Term

// A Binder returns the built-in of a symbol with the "special" attribute, or nil if it has none.
// It is called at most once for each machine and symbol, and not for the hooks that this package knows.
// It must not reduce terms.
type Binder func(m *Machine, sym *term.Symbol) Builtin

// A Program is a module with its statements indexed by the symbols at which they can apply.
// Goroutines may share it.
type Program struct {
	Module    *ir.Module
	Signature *term.Signature

	// These may be set before the first machine is made.
	Natives   NativeBinder
	Execution Execution
	OnMachine func(*Machine) // if not nil, called with each new machine

	binder                        Binder
	opsOfKind                     map[*ir.Sort][]*ir.Op
	identities                    map[*ir.Term]*ir.Term // see canonicalIdentities
	equations, memberships, rules statementIndex
	hasMemberships                bool
	normalIsDeep                  bool       // the arguments of a normal form are normal, unless a strategy says otherwise
	token                         *term.Term // what a service returns to say yes
	procedures                    *procedureCache
	sections                      []*term.Symbol // see sectionOwners
	watches                       Watches
	base                          *Program // see WithMemberRules; else nil
}

// Execution says how equations run. No answer depends on it.
type Execution struct {
	vm.Options
	NoMemo bool // only the "memo" attribute gives a function a table
}

// A statementIndex lists the statements that can match at an operator's top, in their order.
// The key nil stands for a variable in a subject.
type statementIndex map[*ir.Op][]*ir.Statement

func (x statementIndex) at(op *ir.Op) []*ir.Statement {
	if op.Index >= 0 {
		return x[op]
	}
	return slices.DeleteFunc(slices.Clone(x[nil]), func(s *ir.Statement) bool { return s.LHS.Kind() != op.Kind() })
}

// Compile prepares a module for its machines.
func Compile(module *ir.Module, binder Binder) *Program {
	p := &Program{Module: module, binder: binder, opsOfKind: map[*ir.Sort][]*ir.Op{}}
	for _, op := range module.Ops {
		p.opsOfKind[op.Kind()] = append(p.opsOfKind[op.Kind()], op)
	}
	p.identities = canonicalIdentities(module)
	p.equations, p.memberships, p.rules = p.index(module.Equations), p.index(module.Memberships), p.index(module.Rules)
	p.hasMemberships = len(p.memberships) > 0
	p.Signature = term.NewSignature(module, func(op *ir.Op) term.Activity {
		return term.Activity{Reduces: p.Defined(op), Rewrites: len(p.Rules(op)) > 0 || op.Is(hook.Counter), LowersSort: len(p.Memberships(op)) > 0}
	})
	p.procedures, p.sections = newProcedureCache(), p.sectionOwners()
	// An identity is normal whatever its arguments are, and so is a term while memberships are applied to it.
	p.normalIsDeep = !p.hasMemberships && !slices.ContainsFunc(p.Signature.Symbols, func(sym *term.Symbol) bool {
		return !isNormalThroughout(sym.LeftID) || !isNormalThroughout(sym.RightID)
	})
	if len(module.Kinds) > 0 {
		p.token = p.Signature.NumberedVariable(ir.Variable{Sort: module.Kinds[0]}, 0).Freeze()
	}
	return p
}

func isNormalThroughout(t *term.Term) bool {
	return t == nil || t.IsNormal() && !slices.ContainsFunc(t.Args(), func(arg *term.Term) bool { return !isNormalThroughout(arg) })
}

// answer returns what a service says yes or no with.
func (p *Program) answer(yes bool) *term.Term {
	if yes {
		return p.token
	}
	return nil
}

// WithMemberRules returns a program over the same terms that has the given rules in place of the module's.
// They apply to a state that is a multiset and to its members, but not inside a member.
// Rewrite conditions still use the module's rules.
func (p *Program) WithMemberRules(rules []*ir.Statement) *Program {
	q, module := *p, *p.Module
	module.Rules = rules
	q.Module, q.rules, q.base = &module, p.index(rules), p
	q.procedures = newProcedureCache()
	return &q
}

// WithRules returns a program over the same terms that has only some of the module's rules.
func (p *Program) WithRules(rules []*ir.Statement) *Program {
	q := p.WithMemberRules(rules)
	q.base = nil
	return q
}

func (p *Program) index(statements []*ir.Statement) statementIndex {
	x := statementIndex{}
	for _, s := range statements {
		if s.Nonexec {
			continue
		}
		for _, op := range p.Tops(s.LHS) {
			x[op] = append(x[op], s)
		}
	}
	return x
}

// Equations returns the equations that can apply at the top of the operator's terms.
func (p *Program) Equations(op *ir.Op) []*ir.Statement { return p.equations.at(op) }

// Rules returns the rules that can apply at the top of the operator's terms.
func (p *Program) Rules(op *ir.Op) []*ir.Statement { return p.rules.at(op) }

// Memberships returns the memberships that can apply at the top of the operator's terms.
func (p *Program) Memberships(op *ir.Op) []*ir.Statement { return p.memberships.at(op) }

// Defined reports whether an equation, a membership or a built-in can apply at the top of the operator's terms.
func (p *Program) Defined(op *ir.Op) bool {
	return len(p.equations.at(op))+len(p.memberships.at(op)) > 0 || computes(op) || strategyOf(op) != nil
}

// computes tells the built-ins that rewrite from those that only mark a constructor.
func computes(op *ir.Op) bool {
	if op.Special == nil {
		return false
	}
	switch op.Special.Name {
	case hook.True, hook.False, hook.Succ, hook.String, hook.Qid, hook.Float, hook.SMT, hook.SMTNumber,
		hook.Object, hook.Counter:
		return false
	}
	return true
}

// HoldsRedex reports whether a rule may apply at or below the top of t.
func (p *Program) HoldsRedex(t *term.Term) bool {
	if p.base != nil {
		return len(p.Rules(t.Symbol().Op)) > 0
	}
	return !t.IsQuiet()
}

// Frozen reports whether rules are kept out of argument i, counted from 0.
func Frozen(op *ir.Op, i int) bool {
	return len(op.Frozen) > 0 && (op.Assoc || op.Comm || slices.Contains(op.Frozen, i+1))
}
