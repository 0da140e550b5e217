package formula_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

const office = `mod OFFICE is
  including CONFIGURATION . protecting INT . protecting QID . protecting STRING .
  sorts Mode Light .
  op Clerk : -> Cid .  op clerk : Nat -> Oid .
  ops idle on-call off : -> Mode .  op off : -> Light .
  op mode :_ : Mode -> Attribute .  op boss:_ : Oid -> Attribute .  op pay : Int -> Attribute .
  op tag :_ : Qid -> Attribute .  op note :_ : String -> Attribute .
  op ask : Oid -> Msg .
  var O : Oid .
  rl [go-on] : ask(O) => none .
  rl [v1.2] : ask(O) => none .
endm`

func newOfficeParser(t testing.TB) *formula.Parser {
	m := loadertest.Module(t, office)
	return formula.NewParser(m.Module, m.Parser)
}

// shape writes a formula's connectives in prefix form.
func shape(f *formula.Formula) string {
	if len(f.Args) == 0 {
		return f.Text
	}
	var args []string
	for _, arg := range f.Args {
		args = append(args, shape(arg))
	}
	name := strings.Fields("not and or implies iff exists forall diamond box mu nu Z EF AF EG AG EU AU " +
		"A E next always eventually until previously historically once since")[f.Op-formula.Not]
	return fmt.Sprintf("%s%s(%s)", name, f.Name, strings.Join(args, ", "))
}

func TestPrecedence(t *testing.T) {
	p := newOfficeParser(t)
	for text, want := range map[string]string{
		"not true and false or deadlock":                            "or(and(not(true), false), deadlock)",
		"true -> false -> true <-> false":                           "iff(implies(true, implies(false, true)), false)",
		"AG true -> EF false":                                       "implies(AG(true), EF(false))",
		"true and exists x:Clerk . true or false":                   "and(true, exists(or(true, false)))",
		"not forall x:Clerk.present(x)->false":                      "not(forall(implies(present(x), false)))",
		"<go-on>[]<v1.2> EX AX true":                                "diamondgo-on(box(diamondv1.2(diamond(box(true)))))",
		"mu A.A[A U E[true U<>A]]":                                  "muA(AU(A, EU(true, diamond(A))))",
		"not mode(x:Clerk) != on-call *** a comment":                "not(not(mode(x:Clerk) = on-call))",
		"off = mode(x:Clerk) and pay(boss(x)) = -3":                 "and(off = mode(x:Clerk), pay(boss(x)) = -3)",
		`tag(x:Clerk) = 'a and {note(x) == "}"}`:                    `and(tag(x:Clerk) = 'a, {note(x) == "}"})`,
		"pay(clerk(0)) = 1 and x:Clerk is {< O : Clerk | pay(1) >}": "and(pay(clerk(0)) = 1, x:Clerk is {< O : Clerk | pay(1) >})",
		"{pay(x:Clerk) > 0} or x in X:Set{Clerk}":                   "or({pay(x:Clerk) > 0}, x in X:Set{Clerk})",
		"nu Z . not (Z -> false) and (m:Msg is ask(O))":             "nuZ(and(not(implies(Z, false)), m:Msg is ask(O)))",
	} {
		f, err := p.Formula("f", text)
		if assert.NoError(t, err, text) {
			assert.Equal(t, want, shape(f))
		}
	}
}

func TestPathFormulas(t *testing.T) {
	p := newOfficeParser(t)
	for text, want := range map[string]string{
		"A(always true -> eventually false)":               "A(implies(always(true), eventually(false)))",
		"E(not true until next false and deadlock)":        "E(and(until(not(true), next(false)), deadlock))",
		"A(true since false until once(deadlock))":         "A(since(true, until(false, once(deadlock))))",
		"A(historically EF E(previously true)) or A(true)": "or(A(historically(EF(E(previously(true))))), A(true))",
		"nu Z . E(next Z)":                                 "nuZ(E(next(Z)))",
		"mu next . A(next next) or next":                   "munext(or(A(next(next)), next))",
	} {
		f, err := p.Formula("f", text)
		if assert.NoError(t, err, text) {
			assert.Equal(t, want, shape(f))
		}
	}
}

func TestWordsOfPathFormulasStayNames(t *testing.T) {
	checks, err := newOfficeParser(t).File("f", `def always(x:Clerk) = present(x) .
		check before : forall until:Clerk . always(until) and A(always present(until)) .
		def A(x:Clerk) = EF always(x) .
		check after : forall once:Clerk . A(once) .`)
	require.NoError(t, err)
	assert.Equal(t, "forall(and(always(until), A(always(present(until)))))", shape(checks[0].Formula))
	assert.Equal(t, formula.Present, checks[0].Formula.Args[0].Args[0].Op)
	assert.Equal(t, "forall(EF(always(x)))", shape(checks[1].Formula))
}

