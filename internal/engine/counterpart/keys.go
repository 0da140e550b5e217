package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A member such as proc(I, S) has no declared identifier, yet its author follows it by I. This file finds such keys
// from the text of the statements. An argument is a key if no two initial members agree on it, and no statement puts
// a key back twice or exchanges one for another. A constructor whose members are also created needs a statement
// that changes one in place, since a message would pass the other tests. A key may also be handed from constructor
// to constructor, as in idle(I) => busy(I), if no statement creates one.
//
// Conditions and functions are not evaluated, so none of this proves that a key is unique. The search watches that.

// A trade lists the terms that one statement takes and puts, by constructor.
type trade struct {
	taken, put   map[*ir.Op][]*ir.Term
	left, result *ir.Term
}

// A keyFinder infers the keys of the constructors of some kinds.
type keyFinder struct {
	*signature
	holders kinds // those kinds, and any that hold them
	trades  []trade
}

func newKeyFinder(g *signature, of kinds) *keyFinder {
	f := &keyFinder{signature: g, holders: g.above(of, g.isConstructor)}
	for _, s := range g.statements {
		t := trade{map[*ir.Op][]*ir.Term{}, map[*ir.Op][]*ir.Term{}, s.LHS, s.RHS}
		f.gather(s.LHS, t.taken)
		f.gather(s.RHS, t.put)
		for _, c := range s.Conditions {
			switch c.Form {
			case ir.Assignment:
				f.gather(c.LHS, t.taken)
				f.gather(c.RHS, t.put)
			case ir.Rewrite:
				f.gather(c.RHS, t.taken)
				f.gather(c.LHS, t.put)
			}
		}
		if len(t.taken)+len(t.put) > 0 {
			f.trades = append(f.trades, t)
		}
	}
	return f
}

// gather leaves out the arguments of a function that cannot return them, such as a test.
func (f *keyFinder) gather(t *ir.Term, into map[*ir.Op][]*ir.Term) {
	if t.Op == nil || !f.holders[t.Kind()] {
		return
	}
	if f.constructors[t.Op] && !t.Op.Assoc {
		into[t.Op] = append(into[t.Op], t)
	}
	for _, arg := range t.Args {
		f.gather(arg, into)
	}
}

// A conduct says what the statements do with the values at some positions.
type conduct struct {
	broken  bool // one is put twice, or exchanged for another
	created bool
	updated bool // a member changes while the value stays
}

func (f *keyFinder) conduct(positions ...Position) (c conduct) {
	for _, t := range f.trades {
		var lost, fresh bool
		for _, p := range positions {
			for _, taken := range t.taken[p.Op] {
				isLost := bearer(t.put, positions, taken.Args[p.Arg]) == nil
				lost = lost || isLost
				c.updated = c.updated || isLost && f.rebuilds(t.result, positions, taken.Args[p.Arg])
			}
			for _, put := range t.put[p.Op] {
				taken := bearer(t.taken, positions, put.Args[p.Arg])
				fresh = fresh || taken == nil
				c.updated = c.updated || taken != nil && !irutil.Equal(taken, put)
				c.broken = c.broken || f.count(t.result, positions, put.Args[p.Arg]) > 1
			}
		}
		c.broken, c.created = c.broken || lost && fresh, c.created || fresh
	}
	return c
}

// rebuilds reports whether a term passes a value to a function that makes a member of it, as "restart(I)" does under
// "eq restart(I) = proc(I, idle)".
func (f *keyFinder) rebuilds(t *ir.Term, positions []Position, value *ir.Term) bool {
	for call := range t.Subterms() {
		i := slices.IndexFunc(call.Args, func(arg *ir.Term) bool { return irutil.Equal(arg, value) })
		if i >= 0 && !f.constructors[call.Op] && slices.ContainsFunc(f.trades, func(e trade) bool {
			return e.left.Op == call.Op && i < len(e.left.Args) && bearer(e.put, positions, e.left.Args[i]) != nil
		}) {
			return true
		}
	}
	return false
}

// bearer returns one of the terms that has a value at one of the positions, or nil.
func bearer(terms map[*ir.Op][]*ir.Term, positions []Position, value *ir.Term) *ir.Term {
	for _, p := range positions {
		for _, t := range terms[p.Op] {
			if irutil.Equal(t.Args[p.Arg], value) {
				return t
			}
		}
	}
	return nil
}

// count returns how many members with a value a term may have side by side, as far as its text shows.
func (f *keyFinder) count(t *ir.Term, positions []Position, value *ir.Term) int {
	if t.Op == nil || !f.constructors[t.Op] && !t.Op.Is(hook.Branch) {
		return 0
	}
	if slices.ContainsFunc(positions, func(p Position) bool { return p.Op == t.Op && irutil.Equal(t.Args[p.Arg], value) }) {
		return 1
	}
	n := 0
	for _, arg := range t.Args {
		if inside := f.count(arg, positions, value); t.Op.Assoc {
			n += inside
		} else {
			n = max(n, inside)
		}
	}
	return n
}

