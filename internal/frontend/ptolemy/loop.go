package ptolemy

// A loop without a delay has no fixed order, but may have one in each round: a state may ignore an input, or send no output,
// and the refinements of other states do nothing. So the loop's ports start unknown. A port becomes known once each of its
// writers has fired or can no longer write to it, and a step fires once all that it needs is known. This is the constructive
// fixed point of Bae, "Rewriting-based model checking methods", 2014, section 8.3.
//
// It may leave ports unknown. If no step that waits has anything to send, no token can come, and they are absent.
// Otherwise the round has a causality cycle, and fails.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lists"
)

// A knowledge returns the test that no more tokens come to a slot in this round.
type knowledge func(*slot) *code

// awaits returns the test that an expression reads only what is known.
func (known knowledge) awaits(e *code) *code {
	if e.slot != nil && e.slot.isOrdered {
		return known(e.slot)
	}
	parts := lists.Map(e.args, known.awaits)
	if e.op != "cond" || parts[1] == yes && parts[2] == yes {
		return all(parts...)
	}
	return all(parts[0], cond(gives(e.args[0], yes), parts[1], cond(gives(e.args[0], no), parts[2], yes)))
}

// A loop is some steps that depend on each other, with the flags that say how far a round has come.
type loop struct {
	steps    []*step
	writers  map[*slot][]*step
	hasFired map[*step]*slot
	isKnown  map[*slot]*slot // of each slot that the loop both writes and reads
	flags    []*slot
	progress *slot
}

// fixedPoint returns the task that fires the steps of a loop.
func (m *model) fixedPoint(steps []*step) *code {
	var names []string
	for _, s := range steps {
		if name := s.actor.path(); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	through := strings.Join(names, ", ")
	if !slices.ContainsFunc(steps, (*step).mayBreakLoop) {
		m.fail(diag.Errorf(steps[0].actor.pos, "a causality cycle: there is a loop without a delay, through %s", through).
			WithHint("put a TimedDelay in it; a delay of 0 will do"))
		return skip
	}
	l := newLoop(steps)
	var pass, stall, release []*code
	for _, s := range l.steps {
		for _, c := range s.reads {
			if flag := l.isKnown[c]; flag != nil && !slices.ContainsFunc(release, func(r *code) bool { return r.slot == flag }) {
				pass, release = append(pass, l.once(flag, l.isSettled(c))), append(release, raise(flag))
			}
		}
		pass = append(pass, l.once(l.hasFired[s], l.isReady(s), s.task))
		stall = append(stall, when(l.isHeldUp(s), s.actor.failure("a causality cycle: an output waits for itself, in the loop through "+through)))
	}
	isDone := all(lists.Map(l.steps, func(s *step) *code { return has(l.hasFired[s]) })...)
	return seq(
		while(not(isDone), unset(l.progress), seq(pass...), when(not(has(l.progress)), seq(stall...), seq(release...))),
		seq(lists.Map(l.flags, unset)...))
}

// mayBreakLoop reports whether what a step reads or writes depends on the state.
func (s *step) mayBreakLoop() bool {
	for a := s.actor; a != nil; a = a.outer {
		if a.machine != nil {
			return true
		}
	}
	return s.may != nil
}

func newLoop(steps []*step) *loop {
	l := &loop{hasFired: map[*step]*slot{}, isKnown: map[*slot]*slot{}}
	flag := func(a *actor, purpose string) *slot {
		l.flags = append(l.flags, a.memory(purpose))
		return l.flags[len(l.flags)-1]
	}
	l.progress = flag(steps[0].actor, "loop goes on")
	for _, s := range steps {
		parts := s.parts
		if parts == nil {
			parts = []*step{s}
		}
		for _, part := range parts {
			l.steps, l.hasFired[part] = append(l.steps, part), flag(s.actor, "has fired")
		}
		l.hasFired[s], parts[0].after = l.hasFired[parts[0]], s.after
	}
	l.writers = writersOf(l.steps)
	for _, s := range l.steps {
		for _, c := range s.reads {
			if l.writers[c] != nil && l.isKnown[c] == nil {
				l.isKnown[c] = flag(s.actor, "knows "+c.name)
			}
		}
	}
	return l
}

// isRaised tests a flag. What lies outside the loop has none, and has been dealt with.
func isRaised(flag *slot) *code {
	if flag == nil {
		return yes
	}
	return has(flag)
}

func (l *loop) known(c *slot) *code { return isRaised(l.isKnown[c]) }

// once returns the task that raises a flag, and does some tasks, in the first pass in which a test holds.
func (l *loop) once(flag *slot, test *code, tasks ...*code) *code {
	return when(all(not(has(flag)), test), seq(tasks...), raise(flag), raise(l.progress))
}

func (l *loop) mayWrite(s *step, c *slot) *code {
	may := yes
	if s.may != nil {
		may = s.may(c, l.known)
	}
	return all(not(has(l.hasFired[s])), s.actor.isActive, may)
}

func (l *loop) isSettled(c *slot) *code {
	return all(lists.Map(slices.Compact(slices.Clone(l.writers[c])), func(s *step) *code { return not(l.mayWrite(s, c)) })...)
}

func (l *loop) isReady(s *step) *code {
	tests := lists.Map(s.after, func(earlier *step) *code { return isRaised(l.hasFired[earlier]) })
	if s.needs == nil {
		return all(append(tests, lists.Map(s.reads, l.known)...)...)
	}
	s.actor.isActive.walk(func(c *code) {
		if c.slot != nil && c.slot.isOrdered {
			tests = append(tests, l.known(c.slot))
		}
	})
	return all(append(tests, s.needs(l.known))...)
}

// isHeldUp returns the test that a step has a reason to fire, and may then write to the loop.
func (l *loop) isHeldUp(s *step) *code {
	within := slices.DeleteFunc(slices.Clone(s.writes), func(c *slot) bool { return l.isKnown[c] == nil })
	if len(within) == 0 {
		return no
	}
	writes := lists.Map(slices.Compact(within), func(c *slot) *code { return l.mayWrite(s, c) })
	return and(or(cmp.Or(s.isDue, no), anyToken(s.reads)), fold(or, no, writes))
}
