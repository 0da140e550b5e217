package meta

// This file brings a module's statements down. They need no parser, and become IR once there is a signature.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// ownStatements reads all those of a module.
func (l *lowering) ownStatements(t *term.Term) (own algebra.Statements) {
	own.Memberships = l.statements(l.mbSet, t.Arg(membershipsArg), l.mb, l.cmb)
	own.Equations = l.statements(l.eqSet, t.Arg(equationsArg), l.eq, l.ceq)
	if t.Len() > rulesArg {
		own.Rules = l.statements(l.ruleSet, t.Arg(rulesArg), l.rl, l.crl)
	}
	own.Definitions = l.definitions(t)
	return own
}

// statements reads a set of them, given their constructors without and with a condition.
func (l *lowering) statements(c collection, t *term.Term, plain, conditional *term.Symbol) (list []*ir.Statement) {
	for _, item := range c.items(t) {
		if !l.require(item.Symbol() == plain || item.Symbol() == conditional) {
			return nil
		}
		s, ok := &ir.Statement{Pos: algebra.Reflected}, false
		if plain == l.mb {
			s.LHS, s.Sort, ok = l.reader.sorted(item.Arg(0), item.Arg(1))
		} else {
			s.LHS, s.RHS, ok = l.reader.sides(item.Arg(0), item.Arg(1))
		}
		if ok && item.Symbol() == conditional {
			s.Conditions, ok = l.reader.condition(item.Arg(2))
		}
		rewrites := slices.ContainsFunc(s.Conditions, func(c ir.Condition) bool { return c.Form == ir.Rewrite })
		if !l.require(ok && (plain == l.rl || !rewrites)) {
			return nil
		}
		l.statementAttributes(s, item.Arg(item.Len()-1))
		_, isUnbound := irutil.Unbound(s, nil)
		s.Nonexec, s.Owise = s.Nonexec || isUnbound, s.Owise && plain == l.eq
		list = append(list, s)
	}
	return list
}

func (l *lowering) statementAttributes(s *ir.Statement, t *term.Term) {
	for _, item := range l.attributeSet.items(t) {
		switch l.attributeNames[item.Symbol()] {
		case "owise":
			s.Owise = true
		case "nonexec":
			s.Nonexec = true
		case "variantAttr":
			s.Variant = true
		case "narrowing":
			s.Narrowing = true
		case "label":
			s.Label = l.name(item.Arg(0)).Text
		case "metadata":
			s.Metadata = l.string(item.Arg(0))
		case "print":
			s.Print = []ir.PrintItem{}
			for _, part := range l.qidList.items(item.Arg(0)) {
				text, isText := mixfix.Unquote(l.word(part))
				v, isVariable := l.reader.variable(part)
				l.require(isText || isVariable)
				s.Print = append(s.Print, ir.PrintItem{Text: text, Var: v})
			}
		default:
			l.require(false)
		}
	}
}
