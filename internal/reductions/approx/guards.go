package approx

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// This file holds the part of flow.go that reads patterns. A run reads a change unless each of its patterns matches
// two similar terms alike.

// matchTop reads a left side. That may be a member or a part of any multiset, but need not be all of one.
func (r *run) matchTop(pattern *ir.Term) {
	r.matchCounts(pattern, field{}, true)
	subject := relation{degree: similar} // a function's arguments may differ, whatever its result is
	if pattern.Op == nil || isMultiset(pattern.Op) {
		subject = r.ofKind(pattern.Kind())
	}
	r.matchInside(pattern, subject)
}

// match reads a pattern for the two values of a field, or with none, of a term of the given sort.
func (r *run) match(pattern *ir.Term, subject relation, at field, sort *ir.Sort) {
	sorts := []*ir.Sort{sort}
	if at.Op != nil {
		sorts = domains(at)
	}
	if subject.degree > similar {
		r.matchChanged(pattern, subject, sorts)
		return
	}
	if subject.degree == similar {
		r.matchCounts(pattern, at, false)
	}
	r.matchInside(pattern, subject)
}

// matchChanged accepts a variable that takes any value, and numbers or successors that stay below the floor.
func (r *run) matchChanged(pattern *ir.Term, subject relation, sorts []*ir.Sort) {
	if pattern.Op != nil && !r.program.Defined(pattern.Op) && r.isBelow(pattern, subject.floor, false) {
		return
	}
	for pattern.Op != nil && pattern.Op.Is(hook.Succ) && (pattern.Count == nil || pattern.Count.IsInt64()) {
		steps := int64(1)
		if pattern.Count != nil {
			steps = pattern.Count.Int64()
		}
		if steps > subject.floor {
			break
		}
		pattern, subject.floor, sorts = pattern.Args[0], subject.floor-steps, domains(field{Op: pattern.Op})
	}
	if pattern.Op != nil || slices.ContainsFunc(sorts, func(s *ir.Sort) bool { return !s.Leq(pattern.Var.Sort) }) {
		r.reads, subject = true, relation{degree: different}
	}
	for _, v := range ir.Variables(pattern) {
		r.bind(v, subject)
	}
}

func (r *run) bind(v ir.Variable, value relation) {
	known, isBound := r.variables[v]
	if isBound && (known.degree != value.degree || value.degree != equal && value.degree != shifted) {
		r.reads = true
	}
	if !isBound && v.Name != "" {
		r.variables[v] = value
	}
}

// matchInside reads a pattern for two similar terms.
func (r *run) matchInside(pattern *ir.Term, subject relation) {
	kind := pattern.Kind()
	switch {
	case subject.degree == equal:
		for _, v := range ir.Variables(pattern) {
			r.bind(v, subject)
		}
	case pattern.Op == nil:
		r.bind(pattern.Var, subject)
		r.reads = r.reads || !pattern.Var.Sort.IsKind() && r.sortsVary(kind)
	case r.program.Signature.Symbol(pattern.Op).Free:
		for i, arg := range pattern.Args {
			at := field{Op: pattern.Op, Arg: i}
			r.match(arg, r.inField(at), at, nil)
		}
	default:
		// An equation takes the first matcher, and which that is goes by the order of the terms.
		r.reads = r.reads || pattern.Op.Comm && !r.isRule && !r.tests && r.ordersVary(pattern.Op)
		for i, arg := range term.Operands(pattern) {
			if isMultiset(pattern.Op) {
				r.matchInside(arg, subject)
			} else {
				r.match(arg, r.ofKind(arg.Kind()), field{Op: pattern.Op, Arg: i}, nil)
			}
		}
	}
}

// matchCounts accepts a pattern for a multiset if one variable takes all the members whose number may differ.
// A mere test may also name as many as the floor.
func (r *run) matchCounts(pattern *ir.Term, at field, extends bool) {
	for s, floor := range r.counts {
		if s.union.Kind() != pattern.Kind() || !holdsMany(at, s.union) {
			continue
		}
		parts := []*ir.Term{pattern}
		if pattern.Op == s.union {
			parts = term.Operands(pattern)
		}
		rests, named := 0, 0
		for _, part := range parts {
			tops := r.program.Tops(part)
			switch {
			case part.Op == nil && holdsAll(part.Var.Sort, s.union):
				rests++
			case slices.Contains(tops, s.union):
				r.reads = true
			case slices.Contains(tops, s.op) && (s.class == nil || part.Op != s.op || slices.Contains(r.program.Tops(part.Args[1]), s.class)):
				named++
			}
		}
		// Without an identity, a variable also asks that something is left.
		needsMore := rests > 0 && s.union.LeftID == nil && floor <= named
		r.reads = r.reads || rests > 1 || rests == 0 && !extends || needsMore || named > 0 && (!r.tests || extends || named > floor)
	}
}

// holdsAll reports whether a sort has all the multisets of an operator.
func holdsAll(sort *ir.Sort, union *ir.Op) bool {
	return !slices.ContainsFunc(union.Decls, func(d ir.Decl) bool { return !d.Range.Leq(sort) })
}

// sortsVary reports whether similar terms of a kind may have different sorts, other than by their numbers of members.
func (f *flow) sortsVary(kind *ir.Sort) bool {
	return f.carriers[kind] && slices.ContainsFunc(f.data, func(op *ir.Op) bool {
		isOverloaded := slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Range != op.Decls[0].Range })
		for s := range f.counts {
			for i := range op.Arity() {
				at := field{Op: op, Arg: i}
				isNarrow := slices.ContainsFunc(domains(at), func(d *ir.Sort) bool { return !holdsAll(d, s.union) })
				if op != s.union && holdsMany(at, s.union) && isNarrow {
					return true
				}
			}
		}
		return isOverloaded && f.hasField(op) || f.carriers[op.Kind()] && len(f.program.Memberships(op)) > 0
	})
}

// ordersVary reports whether the arguments of a commutative operator may come in another order in a similar term, for
// some argument that may differ is compared before others. An object's identifier settles its order.
func (f *flow) ordersVary(comm *ir.Op) bool {
	seen := map[*ir.Sort]bool{}
	var varies func(kind *ir.Sort) bool
	varies = func(kind *ir.Sort) bool {
		if seen[kind] || !f.carriers[kind] {
			return false
		}
		seen[kind] = true
		return slices.ContainsFunc(f.data, func(op *ir.Op) bool {
			if op.Kind() != kind || op.Assoc {
				return false
			}
			for i := range op.Arity() {
				at := field{Op: op, Arg: i}
				if i == 1 && counterpart.IsObject(op) {
					break
				}
				if f.inField(at).degree != equal && (i+1 < op.Arity() || varies(op.ArgKind(i))) {
					return true
				}
			}
			return false
		})
	}
	return varies(comm.ArgKind(0))
}
