package meta_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/descent"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

const beads = `
mod BEADS is
  protecting RAT + FLOAT + QID .
  sorts Bead Cord Pair{X} .  subsorts Bead Pair{X} < Cord .
  ops a b c : -> Bead [ctor] .
  op void : -> Cord [ctor] .
  op _&_ : Cord Cord -> Cord [ctor assoc comm id: void] .
  op _>>_ : Cord Cord -> Cord [ctor assoc prec 45] .
  op <_,_> : Cord Cord -> Cord [ctor comm format (d r d d o d)] .
  op knot : Cord -> Cord [ctor iter] .
  op ice : Cord -> Cord [ctor frozen] .
  op tag : Rat Float String Qid -> Bead [ctor] .
  op twice : Cord -> Cord .
  op count : Nat Nat -> Cord [ctor] .
  vars B B' : Bead .  vars C D : Cord .  vars M N : Nat .
  mb < B, B > : Pair{X} .
  eq twice(B) = B & B .
  eq twice(C) = < C, C > [owise] .
  rl [step] : a => b .
  rl [step] : b & c => c .
  crl [swap] : B >> B' => B' >> B if B =/= B' .
  rl [untie] : knot(knot(C)) => twice(C) .
  crl [pick] : ice(C) => B if B & D := C .
  crl [left] : count(M, N) => count(s M, N) if M < 24 .
  crl [right] : count(M, N) => count(M, s N) if N < 24 .
  crl [round] : count(24, N) => count(0, 0) if N = 3 .
  rl [any] : c => C [nonexec] .
endm
mod LATE is
  protecting NAT .
  sort S .  ops go done : -> S .  op n : Nat -> S .
  rl n(N:Nat) => n(s N:Nat) .
  crl [guess] : go => n(N:Nat) if n(0) => n(N:Nat) .
endm
mod TOOL is
  protecting BEADS + META-LEVEL .
  op beads : -> Module .  eq beads = ['BEADS] .
  op lost : -> Cord .
  op down : Term -> Cord .  eq down(T:Term) = downTerm(T:Term, lost) .
  op unifies : Term -> Bool .
  ceq unifies(T:Term) = true if metaUnify(beads, T:Term =? T:Term, 2 ^ 70, 0) :: UnificationPair .
  eq unifies(T:Term) = false [owise] .
endm`

// A tool reduces terms in a module that has both the beads and the meta-level.
type tool struct {
	testing.TB
	module  *loader.Module
	machine *rewrite.Machine
	printer *printer.Printer
}

func newTool(t testing.TB) *tool {
	m := loadertest.Module(t, beads)
	program := link.Environment{Limits: statespace.Options{Workers: 2}}.Load(m)
	return &tool{t, m, program.NewMachine(t.Context()), printer.NewPrinter(m.Module, printer.Options{NoFormat: true})}
}

func (x *tool) parse(format string, args ...any) *ir.Term {
	t, err := x.module.Term("test", fmt.Sprintf(format, args...), nil)
	require.NoError(x, err, format, args)
	return t
}

func (x *tool) reduce(format string, args ...any) *term.Term {
	t, err := x.machine.Normalise(x.machine.Program.Signature.FromIR(x.parse(format, args...)))
	require.NoError(x, err, format, args)
	return t
}

func (x *tool) text(t *term.Term) string { return x.printer.Term(t.IR()) }

// down returns the text of the term that a meta-term stands for.
func (x *tool) down(t *term.Term) string {
	down := x.machine.Program.Signature.Symbol(x.parse("down('a.Bead)").Op)
	lowered, err := x.machine.Normalise(down.Make(t))
	require.NoError(x, err)
	return x.text(lowered)
}

// all returns the answers to a call, whose last argument is left open, up to the first that says that there is none.
func (x *tool) all(call string) (answers []*term.Term) {
	open := x.machine.Program.Signature.FromIR(x.parse("%s, 0)", call))
	succ := x.machine.Program.Signature.Symbol(x.parse("1").Op)
	for i := int64(0); ; i++ {
		answer, err := x.machine.Normalise(open.Replace(open.Len()-1, succ.Natural(i)))
		require.NoError(x, err)
		require.False(x, answer.Sort().IsKind(), call)
		if name := answer.Symbol().Op.Name; name == "failure" || name == "noMatch" {
			return answers
		}
		answers = append(answers, answer)
	}
}

