package ptolemy

// The actors that make events of their own. All spans count down, so a periodic model has finitely many states.

import (
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lists"
)

// A cycle is the place of a clock in its period.
type cycle struct {
	*actor
	next, phase *slot // the span until the next output, and its place among the offsets
	period      *code
}

func newCycle(a *actor) cycle {
	return cycle{a, a.memory("next output"), a.memory("phase"), call("span", a.value("period"))}
}

func (c cycle) offset() *code {
	return call("span", call("index", c.constant("offsets"), head(c.phase)))
}

func (c cycle) rewind() *code {
	return seq(set(c.phase, integer(0)), set(c.next, c.offset()),
		when(less(head(c.next), now), c.failure("an offset is negative")),
		when(not(equal(call("length", c.constant("offsets")), call("length", c.value("values")))), c.failure("offsets and values differ in length")))
}

func (c cycle) output() *code { return c.emit(call("index", c.value("values"), head(c.phase))) }

// turn moves on to the next output. It does onWrap at the end of a period.
func (c cycle) turn(onWrap *code) *code {
	return seq(take(c.next, c.offset()), add(c.phase, integer(1)),
		when(equal(head(c.phase), call("length", c.constant("offsets"))),
			when(not(less(now, c.period)), c.failure("the period is not positive")),
			set(c.phase, integer(0)), add(c.next, c.period), onWrap),
		add(c.next, c.offset()))
}

// turnAhead is turn from an output of this instant.
func (c cycle) turnAhead(onWrap *code) *code {
	return seq(c.turn(onWrap), when(less(head(c.next), now), c.failure("the offsets decrease, or exceed the period")))
}

// onWaking adds a step that fires once if it is due, and while any of some channels has a token.
func (c cycle) onWaking(isDue *code, channels []*slot, tasks ...*code) {
	firing := seq(seq(tasks...), seq(lists.Map(channels, pop)...))
	c.step(choose(anyToken(channels), while(anyToken(channels), firing), when(isDue, firing))).isDue = isDue
}

// buildClock gives a clock that, if it has a trigger, sleeps after each output until the trigger comes.
// One that has missed an output in a state that was not current sleeps too, until any input or until its period is set.
func buildClock(a *actor) {
	c, triggers := newCycle(a), a.inputs("trigger")
	asleep, untriggered, period := a.memory("is asleep"), a.memory("awaits a trigger"), a.memory("period so far")
	update, periods := a.update("period")
	counting, pause := skip, skip
	if limit := a.model.number(a.object, "numberOfCycles", -1); limit > 0 {
		a.warn("numberOfCycles", "as in Ptolemy II 8.0.1, "+a.path()+" runs one cycle more than numberOfCycles says")
		cycles := a.memory("cycles")
		a.onStart(set(cycles, integer(0)))
		counting = seq(add(cycles, integer(1)), when(less(double(limit), head(cycles)), set(c.next, never)))
	}
	if a.isDriven(triggers) {
		pause = raise(untriggered)
	}
	// Between two periods, a new length moves the start of the next, unless that would lie in the past.
	moved := call("+", call("-", head(c.next), head(period)), c.period)
	retime := when(has(period), when(not(equal(head(period), c.period)),
		when(and(equal(head(c.phase), integer(0)), not(less(moved, c.offset()))), set(c.next, moved)), set(period, c.period)))
	left, isDue := a.timeLeft(), equal(head(c.next), now)
	span := cond(or(or(has(asleep), has(untriggered)), less(left, head(c.next))), never, head(c.next))

	a.onStart(c.rewind(), unset(asleep), unset(untriggered), unset(period))
	c.onWaking(equal(span, now), slices.Concat(triggers, periods), update, retime, unset(asleep), when(anyToken(triggers), unset(untriggered)),
		when(and(isDue, not(less(left, now))), when(not(has(untriggered)), c.output()), pause, set(period, c.period), c.turnAhead(counting)))
	isSet := has(a.value("period").slot.touched())
	a.model.settling = append(a.model.settling, a.blamed(when(isSet, unset(asleep)), retime))
	a.onPassing(take(c.next, a.model.elapsed()), while(less(head(c.next), now), raise(asleep), c.turn(skip)))
	a.wakeAfter(span)
}

