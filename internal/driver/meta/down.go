package meta

// This file brings types, terms and conditions down. Each function returns nil, or false, for what stands for nothing.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/stack"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// mostLeaves is when a table of leaves is emptied, since a program may make new names without end.
const mostLeaves = 1 << 14

// A reader brings terms down to one module, for one goroutine.
type reader struct {
	*vocabulary
	*index
	patterns map[string]*ir.Term
	subjects map[string]*term.Term

	// Of the term at hand:
	args  []*term.Term
	kinds []*ir.Sort
	sharing
}

func newReader(v *vocabulary, x *index) *reader {
	return &reader{vocabulary: v, index: x, patterns: map[string]*ir.Term{}, subjects: map[string]*term.Term{}}
}

// sharing keeps the images of large subterms, since a term that is small in memory may be astronomical as a tree.
type sharing struct {
	nodes int
	large map[*term.Term]*term.Term
}

const largeSubterm = 1 << 10

func (s *sharing) recall(t *term.Term) *term.Term {
	if s.large == nil || s.large[t] == nil {
		return nil
	}
	s.nodes += largeSubterm
	return s.large[t]
}

// note is told the image of an argument, and how many nodes had been met before it. Last arguments alone form no branches.
func (s *sharing) note(t, image *term.Term, before int, isLast bool) {
	s.nodes++
	if isLast || s.nodes-before < largeSubterm {
		return
	}
	if s.large == nil {
		s.large = map[*term.Term]*term.Term{}
	}
	s.large[t] = image
}

func (r *reader) typeOf(t *term.Term) *ir.Sort { return r.typeNamed(r.word(t)) }

// subject returns the canonical form of a term, in which variables are constants.
func (r *reader) subject(t *term.Term, g *term.Signature) *term.Term {
	result := r.subjectAt(t, g, 0)
	clear(r.args)
	r.args, r.sharing = r.args[:0], sharing{}
	return result
}

func (r *reader) subjectAt(t *term.Term, g *term.Signature, depth int) *term.Term {
	switch {
	case t.Symbol() == r.qid:
		return r.subjectLeaf(t.Text(), g)
	case t.Symbol() != r.application:
		return nil
	case depth == stack.Segment:
		return stack.Fresh(func() *term.Term { return r.subjectAt(t, g, 0) })
	}
	if known := r.recall(t); known != nil {
		return known
	}
	start, items := len(r.args), t.Args()[1:]
	if items[0].Symbol() == r.termList.Symbol {
		items = items[0].Args()
	}
	for i, item := range items {
		before := r.nodes
		arg := r.subjectAt(item, g, depth+1)
		if arg == nil {
			return nil
		}
		r.note(item, arg, before, i == len(items)-1)
		r.args = append(r.args, arg)
	}
	args := r.args[start:]
	r.args, r.kinds = r.args[:start], r.kinds[:0]
	defer clear(args)
	for _, arg := range args {
		r.kinds = append(r.kinds, arg.Symbol().Kind)
	}
	switch op, times := r.operator(r.word(t.Arg(0)), r.kinds); {
	case op == nil:
		return nil
	case times != nil:
		return g.Symbol(op).Iterate(times, args[0])
	default:
		return g.Symbol(op).Make(args...)
	}
}

func (r *reader) subjectLeaf(text string, g *term.Signature) *term.Term {
	if t := r.subjects[text]; t != nil {
		return t
	}
	var t *term.Term
	switch leaf := r.leafNamed(text); {
	case leaf == nil:
		return nil
	case leaf.Op != nil && isLiteral(leaf.Op) && !leaf.Op.Is(hook.Float): // the signature would keep it for good
		t = g.Symbol(leaf.Op).Text(leaf.Text)
	default:
		t = g.FromIR(leaf)
	}
	if len(r.subjects) == mostLeaves {
		clear(r.subjects)
	}
	r.subjects[text] = t.Freeze()
	return t
}

// pattern returns a term as it is written.
func (r *reader) pattern(t *term.Term) *ir.Term { return r.patternAt(t, 0) }

func (r *reader) patternAt(t *term.Term, depth int) *ir.Term {
	switch {
	case t.Symbol() == r.qid:
		if r.patterns[t.Text()] == nil {
			if len(r.patterns) == mostLeaves {
				clear(r.patterns)
			}
			r.patterns[t.Text()] = r.leafNamed(t.Text())
		}
		return r.patterns[t.Text()]
	case t.Symbol() != r.application:
		return nil
	case depth == stack.Segment:
		return stack.Fresh(func() *ir.Term { return r.patternAt(t, 0) })
	}
	items := r.termList.items(t.Arg(1))
	result := &ir.Term{Args: make([]*ir.Term, len(items))}
	for i, item := range items {
		result.Args[i] = r.patternAt(item, depth+1)
		if result.Args[i] == nil {
			return nil
		}
	}
	r.kinds = r.kinds[:0]
	for _, arg := range result.Args {
		r.kinds = append(r.kinds, arg.Kind())
	}
	result.Op, result.Count = r.operator(r.word(t.Arg(0)), r.kinds)
	if result.Op == nil || len(items) == 0 {
		return nil
	}
	return result
}

// sides returns two terms of one kind.
func (r *reader) sides(left, right *term.Term) (lhs, rhs *ir.Term, ok bool) {
	lhs, rhs = r.pattern(left), r.pattern(right)
	return lhs, rhs, lhs != nil && rhs != nil && lhs.Kind() == rhs.Kind()
}

// sorted returns a term, and a sort of its kind.
func (r *reader) sorted(left, right *term.Term) (t *ir.Term, sort *ir.Sort, ok bool) {
	t, sort = r.pattern(left), r.typeOf(right)
	return t, sort, t != nil && sort != nil && t.Kind() == sort.Kind
}

func (r *reader) condition(t *term.Term) (conditions []ir.Condition, ok bool) {
	for _, item := range r.conjunction.items(t) {
		form := slices.Index(r.conditions[:], item.Symbol())
		c := ir.Condition{Form: ir.ConditionForm(form)}
		switch {
		case form < 0:
			ok = false
		case c.Form == ir.SortTest:
			c.LHS, c.Sort, ok = r.sorted(item.Arg(0), item.Arg(1))
		default:
			c.LHS, c.RHS, ok = r.sides(item.Arg(0), item.Arg(1))
		}
		if !ok {
			return nil, false
		}
		conditions = append(conditions, c)
	}
	return conditions, true
}

func (r *reader) variable(t *term.Term) (v ir.Variable, ok bool) {
	if leaf := r.pattern(t); leaf != nil && leaf.Op == nil {
		return leaf.Var, true
	}
	return v, false
}

// bindings returns a substitution that gives each of its variables one value, of the right kind.
func (r *reader) bindings(t *term.Term, g *term.Signature) (bindings []rewrite.Binding, ok bool) {
	for _, item := range r.substitution.items(t) {
		if item.Symbol() != r.assignment {
			return nil, false
		}
		v, ok := r.variable(item.Arg(0))
		value := r.subject(item.Arg(1), g)
		if !ok || value == nil || value.Symbol().Kind != v.Sort.Kind || slices.ContainsFunc(bindings, func(b rewrite.Binding) bool { return b.Var == v }) {
			return nil, false
		}
		bindings = append(bindings, rewrite.Binding{Var: v, Value: value})
	}
	return bindings, true
}