func randomCord(r *rand.Rand, depth int, leaves ...string) string {
	if depth == 0 || r.IntN(5) == 0 {
		leaves = append(leaves, "a", "b", "c", "a", "b", "c", "void")
		return leaves[r.IntN(len(leaves))]
	}
	form := []string{"(%s & %s)", "(%s & %s)", "(%s >> %s)", "< %s, %s >", "knot(%s)", "knot^2(%s)", "ice(%s)", "twice(%s)"}[r.IntN(8)]
	var args []any
	for range strings.Count(form, "%") {
		args = append(args, randomCord(r, depth-1, leaves...))
	}
	return fmt.Sprintf(form, args...)
}

func TestUpAndThenDownIsTheIdentity(t *testing.T) {
	x, r := newTool(t), rand.New(rand.NewPCG(1, 1))
	leaves := []string{
		"V:Bead", "W:[Cord]", "P:Pair{X}", `tag(-7/3, 1.5e-300, "a.b:c \"\n", 'x.y)`, "tag(0, Infinity, \"`\", '`[)",
		`tag(123456789012345678901234567890, -0.5, "", ')`, "knot^123456789012345678901234567890(a)",
	}
	for range 300 {
		cord := randomCord(r, 4, leaves...)
		assert.True(t, term.Equal(x.reduce("%s", cord), x.reduce("downTerm(upTerm(%s), lost)", cord)), cord)
	}
}

func TestAModuleThatGoesUpAndDownReducesAsBefore(t *testing.T) {
	x, r := newTool(t), rand.New(rand.NewPCG(2, 1))
	for range 60 {
		cord := randomCord(r, 3, "tag(1/2 + 1/3, 1.0 + 1.0, \"a\" + \"b\", qid(\"a,b\"))")
		want := x.reduce("twice(%s)", cord)
		for _, module := range []string{"beads", "upModule('BEADS, false)", "upModule('BEADS, true)"} {
			pair := x.reduce("metaReduce(%s, 'twice[upTerm(%s)])", module, cord)
			assert.Equal(t, x.text(want), x.down(pair.Arg(0)), module)
			assert.Equal(t, want.Sort().Name, strings.ReplaceAll(pair.Arg(1).Text(), "`", ""), module)
		}
	}
}

func TestPrintingAndThenParsingIsTheIdentity(t *testing.T) {
	x, r := newTool(t), rand.New(rand.NewPCG(3, 1))
	for range 100 {
		cord := randomCord(r, 3, "P:Pair{X}", `tag(-7/3, 1.5, "a (b", '.x)`)
		parsed := x.reduce("metaParse(beads, none, metaPrettyPrint(beads, none, upTerm(%s), mixfix with-parens number rat), anyType)", cord)
		if parsed.Symbol().Op.Name == "ambiguity" {
			parsed = parsed.Arg(0)
		}
		assert.Equal(t, x.text(x.reduce("%s", cord)), x.down(parsed.Arg(0)))
	}
}

func TestRewritingAgreesWithItsCommands(t *testing.T) {
	x, r := newTool(t), rand.New(rand.NewPCG(4, 1))
	for range 100 {
		cord, bound := randomCord(r, 3), 1+r.IntN(4)
		for call, schedule := range map[string]rewrite.Schedule{"metaRewrite(beads, upTerm(%s), %d)": {}, "metaFrewrite(beads, upTerm(%s), %d, 2)": {Fair: true, Gas: 2}} {
			want, err := x.machine.Rewriter(x.reduce("%s", cord), schedule).Rewrite(int64(bound))
			require.NoError(t, err)
			assert.Equal(t, x.text(x.machine.Reduce(want)), x.down(x.reduce(call, cord, bound).Arg(0)), call, cord)
		}
	}
}

