package ptolemy

// A round is the least fixed point of its ports: each starts unknown, and becomes known once all that can write to it have fired.
// Actors are cut into steps, such that a delay's output does not wait for its input. If the steps have an order in which every
// writer precedes its readers, one pass in that order reaches the fixed point. If they have none, a port would stay unknown.

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lists"
)

// A step is the part of an actor's firing that has one place in the order of a round.
type step struct {
	actor         *actor
	task          *code
	reads, writes []*slot
	after         []*step
}

// step adds a step. While the actor is not active, the tokens that the step would read are lost.
func (a *actor) step(tasks ...*code) *step {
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
	a.model.steps = append(a.model.steps, s)
	return s
}

// follows orders a step after another of the same actor.
func (s *step) follows(earlier *step) { s.after = append(s.after, earlier) }

// schedule returns the tasks of the steps, each after those that it depends on.
func (m *model) schedule() (tasks []*code) {
	writers := map[*slot][]*step{}
	for _, s := range m.steps {
		for _, c := range s.writes {
			writers[c] = append(writers[c], s)
		}
	}
	var path []*step
	isPlaced := map[*step]bool{} // false while it is on the path
	var place func(*step)
	place = func(s *step) {
		if placed, isSeen := isPlaced[s]; isSeen {
			if !placed && m.err == nil {
				m.refuseLoop(path[slices.Index(path, s):])
			}
			return
		}
		path, isPlaced[s] = append(path, s), false
		for _, earlier := range s.after {
			place(earlier)
		}
		for _, c := range s.reads {
			for _, writer := range writers[c] {
				place(writer)
			}
		}
		path, isPlaced[s], tasks = path[:len(path)-1], true, append(tasks, s.task)
	}
	for _, s := range m.steps {
		place(s)
	}
	return tasks
}

func (m *model) refuseLoop(loop []*step) {
	var names []string
	for _, s := range slices.Backward(loop) {
		names = append(names, s.actor.path())
	}
	m.fail(diag.NotSupported(loop[0].actor.pos, "a loop without a delay, through "+strings.Join(slices.Compact(names), ", ")).
		WithHint("put a TimedDelay in it; a delay of 0 will do"))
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
