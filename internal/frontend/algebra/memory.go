package algebra

// An editor reads the same input again after each change. A module is a function of its text and of the modules and
// views that it names, so a database with a memory keeps each with those, and hands it out again if they are the same.
// Derived modules need no such test, since their keys hold the ids of their parts. Work that is skipped in this way
// repeats the diagnostics that it gave.

import (
	"maps"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/ir"
)

type memory struct {
	products map[key][]*product
	prelude  map[key]syntax.Item
	open     []*transcript // of the work in progress
	derived  int           // how many derived modules the first whole reading made, plus one
}

// A product is what has been built from a definition.
type product struct {
	item      syntax.Item
	automatic []Automatic
	needs     []need
	module    *Module
	view      *view
	said      transcript
	isUsed    bool // in this reading
}

// A need is the meaning that a name had.
type need struct {
	key
	module *Module
	view   *view
}

// A transcript holds the diagnostics of some work that is done only once.
type transcript []*diag.Diagnostic

// maxStale bounds the derived modules that changes leave behind.
const maxStale = 64

// Restart returns a database with no definitions of the user's, which builds again only those that differ from db's.
// It is the end of db. Unless db's reading was whole, what it has not come to is kept too.
func (db *Database) Restart(report func(*diag.Diagnostic), wasWhole bool) *Database {
	m := db.memory
	if m == nil || m.derived > 0 && len(db.derived) > m.derived+maxStale {
		db = NewDatabase(report)
		db.memory = &memory{products: map[key][]*product{}, prelude: map[key]syntax.Item{}}
		return db
	}
	if wasWhole && m.derived == 0 {
		m.derived = len(db.derived) + 1
	}
	for k, products := range m.products {
		m.products[k] = slices.DeleteFunc(products, func(p *product) bool {
			_, inPrelude := m.prelude[k]
			isStale := wasWhole && !p.isUsed && (!inPrelude || len(products) > 1)
			p.isUsed = false
			return isStale
		})
	}
	maps.DeleteFunc(m.products, func(_ key, products []*product) bool { return len(products) == 0 })
	db.sink, db.definitions, db.failed = report, map[key]*definition{}, nil
	db.version++
	return db
}

// excerpt parses a module or view of the prelude.
func (db *Database) excerpt(k key, unit library.Unit) syntax.Item {
	if db.memory == nil {
		return syntax.Excerpt(unit.Text, unit.Pos, db.report)
	}
	if db.memory.prelude[k] == nil {
		db.memory.prelude[k] = syntax.Excerpt(unit.Text, unit.Pos, db.report)
	}
	return db.memory.prelude[k]
}

// record adds the diagnostics from now on to a transcript, until the function that it returns is called.
func (db *Database) record(t *transcript) (stop func()) {
	m := db.memory
	if m == nil {
		return func() {}
	}
	m.open = append(m.open, t)
	return func() { m.open = m.open[:len(m.open)-1] }
}

func (db *Database) repeat(t transcript) {
	repeated := map[*diag.Diagnostic]bool{}
	for _, d := range t {
		if !repeated[d] { // or else transcripts would double with each level of imports
			repeated[d] = true
			db.report(d)
		}
	}
}

func (m *memory) note(d *diag.Diagnostic) {
	for _, t := range m.open {
		*t = append(*t, d)
	}
}

// recall gives a definition an earlier product, and reports whether there is one that is still right.
func (db *Database) recall(def *definition) bool {
	unit, _ := unitOf(def.item)
	hasChanged := func(n need) bool {
		now, err := db.need(syntax.Token{Text: n.name}, n.key.view)
		return err != nil || now.module != n.module || now.view != n.view
	}
	for _, p := range db.memory.products[def.key] {
		if old, _ := unitOf(p.item); old.Same(unit) && slices.Equal(p.automatic, def.automatic) && !slices.ContainsFunc(p.needs, hasChanged) {
			def.module, def.view, p.isUsed = p.module, p.view, true
			db.repeat(p.said)
			return true
		}
	}
	return false
}

// buildOrRecall is [Database.buildAnew] for a database with a memory.
func (db *Database) buildOrRecall(def *definition) {
	if db.recall(def) {
		return
	}
	p := &product{item: def.item, automatic: def.automatic, isUsed: true}
	def.needs = nil
	stop := db.record(&p.said)
	db.buildAnew(def)
	stop()
	if def.err == nil {
		p.needs, p.module, p.view = def.needs, def.module, def.view
		db.memory.products[def.key] = append(db.memory.products[def.key], p)
	}
}

// Scope returns the module in which the terms of a module or view that has just been defined are read, or nil.
// A view also has the theory whose names it maps.
func (db *Database) Scope(item syntax.Item) (scope, theory *Module) {
	_, k := unitOf(item)
	switch def := db.definitions[k]; {
	case def == nil:
		return nil, nil
	case def.view != nil:
		return def.view.scope, def.view.from
	default:
		return def.module, nil
	}
}

// Signature returns the module's sorts, operators, variables and strategies. It need not hold the statements.
func (m *Module) Signature() *ir.Module { return m.sig.Module }

// Holds reports whether a module is, or imports, the written one or a module that is derived from it.
func (m *Module) Holds(written *syntax.Unit) bool {
	return slices.ContainsFunc(m.sig.closure, func(part *Module) bool { return part.pos == written.Keyword.Pos })
}
