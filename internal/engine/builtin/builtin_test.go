package builtin_test

import (
	"context"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/builtin"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

type calculator struct {
	t       testing.TB
	module  *loader.Module
	machine *rewrite.Machine
	printer *printer.Printer
}

func importing(t testing.TB, load, body string) *calculator {
	m := loadertest.Module(t, load+"\nfmod TEST is "+body+" endfm")
	return &calculator{t, m, link.Compile(m.Module).NewMachine(t.Context()), printer.NewPrinter(m.Module, printer.Options{NoFormat: true})}
}

func (c *calculator) try(text string) (result *term.Term, err error) {
	subject := c.machine.Program.Signature.FromIR(loadertest.Term(c.t, c.module, text))
	err = c.machine.Guard(func() { result = c.machine.Reduce(subject) })
	return result, err
}

func (c *calculator) reduce(text string) string {
	result, err := c.try(text)
	require.NoError(c.t, err, text)
	return c.printer.Term(result.IR())
}

// expect checks lines of the form "term ==> result". A line without an arrow must stay as it is.
func (c *calculator) expect(table string) {
	for line := range strings.Lines(strings.TrimSpace(table)) {
		text, want, changes := strings.Cut(strings.TrimSpace(line), " ==> ")
		if !changes {
			want = text
		}
		assert.Equal(c.t, want, c.reduce(text), text)
	}
}

func edgeIntegers() []*big.Int {
	var edges []*big.Int
	for _, bits := range []uint{0, 2, 31, 32, 63, 64} {
		for offset := int64(-1); offset <= 1; offset++ {
			n := new(big.Int).Lsh(big.NewInt(1), bits)
			edges = append(edges, n.Add(n, big.NewInt(offset)), new(big.Int).Neg(n))
		}
	}
	return edges
}

func TestSmallIntegersAgreeWithBigOnes(t *testing.T) {
	c := importing(t, "", "pr INT .")
	for _, a := range edgeIntegers() {
		for _, b := range edgeIntegers() {
			z := func() *big.Int { return new(big.Int) }
			want := map[string]fmt.Stringer{
				"_+_": z().Add(a, b), "_-_": z().Sub(a, b), "_*_": z().Mul(a, b), "gcd": z().GCD(nil, nil, a, b),
				"_xor_": z().Xor(a, b), "_&_": z().And(a, b), "_|_": z().Or(a, b),
			}
			if b.Sign() != 0 {
				want["_quo_"], want["_rem_"] = z().Quo(a, b), z().Rem(a, b)
				want["lcm"] = z().Quo(z().Abs(z().Mul(a, b)), z().GCD(nil, nil, a, b))
			}
			for op, result := range want {
				assert.Equal(t, result.String(), c.reduce(fmt.Sprintf("%s(%v, %v)", op, a, b)), "%s(%v, %v)", op, a, b)
			}
			assert.Equal(t, fmt.Sprint(a.Cmp(b) <= 0), c.reduce(fmt.Sprintf("%v <= %v", a, b)))
		}
		for _, n := range []uint{0, 1, 2, 31, 62, 63, 64} {
			assert.Equal(t, new(big.Int).Lsh(a, n).String(), c.reduce(fmt.Sprintf("%v << %d", a, n)))
			assert.Equal(t, new(big.Int).Rsh(a, n).String(), c.reduce(fmt.Sprintf("%v >> %d", a, n)))
			assert.Equal(t, new(big.Int).Exp(a, big.NewInt(int64(n)), nil).String(), c.reduce(fmt.Sprintf("%v ^ %d", a, n)))
		}
		assert.Equal(t, new(big.Int).Not(a).String(), c.reduce(fmt.Sprintf("~ %v", a)))
	}
}

func TestSmallFractionsAgreeWithBigOnes(t *testing.T) {
	c := importing(t, "", "pr RAT .")
	var edges []*big.Rat
	for _, num := range []int64{-1 << 31, -1<<31 + 1, -3, 1, 1<<31 - 1, 1 << 40} {
		for _, den := range []int64{1, 6, 1<<31 - 2, 1<<31 + 1} {
			edges = append(edges, big.NewRat(num, den))
		}
	}
	for _, a := range edges {
		for _, b := range edges {
			apply := func(op string) string { return c.reduce(a.RatString() + " " + op + " " + b.RatString()) }
			assert.Equal(t, new(big.Rat).Add(a, b).RatString(), apply("+"))
			assert.Equal(t, new(big.Rat).Sub(a, b).RatString(), apply("-"))
			assert.Equal(t, new(big.Rat).Mul(a, b).RatString(), apply("*"))
			assert.Equal(t, new(big.Rat).Quo(a, b).RatString(), apply("/"))
			assert.Equal(t, fmt.Sprint(a.Cmp(b) > 0), apply(">"))
		}
	}
}

func TestNumbers(t *testing.T) {
	importing(t, "", "pr RAT . pr RANDOM . op x : -> Rat .").expect(`
		1 quo 0
		1 / 0
		0 divides 0
		2 ^ -1
		1 << -1
		sd(2, -1)
		modExp(2, 2, 0)
		2 ^ 200000000000000000000
		-1 ^ 200000000000000000001 ==> -1
		-5 >> 200000000000000000000 ==> -1
		modExp(3, 100, 7) ==> 4
		1 + x + 2 ==> x + 3
		1/2 + x + 1/3 ==> x + 5/6
		- - 0 ==> 0
		- -1/2 ==> 1/2
		2/4 ==> 1/2
		floor(-7/2) ==> -4
		random(0) ==> 2357136044
		random(1000) ==> 1333075495
		random(3000000) + random(2600000) - random(3000000) == random(2600000) ==> true`)
}

func TestStatementsApplyToComputedNumbers(t *testing.T) {
	importing(t, "", "pr RAT . eq -5 = 0 . eq A:NzInt / 7 = 1 .").expect(`
		2 - 7 ==> 0
		2 - 8 ==> -6
		1/14 + 1/14 ==> 1`)
	importing(t, "", "pr RAT . sort Small . subsort Small < NzInt . mb -1 : Small .").expect("(1 - 2) :: Small ==> true")
}

func TestRandomFollowsItsSeed(t *testing.T) {
	c := importing(t, "", "pr RANDOM .")
	c.machine = link.Environment{Seed: 5489}.Compile(c.module.Module).NewMachine(t.Context())
	c.expect("random(9999) ==> 4123659995") // the value that the C++ standard requires of mt19937
}

func TestFloats(t *testing.T) {
	importing(t, "", "pr CONVERSION .").expect(`
		1.0 / 0.0
		sqrt(-1.0)
		Infinity - Infinity
		0.0 ^ -1.0
		-2.0 ^ Infinity
		-2.0 ^ -Infinity ==> 0.0
		log(0.0) ==> -Infinity
		1.0e308 * 10.0 ==> Infinity
		float(1/10) ==> 9.9999999999999992e-2
		float(9007199254740995) ==> 9.007199254740994e+15
		float(1 / 10 ^ 320) ==> 9.9998886718268301e-321
		rat(0.75) ==> 3/4
		decFloat(-123.456, 2) ==> < -1, "12", 3 >
		decFloat(0.125, 0) ==> < 1, "125", 0 >
		decFloat(0.0, 3) ==> < 0, "000", 0 >`)
}

func TestRatReadsZerosAsMaudeNowDoes(t *testing.T) {
	importing(t, "", "pr CONVERSION .").expect(`
		rat("0/1", 10) ==> 0
		rat("-0", 10) ==> 0
		rat("007", 10) ==> 7
		rat("-Ff/a", 16) ==> -51/2
		rat("1/0", 10)
		rat("1/-2", 10)
		rat("+1", 10)
		rat("1_0", 10)
		rat("1", 37)
		string(-255/7, 16) ==> "-ff/7"`)
}

func TestStrings(t *testing.T) {
	importing(t, "", "pr QID . pr STRING-OPS .").expect(`
		length("é") ==> 2
		upperCase("aé") ==> "A\303\251"
		substr("abc", 1, 100000000000000000000) ==> "bc"
		find("abcabc", "bc", 2) ==> 4
		find("abc", "", 4) ==> notFound
		rfind("abcabc", "bc", 3) ==> 1
		"é" < "a" and "a" < "ab" ==> true
		char(256)
		ascii("ab")
		trim(" a b\n") ==> "a b"
		isPunctuation("_") and not isGraphic(" ") ==> true
		string(qid(" a  b(c _ ")) ==> "a` + "`b`" + `(c_"
		qid("\"a b")`)
}

func TestLibraries(t *testing.T) {
	importing(t, "load linear", "pr DIOPHANTINE .").expect(`
		natSystemSolve((0,0) |-> 2 ; (0,1) |-> -3, 0 |-> 1) ==> [0 |-> 2 ; 1 |-> 1 | 0 |-> 3 ; 1 |-> 2]
		natSystemSolve((0,0) |-> 2 ; (0,1) |-> -2, 0 |-> 1) ==> [empty | empty]`)
	importing(t, "load term-order", "pr TERM-ORDER{Nat} .").expect("lt(10, 2) and lt(1, 2) and not lt(1, 0) ==> true")
	importing(t, "load machine-int", "pr MACHINE-INT{32-BIT} .").expect("maxMachineInt + 1 ==> -2147483648")
	importing(t, "", "pr SORTABLE-LIST-AND-SET{Nat<} .").expect("makeList(makeSet(3 1 2 3) \\ 2) ==> 1 3")
	importing(t, "", "pr MAP{Nat, Nat} .").expect(`
		(1 |-> 2, 1 |-> 3)[1] ==> undefined
		insert(1, 4, (1 |-> 2, 1 |-> 3))[1] ==> 4`)
}

func TestHugeResultsAreALimit(t *testing.T) {
	c := importing(t, "", "pr NAT . pr RANDOM .")
	for _, text := range []string{"2 ^ 100000000000", "3 ^ 100000000000", "1 << 100000000000", "random(100000000000000000000)"} {
		_, err := c.try(text)
		require.ErrorIs(t, err, builtin.TooLarge, text)
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	c.machine.SetContext(ended)
	_, err := c.try("random(100000000000000)")
	assert.ErrorIs(t, err, limit.Interrupted)
}

func TestUnknownAndBrokenHooksAreRefused(t *testing.T) {
	const succ = "op-hook succSymbol (s_ : Nat ~> NzNat)"
	for _, declaration := range []string{
		"Nat -> Nat [special (id-hook MetaLevelOpSymbol (metaReduce))]",
		"Nat -> Nat [special (id-hook NumberOpSymbol (cube) " + succ + ")]",
		"Nat -> Nat [special (id-hook NumberOpSymbol (quo) " + succ + ")]",
		"Nat -> Nat [special (id-hook NumberOpSymbol (abs))]",
		"Nat -> Bool [special (id-hook NumberOpSymbol (abs) " + succ + ")]",
		"Nat -> Nat [special (id-hook NumberOpSymbol (abs) op-hook succSymbol (f : Nat ~> Nat))]",
	} {
		c := importing(t, "", "pr NAT . op f : "+declaration+" .")
		_, err := c.try("f(1)")
		require.ErrorContains(t, err, "not supported: the built-in operator f", declaration)
		c.expect("1 + 1 ==> 2")
	}
}

func BenchmarkArithmetic(b *testing.B) {
	c := importing(b, "", `pr INT . op loop : Nat Int -> Int . var N : Nat . var A : Int .
		eq loop(0, A) = A . eq loop(s N, A) = loop(N, if A < N and N > 3 then (A * 31 + N) rem 1000003 else A - 2 * N fi) .`)
	for b.Loop() {
		c.reduce("loop(100000, 0)")
	}
}

func BenchmarkSort(b *testing.B) {
	c := importing(b, "", `pr SORTABLE-LIST{Nat<} . op list : Nat -> List{Nat<} . var N : Nat .
		eq list(0) = nil . eq list(s N) = ((N * 7919) rem 1000003) list(N) .`)
	for b.Loop() {
		c.reduce("head(sort(list(20000)))")
	}
}
