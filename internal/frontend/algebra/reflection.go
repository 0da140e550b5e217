package algebra

// The meta-level takes modules up, as they were written or flattened, and brings others down that have no source and no
// name in the database. The workers of a search do both, so the functions of this file, unlike all others, may be called
// concurrently with each other.

import (
	"slices"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/ir"
)

// Reflected is the position of all that comes from the meta-level. Diagnostics at it are not reported.
var Reflected = ir.Position{File: "the meta-level"}

// reflection is the part of a database that serves the meta-level.
type reflection struct {
	mutex      sync.Mutex
	complaints []*diag.Diagnostic // at Reflected
	version    int
}

// Version returns a number that changes whenever a name may have come to mean something else.
func (db *Database) Version() int { return db.version }

// A TermReader gives the term of an attribute that a token stands for, in the given kind unless that is nil.
type TermReader func(signature *ir.Module, token syntax.Token, kind *ir.Sort) (*ir.Term, error)

// A Lowered is a module that has come down from the meta-level.
type Lowered struct {
	Signature *ir.Module // the sorts and operators of its closure, and no statements
	module    *Module
}

// Lower builds the signature of a module whose positions are all [Reflected]. Each term of an attribute is one token.
// Only a diagnostic of the severity Unsupported leaves it open whether the module is a bad one.
func (db *Database) Lower(source *syntax.Module, terms TermReader) (*Lowered, error) {
	db.mutex.Lock()
	defer db.mutex.Unlock()
	db.complaints = nil
	m, err := db.written(source, nil, terms)
	if err != nil {
		return nil, err
	}
	for _, d := range db.complaints {
		if d.Severity != diag.Warning {
			return nil, d
		}
	}
	for _, d := range m.ops {
		if first := d.family.first(); d.Poly == nil && (!sameAxioms(first, d) || first.Config != d.Config) {
			return nil, diag.Errorf(Reflected, "the declarations of %s have different attributes", d.name)
		}
	}
	return &Lowered{new(*m.sig.Module), m}, nil
}

// Statements are a module's own, in its signature.
type Statements struct {
	Memberships, Equations, Rules []*ir.Statement
	Definitions                   []*ir.StrategyDefinition
}

func (m *Module) setStatements(own Statements) {
	m.statements, m.definitions = &statements{own.Memberships, own.Equations, own.Rules}, &own.Definitions
}

// Flat returns the module with its own statements and those of its imports.
func (l *Lowered) Flat(own Statements) *ir.Module {
	m := l.module
	m.db.mutex.Lock()
	defer m.db.mutex.Unlock()
	if m.statements == nil {
		m.setStatements(own)
	}
	return m.Flat()
}

// Module is [Lowered.Flat] for a caller that also parses in the module, or extends it.
func (l *Lowered) Module(own Statements) *Module {
	l.Flat(own)
	return l.module
}

// A Raised is a module as the meta-level sees it.
type Raised struct {
	Flat *ir.Module // whose sorts and operators the rest refers to

	Theory, System, Strategic bool
	Parameters                []syntax.Parameter
	Imports                   []syntax.Import
	Sorts                     []string
	Subsorts                  [][2]string
	Ops                       []RaisedOp

	Strategies []*ir.StrategyDecl
	Statements
}

// A RaisedOp is one declaration. Its sorts are nil at polymorphic positions.
type RaisedOp struct {
	Op      *ir.Op
	Decl    ir.Decl
	Written syntax.Attributes // also those that it has by "ditto"
}

