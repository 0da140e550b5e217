package formula

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/parser"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/objects"
	"github.com/lewis-mc/lewis/ir"
)

// A space is a declared graph on the objects of each world. docs/space.md describes the syntax.
type space struct {
	*objects.Space
	class Class // holds every point, so that a spatial operator's variable need range no further
}

func (r *reader) declareSpace(tree *parser.SpaceContext) {
	name := tree.Name().GetText()
	if r.spaces[name] != nil {
		fail(diag.Errorf(r.pos(tree.Name()), "there is already a space named %s", name))
	}
	s := &space{Space: &objects.Space{Undirected: tree.GetUndirected() != nil}}
	for _, name := range []string{"Oid", "Element"} {
		if sort := r.module.Sort(name); sort != nil {
			s.Names = append(s.Names, sort)
		}
	}
	for _, op := range r.module.Ops {
		if counterpart.IsObject(op) && !slices.Contains(s.Names, op.Decls[0].Domain[0]) {
			s.Names = append(s.Names, op.Decls[0].Domain[0])
		}
	}
	var classes []Class
	for _, class := range tree.AllClass() {
		classes = append(classes, r.pointClass(class))
		s.Points = append(s.Points, classes[len(classes)-1].Holds)
	}
	s.class = enclosing(classes)
	for _, edges := range tree.AllEdges() {
		r.addEdges(s.Space, edges)
	}
	r.spaces[name] = s
}

// pointClass reads a class of elements that have names.
func (r *reader) pointClass(tree parser.IClassContext) Class {
	v := r.variable("", tree.GetText(), r.pos(tree))
	r.requireElements(v, r.pos(tree))
	if v.Set || isBelow(v.Class.Sort, r.module.Sort("Msg")) {
		fail(diag.Errorf(r.pos(tree), "%s is not a class of objects", tree.GetText()))
	}
	return v.Class
}

// enclosing returns a small class that holds all the given ones.
func enclosing(classes []Class) Class {
	if len(classes) == 1 {
		return classes[0]
	}
	var sorts []*ir.Sort
	for _, c := range classes {
		if c.Sort != nil {
			sorts = append(sorts, c.Sort)
		}
		if c.Constant != nil {
			sorts = append(sorts, c.Constant.Decls[0].Range)
		}
	}
	for _, above := range slices.Backward(sorts[0].Kind.Sorts[1:]) {
		if !slices.ContainsFunc(sorts, func(s *ir.Sort) bool { return !s.Leq(above) }) {
			return Class{Name: above.Name, Sort: above}
		}
	}
	return Class{}
}

func (r *reader) addEdges(s *objects.Space, tree parser.IEdgesContext) {
	name, from, to := tree.GetSource(), tree.GetFrom(), tree.GetTo()
	if from == nil {
		s.References = append(s.References, r.edgeAttribute(s, name))
		return
	}
	if _, err := strconv.Atoi(from.GetText()); err != nil {
		s.Links = append(s.Links, objects.Link{Class: r.pointClass(name).Holds, From: r.edgeAttribute(s, from), To: r.edgeAttribute(s, to)})
		return
	}
	// Of the operators of that name, those count that make members of a configuration with both arguments.
	i, _ := strconv.Atoi(from.GetText())
	j, _ := strconv.Atoi(to.GetText())
	var messages []string
	before := len(s.Messages)
	for _, op := range r.module.Ops {
		if op.Arity() == 0 || op.Assoc || !r.holdsElements(op.Kind()) {
			continue
		}
		messages = append(messages, op.Name)
		if op.Name == name.GetText() && min(i, j) >= 1 && max(i, j) <= op.Arity() {
			s.Messages = append(s.Messages, objects.Message{Op: op, From: i - 1, To: j - 1})
		}
	}
	switch {
	case !slices.Contains(messages, name.GetText()):
		fail(diag.Errorf(r.pos(name), "%s has no message %s", r.module.Name, name.GetText()).
			WithHint(diag.Suggest(name.GetText(), slices.Values(messages))))
	case len(s.Messages) == before:
		fail(diag.Errorf(r.pos(from), "%s has no arguments %s and %s", name.GetText(), from.GetText(), to.GetText()).
			WithHint("the ends of a message are the numbers of two arguments, counted from 1"))
	case len(s.Messages) == before+1:
		domain := s.Messages[before].Op.Decls[0].Domain
		r.requireNames(s, fmt.Sprintf("argument %d of %s", i, name.GetText()), domain[i-1], from)
		r.requireNames(s, fmt.Sprintf("argument %d of %s", j, name.GetText()), domain[j-1], to)
	}
}

func (r *reader) holdsElements(kind *ir.Sort) bool {
	configuration := r.module.Sort("Configuration")
	return configuration != nil && configuration.Kind == kind ||
		slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool { return op.Config && op.Kind() == kind })
}

// edgeAttribute reads an attribute that names points.
func (r *reader) edgeAttribute(s *objects.Space, tree antlr.ParserRuleContext) string {
	name := tree.GetText()
	sort, ok := r.attributes[name]
	if !ok {
		fail(diag.Errorf(r.pos(tree), "%s has no attribute %s", r.module.Name, name).WithHint(diag.Suggest(name, maps.Keys(r.attributes))))
	}
	r.requireNames(s, "the attribute "+name, sort, tree)
	return name
}

