package algebra

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// statements holds memberships, equations and rules.
type statements [3][]*ir.Statement

const (
	memberships = iota
	equations
	rules
)

// own returns the module's own statements, in its signature.
func (m *Module) own() *statements { return m.ownUnless(nil) }

// ownUnless is own, but returns nil and leaves the work undone once stopped, which may be nil, returns true.
func (m *Module) ownUnless(stopped func() bool) *statements {
	if m.statements != nil {
		m.db.repeat(m.said.statements)
		return m.statements
	}
	defer m.db.record(&m.said.statements)()
	m.statements = &statements{}
	switch {
	case m.base != nil:
		derivation := m.derivation()
		for group, own := range m.base.own() {
			m.statements[group] = m.translated(derivation, own)
			for _, s := range m.statements[group] {
				s.Library = false
				if !s.Nonexec {
					m.checkBound(s, nil) // a view to a term may have dropped an argument
				}
			}
		}
		m.statements[equations] = append(m.bridges(derivation), m.statements[equations]...)
	case m.source != nil:
		for _, s := range m.source.Statements {
			if stopped != nil && stopped() {
				m.statements, m.said.statements = nil, nil
				break
			}
			m.parse(s)
		}
	}
	return m.statements
}

func (m *Module) translated(t *translator, list []*ir.Statement) []*ir.Statement {
	copies := make([]*ir.Statement, 0, len(list))
	for _, s := range list {
		translated := t.statement(s)
		if err := t.failure(); err != nil {
			m.db.fail(err)
		} else {
			copies = append(copies, translated)
		}
	}
	return copies
}

func (m *Module) parse(source syntax.Statement) {
	parsed, err := m.Parser().Statement(source.Keyword, source.Tokens)
	if err != nil {
		m.db.fail(source.Explain(err))
		return
	}
	s := parsed.Statement
	s.Comment, s.Library = source.Comment, m.library != nil
	if m.source.IsObjectOriented() && !parsed.Untransformed {
		m.completeObjects(s)
	}
	group := equations
	switch source.Keyword.Text {
	case "mb", "cmb":
		group = memberships
	case "rl", "crl":
		group = rules
		if m.source.IsFunctional() {
			m.db.report(diag.Warningf(s.Pos, "a rule belongs in a system module, and %s is functional", m.name).WithHint("write mod and endm"))
			m.sig.System = true
		}
	}
	s.Variant = s.Variant && group == equations && s.Conditions == nil
	s.Narrowing = s.Narrowing && group == rules && s.Conditions == nil
	if !s.Nonexec {
		m.checkBound(s, source.Tokens)
	}
	m.statements[group] = append(m.statements[group], s)
}

// checkBound makes a statement nonexec if it uses a variable before it is bound.
func (m *Module) checkBound(s *ir.Statement, tokens []syntax.Token) {
	if err := CheckBound(s, tokens); err != nil {
		s.Nonexec = true
		m.db.fail(err)
	}
}

// CheckBound fails if a statement uses a variable before a pattern binds it. The tokens, if any, place the error.
func CheckBound(s *ir.Statement, tokens []syntax.Token) error {
	unbound, found := irutil.Unbound(s, nil)
	if !found {
		return nil
	}
	return diag.Errorf(placeOfVariable(unbound, s.Pos, tokens), "the variable %s:%s is used before it is bound", unbound.Name, unbound.Sort.Name).
		WithHint("it must occur on the left side, or in the pattern of an earlier := or => condition")
}

// placeOfVariable returns where a variable first stands among some tokens, or else the given position.
func placeOfVariable(v ir.Variable, pos ir.Position, tokens []syntax.Token) ir.Position {
	if i := slices.IndexFunc(tokens, func(t syntax.Token) bool { return t.Text == v.Name || t.Text == v.Name+":"+v.Sort.Name }); i >= 0 {
		return tokens[i].Pos
	}
	return pos
}
