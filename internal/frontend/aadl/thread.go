package aadl

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/aadl/parser"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

// A thread is a behaviour annex, as the functions that carry out one dispatch. There is one for each state and for each
// straight run of actions. All take the same frame of values, and end by calling the next, so a choice is just the union of calls.
type thread struct {
	*element
	*translator
	behaviour parser.IBehaviourContext

	states  []string
	places  []ir.Position  // of the states
	indexes map[string]int // of the states
	leaving [][]parser.ITransitionContext
	isRest  []bool // the state is complete

	location                      *variable
	data, inputs, outputs, locals []*variable
	frame                         []*variable
	named                         map[string]*variable
	isFresh                       map[*variable]*variable // of each input
	chosen                        map[*variable]*variable // of each local variable that the constraints give a value
	resets                        map[*variable]value     // what a local variable is at the start of a transition
	constraints                   []parser.IExpressionContext

	mayBranch      bool
	entry, outcome string // the operators
}

// A frame gives the variables of a thread their values.
type frame map[*variable]value

// A sequel returns the term for the rest of a dispatch.
type sequel func(frame) string

func (tr *translator) newThread(e *element) *thread {
	t := &thread{
		element: e, translator: tr, indexes: map[string]int{}, named: map[string]*variable{},
		isFresh: map[*variable]*variable{}, chosen: map[*variable]*variable{}, resets: frame{},
	}
	if e.annex != nil {
		t.behaviour = parseBehaviour(e.annex)
	}
	if t.behaviour == nil {
		fail(e.pos, "the thread %s has no behaviour annex", e.path())
	}
	t.readStates()
	t.readVariables()
	return t
}

func (t *thread) readStates() {
	t.location = &variable{name: t.path(), kind: integer}
	for _, group := range t.behaviour.AllStates() {
		has := func(word string) bool {
			return slices.ContainsFunc(group.GetQualities(), func(q antlr.Token) bool { return strings.EqualFold(q.GetText(), word) })
		}
		if has("final") && !has("complete") {
			refuse(at(group), "a final state that is not complete")
		}
		for _, name := range group.AllID() {
			if has("initial") && t.location.initial.term != "" {
				fail(start(name), "%s is a second initial state", name.GetText())
			} else if has("initial") {
				t.location.initial = stateNumber(len(t.states))
			}
			declareOnce(t.indexes, name, len(t.states))
			t.states, t.isRest = append(t.states, name.GetText()), append(t.isRest, has("complete"))
			t.places = append(t.places, start(name))
			if has("initial") && !has("complete") {
				t.warn(diag.Warningf(start(name), "the initial state %s is not complete, so the first dispatch is spent on leaving it", name.GetText()).
					WithHint("a dispatch ends at the first complete state; for values from the start on, give Data_Model::Initial_Value"))
			}
		}
	}
	if t.location.initial.term == "" || !slices.Contains(t.isRest, true) {
		fail(at(t.annex), "the behaviour of %s needs an initial state and a complete one", t.path())
	}
	t.leaving = make([][]parser.ITransitionContext, len(t.states))
	for _, tr := range t.behaviour.AllTransition() {
		if tr.GetPriority() != nil {
			refuse(place(tr.GetPriority()), "the priority of a transition")
		}
		for _, source := range tr.GetSources() {
			i := t.state(place(source), source.GetText())
			t.leaving[i] = append(t.leaving[i], tr)
		}
	}
}

func stateNumber(i int) value { return value{term: strconv.Itoa(i), kind: integer} }

func (t *thread) state(pos ir.Position, name string) int {
	i, ok := t.indexes[strings.ToLower(name)]
	if !ok {
		unknown(pos, t.path()+" has no state", name, t.states)
	}
	return i
}

