package algebra_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// reduce returns "Sort: normal form".
func reduce(t *testing.T, m *loader.Module, text string) string {
	t.Helper()
	program := link.Compile(m.Module)
	machine := program.NewMachine(t.Context())
	var result *ir.Term
	require.NoError(t, machine.Guard(func() {
		result = machine.Reduce(program.Signature.FromIR(loadertest.Term(t, m, text))).IR()
	}))
	return result.Sort().Name + ": " + printer.NewPrinter(m.Module, printer.Options{}).Term(result)
}

func TestModuleAlgebra(t *testing.T) {
	const magma = "fth MAGMA is sort Elt . op _#_ : Elt Elt -> Elt . endfth\n" +
		"fmod TWICE{X :: MAGMA} is op twice : X$Elt -> X$Elt . eq twice(A:X$Elt) = A:X$Elt # A:X$Elt . endfm\n"
	for _, c := range []struct{ name, source, term, want string }{
		{"own equations come before imported ones",
			`fmod A is sort S . ops a b c : -> S . eq a = b . endfm fmod B is including A . eq a = c . endfm`, "a", "S: c"},
		{"declarations may follow their use",
			`fmod A is eq f(X) = X . var X : S . op f : S -> S . op a : -> S . sort S . endfm`, "f(a)", "S: a"},
		{"an import merges kinds",
			`fmod A is sorts S T . op f : S -> S . op f : T -> T . eq f(X:S) = X:S . endfm
			 fmod B is including A . subsort T < S . op t : -> T . endfm`, "f(t)", "T: t"},
		{"a conditional has the least sort of its branches",
			`fmod A is protecting INT . op u : -> Bool . endfm`, "if u then 1 else 0 fi", "Nat: if u then 1 else 0 fi"},
		{"a polymorph of the user's",
			`fmod A is protecting NAT . op id : Universal -> Universal [poly (1 0)] . eq id(N:Nat) = N:Nat . endfm
			 fmod B is including A . protecting INT . endfm`, "id(3)", "NzNat: 3"},
		{"a sort test follows a renaming",
			`fmod A is sorts S T . subsort T < S . op t : -> T . op p : S -> Bool . eq p(X:S) = X:S :: T . endfm
			 fmod B is including A * (sort T to U) . endfm`, "p(t)", "Bool: true"},
		{"a renaming reaches into imports and built-ins",
			`fmod A is protecting INT * (op _+_ to _plus_ [prec 33], sort Int to Z, op s_ to succ) . endfm`, "succ(1) plus -5", "NzInt: -3"},
		{"a renaming picks an operator by its kinds",
			`fmod A is sorts S T . op c : -> S . op c : -> T . endfm fmod B is including A * (op c : -> T to d) . endfm`, "c", "S: c"},
		{"a view to an operator", magma +
			`view Sum from MAGMA to NAT is sort Elt to Nat . op _#_ to _+_ . endv fmod A is including TWICE{Sum} . endfm`, "twice(4)", "NzNat: 8"},
		{"a view to a term", magma +
			`view V from MAGMA to NAT is sort Elt to Nat . vars A B : Elt . op A # B to term A * B + 1 . endv
			 fmod A is including TWICE{V} . endfm`, "twice(4)", "NzNat: 17"},
		{"a view to a term unfolds assoc and iter",
			`fth T is sort Elt . op n : Elt -> Elt [iter] . op f : Elt Elt -> Elt [assoc] . endfth
			 fmod M{X :: T} is op g : X$Elt -> X$Elt . var A : X$Elt . eq g(A) = f(A, A, n^3(A)) . endfm
			 view V from T to NAT is sort Elt to Nat . op n(A:Elt) to term 2 * A:Nat . op f(A:Elt, B:Elt) to term A:Nat + B:Nat . endv
			 fmod A is including M{V} . endfm`, "g(1)", "NzNat: 10"},
		{"nested views", `view List{X :: TRIV} from TRIV to LIST{X} is sort Elt to List{X} . endv
			 fmod A is including MAP{Qid, List{Nat}} . endfm`, "insert('a, 1 2, empty)['a]", "NeList{Nat}: 1 2"},
		{"a renaming with a bound parameter",
			`fmod BAG{X :: TRIV} is including LIST{X} * (sort List{X} to Row{X}, op nil to none{X}) . endfm
			 fmod A is including BAG{Nat} . endfm`, "reverse(none{Nat})", "Row{Nat}: none{Nat}"},
		{"a sort only looks parameterised",
			`fmod A is sort S{X} . op a : -> S{X} . endfm
			 fmod B{X :: TRIV} is including A . op f : X$Elt -> S{X} . eq f(E:X$Elt) = a . endfm
			 fmod C is including B{Nat} . endfm`, "f(1)", "S{X}: a"},
		{"parameters change places",
			`fmod FLIP{X :: TRIV, Y :: TRIV} is including MAP{Y, X} . endfm fmod A is including FLIP{Nat, Qid} . endfm`,
			"'a |-> 1", "Entry{Qid,Nat}: 'a |-> 1"},
		{"a free parameter has the name of a bound one",
			`fmod M{Y :: STRICT-WEAK-ORDER, X :: TRIV} is including MAP{STRICT-WEAK-ORDER, X}{Y} . endfm
			 fmod A is including M{STRICT-TOTAL-ORDER, Qid}{Nat<} . endfm`, "(1 |-> 'a)[1]", "Qid: 'a"},
		{"parameter constants stay apart",
			`fth N is protecting NAT . op n : -> Nat [pconst] . endfth
			 fmod M{X :: N, Y :: N} is op area : -> Nat . eq area = X$n * Y$n . endfm
			 view 2 from N to NAT is op n to term 2 . endv view 7 from N to NAT is op n to term 7 . endv
			 fmod A is including M{2, 7} . endfm`, "area", "NzNat: 14"},
		{"a view tells operators apart by their arity",
			`fth T is sort Elt . op f : -> Elt . op f : Elt -> Elt . endfth
			 fmod M{X :: T} is op q : -> X$Elt . eq q = f(f) . endfm
			 fmod N is sort S . op g : -> S . op h : S -> S . endfm
			 view V from T to N is sort Elt to S . op f : -> Elt to g . op f : Elt -> Elt to h . endv
			 fmod A is including M{V} . endfm`, "q", "S: h(g)"},
		{"a view between theories maps to a term",
			`fth T is sort Elt . op f : Elt -> Elt . endfth fth U is sort Elt . op g : Elt -> Elt . endfth
			 view V from T to U is var X : Elt . op f(X) to term g(X) . endv
			 fmod M{X :: T} is op k : X$Elt -> X$Elt . var Z : X$Elt . eq k(Z) = f(Z) . endfm
			 fmod A{Y :: U} is including M{V}{Y} . var Z : Y$Elt . endfm`, "k(Z)", "Y$Elt: g(Z)"},
		{"a view leads to a module that its theory imports",
			`fmod M is sort S . op c : -> S . endfm fth T is including M . op a : -> S . endfth
			 view V from T to M is op a to c . endv fmod P{X :: T} is op q : -> S . eq q = a . endfm
			 fmod A is including P{V} . endfm`, "q", "S: c"},
		{"a view's parameter takes a view to a theory",
			`view Set{X :: TRIV} from TRIV to SET{X} is sort Elt to Set{X} . endv
			 fmod M{X :: STRICT-WEAK-ORDER} is including LIST{Set{STRICT-WEAK-ORDER}{X}} .
			   op one : -> NeList{Set{STRICT-WEAK-ORDER}{X}} . endfm
			 fmod A is including M{STRICT-TOTAL-ORDER}{Nat<} . endfm`, "one", "NeList{Set{STRICT-WEAK-ORDER}{STRICT-TOTAL-ORDER}{Nat<}}: one"},
		{"a variable's name may be a string", `fmod A is protecting NAT . endfm`, `"X":Nat`, `Nat: "X":Nat`},
		{"redefining a module rebuilds its importers",
			`fmod A is sort S . ops a b c : -> S . eq a = b . endfm fmod B is including A * (sort S to T) . endfm
			 fmod A is sort S . ops a b c : -> S . eq a = c . endfm fmod C is including B . endfm`, "a", "T: c"},
		{"tuples", `(fmod A is protecting TUPLE[2]{Nat, Qid} + POWER[3]{Nat} . endfm)`, "p2 (p3 (1, 2, 3), 'a)", "Qid: 'a"},
		{"classes and attributes in a view",
			`oth CELL is sort Elt . class Cell | contents : Elt . endoth
			 omod READ{X :: CELL} is op read : Object -> X$Elt . eq read(< O:Oid : X$Cell | contents : E:X$Elt >) = E:X$Elt . endom
			 omod BANK is protecting NAT . class Account | balance : Nat, open : Bool . op o : -> Oid . endom
			 view Bank from CELL to BANK is sort Elt to Nat . class Cell to Account . attr contents to balance . endv
			 omod A is including READ{Bank} * (class Account to Purse, attr balance to coins) . endom`,
			"read(< o : Purse | coins : 3, open : true >)", "NzNat: 3"},
	} {
		t.Run(c.name, func(t *testing.T) { assert.Equal(t, c.want, reduce(t, loadertest.Module(t, c.source), c.term)) })
	}
}

