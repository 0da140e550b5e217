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
type surveyor struct {
	net    *Net
	m      *rewrite.Machine
	intern interner
	traces

	intercepted map[*term.Symbol]bool
	standIns    map[*term.Term]*node
	equations   map[survey]*surveyEquations
	questions   []question
	values      []*term.Term // arguments and answers
	numbers     term.Map[uint32]
	holes       map[*term.Term]uint32 // their questions; see mapping.go
	tokens      int
	tags        uint32

	source *joiner // which has loaded the state
	loads  uint64
	state  []Atom
	places []positions // of the state's atoms, by place
	among  positions   // those that the stand-ins of the innermost computation stand for
	depth  int

	// The calls of one state's plans come to the same sets of atoms again and again.
	recent [1 << recentBits]recentAnswer
	epoch  uint64 // counts states
}

type recentAnswer struct {
	epoch uint64
	among positions
	exchange
}

// positions is a set of positions in a state.
type positions uint64

// A question is a survey with values for its other arguments.
type question struct {
	*surveyEquations
	args  []*term.Term
	roots []uint32 // by reading: the parent of its trees, which fork by the atom that it takes
}

type surveyEquations struct {
	survey
	tag      uint32 // of the keys that number its questions
	readings []reading
}

const (
	maxSurveyed = 64 // atoms in a state
	// maxDepth ends a recursion that takes no members. The rewriter goes on with it, in constant space.
	maxDepth = 4 * maxSurveyed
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

func newSurveyor(n *Net, m *rewrite.Machine, intern interner) *surveyor {
	return &surveyor{
		net: n, m: m, intern: intern, places: make([]positions, n.whole()),
		intercepted: map[*term.Symbol]bool{}, standIns: map[*term.Term]*node{}, equations: map[survey]*surveyEquations{},
		holes: map[*term.Term]uint32{},
	}
}

// token returns a term that differs from all others.
func (v *surveyor) token(sort *ir.Sort) *term.Term {
	v.tokens++
	return v.m.Program.Signature.NumberedVariable(ir.Variable{Sort: sort}, -v.tokens).AsNormal()
}

func (v *surveyor) newStandIn(x ir.Variable, at *node) *term.Term {
	t := v.token(x.Sort)
	v.standIns[t] = at
	return t
}

// canRun reports whether to survey the tuple that a join has chosen.
func (v *surveyor) canRun(j *joiner, p *joinedPlan) bool {
	return p.standIns != nil && !j.odd && len(j.state) <= maxSurveyed && p.payoff.worthTrying()
}

// newTag returns a parent for a tree of its own. Tags count down, and so never meet the numbers of branches.
func (v *surveyor) newTag() uint32 {
	v.tags--
	return v.tags
}

// run returns the words that compute makes of the plan's query for the chosen tuple, given its subjects.
func (v *surveyor) run(j *joiner, p *joinedPlan, compute func(subjects []*term.Term) []uint32) []uint32 {
	if v.source != j || v.loads != j.loads {
		v.load(j)
	}
	v.among, v.depth, v.log = ^positions(0), 0, v.log[:0]
	for _, at := range j.positions[:len(p.picks)] {
		v.among &^= 1 << at
	}
	root := fork{parent: p.tag}
	if len(p.picks) > 0 {
		root = v.descend(fork{p.tag, j.key[1]}, j.key[2:][:len(p.picks)-1])
	}
	before := v.len
	words, ok := v.follow(v.slot(root).branch, v.among)
	if !ok {
		words = v.record(root, func() []uint32 { return compute(append(j.picked(p), p.standIns...)) })
	}
	p.payoff.record(v.len == before)
	return words
}

func (v *surveyor) load(j *joiner) {
	if v.slots == nil || len(v.values)+len(v.questions) > maxTerms || int(v.len)+len(v.results) > maxCacheWords {
		v.traces, v.values, v.questions, v.numbers = newTraces(), nil, nil, term.Map[uint32]{}
	}
	if len(v.holes) > 0 {
		clear(v.holes)
	}
	v.source, v.loads, v.state = j, j.loads, j.state
	v.epoch++
	for place := range v.places {
		lo, hi := j.span(place)
		v.places[place] = 1<<hi - 1<<lo
	}
}

// follow returns a computation's result on some atoms, if its tree has it.
func (v *surveyor) follow(b branch, among positions) (result []uint32, ok bool) {
	for b.number != 0 && b.task < leaf {
		answer := v.answer(b.task, among)
		b = v.slot(fork{b.number, answer}).branch
	}
	if b.number == 0 {
		return nil, false
	}
	return v.result(b), true
}

func (v *surveyor) intercept(sym *term.Symbol) {
	if v.intercepted[sym] {
		return
	}
	v.intercepted[sym] = true
	isStandIn := func(t *term.Term) bool { _, ok := t.Variable(); return ok && v.standIns[t] != nil }
	v.m.Intercept(sym, func(args []*term.Term) *term.Term {
		i := slices.IndexFunc(args, isStandIn)
		if i < 0 {
			return nil
		}
		q := v.question(survey{sym, i, v.standIns[args[i]]}, slices.Delete(slices.Clone(args), i, i+1))
		if v.questions[q].isMapping() {
			return v.hole(q)
		}
		answer := v.answer(q, v.among)
		v.log = append(v.log, exchange{q, answer})
		return v.values[answer]
	})
}

// question returns the number of a question.
func (v *surveyor) question(s survey, args []*term.Term) uint32 {
	if v.equations[s] == nil {
		v.equations[s] = &surveyEquations{s, v.newTag(), v.readings(s)}
	}
	e, fresh := v.equations[s], uint32(len(v.questions))
	numbers := make([]uint32, 0, 8)
	for _, arg := range args {
		numbers = append(numbers, v.number(arg))
	}
	q := v.grow(v.descend(fork{parent: e.tag}, numbers), fresh).task
	if q == fresh {
		roots := make([]uint32, len(e.readings))
		for i := range roots {
			roots[i] = v.grow(fork{e.readings[i].tag, q}, 0).number
		}
		v.questions = append(v.questions, question{e, args, roots})
	}
	return q
}

func (v *surveyor) number(value *term.Term) uint32 {
	n, ok := v.numbers.Get(value)
	if !ok {
		n, v.values = uint32(len(v.values)), append(v.values, value)
		v.numbers.Set(value, n)
	}
	return n
}

// answer returns the number of a question's value on some of the state's atoms.
func (v *surveyor) answer(q uint32, among positions) (answer uint32) {
	recent := &v.recent[(uint64(among)+uint64(q)<<32)*golden>>(64-recentBits)]
	if recent.epoch == v.epoch && recent.among == among && recent.question == q {
		return recent.answer
	}
	if result, _ := v.read(q, among); result != nil {
		answer = result[0]
	} else {
		answer = v.number(v.reduce(q, among))
	}
	*recent = recentAnswer{v.epoch, among, exchange{q, answer}}
	return answer
}

// read finds the equation that applies, and returns what comes of it with the atoms that it leaves.
// The result is nil if only the rewriter can tell.
func (v *surveyor) read(q uint32, among positions) (result []uint32, left positions) {
	asked := &v.questions[q]
	v.m.Tick()
	if v.depth == maxDepth {
		return nil, 0
	}
	among &= v.places[asked.at.place]
	for i, root := range asked.roots {
		r := &asked.readings[i]
		if !r.rest.allows(bits.OnesCount64(uint64(among)) - r.picks) {
			continue
		}
		if len(r.bounds) > 0 && among&v.misfits(r) != 0 {
			return nil, 0
		}
		for untried, tried := among, folded; untried != 0 || r.picks == 0; untried &= untried - 1 {
			f, left := fork{parent: root}, among
			if r.picks > 0 {
				at := bits.TrailingZeros64(uint64(untried))
				if v.state[at] == tried { // a copy fails too, and a recursive condition would try every order of them
					continue
				}
				f.word, tried, left = v.state[at], v.state[at], among&^(1<<at)
			}
			var words []uint32
			if b := v.slot(f).branch; b.task >= leaf {
				words = v.result(b)
			} else {
				words = v.try(asked, r, f, b, left)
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

func (v *surveyor) misfits(r *reading) positions {
	if r.epoch != v.epoch {
		r.epoch, r.misfits = v.epoch, 0
		for i, a := range v.state {
			sort := v.net.atoms.get(a).term.Sort()
			if slices.ContainsFunc(r.bounds, func(bound *ir.Sort) bool { return sort.Kind != bound.Kind || !sort.Leq(bound) }) {
				r.misfits |= 1 << i
			}
		}
	}
	return r.misfits
}

// try returns what comes of a reading that takes the fork's atom, if it takes any, and leaves some others.
func (v *surveyor) try(q *question, r *reading, f fork, b branch, left positions) []uint32 {
	v.depth++
	words, ok := v.follow(b, left)
	if !ok {
		outer := v.among
		v.among = left
		words = v.record(f, func() []uint32 { return v.apply(q, r, f.word) })
		v.among = outer
	}
	v.depth--
	return words
}

func (v *surveyor) apply(q *question, r *reading, a Atom) []uint32 {
	subjects := slices.Clone(q.args)
	if r.picks > 0 {
		subjects = append(subjects, v.net.atoms.get(a).term)
	}
	if r.standIn != nil {
		subjects = append(subjects, r.standIn)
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
		return v.members(q.at, results[0])
	}
	return []uint32{applies, v.number(results[0])}
}

// reduce has the rewriter answer a question.
func (v *surveyor) reduce(q uint32, among positions) *term.Term {
	asked := v.questions[q]
	members := make([]*term.Term, 0, maxSurveyed)
	for among &= v.places[asked.at.place]; among != 0; among &= among - 1 {
		members = append(members, v.net.atoms.get(v.state[bits.TrailingZeros64(uint64(among))]).term)
	}
	args := append(append(make([]*term.Term, 0, 8), asked.args[:asked.position]...), asked.at.part(members))
	return v.m.Reduce(asked.sym.Make(append(args, asked.args[asked.position:]...)...))
}
