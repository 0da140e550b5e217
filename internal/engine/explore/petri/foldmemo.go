package petri

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A surveyor runs plans that hand the rest of a multiset to functions, as in "if count(C) < 3". The rest is new in
// every state, so it cannot be part of a cache's key. Instead the statement runs with a stand-in for it, each
// call on the stand-in is intercepted as a question, and the cache keeps the tree of questions and answers (trace.go).
//
// A question is answered in the same way. An equation of the function takes one member and asks about the
// others, so its instance is the question and one atom, and those repeat. A fold over a configuration
// thus becomes a few look-ups for each member, and builds no term. Whatever does not fit is reduced as a term.
type foldMemo struct {
	net    *Net
	m      *rewrite.Machine
	intern interner
	memoTree

	intercepted    map[*term.Symbol]bool
	placeholders   map[*term.Term]*node
	definitions    map[foldCall]*foldDefinition
	questions      []question
	values         []*term.Term // arguments and answers
	numbers        term.Map[uint32]
	deferredCalls  map[*term.Term]uint32 // their questions; see mapping.go
	freshVariables int
	tags           uint32

	source *joiner // which has loaded the state
	loads  uint64
	state  []Atom
	places []positions // of the state's atoms, by place
	subset positions   // those that the stand-ins of the innermost computation stand for
	depth  int

	// The calls of one state's plans come to the same sets of atoms again and again.
	recent [1 << recentBits]recentAnswer
	epoch  uint64 // counts states
}

type recentAnswer struct {
	epoch  uint64
	subset positions
	observation
}

// positions is a set of positions in a state.
type positions uint64

// A question is a survey with values for its other arguments.
type question struct {
	*foldDefinition
	args  []*term.Term
	roots []uint32 // by reading: the parent of its trees, which fork by the atom that it takes
}

type foldDefinition struct {
	foldCall
	tag   uint32 // of the keys that number its questions
	cases []foldCase
}

const (
	maxFoldAtoms = 64 // atoms in a state
	// maxDepth ends a recursion that takes no members. The rewriter goes on with it, in constant space.
	maxDepth = 4 * maxFoldAtoms
	// maxTerms bounds the terms that a surveyor keeps alive.
	maxTerms   = 1 << 16
	recentBits = 8
)

// The first word of what comes of a reading.
const (
	fails   = iota
	applies // a value or some members follow
	unclear // only the rewriter can tell
)

func newFoldMemo(n *Net, m *rewrite.Machine, intern interner) *foldMemo {
	return &foldMemo{
		net: n, m: m, intern: intern, places: make([]positions, n.whole()),
		intercepted: map[*term.Symbol]bool{}, placeholders: map[*term.Term]*node{}, definitions: map[foldCall]*foldDefinition{},
		deferredCalls: map[*term.Term]uint32{},
	}
}

// token returns a term that differs from all others.
func (v *foldMemo) freshVariable(sort *ir.Sort) *term.Term {
	v.freshVariables++
	return v.m.Program.Signature.NumberedVariable(ir.Variable{Sort: sort}, -v.freshVariables).AsNormal()
}

func (v *foldMemo) newPlaceholder(x ir.Variable, at *node) *term.Term {
	t := v.freshVariable(x.Sort)
	v.placeholders[t] = at
	return t
}

// canRun reports whether to survey the tuple that a join has chosen.
func (v *foldMemo) canRun(j *joiner, p *joinedPlan) bool {
	return p.placeholders != nil && !j.unexpectedSort && len(j.state) <= maxFoldAtoms && p.backoff.worthTrying()
}

// newTag returns a parent for a tree of its own. Tags count down, and so never meet the numbers of branches.
func (v *foldMemo) newTag() uint32 {
	v.tags--
	return v.tags
}

