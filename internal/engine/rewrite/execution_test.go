package rewrite_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/engine/builtin/native"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/vm"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// The first is the plain one.
var executions = []rewrite.Execution{
	{Options: vm.Options{Backend: vm.Bytecode}, NoMemo: true},
	{Options: vm.Options{Backend: vm.Native}, NoMemo: true},
	{Options: vm.Options{Backend: vm.Native}},
	{Options: vm.Options{Backend: vm.Auto}},
	{Options: vm.Options{Backend: vm.Bytecode, CollectAlways: true}},
	{Options: vm.Options{Backend: vm.Native, CollectAlways: true}, NoMemo: true},
}

// inEach returns the module on a machine for each execution.
func inEach(t *testing.T, text string, executions []rewrite.Execution) (all []fixture) {
	t.Helper()
	f := newFixture(t, text)
	f.Program.Natives = native.Bind
	for _, x := range executions {
		program := *f.Program
		program.Execution = x
		f.Machine = program.NewMachine(t.Context())
		all = append(all, f)
	}
	return all
}

// outcome spells out all that can be seen of a reduction, and checks the result against one that Go makes anew.
func (f fixture) outcome(subject string) (text string) {
	f.guard(func() {
		f.Rewrites = 0
		result := f.Reduce(f.term(subject))
		text = fmt.Sprintf("%s: %s in %d", result.Sort(), f.text(result), f.Rewrites)
		again := f.Program.Signature.FromIR(result.IR())
		require.True(f.t, term.Equal(result, again) && result.Hash() == again.Hash(), "%s is not canonical", text)
		require.True(f.t, result.IsNormal())
		if len(f.module.Memberships) == 0 {
			require.Equal(f.t, again.Sort(), result.Sort(), text)
		}
	})
	return text
}

// programs writes modules whose functions all end: each calls only earlier ones, or itself on a smaller first argument.
type programs struct {
	*rand.Rand
	sorts     []string // of each function's first argument, and of its result
	functions int      // that may be called
	known     map[string][]string
}

const programSignature = `fmod M is
  protecting INT .  protecting STRING .  protecting FLOAT .  protecting SET{Int} * (op _,_ to _#_) .  protecting MAP{Int, Int} .
  sorts Small Item Some List Bag Code .  subsorts Small < Item < Some < List .  subsort Item < Bag Code .
  ops a b : -> Small .  op c : -> Item .  op n : Int -> Item .  op w : String Float -> Item .
  op p : Item Item -> Item .  op p : Small Small -> Small .  op q : Item Item -> Item [comm] .
  op box : List -> Item .  op sack : Bag -> Item .  op lazy : Item -> Item [strat (0)] .  op u : Item -> Item [iter] .
  op nil : -> List .  op _._ : List List -> List [assoc id: nil] .
  op _._ : Some List -> Some [ditto] .  op _._ : List Some -> Some [ditto] .
  op none : -> Bag .  op _&_ : Bag Bag -> Bag [assoc comm id: none] .
  op skip : -> Code .  op _;_ : Code Code -> Code [assoc %s id: skip] .
  vars Int1 Int2 Int3 : Int .  var N : Nat .  vars Item1 Item2 Item3 : Item .  var Small1 : Small .
  vars List1 List2 List3 : List .  vars Bag1 Bag2 Bag3 : Bag .  vars Code1 Code2 Code3 : Code .
  op range : Nat -> List .  eq range(0) = nil .  eq range(s N) = range(N) . n(N * 500) .
  op back : List -> List .  eq back(nil) = nil .  eq back(Item1 . List1) = back(List1) . Item1 .
  op turn : List -> List .  eq turn(nil) = nil .  eq turn(List1 . Item1) = Item1 . turn(List1) .
  op heap : Nat Int -> Bag .  eq heap(0, Int1) = none .  eq heap(s N, Int1) = n(N quo Int1) & heap(N, Int1) .
  op table : Nat -> Map{Int, Int} .  eq table(0) = empty .  eq table(s N) = insert(N * 7 rem 50, N, table(N)) .
  op set : Nat -> Set{Int} .  eq set(0) = empty .  eq set(s N) = (N * 3) # set(N) .
  op at : [Int] -> Int .  eq at(Int1) = Int1 .  eq at(K:[Int]) = 0 [owise] .
`

