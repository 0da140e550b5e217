package loader

import (
	"cmp"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Module is a flat module with its syntax. A session returns the same Module until the module is redefined.
type Module struct {
	*ir.Module
	Parser *mixfix.Parser
	// Lowered says how the module was made from a timed one, and is nil for any other.
	Lowered *timed.Lowered

	session    *Session
	structure  *algebra.Module
	extensions map[string]*Module
	written    *Module // under Lowered, the timed module
}

func (s *Session) flatten(m *algebra.Module) *Module {
	if s.flat[m] == nil {
		s.flat[m] = &Module{Module: m.Flat(), Parser: m.Parser(), session: s, structure: m, extensions: map[string]*Module{}}
	}
	return s.flat[m]
}

// Beside returns a module that was built from m's database, in the same session.
func (m *Module) Beside(other *algebra.Module) *Module { return m.session.flatten(other) }

// Source decodes a text about the module, and keeps it under a name so that diagnostics can quote it.
func (m *Module) Source(name, text string) (string, error) {
	decoded, err := m.session.files.Add(name, strings.NewReader(text)).Text()
	if err != nil {
		return "", diag.Errorf(ir.Position{File: name}, "%v", err)
	}
	return decoded, nil
}

// Tokens splits a text, such as a flag's value, into tokens. Diagnostics call the text by the given name.
func (m *Module) Tokens(name, text string) ([]mixfix.Token, error) {
	var failure *diag.Diagnostic
	file := m.session.files.Add(name, strings.NewReader(text))
	tokens := syntax.Tokens(file, func(d *diag.Diagnostic) { failure = cmp.Or(failure, d) })
	switch {
	case failure != nil:
		failure.Severity = diag.Error
		return nil, failure
	case file.Err() != nil:
		return nil, diag.Errorf(ir.Position{File: name}, "%v", file.Err())
	case len(tokens) == 0:
		return nil, diag.Errorf(ir.Position{File: name}, "expected a term, found nothing")
	}
	return tokens, nil
}

// Term parses a text as a term in the kind of the given sort, or in any kind if that is nil.
func (m *Module) Term(name, text string, kind *ir.Sort) (*ir.Term, error) {
	tokens, err := m.Tokens(name, text)
	if err != nil {
		return nil, err
	}
	t, err := m.Parser.Term(tokens, kind)
	if last := len(tokens) - 1; err != nil && last > 0 && tokens[last].Text == "." { // copied from a command
		return m.Parser.Term(tokens[:last], kind)
	}
	return t, err
}

// TermAt parses a part of a text that [Module.Source] has kept. The part starts at pos, and has no comments.
func (m *Module) TermAt(pos ir.Position, text string, kind *ir.Sort) (*ir.Term, error) {
	tokens := mixfix.Tokenize(text, pos)
	if len(tokens) == 0 {
		return nil, diag.Errorf(pos, "expected a term, found nothing")
	}
	return m.Parser.Term(tokens, kind)
}

// Including returns the module that also imports the named ones, or m itself if it already does.
// A name that is not yet defined is looked for in the library's files.
func (m *Module) Including(names ...string) (*Module, error) {
	if m.Lowered != nil {
		return m.loweredIncluding(names)
	}
	key := strings.Join(names, " ")
	if m.extensions[key] == nil {
		for _, name := range names {
			m.session.provide(name)
		}
		extended, err := m.structure.Including(names...)
		if err != nil {
			return nil, err
		}
		m.extensions[key] = m.session.flatten(extended)
	}
	return m.extensions[key], nil
}
