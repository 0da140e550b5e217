package dialect

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// terms builds and reads the libraries' terms on one machine. Its methods may abort through that machine.
type terms struct {
	*Spec
	m *rewrite.Machine
}

func (x terms) symbol(op *ir.Op) *term.Symbol { return x.m.Program.Signature.Symbol(op) }

func (x terms) make(op *ir.Op, args ...*term.Term) *term.Term { return x.symbol(op).Make(args...) }

// parts returns the arguments of t as a multiset of op.
func (x terms) parts(op *ir.Op, t *term.Term) []*term.Term {
	return x.symbol(op).AppendElements(nil, t)
}

// call reduces one of the libraries' functions.
func (x terms) call(hook string, args ...*term.Term) *term.Term {
	return x.m.Reduce(x.make(x.hooks[hook], args...))
}

// natural returns a number. Every Spec has them.
func (x terms) natural(n int) *term.Term { return x.symbol(x.successor).Natural(int64(n)) }

// fail aborts with a message in which terms are written in the module's syntax.
func (x terms) fail(pos ir.Position, hint, format string, subjects ...*term.Term) {
	var args []any
	for _, t := range subjects {
		args = append(args, x.show(t))
	}
	d := diag.Errorf(pos, format, args...)
	d.Hint = hint
	x.m.Fail(d)
}

func (x terms) show(t *term.Term) string {
	return printer.NewPrinter(x.Module, printer.Options{NoFormat: true}).Abridged(t.IR())
}

// is reports whether t has the named sort.
func (x terms) is(t *term.Term, sort string) bool {
	s := x.Module.Sort(sort)
	return s != nil && t.Sort().Leq(s)
}

func (x terms) isName(t *term.Term) bool { return t.Sort().Leq(x.Names) }

// nameOf returns the name of a member of a configuration, or nil if it is no element.
func (x terms) nameOf(member *term.Term) *term.Term {
	switch {
	case x.Objects && counterpart.IsObject(member.Symbol().Op):
		return member.Arg(0)
	case !x.Objects && x.isName(member):
		return member
	}
	return nil
}

// elementNames returns the names of a configuration's elements.
func (x terms) elementNames(configuration *term.Term) []*term.Term {
	var names []*term.Term
	for _, member := range x.parts(x.soup, configuration) {
		if name := x.nameOf(member); name != nil {
			names = append(names, name)
		}
	}
	return names
}

// identity returns the map that keeps every element of a configuration.
func (x terms) identity(configuration *term.Term) canon.Renaming {
	var r canon.Renaming
	for _, name := range x.elementNames(configuration) {
		r = append(r, canon.Rename{From: name, To: name})
	}
	return r
}

// namesIn returns the names that occur in t, some perhaps twice. It does not look inside a name.
func (x terms) namesIn(t *term.Term) []*term.Term {
	var names []*term.Term
	for pending := []*term.Term{t}; len(pending) > 0; {
		t, pending = pending[len(pending)-1], pending[:len(pending)-1]
		if x.isName(t) {
			names = append(names, t)
		} else {
			pending = append(pending, t.Args()...)
		}
	}
	return names
}

// rename replaces whole names in t.
func (x terms) rename(r canon.Renaming, t *term.Term) *term.Term {
	var whole canon.Renaming
	for _, name := range x.namesIn(t) {
		whole = append(whole, canon.Rename{From: name, To: image(r, name)})
	}
	return x.renew(whole.Apply(t))
}

// renew gives equations a fresh look at a renamed term, in which names may have merged.
func (x terms) renew(t *term.Term) *term.Term {
	return x.m.Reduce(x.m.Program.Signature.FromIR(t.IR()))
}

// image returns what replaces a name, which by default is itself.
func image(r canon.Renaming, name *term.Term) *term.Term {
	for _, rename := range r {
		if term.Equal(rename.From, name) {
			return rename.To
		}
	}
	return name
}

// readRelation returns the pairs of a CounterpartRelation, or false if t does not spell one out.
func (x terms) readRelation(t *term.Term) (canon.Renaming, bool) {
	var r canon.Renaming
	for _, pair := range x.parts(x.relation, t) {
		if pair.Symbol().Op != x.pair {
			return nil, false
		}
		r = append(r, canon.Rename{From: pair.Arg(0), To: pair.Arg(1)})
	}
	return r, true
}

func (x terms) makeRelation(r canon.Renaming) *term.Term {
	pairs := make([]*term.Term, len(r))
	for i, rename := range r {
		pairs[i] = x.make(x.pair, rename.From, rename.To)
	}
	return x.make(x.relation, pairs...)
}

// A labelled is a world with the map that led to it.
type labelled struct {
	counterparts  canon.Renaming
	configuration *term.Term
}

// readLabelled takes {R} << C >> apart.
func (x terms) readLabelled(t *term.Term) (labelled, bool) {
	if t.Symbol().Op != x.step || t.Arg(1).Symbol().Op != x.system {
		return labelled{}, false
	}
	r, ok := x.readRelation(t.Arg(0))
	return labelled{r, t.Arg(1).Arg(0)}, ok
}

func (x terms) makeLabelled(l labelled) *term.Term {
	return x.make(x.step, x.makeRelation(l.counterparts), x.make(x.system, l.configuration))
}

// follow returns the map first and then r, which leaves alone the names that it does not mention.
func follow(first, r canon.Renaming) canon.Renaming {
	both := slices.Clone(first)
	for i := range both {
		both[i].To = image(r, both[i].To)
	}
	return both
}

// isTable reports whether t is in the kind of an operation's tables.
func (x terms) isTable(t *term.Term) bool { return !x.Objects && t.Sort().Kind == x.table.Kind() }

// editTables applies edit to the entries of each table among a member's arguments.
func (x terms) editTables(member *term.Term, edit func(entries []*term.Term) []*term.Term) *term.Term {
	if !slices.ContainsFunc(member.Args(), x.isTable) {
		return member
	}
	args := slices.Clone(member.Args())
	for i, arg := range args {
		if x.isTable(arg) {
			args[i] = x.make(x.table, edit(x.parts(x.table, arg))...)
		}
	}
	return x.m.Reduce(member.With(args...))
}

// distinct drops the repeats from a multiset's arguments.
func distinct(sorted []*term.Term) []*term.Term { return slices.CompactFunc(sorted, term.Equal) }
