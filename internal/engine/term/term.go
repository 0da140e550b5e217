// Package term holds the terms that the engine rewrites.
//
// Every term is in canonical form modulo its operators' axioms: associative arguments are flattened,
// commutative ones are sorted as Maude sorts them, identities are dropped, and towers of an "iter"
// operator are counted. So two terms are equal modulo the axioms exactly when [Equal] says so.
//
// A term's meaning never changes, but a term caches its hash and may lend spare room to a longer list.
// [Term.Freeze] ends both, and must come before a term is shared between goroutines.
package term

import (
	"math/big"

	"github.com/lewis-mc/lewis/ir"
)

// A Term is the header of a node. Its symbol's form says what follows it in memory; see layout.go.
type Term struct {
	sym   *Symbol
	hash  uint32 // 0 until it is computed
	sort  Sort
	flags flags
}

type flags uint16

const (
	normal flags = 1 << iota // no equation applies, and sort is final
	argsNormal
	quiet // no symbol in it is one at which a rule can apply
	argsQuiet
	ground // it has no variable
	argsGround
	frozen  // neither it nor a subterm will be written to again
	huge    // of a tower: the count needs a big.Int
	natural // 0, or a tower of successors above it
	moved   // of a young node: it has been promoted
)

// A new node gets each inherited flag that its symbol allows and that all its arguments have. So a constructor on normal
// arguments is normal at once. A list also records what all its elements have, in the args flag one bit higher. A slice
// of the list can then get its flags without a look at the elements.
const (
	inherited = normal | quiet | ground
	ofArgs    = inherited << 1
)

// Symbol returns the symbol at the top.
func (t *Term) Symbol() *Symbol { return t.sym }

// Sort returns the least sort. Memberships count only once the term is reduced.
func (t *Term) Sort() *ir.Sort { return t.sym.Kind.Sorts[t.sort] }

// SortIndex returns the least sort's index in its kind.
func (t *Term) SortIndex() Sort { return t.sort }

// IsNormal reports whether the term is known to be in normal form.
func (t *Term) IsNormal() bool { return t.flags&normal != 0 }

// IsQuiet reports whether it is sure that no rule applies anywhere in the term.
func (t *Term) IsQuiet() bool { return t.flags&quiet != 0 }

// IsGround reports whether it is sure that the term has no variable. Only a part of a list may not know.
func (t *Term) IsGround() bool { return t.flags&ground != 0 }

// IsLiteral reports whether t is a constant, a small number, a string or the like: ground, and quick to hash.
func (t *Term) IsLiteral() bool {
	return t.sym.Arity == 0 && t.sym.form != variableForm || t.flags&(natural|huge) == natural
}

// IsFrozen reports whether the term may be shared between goroutines; see [Term.Freeze].
func (t *Term) IsFrozen() bool { return t.flags&frozen != 0 }

// AsNormal records that t is a normal form, whose sort no membership lowers. It marks t itself unless t is frozen.
func (t *Term) AsNormal() *Term {
	if t.flags&frozen != 0 {
		t = t.clone()
	}
	t.flags |= normal
	return t
}

// IsNormalAround reports whether a list or tower is normal, and a part of it, which may be nil, still has its top.
func (t *Term) IsNormalAround(part *Term) bool {
	return part != nil && t.IsNormal() && part.Symbol() == t.Symbol()
}

// NormalCopy returns a copy of the top node that is marked normal, and leaves t as it is.
func (t *Term) NormalCopy() *Term { return t.clone().AsNormal() }

// LowerSort is [Term.WithSort] for a node that no other term has as an argument. It changes t itself unless t is frozen.
func (t *Term) LowerSort(sort Sort) *Term {
	if t.IsFrozen() {
		t = t.clone()
	}
	t.sort = sort
	return t
}

// WithSort returns a copy of t with a lower sort, which a membership has given it.
func (t *Term) WithSort(sort Sort) *Term {
	t = t.clone()
	t.sort = sort
	return t
}

// Len returns the number of arguments. Those of an associative operator are flattened, and a tower has one.
func (t *Term) Len() int {
	if t.sym.form == listForm {
		return t.list().items.len()
	}
	return t.sym.Arity
}

// Arg returns argument i, counted from 0. A tower's argument is the term below all of it.
func (t *Term) Arg(i int) *Term {
	if t.sym.form == listForm {
		return t.list().items.at(i)
	}
	return t.fixedArgs()[i]
}

// Args returns the arguments, which the caller must not change.
func (t *Term) Args() []*Term {
	if t.sym.form == listForm {
		return t.list().items.flat()
	}
	return t.fixedArgs()
}

// ArgsNormal reports whether every argument is known to be in normal form.
func (t *Term) ArgsNormal() bool {
	if t.sym.form == listForm {
		return t.flags&argsNormal != 0
	}
	for _, arg := range t.fixedArgs() {
		if !arg.IsNormal() {
			return false
		}
	}
	return true
}

// Small returns the value of a natural number that fits in an int64.
func (t *Term) Small() (int64, bool) {
	if t.flags&(natural|huge) != natural {
		return 0, false
	}
	return t.tower().count, true
}

// Big returns the value of any natural number. The caller must not change it.
func (t *Term) Big() (*big.Int, bool) {
	if t.flags&natural == 0 {
		return nil, false
	}
	return t.Count(), true
}

// Count returns how often the "iter" operator at the top is applied. The caller must not change it.
func (t *Term) Count() *big.Int {
	switch {
	case t.flags&huge != 0:
		return t.hugeTower().count
	case t.sym.form == towerForm || t.flags&natural != 0:
		return big.NewInt(t.tower().count)
	}
	return big.NewInt(1)
}

// Text returns a string's bytes, or a quoted identifier without its quote.
func (t *Term) Text() string {
	if t.sym.form != textForm {
		return ""
	}
	return t.text().text
}

// Float returns the value of a float.
func (t *Term) Float() float64 {
	if t.sym.form != floatForm {
		return 0
	}
	return t.float().value
}

// Variable returns the variable that t is, if it is one.
func (t *Term) Variable() (ir.Variable, bool) {
	if t.sym.form != variableForm {
		return ir.Variable{}, false
	}
	return t.variable().Variable, true
}
