package algebra

import (
	"cmp"
	"errors"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/ir"
)

// A Database holds modules and views by name. It finds those of the prelude when they are first asked for.
type Database struct {
	sink        func(*diag.Diagnostic)
	definitions map[key]*definition
	building    []*definition // each needs the next
	failed      []*definition
	parsing     *Module // the one whose parser was last asked for
	lastID      int
	walks       int // of the graph of imports, so far

	// Derived modules and views are shared. Their keys hold the ids of what they are made from, and so never go stale.
	derived      map[string]*Module
	derivedViews map[string]*view

	sortTests map[string]sortTest // by sort

	// Stopped, if not nil, may end the check of a definition's statements.
	Stopped func() bool

	memory *memory // nil unless an editor reads
	isBare bool    // it has no prelude
	reflection
}

// Modules and views have separate names.
type key struct {
	name string
	view bool
}

func (k key) inPrelude() (library.Unit, bool) {
	if k.view {
		return library.View(k.name)
	}
	return library.Module(k.name)
}

// A definition is a module or view as it was written, with what has been built from it.
type definition struct {
	key
	item      syntax.Item
	automatic []Automatic     // the modules that it imports without saying so
	order     int             // of the first definition of its name; 0 in the prelude
	lowering  func() Lowering // of one that was inserted from the meta-level
	adopted   bool            // item holds only a keyword and a name
	hidden    *definition     // of one in Full Maude's parentheses: the latest of its name outside them, or nil

	module *Module
	view   *view
	err    error
	users  []*definition // those that were built from this one
	needs  []need        // under a memory, what it was built from
}

// NewDatabase returns a database that sends to report the diagnostics from which it recovers.
func NewDatabase(report func(*diag.Diagnostic)) *Database {
	return &Database{
		sink:         report,
		definitions:  map[key]*definition{},
		derived:      map[string]*Module{},
		derivedViews: map[string]*view{},
		sortTests:    map[string]sortTest{},
	}
}

func (db *Database) report(d *diag.Diagnostic) {
	if db.memory != nil {
		db.memory.note(d)
	}
	if d.Pos == Reflected {
		db.complaints = append(db.complaints, d)
	} else {
		db.sink(d)
	}
}

func unitOf(item syntax.Item) (*syntax.Unit, key) {
	if v, ok := item.(*syntax.View); ok {
		return &v.Unit, key{v.Name.Text, true}
	}
	m := item.(*syntax.Module)
	return &m.Unit, key{m.Name.Text, false}
}

// Define enters a module or view. Whatever was built from an earlier one of that name is built again when it is next
// used. A user's definition is checked at once, and a library's only when it is used.
func (db *Database) Define(item syntax.Item, automatic []Automatic) {
	unit, k := unitOf(item)
	def := &definition{key: k, item: item, automatic: automatic, order: len(db.definitions) + 1}
	if old := db.definitions[k]; old != nil {
		if oldUnit, _ := unitOf(old.item); oldUnit.Same(unit) && slices.Equal(old.automatic, automatic) {
			def = old
		} else {
			def.order = cmp.Or(old.order, def.order)
			if unit.Full && oldUnit.Full {
				def.hidden = old.hidden
			} else if unit.Full {
				def.hidden = old
			}
			old.forget()
		}
	}
	db.definitions[k] = def
	db.version++
	for _, other := range db.failed {
		other.err = nil // it may have lacked just this
	}
	db.failed = nil
	if source.InLibrary(unit.Name.Pos.File) {
		return
	}
	db.build(def)
	if def.err != nil {
		db.fail(def.err)
	} else if def.module != nil && def.module.ownUnless(db.Stopped) != nil {
		def.module.ownDefinitions()
	}
}

// DropFull removes the modules and views that stand in Full Maude's parentheses, and brings back those that they hid.
func (db *Database) DropFull() {
	for k, def := range db.definitions {
		if unit, _ := unitOf(def.item); !unit.Full {
			continue
		}
		def.forget()
		if def.hidden == nil {
			delete(db.definitions, k)
		} else {
			db.definitions[k] = def.hidden
		}
	}
	db.version++
}

func (d *definition) forget() {
	users := d.users
	d.module, d.view, d.users = nil, nil, nil
	for _, user := range users {
		user.forget()
	}
}

func (db *Database) fail(err error) { db.report(diag.From(err)) }

func (db *Database) build(def *definition) {
	if def.module != nil || def.view != nil || def.err != nil {
		return
	}
	db.building = append(db.building, def)
	if db.memory != nil {
		db.buildOrRecall(def)
	} else {
		db.buildAnew(def)
	}
	db.building = db.building[:len(db.building)-1]
	if def.err != nil {
		def.module, def.view, db.failed = nil, nil, append(db.failed, def)
	}
}

func (db *Database) buildAnew(def *definition) {
	switch item, isModule := def.item.(*syntax.Module); {
	case def.lowering != nil:
		def.err = db.buildInserted(def)
	case isModule:
		def.module, def.err = db.written(item, def.automatic, nil)
	default:
		def.view, def.err = db.writtenView(def.item.(*syntax.View), Lowering{})
	}
}

// find returns the definition of a name, which it may have to take from the prelude, or nil.
func (db *Database) find(k key) *definition {
	if def := db.definitions[k]; def != nil {
		return def
	}
	unit, ok := k.inPrelude()
	if !ok && !k.view {
		var after string
		unit, after, ok = library.Companion(k.name)
		ok = ok && db.definitions[key{name: after}] != nil
	}
	if !ok || db.isBare {
		return nil
	}
	item := db.excerpt(k, unit)
	if item != nil {
		db.definitions[k] = &definition{key: k, item: item}
	}
	return db.definitions[k]
}

