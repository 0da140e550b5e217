// Package dialecttest makes random specifications and formulas in the two dialects, for tests.
package dialecttest

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
)

// Reducers are right sides for "eq reducer(L) = ...", which every random module supports.
func Reducers() []string {
	return []string{"L", "compactNames(L)", "freeTransps(L)", "freeTransps(compactNames(L))"}
}

// Library returns the name of the library that a random module needs.
func Library(objects bool) string {
	if objects {
		return "counterpart-objects"
	}
	return "counterpart"
}

// A Random makes text from a seed.
type Random struct{ *rand.Rand }

// New returns the generator of a seed.
func New(seed uint64) Random { return Random{rand.New(rand.NewPCG(seed, 0))} }

func (r Random) pick(choices ...string) string { return choices[r.IntN(len(choices))] }

const common = `mod RANDOM-SYSTEM is
  protecting META-CONNECTOR .
  op Node : -> Cid [ctor] .
  vars I J : Nat . var L : LabelledState .
  eq minId-2CompactAndAllocate(Node) = n(0) .
  eq successor-2CompactAndAllocate(n(I)) = n(s I) .
  eq getCid(n(I)) = Node .
  eq n(I) <#El n(J) = I < J .
  eq CLASSES-2BECOMPACTED = Node .
  eq CLASSES-OF-SORTS-TO-BE-TRANSPOSED = Node .
  sorts FONodeVariable SONodeVariable .
  subsort FONodeVariable < FOVariable .
  subsort SONodeVariable < SOVariable .
  ops x y : -> FONodeVariable [ctor] .
  op X : -> SONodeVariable [ctor] .
  op next : Term -> CompoundTerm [ctor] .
  op start : Nat -> Configuration .
`

const algebra = `  sorts Node Fuel .
  subsorts Node Fuel < Element .
  op n : Nat -> Node [ctor] .
  op fuel : Nat -> Fuel [ctor] .
  ops next:_ mid:_ : Map{NaryArgument,Element} -> Operation [ctor] .
  vars A B C : Node . vars Next Mid : Map{NaryArgument,Element} .
  eq start(I) = fuel(I) n(0) n(1) n(3) next: ({n(0)} |-> n(1), {n(1)} |-> n(3), {n(3)} |-> n(3))
             mid: ({n(0), n(3)} |-> n(1), {n(1), n(3)} |-> n(1)) .
`

const objects = `  op n : Nat -> Oid [ctor] .
  op tank : -> Oid [ctor] .
  op Tank : -> Cid [ctor] .
  op fuel:_ : Nat -> Attribute [ctor] .
  op next:_ : Oid -> Attribute [ctor] .
  vars A B : Oid . vars As Bs : AttSet .
  eq start(I) = < tank : Tank | fuel: I > < n(0) : Node | next: n(1) > < n(1) : Node | next: n(1) > < n(3) : Node | none > .
`

// Module returns a module RANDOM-SYSTEM, in which start(N) makes at most N steps. Its rules merge, swap,
// delete and make elements. Those of an algebra also read, write and hand on entries in every way.
func (r Random) Module(withObjects bool, reducer string) string {
	text := common + algebra
	rule := r.algebraRule
	if withObjects {
		text, rule = common+objects, r.objectRule
	}
	for range 2 + r.IntN(2) {
		text += "  " + rule() + "\n"
	}
	return text + "  eq reducer(L) = " + reducer + " .\nendm\n"
}

// elements chooses the names that a rule matches and makes, and its map.
func (r Random) elements(arrow string, fresh ...string) (matched, made, pairs []string) {
	matched = []string{"A", "B"}[:1+r.IntN(2)]
	for _, name := range append(matched[:len(matched):len(matched)], fresh...) {
		if r.IntN(len(name)/4+2) == 0 || len(name) == 1 && r.IntN(2) == 0 {
			made = append(made, name)
		}
	}
	for _, name := range matched {
		if len(made) > 0 && r.IntN(4) > 0 {
			pairs = append(pairs, name+arrow+r.pick(made...))
		}
	}
	return matched, made, pairs
}

