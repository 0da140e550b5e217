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
	// Whether an atom is selected: 1 + fails or 1 + applies, or 0 if that is not known yet. The first atoms have
	// a table, and the others are children of a memo node.
	early []uint8
	late  uint32
	epoch uint64 // the state for which found was computed
	found positions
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
	var candidates, found positions
	for _, top := range s.tops {
		candidates |= v.withTop(top)
	}
	for candidates &= v.places[s.at.place]; candidates != 0; candidates &= candidates - 1 {
		at := bits.TrailingZeros64(uint64(candidates))
		a, verdict := v.state[at], uint32(0)
		if int(a) < len(progress.early) {
			verdict = uint32(progress.early[a])
		}
		if verdict == 0 {
			verdict = v.verdict(s, progress, known, a)
		}
		found |= positions(verdict-1) << (at % 64)
	}
	progress.epoch = v.epoch
	progress.found = found
	return found
}

// verdict is the slow way to tell whether an atom is selected.
func (v *foldMemo) verdict(s *selector, progress *selection, known []*term.Term, a Atom) uint32 {
	test := func() uint32 { return 1 + matchesAny(s.queries, append(slices.Clone(known), v.net.atoms.term(a))...) }
	if a < v.net.fewAtoms {
		v.tableBytes -= cap(progress.early)
		progress.early = extended(progress.early, a)
		v.tableBytes += cap(progress.early)
		progress.early[a] = uint8(test())
		return uint32(progress.early[a])
	}
	if progress.late == 0 {
		progress.late = v.newRoot()
	}
	edge := memoEdge{progress.late, a}
	if node := v.slot(edge).memoNode; node.number != 0 {
		return node.content
	}
	return v.grow(edge, test()).content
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
	return v.byTop[top.Index]
}

// loadTops sorts the positions of the joiner's state by the symbols at the top of their atoms.
func (v *foldMemo) loadTops(j *joiner) {
	if v.byTop == nil {
		v.byTop = make([]positions, len(v.m.Program.Signature.Symbols))
	}
	byTop, entries := v.byTop, j.memories[0].entries
	for _, top := range v.tops {
		byTop[top] = 0
	}
	tops := slices.Grow(v.tops[:0], len(j.state))[:len(j.state)]
	for at, a := range j.state {
		tops[at] = entries[a].top
		byTop[tops[at]] |= 1 << (at % 64)
	}
	v.tops = tops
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
