package dialect

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A chain is a reducer whose one equation applies some of the library's canonizers, one after the other.
type chain struct {
	equation           *ir.Statement
	compact, transpose bool
	rotation           []*ir.Term // the class and the size, if it rotates
}

// chain returns nil for any other reducer.
func (s *Spec) chain() *chain {
	if len(s.Reducer) != 1 {
		return nil
	}
	c := &chain{equation: s.Reducer[0]}
	for t := c.equation.RHS; !irutil.Equal(t, c.equation.LHS.Args[0]); t = t.Args[0] {
		switch {
		case t.Op == nil:
			return nil
		case t.Op == s.hooks["Compact"]:
			c.compact = true
		case t.Op == s.hooks["Transpose"]:
			c.transpose = true
		case t.Op == s.hooks["Rotate"] && c.rotation == nil:
			c.rotation = t.Args[1:]
		default:
			return nil
		}
	}
	return c
}

// isUniform reports whether the equation treats every world alike.
func (c *chain) isUniform() bool {
	pattern := c.equation.LHS.Args[0]
	return pattern.Op == nil && len(c.equation.Conditions) == 0 && len(ir.Variables(c.rotation...)) == 0
}

// query returns the rotation's class and size for a labelled world to which the equation applies.
func (c *chain) query(m *rewrite.Machine) *rewrite.Query {
	return m.Query(rewrite.Clause{Patterns: c.equation.LHS.Args, Conditions: c.equation.Conditions, Results: c.rotation})
}

// Reductions names what the module's reducer does: "names", "symmetry" and "rotation" for a composition of
// the library's canonizers, and else "reducer".
func (s *Spec) Reductions() []string {
	c := s.chain()
	if c == nil {
		return []string{"reducer"}[:min(1, len(s.Reducer))]
	}
	var names []string
	for i, applies := range []bool{c.compact, c.transpose, c.rotation != nil} {
		if applies {
			names = append(names, []string{"names", "symmetry", "rotation"}[i])
		}
	}
	return names
}

// A composition is a chain that one pass of package canon can stand in for.
type composition struct {
	*chain
	arguments []*term.Term // the values of chain.rotation in the initial world
	ring      []*term.Term
}

// composition returns nil if the reducer must be run as it is written.
func (x terms) composition(initial *term.Term) *composition {
	c := &composition{chain: x.chain()}
	if c.chain == nil {
		return nil
	}
	families := x.families(c.compact, c.transpose) // so that their errors come before any worker starts
	if c.rotation == nil {
		return c
	}
	c.arguments, _ = c.query(x.m).First(x.makeLabelled(labelled{nil, initial}))
	if c.arguments == nil {
		return nil
	}
	c.ring = x.ring(initial, c.arguments[0].Freeze(), c.arguments[1].Freeze())
	if c.ring == nil || slices.ContainsFunc(families, func(f canon.Family) bool { return f.Has(c.ring[0]) }) {
		return nil
	}
	for _, name := range c.ring {
		name.Freeze()
	}
	return c
}

func (c *composition) families(x terms) []canon.Family {
	families := x.families(c.compact, c.transpose)
	if c.ring != nil {
		families = append(families, canon.Listed(canon.Turn, c.ring))
	}
	return families
}

// Composition returns what the reducer renames, if it only composes the library's canonizers and treats all worlds
// alike. It must be called inside the machine's Guard, and the families belong to that machine.
func (s *Spec) Composition(m *rewrite.Machine, initial *term.Term) ([]canon.Family, bool) {
	x := terms{s, m}
	if c := x.composition(x.configurationOf(initial)); c != nil && c.isUniform() {
		return c.families(x), true
	}
	return nil, false
}

// A reducer applies the user's reducer for one worker.
type reducer struct {
	*worlds
	composed  *composition     // nil if the equations must run
	canonizer *canon.Canonizer // made on first use, since that may abort
	guard     *rewrite.Query

	byEquations bool // the last call ran them, and gave these counterparts
	last        canon.Renaming
}