// need returns the built definition of a name. Its errors point at the name.
func (db *Database) need(name syntax.Token, isView bool) (*definition, error) {
	def := db.find(key{name.Text, isView})
	if def == nil {
		return nil, db.undefined(name, isView)
	}
	if slices.Contains(db.building, def) {
		return nil, diag.Errorf(name.Pos, "%s depends on itself", name.Text)
	}
	if n := len(db.building); n > 0 && !slices.Contains(def.users, db.building[n-1]) {
		def.users = append(def.users, db.building[n-1])
	}
	db.build(def)
	if n := len(db.building); n > 0 && db.memory != nil {
		db.building[n-1].needs = append(db.building[n-1].needs, need{def.key, def.module, def.view})
	}
	cause, ok := errors.AsType[*diag.Diagnostic](def.err)
	switch {
	case !ok:
		return def, def.err
	case name.Pos == ir.Position{}:
		return nil, cause
	case cause.Severity == diag.Unsupported:
		return nil, &diag.Diagnostic{Severity: diag.Unsupported, Pos: name.Pos, Message: cause.Message, Hint: name.Text + " needs it"}
	}
	db.report(cause)
	return nil, diag.Errorf(name.Pos, "%s cannot be used, because of the error at %s", name.Text, cause.Pos)
}

// Defines reports whether there is a module, or a view, of the given name, usable or not.
func (db *Database) Defines(name string, isView bool) bool { return db.find(key{name, isView}) != nil }

// Replaced returns the names of the prelude's modules and views that have been defined anew, in alphabetical order.
func (db *Database) Replaced() (names []string) {
	for k, def := range db.definitions {
		if _, ok := k.inPrelude(); ok && def.order > 0 {
			names = append(names, k.name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Module returns the module or theory with the given name.
func (db *Database) Module(name syntax.Token) (*Module, error) {
	def, err := db.need(name, false)
	if err != nil {
		return nil, err
	}
	return def.module, nil
}

// Source returns a module or view as it was written.
func (db *Database) Source(name syntax.Token, isView bool) (*syntax.Unit, error) {
	def := db.find(key{name.Text, isView})
	if def == nil {
		return nil, db.undefined(name, isView)
	}
	if def.adopted {
		return nil, diag.Errorf(name.Pos, "%s was read as JSON, and has no source", name.Text).WithHint("lewis translate --to maude prints it")
	}
	unit, _ := unitOf(def.item)
	return unit, nil
}

// A Written is a module or view that has been defined.
type Written struct {
	*syntax.Unit
	Item      syntax.Item
	Automatic []Automatic // what it imports without saying so
}

// Written returns the modules and views that have been defined from a text, in order of definition.
func (db *Database) Written() (all []Written) {
	for _, def := range slices.SortedFunc(maps.Values(db.definitions), func(a, b *definition) int { return a.order - b.order }) {
		if unit, _ := unitOf(def.item); def.order > 0 && !def.adopted {
			all = append(all, Written{unit, def.item, def.automatic})
		}
	}
	return all
}

// List returns the keyword and name of every module, or of every view: first the prelude's, then in order of definition.
func (db *Database) List(views bool) []string {
	var lines []string
	for _, file := range library.Files() {
		for _, unit := range file.Units() {
			if def := db.definitions[key{unit.Name, views}]; file.Prelude && unit.IsView() == views && (def == nil || def.order == 0) {
				lines = append(lines, unit.Keyword+" "+unit.Name)
			}
		}
	}
	for _, def := range slices.SortedFunc(maps.Values(db.definitions), func(a, b *definition) int { return a.order - b.order }) {
		if unit, k := unitOf(def.item); k.view == views && def.order > 0 {
			lines = append(lines, unit.Keyword.Text+" "+k.name)
		}
	}
	return lines
}

func (db *Database) newModule(name string, pos ir.Position, imports []*Module) *Module {
	db.lastID++
	system := slices.ContainsFunc(imports, func(m *Module) bool { return m.system })
	return &Module{db: db, id: db.lastID, name: name, pos: pos, imports: imports, system: system}
}

// shared returns the derived module with the given key, which it makes only the first time.
func (db *Database) shared(key string, derive func() (*Module, error)) (*Module, error) {
	if m := db.derived[key]; m != nil {
		db.repeat(m.said.derived)
		return m, nil
	}
	var said transcript
	defer db.record(&said)()
	m, err := derive()
	if err == nil {
		err = m.buildSignature()
	}
	if err != nil {
		return nil, err
	}
	db.derived[key], m.said.derived = m, said
	return m, nil
}

// asLibrary describes a written module that is the same in every session, and returns nil for any other.
func asLibrary(m *Module) *ir.Library {
	changed := func(imported *Module) bool { return !source.InLibrary(imported.pos.File) }
	if m.theory || len(m.parameters) > 0 || changed(m) || slices.ContainsFunc(closure(m), changed) {
		return nil
	}
	if unit, ok := library.Module(m.name); ok && unit.Pos.File == m.pos.File {
		return &ir.Library{Name: m.name}
	}
	return &ir.Library{Name: m.name, File: strings.TrimSuffix(path.Base(m.pos.File), ".maude")}
}
