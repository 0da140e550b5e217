package dialect

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

// An explorer answers the built-ins that build a whole model.
type explorer struct {
	terms
	options statespace.Options
}

// A numberedModel is a whole model, with its worlds numbered as the libraries number them.
type numberedModel struct {
	*counterpart.Model
	contents []*term.Term // << configuration >>, by world
	labels   []*term.Term // w(N), by world
}

// buildModel numbers the worlds breadth first, and the new successors of one world in the order of terms.
func (x explorer) buildModel(initial *term.Term) numberedModel {
	ctx := x.m.Context()
	m, err := counterpart.New(ctx, x.newSystem(initial, true), x.options)
	if err == nil {
		err = m.Complete(ctx)
	}
	if err != nil {
		x.m.Fail(err)
	}

	n := numberedModel{m, make([]*term.Term, m.Len()), make([]*term.Term, m.Len())}
	n.contents[0] = m.Term(0)
	world, order := x.find("w", "World"), []int{0}
	for i := 0; i < len(order); i++ {
		x.m.Poll()
		n.labels[order[i]] = x.make(world, x.natural(i))
		known := len(order)
		for _, e := range m.Edges(order[i]) {
			if to := int(e.To); n.contents[to] == nil {
				n.contents[to], order = m.Term(to), append(order, to)
			}
		}
		slices.SortFunc(order[known:], func(a, b int) int { return term.Compare(n.contents[a], n.contents[b]) })
	}
	return n
}

// initializeModel is initializeCTModel: the model as a term.
func (x explorer) initializeModel(args []*term.Term) *term.Term {
	if !x.isSystem(args[0]) {
		return nil
	}
	m := x.buildModel(args[0])
	content, transition := x.find("_|->_", "Content"), x.find("_=_=>_", "CTTransition")
	var contents, transitions []*term.Term
	for w, label := range m.labels {
		x.m.Poll()
		contents = append(contents, x.make(content, label, m.contents[w]))
		source := m.Elements(w, nil)
		for _, t := range m.Transitions(w) {
			counterparts := x.makeRelation(namesOf(t.Map, source, m.Elements(t.To, nil)))
			transitions = append(transitions, x.make(transition, label, counterparts, m.labels[t.To]))
		}
	}
	return x.make(x.find("___", "CTModel"),
		x.set("World", m.labels), x.set("Content", contents), x.set("CTTransition", transitions))
}

// set joins terms with the comma of the named sort's kind.
func (x terms) set(sort string, members []*term.Term) *term.Term {
	return x.make(x.find("_`,_", sort), members...)
}

// evaluate is [| F |] << S >>: the pairs that satisfy a formula.
func (x explorer) evaluate(args []*term.Term) *term.Term {
	if !x.isSystem(args[1]) {
		return nil
	}
	r := &formulaReader{terms: x.terms}
	f, initial := r.formula(args[0]), args[1]
	novel := x.call("Semantics").Symbol().Op
	if !novel.Is(hook.True) && !novel.Is(hook.False) {
		x.fail(x.Module.Pos, "", "NOVEL-SEMANTICS is neither true nor false: %s", x.call("Semantics"))
	}
	m := x.buildModel(initial)
	result, err := mucalc.Evaluate(x.m.Context(), m.Model, f, mucalc.Options{Pairs: true, Semantics2010: novel.Is(hook.False)})
	if err != nil {
		x.m.Fail(err)
	}

	pair, binding, comma := x.find("`(_`,_`)", "Pair"), x.find("_|->_", "CTAssignment"), x.find("_`,_", "CTAssignment")
	var pairs []*term.Term
	for p := range result.Satisfying() {
		x.m.Poll()
		var bindings []*term.Term
		for i, v := range result.Variables {
			var held []*term.Term
			for _, value := range p.Values[i] {
				held = append(held, value.Term)
			}
			if v.Set || len(held) > 0 {
				bindings = append(bindings, x.make(binding, r.termOf(v), x.make(x.soup, held...)))
			}
		}
		pairs = append(pairs, x.make(pair, m.labels[p.World], x.make(comma, bindings...)))
	}
	return x.set("Pair", pairs)
}
