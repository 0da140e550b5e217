package ptolemy

// The steps in which a machine chooses a transition and sends its outputs. In a loop, the choice waits only for what the
// guards of the current state read, and each output is a step of its own, which waits only for what its value reads.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/lists"
)

// addChoices adds the step of the preemptive transitions, if there are any, and that of the others.
func (f *machine) addChoices(early, late []*transition) {
	var after []*step
	if len(early) > 0 {
		s := f.addChoice(early, when(has(f.fired), f.choice(early), when(has(f.chosen), raise(f.preempted))), nil)
		s.parts[0].may = func(_ *slot, known knowledge) *code { return f.mayChoose(early, known) }
		after = append(after, s)
	}
	choosing := seq(unset(f.again), when(and(has(f.fired), not(has(f.preempted))), f.choice(late)))
	f.addChoice(late, choosing, f.sensed).after = after
}

// addChoice adds a step that chooses among some transitions. An output comes after the refinements' to the same port,
// which are those that the controller senses there.
func (f *machine) addChoice(among []*transition, choosing *code, sensed map[*object][]*slot) *step {
	sends := map[*transition][]*code{}
	outputs := lists.Map(among, func(t *transition) *code {
		sends[t] = f.actions(t, "outputActions")
		return when(f.isChosen(t), sends[t]...)
	})
	whole, first := f.step(choosing, when(has(f.chosen), outputs...)), f.newStep(choosing)
	first.needs = func(known knowledge) *code {
		guards := lists.Map(among, func(t *transition) *code { return or(not(f.isIn(t.from)), known.awaits(t.guard)) })
		return cond(has(f.fired), or(has(f.preempted), all(guards...)), known(f.fired))
	}
	whole.parts = []*step{first}
	for _, p := range f.controller.all(port) {
		for _, out := range f.model.outside(p).out {
			if part := f.sending(out, among, sends, sensed[p]); part != nil {
				part.follows(first)
				whole.parts, whole.reads = append(whole.parts, part), append(whole.reads, sensed[p]...)
			}
		}
	}
	return whole
}

// sending returns the step that sends what the chosen transition has for one output, or nil if no transition has anything.
func (f *machine) sending(out *slot, among []*transition, sends map[*transition][]*code, replaced []*slot) *step {
	own := func(t *transition) []*code {
		return slices.DeleteFunc(slices.Clone(sends[t]), func(c *code) bool { return c.slot != out })
	}
	senders := slices.DeleteFunc(slices.Clone(among), func(t *transition) bool { return len(own(t)) == 0 })
	if len(senders) == 0 {
		return nil
	}
	s := f.newStep(lists.Map(senders, func(t *transition) *code { return when(f.isChosen(t), own(t)...) })...)
	s.reads, s.isDue = append(s.reads, replaced...), has(f.fired)
	s.may = func(_ *slot, known knowledge) *code { return f.mayChoose(senders, known) }
	s.needs = func(known knowledge) *code {
		return all(lists.Map(senders, func(t *transition) *code {
			values := lists.Map(own(t), func(send *code) *code { return known.awaits(send.args[0]) })
			return or(not(f.isChosen(t)), all(append(values, lists.Map(replaced, known)...)...))
		})...)
	}
	return s
}

// mayChoose returns the test that one of some transitions is chosen, or may yet be.
func (f *machine) mayChoose(among []*transition, known knowledge) *code {
	return fold(or, no, lists.Map(among, func(t *transition) *code {
		return and(f.isIn(t.from), cond(has(f.chosen), f.isChosen(t), or(not(known.awaits(t.guard)), gives(t.guard, yes))))
	}))
}

func (f *machine) isChosen(t *transition) *code { return equal(head(f.chosen), integer(t.number)) }

// choice returns the task that chooses one of some transitions.
func (f *machine) choice(among []*transition) *code {
	strict := f.scratch("allows no choice")
	offers := func(isDefault bool) *code {
		return seq(lists.Map(among, func(t *transition) *code {
			if t.isDefault != isDefault {
				return skip
			}
			offer := on("push", f.chosen, integer(t.number))
			if !f.model.flag(t.object, "nondeterministic") {
				offer = seq(offer, raise(strict))
			}
			return when(and(f.isIn(t.from), t.guard), offer)
		})...)
	}
	return seq(offers(false), when(not(has(f.chosen)), offers(true)),
		when(less(integer(1), on("size", f.chosen)),
			when(has(strict), f.failure("several transitions are enabled, and not all are nondeterministic")), on("pick", f.chosen)))
}
