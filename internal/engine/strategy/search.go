package strategy

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A search is a set of processes, each of which takes one small step when its turn comes. The fair search gives them turns
// in a round, and the depth-first one always runs the newest. What counts as one step decides the order of the results,
// so it was fitted to Maude's answers on random strategies (conformance/random_strategy_test.go).
//
// A condition, a call, a part of a matchrew and a rewrite in a rule's condition are searches within the search. Each is a task
// (task.go), which is told of its processes' results and of their end. All processes share one agenda, so the rest goes on meanwhile.

// A process has a configuration to unfold, or a matching to take the next matcher of.
type process struct {
	matching // without a stream, just its configuration
	task     *task
	history
	combinations *combinations // in place of the matching
}

// A history is what is kept of the way to a configuration.
type history struct {
	depth int      // how many rules have applied
	last  *matcher // the latest, if the search keeps it

	// returns counts the tail calls that Maude would still have to return from, a turn for each.
	returns int
}

// A plainSearch finds the results of a configuration by small steps.
type plainSearch struct {
	*store
	isDepthFirst bool
	keepsAll     bool // the order does not matter, and one(S) is read as S
	keepsLast    bool // results that differ in their latest rule's matcher are all given

	meetOne func(config) // if it is set, it is told of each one(S) that is read as S

	agenda  []process // a queue from head on, or a stack
	head    int
	results []result // found, and not yet taken
	steps   int

	tasks, tasksPerState int // how many are under way, and how many of those count as a state towards its limit
}

type result struct {
	term *term.Term
	history
}

func (s *store) newSearch(start config, isDepthFirst bool) *plainSearch {
	p := &plainSearch{store: s, isDepthFirst: isDepthFirst, tasksPerState: framesPerState}
	p.spawn(&task{owner: p}, start, history{})
	return p
}

func (p *plainSearch) succeed(_ *plainSearch, _ *task, r result) { p.results = append(p.results, r) }
func (p *plainSearch) exhaust(*plainSearch, *task)               {}

func (p *plainSearch) spawn(t *task, c config, h history) {
	p.add(process{matching: matching{config: c}, task: t, history: h})
}

func (p *plainSearch) add(x process) {
	x.task.live++
	p.agenda = append(p.agenda, x)
}

func (p *plainSearch) isOver() bool { return len(p.results) == 0 && p.head == len(p.agenda) }

// next returns the next result, or false.
func (p *plainSearch) next() (result, bool) {
	for len(p.results) == 0 && !p.isOver() {
		p.turn()
	}
	if len(p.results) == 0 {
		return result{}, false
	}
	r := p.results[0]
	p.results = p.results[1:]
	return r, true
}

// turn runs one process for one step.
func (p *plainSearch) turn() {
	x := p.take()
	if x.task.isOver {
		return
	}
	p.m.Tick()
	p.steps++
	before := len(p.agenda)
	switch {
	case x.combinations != nil:
		p.combine(x.task, x.combinations)
	case x.Stream != nil:
		p.takeMatcher(x)
	case x.rest == nil && x.returns > 0:
		x.returns--
		p.add(x)
	case x.task.meets(x.config) || x.last != nil && x.rest == nil:
		p.step(x)
	}
	p.release(x.task)
	if p.isDepthFirst {
		slices.Reverse(p.agenda[before:])
	}
}

func (p *plainSearch) take() (x process) {
	if p.isDepthFirst {
		last := len(p.agenda) - 1
		x, p.agenda[last], p.agenda = p.agenda[last], process{}, p.agenda[:last]
		return x
	}
	x, p.agenda[p.head] = p.agenda[p.head], process{}
	p.head++
	if 2*p.head > len(p.agenda) && p.head > 64 {
		n := copy(p.agenda, p.agenda[p.head:])
		clear(p.agenda[n:])
		p.agenda, p.head = p.agenda[:n], 0
	}
	return x
}

func (p *plainSearch) step(x process) {
	f := x.rest
	goOn := func(rest *frame) { p.spawn(x.task, config{x.term, rest}, x.history) }
	if f == nil {
		x.task.owner.succeed(p, x.task, result{x.term, x.history})
		return
	}
	if p.unfold(f, goOn) {
		return
	}
	switch n := f.node; {
	case n.Form == ir.StrategyMatch:
		if p.matches(x.config) {
			goOn(f.next)
		}
	case n.Form == ir.StrategyCall && p.soleBody(n) != nil:
		p.m.Rewrites++
		p.call(x, p.soleBody(n), nil)
	case n.Form == ir.StrategyAll, n.Form == ir.StrategyRule, n.Form == ir.StrategyMatchRew, n.Form == ir.StrategyCall:
		p.add(process{matching: p.match(x.config), task: x.task, history: x.history})
	case n.Form == ir.StrategyOne && p.keepsAll:
		if p.meetOne != nil {
			p.meetOne(x.config)
		}
		goOn(p.push(n.parts[0], f.env, f.next))
	default:
		owner := &conditional{branch: p.branch(f), subject: result{x.term, x.history}}
		p.begin(x, owner, config{x.term, p.condition(f)})
	}
}

// call runs a definition's body. A tail call needs no task, so a recursion by such calls closes its cycles.
func (p *plainSearch) call(x process, body *node, e *env) {
	if _, isInCall := x.task.owner.(caller); !p.keepsAll && (x.rest.next != nil || !isInCall) {
		p.begin(x, caller{x.rest.next}, config{x.term, p.push(body, e, nil)})
		return
	}
	if !p.keepsAll && p.soleBody(x.rest.node) == nil {
		x.returns++
	}
	p.spawn(x.task, config{x.term, p.push(body, e, x.rest.next)}, x.history)
}

// takeMatcher takes one matcher a stage further, and leaves the process to find the next.
func (p *plainSearch) takeMatcher(x process) {
	found, ok := x.next()
	for ok && found == nil && x.rest.node.Form == ir.StrategyAll { // which spends no turn on a condition that fails
		found, ok = x.next()
	}
	switch {
	case !ok:
		return
	case found == nil:
	case found.isWhole():
		p.use(x, found)
	case found.stages[found.stage].part < 0:
		p.add(process{matching: p.matchStage(x.config, found, p.input(found)), task: x.task, history: x.history})
	default:
		start := config{p.intern(p.input(found)), p.push(x.rest.node.parts[found.stages[found.stage].part], x.rest.env, nil)}
		p.begin(x, &premise{x.config, found}, start)
	}
	p.add(x)
}

// use does what the frame of a process does with a whole matcher.
func (p *plainSearch) use(x process, found *matcher) {
	switch f := x.rest; f.node.Form {
	case ir.StrategyCall:
		p.call(x, found.body, p.called(found))
	case ir.StrategyMatchRew:
		p.beginSubterms(x, found)
	default:
		if most := p.runner.Limits.MaxDepth; most != nil && x.depth >= *most {
			p.m.Fail(limit.Depth)
		}
		h := history{depth: x.depth + 1, returns: x.returns}
		if p.keepsLast && x.task.parent == nil {
			h.last = found
		}
		p.spawn(x.task, config{p.rewritten(found), f.next}, h)
	}
}
