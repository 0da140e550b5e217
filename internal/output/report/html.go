package report

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/output/htmlpage"
	"github.com/lewis-mc/lewis/internal/reductions/order"
)

// WriteHTML writes a page that draws the model.
func (m *Model) WriteHTML(w io.Writer) error {
	p := m.page()
	if m.model != nil {
		p.Graphs = []htmlpage.Graph{drawing(m.model, nil, m.viewer)}
	}
	return p.Write(w)
}

// WriteHTML writes a page on which to step through the results. A summary leaves the pairs out.
func (c *Check) WriteHTML(w io.Writer, summary bool) error {
	p := c.page()
	var models []*counterpart.Model
	for _, r := range c.Results {
		shown, m := r.onPage(summary), c.modelOf(r)
		shown.Graph = slices.Index(models, m)
		if shown.Graph < 0 && m != nil {
			shown.Graph, models = len(models), append(models, m)
			p.Graphs = append(p.Graphs, c.graph(m, r))
		}
		p.Results = append(p.Results, shown)
	}
	return p.Write(w)
}

// modelOf returns the model that is drawn for a result, or nil.
func (c *Check) modelOf(r *Result) *counterpart.Model {
	switch {
	case r.Run != nil:
		return r.Run.Model
	case r.Trace != nil:
		return nil
	}
	return c.model
}

// graph returns the drawing of a result's model, with the traces of all results that share it.
func (c *Check) graph(m *counterpart.Model, first *Result) htmlpage.Graph {
	var traces [][]counterpart.Moment
	for _, r := range c.Results {
		if r.Run != nil && r.Run.Model == m {
			traces = append(traces, r.Run.Moments)
		}
	}
	g := drawing(m, traces, c.viewer)
	if first.answer.IsRedrawn && first.Trace != nil {
		g.Caption = "Only the run and its neighbours, unreduced and numbered anew"
	} else if first.answer.IsRedrawn {
		g.Caption = "Only the first worlds, unreduced and numbered anew"
	}
	return g
}

func (r *Result) onPage(summary bool) htmlpage.Result {
	var remarks strings.Builder
	r.writeRemarks(&remarks, summary)
	shown := htmlpage.Result{Name: r.Name, Formula: r.Formula, Verdict: r.Verdict, Remarks: remarks.String(), Loop: -1}
	t := r.Trace
	if t == nil {
		return shown
	}
	shown.Steps, shown.Decisive, shown.Claim, shown.Timeline = r.steps(), t.decisiveStep(), t.claimText(), t.timeline()
	if t.ConclusionAt == nil {
		shown.Conclusion = t.Conclusion
	}
	if len(t.Cycle) > 0 {
		shown.Loop = len(t.Prefix) - 1
	}
	if r.Run != nil {
		addActors(shown.Steps, r.Run)
	}
	return shown
}

// addActors tells the sequence chart who takes part in each step. Where that cannot be found, the chart goes by what changes.
func addActors(steps []htmlpage.Step, run *counterpart.Trace) {
	if run.Model.Strategy != nil { // rules that it never tries might not end
		return
	}
	m := run.Model.Program.NewMachine(context.Background())
	for i := 1; i < min(len(steps), maxTraced); i++ {
		actors, err := run.Actors(m, i)
		if err != nil {
			return
		}
		steps[i].Actors = actors
	}
}

func (s *Summary) page() *htmlpage.Page {
	p := &htmlpage.Page{Module: s.Module, Size: s.size()}
	if s.Timing != nil {
		p.Ticks = s.Timing.ticks
	}
	notice := func(applies bool, kind, text string, warning bool) {
		if applies {
			p.Notices = append(p.Notices, htmlpage.Notice{Kind: kind, Text: text, Warning: warning})
		}
	}
	notice(!s.Complete && s.Stopped != "", "Truncated", "A limit cut the model short, so the system may have more worlds and transitions.", true)
	notice(s.Of != "", "Approximate", "The model of "+s.Of+" may have runs that the system lacks.", true)
	notice(slices.ContainsFunc(s.Reductions, func(name string) bool { return name != order.Name }),
		"Reduced", "A world stands for all that differ only in names. A trace is a real run, in your own names.", false)
	notice(slices.Contains(s.Reductions, order.Name), "Reduced", "Independent steps are taken in few of their orders, so worlds and transitions are left out.", false)
	for _, line := range inferredLines(s.Inferred) {
		notice(line[1] != "none", strings.ToUpper(line[0][:1])+line[0][1:], line[1], false)
	}
	for _, warning := range s.Warnings {
		notice(true, "Warning", warning, true)
	}
	notice(len(s.NeverFired) > 0, "Never fired", s.neverFiredText(), false)
	for _, note := range s.Notes {
		notice(true, "Note", note, strings.HasPrefix(note, "assumed"))
	}
	return p
}