func (t *thread) readVariables() {
	var hidden []*variable
	for _, e := range slices.Concat(t.children, t.ports) {
		v := &variable{name: e.path(), pos: e.pos, kind: e.declared}
		t.named[strings.ToLower(e.name)] = v
		switch e.category {
		case "data":
			v.initial, t.data = t.store(e.pos, v, t.initial(e)), append(t.data, v)
		case "in":
			t.isFresh[v] = &variable{kind: boolean}
			t.inputs, hidden = append(t.inputs, v), append(hidden, t.isFresh[v])
		default:
			t.outputs = append(t.outputs, v)
		}
	}
	a := t.properties[inputConstraints]
	if a != nil {
		for _, item := range t.items(a) {
			t.constraints = append(t.constraints, parseExpression(content(item)))
		}
	}
	for _, group := range t.behaviour.AllVariables() {
		if group.Block() != nil {
			t.auditUnread(group.Block().AllAssociation(), "on a variable")
		}
		for _, d := range group.AllDeclarator() {
			refuseArray(d.Dimension(0))
			v := &variable{name: d.GetText(), pos: at(d), kind: t.kindOfValue(t.use(t.annexUnit, group.Reference()))}
			declareOnce(t.named, d.ID(), v)
			t.locals = append(t.locals, v)
			if group.Expression() != nil {
				t.resets[v] = t.store(v.pos, v, t.constant(t.element, group.Expression()))
			} else if a != nil && v.kind == boolean {
				t.chosen[v] = &variable{kind: boolean}
				hidden = append(hidden, t.chosen[v])
			}
		}
	}
	if len(t.chosen) > maxChoices {
		fail(at(a), "the constraints are on more than %d variables", maxChoices)
	}
	t.frame = slices.Concat(t.kept(), t.outputs, t.locals, hidden)
}

// kept returns the variables that last from one dispatch to the next.
func (t *thread) kept() []*variable {
	return slices.Concat([]*variable{t.location}, t.data, t.inputs)
}

func (t *thread) scope(f frame) scope {
	return scope{t.translator, t.element, func(name antlr.ParseTree, fresh bool) (value, bool) {
		v := t.named[key(name)]
		if fresh {
			v = t.isFresh[v]
		}
		return f[v], v != nil
	}}
}

func (f frame) call(op string, variables []*variable) string {
	args := make([]value, len(variables))
	for i, v := range variables {
		args[i] = f[v].as(v.kind)
	}
	return apply(unset, op, args...).term
}

// function declares an operator on frames, and returns its call.
func (t *thread) function(pos ir.Position, about string) sequel {
	name := t.fresh("do")
	t.origins[name] = origin{t.path(), pos}
	t.declare(name, t.frame, "Outcomes", "metadata "+quote(t.path()+": "+about))
	return func(f frame) string { return f.call(name, t.frame) }
}

// stuckAt returns the term for a dispatch that cannot go on, which tells the user so.
func (t *thread) stuckAt(pos ir.Position, reason string) string {
	return timed.Omitted + "(" + t.omission(pos, reason) + ")"
}

// omission adds the warning about a dispatch that cannot go on, and returns its number.
func (t *thread) omission(pos ir.Position, reason string) string {
	t.omissions = append(t.omissions, diag.Warningf(pos, "a dispatch of %s gets stuck here, since %s", t.path(), reason).
		WithHint("that way to finish the round is left out, so true says nothing of it"))
	return strconv.Itoa(len(t.omissions) - 1)
}

// define gives a function its equation. The body may change its frame.
func (t *thread) define(call, body sequel) {
	f := t.frameOf(t.frame)
	left := call(f)
	t.line("eq %s = %s", left, body(f))
}

// generate writes the thread's functions. The entry takes what is kept and the new inputs, and an outcome holds what is kept and the outputs.
func (t *thread) generate() {
	t.outcome, t.entry, t.mayBranch = t.fresh("done"), t.fresh("dispatch"), len(t.chosen) > 0
	t.declare(t.outcome, slices.Concat(t.kept(), t.outputs), "Outcomes", "ctor")
	t.declare(t.entry, slices.Concat(t.kept(), t.inputs), "Outcomes", "metadata "+quote(t.path()))
	var calls []sequel
	for i, state := range t.states {
		calls = append(calls, t.function(t.places[i], "state "+state))
	}
	taking := map[parser.ITransitionContext]sequel{}
	for _, tr := range t.behaviour.AllTransition() {
		to := t.state(place(tr.GetDestination()), tr.GetDestination().GetText())
		taking[tr] = t.block(statementsOf(tr.ActionBlock()), func(f frame) string {
			f = maps.Clone(f)
			if !t.isRest[to] {
				return calls[to](t.reset(f))
			}
			f[t.location] = stateNumber(to)
			return f.call(t.outcome, slices.Concat(t.kept(), t.outputs))
		})
	}
	for i, call := range calls {
		t.define(call, func(f frame) string { return t.choose(f, i, taking) })
		if t.isRest[i] || stateNumber(i) == t.location.initial {
			t.defineEntry(i, call)
		}
	}
}

