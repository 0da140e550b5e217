package order

// A step is invisible if the formulas read the same from the atoms that it produces as from those that it takes. What
// they read from an atom is its view: which elements of interest it holds, and what the formulas' atoms make of those.
// The value of every such formula in a world follows from the views of the world's atoms, and from nothing else.

import (
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A viewer writes down the views of atoms.
type viewer struct {
	m      *rewrite.Machine
	source *petri.Net
	allFit bool // every atom has the sort of its place

	// The elements of interest: those that variables range over, and those that a name may refer to.
	classes           []counterpart.Class
	names             []*term.Term
	anyObject, anyOne bool

	ofElement []func(*counterpart.Element) // each writes down something that is read
	ofAtom    []func(at int, t *term.Term)

	view  []byte
	terms term.Map[int32]
}

// markVisible finds the steps that change a view. It may abort the machine with a [*Refusal].
func (n *net) markVisible(m *rewrite.Machine, s counterpart.System, g *Goal) {
	if len(g.seen) == 0 {
		return
	}
	v := &viewer{m: m, source: s.Net, allFit: s.Net.Fit(n.atoms)}
	for _, f := range g.seen {
		v.addFormula(f)
	}
	semantics, numbers, views := s.Semantics(m), map[string]int{"": 0}, make([]int, len(n.atoms))
	for p, a := range n.atoms {
		view := v.viewOf(a, semantics.Elements([]petri.Atom{a}, nil))
		if _, ok := numbers[view]; !ok {
			numbers[view] = len(numbers)
		}
		views[p] = numbers[view]
	}
	viewsOf := func(list []place) (all []int) {
		for _, p := range list {
			if views[p] != 0 {
				all = append(all, views[p])
			}
		}
		slices.Sort(all)
		return all
	}
	for i := range n.steps {
		if s := &n.steps[i]; !slices.Equal(viewsOf(s.pre), viewsOf(s.post)) {
			s.visible, n.visible = true, append(n.visible, int32(i))
		}
	}
}

func (v *viewer) writeNumber(n int) { v.view = binary.AppendVarint(v.view, int64(n)) }

func (v *viewer) writeBool(b bool) {
	if b {
		v.writeNumber(1)
	} else {
		v.writeNumber(0)
	}
}

// write adds a list of terms, which may be nil, to the view.
func (v *viewer) write(terms ...*term.Term) {
	v.writeNumber(len(terms))
	for _, t := range terms {
		if t == nil {
			v.writeNumber(-1)
		} else {
			v.writeNumber(int(numberOf(&v.terms, t)))
		}
	}
}

func (v *viewer) writeOp(op *ir.Op) { v.writeNumber(slices.Index(v.m.Program.Module.Ops, op)) }

// viewOf returns the view of an atom with some elements. It is empty if the formulas read nothing.
func (v *viewer) viewOf(a petri.Atom, groups []counterpart.ElementGroup) string {
	at, t := v.source.Member(a)
	v.view = v.view[:0]
	section := func(i int, write func()) {
		start := len(v.view)
		v.writeNumber(i)
		v.writeNumber(at)
		header := len(v.view)
		write()
		if len(v.view) == header {
			v.view = v.view[:start]
		}
	}
	for i, read := range v.ofAtom {
		section(i, func() { read(at, t) })
	}
	for _, group := range groups {
		switch e := group.Element; {
		case !v.isOfInterest(e):
		case !term.Equal(e.Term, t): // what is around it has a say in which element it is
			section(-1, func() { v.write(t) })
		default:
			section(-2, func() { v.writeElement(e) })
		}
	}
	return string(v.view)
}

func (v *viewer) isOfInterest(e *counterpart.Element) bool {
	return v.anyOne || v.anyObject && !e.Anonymous && !e.Keyed ||
		slices.ContainsFunc(v.classes, func(c counterpart.Class) bool { return c.Holds(e) }) ||
		slices.ContainsFunc(v.names, func(name *term.Term) bool { return term.Equal(name, e.Value()) })
}

func (v *viewer) writeElement(e *counterpart.Element) {
	v.write(e.Name, e.Class)
	v.writeOp(e.Term.Symbol().Op)
	for _, c := range v.classes {
		v.writeBool(c.Holds(e))
	}
	for _, name := range v.names {
		v.writeBool(term.Equal(name, e.Value()))
	}
	for _, read := range v.ofElement {
		read(e)
	}
}

func (v *viewer) addClass(c counterpart.Class) {
	if !slices.Contains(v.classes, c) {
		v.classes = append(v.classes, c)
	}
}

// addFormula takes in what a quantifier or an atom reads.
func (v *viewer) addFormula(f *formula.Formula) {
	if f.Var != nil {
		v.addClass(f.Var.Class)
	}
	for _, t := range f.OwnTerms() {
		if t.Form == formula.Element {
			v.addClass(t.Var.Class)
		}
	}
	switch f.Op {
	case formula.Present, formula.In:
		v.addLookUp(f.Terms[0], f.Pos)
	case formula.Equal:
		v.addEqual(f.Terms[0], f.Terms[1], f.Pos)
	case formula.Matches:
		v.addMatch(f.Terms[0], f.Terms[1], f.Pos)
	case formula.Holds:
		v.addCondition(f.Terms[0], f.Pos)
	}
}

func isGround(t *formula.Term) bool { return t.Form == formula.Data && len(t.Holes) == 0 }

func (v *viewer) ground(t *ir.Term) *term.Term {
	return v.m.Reduce(v.m.Program.Signature.FromIR(t)).Freeze()
}

// addValue takes in a term of whose value everything may matter.
func (v *viewer) addValue(t *formula.Term, pos ir.Position) {
	switch t.Form {
	case formula.Element:
		v.ofElement = append(v.ofElement, func(e *counterpart.Element) { v.write(e.Value()) })
	case formula.Attribute:
		v.addAttribute(t, pos, func(value *term.Term) { v.write(value) })
	case formula.Data:
		v.addValues(t.Args, pos)
	default:
		v.m.Fail(&Refusal{pos, "the formula reads the whole state"})
	}
}

func (v *viewer) addValues(terms []*formula.Term, pos ir.Position) {
	for _, t := range terms {
		v.addValue(t, pos)
	}
}

// addLookUp takes in a term that stands for an element, or names one.
func (v *viewer) addLookUp(t *formula.Term, pos ir.Position) {
	switch {
	case t.Form == formula.Element:
	case isGround(t):
		v.names = append(v.names, v.ground(t.Data))
	case t.Form == formula.Attribute:
		v.anyObject = true
		v.addValue(t, pos)
	default:
		v.anyOne = true
		v.addValue(t, pos)
		v.addValue(&formula.Term{Form: formula.Element}, pos)
	}
}

// addAttribute takes in an attribute, of whose value only what read writes down matters.
func (v *viewer) addAttribute(t *formula.Term, pos ir.Position, read func(value *term.Term)) {
	v.addLookUp(t.Args[0], pos)
	v.addValues(t.Args[1:], pos)
	v.ofElement = append(v.ofElement, func(e *counterpart.Element) {
		for i := range e.Attributes {
			if a := &e.Attributes[i]; a.Is(t.Name) {
				v.writeBool(true)
				v.writeOp(a.Op)
				v.write(a.Args...)
				read(a.Value)
			}
		}
		v.writeBool(false)
	})
}

func (v *viewer) addEqual(a, b *formula.Term, pos ir.Position) {
	if b.Form == formula.Element || isGround(a) {
		a, b = b, a
	}
	switch {
	case a.Form == formula.Element && b.Form == formula.Element:
	case a.Form == formula.Element:
		v.addValue(a, pos)
		v.addLookUp(b, pos)
	case a.Form == formula.Attribute && isGround(b):
		wanted := v.ground(b.Data)
		v.addAttribute(a, pos, func(value *term.Term) { v.writeBool(term.Equal(value, wanted)) })
	default:
		v.addValues([]*formula.Term{a, b}, pos)
	}
}

func (v *viewer) addMatch(subject, pattern *formula.Term, pos ir.Position) {
	v.addValues(pattern.Args, pos)
	switch {
	case subject.Form == formula.State:
		v.addTest(pattern.Data, nil, pattern.Holes, pos)
	case subject.Form == formula.Element && len(pattern.Holes) == 0:
		query := v.m.Query(rewrite.Clause{Patterns: []*ir.Term{pattern.Data}})
		v.ofElement = append(v.ofElement, func(e *counterpart.Element) {
			for _, t := range []*term.Term{e.Value(), e.Term} {
				v.writeBool(t.Sort().Kind == pattern.Data.Kind() && matches(query, t))
			}
		})
	default:
		v.addLookUp(subject, pos)
		v.ofElement = append(v.ofElement, func(e *counterpart.Element) { v.write(e.Term) })
	}
}

func matches(query *rewrite.Query, t *term.Term) bool {
	_, ok := query.First(t)
	return ok
}

// addCondition takes in a Boolean term. One that reads a single element is evaluated, so that only its result matters.
func (v *viewer) addCondition(t *formula.Term, pos ir.Position) {
	if v.addProposition(t, pos) {
		return
	}
	var owner *formula.Variable
	clause := rewrite.Clause{Results: []*ir.Term{t.Data}}
	for i, arg := range t.Args {
		if arg.Form == formula.Attribute && len(arg.Args) == 1 {
			arg = arg.Args[0]
		}
		if arg.Form != formula.Element || owner != nil && arg.Var != owner {
			v.addValue(t, pos)
			return
		}
		owner, clause.Patterns = arg.Var, append(clause.Patterns, &ir.Term{Var: t.Holes[i]})
	}
	if owner == nil {
		return
	}
	query := v.m.Query(clause)
	v.ofElement = append(v.ofElement, func(e *counterpart.Element) {
		if owner.Class.Holds(e) {
			v.writeResult(query, t, e)
		}
	})
}

// writeResult writes down the value of a term about one element, or else all of the element.
func (v *viewer) writeResult(query *rewrite.Query, t *formula.Term, e *counterpart.Element) {
	var subjects []*term.Term
	for i, arg := range t.Args {
		var values []*term.Term
		for j := range e.Attributes {
			if a := &e.Attributes[j]; arg.Form == formula.Attribute && a.Is(arg.Name) && len(a.Args) == 0 {
				values = append(values, a.Value)
			}
		}
		if arg.Form == formula.Element {
			values = append(values, e.Value())
		}
		if len(values) != 1 || values[0].Sort().Kind != t.Holes[i].Sort.Kind {
			v.write(nil, e.Term)
			return
		}
		subjects = append(subjects, values[0])
	}
	results, _ := query.First(subjects...)
	v.write(results...)
}
