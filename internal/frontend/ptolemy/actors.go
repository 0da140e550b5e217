package ptolemy

// The actors that answer their inputs at once.

import (
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lists"
)

// onTrigger adds the step of a source, which fires on its triggers up to its limit. Tokens on other channels wait for those.
func (a *actor) onTrigger(others []*slot, tasks ...*code) {
	triggers, counting := a.inputs("trigger"), skip
	if limit := a.model.number(a.object, "firingCountLimit", 0); limit > 0 {
		count := a.memory("firings")
		a.onStart(set(count, integer(0)))
		counting = seq(add(count, integer(1)), when(equal(head(count), double(limit)), raise(a.done)))
	}
	all := slices.Concat(triggers, others)
	if !a.isDriven(triggers) {
		triggers = others
	}
	a.step(while(and(not(has(a.done)), anyToken(triggers)), seq(tasks...), seq(lists.Map(all, pop)...), counting))
}

func (a *actor) isDriven(channels []*slot) bool {
	return slices.ContainsFunc(channels, func(c *slot) bool { return a.model.isDriven[c] })
}

func buildConst(a *actor) { a.onTrigger(nil, a.emit(a.value("value"))) }

func buildRamp(a *actor) {
	level := a.memory("level")
	update, steps := a.update("step")
	a.onStart(set(level, a.constant("init")))
	a.onTrigger(steps, a.emit(head(level)), update, add(level, a.value("step")))
}

// buildPulse sends the nth value in the firing that the nth index names, and zero in the others.
func buildPulse(a *actor) {
	count, place := a.memory("count"), a.memory("place")
	indexes, values := a.constant("indexes"), a.value("values")
	length, rewind := call("length", indexes), seq(set(count, integer(0)), set(place, integer(0)))
	isDue := equal(head(count), call("index", indexes, head(place)))
	pulse, zero := a.emit(call("index", values, head(place))), a.emit(call("zero", call("index", values, integer(0))))
	a.onStart(rewind)
	a.onTrigger(nil,
		choose(less(head(place), length),
			choose(isDue, seq(pulse, add(place, integer(1))), zero),
			choose(a.value("repeat"), seq(rewind, when(isDue, pulse), add(place, integer(1))), zero)),
		when(not(less(call("index", indexes, call("-", length, integer(1))), head(count))), add(count, integer(1))))
}

// timeLeft returns the span until a source's own stop time.
func (a *actor) timeLeft() *code {
	stop := a.model.number(a.object, "stopTime", math.Inf(1))
	if stop < endless && a.model.flag(a.object, "stopTimeIsLocal") {
		a.model.fail(diag.NotSupported(a.setting("stopTimeIsLocal").pos, "a stop time that is local"))
	}
	return a.countdown(stop)
}

func buildCurrentTime(a *actor) {
	time := a.clock(a.model.flag(a.object, "useLocalTime"))
	answers := lists.Map(a.inputs("trigger"), func(c *slot) *code { return when(has(c), a.emit(time)) })
	a.onTrigger(nil, when(less(now, a.timeLeft()), answers...))
}

func buildScale(a *actor) {
	a.onTokens(a.inputs("input"), a.emit(call("*", head(a.input("input")), a.value("factor"))))
}

func buildAddSubtract(a *actor) {
	sum := a.memory("sum")
	include := func(op string) func(*slot) *code {
		return func(c *slot) *code {
			return when(has(c), set(sum, call(op, cond(has(sum), head(sum), call("zero", head(c))), head(c))))
		}
	}
	plus, minus := a.inputs("plus"), a.inputs("minus")
	a.onTokens(slices.Concat(plus, minus), seq(lists.Map(plus, include("+"))...), seq(lists.Map(minus, include("-"))...), a.emit(head(sum)), unset(sum))
}

// buildExpression fires once every input has a token. Until then they wait.
func buildExpression(a *actor) {
	var channels []*slot
	names, counting := map[string]*code{}, skip
	for _, p := range a.all(port) {
		if in := a.inputs(p.name); len(in) > 0 {
			names[p.name], channels = head(in[0]), append(channels, in[0])
		}
		if len(a.inputs(p.name)) > 1 {
			a.model.fail(diag.NotSupported(p.pos, "a multiport of an Expression"))
		}
	}
	value := parseExpression(&a.model.faults, a.setting("expression"), func(name string) *code {
		switch {
		case names[name] != nil:
		case name == "time":
			names[name] = a.clock(true)
		case name == "iteration":
			count := a.memory("iteration")
			a.onStart(set(count, integer(1)))
			names[name], counting = head(count), add(count, integer(1))
		default:
			return a.model.scope(a.object, a.find(property, "expression"))(name)
		}
		return names[name]
	})
	a.step(while(fold(and, no, lists.Map(channels, has)), a.emit(value), counting, seq(lists.Map(channels, pop)...)))
}

