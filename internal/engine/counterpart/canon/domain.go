package canon

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A Domain is a set of argument positions that hold the same names. The term 3 may be a process's name in one domain
// and a ticket in another, and a renaming of the first leaves the second alone.
//
// The nil Domain is every position, so its names are renamed by their value. Families and renamings that are used
// together must all have the nil Domain, or all have domains of one [Typing].
type Domain struct {
	typing *Typing
}

// A Typing gives argument positions their domains. A position that it leaves out holds no names.
// Its zero value is empty. Once it is complete, goroutines may share it.
type Typing struct {
	domains map[position]*Domain
}

// A position is an argument of an operator, counted from 0, or with no operator the whole state.
type position struct {
	op  *ir.Op
	arg int
}

// NewDomain returns a domain that has no positions yet.
func (y *Typing) NewDomain() *Domain { return &Domain{y} }

// Add puts an argument of op in the domain, or if op is nil, the whole state.
func (d *Domain) Add(op *ir.Op, arg int) {
	if d.typing.domains == nil {
		d.typing.domains = map[position]*Domain{}
	}
	d.typing.domains[position{op, arg}] = d
}

// Typing returns the typing that the domain is part of, which is nil for the nil Domain.
func (d *Domain) Typing() *Typing {
	if d == nil {
		return nil
	}
	return d.typing
}

// At returns the domain of an argument of op, or if op is nil, that of the whole state.
func (y *Typing) At(op *ir.Op, arg int) *Domain {
	if y == nil {
		return nil
	}
	if op != nil {
		arg = min(arg, op.Arity()-1)
	}
	return y.domains[position{op, arg}]
}

// Within returns the domain of argument i of a term that stands in the outer domain.
// The branches of a stuck "if" stand where it does.
func (y *Typing) Within(t *term.Term, i int, outer *Domain) *Domain {
	op := t.Symbol().Op
	if i > 0 && op.Is(hook.Branch) {
		return outer
	}
	return y.At(op, i)
}

// parts returns the arguments of t in which names may occur. The 0 in a numeral is none.
func parts(t *term.Term) []*term.Term {
	if t.Symbol().IsTower() {
		if _, isNumeral := t.Arg(0).Small(); isNumeral && t.Symbol().Op.Is(hook.Succ) {
			return nil
		}
	}
	return t.Args()
}
