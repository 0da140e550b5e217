package ltl

import (
	"fmt"
	"slices"
	"sync"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/streett"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An event is all that a property can tell about a step.
type event struct {
	does    []bool         // by the formula's atom; for enabled(a), whether the step is an a
	facts   []streett.Fact // that hold of the step
	enables []streett.Fact // that hold of its source
}

// A registry numbers the events and the parameters' values for all workers.
// The numbers depend on which worker comes first, so no result may depend on their order.
type registry struct {
	mu       sync.Mutex
	events   []event
	eventIDs map[string]uint32
	values   termTable
}

func (r *registry) event(e event) uint32 {
	slices.Sort(e.facts)
	slices.Sort(e.enables)
	e.facts, e.enables = slices.Compact(e.facts), slices.Compact(e.enables)
	key := fmt.Sprint(e)
	r.mu.Lock()
	defer r.mu.Unlock()
	id, ok := r.eventIDs[key]
	if !ok {
		if r.eventIDs == nil {
			r.eventIDs = map[string]uint32{}
		}
		id = uint32(len(r.events))
		r.events, r.eventIDs[key] = append(r.events, e), id
	}
	return id
}

func (r *registry) value(t *term.Term) streett.Value {
	r.mu.Lock()
	defer r.mu.Unlock()
	return streett.Value(1 + r.values.number(t))
}

// An observer tests steps against a property's actions, on one goroutine.
type observer struct {
	*property
	registry *registry
	tests    [][]enumerator[*step] // for the formula's atoms, then the conditions'
}

func newObserver(m *rewrite.Machine, p *property, r *registry) *observer {
	o := &observer{property: p, registry: r}
	for _, a := range slices.Concat(p.atoms, p.fairAtoms) {
		var tests []enumerator[*step]
		if a.pattern != nil {
			tests = append(tests, a.pattern.compile(m, p, a.variables))
		}
		if a.class != propositionAtom && a.definition != nil {
			defined := a.definition.compile(m)
			tests = append(tests, func(s *step, yield func([]*term.Term)) { defined(p.proofTerm(s), yield) })
		}
		o.tests = append(o.tests, tests)
	}
	return o
}

// event returns the number of a step's event.
func (o *observer) event(s *step) uint32 {
	e := event{does: make([]bool, len(o.atoms))}
	for i, tests := range o.tests {
		for _, test := range tests {
			test(s, func(values []*term.Term) {
				if i < len(o.atoms) {
					e.does[i] = true
				} else if a := o.fairAtoms[i-len(o.atoms)]; a.class == enabledAtom {
					e.enables = append(e.enables, o.fact(a, values))
				} else {
					e.facts = append(e.facts, o.fact(a, values))
				}
			})
		}
	}
	return o.registry.event(e)
}

// fact says that a condition's atom holds for the given values of its variables.
func (o *observer) fact(a *atom, values []*term.Term) streett.Fact {
	all := make([]streett.Value, len(a.parameters))
	for i, v := range a.variables {
		all[slices.Index(a.parameters, v)] = o.registry.value(values[i])
	}
	return o.fairness.Fact(a.condition, a.bit, all)
}
