package ir

import (
	"iter"
	"math"
	"math/big"
)

// A Variable is identified by its name and sort together.
type Variable struct {
	Name string
	Sort *Sort
}

// A Term is a variable, or an operator with its arguments. Terms are immutable and may share subterms.
//
// Numbers are the terms that they abbreviate: 5 is s_ with Count 5 above 0, -5 is -_ above that,
// and 1/2 is _/_ above two of them. A string, a quoted identifier or a float is a constant whose
// operator is the built-in StringSymbol, QuotedIdentifierSymbol or FloatSymbol.
type Term struct {
	Op   *Op      // nil for a variable
	Args []*Term  // an associative operator may have more than two
	Var  Variable // if Op is nil

	Count *big.Int // how often an "iter" operator is applied; nil means once
	Text  string   // a string's bytes, or a quoted identifier without its quote
	Float float64
}

// Kind returns the term's kind.
func (t *Term) Kind() *Sort {
	if t.Op == nil {
		return t.Var.Sort.Kind
	}
	return t.Op.Kind()
}

// Sort returns the least sort that the declarations give the term. It does not apply memberships.
func (t *Term) Sort() *Sort {
	op := t.Op
	switch {
	case op == nil:
		return t.Var.Sort
	case op.Is("StringSymbol") && len(t.Text) != 1, op.Is("FloatSymbol") && math.IsInf(t.Float, 0):
		return widestRange(op)
	case op.Is("QuotedIdentifierSymbol") && len(op.Decls) > 1:
		return qidSort(op, t.Text)
	case op.Iter:
		return iteratedSort(op, t.Args[0].Sort(), t.Count)
	case op.Assoc:
		sort := t.Args[0].Sort()
		for _, arg := range t.Args[1:] {
			sort = op.resultSort(sort, arg.Sort())
		}
		return sort
	}
	sorts := make([]*Sort, len(t.Args))
	for i, arg := range t.Args {
		sorts[i] = arg.Sort()
	}
	return op.resultSort(sorts...)
}

// widestRange returns String rather than Char, and Float rather than FiniteFloat.
func widestRange(op *Op) *Sort {
	widest := op.Decls[0].Range
	for _, d := range op.Decls {
		if widest.Leq(d.Range) {
			widest = d.Range
		}
	}
	return widest
}

// iteratedSort applies op count times. The sorts on the way repeat, so a huge count is cut to one period.
func iteratedSort(op *Op, sort *Sort, count *big.Int) *Sort {
	if count == nil {
		return op.resultSort(sort)
	}
	var path []*Sort
	for !count.IsInt64() || int64(len(path)) < count.Int64() {
		for start, earlier := range path {
			if earlier == sort {
				phase := new(big.Int).Sub(count, big.NewInt(int64(start)))
				return path[start+int(phase.Mod(phase, big.NewInt(int64(len(path)-start))).Int64())]
			}
		}
		path = append(path, sort)
		sort = op.resultSort(sort)
	}
	return sort
}

// Subterms yields t and every term below it, parents first and from left to right.
func (t *Term) Subterms() iter.Seq[*Term] {
	return func(yield func(*Term) bool) { t.walk(yield) }
}

func (t *Term) walk(yield func(*Term) bool) bool {
	if !yield(t) {
		return false
	}
	for _, arg := range t.Args {
		if !arg.walk(yield) {
			return false
		}
	}
	return true
}

// Variables returns the distinct variables of the terms, in order of first occurrence. Nil terms are skipped.
func Variables(terms ...*Term) []Variable {
	var found []Variable
	seen := map[Variable]bool{}
	for _, t := range terms {
		if t == nil {
			continue
		}
		for sub := range t.Subterms() {
			if sub.Op == nil && !seen[sub.Var] {
				seen[sub.Var] = true
				found = append(found, sub.Var)
			}
		}
	}
	return found
}