// run returns the words that compute makes of the plan's query for the chosen tuple, given its subjects.
func (v *foldMemo) run(j *joiner, p *joinedPlan, compute func(subjects []*term.Term) []uint32) []uint32 {
	if v.source != j || v.loads != j.loads {
		v.load(j)
	}
	v.subset, v.depth, v.log = ^positions(0), 0, v.log[:0]
	for _, at := range j.positions[:len(p.picks)] {
		v.subset &^= 1 << at
	}
	root := memoEdge{parent: p.tag}
	if len(p.picks) > 0 {
		root = v.descend(memoEdge{p.tag, j.key[1]}, j.key[2:][:len(p.picks)-1])
	}
	before := v.len
	words, ok := v.follow(v.slot(root).memoNode, v.subset)
	if !ok {
		words = v.record(root, func() []uint32 { return compute(append(j.picked(p), p.placeholders...)) })
	}
	p.backoff.record(v.len == before)
	return words
}

func (v *foldMemo) load(j *joiner) {
	if v.slots == nil || len(v.values)+len(v.questions) > maxTerms || int(v.len)+len(v.results) > maxCacheWords {
		v.memoTree, v.values, v.questions, v.numbers = newMemoTree(), nil, nil, term.Map[uint32]{}
	}
	if len(v.deferredCalls) > 0 {
		clear(v.deferredCalls)
	}
	v.source, v.loads, v.state = j, j.loads, j.state
	v.epoch++
	for place := range v.places {
		lo, hi := j.span(place)
		v.places[place] = 1<<hi - 1<<lo
	}
}

// follow returns a computation's result on some atoms, if its tree has it.
func (v *foldMemo) follow(b memoNode, subset positions) (result []uint32, ok bool) {
	for b.number != 0 && b.content < leaf {
		answer := v.answer(b.content, subset)
		b = v.slot(memoEdge{b.number, answer}).memoNode
	}
	if b.number == 0 {
		return nil, false
	}
	return v.result(b), true
}

func (v *foldMemo) intercept(sym *term.Symbol) {
	if v.intercepted[sym] {
		return
	}
	v.intercepted[sym] = true
	isPlaceholder := func(t *term.Term) bool { _, ok := t.Variable(); return ok && v.placeholders[t] != nil }
	v.m.Intercept(sym, func(args []*term.Term) *term.Term {
		i := slices.IndexFunc(args, isPlaceholder)
		if i < 0 {
			return nil
		}
		q := v.question(foldCall{sym, i, v.placeholders[args[i]]}, slices.Delete(slices.Clone(args), i, i+1))
		if v.questions[q].isMapping() {
			return v.deferCall(q)
		}
		answer := v.answer(q, v.subset)
		v.log = append(v.log, observation{q, answer})
		return v.values[answer]
	})
}

// question returns the number of a question.
func (v *foldMemo) question(s foldCall, args []*term.Term) uint32 {
	if v.definitions[s] == nil {
		v.definitions[s] = &foldDefinition{s, v.newTag(), v.cases(s)}
	}
	e, fresh := v.definitions[s], uint32(len(v.questions))
	numbers := make([]uint32, 0, 8)
	for _, arg := range args {
		numbers = append(numbers, v.number(arg))
	}
	q := v.grow(v.descend(memoEdge{parent: e.tag}, numbers), fresh).content
	if q == fresh {
		roots := make([]uint32, len(e.cases))
		for i := range roots {
			roots[i] = v.grow(memoEdge{e.cases[i].tag, q}, 0).number
		}
		v.questions = append(v.questions, question{e, args, roots})
	}
	return q
}

func (v *foldMemo) number(value *term.Term) uint32 {
	n, ok := v.numbers.Get(value)
	if !ok {
		n, v.values = uint32(len(v.values)), append(v.values, value)
		v.numbers.Set(value, n)
	}
	return n
}

// answer returns the number of a question's value on some of the state's atoms.
func (v *foldMemo) answer(q uint32, subset positions) (answer uint32) {
	recent := &v.recent[(uint64(subset)+uint64(q)<<32)*golden>>(64-recentBits)]
	if recent.epoch == v.epoch && recent.subset == subset && recent.question == q {
		return recent.answer
	}
	if result, _ := v.runCases(q, subset); result != nil {
		answer = result[0]
	} else {
		answer = v.number(v.reduce(q, subset))
	}
	*recent = recentAnswer{v.epoch, subset, observation{q, answer}}
	return answer
}

