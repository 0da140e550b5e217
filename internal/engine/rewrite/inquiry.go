package rewrite

// A reduction that never ends shows as a limit that strikes while it runs, and the user needs to know which equation
// loops. To keep track of that would slow every rewrite. If the stack is deep, the statement with most calls on it is a runaway
// recursion. Otherwise, when a machine finds a limit reached in a long reduction, it runs on for a moment, and notes what
// it does. The outermost equation that applies again and again is the loop, and the others are what it calls.

import (
	"cmp"
	"errors"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/ir"
)

// An inquiry sees so many rewrites, unless they are slow.
const (
	inquiryRewrites = 1 << 16
	inquiryTime     = time.Second
)

// An inquiry is the search for the statement to blame for a limit.
type inquiry struct {
	reached  error
	left     int // rewrites
	deadline time.Time
	suspects map[*ir.Statement]suspect
	floors   [2]int // the least height of the stack in each half of the inquiry
}

type suspect struct {
	seen int // how often it has applied, or how many of its calls are under way
	rank int // the lowest is the likeliest
}

func newInquiry(reached error, now time.Time) *inquiry {
	return &inquiry{reached, inquiryRewrites, now.Add(inquiryTime), map[*ir.Statement]suspect{}, [2]int{math.MaxInt, math.MaxInt}}
}

// hasSeenCallsPileUp reports whether the stack has grown for good.
func (q *inquiry) hasSeenCallsPileUp() bool {
	const enough = 1 << 10 // words
	return q.floors[1] != math.MaxInt && q.floors[1]-q.floors[0] >= enough
}

// inquire notes an instruction if it ends an equation, and concludes once it has seen enough.
func (m *Machine) inquire(in *code.Instr, now time.Time) {
	q := m.watch.inquiry
	if in != nil && in.Statement != nil && in.Rewrites > 0 && (in.Op == code.Tail || in.Op == code.Return) {
		s, depth := q.suspects[in.Statement], m.thread.Height()
		if s.seen == 0 || depth < s.rank {
			s.rank = depth
		}
		s.seen++
		q.suspects[in.Statement] = s
	}
	half := 2 * (inquiryRewrites - q.left) / inquiryRewrites
	q.floors[half] = min(q.floors[half], m.thread.Height())
	q.left--
	if q.left == 0 || now.After(q.deadline) || m.isDeep() {
		m.conclude()
	}
}

// conclude ends the inquiry, if there is one, and the work with it.
func (m *Machine) conclude() {
	switch q := m.watch.inquiry; {
	case q == nil:
	case m.isDeep() || q.hasSeenCallsPileUp():
		m.blameRecursion(q.reached)
	default:
		m.blame(q.reached, q.suspects, "a long reduction was still applying it")
	}
}

func (m *Machine) blameRecursion(reached error) {
	suspects := map[*ir.Statement]suspect{}
	for s, calls := range m.thread.Callers() {
		suspects[s] = suspect{seen: calls, rank: -calls}
	}
	if calls := m.memo.calls; len(suspects) == 0 && len(calls) > 1 { // tail calls that wait for a table to store their results
		op := calls[len(calls)/2].f.sym.Op
		if equations := m.Program.Equations(op); len(equations) > 0 {
			i := slices.IndexFunc(equations, func(s *ir.Statement) bool { return s.RHS.Op == op })
			suspects[equations[max(i, 0)]] = suspect{seen: len(calls)}
		}
	}
	m.blame(reached, suspects, "its recursion was very deep")
}

// blame fails with a limit, and names the likeliest of the suspects, if any has been seen twice.
func (m *Machine) blame(reached error, suspects map[*ir.Statement]suspect, symptom string) {
	m.watch.beginReduction()
	statements := slices.DeleteFunc(slices.Collect(maps.Keys(suspects)), func(s *ir.Statement) bool { return suspects[s].seen < 2 })
	if len(statements) == 0 {
		m.Fail(reached)
	}
	s := slices.MinFunc(statements, func(a, b *ir.Statement) int {
		return cmp.Or(
			cmp.Compare(rank(a.Library), rank(b.Library)),
			cmp.Compare(suspects[a].rank, suspects[b].rank),
			cmp.Compare(a.Pos.Line, b.Pos.Line),
			cmp.Compare(a.Pos.Column, b.Pos.Column))
	})
	remedy := "raise the limits"
	if errors.Is(reached, limit.Recursion) {
		remedy = "give --max-memory, all of which a recursion may use"
	}
	m.Fail(limit.Blame(reached, diag.Warningf(s.Pos, "%s may never end: %s when the work stopped", m.Program.describe(s), symptom).
		WithHint("check that each call comes closer to a base case; if it does, "+remedy)))
}

func rank(later bool) int {
	if later {
		return 1
	}
	return 0
}

func (p *Program) describe(s *ir.Statement) string {
	switch {
	case slices.Contains(p.Module.Rules, s):
		return "the condition of this rule"
	case s.LHS.Op == nil:
		return "this statement"
	}
	return s.LHS.Op.Name
}
