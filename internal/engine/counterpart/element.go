// Package counterpart builds counterpart models: state graphs whose worlds hold elements, and whose transitions
// say what becomes of each element (Vandin 2012, chapter 2).
//
// A world is stored as a vector of atoms. A [Semantics] gives its successors and reads it as a list of
// [ElementGroup]s; a [Map] takes the groups of one world to those of the next. A [Canonizer] may replace each new
// world by a representative.
package counterpart

import (
	"math"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An Element is an object, a message, a member of a soup or of an algebra, or a name, as it is in some world.
// It is immutable, and worlds in which it is the same should share it: caches go by its address.
type Element struct {
	Term *term.Term // the whole object, or the message
	Name *term.Term // the identifier; Term itself where there is none
	// NameAt is where Name stands in the state: an object's identifier, a key, or the operator that holds an
	// anonymous element. It is zero in the dialects' algebras.
	NameAt Position
	// Class is an object's class identifier. It is nil for other elements, which go by the sort of Term.
	Class      *term.Term
	Attributes []Attribute
	// Anonymous elements have no name that others could refer to, and may come in equal copies.
	Anonymous bool
	// Keyed elements are members of a soup that are followed by a key, which is their Name. Others cannot refer to them.
	Keyed  bool
	Site   int32    // the same for the elements of one configuration, among those that one [Semantics] has read
	Parent *Element // the object in whose attributes it is nested, or nil

	landmarks []landmark // tell it from an equal element in another wrapper
}

// A landmark is a term that helps to tell where an element stands: a key or other data of a wrapper around it,
// or with no position the outermost wrapper itself.
type landmark struct {
	at   Position
	term *term.Term
}

// Value returns what the element stands for in a term: an object's identifier, or else the element itself.
func (e *Element) Value() *term.Term {
	if e.Keyed {
		return e.Term
	}
	return e.Name
}

// An Attribute is an attribute of an object, or the value of an algebra's operation at an element.
type Attribute struct {
	Name  string       // without its colon
	Op    *ir.Op       // the attribute's operator, or nil if the value is an argument of the element or of an operation
	Args  []*term.Term // the arguments after the first, if the operation takes several
	Value *term.Term
}

// An ElementGroup is one named element, or all the equal copies of an anonymous one.
type ElementGroup struct {
	*Element
	Count int // or Many
}

// Many is the count of a summary: a group that stands for any number of copies beyond some bound.
// Only an over-approximation has summaries.
const Many = -1

// A Map is a counterpart relation. It gives, for each group of the source, a group of the target or [Deleted].
// Several groups may merge in one, and groups that it does not reach are new. Between two groups of copies, as many
// survive as the smaller holds, and any may be the survivors.
//
// The members of a summary may have several fates. After the entry of the last group come pairs of entries,
// each a summary and another of its images.
type Map []int32

// Deleted is where a [Map] takes a group that has no counterpart.
const Deleted = -1

// Distance counts the levels from an element out to one around it. Nil is around everything, and an element
// that is not around the first is further away than any that is.
func Distance(from, to *Element) int {
	levels := 0
	for ; from != to; from = from.Parent {
		if from == nil {
			return math.MaxInt
		}
		levels++
	}
	return levels
}
