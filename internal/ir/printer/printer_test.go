package printer_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

const signature = `
fmod TEXT is
  protecting RAT .
  sorts S T .
  ops a b 1 both : -> S .
  op both : -> T .
  op f : S S -> S .
  op g : S -> S .
  op g : T -> S .
  op h : S S -> S [assoc] .
  op !_ : S -> S [iter] .
  op _? : S -> S .
  ops (_+_) (_[_]) ({_}_) : S S -> S .
  ops (_;_) (_,_) (__) ([_|_]) : S S -> S [assoc] .
  op _@_ : S S -> S [assoc gather (E e)] .
  op _%_ : S S -> S [prec 96] .
  op when_do_ : S S -> S .
  op when_do_else_ : S S S -> S .
  op <_|_> : S S -> S [ctor strat (1 0) frozen (2) format (d r++ ni o n--i d) metadata "box"] .
  var X : S .
endfm`

func TestMaudesText(t *testing.T) {
	m := loadertest.Module(t, signature)
	for _, c := range []struct {
		options      printer.Options
		source, text string
	}{
		{source: "(a + b) + (a + b)", text: "(a + b) + (a + b)"},
		{source: "f(a, f(b, g(g(f(a, a + (a + (a + b)))))))", text: "f(a, f(b, g(g(f(a, a + (a + (a + b)))))))"},
		{source: "`[_|_`](a, b, g(`[_|_`](a, b)))", text: "[a | [b | g([a | b])]]"},
		{source: "a ; (b ; a)", text: "a ; b ; a"},
		{source: "_@_((a), (b), (a)) == a", text: "a @ (b @ a) == a"},
		{source: "`[_|_`](a, b, a)", text: "[a | [b | a]]"},
		{source: "!_(a ?)", text: "! (a ?)"},
		{source: "!_^2(a ?)", text: "!_^2(a ?)"},
		{source: "f((a, b), (a % b))", text: "f(a, b, (a % b))"},
		{source: "{ a } (b [ a ])", text: "{a}(b[a])"},
		{source: "f(both, 1)", text: "f(both, 1)"},
		{source: "g((both).T)", text: "g((both).T)"},
		{source: "(1).Nat", text: "(1).NzNat"},
		{source: "f(X:S, Y:[S])", text: "f(X, Y:[S])"},
		{source: "- (3 / 2) + - 4", text: "- 3/2 + -4"},
		{source: "< a | < a | b > >", text: "< a\n  | < a\n    | b\n  >\n>"},
		{printer.Options{Colour: true}, "< a | b >", "<\x1b[31m a\n  |\x1b[0m b\n>"},
		{printer.Options{NoFormat: true}, "< a | b >", "< a | b >"},
		{printer.Options{NoAliases: true}, "X", "X:S"},
		{printer.Options{NoMixfix: true}, "a ; b ; a", "_;_(a, b, a)"},
		{printer.Options{NoMixfix: true, NoFlatten: true}, "a ; b ; a", "_;_(a, _;_(b, a))"},
		{printer.Options{NoNumbers: true}, "-2", "- s_^2(0)"},
		{printer.Options{NoRationals: true}, "3/2", "3 / 2"},
		{printer.Options{Parentheses: true}, "a b (a ?)", "(a (b (a ?)))"},
		{printer.Options{Unambiguous: true}, "f((a, b), a)", "f((a, b), a)"},
		{printer.Options{Unambiguous: true}, "< a b | a >", "< a b | a >"},
	} {
		assert.Equal(t, c.text, printer.NewPrinter(m.Module, c.options).Term(loadertest.Term(t, m, c.source)))
	}
}

func TestDeclaration(t *testing.T) {
	m := loadertest.Module(t, signature)
	p := printer.NewPrinter(m.Module, printer.Options{})
	op := loadertest.Term(t, m, "< a | b >").Op
	assert.Equal(t, `op <_|_> : S S -> S [ctor strat (1 0) frozen (2) prec 0 gather (& &) format (d r++ ni o n--i d) metadata "box"] .`, p.Declaration(op, op.Decls[0]))
	op = loadertest.Term(t, m, "a, b").Op
	assert.Equal(t, `op _,_ : S S -> S [assoc prec 41 gather (e E)] .`, p.Declaration(op, op.Decls[0]))
}

func grow(random *rand.Rand, m *ir.Module, kind *ir.Sort, depth int) *ir.Term {
	for {
		op := m.Ops[random.IntN(len(m.Ops))]
		if op.Kind() != kind || op.Special != nil || depth == 0 && op.Arity() > 0 {
			continue
		}
		t := &ir.Term{Op: op}
		for i := range op.Arity() {
			t.Args = append(t.Args, grow(random, m, op.ArgKind(i), depth-1))
		}
		return t
	}
}

