package engine

import (
	"errors"
	"math/big"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A Term is an immutable ground term of one [System], modulo its operators' axioms.
//
// So that calls can be nested, what goes wrong in making a term is kept in it: see [Term.Err]. Every term made
// from such an invalid term, and all work on it, has the same error. The zero Term is invalid too.
type Term struct {
	_      [0]func() // == would compare addresses
	system *System
	term   *term.Term // nil if the term is invalid
	err    error
}

func (s *System) wrap(t *term.Term) Term { return Term{system: s, term: t.Freeze()} }

func (s *System) wrapAll(terms []*term.Term) []Term {
	wrapped := make([]Term, len(terms))
	for i, t := range terms {
		wrapped[i] = s.wrap(t)
	}
	return wrapped
}

// Err returns why the term is invalid, or nil. The other methods of an invalid term return zero values.
func (t Term) Err() error {
	if t.term == nil && t.err == nil {
		return errors.New("the term is the zero Term")
	}
	return t.err
}

// String returns the term in the module's syntax, on one line. [System.Parse] reads it back, so it can be a map's key.
// Of an invalid term it returns the error, in angle brackets.
func (t Term) String() string {
	if t.term == nil {
		return "<invalid term: " + t.Err().Error() + ">"
	}
	return t.system.printer.Term(t.term.IR())
}

// Equal reports whether two valid terms of one system are equal modulo the axioms. It applies no equation.
func (t Term) Equal(u Term) bool {
	return t.term != nil && t.system == u.system && term.Equal(t.term, u.term)
}

// IR returns the term as a tree of the module's operators, which must not be changed.
func (t Term) IR() *ir.Term {
	if t.term == nil {
		return nil
	}
	return t.term.IR()
}

// Sort returns the least sort, or the kind of a term that has none. Memberships count once the term is reduced.
func (t Term) Sort() *ir.Sort {
	if t.term == nil {
		return nil
	}
	return t.term.Sort()
}

// Op returns the operator at the top.
func (t Term) Op() *ir.Op {
	if t.term == nil {
		return nil
	}
	return t.term.Symbol().Op
}

// Args returns the arguments of [Term.Op]. Those of an associative operator are flattened, and 5 has the argument 4.
func (t Term) Args() []Term {
	switch {
	case t.term == nil:
		return nil
	case t.term.Symbol().IsTower():
		return []Term{t.system.wrap(t.term.Lower(1))}
	}
	return t.system.wrapAll(t.term.Args())
}

// Elements reads the term as a list or multiset of the associative operator op. The identity has no elements,
// and a term with another operator at its top is its own only element. For an op of another kind it returns nil.
func (t Term) Elements(op *ir.Op) []Term {
	if t.term == nil || !t.system.declares(op) || !op.Assoc || op.Kind() != t.Op().Kind() {
		return nil
	}
	return t.system.wrapAll(t.system.symbol(op).AppendElements(nil, t.term))
}

func (t Term) is(hook string) bool { return t.term != nil && t.Op().Is(hook) }

// Bool returns the value of true or false. Like the other methods that give a Go value, it does not reduce the term.
func (t Term) Bool() (value, ok bool) {
	return t.is(hook.True), t.is(hook.True) || t.is(hook.False)
}

// BigInt returns the value of an integer.
func (t Term) BigInt() (value *big.Int, ok bool) {
	if t.term == nil {
		return nil, false
	}
	if t.is(hook.Minus) {
		if n, ok := t.term.Arg(0).Big(); ok {
			return new(big.Int).Neg(n), true
		}
	} else if n, ok := t.term.Big(); ok {
		return new(big.Int).Set(n), true
	}
	return nil, false
}

// Int returns the value of an integer that fits.
func (t Term) Int() (value int, ok bool) {
	if n, ok := t.BigInt(); ok && n.IsInt64() && int64(int(n.Int64())) == n.Int64() {
		return int(n.Int64()), true
	}
	return 0, false
}

// Float returns the value of a float.
func (t Term) Float() (value float64, ok bool) {
	if !t.is(hook.Float) {
		return 0, false
	}
	return t.term.Float(), true
}

// Text returns the bytes of a string, or a quoted identifier without its quote.
func (t Term) Text() (value string, ok bool) {
	if !t.is(hook.String) && !t.is(hook.Qid) {
		return "", false
	}
	return t.term.Text(), true
}
