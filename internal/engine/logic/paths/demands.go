package paths

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
)

// demands are what the automaton still asks of a run that takes some edges again and again.
type demands struct {
	begun               bool     // there is an edge
	owed                []uint32 // the formulas that all of them put off
	requests, responses []uint32
}

func (d *demands) add(m buchi.Marks) {
	if !d.begun {
		d.begun, d.owed = true, slices.Clone(m.Owes)
	}
	d.owed = slices.DeleteFunc(d.owed, func(f uint32) bool { return !slices.Contains(m.Owes, f) })
	d.requests, d.responses = union(d.requests, m.Requests), union(d.responses, m.Responses)
}

func union(set, more []uint32) []uint32 {
	for _, x := range more {
		if !slices.Contains(set, x) {
			set = append(set, x)
		}
	}
	return set
}

// unmet returns the pairs that are requested, and get no response.
func (d *demands) unmet() []uint32 {
	return slices.DeleteFunc(slices.Clone(d.requests), func(pair uint32) bool { return slices.Contains(d.responses, pair) })
}

func (d *demands) areMet() bool { return len(d.owed)+len(d.unmet()) == 0 }

// areEased reports whether a further edge would meet one of the demands.
func (d *demands) areEased(m buchi.Marks) bool {
	return slices.ContainsFunc(d.owed, func(f uint32) bool { return !slices.Contains(m.Owes, f) }) ||
		slices.ContainsFunc(m.Responses, func(pair uint32) bool {
			return slices.Contains(d.requests, pair) && !slices.Contains(d.responses, pair)
		})
}
