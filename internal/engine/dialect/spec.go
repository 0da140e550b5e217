// Package dialect runs the two notations in which rules carry their counterpart maps: the algebras of
// Vandin (2012, chapters 6 to 8) and the objects of Lluch Lafuente and Vandin (2011).
//
// The libraries "counterpart" and "counterpart-objects" declare the notations, and define their meaning
// in equations that only Maude runs. This package gives the same meaning natively:
//
//   - lower.go cuts operations into their entries, so that rules become local and a net can run them;
//   - step.go is the global rule, which applies a local rule's map to the rest of the world;
//   - names.go, canonizer.go and reducer.go name new elements and apply the user's reducer;
//   - builtin.go, formula.go and answer.go let "reduce" and "rewrite" build models and check formulas.
package dialect

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// hookPrefix starts the name of every hook of the two libraries.
const hookPrefix = "Counterpart"

// A Spec is a module that is written in one of the dialects.
type Spec struct {
	Module  *ir.Module
	Objects bool     // the elements are objects, and not the members of an algebra
	Names   *ir.Sort // Oid or Element

	Rules      []*ir.Statement // the local rules
	Reducer    []*ir.Statement // the user's equations for "reducer", unless they say that it is the identity
	HasReducer bool            // the user has written a reducer, if only the identity

	hooks                    map[string]*ir.Op // without hookPrefix
	configuration, operation *ir.Sort          // operation is nil among objects

	soup, localStep, system, step *ir.Op // __  {_}_  <<_>>  {_}_
	pair, relation                *ir.Op // _|~>_  _,_
	entry, table, arguments       *ir.Op // of an algebra: _|->_  _,_  {_}
	successor                     *ir.Op // of the natural numbers
}

// Detect returns the module as a Spec, or nil if it imports neither library.
func Detect(m *ir.Module) *Spec {
	s := &Spec{Module: m, hooks: map[string]*ir.Op{}}
	for _, op := range m.Ops {
		if name, ok := hookOf(op); ok {
			s.hooks[name] = op
		}
	}
	if s.hooks["New"] == nil || !s.findConstructors() {
		return nil
	}
	for _, rule := range m.Rules {
		if rule.LHS.Kind() == s.configuration.Kind && !rule.Nonexec {
			s.Rules = append(s.Rules, rule)
		}
	}
	for _, equation := range m.Equations {
		if name, _ := hookOf(equation.LHS.Op); name == "Compact" || name == "Transpose" || name == "Rotate" {
			delete(s.hooks, name) // the user has written a canonizer of this name
		}
	}
	s.findReducer()
	return s
}

func hookOf(op *ir.Op) (string, bool) {
	if op == nil || op.Special == nil {
		return "", false
	}
	return strings.CutPrefix(op.Special.Name, hookPrefix)
}

// findConstructors fails if the user has renamed the library's sorts or constructors.
func (s *Spec) findConstructors() bool {
	s.Names, s.configuration = s.hooks["New"].Decls[0].Range, s.Module.Sort("Configuration")
	s.soup, s.localStep = s.find("__", "Configuration"), s.find("`{_`}_", "Configuration")
	s.system, s.step = s.find("<<_>>", "System"), s.find("`{_`}_", "System")
	s.pair, s.relation = s.find("_|~>_", "Counterpart"), s.find("_`,_", "Counterpart")
	s.successor = s.find("s_", "Nat")
	needed := []*ir.Op{s.successor, s.soup, s.localStep, s.system, s.step, s.pair, s.relation}

	rename := s.hooks["RenameTable"]
	s.Objects = rename == nil
	if !s.Objects {
		tables := rename.Decls[0].Range.Name
		s.operation = s.Module.Sort("Operation")
		s.entry, s.table, s.arguments = s.find("_|->_", tables), s.find("_`,_", tables), s.find("`{_`}", "NaryArgument")
		needed = append(needed, s.entry, s.table, s.arguments)
	}
	return !slices.Contains(needed, nil) && (s.Objects || s.operation != nil)
}

// find returns the operator of the given name whose results are in the kind of the named sort, or nil.
func (s *Spec) find(name, sort string) *ir.Op {
	result := s.Module.Sort(sort)
	for _, op := range s.Module.Ops {
		if op.Name == name && result != nil && op.Kind() == result.Kind {
			return op
		}
	}
	return nil
}

func (s *Spec) findReducer() {
	identity := true
	for _, equation := range s.Module.Equations {
		if reducer := s.hooks["Reducer"]; reducer == nil || equation.LHS.Op != reducer || equation.Nonexec {
			continue
		}
		same := irutil.Equal(equation.LHS.Args[0], equation.RHS)
		if !same || !equation.Owise {
			s.Reducer = append(s.Reducer, equation)
		}
		identity = identity && same
	}
	s.HasReducer = len(s.Reducer) > 0
	if identity {
		s.Reducer = nil
	}
}

// members returns the arguments of t as a multiset of op.
func members(op *ir.Op, t *ir.Term) []*ir.Term {
	switch {
	case t.Op == op:
		var all []*ir.Term
		for _, arg := range t.Args {
			all = append(all, members(op, arg)...)
		}
		return all
	case irutil.Equal(t, op.LeftID):
		return nil
	}
	return []*ir.Term{t}
}

// union is the inverse of members.
func union(op *ir.Op, args []*ir.Term) *ir.Term {
	switch len(args) {
	case 0:
		return op.LeftID
	case 1:
		return args[0]
	}
	return &ir.Term{Op: op, Args: args}
}

// uses reports whether v occurs in any of the terms.
func uses(v ir.Variable, terms ...*ir.Term) bool {
	return slices.Contains(ir.Variables(terms...), v)
}
