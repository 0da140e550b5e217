package ptolemy

import (
	"math"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

const (
	deDirector     = "ptolemy.domains.de.kernel.DEDirector"
	controllerName = "_Controller"
	endless        = 1e300 // a stop time from here on is none; old files have the largest double
)

// faults keeps the first error, so that the work can go on to its end without a test at each step.
type faults struct{ err error }

func (f *faults) fail(d *diag.Diagnostic) {
	if f.err == nil {
		f.err = d
	}
}

// A model is a hierarchy of objects, on its way to becoming three tasks: the start, the passing of time, and a round.
type model struct {
	faults
	root       *object
	resolution float64
	stopTime   float64

	slots      []*slot
	parameters map[*object]*slot
	defining   int       // how many parameters are being parsed
	unchanging []*object // parameters that the translation takes for constants
	sides      map[sideKey]*side
	sideOrder  []*side
	isDriven   map[*slot]bool // an output reaches the channel

	next, later *slot // the span until the next round; a flag that this round is past microstep 0
	actors      []*actor
	steps       []*step
	timers      []timer
	once        []*code            // tasks for the start, which no reset repeats
	passing     []*code            // tasks for when time passes
	closing     []*code            // tasks for the end of a round
	settling    []*code            // tasks for after those
	failures    []*diag.Diagnostic // by the numbers in the tasks "at" and "fail"

	warnings []*diag.Diagnostic

	machines  map[*object]*machine
	observers []*observer
	wordings  []string // of the propositions that have been translated
}

// An actor is an entity that takes part in rounds, atomic or not.
type actor struct {
	*object
	model   *model
	outer   *actor
	machine *machine // of a modal model or a state machine

	done     *slot   // a flag that it fires no more
	isActive *code   // all states around it are current, and nothing around it is done
	isAging  *code   // time passes for it
	fired    *slot   // a flag that it fires in this round; nil unless it is a machine or refines a state
	restart  []*code // for the start, and for a reset transition
	isOpaque bool

	clocks         []*slot // the local times within it
	hasSingleEvent bool
}

// A timer is an actor's wish to fire after a span, which may be never.
type timer struct {
	actor *actor
	span  *code
}

func (m *model) slot(name string) *slot {
	s := &slot{number: len(m.slots) + 1, name: name, kinds: new(kinds)}
	m.slots = append(m.slots, s)
	return s
}

// memory returns a new slot of an actor.
func (a *actor) memory(purpose string) *slot { return a.model.slot(a.path() + " " + purpose) }

// scratch returns a new slot that is emptied before each round.
func (a *actor) scratch(purpose string) *slot {
	s := a.memory(purpose)
	s.number = -s.number
	return s
}

// named returns a reference to an expression, which many tasks can share.
func (a *actor) named(purpose string, definition *code) *code {
	s := a.memory(purpose)
	s.definition = definition
	return on("parameter", s)
}

// failure returns a task that ends the run with an error.
func (a *actor) failure(message string) *code {
	m := a.model
	m.failures = append(m.failures, diag.Errorf(a.pos, "%s: %s", a.path(), message))
	return &code{op: "fail", literal: integer(len(m.failures) - 1).literal}
}

// warn adds a warning about a setting of the actor.
func (a *actor) warn(setting, message string) {
	a.model.warnings = append(a.model.warnings, diag.Warningf(a.setting(setting).pos, "%s", message))
}

// blamed makes the actor answer for any expression in some tasks that has no value.
func (a *actor) blamed(tasks ...*code) *code {
	c := a.failure("an expression has no value: an operand is absent, of the wrong type, or out of range")
	c.op, c.args = "at", []*code{seq(tasks...)}
	return c
}

func (a *actor) onStart(tasks ...*code) { a.restart = append(a.restart, a.blamed(tasks...)) }

// onPassing adds tasks for when time passes for the actor. The span is model.elapsed.
func (a *actor) onPassing(tasks ...*code) {
	a.model.passing = append(a.model.passing, when(a.isAging, a.blamed(tasks...)))
}

func (a *actor) onClosing(tasks ...*code) {
	a.model.closing = append(a.model.closing, a.blamed(tasks...))
}

func (a *actor) wakeAfter(span *code) {
	a.model.timers = append(a.model.timers, timer{a, cond(a.isActive, span, never)})
}

func (m *model) elapsed() *code { return head(m.next) }

// domain returns the package of a class of state machines, fsm or modal, and the name within it.
func domain(class string) (pkg, name string) {
	for _, pkg := range []string{"fsm", "modal"} {
		if name, ok := strings.CutPrefix(class, "ptolemy.domains."+pkg+"."); ok {
			return pkg, name
		}
	}
	return "", ""
}

func isOf(class string, names ...string) bool {
	_, name := domain(class)
	return slices.Contains(names, name)
}

func isModal(o *object) bool   { return isOf(o.class, "modal.ModalModel", "modal.ModalRefinement") }
func isMachine(o *object) bool { return isOf(o.class, "kernel.FSMActor", "modal.ModalController") }

func isComposite(o *object) bool {
	return o.class == "ptolemy.actor.TypedCompositeActor" || isOf(o.class, "modal.Refinement") || isModal(o)
}

func isBuiltIn(class string) bool {
	o := &object{class: class}
	return library()[class].build != nil || isComposite(o) || isMachine(o) || isOf(class, "kernel.State")
}

// director returns the director of a composite, or nil.
func director(o *object) (d *object) {
	for _, p := range o.all(property) {
		if strings.HasSuffix(p.class, "Director") {
			d = p
		}
	}
	return d
}

// refuseUnknown names the first director or actor that lewis lacks.
func (m *model) refuseUnknown(o *object) {
	d := director(o)
	switch {
	case d != nil && d.class != deDirector && (!isModal(o) || !isOf(d.class, "kernel.FSMDirector")):
		m.fail(diag.NotSupported(d.pos, "the director "+d.class))
	case isModal(o) && o.setting("directorClass").value != "" && !isOf(o.setting("directorClass").value, "kernel.FSMDirector"):
		m.fail(diag.NotSupported(o.setting("directorClass").pos, "the director "+o.setting("directorClass").value))
	case o.class == "":
		m.fail(diag.Errorf(o.pos, "%s has no class", o.path()))
	case !isBuiltIn(o.class):
		m.fail(diag.NotSupported(o.pos, "the actor "+o.class).WithHint("if it is a class in MoML, give the folder above its package with --path"))
	}
	for _, inner := range o.all(entity) {
		m.refuseUnknown(inner)
	}
}

// newModel builds the actors of a hierarchy.
func newModel(root *object) (*model, error) {
	m := &model{
		root: root, parameters: map[*object]*slot{}, sides: map[sideKey]*side{}, isDriven: map[*slot]bool{}, machines: map[*object]*machine{},
	}
	m.next, m.later = m.slot("next round"), m.slot("past microstep 0")
	m.refuseUnknown(root)
	d := director(root)
	if d == nil || !isComposite(root) || isModal(root) {
		m.fail(diag.Errorf(root.pos, "the model needs to be a composite actor with a DE director"))
	}
	if m.err != nil {
		return nil, m.err
	}
	m.resolution, m.stopTime = m.number(d, "timeResolution", 1e-10), m.number(d, "stopTime", math.Inf(1))
	if m.resolution <= 0 || m.resolution >= endless || m.stopTime < 0 {
		m.fail(diag.Errorf(d.pos, "the time resolution must be positive, and the stop time not negative"))
	}
	m.link(root)
	if m.err == nil {
		m.wire()
	}
	if m.err == nil {
		m.build(m.newActor(root, nil, yes, yes))
	}
	m.checkFixed()
	return m, m.err
}

// newActor returns an actor that is active and aging under the given conditions, unless it is done.
func (m *model) newActor(o *object, outer *actor, isActive, isAging *code) *actor {
	a := &actor{object: o, model: m, outer: outer}
	a.done = a.memory("is done")
	a.isActive = a.named("is active", and(not(has(a.done)), isActive))
	a.isAging = a.named("is aging", and(not(has(a.done)), isAging))
	a.restart = []*code{unset(a.done)}
	m.actors = append(m.actors, a)
	return a
}

func (m *model) build(a *actor) {
	switch {
	case isModal(a.object), isMachine(a.object):
		a.buildMachine()
	case isComposite(a.object):
		a.buildComposite()
	case library()[a.class].build == nil:
		m.fail(diag.Errorf(a.pos, "the state %s is in no state machine", a.path()))
	default:
		library()[a.class].build(a)
	}
	for _, p := range a.all(port) {
		if given := p.setting("defaultValue"); strings.TrimSpace(given.value) != "" {
			m.warnings = append(m.warnings, diag.Warningf(given.pos, "the defaultValue of %s is ignored, as in Ptolemy II 8.0.1", p.path()))
		}
		isUnknown := strings.HasSuffix(p.class, ".ParameterPort") // those of the library's actors have no class
		if s := m.sides[sideKey{p, false}]; s != nil && s.buses != nil && (!s.isUsed || isUnknown) {
			m.fail(diag.NotSupported(p.pos, "a link to the port "+p.name+" of "+a.class))
		}
	}
	if a.outer != nil {
		a.outer.restart = append(a.outer.restart, a.restart...)
		a.outer.clocks, a.outer.hasSingleEvent = append(a.outer.clocks, a.clocks...), a.outer.hasSingleEvent || a.hasSingleEvent
	}
}

// buildComposite builds the parts of a composite. A DE director within another shares its rounds.
func (a *actor) buildComposite() {
	m := a.model
	if d := director(a.object); d != nil {
		a.isOpaque = true
		if m.number(d, "startTime", 0) != 0 {
			m.fail(diag.NotSupported(d.setting("startTime").pos, "a start time other than 0"))
		} else if m.number(d, "stopTime", endless) < min(m.stopTime, endless) {
			m.fail(diag.NotSupported(d.setting("stopTime").pos, "an inner director that stops before the model does"))
		}
	} else if a.outer.machine != nil {
		m.fail(diag.Errorf(a.pos, "the refinement %s needs a director", a.path()))
	}
	a.relayPorts(a.passAll, a.passAll)
	for _, inner := range a.all(entity) {
		m.build(m.newActor(inner, a, a.isActive, a.isAging))
	}
}

// A relay moves tokens from one side of a port to the other.
type relay func(from, to *slot)

func (a *actor) relayPorts(inward, outward relay) {
	for _, p := range a.all(port) {
		if marked(p, "input") && marked(p, "output") {
			a.model.fail(diag.NotSupported(p.pos, "a composite's port that is both input and output"))
		}
		outside, inside := a.model.outside(p), a.model.side(p, true)
		a.relay(inward, outside.in, inside.out)
		a.relay(outward, inside.in, outside.out)
	}
}

func (a *actor) relay(move relay, from, to []*slot) {
	for i, c := range from {
		target := a.memory("discards")
		if i < len(to) {
			target = to[i]
		}
		move(c, target)
	}
}

func (a *actor) passAll(from, to *slot) { a.step(while(has(from), send(to, head(from)), pop(from))) }

// finish returns a task that ends the actor's work. In the older package of state machines, a modal model ends with any refinement.
func (a *actor) finish() *code {
	if a.outer != nil && a.outer.machine != nil && a.outer.machine.isOld {
		return seq(raise(a.done), a.outer.finish())
	}
	return raise(a.done)
}
