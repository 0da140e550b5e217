package ptolemy

// A round is the least fixed point of its ports: each starts unknown, and becomes known once all that can write to it have fired.
// Actors are cut into steps, such that a delay's output does not wait for its input. If the steps have an order in which every
// writer precedes its readers, one pass in that order reaches the fixed point. Where they have none, loop.go finds one in each round.

import (
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/lists"
)

// A step is the part of an actor's firing that has one place in the order of a round.
type step struct {
	actor         *actor
	task          *code
	reads, writes []*slot
	after         []*step

	// These matter only in a loop, and each may be nil.
	parts []*step                      // that do the task there; the first stands for the whole in after
	needs func(known knowledge) *code  // it can fire, although not all that it reads is known
	may   func(*slot, knowledge) *code // it may yet write to a slot
	isDue *code                        // it fires even if it reads no token
}

// step adds a step. While the actor is not active, the tokens that the step would read are lost.
func (a *actor) step(tasks ...*code) *step {
	s := a.newStep(tasks...)
	a.model.steps = append(a.model.steps, s)
	return s
}

func (a *actor) newStep(tasks ...*code) *step {
	s, body := &step{actor: a}, a.blamed(tasks...)
	seq(a.isActive, body).walk(func(c *code) {
		switch {
		case c.op == "send":
			s.writes = append(s.writes, c.slot.readers...)
		case c.slot == nil || !c.slot.isOrdered:
		case c.op == "set":
			s.writes = append(s.writes, c.slot)
		case !slices.Contains(s.reads, c.slot):
			s.reads = append(s.reads, c.slot)
		}
	})
	channels := slices.DeleteFunc(slices.Clone(s.reads), func(c *slot) bool { return !c.isChannel })
	s.task = choose(a.isActive, body, seq(lists.Map(channels, unset)...))
	return s
}

// follows orders a step after another of the same actor.
func (s *step) follows(earlier *step) { s.after = append(s.after, earlier) }

// schedule returns the tasks of the steps, each after those that it depends on. Steps that depend on each other are a
// strongly connected component, which Tarjan's search finds, and become one task.
func (m *model) schedule() (tasks []*code) {
	writers := writersOf(m.steps)
	var stack []*step
	heights := map[*step]int{} // on the stack, from 1; beyond any stack once the step is placed
	var place func(*step) (lowest int)
	place = func(s *step) int {
		if heights[s] > 0 {
			return heights[s]
		}
		stack = append(stack, s)
		heights[s] = len(stack)
		lowest := math.MaxInt
		for _, earlier := range s.after {
			lowest = min(lowest, place(earlier))
		}
		for _, c := range s.reads {
			for _, writer := range writers[c] {
				lowest = min(lowest, place(writer))
			}
		}
		if lowest < heights[s] {
			return lowest
		}
		component, task := slices.Clone(stack[heights[s]-1:]), s.task
		if lowest == heights[s] {
			slices.Reverse(component) // as the tokens flow
			task = m.fixedPoint(component)
		}
		stack, tasks = stack[:heights[s]-1], append(tasks, task)
		for _, placed := range component {
			heights[placed] = math.MaxInt
		}
		return math.MaxInt
	}
	for _, s := range m.steps {
		place(s)
	}
	return tasks
}

func writersOf(steps []*step) map[*slot][]*step {
	writers := map[*slot][]*step{}
	for _, s := range steps {
		for _, c := range s.writes {
			writers[c] = append(writers[c], s)
		}
	}
	return writers
}

// tasks returns what happens at the start, when time passes, and in a round.
func (m *model) tasks() (starting, passing, firing *code) {
	top := m.actors[0]
	left := top.countdown(m.stopTime)
	var spans, waking []*code
	for _, t := range m.timers {
		var flags []*code
		for a := t.actor; a != nil; a = a.outer {
			if a.machine != nil {
				flags = append(flags, raise(a.fired))
			}
		}
		spans, waking = append(spans, t.span), append(waking, when(equal(t.span, now), flags...))
	}
	soonest := fold(func(a, b *code) *code { return call("min", a, b) }, never, spans)
	plan := top.blamed(set(m.next, soonest), when(less(left, head(m.next)), set(m.next, never)))
	return seq(seq(m.once...), seq(top.restart...), plan),
		seq(seq(m.passing...), unset(m.later)),
		seq(&code{op: "forget"}, seq(waking...), seq(m.schedule()...), seq(m.closing...), seq(m.settling...), raise(m.later), plan)
}

// countdown returns the span until a time of the whole model. Once that has passed, it is negative and changes no more.
func (a *actor) countdown(time float64) *code {
	if time >= endless {
		return never
	}
	m, left := a.model, a.memory("time left")
	m.once = append(m.once, a.blamed(set(left, call("span", double(time)))))
	m.passing = append(m.passing, when(not(less(head(left), now)), take(left, m.elapsed())))
	return head(left)
}

// clock returns the time as a double: the model's, or else the time that has passed for the actor.
func (a *actor) clock(isLocal bool) *code {
	if !isLocal {
		a = a.model.actors[0]
	}
	return call("time", head(a.age()))
}

// age returns a new slot that holds the actor's local time as a span.
func (a *actor) age() *slot {
	time := a.memory("time")
	a.model.once, a.clocks = append(a.model.once, set(time, now)), append(a.clocks, time)
	a.onPassing(add(time, a.model.elapsed()))
	return time
}
