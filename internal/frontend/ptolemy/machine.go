package ptolemy

// State machines and modal models. A machine chooses its transition and sends that transition's outputs within a round,
// and changes its state and its parameters at the round's end. So which refinements are active holds for a whole round.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/base/lists"
)

// A machine is an FSMActor, or a modal model with its controller.
type machine struct {
	*actor
	controller *object // holds the states, and has the ports that the transitions name
	isOld      bool    // it is of ptolemy.domains.fsm, and not of ptolemy.domains.modal

	states      []*object
	transitions []*transition
	refinements map[*object][]*actor // by state

	state, chosen, preempted, again *slot
	sensed                          map[*object][]*slot // by port: the tokens of this round
	held                            map[*slot]*slot     // in the older package, the last token of each channel that is named
	forgetting                      []*code
}

type transition struct {
	*object
	number                  int
	from, to                *object
	guard                   *code
	isPreemptive, isDefault bool
}

func (a *actor) buildMachine() {
	m := a.model
	pkg, _ := domain(a.class)
	f := &machine{
		actor: a, controller: a.object, isOld: pkg == "fsm", refinements: map[*object][]*actor{},
		state: a.memory("state"), chosen: a.scratch("transition"), preempted: a.memory("is preempted"), again: a.memory("fires again"),
		sensed: map[*object][]*slot{}, held: map[*slot]*slot{},
	}
	a.machine, m.machines[a.object], f.preempted.isOrdered = f, f, true
	inward := a.passLast
	if a.fired == nil {
		a.fired, inward = a.scratch("fires"), a.admit
		a.fired.isOrdered = true
	}
	if isModal(a.object) {
		f.controller = a.find(entity, controllerName)
		a.relayPorts(inward, a.passLast)
		inward = a.passLast
	}
	if f.controller == nil || !isMachine(f.controller) || len(f.controller.all(entity)) == 0 {
		m.fail(diag.Errorf(a.pos, "%s has no states", a.path()))
		return
	}
	f.states = f.controller.all(entity)
	f.sense(inward)
	f.readTransitions()
	f.refine()
	if m.err == nil {
		f.addSteps()
	}
}

// admit lets one token in each round into a machine, which then fires.
func (a *actor) admit(from, to *slot) {
	a.step(when(has(from), send(to, head(from)), pop(from), raise(a.fired)))
	a.wakeAfter(cond(has(from), now, never))
}

// passLast lets only a round's last token pass, so that a transition's output replaces a refinement's.
func (a *actor) passLast(from, to *slot) {
	a.step(while(less(integer(1), on("size", from)), pop(from)), forward(from, to), unset(from))
}

// sense gives each input of the controller a channel that holds its token for the whole round.
func (f *machine) sense(inward relay) {
	for _, p := range f.controller.all(port) {
		for _, c := range f.model.outside(p).in {
			sensed, entry := f.memory("senses "+p.name), f.memory("enters "+p.name)
			sensed.isOrdered, entry.readers = true, []*slot{sensed}
			inward(c, entry)
			f.sensed[p], f.forgetting = append(f.sensed[p], sensed), append(f.forgetting, unset(sensed))
		}
	}
}

// names is the scope of guards and actions.
func (f *machine) names(name string) *code {
	base, isPresence := strings.CutSuffix(name, "_isPresent")
	p, channel := f.controller.find(port, base), 0
	if i := strings.LastIndexByte(base, '_'); p == nil && i > 0 {
		if n, err := strconv.Atoi(base[i+1:]); err == nil {
			p, channel = f.controller.find(port, base[:i]), n
		}
	}
	if p == nil || !marked(p, "input") {
		return f.model.scope(f.controller, nil)(name)
	}
	c := f.channelOf(f.sensed[p][min(channel, len(f.sensed[p])):], base)
	if isPresence {
		return has(c)
	} else if !f.isOld {
		return head(c)
	}
	if f.held[c] == nil {
		f.held[c] = f.memory("holds " + base)
		f.forgetting = slices.Insert(f.forgetting, 0, when(has(c), set(f.held[c], head(c))))
	}
	return cond(has(c), head(c), head(f.held[c]))
}

