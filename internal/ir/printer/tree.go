package printer

import (
	"math/big"

	"github.com/lewis-mc/lewis/ir"
)

// A Tree reads terms whose nodes have the type N, so that they are written from where they lie, without a copy.
// Its methods answer as the fields of an [ir.Term] would.
type Tree[N comparable] interface {
	// Open returns a node's operator, which is nil for a variable, and its arguments.
	Open(N) (*ir.Op, []N)
	// Count returns how often an "iter" operator is applied. huge is nil unless small cannot hold the number.
	Count(N) (small int64, huge *big.Int)
	// Leaf returns a node that has no arguments.
	Leaf(N) ir.Term
}

type irTree struct{}

func (irTree) Open(t *ir.Term) (*ir.Op, []*ir.Term) { return t.Op, t.Args }
func (irTree) Leaf(t *ir.Term) ir.Term              { return *t }

func (irTree) Count(t *ir.Term) (small int64, huge *big.Int) {
	switch {
	case t.Count == nil:
		return 1, nil
	case t.Count.IsInt64():
		return t.Count.Int64(), nil
	}
	return 0, t.Count
}

// maxSorted is the size of the largest term that is qualified with its least sort. Any sort of the kind will do,
// and finding the least at every level of a huge term would take quadratic time.
const maxSorted = 10_000

// qualifier returns the sort that is written after an ambiguous term.
func qualifier[N comparable](tree Tree[N], t N) *ir.Sort {
	op, _ := tree.Open(t)
	if op == nil {
		return declared(tree.Leaf(t).Var.Sort)
	}
	if roomAfter(tree, t, maxSorted) >= 0 {
		if sort := toIR(tree, t).Sort(); !sort.IsKind() {
			return sort
		}
	}
	return widestRange(op)
}

// roomAfter takes the number of t's nodes from room, and stops counting below zero.
func roomAfter[N comparable](tree Tree[N], t N, room int) int {
	_, args := tree.Open(t)
	room--
	for i := 0; i < len(args) && room >= 0; i++ {
		room = roomAfter(tree, args[i], room)
	}
	return room
}

func toIR[N comparable](tree Tree[N], t N) *ir.Term {
	op, args := tree.Open(t)
	if len(args) == 0 {
		return new(tree.Leaf(t))
	}
	copied := &ir.Term{Op: op, Args: make([]*ir.Term, len(args))}
	for i, arg := range args {
		copied.Args[i] = toIR(tree, arg)
	}
	if op.Iter {
		small, huge := tree.Count(t)
		copied.Count = huge
		if huge == nil {
			copied.Count = big.NewInt(small)
		}
	}
	return copied
}

func widestRange(op *ir.Op) *ir.Sort {
	widest := op.Decls[0].Range
	for _, d := range op.Decls {
		if widest.Leq(d.Range) && !d.Range.IsKind() {
			widest = d.Range
		}
	}
	return declared(widest)
}