var programSorts = []string{"Int", "Item", "List", "Bag", "Code"}

func (g *programs) term(sort string, depth int) string {
	sub := func(sort string) string { return g.term(sort, depth-1) }
	size := func() string { return oneOf(g.Rand, "0", "1", "3", "9", "31", "34", "70") }
	if depth > 0 && g.functions > 0 && g.IntN(3) == 0 {
		if i := g.IntN(g.functions); g.sorts[2*i+1] == sort {
			return fmt.Sprintf("f%d(%s, %s)", i, sub(g.sorts[2*i]), sub("Item"))
		}
	}
	if known := g.known[sort]; len(known) > 0 && (depth <= 0 || g.IntN(3) == 0) {
		return oneOf(g.Rand, known...)
	}
	if depth <= 0 {
		return oneOf(g.Rand, map[string][]string{
			"Int":  {"0", "1", "2", "1023", "1024", "-3", "4611686018427387904", "9223372036854775807"},
			"Item": {"a", "b", "c", `w("abcdefgh", 1.0)`, `w("abcdefgi", -1.0)`, `w("ab", -2.0)`, `w("ab", -1.0)`, `w("\351", 0.0)`},
			"Bool": {"true", "false"}, "List": {"nil", "a"}, "Bag": {"none", "b"}, "Code": {"skip", "c"},
		}[sort]...)
	}
	if g.IntN(10) == 0 && sort != "Bool" {
		return fmt.Sprintf("if %s then %s else %s fi", sub("Bool"), sub(sort), sub(sort))
	}
	forms := map[string][]string{
		"Int": {
			"(Int + Int)", "(Int - Int)", "(Int * Int)", "at(Int quo Int)", "at(Int rem Int)", "min(Int, Int)", "max(Int, Int)",
			"sd(abs(Int), abs(Int))", "(s abs(Int))", "at(table(Size)[Int])", "at(insert(Int, Int, table(Size))[Int])",
		},
		"Bool": {
			"(Int < Int)", "(Int <= Int)", "(Int > Int)", "(Int >= Int)", "(Item == Item)", "(List =/= List)", "(Bag == Bag)",
			"(Bool and Bool)", "(Bool or Bool)", "(Bool xor Bool)", "(not Bool)", "(Int in set(Size))", "$hasMapping(table(Size), Int)",
		},
		"Item": {"n(Int)", "p(Item, Item)", "q(Item, Item)", "box(List)", "sack(Bag)", "lazy(Item)", "u(Item)"},
		"List": {"(Item . List)", "(List . Item)", "(List . Item . List)", "range(Size)", "back(List)", "turn(List)"},
		"Bag":  {"(Item & Bag)", "(Bag & Bag)", "(Item & Item & Bag)", "heap(Size, 1)", "heap(Size, 2)"},
		"Code": {"(Item ; Code)", "(Code ; Item)", "(Code ; Code)"},
	}[sort]
	return sortName.ReplaceAllStringFunc(oneOf(g.Rand, forms...), func(name string) string {
		if name == "Size" {
			return size()
		}
		return sub(name)
	})
}

// pattern returns a left side's first argument, and a variable in it that is smaller than the whole, or "".
func (g *programs) pattern(sort string) (pattern, smaller string) {
	item := func(v string) string {
		return oneOf(g.Rand, v, v, "Small1", "a", "n(Int2)", "n(500)", "p("+v+", Item3)", "q(a, "+v+")", "u("+v+")", "lazy("+v+")",
			"box(Item3 . List3)", "sack(Item3 & Bag3)")
	}
	x, y := item("Item1"), item(oneOf(g.Rand, "Item1", "Item2"))
	switch sort {
	case "Int":
		return oneOf(g.Rand, "0", "1", "2", "1024", "1025", "s N", "s s N", "Int1"), ""
	case "Item":
		return x, ""
	case "List":
		return oneOf(g.Rand, x+" . List1", "List1 . "+x, x+" . "+y+" . List1", "List2 . "+x+" . List1", "List2 . List2 . "+x+" . List1"), "List1"
	case "Bag":
		return oneOf(g.Rand, x+" & Bag1", x+" & "+y+" & Bag1", "Item1 & Item1 & Bag1"), "Bag1"
	}
	return oneOf(g.Rand, x+" ; Code1", "Code1 ; "+x), ""
}

