//go:build conformance

package conformance

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// A randomTheory is a preregular signature, whose operators have random axioms, overloads and memberships.
// Its sorts form a tree below Top, which also holds the rationals.
type randomTheory struct {
	dice
	sorts     []string
	constants []string // ground terms: a, b, c, d, the identities and some literals
	ops       []randomOp
	vanishing []string // the compound identities, with a verb in place of the constant d
	longLists bool     // ground terms may have lists that are searched rather than scanned
}

type randomOp struct {
	name              string
	arity             int
	assoc, idem, iter bool
	left, right       string // identities
}

func newRandomTheory(d dice, text *strings.Builder) *randomTheory {
	r := &randomTheory{dice: d, sorts: []string{"Top", "S", "T", "U"}, constants: []string{"a", "b", "c", "d"}}
	text.WriteString("protecting NAT . sorts Top S T U . subsort Nat < Top .\n")
	for i, sort := range r.sorts[1:] {
		fmt.Fprintf(text, "subsort %s < %s .\n", sort, d.one(r.sorts[:i+1]...))
	}
	for _, c := range r.constants {
		fmt.Fprintf(text, "op %s : -> %s .\n", c, d.one(r.sorts...))
	}
	fmt.Fprintf(text, "op i : Top -> Top [iter] . op i : %s -> %s [iter] .\n", d.one(r.sorts[1:]...), d.one(r.sorts...))
	fmt.Fprintf(text, "op w : Top -> Top . op w : %s -> %s .\n", d.one(r.sorts[1:]...), d.one(r.sorts...))
	fmt.Fprintf(text, "op p : Top Top %s Top . op p : %s Top -> %s .\n", d.one("->", "->", "->", "~>"), d.one(r.sorts[1:]...), d.one(r.sorts...))
	for _, name := range []string{"f", "g", "h"} {
		r.declareBinary(name, text)
	}
	r.ops = append(r.ops, randomOp{name: "i", arity: 1, iter: true}, randomOp{name: "w", arity: 1}, randomOp{name: "p", arity: 2})
	if d.chance(2) {
		r.declareLiterals(text)
	}
	if d.chance(2) {
		r.declareMemberships(text)
	}
	return r
}

// declareLiterals gives some literals of each type a lower sort, which shows in the sorts of the terms above them.
func (r *randomTheory) declareLiterals(text *strings.Builder) {
	text.WriteString("protecting RAT . protecting FLOAT . protecting QID . subsort Rat < Top .\n")
	for i, literal := range []struct{ sort, member, other string }{
		{"FiniteFloat", "0.25", "0.5"}, {"String", `"ab"`, `"\303\251"`}, {"Qid", "'q", "'r"},
		{"Zero", "0", "0"}, {"NzNat", "2", "1"}, {"NzNat", "5000", "2 + 4998"}, {"NzInt", "-1", "1 - 2"}, {"PosRat", "1/2", "2/4"},
	} {
		if r.chance(2) {
			continue
		}
		fmt.Fprintf(text, "sort L%d . subsort L%[1]d < %s . mb %s : L%[1]d .\n", i, literal.sort, literal.member)
		fmt.Fprintf(text, "op l%d : %s -> Top . op l%[1]d : L%[1]d -> %[3]s .\n", i, literal.sort, r.one(r.sorts[1:]...))
		fmt.Fprintf(text, "op v%d : Top -> %s . eq v%[1]d(X:Top) = %[3]s .\n", i, literal.sort, literal.member)
		for _, argument := range []string{r.one(literal.member, fmt.Sprintf("v%d(a)", i)), literal.other} {
			r.constants = append(r.constants, fmt.Sprintf("l%d(%s)", i, argument))
		}
	}
}

// declareMemberships gives each operator at most one, so that the order in which they are tried does not matter.
func (r *randomTheory) declareMemberships(text *strings.Builder) {
	lower := func() string { return r.one(r.sorts[1:]...) }
	fmt.Fprintf(text, "mb %s : %s .\n", r.one("a", "b"), lower())
	if len(r.vanishing) > 0 {
		return // Maude misses a match in which an identity needs the sort that a membership gives it
	}
	fmt.Fprintf(text, "mb w(%s) : %s .\n", r.one("d", "X:"+lower(), r.term(1, "X:Top")), lower())
	fmt.Fprintf(text, "cmb p(X:Top, Y:Top) : %s if %s .\n", lower(), r.one("Y:Top : "+lower(), "X:Top = Y:Top", "w(Y:Top) : "+lower()))
}

