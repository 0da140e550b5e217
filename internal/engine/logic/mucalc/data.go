package mucalc

import (
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A call runs a term of the module on the values of its holes. Worlds share their elements, and so the
// addresses of those values, which lets a few results serve a whole model.
type call struct {
	query   *rewrite.Query
	kinds   []*ir.Sort // of the subjects
	results map[callKey]*term.Term
	ground  *term.Term       // the value of a term without holes
	notice  func(*term.Term) // sees each result that is computed
}

type callKey [4]*term.Term

const maxCallResults = 1 << 16

// reduce returns the value of a Data term.
func (c *checker) reduce(t *formula.Term, p *pair) value {
	k := c.callOf(t, false)
	if k.ground != nil {
		return value{form: data, term: k.ground}
	}
	var key callKey
	subjects, form := c.values(t.Args, p, key[:0])
	if form < data {
		return value{form: form}
	}
	if result := k.run(subjects); result != nil {
		return value{form: data, term: result}
	}
	return value{form: missing}
}

// matches reports whether a value matches a pattern. An object is matched whole, or by its identifier.
func (c *checker) matches(subject value, pattern *formula.Term, p *pair) bool {
	var key callKey
	subjects, form := c.values(pattern.Args, p, key[:0])
	if form < data {
		return false
	}
	k := c.callOf(pattern, true)
	if pattern.Data.Kind() == subject.term.Sort().Kind {
		return k.run(append(subjects, subject.term)) != nil
	}
	for _, m := range c.resolve(subject, p) {
		if k.run(append(subjects, p.groups[m.Group].Term)) != nil {
			return true
		}
	}
	return false
}

func (c *checker) callOf(t *formula.Term, isPattern bool) *call {
	if c.lastTerm == t {
		return c.lastCall
	}
	k := c.calls[t]
	if k == nil {
		k = c.newCall(t, isPattern)
		c.calls[t] = k
		c.watch(t, k)
	}
	c.lastTerm, c.lastCall = t, k
	return k
}

func (c *checker) newCall(t *formula.Term, isPattern bool) *call {
	if !isPattern && len(t.Holes) == 0 {
		return &call{ground: c.machine.Reduce(c.machine.Program.Signature.FromIR(t.Data))}
	}
	var clause rewrite.Clause
	for _, hole := range t.Holes {
		clause.Patterns = append(clause.Patterns, &ir.Term{Var: hole})
	}
	if isPattern {
		clause.Patterns = append(clause.Patterns, t.Data)
	} else {
		clause.Results = []*ir.Term{t.Data}
	}
	k := &call{query: c.machine.Query(clause), results: map[callKey]*term.Term{}}
	for _, pattern := range clause.Patterns {
		k.kinds = append(k.kinds, pattern.Kind())
	}
	return k
}

// run returns the reduced term, or for a pattern its subject. It returns nil if the subjects do not match.
func (k *call) run(subjects []*term.Term) *term.Term {
	var key callKey
	cached := copy(key[:], subjects) == len(subjects)
	if result, ok := k.results[key]; ok && cached {
		return result
	}
	result := k.match(append([]*term.Term(nil), subjects...)) // the copy keeps subjects on the caller's stack
	k.notice(result)
	if len(k.results) == maxCallResults {
		clear(k.results)
	}
	if cached {
		k.results[key] = result
	}
	return result
}

func (k *call) match(subjects []*term.Term) *term.Term {
	for i, subject := range subjects {
		if subject.Sort().Kind != k.kinds[i] {
			return nil
		}
	}
	results, ok := k.query.First(subjects...)
	switch {
	case !ok:
		return nil
	case len(results) == 0:
		return subjects[len(subjects)-1]
	}
	return results[0]
}
