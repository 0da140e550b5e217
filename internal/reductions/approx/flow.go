package approx

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// Which guards and atoms can tell similar states apart? This file follows the changed data through the statements,
// as in an analysis of information flow (Denning and Denning 1977). Run a statement on two similar terms: each of
// its terms is given the closest relation that its two values are sure to be in. Whatever is not listed in value or
// in match is taken to differ. Data that differs and is stored makes its field a changed one, so the analysis is
// repeated until nothing is added.
//
// If then no rule's guard reads a change, similar states have similar successors. An abstract model that only ever
// replaced a state by a similar one is then bisimilar to the system, however far that goes beyond the test.
//
// The same holds of a finer relation, under which all changed fields differ by one number, as when a bakery renumbers
// its tickets. Guards may then compare those fields with each other, and rules may add to them, but nothing else.

// A relation says how the two values of a term compare.
type relation struct {
	degree
	floor int64 // as in changes, if they differ
}

type degree uint8

const (
	equal degree = iota
	similar
	shifted // by the number by which the changed fields are
	different
)

// A flow is the analysis of one system and its formulas.
type flow struct {
	*changes
	isShift bool
	occurs  map[*ir.Op]bool // in the abstract model
	data    []*ir.Op        // all operators that may stay in a normal form

	carriers map[*ir.Sort]bool      // the kinds whose similar terms may be unequal
	reading  map[*ir.Statement]bool // the equations whose outcome may differ
	visited  map[*ir.Statement]bool // in this round
	grew     bool
}

// A run is the analysis of one statement or atom.
type run struct {
	*flow
	variables map[ir.Variable]relation
	reads     bool // whether it may apply to one of two similar terms, and not to the other
	// tests is set if it ignores what it matches, other than to say that it did.
	tests, isRule bool
}

func (f *flow) newRun() *run { return &run{flow: f, variables: map[ir.Variable]relation{}} }

// settle calls round until it finds nothing new.
func (f *flow) settle(round func()) {
	f.reading = map[*ir.Statement]bool{}
	for f.grew = true; f.grew; {
		f.grew, f.visited = false, map[*ir.Statement]bool{}
		f.findCarriers()
		round()
	}
}

func (f *flow) findCarriers() {
	f.carriers = map[*ir.Sort]bool{}
	for at := range f.fields {
		f.carriers[at.Op.Kind()] = true
	}
	for s := range f.counts {
		f.carriers[s.union.Kind()] = true
	}
	f.addHolders(f.carriers)
}

// addHolders adds to some kinds those whose terms may hold theirs.
func (f *flow) addHolders(kinds map[*ir.Sort]bool) {
	for known := 0; known < len(kinds); {
		known = len(kinds)
		for _, op := range f.data {
			if slices.ContainsFunc(op.Decls[0].Domain, func(s *ir.Sort) bool { return kinds[s.Kind] }) {
				kinds[op.Kind()] = true
			}
		}
	}
}

// ofKind returns the relation between any two similar terms of a kind.
func (f *flow) ofKind(kind *ir.Sort) relation {
	if f.carriers[kind] {
		return relation{degree: similar}
	}
	return relation{}
}

// inField returns the relation between the values that similar terms have in a field.
func (f *flow) inField(at field) relation {
	floor, changed := f.fields[at]
	switch {
	case !changed:
		return f.ofKind(at.Op.ArgKind(at.Arg))
	case f.isShift:
		return relation{degree: shifted}
	}
	return relation{different, floor}
}

