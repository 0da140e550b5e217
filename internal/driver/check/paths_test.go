package check_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

// In the statements, @(P, S) is a process, and a ? is any of its states.
const clubFrame = `load model-checker
mod CLUB is including CONFIGURATION + MODEL-CHECKER . protecting NAT .
  sort St . ops a b c : -> St [ctor] .  subsort Configuration < State .
  op Node : -> Cid [ctor] .  op st :_ : St -> Attribute [ctor gather (&)] .
  op permit : -> Msg [ctor] .  op ping : Oid -> Msg [ctor] .  op right : Oid -> Oid .
  op at : Oid St -> Prop [ctor] .  op some : St -> Prop [ctor] .
  vars P Q : Oid . vars I J : Nat . var S : St . var C : Configuration .
  %s
  eq @(P, S) C |= at(P, S) = true .
  eq @(P, S) C |= some(S) = true .
endm`

var clubRules = []string{
	"@(P, ?) => @(P, ?)", "@(P, ?) => @(P, ?)", "@(P, S) => @(P, ?)",
	"permit @(P, ?) => ping(P) @(P, ?)", "ping(P) @(P, ?) => permit @(P, ?)", "ping(Q) @(P, ?) => ping(P) @(P, ?)",
	"@(P, ?) @(Q, ?) => @(P, ?) @(Q, ?)", "@(P, ?) @(Q, S) => @(P, S) @(Q, ?)", "ping(P) => permit", "ping(P) @(P, ?) => permit",
}

// A club is a random system of three or four processes, with random assumptions of fairness.
type club struct {
	text    string
	initial string
	names   []string
	assumed []assumption
}

func (d dice) club() (c club) {
	size, format, declarations := 3+d.IntN(4)/3, "p(%d)", "op p : Nat -> Oid [ctor] . eq right(p(I)) = p(s I rem #) ."
	if d.IntN(3) == 0 {
		format, declarations = "%d", "subsort Nat < Oid . eq right(I) = s I rem # ."
	}
	c.initial = d.pick("permit", "permit", "permit permit")
	for i := range size {
		c.names = append(c.names, fmt.Sprintf(format, i))
		c.initial += fmt.Sprintf(" @(%s, a)", c.names[i])
	}
	rules := []string{d.pick("@(P, a) => @(P, b)", "permit @(P, a) => ping(P) @(P, b)"), d.pick("@(P, b) => @(P, ?)", "ping(P) @(P, b) => permit @(P, ?)")}
	for range 2 + d.IntN(2) {
		rules = append(rules, d.pick(clubRules...))
	}
	if d.IntN(3) == 0 {
		rules = append(rules, d.pick("ping(P) @(P, ?) => ping(right(P)) @(P, ?)", "@(P, ?) @(Q, ?) => @(P, ?) @(Q, ?) if Q == right(P)"))
	}
	for i, rule := range rules {
		a, variables := assumption{strong: d.IntN(2) == 0, label: fmt.Sprint("r", i%4)}, []string{"P", "P", "P", "Q", "S"}
		if format != "%d" && d.IntN(4) == 0 { // the number in the name is the rule's variable
			rule, variables = regexp.MustCompile(`\bP\b`).ReplaceAllString(rule, "p(I)"), []string{"I", "I", "I", "Q"}
		}
		for range d.IntN(4) {
			if v := d.pick(variables...); strings.Contains(rule, v) && !slices.Contains(a.variables, v) {
				a.variables = append(a.variables, v)
			}
		}
		if d.IntN(4) > 0 {
			c.assumed = append(c.assumed, a)
		}
		keyword := map[bool]string{false: "rl", true: "crl"}[strings.Contains(rule, " if ")]
		declarations += fmt.Sprintf("\n  %s [%s] : %s .", keyword, a.label, rule)
	}
	if d.IntN(5) == 0 {
		c.assumed = nil
	}
	c.text = d.processes(fmt.Sprintf(clubFrame, strings.ReplaceAll(declarations, "#", strconv.Itoa(size))))
	c.initial = d.processes(c.initial)
	return c
}

