package builtin

import (
	"math/big"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/hilbert"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// maxDimension bounds the rows and columns of a system, which is solved in dense form.
const maxDimension = 1 << 11

// linear reads and writes the sparse vectors and matrices of DIOPHANTINE.
type linear struct {
	*numerals
	strings                             texts
	matrix, vector, vectorSet           *term.Symbol // each joins the members of a collection
	matrixEntry, vectorEntry, indexPair *term.Symbol
	resultPair                          *term.Symbol
}

func bindMatrix(h *hooks) rewrite.Builtin {
	if h.name != "natSystemSolve" {
		return nil
	}
	joins := func(op *ir.Op) bool { return op.Assoc && op.Comm && op.LeftID != nil }
	l := linear{
		numerals:    h.numerals(),
		strings:     h.strings(),
		matrix:      h.symbol("matrixSymbol", joins),
		vector:      h.symbol("vectorSymbol", joins),
		vectorSet:   h.symbol("vectorSetSymbol", joins),
		matrixEntry: h.constructor("matrixEntrySymbol", 2),
		vectorEntry: h.constructor("vectorEntrySymbol", 2),
		indexPair:   h.constructor("indexPairSymbol", 2),
		resultPair:  h.constructor("vectorSetPairSymbol", 2),
	}
	return h.taking(3, l.solve)
}

// A cell is an entry of a matrix, or of a vector, whose column is then 0.
type cell struct {
	row, column int
	value       *big.Int
}

func (l linear) solve(args []*term.Term) *term.Term {
	coefficients, isMatrix := l.cells(args[0], l.matrix, l.matrixEntry)
	constants, isVector := l.cells(args[1], l.vector, l.vectorEntry)
	isAlgorithm := args[2].Symbol() == l.strings.Symbol && slices.Contains([]string{"", "cd", "gcd"}, args[2].Text())
	if !isMatrix || !isVector || !isAlgorithm || len(coefficients) == 0 {
		return nil
	}
	rows, columns := 0, 0
	for _, c := range slices.Concat(coefficients, constants) {
		if max(c.row, c.column) >= maxDimension {
			l.machine.Fail(TooLarge)
		}
		rows, columns = max(rows, c.row+1), max(columns, c.column+1)
	}
	matrix, vector := make([]hilbert.Vector, rows), make(hilbert.Vector, rows)
	for i := range matrix {
		matrix[i] = make(hilbert.Vector, columns)
	}
	for _, c := range coefficients {
		matrix[c.row][c.column].Set(c.value)
	}
	for _, c := range constants {
		vector[c.row].Set(c.value)
	}
	particular, homogeneous := hilbert.Solve(matrix, vector, l.machine.Poll)
	if len(particular) == 0 {
		homogeneous = nil
	}
	return l.resultPair.Make(l.set(particular), l.set(homogeneous))
}

func (l linear) cells(t *term.Term, join, entry *term.Symbol) ([]cell, bool) {
	var cells []cell
	for _, e := range join.AppendElements(nil, t) {
		if e.Symbol() != entry {
			return nil, false
		}
		row, column := e.Arg(0), l.succ.Natural(0)
		if row.Symbol() == l.indexPair {
			row, column = row.Arg(0), row.Arg(1)
		}
		i, isRow := index(row)
		j, isColumn := index(column)
		value, isValue := l.integer(e.Arg(1))
		if !isRow || !isColumn || !isValue {
			return nil, false
		}
		cells = append(cells, cell{i, j, value})
	}
	return cells, true
}

func (l linear) set(vectors []hilbert.Vector) *term.Term {
	var members []*term.Term
	for _, v := range vectors {
		var entries []*term.Term
		for i := range v {
			if v[i].Sign() != 0 {
				entries = append(entries, l.vectorEntry.Make(l.fromSmall(int64(i)), l.fromInteger(&v[i])))
			}
		}
		members = append(members, l.vector.Make(entries...))
	}
	return l.vectorSet.Make(members...)
}
