package report

import (
	"fmt"
	"io"
	"strconv"
	"strings"
)

// A Claim is the part of a formula that a trace bears out, from one of its steps on.
type Claim struct {
	Formula string `json:"formula"`
	Value   bool   `json:"value"`
	Step    int    `json:"step"`
}

func (c *Claim) String() string {
	return fmt.Sprintf("at step %d, %s is %t", c.Step, c.Formula, c.Value)
}

// setValue records an atom's value at a step.
func (t *Trace) setValue(atom string, at int, value bool) {
	step := t.step(at)
	if step.Values == nil {
		step.Values = map[string]bool{}
	}
	step.Values[atom] = value
}

func (t *Trace) step(at int) *Step {
	if at < len(t.Prefix) {
		return &t.Prefix[at]
	}
	return &t.Cycle[at-len(t.Prefix)]
}

// decisiveStep returns the step at which, or from which on, a trace bears out its verdict.
func (t *Trace) decisiveStep() int {
	if t.Claim != nil {
		return t.Claim.Step
	}
	return len(t.Prefix) - 1
}

// claimText is empty if the conclusion says the same of the last step.
func (t *Trace) claimText() string {
	if c := t.Claim; c != nil && (t.ConclusionAt != nil || t.Conclusion != fmt.Sprintf("%s is %t", c.Formula, c.Value)) {
		return c.String()
	}
	return ""
}

// writeValues gives each atom a line, with the stretches of steps over which it keeps a value.
func (t *Trace) writeValues(w io.Writer) {
	steps := len(t.Prefix) + len(t.Cycle)
	for _, atom := range t.atoms {
		var stretches []string
		for first, end := 0, 0; first < steps; first = end {
			value, isKnown := t.step(first).Values[atom]
			for end++; end < steps; end++ {
				if other, ok := t.step(end).Values[atom]; other != value || ok != isKnown {
					break
				}
			}
			if text := fmt.Sprintf("%t at %d", value, first); isKnown && end > first+1 {
				stretches = append(stretches, text+"-"+strconv.Itoa(end-1))
			} else if isKnown {
				stretches = append(stretches, text)
			}
		}
		if stretches != nil {
			fmt.Fprintf(w, "  | %s: %s\n", atom, strings.Join(stretches, ", "))
		}
	}
}

// valueLines returns the atoms' values at a step, in the formula's order.
func (t *Trace) valueLines(s Step) (lines []string) {
	for _, atom := range t.atoms {
		if value, ok := s.Values[atom]; ok {
			lines = append(lines, fmt.Sprintf("%s: %t", atom, value))
		}
	}
	return lines
}
