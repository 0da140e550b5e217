package petri

import (
	"encoding/binary"
	"slices"
	"sync"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An Event numbers a rule together with the values of its observed variables. The event of a rule with
// none is the rule's index in the module. The other numbers differ from run to run, as those of atoms do.
type Event = uint32

type eventTable struct {
	rules    []*ir.Statement
	numbers  map[*ir.Statement]Event
	observed map[*ir.Statement][]ir.Variable

	mutex  sync.Mutex
	values term.Map[uint32]
	byKey  map[string]Event
	events []event // those after the rules' own
}

type event struct {
	rule     *ir.Statement
	bindings []rewrite.Binding
}

func (t *eventTable) init(rules []*ir.Statement, observe func(*ir.Statement, ir.Variable) bool) {
	t.rules = rules
	t.byKey = map[string]Event{}
	t.numbers = map[*ir.Statement]Event{}
	t.observed = map[*ir.Statement][]ir.Variable{}
	for i, rule := range rules {
		t.numbers[rule] = Event(i)
		if observe != nil {
			t.observed[rule] = slices.DeleteFunc(rewrite.Variables(rule), func(v ir.Variable) bool { return !observe(rule, v) })
		}
	}
}

// intern returns the event of a rule, given the values of its observed variables.
func (t *eventTable) intern(rule *ir.Statement, values []*term.Term) Event {
	if len(values) == 0 {
		return t.numbers[rule]
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	key := binary.LittleEndian.AppendUint32(make([]byte, 0, 64), t.numbers[rule])
	for _, value := range values {
		n, ok := t.values.Get(value)
		if !ok {
			n = uint32(t.values.Len())
			t.values.Set(value.Freeze(), n)
		}
		key = binary.LittleEndian.AppendUint32(key, n)
	}
	e, ok := t.byKey[string(key)]
	if !ok {
		e = Event(len(t.rules) + len(t.events))
		bindings := make([]rewrite.Binding, len(values))
		for i, v := range t.observed[rule] {
			bindings[i] = rewrite.Binding{Var: v, Value: values[i].Freeze()}
		}
		t.byKey[string(key)] = e
		t.events = append(t.events, event{rule, bindings})
	}
	return e
}

func (t *eventTable) ofStep(step *rewrite.Step) Event {
	var values []*term.Term
	if observed := t.observed[step.Rule]; len(observed) > 0 {
		for _, binding := range step.Substitution() {
			if slices.Contains(observed, binding.Var) {
				values = append(values, binding.Value)
			}
		}
	}
	return t.intern(step.Rule, values)
}

func (t *eventTable) get(e Event) event {
	if int(e) < len(t.rules) {
		return event{rule: t.rules[e]}
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.events[int(e)-len(t.rules)]
}

// Rule returns the rule of an event.
func (n *Net) Rule(e Event) *ir.Statement { return n.events.get(e).rule }

// Substitution returns the values of an event's observed variables, in the order of [rewrite.Variables].
func (n *Net) Substitution(e Event) []rewrite.Binding { return n.events.get(e).bindings }
