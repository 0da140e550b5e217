package mucalc

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
)

// A node is a subformula, ready to be evaluated. Derived connectives are gone: what is left are atoms, Not,
// And, Or, Iff, the quantifiers, the modalities, the fixpoints, the path quantifiers, Spatially and widen.
type node struct {
	op     formula.Op
	source *formula.Formula // what the user wrote, of which the node may be only a part
	args   []*node
	bound  *variable // of a quantifier or a spatial operator
	binder *node     // of Recur
	scope  []*variable

	// Sets of variables, and of fixpoints, are masks by depth of nesting.
	uses   uint64 // the variables on which the value depends
	recurs uint64 // the fixpoints whose variables occur free
	self   uint64 // of a fixpoint

	// unguarded marks a fixpoint whose variable may occur outside any modality.
	unguarded bool

	frame  *frame
	stored bool    // whether rows are kept, rather than computed for each use
	inner  []*node // of a fixpoint: the stored nodes that it must refresh, innermost first
	sides  [2]side

	structural bool // its row depends on nothing but the world's shape
	intrinsic  bool // of an atom: see isIntrinsic
	tested     []testedElement

	runs *runs // of a path quantifier
}

// widen gives its argument's value in a frame with more variables.
const widen formula.Op = 255

// maxDepth bounds the nesting of variables and of fixpoints, and the number of classes.
const maxDepth = 64

// A variable is one binding of a formula's variable.
type variable struct {
	*formula.Variable
	depth  int
	domain int // the place of its class in checker.classes
}

// compile returns the root node of a formula.
func (c *checker) compile(f *formula.Formula) *node {
	var scope []*variable
	for _, v := range f.Free() {
		scope = c.bind(f, scope, v)
	}
	root := c.lower(f, scope, nil)
	c.arrange(root, nil)
	return root
}

func (c *checker) bind(f *formula.Formula, scope []*variable, v *formula.Variable) []*variable {
	domain := slices.Index(c.classes, v.Class)
	if domain < 0 {
		domain, c.classes = len(c.classes), append(c.classes, v.Class)
	}
	if len(scope) == maxDepth || domain == maxDepth {
		c.machine.Fail(diag.NotSupported(f.Pos, "more than 64 nested variables, or classes"))
	}
	if v.Set {
		c.setDomains |= 1 << domain
	}
	return append(slices.Clip(scope), &variable{v, len(scope), domain})
}

// lookUp returns the innermost binding of v.
func lookUp(scope []*variable, v *formula.Variable) *variable {
	for _, bound := range slices.Backward(scope) {
		if bound.Variable == v {
			return bound
		}
	}
	panic("logic: unbound variable " + v.Name) // free variables are in every scope
}

// lower translates f. The uses of its nodes do not yet include those of fixpoint variables.
func (c *checker) lower(f *formula.Formula, scope []*variable, fixpoints []*node) *node {
	build := func(op formula.Op, args ...*node) *node {
		n := &node{op: op, source: f, scope: scope}
		c.attach(n, args...)
		return n
	}
	switch f.Op {
	case formula.Recur:
		for _, binder := range slices.Backward(fixpoints) {
			if binder.source.Name == f.Name {
				return &node{op: f.Op, source: f, scope: scope, binder: binder, recurs: binder.self}
			}
		}
		c.machine.Fail(diag.Errorf(f.Pos, "no fixpoint binds %s", f.Name))
	case formula.Mu, formula.Nu, formula.EF, formula.AF, formula.EG, formula.AG, formula.EU, formula.AU, formula.AllRuns, formula.SomeRun:
		if len(fixpoints) == maxDepth {
			c.machine.Fail(diag.NotSupported(f.Pos, "more than 64 nested fixpoints"))
		}
		n := &node{op: f.Op, source: f, scope: scope, self: 1 << len(fixpoints)}
		fixpoints = append(slices.Clip(fixpoints), n)
		if quantifier, path := c.overRuns(f); path != nil {
			n.op = quantifier
			c.lowerRuns(n, path, fixpoints)
			return n
		}
		args := c.lowerAll(f.Args, scope, fixpoints)
		body := args[0]
		n.unguarded = f.Op == formula.Mu || f.Op == formula.Nu
		if !n.unguarded {
			n.op, body = unfold(f.Op, args, &node{op: formula.Recur, source: f, scope: scope, binder: n, recurs: n.self}, build)
		}
		c.attach(n, body)
		return n
	case formula.Exists, formula.Forall, formula.Spatially:
		inside := c.bind(f, scope, f.Var)
		n := &node{op: f.Op, source: f, scope: scope, bound: inside[len(scope)]}
		c.attach(n, c.lowerAll(f.Args, inside, fixpoints)...)
		return n
	case formula.Implies:
		args := c.lowerAll(f.Args, scope, fixpoints)
		return build(formula.Or, build(formula.Not, args[0]), args[1])
	}
	return build(f.Op, c.lowerAll(f.Args, scope, fixpoints)...)
}