func TestEngineTermsAreWrittenAsTheirIR(t *testing.T) {
	m := loadertest.Module(t, signature)
	sig := term.NewSignature(m.Module, func(*ir.Op) term.Activity { return term.Activity{} })
	var terms []*ir.Term
	for _, text := range []string{"- (3 / 2) + - 4 * N:Nat", "s_^3(N:Nat) + 100000000000000000000", "!_^100000000000000000000(X)", "(1).Nat"} {
		terms = append(terms, loadertest.Term(t, m, text))
	}
	random := rand.New(rand.NewPCG(4, 4))
	for range 300 {
		terms = append(terms, grow(random, m.Module, m.Sort("S").Kind, 4))
	}
	for _, options := range []printer.Options{{}, {Sorted: true, Parentheses: true}, {NoMixfix: true, NoFlatten: true, NoNumbers: true}} {
		p := printer.NewPrinter(m.Module, options)
		for _, tree := range terms {
			var text strings.Builder
			require.NoError(t, printer.Write(p, &text, term.Tree{}, sig.FromIR(tree)))
			require.Equal(t, p.Term(sig.FromIR(tree).IR()), text.String())
		}
	}
}

func TestUnambiguousTextReadsBack(t *testing.T) {
	m := loadertest.Module(t, signature)
	sig := term.NewSignature(m.Module, func(*ir.Op) term.Activity { return term.Activity{} })
	printer, parser := printer.NewPrinter(m.Module, printer.Options{Unambiguous: true}), mixfix.NewParser(m.Module, nil)
	random := rand.New(rand.NewPCG(3, 3))
	for range 500 {
		original := grow(random, m.Module, m.Sort("S").Kind, 3)
		text := printer.Term(original)
		back, err := parser.Term(mixfix.Tokenize(text, ir.Position{}), nil)
		require.NoError(t, err, text)
		require.True(t, term.Equal(sig.FromIR(original), sig.FromIR(back)), text)
	}
}

func TestDeepTerm(t *testing.T) {
	const depth = 300_000
	m := loadertest.Module(t, signature)
	deep := loadertest.Term(t, m, "f(a, b)")
	for range depth {
		deep = &ir.Term{Op: deep.Op, Args: []*ir.Term{deep, deep.Args[1]}}
	}
	var text strings.Builder
	require.NoError(t, printer.NewPrinter(m.Module, printer.Options{}).WriteTerm(&text, deep))
	assert.True(t, text.String() == strings.Repeat("f(", depth+1)+"a"+strings.Repeat(", b)", depth+1))
}

func TestWrapper(t *testing.T) {
	x := func(n int) string { return strings.Repeat("x", n) }
	for _, c := range [][2]string{
		{x(77) + " a", x(77) + " a"},
		{x(78) + " a", x(78) + "\n    a"},
		{x(70) + " f(" + x(10) + ")", x(70) + " f(\n    " + x(10) + ")"},
		{x(70) + ` "a b, c d e"`, x(70) + "\n    " + `"a b, c d e"`},
		{"result: " + x(74), "result:\n    " + x(74)},
		{"result: " + x(75), "result: " + x(75)},
		{x(70) + "\n" + x(70) + " a", x(70) + "\n" + x(70) + " a"},
	} {
		var text strings.Builder
		fmt.Fprintln(printer.NewWrapper(&text), c[0])
		assert.Equal(t, c[1]+"\n", text.String())
	}
}

func TestWrapperAgreesWithItsBytewiseReference(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	words := []string{" ", "x", "word", "f(", ", ", ")", "[", "{", "  ", strings.Repeat(")", 37), "\n", "\t", `"`, `\`, "`", "é", "\x1b[31m", "\x7f"}
	for range 2000 {
		var text []byte
		for choices := 2 + random.IntN(len(words)-1); len(text) < 600; {
			text = append(text, words[random.IntN(1+random.IntN(choices))]...)
			text = append(text, words[random.IntN(choices)]...)
		}
		text = append(text, '\n')
		var got strings.Builder
		wrapper := printer.NewWrapper(&got)
		for piece := range slices.Chunk(text, 1+random.IntN(300)) {
			_, err := wrapper.Write(piece)
			require.NoError(t, err)
		}
		require.Equal(t, string(printer.NewWrapper(nil).WriteBytewise(text)), got.String())
	}
}
