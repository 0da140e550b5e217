package soundness

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"

	"github.com/lewis-mc/lewis/internal/base/stack"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// Sorts do not say what a value is used for: in [3, ticket(3)] one Nat names a process, and the other counts. The flow
// of values does. Each argument position of each operator gets a type variable, and two are unified whenever a value can
// pass from one to the other, or be compared with one there (Steensgaard, "Points-to Analysis in Almost Linear Time",
// 1996). The rule
//
//	rl [I, ticket(T)] turn(T) => [I, served] turn(T) .
//
// unifies the arguments of ticket and turn, and leaves the first of [_,_] apart. The result is a finer typing, under
// which every statement is still well typed. So renaming the values of one class, and no other, keeps every match.
//
// A literal or a constant takes the class of the position where it stands. Any other symbol has one class for
// all its terms. The built-ins are typed anew at each use, or "==" would put all numbers in one class.

// A class is a set of positions that have been unified. Only its root has more than a parent.
type class struct {
	parent *class
	kind   *ir.Sort

	// These are filled in once all unification is done.
	uses       []*use
	inner      []*class   // those of the arguments of its terms, any of which may get stuck
	parts      []*class   // those of them that are under constructors
	sorts      []*ir.Sort // all that a term in it is ever tested against
	identifies bool       // objects go by its values
	keys       bool       // any elements do
	*Scalarset            // nil unless it has names
}

func (c *class) root() *class {
	for c.parent != nil {
		if c.parent.parent != nil {
			c.parent = c.parent.parent
		}
		c = c.parent
	}
	return c
}

// unify ignores classes of different kinds, whose values never meet.
func unify(a, b *class) {
	a, b = a.root(), b.root()
	if a != b && a.kind == b.kind {
		b.parent = a
	}
}

// A use is a subterm of a statement or of the initial state, with its class.
type use struct {
	*term.Term
	class   *class
	args    []*class
	in      *statement // nil in the initial state
	matched bool       // it is in a pattern
}

// result is the argument number under which a symbol's own terms have their class.
const result = -1

type flow struct {
	all       []*class
	uses      []*use
	initial   int // how many of the first uses are in the initial state
	state     *class
	positions map[counterpart.Position]*class
	shared    map[*term.Symbol]bool // the constants that have one class
	typed     map[*term.Term]bool   // the initial state's subterms, which may be shared very often
	bounds    []bound
	domains   map[*class]*canon.Domain
}

// A bound says that terms of a class are tested against a sort.
type bound struct {
	class *class
	sort  *ir.Sort
}

func (f *flow) newClass(kind *ir.Sort) *class {
	c := &class{kind: kind}
	f.all = append(f.all, c)
	return c
}

// at returns the class of an operator's argument or result.
func (f *flow) at(op *ir.Op, arg int) *class {
	arg = min(arg, op.Arity()-1)
	p := counterpart.Position{Op: op, Arg: arg}
	if f.positions[p] == nil {
		f.declare(op)
	}
	return f.positions[p].root()
}

// declare gives an operator's positions their classes. An axiom moves terms between the positions that it relates.
func (f *flow) declare(op *ir.Op) {
	own := f.newClass(op.Kind())
	f.positions[counterpart.Position{Op: op, Arg: result}] = own
	for i := range op.Arity() {
		c := f.newClass(op.ArgKind(i))
		f.positions[counterpart.Position{Op: op, Arg: i}] = c
		if op.Assoc || op.Idem || op.Iter || op.LeftID != nil || op.RightID != nil {
			unify(own, c)
		}
		if op.Comm {
			unify(f.at(op, 0), c)
		}
		for _, d := range op.Decls {
			f.bounds = append(f.bounds, bound{c, d.Domain[i]})
		}
	}
}

