package rewrite

import (
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/ir"
)

// HasRewriteConditions reports whether some rule's condition is a search. A term may then have endless successors,
// or take for ever between two of them.
func (p *Program) HasRewriteConditions() bool {
	return slices.ContainsFunc(p.Module.Rules, func(rule *ir.Statement) bool {
		return !rule.Nonexec && slices.ContainsFunc(rule.Conditions, func(c ir.Condition) bool { return c.Form == ir.Rewrite })
	})
}

const errEnough limit.Reached = "no more is wanted"

// Until calls work, which may end itself at any depth by calling stop. It is for loops that have no way to say so.
func (m *Machine) Until(work func(stop func())) {
	err := m.Guard(func() { work(func() { m.Fail(errEnough) }) })
	if err != nil && !errors.Is(err, errEnough) {
		m.Fail(err)
	}
}
