package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// kinds is a set of kinds.
type kinds map[*ir.Sort]bool

// A signature says what the states of a system are built from.
type signature struct {
	module  *ir.Module
	initial *term.Term
	message *ir.Sort // Msg, or nil

	// constructors are the operators that states may hold. Few authors mark them all, so they also include any
	// that has no equation, or stands in the initial state or in the left side of a rule.
	constructors map[*ir.Op]bool
	statements   []*ir.Statement // the rules, and the equations that they can reach
	written      map[*ir.Op]bool // the operators in those
	identities   map[*ir.Op]bool // the constants that are empty lists and multisets
	initially    map[*ir.Op][]occurrence
}

// An occurrence is a subterm of the initial state, with the list or multiset that it is directly in, if any.
type occurrence struct {
	*term.Term
	in *term.Term
}

func newSignature(m *ir.Module, initial *term.Term) *signature {
	g := &signature{
		module: m, initial: initial, message: m.Sort("Msg"), identities: map[*ir.Op]bool{},
		constructors: map[*ir.Op]bool{}, written: map[*ir.Op]bool{}, initially: map[*ir.Op][]occurrence{},
	}
	g.collect(occurrence{Term: initial}, map[*term.Term]bool{})
	equations := map[*ir.Op][]*ir.Statement{}
	for _, e := range m.Equations {
		equations[e.LHS.Op] = append(equations[e.LHS.Op], e)
	}
	for _, op := range m.Ops {
		marked := slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Ctor })
		g.constructors[op] = op.Special == nil && (marked || equations[op] == nil || g.initially[op] != nil)
		if id := op.LeftID; op.Assoc && g.constructors[op] && id != nil && len(id.Args) == 0 {
			g.identities[id.Op] = true
		}
	}
	g.statements = slices.DeleteFunc(slices.Clone(m.Rules), func(s *ir.Statement) bool { return s.Nonexec })
	for _, rule := range g.statements {
		for t := range rule.LHS.Subterms() {
			g.constructors[t.Op] = t.Op != nil && t.Op.Special == nil
		}
	}
	for i := 0; i < len(g.statements); i++ {
		for _, side := range sides(g.statements[i]) {
			for t := range side.Subterms() {
				if t.Op != nil && !g.written[t.Op] {
					g.written[t.Op], g.statements = true, append(g.statements, equations[t.Op]...)
				}
			}
		}
	}
	return g
}

func sides(s *ir.Statement) []*ir.Term {
	return append([]*ir.Term{s.LHS, s.RHS}, irutil.Sides(s.Conditions)...)
}

func (g *signature) collect(o occurrence, seen map[*term.Term]bool) {
	op := o.Symbol().Op
	g.initially[op] = append(g.initially[op], o)
	if seen[o.Term] {
		return
	}
	seen[o.Term] = true
	for _, arg := range o.Args() {
		inside := occurrence{Term: arg}
		if op.Assoc {
			inside.in = o.Term
		}
		g.collect(inside, seen)
	}
}

// above returns the kinds whose terms may hold a term of the given ones, by way of the chosen operators.
func (g *signature) above(start kinds, through func(*ir.Op) bool) kinds {
	found := kinds{}
	for kind := range start {
		found[kind] = true
	}
	for known := 0; known < len(found); {
		known = len(found)
		for _, op := range g.module.Ops {
			if !found[op.Kind()] && through(op) && slices.ContainsFunc(op.Decls[0].Domain, func(s *ir.Sort) bool { return found[s.Kind] }) {
				found[op.Kind()] = true
			}
		}
	}
	return found
}

func (g *signature) isConstructor(op *ir.Op) bool { return g.constructors[op] }

// isUsed reports whether a state can come to hold an operator.
func (g *signature) isUsed(op *ir.Op) bool {
	return g.constructors[op] && (g.written[op] || g.initially[op] != nil)
}

func (g *signature) stateKind() *ir.Sort { return g.initial.Symbol().Kind }

// mayHold reports whether a state can hold a term of a kind.
func (g *signature) mayHold(kind *ir.Sort) bool {
	return g.above(kinds{kind: true}, g.isUsed)[g.stateKind()]
}

