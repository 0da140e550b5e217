package petri

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Statements often look a few members up in the rest of a multiset, as the equation busy(crit(I) crit(J) C) = true does,
// or the condition "lane(s K, Q) D := C". The rest is new in every state. But a member that matches none of the patterns
// can only go to the variable beside them, and nothing reads that. So the look-up has the same matchers, in the same
// order, on the selection: the members that match some pattern. Selections are small, repeat, and so can be cache keys.

// A selector holds the patterns of such a look-up.
type selector struct {
	at      *node
	tops    []*term.Symbol   // by pattern; nil if there may be several
	queries []*rewrite.Query // their subjects are the values that are known beforehand, and then a member
}

// A selection is a selector's progress with one choice of those values.
type selection struct {
	verdicts uint32 // a memo node with a child for each atom that has been tested, whose content is applies or fails
	epoch    uint64 // the state for which found was computed
	found    positions
}

// newSelector compiles the patterns of members, given those of the values that are known beforehand.
func (v *foldMemo) newSelector(at *node, known []*ir.Term, picks []pick) *selector {
	s := &selector{at: at}
	for _, k := range picks {
		s.tops = append(s.tops, onlyTop(v.m.Program, k.pattern))
		s.queries = append(s.queries, v.m.Query(rewrite.Clause{Patterns: append(slices.Clone(known), k.pattern)}))
	}
	return s
}

// onlyTop returns the symbol at the top of all terms that match a pattern, or nil if there may be several.
func onlyTop(p *rewrite.Program, pattern *ir.Term) *term.Symbol {
	if tops := p.Tops(pattern); len(tops) == 1 && tops[0] != nil {
		return p.Signature.Symbol(tops[0])
	}
	return nil
}

// selected returns the positions of the loaded state whose atoms match some pattern.
func (v *foldMemo) selected(s *selector, progress *selection, known []*term.Term) positions {
	if progress.epoch == v.epoch {
		return progress.found
	}
	if progress.verdicts == 0 {
		progress.verdicts = v.newRoot()
	}
	var candidates, found positions
	for _, top := range s.tops {
		candidates |= v.withTop(top)
	}
	for candidates &= v.places[s.at.place]; candidates != 0; candidates &= candidates - 1 {
		at := bits.TrailingZeros64(uint64(candidates))
		edge := memoEdge{progress.verdicts, v.state[at]}
		verdict := v.slot(edge).memoNode
		if verdict.number == 0 {
			verdict = v.grow(edge, matchesAny(s.queries, append(slices.Clone(known), v.net.atoms.term(edge.word))...))
		}
		found |= positions(verdict.content) << at
	}
	progress.epoch = v.epoch
	progress.found = found
	return found
}

// matchesAny returns applies if some query has a matcher, and otherwise fails.
func matchesAny(queries []*rewrite.Query, subjects ...*term.Term) uint32 {
	for _, q := range queries {
		if _, ok := q.First(subjects...); ok {
			return applies
		}
	}
	return fails
}

// withTop returns the positions of the loaded state whose atoms have a symbol at their top, or all if that is nil.
func (v *foldMemo) withTop(top *term.Symbol) positions {
	if top == nil {
		return ^positions(0)
	}
	if len(v.tops) == 0 {
		for at, a := range v.state {
			if sym := v.net.atoms.get(a).top; at == 0 || sym != v.tops[len(v.tops)-1].sym {
				v.tops = append(v.tops, topRun{sym: sym})
			}
			v.tops[len(v.tops)-1].positions |= 1 << at
		}
	}
	var all positions
	for _, run := range v.tops {
		if run.sym == top {
			all |= run.positions
		}
	}
	return all
}

// A topRun is some adjacent atoms with the same symbol at their top.
type topRun struct {
	sym *term.Symbol
	positions
}

// selectionEdge returns the edge below a node that stands for the atoms at some positions.
func (v *foldMemo) selectionEdge(root uint32, selected positions) memoEdge {
	for ; selected != 0; selected &= selected - 1 {
		root = v.child(memoEdge{root, v.state[bits.TrailingZeros64(uint64(selected))]})
	}
	return memoEdge{root, countedMark}
}

// appendTerms appends the terms of the atoms at some positions.
func (v *foldMemo) appendTerms(terms []*term.Term, subset positions) []*term.Term {
	for ; subset != 0; subset &= subset - 1 {
		terms = append(terms, v.net.atoms.term(v.state[bits.TrailingZeros64(uint64(subset))]))
	}
	return terms
}

// project answers the question of a condition's look-up: it returns the number of the selection as a multiset.
func (v *foldMemo) project(q *question, subset positions) uint32 {
	progress := &q.progress[0]
	subset &= v.selected(q.lookup, &progress.selection, q.args)
	edge := v.selectionEdge(progress.root, subset)
	if known := v.slot(edge).memoNode; known.number != 0 {
		return known.content
	}
	return v.grow(edge, v.number(q.at.subMultiset(v.appendTerms(nil, subset)))).content
}

// runLookup returns the result of a case that takes several members.
func (v *foldMemo) runLookup(q *question, r *foldCase, progress *caseProgress, subset positions) []uint32 {
	subset &= v.selected(r.selector, &progress.selection, q.args)
	if bits.OnesCount64(uint64(subset)) < r.picks {
		return failure
	}
	edge := v.selectionEdge(progress.root, subset)
	if known := v.slot(edge).memoNode; known.number != 0 {
		return v.result(known)
	}
	return v.record(edge, func() []uint32 {
		members := v.appendTerms(nil, subset)
		if r.placeholder != nil {
			members = append(members, r.placeholder)
		}
		return v.computeCase(q, r, append(slices.Clone(q.args), q.at.sym.Make(members...)))
	})
}
