package harness

// This file compares variants, their unifiers and matchers, and the solutions of narrowing. Their order, their names and redundant ones are each
// tool's choice. What is fixed is the set of instances. So each answer is verified by itself, and a list that is
// complete must cover the other: each answer of that is an instance of one of its own.

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/internal/engine/variant"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A listing is what one tool has said to a symbolic command so far.
type listing struct {
	tool         string
	items        []*item
	isFinished   bool
	isIncomplete bool // its unification may have missed something
}

func (l *listing) isWhole() bool { return l.isFinished && !l.isIncomplete }

// An item is a variant, a unifier, a matcher or a solution.
type item struct {
	text             string
	term, initial    string    // a variant's term or a solution's state; the initial state, if there are several
	accumulated, own []binding // of a solution of narrowing; the variant's, the unifier's or the matcher's

	pattern   *variant.Pattern // the tuple whose instances it stands for, once it is verified
	isWidened bool
	depth     int // of a solution: the fewest rewrites that replay it, or -1
}

var (
	itemHeading = lazy.Regexp(`^(Variant|Unifier|Matcher|Solution) \d+`)
	listingEnd  = lazy.Regexp(`^No (more )?(variant|unifier|matcher|solution)s?\.`)
	countLine   = lazy.Regexp(`^(rewrites|mb applications):`)
)

// read adds the items of an answer.
func (l *listing) read(text string) {
	_, text = cutEcho(text)
	var it *item
	var open *string // the term that a line without an opening continues
	var bindings *[]binding
	for line := range strings.Lines(text) {
		switch parts := bindingLine().FindStringSubmatch(line); {
		case countLine().MatchString(line):
			continue
		case listingEnd().MatchString(line):
			l.isFinished = true
			return
		case itemHeading().MatchString(line):
			it, open = &item{depth: -1}, nil
			l.items, bindings = append(l.items, it), &it.own
		case it == nil:
			continue
		case strings.HasPrefix(it.text, "Variant") && it.term == "", strings.HasPrefix(line, "state:"):
			_, it.term = cutSort(line)
			open = &it.term
		case strings.HasPrefix(line, "initial state:"):
			_, it.initial = cutSort(line)
			open = &it.initial
		case strings.HasPrefix(line, "accumulated substitution:"):
			bindings, open = &it.accumulated, nil
		case strings.HasPrefix(line, "variant unifier:"):
			bindings, open = &it.own, nil
		case parts != nil:
			*bindings = append(*bindings, binding{parts[1], line[len(parts[0])-1:]})
			open = &(*bindings)[len(*bindings)-1].value
		case open != nil && line != emptySubstitution:
			*open += line
		}
		it.text += line
	}
}

// A symbolic is a computation on variants or narrowing.
type symbolic struct {
	*computation
	solver       *variant.Solver
	ours, theirs listing
}

// hear adds the answers to the command or to a "continue" of it. Maude warns of incompleteness only on standard
// error, and without saying which command it means.
func (c *symbolic) hear(s *step, stderr string) {
	c.ours.tool, c.theirs.tool = "lewis", "Maude"
	c.ours.read(s.ours)
	c.theirs.read(s.theirs)
	c.ours.isIncomplete = s.outcome.Incomplete
	c.theirs.isIncomplete = strings.Contains(stderr, "may not be complete") && c.mayUnifyLists()
}

// mayUnifyLists reports whether an operator that is associative, but not commutative, may take part.
func (c *symbolic) mayUnifyLists() bool {
	terms := append(c.Problem.All(), cmp.Or(c.Pattern, c.Subject))
	for _, s := range slices.Concat(c.Module.Equations, c.Module.Rules) {
		if s.Variant || s.Narrowing || c.isLegacy() {
			terms = append(terms, s.LHS, s.RHS)
		}
	}
	return hasLists(terms)
}

// judge gives the verdict on answers that differ as text.
func (c *symbolic) judge(s *step) (v Verdict) {
	if s.Verb == loader.Show {
		return unchecked("the states differ, and depend on the order in which unifiers are found")
	}
	err := c.machine.Guard(func() {
		if c.solver == nil {
			c.solver = variant.NewSolver(c.machine, 1)
		}
		v = c.verify()
	})
	if bad, ok := errors.AsType[*unreadable](err); ok {
		return different("lewis cannot read a term of an answer: %s", bad.reason).showing(s.ours, s.theirs)
	}
	switch {
	case err != nil:
		return unchecked("Maude's answer is another, and verifying it stopped: %s", message(err))
	case v.Status == Different && c.ambiguous:
		return unchecked("Maude's answer is another, and has several parses")
	}
	return v
}

