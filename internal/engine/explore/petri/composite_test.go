package petri_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/ir"
)

// A listGenerator is a generator of rule sets whose members hold lists and sets.
type listGenerator struct {
	generator
	hasNil, hasEmpty bool
	bound            map[string][]string // by the kind of thing: the variables of the left side so far
}

func newListGenerator(seed uint64) listGenerator {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	return listGenerator{g, g.IntN(5) > 0, g.IntN(5) > 0, map[string][]string{}}
}

func (g listGenerator) signature() string {
	identity := func(has bool, name string) string {
		if has {
			return " id: " + name
		}
		return ""
	}
	return `mod COLLECTIONS is protecting NAT .
  sorts Item NeList List NeSet Set Attribute Attributes Member Soup System .
  subsorts Item < NeList < List .  subsorts Nat < NeSet < Set .  subsort Attribute < Attributes .  subsort Member < Soup .
  op i : Nat -> Item .  op box : List -> Item .  op odd : -> [List] .  op nil : -> List .  op empty : -> Set .  op none : -> Soup .
  op _;_ : List List -> List [assoc` + identity(g.hasNil, "nil") + `] .  op _;_ : NeList NeList -> NeList [ditto] .
  op _++_ : List List -> List [assoc id: i(2)] .
  op _u_ : Set Set -> Set [assoc comm` + identity(g.hasEmpty, "empty") + `] .  op _u_ : NeSet NeSet -> NeSet [ditto] .
  op _,_ : Attributes Attributes -> Attributes [assoc comm] .  op __ : Soup Soup -> Soup [assoc comm id: none] .
  ops in out : List -> Attribute .  op has : Set -> Attribute .  op o : Nat Attributes -> Member .
  op m : Nat -> Member .  op q : List -> Member .  op r : List Nat -> Member .  op net : Set -> Member .  op two : Set List -> Member .
  op top : Soup List -> System .
  vars I J : Nat .  var X : Item .  vars L M N : List .  var Ne : NeList .  vars U V : Set .  var W : NeSet .
  var A : Attributes .  var Y : Member .  var C : Soup .
  op len : List -> Nat .  eq len(X ; L) = s len(L) .  eq len(X) = 1 .  eq len(L) = 0 [owise] .
  op tail : List -> List .  eq tail(X ; L) = L .  eq tail(L) = nil [owise] .
  op push : List Nat -> List .  eq push(L, I) = L ; i(I) .
  op first : List -> Nat .  eq first(i(I) ; L) = I .  eq first(L) = 0 [owise] .
  op front : List -> List .  eq front(L ; i(0) ; X) = L .  ceq front(L ; i(I)) = i(I) ; L if I > 1 .
  op cut : List -> List .  eq cut(L ; i(1) ; M) = M ; L .  eq cut(L) = L [owise] .
  op drop : Set -> Set .  eq drop(1 u U) = U .  eq drop(U) = U [owise] .
  var K : Nat .  var D : Soup .  op marks : Soup -> Nat .  eq marks(m(I) C) = s marks(C) .  eq marks(q(X ; X ; L) C) = 2 .  eq marks(C) = 0 [owise] .
  op heavy : Member -> Bool .  eq heavy(q(X ; Ne)) = true .  eq heavy(Y) = false [owise] .
`
}

// oddities returns statements that may keep a list or a set from being cut.
func (g listGenerator) oddities() string {
	return g.one("", "eq W u W = W .", "eq W u W = W .", "eq I u I = I .", "eq U u U = U .", "eq I u I u U = I u U .", "eq 1 u 2 = 0 .") + "\n" +
		g.one("", "", "", "", "", "", "eq q(X ; X ; L) = q(L) .", "eq q(X ; L) m(2) = q(L) .", "eq i(1) ; i(1) = i(0) .", "rl i(2) => i(0) .",
			"eq top(C, i(2) ; L) = top(C, L) .", "op r : NeList Nat -> Member .", "mb i(0) ; i(0) : Item .") + "\n"
}

// A filler writes the numbers, lists and sets of some members.
type filler struct{ number, list, set func() string }

