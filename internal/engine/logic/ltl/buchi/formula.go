package buchi

// A Connective is the top of a formula.
type Connective uint8

// The connectives. The others of LTL are abbreviations.
const (
	True Connective = iota
	False
	Atom
	Not
	Next
	And
	Or
	Until
	Release
)

// A Formula is a formula of LTL over numbered atoms. Formulas may share their parts.
type Formula struct {
	Op          Connective
	Atom        int      // if Op is Atom
	Left, Right *Formula // a unary connective has only Left
}

// A ref names a formula in negation normal form. Equal formulas have equal refs.
type ref uint32

const (
	top ref = iota
	bottom
)

// A shape is a formula's top level. Not stands only before an atom, which it holds itself.
type shape struct {
	op          Connective
	atom        int
	left, right ref
}

// A node is a shape with its classes, after Etessami and Holzmann, "Optimizing Büchi automata" (2000).
type node struct {
	shape
	eventual  bool // f is equivalent to <> f
	universal bool // f is equivalent to [] f
	boolean   bool // it has no temporal operator
}

// A table holds simplified formulas. A formula's parts come before it.
type table struct {
	nodes []node
	refs  map[shape]ref
	done  map[signed]ref
}

type signed struct {
	formula *Formula
	negated bool
}

func newTable() *table {
	constant := func(op Connective) node { return node{shape{op: op}, true, true, true} }
	return &table{nodes: []node{constant(True), constant(False)}, refs: map[shape]ref{}, done: map[signed]ref{}}
}

// add enters f, or its negation.
func (t *table) add(f *Formula, negated bool) ref {
	if r, ok := t.done[signed{f, negated}]; ok {
		return r
	}
	op := f.Op
	if negated {
		op = op.dual()
	}
	var r ref
	switch f.Op {
	case True, False:
		r = ref(op)
	case Atom:
		r = t.intern(node{shape: shape{op: op, atom: f.Atom}, boolean: true})
	case Not:
		r = t.add(f.Left, !negated)
	case Next:
		r = t.next(t.add(f.Left, negated))
	case And, Or:
		r = t.boolean(op, t.add(f.Left, negated), t.add(f.Right, negated))
	case Until, Release:
		r = t.temporal(op, t.add(f.Left, negated), t.add(f.Right, negated))
	}
	t.done[signed{f, negated}] = r
	return r
}

func (c Connective) dual() Connective {
	return [...]Connective{False, True, Not, Atom, Next, Or, And, Release, Until}[c]
}

func (t *table) intern(n node) ref {
	r, ok := t.refs[n.shape]
	if !ok {
		r = ref(len(t.nodes))
		t.refs[n.shape] = r
		t.nodes = append(t.nodes, n)
	}
	return r
}

func (t *table) next(f ref) ref {
	n := t.nodes[f]
	if n.eventual && n.universal {
		return f
	}
	return t.intern(node{shape{op: Next, left: f}, n.eventual, n.universal, false})
}

func (t *table) boolean(op Connective, f, g ref) ref {
	unit, zero := top, bottom
	if op == Or {
		unit, zero = bottom, top
	}
	f, g = min(f, g), max(f, g)
	a, b := t.nodes[f], t.nodes[g]
	switch {
	case f == zero || g == zero:
		return zero
	case f == unit || f == g:
		return g
	case g == unit:
		return f
	case a.op == b.op && a.left == b.left && (a.op == Until || a.op == Release):
		// An until distributes over "or" and a release over "and"; <> [] and [] <> distribute over the other too.
		stable := a.op == Until && t.nodes[a.right].universal && t.nodes[b.right].universal ||
			a.op == Release && t.nodes[a.right].eventual && t.nodes[b.right].eventual
		if (a.op == Until) == (op == Or) || a.left == unit && stable {
			return t.temporal(a.op, a.left, t.boolean(op, a.right, b.right))
		}
	}
	return t.intern(node{shape{op: op, left: f, right: g}, a.eventual && b.eventual, a.universal && b.universal, a.boolean && b.boolean})
}

func (t *table) temporal(op Connective, f, g ref) ref {
	b := t.nodes[g]
	n := node{shape: shape{op: op, left: f, right: g}}
	idle := f == g || b.op == op && b.left == f
	if op == Until {
		idle = idle || f == bottom || b.eventual
		n.eventual, n.universal = f == top, f == top && b.universal
	} else {
		idle = idle || f == top || b.universal
		n.universal, n.eventual = f == bottom, f == bottom && b.eventual
	}
	if idle {
		return g
	}
	return t.intern(n)
}

// walk visits f and, where visit returns true, its parts.
func (t *table) walk(f ref, visit func(ref) bool) {
	if !visit(f) {
		return
	}
	switch n := t.nodes[f]; n.op {
	case Next:
		t.walk(n.left, visit)
	case And, Or, Until, Release:
		t.walk(n.left, visit)
		t.walk(n.right, visit)
	}
}
