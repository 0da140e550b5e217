package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// This file decides, from the module, which lists and sets within atoms are cut into elements. See composite.go for the idea.

// A collection is the lists, or the multisets, of one symbol and one sort.
type collection struct {
	sym        *term.Symbol
	sort       *ir.Sort
	idempotent bool       // an equation drops equal elements
	accepts    []bool     // by sort index: whether such an element can be cut out
	hole       *term.Term // stands for the collection in a shape
}

// A site is an argument of an operator that holds a collection, whatever the elements and whatever their number.
// The operator's terms have the same sort with any of them.
type site struct {
	*collection
	number uint32
}

// A siteTable holds a net's sites.
type siteTable struct {
	all         []*site
	byArgument  map[*term.Symbol][]*site
	leadsToSite []bool // by symbol index: it is a constructor, and a site may be at it or below it
}

// holeNumber numbers the variables of holes. Those of hidden runs are below it, and those of a foldMemo above.
const holeNumber = -1 << 30

// maxSiteDepth is how many constructors deep in an atom a site may be. An object's attribute takes three.
const maxSiteDepth = 4

// findSites takes the arguments at which some rule writes an associative operator, other than the layout's multisets.
// A set of attributes is left whole if one of them holds a collection, since a site within a site is not cut.
func findSites(m *rewrite.Machine, layout []*node) (t siteTable) {
	written := writtenCollections(m.Program, layout)
	t.byArgument = map[*term.Symbol][]*site{}
	for _, w := range written {
		isAttribute := func(other writtenCollection) bool {
			return other.holder.Arity == 1 && other.holder.Kind == w.sym.Kind && other.sym != w.sym
		}
		if !w.sym.Comm || !slices.ContainsFunc(written, isAttribute) {
			t.consider(m, w.holder, w.arg, w.sym)
		}
	}
	return t
}

// A writtenCollection is an associative symbol at an argument of another.
type writtenCollection struct {
	holder, sym *term.Symbol
	arg         int
}

func writtenCollections(p *rewrite.Program, layout []*node) (all []writtenCollection) {
	seen := map[writtenCollection]bool{}
	for _, rule := range p.Module.Rules {
		for _, side := range []*ir.Term{rule.LHS, rule.RHS} {
			for sub := range side.Subterms() {
				for i, arg := range sub.Args {
					if arg.Op == nil || !arg.Op.Assoc || arg.Op.Special != nil || sub.Op.Object {
						continue
					}
					w := writtenCollection{p.Signature.Symbol(sub.Op), p.Signature.Symbol(arg.Op), i}
					isPlace := func(at *node) bool { return at.sym == w.holder && at.children[i].sym != nil }
					if w.holder.Free && !seen[w] && !slices.ContainsFunc(layout, isPlace) {
						seen[w] = true
						all = append(all, w)
					}
				}
			}
		}
	}
	return all
}

func (t *siteTable) at(holder *term.Symbol, arg int) *site {
	if sites := t.byArgument[holder]; sites != nil {
		return sites[arg]
	}
	return nil
}

func (t *siteTable) consider(m *rewrite.Machine, holder *term.Symbol, arg int, sym *term.Symbol) {
	if t.at(holder, arg) != nil || !plain(m, holder) {
		return
	}
	sort := holder.Op.Decls[0].Domain[arg]
	if slices.ContainsFunc(holder.Op.Decls, func(d ir.Decl) bool { return d.Domain[arg] != sort }) {
		return
	}
	s := &site{number: uint32(len(t.all))}
	if i := slices.IndexFunc(t.all, func(s *site) bool { return s.sym == sym && s.sort == sort }); i >= 0 {
		s.collection = t.all[i].collection
	} else {
		s.collection = newCollection(m, sym, sort)
	}
	if s.collection == nil {
		return
	}
	if t.byArgument[holder] == nil {
		t.byArgument[holder] = make([]*site, holder.Arity)
	}
	t.byArgument[holder][arg] = s
	t.all = append(t.all, s)
}

