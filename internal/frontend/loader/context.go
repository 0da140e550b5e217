package loader

// A reflective module names other modules, by names that it may compute. So when it leaves its session, as IR does, it takes
// the text of all the others along.

import (
	"path"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// Database returns the modules and views that the module can name at the meta-level. It returns nil for a module that was
// read as IR, which has its own; see [Context].
func (m *Module) Database() *algebra.Database {
	if m.structure.IsAdopted() {
		return nil
	}
	return m.session.db
}

// Context returns the modules and views of a module's [ir.Module.Context]. Their faults were reported when they were first read.
func Context(m *ir.Module) *algebra.Database {
	s := NewSession(&source.Set{}, func(*diag.Diagnostic) {})
	s.Read("context of "+m.Name, strings.NewReader(m.Context))
	for item := s.item(); item != nil; item = s.item() {
		if d, ok := item.(*syntax.Directive); !ok {
			_, _ = s.enter(item, false)
		} else if builtIn, ok := library.Load(d.Argument.Text); ok { // a stored text reads no files
			s.supply(builtIn)
		}
	}
	return s.db
}

func (s *Session) context() string { return unitsText(s.db.Written()) }

// PresentContext returns the module's [ir.Module.Context], with all that its session has read by now.
func (m *Module) PresentContext() string {
	if m.Database() == nil || !hook.Reflects(m.Module) {
		return m.Context
	}
	return m.session.context()
}

// Surroundings returns the text that must come before a copy of a reflective module for its names to mean what they do here.
// That is its context, less the module itself if nothing comes after it.
func (m *Module) Surroundings() string {
	if !hook.Reflects(m.Module) {
		return ""
	}
	db := m.Database()
	if db == nil {
		db = Context(m.Module)
	}
	units := db.Written()
	if last := len(units) - 1; last >= 0 && units[last].Name.Text == m.Name {
		units = units[:last]
	}
	return unitsText(units)
}

// unitsText returns a text that defines the units again, and that leaves the automatic imports as they are by default.
func unitsText(units []algebra.Written) string {
	var text strings.Builder
	var loaded []string
	for _, u := range units {
		file := u.Name.Pos.File
		switch {
		case !source.InLibrary(file):
			text.WriteString(unitText(u))
		case !slices.Contains(loaded, file):
			loaded = append(loaded, file)
			text.WriteString("load " + strings.TrimSuffix(path.Base(file), ".maude") + "\n")
		}
	}
	return text.String()
}

func unitText(u algebra.Written) string {
	text := u.Text()
	if u.Full {
		text = "(" + strings.TrimSuffix(text, "\n") + ")\n"
	}
	m, ok := u.Item.(*syntax.Module)
	if !ok {
		return text
	}
	usual := defaultImports().of(m)
	around := func(imports, others []algebra.Automatic, before, after string) {
		for _, i := range slices.Backward(imports) {
			if !slices.ContainsFunc(others, func(other algebra.Automatic) bool { return other.Module == i.Module }) {
				text = "set include " + i.Module + " " + before + " .\n" + text + "set include " + i.Module + " " + after + " .\n"
			}
		}
	}
	around(u.Automatic, usual, "on", "off")
	around(usual, u.Automatic, "off", "on")
	return text
}