func TestAnInstanceIsImportedOnceHoweverItIsReached(t *testing.T) {
	direct := loadertest.Module(t, `fmod A is including LIST{Nat} . endfm`)
	many := loadertest.Module(t, `fmod B{Y :: TRIV} is including LIST{Y} . endfm
		fmod A is including B{Nat} + LIST{Nat} . including (LIST * (op absent to unused)){Nat} . endfm`)
	assert.Len(t, many.Equations, len(direct.Equations))
}

func TestOperatorsGetMaudesDefaults(t *testing.T) {
	m := loadertest.Module(t, `fmod A is sorts E L . subsort E < L . op nil : -> L .
		op _;_ : E L -> L . op __ : L L -> L [assoc comm left id: nil] . op -_ : E -> E [frozen] . op <_> : L -> E .
		op (_,_) : E E -> E [prec 3 gather (e &)] . ops (a b) c : -> E . endfm`)
	var got []string
	for _, op := range m.Ops {
		if !op.Decls[0].Library {
			got = append(got, fmt.Sprint(op.Name, " ", op.Prec, " ", op.Gather, " ", op.RightID != nil, op.Frozen))
		}
	}
	assert.Equal(t, []string{
		"nil 0  false []", "_;_ 41 eE false []", "__ 41 eE true []", "-_ 15 E false [1]", "<_> 0 & false []",
		"_`,_ 3 e& false []", "a`b 0  false []", "c 0  false []",
	}, got)
}