func TestApplicationsAreTheStepsOfARule(t *testing.T) {
	x, r := newTool(t), rand.New(rand.NewPCG(5, 1))
	steps := 0
	for range 100 {
		cord, want := randomCord(r, 3), map[string][]string{}
		require.NoError(t, x.machine.Successors(x.reduce("%s", cord), func(rule *ir.Statement, next *term.Term) {
			want[rule.Label] = append(want[rule.Label], x.text(next))
		}))
		for _, label := range []string{"step", "swap", "untie", "pick"} {
			var got []string
			for _, answer := range x.all(fmt.Sprintf("metaXapply(beads, upTerm(%s), '%s, none, 0, unbounded", cord, label)) {
				got = append(got, x.down(answer.Arg(0)))
			}
			// Both arguments of <_,_> are positions here, even if they are equal.
			assert.Equal(t, distinct(want[label]), distinct(got), "%s in %s", label, cord)
			steps += len(got)
		}
	}
	assert.Greater(t, steps, 100)
}

func distinct(items []string) (kept []string) {
	for _, item := range items {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func TestMatchersAgreeWithTheirCommands(t *testing.T) {
	x, r := newTool(t), rand.New(rand.NewPCG(6, 1))
	matchers := 0
	for range 200 {
		pattern := []string{"C:Cord & D:Cord", "C:Cord >> D:Cord", "B:Bead & C:Cord", "knot(C:Cord)", "< C:Cord, D:Cord >"}[r.IntN(5)]
		cord, extension := randomCord(r, 3), r.IntN(2) == 0
		clause := rewrite.Clause{
			Patterns: []*ir.Term{x.parse("%s", pattern)}, Results: []*ir.Term{x.parse("C:Cord")}, Extension: extension, Unreduced: true, InOrder: true,
			Conditions: []ir.Condition{{LHS: x.parse("C:Cord =/= a"), RHS: x.parse("true")}},
		}
		var want, got []string
		require.NoError(t, x.machine.Match(clause, x.reduce("%s", cord), func(_ *term.Term, results []*term.Term) bool {
			want = append(want, x.text(results[0]))
			return true
		}))
		call := fmt.Sprintf("metaMatch(beads, upTerm(%s), upTerm(%s), '_=/=_['C:Cord, 'a.Bead] = 'true.Bool", pattern, cord)
		if extension {
			call = strings.Replace(call, "metaMatch", "metaXmatch", 1) + ", 0, 0"
		}
		for _, answer := range x.all(call) {
			for sub := range answer.IR().Subterms() {
				if sub.Op.Name == "_<-_" && sub.Args[0].Text == "C:Cord" {
					got = append(got, x.down(x.machine.Program.Signature.FromIR(sub.Args[1])))
				}
			}
		}
		assert.Equal(t, want, got, call)
		matchers += len(got)
	}
	assert.Greater(t, matchers, 100)
}

func TestPatternsThatAreUsedOnceMatchAsCompiledOnes(t *testing.T) {
	m := loadertest.Module(t, strings.Replace(beads, "mb < B, B > : Pair{X} .", "op two : Cord Cord -> Bead .", 1))
	machine, r := link.Compile(m.Module).NewMachine(t.Context()), rand.New(rand.NewPCG(8, 1))
	runner, g := &descent.Runner{Machine: machine}, machine.Program.Signature
	two := func(leaves ...string) *ir.Term {
		return loadertest.Term(t, m, fmt.Sprintf("two(%s, %s)", randomCord(r, r.IntN(2), leaves...), randomCord(r, r.IntN(2), leaves...)))
	}
	matched := 0
	for range 1000 {
		pattern, subject := two(slices.Repeat([]string{"B:Bead", "C:Cord", "D:[Cord]"}, 8)...), g.FromIR(two("V:Cord"))
		clause := rewrite.Clause{Patterns: []*ir.Term{pattern}, Unreduced: true, InOrder: true}
		for _, v := range ir.Variables(pattern) {
			clause.Results = append(clause.Results, &ir.Term{Var: v})
		}
		all, err := runner.Goal(pattern, nil).Matchers(subject, descent.Reach{})
		require.NoError(t, err)
		var want [][]*term.Term
		require.NoError(t, machine.Match(clause, subject, func(_ *term.Term, values []*term.Term) bool {
			want = append(want, slices.Clone(values))
			return true
		}))
		for i := range len(want) + 1 {
			got, err := all.Nth(i)
			require.NoError(t, err)
			require.Equal(t, i == len(want), got == nil)
			if got != nil {
				require.True(t, slices.EqualFunc(got.Bindings, want[i], func(b rewrite.Binding, value *term.Term) bool { return term.Equal(b.Value, value) }))
			}
		}
		matched += min(len(want), 1)
	}
	assert.Greater(t, matched, 50)
}

func (x *tool) searched(cord string, arrow string, depth int) (states []string) {
	system, err := link.Rewriting(x.machine, x.reduce("%s", cord))
	require.NoError(x, err)
	s := search.New(x.machine, system, search.Query{Arrow: search.Arrow("=>" + arrow), Pattern: x.parse("C:Cord"), MaxDepth: &depth}, statespace.Options{Workers: 1})
	for {
		solution, err := s.Next()
		require.NoError(x, err)
		if solution == nil {
			return states
		}
		state, err := s.Term(solution.State)
		require.NoError(x, err)
		states = append(states, x.text(state))
	}
}

func TestSearchesAgreeWithTheirCommand(t *testing.T) {
	x, r := newTool(t), rand.New(rand.NewPCG(7, 1))
	check := func(cord, arrow string, depth int) {
		var got []string
		for _, answer := range x.all(fmt.Sprintf("metaSearch(beads, upTerm(%s), 'C:Cord, nil, '%s, %d", cord, arrow, depth)) {
			got = append(got, x.down(answer.Arg(0)))
		}
		assert.Equal(t, slices.Sorted(slices.Values(x.searched(cord, arrow, depth))), slices.Sorted(slices.Values(got)), "%s =>%s in %d", cord, arrow, depth)
	}
	for _, arrow := range []string{"*", "+", "!", "#"} {
		for range 25 {
			check(randomCord(r, 3), arrow, r.IntN(4))
		}
		check("count(0, 0)", arrow, 100) // these move to the tuned search
		check("count(0, 0)", arrow, 30)
	}
}

func TestSolutionsMayBeAskedForInAnyOrder(t *testing.T) {
	const arguments = "(beads, upTerm(count(0, 0)), 'count['M:Nat, 'N:Nat], nil, '*, unbounded"
	x, r := newTool(t), rand.New(rand.NewPCG(8, 1))
	inOrder := x.all("metaSearch" + arguments)
	require.Len(t, inOrder, 25*25)
	other := newTool(t)
	for range 30 {
		n := r.IntN(len(inOrder))
		answer := other.reduce("metaSearch%s, %d)", arguments, n)
		assert.Equal(t, x.text(inOrder[n]), other.text(answer))
		var m, k int
		_, err := fmt.Sscanf(other.down(answer.Arg(0)), "count(%d, %d)", &m, &k)
		require.NoError(t, err)
		assert.Equal(t, m+k, strings.Count(other.text(other.reduce("metaSearchPath%s, %d)", arguments, n)), "crl "))
	}
}

func TestWorkersShareTheCaches(t *testing.T) {
	x := newTool(t)
	call := x.machine.Program.Signature.FromIR(x.parse("metaSearch(upModule('BEADS, false), upTerm(count(0, 0)), 'C:Cord, nil, '+, unbounded, 300)")).Freeze()
	answers := make([]string, 8)
	var workers sync.WaitGroup
	for i := range answers {
		workers.Go(func() {
			m := x.machine.Program.NewMachine(t.Context())
			for range 3 {
				answer, err := m.Normalise(call)
				assert.NoError(t, err)
				answers[i] = x.text(answer)
			}
		})
	}
	workers.Wait()
	assert.Equal(t, slices.Repeat([]string{x.text(x.machine.Reduce(call))}, len(answers)), answers)
}

// The answers are those of Maude 3.5.1.
func TestAnswers(t *testing.T) {
	x := newTool(t)
	for call, want := range map[string]string{
		"metaApply(beads, 'c.Bead, 'any, 'C:Cord <- 'twice['a.Bead], 0)":                              "{'_&_['a.Bead, 'a.Bead], 'Cord, 'C:Cord <- '_&_['a.Bead, 'a.Bead]}",
		"metaApply(beads, 'c.Bead, 'any, none, 0)":                                                    "(failure).ResultTriple?",
		"metaApply(beads, 'knot['a.Bead], 'step, none, 0)":                                            "(failure).ResultTriple?",
		"getContext(metaXapply(beads, 'knot^3['c.Bead], 'untie, none, 0, 0, 1))":                      "'knot[[]]",
		"getContext(metaXapply(beads, '_&_['a.Bead, 'b.Bead], 'step, none, 1, 1, 0))":                 "'_&_['b.Bead, []]",
		"getContext(metaXapply(beads, '_>>_['a.Bead, 'b.Bead, 'ice['a.Bead]], 'swap, none, 0, 0, 0))": "'_>>_[[], 'ice['a.Bead]]",
		"getContext(metaXmatch(beads, '_&_['a.Bead, 'b.Bead], upTerm(a & b & c & c), nil, 0, 0, 0))":  "'_&_['_&_['c.Bead, 'c.Bead], []]",
		"metaXapply(beads, 'ice['a.Bead], 'step, none, 0, 1, 0)":                                      "(failure).Result4Tuple?",
		"getContext(metaXmatch(beads, 'a.Bead, 'ice['a.Bead], nil, 0, 1, 0))":                         "'ice[[]]",
		"getTerm(metaSearch(['LATE], 'go.S, 'n['s_^5['0.Zero]], nil, '+, 1, 0))":                      "'n['s_^5['0.Zero]]",
		"getTerm(metaApply(['LATE], 'go.S, 'guess, none, 3))":                                         "'n['s_^3['0.Zero]]",
		"leastSort(beads, '<_`,_>['a.Bead, 'a.Cord])":                                                 "'Pair`{X`}",
		"getType(metaNormalize(beads, '<_`,_>['a.Bead, 'a.Cord]))":                                    "'Cord",
		"lesserSorts(beads, '`[Bead`])":                                                               "'Bead ; 'Cord ; 'Pair`{X`}",
		"minimalSorts(beads, '`[Cord`])":                                                              "'Bead ; 'Pair`{X`}",
		"completeName(beads, '`[Bead`,Pair`{X`}`])":                                                   "'`[Cord`]",
		"glbSorts(beads, 'NzRat, 'Nat)":                                                               "'NzNat",
		"maximalAritySet(['NAT], '_+_, 'Nat 'Nat, 'NzNat)":                                            "'Nat 'NzNat ; 'NzNat 'Nat",
		"wellFormed(beads, 'B:Bead <- 'void.Cord)":                                                    "false",
		"wellFormed(['MISSING])":                                                                      "false",
		"metaPrettyPrint(beads, 'B:Bead, '<_`,_>['B:Bead, 'C:Cord], mixfix format)":                   "'< '\\r 'B '`, 'C:Cord '\\o '>",
		"metaPrintToString(beads, none, 'ice['_&_['a.Bead, 'b.Bead]], mixfix, '_&_)":                  `"ice(_&_(...))"`,
		"metaParse(beads, none, 'ice '`( 'a 'a, anyType)":                                             "noParse(3)",
		"getSortMappings(upView('Nat))":                                                               "sort 'Elt to 'Nat .",
		"upImports('LATE)":                                                                            "including 'BOOL . protecting 'NAT .",
	} {
		assert.Equal(t, want, x.text(x.reduce("%s", call)), call)
	}
}

func TestTheSortOfAnIdentifierDependsOnItsText(t *testing.T) {
	x := newTool(t)
	for sort, texts := range map[string]string{
		"Sort":     "a A`{B`,C`}`{D`} A`{B.C`} `( a`.b 1/2",
		"Kind":     "`[A`] `[A`{X`}`,B`]",
		"Constant": "a.b a:b.c ..a a.`[A`] `[_`].S 1.5 a.A`{B.C`}",
		"Variable": "a:b a.b:c a:`[A`]",
		"Qid":      ".a a: `[A A`] A`{`} A`,B a.`[A.B`] `[A`,`] A`{B",
	} {
		for text := range strings.FieldsSeq(texts) {
			assert.Equal(t, sort, x.reduce("'%s", text).Sort().Name, text)
		}
	}
}

func TestABadArgumentLeavesTheCallUnreduced(t *testing.T) {
	x := newTool(t)
	const module = "metaReduce(fmod 'M is %s sorts 'S . %s op 'k : nil -> 'S [none] . %s none %s endfm, 'k.S)"
	require.False(t, x.reduce(module, "nil", "none", "", "eq 'k.S = 'V:S [none] .").Sort().IsKind())
	for _, call := range []string{
		"metaReduce(beads, 'nothing.Bead)", "metaReduce(beads, 'a.Nat)", "metaReduce(beads, '7.NzNat)", "metaReduce(beads, 'ice['a.Bead, 'a.Bead])",
		"metaReduce(beads, 'ice^2['a.Bead])", "metaReduce(beads, 'knot^0['a.Bead])", "metaReduce(beads, '_&_['a.Bead])", "metaReduce(beads, 'ice[empty])",
		"metaReduce(['MISSING], 'a.Bead)", "metaReduce(['LIST], 'true.Bool)", "metaRewrite(beads, 'a.Bead, 0)", "upModule('MISSING, true)", "upView('MISSING)",
		"metaApply(beads, 'c.Bead, 'any, 'B:Bead <- 'void.Cord, 0)", "metaMatch(beads, 'C:Cord, '0.Nat, nil, 0)",
		"metaSearch(beads, 'a.Bead, 'C:Cord, nil, '1, 1, 0)", "sortLeq(beads, 'Bead, 'Missing)", "completeName(beads, '`[Bead`,Nat`])",
		fmt.Sprintf(module, "including 'MISSING .", "none", "", "none"),
		fmt.Sprintf(module, "nil", "subsort 'S < 'S .", "", "none"),
		fmt.Sprintf(module, "nil", "none", "op 'f : 'T -> 'S [none] .", "none"),
		fmt.Sprintf(module, "nil", "none", "op 'f : 'S 'S -> 'S [id('V:S)] .", "none"),
		fmt.Sprintf(module, "nil", "none", "op 'f : 'S -> 'S [owise] .", "none"),
		fmt.Sprintf(module, "nil", "none", "op 'f : 'S -> 'S [frozen(2)] .", "none"),
		fmt.Sprintf(module, "nil", "none", "op 'f_ : 'S -> 'S [gather('x)] .", "none"),
		"metaReduce(fmod 'M is nil sorts 'S ; 'a.b . none op 'k : nil -> 'S [none] . none none endfm, 'k.S)",
		fmt.Sprintf(module, "nil", "none", "op 'f : 'S -> 'S [special(id-hook('SuccSymbol, nil))] .", "none"),
		fmt.Sprintf(module, "including 'NAT .", "none", "", "eq 'k.S = '0.Nat [none] ."),
	} {
		assert.True(t, x.reduce("%s", call).Sort().IsKind(), call)
	}
}

func TestWhatIsMissingFailsTheCommand(t *testing.T) {
	x := newTool(t)
	for call, name := range map[string]string{
		"unifies('a.Bead)": "so high a number",
		"metaReduce(['TOOL], 'unifies[upTerm('a.Bead)])": "so high a number",
	} {
		_, err := x.machine.Normalise(x.machine.Program.Signature.FromIR(x.parse("%s", call)))
		assert.ErrorContains(t, err, "not supported", call)
		assert.ErrorContains(t, err, name, call)
	}
}

func BenchmarkCalls(b *testing.B) {
	x := newTool(b)
	for name, call := range map[string]string{
		"reduce": "metaReduce(beads, 'twice['a.Bead])",
		"xapply": "metaXapply(beads, upTerm(a >> b >> c >> count(I:Nat, 0)), 'swap, none, 0, unbounded, 1)",
		"search": "metaSearch(beads, upTerm(a & ice(count(I:Nat, 0))), 'C:Cord, nil, '!, unbounded, 0)",
	} {
		open, succ := x.parse("%s", call), x.machine.Program.Signature.Symbol(x.parse("1").Op)
		b.Run(name, func(b *testing.B) {
			for i := int64(0); b.Loop(); i++ {
				x.machine.Reduce(x.machine.Program.Signature.Instantiate(open, func(ir.Variable) *term.Term { return succ.Natural(i) }))
			}
		})
	}
}
