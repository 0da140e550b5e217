package petri_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A generator writes rule sets that mix every form that the planner tells apart.
type generator struct {
	*rand.Rand
	identity string // of the multiset, or empty
	extra    string // declarations to add to the signature
	wrapper  string // with a verb for the multiset and one for a number, or empty
}

func newGenerator(seed uint64, wrappers ...string) generator {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 0))}
	g.identity = g.one("", "none", "none", "none")
	g.wrapper = g.one(wrappers...)
	return g
}

func (g generator) one(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g generator) signature() string {
	attributes := "assoc comm"
	if g.identity != "" {
		attributes += " id: " + g.identity
	}
	return `mod RANDOM-RULES is protecting NAT .
  sorts Light Heavy Lights Soup System .  subsorts Light < Lights < Soup .  subsort Heavy < Soup .
  op none : -> Lights .  op __ : Soup Soup -> Soup [` + attributes + `] .  op __ : Lights Lights -> Lights [ditto] .
  ops a b : -> Light .  op m : Nat -> Light .  op o : Nat Nat -> Heavy .  op box : Soup -> Heavy .
  op odd : Nat ~> Soup .
  op top : Soup Nat -> System .  op ice : Soup Nat -> System [frozen (1)] .  op over : System -> System .  op halt : -> System .
  vars I J K : Nat .  vars C D : Soup .  var L : Lights .  var X : Light .  var Any : [Soup] .  var S : System .
  op lights : Soup -> Nat .
  eq lights(X) = 1 .
  ceq lights(X C) = s lights(C) if C =/= none .
  eq lights(C) = 0 [owise] .
  op pair : Nat -> Soup .
  eq pair(I) = a m(I) .
` + g.extra
}

// unusual returns the generator with an identity that patterns such as o(I, J) match, or with memberships, or with both.
func (g generator) unusual() generator {
	g.identity = g.one("o(0, 0)", "o(0, 0)", "o(0, 1)", g.identity)
	g.extra = g.one("", "", "subsort Light < Heavy .  mb o(1, 1) : Light .\n", "cmb odd(I) : Light if I < 1 .\n", "subsort Light < Heavy .  mb box(L) : Light .\n",
		"sort One .  subsort One < NzNat .  mb 1 : One .  op o : One Nat -> Light .  subsort Light < Heavy .\n")
	return g
}

func (g generator) members(n int, numbers ...string) (members []string) {
	for range n {
		number := func() string { return g.one(numbers...) }
		members = append(members, g.one("a", "b", "m("+number()+")", "m("+number()+")", "o("+number()+", "+number()+")"))
	}
	return members
}

// pattern returns a left side's members and whole text, and the numbers and collectors that it binds.
func (g generator) pattern(wrapped bool) (text string, numbers, collectors []string) {
	members := g.members(g.IntN(4), "I", "J", "0", "1", "s I")
	switch choice := g.IntN(12); {
	case choice == 0:
		collectors = []string{"L", "C"}
	case choice == 1:
		collectors = []string{g.one("L", "X", "Any")}
	case choice < 4 || wrapped && choice < 11 || len(members) == 0:
		collectors = []string{"C"}
	}
	text = strings.Join(append(members, collectors...), " ")
	if wrapped {
		text = fmt.Sprintf(g.wrapper, text, g.one("K", "K", "I", "0"))
	}
	numbers = []string{"0", "1"}
	for _, v := range []string{"I", "J", "K"} {
		if strings.Contains(text, v) {
			numbers = append(numbers, v, v, "s "+v+" rem 3")
		}
	}
	return text, numbers, collectors
}

func (g generator) condition(numbers, collectors []string) string {
	if len(collectors) > 0 && g.IntN(4) == 0 {
		return "lights(" + collectors[0] + ") < 2"
	}
	return g.one("true", "true", g.one(numbers...)+" =/= "+g.one(numbers...))
}