func (c *symbolic) verify() Verdict {
	for _, l := range []*listing{&c.ours, &c.theirs} {
		for _, it := range l.items {
			if it.pattern == nil && !c.check(it) {
				return c.about(l, it, different("an answer of %s's does not solve the problem", l.tool))
			}
		}
	}
	if c.Pattern != nil {
		return c.compareNarrowing()
	}
	if v := c.coverage(); v.Status == Different {
		return v
	}
	switch ours, theirs := len(c.ours.items), len(c.theirs.items); {
	case !c.ours.isWhole() || !c.theirs.isWhole():
		return unchecked("each answer of both is right, but a list is cut short or incomplete")
	case c.Options.Irredundant && ours != theirs:
		return different("lewis finds %s and Maude finds %d, although neither may be redundant", diag.Counted(ours, "answer"), theirs)
	}
	return equivalent("each answer was verified, and is an instance of one of the other's")
}

// about shows an item as a part of its tool's answer.
func (c *symbolic) about(l *listing, it *item, v Verdict) Verdict {
	if l == &c.ours {
		return v.showing(it.text, "")
	}
	return v.showing("", it.text)
}

// coverage finds a difference if a whole list does not cover the other.
func (c *symbolic) coverage() Verdict {
	for _, pair := range [][2]*listing{{&c.ours, &c.theirs}, {&c.theirs, &c.ours}} {
		whole, other := pair[0], pair[1]
		for _, it := range other.items {
			if whole.isWhole() && !c.covers(whole, it) {
				return c.about(other, it, different("an answer of %s's is no instance of one of %s's", other.tool, whole.tool))
			}
		}
	}
	return Verdict{}
}

// covers tries the axioms alone first, since the equations may give a term infinitely many variants.
func (c *symbolic) covers(l *listing, it *item) bool {
	if slices.ContainsFunc(l.items, func(general *item) bool { return c.solver.Subsumes(general.pattern, it.pattern) }) {
		return true
	}
	if c.Verb == loader.GetVariants {
		return false
	}
	return slices.ContainsFunc(l.items, func(general *item) bool {
		if !general.isWidened {
			c.solver.Widen(general.pattern)
			general.isWidened = true
		}
		return c.solver.Subsumes(general.pattern, it.pattern)
	})
}

// check reports whether an item solves the problem, and gives it its pattern.
func (c *symbolic) check(it *item) bool {
	if c.Pattern != nil {
		return c.checkSolution(it)
	}
	var bound, fixed []*term.Term
	for _, t := range c.Problem.Terms {
		bound = append(bound, c.converted(t))
	}
	for _, pair := range c.Problem.Pairs {
		bound = append(bound, c.converted(pair[0]))
		if c.Verb == loader.VariantMatch {
			fixed = append(fixed, c.converted(pair[1]))
		} else {
			bound = append(bound, c.converted(pair[1]))
		}
	}
	by := c.substitution(it.own)
	instances, tuple := c.normal(by.ApplyAll(bound)), by.ApplyAll(unify.Variables(bound...))
	var left, right []*term.Term
	switch c.Verb {
	case loader.GetVariants:
		left, right = instances, []*term.Term{c.read(it.term, c.Subject.Kind())}
		tuple = append(tuple, right[0])
	case loader.VariantMatch:
		left, right = instances, c.normal(fixed)
		tuple = append(c.normal(tuple), unify.Variables(fixed...)...) // an instance must leave these as they are
	default:
		for _, e := range unify.Pairs(instances) {
			left, right = append(left, e.Left), append(right, e.Right)
		}
		tuple = c.normal(tuple)
	}
	isSolution := slices.EqualFunc(left, right, term.Equal) && isWellSorted(by)
	if isSolution {
		it.pattern = c.solver.Pattern(tuple...)
	}
	return isSolution
}

func (c *symbolic) converted(t *ir.Term) *term.Term { return c.machine.Program.Signature.FromIR(t) }

func (c *symbolic) normal(terms []*term.Term) []*term.Term {
	normal := make([]*term.Term, len(terms))
	for i, t := range terms {
		normal[i] = c.machine.Reduce(t)
	}
	return normal
}

func (c *symbolic) substitution(lines []binding) (s unify.Substitution) {
	for _, b := range lines {
		v, err := c.syntax().Term(mixfix.Tokenize(b.name, ir.Position{}), nil)
		if err != nil || v.Op != nil {
			c.machine.Fail(&unreadable{b.name + " is no variable"})
		}
		s.Variables, s.Values = append(s.Variables, c.converted(v)), append(s.Values, c.read(b.value, v.Kind()))
	}
	return s
}

func isWellSorted(s unify.Substitution) bool {
	for i, v := range s.Variables {
		if !s.Values[i].Sort().Leq(v.Sort()) {
			return false
		}
	}
	return true
}
