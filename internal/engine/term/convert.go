package term

import (
	"math/big"

	"github.com/lewis-mc/lewis/internal/base/stack"
	"github.com/lewis-mc/lewis/ir"
)

// FromIR returns the canonical form of t. Its variables become constants.
func (g *Signature) FromIR(t *ir.Term) *Term { return g.Instantiate(t, g.Variable) }

// Instantiate returns the canonical form of t with a value for each variable.
func (g *Signature) Instantiate(t *ir.Term, value func(ir.Variable) *Term) *Term {
	return g.instantiate(t, value, 0)
}

func (g *Signature) instantiate(t *ir.Term, value func(ir.Variable) *Term, depth int) *Term {
	if t.Op == nil {
		return value(t.Var)
	}
	if depth == stack.Segment {
		return stack.Fresh(func() *Term { return g.instantiate(t, value, 0) })
	}
	s := g.Symbol(t.Op)
	switch {
	case s.form == textForm:
		return g.literal(s, t.Text)
	case s.form == floatForm:
		return s.Float(t.Float)
	case s.form == towerForm && t.Count != nil:
		return s.Iterate(t.Count, g.instantiate(t.Args[0], value, depth+1))
	}
	operands := Operands(t)
	args := make([]*Term, len(operands))
	for i, arg := range operands {
		args[i] = g.instantiate(arg, value, depth+1)
	}
	return s.Make(args...)
}

// literal returns the one node of a string or quoted identifier that a source text has, so that two of
// them are told apart without reading their bytes.
func (g *Signature) literal(s *Symbol, text string) *Term {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	t := s.Text(text)
	if shared, ok := g.literals.Get(t); ok {
		return shared
	}
	g.literals.Set(t, t.Freeze())
	return t
}

// Operands returns the arguments of t, flattened if its operator is associative.
func Operands(t *ir.Term) []*ir.Term {
	if t.Op == nil || !t.Op.Assoc {
		return t.Args
	}
	var operands []*ir.Term
	for pending := []*ir.Term{t}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if next.Op != t.Op {
			operands = append(operands, next)
			continue
		}
		for i := len(next.Args) - 1; i >= 0; i-- {
			pending = append(pending, next.Args[i])
		}
	}
	return operands
}

// Tree lets the printer read terms as they are, where [Term.IR] would copy them.
type Tree struct{}

// Open returns the operator at the top, which is nil for a variable, and the arguments.
func (Tree) Open(t *Term) (*ir.Op, []*Term) {
	switch t.sym.form {
	case variableForm:
		return nil, nil
	case listForm:
		return t.sym.Op, t.Args()
	}
	return t.sym.Op, t.fixedArgs()
}

// Count is [Term.Count], with huge nil unless small cannot hold the number.
func (Tree) Count(t *Term) (small int64, huge *big.Int) {
	if n, ok := t.Small(); ok {
		return n, nil
	}
	if count := t.Count(); !count.IsInt64() {
		return 0, count
	}
	return t.Count().Int64(), nil
}

// Leaf returns a term that has no arguments.
func (Tree) Leaf(t *Term) ir.Term {
	if v, ok := t.Variable(); ok {
		return ir.Term{Var: v}
	}
	return ir.Term{Op: t.sym.Op, Text: t.Text(), Float: t.Float()}
}

// IR returns the term in the module's operators. Large shared subterms stay shared, since a term that is small
// in memory may be astronomical as a tree.
func (t *Term) IR() *ir.Term { return (&unfolding{}).convert(t, 0) }

// largeSubterm is the number of nodes from which a subterm is worth remembering.
const largeSubterm = 1 << 10

type unfolding struct {
	nodes int // met so far, those of remembered subterms roughly
	large map[*Term]*ir.Term
}

func (u *unfolding) convert(t *Term, depth int) *ir.Term {
	if v, ok := t.Variable(); ok {
		return &ir.Term{Var: v}
	}
	if tree := u.large[t]; tree != nil {
		u.nodes += largeSubterm
		return tree
	}
	if depth == stack.Segment {
		return stack.Fresh(func() *ir.Term { return u.convert(t, 0) })
	}
	u.nodes++
	tree := &ir.Term{Op: t.sym.Op, Text: t.Text(), Float: t.Float()}
	if t.sym.form == towerForm {
		tree.Count = t.Count()
	}
	if args := t.Args(); len(args) > 0 {
		tree.Args = make([]*ir.Term, len(args))
		for i, arg := range args {
			before := u.nodes
			tree.Args[i] = u.convert(arg, depth+1)
			if i < len(args)-1 && u.nodes-before >= largeSubterm { // last arguments alone form no branches
				if u.large == nil {
					u.large = map[*Term]*ir.Term{}
				}
				u.large[arg] = tree.Args[i]
			}
		}
	}
	return tree
}
