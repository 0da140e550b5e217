package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A foldPlan is a plan's clause as a foldMemo runs it. The clause is cut into stages before each condition that
// looks members up in a rest, so that the memo can give that condition a selection for its subject (selection.go).
type foldPlan struct {
	tag          uint32       // the root of its memo tree
	placeholders []*term.Term // for the rests that it reads
	stages       []stage
	// skipsSortCheck says that a last condition "D := f(C)" has been dropped for a right side with f(C) in place of D.
	// That is right if what it produces has expected sorts.
	skipsSortCheck bool
}

// A stage's results are the variables that later ones need, and those of the last are the plan's. After the first,
// its subjects are the results of the stage before, and then a selection.
type stage struct {
	query  *rewrite.Query
	lookup *foldDefinition
	known  []int // which of those results the selection depends on
}

// newFoldPlan returns nil if a plan reads no rest, or does more with one than fold it and look members up in it.
func (v *foldMemo) newFoldPlan(p *plan) *foldPlan {
	f, parts, mentions := &foldPlan{tag: v.newTag()}, restVariables{}, irutil.Mentions(p.clause.Patterns...)
	for _, r := range p.rests {
		if r.pattern == nil {
			continue
		}
		at := v.net.places[r.place]
		if !at.alwaysMatches(r.pattern) || mentions[r.pattern.Var] > 1 {
			return nil
		}
		parts[r.pattern.Var] = at
		f.placeholders = append(f.placeholders, v.newPlaceholder(r.pattern.Var, at))
	}
	if len(parts) == 0 {
		return nil
	}
	clause := p.clause
	f.skipsSortCheck = v.inlineMapping(&clause, p.outputs, parts)
	for i, result := range clause.Results {
		var into *node
		if i < len(p.outputs) {
			into = v.net.places[p.outputs[i]]
		}
		if !v.onlyFolds(result, parts, into) {
			return nil
		}
	}
	f.stages = v.stages(clause, parts)
	if f.stages == nil {
		return nil
	}
	return f
}

func mentionsIn(c rewrite.Clause) map[ir.Variable]int {
	return irutil.Mentions(slices.Concat(c.Patterns, irutil.Sides(c.Conditions), c.Results)...)
}

// inlineMapping drops a last condition that only names new members of a place, and reports whether there was one.
func (v *foldMemo) inlineMapping(c *rewrite.Clause, outputs []int, parts restVariables) bool {
	if len(c.Conditions) == 0 {
		return false
	}
	last := c.Conditions[len(c.Conditions)-1]
	if last.Form != ir.Assignment || last.LHS.Op != nil || mentionsIn(*c)[last.LHS.Var] != 2 || !parts.occurIn(last.RHS) {
		return false
	}
	i := slices.IndexFunc(c.Results[:len(outputs)], func(t *ir.Term) bool { return sameVariable(last.LHS, t) })
	if i < 0 || !v.takesAnyRest(v.net.places[outputs[i]], last.LHS) {
		return false
	}
	c.Conditions = c.Conditions[:len(c.Conditions)-1]
	c.Results = slices.Clone(c.Results)
	c.Results[i] = last.RHS
	return true
}

// takesAnyRest reports whether a pattern is a variable that matches any multiset of a place, even the empty one.
func (v *foldMemo) takesAnyRest(at *node, pattern *ir.Term) bool {
	return at.sym != nil && at.alwaysMatches(pattern) && v.m.Program.Width(at.sym.Op, pattern).Empty
}

// stages cuts a clause, or returns nil if one of its conditions does not fit.
func (v *foldMemo) stages(c rewrite.Clause, parts restVariables) (stages []stage) {
	var next stage
	current, mentions := rewrite.Clause{Patterns: c.Patterns}, mentionsIn(c)
	for i, condition := range c.Conditions {
		if v.onlyFoldsIn(c.Conditions[i:i+1], parts) {
			current.Conditions = append(current.Conditions, condition)
			continue
		}
		if condition.Form != ir.Assignment || parts.occurIn(condition.LHS) || parts.placeOf(condition.RHS) == nil {
			return nil
		}
		at, p := parts.placeOf(condition.RHS), planner{plan: &plan{}, program: v.m.Program}
		_, collectors := p.pickSingles(at, condition.LHS)
		if len(collectors) != 1 || !v.takesAnyRest(at, collectors[0]) || mentions[collectors[0].Var] > 1 {
			return nil
		}
		current.Results = liveVariables(current, rewrite.Clause{Conditions: c.Conditions[i:], Results: c.Results})
		next.query = v.m.Query(current)
		stages = append(stages, next)
		next = v.newLookupStage(at, p.picks, current.Results)
		current = rewrite.Clause{Patterns: append(slices.Clone(current.Results), condition.LHS)}
	}
	current.Results = c.Results
	next.query = v.m.Query(current)
	return append(stages, next)
}

// liveVariables returns those of one part of a clause that a later part mentions.
func liveVariables(done, later rewrite.Clause) (live []*ir.Term) {
	needed := mentionsIn(later)
	for _, x := range ir.Variables(slices.Concat(done.Patterns, irutil.Sides(done.Conditions))...) {
		if needed[x] > 0 {
			live = append(live, &ir.Term{Var: x})
		}
	}
	return live
}

func (v *foldMemo) newLookupStage(at *node, picks []pick, live []*ir.Term) (s stage) {
	var known []*ir.Term
	for i, x := range live {
		if slices.ContainsFunc(picks, func(k pick) bool { return irutil.Mentions(k.pattern)[x.Var] > 0 }) {
			s.known = append(s.known, i)
			known = append(known, x)
		}
	}
	s.lookup = &foldDefinition{foldCall: foldCall{at: at}, tag: v.newTag(), lookup: v.newSelector(at, known, picks)}
	return s
}

// each is [rewrite.Query.Each] for a plan, given the subjects of its picks. It reports whether yield wants more.
func (v *foldMemo) each(f *foldPlan, picked []*term.Term, yield func(results []*term.Term) bool) (more bool) {
	return v.eachResult(f.stages, slices.Concat(picked, f.placeholders), yield)
}

func (v *foldMemo) eachResult(stages []stage, subjects []*term.Term, yield func(results []*term.Term) bool) (more bool) {
	more = true
	stages[0].query.Each(subjects, func(results []*term.Term) bool {
		if len(stages) == 1 {
			more = yield(results)
			return more
		}
		var known []*term.Term
		for _, i := range stages[1].known {
			known = append(known, results[i])
		}
		selection := v.observe(v.question(stages[1].lookup, known, nil))
		more = v.eachResult(stages[1:], append(slices.Clone(results), selection), yield)
		return more
	})
	return more
}
