package aadl

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/ir"
)

// An adaptor says how an input turns the values of one round of its source into its own.
type adaptor struct {
	name  string // "repeat", "iteration", "element", "max", "min", "sum" or "average"
	index int    // of the iteration or the element, from 1; 0 for the last
}

var last = adaptor{name: "element"}

// A pending is what an output's values come to under an adaptor, while they wait for the next round.
type pending struct {
	*variable
	port    *element
	adaptor adaptor
}

var indexed = lazy.Regexp(`^use (?:in (iteration)|(element)) ([1-9]\d{0,8})$`)

// adaptorOf returns the adaptor of an input that gets so many values in each step of the component around its own.
func (t *translator) adaptorOf(port *element, received int) adaptor {
	rate, a := port.parent.rate(), port.properties[inputAdaptor]
	if received > 1 && rate > 1 {
		refuse(port.feeder.pos, "a connection between two components that are both faster than the one around them")
	}
	if a == nil && received != rate {
		fail(port.pos, "%s needs an MR_SynchAADL::InputAdaptor from %d to %d values", port.path(), received, rate)
	} else if a == nil {
		return last
	}
	pos, text := content(t.item(a))
	text = strings.Join(strings.Fields(strings.ToLower(strings.ReplaceAll(text, "_", " "))), " ")
	found, ok := map[string]adaptor{
		"repeat input": {name: "repeat"}, "use in first iteration": {"iteration", 1}, "use in last iteration": {"iteration", rate},
		"first": {"element", 1}, "last": last, "max": {name: "max"}, "min": {name: "min"}, "sum": {name: "sum"}, "average": {name: "average"},
	}[text]
	if parts := indexed().FindStringSubmatch(text); parts != nil {
		found.name, ok = parts[1]+parts[2], true
		found.index, _ = strconv.Atoi(parts[3])
	}
	if !ok {
		fail(pos, "there is no input adaptor %q", text)
	} else if found.spreads() && received > 1 || !found.spreads() && rate > 1 || found.index > max(rate, received) {
		fail(pos, "%q cannot take %s from %d to %d values", text, port.path(), received, rate)
	}
	return found
}

func (a adaptor) spreads() bool { return a.name == "repeat" || a.name == "iteration" }

// gather returns the one value that an adaptor makes of a round's.
func (t *translator) gather(pos ir.Position, a adaptor, values []value) value {
	if a.spreads() || a == last {
		return values[len(values)-1]
	} else if a.name == "element" {
		return values[min(a.index, len(values))-1] // an initial value stands alone
	}
	k, op := t.numbers(pos, "the adaptor "+a.name, values...), "adapt"+strings.Replace(a.name, "average", "sum", 1)
	result, given := values[0].as(k), []value{{term: "0"}}
	for i, v := range values {
		if i > 0 {
			result = apply(k, op, result, v.as(k))
		}
		given = append(given, apply(integer, "count", apply(boolean, "given", v.as(k))))
	}
	if a.name == "average" {
		return apply(float, "mean", result.as(float), apply(integer, "_+_", given...))
	}
	return result
}

// width returns how many values an output has in one step of the component around its own.
func width(port *element) int {
	if port.feeder == nil {
		return port.parent.rate()
	}
	return min(port.parent.rate()*width(port.feeder.from), maxDispatches+1)
}

// pendingOf returns the variable for an output under an adaptor, which it adds to the state if need be.
func (t *translator) pendingOf(port *element, a adaptor) *variable {
	if a.spreads() || a.name == "element" && a.index == width(port) {
		a = last
	}
	for _, p := range t.pendings[port.parent] {
		if p.port == port && p.adaptor == a {
			return p.variable
		}
	}
	v := &variable{name: port.path(), pos: port.pos}
	if a != last {
		v.name += " (" + strings.TrimSuffix(a.name+" "+strconv.Itoa(a.index), " 0") + ")"
	}
	source := port
	for source.properties[initialValue] == nil && source.feeder != nil {
		source = source.feeder.from
	}
	t.store(port.pos, v, value{kind: port.declared})
	v.initial = t.store(port.pos, v, t.gather(port.pos, a, []value{t.initial(source)}))
	t.pendings[port.parent], t.state = append(t.pendings[port.parent], pending{v, port, a}), append(t.state, v)
	return v
}