// identity returns a new constant, a number, or a compound term that may hold the operator itself.
func (r *randomTheory) identity(name, sort string, text *strings.Builder) string {
	switch r.IntN(6) {
	case 0:
		return r.one("0", "1")
	case 1, 2:
		form := r.one("w(%s)", "w(%s)", "i(%s)", "i^2(%s)", "p(%s, c)", "w("+name+"(%s, c))")
		r.vanishing = append(r.vanishing, form)
		return fmt.Sprintf(form, "d")
	}
	fmt.Fprintf(text, "op e%s : -> %s .\n", name, sort)
	return "e" + name
}

func (r *randomTheory) declareBinary(name string, text *strings.Builder) {
	op := randomOp{name: name, arity: 2, assoc: r.chance(2)}
	attributes, comm, narrow := "ctor", r.chance(2), r.one(r.sorts...)
	contagious := r.chance(3) // one narrow argument makes the term narrow, as one element makes a list nonempty
	if op.assoc {
		attributes += " assoc"
	}
	if comm {
		attributes += " comm"
	}
	op.idem = !op.assoc && r.chance(3)
	if op.idem { // Maude has no idem with assoc
		attributes += " idem"
	}
	if side := r.one("", "", "", "id:", "id:", "id:", "left id:", "right id:"); side != "" {
		sort := r.one(narrow, "Top")
		identity := r.identity(name, sort, text)
		contagious = contagious && sort == "Top" && identity == "e"+name // a collapse must not raise a sort
		if comm {
			side = "id:"
		}
		if side != "right id:" {
			op.left = identity
		}
		if side != "left id:" {
			op.right = identity
		}
		attributes += " " + side + " " + identity
		r.constants = append(r.constants, identity)
	}
	if other := r.one("", "", "", "", "memo", "frozen"); other != "memo" || !op.assoc { // under memo, Maude garbles lists and multisets
		attributes += " " + other
	}
	fmt.Fprintf(text, "op %s : Top Top -> Top [%s] .\n", name, attributes)
	switch {
	case narrow == "Top":
	case contagious:
		fmt.Fprintf(text, "op %s : %s Top -> %[2]s [ditto] . op %[1]s : Top %[2]s -> %[2]s [ditto] .\n", name, narrow)
	default:
		fmt.Fprintf(text, "op %s : %s %[2]s -> %[2]s [ditto] .\n", name, narrow)
	}
	if !op.assoc && !op.collapses() && r.chance(3) {
		fmt.Fprintf(text, "mb %s : %s .\n", op.apply("c", "X:"+r.one(r.sorts...)), r.one(r.sorts[1:]...))
	}
	r.ops = append(r.ops, op)
}

func (op randomOp) collapses() bool { return op.idem || op.left+op.right != "" }

// lopsided reports whether the operator is associative with an identity on one side.
func (op randomOp) lopsided() bool { return op.assoc && op.left != op.right }

func (op randomOp) apply(args ...string) string {
	return op.name + "(" + strings.Join(args, ", ") + ")"
}

// term returns a term whose leaves are constants or the given variables.
func (r *randomTheory) term(depth int, variables ...string) string {
	if depth == 0 {
		switch {
		case len(variables) == 0 || r.chance(4):
			return r.one(r.constants...)
		case len(r.vanishing) > 0 && r.chance(4):
			return fmt.Sprintf(r.one(r.vanishing...), r.one(variables...))
		}
		return r.one(variables...)
	}
	op := r.ops[r.IntN(len(r.ops))]
	args := make([]string, op.arity)
	if op.assoc && r.chance(2) {
		args = append(args, "")
	}
	if op.assoc && r.longLists && len(variables) == 0 && depth == 1 && r.chance(8) {
		args = make([]string, 10)
	}
	for i := range args {
		args[i] = r.term(r.IntN(depth), variables...)
		if op.lopsided() && strings.Contains(args[i], op.name+"(") { // Maude may keep an identity where two such lists join
			args[i] = "w(" + args[i] + ")"
		}
	}
	if op.iter && r.chance(2) {
		op.name += r.one("^2", "^3")
	}
	return op.apply(args...)
}