func (d dice) processes(text string) string {
	text = regexp.MustCompile(`\?`).ReplaceAllStringFunc(text, func(string) string { return d.pick("a", "b", "c") })
	return regexp.MustCompile(`@\((\w+|p\(\w\)), (\w+)\)`).ReplaceAllString(text, "< $1 : Node | st : $2 >")
}

func (d dice) claim(depth int, past bool) claim {
	of := func(op string, args ...claim) claim { return claim{op, args} }
	atom := func() claim { return of(d.pick("at($, ", "at($, ", "at($, ", "some(") + d.pick("a", "b", "c") + ")") }
	switch n := d.IntN(10); {
	case depth == 0:
		return atom()
	case depth == 3 && n < 3:
		return of("always", of("->", atom(), of("eventually", of("not", atom()))))
	case depth == 3 && n < 5:
		return of(d.pick("always", "eventually"), of(d.pick("always", "eventually"), d.claim(1, past)))
	case past && n < 7 && depth < 3:
		if op := d.pick("previously", "historically", "once", "since"); op != "since" {
			return of(op, d.claim(depth-1, past))
		}
		return of("since", d.claim(depth-1, past), d.claim(depth-1, past))
	case n%2 == 0:
		return of(d.pick("not", "next", "always", "always", "eventually", "eventually"), d.claim(depth-1, past))
	}
	return of(d.pick("and", "or", "->", "until"), d.claim(depth-1, past), d.claim(depth-1, past))
}