func (g generator) rule(label int) string {
	wrapped := g.wrapper != "" && g.IntN(3) > 0
	lhs, numbers, collectors := g.pattern(wrapped)
	produced := g.members(g.IntN(3), numbers...)
	for _, collector := range collectors {
		produced = append(produced, g.one(collector, collector, collector, collector, collector, "b", "box("+collector+")"))
	}
	if g.IntN(6) == 0 || len(produced) == 0 {
		produced = append(produced, g.one("none", "none", "pair(1)", "box(a)", "odd(0)"))
	}
	rhs := strings.Join(produced, " ")
	if wrapped {
		rhs = fmt.Sprintf(g.wrapper, rhs, g.one(numbers...))
		rhs = g.one(append(slices.Repeat([]string{rhs}, 12), "halt", "over("+rhs+")")...)
	}
	return fmt.Sprintf("crl [r%d] : %s => %s if %s .\n", label, lhs, rhs, g.condition(numbers, collectors))
}

func (g generator) module() string {
	text := g.signature()
	for i := range 2 + g.IntN(4) {
		text += g.rule(i)
	}
	// Each equation makes the state smaller.
	for range g.IntN(3) {
		text += g.one("eq a a = a .", "eq m(I) m(I) = m(I) .", "ceq o(I, J) m(J) = o(J, I) if I > 0 .", "eq b b C = C .",
			"eq top(a, K) = halt .", "eq top(b m(K) C, K) = top(b C, 0) .", "ceq top(b C, K) = top(C, K) if lights(C) = 1 .",
			"rl [revive] : halt => top(a m(1), 0) .", "rl [number] : 2 => 0 .", "rl [spark] : none => b .") + "\n"
	}
	return text + "endm"
}

// A problem is a module, with a state to start from and a goal to test.
type problem struct{ module, start, goal, condition string }

func (g generator) problem(module string, members []string) problem {
	goal, numbers, collectors := g.pattern(g.wrapper != "")
	return problem{module, g.wrap(strings.Join(members, " "), "0"), goal, g.condition(numbers, collectors)}
}

func (g generator) wrap(members, number string) string {
	if g.wrapper == "" {
		return members
	}
	return fmt.Sprintf(g.wrapper, members, number)
}

// concurrentModule has mostly rules that take a few members and produce about as many.
func (g generator) concurrentModule() string {
	text := g.signature()
	for i := range 3 + g.IntN(6) {
		taken := g.members(1+g.IntN(2), "I", "J", "0", "1")
		lhs, numbers := strings.Join(taken, " "), []string{"0", "1", "2"}
		if strings.Contains(lhs, "I") {
			numbers = append(numbers, "I", "s I rem 3")
		}
		rhs := strings.Join(g.members(max(len(taken)+g.IntN(3)-1, 1), numbers...), " ")
		switch choice := g.IntN(30); {
		case choice == 0:
			rhs += " odd(0)"
		case choice == 1:
			lhs += " odd(0)"
		case choice < 10 && g.wrapper != "":
			lhs, rhs = g.wrap(lhs+" C", "K"), g.wrap(rhs+" C", g.one("K", "K", "K", "s K rem 2"))
		case choice == 10 && g.wrapper != "":
			lhs, rhs = g.wrap(lhs+" L", "K"), g.wrap(rhs+" L", "K")
		}
		text += fmt.Sprintf("rl [r%d] : %s => %s .\n", i, lhs, rhs)
	}
	return text + g.one("", "", "", "eq a a b = a .", "eq m(I) o(I, J) = o(I, J) .") + " endm"
}

// These add a sort of nonempty multisets to the signature, and give two lights a least sort again.
const (
	nonempty   = "sort Some .  subsorts Light Heavy < Some < Soup .  op __ : Some Some -> Some [ditto] .  vars A B : Some .\n"
	preregular = "sort Lit .  subsorts Light < Lit < Lights Some .  op __ : Lit Lit -> Lit [ditto] .\n"
)