// layOut gives the state the variables of a component and of all in it.
func (t *translator) layOut(e *element) {
	if e.category == "thread" {
		t.threads[e] = t.newThread(e)
		t.ordered, t.state = append(t.ordered, t.threads[e]), append(t.state, t.threads[e].kept()...)
		return
	}
	for _, child := range e.children {
		t.layOut(child)
	}
	for _, child := range e.children {
		for _, p := range child.ports {
			if p.category == "in" && p.fromSibling() {
				t.adaptors[p] = t.adaptorOf(p, width(p.feeder.from))
				t.pendingOf(p.feeder.from, t.adaptors[p])
			} else if p.category == "in" && p.feeder != nil {
				t.adaptors[p] = t.adaptorOf(p, 1)
			}
		}
	}
}

// A round is one step of the root, unrolled. Since the wiring is fixed, no list of values is left for run time: each dispatch
// is a matching condition, whose arguments are the variables that earlier ones have bound.
type round struct {
	*translator
	now         frame
	early, late []string // what depends on no choice comes first, and so is computed once for all successors
	steps       int
}

// step takes one step of a component, and returns the values of its outputs.
func (r *round) step(e *element, inputs map[*element]value) map[*element][]value {
	r.steps++
	if len(r.early)+len(r.late) > maxDispatches || r.steps > maxDispatches*maxDepth {
		fail(e.pos, "one round has more than %d dispatches", maxDispatches)
	} else if e.category == "thread" {
		return r.dispatch(r.threads[e], inputs)
	}
	received := map[*element]value{} // before any subcomponent moves, since all connections between them are delayed
	for _, child := range e.children {
		for _, p := range child.ports {
			if p.category == "in" && p.fromSibling() {
				received[p] = r.now[r.pendingOf(p.feeder.from, r.adaptors[p])]
			} else if p.category == "in" && p.feeder != nil {
				received[p] = r.gather(p.pos, r.adaptors[p], []value{inputs[p.feeder.from]})
			}
		}
	}
	sent := map[*element][]value{}
	for _, child := range e.children {
		r.repeat(child, received, sent)
	}
	outputs := map[*element][]value{}
	for _, p := range e.ports {
		if p.category == "out" && p.feeder != nil {
			outputs[p] = sent[p.feeder.from]
		} else if p.category == "out" {
			outputs[p] = []value{{}}
		}
	}
	return outputs
}

// repeat takes all steps of a component within one of its parent's.
func (r *round) repeat(e *element, received map[*element]value, sent map[*element][]value) {
	for i := range e.rate() {
		inputs := map[*element]value{}
		for _, p := range e.ports {
			if a := r.adaptors[p]; a.name != "iteration" || a.index == i+1 {
				inputs[p] = received[p]
			}
		}
		for p, values := range r.step(e, inputs) {
			sent[p] = append(sent[p], values...)
		}
	}
	for _, p := range r.pendings[e] {
		r.now[p.variable] = r.store(p.pos, p.variable, r.gather(p.pos, p.adaptor, sent[p.port]))
	}
}

func (r *round) dispatch(t *thread, inputs map[*element]value) map[*element][]value {
	var args []value
	kept, outputs := t.kept(), map[*element][]value{}
	for _, v := range kept {
		args = append(args, r.now[v])
	}
	for _, p := range t.ports {
		if p.category == "in" {
			args = append(args, r.store(p.pos, t.named[strings.ToLower(p.name)], inputs[p]))
		}
	}
	call, results := apply(unset, t.entry, args...), r.patterns(slices.Concat(kept, t.outputs))
	isLate, pattern := call.isLate || t.mayBranch, apply(unset, t.outcome, results...).term
	for i, v := range slices.Concat(kept, t.outputs) {
		results[i].isLate = isLate
		r.now[v] = results[i]
	}
	for _, p := range t.ports {
		if p.category == "out" {
			outputs[p] = []value{r.now[t.named[strings.ToLower(p.name)]]}
		}
	}
	if t.mayBranch {
		pattern = union([]string{pattern, r.fresh("Others") + ":Outcomes"})
	}
	if isLate {
		r.late = append(r.late, pattern+" := "+call.term)
	} else {
		r.early = append(r.early, pattern+" := "+call.term)
	}
	return outputs
}

// generateRound writes the one tick rule.
func (t *translator) generateRound() {
	r := &round{translator: t, now: t.frameOf(t.state)}
	before := r.now.call("state", t.state)
	r.step(t.root, nil)
	t.line("crl [round] : {%s}\n    => {%s} in time %s\n    if %s",
		before, r.now.call("state", t.state), t.root.period.RatString(), strings.Join(slices.Concat(r.early, r.late), "\n    /\\ "))
}