// followFlow types the initial state, the statements and the formulas.
func (a *analysis) followFlow() {
	a.positions, a.typed = map[counterpart.Position]*class{}, map[*term.Term]bool{}
	a.findShared()
	a.state = a.newClass(a.Initial.Symbol().Kind)
	a.visit(a.Initial, a.state, nil, false, 0)
	a.initial = len(a.uses)
	for _, name := range a.Allocated {
		a.visit(name, a.newClass(name.Symbol().Kind), nil, false, 0)
	}
	for _, s := range a.statements {
		a.typeStatement(s)
	}
	a.typeHandovers()
	a.typeIdentities()
	a.typeElements()
	a.typeParameters()
	a.joinKinds()
	a.closeFlow()
}

// findShared finds the constants that cannot be typed anew at each use: those that a statement rewrites or sorts, and identities.
func (a *analysis) findShared() {
	a.shared = map[*term.Symbol]bool{}
	for _, s := range a.statements {
		if s.lhs != nil {
			a.shared[s.lhs.Symbol()] = true
		}
	}
	for _, s := range a.symbols {
		if id := s.Identity(); id != nil {
			a.shared[id.Symbol()] = true
		}
	}
}

// isLeaf reports whether t is a literal, or a constant that means no more than its name.
func (a *analysis) isLeaf(t *term.Term) bool {
	s := t.Symbol()
	if isVariable(t) {
		return false
	}
	return isText(s) || isNatural(t) || isNegative(t) || s.Arity == 0 && s.Op.Special == nil && !a.shared[s]
}

// isGeneric reports whether a symbol is typed anew at each use: a built-in that the user's statements do not extend.
func (a *analysis) isGeneric(s *term.Symbol) bool {
	return s.Op.Special != nil && !s.Op.Object && s.Arity > 0 && !a.shared[s]
}

// visit types a term that stands in a class.
func (a *analysis) visit(t *term.Term, c *class, in *statement, matched bool, depth int) {
	if depth == stack.Segment {
		stack.Fresh(func() bool {
			a.visit(t, c, in, matched, 0)
			return true
		})
		return
	}
	if v, ok := t.Variable(); ok && in != nil {
		unify(c, a.classOf(in, v))
		return
	}
	u, s := &use{Term: t, class: c, in: in, matched: matched}, t.Symbol()
	switch {
	case in != nil && slices.Contains(in.computations, t):
		in.results = append(in.results, u)
		return
	case a.isLeaf(t), isVariable(t):
	case a.isGeneric(s):
		for i := range t.Len() {
			u.args = append(u.args, a.newClass(s.Op.ArgKind(i)))
		}
	default:
		unify(c, a.at(s.Op, result))
		for i := range t.Len() {
			u.args = append(u.args, a.at(s.Op, i))
		}
	}
	a.relate(u)
	if in == nil && len(u.args) > 0 && !a.isGeneric(s) {
		if a.typed[t] {
			return
		}
		a.typed[t] = true
	}
	a.uses = append(a.uses, u)
	for i, arg := range u.args {
		a.visit(t.Arg(i), arg, in, matched, depth+1)
	}
}

// relate unifies the positions that a polymorphic built-in connects.
func (a *analysis) relate(u *use) {
	switch op := u.Symbol().Op; {
	case op.Is(hook.Equality):
		unify(u.args[0], u.args[1])
	case op.Is(hook.Branch):
		for _, branch := range u.args[1:] {
			unify(u.class, branch)
		}
	case op.Is(hook.SortTest):
		a.bounds = append(a.bounds, bound{u.args[0], a.Program.Module.Sort(op.Special.Data[0])})
	}
}

// classOf returns the class of a statement's variable.
func (a *analysis) classOf(s *statement, v ir.Variable) *class {
	if s.classes[v] == nil {
		s.classes[v] = a.newClass(v.Sort.Kind)
		a.bounds = append(a.bounds, bound{s.classes[v], v.Sort})
	}
	return s.classes[v].root()
}

