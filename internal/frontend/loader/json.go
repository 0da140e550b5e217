package loader

import (
	"path/filepath"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/ir/irjson"
	"github.com/lewis-mc/lewis/ir"
)

// isJSON reports whether a file holds a module as "translate" writes it. No Maude text starts with a brace.
func isJSON(file *source.File) bool {
	first, _ := file.Line(1)
	return filepath.Ext(file.Name) == ".json" || strings.HasPrefix(first, "{")
}

// enterJSON enters the module of a JSON file.
func (s *Session) enterJSON(file *source.File) error {
	text, err := file.Text()
	if err != nil {
		return diag.Errorf(ir.Position{File: file.Name}, "%v", err)
	}
	m, err := irjson.Read(file.Name, text)
	if err != nil {
		return err
	}
	if err := s.adopt(m); err != nil {
		return diag.Errorf(ir.Position{File: file.Name}, "among its libraries, %s", diag.From(err).Message)
	}
	return nil
}

// Adopt gives a flat module its syntax, in a session of its own that sends its diagnostics to report.
func Adopt(m *ir.Module, report func(*diag.Diagnostic)) (*Module, error) {
	s := NewSession(&source.Set{}, report)
	if err := s.adopt(m); err != nil {
		return nil, err
	}
	return s.Module(m.Name)
}

func (s *Session) adopt(m *ir.Module) error {
	for _, l := range m.Libraries {
		if builtIn, ok := library.Load(l.File); ok && !s.db.Defines(l.Name, false) {
			s.supply(builtIn)
		}
	}
	if err := s.db.Adopt(m); err != nil {
		return err
	}
	s.entered(m.Name, false, false)
	return nil
}
