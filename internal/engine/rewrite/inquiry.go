package rewrite

// A reduction that never ends shows as a limit that strikes while it runs, and the user needs to know which equation
// loops. To keep track of that would slow every rewrite. So when a machine finds a limit reached in a long reduction,
// it runs on for a moment, and notes what it does. A statement whose calls pile up is a runaway recursion. Failing
// that, the outermost equation that applies again and again is the loop, and the others are what it calls.

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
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
	suspects map[*ir.Statement]*suspect
	open     map[int]*suspect // by level: the latest call that took that chunk of slots
}

type suspect struct {
	*ir.Statement
	isRule  bool
	applied int
	depth   int // the least at which it has applied
	nested  int // how many of its calls are under way, of those that took a chunk
}

func newInquiry(reached error, now time.Time) *inquiry {
	return &inquiry{reached, inquiryRewrites, now.Add(inquiryTime), map[*ir.Statement]*suspect{}, map[int]*suspect{}}
}

func (q *inquiry) suspect(s *ir.Statement) *suspect {
	if q.suspects[s] == nil {
		q.suspects[s] = &suspect{Statement: s}
	}
	return q.suspects[s]
}

// inquire notes a rewrite, by the given equation unless that is nil, and concludes once it has seen enough.
func (m *Machine) inquire(eq *clause, e env, now time.Time) {
	q := m.watch.inquiry
	if eq != nil {
		s, depth := q.suspect(eq.statement), m.level*chunkSlots-len(e)+len(m.pending)
		if s.applied == 0 || depth < s.depth {
			s.depth = depth
		}
		s.applied++
	}
	q.left--
	if q.left == 0 || now.After(q.deadline) || m.isNearlyFull(chunkSlots) {
		m.conclude()
	}
}

// noteCall tells any inquiry of a call that takes the next chunk. A recursion through conditions shows only in this way,
// since none of its statements ever applies.
func (m *Machine) noteCall(f *function) {
	q := m.watch.inquiry
	if q == nil || f.sym == nil {
		return
	}
	statements := slices.Concat(m.Program.Equations(f.sym.Op), m.Program.Memberships(f.sym.Op))
	i := slices.IndexFunc(statements, func(s *ir.Statement) bool { return mentions(s, f.sym.Op) })
	if i < 0 {
		i = slices.IndexFunc(statements, func(s *ir.Statement) bool { return len(s.Conditions) > 0 })
	}
	if len(statements) > 0 {
		q.open[m.level] = q.suspect(statements[max(i, 0)])
	}
	m.concludeIfNested()
}

// mentions reports whether a statement's right side or conditions hold an operator.
func mentions(s *ir.Statement, op *ir.Op) bool {
	return slices.ContainsFunc(append(evaluated(s.Conditions), s.RHS), func(t *ir.Term) bool { return holds(t, op) })
}

func holds(t *ir.Term, op *ir.Op) bool {
	return t != nil && (t.Op == op || slices.ContainsFunc(t.Args, func(arg *ir.Term) bool { return holds(arg, op) }))
}

// noteRule tells any inquiry of a rule that is being tried in the latest chunk.
func (m *Machine) noteRule(rule *ir.Statement) {
	if q := m.watch.inquiry; q != nil {
		q.open[m.level-1] = q.suspect(rule)
		q.suspect(rule).isRule = true
		m.concludeIfNested()
	}
}

// concludeIfNested ends an inquiry once enough calls have piled up, since each takes more memory.
func (m *Machine) concludeIfNested() {
	const enough = 8
	if len(m.watch.inquiry.open) >= enough {
		m.conclude()
	}
}

// culprit returns the statement to blame, given the machine's level, or nil.
func (q *inquiry) culprit(level int) *suspect {
	for at, s := range q.open {
		if at < level {
			s.nested++
		}
	}
	suspects := slices.DeleteFunc(slices.Collect(maps.Values(q.suspects)), func(s *suspect) bool { return s.nested < 2 && s.applied < 2 })
	if len(suspects) == 0 {
		return nil
	}
	return slices.MinFunc(suspects, func(a, b *suspect) int {
		return cmp.Or(
			cmp.Compare(rank(a.Library), rank(b.Library)),
			cmp.Compare(b.nested/2, a.nested/2),
			cmp.Compare(a.depth, b.depth),
			cmp.Compare(a.Pos.Line, b.Pos.Line),
			cmp.Compare(a.Pos.Column, b.Pos.Column))
	})
}

func rank(later bool) int {
	if later {
		return 1
	}
	return 0
}

func (s *suspect) name() string {
	switch {
	case s.isRule:
		return "the condition of this rule"
	case s.LHS.Op == nil:
		return "this statement"
	}
	return s.LHS.Op.Name
}

// conclude ends the inquiry, if there is one, and the work with it.
func (m *Machine) conclude() {
	q := m.watch.inquiry
	if q == nil {
		return
	}
	m.watch.beginReduction()
	s := q.culprit(m.level)
	if s == nil {
		m.Fail(q.reached)
	}
	symptom, remedy := "a long reduction was still applying it", "raise the limits"
	if m.isDeep() {
		symptom = "its recursion was very deep"
	}
	if errors.Is(q.reached, limit.Recursion) {
		remedy = "give --max-memory, all of which a recursion may use"
	}
	m.Fail(limit.Blame(q.reached, diag.Warningf(s.Pos, "%s may never end: %s when the work stopped", s.name(), symptom).
		WithHint("check that each call comes closer to a base case; if it does, "+remedy)))
}