func (r Random) algebraRule() string {
	left, right, pairs := r.elements(" |~> ", "new(Node, 1)", "new(Node, 0)")
	made := right[:len(right):len(right)]
	label := "(" + strings.Join(append(pairs, "fuel(s I) |~> fuel(I)"), ", ") + ")"
	condition := "true"
	for _, op := range []struct{ name, rest, key string }{{"next: ", "Next", "{%[1]s}"}, {"mid: ", "Mid", "{%[1]s, %[1]s}"}} {
		if r.IntN(3) == 0 {
			continue
		}
		read, written := op.rest, r.pick(op.rest, "applyToOperationIfDefined("+label+", "+op.rest+")")
		if op.rest == "Next" && r.IntN(2) == 0 {
			read += ", {A} |-> C"
		}
		if len(made) > 0 && r.IntN(2) == 0 {
			written += ", " + fmt.Sprintf(op.key, r.pick(made...)) + " |-> " + r.pick("A", r.pick(made...))
		}
		if r.IntN(8) == 0 {
			condition = op.rest + " =/= empty"
		}
		left, right = append(left, op.name+"("+read+")"), append(right, op.name+"("+written+")")
	}
	return fmt.Sprintf("crl fuel(s I) %s => {%s}(fuel(I) %s) if %s .", strings.Join(left, " "), label, strings.Join(right, " "), condition)
}

func (r Random) objectRule() string {
	matched, made, pairs := r.elements(" |-> ", "{new(1)}", "{new(0)}")
	var left, right string
	for _, name := range matched {
		left += " < " + name + " : Node | " + name + "s >"
	}
	for _, name := range made {
		right += " < " + name + " : Node | " + r.pick("none", "As", "next: A", "next: "+r.pick(made...)) + " >"
	}
	label := strings.Join(append(pairs, "tank |-> tank"), ", ")
	return fmt.Sprintf("rl < tank : Tank | fuel: s I >%s => {%s}(< tank : Tank | fuel: I >%s) .", left, label, right)
}

// Formula returns a formula over a random module's variables x and y, or x and X. The given ones are not free.
// All three together would be too much for Maude.
func (r Random) Formula(depth int, closed ...string) string {
	f := r.formula(depth, r.IntN(3) == 0, false)
	for _, v := range closed {
		if regexp.MustCompile(`\b` + v + `\b`).MatchString(f) {
			f = r.pick("", "EF ", "AG <> ") + r.pick("exists ", "forall ") + v + " . (" + f + ")"
		}
	}
	return f
}

// formula may use Z(0) if it is bound and no negation has come since.
func (r Random) formula(depth int, sets, bound bool) string {
	sub := func(bound bool) string { return "(" + r.formula(depth-1, sets, bound) + ")" }
	term := func() string { return r.pick("x", "y", "x", "next(x)", "next(next(y))") }
	switch {
	case depth == 0 && bound && r.IntN(2) == 0:
		return r.pick("<> Z(0)", "[] Z(0)")
	case depth == 0 && sets:
		return r.pick("x in X", "next(x) in X", "x = next(x)")
	case depth == 0:
		return r.pick(term()+" = "+term(), term()+" != "+term(), r.pick("tt", "ff", "x = n(0)"))
	}
	switch choice := r.IntN(8); {
	case choice == 0:
		return r.pick("not "+sub(false), sub(false)+" -> "+sub(bound), sub(false)+" <-> "+sub(false))
	case choice <= 2:
		return sub(bound) + r.pick(" and ", " or ") + sub(bound)
	case choice == 3:
		return r.pick("mu", "nu") + " Z(0) . " + sub(true)
	case choice == 4:
		return r.pick("E[", "A[") + sub(bound) + " U " + sub(bound) + "]"
	case choice == 5 && !sets:
		return r.pick("exists ", "forall ") + r.pick("x", "y") + " . " + sub(bound)
	}
	return r.pick("<> ", "[] ", "EX ", "AX ", "EF ", "AF ", "EG ", "AG ") + sub(bound)
}