func (c *checker) lowerAll(formulas []*formula.Formula, scope []*variable, fixpoints []*node) []*node {
	nodes := make([]*node, len(formulas))
	for i, f := range formulas {
		nodes[i] = c.lower(f, scope, fixpoints)
	}
	return nodes
}

// unfold returns the fixpoint and the body that define an operator of CTL.
func unfold(op formula.Op, args []*node, z *node, build func(formula.Op, ...*node) *node) (formula.Op, *node) {
	modality := formula.Diamond
	if op == formula.AF || op == formula.AG || op == formula.AU {
		modality = formula.Box
	}
	next := build(modality, z)
	switch op {
	case formula.EG, formula.AG:
		return formula.Nu, build(formula.And, args[0], next)
	case formula.EU, formula.AU:
		next = build(formula.And, args[0], next)
	}
	return formula.Mu, build(formula.Or, args[len(args)-1], next)
}

// attach gives a node its arguments, and works out what it depends on.
func (c *checker) attach(n *node, args ...*node) {
	n.args = args
	for _, arg := range args {
		n.uses |= arg.uses
		n.recurs |= arg.recurs
	}
	n.uses &= low(len(n.scope))
	n.recurs &^= n.self
	for _, t := range n.source.OwnTerms() {
		if t.Form == formula.Element {
			n.uses |= 1 << lookUp(n.scope, t.Var).depth
		}
	}
	if n.op == formula.In {
		n.uses |= 1 << lookUp(n.scope, n.source.Var).depth
	}
	if n.isModal() && c.Semantics2010 {
		for _, v := range n.scope {
			if !v.Set {
				n.uses |= 1 << v.depth
			}
		}
	}
}

func (n *node) isModal() bool    { return n.op == formula.Diamond || n.op == formula.Box }
func (n *node) isFixpoint() bool { return n.self != 0 }

// arrange gives each node its frame, widens arguments to the frame that their parent reads them in,
// and chooses the nodes to store.
func (c *checker) arrange(n *node, fixpoints []*node) {
	for _, binder := range fixpoints {
		if n.recurs&binder.self != 0 {
			n.uses |= binder.uses
		}
	}
	n.frame = c.frameOf(n.scope, n.uses)
	n.intrinsic = len(n.frame.vars) == 1 && isIntrinsic(n.source) && c.doubt == nil
	c.copies = max(c.copies, bits.OnesCount64(n.uses)+1)
	inside := fixpoints
	if n.isFixpoint() {
		n.stored, inside = true, append(slices.Clip(fixpoints), n)
	}
	for i, arg := range n.args {
		c.arrange(arg, inside)
		wanted := n.uses
		if n.op == formula.Spatially {
			wanted |= 1 << n.bound.depth
		} else if n.bound != nil {
			wanted = arg.uses
		}
		if arg.uses != wanted {
			arg = &node{op: widen, source: arg.source, args: []*node{arg}, scope: arg.scope, uses: wanted, recurs: arg.recurs}
			arg.frame, arg.structural, n.args[i] = c.frameOf(arg.scope, wanted), arg.isStructural(), arg
		}
		// These are read many times: from each predecessor, in each round of a fixpoint, or for both bounds.
		repeated := n.isModal() || n.op == formula.Iff && !c.exact && !c.isProbe
		if len(inside) > 0 {
			own := inside[len(inside)-1].self
			repeated = repeated || arg.recurs&own == 0 && (n.recurs&own != 0 || n.isFixpoint())
		}
		if repeated && arg.op != formula.Recur && !arg.stored {
			arg.stored = true
			enlist(arg, inside)
		}
	}
	if n.isFixpoint() {
		enlist(n, fixpoints)
	}
	n.structural = n.isStructural()
}

// isStructural reports whether a node only asks which elements exist, are the same, or are in which sets.
func (n *node) isStructural() bool {
	switch n.op {
	case formula.Equal, formula.In, formula.Present:
		return !slices.ContainsFunc(n.source.Terms, func(t *formula.Term) bool { return t.Form != formula.Element })
	case formula.Not, formula.And, formula.Or, formula.Iff, formula.Exists, formula.Forall, widen:
		return !slices.ContainsFunc(n.args, func(arg *node) bool { return !arg.structural })
	}
	return false
}

// enlist tells the nearest fixpoint of a stored node whose value is not fixed.
func enlist(n *node, fixpoints []*node) {
	if n.recurs != 0 {
		nearest := fixpoints[len(fixpoints)-1]
		nearest.inner = append(nearest.inner, n)
	}
}
