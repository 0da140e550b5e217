package mixfix_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

const signature = `
mod SYNTAX is
  protecting CONVERSION + QID + LIST{Bool} + CONFIGURATION .
  sorts Elt S T Pair .
  subsort Elt < S .
  ops a b c owise two` + "`" + `words : -> Elt .
  op both : -> S .
  op both : -> T .
  op f : S S -> S .
  op g : T -> S .
  op h : S S -> S [assoc] .
  op i : S -> S [iter] .
  ops (_+_) (_#_) : S S -> S .
  ops (_;_) (_,_) : S S -> S [assoc] .
  op _>>_ : Elt S -> S .
  op _%_ : S S -> S [prec 96] .
  op ~_ : S -> S .
  op _! : S -> S .
  op [_] : S -> S .
  op _[_] : S S -> S .
  op _=>_ : S S -> Bool [prec 50] .
  op <_;_> : S S -> Pair .
  vars X Y : S .
endm`

// A fixture parses in the module above, and shows what it found in prefix form.
type fixture struct {
	*mixfix.Parser
	module   *ir.Module
	printer  *printer.Printer
	warnings []*diag.Diagnostic
}

func newFixture(t testing.TB) *fixture {
	f := &fixture{module: loadertest.Module(t, signature).Module}
	f.Parser = mixfix.NewParser(f.module, func(d *diag.Diagnostic) { f.warnings = append(f.warnings, d) })
	f.printer = printer.NewPrinter(f.module, printer.Options{NoMixfix: true})
	return f
}

func tokens(text string) []mixfix.Token {
	return mixfix.Tokenize(text, ir.Position{File: "t", Line: 1, Column: 1})
}

func TestTerms(t *testing.T) {
	f := newFixture(t)
	for _, c := range [][2]string{
		{"10 - 3 - 2", "_-_(_-_(10, 3), 2)"},
		{"2 ^ 3 ^ 2", "_^_(_^_(2, 3), 2)"},
		{"- 2 ^ 2", "_^_(-2, 2)"},
		{"1 + 2 * 3 < 4", "_<_(_+_(1, _*_(2, 3)), 4)"},
		{"a ; b ; c", "_;_(a, b, c)"},
		{"(a ; b) ; c", "_;_(_;_(a, b), c)"},
		{"a >> b >> c", "_>>_(a, _>>_(b, c))"},
		{"f((a % b), c)", "f(_%_(a, b), c)"},
		{"_+_(a, `[_`](b))", "_+_(a, `[_`](b))"},
		{"two words", "two`words"},
		{"i^300000000000000000000(a)", "i^300000000000000000000(a)"},
		{"g(both)", "g(both)"},
		{"(both).T", "(both).T"},
		{"(both) .[S]", "(both).S"},
		{"(nil).List{Bool}", "nil"},
		{"L:List{Bool} true", "__(L:List{Bool}, true)"},
		{"Z:[Elt,S]", "Z:[S]"},
		{"X:S", "X"},
		{"X:T", "X:T"},
		{"007", "7"},
		{"-2/4", "-2/4"},
		{"0/3", "_/_(0, 3)"},
		{".5", "5.0e-1"},
		{"1e999", "Infinity"},
		{`"\101\q\n é"`, `"Aq\n \303\251"`},
		{"'a`,b", "'a`,b"},
		{"< O:Oid : C:Cid | >", "<_:_|_>(O:Oid, C:Cid, none)"},
		{"a :: Elt", "a :: Elt"},
		{"if true then a else both fi", "if_then_else_fi(true, a, (both).S)"},
	} {
		term, err := f.Term(tokens(c[0]), nil)
		if assert.NoError(t, err, c[0]) {
			assert.Equal(t, c[1], f.printer.Term(term))
		}
	}
	assert.Empty(t, f.warnings)
}

func TestTermOfAKind(t *testing.T) {
	f := newFixture(t)
	term, err := f.Term(tokens("both"), f.module.Sort("Elt"))
	require.NoError(t, err)
	assert.Equal(t, "S", term.Sort().Name)
	assert.Empty(t, f.warnings)
	_, err = f.Term(tokens("a"), f.module.Sort("T"))
	assert.Error(t, err)
}

func TestAmbiguityIsResolvedAsInMaude(t *testing.T) {
	f := newFixture(t)
	for _, c := range [][3]string{
		{"a + b + c", "_+_(_+_(a, b), c)", "(a + b) + c"},
		{"~ a !", "_!(~_(a))", "(~ a) !"},
		{"2 * 7 quo 2", "_quo_(_*_(2, 7), 2)", "(2 * 7) quo 2"},
		{"f(a, b, c)", "f(_`,_(a, b), c)", "f((a, b), c)"},
		{"h(a, b, c)", "h(a, b, c)", "h(a, b, c)"},
		{"both", "(both).T", "both of sort T"},
	} {
		f.warnings = nil
		term, err := f.Term(tokens(c[0]), nil)
		require.NoError(t, err, c[0])
		assert.Equal(t, c[1], f.printer.Term(term))
		require.Len(t, f.warnings, 1, c[0])
		assert.Equal(t, "ambiguous term, read as "+c[2], f.warnings[0].Message)
	}
}

