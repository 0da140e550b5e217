package term

// This file holds the layout of nodes in memory. A node is one allocation: the 16-byte header, then what
// its form needs. Compared with one struct that has a slice of arguments, a unary node takes 24 bytes
// instead of 48 and an argument is one load away, which about doubles the speed of plain equations.

import (
	"math/big"
	"reflect"
	"unsafe"

	"github.com/lewis-mc/lewis/ir"
)

// A form says what follows the header in the nodes of a symbol.
type form uint8

const (
	fixedForm form = iota // as many arguments as the symbol's arity
	towerForm
	listForm
	textForm
	floatForm
	variableForm
)

type (
	fixed[Args any] struct {
		Term
		args Args
	}
	// A tower is an "iter" operator applied count times. The number 0 is a tower too, with no base,
	// so that reading a small number needs no branch.
	tower struct {
		Term
		base  *Term
		count int64
	}
	hugeTower struct {
		Term
		base  *Term
		count *big.Int
	}
	text struct {
		Term
		text   string
		prefix uint64 // see textPrefix
	}
	float struct {
		Term
		value float64
	}
	variable struct {
		Term
		ir.Variable
		rank int // see variables.go
	}
	// A shortList keeps its elements in the same allocation.
	shortList[Items any] struct {
		list
		inline Items
	}
)

const (
	headerSize  = unsafe.Sizeof(Term{})
	pointerSize = unsafe.Sizeof((*Term)(nil))
	// maxStaticArity is the largest arity that newFixed has a Go type for.
	maxStaticArity = 8
)

func (t *Term) tower() *tower         { return (*tower)(unsafe.Pointer(t)) }
func (t *Term) hugeTower() *hugeTower { return (*hugeTower)(unsafe.Pointer(t)) }
func (t *Term) list() *list           { return (*list)(unsafe.Pointer(t)) }
func (t *Term) text() *text           { return (*text)(unsafe.Pointer(t)) }
func (t *Term) float() *float         { return (*float)(unsafe.Pointer(t)) }
func (t *Term) variable() *variable   { return (*variable)(unsafe.Pointer(t)) }

// FixedArg is [Term.Arg] without its checks, for a caller that has seen that the symbol is not associative
// and has such an argument.
func (t *Term) FixedArg(i int) *Term {
	return *(**Term)(unsafe.Add(unsafe.Pointer(t), headerSize+uintptr(i)*pointerSize))
}

func (t *Term) fixedArgs() []*Term {
	if t.sym.Arity == 0 {
		return nil
	}
	return unsafe.Slice((**Term)(unsafe.Add(unsafe.Pointer(t), headerSize)), t.sym.Arity)
}

// newFixed allocates a node with room for the symbol's arguments.
func (s *Symbol) newFixed() *Term {
	switch s.Arity {
	case 0:
		return &new(tower).Term // room for the number 0
	case 1:
		return &new(fixed[[1]*Term]).Term
	case 2:
		return &new(fixed[[2]*Term]).Term
	case 3, 4:
		return &new(fixed[[4]*Term]).Term
	case 5, 6:
		return &new(fixed[[6]*Term]).Term
	case 7, maxStaticArity:
		return &new(fixed[[maxStaticArity]*Term]).Term
	}
	return (*Term)(reflect.New(s.wideNode).UnsafePointer())
}

func wideNodeType(arity int) reflect.Type {
	return reflect.StructOf([]reflect.StructField{
		{Name: "Header", Type: reflect.TypeFor[Term]()},
		{Name: "Args", Type: reflect.ArrayOf(arity, reflect.TypeFor[*Term]())},
	})
}

// newList allocates a list whose n elements the caller fills in.
func newList(n int) (*list, []*Term) {
	var l *list
	var items []*Term
	switch {
	case n <= 2:
		node := new(shortList[[2]*Term])
		l, items = &node.list, node.inline[:n]
	case n <= 5:
		node := new(shortList[[5]*Term])
		l, items = &node.list, node.inline[:n]
	case n <= 9:
		node := new(shortList[[9]*Term])
		l, items = &node.list, node.inline[:n]
	default:
		l, items = new(list), make([]*Term, n)
	}
	l.items = leafOf(items)
	return l, items
}

// clone returns an unfrozen copy of the top node.
func (t *Term) clone() *Term {
	var c *Term
	switch form := t.sym.form; {
	case t.flags&huge != 0:
		c = &new(*t.hugeTower()).Term
	case form == towerForm:
		c = &new(*t.tower()).Term
	case form == listForm:
		c = &new(*t.list()).Term
	case form == textForm:
		c = &new(*t.text()).Term
	case form == floatForm:
		c = &new(*t.float()).Term
	case form == variableForm:
		c = &new(*t.variable()).Term
	default:
		c = t.sym.newFixed()
		*c = *t
		copy(c.fixedArgs(), t.fixedArgs())
	}
	c.flags &^= frozen | moved
	return c
}

// leafOf returns the sequence of items, which must not be empty. It keeps the slice.
func leafOf(items []*Term) seq { return seq{first: &items[0], n: int32(len(items))} }

func (s seq) leaf() []*Term { return unsafe.Slice(s.first, uint32(s.n)) }

// window returns n slots of a leaf's buffer. A negative start reaches into the room before the leaf.
func (s seq) window(start, n int) []*Term {
	return unsafe.Slice((**Term)(unsafe.Add(unsafe.Pointer(s.first), start*int(pointerSize))), n)
}
