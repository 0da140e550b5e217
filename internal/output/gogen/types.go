package gogen

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A goType is the Go type of a kind, with all that is listed under it.
type goType struct {
	Name      string
	Kind      *ir.Sort
	Aliases   []alias
	Literals  []*literal
	Functions []*function // those whose result it is
	Methods   []*method
}

// An alias names one of a kind's lesser sorts, so that signatures read as the declarations do.
type alias struct {
	Name string
	Sort *ir.Sort
}

// addTypes names the kinds, and the sorts that the user has declared or that signatures use. The sort of a
// single class gets no name, which a function such as account(1) is likely to want.
func (g *generator) addTypes() {
	used := map[*ir.Sort]bool{}
	for _, op := range g.ops {
		domain, result := signature(op)
		for _, s := range append(domain, result) {
			used[s] = true
		}
	}
	for _, l := range g.literals() {
		used[l.Sort] = true
	}
	g.types, g.sorts = map[*ir.Sort]*goType{}, map[*ir.Sort]string{}
	named := map[*ir.Sort][]*ir.Sort{}
	var wishes []wish
	for _, kind := range g.kinds {
		named[kind] = slices.DeleteFunc(slices.Clone(kind.Sorts[1:]), func(s *ir.Sort) bool {
			return !used[s] && inLibrary(s.Pos) || g.objects.isClass(s) && s != g.objects.object.Decls[0].Domain[1]
		})
		if len(named[kind]) == 0 {
			named[kind] = kind.Sorts[1:2]
		}
		for _, s := range named[kind] {
			name := cmp.Or(camel(s.Name), spelled(s.Name))
			wishes = append(wishes, wish{[]string{name, spelled(s.Name), name + "Sort"}, inLibrary(s.Pos), func(name string) { g.sorts[s] = name }})
		}
	}
	g.scope.grant(wishes)
	for _, kind := range g.kinds {
		t := &goType{Name: g.sorts[principal(named[kind])], Kind: kind}
		for _, s := range kind.Sorts {
			g.sorts[s] = cmp.Or(g.sorts[s], t.Name)
			if g.sorts[s] != t.Name {
				t.Aliases = append(t.Aliases, alias{g.sorts[s], s})
			}
		}
		g.types[kind], g.Types = t, append(g.Types, t)
	}
}

// principal returns the sort after which a kind is named: the first maximal one, of the user's if there is one.
func principal(sorts []*ir.Sort) *ir.Sort {
	for _, s := range sorts {
		if !inLibrary(s.Pos) && !slices.ContainsFunc(sorts, func(t *ir.Sort) bool { return t != s && s.Leq(t) }) {
			return s
		}
	}
	return sorts[0]
}

// signature returns the least sorts that are above those of all an operator's declarations.
func signature(op *ir.Op) (domain []*ir.Sort, result *ir.Sort) {
	domain, result = slices.Clone(op.Decls[0].Domain), op.Decls[0].Range
	for _, d := range op.Decls {
		for i, s := range d.Domain {
			domain[i] = join(domain[i], s)
		}
		result = join(result, d.Range)
	}
	if op.Assoc {
		domain = []*ir.Sort{join(domain[0], domain[1])}
	}
	return domain, result
}

// join returns a minimal sort above two of one kind. A kind lists each sort after its supersorts.
func join(a, b *ir.Sort) *ir.Sort {
	for _, s := range slices.Backward(a.Kind.Sorts) {
		if a.Leq(s) && b.Leq(s) {
			return s
		}
	}
	return a.Kind
}

// A literal is a function that makes the term of a Go value.
type literal struct {
	Name, Type, Value string
	Sort              *ir.Sort
}

// literals returns one for each sort of Go values in the kinds that have a type.
func (g *generator) literals() []*literal {
	var literals []*literal
	for _, op := range g.Module.Ops {
		value := goValueOf(op)
		if value == "" || !slices.Contains(g.kinds, op.Kind()) {
			continue
		}
		domain, sort := signature(op)
		if op.Is(hook.Succ) {
			sort = join(sort, domain[0])
		}
		if op.Is(hook.Minus) { // the integers are the naturals' literals too, under the wider sort
			if i := slices.IndexFunc(literals, func(l *literal) bool { return l.Value == value && l.Sort.Kind == sort.Kind }); i >= 0 {
				literals[i].Sort = join(literals[i].Sort, op.Decls[0].Range)
			}
			continue
		}
		literals = append(literals, &literal{Value: value, Sort: sort})
	}
	return literals
}

// goValues returns the Go types whose values may stand for terms of a sort.
func (g *generator) goValues(sort *ir.Sort) []string {
	var values []string
	for _, op := range g.Module.Ops {
		if value := goValueOf(op); value != "" && slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Range.Leq(sort) }) {
			values = append(values, value)
		}
	}
	slices.Sort(values)
	return slices.Compact(values)
}

// HasIntegers reports whether some type has numbers.
func (g *generator) HasIntegers() bool {
	return slices.ContainsFunc(g.literals(), func(l *literal) bool { return l.Value == "int" })
}