// spell writes a claim as a path formula about x, or if a name is given, in Maude's syntax about that process.
func (c claim) spell(name string) string {
	op := c.op
	if name != "" {
		op = strings.NewReplacer("$", name, "not", "~", "and", `/\`, "or", `\/`, "next", "O", "always", "[]", "eventually", "<>", "until", "U").Replace(op)
	}
	switch {
	case len(c.args) == 2:
		return "(" + c.args[0].spell(name) + " " + op + " " + c.args[1].spell(name) + ")"
	case len(c.args) == 1:
		return "(" + op + " " + c.args[0].spell(name) + ")"
	case name != "":
		return op
	}
	return regexp.MustCompile(`\{at\(\$, (.)\)\}`).ReplaceAllString("{"+op+"}", "st(x) = $1")
}

func assume(r *check.Request, assumed []assumption) {
	for _, a := range assumed {
		if a.strong {
			r.Strong = append(r.Strong, check.Assumption{Text: a.String()})
		} else {
			r.Weak = append(r.Weak, check.Assumption{Text: a.String()})
		}
	}
}

func ask(t *testing.T, r check.Request, reduce string, kind check.Kind, texts []string) (*check.Result, error) {
	var err error
	r.Reduce, err = symmetry.Parse(reduce)
	require.NoError(t, err)
	r.Logic.Counterexample = true
	for _, text := range texts {
		r.Questions = append(r.Questions, check.Question{Kind: kind, Source: "random", Text: text})
	}
	return check.Check(t.Context(), r)
}

func systemsWanted(t *testing.T, usual int) int {
	n, err := strconv.Atoi(cmp.Or(os.Getenv("LEWIS_SYSTEMS"), strconv.Itoa(usual)))
	require.NoError(t, err)
	return n
}

// A quantified path formula has the verdict of its ground instances under the unreduced checker of linear time, in every
// reduction and under any fairness. So have those instances. The referee replays each counterexample.
func TestPathFormulasAgreeWithTheirInstances(t *testing.T) {
	randomtest.SkipIfShort(t)
	systems := systemsWanted(t, 30)
	d, seen := dice{rand.New(rand.NewPCG(uint64(systems), 17))}, map[string]int{}
	for range systems {
		c := d.club()
		m := loadertest.Module(t, c.text)
		unfair := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, c.initial)}
		request := unfair
		assume(&request, c.assumed)
		judge := referee{t, request, request.Program.NewMachine(t.Context()), c.assumed, map[string]*term.Term{}}
		about := fmt.Sprintf("%v\n%s\n%s", c.assumed, c.initial, c.text)

		const future = 5 // so many of the claims have no past, and so can be asked in Maude's syntax
		var claims []claim
		var quantified, ground []string
		for i := range future + 3 {
			claims = append(claims, d.claim(3, i >= future))
			quantified = append(quantified, "forall x:Node . A("+claims[i].spell("")+")")
			if i < future {
				ground = append(ground, claims[i].spell(c.names[1])) // the start is symmetric, so one stands for all
			}
		}
		quantified = append(quantified, "AG forall x:Node . (st(x) = b -> AF st(x) != b)", "forall x:Node . A(always (st(x) = b -> eventually st(x) != b))")
		instances, err := ask(t, request, "none", check.LTL, ground)
		require.NoError(t, err, about)
		plain, err := ask(t, unfair, "auto", check.Formula, quantified)
		require.NoError(t, err, about)

		var whole *check.Result
		for _, reduce := range []string{"none", "auto", "rotation", "names"} {
			found, err := ask(t, request, reduce, check.Formula, quantified)
			if err != nil {
				require.ErrorContains(t, err, "cannot reduce", about)
				continue
			}
			whole = cmp.Or(whole, found)
			require.NotContains(t, strings.Join(found.Notes, "\n"), "that the system lacks", about)
			require.Equal(t, found.Answers[len(claims)].Verdict, found.Answers[len(claims)+1].Verdict, about)
			for i, a := range found.Answers[:len(claims)] {
				about := fmt.Sprintf("--reduce %s, %s\n%s", reduce, a.Formula, about)
				require.Equal(t, whole.Answers[i].Verdict, a.Verdict, about)
				if i < future {
					require.Equal(t, instances.Answers[i].Verdict, a.Verdict, about)
				}
				if a.Verdict == mucalc.False {
					name := judge.text(a.Branching.Explanation.Choices[0].Values[0].Name)
					isFinite := judge.requireCounterexample(a, claims[i], name, d, about)
					if isFinite {
						require.Len(t, a.Branching.Explanation.Moments, len(whole.Answers[i].Branching.Explanation.Moments), about)
					}
					seen[fmt.Sprint("finite ", isFinite)]++
				} else if found.Counts.Worlds < whole.Counts.Worlds && plain.Answers[i].Verdict == mucalc.False {
					seen["true by fairness, under "+found.Reductions[0]]++
				}
			}
		}

		reduced, err := ask(t, request, "auto", check.LTL, ground)
		require.NoError(t, err, about)
		for i, a := range reduced.Answers {
			require.Equal(t, instances.Answers[i].Verdict, a.Verdict, "%s\n%s", a.Formula, about)
			if a.Verdict == mucalc.False {
				judge.requireCounterexample(a, claims[i], c.names[1], d, a.Formula+"\n"+about)
			}
		}
		seen["reduced linear time"] += len(reduced.Reductions)
	}
	t.Log(seen)
	for _, kind := range []string{"finite true", "finite false", "true by fairness, under symmetry", "true by fairness, under rotation", "reduced linear time"} {
		assert.Greater(t, seen[kind], 2, kind)
	}
}

// action returns a random action about a rule of the club, mostly with values for its variables.
func (d dice) action(c club) string {
	rules := regexp.MustCompile(`rl \[(\w+)\] : (.*)`).FindAllStringSubmatch(c.text, -1)
	rule := rules[d.IntN(len(rules))]
	var bindings []string
	for _, b := range [][2]string{{"P", d.pick(c.names[:2]...)}, {"Q", d.pick(c.names[:2]...)}, {"I", d.pick("0", "1")}, {"S", d.pick("a", "b")}} {
		if strings.Contains(rule[2], b[0]) && (bindings == nil || d.IntN(3) == 0) {
			bindings = append(bindings, "'"+b[0]+` \ `+b[1])
		}
	}
	action := "{'" + rule[1] + " : " + strings.Join(bindings, " ; ") + "}"
	return d.pick(action, action, "enabled("+action+")")
}

// An action with bindings has the same verdict on the reduced model, in which the names that it mentions stay fixed.
func TestActionsWithBindingsKeepTheirVerdicts(t *testing.T) {
	randomtest.SkipIfShort(t)
	systems := systemsWanted(t, 12)
	d, seen := dice{rand.New(rand.NewPCG(uint64(systems), 19))}, map[string]int{}
	for range systems {
		c := d.club()
		m := loadertest.Module(t, strings.NewReplacer("model-checker", "ltlr-checker", "MODEL-CHECKER", "LTLR-MODEL-CHECKER").Replace(c.text))
		request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, c.initial)}
		assume(&request, c.assumed)
		judge := referee{t, request, request.Program.NewMachine(t.Context()), c.assumed, map[string]*term.Term{}}
		var formulas []string
		for range 6 {
			action := d.action(c)
			text := d.pick(d.claim(3, false).spell(c.names[0]), "[] (% -> O [] ~ %)", "[] (% -> O (~ % W some(c)))", "[] <> %", "<> [] ~ %", "[] (% -> O at("+c.names[0]+", b))")
			formulas = append(formulas, regexp.MustCompile(`%|at\([^,]*, [ac]\)`).ReplaceAllStringFunc(text, func(string) string { return d.pick(action, action, d.action(c)) }))
		}
		about := fmt.Sprintf("%v\n%s\n%s", c.assumed, c.initial, c.text)
		whole, err := ask(t, request, "none", check.LTL, formulas)
		require.NoError(t, err, about)
		for _, reduce := range []string{"auto", d.pick("symmetry", "rotation", "names")} {
			found, err := ask(t, request, reduce, check.LTL, formulas)
			require.NoError(t, err, about)
			require.NotContains(t, strings.Join(found.Notes, "\n"), "that the system lacks", about)
			for i, a := range found.Answers {
				about := fmt.Sprintf("--reduce %s, %s\n%s", reduce, a.Formula, about)
				require.Equal(t, whole.Answers[i].Verdict, a.Verdict, about)
				if a.Verdict == mucalc.False {
					require.NoError(t, judge.machine.Guard(func() { judge.requireFairRun(runOf(a), about) }))
				}
				if len(a.Reductions) > 0 && strings.Contains(a.Formula, `\ `) {
					seen[a.Verdict.String()]++
				}
			}
		}
	}
	t.Log(seen)
	assert.Greater(t, min(seen["true"], seen["false"]), systems/2)
}

// fairRunsExist says that every run can go on fairly. No finite part of a run shows it.
const fairRunsExist = "AG E(always eventually (deadlock or not deadlock))"

// Assumptions about rules leave a fair run from every world, and no model that is cut off denies that.
func TestAFairRunAlwaysExists(t *testing.T) {
	randomtest.SkipIfShort(t)
	systems := systemsWanted(t, 20)
	d := dice{rand.New(rand.NewPCG(uint64(systems), 20))}
	for range systems {
		c := d.club()
		m := loadertest.Module(t, c.text)
		request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, c.initial)}
		assume(&request, c.assumed)
		about := fmt.Sprintf("%v\n%s\n%s", c.assumed, c.initial, c.text)
		for _, worlds := range []int{0, 1 + d.IntN(20)} {
			request.Limits.MaxStates = worlds
			found, err := ask(t, request, d.pick("auto", "auto", "none"), check.Formula, []string{fairRunsExist})
			require.NoError(t, err, about)
			linear, err := ask(t, request, d.pick("auto", "none"), check.LTL, []string{"<> [] (some(a) /\\ ~ some(a))"})
			require.NoError(t, err, about)
			verdicts := []mucalc.Verdict{found.Answers[0].Verdict, linear.Answers[0].Verdict}
			require.True(t, verdicts[0] != mucalc.False && verdicts[1] != mucalc.True, about)
			require.True(t, worlds > 0 || !slices.Contains(verdicts, mucalc.Unknown), about)
		}
	}
}

func (d dice) nursery(t *testing.T) nursery {
	n := nursery{T: t, rules: []nurseryRule{{from: []string{"a"}, to: []string{"b"}}}}
	for range 4 {
		r := nurseryRule{renews: d.IntN(5) < 2}
		for range 1 + d.IntN(2) {
			r.from, r.to = append(r.from, d.pick("a", "b", "b", "c")), append(r.to, d.pick("a", "b", "c"))
		}
		n.rules = append(n.rules, r)
	}
	for i := range n.rules {
		n.assumed = append(n.assumed, assumption{d.IntN(2) == 0, fmt.Sprint("r", i), []string{"P"}})
	}
	return n
}

// In both dialects, rules that rename or replace their elements give the verdicts of those that keep the names, and so does
// each reduction. The nursery replays each counterexample.
func TestFairnessFollowsObjectsWhoseNamesAreReused(t *testing.T) {
	randomtest.SkipIfShort(t)
	systems := systemsWanted(t, 12)
	d, seen := dice{rand.New(rand.NewPCG(uint64(systems), 18))}, map[string]int{}
	for round := range systems {
		n := d.nursery(t)
		var claims []claim
		var formulas []string
		for i := range 5 {
			claims = append(claims, d.claim(3, i == 0))
			text := strings.NewReplacer("{some(", "(exists y:Node . st(y) = ", ")}", ")").Replace(claims[i].spell(""))
			formulas = append(formulas, d.pick("", "AG ")+"forall x:Node . A("+text+")")
		}
		var want *check.Result
		for _, swaps := range []bool{false, true} {
			for i, r := range n.rules {
				n.rules[i].swaps = swaps && !r.renews && len(r.from) == 2
			}
			text, initial := n.spell(round%2 == 1)
			m := loadertest.Module(t, text)
			n.module = m.Module
			request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, initial)}
			unfair, err := ask(t, request, "none", check.Formula, formulas)
			require.NoError(t, err, text)
			assume(&request, n.assumed)
			for _, reduce := range []string{"none", "names", "symmetry"} {
				found, err := ask(t, request, reduce, check.Formula, append(formulas, fairRunsExist))
				require.NoError(t, err, text)
				require.NotContains(t, strings.Join(found.Notes, "\n"), "that the system lacks", text)
				require.Equal(t, mucalc.True, found.Answers[len(claims)].Verdict, text)
				want = cmp.Or(want, found)
				for i, a := range found.Answers[:len(claims)] {
					about := fmt.Sprintf("--reduce %s, %s\n%v\n%s", reduce, a.Formula, n.assumed, text)
					require.Equal(t, want.Answers[i].Verdict, a.Verdict, about)
					if a.Verdict == mucalc.False {
						seen[fmt.Sprint("finite ", n.requireCounterexample(a, claims[i], d, about))]++
					}
					if a.Verdict != unfair.Answers[i].Verdict {
						seen["changed by fairness"]++
					}
				}
			}
		}
	}
	t.Log(seen)
	assert.Greater(t, min(seen["finite true"], seen["finite false"], seen["changed by fairness"]), systems)
}

// The traces of linear time are real in a dialect too, whichever checker has found them.
func TestLinearTracesOfDialectsAreRuns(t *testing.T) {
	systems := systemsWanted(t, 8)
	d, lassos := dice{rand.New(rand.NewPCG(uint64(systems), 21))}, 0
	for round := range systems {
		n := d.nursery(t)
		text, initial := n.spell(round%2 == 1)
		m := loadertest.Module(t, text)
		request := check.Request{Module: m, Initial: loadertest.Term(t, m, initial)}
		found, err := ask(t, request, d.pick("none", "symmetry"), check.LTL, []string{"[] <> {'r1}"})
		require.NoError(t, err, text)
		if a := found.Answers[0]; a.Verdict == mucalc.False {
			n.module, lassos = a.Module, lassos+1
			steps := n.requireSteps(runOf(a), func(int, nurseryStep) bool { return true }, text)
			require.False(t, slices.ContainsFunc(steps[runOf(a).loop:], func(s nurseryStep) bool { return s.label == "r1" }), text)
		}
	}
	assert.Greater(t, lassos, systems/2)
}