// startsUnique reports whether no two initial members of one configuration agree at the positions.
func (f *keyFinder) startsUnique(positions ...Position) bool {
	seen := map[*term.Term]*term.Map[bool]{}
	for _, p := range positions {
		for _, o := range f.initially[p.Op] {
			if seen[o.in] == nil {
				seen[o.in] = &term.Map[bool]{}
			}
			if repeated, _ := seen[o.in].Get(o.Arg(p.Arg)); repeated {
				return false
			}
			seen[o.in].Set(o.Arg(p.Arg), true)
		}
	}
	return true
}

// mayHaveKey leaves out messages, and the operators whose arguments have no fixed places.
func (f *keyFinder) mayHaveKey(op *ir.Op) bool {
	return f.isUsed(op) && op.Arity() > 0 && !op.Assoc && !op.Comm && !op.Iter && !IsObject(op) &&
		!op.Msg && !yields(op, f.message)
}

// key returns the first argument that is a key of a constructor, or -1.
func (f *keyFinder) key(op *ir.Op, mayBe func(Position) bool) int {
	if !f.mayHaveKey(op) || op.Arity() < 2 {
		return -1
	}
	candidates := Identity(op.Arity())
	identifier := slices.IndexFunc(op.Decls[0].Domain, func(s *ir.Sort) bool { return isBelow(s, f.module.Sort("Oid")) })
	// An entry of the library's maps, and an object, say what the key is, however the statements reach them.
	declared := true
	switch {
	case op.Name == "_|->_" && source.InLibrary(op.Decls[0].Pos.File):
		candidates = candidates[:1]
	case identifier >= 0 && isOwnObject(f.module, op):
		candidates = candidates[identifier : identifier+1]
	default:
		declared = false
	}
	for _, i := range candidates {
		p := Position{op, int(i)}
		if !mayBe(p) || !f.startsUnique(p) {
			continue
		}
		if c := f.conduct(p); declared || !c.broken && (c.updated || !c.created && f.initially[op] != nil) {
			return p.Arg
		}
	}
	return -1
}

// handovers returns the sets of positions among which statements pass keys on.
func (f *keyFinder) handovers(ops []*ir.Op) [][]Position {
	var positions []Position
	for _, op := range ops {
		for i := 0; f.mayHaveKey(op) && i < op.Arity(); i++ {
			positions = append(positions, Position{op, i})
		}
	}
	linked := f.link(positions, func(t trade, from, to Position) bool {
		return slices.ContainsFunc(t.taken[from.Op], func(taken *ir.Term) bool {
			value := taken.Args[from.Arg]
			return bearer(t.put, []Position{to}, value) != nil &&
				bearer(t.put, []Position{from}, value) == nil && bearer(t.taken, []Position{to}, value) == nil
		})
	})
	return slices.DeleteFunc(linked, func(set []Position) bool {
		if len(set) < 2 || !slices.ContainsFunc(set, func(p Position) bool { return f.initially[p.Op] != nil }) {
			return true
		}
		c := f.conduct(set...)
		return c.broken || c.created || !f.startsUnique(set...)
	})
}

// related groups the keys for which some statement has one variable.
func (f *keyFinder) related(keys []Position) [][]Position {
	return f.link(keys, func(t trade, a, b Position) bool {
		return slices.ContainsFunc(slices.Concat(t.taken[a.Op], t.put[a.Op]), func(member *ir.Term) bool {
			value := member.Args[a.Arg]
			return value.Op == nil && (bearer(t.taken, []Position{b}, value) != nil || bearer(t.put, []Position{b}, value) != nil)
		})
	})
}

// link returns the connected sets of positions of different constructors, under a relation that some trade shows.
func (f *keyFinder) link(positions []Position, shows func(t trade, a, b Position) bool) [][]Position {
	var sets [][]Position
	for _, p := range positions {
		sets = append(sets, []Position{p})
	}
	for _, t := range f.trades {
		touched := slices.DeleteFunc(slices.Clone(positions), func(p Position) bool { return t.taken[p.Op] == nil && t.put[p.Op] == nil })
		for _, a := range touched {
			for _, b := range touched {
				if a.Op != b.Op && shows(t, a, b) {
					sets = unite(sets, func(p Position) bool { return p == a || p == b })
				}
			}
		}
	}
	return sets
}

// unite joins the sets that have a chosen position.
func unite(sets [][]Position, chosen func(Position) bool) [][]Position {
	var united [][]Position
	first := -1
	for _, set := range sets {
		switch {
		case !slices.ContainsFunc(set, chosen):
			united = append(united, set)
		case first < 0:
			first, united = len(united), append(united, slices.Clone(set))
		default:
			united[first] = append(united[first], set...)
		}
	}
	return united
}
