package approx

import (
	"fmt"
	"maps"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/ir"
)

// A test on a truncated model says nothing about the states beyond it. For those, lewis finds what the abstraction
// changes (changes.go), and trusts only the guards and atoms that cannot read that (flow.go).
//
// A rule whose guard may read it is in doubt. That its steps have matches is the user's assumption, and the operator
// is taken to change all that it could (operator.go). Its steps may be spurious, so they rule out no deadlock.
// If no abstract world takes it, the test has said nothing about it, and the abstraction is not used.

// A judgement is the outcome of that.
type judgement struct {
	*flow
	elements *elementFacts
	doubted  []*ir.Statement // rules
	trusted  map[*formula.Formula]bool
	// dissimilar is a statement that may give similar terms dissimilar results, outside any field.
	dissimilar *ir.Statement
}

// judge analyses the changes between each linked world and its abstraction.
func (s *simulation) judge() *judgement {
	program := s.System.Program
	seen := newChanges(program)
	var replaced [][2]*term.Term
	for _, l := range s.links {
		if !slices.Equal(l.of.State(l.world), s.model.State(l.abstract)) {
			concrete, abstract := l.of.Term(l.world), s.model.Term(l.abstract)
			seen.compare(concrete, abstract, field{})
			replaced = append(replaced, [2]*term.Term{concrete, abstract})
		}
	}
	base := flow{changes: seen, occurs: s.occurring()}
	base.data = s.dataOps(base.occurs)
	elements := s.readElements()
	isShift := !seen.whole && len(seen.counts) == 0 && !slices.ContainsFunc(replaced, func(pair [2]*term.Term) bool { return !seen.isShifted(pair[0], pair[1]) })
	var shift *judgement
	if isShift {
		shifting := base
		shifting.isShift, shifting.changes = true, &changes{program: program, fields: maps.Clone(seen.fields)}
		shift = s.analyse(&shifting, elements)
	}
	j := s.analyse(&base, elements)
	if shift != nil && shift.isExact() && (!j.isExact() || shift.trustsAllOf(j)) {
		return shift
	}
	if len(j.doubted) > 0 {
		seen.readOperator(s.relation.op, s.Method)
		j = s.analyse(&base, elements)
	}
	return j
}

func (j *judgement) isExact() bool { return len(j.doubted) == 0 && j.dissimilar == nil }

func (j *judgement) trustsAllOf(other *judgement) bool {
	for atom, trusted := range other.trusted {
		if trusted && !j.trusted[atom] {
			return false
		}
	}
	return true
}

func (s *simulation) analyse(f *flow, elements *elementFacts) *judgement {
	var j *judgement
	f.settle(func() {
		j = &judgement{flow: f, elements: elements, trusted: map[*formula.Formula]bool{}}
		for _, rule := range f.program.Module.Rules {
			if !rule.Nonexec {
				j.readRule(rule)
			}
		}
		// An equation may apply anywhere around what a rule has made.
		for _, op := range f.program.Module.Ops {
			if f.occurs[op] && f.carriers[op.Kind()] && !f.keepsSimilar(&ir.Term{Op: op}) && j.dissimilar == nil {
				all := slices.Concat(f.program.Equations(op), f.program.Memberships(op))
				j.dissimilar = all[slices.IndexFunc(all, func(s *ir.Statement) bool { return f.reading[s] })]
			}
		}
		for _, asked := range s.Formulas {
			for atom := range asked.All() {
				if len(atom.Terms) > 0 {
					j.trusted[atom] = j.keepsValue(atom)
				}
			}
		}
	})
	return j
}

func (j *judgement) readRule(rule *ir.Statement) {
	if j.isImpossible(rule.LHS) {
		return
	}
	reads, differs := j.statement(rule, true)
	if reads {
		j.doubted = append(j.doubted, rule)
	}
	if differs && j.dissimilar == nil {
		j.dissimilar = rule
	}
}

