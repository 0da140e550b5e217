package strategy

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A task is a search within a search, with its own set of the configurations that it has met.
type task struct {
	owner   owner
	live    int // its processes and subtasks
	isOver  bool
	returns int // of the process that began it

	few  []config
	many map[config]struct{} // once they are more than a few

	parent, firstChild, previous, next *task
}

// An owner is what a task is for.
type owner interface {
	succeed(p *plainSearch, t *task, r result)
	exhaust(p *plainSearch, t *task)
}

// meets notes a configuration, and reports whether it is new.
func (t *task) meets(c config) bool {
	const few = 16
	if t.many != nil {
		n := len(t.many)
		t.many[c] = struct{}{}
		return len(t.many) > n
	}
	if slices.Contains(t.few, c) {
		return false
	}
	if t.few == nil {
		t.few = make([]config, 0, few/4)
	}
	t.few = append(t.few, c)
	if len(t.few) == few {
		t.many = make(map[config]struct{}, 2*few)
		for _, c := range t.few {
			t.many[c] = struct{}{}
		}
		t.few = nil
	}
	return true
}

// begin starts a subtask of a process.
func (p *plainSearch) begin(x process, o owner, start config) {
	t := x.task
	child := &task{owner: o, returns: x.returns, parent: t, next: t.firstChild}
	p.countTask()
	if child.next != nil {
		child.next.previous = child
	}
	t.firstChild = child
	t.live++
	p.spawn(child, start, history{depth: x.depth})
}

// countTask notes a new task. A recursion through a condition may start them without end, and meet no new term or frame.
func (p *plainSearch) countTask() {
	p.tasks++
	p.count(p.tasks / p.tasksPerState)
	if p.mostHeld > 0 && p.tasks > horizon {
		p.m.Fail(limit.Depth)
	}
}

// outside returns the history with which the parent goes on after so many rules.
func (t *task) outside(depth int) history { return history{depth: depth, returns: t.returns} }

// end marks a subtask and all within it as over. Their processes are dropped when their turns come.
func (p *plainSearch) end(t *task) {
	if t.previous != nil {
		t.previous.next = t.next
	} else {
		t.parent.firstChild = t.next
	}
	if t.next != nil {
		t.next.previous = t.previous
	}
	for todo := append(make([]*task, 0, 8), t); len(todo) > 0; todo = todo[1:] {
		p.tasks--
		todo[0].isOver, todo[0].few, todo[0].many = true, nil, nil
		for child := todo[0].firstChild; child != nil; child = child.next {
			todo = append(todo, child)
		}
	}
}

// release notes the end of one of a task's processes or subtasks.
func (p *plainSearch) release(t *task) {
	for ; !t.isOver && t.parent != nil; t = t.parent {
		t.live--
		if t.live > 0 {
			return
		}
		t.owner.exhaust(p, t)
		p.end(t)
	}
}

// abandon ends a task whose other results are not wanted.
func (p *plainSearch) abandon(t *task) {
	p.end(t)
	p.release(t.parent)
}

// A conditional owns the search of a combinator's condition.
type conditional struct {
	branch
	subject   result
	hasResult bool
}

func (c *conditional) succeed(p *plainSearch, t *task, r result) {
	c.hasResult = true
	if c.use == useSubject {
		r = c.subject
	}
	if c.use != useNone {
		p.spawn(t.parent, config{r.term, c.then}, t.outside(r.depth))
	}
	if c.use != useEach {
		p.abandon(t)
	}
}

func (c *conditional) exhaust(p *plainSearch, t *task) {
	if !c.hasResult && c.mayFail {
		p.spawn(t.parent, config{c.subject.term, c.otherwise}, c.subject.history)
	}
}

// A caller owns the search of a definition's body.
type caller struct{ rest *frame }

func (c caller) succeed(p *plainSearch, t *task, r result) {
	p.spawn(t.parent, config{r.term, c.rest}, t.outside(r.depth))
}

func (caller) exhaust(*plainSearch, *task) {}

// A premise owns the search of a rewrite in a rule's condition.
type premise struct {
	config  // in which the rule is being applied
	matcher *matcher
}

func (r *premise) succeed(p *plainSearch, t *task, reached result) {
	p.add(process{matching: p.matchStage(r.config, r.matcher, reached.term), task: t.parent, history: t.outside(reached.depth)})
}

func (r *premise) exhaust(*plainSearch, *task) {}

// A subterms holds the results so far of each part of a matchrew, for one matcher.
type subterms struct {
	frame   *frame
	matcher *matcher
	history
	results [][]result
}

// A subterm owns the search of one part.
type subterm struct {
	*subterms
	part int
}

func (p *plainSearch) beginSubterms(x process, found *matcher) {
	all := &subterms{x.rest, found, x.history, make([][]result, len(x.rest.node.parts))}
	for i, start := range p.subterms(x.rest, found) {
		p.begin(x, subterm{all, i}, start)
	}
}

func (s subterm) succeed(p *plainSearch, t *task, r result) {
	s.results[s.part] = append(s.results[s.part], r)
	if slices.ContainsFunc(s.results, func(results []result) bool { return results == nil }) {
		return
	}
	c := &combinations{s.subterms, slices.Clone(s.results), make([]int, len(s.results))}
	c.among[s.part] = []result{r}
	if len(s.results) == 1 {
		p.combine(t.parent, c)
	} else {
		p.add(process{task: t.parent, combinations: c})
	}
}

func (s subterm) exhaust(*plainSearch, *task) {}

// combinations join a new result of one part with those that the others have so far. The first part varies fastest.
type combinations struct {
	*subterms
	among  [][]result
	choice []int
}

// combine takes one combination, and leaves a process for the rest.
func (p *plainSearch) combine(t *task, c *combinations) {
	terms, depth := make([]*term.Term, len(c.choice)), c.depth
	for i, j := range c.choice {
		terms[i] = c.among[i][j].term
		depth += c.among[i][j].depth - c.depth
	}
	p.spawn(t, config{p.rebuilt(c.frame.node, c.matcher, terms), c.frame.next}, history{depth: depth, returns: c.returns})
	for i := range c.choice {
		c.choice[i] = (c.choice[i] + 1) % len(c.among[i])
		if c.choice[i] > 0 {
			p.add(process{task: t, combinations: c})
			return
		}
	}
}
