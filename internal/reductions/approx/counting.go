package approx

import (
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A summary can stand for any number of members only if nothing counts them. A rule may take a few members and
// leave the others where they are; then more members never disable it, and never change what it does. An equation
// may not look for members in a configuration at all. This file checks that, by the statements' syntax.
//
// A "rest" is a variable that may match many members of a configuration, or a whole state in its wrapper.

// A census knows where a module's statements may meet the members of a class.
type census struct {
	module *ir.Module
	class  formula.Class
	state  *ir.Sort // the kind of whole states
	unions map[*ir.Sort]*ir.Op
	// equations holds the equations and memberships under each operator that may bring them into play.
	equations map[*ir.Op][]*ir.Statement
}

func newCensus(m *ir.Module, class formula.Class, state *ir.Sort) *census {
	c := &census{m, class, state, counterpart.Unions(m), map[*ir.Op][]*ir.Statement{}}
	for _, s := range slices.Concat(m.Equations, m.Memberships) {
		if s.Nonexec {
			continue
		}
		ops := []*ir.Op{s.LHS.Op}
		if op := s.LHS.Op; op == nil || op.LeftID != nil || op.RightID != nil {
			ops = slices.DeleteFunc(slices.Clone(m.Ops), func(other *ir.Op) bool { return other.Kind() != s.LHS.Kind() })
		}
		for _, op := range ops {
			c.equations[op] = append(c.equations[op], s)
		}
	}
	return c
}

// termsOf returns the terms that a statement matches, and those that it builds.
func termsOf(s *ir.Statement) (patterns, values []*ir.Term) {
	patterns, values = []*ir.Term{s.LHS}, []*ir.Term{s.RHS}
	for _, c := range s.Conditions {
		switch c.Form {
		case ir.Assignment:
			patterns, values = append(patterns, c.LHS), append(values, c.RHS)
		case ir.Rewrite:
			patterns, values = append(patterns, c.RHS), append(values, c.LHS)
		default:
			values = append(values, c.LHS, c.RHS)
		}
	}
	return patterns, slices.DeleteFunc(values, func(t *ir.Term) bool { return t == nil })
}

// reach returns the equations and memberships that may apply to terms, or to what they reduce to.
func (c *census) reach(terms []*ir.Term) []*ir.Statement {
	var reached []*ir.Statement
	seenOps, seen := map[*ir.Op]bool{}, map[*ir.Statement]bool{}
	for terms = slices.Clone(terms); len(terms) > 0; terms = terms[1:] {
		for t := range terms[0].Subterms() {
			if t.Op == nil || seenOps[t.Op] {
				continue
			}
			seenOps[t.Op] = true
			for _, s := range c.equations[t.Op] {
				if _, values := termsOf(s); !seen[s] {
					seen[s], reached, terms = true, append(reached, s), append(terms, values...)
				}
			}
		}
	}
	return reached
}

func overlap(a, b *ir.Sort) bool {
	return slices.ContainsFunc(a.Kind.Sorts, func(s *ir.Sort) bool { return s.Leq(a) && s.Leq(b) })
}

// holdsMany reports whether a sort has configurations of several members.
func (c *census) holdsMany(s *ir.Sort) bool {
	union := c.unions[s.Kind]
	return union != nil && slices.ContainsFunc(union.Decls, func(d ir.Decl) bool { return d.Range.Leq(s) })
}

func (c *census) isRest(t *ir.Term) bool {
	return t.Op == nil && (c.holdsMany(t.Var.Sort) || t.Kind() == c.state && c.unions[c.state] == nil)
}

// mayBeMember reports whether a pattern for one member of a configuration may match one of the class.
func (c *census) mayBeMember(t *ir.Term) bool {
	sort, union := c.class.Sort, c.unions[t.Kind()]
	switch {
	case c.isRest(t), union != nil && union.LeftID != nil && t.Op == union.LeftID.Op:
		return false
	case sort != nil && sort.Kind == t.Kind() && t.Op == nil:
		return overlap(t.Sort(), sort)
	case sort != nil && sort.Kind == t.Kind():
		lowers := func(s *ir.Statement) bool { return s.Sort != nil && s.Sort.Leq(sort) }
		return slices.ContainsFunc(t.Op.Decls, func(d ir.Decl) bool { return d.Range.Leq(sort) }) || slices.ContainsFunc(c.equations[t.Op], lowers)
	case t.Op == nil:
		return slices.ContainsFunc(c.module.Ops, func(op *ir.Op) bool { return counterpart.IsObject(op) && overlap(op.Decls[0].Range, t.Var.Sort) })
	case !counterpart.IsObject(t.Op):
		return false
	case len(t.Args) != 3:
		return true
	}
	class := t.Args[1]
	if constant := c.class.Constant; constant != nil && (class.Op == constant || class.Op == nil && overlap(class.Sort(), constant.Decls[0].Range)) {
		return true
	}
	return sort != nil && (sort.Kind != class.Kind() || class.Op == nil && overlap(class.Sort(), sort) || class.Sort().Leq(sort))
}

// A soup is a place in a pattern that a whole configuration may fill.
type soup struct {
	members, rests int
	top            bool // a statement's whole left side, which may match just a part
}

func (c *census) soups(t *ir.Term, takesMany, top bool, found []soup) []soup {
	parts := []*ir.Term{t}
	if t.Op != nil && t.Op == c.unions[t.Kind()] {
		parts, takesMany = term.Operands(t), true
	}
	s := soup{top: top}
	for _, part := range parts {
		if c.isRest(part) {
			s.rests++
		} else if c.mayBeMember(part) {
			s.members++
		}
		for i, arg := range part.Args {
			many := slices.ContainsFunc(part.Op.Decls, func(d ir.Decl) bool { return c.holdsMany(d.Domain[min(i, len(d.Domain)-1)]) })
			found = c.soups(arg, many, false, found)
		}
	}
	if takesMany {
		found = append(found, s)
	}
	return found
}

// places lists where each rest occurs in a term, by the operators above it other than the configuration's.
// In a term that is built, it leaves out the rests that are handed to a function whose result is no configuration.
func (c *census) places(t *ir.Term, built bool) map[ir.Variable][]string {
	found := map[ir.Variable][]string{}
	var visit func(t *ir.Term, path string, handed bool)
	visit = func(t *ir.Term, path string, handed bool) {
		if c.isRest(t) && !handed {
			found[t.Var] = append(found[t.Var], path)
		}
		for i, arg := range t.Args {
			if union := c.unions[t.Kind()]; t.Op == union {
				visit(arg, path, handed)
			} else {
				isFunction := union == nil && len(c.equations[t.Op]) > 0 && !t.Op.Decls[0].Ctor && t.Op.Special == nil
				visit(arg, fmt.Sprint(path, " ", t.Op.Index, ".", i), built && isFunction)
			}
		}
	}
	visit(t, "", false)
	return found
}

// objection says how a statement could count members, or returns "".
func (c *census) objection(s *ir.Statement, isRule bool) string {
	patterns, values := termsOf(s)
	for i, pattern := range patterns {
		for _, soup := range c.soups(pattern, isRule && i == 0 && c.unions[pattern.Kind()] != nil, i == 0, nil) {
			switch {
			case soup.members > 0 && !isRule:
				return "it looks for them in a configuration"
			case soup.members > 0 && soup.rests == 0 && !soup.top:
				return "it matches a configuration with an exact number of them"
			case soup.rests > 1:
				return "it splits a configuration"
			}
		}
	}
	matched := c.places(s.LHS, false)
	for _, v := range ir.Variables(s.LHS) {
		if len(matched[v]) > 1 {
			return "it compares configurations through " + v.Name
		}
		for _, value := range slices.Concat(values, patterns[1:]) {
			used := c.places(value, slices.Contains(values, value))[v]
			if len(used) > 0 && (!isRule || value != s.RHS || !slices.Equal(used, matched[v])) {
				return "it does more with " + v.Name + " than leave it in place"
			}
		}
	}
	return ""
}

// discards reports whether a rule drops the rest of a configuration.
func (c *census) discards(rule *ir.Statement) bool {
	kept := c.places(rule.RHS, true)
	return slices.ContainsFunc(ir.Variables(rule.LHS), func(v ir.Variable) bool { return c.isRest(&ir.Term{Var: v}) && kept[v] == nil })
}

// refusal returns an error about the first of the statements that could count members.
func (c *census) refusal(r Request, statements []*ir.Statement, areRules bool) error {
	for _, s := range statements {
		if reason := c.objection(s, areRules); reason != "" {
			return diag.Errorf(s.Pos, "%s is not sound: this statement could count the elements of %s, since %s", r, r.Name, reason).
				WithHint("write the abstraction as an operator, and give it with --over op:NAME")
		}
	}
	return nil
}

// appetite bounds how many members one step of the rules can touch.
func (c *census) appetite(rules []*ir.Statement, entries []*ir.Op) int {
	most := 1
	for _, rule := range rules {
		n := 0
		for _, soup := range c.soups(rule.LHS, true, true, nil) {
			n += soup.members
		}
		for _, v := range ir.Variables(rule.LHS) { // in an algebra, a rule may reach an element through an entry alone
			if len(entries) > 0 && c.class.Sort != nil && overlap(v.Sort, c.class.Sort) && !c.holdsMany(v.Sort) {
				n++
			}
		}
		most = max(most, n)
	}
	return most
}