// Raise returns a module's own part, or if flat is set, all of its closure. Its errors are like those of [Database.Lower].
func (db *Database) Raise(name string, flat bool) (*Raised, error) {
	db.mutex.Lock()
	defer db.mutex.Unlock()
	def, err := db.need(syntax.Token{Text: name, Pos: Reflected}, false)
	if err != nil {
		return nil, err
	}
	m := def.module
	parts := []*Module{m}
	if flat {
		parts = m.sig.closure
	}
	if slices.ContainsFunc(parts, func(part *Module) bool { return part.adopted }) {
		return nil, diag.NotSupported(Reflected, "taking up "+name+", which was read as JSON")
	}
	r := &Raised{Flat: m.Flat(), Theory: m.theory, System: m.sig.System, Strategic: m.source.IsStrategic()}
	r.Memberships, r.Equations, r.Rules = r.Flat.Memberships, r.Flat.Equations, r.Flat.Rules
	r.Strategies, r.Definitions = r.Flat.Strategies, r.Flat.Definitions
	if !flat {
		r.Parameters, r.Imports = m.source.Parameters, append(automaticImports(def.automatic, m.pos), m.source.Imports...)
		r.Memberships, r.Equations, r.Rules = m.own()[memberships], m.own()[equations], m.own()[rules]
		r.Strategies, r.Definitions = m.ownStrategies(), m.ownDefinitions()
	}
	for _, part := range parts {
		r.addSorts(part)
	}
	for _, f := range m.sig.families {
		for _, d := range f.decls {
			if flat || d.module == m {
				r.Ops = append(r.Ops, RaisedOp{f.op, m.sig.decl(d, nil), f.written(d)})
			}
		}
	}
	return r, nil
}

func (r *Raised) addSorts(m *Module) {
	for _, s := range m.sorts {
		r.Sorts = append(r.Sorts, s.name)
	}
	for _, s := range m.subsorts {
		r.Subsorts = append(r.Subsorts, [2]string{s.sub, s.super})
	}
}

// written returns the attributes of one of the family's declarations.
func (f *family) written(d *opDecl) syntax.Attributes {
	a := f.first().Attributes
	a.Ctor, a.Metadata = d.Ctor, d.Metadata
	if !d.Ditto {
		a.Hooks = d.Hooks
	}
	return a
}

// A RaisedView is a view as it was written, with only mappings of sorts, operators and strategies.
type RaisedView struct {
	syntax.View
	Terms          []TermMapping
	Expressions    []StrategyMapping
	Theory, Target *ir.Module // the signatures of their sides
}

// A TermMapping is "op PATTERN to term TERM".
type TermMapping struct{ Pattern, Term *ir.Term }

// RaiseView returns a view. Its errors are like those of [Database.Lower].
func (db *Database) RaiseView(name string) (*RaisedView, error) {
	db.mutex.Lock()
	defer db.mutex.Unlock()
	def, err := db.need(syntax.Token{Text: name, Pos: Reflected}, true)
	if err != nil {
		return nil, err
	}
	r := &RaisedView{*def.item.(*syntax.View), def.view.written, def.view.expressions, def.view.from.sig.Module, def.view.scope.sig.Module}
	r.Mappings = Desugar(slices.DeleteFunc(slices.Clone(r.Mappings), func(m syntax.Mapping) bool { return m.Term != nil }))
	return r, nil
}

// Desugar returns the mappings of sorts and operators that those of classes, attributes and messages stand for, with all others.
func Desugar(mappings []syntax.Mapping) (plain []syntax.Mapping) {
	for _, m := range mappings {
		switch m.Keyword.Text {
		case "class":
			m.Keyword.Text = "sort"
			plain = append(plain, m)
			m.Rank = syntax.Rank{{Sorts: []syntax.Name{{Head: syntax.Token{Text: m.From}}}}}
			m.Keyword.Text, m.From, m.To = "op", constantName(m.From), constantName(m.To)
		case "attr":
			if m.Rank != nil {
				m.Rank = syntax.Rank{m.Rank[0], {Sorts: []syntax.Name{{Head: syntax.Token{Text: "Attribute"}}}}}
			}
			m.Keyword.Text, m.From, m.To = "op", attributeName(m.From), attributeName(m.To)
		case "msg":
			m.Keyword.Text = "op"
		}
		plain = append(plain, m)
	}
	return plain
}
