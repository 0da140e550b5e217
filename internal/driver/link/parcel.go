package link

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/irjson"
	"github.com/lewis-mc/lewis/ir"
)

// A Parcel is a module and its environment as plain data, with some clauses over it. Another process compiles it to the same
// program, and reads no file to do so.
type Parcel struct {
	IR       string // the clauses are its last rules
	Clauses  int
	IsSystem bool
	Context  string // see [loader.Module.PresentContext]

	Seed      uint32
	Colour    bool
	Execution rewrite.Execution
}

// A Clause is a term, which may be a pattern with conditions.
type Clause struct {
	Term       *ir.Term
	Conditions []ir.Condition
}

// Pack returns the parcel of a module.
func (e Environment) Pack(m *loader.Module, clauses ...Clause) (Parcel, error) {
	carrier := *m.Module
	carrier.System, carrier.Rules = true, slices.Clone(m.Rules)
	for _, c := range clauses {
		carrier.Rules = append(carrier.Rules, &ir.Statement{LHS: c.Term, RHS: c.Term, Conditions: c.Conditions, Nonexec: true})
	}
	var text strings.Builder
	err := irjson.Write(&text, &carrier)
	return Parcel{text.String(), len(clauses), m.System, m.PresentContext(), e.Seed, e.Colour, e.Execution}, err
}

// Unpack returns the program of a parcel, whose built-ins use so many threads, and its clauses.
func (p Parcel) Unpack(workers int) (*rewrite.Program, []Clause, error) {
	m, err := irjson.Read("parcel", p.IR)
	if err != nil {
		return nil, nil, err
	}
	var clauses []Clause
	own := len(m.Rules) - p.Clauses
	for _, rule := range m.Rules[own:] {
		clauses = append(clauses, Clause{rule.LHS, rule.Conditions})
	}
	m.System, m.Rules = p.IsSystem, m.Rules[:own]
	e := Environment{Limits: statespace.Options{Workers: workers}, Seed: p.Seed, Colour: p.Colour, Execution: p.Execution}
	if p.Context != "" {
		e.Modules = loader.Context(&ir.Module{Name: m.Name, Context: p.Context})
	}
	return e.Compile(m), clauses, nil
}
