package approx

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// A simulation relates the worlds of a truncated model to those of the user's abstraction of it.
type simulation struct {
	*Problem
	*abstraction
	relation userOperator

	links         []link
	hidesDeadlock bool // a dead world's abstraction has no loop
	// strays are the elements whose image, at some step, does not go where their counterpart's image is.
	strays map[*counterpart.Element]bool
	beyond *judgement // nil if the test covers the whole model
}

// A link is a world of the system, an abstract world that stands for it, and the map between them:
// an object goes to the object with its identifier, and a message to an equal one.
type link struct {
	of              *counterpart.Model // which holds the world
	world, abstract int
	m               counterpart.Map
}

func (s *simulation) newLink(inference *counterpart.Inference, of *counterpart.Model, world, abstract int) link {
	inference.From(of.State(world))
	return link{of, world, abstract, slices.Clone(inference.MapTo(s.model.State(abstract)))}
}

// test follows every real step in the abstraction, and fails at the first that has no match there.
func (s *simulation) test() {
	inference := counterpart.NewInference(s.relation.machine, s.System)
	places := map[[2]int]int{}
	add := func(world, abstract int) link {
		key := [2]int{world, abstract}
		if _, ok := places[key]; !ok {
			places[key], s.links = len(s.links), append(s.links, s.newLink(inference, s.tested, world, abstract))
		}
		return s.links[places[key]]
	}
	s.links, s.hidesDeadlock, s.strays = nil, false, map[*counterpart.Element]bool{}
	add(0, 0)
	byLabel, quote := s.usesLabels(), s.relation.quote
	for i := 0; i < len(s.links); i++ {
		from := s.links[i]
		steps := s.model.Edges(from.abstract)
		if s.model.IsFrontier(from.abstract) {
			continue
		}
		for _, e := range s.tested.Edges(from.world) {
			rule := s.tested.Label(e).Rule
			if rule == nil {
				may, _ := s.model.Deadlock(from.abstract)
				s.hidesDeadlock = s.hidesDeadlock || !may
				continue
			}
			target := s.tested.Term(int(e.To))
			j := slices.IndexFunc(steps, func(step counterpart.Edge) bool {
				other := s.model.Label(step).Rule
				return other != nil && (!byLabel || other.Label == rule.Label) && s.relation.relates(target, s.model.Term(int(step.To)))
			})
			if j < 0 {
				s.relation.machine.Fail(diag.Errorf(rule.Pos, "%s is not a simulation: this rule takes\n    %s\n  to\n    %s\n  but no step matches that from\n    %s\n  which stands for the first",
					s.Request, quote(s.tested.Term(from.world)), quote(target), quote(s.model.Term(from.abstract))))
			}
			s.findStrays(from, add(int(e.To), int(steps[j].To)), s.tested.Label(e).Map, s.model.Label(steps[j]).Map)
		}
	}
}

// findStrays compares the two ways round a real step and its match. They may differ even if the links are bijections,
// where several configurations hold one identifier or message and the abstraction moves things between them.
func (s *simulation) findStrays(from, to link, step, match counterpart.Map) {
	stepFirst, linkFirst := step.Then(to.m, nil), from.m.Then(match, nil)
	if slices.Equal(stepFirst, linkFirst) {
		return
	}
	for i, group := range s.tested.Elements(from.world, nil) {
		if stepFirst[i] != linkFirst[i] {
			s.strays[group.Element] = true
		}
	}
}

// linkReplaced adds a link for each state that the abstract model replaced by another. That model reaches far deeper
// than a truncated one, so an operator may do there what the test never saw it do.
func (s *simulation) linkReplaced(ctx context.Context, r *replacer) error {
	system := s.System
	system.Semantics = func(m *rewrite.Machine) counterpart.Semantics { return successors{s.System.Semantics(m), s.model} }
	met, err := counterpart.New(ctx, system, statespace.Options{MaxDepth: new(1), Workers: 1})
	if err != nil {
		return err
	}
	if err := met.Complete(ctx); err != nil && (!limit.Is(err) || ctx.Err() != nil) {
		return err
	}
	worlds := map[string]int{}
	for w := range s.model.Len() {
		worlds[keyOf(s.model.State(w))] = w
	}
	return r.operator.machine.Guard(func() {
		for w := range met.Len() {
			state := met.State(w)
			if image := r.replace(state); !slices.Equal(image, state) {
				if abstract, ok := worlds[keyOf(image)]; ok {
					s.links = append(s.links, s.newLink(r.Inference, met, w, abstract))
				}
			}
		}
	})
}