func (a *analysis) typeStatement(s *statement) {
	together := func(sort *ir.Sort, pattern *term.Term, values ...*term.Term) *class {
		var c *class
		for _, t := range append([]*term.Term{pattern}, values...) {
			if t == nil {
				continue
			}
			if c == nil {
				c = a.newClass(t.Symbol().Kind)
			}
			a.visit(t, c, s, t == pattern, 0)
		}
		if sort != nil {
			a.bounds = append(a.bounds, bound{c, sort})
		}
		return c
	}
	s.top = together(s.sort, s.lhs, s.rhs)
	for _, c := range s.conditions {
		together(c.sort, c.pattern, c.values...)
	}
}

// typeIdentities types each identity element as a part of a statement, since every pattern over its operator holds it unseen.
func (a *analysis) typeIdentities() {
	for _, s := range a.symbols {
		owner := newBareStatement(identity, s.Op.Name, s.Op.Decls[0].Pos)
		for i, id := range []*term.Term{s.LeftID, s.RightID} {
			if id != nil {
				a.visit(id, a.at(s.Op, i), owner, true, 0)
			}
		}
	}
}

// joinKinds unifies all the positions of a kind where values cannot be followed: where a statement may apply to
// a bare literal or constant, wherever that stands.
func (a *analysis) joinKinds() {
	joined := map[*ir.Sort]*class{}
	for _, s := range a.statements {
		if s.lhs != nil && a.takesLeaves(s) {
			joined[s.top.kind] = s.top
		}
	}
	for _, c := range a.all {
		if a.ByValue && joined[c.kind] == nil {
			joined[c.kind] = c
		}
		if joined[c.kind] != nil {
			unify(joined[c.kind], c)
		}
	}
}

func (a *analysis) takesLeaves(s *statement) bool {
	top := s.lhs.Symbol()
	// In "S ; S" no operand can be all that is left, other than the identity.
	isRepeated := func(arg *term.Term) bool {
		return len(slices.DeleteFunc(slices.Clone(s.lhs.Args()), func(other *term.Term) bool { return !term.Equal(arg, other) })) > 1
	}
	if top.Assoc && !top.Op.Idem && (top.Identity() == nil || !a.isLeaf(top.Identity())) && all(s.lhs.Args(), isRepeated) {
		return false
	}
	return slices.ContainsFunc(a.Program.Tops(s.source.LHS), func(op *ir.Op) bool {
		return op == nil || IsLiteral(a.signature.Symbol(op)) || op.Arity() == 0 && !a.shared[a.signature.Symbol(op)]
	})
}

func all(terms []*term.Term, holds func(*term.Term) bool) bool {
	return !slices.ContainsFunc(terms, func(t *term.Term) bool { return !holds(t) })
}

// closeFlow gives each root what is known of its class.
func (a *analysis) closeFlow() {
	for _, u := range a.uses {
		u.class = u.class.root()
		u.class.uses = append(u.class.uses, u)
		for i := range u.args {
			u.args[i] = u.args[i].root()
			u.class.inner = including(u.class.inner, u.args[i])
			if a.data[u.Symbol()] {
				u.class.parts = including(u.class.parts, u.args[i])
			}
		}
	}
	for _, b := range a.bounds {
		if c := b.class.root(); !slices.Contains(c.sorts, b.sort) {
			c.sorts = append(c.sorts, b.sort)
		}
	}
}

func including(classes []*class, c *class) []*class {
	if slices.Contains(classes, c) {
		return classes
	}
	return append(classes, c)
}

// within returns the classes, and all that their terms may hold at any depth.
func within(classes ...*class) []*class {
	return closure(classes, func(c *class) []*class { return c.inner })
}

// closure returns the roots of the classes, and of all that is reached from them.
func closure(classes []*class, next func(*class) []*class) []*class {
	return lists.Closure(lists.Map(classes, (*class).root), func(c *class) []*class { return lists.Map(next(c), (*class).root) })
}
