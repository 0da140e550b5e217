package symbolic

// This file explores the product of the abstract system and the automaton of the negated formula, a level at a time.
// A node stands in for another only if both are at the same state of the automaton. So the path to each node follows
// real steps of narrowing, and folding adds no finite counterexample (Bae 2014, theorem 5.5).

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/internal/engine/variant"
	"github.com/lewis-mc/lewis/ir"
)

// maxViolations is how many finite counterexamples of one length are replayed.
const maxViolations = 8

type search struct {
	Query
	*theory
	findings
	solver    *variant.Solver
	automaton *buchi.Automaton

	nodes    []*node
	buckets  map[bucket][]int32
	stored   map[*state]bool  // those of the nodes, less the dead ones
	abstract map[label]*state // under [Predicates]
}

// A node is a state of the product.
type node struct {
	*state
	claim  buchi.State
	parent edge // backwards; to -1 from an initial node
	edges  []edge
}

type edge struct {
	to   int32
	rule *ir.Statement
	move buchi.Move
}

// A bucket is what two nodes must share for one to stand in for the other.
type bucket struct {
	label  label
	claim  buchi.State
	isDead bool
}

// A violation is the path to a node, and perhaps a cycle from there.
type violation struct {
	end   int32
	cycle []edge
}

// run returns some abstract counterexamples, or nil if there is none. It belongs inside the machine's guard.
func (s *search) run() []*violation {
	m := s.solver.Machine
	w := s.newWorker(s.solver)
	w.failOn(w.obstacle())
	s.automaton = buchi.New(&buchi.Formula{Op: buchi.Not, Left: s.formula.Formula})
	s.buckets, s.stored, s.abstract = map[bucket][]int32{}, map[*state]bool{}, map[label]*state{}
	initial := w.Axioms.Renaming(unify.Hash, 0, s.Initial).Apply(s.Initial)
	for _, start := range w.states(branch{origin: initial}, initial, s.Method) {
		s.add(start, 0, edge{to: -1})
	}
	s.findings = w.findings
	for first, depth := 0, 0; ; depth++ {
		end := len(s.nodes)
		if found := s.violations(first); found != nil {
			return found
		}
		isCut := s.Limits.MaxDepth != nil && depth == *s.Limits.MaxDepth
		isFull := s.Limits.MaxStates > 0 && len(s.stored) > s.Limits.MaxStates
		isDone := !slices.ContainsFunc(s.nodes[first:], s.isLive)
		if isDone || isCut || isFull || depth&(depth-1) == 0 {
			if found := s.lasso(); found != nil {
				return []*violation{found}
			}
		}
		switch {
		case isDone:
			return nil
		case isCut:
			m.Fail(limit.Depth)
		case isFull:
			m.Fail(limit.Worlds)
		}
		s.expand(s.nodes[first:])
		for n := first; n < end; n++ {
			s.follow(int32(n))
		}
		first = end
	}
}

// moves returns those of the automaton from a node. The actions are needed only if it [search.seesActions].
func (s *search) moves(n *node, actions label) []buchi.Move {
	m := s.solver.Machine
	moves, err := s.automaton.Moves(m.Context(), n.claim, func(atom int) buchi.Truth {
		if i := slices.Index(s.formula.Propositions, atom); i >= 0 {
			return buchi.TruthOf(n.label.has(i))
		}
		return buchi.TruthOf(actions.has(slices.Index(s.formula.Actions, atom)))
	})
	if err != nil {
		m.Fail(err)
	}
	return moves
}

// seesActions reports whether the automaton's moves from a node depend on the step that is taken.
func (s *search) seesActions(n *node) bool {
	return slices.ContainsFunc(s.automaton.Atoms(n.claim), func(atom int) bool { return slices.Contains(s.formula.Actions, atom) })
}

// isLive reports whether a counterexample may go on from a node.
func (s *search) isLive(n *node) bool { return s.seesActions(n) || len(s.moves(n, "")) > 0 }

