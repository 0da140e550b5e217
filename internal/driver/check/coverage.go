package check

import (
	"context"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/ir"
)

// A Firing says how many of a model's transitions a rule gives.
type Firing struct {
	Rule        *ir.Statement
	Transitions int
}

// A Deadlock is one of those nearest to the initial world.
type Deadlock struct {
	World, Steps int
	Run          *counterpart.Trace // nil if it is longer than [MaxRun], or could not be replayed
	Timeline     Timeline
	unexplained  error // why the replay failed
}

// MaxRun bounds the steps of a run to a deadlock, since replaying a step costs several times what finding it did.
const MaxRun = 1000

// A ruleKey is a rule as the user wrote it. Its instances, and its copies in extensions of the module, share that.
type ruleKey struct {
	label string
	pos   ir.Position
}

func keyOf(rule *ir.Statement) ruleKey { return ruleKey{rule.Label, rule.Pos} }

// usersRules returns the rules that can run, each once.
func usersRules(m *ir.Module) (rules []*ir.Statement) {
	seen := map[ruleKey]bool{}
	for _, rule := range m.Rules {
		if !rule.Nonexec && !rule.Library && !seen[keyOf(rule)] {
			rules, seen[keyOf(rule)] = append(rules, rule), true
		}
	}
	return rules
}

// neverFired returns the rules other than those that fired. It returns none if a rule that fired has a rewrite as a
// condition: others may have fired inside it.
func neverFired(m *ir.Module, fired []*ir.Statement) []*ir.Statement {
	keys := map[ruleKey]bool{}
	for _, rule := range fired {
		keys[keyOf(rule)] = true
		if slices.ContainsFunc(rule.Conditions, func(c ir.Condition) bool { return c.Form == ir.Rewrite }) {
			return nil
		}
	}
	return slices.DeleteFunc(usersRules(m), func(rule *ir.Statement) bool { return keys[keyOf(rule)] })
}

// firedRules returns the rules of a model's edges. It stops reading once it has seen all of the module's.
func firedRules(m *counterpart.Model) (fired []*ir.Statement) {
	missing := map[ruleKey]bool{}
	for _, rule := range usersRules(m.Program.Module) {
		missing[keyOf(rule)] = true
	}
	var seen []bool // by label
	for w := 0; w < m.Len() && len(missing) > 0; w++ {
		for _, e := range m.Edges(w) {
			if int(e.Label) >= len(seen) {
				seen = append(seen, make([]bool, int(e.Label)+1-len(seen))...)
			}
			if !seen[e.Label] && m.Label(e).Rule != nil {
				fired = append(fired, m.Label(e).Rule)
				delete(missing, keyOf(m.Label(e).Rule))
			}
			seen[e.Label] = true
		}
	}
	return fired
}

// countFirings counts the transitions of each rule.
func countFirings(m *counterpart.Model) map[*ir.Statement]int {
	var byLabel []int
	source := make([]int32, m.Len()) // one more than the latest world with an edge to each
	for w := range m.Len() {
		edges := m.Edges(w)
		for i, e := range edges {
			if int(e.Label) >= len(byLabel) {
				byLabel = append(byLabel, make([]int, int(e.Label)+1-len(byLabel))...)
			}
			if source[e.To] != int32(w+1) || !slices.Contains(edges[:i], e) { // one worker has labelled all of a world's edges
				byLabel[e.Label]++
			}
			source[e.To] = int32(w + 1)
		}
	}
	counts := map[*ir.Statement]int{}
	for label, n := range byLabel {
		if rule := m.Label(counterpart.Edge{Label: uint32(label)}).Rule; rule != nil {
			counts[rule] += n
		}
	}
	return counts
}

// firings adds up the counts for each of the user's rules.
func firings(module *ir.Module, byRule map[*ir.Statement]int) []Firing {
	counts := map[ruleKey]int{}
	for rule, n := range byRule {
		counts[keyOf(rule)] += n
	}
	var all []Firing
	for _, rule := range usersRules(module) {
		all = append(all, Firing{rule, counts[keyOf(rule)]})
	}
	return all
}

// survey audits the start of an exploration. Of the system's own model it also counts the rules, and finds a deadlock.
func (r *Request) survey(parent context.Context, began time.Time, result *Result) {
	ctx, cancel := r.afterSearch(parent, began)
	defer cancel()
	r.auditSystem(ctx, true, result)
	m := result.Model
	if m == nil || result.Approximation != "" {
		return
	}
	if t := result.tally; t != nil {
		result.Firings = firings(result.Module, t.Firings)
	} else {
		result.Firings = firings(result.Module, countFirings(m))
	}
	if result.Complete {
		var fired []*ir.Statement
		for _, f := range result.Firings {
			if f.Transitions > 0 {
				fired = append(fired, f.Rule)
			}
		}
		result.NeverFired = neverFired(result.Module, fired)
	}
	for w := 0; w < m.Len() && result.Counts.Deadlocks > 0 && result.Deadlock == nil; w++ { // worlds are numbered breadth first
		if _, isDead := m.Deadlock(w); isDead {
			result.setDeadlock(ctx, w)
		}
	}
}

func (r *Result) setDeadlock(ctx context.Context, w int) {
	path := r.Model.PathTo(w)
	r.Deadlock = &Deadlock{World: w, Steps: len(path.Edges)}
	if r.tally != nil {
		r.Deadlock.World = r.tally.Deadlock
	}
	if len(path.Edges) > MaxRun {
		return
	}
	run, err := r.Model.Replay(ctx, path)
	if err != nil {
		r.Notes = append(r.Notes, "there is no run to the deadlock: "+err.Error())
		r.Deadlock.unexplained = err
		return
	}
	r.Deadlock.Run = run
}
