package statespace

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// A Matcher tests whole states against a pattern with conditions, on its stepper's goroutine.
type Matcher interface {
	Holds(state []uint32) bool
	// Cached reports whether the test seldom needs to build a state's term.
	Cached() bool
}

// An Indexer is a stepper that can test patterns from what it has learnt about the parts of states.
type Indexer interface {
	Matcher(pattern *ir.Term, conditions []ir.Condition) Matcher
}

// NewMatcher returns the fastest test that a system offers. The stepper is the one that works with m.
func NewMatcher(m *rewrite.Machine, s System, stepper Stepper, pattern *ir.Term, conditions []ir.Condition) Matcher {
	if indexer, ok := stepper.(Indexer); ok {
		return indexer.Matcher(pattern, conditions)
	}
	return termMatcher{s, m.Query(rewrite.Clause{Patterns: []*ir.Term{pattern}, Conditions: conditions})}
}

type termMatcher struct {
	system System
	query  *rewrite.Query
}

func (t termMatcher) Cached() bool { return false }

func (t termMatcher) Holds(state []uint32) bool {
	_, holds := t.query.First(t.system.Term(state))
	return holds
}
