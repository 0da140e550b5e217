package meta

// This file takes the database's modules and views up.

import (
	"cmp"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/ir"
)

// A raising takes one module or view up. It goes on after it has met something that lewis lacks.
type raising struct {
	*writer
	*algebra.Raised
	name      string
	signature *term.Signature // which puts statements in Maude's form; made when it is needed
	err       error
}

func ascentNamed(name string) function {
	switch name {
	case "metaUpModule":
		return ascending(2, modules, (*raising).module)
	case "metaUpImports":
		return ascending(1, imports, (*raising).imports)
	case "metaUpSorts":
		return ascending(2, qids, (*raising).sorts)
	case "metaUpSubsortDecls":
		return ascending(2, subsortDecls, (*raising).subsorts)
	case "metaUpOpDecls":
		return ascending(2, opDecls, (*raising).ops)
	case "metaUpMbs":
		return ascending(2, memberships, (*raising).memberships)
	case "metaUpEqs":
		return ascending(2, equations, (*raising).equations)
	case "metaUpRls":
		return ascending(2, rules, (*raising).rules)
	case "metaUpStratDecls":
		return ascending(2, stratDecls, (*raising).strategyDecls)
	case "metaUpSds":
		return ascending(2, stratDefs, (*raising).definitions)
	}
	return function{}
}

// ascending returns the function that takes up a part of a named module. A second argument says whether to flatten it.
func ascending(arity int, result kind, part func(*raising) *term.Term) function {
	return function{arity, result, func(c *caller) operation {
		return c.remembered(func(args []*term.Term) (*term.Term, error) {
			flat := arity == 2 && term.Equal(args[1], c.yes)
			if arity == 2 && !flat && !term.Equal(args[1], c.no) {
				return nil, nil
			}
			raised, err := c.Modules().Raise(c.word(args[0]), flat)
			if err != nil {
				return nil, unlessBad(err)
			}
			r := &raising{writer: newWriter(c.vocabulary, raised.Flat), Raised: raised, name: c.word(args[0])}
			return part(r), r.err
		})
	}}
}

// remembered caches the normal forms of an operation's results. Calls then give the very same node, whose module is found at once.
func (c *caller) remembered(raise operation) operation {
	return func(args []*term.Term) (*term.Term, error) {
		k := key{c.id, c.Modules().Version(), c.sym.Op.Special.Data[0], args}
		if e := c.Cache.raised.get(k); e != nil {
			return e.value, nil
		}
		t, err := raise(args)
		if t == nil || err != nil {
			return nil, err
		}
		before := c.outer.Rewrites
		t, err = c.outer.Normalise(t)
		if err != nil {
			return nil, err
		}
		c.outer.Rewrites = before // or the count would depend on the cache
		c.Cache.raised.put(c.outer.Context(), k, t.Freeze(), bytesPerEntry+bytesPerStatement*size(t))
		return t, nil
	}
}

func (r *raising) module() *term.Term {
	keyword := "mod"
	if r.Theory {
		keyword = "th"
	}
	args := []*term.Term{r.headerOf(r.name, r.Parameters), r.imports(), r.sorts(), r.subsorts(), r.ops(), r.memberships(), r.equations()}
	switch {
	case r.Strategic:
		return r.moduleTypes["s"+keyword].Make(append(args, r.rules(), r.strategyDecls(), r.definitions())...)
	case r.System:
		return r.moduleTypes[keyword].Make(append(args, r.rules())...)
	}
	return r.moduleTypes["f"+keyword].Make(args...)
}

func (r *raising) headerOf(name string, parameters []syntax.Parameter) *term.Term {
	if len(parameters) == 0 {
		return r.qid.Text(name)
	}
	var list []*term.Term
	for _, p := range parameters {
		list = append(list, r.parameter.Make(r.qid.Text(p.Name.Text), r.expression(p.Theory)))
	}
	return r.header.Make(r.qid.Text(name), r.parameterList.of(list...))
}

func (r *raising) imports() *term.Term {
	var list []*term.Term
	for _, i := range r.Imports {
		mode := cmp.Or(r.importModes[syntax.LongForm(i.Mode.Text)], r.importModes["including"])
		list = append(list, mode.Make(r.expression(i.Module)))
	}
	return r.importList.of(list...)
}