// collections returns the constructors of a kind's lists and multisets. Those that are in use come first, and
// of those the multisets.
func (g *signature) collections(kind *ir.Sort) []*ir.Op {
	var ops []*ir.Op
	for _, op := range g.module.Ops {
		if op.Assoc && op.Kind() == kind && g.constructors[op] {
			ops = append(ops, op)
		}
	}
	rank := func(op *ir.Op) int {
		return slices.Index([]bool{g.isUsed(op) && op.Comm, g.isUsed(op), op.Comm, true}, true)
	}
	slices.SortStableFunc(ops, func(a, b *ir.Op) int { return rank(a) - rank(b) })
	return ops
}

// admits reports whether an argument is declared to take the terms of one of some operators.
func admits(at Position, ops []*ir.Op) bool {
	return slices.ContainsFunc(at.Op.Decls, func(d ir.Decl) bool {
		return slices.ContainsFunc(ops, func(op *ir.Op) bool { return yields(op, d.Domain[at.Arg]) })
	})
}

// positionOf returns the position of an operator's ith argument.
func positionOf(op *ir.Op, i int) Position {
	if op.Assoc || op.Comm {
		i = 0
	}
	return Position{op, i}
}

// isBuiltIn reports whether a sort has numbers, strings or quoted identifiers.
func (g *signature) isBuiltIn(sort *ir.Sort) bool {
	return sort.Library && slices.ContainsFunc(g.module.Ops, func(op *ir.Op) bool {
		return op.Special != nil && op.Poly == nil && yields(op, sort)
	})
}

// soups returns the operators of the multisets that rules rewrite, and that nothing but wrappers enclose.
func (g *signature) soups() []*ir.Op {
	s := soupSearch{signature: g}
	s.inState(g.initial, Position{}, map[*term.Term]bool{})
	for _, rule := range g.module.Rules {
		if rule.LHS.Kind() == g.stateKind() && !rule.Nonexec {
			s.inRule(rule.LHS, Position{})
			s.inRule(rule.RHS, Position{})
		}
	}
	return slices.DeleteFunc(s.found, func(union *ir.Op) bool {
		return !slices.ContainsFunc(g.module.Ops, func(op *ir.Op) bool { return g.written[op] && op.Kind() == union.Kind() && op.Poly == nil })
	})
}

type soupSearch struct {
	*signature
	found []*ir.Op
}

// meet looks at a term with the given operator, which is nil for a variable, and says whether to look inside it.
func (s *soupSearch) meet(op *ir.Op, sort *ir.Sort, at Position) (isWrapper bool) {
	unions := slices.DeleteFunc(s.collections(sort.Kind), func(union *ir.Op) bool {
		return !union.Comm || at.Op != nil && !admits(at, []*ir.Op{union}) || union != op && !fits(sort, union)
	})
	if slices.Contains(unions, op) {
		unions = []*ir.Op{op}
	}
	if len(unions) == 0 {
		return s.constructors[op]
	}
	if !slices.ContainsFunc(s.found, func(known *ir.Op) bool { return known == unions[0] || op != unions[0] && known.Kind() == sort.Kind }) {
		s.found = append(s.found, unions[0])
	}
	return false
}

// fits reports whether a union can have members of a sort.
func fits(sort *ir.Sort, union *ir.Op) bool {
	return sort.IsKind() || slices.ContainsFunc(union.Decls, func(d ir.Decl) bool { return sort.Leq(d.Range) })
}

func (s *soupSearch) inState(t *term.Term, at Position, seen map[*term.Term]bool) {
	if op := t.Symbol().Op; !seen[t] && s.meet(op, t.Sort(), at) {
		seen[t] = true
		for i, arg := range t.Args() {
			s.inState(arg, positionOf(op, i), seen)
		}
	}
}

func (s *soupSearch) inRule(t *ir.Term, at Position) {
	if s.meet(t.Op, t.Sort(), at) {
		for i, arg := range t.Args {
			s.inRule(arg, positionOf(t.Op, i))
		}
	}
}
