package strategy

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A checker must see every rule that applies, also within a condition or a matchrew, where a search starts a task. So here
// those are unfolded in place (Rubio, Martí-Oliet, Pita and Verdejo, "Model checking strategy-controlled systems in rewriting
// logic", 2022). "A ? B : C" goes on as "A ; B", and also as C if a search finds that A has no result. A matchrew becomes a
// frame that holds the configuration of each part. Only the premises of a rule, and opaque strategies, run out of sight.

// A move is one rule's application, with all the small steps before it.
type move struct {
	rule *ir.Statement
	substitution
	to     config
	within *term.Term // as in [Hop]

	// These are for an opaque strategy's run.
	hidden *hiddenRun
	result *term.Term // without what a matchrew puts around it
}

// moves are all that a configuration can do.
type moves struct {
	all    []move
	isDone bool // its term is a result
	fate   fate
}

// failure is the strategy fail.
var failure = &node{Strategy: &ir.Strategy{Form: ir.StrategyFail}, isClosed: true}

// A split lists the configurations of the parts of a matchrew.
type split struct {
	matcher *matcher
	part    config
	next    *split
}

// A mover finds and keeps the moves of configurations.
type mover struct {
	*store
	isBounded    bool // as in [Control]
	interleaves  bool
	needsResults bool                     // runs that never end do not matter
	opaque       map[string]*ir.Statement // by name, the rule that stands for a whole run
	decisive     map[*ir.Strategy]bool    // each one(S) that must have no choice; see one.go

	moves     map[config]*moves // nil while they are being found
	succeeded map[config]bool
	single    map[config]bool // those known to have at most one result
	begun     map[config][]*split
	splits    map[split]*split
	nesting   int
}

// maxNesting bounds how many matchrews and ones may be under way within each other.
const maxNesting = 10_000

func (v *mover) movesOf(c config) *moves {
	found, ok := v.moves[c]
	if found != nil {
		return found
	}
	if ok || v.nesting > maxNesting {
		v.m.Fail(limit.Recursion)
	}
	v.moves[c], found = nil, &moves{}
	v.count(len(v.moves))
	v.nesting++
	defer func() {
		v.nesting--
		if v.moves[c] == nil {
			delete(v.moves, c)
		}
	}()
	var met task
	for todo := []*frame{c.rest}; len(todo) > 0; {
		v.m.Tick()
		last := len(todo) - 1
		here := config{c.term, todo[last]}
		todo = todo[:last]
		if met.meets(here) {
			v.explore(here, here == c, found, func(f *frame) { todo = append(todo, f) })
			slices.Reverse(todo[last:])
		}
	}
	v.moves[c] = found
	return found
}

// explore adds the moves of a configuration's top frame, and calls goOn with each continuation that it reaches without one.
// The configuration is either where the last move has led, or follows that by small steps.
func (v *mover) explore(c config, isAfterMove bool, found *moves, goOn func(*frame)) {
	f := c.rest
	if f == nil {
		found.isDone = true
		return
	}
	if v.unfold(f, goOn) {
		return
	}
	switch n := f.node; {
	case f.split != nil:
		if v.moveParts(f, isAfterMove, found) {
			goOn(f.next)
		}
	case n.Form == ir.StrategyMatch:
		if v.matches(c) {
			goOn(f.next)
		}
	case n.Form == ir.StrategyCall && v.opaque[n.Name] != nil, n.Form == ir.StrategyRule && len(n.parts) > 0:
		v.moveAtOnce(c, found)
	case n.Form == ir.StrategyAll, n.Form == ir.StrategyRule:
		v.eachMatcher(v.match(c), func(x *matcher) {
			found.all = append(found.all, move{rule: x.rule, substitution: x.substitution, to: config{v.rewritten(x), f.next}})
		})
	case n.Form == ir.StrategyCall:
		v.eachMatcher(v.match(c), func(x *matcher) { goOn(v.push(x.body, v.called(x), f.next)) })
	case n.Form == ir.StrategyMatchRew:
		v.beginParts(c, goOn)
	default:
		v.exploreBranch(c, goOn)
	}
}

// eachMatcher yields the whole matchers of clauses that have no premises.
func (v *mover) eachMatcher(x matching, yield func(*matcher)) {
	for found, ok := x.next(); ok; found, ok = x.next() {
		switch {
		case found == nil:
		case found.isWhole():
			yield(found)
		default:
			v.eachMatcher(v.matchStage(x.config, found, v.input(found)), yield)
		}
	}
}