func (r *raising) expression(e syntax.Expression) *term.Term {
	switch e := e.(type) {
	case syntax.Named:
		return r.qid.Text(e.Name.Text)
	case syntax.Sum:
		var parts []*term.Term
		for _, part := range e.Parts {
			parts = append(parts, r.expression(part))
		}
		return collection{r.sum}.of(parts...)
	case syntax.Instance:
		return r.instance.Make(r.expression(e.Base), r.views(e.Arguments))
	case syntax.Renamed:
		var renamings []*term.Term
		for _, m := range algebra.Desugar(e.Mappings) {
			renamings = append(renamings, r.renaming(m))
		}
		return r.renamed.Make(r.expression(e.Base), r.renamingSet.of(renamings...))
	}
	r.err = diag.NotSupported(e.Pos(), "Full Maude's module expressions at the meta-level")
	return r.qid.Text("")
}

func (r *raising) views(names []syntax.Name) *term.Term {
	var list []*term.Term
	for _, name := range names {
		view := r.qid.Text(name.Head.Text)
		for _, arguments := range name.Arguments {
			view = r.instance.Make(view, r.views(arguments))
		}
		list = append(list, view)
	}
	return r.termList.of(list...)
}

func (r *raising) renaming(m syntax.Mapping) *term.Term {
	a := attributeList{vocabulary: r.vocabulary}
	a.addNotation(m.Notation)
	switch from, to := r.sortNamed(m.From), r.sortNamed(m.To); {
	case m.Keyword.Text == "sort":
		return r.sortRenaming.Make(from, to)
	case m.Keyword.Text == "label":
		return r.labelRenaming.Make(from, to)
	case m.Keyword.Text != "op":
		return r.strategyMapping(m, r.stratRenaming, r.rankedStratRenaming)
	case m.Rank == nil:
		return r.opRenaming.Make(from, to, a.set())
	default:
		domain, result := r.writtenRank(m.Rank)
		return r.rankedRenaming.Make(from, domain, result, to, a.set())
	}
}

func (r *raising) sortNamed(name string) *term.Term { return r.qid.Text(quoted(name)) }

func (r *raising) writtenRank(rank syntax.Rank) (domain, result *term.Term) {
	var types []*term.Term
	for _, t := range rank {
		name := t.Sorts[0].String()
		for _, other := range t.Sorts[1:] {
			name += "," + other.String()
		}
		if t.Kind {
			name = "[" + name + "]"
		}
		types = append(types, r.sortNamed(name))
	}
	return r.qidList.of(types[:len(types)-1]...), types[len(types)-1]
}

func (r *raising) sorts() *term.Term { return collect(r.qidSet, r.Sorts, r.sortNamed) }

func (r *raising) subsorts() *term.Term {
	return collect(r.subsortSet, r.Subsorts, func(s [2]string) *term.Term { return r.subsort.Make(r.sortNamed(s[0]), r.sortNamed(s[1])) })
}

func (r *raising) terms() *term.Signature {
	if r.signature == nil {
		r.signature = term.NewSignature(r.Flat, func(*ir.Op) term.Activity { return term.Activity{} })
	}
	return r.signature
}

func (r *raising) statements(c collection, list []*ir.Statement, plain, conditional *term.Symbol) *term.Term {
	return collect(c, list, func(s *ir.Statement) *term.Term { return r.statement(s, r.terms(), plain, conditional) })
}

func (r *raising) memberships() *term.Term { return r.statements(r.mbSet, r.Memberships, r.mb, r.cmb) }
func (r *raising) equations() *term.Term   { return r.statements(r.eqSet, r.Equations, r.eq, r.ceq) }
func (r *raising) rules() *term.Term       { return r.statements(r.ruleSet, r.Rules, r.rl, r.crl) }

func (c *caller) upView() operation {
	return c.remembered(func(args []*term.Term) (*term.Term, error) {
		view, err := c.Modules().RaiseView(c.word(args[0]))
		if err != nil {
			return nil, unlessBad(err)
		}
		r, images := &raising{writer: newWriter(c.vocabulary, view.Theory)}, newWriter(c.vocabulary, view.Target)
		var sorts, ops []*term.Term
		for _, m := range view.Mappings {
			switch from, to := r.sortNamed(m.From), r.sortNamed(m.To); {
			case m.Keyword.Text == "sort":
				sorts = append(sorts, r.sortMapping.Make(from, to))
			case m.Keyword.Text != "op":
			case m.Rank == nil:
				ops = append(ops, r.opMapping.Make(from, to))
			default:
				domain, result := r.writtenRank(m.Rank)
				ops = append(ops, r.rankedMapping.Make(from, domain, result, to))
			}
		}
		for _, m := range view.Terms {
			ops = append(ops, r.termMapping.Make(r.pattern(m.Pattern), images.pattern(m.Term)))
		}
		header, from, to := r.headerOf(view.Name.Text, view.Parameters), r.expression(view.From), r.expression(view.To)
		return r.view.Make(header, from, to, r.sortMappingSet.of(sorts...), r.opMappingSet.of(ops...), r.strategyMappings(view, images)), r.err
	})
}