// violations returns the paths, to the nodes from first on, that violate the formula however they go on.
func (s *search) violations(first int) (found []*violation) {
	isFinal := func(m buchi.Move) bool { return s.automaton.AcceptsAll(m.To) }
	for i, n := range s.nodes[first:] {
		if len(found) < maxViolations && !s.seesActions(n) && slices.ContainsFunc(s.moves(n, ""), isFinal) {
			found = append(found, &violation{end: int32(first + i)})
		}
	}
	return found
}

// expand finds the steps of some nodes' states. Each state and rule is a task.
func (s *search) expand(level []*node) {
	var states []*state
	for _, n := range level {
		if !n.isExpanded && s.isLive(n) {
			n.isExpanded, states = true, append(states, n.state)
		}
	}
	width := len(s.rules)
	if !s.automaton.Waits() || len(s.formula.Actions) > 0 { // to repeat a state breaks no invariant
		width++
	}
	steps, found := make([][]step, len(states)*width), make([]findings, len(states)*width)
	tasks := s.solver.Share(s.solver.Machine.Context(), len(steps), func(helper *variant.Solver, i int) {
		w := s.newWorker(helper)
		if from, rule := states[i/width], i%width; rule < len(s.rules) {
			steps[i] = w.steps(from, s.rules[rule], s.Method)
		} else {
			steps[i] = w.deadlocks(from)
		}
		found[i] = w.findings
	})
	for i, task := range tasks {
		if task.Err != nil {
			s.solver.Machine.Fail(task.Err)
		}
		states[i/width].steps = append(states[i/width].steps, steps[i]...)
		s.gaps.Note(found[i].gaps)
		s.guessed = cmp.Or(s.guessed, found[i].guessed)
	}
}

// follow gives a node its edges.
func (s *search) follow(from int32) {
	n := s.nodes[from]
	for _, st := range n.steps {
		for _, move := range s.moves(n, st.actions) {
			n.edges = append(n.edges, edge{s.add(st.target, move.To, edge{to: from, rule: st.rule}), st.rule, move})
		}
	}
}

// add returns the oldest node that covers a state at a claim, which may be a new one.
func (s *search) add(target *state, claim buchi.State, parent edge) int32 {
	s.solver.Machine.Tick()
	if s.Method == Predicates && !target.isDead {
		target = cmp.Or(s.abstract[target.label], target)
		s.abstract[target.label] = target
	}
	key := bucket{target.label, claim, target.isDead}
	for _, old := range s.buckets[key] {
		if s.Method.covers(s.solver, s.nodes[old].state, target) {
			return old
		}
	}
	id := int32(len(s.nodes))
	s.nodes, s.buckets[key] = append(s.nodes, &node{state: target, claim: claim, parent: parent}), append(s.buckets[key], id)
	if !target.isDead {
		s.stored[target] = true
	}
	return id
}

// counts returns the number of states, and of the pairs of them that a step connects.
func (s *search) counts() (states, transitions int) {
	pairs := map[[2]*state]bool{}
	for _, n := range s.nodes {
		for _, e := range n.edges {
			if e.rule != nil {
				pairs[[2]*state{n.state, s.nodes[e.to].state}] = true
			}
		}
	}
	return len(s.stored), len(pairs)
}

// trace returns a violation as a run of the abstract system.
func (s *search) trace(v *violation) *ltl.Trace {
	leaving := func(n int32, rule *ir.Statement) ltl.Step {
		if s.Method != Predicates {
			return ltl.Step{State: s.nodes[n].term, Rule: rule}
		}
		holds := func(atom int) bool { return s.nodes[n].label.has(slices.Index(s.formula.Propositions, atom)) }
		return ltl.Step{State: s.formula.Conjunction(holds), Rule: rule}
	}
	t := &ltl.Trace{End: leaving(v.end, nil).State}
	for e := s.nodes[v.end].parent; e.to >= 0; e = s.nodes[e.to].parent {
		t.Prefix = append(t.Prefix, leaving(e.to, e.rule))
	}
	slices.Reverse(t.Prefix)
	at := v.end
	for _, e := range v.cycle {
		t.Cycle, at = append(t.Cycle, leaving(at, e.rule)), e.to
	}
	return t
}