// read finds the equation that applies, and returns what comes of it with the atoms that it leaves.
// The result is nil if only the rewriter can tell.
func (v *foldMemo) runCases(q uint32, subset positions) (result []uint32, left positions) {
	asked := &v.questions[q]
	v.m.Tick()
	if v.depth == maxDepth {
		return nil, 0
	}
	subset &= v.places[asked.at.place]
	for i, root := range asked.roots {
		r := &asked.cases[i]
		if !r.rest.allows(bits.OnesCount64(uint64(subset)) - r.picks) {
			continue
		}
		if len(r.bounds) > 0 && subset&v.outOfBounds(r) != 0 {
			return nil, 0
		}
		for untried, tried := subset, countedMark; untried != 0 || r.picks == 0; untried &= untried - 1 {
			f, left := memoEdge{parent: root}, subset
			if r.picks > 0 {
				at := bits.TrailingZeros64(uint64(untried))
				if v.state[at] == tried { // a copy fails too, and a recursive condition would try every order of them
					continue
				}
				f.word, tried, left = v.state[at], v.state[at], subset&^(1<<at)
			}
			var words []uint32
			if b := v.slot(f).memoNode; b.content >= leaf {
				words = v.result(b)
			} else {
				words = v.runCase(asked, r, f, b, left)
			}
			switch words[0] {
			case applies:
				return words[1:], left
			case unclear:
				return nil, 0
			}
			if r.picks == 0 {
				break
			}
		}
	}
	return nil, 0
}

func (v *foldMemo) outOfBounds(r *foldCase) positions {
	if r.epoch != v.epoch {
		r.epoch, r.outOfBounds = v.epoch, 0
		for i, a := range v.state {
			sort := v.net.atoms.get(a).term.Sort()
			if slices.ContainsFunc(r.bounds, func(bound *ir.Sort) bool { return sort.Kind != bound.Kind || !sort.Leq(bound) }) {
				r.outOfBounds |= 1 << i
			}
		}
	}
	return r.outOfBounds
}

// try returns what comes of a reading that takes the fork's atom, if it takes any, and leaves some others.
func (v *foldMemo) runCase(q *question, r *foldCase, f memoEdge, b memoNode, left positions) []uint32 {
	v.depth++
	words, ok := v.follow(b, left)
	if !ok {
		outer := v.subset
		v.subset = left
		words = v.record(f, func() []uint32 { return v.computeCase(q, r, f.word) })
		v.subset = outer
	}
	v.depth--
	return words
}

func (v *foldMemo) computeCase(q *question, r *foldCase, a Atom) []uint32 {
	subjects := slices.Clone(q.args)
	if r.picks > 0 {
		subjects = append(subjects, v.net.atoms.get(a).term)
	}
	if r.placeholder != nil {
		subjects = append(subjects, r.placeholder)
	}
	matchers := 0
	r.matchers.Each(subjects, func([]*term.Term) bool { matchers++; return matchers < 2 })
	if matchers > 1 { // a query may try them in another order than the equation does
		return []uint32{unclear}
	}
	results, ok := r.query.First(subjects...)
	switch {
	case !ok && r.splits:
		return []uint32{unclear}
	case !ok:
		return []uint32{fails}
	case q.isMapping():
		return v.mappedMembers(q.at, results[0])
	}
	return []uint32{applies, v.number(results[0])}
}

// reduce has the rewriter answer a question.
func (v *foldMemo) reduce(q uint32, subset positions) *term.Term {
	asked := v.questions[q]
	members := make([]*term.Term, 0, maxFoldAtoms)
	for subset &= v.places[asked.at.place]; subset != 0; subset &= subset - 1 {
		members = append(members, v.net.atoms.get(v.state[bits.TrailingZeros64(uint64(subset))]).term)
	}
	args := append(append(make([]*term.Term, 0, 8), asked.args[:asked.position]...), asked.at.subMultiset(members))
	return v.m.Reduce(asked.sym.Make(append(args, asked.args[asked.position:]...)...))
}