func TestStatements(t *testing.T) {
	f := newFixture(t)
	show := map[string]func(*ir.Statement) string{"eq": f.printer.Equation, "rl": f.printer.Rule, "mb": f.printer.Membership}
	for _, c := range [][2]string{
		{`eq [l] : f(X, a) = X [owise metadata "m" print "x" X L:List{Bool}]`, `eq [l] : f(X, a) = X [owise metadata "m" print "x" X L:List{Bool}] .`},
		{`eq a = b [label l nonexec variant]`, `eq [l] : a = b [nonexec variant] .`},
		{`rl [n] : s n:Nat => n [print n]`, `rl [n] : s_(n:Nat) => n:Nat [print n:Nat] .`},
		{`eq L K:[Bool] = K L:List{Bool}`, `eq __(L:List{Bool}, K:[List{Bool}]) = __(K:[List{Bool}], L:List{Bool}) .`},
		{`eq f(a:S, X:Elt) = f(a, X)`, `eq f(a:S, X:Elt) = f(a, X) .`},
		{`eq a = [owise]`, "eq a = `[_`](owise) ."},
		{`eq a = b [c]`, "eq a = _`[_`](b, c) ."},
		{`mb [X] : Elt`, "mb `[_`](X) : Elt ."},
		{`ceq X = if true then a else b fi if Y := X /\ Y : Elt /\ X => Y`, `ceq X = if_then_else_fi(true, a, b) if Y := X /\ Y : Elt /\ _=>_(X, Y) = true .`},
		{`crl 1 => 2 if 1 => N:Nat /\ N:Nat = 2`, `crl 1 => 2 if 1 => N:Nat /\ N:Nat = 2 .`},
	} {
		all := tokens(c[0])
		s, err := f.Statement(all[0], all[1:])
		if assert.NoError(t, err, c[0]) {
			assert.Equal(t, c[1], show[strings.TrimPrefix(all[0].Text, "c")](s.Statement))
		}
	}
	assert.Empty(t, f.warnings)
}

func TestQueries(t *testing.T) {
	f := newFixture(t)
	q, err := f.Search(tokens("a =>! X ! s.t. X =/= b"))
	require.NoError(t, err)
	assert.Equal(t, []string{"a", "=>!", "_!(X)", "_=/=_(X, b) = true"},
		[]string{f.printer.Term(q.Subject), q.Arrow, f.printer.Term(q.Pattern), f.printer.Condition(q.Conditions)})
	q, err = f.Match(tokens("X <=? a such that X : Elt"))
	require.NoError(t, err)
	assert.Equal(t, []string{"a", "X", "X : Elt"}, []string{f.printer.Term(q.Subject), f.printer.Term(q.Pattern), f.printer.Condition(q.Conditions)})
}

func TestErrors(t *testing.T) {
	f := newFixture(t)
	for _, c := range []struct {
		text          string
		column        int
		message, hint string
	}{
		{"eq 1+2 = 3", 4, "1+2 is not declared", "write 1 + 2"},
		{"eq 1 = lenqth(\"a\")", 8, "lenqth is not declared", "did you mean length?"},
		{"eq a = Z", 8, "Z is not declared", "if it is a variable"},
		{"eq f(Z:S, Z:Elt) = Z", 20, "Z is not declared", "if it is a variable"},
		{"eq a = Z:Elr", 8, "the sort of the variable Z:Elr", "did you mean Elt?"},
		{"eq 'a = ‘b", 9, "is not declared", "typographic"},
		{"eq a = b if true", 10, "unexpected if", "begins with ceq"},
		{"rl a = b", 6, "unexpected =", "with eq in place of rl"},
		{"eq 10 - 3 + 2 = 9", 11, "unexpected +", "add parentheses"},
		{"eq g(a) = a", 6, "expected a term of sort T", "a has sort Elt"},
		{"eq g(~ a) = a", 6, "expected a term of sort T", "~ makes a term of sort Int or S"},
		{"eq a = b [owse]", 11, "owse is not declared", "did you mean owise?"},
		{"eq a == b", 10, "expected", "separated by ="},
		{"eq L:List{Boool} = nil", 11, "no declared sort goes on with Boool", ""},
		{"eq f(a) = a", 7, "unexpected ); expected `,`", "f is declared as S S -> S"},
		{"eq true = 1 + 2", 16, "ends too soon", "1 + 2 has sort Rat, where a term of sort List{Bool} is expected"},
		{"eq a = if a = b then a else b fi", 13, "unexpected =", "=="},
	} {
		all := tokens(c.text)
		_, err := f.Statement(all[0], all[1:])
		var d *diag.Diagnostic
		require.ErrorAs(t, err, &d, c.text)
		assert.Equal(t, c.column, d.Pos.Column, c.text)
		assert.Contains(t, d.Message, c.message, c.text)
		assert.Contains(t, d.Hint, c.hint, c.text)
	}
}

