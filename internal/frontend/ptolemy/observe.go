package ptolemy

// What the user sees of a state: the signals of a trace, and the record of a run with the verdicts of its Test actors.

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

// An observer is an actor whose inputs a run reports.
type observer struct {
	*actor
	channels []*slot

	// These are set for a test.
	left, mismatch *slot // how many values are yet to come; pairs of an expected token and the one that came
	needsAll       bool
}

func (a *actor) observe() *observer {
	o := &observer{actor: a, channels: a.inputs("input")}
	a.model.observers = append(a.model.observers, o)
	return o
}

func buildSink(a *actor) { a.onTokens(a.observe().channels) }

// buildTest compares tokens with the correct values. A Test needs a token on each channel in each firing.
func buildTest(a *actor) {
	if a.model.flag(a.object, "trainingMode") {
		buildSink(a)
		return
	}
	o := a.observe()
	o.left, o.mismatch, o.needsAll = a.memory("values left"), a.scratch("mismatch"), a.model.flag(a.object, "requireAllCorrectValues")
	correct, isStrict := a.constant("correctValues"), strings.HasSuffix(a.class, ".Test")
	expected, found := call("index", correct, call("-", call("length", correct), head(o.left))), head(a.input("input"))
	switch {
	case isStrict && len(o.channels) > 1:
		found = call("array", lists.Map(o.channels, head)...)
	case isStrict:
		expected = call("index", call("row", expected), integer(0))
	case len(o.channels) > 1:
		a.model.fail(diag.Errorf(a.pos, "%s takes only one channel", a.path()))
	}
	a.onStart(set(o.left, call("length", correct)))
	a.onTokens(o.channels, when(less(integer(0), head(o.left)),
		when(not(call("close", expected, found, a.value("tolerance"))), on("push", o.mismatch, expected), on("push", o.mismatch, found)),
		take(o.left, integer(1))))
}

// A snapshot is a state, with its tokens as Ptolemy writes them.
type snapshot struct {
	tokens  map[int][]string // by the number of the slot
	failure *diag.Diagnostic
}

func (m *model) snapshot(state *ir.Term, text func(*ir.Term) string) snapshot {
	s, outcome := snapshot{tokens: map[int][]string{}}, state.Args[0]
	if outcome.Op.Name == "failed" {
		n, _ := strconv.Atoi(text(outcome.Args[0]))
		s.failure = m.failures[n]
	}
	for _, entry := range operands(outcome.Args[len(outcome.Args)-1]) {
		n, _ := strconv.Atoi(text(entry.Args[0]))
		s.tokens[n] = formatTokens(entry.Args[1], text)
	}
	return s
}

func operands(t *ir.Term) []*ir.Term {
	switch t.Op.Name {
	case "blank", "empty":
		return nil
	case "store", "list":
		return t.Args
	}
	return []*ir.Term{t}
}

func formatTokens(tokens *ir.Term, text func(*ir.Term) string) (texts []string) {
	for _, t := range operands(tokens) {
		switch {
		case t.Op.Name == "double":
			texts = append(texts, formatDouble(t.Args[0].Float))
		case t.Op.Name == "text":
			texts = append(texts, strconv.Quote(t.Args[0].Text))
		case t.Op.Name == "array":
			texts = append(texts, "{"+strings.Join(formatTokens(t.Args[0], text), ", ")+"}")
		case len(t.Args) > 0:
			texts = append(texts, text(t.Args[0]))
		default:
			texts = append(texts, t.Op.Name)
		}
	}
	return texts
}

// formatDouble writes the shortest digits that give the number back, in Java's layout.
func formatDouble(f float64) string {
	if math.IsInf(f, 0) {
		return map[bool]string{true: "Infinity", false: "-Infinity"}[f > 0]
	}
	digits, exponent := strconv.FormatFloat(f, 'f', -1, 64), ""
	if size := math.Abs(f); size != 0 && (size < 1e-3 || size >= 1e7) {
		digits, exponent, _ = strings.Cut(strconv.FormatFloat(f, 'e', -1, 64), "e")
		n, _ := strconv.Atoi(exponent)
		exponent = "E" + strconv.Itoa(n)
	}
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	return digits + exponent
}

func (s snapshot) first(of *slot) string { return append(slices.Clone(s.tokens[of.number]), "")[0] }

func (s snapshot) stateOf(f *machine) string {
	n, _ := strconv.Atoi(s.first(f.state))
	return f.states[n].name
}

// signals shows the state of each machine, each parameter that has been assigned, and what each output has sent in the last round.
func (m *model) signals(state *ir.Term, text func(*ir.Term) string) (signals []timed.Signal) {
	s := m.snapshot(state, text)
	show := func(name, value string) {
		for slices.ContainsFunc(signals, func(s timed.Signal) bool { return s.Name == name }) {
			name += "'"
		}
		signals = append(signals, timed.Signal{Name: name, Value: value})
	}
	for _, a := range m.actors {
		if a.machine != nil {
			show(a.path(), s.stateOf(a.machine))
		}
	}
	for _, p := range m.slots {
		if p.isAssigned && s.first(p) != "" {
			show(p.name, s.first(p))
		}
	}
	for _, side := range m.sideOrder {
		for _, c := range side.out {
			if sent := s.tokens[-c.number]; sent != nil && isShown(side, c) {
				show(c.name, strings.Join(sent, ", "))
			}
		}
	}
	if s.failure != nil {
		show("error", s.failure.Message)
	}
	return signals
}

// isShown leaves out the outputs that only repeat another, and those of library actors that lead nowhere.
func isShown(s *side, output *slot) bool {
	owner := s.port.parent
	return !s.isInside && owner.name != controllerName && (output.readers != nil || library()[owner.class].build == nil)
}

func (m *model) record(r *timed.Record, state *ir.Term, text func(*ir.Term) string) error {
	s := m.snapshot(state, text)
	if s.failure != nil {
		return diag.Errorf(s.failure.Pos, "at time %v, %s", r.Time, s.failure.Message)
	}
	for _, f := range m.machines {
		events, name := r.States[f.path()], s.stateOf(f)
		if s.first(f.chosen) != "" && (events == nil || events[len(events)-1].Value != name) {
			r.States[f.path()] = append(events, timed.Event{Time: r.Time, Value: name})
		}
	}
	for _, p := range m.slots {
		if p.isAssigned && s.first(p) != "" {
			r.Values[p.name] = s.first(p)
		}
	}
	for _, o := range m.observers {
		for i, c := range o.channels {
			name := o.path() + ":" + strconv.Itoa(i)
			for _, token := range s.tokens[-c.number] {
				r.Inputs[name] = append(r.Inputs[name], timed.Event{Time: r.Time, Value: token})
			}
		}
		if complaint := o.complaint(r, s); complaint != "" {
			r.Failures = append(r.Failures, o.path()+" "+complaint)
		}
	}
	return nil
}

// complaint says why a test has failed, or is empty. Values are missing only once the model has come to its own end.
func (o *observer) complaint(r *timed.Record, s snapshot) string {
	if o.left == nil {
		return ""
	}
	switch pair := s.tokens[o.mismatch.number]; {
	case pair != nil:
		return fmt.Sprintf("expected %s, and got %s", pair[0], pair[1])
	case s.first(o.model.next) != "never":
	case r.Inputs[o.path()+":0"] == nil:
		return "got no token"
	case o.needsAll && s.first(o.left) != "0":
		return "expected " + s.first(o.left) + " more"
	}
	return ""
}