// requireNames refuses a source of edges that can never name a point, and so would silently give none.
func (r *reader) requireNames(s *objects.Space, what string, sort *ir.Sort, tree antlr.ParserRuleContext) {
	if sort != nil && len(s.Names) > 0 && !slices.ContainsFunc(s.Names, func(names *ir.Sort) bool { return r.mayContain(sort, names) }) {
		fail(diag.Errorf(r.pos(tree), "%s has sort %s, which holds no identifiers", what, sort))
	}
}

// mayContain reports whether a term in the kind of outer can have a subterm in the kind of inner.
func (r *reader) mayContain(outer, inner *ir.Sort) bool {
	kinds := []*ir.Sort{outer.Kind}
	for i := 0; i < len(kinds); i++ {
		for _, op := range r.module.Ops {
			if op.Kind() != kinds[i] || op.Poly != nil || op.Special != nil {
				continue
			}
			for _, sort := range op.Decls[0].Domain {
				if !slices.Contains(kinds, sort.Kind) {
					kinds = append(kinds, sort.Kind)
				}
			}
		}
	}
	return slices.Contains(kinds, inner.Kind)
}

// spatial reads OPERATOR[SPACE](point; region; ...) or edge[SPACE](point, point).
func (r *reader) spatial(tree *parser.SpatialContext) *Formula {
	s := r.spaces[tree.GetSpace().GetText()]
	if s == nil {
		hint := diag.Suggest(tree.GetSpace().GetText(), maps.Keys(r.spaces))
		if hint == "" {
			hint = "declare it first, in a property file: space NAME = CLASS by ATTRIBUTE ."
		}
		fail(diag.Errorf(r.pos(tree.GetSpace()), "there is no space named %s", tree.GetSpace().GetText()).WithHint(hint))
	}
	name, steps := r.spatialOperator(tree.GetOp())
	apply := func(op objects.Op, steps int) *Formula { return r.spatially(tree, s, op, steps) }
	butNot := func(f, g *Formula) *Formula {
		return &Formula{Op: And, Args: []*Formula{f, {Op: Not, Args: []*Formula{g}, Pos: g.Pos}}}
	}
	switch name {
	case "boundary":
		return butNot(apply(objects.Near, 1), apply(objects.Interior, 1))
	case "innerBoundary":
		return butNot(apply(objects.Near, 0), apply(objects.Interior, 1))
	case "outerBoundary":
		return butNot(apply(objects.Near, 1), apply(objects.Near, 0))
	}
	return apply(spatialOps()[name], steps)
}

func spatialOps() map[string]objects.Op {
	return map[string]objects.Op{
		"near": objects.Near, "interior": objects.Interior, "everywhere": objects.Everywhere, "somewhere": objects.Somewhere,
		"surrounded": objects.Surrounded, "reach": objects.Reach, "touch": objects.Touch, "edge": objects.EdgeTo,
	}
}

// spatialOperator reads the name of an operator, and the k of near^k or interior^k.
func (r *reader) spatialOperator(tree parser.INameContext) (name string, steps int) {
	name, power, repeated := strings.Cut(tree.GetText(), "^")
	known := slices.AppendSeq([]string{"boundary", "innerBoundary", "outerBoundary"}, maps.Keys(spatialOps()))
	if !slices.Contains(known, name) {
		fail(diag.Errorf(r.pos(tree), "%s is not a spatial operator", name).WithHint(diag.Suggest(name, slices.Values(known))))
	}
	if !repeated {
		return name, 1
	}
	steps, err := strconv.Atoi(power)
	if err != nil || steps < 0 || name != "near" && name != "interior" {
		fail(diag.Errorf(r.pos(tree), "only near and interior can be repeated, as in near^3"))
	}
	return name, steps
}

func (r *reader) spatially(tree *parser.SpatialContext, s *space, op objects.Op, steps int) *Formula {
	terms, regions, form := 1, 1, "(x; y . F)"
	switch op {
	case objects.EdgeTo:
		terms, regions, form = 2, 0, "(x, y)"
	case objects.Surrounded, objects.Reach, objects.Touch:
		regions, form = 2, "(x; y . F; y . G)"
	}
	if len(tree.AllTerm()) != terms || len(tree.AllRegion()) != regions {
		fail(diag.Errorf(r.pos(tree), "wrong arguments: write %s[%s]%s", tree.GetOp().GetText(), tree.GetSpace().GetText(), form))
	}
	operator := &objects.Operator{Space: s.Space, Op: op, Steps: steps}
	f := &Formula{Op: Spatially, Space: operator, Var: &Variable{Name: "point", Class: s.class}, Pos: r.pos(tree)}
	f.Terms = []*Term{r.point(tree.Term(0), s)}
	here := &Term{Form: Element, Var: f.Var}
	if op == objects.EdgeTo {
		f.Args, operator.Classes = []*Formula{{Op: Equal, Terms: []*Term{here, r.point(tree.Term(1), s)}, Pos: f.Pos}}, []objects.Class{nil}
	}
	for _, region := range tree.AllRegion() {
		var class objects.Class
		if region.Class() != nil {
			class = r.pointClass(region.Class()).Holds
		}
		body := &Formula{Op: True, Pos: r.pos(region)}
		if region.Formula() != nil {
			r.names = append(r.names, binding{region.Name().GetText(), here})
			body = r.formula(region.Formula())
			r.names = r.names[:len(r.names)-1]
		}
		f.Args, operator.Classes = append(f.Args, body), append(operator.Classes, class)
	}
	return f
}

func (r *reader) point(tree parser.ITermContext, s *space) *Term {
	wanted := r.sortOfClass(s.class)
	t := r.term(r.tokens(tree), wanted)
	if t.Form != Element {
		r.requireKind(t, wanted, r.pos(tree))
	}
	return t
}