// statement analyses a rule, an equation or a membership. It returns whether its guard reads a change, and whether
// its result may be dissimilar even if it applies to both terms.
func (f *flow) statement(s *ir.Statement, isRule bool) (reads, differs bool) {
	r := f.newRun()
	isCall := s.LHS.Op != nil && !isMultiset(s.LHS.Op)
	r.isRule, r.tests = isRule, !isRule && isCall && len(s.Conditions) == 0 && len(ir.Variables(s.RHS)) == 0
	r.matchTop(s.LHS)
	for _, c := range s.Conditions {
		var outcome relation
		switch c.Form {
		case ir.Equality:
			outcome = r.compare("==", c.LHS, c.RHS, r.value(c.LHS), r.value(c.RHS))
		case ir.Assignment:
			r.match(c.LHS, r.value(c.RHS), field{}, c.RHS.Sort())
		case ir.SortTest:
			r.match(&ir.Term{Var: ir.Variable{Sort: c.Sort}}, r.value(c.LHS), field{}, c.LHS.Sort())
		default:
			outcome = r.value(c.LHS)
			r.match(c.RHS, outcome, field{}, c.LHS.Kind())
			r.reads = r.reads || outcome.degree != equal
		}
		r.reads = r.reads || outcome.degree > similar
	}
	differs = s.RHS != nil && r.value(s.RHS).degree > similar
	return r.reads, differs
}

// keepsSimilar reports whether the equations and memberships that may apply to a term treat similar instances alike.
func (f *flow) keepsSimilar(t *ir.Term) bool {
	all := true
	for _, s := range slices.Concat(f.program.Equations(t.Op), f.program.Memberships(t.Op)) {
		if len(t.Args) > 0 && clashes(f.program, s.LHS, t) {
			continue
		}
		if !f.visited[s] && !f.reading[s] {
			f.visited[s] = true
			if reads, differs := f.statement(s, false); reads || differs {
				f.reading[s], f.grew = true, true
			}
		}
		all = all && !f.reading[s]
	}
	return all
}

// value returns the relation between the two values of a term.
func (r *run) value(t *ir.Term) relation {
	if t.Op == nil {
		return r.variables[t.Var]
	}
	args := make([]relation, len(t.Args))
	worst := equal
	for i, arg := range t.Args {
		args[i] = r.value(arg)
		worst = max(worst, args[i].degree)
	}
	name := operation(t.Op)
	switch {
	case t.Op.Is(hook.Branch):
		return choice(args[0], args[1:])
	case isComparison(name) && len(args) == 2:
		return r.compare(name, t.Args[0], t.Args[1], args[0], args[1])
	case isBuiltIn(t.Op):
		return r.builtIn(t, args, worst)
	case r.program.Signature.Symbol(t.Op).Free && (isConstructor(r.program, t.Op) || r.occurs[t.Op]):
		worst = r.store(t, args)
	}
	if worst > similar {
		return relation{degree: different}
	}
	result := relation{degree: worst}
	if r.program.Defined(t.Op) {
		// Equal results need no proof, except that they are not shifted.
		takesCarrier := slices.ContainsFunc(t.Args, func(arg *ir.Term) bool { return r.carriers[arg.Kind()] })
		mustProve := worst == similar && (takesCarrier || r.hasField(t.Op)) || r.isShift && r.carriers[t.Kind()]
		if mustProve && !r.keepsSimilar(t) {
			return relation{degree: different}
		}
		result.degree = max(worst, r.ofKind(t.Kind()).degree)
	}
	return result
}

// store puts values in the fields of a constructor, and returns the degree of the whole.
func (r *run) store(t *ir.Term, args []relation) degree {
	whole := equal
	for i, arg := range args {
		at := field{Op: t.Op, Arg: i}
		floor, changed := r.fields[at]
		switch {
		case r.isShift && (changed && arg.degree != shifted || !changed && arg.degree > similar):
			return different
		case arg.degree != different:
		case !changed:
			r.fields[at], r.grew = arg.floor, true
		case arg.floor < floor: // it might sink one by one
			r.fields[at], r.grew = 0, true
		}
		// If it is outside its sort in just one state, the terms around it lose their sorts there.
		if arg.degree == different && !isWithin(t.Args[i], domains(at)) {
			r.reads = true
		}
		if changed || arg.degree != equal {
			whole = similar
		}
	}
	return whole
}

func isWithin(t *ir.Term, sorts []*ir.Sort) bool {
	if t.Op != nil && t.Op.Is(hook.Branch) {
		return !slices.ContainsFunc(t.Args[1:], func(branch *ir.Term) bool { return !isWithin(branch, sorts) })
	}
	return slices.ContainsFunc(sorts, t.Sort().Leq)
}

