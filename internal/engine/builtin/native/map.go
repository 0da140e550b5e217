package native

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A table is a map or an array: a multiset in which the order of terms keeps the entries of one key together.
type table struct {
	join, entry          *term.Symbol
	keySort, valueSort   *ir.Sort
	tableSort            *ir.Sort
	keys, values, tables sortSet
}

func (d *definition) table() *table {
	t := &table{join: d.symbol(joinsSets), keySort: d.sort("Key"), valueSort: d.sort("Value"), tableSort: d.sort("Rest")}
	t.keys, t.values, t.tables = below(t.keySort), below(t.valueSort), below(t.tableSort)
	entry := d.find(func(e *ir.Term) bool {
		return len(e.Args) == 2 && e.Args[0].Var.Name == "Key" && e.Args[1].Var.Name == "Value"
	})
	if !d.incomplete {
		t.entry = d.machine.Program.Signature.Symbol(entry.Op)
		d.require(t.entry.Free && t.entry.Kind == t.join.Kind && t.join.Kind == t.tableSort.Kind)
	}
	return t
}

// entries returns the range of m's entries for the key. It fails if the equations would not match them.
func (t *table) entries(m, key *term.Term) (from, to int, ok bool) {
	if !t.keys.has(key) || !t.tables[t.join.Bound(m)] {
		return 0, 0, false
	}
	from = t.join.Search(m, func(member *term.Term) bool {
		if member.Symbol() != t.entry {
			return term.CompareSymbols(member.Symbol(), t.entry) < 0
		}
		return term.Compare(member.FixedArg(0), key) < 0
	})
	for to = from; to < t.join.Count(m); to++ {
		member := t.join.Element(m, to)
		if member.Symbol() != t.entry || !term.Equal(member.FixedArg(0), key) {
			break
		}
		if !t.values.has(member.FixedArg(1)) {
			return 0, 0, false
		}
	}
	return from, to, true
}

// describe tells the compiler that the operation is a look-up, given the places of the map and the key among its arguments.
func (t *table) describe(d *definition, collection, key int) *rewrite.LookUp {
	d.lookUp = &rewrite.LookUp{Join: t.join, Entry: t.entry, Collection: collection, Key: key, Keys: t.keys, Values: t.values, Bounds: t.tables}
	return d.lookUp
}

func hasKey(d *definition) rewrite.Builtin {
	t, truth := d.table(), d.truth()
	d.takes(t.tableSort, t.keySort)
	l := t.describe(d, 0, 1)
	l.Found, l.Missing = truth.yes, truth.no
	return func(args []*term.Term) *term.Term {
		from, to, ok := t.entries(args[0], args[1])
		if !ok {
			return nil
		}
		return truth.of(from < to)
	}
}

// lookUp leaves a key with no value or with several to the equations' default.
func lookUp(d *definition) rewrite.Builtin {
	t := d.table()
	d.takes(t.tableSort, t.keySort)
	missing := d.ground(d.equations[0].RHS)
	t.describe(d, 0, 1).Missing = missing
	return func(args []*term.Term) *term.Term {
		from, to, ok := t.entries(args[0], args[1])
		switch {
		case !ok:
			return nil
		case to-from != 1:
			return missing
		}
		return t.join.Element(args[0], from).FixedArg(1)
	}
}

func (d *definition) ground(t *ir.Term) *term.Term {
	d.require(t != nil && len(ir.Variables(t)) == 0)
	if d.incomplete {
		return nil
	}
	return d.machine.Program.Signature.FromIR(t).Freeze()
}

func put(d *definition) rewrite.Builtin {
	t := d.table()
	t.describe(d, 2, 0).Puts = true
	return t.insertion(d, func(*term.Term) bool { return true })
}

// putSparse stores no entry for the value with which the equations compare.
func putSparse(d *definition) rewrite.Builtin {
	test := d.find(func(t *ir.Term) bool { return len(t.Args) == 2 && t.Args[0].Var.Name == "Value" })
	if test == nil {
		return nil
	}
	zero := d.ground(test.Args[1])
	return d.table().insertion(d, func(value *term.Term) bool { return !term.Equal(value, d.machine.Reduce(zero)) })
}

func (t *table) insertion(d *definition, isStored func(value *term.Term) bool) rewrite.Builtin {
	d.takes(t.keySort, t.valueSort, t.tableSort)
	return func(args []*term.Term) *term.Term {
		key, value, m := args[0], args[1], args[2]
		from, to, ok := t.entries(m, key)
		if !ok || !t.values.has(value) {
			return nil
		}
		stored := isStored(value)
		if stored && to-from == 1 {
			return t.join.Exchange(m, from, t.entry.Make(key, value))
		}
		for range to - from {
			m = t.join.Without(m, []int{from})
		}
		if !stored {
			return m
		}
		return t.join.Make(m, t.entry.Make(key, value))
	}
}
