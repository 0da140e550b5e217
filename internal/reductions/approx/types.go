package approx

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
)

// A Type says in which directions a formula's truth carries over a simulation from a system to its
// over-approximation (Gadducci et al., definition 7).
type Type struct {
	Preserved bool // if it holds of the system, it holds of the approximation: so "false" carries back
	Reflected bool // if it holds of the approximation, it holds of the system
}

func (t Type) inverse() Type    { return Type{t.Reflected, t.Preserved} }
func (t Type) meet(u Type) Type { return Type{t.Preserved && u.Preserved, t.Reflected && u.Reflected} }

func exactly() Type { return Type{true, true} }

// A morphism says what all the maps of a simulation are like on one class.
type morphism struct {
	total, surjective bool
	// injective also holds of a map that merges elements only into summaries, since the checker knows those.
	injective bool
	// commutes says that an element's image follows the approximation's maps as the element follows the system's.
	commutes bool
}

// types infers the types of formulas for one simulation. The checker asks it about each atom and quantifier, and
// does the rest of the inference pair by pair, so an untyped formula is still decided where its typed parts suffice.
type types struct {
	morphism func(formula.Class) morphism
	// atom limits the type of an atom whose value the approximation may change.
	atom          func(*formula.Formula) Type
	semantics2010 bool

	known map[*formula.Formula]Type
}

// Carries returns the type of an atom, or the most that a quantifier allows.
func (t *types) Carries(f *formula.Formula) (preserved, reflected bool) {
	own, ok := t.known[f]
	if !ok {
		if t.known == nil {
			t.known = map[*formula.Formula]Type{}
		}
		own = t.own(f)
		t.known[f] = own
	}
	return own.Preserved, own.Reflected
}

func (t *types) own(f *formula.Formula) Type {
	switch f.Op {
	case formula.Spatially:
		return Type{}
	case formula.Exists, formula.Forall:
		m := t.morphism(f.Var.Class)
		if !m.commutes && t.isFollowed(f.Var, f.Args[0]) {
			return Type{}
		}
		if f.Op == formula.Forall {
			return Type{m.surjective, m.total}
		}
		return Type{m.total, m.surjective}
	}
	// The paper asks totality only of the class of the membership, and treats "=" as derived from it.
	own := exactly()
	for _, v := range f.Free() {
		m := t.morphism(v.Class)
		own = own.meet(Type{m.total, m.total && (m.injective || !compares(f))})
	}
	if own == (Type{}) {
		return own
	}
	return own.meet(t.atom(f))
}

// compares reports whether an atom asks if two elements are the same.
func compares(f *formula.Formula) bool {
	return f.Op == formula.In || f.Op == formula.Equal && f.Terms[0].Form == formula.Element && f.Terms[1].Form == formula.Element
}

// isFollowed reports whether a formula takes a step that depends on what becomes of a variable's value.
func (t *types) isFollowed(v *formula.Variable, f *formula.Formula) bool {
	for sub := range f.All() {
		if sub.Op.IsTemporal() && (t.semantics2010 || slices.Contains(sub.Free(), v)) {
			return true
		}
	}
	return false
}

// admits reports whether a query's pairs in the approximation say something about those of the system.
func (t *types) admits(f *formula.Formula) bool {
	return !slices.ContainsFunc(f.Free(), func(v *formula.Variable) bool {
		m := t.morphism(v.Class)
		return !m.total || !m.commutes && t.isFollowed(v, f)
	})
}

// of returns a whole formula's type. If that is none, it also returns the smallest subformula that has none.
func (t *types) of(f *formula.Formula) (Type, *formula.Formula) {
	result := exactly()
	switch f.Op {
	case formula.Diamond, formula.EF, formula.EG, formula.EU, formula.SomeRun:
		result = Type{Preserved: true}
	case formula.Box, formula.AF, formula.AG, formula.AU, formula.AllRuns:
		result = Type{Reflected: true}
	case formula.Deadlock:
		result = Type{Preserved: true}
	default:
		if f.Var != nil || len(f.Terms) > 0 {
			result.Preserved, result.Reflected = t.Carries(f)
		}
	}
	for i, arg := range f.Args {
		inner, untyped := t.of(arg)
		switch {
		case untyped != nil:
			return inner, untyped
		case f.Op == formula.Not || f.Op == formula.Implies && i == 0:
			inner = inner.inverse()
		case f.Op == formula.Iff:
			inner = inner.meet(inner.inverse())
		}
		result = result.meet(inner)
	}
	if result == (Type{}) {
		return result, f
	}
	return result, nil
}
