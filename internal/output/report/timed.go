package report

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/clock"
	"github.com/lewis-mc/lewis/internal/output/htmlpage"
	"github.com/lewis-mc/lewis/ir"
)

// Timing says how time has passed in a timed module.
type Timing struct {
	Bound   string `json:"bound,omitempty"`
	Tick    string `json:"tick"`
	Sampled bool   `json:"sampled"` // some runs are left out

	ticks []string // the names of the tick rules
}

func timingOf(l *timed.Lowered) *Timing {
	if l == nil {
		return nil
	}
	t := &Timing{Bound: l.Bound.String(), Tick: l.Mode.String(), Sampled: len(l.Sampled)+len(l.Idle) > 0}
	for _, rule := range l.Module.Rules {
		if clock.IsTick(rule) {
			t.ticks = append(t.ticks, ruleName(rule))
		}
	}
	return t
}

// A TimedStep is what a step of a timed trace has beside the rest.
type TimedStep struct {
	Time    string            `json:"time,omitempty"`
	AtBound bool              `json:"at_bound,omitempty"` // the step is a tick that would pass the time bound, so it changes nothing
	Signals map[string]string `json:"signals,omitempty"`

	signals  []timed.Signal
	position float64 // the time as a number, or 0 if it is none
}

// addTimes gives a trace, which may be nil, its times and signals. With a view, text speaks of those and not of terms.
func (s *Formatter) addTimes(t *Trace, line check.Timeline, view *timed.View) {
	if t == nil || line == nil {
		return
	}
	signals := timed.Signals
	if view != nil {
		signals, t.inSignals = view.Signals, true
	}
	text := func(t *ir.Term) string { return source.UTF8(s.printer.Abridged(t)) }
	for i, at := range line {
		step := t.step(i)
		step.TimedStep = TimedStep{Time: s.Term(at.Time), AtBound: at.AtBound, Signals: map[string]string{}, signals: signals(at.State.IR(), text)}
		if number, ok := new(big.Rat).SetString(step.Time); ok {
			step.position, _ = number.Float64()
			step.position = min(step.position, math.MaxFloat64)
		}
		if view != nil && view.Time != nil {
			step.Time = view.Time(step.Time)
		}
		for _, signal := range step.signals {
			step.Signals[signal.Name] = signal.Value
		}
		if at.AtBound {
			step.Changes = []string{"none: it would pass the time bound"}
		} else if view != nil && i > 0 && step.Rule != "" {
			step.Changes, step.Substitution, step.written = signalChanges(t.step(i-1), step), nil, nil
		}
	}
}

func signalChanges(before, after *Step) (changes []string) {
	for _, s := range after.signals {
		if old, had := before.Signals[s.Name]; !had {
			changes = append(changes, "+ "+s.Name+": "+s.Value)
		} else if old != s.Value {
			changes = append(changes, s.Name+": "+old+" -> "+s.Value)
		}
	}
	for _, s := range before.signals {
		if _, has := after.Signals[s.Name]; !has {
			changes = append(changes, "- "+s.Name)
		}
	}
	if changes == nil {
		return []string{"no change"}
	}
	return changes
}

// world returns the whole of a step's state: as a term, or signal by signal.
func (t *Trace) world(step Step) htmlpage.World {
	if !t.inSignals {
		return htmlpage.World{Term: step.Term}
	}
	parts := make([]string, len(step.signals))
	for i, s := range step.signals {
		parts[i] = s.Name + ": " + s.Value
	}
	return htmlpage.World{Term: strings.Join(parts, "; "), Parts: parts}
}

// stepNumbers returns what starts each step's line of text: its number, and its time if it has one.
func stepNumbers(steps []Step) []string {
	numbers, width := make([]string, len(steps)), 0
	for _, step := range steps {
		width = max(width, len(step.Time))
	}
	for i, step := range steps {
		numbers[i] = fmt.Sprintf("%4d", i)
		if width > 0 {
			numbers[i] += fmt.Sprintf("  at %-*s", width, step.Time)
		}
	}
	return numbers
}

// concludeMetric says in the words of a metric pattern what its counterexample shows, in place of those of its observer.
func (t *Trace) concludeMetric(m *timed.Metric) {
	t.Claim, t.atoms, t.Conclusion = nil, nil, m.Conclusion()
	for i := range len(t.Prefix) + len(t.Cycle) {
		t.step(i).Values = nil
	}
}

// reword puts what a trace says of its formula into the notation of a design.
func (t *Trace) reword(words func(string) string) {
	t.Conclusion = words(t.Conclusion)
	if t.Claim != nil {
		t.Claim.Formula = words(t.Claim.Formula)
	}
	atoms := t.atoms
	t.atoms = nil
	for _, atom := range atoms {
		worded := words(atom)
		if !slices.Contains(t.atoms, worded) {
			t.atoms = append(t.atoms, worded)
		}
		for i := range len(t.Prefix) + len(t.Cycle) {
			values := t.step(i).Values
			if value, ok := values[atom]; ok {
				delete(values, atom)
				values[worded] = value
			}
		}
	}
}

// maxLanes bounds the signals that a time line draws. Those that change come first.
const maxLanes = 100

// timeline returns the drawing of a timed trace, or nil for another.
func (t *Trace) timeline() *htmlpage.Timeline {
	steps := slices.Concat(t.Prefix, t.Cycle)
	if steps[0].Time == "" {
		return nil
	}
	line, places := &htmlpage.Timeline{}, map[string]bool{}
	var changing, constant []htmlpage.Lane
	add := func(name string, value func(Step) string) {
		lane := htmlpage.Lane{Name: name}
		for i, step := range steps {
			if v := value(step); i == 0 || v != lane.Stretches[len(lane.Stretches)-1].Value {
				lane.Stretches = append(lane.Stretches, htmlpage.Stretch{From: i, Value: v})
			}
		}
		if len(lane.Stretches) > 1 {
			changing = append(changing, lane)
		} else {
			constant = append(constant, lane)
		}
	}
	for _, name := range shownTerms(steps) {
		add(name, func(step Step) string {
			if i := slices.IndexFunc(step.Shown, func(s Shown) bool { return s.Term == name }); i >= 0 {
				return step.Shown[i].Value
			}
			return ""
		})
	}
	changing, constant = slices.Concat(changing, constant), nil // what the user has asked for comes first
	for _, atom := range t.atoms {
		add(atom, func(s Step) string {
			if value, ok := s.Values[atom]; ok {
				return strconv.FormatBool(value)
			}
			return ""
		})
	}
	for _, step := range steps {
		line.Times, line.Positions = append(line.Times, step.Time), append(line.Positions, step.position)
		for _, s := range step.signals {
			if !places[s.Name] {
				places[s.Name] = true
				add(s.Name, func(step Step) string { return step.Signals[s.Name] })
			}
		}
	}
	line.Lanes = slices.Concat(changing, constant)
	line.Hidden = max(len(line.Lanes)-maxLanes, 0)
	line.Lanes = line.Lanes[:len(line.Lanes)-line.Hidden]
	return line
}