func TestWhatComesFromTheLibraryIsMarked(t *testing.T) {
	m := loadertest.Module(t, "load model-checker\n"+`mod A is protecting LIST{Int} . including SATISFACTION .
		*** Nothing comes
		--- of nothing.
		eq size(nil) = 0 . *** not about the next one
		eq size(nil nil) = 0 .
	endm`)
	assert.Equal(t, []ir.Library{{Name: "INT"}, {Name: "SATISFACTION", File: "model-checker"}}, m.Libraries)
	assert.True(t, m.Sort("Int").Library)
	assert.False(t, m.Sort("List{Int}").Library)
	assert.Equal(t, "Nothing comes\nof nothing.", m.Equations[0].Comment)
	assert.Empty(t, m.Equations[1].Comment)
	for _, s := range m.Equations {
		assert.Equal(t, !strings.Contains(s.Pos.File, "lists") && source.InLibrary(s.Pos.File), s.Library, s.Pos)
	}
}

func TestIncludingKeepsTheOrderOfRules(t *testing.T) {
	m := loadertest.Module(t, `mod A is sort S . ops a b : -> S . rl [first] : a => b . endm mod B is including A . rl [own] : b => a . endm`)
	extended, err := m.Including("LTL")
	require.NoError(t, err)
	assert.NotNil(t, extended.Sort("Formula"))
	assert.Equal(t, []string{"own", "first"}, []string{extended.Rules[0].Label, extended.Rules[1].Label})
	same, err := m.Including("A")
	require.NoError(t, err)
	assert.Same(t, m, same)
}

func TestCompletion(t *testing.T) {
	const classes = `protecting NAT . class A | x : Nat, y : Nat . class B | z : Nat . subclass B < A .
		var O : Oid . var N : Nat . var Rest : AttributeSet . op f : Object -> Nat . `
	for _, c := range []struct{ name, rule, native, full string }{
		{"omitted attributes are kept", `rl < O : A | x : N > => < O : A | > .`,
			"rl < O:Oid : V:A | Atts:AttributeSet, x : N:Nat > => < O:Oid : V:A | Atts:AttributeSet, x : N:Nat > .",
			"rl < O:Oid : V:A | Atts:AttributeSet, x : N:Nat, y : A:Nat > => < O:Oid : V:A | Atts:AttributeSet, x : N:Nat, y : A:Nat > ."},
		{"new attributes must be there", `rl < O : A | Rest > => < O : A | y : 1, Rest > .`,
			"rl < O:Oid : V:A | Rest:AttributeSet, y : A:[Nat] > => < O:Oid : V:A | Rest:AttributeSet, y : 1 > .",
			"rl < O:Oid : V:A | Rest:AttributeSet, y : A:[Nat] > => < O:Oid : V:A | Rest:AttributeSet, y : 1 > ."},
		{"only Full Maude changes classes", `rl < O : A | x : N, y : 0 > => < O : B | z : N > .`,
			"rl < O:Oid : A | x : N:Nat, y : 0 > => < O:Oid : B | z : N:Nat > .",
			"rl < O:Oid : V:A | Atts:AttributeSet, x : N:Nat, y : 0 > => < O:Oid : B | z : N:Nat > ."},
		{"conditions are completed", `crl < O : A | x : 0, y : 0 > => none if f(< O : A | >) = 0 .`,
			"crl < O:Oid : V:A | Atts:AttributeSet, x : 0, y : 0 > => none if f(< O:Oid : V:A | Atts:AttributeSet, x : 0, y : 0 >) = 0 .",
			"crl < O:Oid : V:A | Atts:AttributeSet, x : 0, y : 0 > => none if f(< O:Oid : V:A | Atts:AttributeSet, x : 0, y : 0 >) = 0 ."},
		{"dnt switches it off", `rl < O : A | x : N > => < O : A | y : N > [dnt] .`,
			"rl < O:Oid : A | x : N:Nat > => < O:Oid : A | y : N:Nat > .",
			"rl < O:Oid : A | x : N:Nat > => < O:Oid : A | y : N:Nat > ."},
	} {
		t.Run(c.name, func(t *testing.T) {
			module := "omod M is " + classes + c.rule + " endom"
			for source, want := range map[string]string{module: c.native, "(" + module + ")": c.full} {
				m := loadertest.Module(t, source)
				withoutVars := *m.Module
				withoutVars.Vars = nil
				got := printer.NewPrinter(&withoutVars, printer.Options{}).Rule(m.Rules[0])
				assert.Equal(t, want, strings.ReplaceAll(got, "(none).Configuration", "none"), source)
			}
		})
	}
}
