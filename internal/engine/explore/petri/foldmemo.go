package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A foldMemo runs plans that hand the rest of a multiset to a function, as in "crl {a C} => {b C} if count(C) < 3".
// C is new in every state, so it cannot be part of a cache's key. But the rule depends on C only through count(C),
// which has few values. So the rule runs with a placeholder for C, and the machine intercepts each call on the
// placeholder. Such a call is a question. The memo answers it for the real atoms, and keeps the rule's outcome in a
// decision tree of questions and answers (memotree.go).
//
// A question is answered in the same way. The function is usually a fold, with equations such as
// count(m(I) C) = s count(C) that take one member and call a function on the others (foldcase.go). That equation
// gets a tree for each member, which asks count(C) and leads from the answer 2 to the result 3. A fold over a
// configuration thus costs a few look-ups for each member, and builds no term. Whatever does not fit is reduced as a term.
type foldMemo struct {
	net    *Net
	m      *rewrite.Machine
	intern interner
	memoTree

	intercepted    map[*term.Symbol]bool
	placeholders   map[*term.Term]*node
	definitions    map[foldCall]*foldDefinition
	questions      []question
	values         []*term.Term // arguments and answers, by number
	numbers        term.Map[uint32]
	deferredCalls  map[*term.Term]uint32 // the question that each such variable stands for; see foldmap.go
	freshVariables int
	tags           uint32
	tableBytes     int // of the selections

	source *joiner // which has loaded the state
	loads  uint64
	state  []Atom
	places []positions // of the state's atoms, by place
	tops   []uint32    // by position: the index of the symbol at the atom's top
	byTop  []positions // the inverse
	subset positions   // the atoms that the placeholders of the innermost computation stand for
	depth  int

	// The plans of one state ask the same questions of the same atoms again and again, so the latest answers are kept.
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

// A question is a foldCall with values for the function's other arguments.
type question struct {
	*foldDefinition
	args     []*term.Term
	extras   []Atom // members that the call adds to the rest, as in count(m(I) C)
	progress []caseProgress
}

// A caseProgress is what is known of one case of a question.
type caseProgress struct {
	root uint32 // a node with a child for each atom that the case has taken, which is the root of a tree
	selection
	failedIn uint64 // the state for which failed was computed
	failed   positions
}

// A foldDefinition holds the equations of a foldCall, or else the patterns of a condition's look-up.
type foldDefinition struct {
	foldCall
	tag    uint32 // of the keys that number its questions
	cases  []foldCase
	lookup *selector
}

const (
	maxFoldAtoms = 64 // in a state, so that a set of positions is one word
	// maxDepth ends a recursion that takes no members. The rewriter goes on with it, in constant space.
	maxDepth = 4 * maxFoldAtoms
	// maxTerms bounds the terms that a foldMemo keeps alive.
	maxTerms   = 1 << 16
	recentBits = 8
)

// The first word of a case's result.
const (
	fails   = iota
	applies // a value or some members follow
	unclear // only the rewriter can tell
)

var failure = []uint32{fails}

func newFoldMemo(n *Net, m *rewrite.Machine, intern interner) *foldMemo {
	return &foldMemo{
		net: n, m: m, intern: intern, places: make([]positions, n.whole()),
		intercepted: map[*term.Symbol]bool{}, placeholders: map[*term.Term]*node{}, definitions: map[foldCall]*foldDefinition{},
		deferredCalls: map[*term.Term]uint32{},
	}
}

// freshVariable returns a term that differs from all others.
func (v *foldMemo) freshVariable(sort *ir.Sort) *term.Term {
	v.freshVariables++
	return v.m.Program.Signature.NumberedVariable(ir.Variable{Sort: sort}, -v.freshVariables).AsNormal()
}

func (v *foldMemo) newPlaceholder(x ir.Variable, at *node) *term.Term {
	t := v.freshVariable(x.Sort)
	v.placeholders[t] = at
	return t
}

// canRun reports whether the memo should run a plan in the joiner's state.
func (v *foldMemo) canRun(j *joiner, p *joinedPlan) bool {
	return p.folded != nil && !j.unexpectedSort && len(j.state) <= maxFoldAtoms && p.backoff.worthTrying()
}

// newTag returns a number to hang a new tree from. Tags count down from 2^32, and so never meet the numbers of nodes.
func (v *foldMemo) newTag() uint32 {
	v.tags--
	return v.tags
}

// run returns a plan's result for the tuple that the join has chosen, which the key stands for. If the memo tree lacks
// the result, run records what compute returns. That must give the plan its placeholders for the rests.
func (v *foldMemo) run(j *joiner, p *joinedPlan, key []uint32, compute func() []uint32) []uint32 {
	if v.source != j || v.loads != j.loads {
		v.load(j)
	}
	v.subset = ^positions(0)
	v.depth = 0
	v.log = v.log[:0]
	for _, at := range j.positions[:len(p.picks)] {
		v.subset &^= 1 << at
	}
	root := memoEdge{parent: p.folded.tag}
	if len(key) > 0 {
		root = v.descend(memoEdge{p.folded.tag, key[0]}, key[1:])
	}
	before := v.len
	words, ok := v.follow(v.slot(root).memoNode, v.subset)
	if !ok {
		words = v.record(root, compute)
	}
	p.backoff.record(v.len == before)
	return words
}

// load turns to the joiner's state, and first empties the memo if it has grown too large.
func (v *foldMemo) load(j *joiner) {
	if v.slots == nil || len(v.values)+len(v.questions) > maxTerms || int(v.len)+len(v.results)+v.tableBytes/4 > maxCacheWords {
		v.memoTree = newMemoTree()
		v.tableBytes = 0
		v.values = nil
		v.questions = nil
		v.numbers = term.Map[uint32]{}
	}
	if len(v.deferredCalls) > 0 {
		clear(v.deferredCalls)
	}
	v.source = j
	v.loads = j.loads
	v.state = j.state
	v.loadTops(j)
	v.epoch++
	for place := range v.places {
		lo, hi := j.span(place)
		v.places[place] = 1<<hi - 1<<lo
	}
}

// follow walks down a tree, answering its questions for some atoms. It returns the leaf's result, if the path is there.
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

// intercept has the machine turn each call of sym on a placeholder into a question.
func (v *foldMemo) intercept(sym *term.Symbol) {
	if v.intercepted[sym] {
		return
	}
	v.intercepted[sym] = true
	v.m.Intercept(sym, func(args []*term.Term) *term.Term {
		for i, arg := range args {
			call, extras := v.findRest(arg)
			if call.at == nil {
				continue
			}
			call.sym = sym
			call.position = i
			_, others := spread(call, args, (*term.Term).Args)
			q := v.question(v.definition(call), others, extras)
			if call.isMapping() {
				return v.deferCall(q)
			}
			return v.observe(q)
		}
		return nil
	})
}

// findRest takes apart the value of an argument that [foldMemo.restArgument] has accepted. Of any other it returns no place.
func (v *foldMemo) findRest(arg *term.Term) (call foldCall, extras []Atom) {
	if arg.IsGround() {
		return call, nil
	}
	if !arg.Symbol().Free {
		call.at, extras = v.findPlaceholder(arg)
		return call, extras
	}
	for i, inner := range arg.Args() {
		if at, extras := v.findPlaceholder(inner); at != nil {
			return foldCall{at: at, wrapping: wrapping{arg.Symbol(), i}}, extras
		}
	}
	return call, nil
}

// findPlaceholder returns the place of the placeholder that a multiset is or has, with its other members.
func (v *foldMemo) findPlaceholder(t *term.Term) (at *node, extras []Atom) {
	members := []*term.Term{t}
	if sym := t.Symbol(); sym.Assoc && sym.Comm {
		members = t.Args()
	}
	i := slices.IndexFunc(members, func(t *term.Term) bool { return !t.IsGround() && v.placeholders[t] != nil })
	if i < 0 {
		return nil, nil
	}
	at = v.placeholders[members[i]]
	for k, member := range members {
		if k != i {
			extras = append(extras, v.intern(at.place, member))
		}
	}
	return at, extras
}

// observe returns the value of a question for the computation in progress, which thereby depends on it.
func (v *foldMemo) observe(q uint32) *term.Term {
	answer := v.answer(q, v.subset)
	v.log = append(v.log, observation{q, answer})
	return v.values[answer]
}

func (v *foldMemo) definition(s foldCall) *foldDefinition {
	if v.definitions[s] == nil {
		v.definitions[s] = &foldDefinition{foldCall: s, tag: v.newTag(), cases: v.cases(s)}
	}
	return v.definitions[s]
}

// question returns the number of a question.
func (v *foldMemo) question(e *foldDefinition, args []*term.Term, extras []Atom) uint32 {
	fresh, numbers := uint32(len(v.questions)), make([]uint32, 0, 8)
	for _, arg := range args {
		numbers = append(numbers, v.number(arg))
	}
	q := v.grow(v.descend(memoEdge{e.tag, uint32(len(extras))}, append(numbers, extras...)), fresh).content
	if q != fresh {
		return q
	}
	progress := make([]caseProgress, max(len(e.cases), 1))
	for i := range progress {
		progress[i].root = v.newRoot()
	}
	v.questions = append(v.questions, question{e, args, extras, progress})
	return q
}

func (v *foldMemo) number(value *term.Term) uint32 {
	n, ok := v.numbers.Get(value)
	if !ok {
		n = uint32(len(v.values))
		v.values = append(v.values, value)
		v.numbers.Set(value, n)
	}
	return n
}