// refuseFlags refuses the properties of an object that lewis knows only as false or 0.
func (a *actor) refuseFlags(o *object, names ...string) {
	for _, name := range names {
		if a.model.flag(o, name) {
			a.model.fail(diag.NotSupported(o.setting(name).pos, "the setting "+name+" of "+o.class))
		}
	}
}

func (f *machine) readTransitions() {
	m, byName := f.model, map[string]*transition{}
	for i, r := range f.controller.all(relation) {
		t := &transition{object: r, number: i, guard: yes, isPreemptive: m.flag(r, "preemptive"), isDefault: m.flag(r, "defaultTransition")}
		f.refuseFlags(r, "immediate", "history", "errorTransition", "termination")
		if name := r.setting("refinementName"); name.value != "" {
			m.fail(diag.NotSupported(name.pos, "a refinement of a transition"))
		}
		if guard := r.setting("guardExpression"); strings.TrimSpace(guard.value) != "" && (!f.isOld || !t.isDefault) {
			t.guard = parseExpression(&m.faults, guard, f.names)
		} else if f.isOld && !t.isDefault {
			m.fail(diag.Errorf(r.pos, "the transition %s has no guard", r.path()))
		}
		f.transitions, byName[r.name] = append(f.transitions, t), t
	}
	for _, l := range f.controller.links {
		name, end, _ := strings.Cut(l.get("port"), ".")
		switch t, state := byName[l.get("relation")], f.controller.find(entity, name); {
		case t != nil && state != nil && end == "outgoingPort":
			t.from = state
		case t != nil && state != nil && end == "incomingPort":
			t.to = state
		default:
			m.fail(diag.Errorf(l.pos, "expected a link between a state and a transition of %s", f.path()))
		}
	}
	for _, t := range f.transitions {
		if t.from == nil || t.to == nil {
			m.fail(diag.Errorf(t.pos, "the transition %s does not join two states", t.path()))
		}
	}
}

func (f *machine) numberOf(state *object) *code { return integer(slices.Index(f.states, state)) }
func (f *machine) isIn(state *object) *code     { return equal(head(f.state), f.numberOf(state)) }

// laterRelease matches the versions in which a transition need not keep the history of its destination.
var laterRelease = lazy.Regexp(`^(9|\d\d)\.`)

// refine builds the refinements. In the newer package, time stands still for those of the states that are not current.
func (f *machine) refine() {
	m, statesOf := f.model, map[*object][]*object{}
	for _, state := range f.states {
		if !isOf(state.class, "kernel.State") {
			m.fail(diag.Errorf(state.pos, "expected a state in %s, found %s", f.path(), state.class))
		}
		names := state.setting("refinementName")
		for name := range strings.SplitSeq(names.value, ",") {
			name = strings.TrimSpace(name)
			switch r := f.find(entity, name); {
			case name == "":
			case !isModal(f.object):
				m.fail(diag.NotSupported(names.pos, "a refinement of a state outside a modal model's controller"))
			case r == nil || r == f.controller || r.parent != f.object:
				m.fail(diag.Errorf(names.pos, "there is no refinement %s in %s", name, f.path()))
			default:
				statesOf[r] = append(statesOf[r], state)
			}
		}
	}
	for _, r := range f.all(entity) {
		if !isModal(f.object) || r == f.controller {
			continue
		} else if !isComposite(r) && !isMachine(r) {
			m.fail(diag.NotSupported(r.pos, "an atomic actor as a refinement"))
			return
		}
		if release := m.root.setting("_createdBy").value; laterRelease().MatchString(release) {
			m.fail(diag.NotSupported(r.pos, "a refinement in a file of release "+release).WithHint("lewis follows Ptolemy II 8.0.1"))
		}
		isCurrent, isAging := no, f.isAging
		for _, state := range statesOf[r] {
			isCurrent = or(f.isIn(state), isCurrent)
		}
		if !f.isOld {
			isAging = and(isCurrent, isAging)
		}
		inner := m.newActor(r, f.actor, and(and(isCurrent, not(has(f.preempted))), f.isActive), isAging)
		inner.fired = f.fired
		m.build(inner)
		for _, state := range statesOf[r] {
			f.refinements[state] = append(f.refinements[state], inner)
		}
	}
}

