package soundness

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/ir/hook"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A rule that passes a token from station(I) to station(s I rem N) computes with names, so they cannot be exchanged
// at will. But it may commute with turning them as a ring. Since I and N take only a few values, that can be tried
// out on all of them. This file prepares the trial: it analyses the system again, takes each such computation
// for a black box, and says which values go in. Package symmetry runs them.

// A Computation is a term of a statement that calls functions on literals and constants.
type Computation struct {
	Term      *ir.Term
	Variables []Input
	Result    *canon.Domain
	Objection // unless a trial succeeds
}

// An Input is a variable of a computation.
type Input struct {
	ir.Variable
	Domain *canon.Domain
}

// A trial says, from a first analysis, which terms are computations.
type trial struct {
	first        *analysis
	statements   map[*ir.Statement]*statement
	suspects     []*class
	constructors []*term.Symbol // those that a computation may return
}

// ForTrial analyses the system again, and leaves the computations on some names unread.
// It returns nil where names go by their value.
func (r *Report) ForTrial(names []*Scalarset) *Report {
	first := r.analysis
	if first.ByValue {
		return nil
	}
	t := &trial{first: first, statements: map[*ir.Statement]*statement{}}
	for _, s := range first.statements {
		t.statements[s.source] = s
	}
	for _, s := range names {
		t.suspects = append(t.suspects, s.class)
		for _, c := range s.Constructors {
			if !isLeafSymbol(c) {
				t.suspects = append(t.suspects, first.inside(c)...)
			}
		}
	}
	t.constructors = slices.DeleteFunc(slices.Clone(first.symbols), t.computes)
	return (&analysis{System: first.System, trial: t}).run()
}

// computes reports whether a symbol's terms may be rewritten by a built-in or an equation, or are numbers in the making.
func (t *trial) computes(s *term.Symbol) bool {
	isBuiltIn := s.Op.Special != nil && !s.Op.Object && s.Arity > 0
	isCollection := s.Assoc && t.first.data[s]
	return isBuiltIn || len(t.first.equations[s]) > 0 && !isCollection
}

// computationsOf returns the largest calls in a statement's values whose variables all stand for literals or constants,
// and some for suspect names.
func (t *trial) computationsOf(s *statement) (found []*term.Term) {
	before := t.statements[s.source]
	if before == nil {
		return nil
	}
	isSuspect := func(v ir.Variable) bool { return slices.Contains(t.suspects, t.first.classOf(before, v)) }
	isCompound := func(v ir.Variable) bool {
		return slices.ContainsFunc(t.first.classOf(before, v).uses, func(u *use) bool {
			return u.Len() > 0 && t.first.data[u.Symbol()] && u.Symbol().Op.Special == nil && mayHave(u.Symbol(), v.Sort)
		})
	}
	var search func(sub *term.Term)
	search = func(sub *term.Term) {
		inputs := variables(sub)
		switch {
		case !slices.ContainsFunc(inputs, isSuspect) || isVariable(sub):
		case t.computes(sub.Symbol()) && !slices.ContainsFunc(inputs, isCompound):
			found = append(found, sub)
		case sub.Symbol().Op.Strategy == nil: // otherwise an argument may stay as it is written
			for _, arg := range sub.Args() {
				search(arg)
			}
		}
	}
	for _, value := range s.values() {
		search(value)
	}
	return found
}

func (a *analysis) listComputations() {
	for _, s := range a.statements {
		for _, u := range s.results {
			c := &Computation{Term: u.IR(), Result: a.domains[u.class.root()], Objection: s.objection("computes with them", true)}
			for _, v := range ir.Variables(c.Term) {
				c.Variables = append(c.Variables, Input{v, a.domains[a.classOf(s, v)]})
			}
			a.Computations = append(a.Computations, c)
		}
	}
}

// Values returns the values of a sort that the initial state and the statements put in a domain, apart from the results
// of computations. It reports whether those are all: no other term of that sort can stand there.
func (r *Report) Values(in *canon.Domain, sort *ir.Sort) (values []*term.Term, all bool) {
	a := r.analysis
	if a.isFedByBuiltIn(in) {
		return nil, false
	}
	hasMemberships := slices.ContainsFunc(a.statements, func(s *statement) bool { return s.role == membership && s.top.kind == sort.Kind })
	for _, u := range a.uses {
		switch s := u.Symbol(); {
		case a.domains[u.class] != in:
		case a.isLeaf(u.Term) || s.Arity == 0 && !a.Program.Defined(s.Op) && !s.Op.Is(hook.Counter):
			values = append(values, u.Term)
		case hasMemberships || s.Op.Special != nil || mayHave(s, sort):
			return nil, false
		}
	}
	return values, true
}

// isFedByBuiltIn reports whether some built-in may put values in a domain that are written nowhere.
func (a *analysis) isFedByBuiltIn(in *canon.Domain) bool {
	if a.fed == nil {
		a.fed = map[*canon.Domain]bool{}
		for _, u := range a.uses {
			for _, c := range a.fedByBuiltIn(u) {
				a.fed[a.domains[c]] = true
			}
		}
	}
	return a.fed[in]
}

// fedByBuiltIn returns the classes, other than its own, in which a use of a built-in may put values that are written
// nowhere: the pattern "s N" takes a number apart, and decFloat returns a triple of new ones.
func (a *analysis) fedByBuiltIn(u *use) []*class {
	op := u.Symbol().Op
	switch {
	case op.Special == nil || op.Object || len(u.args) == 0 || op.Is(hook.Branch) && !u.matched:
		return nil
	case u.matched && (a.isGeneric(u.Symbol()) || isNumeral(u.Symbol())):
		return within(u.args...)
	case u.matched: // an equation that extends a built-in gets the arguments of its calls, which are followed
		return nil
	}
	return partsMade(u)
}

// IsBlind reports whether nothing but computations tells some leaves apart in a domain.
func (r *Report) IsBlind(in *canon.Domain, leaves []*term.Term) bool {
	i := slices.IndexFunc(r.Scalarsets, func(s *Scalarset) bool { return s.Domain == in })
	if i < 0 {
		return false
	}
	s := r.Scalarsets[i]
	return all(leaves, func(leaf *term.Term) bool {
		return slices.Contains(s.Constructors, leaf.Symbol()) && s.Objections[leaf.Symbol()] == nil && s.Alike(leaf, leaves[0]) &&
			!slices.ContainsFunc(s.Mentions, func(m Mention) bool { return term.Equal(m.Name, leaf) })
	})
}

// Admits reports whether the analysis has foreseen that a symbol may stand in a domain, and so has typed all its uses.
func (r *Report) Admits(t *term.Term, in *canon.Domain) bool {
	a, s := r.analysis, t.Symbol()
	if _, seen := a.reachedBy[s]; !seen && !IsLiteral(s) {
		return false
	}
	own := a.positions[counterpart.Position{Op: s.Op, Arg: result}]
	return a.isLeaf(t) || s.Op.Is(hook.True) || s.Op.Is(hook.False) || own != nil && s.Op.Special == nil && a.domains[own.root()] == in
}