// foldingModule has rules that hand the rest to random functions. Most of these depend on the order of matching.
func (g generator) foldingModule() string {
	text := g.signature() + nonempty + g.one(preregular, preregular, preregular, "") + `var H : Heavy .  ops f g : Nat Soup -> Nat .  op h : Soup Nat -> Soup .  op stuck : -> Bool .
`
	for _, function := range []string{"f(%[2]s, %[1]s)", "g(%[2]s, %[1]s)", "h(%s, %s)"} {
		for range 1 + g.IntN(4) {
			text += g.foldEquation(function)
		}
		if g.IntN(8) > 0 {
			text += "eq " + fmt.Sprintf(function, "C", "K") + " = " + g.result(function, []string{"K"}, "") + " [owise] .\n"
		}
	}
	for i := range 2 + g.IntN(3) {
		taken := strings.Join(g.members(g.IntN(2), "0", "1", "J"), " ")
		made := strings.Join(g.members(g.IntN(2), "0", "1", "f(K, C) rem 3"), " ")
		rest := g.one("C", "C", "h(C, K)", "h(C, 1)", "h(C, 0) C", "if g(K, C) > 1 then C else h(C, K) fi", "h(h(C, 0), K)")
		text += fmt.Sprintf("crl [r%d] : %s => %s if %s .\n", i, g.wrap(taken+" C", "K"), g.wrap(made+" "+rest, g.one("K", "s K rem 3", "g(0, C) rem 3")),
			g.one("true", "f(K, C) < 3", "I := g(1, C) /\\ f(I, C) =/= 1", "g(K, C) = f(0, C)", "f(0, a C) > 0"))
	}
	return text + "endm"
}

func (g generator) foldEquation(function string) string {
	members, rest := strings.Join(g.members(1, "I", "I", "K", "0"), " "), "C"
	switch g.IntN(12) {
	case 0:
		members, rest = g.one("X", "H", "box(m(I) D)", "m(I) o(I, J)"), g.one("C", "C", "B", "L")
	case 1:
		members, rest = "A", "B"
	case 2:
		members, rest = "B", "A"
	case 3:
		members, rest = g.one(members, "none"), ""
	}
	parameter := g.one("K", "K", "s K")
	numbers := []string{"K", "s K rem 3"}
	if strings.Contains(members, "I") {
		numbers = append(numbers, "I", "I")
	}
	rhs, condition := g.result(function, numbers, rest), g.one("true", "true", g.one(numbers...)+" =/= 1", g.call(numbers, rest)+" > 1")
	if members == "A" || members == "B" {
		whole := fmt.Sprintf(function, members, "K")
		rhs = g.one(whole+" + 2 * ("+rhs+")", rhs)
		if function[0] == 'h' {
			rhs = whole + " " + g.result(function, numbers, rest)
		}
	}
	return fmt.Sprintf("ceq %s = %s if %s .\n", fmt.Sprintf(function, members+" "+rest, parameter), rhs, condition)
}

func (g generator) call(numbers []string, rest string) string {
	if rest == "" {
		return g.one(numbers...)
	}
	return fmt.Sprintf("%s(%s, %s)", g.one("f", "g"), g.one(numbers...), rest)
}

// result returns a right side for a function, which may recurse on the rest.
func (g generator) result(function string, numbers []string, rest string) string {
	branch := g.one(numbers...) + " > 0"
	if function[0] != 'h' {
		call := g.call(numbers, rest)
		return g.one(g.one(numbers...), "s "+call, "("+g.one(numbers...)+") + 2 * "+call, "if "+branch+" then "+call+" else "+g.call(numbers, rest)+" fi")
	}
	made := strings.Join(g.members(1, append(numbers, g.call(numbers, rest)+" rem 3")...), " ")
	if rest == "" {
		return g.one(made, "none", "none")
	}
	call := fmt.Sprintf("h(%s, %s)", rest, g.one(numbers...))
	return g.one(made+" "+call, made+" "+call, made+" "+call, call, made+" "+rest, "if "+g.one(branch, branch, "stuck")+" then "+call+" else "+rest+" fi")
}

