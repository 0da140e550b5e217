package ptolemy

import (
	"strings"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/lists"
)

// An actorClass is an atomic actor of Ptolemy's library. A file holds only what differs from its class.
type actorClass struct {
	ports    string // each is a name after < for an input or > for an output, and before * for a multiport
	defaults string // "name=value", joined by semicolons
	build    func(*actor)
}

var library func() map[string]actorClass

func init() { library = sync.OnceValue(newLibrary) } // the actors refer to the library in turn

func newLibrary() map[string]actorClass {
	const (
		lib, de     = "ptolemy.actor.lib.", "ptolemy.domains.de.lib."
		source      = "<trigger* >output"
		transformer = "<input >output"
		sampler     = "<input* >output* <trigger"
		limited     = "NONE=0;firingCountLimit=0;"
		test        = "correctValues={true};tolerance=1.0E-9;requireAllCorrectValues=true"
	)
	return map[string]actorClass{
		lib + "Clock":         {source + " <period", "UNBOUNDED=-1;numberOfCycles=-1;period=2.0;offsets={0.0, 1.0};values={1, 0}", buildClock},
		lib + "DiscreteClock": {source + " <period <start <stop", "period=1.0;offsets={0.0};values={1}", buildDiscreteClock},
		de + "SingleEvent":    {">output", "time=0.0;value=true", buildSingleEvent},

		de + "TimedDelay":            {transformer, "delay=1.0", buildDelay},
		de + "VariableDelay":         {transformer + " <delay", "delay=1.0", buildDelay},
		de + "Timer":                 {transformer, "value=true", buildTimer},
		de + "NonInterruptibleTimer": {transformer, "value=true", buildQueuedTimer},
		de + "Server":                {transformer + " <serviceTime >size", "serviceTime=1.0", buildServer},

		lib + "Const":         {source, limited + "value=1", buildConst},
		lib + "Ramp":          {source + " <step", limited + "init=0;step=1", buildRamp},
		lib + "Pulse":         {source, limited + "indexes={0, 1};values={1, 0};repeat=false", buildPulse},
		lib + "CurrentTime":   {source, "", buildCurrentTime},
		lib + "Scale":         {transformer, "factor=1", buildScale},
		lib + "AddSubtract":   {"<plus* <minus* >output", "", buildAddSubtract},
		lib + "Expression":    {">output", "", buildExpression},
		lib + "BooleanSwitch": {"<input* <control >trueOutput* >falseOutput*", "", buildSwitch},
		lib + "SetVariable":   {transformer, "delayed=true", buildSetVariable},
		lib + "Stop":          {"<input*", "", buildStop},
		de + "Merge":          {"<input* >output", "", buildMerge},
		de + "Sampler":        {sampler, "initialValue=", buildSampler},
		de + "Register":       {sampler, "initialValue=", buildRegister},
		de + "Previous":       {transformer, "initialValue=", buildPrevious},
		de + "Inhibit":        {"<input* >output* <inhibit", "", buildInhibit},

		lib + "Test":                {"<input* >output", test, buildTest},
		lib + "NonStrictTest":       {"<input*", test, buildTest},
		lib + "Discard":             {"<input*", "", func(a *actor) { a.onTokens(a.inputs("input")) }},
		lib + "Recorder":            {"<input*", "", buildSink},
		lib + "MonitorValue":        {"<input*", "", buildSink},
		lib + "gui.Display":         {"<input*", "", buildSink},
		lib + "gui.TimedPlotter":    {"<input*", "", buildSink},
		lib + "gui.TimedScope":      {"<input*", "", buildSink},
		lib + "gui.SequencePlotter": {"<input*", "", buildSink},
	}
}

// addDefaults gives a new object the ports and parameters of its class, if that is in the library.
func addDefaults(o *object) {
	if o.role != entity {
		return
	}
	c := library()[o.class]
	for _, word := range strings.Fields(c.ports) {
		name, isMultiport := strings.CutSuffix(word[1:], "*")
		p := o.add(port, name, o.pos)
		p.add(property, map[byte]string{'<': "input", '>': "output"}[word[0]], o.pos)
		if isMultiport {
			p.add(property, "multiport", o.pos)
		}
	}
	for setting := range strings.SplitSeq(c.defaults, ";") {
		if name, value, ok := strings.Cut(setting, "="); ok {
			o.add(property, name, o.pos).value = text{value: value, pos: o.pos}
		}
	}
}

// inputs returns the channels of a port of the actor's class.
func (a *actor) inputs(name string) []*slot { return a.model.outside(a.find(port, name)).in }

// input returns the one channel of a port. If it has none, no token ever comes.
func (a *actor) input(name string) *slot { return a.channelOf(a.inputs(name), name) }

func (a *actor) outputs(name string) []*slot { return a.model.outside(a.find(port, name)).out }

func (a *actor) channelOf(channels []*slot, name string) *slot {
	if len(channels) == 0 {
		return a.memory(name)
	}
	return channels[0]
}

// emit returns a task that sends a value to the port "output".
func (a *actor) emit(value *code) *code {
	return send(a.channelOf(a.outputs("output"), "output"), value)
}

// value returns a parameter of the actor's class.
func (a *actor) value(name string) *code {
	return on("parameter", a.model.parameter(a.find(property, name)))
}

// constant is value for a parameter that lewis does not let change.
func (a *actor) constant(name string) *code {
	return on("parameter", a.model.fixed(a.find(property, name)))
}

// update returns a task that gives a parameter the token at the port of its name, and the channels of that port.
func (a *actor) update(name string) (*code, []*slot) {
	if a.find(port, name) == nil || a.inputs(name) == nil {
		return skip, nil
	}
	c := a.input(name)
	return when(has(c), set(a.model.assignable(a.find(property, name)), head(c))), []*slot{c}
}

// onTokens adds a step that fires while any of some channels has a token. A firing takes one from each.
func (a *actor) onTokens(channels []*slot, tasks ...*code) *step {
	return a.step(while(anyToken(channels), seq(tasks...), seq(lists.Map(channels, pop)...)))
}