// successors is a semantics in which one step leads to the successors of all the expanded worlds of a model.
type successors struct {
	counterpart.Semantics
	of *counterpart.Model
}

func (d successors) Expand(_ []counterpart.Atom, emit func([]counterpart.Atom, *ir.Statement, counterpart.Map)) {
	for w := range d.of.Len() {
		if !d.of.IsFrontier(w) {
			d.Semantics.Expand(d.of.State(w), func(next []counterpart.Atom, _ *ir.Statement, _ counterpart.Map) { emit(next, nil, nil) })
		}
	}
}

func (s *simulation) usesLabels() bool {
	for _, f := range s.Formulas {
		for sub := range f.All() {
			if (sub.Op == formula.Diamond || sub.Op == formula.Box || sub.Op == formula.Takes) && sub.Name != "" {
				return true
			}
		}
	}
	return false
}

// types returns the type system for what the tests show of the maps and of the formulas' atoms.
func (s *simulation) types(ctx context.Context) *types {
	morphisms := map[formula.Class]morphism{}
	return &types{
		morphism: func(class formula.Class) morphism {
			if _, ok := morphisms[class]; !ok {
				morphisms[class] = s.morphism(class)
			}
			return morphisms[class]
		},
		atom:          func(f *formula.Formula) Type { return s.atomType(ctx, f) },
		semantics2010: s.Logic.Semantics2010,
	}
}

func (s *simulation) morphism(class formula.Class) morphism {
	m := morphism{total: true, surjective: true, injective: true}
	var from, to []counterpart.ElementGroup
	for _, l := range s.links {
		from, to = l.of.Elements(l.world, from[:0]), s.model.Elements(l.abstract, to[:0])
		reached := make([]int, len(to))
		for group, image := range l.m {
			switch {
			case !class.Holds(from[group].Element):
			case image == counterpart.Deleted || !class.Holds(to[image].Element):
				m.total = false
			default:
				reached[image] = from[group].Count
			}
		}
		for group, copies := range reached {
			if class.Holds(to[group].Element) {
				m.surjective, m.injective = m.surjective && copies >= to[group].Count, m.injective && copies <= to[group].Count
			}
		}
	}
	// Maps do not tell equal copies apart, so only a bijection is sure to commute on those.
	m.commutes = m.total && m.surjective && m.injective
	for e := range s.strays {
		m.commutes = m.commutes && !class.Holds(e)
	}
	if s.beyond != nil {
		return s.beyond.limit(m, class)
	}
	return m
}

// atomType compares an atom's value in each real pair with its value in that pair's image.
func (s *simulation) atomType(ctx context.Context, f *formula.Formula) Type {
	if f.Op == formula.In {
		if f.Terms[0].Form == formula.Element {
			return exactly()
		}
		return Type{}
	}
	if s.beyond != nil && !s.beyond.trusted[f] {
		return Type{}
	}
	abstract, err := mucalc.Evaluate(ctx, s.model, f, mucalc.Options{Pairs: true})
	if err != nil {
		return Type{}
	}
	result, concrete := exactly(), map[*counterpart.Model]*mucalc.Result{}
	for _, l := range s.links {
		if concrete[l.of] == nil {
			concrete[l.of], err = mucalc.Evaluate(ctx, l.of, f, mucalc.Options{Pairs: true})
			if err != nil {
				return Type{}
			}
		}
		to := s.model.Elements(l.abstract, nil)
		for values, holds := range concrete[l.of].Assignments(l.world) {
			for i, v := range values {
				if v.Group != counterpart.Deleted {
					image := l.m[v.Group]
					values[i] = mucalc.Member{Group: image, Copy: min(v.Copy, int32(to[image].Count-1))}
				}
			}
			if there := abstract.Holds(l.abstract, values); holds != there {
				result = result.meet(Type{Preserved: there, Reflected: holds})
			}
		}
		if ctx.Err() != nil {
			return Type{}
		}
	}
	return result
}
