package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Trace is a run of a system. Its prefix starts with the initial state. Its cycle, if it has one,
// leads back to the prefix's last state.
type Trace struct {
	Prefix []Step `json:"prefix"`
	Cycle  []Step `json:"cycle"`
	// Conclusion says what is so in the last state of a finite trace.
	Conclusion string `json:"conclusion,omitempty"`
}

// A Step is a state of a trace, with the step that led to it.
type Step struct {
	Rule         string            `json:"rule,omitempty"`        // empty at the start, and where a deadlock repeats
	Substitution map[string]string `json:"substitution,omitzero"` // of the rule, in a trace of linear time
	Term         string            `json:"term"`
	Changes      []string          `json:"changes,omitempty"`
	Bindings     []Binding         `json:"bindings,omitempty"`
}

// A Binding says which element, or set, a quantified variable stands for from a step on.
type Binding struct {
	Variable string `json:"variable"`
	Value    string `json:"value"`

	values []mucalc.Value
}

// Trace returns the trace that runs through the given moments. The last is the same state as the one at loop,
// unless that is negative.
func (s *Formatter) Trace(moments []counterpart.Moment, loop int) *Trace {
	steps := make([]Step, len(moments))
	for i, m := range moments {
		steps[i].Term = s.Term(m.Term)
		if m.Rule != nil {
			steps[i].Rule, steps[i].Changes = ruleName(m.Rule), s.changes(moments[i-1], m)
		}
	}
	if loop < 0 {
		loop = len(steps) - 1
	}
	return &Trace{Prefix: steps[:loop+1], Cycle: steps[loop+1:]}
}

func (s *Formatter) explanation(e *mucalc.Explanation) *Trace {
	t := s.Trace(e.Moments, e.Loop)
	steps := t.Prefix[:len(e.Moments)] // the cycle follows in the same array
	for _, choice := range e.Choices {
		step := &steps[choice.Moment]
		step.Bindings = append(step.Bindings, Binding{choice.Variable.Name, s.valueText(choice.Variable.Set, choice.Values), choice.Values})
	}
	if e.Conclusion != nil && e.Conclusion.Text != "" {
		t.Conclusion = fmt.Sprintf("%s is %t", e.Conclusion.Text, e.Value)
	}
	return t
}

func (s *Formatter) valueNames(values []mucalc.Value) []string {
	names := []string{}
	for _, v := range values {
		names = append(names, s.name(v.Element, v.Copy))
	}
	return names
}

func (s *Formatter) valueText(isSet bool, values []mucalc.Value) string {
	text := strings.Join(s.valueNames(values), ", ")
	if isSet {
		return "{" + text + "}"
	} else if len(values) == 0 {
		return "gone"
	}
	return text
}

func (t *Trace) writeText(w io.Writer) {
	steps := slices.Concat(t.Prefix, t.Cycle)
	width := 0
	for _, step := range steps {
		width = max(width, len(step.Rule))
	}
	for i, step := range steps {
		if i == len(t.Prefix) {
			fmt.Fprintln(w, "  and then, for ever:")
		}
		switch {
		case i == 0:
			fmt.Fprintf(w, "  %4d  %s\n", i, step.Term)
		case step.Rule == "":
			fmt.Fprintf(w, "  %4d  deadlock: no rule applies\n", i)
		case step.Changes == nil:
			fmt.Fprintf(w, "  %4d  %-*s  %s\n", i, width, step.Rule, step.Term)
		default:
			fmt.Fprintf(w, "  %4d  %-*s  %s\n", i, width, step.Rule, strings.Join(step.Changes, "; "))
		}
		for _, b := range step.Bindings {
			fmt.Fprintf(w, "        take %s = %s\n", b.Variable, b.Value)
		}
	}
	if last := steps[len(steps)-1]; len(t.Cycle) == 0 && last.Changes != nil {
		fmt.Fprintln(w, "  in", last.Term)
	}
	if t.Conclusion != "" {
		fmt.Fprintln(w, "  here", t.Conclusion)
	}
}