// initialState returns the state that is marked so, or else the first.
func (f *machine) initialState() *object {
	initial := f.states[0]
	for _, state := range f.states {
		if f.model.flag(state, "isInitialState") {
			initial = state
		}
	}
	if name := f.controller.setting("initialStateName"); name.value != "" {
		if named := f.controller.find(entity, name.value); named != nil {
			return named
		}
		f.model.fail(diag.Errorf(name.pos, "there is no state %s in %s", name.value, f.path()))
	}
	return initial
}

func (f *machine) isFinal(state *object) bool {
	names := strings.Split(f.controller.setting("finalStateNames").value, ",")
	return f.model.flag(state, "isFinalState") || slices.ContainsFunc(names, func(n string) bool { return strings.TrimSpace(n) == state.name })
}

func (f *machine) having(test func(*transition) bool) []*transition {
	return slices.DeleteFunc(slices.Clone(f.transitions), func(t *transition) bool { return !test(t) })
}

func (f *machine) addSteps() {
	initial := f.initialState()
	f.onStart(set(f.state, f.numberOf(initial)), unset(f.again))
	for _, t := range f.transitions { // in the newer package, a first transition that needs no input is taken at once
		readsInput := false
		t.guard.walk(func(c *code) { readsInput = readsInput || c.op == "head" || c.op == "has" })
		if t.from == initial && !f.isOld && !readsInput {
			f.onStart(when(t.guard, raise(f.again)))
		}
	}
	f.wakeAfter(cond(has(f.again), now, never))

	isPreemptive := func(t *transition) bool { return t.isPreemptive && isModal(f.object) }
	f.addChoices(f.having(isPreemptive), f.having(func(t *transition) bool { return !isPreemptive(t) }))
	f.onClosing(when(has(f.chosen), lists.Map(f.transitions, f.commit)...), unset(f.preempted), seq(f.forgetting...))
}

// reset returns the task that starts a refinement afresh. In the newer package, its time then catches up with the machine's.
func (f *machine) reset(r *actor) *code {
	if !f.isOld && r.hasSingleEvent {
		f.model.fail(diag.NotSupported(r.pos, "a SingleEvent in a refinement that is reset"))
	}
	if f.isOld || r.clocks == nil {
		return seq(r.restart...)
	}
	own := head(f.age())
	return seq(seq(lists.Map(r.clocks, func(time *slot) *code { return set(time, own) })...), seq(r.restart...))
}

// commit returns the task that takes a transition, if it was chosen.
func (f *machine) commit(t *transition) *code {
	reset, end, again := skip, skip, raise(f.again)
	if f.model.flag(t.object, "reset") {
		reset = seq(lists.Map(f.refinements[t.to], f.reset)...)
	}
	if f.isFinal(t.to) {
		end = f.finish()
	}
	actions := seq(f.actions(t, "setActions")...)
	changes := seq(reset, actions)
	if f.isOld {
		changes = seq(actions, reset)
	}
	if f.isOld && !isModal(f.object) {
		again = skip
	}
	return when(f.isChosen(t), changes, set(f.state, f.numberOf(t.to)), end, again)
}

func (f *machine) actions(t *transition, kind string) []*code {
	m := f.model
	var tasks []*code
	for _, a := range parseActions(&m.faults, t.setting(kind), f.names) {
		p, variable := f.controller.find(port, a.target), visible(f.controller, a.target, nil)
		switch isOutput := kind == "outputActions"; {
		case isOutput && p != nil && marked(p, "output"):
			for i, c := range m.outside(p).out {
				if a.channel < 0 || a.channel == i {
					tasks = append(tasks, send(c, a.value))
				}
			}
		case isOutput:
			m.fail(diag.Errorf(a.pos, "there is no output %s in %s", a.target, f.path()))
		case variable != nil && a.channel < 0:
			tasks = append(tasks, assign(m.assignable(variable), a.value))
		case p != nil:
			m.fail(diag.NotSupported(a.pos, "a set action on a port"))
		default:
			m.fail(diag.Errorf(a.pos, "there is no parameter %s in %s", a.target, f.path()))
		}
	}
	return tasks
}
