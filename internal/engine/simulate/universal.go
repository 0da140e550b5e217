package simulate

import "github.com/lewis-mc/lewis/internal/engine/logic/formula"

// Some runs of a system can show that another run exists, but never that none does. So what they can refute are the
// universal formulas, which lose nothing when steps are left out of a model (Grumberg and Long, 1994).

// Universal returns a universal formula that f implies, or nil if it finds none but true. Each part of f that asks for
// some step or run is taken to be satisfied.
func Universal(f *formula.Formula) *formula.Formula {
	if weaker := bound(f, true); !isConstant(weaker, true) || !f.IsTemporal() {
		return weaker
	}
	return nil
}

func constant(value bool) *formula.Formula {
	if value {
		return &formula.Formula{Op: formula.True}
	}
	return &formula.Formula{Op: formula.False}
}

// isConstant recognises only what [constant] has made.
func isConstant(f *formula.Formula, value bool) bool {
	return f.Op == constant(value).Op && f.Text == ""
}

// bound returns a universal formula that f implies if above is set, and else an existential one that implies f.
func bound(f *formula.Formula, above bool) *formula.Formula {
	if !f.IsTemporal() {
		return f
	}
	switch f.Op {
	case formula.Box, formula.AG, formula.AF, formula.AU, formula.AllRuns:
		if !above {
			return constant(above)
		}
	case formula.Diamond, formula.EG, formula.EF, formula.EU, formula.SomeRun:
		if above {
			return constant(above)
		}
	case formula.Spatially:
		return constant(above)
	case formula.Iff:
		both := *f
		both.Op, both.Args = formula.And, []*formula.Formula{
			{Op: formula.Implies, Args: f.Args},
			{Op: formula.Implies, Args: []*formula.Formula{f.Args[1], f.Args[0]}},
		}
		return bound(&both, above)
	}
	g := *f
	g.Args = nil
	trivial := make([]bool, len(f.Args))
	for i, arg := range f.Args {
		side := above != (f.Op == formula.Not || f.Op == formula.Implies && i == 0)
		g.Args = append(g.Args, bound(arg, side))
		trivial[i] = isConstant(g.Args[i], side)
	}
	if isTrivial(f.Op, trivial, above) {
		return constant(above)
	}
	return &g
}

// isTrivial reports whether a connective has the value, given which of its arguments are constants that favour it.
func isTrivial(op formula.Op, args []bool, value bool) bool {
	switch op {
	case formula.Recur, formula.Takes:
		return false
	case formula.And, formula.Or, formula.Implies:
		return args[0] && args[1] || (args[0] || args[1]) && value == (op != formula.And)
	case formula.Exists, formula.Previously:
		return args[0] && !value
	case formula.Forall:
		return args[0] && value
	}
	return args[len(args)-1]
}