func (r *randomTheory) variables() []string {
	return []string{"X:Top", "Y:" + r.one("Top", "[Top]", r.one(r.sorts...)), r.one("s N:Nat", "Z:"+r.one(r.sorts...), "Z:"+r.one(r.sorts...))}
}

// instance returns a pattern and a term that is likely to match it.
func (r *randomTheory) instance() (pattern, subject string) {
	variables := r.variables()
	pattern = r.term(2, variables...)
	subject = pattern
	for _, v := range variables {
		value := r.one("d", r.term(0), r.term(1), r.term(1))
		if v == "s N:Nat" {
			value = r.one("1", "1", "2")
		}
		if r.hasOnTop(value, randomOp.lopsided) { // as in term
			value = "w(" + value + ")"
		}
		subject = strings.ReplaceAll(subject, v, value)
	}
	if r.chance(5) {
		subject = r.term(2)
	}
	return pattern, subject
}

// hasOnTop reports whether the text of a term starts with an operator that passes the test.
func (r *randomTheory) hasOnTop(term string, test func(randomOp) bool) bool {
	return slices.ContainsFunc(r.ops, func(op randomOp) bool { return test(op) && strings.HasPrefix(term, op.name+"(") })
}

// defineFunctions adds equations whose results do not depend on which matcher is found first.
func (r *randomTheory) defineFunctions(text *strings.Builder) {
	text.WriteString("op size : Top -> Nat . eq size(X:Top) = 1 [owise] .\n")
	for _, op := range r.ops {
		if op.arity == 1 {
			fmt.Fprintf(text, "eq size(%s) = 1 + size(X:Top) .\n", op.apply("X:Top"))
			continue
		}
		conditions := []string{"true"}
		if op.left != "" {
			conditions = append(conditions, "X:Top =/= "+op.left)
		}
		if op.right != "" {
			conditions = append(conditions, "Y:Top =/= "+op.right)
		}
		if op.idem {
			conditions = append(conditions, "X:Top =/= Y:Top")
		}
		if op.lopsided() {
			continue // a part of such a list may hold an identity that the whole has lost
		}
		fmt.Fprintf(text, "ceq size(%s) = 2 + size(X:Top) + size(Y:Top) if %s .\n", op.apply("X:Top", "Y:Top"), strings.Join(conditions, ` /\ `))
	}
	// These two shrink a list anywhere in it, and so match with extension.
	if i := slices.IndexFunc(r.ops, func(op randomOp) bool { return op.assoc }); i >= 0 {
		fmt.Fprintf(text, "eq %s = a .\n", r.ops[i].apply("a", "a"))
	}
	text.WriteString("eq i^3(X:Top) = i(X:Top) .\n")
}

func TestRandomMatchers(t *testing.T) {
	var script randomScript
	for seed := range randomRounds(100) {
		var text strings.Builder
		r := newRandomTheory(newDice(seed), &text)
		if slices.ContainsFunc(r.ops, randomOp.lopsided) {
			continue // Maude also lists values padded with an identity; the normal forms test whether there is a match
		}
		script.module(text.String())
		for range 25 {
			pattern, subject := r.instance()
			script.ask(fmt.Sprintf("match %s <=? %s .", pattern, subject))
			if !r.hasOnTop(pattern, randomOp.collapses) {
				script.ask(fmt.Sprintf("xmatch %s <=? %s .", pattern, subject)) // Maude's extension is erratic under a collapse
			}
		}
	}
	script.compare(t)
}

func TestRandomNormalForms(t *testing.T) {
	var script randomScript
	for seed := range randomRounds(60) {
		var text strings.Builder
		r := newRandomTheory(newDice(seed), &text)
		r.longLists = true
		r.defineFunctions(&text)
		var questions []string
		for i := range 12 {
			pattern, subject := r.instance()
			fmt.Fprintf(&text, "op is%d : Top -> Bool . eq is%[1]d(%s) = true . eq is%[1]d(X:Top) = false [owise] .\n", i, pattern)
			questions = append(questions, fmt.Sprintf("is%d(%s)", i, subject), r.term(4), "size("+r.term(4)+")")
		}
		script.module(text.String())
		for _, question := range questions {
			script.askTwice("reduce " + question + " .")
		}
	}
	script.compare(t)
}
