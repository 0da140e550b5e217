//go:build conformance

package conformance

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// A randomTheory is a preregular signature of one kind, whose operators have random axioms and overloads.
// Its sorts form a tree below Top, and its constants are a, b, c, d and the identities.
type randomTheory struct {
	dice
	sorts     []string
	constants []string
	ops       []randomOp
}

type randomOp struct {
	name              string
	arity             int
	assoc, idem, iter bool
	left, right       string // identities
}

func newRandomTheory(d dice, text *strings.Builder) *randomTheory {
	r := &randomTheory{dice: d, sorts: []string{"Top", "S", "T", "U"}, constants: []string{"a", "b", "c", "d"}}
	text.WriteString("protecting NAT . sorts Top S T U .\n")
	for i, sort := range r.sorts[1:] {
		fmt.Fprintf(text, "subsort %s < %s .\n", sort, d.one(r.sorts[:i+1]...))
	}
	for _, c := range r.constants {
		fmt.Fprintf(text, "op %s : -> %s .\n", c, d.one(r.sorts...))
	}
	for _, name := range []string{"f", "g", "h"} {
		r.declareBinary(name, text)
	}
	r.ops = append(r.ops, randomOp{name: "i", arity: 1, iter: true}, randomOp{name: "w", arity: 1})
	fmt.Fprintf(text, "op i : Top -> Top [iter] . op i : %s -> %s [iter] .\n", d.one(r.sorts[1:]...), d.one(r.sorts...))
	fmt.Fprintf(text, "op w : Top -> Top . op w : %s -> %s .\n", d.one(r.sorts[1:]...), d.one(r.sorts...))
	return r
}

func (r *randomTheory) declareBinary(name string, text *strings.Builder) {
	op := randomOp{name: name, arity: 2, assoc: r.chance(2)}
	attributes, comm, identity := "ctor", r.chance(2), "e"+name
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
	switch side := r.one("", "", "", "id:", "id:", "left id:", "right id:"); {
	case side == "":
	case comm || side == "id:":
		op.left, op.right, attributes = identity, identity, attributes+" id: "+identity
	case side == "left id:":
		op.left, attributes = identity, attributes+" left id: "+identity
	default:
		op.right, attributes = identity, attributes+" right id: "+identity
	}
	narrow := r.one(r.sorts...)
	if op.left+op.right != "" {
		r.constants = append(r.constants, identity)
		fmt.Fprintf(text, "op %s : -> %s .\n", identity, r.one(narrow, "Top"))
	}
	fmt.Fprintf(text, "op %s : Top Top -> Top [%s] .\n", name, attributes)
	if narrow != "Top" {
		fmt.Fprintf(text, "op %s : %s %[2]s -> %[2]s [ditto] .\n", name, narrow)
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
		if len(variables) > 0 && !r.chance(4) {
			return r.one(variables...)
		}
		return r.one(r.constants...)
	}
	op := r.ops[r.IntN(len(r.ops))]
	args := make([]string, op.arity)
	if op.assoc && r.chance(2) {
		args = append(args, "")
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
	return []string{"X:Top", "Y:" + r.one("Top", r.one(r.sorts...)), "Z:" + r.one(r.sorts...)}
}

// instance returns a pattern and a term that is likely to match it.
func (r *randomTheory) instance() (pattern, subject string) {
	variables := r.variables()
	pattern = r.term(2, variables...)
	subject = pattern
	for _, v := range variables {
		subject = strings.ReplaceAll(subject, v, r.term(r.IntN(2)))
	}
	if r.chance(5) {
		subject = r.term(2)
	}
	return pattern, subject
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
			if !slices.ContainsFunc(r.ops, func(op randomOp) bool { return op.collapses() && strings.HasPrefix(pattern, op.name+"(") }) {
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
		r.defineFunctions(&text)
		var questions []string
		for i := range 12 {
			pattern, subject := r.instance()
			fmt.Fprintf(&text, "op is%d : Top -> Bool . eq is%[1]d(%s) = true . eq is%[1]d(X:Top) = false [owise] .\n", i, pattern)
			questions = append(questions, fmt.Sprintf("is%d(%s)", i, subject), r.term(4), "size("+r.term(4)+")")
		}
		script.module(text.String())
		for _, question := range questions {
			script.ask("reduce " + question + " .")
		}
	}
	script.compare(t)
}
