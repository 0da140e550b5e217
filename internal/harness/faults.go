package harness

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

// blame adds to a difference the known fault of Maude that is shown to cause it (missed.go, identity.go).
// The status stays: the two tools do give their user different answers.
func (c *computation) blame(v Verdict, s *step, ours, theirs *answer) Verdict {
	var missed, identity func() string
	switch {
	case s.Verb == loader.Parse:
	case s.Verb == loader.Show && s.Words[0] == "search":
		missed = func() string { return c.missedInGraph(ours.text, theirs.text) }
		identity = func() string { return c.asWritten().identityInGraph(ours.text, theirs.text) }
	case s.Verb == loader.Show:
	case c.Verb == loader.Search:
		missed = func() string { return c.missedInSearch(ours, theirs) }
		identity = func() string { return c.asWritten().identityInSearch(ours, theirs) }
	case c.Pattern != nil:
		missed = c.missedInMatch
	case isCounterexample(c.machine.Program, s.outcome.Result):
		missed = func() string { return c.missedInModelCheck(s.outcome.Result, theirs) }
	}
	oneSided := slices.IndexFunc(c.Module.Ops, hasOneSidedIdentity)
	if oneSided < 0 {
		identity = nil
	}
	for _, explain := range []func() string{missed, identity} {
		if explain != nil && v.MaudeFault == "" {
			_ = c.machine.Guard(func() { v.MaudeFault = explain() }) // what cannot be verified stays unexplained
		}
	}
	if v.MaudeFault == "" && oneSided >= 0 && s.Verb != loader.Parse {
		v.Hint = "Maude may keep the one-sided identity of " + c.Module.Ops[oneSided].Name + " inside a list; that was not shown to be the cause"
		if s.Verb == loader.Search && !s.forGraph {
			v.Hint += ", but --init can show it"
		}
	}
	return v
}
