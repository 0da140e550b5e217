package algebra

// The declarations of an operator can contradict its axioms, so that equal terms get different sorts. The sort that a
// tool prints then depends on how it holds the term. Like Maude, lewis warns of that when a module is first used.

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// checkSorts warns of the user's declarations and memberships that leave the sort of a term in doubt.
func (m *Module) checkSorts(flat *ir.Module) {
	var unwarned []*ir.Op // those on which a membership is unreliable
	for _, op := range flat.Ops {
		if hidesParts(op) {
			unwarned = append(unwarned, op)
		}
		if len(op.Decls) == 1 && !op.Assoc && !mayCollapse(op) || op.Poly != nil {
			continue
		}
		pos := op.Decls[len(op.Decls)-1].Pos
		if source.InLibrary(pos.File) {
			continue
		}
		for _, check := range []func(*ir.Op, ir.Position) *diag.Diagnostic{notPreregular, notAssociative, collapsesUpwards} {
			if d := check(op, pos); d != nil {
				m.db.report(d)
				break
			}
		}
	}
	for _, s := range flat.Memberships {
		if s.Nonexec || source.InLibrary(s.Pos.File) {
			continue
		}
		matches := func(op *ir.Op) bool { return canMatch(s.LHS, op) }
		if i := slices.IndexFunc(unwarned, matches); i >= 0 {
			m.db.report(missedMembership(s, unwarned[i]))
			unwarned = slices.DeleteFunc(unwarned, matches)
		}
	}
}

func mayCollapse(op *ir.Op) bool { return op.LeftID != nil || op.RightID != nil || op.Idem }

// resultsOf returns a function that gives the sort of a binary operator's result on arguments of two sorts.
func resultsOf(op *ir.Op) func(a, b *ir.Sort) *ir.Sort {
	t := &ir.Term{Op: op, Args: []*ir.Term{{}, {}}}
	return func(a, b *ir.Sort) *ir.Sort {
		t.Args[0].Var.Sort, t.Args[1].Var.Sort = a, b
		return t.Sort()
	}
}

func sortNames(sorts []*ir.Sort) string {
	names := make([]string, len(sorts))
	for i, sort := range sorts {
		names[i] = sort.Name
	}
	return strings.Join(names, " ")
}

// notPreregular looks for arguments on which two declarations apply, and none gives a sort below both results.
func notPreregular(op *ir.Op, pos ir.Position) *diag.Diagnostic {
	decls := op.Decls
	if op.Comm {
		for _, d := range op.Decls {
			decls = append(slices.Clip(decls), ir.Decl{Domain: []*ir.Sort{d.Domain[1], d.Domain[0]}, Range: d.Range})
		}
	}
	for i, a := range decls {
		for _, b := range decls[:i] {
			if a.Range.Leq(b.Range) || b.Range.Leq(a.Range) {
				continue
			}
			for _, args := range commonArguments(a.Domain, b.Domain) {
				if slices.ContainsFunc(decls, func(d ir.Decl) bool {
					return d.Range.Leq(a.Range) && d.Range.Leq(b.Range) && slices.EqualFunc(args, d.Domain, (*ir.Sort).Leq)
				}) {
					continue
				}
				rank := strings.TrimSpace(sortNames(args) + " ->")
				return diag.Warningf(pos, "%s is not preregular: it has both the ranks %s %s and %[2]s %[4]s, and no least one", op.Name, rank, b.Range, a.Range).
					WithHint("declare it on these sorts too, with a result below both")
			}
		}
	}
	return nil
}

// commonArguments returns the greatest tuples of sorts that fit both domains, or the first of them if there are many.
func commonArguments(a, b []*ir.Sort) [][]*ir.Sort {
	const most = 64
	tuples := [][]*ir.Sort{nil}
	for i := range a {
		var greatest []*ir.Sort
		for _, sort := range a[i].Kind.Sorts { // each comes after its supersorts
			if sort.Leq(a[i]) && sort.Leq(b[i]) && !slices.ContainsFunc(greatest, sort.Leq) {
				greatest = append(greatest, sort)
			}
		}
		var longer [][]*ir.Sort
		for _, tuple := range tuples {
			for _, sort := range greatest {
				longer = append(longer, append(slices.Clip(tuple), sort))
			}
		}
		tuples = longer[:min(len(longer), most)]
	}
	return tuples
}

