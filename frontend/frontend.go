// Package frontend reads Maude source and gives its modules as flat IR.
//
// It follows "load" lines and knows the embedded library. It skips commands such as "reduce".
package frontend

import (
	"errors"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// An Error is a fault in the input, or a construct that lewis lacks.
type Error struct {
	Pos         ir.Position
	Message     string
	Hint        string // what to do about it, or empty
	Unsupported bool   // the input is valid Maude
}

// Error returns "FILE:LINE:COLUMN: message".
func (e *Error) Error() string {
	if e.Pos == (ir.Position{}) {
		return e.Message
	}
	return e.Pos.String() + ": " + e.Message
}

func exported(err error) error {
	if err == nil {
		return nil
	}
	d := diag.From(err)
	return &Error{d.Pos, d.Message, d.Hint, d.Severity == diag.Unsupported}
}

// A Specification is the modules and views of a file. Neither it nor its modules are safe for concurrent use,
// but their IR is.
type Specification struct {
	session *loader.Session
	errs    []error
}

// LoadFile reads the file at path. Its error joins an [*Error] for each fault. Warnings are dropped, and a construct
// that lewis lacks is an error only for the modules that need it.
func LoadFile(path string) (*Specification, error) {
	s := newSpecification()
	if err := s.session.Open(path); err != nil {
		return nil, exported(err)
	}
	return s.read()
}

// Load is like [LoadFile] for a text, which positions call by the given name.
func Load(name, text string) (*Specification, error) {
	s := newSpecification()
	s.session.Read(name, strings.NewReader(text))
	return s.read()
}

func newSpecification() *Specification {
	s := &Specification{}
	s.session = loader.NewSession(&source.Set{}, func(d *diag.Diagnostic) {
		if d.Severity == diag.Error {
			s.errs = append(s.errs, exported(d))
		}
	})
	return s
}

func (s *Specification) read() (*Specification, error) {
	s.session.Skip()
	if s.errs != nil {
		return nil, errors.Join(s.errs...)
	}
	return s, nil
}

// Module returns the named module, of the file or of the library. The empty name stands for the file's last module.
func (s *Specification) Module(name string) (*Module, error) {
	m, err := s.session.Module(name)
	if err != nil {
		return nil, exported(err)
	}
	if s.errs != nil { // an instance may lose a statement only when it is flattened
		return nil, errors.Join(s.errs...)
	}
	return &Module{IR: m.Module, module: m, printer: printer.NewPrinter(m.Module, printer.Options{})}, nil
}

// A Module is a flat module with its syntax.
type Module struct {
	IR *ir.Module

	module  *loader.Module
	printer *printer.Printer
}

// Parse reads a term in the module's syntax. Its error is an [*Error].
func (m *Module) Parse(text string) (*ir.Term, error) {
	t, err := m.module.Term("term", text, nil)
	return t, exported(err)
}

// Format writes a term of the module as Maude prints it.
func (m *Module) Format(t *ir.Term) string { return m.printer.Term(t) }