func TestErrors(t *testing.T) {
	p := newOfficeParser(t)
	for text, want := range map[string]string{
		"":                                    "1:1: error: unexpected end of the formula",
		"AG (true":                            `1:9: error: unexpected end of the formula`,
		"true && false":                       "the connectives are not",
		"exists x . true":                     `1:10: error: unexpected "."; expected ":"`,
		"pay(x:Clerk) > 0":                    "goes in braces",
		"{pay(x:Clerk) > 0":                   "never closed",
		"exists x:Clrk . true":                "1:10: error: OFFICE has no class or sort Clrk; did you mean Clerk?",
		"exists x:Nat . true":                 "Nat is a sort of data",
		"exists x:Clerk . mod(x) = idle":      "1:18: error: mod is not a variable, an attribute or an operator of OFFICE; did you mean mode?",
		"exists x:Clerk . mode(x) = idel":     "did you mean idle?",
		"exists x:Clerk . {pay(x) > wage(x)}": "1:28: error: wage is not",
		"exists x:Clerk . mode(x) = 3":        "expected a term of sort Mode, but this has sort NzNat",
		"present(yy)":                         "yy is not a variable",
		"<goon> true":                         "did you mean go-on?",
		"dedlock":                             "did you mean deadlock?",
		"mode(x:Clerk)":                       "compare it with =",
		"{1 + 1}":                             "expected a term of sort Bool or Prop",
		"{ }":                                 "expected a term between",
		"x:Clerk = O":                         "O has no value here",
		"mu Z . not Z":                        "1:12: error: Z must occur under an even number",
		"mu Z . Z <-> true":                   "even number",
		"present(x:Clerk) and present(x:Msg)": "already has another class",
		"always true":                         "stand inside A( ) or E( )",
		"A(exists x:Clerk . next present(x))": "1:20: error: next present(x) speaks of a run",
		"E(AG once true)":                     "once true speaks of a run",
		"mu Z . A(not next Z)":                "even number",
		"x:Clerk in x":                        "x is not a set variable",
		"exists X:Set{Clerk} . present(X)":    "X is a set",
		"m:Msg is {clerk(1)}":                 "expected a term of sort Msg",
		strings.Repeat("(", 300) + "true":     "not supported: brackets nested",
	} {
		_, err := p.Formula("f", text)
		if d, ok := errors.AsType[*diag.Diagnostic](err); assert.True(t, ok, text) {
			assert.Contains(t, d.Error()+"; "+d.Hint, want)
		}
	}
}

func TestDefinitions(t *testing.T) {
	p := newOfficeParser(t)
	properties, err := p.File("p", `
		def at(x:Clerk, m:Mode) = mode(x) = m .
		def bossy(x:Clerk) = exists y:Clerk . boss(y) = x .  --- its y is not the caller's
		check first : forall y:Clerk . bossy(y) and at(boss(y), off) .
		check query : bossy(z:Clerk) .`)
	require.NoError(t, err)
	require.Len(t, properties, 2)
	first := properties[0].Formula
	inner := first.Args[0].Args[0]
	assert.Same(t, first.Var, inner.Args[0].Terms[1].Var)
	assert.NotSame(t, first.Var, inner.Var)
	assert.Empty(t, first.Free())
	assert.Equal(t, "z", properties[1].Formula.Free()[0].Name)

	explosion := "def d0 = true ."
	for i := range 30 {
		explosion += fmt.Sprintf(" def d%d = d%d and d%d .", i+1, i, i)
	}
	for text, want := range map[string]string{
		"def at = true .":                    "at is already defined",
		"def loop = loop .":                  "loop is not a formula",
		"def open = present(x:Clerk) .":      "neither a parameter nor quantified",
		"def two(x:Clerk, x:Clerk) = true .": "two parameters named x",
		"check c : at(clerk(0)) .":           "at takes 2, not 1",
		"check c : at(clerk(0), 1) .":        "expected a term of sort Mode",
		"check c : true . check c : true .":  "already a check named c",
		"check c : true":                     "unexpected end",
		explosion:                            "a formula this large",
	} {
		_, err := p.File("p", text)
		assert.ErrorContains(t, err, want)
	}
}

func FuzzFormula(f *testing.F) {
	for _, seed := range []string{
		"forall c:Clerk . AG (mode(c) = idle -> EF {pay(boss(c)) > 0})",
		"mu Z . m:Msg is {ask(O)} or <go-on> Z",
		`E[exists X:Set{Clerk} . clerk(1) in X U note(x:Clerk) = "a"]`,
		"def d(x:Clerk) = present(x) . check c : d(clerk(0)) .",
	} {
		f.Add(seed)
	}
	m := loadertest.Module(f, office)
	f.Fuzz(func(t *testing.T, text string) {
		p := formula.NewParser(m.Module, m.Parser)
		parsed, err := p.Formula("f", text)
		if err == nil {
			again, err := p.Formula("f", parsed.Text)
			require.NoError(t, err)
			require.Equal(t, shape(parsed), shape(again))
		} else {
			require.ErrorAs(t, err, new(*diag.Diagnostic))
		}
		if _, err := p.File("f", text); err != nil {
			require.ErrorAs(t, err, new(*diag.Diagnostic))
		}
	})
}
