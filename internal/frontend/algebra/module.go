// Package algebra builds flat modules from what users write: imports, sums, renamings, parameters, views and classes.
//
// A [Module] holds only its own declarations and points to its imports, so modules form a graph in which each is
// included once however often it is reached. Every module has a signature, an [ir.Module] with the sorts and
// operators of its whole closure. A written module's statements are parsed once, in its own signature.
//
// Everything else is a morphism, a map of sorts and operators. A renaming, the copy of a theory for a parameter and
// an instance are each a base module seen through a morphism, and their statements are the base's, translated.
// Importing translates along the identity. Statements are translated only when a flat module is asked for.
//
// The semantics is that of Clavel et al., "All About Maude" (Springer, 2007), chapter 8.
package algebra

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Module is a module or theory, written or derived.
type Module struct {
	db             *Database
	id             int // unique in db
	name           string
	pos            ir.Position
	theory, system bool
	library        *ir.Library // set if the module is built in, and none of its imports has been redefined

	parameters []parameter // free: they await an instantiation
	bound      []string    // the parameters of an enclosing module or view that the module depends on
	imports    []*Module   // the copies of the parameters' theories come first
	declarations

	source  *syntax.Module // of a written module
	terms   TermReader     // of one that comes from the meta-level
	base    *Module        // of a derived module, with its mapping
	mapping *morphism
	// rebuild gives what the module becomes when its bound parameters are instantiated.
	rebuild func(*instantiation) (*Module, error)

	sig         *signature
	parser      *mixfix.Parser
	statements  *statements               // its own, once they are needed
	definitions *[]*ir.StrategyDefinition // likewise
	flat        bool
	adopted     bool
	exported    []subsortDecl // see [Module.exportedSubsorts]
	walk        int           // the latest that has met the module; see [closure]
	absorbed    []*Module     // of an adopted module: the imports whose statements are among its own

	said struct{ derived, statements, definitions, flat transcript } // under a memory
}

// A parameter is "name :: theory".
type parameter struct {
	name   string
	theory *Module
}

// declarations are a module's own. They name their sorts, so that they hold in any signature.
type declarations struct {
	sorts    []sortDecl
	subsorts []subsortDecl
	ops      []*opDecl
	vars     []varDecl

	strategies []strategyDecl
}

type sortDecl struct {
	name string
	pos  ir.Position
}

type subsortDecl struct{ sub, super string }

type varDecl struct {
	name string
	sort sortRef
}

// A sortRef names a sort or its kind. The zero sortRef stands at a polymorphic position.
type sortRef struct {
	name string
	kind bool
}

// An opDecl is one declaration of an operator.
type opDecl struct {
	name   string
	rank   []sortRef // the domain, then the range
	pos    ir.Position
	class  string  // of an attribute, the class that declares it
	module *Module // which declares it
	origin *opDecl // in the module's base
	family *family // in the module's signature
	syntax.Attributes
}

// Parser returns the parser of the module's terms.
func (m *Module) Parser() *mixfix.Parser {
	if m.parser == nil {
		m.parser = mixfix.NewParser(m.sig.Module, m.db.report)
		m.parser.Rules = m.allRules
	}
	// A grammar is as large as the signature, and most modules parse only while they are defined.
	if last := m.db.parsing; last != nil && last != m && !last.flat {
		last.parser.Release()
	}
	m.db.parsing = m
	return m.parser
}

// closure returns the given modules and all that they import, each once and after its imports.
func closure(roots ...*Module) []*Module {
	if len(roots) == 0 {
		return nil
	}
	var order []*Module
	db := roots[0].db
	db.walks++
	var visit func(*Module)
	visit = func(m *Module) {
		if m.walk != db.walks {
			m.walk = db.walks
			for _, imported := range m.imports {
				visit(imported)
			}
			order = append(order, m)
		}
	}
	for _, root := range roots {
		visit(root)
	}
	return order
}

// Flat returns the module with the statements of all its imports.
func (m *Module) Flat() *ir.Module {
	flat := m.sig.Module
	if m.flat {
		m.db.repeat(m.said.flat)
		return flat
	}
	defer m.db.record(&m.said.flat)()
	m.flat = true
	all := *m.own()
	for group := range all {
		all[group] = slices.Clip(all[group])
	}
	var absorbed []*Module
	for _, other := range m.sig.closure {
		absorbed = append(absorbed, other.absorbed...)
	}
	for _, imported := range m.sig.closure[:len(m.sig.closure)-1] {
		if slices.Contains(absorbed, imported) {
			continue
		}
		for group, own := range imported.own() {
			copies := m.translated(m.sig.inclusion(), own)
			for _, s := range copies {
				s.Library = m.sig.fromLibrary[imported]
			}
			all[group] = append(all[group], copies...)
		}
		m.sig.inclusion().forget() // the next module has operators of its own
	}
	flat.Memberships, flat.Equations, flat.Rules = all[memberships], all[equations], all[rules]
	flat.Definitions = m.flatDefinitions(absorbed)
	if m.terms == nil {
		m.checkSorts(flat)
	}
	return flat
}

// Including returns the module that also imports the named ones, or m itself if it already does.
func (m *Module) Including(names ...string) (*Module, error) {
	imports := slices.Clone(m.imports)
	for _, name := range names {
		imported, err := m.db.Module(syntax.Token{Text: name})
		if err != nil {
			return nil, err
		}
		if len(imported.parameters) > 0 {
			return nil, diag.Errorf(m.pos, "%s has parameters and cannot be imported", name)
		}
		if !slices.Contains(m.sig.closure, imported) {
			imports = append(imports, imported)
		}
	}
	if len(imports) == len(m.imports) {
		return m, nil
	}
	extended := m.derive(m.name, imports, &morphism{})
	extended.parameters, extended.source, extended.absorbed = m.parameters, m.source, m.absorbed
	return extended, extended.buildSignature()
}

// derive returns m's own declarations seen through a morphism, above the given imports. It has no signature yet.
func (m *Module) derive(name string, imports []*Module, f *morphism) *Module {
	d := m.db.newModule(name, m.pos, imports)
	d.theory, d.system, d.base, d.mapping = m.theory, d.system || m.system, m, f
	for _, s := range m.sorts {
		d.sorts = append(d.sorts, sortDecl{f.sort(s.name), s.pos})
	}
	for _, s := range m.exportedSubsorts() {
		d.subsorts = append(d.subsorts, subsortDecl{f.sort(s.sub), f.sort(s.super)})
	}
	d.strategies = f.mapStrategies(m)
	for _, v := range m.vars {
		d.vars = append(d.vars, varDecl{v.name, f.sortRef(v.sort)})
	}
	for _, op := range m.ops {
		image := *op
		image.module, image.origin, image.rank, image.class = d, op, f.rank(op.rank), f.sort(op.class)
		switch to := f.op(m.sig, op.name, op.rank); {
		case to == nil:
		case to.leaves(m, op): // it now starts an operator, so it needs the attributes that it shared
			image.Attributes = op.family.first().Attributes
			image.Ctor, image.Metadata = op.Ctor, op.Metadata
		case to.term != nil:
			continue // a view has made a term of the operator that this declaration overloads
		default:
			image.name = to.to
			if to.notation != nil {
				image.Notation = *to.notation
			}
		}
		d.ops = append(d.ops, &image)
	}
	return d
}