func newReducer(w *worlds, composed *composition) *reducer {
	r := &reducer{worlds: w, composed: composed}
	if composed != nil && !composed.isUniform() {
		r.guard = composed.query(w.m)
	}
	return r
}

// Canonize implements model.Canonizer.
func (r *reducer) Canonize(state []counterpart.Atom) (representative []counterpart.Atom, moved []int32) {
	r.byEquations = !r.isComposedFor(state)
	if r.byEquations {
		return r.runEquations(state)
	}
	if r.canonizer == nil {
		r.canonizer = canon.New(r.shared.net, r.composed.families(r.terms)).Polling(r.m.Poll)
	}
	return r.canonizer.Canonize(state)
}

func (r *reducer) isComposedFor(state []counterpart.Atom) bool {
	if r.guard == nil {
		return r.composed != nil
	}
	arguments, ok := r.guard.First(r.m.Reduce(r.makeLabelled(labelled{nil, r.join(state)})))
	return ok && slices.EqualFunc(arguments, r.composed.arguments, term.Equal)
}

// runEquations reduces the world under the identity map, to see what becomes of each element.
func (r *reducer) runEquations(state []counterpart.Atom) (representative []counterpart.Atom, moved []int32) {
	given := r.join(state)
	reduced := r.call("Reducer", r.makeLabelled(labelled{r.identity(given), given}))
	result, ok := r.readLabelled(reduced)
	if !ok || !r.isWorld(result.configuration) {
		r.fail(r.reducerPos(), "", "the reducer does not give a map and a world: %s", reduced)
	}
	representative, r.last = r.flatten(result.configuration), result.counterparts

	places, images := map[*name]int32{}, map[*name]*name{}
	for i, atom := range representative {
		places[r.member(atom).name] = int32(i)
	}
	for _, rename := range result.counterparts {
		images[r.name(rename.From)] = r.name(rename.To)
	}
	for _, atom := range state {
		place := int32(counterpart.Deleted)
		if to := images[r.member(atom).name]; to != nil {
			place, ok = places[to]
			if !ok {
				r.fail(r.reducerPos(), "rename in the map too", "the reducer's map leads to %s, which its world lacks: %s", to.term, reduced)
			}
		}
		moved = append(moved, place)
	}
	return representative, moved
}

// isWorld reports whether a term is a configuration that has each cut operation once.
func (r *reducer) isWorld(configuration *term.Term) bool {
	once := r.cuttable(configuration)
	return configuration.Sort().Leq(r.configuration) &&
		!slices.ContainsFunc(r.parts(r.soup, configuration), r.isUnfinished) &&
		!slices.ContainsFunc(r.shared.cut, func(op *ir.Op) bool { return !slices.Contains(once, op) })
}

// Renaming implements model.Canonizer.
func (r *reducer) Renaming() canon.Renaming {
	if !r.byEquations {
		return r.canonizer.Renaming()
	}
	return permutation(r.last)
}

// permutation completes a map: the last name of each path goes to its first. Of names that merge, one is followed.
func permutation(counterparts canon.Renaming) canon.Renaming {
	var r canon.Renaming
	for _, rename := range counterparts {
		if !slices.ContainsFunc(r, func(other canon.Rename) bool { return term.Equal(other.To, rename.To) }) {
			r = append(r, canon.Rename{From: rename.From.Freeze(), To: rename.To.Freeze()})
		}
	}
	inverse, whole := r.Inverse(), slices.Clone(r)
	for _, rename := range r {
		if slices.ContainsFunc(r, func(other canon.Rename) bool { return term.Equal(other.From, rename.To) }) {
			continue
		}
		first := rename.From
		for earlier := image(inverse, first); earlier != first; earlier = image(inverse, first) {
			first = earlier
		}
		whole = append(whole, canon.Rename{From: rename.To, To: first})
	}
	return slices.DeleteFunc(whole, func(rename canon.Rename) bool { return term.Equal(rename.From, rename.To) })
}