// across returns a task for each input channel that has an output channel at its place.
func across(inputs, outputs []*slot, f func(in, out *slot) *code) *code {
	var tasks []*code
	for i := range min(len(inputs), len(outputs)) {
		tasks = append(tasks, f(inputs[i], outputs[i]))
	}
	return seq(tasks...)
}

func forward(in, out *slot) *code { return when(has(in), send(out, head(in))) }

func buildSwitch(a *actor) {
	inputs, control, position := a.inputs("input"), a.input("control"), a.memory("position")
	a.onStart(set(position, no))
	ifTrue, ifFalse := a.outputs("trueOutput"), a.outputs("falseOutput")
	s := a.onTokens(append(slices.Clone(inputs), control), when(has(control), set(position, head(control))),
		choose(head(position), across(inputs, ifTrue, forward), across(inputs, ifFalse, forward)))
	s.may = func(c *slot, known knowledge) *code { // once the control is known, so is that the other output is absent
		isSet := and(known(control), less(on("size", control), integer(2)))
		return or(not(isSet), cond(gives(cond(has(control), head(control), head(position)), yes), boolean(reaches(ifTrue, c)), boolean(reaches(ifFalse, c))))
	}
}

func reaches(outputs []*slot, c *slot) bool {
	return slices.ContainsFunc(outputs, func(out *slot) bool { return slices.Contains(out.readers, c) })
}

func buildInhibit(a *actor) {
	inputs, inhibit := a.inputs("input"), a.input("inhibit")
	a.onTokens(append(slices.Clone(inputs), inhibit), choose(has(inhibit), seq(lists.Map(inputs, unset)...), across(inputs, a.outputs("output"), forward)))
}

func buildSetVariable(a *actor) {
	m, in, name := a.model, a.input("input"), a.setting("variableName")
	p := visible(a.parent, name.value, nil)
	if name.value == "" {
		m.fail(diag.Errorf(a.pos, "%s names no variable", a.path()))
	}
	if p == nil {
		p = a.parent.add(property, name.value, name.pos)
	}
	variable := m.assignable(p)
	a.observe()
	if !m.flag(a.object, "delayed") {
		a.onTokens([]*slot{in}, assign(variable, head(in)), a.emit(head(in)))
		return
	}
	pending, old := a.memory("pending"), on("parameter", variable)
	a.onTokens([]*slot{in}, set(pending, head(in)), when(equal(old, old), a.emit(old))) // an absent value equals none
	a.onClosing(when(has(pending), assign(variable, head(pending)), unset(pending)))
}

// buildStop ends the work of the nearest director, after this round.
func buildStop(a *actor) {
	inputs, asked, directed := a.inputs("input"), a.scratch("is asked"), a.outer
	for !directed.isOpaque && directed.outer != nil {
		directed = directed.outer
	}
	a.onTokens(inputs, seq(lists.Map(inputs, func(c *slot) *code { return when(head(c), raise(asked)) })...))
	a.onClosing(when(has(asked), directed.finish()))
}

// buildMerge passes simultaneous tokens on in the order of their channels, or only those of the first that has any.
func buildMerge(a *actor) {
	inputs, discard := a.inputs("input"), skip
	if a.model.flag(a.object, "discardEvents") {
		discard = seq(lists.Map(inputs, unset)...)
	}
	a.step(lists.Map(inputs, func(c *slot) *code { return when(has(c), while(has(c), a.emit(head(c)), pop(c)), discard) })...)
}

// remember returns a slot for the last token of a channel, which starts with the actor's initial value if it has one.
func (a *actor) remember() *slot {
	last, initial := a.memory("last token"), a.value("initialValue")
	a.onStart(unset(last), when(equal(initial, initial), set(last, initial)))
	return last
}

// samples returns a task that keeps the last token of each input, and one that sends those on each trigger.
func (a *actor) samples() (keep, report *code) {
	inputs, trigger := a.inputs("input"), a.input("trigger")
	var kept []*slot
	keep = seq(lists.Map(inputs, func(c *slot) *code {
		kept = append(kept, a.remember())
		return while(has(c), set(kept[len(kept)-1], head(c)), pop(c))
	})...)
	return keep, while(has(trigger), across(kept, a.outputs("output"), forward), pop(trigger))
}

func buildSampler(a *actor) { a.step(a.samples()) }

func buildRegister(a *actor) {
	keep, report := a.samples()
	a.step(keep).follows(a.step(report))
}

func buildPrevious(a *actor) {
	last := a.remember()
	a.onTokens(a.inputs("input"), when(has(last), a.emit(head(last))), set(last, head(a.input("input"))))
}