func (g *programs) module() string {
	var text strings.Builder
	fmt.Fprintf(&text, programSignature, oneOf(g.Rand, "left", "right"))
	if g.IntN(4) == 0 {
		text.WriteString("mb n(1) : Small .  cmb box(Item1 . List1) : Small if Item1 : Small .\n")
	}
	if g.IntN(3) == 0 {
		text.WriteString("eq c & c & Bag1 = c & Bag1 .  eq b . c . b = a .  eq u(u(u(a))) = b .\n")
	}
	for g.functions = 0; g.functions < 6; g.functions++ {
		i, from, to := g.functions, oneOf(g.Rand, programSorts...), oneOf(g.Rand, programSorts...)
		g.sorts = append(g.sorts, from, to)
		fmt.Fprintf(&text, "op f%d : %s Item -> %s [%s] .\n", i, from, to, oneOf(g.Rand, "prec 0", "prec 0", "prec 0", "memo", "strat (1 0 2 0)"))
		for range 1 + g.IntN(6) {
			pattern, smaller := g.pattern(from)
			lhs := fmt.Sprintf("f%d(%s, %s)", i, pattern, oneOf(g.Rand, "Item2", "Item2", "Item1", "a"))
			g.known = map[string][]string{}
			for _, v := range variableName.FindAllStringSubmatch(lhs, -1) {
				g.known[v[1]] = append(g.known[v[1]], v[0])
			}
			rhs := g.term(to, 2)
			if smaller != "" && g.IntN(2) == 0 {
				rhs = fmt.Sprintf(map[string]string{"Int": "(%s + %s)", "Item": "p(%s, %s)", "List": "(%s . %s)", "Bag": "(%s & %s)", "Code": "(%s ; %s)"}[to],
					g.term(to, 0), fmt.Sprintf("f%d(%s, b)", i, smaller))
			}
			if g.IntN(3) == 0 {
				fmt.Fprintf(&text, "ceq %s = %s if %s .\n", lhs, rhs, g.term("Bool", 1))
			} else {
				fmt.Fprintf(&text, "eq %s = %s .\n", lhs, rhs)
			}
		}
		g.known = nil
		if g.IntN(4) > 0 {
			fmt.Fprintf(&text, "eq f%d(%s2, Item3) = %s [owise] .\n", i, from, g.term(to, 1))
		}
	}
	return text.String() + "endfm"
}

func TestEveryExecutionGivesTheSameResultAndCount(t *testing.T) {
	for seed := range uint64(randomtest.Cases(t, 25)) {
		g := &programs{Rand: rand.New(rand.NewPCG(seed, 16))}
		text := g.module()
		all := inEach(t, text, executions)
		for range 12 {
			i := g.IntN(g.functions)
			subject := oneOf(g.Rand, g.term(oneOf(g.Rand, programSorts...), 3), fmt.Sprintf("f%d(%s, %s)", i, g.term(g.sorts[2*i], 2), g.term("Item", 1)))
			want := all[0].outcome(subject)
			for i, f := range all[1:] {
				require.Equal(t, want, f.outcome(subject), "seed %d, %+v\n%s\nred %s .", seed, executions[i+1], text, subject)
			}
		}
	}
}

func TestMachineCodeRunsWhereThereIsAnAssembler(t *testing.T) {
	hasAssembler := runtime.GOARCH == "amd64" || runtime.GOARCH == "arm64"
	for i, f := range inEach(t, fibonacci, executions[:4]) {
		f.reduces("count(5000)", "NzNat: 5000")
		assert.Equal(t, hasAssembler && executions[i].Backend != vm.Bytecode, f.HasMachineCode(), "%+v", executions[i])
	}
	cold := inEach(t, fibonacci, executions[3:4])[0]
	cold.reduces("count(5)", "NzNat: 5")
	assert.False(t, cold.HasMachineCode())
}

const fibonacci = `fmod M is protecting NAT .
  ops fib count : Nat -> Nat .  var N : Nat .
  eq fib(0) = 0 .  eq fib(1) = 1 .  eq fib(s s N) = fib(s N) + fib(N) .
  eq count(0) = 0 .  eq count(s N) = s count(N) .
endfm`