func (t *thread) reset(f frame) frame {
	for _, v := range t.locals {
		f[v] = t.resets[v]
		if t.chosen[v] != nil {
			f[v] = f[t.chosen[v]]
		}
	}
	return f
}

func (t *thread) defineEntry(state int, next sequel) {
	kept, received, f := t.patterns(t.kept()), t.patterns(t.inputs), frame{}
	kept[0] = stateNumber(state)
	for i, v := range t.kept() {
		f[v] = kept[i]
	}
	for i, v := range t.inputs {
		f[v], f[t.isFresh[v]] = apply(v.kind, "latest", f[v], received[i]), apply(boolean, "given", received[i])
	}
	left := apply(unset, t.entry, slices.Concat(kept, received)...)
	t.line("eq %s = %s", left, t.constrained(next)(t.reset(f)))
}

// constrained goes on with each valuation of the chosen variables that meets the constraints. If none does, the dispatch is stuck.
func (t *thread) constrained(next sequel) sequel {
	a := t.properties[inputConstraints]
	if a == nil {
		return next
	}
	before := func(about string, body func(frame, sequel) string) {
		call := t.function(at(a), about)
		t.define(call, func(f frame) string { return body(f, next) })
		next = call
	}
	for _, c := range t.constraints {
		before("a constraint", func(f frame, next sequel) string { return when(t.scope(f).condition(c), next(f), "excluded") })
	}
	for _, v := range t.locals {
		if t.chosen[v] == nil {
			continue
		}
		before("the choice of "+v.name, func(f frame, next sequel) string {
			var both []string
			for _, truth := range []string{"false", "true"} {
				f[t.chosen[v]] = value{term: truth, kind: boolean}
				both = append(both, next(t.reset(f)))
			}
			return "admitted(" + strings.Join(both, ", ") + ")"
		})
	}
	return func(f frame) string {
		return "unlessExcluded(" + next(f) + ", " + t.omission(at(a), "its input constraints cannot be met") + ")"
	}
}

func when(condition, then, otherwise string) string {
	return "if " + condition + " then " + then + " else " + otherwise + " fi"
}

func union(outcomes []string) string {
	switch len(outcomes) {
	case 0:
		return "stuck"
	case 1:
		return outcomes[0]
	}
	return "either(" + strings.Join(outcomes, ", ") + ")"
}

// choose returns the outcomes of all transitions from a state that are enabled, or if none is, of those that say "otherwise".
func (t *thread) choose(f frame, state int, taking map[parser.ITransitionContext]sequel) string {
	var always, otherwise, guards, guarded []string
	for _, tr := range t.leaving[state] {
		switch g := tr.Condition(); {
		case g == nil || g.GetDispatch() != nil && g.GetChildCount() == 2:
			always = append(always, taking[tr](f))
		case g.GetOtherwise() != nil:
			otherwise = append(otherwise, taking[tr](f))
		case g.Expression() != nil:
			guards, guarded = append(guards, t.scope(f).condition(g.Expression())), append(guarded, taking[tr](f))
		default:
			refuse(at(g), "a transition that waits for an event or a timeout, or freezes ports,")
		}
	}
	t.mayBranch = t.mayBranch || len(always)+len(guards) > 1 || len(otherwise) > 1
	if always == nil && otherwise == nil {
		otherwise = []string{t.stuckAt(t.places[state], "no transition from "+t.states[state]+" is enabled")}
	}
	if always == nil && len(guards) == 1 {
		return when(guards[0], guarded[0], union(otherwise))
	}
	enabled := always
	for i, guard := range guards {
		enabled = append(enabled, when(guard, guarded[i], "stuck"))
	}
	if always != nil {
		return union(enabled)
	}
	rest := union(otherwise)
	for _, guard := range guards {
		rest = when(guard, "stuck", rest)
	}
	return union(append(enabled, rest))
}