func (g listGenerator) member(f filler) string {
	switch g.IntN(9) {
	case 0:
		return "m(" + f.number() + ")"
	case 1, 2, 3:
		return "q(" + f.list() + ")"
	case 4:
		return "r(" + f.list() + ", " + f.number() + ")"
	case 5, 6:
		return "net(" + f.set() + ")"
	case 7:
		return "two(" + f.set() + ", " + f.list() + ")"
	}
	return "o(" + f.number() + ", (in(" + f.list() + "), " + g.one("out("+f.list()+")", "in(nil)") + "))"
}

func (g listGenerator) several(most int, write func() string) (items []string) {
	for range g.IntN(most + 1) {
		items = append(items, write())
	}
	return items
}

func join(items []string, with, empty string) string {
	if len(items) == 0 {
		return empty
	}
	return strings.Join(items, with)
}

func (g listGenerator) values() filler {
	number := func() string { return g.one("0", "1", "2") }
	item := func() string {
		return g.one(append(slices.Repeat([]string{"i(" + number() + ")"}, 30), "odd", "box(i(0) ; i(1))")...)
	}
	return filler{number, func() string { return join(append(g.several(4, item), g.several(2, item)...), " ; ", "nil") }, func() string { return join(g.several(4, number), " u ", "empty") }}
}

// variable returns one that the left side mostly lacks so far.
func (g listGenerator) variable(kind string, names ...string) string {
	name := g.one(names...)
	if fresh := slices.DeleteFunc(slices.Clone(names), func(x string) bool { return slices.Contains(g.bound[kind], x) }); len(fresh) > 0 && g.IntN(8) > 0 {
		name = g.one(fresh...)
	}
	g.bound[kind] = append(g.bound[kind], name)
	return name
}

// keepBound forgets the variables that were drawn for a choice that a left side did not take.
func (g listGenerator) keepBound(lhs string) {
	words := strings.FieldsFunc(lhs, func(r rune) bool { return !unicode.IsLetter(r) })
	for kind, names := range g.bound {
		g.bound[kind] = slices.DeleteFunc(names, func(x string) bool { return !slices.Contains(words, x) })
	}
}

func (g listGenerator) patterns() filler {
	number := func() string {
		if g.IntN(4) == 0 {
			return g.one("0", "1")
		}
		return g.variable("number", "I", "J")
	}
	item := func() string {
		if g.IntN(4) == 0 {
			return g.variable("list", "X")
		}
		return "i(" + number() + ")"
	}
	rest := func() string {
		return g.variable("list", "L", "L", "L", "L", "M", "M", "M", "M", "N", "N", "N", "N", "Ne")
	}
	list := func() string {
		switch items := g.several(1, item); g.IntN(16) {
		case 0:
			return join(items, " ; ", "nil")
		case 1, 3, 4:
			return rest() + " ; " + join(append(items, g.one("i(0)", "i(1)", item())), " ; ", "") + " ; " + rest()
		case 5:
			return join(append(items, rest(), rest()), " ; ", "")
		case 2:
			return join(append(items, "("+rest()+" ++ "+rest()+")"), " ; ", "")
		default:
			return join(append(append(items, rest()), g.several(g.IntN(3)/2, item)...), " ; ", "")
		}
	}
	set := func() string {
		members := g.several(2, func() string { return g.one("0", "1", "s "+g.variable("number", "I", "J"), number()) })
		if g.IntN(10) > 0 {
			members = append(members, g.variable("set", "U", "U", "U", "V", "V", "W"))
		}
		return join(members, " u ", "empty")
	}
	return filler{number, list, set}
}

func (g listGenerator) results() filler {
	number := func() string { return g.one(append(g.bound["number"], "0", "1", "2")...) }
	part := func() string {
		item := "i(" + number() + ")"
		list := g.one(append(slices.Repeat(g.bound["list"], 3), item)...)
		return g.one(append(slices.Repeat([]string{list, list, item}, 12), "tail("+list+")", "tail("+list+")", "front("+list+")", "cut("+list+")", "push("+list+", 1)", "tail(tail("+list+"))", "box("+list+")", "odd",
			"i(first("+list+"))", "if "+number()+" > 0 then "+list+" else nil fi")...)
	}
	member := func() string {
		return g.one(append(slices.Repeat(g.bound["set"], 3), number(), "drop("+g.one(append(g.bound["set"], "1")...)+")")...)
	}
	return filler{number,
		func() string { return join(append(g.several(2, part), part()), " ; ", "") },
		func() string { return join(append(g.several(2, member), member()), " u ", "") }}
}

