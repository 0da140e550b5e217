// Package streett finds fair cycles in a graph whose nodes and edges carry facts.
//
// A fairness condition has parameters and stands for all its instances, of which there may be infinitely many.
// Only finitely many differ on a finite graph: those that the facts and their joins name, with a value ⊥ for
// "anything that no fact mentions" (Bae and Meseguer's parameter abstraction; Bae, "Rewriting-based model
// checking methods", 2014, chapter 4). Each is a Streett pair: if a cycle requests it, the cycle must respond.
package streett

import (
	"context"
	"encoding/binary"
	"slices"
	"sync"
)

// MaxAtoms is the most atoms that one condition may have.
const MaxAtoms = 64

// A Condition demands that its premise lead to its conclusion. Each is a function of the atoms that hold
// on an edge and in its source, as a set of bits.
type Condition struct {
	Strong              bool // the premise need only hold again and again, not from some point on
	Parameters          int
	Premise, Conclusion func(atoms uint64) bool
}

// A Value stands for a parameter's value. Zero is ⊥.
type Value = uint32

// A Fact says that an atom of a condition holds for some values of its parameters.
// Facts are numbered as goroutines meet them, so no result may depend on their order.
type Fact uint32

// Fairness is a set of conditions and the facts about them. Its zero value is empty.
type Fairness struct {
	conditions []Condition

	mu    sync.Mutex
	facts []fact
	ids   map[string]Fact
}

type fact struct {
	condition, atom int
	values          []Value
}

// Add adds a condition and returns its number.
func (f *Fairness) Add(c Condition) int {
	f.conditions = append(f.conditions, c)
	return len(f.conditions) - 1
}

// Fact returns the fact that an atom holds. It takes a value for each of the condition's parameters: ⊥ for
// those that the atom lacks. Goroutines may call it at the same time.
func (f *Fairness) Fact(condition, atom int, values []Value) Fact {
	f.mu.Lock()
	defer f.mu.Unlock()
	name := key(condition*MaxAtoms+atom, values)
	id, ok := f.ids[name]
	if !ok {
		if f.ids == nil {
			f.ids = map[string]Fact{}
		}
		id = Fact(len(f.facts))
		f.ids[name] = id
		f.facts = append(f.facts, fact{condition, atom, slices.Clone(values)})
	}
	return id
}

// Instances returns how many different instances of the first n conditions the facts name.
func (f *Fairness) Instances(n int) int {
	named := map[string]bool{}
	for _, fact := range f.facts {
		if fact.condition < n {
			named[key(fact.condition, fact.values)] = true
		}
	}
	return len(named)
}

// A pair is an instance of a condition, with what a [tally] has found out about it.
type pair struct {
	*Condition
	values []Value

	atoms                uint64 // those that hold on the edge in hand
	pushed, counted      uint64 // the last push and the last count that met the pair
	edges                int    // how many edges the count has judged it on
	requested, responded bool
	unmet                bool
}

func (p *pair) requests(atoms uint64) bool { return !p.Strong || p.Premise(atoms) }

func (p *pair) responds(atoms uint64) bool {
	return p.Conclusion(atoms) || !p.Strong && !p.Premise(atoms)
}

// instantiate returns each condition's instance that is all ⊥, and for each fact the instances that it is about.
// It stops short when ctx ends, since joins may be many.
func (f *Fairness) instantiate(ctx context.Context) (blank []*pair, about [][]*pair) {
	pairs := make([][]*pair, len(f.conditions))
	known := map[string]*pair{}
	instance := func(condition int, values []Value) *pair {
		name := key(condition, values)
		if known[name] == nil {
			known[name] = &pair{Condition: &f.conditions[condition], values: values}
			pairs[condition] = append(pairs[condition], known[name])
		}
		return known[name]
	}
	for i, c := range f.conditions {
		blank = append(blank, instance(i, make([]Value, c.Parameters)))
	}
	// A fact that fixes every parameter is its own only join. That is the usual case, and it stays linear.
	about = make([][]*pair, len(f.facts))
	for _, fact := range f.facts {
		if slices.Contains(fact.values, 0) && ctx.Err() == nil {
			for _, p := range pairs[fact.condition] {
				if joined, ok := join(p.values, fact.values); ok {
					instance(fact.condition, joined)
				}
			}
		}
	}
	for i, fact := range f.facts {
		if !slices.Contains(fact.values, 0) {
			about[i] = []*pair{instance(fact.condition, fact.values)}
		}
	}
	for i, fact := range f.facts {
		if about[i] == nil && ctx.Err() == nil {
			for _, p := range pairs[fact.condition] {
				if joined, ok := join(p.values, fact.values); ok && slices.Equal(joined, p.values) {
					about[i] = append(about[i], p)
				}
			}
		}
	}
	return blank, about
}

func join(a, b []Value) ([]Value, bool) {
	for i := range a {
		if a[i] != b[i] && a[i] != 0 && b[i] != 0 {
			return nil, false
		}
	}
	joined := make([]Value, len(a))
	for i := range a {
		joined[i] = max(a[i], b[i])
	}
	return joined, true
}

func key(owner int, values []Value) string {
	b := binary.AppendUvarint(nil, uint64(owner))
	for _, v := range values {
		b = binary.AppendUvarint(b, uint64(v))
	}
	return string(b)
}