// exploreBranch reads one(S) as S; see one.go.
func (v *mover) exploreBranch(c config, goOn func(*frame)) {
	f, branch := c.rest, v.branch(c.rest)
	if branch.use == useEach || branch.use == useFirst {
		goOn(v.push(f.node.parts[0], f.env, branch.then))
	} else if !v.needsResults { // not and test stand for conditionals that fail after S, so an endless run of S is one of theirs
		goOn(v.push(f.node.parts[0], f.env, v.push(failure, nil, nil)))
	}
	if branch.use == useFirst {
		v.meetOne(c)
		return
	}
	switch succeeds := v.succeeds(config{c.term, v.condition(f)}); {
	case succeeds && branch.use == useSubject:
		goOn(branch.then)
	case !succeeds && branch.mayFail:
		goOn(branch.otherwise)
	}
}

func (v *mover) search(start config) *plainSearch {
	p := v.newSearch(start, false)
	p.keepsAll, p.meetOne, p.tasksPerState = true, v.meetOne, 1
	return p
}

// succeeds reports whether a condition has a result. It goes by the moves, which nested conditions share.
func (v *mover) succeeds(c config) bool {
	succeeds, ok := v.succeeded[c]
	if !ok {
		succeeds = v.reachesResult(c)
		v.succeeded[c] = succeeds
	}
	return succeeds
}

// reachesResult searches breadth first.
func (v *mover) reachesResult(c config) bool {
	var met task
	for todo := []config{c}; len(todo) > 0; todo = todo[1:] {
		if !met.meets(todo[0]) {
			continue
		}
		found := v.movesOf(todo[0])
		if found.isDone {
			return true
		}
		for _, m := range found.all {
			todo = append(todo, m.to)
		}
	}
	return false
}

// moveAtOnce makes one move of each whole run of a configuration's top frame.
func (v *mover) moveAtOnce(c config, found *moves) {
	f := c.rest
	run := &hiddenRun{start: config{c.term, v.push(f.node, f.env, nil)}}
	p := v.search(run.start)
	p.keepsLast = f.node.Form == ir.StrategyRule
	for r, ok := p.next(); ok; r, ok = p.next() {
		m := move{to: config{r.term, f.next}}
		if p.keepsLast {
			m.rule, m.substitution = r.last.rule, r.last.substitution
		} else {
			m.rule, m.hidden, m.result = v.opaque[f.node.Name], run, r.term
		}
		found.all = append(found.all, m)
	}
}

func (v *mover) beginParts(c config, goOn func(*frame)) {
	f := c.rest
	// A matchrew of the whole term needs no frame, and so a recursion through it closes its cycles.
	if n := f.node; n.Reach == ir.AtTop && n.Pattern.Op == nil {
		v.eachMatcher(v.match(c), func(x *matcher) {
			part := v.subterms(f, x)[0].rest
			goOn(v.push(part.node, part.env, f.next))
		})
		return
	}
	alone := config{c.term, v.push(f.node, f.env, nil)}
	splits, ok := v.begun[alone]
	if !ok {
		v.eachMatcher(v.match(c), func(x *matcher) { splits = append(splits, v.split(x, v.subterms(f, x))) })
		v.begun[alone] = splits
	}
	for _, s := range splits {
		goOn(v.frame(frame{node: f.node, split: s, next: f.next}))
	}
}

func (v *mover) split(x *matcher, parts []config) (list *split) {
	for _, part := range slices.Backward(parts) {
		key := split{x, part, list}
		list = v.splits[key]
		if list == nil {
			list = new(key)
			v.splits[key] = list
		}
	}
	return list
}

// moveParts adds the moves within a matchrew, and reports whether all its parts can end. Unless they are interleaved,
// a part moves only when those before it have ended.
func (v *mover) moveParts(f *frame, isUnderWay bool, found *moves) bool {
	var parts []config
	var terms []*term.Term
	for s := f.split; s != nil; s = s.next {
		parts, terms = append(parts, s.part), append(terms, s.part.term)
	}
	isDone := true
	for i, part := range parts {
		own := v.movesOf(part)
		var inner, outer *hiddenRun // the moves of one run are adjacent
		for _, m := range own.all {
			if m.hidden != nil && m.hidden != inner {
				inner, outer = m.hidden, m.hidden.around(v.plug(f, terms, i))
			}
			if m.hidden != nil {
				m.hidden = outer
			}
			if isUnderWay && m.within == nil {
				m.within = part.term
			}
			parts[i], terms[i] = m.to, m.to.term
			m.to = config{v.rebuilt(f.node, f.split.matcher, terms), v.frame(frame{node: f.node, split: v.split(f.split.matcher, parts), next: f.next})}
			found.all = append(found.all, m)
		}
		parts[i], terms[i], isDone = part, part.term, isDone && own.isDone
		if !v.interleaves && !isDone {
			return false
		} else if !v.interleaves {
			parts[i].rest = nil
		}
	}
	return isDone
}

// plug returns what rebuilds the term of a matchrew around its ith part.
func (v *mover) plug(f *frame, parts []*term.Term, i int) func(*term.Term) *term.Term {
	parts = slices.Clone(parts)
	return func(t *term.Term) *term.Term {
		parts[i] = t
		return v.rebuilt(f.node, f.split.matcher, parts)
	}
}