func TestATableOnTrialSavesWorkButNoCount(t *testing.T) {
	all := inEach(t, fibonacci, executions[1:3])
	assert.Equal(t, all[0].outcome("fib(24)"), all[1].outcome("fib(24)"))
	all[1].reduces("fib(200)", "NzNat: 280571172992510140037611932413038677189525")
	assert.Positive(t, all[1].Rewrites)
}

func TestLargeTermsSurviveCollectionsOfEveryKind(t *testing.T) {
	for _, f := range inEach(t, `fmod M is protecting NAT .  protecting STRING .  protecting LIST{Nat} .
  sort Tree .  op leaf : String List{Nat} -> Tree .  op fork : Tree Nat Tree -> Tree .
  op grow : Nat Nat -> Tree .  op flip : Tree -> Tree .  op sum : Tree -> Nat .
  vars N M : Nat .  vars A B : Tree .  var S : String .  var L : List{Nat} .
  eq grow(0, M) = leaf(char(65 + M rem 26), M s M s s M) .
  eq grow(s N, M) = fork(grow(N, 2 * M), M, grow(N, 2 * M + 1)) .
  eq flip(leaf(S, M L)) = leaf(S, L) .  eq flip(leaf(S, nil)) = leaf(S, nil) .
  eq flip(fork(A, M, B)) = fork(flip(B), M + 1, flip(A)) .
  eq sum(leaf(S, L M)) = length(S) + size(L) + M .
  eq sum(fork(A, M, B)) = sum(A) + M + sum(B) .
endfm`, executions[:4]) {
		// The leaves are numbered from n to 2n - 1, and the forks from 1 to n - 1.
		const n = 1 << 15
		want := n*(1+0+2) + n*(3*n-1)/2 + n*(n-1)/2 + 2*(n-1)
		f.reduces("sum(flip(flip(grow(15, 1))))", fmt.Sprint("NzNat: ", want))
		runtime.GC()
	}
}

var (
	sortName     = regexp.MustCompile(`\b(Int|Bool|Item|List|Bag|Code|Size)\b`)
	variableName = regexp.MustCompile(`\b(Int|Item|List|Bag|Code)\d`)
)

const processes = `mod SOS is protecting NAT .
  sorts Proc Act Step Sys .  subsort Proc < Step .
  ops in out : Nat -> Act .  op tau : -> Act .  op stop : -> Proc .
  op _._ : Act Proc -> Proc [frozen prec 25] .
  op _|_ : Proc Proc -> Proc [frozen assoc comm prec 30] .  op _+_ : Proc Proc -> Proc [frozen assoc comm prec 28] .
  op {_}_ : Act Proc -> Step [frozen] .  op [_] : Proc -> Sys [frozen] .  op next : Nat -> Nat .
  vars P Q P' Q' : Proc .  var A : Act .  var I : Nat .
  eq next(I) = s I rem 2 .
  rl A . P => {A} P .
  crl P + Q => {A} P' if P => {A} P' .
  crl P | Q => {A} (P' | Q) if P => {A} P' .
  crl P | Q => {tau} (P' | Q') if P => {in(I)} P' /\ Q => {out(I)} Q' /\ next(I) < 2 .
  crl [P] => [Q] if P => {tau} Q .
endm`

func TestEveryExecutionGivesTheSameStepsAndCounts(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 0))
	var process func(depth int) string
	process = func(depth int) string {
		if depth == 0 {
			return oneOf(r, "in(0)", "in(1)", "out(0)", "out(1)", "tau") + " . stop"
		}
		return "(" + process(r.IntN(depth)) + oneOf(r, " | ", " | ", " + ") + process(depth-1) + ")"
	}
	all, total := inEach(t, processes, executions), 0
	for range 30 {
		subject, wanted := "["+process(2)+"]", oneOf(r, 1, 2, 100)
		var want []string
		for i, f := range all {
			var steps []string
			f.guard(func() {
				f.Rewrites = 0
				f.Steps(f.term(subject), func(s *rewrite.Step) bool {
					steps = append(steps, fmt.Sprint(f.text(s.Result()), f.text(s.Substitution()[0].Value), f.Rewrites))
					return len(steps) < wanted
				})
			})
			steps = append(steps, fmt.Sprint(f.Rewrites))
			if i == 0 {
				want = steps
			}
			require.Equal(t, want, steps, "%+v: %s", executions[i], subject)
		}
		total += len(want) - 1
	}
	assert.Greater(t, total, 10)
}