// changes says what a step did. It returns nil where the states have no elements, and are best shown whole.
func (s *Formatter) changes(before, after counterpart.Moment) []string {
	if len(before.Elements)+len(after.Elements) == 0 {
		return nil
	}
	d := difference{Formatter: s}
	for group, image := range after.Map {
		if from := before.Elements[group]; image >= 0 && !term.Equal(from.Name, after.Elements[image].Name) {
			d.add("", s.name(from.Element, 0)+" ~> "+s.name(after.Elements[image].Element, 0))
		}
	}
	d.compare("", before.Term, after.Term)
	if d.lines == nil {
		d.add("", "no change")
	}
	return d.lines
}

// A difference lists the smallest parts in which two terms differ, each under the object and attribute that it is in.
type difference struct {
	*Formatter
	lines  []string
	nested int // how many pairs of free terms it has looked into
}

// maxNested ends a difference between terms that share their subterms, and so are astronomical as trees.
const maxNested = 1 << 12

func (d *difference) add(context, text string) { d.lines = append(d.lines, context+text) }

func (d *difference) compare(context string, a, b *term.Term) {
	symbol := a.Symbol()
	if !symbol.Assoc {
		symbol = b.Symbol()
	}
	switch {
	case term.Equal(a, b):
	case d.nested > maxNested:
		if d.nested == maxNested+1 {
			d.add("", "...")
		}
		d.nested++
	case symbol.Assoc && symbol.Comm:
		d.compareMultisets(context, symbol.AppendElements(nil, a), symbol.AppendElements(nil, b))
	case d.isEmpty(a):
		d.add(context, "+ "+d.Term(b))
	case d.isEmpty(b):
		d.add(context, "- "+d.Term(a))
	case isSameObject(a, b):
		for i := 1; i < a.Len(); i++ {
			d.compare(context+d.part(a.Arg(0))+" ", a.Arg(i), b.Arg(i))
		}
	case isSameAttribute(a, b):
		d.compare(context+counterpart.AttributeName(symbol.Op)+": ", a.Arg(0), b.Arg(0))
	case context == "" && a.Symbol() == b.Symbol() && symbol.Free && a.Sort().Name != "Msg" && !counterpart.IsObject(symbol.Op):
		d.nested++
		for i := range a.Len() {
			d.compare(context, a.Arg(i), b.Arg(i))
		}
	default:
		d.add(context, d.Term(a)+" -> "+d.Term(b))
	}
}

// isEmpty reports whether a term is the empty multiset.
func (d *difference) isEmpty(t *term.Term) bool {
	return slices.ContainsFunc(d.module.Ops, func(op *ir.Op) bool {
		return op.Comm && op.Decls[0].Ctor && op.LeftID != nil && op.LeftID.Op == t.Symbol().Op
	})
}

func isSameObject(a, b *term.Term) bool {
	return a.Symbol() == b.Symbol() && counterpart.IsObject(a.Symbol().Op) && term.Equal(a.Arg(0), b.Arg(0))
}

func isSameAttribute(a, b *term.Term) bool {
	sort := a.Sort().Name
	return a.Symbol() == b.Symbol() && a.Len() == 1 && (sort == "Attribute" || sort == "Operation")
}

func (d *difference) compareMultisets(context string, before, after []*term.Term) {
	var removed []*term.Term
	for _, a := range before {
		if i := slices.IndexFunc(after, func(b *term.Term) bool { return term.Equal(a, b) }); i >= 0 {
			after = slices.Delete(after, i, i+1)
		} else {
			removed = append(removed, a)
		}
	}
	for _, a := range removed {
		if i := slices.IndexFunc(after, func(b *term.Term) bool { return isSameObject(a, b) || isSameAttribute(a, b) }); i >= 0 {
			d.compare(context, a, after[i])
			after = slices.Delete(after, i, i+1)
		} else {
			d.add(context, "- "+d.Term(a))
		}
	}
	for _, b := range after {
		d.add(context, "+ "+d.Term(b))
	}
}
