// Package formulatest makes random formulas for property tests.
package formulatest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A Class is a class of elements, with atoms about them in which $ stands for a variable.
type Class struct {
	Name  string
	Atoms []string
}

// A Generator makes formulas about one module.
type Generator struct {
	*rand.Rand
	Classes []Class
	Labels  []string
	Sets    bool // whether to quantify over sets too
}

type variable struct {
	name  string
	class Class
	set   bool
}

// scope holds what a subformula may use. Of the fixpoint variables, only the positive ones may occur.
type scope struct {
	variables          []variable
	positive, negative []string
}

const maxVariables = 3

// Closed returns a formula without free variables.
func (g Generator) Closed(depth int) string { return g.formula(depth, scope{}) }

// Query returns a formula with one free variable.
func (g Generator) Query(depth int) string {
	v := variable{name: "q", class: pick(g, g.Classes)}
	return fmt.Sprintf("(present(q:%s) or true) and %s", v.class.Name, g.formula(depth, scope{variables: []variable{v}}))
}

func pick[T any](g Generator, choices []T) T { return choices[g.IntN(len(choices))] }

func (g Generator) formula(depth int, s scope) string {
	if depth == 0 {
		return g.atom(s)
	}
	sub := func(s scope) string { return g.formula(depth-1-g.IntN(depth)*g.IntN(2)*g.IntN(2), s) }
	negated, neither := scope{s.variables, s.negative, s.positive}, scope{variables: s.variables}
	switch n := g.IntN(20); {
	case n < 5 && len(s.variables) < maxVariables:
		v := variable{fmt.Sprint("x", len(s.variables)), pick(g, g.Classes), g.Sets && n == 0}
		class := v.class.Name
		if v.set {
			class = "Set{" + class + "}"
		}
		s.variables = append(slices.Clip(s.variables), v)
		return fmt.Sprintf("(%s %s:%s . %s)", pick(g, []string{"exists", "forall"}), v.name, class, sub(s))
	case n < 8:
		return fmt.Sprintf("(%s %s %s)", sub(s), pick(g, []string{"and", "or"}), sub(s))
	case n < 9:
		return fmt.Sprintf("(%s -> %s)", sub(negated), sub(s))
	case n < 10 && g.IntN(2) == 0:
		return fmt.Sprintf("(%s <-> %s)", sub(neither), sub(neither))
	case n < 11:
		return "(not " + sub(negated) + ")"
	case n < 14:
		label := pick(g, append([]string{"", ""}, g.Labels...))
		return fmt.Sprintf(pick(g, []string{"(<%s> %s)", "([%s] %s)"}), label, sub(s))
	case n < 17:
		return fmt.Sprintf("(%s %s)", pick(g, []string{"EF", "AF", "EG", "AG"}), sub(s))
	case n < 18:
		return fmt.Sprintf("%s[%s U %s]", pick(g, []string{"E", "A"}), sub(s), sub(s))
	}
	name := fmt.Sprint("Z", depth)
	s.positive = append(slices.Clip(s.positive), name)
	return fmt.Sprintf("(%s %s . %s)", pick(g, []string{"mu", "nu"}), name, sub(s))
}

func (g Generator) atom(s scope) string {
	if len(s.positive) > 0 && g.IntN(2) == 0 {
		return pick(g, s.positive)
	}
	elements := slices.DeleteFunc(slices.Clone(s.variables), func(v variable) bool { return v.set })
	if len(elements) == 0 || g.IntN(10) == 0 {
		return pick(g, []string{"true", "false", "deadlock", "deadlock"})
	}
	v, other := pick(g, elements), pick(g, s.variables)
	switch {
	case other.set:
		return v.name + " in " + other.name
	case other.name != v.name && g.IntN(3) > 0:
		return v.name + " = " + other.name
	}
	return strings.ReplaceAll(pick(g, append([]string{"present($)"}, v.class.Atoms...)), "$", v.name)
}