// buildDiscreteClock gives a clock whose outputs come after microstep 0. Without its trigger it passes an output over.
func buildDiscreteClock(a *actor) {
	c, triggers, untriggered := newCycle(a), a.inputs("trigger"), a.memory("awaits a trigger")
	start, stop := a.input("start"), a.input("stop")
	update, periods := a.update("period")
	if limit := a.setting("numberOfCycles").value; limit != "" && limit != "UNBOUNDED" && limit != "-1" {
		a.warn("numberOfCycles", "numberOfCycles is ignored: as in Ptolemy II 8.0.1, a DiscreteClock has only a stopTime")
	}
	pause, halt := skip, set(c.next, never)
	if a.isDriven(triggers) {
		pause = raise(untriggered)
	}
	span := cond(less(head(c.next), a.timeLeft()), head(c.next), never)
	begin := seq(c.rewind(), unset(untriggered))

	a.onStart(begin)
	if start.isChannel {
		a.onStart(halt)
	}
	c.onWaking(equal(span, now), slices.Concat(triggers, periods, []*slot{start, stop}),
		when(has(start), begin), when(has(stop), halt), update, when(anyToken(triggers), unset(untriggered)),
		when(and(equal(span, now), has(a.model.later)), when(not(has(untriggered)), c.output()), pause, c.turnAhead(skip)))
	a.onPassing(take(c.next, a.model.elapsed()), when(less(head(c.next), now), halt))
	a.wakeAfter(span)
}

// An agenda holds the outputs that an actor has yet to send, one in each round. Its step does not depend on the actor's inputs.
type agenda struct {
	*actor
	events, stalled *slot
	sending         *step
}

// newAgenda returns an empty agenda. As in Ptolemy, it stalls for good if an event falls due in a state that is not current.
func newAgenda(a *actor) agenda {
	g := agenda{actor: a, events: a.memory("agenda"), stalled: a.memory("is stalled")}
	span := on("wait", g.events)
	g.sending = a.step(when(equal(span, now), a.emit(head(g.events)), pop(g.events)))
	a.onPassing(on("shift", g.events, a.model.elapsed()), when(less(span, now), raise(g.stalled), unset(g.events)))
	a.wakeAfter(span)
	return g
}

func (g agenda) post(delay, value *code) *code {
	return seq(when(less(delay, integer(0)), g.failure("a delay is negative")),
		when(not(has(g.stalled)), on("post", g.events, call("span", delay), value)))
}

// onInput adds the step that takes the actor's inputs, after its output.
func (g agenda) onInput(channels []*slot, tasks ...*code) *step {
	g.onStart(unset(g.events), unset(g.stalled))
	s := g.onTokens(channels, tasks...)
	s.follows(g.sending)
	return s
}

func buildSingleEvent(a *actor) {
	time := a.constant("time")
	if at, _ := evaluate(time, map[*slot]constant{}); math.IsInf(min(at, a.model.stopTime), 1) {
		a.model.fail(diag.NotSupported(a.setting("time").pos, "an event at the time Infinity"))
	}
	a.hasSingleEvent = true
	posting := newAgenda(a).post(time, a.constant("value"))
	a.model.once = append(a.model.once, a.blamed(when(not(less(time, integer(0))), posting)))
}

func buildDelay(a *actor) {
	g, in := newAgenda(a), a.input("input")
	update, delays := a.update("delay")
	g.onInput(append(delays, in), update, when(has(in), g.post(a.value("delay"), head(in))))
}

func buildTimer(a *actor) {
	g, in := newAgenda(a), a.input("input")
	g.onInput([]*slot{in}, g.post(head(in), a.value("value")))
}

// serve gives an actor a queue of jobs, which it takes up one at a time. Begin posts the end of a job.
func (g agenda) serve(update *code, channels []*slot, begin func(job *code) *code) {
	in, jobs := g.input("input"), g.memory("jobs")
	g.onStart(unset(jobs))
	arrival := g.onInput(append(channels, in), update, when(has(in), on("push", jobs, head(in))))
	g.step(when(and(has(jobs), not(has(g.events))), begin(head(jobs)), pop(jobs))).follows(arrival)
}

func buildQueuedTimer(a *actor) {
	g := newAgenda(a)
	g.serve(skip, nil, func(job *code) *code { return g.post(job, a.value("value")) })
}

func buildServer(a *actor) {
	g := newAgenda(a)
	a.refuseFlags(a.object, "capacity")
	name := "serviceTime"
	if a.find(property, "newServiceTime") != nil { // as older files have it
		name = "newServiceTime"
	}
	update, times := a.update(name)
	g.serve(update, times, func(job *code) *code { return g.post(a.value(name), job) })
}
