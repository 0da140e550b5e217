package loader

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

// automaticImports are what modules import without saying so.
type automaticImports struct {
	modules, objectModules []algebra.Automatic
}

func defaultImports() automaticImports {
	return automaticImports{[]algebra.Automatic{{Mode: "including", Module: "BOOL"}}, []algebra.Automatic{{Mode: "including", Module: "CONFIGURATION"}}}
}

func (a automaticImports) of(m *syntax.Module) []algebra.Automatic {
	if m.Name.Pos.File == source.LibraryPath("smt.maude") { // it has truth values of its own
		return nil
	}
	if source.InLibrary(m.Name.Pos.File) {
		a = defaultImports()
	}
	var names []algebra.Automatic
	if !m.IsTheory() || m.Full || m.IsTimed() {
		names = append(names, a.modules...)
	}
	if m.IsObjectOriented() {
		names = append(names, a.objectModules...)
	}
	if m.IsTimed() {
		names = append(names, algebra.Automatic{Mode: "including", Module: timedPrelude(m)})
	}
	return names
}

// set obeys "set include M on" and its relatives, and reports whether the words are one of them.
func (a *automaticImports) set(words []string) bool {
	list := &a.modules
	if words[0] == "oo" || words[0] == "omod" {
		list, words = &a.objectModules, words[1:]
	}
	if len(words) != 3 || words[2] != "on" && words[2] != "off" || importMode(words[0]) == "" {
		return false
	}
	*list = slices.DeleteFunc(*list, func(a algebra.Automatic) bool { return a.Module == words[1] })
	if words[2] == "on" {
		*list = append(*list, algebra.Automatic{Mode: importMode(words[0]), Module: words[1]})
	}
	return true
}

// importMode returns the keyword of the imports that a setting such as "protect" asks for, or "".
func importMode(setting string) string {
	return map[string]string{"include": "including", "protect": "protecting", "extend": "extending", "generate-by": "generated-by"}[setting]
}