// steps returns the states of a result's trace. Without a run they are mere terms.
func (r *Result) steps() []htmlpage.Step {
	var steps []htmlpage.Step
	for i, s := range slices.Concat(r.Trace.Prefix, r.Trace.Cycle) {
		step := htmlpage.Step{World: r.Trace.world(s), Node: -1, Rule: s.Rule, Substitution: s.written, Changes: s.Changes}
		step.Values, step.Time = r.Trace.valueLines(s), s.Time
		if r.Run != nil {
			at := r.Run.Moments[i]
			step.Node, step.Map, step.World = at.World, at.Map, r.formatter.world(at.Term, at.Elements)
			if s.Changes == nil && s.Rule != "" {
				step.Changes = r.formatter.changes(r.Run.Model.Schema, r.Run.Moments[i-1], at)
			}
			for _, b := range s.Bindings {
				step.Choices = append(step.Choices, htmlpage.Choice{Variable: b.Variable, Value: b.Value, Elements: indexes(b.values, at.Elements)})
			}
		}
		step.Shown = shownOnPage(s.Shown)
		steps = append(steps, step)
	}
	return steps
}

func indexes(values []mucalc.Value, groups []counterpart.ElementGroup) (found []int) {
	for i, group := range groups {
		if slices.ContainsFunc(values, func(v mucalc.Value) bool { return v.Element == group.Element }) {
			found = append(found, i)
		}
	}
	return found
}

func (s *Formatter) world(state *term.Term, groups []counterpart.ElementGroup) htmlpage.World {
	w := htmlpage.World{Term: s.Term(state), Elements: s.cards(groups)}
	if len(groups) == 0 {
		w.Parts = s.members(state)
	}
	return w
}

// cards returns a world's elements, each with its references: the elements whose names occur in its attributes,
// or in its arguments if it is a message, and the object that it is nested in.
func (s *Formatter) cards(groups []counterpart.ElementGroup) []htmlpage.Element {
	var named term.Map[[]int]
	for i, group := range groups {
		if namesakes, _ := named.Get(group.Name); !group.Anonymous && !group.Keyed {
			named.Set(group.Name, append(namesakes, i))
		}
	}
	cards := make([]htmlpage.Element, len(groups))
	for i, group := range groups {
		card := &cards[i]
		*card = htmlpage.Element{Name: s.name(group.Element, 0), Class: s.class(group.Element), Anonymous: group.Anonymous, Count: group.Count}
		type visit struct {
			label string
			term  *term.Term
		}
		seen := map[visit]bool{} // subterms may be shared many times over
		var search func(label string, terms ...*term.Term)
		search = func(label string, terms ...*term.Term) {
			for _, t := range terms {
				if namesakes, ok := named.Get(t); ok {
					refer(card, slices.MinFunc(namesakes, func(a, b int) int {
						return cmp.Compare(counterpart.Distance(group.Element, groups[a].Parent), counterpart.Distance(group.Element, groups[b].Parent))
					}), label)
				} else if !counterpart.IsObject(t.Symbol().Op) && !seen[visit{label, t}] {
					seen[visit{label, t}] = true
					search(label, t.Args()...)
				}
			}
		}
		if group.Anonymous {
			search("", group.Term.Args()...)
		}
		for _, a := range group.Attributes {
			card.Attributes = append(card.Attributes, [2]string{s.key(a), s.part(a.Value)})
			search(a.Name, a.Args...)
			search(a.Name, a.Value)
		}
		if group.Parent != nil {
			refer(card, slices.IndexFunc(groups, func(outer counterpart.ElementGroup) bool { return outer.Element == group.Parent }), "inside")
		}
	}
	return cards
}

// refer adds a reference. Those to one element share an arrow.
func refer(card *htmlpage.Element, to int, label string) {
	i := slices.IndexFunc(card.References, func(r htmlpage.Reference) bool { return r.To == to })
	if i < 0 {
		card.References = append(card.References, htmlpage.Reference{To: to, Label: label})
	} else if r := &card.References[i]; !slices.Contains(strings.Split(r.Label, ", "), label) {
		r.Label = strings.TrimPrefix(r.Label+", "+label, ", ")
	}
}