// leftSide returns some members, of which one may hand its lists to a variable, with those that a right side may copy.
func (g listGenerator) leftSide() (members, copies []string) {
	clear(g.bound)
	for range 1 + g.IntN(2) {
		members = append(members, g.member(g.patterns()))
	}
	switch g.IntN(12) {
	case 0:
		members[0] += " Y"
		copies = []string{"Y"}
	case 1:
		members[0] = members[0] + " o(0, (in(" + g.patterns().list() + "), A))"
		copies = []string{"o(1, (in(nil), A))"}
	}
	return members, copies
}

func (g listGenerator) condition(copies []string) string {
	list, number := g.one(append(g.bound["list"], "nil")...), g.results().number
	if slices.Contains(copies, "Y") && g.IntN(2) == 0 {
		return "heavy(Y)"
	}
	return g.one("true", "true", "true", "true", "true", number()+" =/= "+number(), "len("+list+") < 3", list+" =/= nil", "first("+list+") < 2")
}

func (g listGenerator) problem() problem {
	text := g.signature() + g.oddities()
	for i := range 6 + g.IntN(6) {
		members, produced := g.leftSide()
		lhs, list := strings.Join(members, " "), ""
		if g.IntN(2) == 0 {
			list = g.patterns().list()
		}
		g.keepBound(lhs + " " + list)
		for _, member := range members {
			produced = append(produced, g.one(member, g.member(g.results()), g.member(g.results())))
		}
		rhs := strings.Join(produced, " ")
		condition := g.condition(produced)
		if list != "" {
			condition += g.one("", "", " and marks(C) < 2", " /\\ m(K) D := C", " and marks(q("+g.results().list()+") C) < 2")
			lhs, rhs = "top("+lhs+" C, "+list+")", "top("+rhs+" C, "+g.results().list()+")"
		}
		text += fmt.Sprintf("crl [r%d] : %s => %s if %s .\n", i, lhs, rhs, condition)
	}
	start := join(append(g.several(3, func() string { return g.member(g.values()) }), "q("+g.values().list()+")", "net("+g.values().set()+")"), " ", "")
	members, copies := g.leftSide()
	goal := "top(" + members[0] + " C, " + g.patterns().list() + ")"
	g.keepBound(goal)
	return problem{text + "endm", "top(" + start + ", " + g.values().list() + ")", goal, g.condition(copies)}
}

func TestCompositesGiveTheGeneralGraph(t *testing.T) {
	randomtest.SkipIfShort(t)
	var states, goals int
	for seed := range uint64(seeds(250)) {
		g := newListGenerator(seed)
		c, initial := g.problem().compile(t)
		if observed := g.one("", "", "", "I", "L"); observed != "" {
			c.observe = func(_ *ir.Statement, v ir.Variable) bool { return v.Name == observed }
		}
		c.longest = 260
		c.explore(initial)
		states, goals = states+c.states, goals+c.goals
	}
	assert.Greater(t, states, 1500)
	assert.Greater(t, goals, 200)
}

// TestWorkersShareComposites has enough of them for their table to grow while several workers read it.
func TestWorkersShareComposites(t *testing.T) {
	module := listGenerator{hasNil: true, hasEmpty: true}.signature() + `
		rl top(m(I) C, L) => top(C, L ; i(I)) .
		rl top(net(U) C, i(I) ; L) => top(net(I u U) C, L) . endm`
	c, initial := problem{module, "top(m(0) m(1) m(2) m(3) m(4) m(5) net(empty), nil)", "top(C, L)", "true"}.compile(t)
	explore := func(o petri.Options, workers int) (states []string) {
		system := petri.New(c.m, initial, o).From(initial)
		graph := statespace.Explore(t.Context(), c.m.Program, system, statespace.Options{Workers: workers})
		require.NoError(t, graph.Complete(t.Context()))
		for id := range statespace.ID(graph.Len()) {
			states = append(states, c.printer.Term(system.Term(graph.State(id, nil)).IR()))
		}
		return states
	}
	want := explore(petri.Direct(petri.Options{Counted: true}), 1)
	assert.Greater(t, len(want), 5000)
	assert.Equal(t, want, explore(petri.Options{Counted: true}, 4))
}
