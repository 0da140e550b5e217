package interpreter

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Maude echoes a pattern in canonical form, but a subject and a right side only half way there: identities
// are dropped and towers joined, but lists stay nested, and are sorted only pair by pair.

// canonical returns a pattern as Maude shows it.
func (m *module) canonical(t *ir.Term) *ir.Term { return m.signature().FromIR(t).IR() }

// tidy returns a subject or a right side as Maude shows it.
func (m *module) tidy(t *ir.Term) *ir.Term {
	if t == nil || len(t.Args) == 0 {
		return t
	}
	args := make([]*ir.Term, len(t.Args))
	for i, arg := range t.Args {
		args[i] = m.tidy(arg)
	}
	switch op := t.Op; {
	case op.Iter && args[0].Op == op:
		return &ir.Term{Op: op, Args: args[0].Args, Count: new(big.Int).Add(height(t), height(args[0]))}
	case op.Assoc && op.Gather == "" && len(args) > 2 && op.LeftID == nil && op.RightID == nil: // written flat
		if op.Comm {
			slices.SortStableFunc(args, m.compare)
		}
	case op.Arity() == 2:
		list := args[len(args)-1]
		for _, arg := range slices.Backward(args[:len(args)-1]) {
			list = m.tidyPair(op, arg, list)
		}
		return list
	}
	return &ir.Term{Op: t.Op, Args: args, Count: t.Count}
}

func height(t *ir.Term) *big.Int {
	if t.Count == nil {
		return big.NewInt(1)
	}
	return t.Count
}

func (m *module) tidyPair(op *ir.Op, left, right *ir.Term) *ir.Term {
	is := func(t *ir.Term, identity *term.Term) bool { return identity != nil && m.compare(t, identity.IR()) == 0 }
	switch sym := m.signature().Symbol(op); {
	case is(left, sym.LeftID):
		return right
	case is(right, sym.RightID), op.Idem && !op.Assoc && m.compare(left, right) == 0:
		return left
	case op.Comm && m.compare(left, right) > 0:
		left, right = right, left
	}
	return &ir.Term{Op: op, Args: []*ir.Term{left, right}}
}

// compare is the order of [term.Compare] on terms that are not flattened.
func (m *module) compare(a, b *ir.Term) int {
	switch sig := m.signature(); {
	case len(a.Args) == 0 && len(b.Args) == 0:
		return term.Compare(sig.FromIR(a), sig.FromIR(b))
	case len(a.Args) == 0 || len(b.Args) == 0:
		return cmp.Compare(len(a.Args), len(b.Args))
	case a.Op != b.Op:
		return term.CompareSymbols(sig.Symbol(a.Op), sig.Symbol(b.Op))
	case a.Op.Iter && height(a).Cmp(height(b)) != 0:
		return height(a).Cmp(height(b))
	}
	return slices.CompareFunc(a.Args, b.Args, m.compare)
}

// shownConditions returns a conjunction as Maude shows it.
func (m *module) shownConditions(conditions []ir.Condition) []ir.Condition {
	shown := slices.Clone(conditions)
	for i, c := range conditions {
		shown[i].LHS, shown[i].RHS = m.tidy(c.LHS), m.tidy(c.RHS)
		switch c.Form {
		case ir.Assignment:
			shown[i].LHS = m.canonical(c.LHS)
		case ir.Rewrite:
			shown[i].RHS = m.canonical(c.RHS)
		}
	}
	return shown
}

// shown returns a statement as Maude shows it.
func (m *module) shown(s *ir.Statement) *ir.Statement {
	shown := *s
	shown.LHS, shown.RHS, shown.Conditions = m.canonical(s.LHS), m.tidy(s.RHS), m.shownConditions(s.Conditions)
	return &shown
}