// lookupModule has conditions and functions that look several members up in the rest.
func (g generator) lookupModule() string {
	text := g.signature() + nonempty + preregular + `op wrap : Soup -> System .  op whole : System -> Nat .  op f : Nat Soup -> Nat .  op w : Nat System -> Nat .
  op h : Soup Nat -> Soup .  vars M N : Nat .  vars E F : Soup .
  eq h(o(K, J) C, K) = o(K, s J rem 3) h(C, K) .  eq h(b C, 2) = ` + g.one("C", "odd(0) C", "none") + " .  eq h(C, K) = C [owise] .\n"
	calls := []string{"f(%s, %s)", "w(%s, wrap(%s))", "whole(top(%[2]s, %[1]s))"}
	for _, call := range calls {
		text += g.one("", "", "eq "+fmt.Sprintf(call, "K", "none")+" = 2 .\n")
		for range g.IntN(3) {
			text += "eq " + fmt.Sprintf(call, "K", g.members(1, "I", "K", "0")[0]+" C") + " = " + fmt.Sprintf(call, "K", "C") + " .\n"
		}
		for range 1 + g.IntN(3) {
			members, rest := strings.Join(g.members(1+g.IntN(3), "I", "J", "K", "0"), " ")+g.one("", "", "", " X"), g.one("C", "C", "C", "C", "B", "L", "")
			results, conditions := []string{"0", "1", "K"}, []string{"true", "true", "K > 0"}
			if strings.Contains(members, "I") {
				results, conditions = append(results, "I", "I"), append(conditions, "I =/= K")
			}
			if rest != "" {
				results = append(results, "s "+fmt.Sprintf(g.one(calls...), "K", rest))
				conditions = append(conditions, rest+" =/= none", rest+" == none", rest+" =/= a")
			}
			text += fmt.Sprintf("ceq %s = %s if %s .\n", fmt.Sprintf(call, "K", members+" "+rest), g.one(results...), g.one(conditions...))
		}
		text += g.one("", "", "eq w(K, S) = 1 [owise] .\n", "ceq w(K, S) = whole(S) if K = 1 .\n") + "eq " + fmt.Sprintf(call, "K", "C") + " = 0 [owise] .\n"
	}
	text += "op both : System -> Nat .  eq both(S) = whole(S) + " + g.one("whole(S)", "w(0, S)", "1") + " .\n"
	text += g.one("", "", "eq top(b b C, K) = top(C, K) .\n")
	for i := range 2 + g.IntN(3) {
		taken, numbers, rest := strings.Join(g.members(g.IntN(3), "0", "1", "J"), " "), []string{"K", "0", "1"}, "C"
		call := fmt.Sprintf(g.one(calls...), "K", g.one("C", "C", taken+" C", "a C"))
		conditions := []string{g.one("true", call+" = 0", call+" < 2", call+" > 0")}
		for _, x := range [][2]string{{"M", "E"}, {"N", "F"}}[:g.IntN(3)] {
			members := g.one("m("+x[0]+")", "o("+g.one(numbers...)+", "+x[0]+")") + " " + strings.Join(g.members(g.IntN(2), append(numbers, x[0])...), " ")
			numbers = append(numbers, x[0], x[0])
			conditions = append(conditions, members+" "+x[1]+" := C", g.one("true", "true", x[0]+" =/= K", "lights("+x[1]+") < 3"))
		}
		if g.IntN(3) == 0 {
			rest = g.one("D", "D", "A")
			conditions = append(conditions, rest+" := h(C, K)")
		}
		text += fmt.Sprintf("crl [r%d] : top(%s C, K) => top(%s %s, %s) if %s .\n", i, taken, strings.Join(g.members(g.IntN(3), numbers...), " "), rest,
			g.one(append(numbers, "s K rem 3")...), strings.Join(conditions, " /\\ "))
	}
	return text + "endm"
}