// newCollection returns nil unless joining such terms is all that the symbol does, apart from dropping equal elements.
func newCollection(m *rewrite.Machine, sym *term.Symbol, sort *ir.Sort) *collection {
	p, op := m.Program, sym.Op
	if !plain(m, sym) || op.Idem || len(p.Rules(op)) > 0 || !p.CanHave(op, sort) || !sym.Preserves(sort) {
		return nil
	}
	if id := sym.Identity(); id != nil {
		twoSided := sym.LeftID != nil && sym.RightID != nil && term.Equal(sym.LeftID, sym.RightID)
		if !twoSided || id.Len() > 0 || !id.Sort().Leq(sort) || p.Defined(id.Symbol().Op) || p.HoldsRedex(id) {
			return nil
		}
	}
	c, bound := &collection{sym: sym, sort: sort}, sort
	if equations := p.Equations(op); len(equations) > 0 {
		bound = idempotentSort(p, op, equations[0])
		if len(equations) > 1 || bound == nil {
			return nil
		}
		c.idempotent = true
	}
	for _, s := range sort.Kind.Sorts {
		c.accepts = append(c.accepts, s.Leq(sort) && s.Leq(bound))
	}
	c.hole = p.Signature.NumberedVariable(ir.Variable{Sort: sort}, holeNumber).AsNormal().Freeze()
	return c
}

// idempotentSort returns the sort of X in an equation X X = X or X X S = X S on multisets, or nil for any other equation.
func idempotentSort(p *rewrite.Program, op *ir.Op, e *ir.Statement) *ir.Sort {
	if !op.Comm || e.LHS.Op != op || len(e.Conditions) > 0 {
		return nil
	}
	taken, kept := term.Operands(e.LHS), []*ir.Term{e.RHS}
	if e.RHS.Op == op {
		kept = term.Operands(e.RHS)
	}
	if len(taken) != len(kept)+1 || len(kept) > 2 || slices.ContainsFunc(slices.Concat(taken, kept), func(t *ir.Term) bool { return t.Op != nil }) {
		return nil
	}
	var sort *ir.Sort
	before, after := irutil.Mentions(e.LHS), irutil.Mentions(e.RHS)
	for _, x := range kept {
		switch {
		case after[x.Var] > 1:
			return nil
		case before[x.Var] == 2:
			sort = x.Var.Sort
		case !p.Width(op, x).Empty:
			return nil
		}
	}
	return sort
}

// findPaths finds the constructors that lead to sites.
func (t *siteTable) findPaths(m *rewrite.Machine) {
	symbols := m.Program.Signature.Symbols[:len(m.Program.Module.Ops)]
	t.leadsToSite = make([]bool, len(m.Program.Signature.Symbols))
	var found []*ir.Op
	for range maxSiteDepth {
		below := found
		holds := func(sort *ir.Sort) bool {
			return slices.ContainsFunc(below, func(op *ir.Op) bool { return op.Kind() == sort.Kind && m.Program.CanHave(op, sort) })
		}
		for _, sym := range symbols {
			if t.leadsToSite[sym.Index] || t.byArgument[sym] == nil && !slices.ContainsFunc(sym.Op.Decls[0].Domain, holds) {
				continue
			}
			if (sym.Free || sym.Assoc && sym.Comm) && isConstructor(m, sym) {
				t.leadsToSite[sym.Index] = true
				found = append(found, sym.Op)
			}
		}
	}
}

// isConstructor reports whether nothing looks at the arguments of the symbol's terms when they are built.
func isConstructor(m *rewrite.Machine, sym *term.Symbol) bool {
	return !m.Program.Defined(sym.Op) && plain(m, sym)
}

// mayHoldSite reports whether a variable of a sort may match a term that has a site within it.
func (t *siteTable) mayHoldSite(p *rewrite.Program, sort *ir.Sort) bool {
	return slices.ContainsFunc(p.Module.Ops, func(op *ir.Op) bool {
		return t.leadsToSite[op.Index] && op.Kind() == sort.Kind && p.CanHave(op, sort)
	})
}

// enableComposites finds the sites, if there are any.
func (n *Net) enableComposites(m *rewrite.Machine) {
	sites := findSites(m, n.nodes())
	if len(sites.all) == 0 || n.whole() == 0 {
		return
	}
	n.sites = sites
	n.sites.findPaths(m)
	for _, wrapper := range n.nodes() {
		for i, child := range wrapper.children {
			if child.sym == nil {
				child.site = sites.at(wrapper.sym, i)
			}
		}
	}
	// A composite must have its key without its elements, so all keys end at the first site.
	stop := func(holder *term.Symbol, arg int) bool { return sites.at(holder, arg) != nil }
	n.atoms.keyOf = func(t *term.Term) uint64 { return t.KeyBefore(stop) }
	n.atoms.initComposites()
	n.shapes.init(n, len(n.places), n.atoms.keyOf)
	n.elements.init(n, 1, (*term.Term).Key)
}
