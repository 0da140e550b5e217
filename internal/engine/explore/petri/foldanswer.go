package petri

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// This file answers the questions of a foldMemo, by running their cases on the atoms of a state.

// answer returns the number of a question's value on some of the state's atoms.
func (v *foldMemo) answer(q uint32, subset positions) (answer uint32) {
	recent := &v.recent[(uint64(subset)+uint64(q)<<32)*golden>>(64-recentBits)]
	if recent.epoch == v.epoch && recent.subset == subset && recent.question == q {
		return recent.answer
	}
	if asked := &v.questions[q]; asked.lookup != nil {
		answer = v.project(asked, subset)
	} else if result, _ := v.runCases(q, subset); result != nil {
		answer = result[0]
	} else {
		answer = v.number(v.reduce(q, subset))
	}
	*recent = recentAnswer{v.epoch, subset, observation{q, answer}}
	return answer
}

// runCases finds the first equation that applies to some atoms, and returns its result with the atoms that it leaves.
// The result is nil if only the rewriter can tell.
func (v *foldMemo) runCases(q uint32, subset positions) (result []uint32, left positions) {
	asked := &v.questions[q]
	v.m.Tick()
	subset, ok := v.withExtras(asked, subset&v.places[asked.at.place])
	if !ok || v.depth == maxDepth {
		return nil, 0
	}
	for i := range asked.cases {
		if r := &asked.cases[i]; r.skips {
			subset &^= v.selected(r.selector, &asked.progress[i].selection, asked.args)
		}
	}
	for i := range asked.cases {
		r, words := &asked.cases[i], failure
		switch {
		case r.skips || !r.rest.allows(bits.OnesCount64(uint64(subset))-r.picks):
		case len(r.bounds) > 0 && subset&v.outOfBounds(r) != 0:
			return nil, 0
		case r.picks == 0:
			words, left = v.runCase(asked, r, memoEdge{parent: asked.progress[i].root}, subset), subset
		case r.picks == 1:
			words, left = v.tryMembers(asked, r, &asked.progress[i], subset)
		default:
			words = v.runLookup(asked, r, &asked.progress[i], subset)
		}
		switch words[0] {
		case applies:
			return words[1:], left
		case unclear:
			return nil, 0
		}
	}
	return nil, 0
}

// withExtras adds a question's extra members to a subset, and reports whether the state has them elsewhere.
func (v *foldMemo) withExtras(q *question, subset positions) (_ positions, ok bool) {
	for _, a := range q.extras {
		others := v.places[q.at.place] &^ subset
		for others != 0 && v.state[bits.TrailingZeros64(uint64(others))] != a {
			others &= others - 1
		}
		if others == 0 {
			return 0, false
		}
		subset |= others & -others
	}
	return subset, true
}

// tryMembers returns the result of a case for the first member that it does not fail on, with the others.
func (v *foldMemo) tryMembers(q *question, r *foldCase, progress *caseProgress, subset positions) (words []uint32, left positions) {
	if progress.failedIn != v.epoch {
		progress.failedIn = v.epoch
		progress.failed = ^v.withTop(r.selector.tops[0])
	}
	for untried, tried := subset&^progress.failed, countedMark; untried != 0; untried &= untried - 1 {
		at := bits.TrailingZeros64(uint64(untried))
		if v.state[at] == tried { // a copy fails too, and a recursive condition would try every order of them
			continue
		}
		tried = v.state[at]
		left = subset &^ (1 << at)
		edge := memoEdge{progress.root, tried}
		if b := v.slot(edge).memoNode; b.content < leaf {
			words = v.runCase(q, r, edge, left)
		} else {
			words = v.result(b)
			if words[0] == fails { // whatever the other members are
				progress.failed |= 1 << at
			}
		}
		if words[0] != fails {
			return words, left
		}
	}
	return failure, 0
}

// outOfBounds returns the positions of the atoms whose sorts rule out the use of a case.
func (v *foldMemo) outOfBounds(r *foldCase) positions {
	if r.epoch != v.epoch {
		r.epoch = v.epoch
		r.outOfBounds = 0
		for i, a := range v.state {
			sort := v.net.atoms.term(a).Sort()
			if slices.ContainsFunc(r.bounds, func(bound *ir.Sort) bool { return sort.Kind != bound.Kind || !sort.Leq(bound) }) {
				r.outOfBounds |= 1 << i
			}
		}
	}
	return r.outOfBounds
}

// runCase returns the result of a case that takes the edge's atom, if it takes any, and leaves some others.
// It follows the tree below the edge, and extends it if the path is not there.
func (v *foldMemo) runCase(q *question, r *foldCase, f memoEdge, left positions) []uint32 {
	v.depth++
	words, ok := v.follow(v.slot(f).memoNode, left)
	if !ok {
		outer, subjects := v.subset, slices.Clone(q.args)
		if r.picks > 0 {
			subjects = append(subjects, v.net.atoms.term(f.word))
		}
		if r.placeholder != nil {
			subjects = append(subjects, r.placeholder)
		}
		v.subset = left
		words = v.record(f, func() []uint32 { return v.computeCase(q, r, subjects) })
		v.subset = outer
	}
	v.depth--
	return words
}

// computeCase has the machine apply a case.
func (v *foldMemo) computeCase(q *question, r *foldCase, subjects []*term.Term) []uint32 {
	if r.matchers != nil {
		matchers := 0
		r.matchers.Each(subjects, func([]*term.Term) bool { matchers++; return matchers < 2 })
		switch {
		case matchers == 0 && !r.splits:
			return failure
		case matchers > 1 || r.query == nil: // a query may try them in another order than the equation does
			return []uint32{unclear}
		}
	}
	results, ok := r.query.First(subjects...)
	switch {
	case !ok && r.splits:
		return []uint32{unclear}
	case !ok:
		return failure
	case q.isMapping():
		return v.mappedMembers(q.at, results[0])
	}
	return []uint32{applies, v.number(results[0])}
}

// reduce has the rewriter answer a question.
func (v *foldMemo) reduce(q uint32, subset positions) *term.Term {
	asked := v.questions[q]
	members := v.appendTerms(make([]*term.Term, 0, maxFoldAtoms), subset&v.places[asked.at.place])
	for _, a := range asked.extras {
		members = append(members, v.net.atoms.term(a))
	}
	if len(asked.extras) > 0 {
		slices.SortFunc(members, term.Compare)
	}
	return v.m.Reduce(asked.call(asked.at.subMultiset(members), asked.args))
}