// isImpossible reports whether a pattern asks for a constructor that is in no state similar to an abstract world.
func (f *flow) isImpossible(pattern *ir.Term) bool {
	if pattern.Op == nil || len(f.counts) > 0 || len(f.program.Tops(pattern)) > 1 && !isMultiset(pattern.Op) {
		return false
	}
	// A rule may also apply inside a changed field, where anything may stand.
	hidden := map[*ir.Sort]bool{pattern.Kind(): true}
	f.addHolders(hidden)
	for at := range f.fields {
		if hidden[at.Op.ArgKind(at.Arg)] {
			return false
		}
	}
	isFree := f.program.Signature.Symbol(pattern.Op).Free
	for i, arg := range pattern.Args {
		if _, changed := f.fields[field{Op: pattern.Op, Arg: i}]; !changed && (isFree || isMultiset(pattern.Op)) && f.isImpossible(arg) {
			return true
		}
	}
	return isFree && !f.occurs[pattern.Op] && !isBuiltIn(pattern.Op) && !pattern.Op.Decls[0].Library && !f.isIdentity(pattern.Op)
}

func (f *flow) isIdentity(op *ir.Op) bool {
	return slices.ContainsFunc(f.program.Module.Ops, func(other *ir.Op) bool {
		return other.LeftID != nil && other.LeftID.Op == op || other.RightID != nil && other.RightID.Op == op
	})
}

// occurring returns the operators in the abstract worlds.
func (s *simulation) occurring() map[*ir.Op]bool {
	net := s.System.Net
	occurs, seen := map[*ir.Op]bool{}, map[counterpart.Atom]bool{}
	terms := []*term.Term{s.model.Term(0)}
	for w := range s.model.Len() {
		for _, atom := range s.model.State(w) {
			if seen[atom] {
				continue
			}
			place, t := net.Member(atom)
			seen[atom], terms = true, append(terms, t)
			if union := net.Multiset(place); union != nil {
				occurs[union.Op] = true
			}
			for _, wrapper := range net.Path(place) {
				occurs[wrapper.Op] = true
			}
		}
	}
	for t := range soundness.Subterms(terms...) {
		occurs[t.Symbol().Op] = true
	}
	return occurs
}

// dataOps returns the operators that occur, and the constructors that the system or the formulas can build.
func (s *simulation) dataOps(occurs map[*ir.Op]bool) []*ir.Op {
	program := s.System.Program
	built := []*ir.Term{s.tested.Term(0).IR(), s.model.Term(0).IR(), {Op: s.relation.op}}
	for _, rule := range program.Module.Rules {
		_, values := termsOf(rule)
		built = append(built, values...)
	}
	for _, asked := range s.Formulas {
		for _, mention := range asked.Mentions() {
			built = append(built, mention.Term)
		}
	}
	for _, equation := range reach(program, built) {
		_, values := termsOf(equation)
		built = append(built, values...)
	}
	isBuilt := map[*ir.Op]bool{}
	for _, t := range built {
		for sub := range t.Subterms() {
			isBuilt[sub.Op] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(program.Module.Ops), func(op *ir.Op) bool {
		return isBuiltIn(op) || !occurs[op] && (!isBuilt[op] || !isConstructor(program, op))
	})
}

// distrust says why no verdict may rest on the abstraction, or returns nil.
func (s *simulation) distrust(j *judgement) error {
	if j.whole {
		return diag.Errorf(s.relation.op.Decls[0].Pos, "lewis cannot tell what %s leaves unchanged in the states beyond its test", s.Request)
	}
	if j.dissimilar != nil {
		return diag.Errorf(j.dissimilar.Pos, "%s changes %s, on which the outcome of this statement may depend beyond the test", s.Request, j.changes)
	}
	taken := map[*ir.Statement]bool{}
	for w := range s.model.Len() {
		for _, e := range s.model.Edges(w) {
			taken[s.model.Label(e).Rule] = true
		}
	}
	for _, rule := range j.doubted {
		if !taken[rule] {
			return diag.Errorf(rule.Pos, "%s changes %s, which may be why this rule never applies in its model", s.Request, j.changes)
		}
	}
	return nil
}

// doubts returns a note for each rule whose steps rest on the user's assumption.
func (s *simulation) doubts(j *judgement) (notes []string) {
	for _, rule := range j.doubted {
		notes = append(notes, fmt.Sprintf("%s: %s changes %s, which this rule may read; it is assumed to lose none of its steps, and they rule out no deadlock",
			rule.Pos, s.Request, j.changes))
	}
	return notes
}