// notAssociative looks for three sorts on which the two groupings give different results.
func notAssociative(op *ir.Op, pos ir.Position) *diag.Diagnostic {
	if !op.Assoc || isChain(op) {
		return nil
	}
	sorts, size, resultOf := distinguished(op), len(op.Kind().Sorts), resultsOf(op)
	known := make([][]*ir.Sort, size) // by the arguments' indexes
	result := func(a, b *ir.Sort) *ir.Sort {
		if known[a.Index] == nil {
			known[a.Index] = make([]*ir.Sort, size)
		}
		if known[a.Index][b.Index] == nil {
			known[a.Index][b.Index] = resultOf(a, b)
		}
		return known[a.Index][b.Index]
	}
	for _, a := range sorts {
		for _, b := range sorts {
			for _, c := range sorts {
				if left, right := result(result(a, b), c), result(a, result(b, c)); left != right {
					return diag.Warningf(pos, "the declarations of %s are not associative: on %s, grouping to the left gives the sort %s, and to the right %s",
						op.Name, sortNames([]*ir.Sort{a, b, c}), left, right).WithHint("the sort of such a list may differ from the one that Maude gives")
				}
			}
		}
	}
	return nil
}

// isChain reports whether the declarations are all of the form S S -> S, with each S above or below each other.
// Most are, and then every grouping of a list has the least S that lies above all its elements.
func isChain(op *ir.Op) bool {
	return !slices.ContainsFunc(op.Decls, func(d ir.Decl) bool {
		isApart := func(e ir.Decl) bool { return !d.Range.Leq(e.Range) && !e.Range.Leq(d.Range) }
		return d.Domain[0] != d.Range || d.Domain[1] != d.Range || slices.ContainsFunc(op.Decls, isApart)
	})
}

// distinguished returns one sort from each class of those that a binary operator's declarations treat alike.
func distinguished(op *ir.Op) (sorts []*ir.Sort) {
	for _, sort := range op.Kind().Sorts[1:] {
		isAlike := func(other *ir.Sort) bool {
			return !slices.ContainsFunc(op.Decls, func(d ir.Decl) bool {
				return sort.Leq(d.Domain[0]) != other.Leq(d.Domain[0]) || sort.Leq(d.Domain[1]) != other.Leq(d.Domain[1])
			})
		}
		if !slices.ContainsFunc(sorts, isAlike) {
			sorts = append(sorts, sort)
		}
	}
	return sorts
}

// collapsesUpwards looks for a term that an identity or idempotence makes equal to an argument, which lacks its sort.
func collapsesUpwards(op *ir.Op, pos ir.Position) *diag.Diagnostic {
	if !mayCollapse(op) {
		return nil
	}
	resultOf := resultsOf(op)
	var left, right *ir.Sort
	if op.LeftID != nil {
		left = op.LeftID.Sort()
	}
	if op.RightID != nil {
		right = op.RightID.Sort()
	}
	for _, sort := range op.Kind().Sorts {
		collapsing := make([][2]*ir.Sort, 0, 3)
		if left != nil {
			collapsing = append(collapsing, [2]*ir.Sort{left, sort})
		}
		if right != nil {
			collapsing = append(collapsing, [2]*ir.Sort{sort, right})
		}
		if op.Idem && !sort.IsKind() {
			collapsing = append(collapsing, [2]*ir.Sort{sort, sort})
		}
		for _, args := range collapsing {
			if result := resultOf(args[0], args[1]); !sort.Leq(result) {
				return diag.Warningf(pos, "%s gives the sort %s on %s, but may collapse to its argument of sort %s", op.Name, result, sortNames(args[:]), sort).
					WithHint("the sort of that argument must lie below the result's")
			}
		}
	}
	return nil
}

// hidesParts reports whether an operator's terms are flat, and get their sorts from parts that no membership sees.
func hidesParts(op *ir.Op) bool {
	return (op.Assoc || op.Iter) && slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return !d.Range.IsKind() })
}

// canMatch reports whether a pattern can match a term with the operator at its top.
func canMatch(pattern *ir.Term, op *ir.Op) bool {
	switch {
	case pattern.Op == op:
		return true
	case pattern.Op == nil:
		return pattern.Var.Sort == op.Kind() || slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Range.Leq(pattern.Var.Sort) })
	case !mayCollapse(pattern.Op):
		return false
	}
	for i, survivor := range pattern.Args {
		if canMatch(survivor, op) &&
			(pattern.Op.Idem || canVanish(pattern.Args[:i], pattern.Op.LeftID) && canVanish(pattern.Args[i+1:], pattern.Op.RightID)) {
			return true
		}
	}
	return false
}

// canVanish reports whether each of the patterns can match an identity, which may be nil.
func canVanish(patterns []*ir.Term, identity *ir.Term) bool {
	return !slices.ContainsFunc(patterns, func(p *ir.Term) bool {
		return identity == nil || !irutil.Equal(p, identity) && (p.Op != nil || !identity.Sort().Leq(p.Var.Sort))
	})
}

func missedMembership(s *ir.Statement, op *ir.Op) *diag.Diagnostic {
	attribute := "assoc"
	if op.Iter {
		attribute = "iter"
	}
	return diag.Warningf(s.Pos, "this membership may be missed on the parts of a term of %s, which is %s and has a sort as its result", op.Name, attribute).
		WithHint("memberships are reliable on such an operator only if it is declared on kinds, as with ~>")
}