// choice returns the relation of a conditional.
func choice(test relation, branches []relation) relation {
	result := branches[0]
	for _, branch := range branches[1:] {
		switch {
		case branch.degree == result.degree:
			result.floor = min(result.floor, branch.floor)
		case branch.degree == shifted || result.degree == shifted:
			return relation{degree: different}
		case branch.degree > result.degree:
			result = branch
		}
	}
	if test.degree > similar {
		return relation{degree: different}
	}
	return result
}

// operation names a built-in operation on numbers or a test for equality, or returns "".
func operation(op *ir.Op) string {
	switch {
	case op.Is(hook.Equality):
		return "=="
	case op.Is(hook.Succ):
		return "+"
	case (op.Is(hook.NumberOp) || op.Is(hook.ACUNumberOp) || op.Is(hook.CUINumberOp)) && len(op.Special.Data) > 0:
		return op.Special.Data[0]
	}
	return ""
}

func isComparison(name string) bool {
	return slices.Contains([]string{"==", "<", "<=", ">", ">="}, name)
}

// builtIn understands little but sums and minima of natural numbers, and the distance between shifted ones.
func (r *run) builtIn(t *ir.Term, args []relation, worst degree) relation {
	name := operation(t.Op)
	switch {
	case worst == equal:
		return r.ofKind(t.Kind())
	case worst == similar && !slices.ContainsFunc(t.Args, func(arg *ir.Term) bool { return r.carriers[arg.Kind()] }):
		return relation{degree: similar} // a call among the arguments may be stuck
	case name == "sd" && args[0].degree == shifted && args[1].degree == shifted:
		return relation{}
	case name == "min" && len(args) == 2 && worst == different && min(args[0].degree, args[1].degree) == equal:
		i := slices.IndexFunc(args, func(arg relation) bool { return arg.degree == different })
		bound, _ := r.number(t.Args[1-i])
		return relation{different, min(args[i].floor, bound)}
	case name != "+":
		return relation{degree: different}
	}
	var sum relation
	natural := r.program.Module.Sort("Nat")
	for i, arg := range args {
		if natural == nil || !t.Args[i].Sort().Leq(natural) || arg.degree == similar || arg.degree != equal && sum.degree != equal {
			return relation{degree: different}
		}
		if arg.degree != equal {
			sum = arg
		}
	}
	return sum
}

// compare returns the relation of a comparison's two outcomes. Either term may be nil.
func (r *run) compare(name string, left, right *ir.Term, a, b relation) relation {
	isExact := false
	switch {
	case a.degree == equal && b.degree == equal, a.degree == shifted && b.degree == shifted:
		isExact = true
	case a.degree == different && b.degree == equal:
		isExact = r.isBelow(right, a.floor, name == "<" || name == ">=")
	case a.degree == equal && b.degree == different:
		isExact = r.isBelow(left, b.floor, name == ">" || name == "<=")
	case max(a.degree, b.degree) == similar && name != "==":
		return relation{degree: similar}
	case max(a.degree, b.degree) == similar && min(a.degree, b.degree) == equal:
		// One side holds no changed field, so whatever equals it holds none.
		other := left
		if b.degree == equal {
			other = right
		}
		isExact = len(r.counts) == 0 || other != nil && !r.carriers[other.Kind()]
	}
	if isExact {
		return relation{}
	}
	return relation{degree: different}
}

// isBelow reports whether a term is a natural number below a floor, or if orEqual is set, at it.
func (f *flow) isBelow(t *ir.Term, floor int64, orEqual bool) bool {
	if t == nil || floor == 0 {
		return false
	}
	n, isNumber := f.number(t)
	return isNumber && (n < floor || orEqual && n == floor)
}

// number returns the natural number that a term spells out, or that a constant is defined as, or else 0.
func (f *flow) number(t *ir.Term) (int64, bool) {
	if t.Op != nil && len(t.Args) == 0 {
		if equations := f.program.Equations(t.Op); len(equations) == 1 && len(equations[0].Conditions) == 0 {
			t = equations[0].RHS
		}
	}
	if n, isNumber := f.program.Signature.FromIR(t).Small(); isNumber {
		return n, true
	}
	return 0, false
}
