package counterpart

import (
	"maps"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A map is inferred from the two ends of a step. Under a strategy those may not tell what became of an element:
//
//   - An opaque run may consume an element and make an equal one.
//   - Where a step leaves fewer copies of an element, any may be the survivors. But a matchrew keeps some out of the rule's reach.
//
// Such a step gets the maps of what has happened within it (composed.go). It is an error if those cannot be stated, and a formula
// follows the element.

// Obscurity says which steps of a strategy may hide the fate of elements, and whose fate matters. Its zero value has none.
type Obscurity struct {
	Followed []Class // of the variables that formulas carry across steps
	// IsShown is set if all the maps are to be shown and no verdict rests on them. Where none can be stated, the two ends serve.
	IsShown bool

	HasMatchRew bool // some steps may rewrite only a part of the state
	HasOpaque   bool
}

// An origin is a world whose steps may hide the fate of some of its groups.
type origin struct {
	*controlledPlain
	*Obscurity
	state    []Atom
	groups   []ElementGroup
	followed []int32

	ways map[statespace.Edge][]strategy.Way // found when they are first needed
	ends map[*strategy.Course]map[*term.Term][][]fate
}

// newOrigin returns nil if the two ends of each step from a state tell all that matters.
func (p *controlledPlain) newOrigin(state []Atom) *origin {
	if o := &p.options.Obscurity; !o.HasMatchRew && !o.HasOpaque {
		return nil
	}
	o := &origin{controlledPlain: p, Obscurity: &p.options.Obscurity, state: state, groups: p.Elements(state, nil)}
	for i, g := range o.groups {
		matters := o.IsShown || slices.ContainsFunc(o.Followed, func(c Class) bool { return c.Holds(g.Element) })
		if matters && (g.Count > 1 || o.HasOpaque && (g.Parent != nil || !IsObject(g.Term.Symbol().Op) || !p.keepsObjects())) {
			o.followed = append(o.followed, int32(i))
		}
	}
	if o.followed == nil {
		return nil
	}
	return o
}

// mayMislead reports whether the map between the two ends of a step may be wrong about a group that is followed.
func (o *origin) mayMislead(next []Atom, rule *ir.Statement, m Map) bool {
	if strategy.IsOpaque(rule) {
		return slices.ContainsFunc(o.followed, func(i int32) bool { return m[i] != Deleted })
	}
	if !o.HasMatchRew {
		return false
	}
	targets := o.Elements(next, nil)
	return slices.ContainsFunc(o.followed, func(i int32) bool { return m[i] != Deleted && targets[m[i]].Count < o.groups[i].Count })
}

// maps returns those of a step, in a defined order. The groups that are not followed go by the map between its ends.
func (o *origin) maps(next []Atom, label uint32, direct Map) []Map {
	if o.ways == nil {
		o.ways, o.ends = o.whole.Ways(o.machine, o.state[len(o.state)-1:]), map[*strategy.Course]map[*term.Term][][]fate{}
	}
	rule, targets, byRest := o.steps.Rule(label), o.Elements(next, nil), map[uint32][]Map{}
	for _, way := range o.ways[statespace.Edge{To: next[len(next)-1], Label: label}] {
		for _, fates := range o.endsOf(way.Course)[way.Result] {
			byRest[way.Rest] = append(byRest[way.Rest], o.mapOf(fates, targets, rule, direct))
		}
	}
	all := distinct(slices.Concat(slices.Collect(maps.Values(byRest))...))
	for _, own := range byRest {
		// The target has merged what is left to run, so it would let one way's map go on as another way does.
		if !o.IsShown && len(distinct(own)) < len(all) {
			const format = "cannot follow elements through %s from %s: calls that treat them differently give one term, and different strategies go on from it"
			o.machine.Fail(diag.Errorf(ir.Position{}, format, rule.Label, Quote(o.module, o.Term(o.state))).WithHint(lessOpaque))
		}
	}
	return all
}

const lessOpaque = "leave out --opaque, or keep temporal operators out of the quantifier"

func distinct(all []Map) []Map {
	slices.SortFunc(all, func(a, b Map) int { return slices.Compare(b, a) })
	return slices.CompactFunc(all, slices.Equal)
}

func (o *origin) endsOf(course *strategy.Course) map[*term.Term][][]fate {
	if o.inner == nil {
		o.inner = newInference(o.machine, o.net, o.Schema)
	}
	if o.ends[course] == nil {
		o.ends[course] = o.inner.compose(course, o.followed)
	}
	return o.ends[course]
}

// mapOf returns the map that gives the followed groups their fates.
func (o *origin) mapOf(fates []fate, targets []ElementGroup, rule *ir.Statement, direct Map) Map {
	m := slices.Clone(direct)
	for i, f := range fates {
		switch g := o.groups[o.followed[i]]; {
		case f == gone || f != split && int(f.copies) == min(g.Count, targets[f.group].Count):
			m[o.followed[i]] = f.group
		case o.IsShown:
		case f == split:
			const format = "cannot follow the copies of %s: a matchrew keeps some out of the reach of %s in %s"
			o.machine.Fail(diag.Errorf(ir.Position{}, format, Quote(o.module, g.Name), rule.Label, Quote(o.module, o.Term(o.state))).
				WithHint("give the copies an argument that tells them apart, or keep temporal operators out of the quantifier"))
		default:
			const format = "cannot follow the copies of %s through the opaque strategy %s, which may keep some and make others anew"
			o.machine.Fail(diag.Errorf(ir.Position{}, format, Quote(o.module, g.Name), rule.Label).WithHint(lessOpaque))
		}
	}
	return m
}

// keepsObjects reports whether it is plain that no statement removes an outermost object.
func (p *controlledPlain) keepsObjects() bool {
	p.areObjectsKept = p.areObjectsKept || !slices.ContainsFunc(slices.Concat(p.module.Rules, p.module.Equations), p.mayRemoveObject)
	return p.areObjectsKept
}

func (s *Schema) mayRemoveObject(statement *ir.Statement) bool {
	kept := s.objectsIn(statement.RHS, true)
	return slices.ContainsFunc(s.objectsIn(statement.LHS, false), func(t *ir.Term) bool {
		return !slices.ContainsFunc(kept, func(other *ir.Term) bool { return s.isSameObject(t, other) })
	})
}

// objectsIn returns a term's outermost objects, and its variables that may hold some. If they must be sure to be elements
// of the world, it does not look into messages and built-in operators.
func (s *Schema) objectsIn(t *ir.Term, mustBeSure bool) (found []*ir.Term) {
	isConfiguration := s.configurations[t.Kind()] != nil
	switch {
	case !isConfiguration && !s.enclosing[t.Kind()]:
		return nil
	case t.Op == nil && t.Var.Sort == s.module.Sort("Msg"):
		return nil
	case t.Op == nil || IsObject(t.Op):
		return []*ir.Term{t}
	case mustBeSure && (t.Op.Special != nil || isConfiguration && !t.Op.Assoc):
		return nil
	}
	for _, arg := range t.Args {
		found = append(found, s.objectsIn(arg, mustBeSure)...)
	}
	return found
}

func (s *Schema) isSameObject(a, b *ir.Term) bool {
	if a.Op == nil || a.Op != b.Op {
		return a.Op == b.Op && a.Var == b.Var
	}
	class := classArgument(s.module, a.Op)
	return irutil.Equal(a.Args[0], b.Args[0]) && (class < 0 || irutil.Equal(a.Args[class], b.Args[class]))
}