func TestALiteralNeedsItsModule(t *testing.T) {
	_, err := mixfix.NewParser(loadertest.Module(t, "fmod M is protecting NAT . endfm").Module, nil).Term(tokens("1 + 1.5"), nil)
	var d *diag.Diagnostic
	require.ErrorAs(t, err, &d)
	assert.Contains(t, d.Hint, "FLOAT")
}

// The parser refuses a term that takes more than linear work, so these would fail if chains were not skipped.
func TestLongLists(t *testing.T) {
	const n = 30_000
	f := newFixture(t)
	list, err := f.Term(tokens(strings.Repeat("f(a, b) ; ", n)+"c"), nil)
	require.NoError(t, err)
	assert.Len(t, list.Args, n+1)

	chain, err := f.Term(tokens(strings.Repeat("a >> ", n)+"c"), nil)
	require.NoError(t, err)
	assert.Equal(t, strings.Repeat("_>>_(a, ", n)+"c"+strings.Repeat(")", n), f.printer.Term(chain))
	assert.Empty(t, f.warnings)
}

func TestAmbiguityWithinALongListIsNoticed(t *testing.T) {
	f := newFixture(t)
	list, err := f.Term(tokens(strings.Repeat("a ; ", 40)+"~ a !"), nil)
	require.NoError(t, err)
	assert.Equal(t, "_!(~_(a))", f.printer.Term(list.Args[40]))
	require.Len(t, f.warnings, 1)
	assert.Equal(t, 161, f.warnings[0].Pos.Column)
}

func TestSkippedChainsChangeNothing(t *testing.T) {
	skipping, plain := newFixture(t), newFixture(t)
	skipping.SkipChainsFrom(0)
	plain.SkipChainsFrom(math.MaxInt32)
	random := rand.New(rand.NewPCG(2, 2))
	pick := func(texts ...string) string { return texts[random.IntN(len(texts))] }
	parsed := 0
	for range 3000 {
		var text strings.Builder
		for range random.IntN(14) {
			text.WriteString(pick("a", "a", "a", "both", "~ b", "~ ~ c", "(a ; b)", "[a , b]", "h(a, b, c)", "a !") + pick(" ; ", " ; ", " , ", " >> ", " >> ", " + ", " % "))
		}
		all := tokens(fmt.Sprintf(pick("%s", "%s", "< %s >", "f(%s)", "%s == a"), text.String()+pick("a", "a", "a [ b ]", "1")))
		skipping.warnings, plain.warnings = nil, nil
		want, wantErr := plain.Term(all, nil)
		got, err := skipping.Term(all, nil)
		require.Equal(t, wantErr == nil, err == nil, all)
		require.Len(t, skipping.warnings, len(plain.warnings), all)
		if err == nil && plain.warnings == nil {
			parsed++
			require.Equal(t, plain.printer.Term(want), skipping.printer.Term(got))
		} else if err == nil {
			require.Equal(t, leaves(plain.printer, want), leaves(skipping.printer, got))
		}
	}
	assert.Greater(t, parsed, 300, "too few texts have one parse")
}

// FuzzParser checks that no text makes the parser fall over, and that what it accepts can be written and read back.
func FuzzParser(fuzz *testing.F) {
	for _, seed := range []string{
		"f(Z:[S], Z)", "f(a, b, c)", "~ a ! + X:[S] ; (both).S", `"\101" + "\`, "h(a, b, c) [ i^2(a) ]", "-1/2 * 007 - 3", "'a`b == '",
		`[l] : a = b if X := a /\ X : Elt [print "x" X]`, "a =>* X s.t. true", "< a ; b ; c ; a ; b ; c ; a ; b ; c ; a ; b >",
	} {
		fuzz.Add(seed)
	}
	f := newFixture(fuzz)
	exact := printer.NewPrinter(f.module, printer.Options{Unambiguous: true})
	flat := printer.NewPrinter(f.module, printer.Options{Unambiguous: true, NoMixfix: true})
	fuzz.Fuzz(func(t *testing.T, text string) {
		all := tokens(text[:min(len(text), 400)])
		f.warnings = nil
		for _, keyword := range []string{"eq", "ceq", "crl", "mb"} {
			_, _ = f.Statement(mixfix.Token{Text: keyword}, all)
		}
		_, _ = f.Search(all)
		if term, err := f.Term(all, nil); err == nil {
			back, err := f.Term(tokens(exact.Term(term)), nil)
			require.NoError(t, err)
			assert.Equal(t, leaves(flat, term), leaves(flat, back))
		}
	})
}

// leaves lists the constants and variables of a term, which do not depend on how associative operators are nested.
func leaves(p *printer.Printer, t *ir.Term) (texts []string) {
	for sub := range t.Subterms() {
		if len(sub.Args) == 0 {
			texts = append(texts, p.Term(sub))
		}
	}
	return texts
}

func BenchmarkLongState(b *testing.B) {
	f := newFixture(b)
	var text strings.Builder
	for i := range 10_000 {
		fmt.Fprintf(&text, "< O%d:Oid : C:Cid | A:Attribute, (none).AttributeSet > ", i)
	}
	all := tokens(text.String())
	for b.Loop() {
		_, err := mixfix.NewParser(f.module, nil).Term(all, nil)
		require.NoError(b, err)
	}
}
