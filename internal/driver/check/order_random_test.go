package check_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

// In the statements, @(P, S, Q) is the process P, in the state S, with the neighbour Q. A rule is written for a bare soup.
const netFrame = `load model-checker
mod NET is protecting NAT . including MODEL-CHECKER .
  sorts Pid St Proc Msg Data Soup Cid Attribute Attributes .
  subsorts Proc Msg Data < Soup . subsort Attribute < Attributes .
  ops a b c d : -> Pid [ctor] .  ops s0 s1 s2 s3 : -> St [ctor] .
  ops ping pong : Pid -> Msg [ctor] .  ops token coin : -> Msg [ctor] .
  op total : Nat -> Data [ctor] .  ops lamp : St -> Data [ctor] .
  op junk : Pid ~> Msg [ctor] .
  op next : Pid -> Pid .  eq next(a) = b . eq next(b) = c . eq next(c) = d . eq next(d) = a .
  op size : Soup -> Nat .  op late : St -> Bool .
  vars P Q R T : Pid . vars S U : St . var C : Soup . vars N K : Nat .
  %s
  eq size(token C) = s size(C) .  eq size(C) = 0 [owise] .
  eq late(S) = S == s2 or S == s3 .
  ops two rich crowded : -> Prop .  ops at by : Pid St -> Prop .
  eq <<@(P, s1, Q) @(Q, s2, R) C>> |= two = true .
  ceq <<total(N) C>> |= rich = true if N > 1 .
  eq <<C>> |= crowded = size(C) > 1 .
  eq <<@(P, S, Q) C>> |= at(P, S) = true .
  eq <<@(P, U, Q) C>> |= by(P, S) = U == S .
  eq X:State |= Y:Prop = false [owise] .
  %s
endm`

type netStyle struct {
	declarations, process, class string
	atoms                        []string // about the process $
}

var netStyles = []netStyle{
	{"op proc : Pid St Pid -> Proc [ctor] .", "proc($1, $2, $3)", "Proc",
		[]string{"$ is {proc(Y:Pid, ?, Z:Pid)}", "$ is {proc(#, ?, Z:Pid)}", "present($)", "$ = {proc(#, ?, b)}"}},
	{`op Node : -> Cid [ctor] . op st:_ : St -> Attribute [ctor] . op to:_ : Pid -> Attribute [ctor] .
	  op _,_ : Attributes Attributes -> Attributes [ctor assoc comm] . op <_:_|_> : Pid Cid Attributes -> Proc [ctor] .`,
		"< $1 : Node | st: $2, to: $3 >", "Node",
		[]string{"st($) = ?", "st($) = ?", "st(to($)) = ?", "st($) = st(to($))", "{late(st($))}", "{at($, ?)}", "present($)", "present(to($))",
			"to($) = #", "st($) is {?}", "st({next($)}) = ?", "$ = to(#)", "$ is {< Y:Pid : Node | st: ?, to: $ >}"}},
	{"op pc[_]:_ : Pid St -> Proc [ctor] . op to[_]:_ : Pid Pid -> Proc [ctor] .", "(pc[$1]: $2) (to[$1]: $3)", "Pid",
		[]string{"pc($) = ?", "pc(to($)) = ?", "{by($, ?)}"}},
}

// A wrapping says how the soup stands in the state: its declarations, a state, and the two sides of a rule.
type wrapping struct{ declarations, state, side string }

var wrappings = []wrapping{
	{"subsort Soup < State . op none : -> Soup [ctor] . op __ : Soup Soup -> Soup [ctor assoc comm id: none] .", "($1)", "%s"},
	{"subsort Soup < State . op none : -> Data [ctor] . op __ : Soup Soup -> Soup [ctor assoc comm] .", "($1)", "%s"},
	{"op {_} : Soup -> State [ctor] . op none : -> Soup [ctor] . op __ : Soup Soup -> Soup [ctor assoc comm id: none] .", "{$1}", "{%s C}"},
	{"op {_} : Soup -> State [ctor] . op none : -> Data [ctor] . op __ : Soup Soup -> Soup [ctor assoc comm] .", "{$1}", "{%s C}"},
}

// A ? is any state, and a # any name. A < is a state, and a > the one after it, so that most processes get somewhere.
var (
	localRules = []string{
		"@(P, <, Q) => @(P, >, Q)",
		"@(P, <, Q) => @(P, >, Q)",
		"@(P, <, Q) => @(P, ?, Q)",
		"@(P, <, Q) ping(P) => @(P, >, Q) pong(P)",
		"@(P, <, Q) ping(Q) => @(P, >, Q) pong(Q)",
		"@(P, <, Q) pong(P) => @(P, >, Q) ping(P)",
		"@(P, <, Q) pong(Q) => @(P, >, Q) ping(Q)",
		"@(P, <, Q) ping(P) => @(P, >, Q) ping(Q)",
		"@(P, <, Q) ping(P) => @(P, >, Q) ping(P)",
		"@(P, <, Q) ping(P) => @(P, >, Q)",
		"@(P, <, Q) token => @(P, >, Q) coin",
		"@(P, <, Q) @(Q, ?, R) => @(P, >, Q) @(Q, ?, R)",
		"@(P, <, Q) @(Q, S, R) => @(P, >, Q) @(Q, S, R) if late(S)",
		"@(P, <, Q) lamp(s1) => @(P, >, Q) lamp(s1)",
	}
	oddRules = []string{
		"ping(P) => pong(P)",
		"pong(P) => ping(P)",
		"pong(P) => none",
		"pong(P) => junk(P)",
		"coin => token",
		"coin coin => token coin",
		"lamp(?) => lamp(?)",
		"@(P, ?, Q) => none",
		"@(P, ?, Q) pong(R) => @(P, ?, R) pong(Q)",
		"@(#, ?, Q) => @(#, ?, Q)",
		"@(P, ?, Q) ping(P) => @(P, ?, Q) ping(next(P))",
		"token total(N) => total(s N)",
		"token total(N) => total(N * N + 2)",
		"@(P, ?, Q) total(N) => @(P, ?, Q) total(s N rem 3)",
		"@(P, ?, Q) total(s s N) => @(P, ?, Q) total(0)",
		"ping(P) ping(P) => pong(P)",
	}
	wholeStatements = []string{
		"rl [w] : s3 => s0 .",
		"eq pong(P) pong(P) = pong(P) .",
		"eq coin pong(P) = ping(P) .",
		"crl [w] : <<@(P, ?, Q) coin C>> => <<@(P, ?, Q) token C>> if size(C) == 0 .",
	}
	worldAtoms = []string{
		"{two}", "{rich}", "{at(#, ?)}", "{at(#, ?)}", "{by(#, ?)}", "deadlock", "state is {<<lamp(?) Rest:Soup>>}",
		"state is {<<ping(Y:Pid) pong(Y:Pid) Rest:Soup>>}", "(exists m:Msg . m is {pong(#)})", "(exists m:Msg . m is {coin})", "present({ping(#)})",
	}
)

type netDice struct {
	dice
	style    netStyle
	wrapping wrapping
}

func (d netDice) spell(text string) string {
	text = regexp.MustCompile(`<<(.*?)>>`).ReplaceAllString(text, d.wrapping.state)
	text = regexp.MustCompile(`\?`).ReplaceAllStringFunc(text, func(string) string { return d.pick("s0", "s1", "s2", "s3") })
	text = strings.ReplaceAll(text, "#", d.pick("a", "b", "c"))
	return regexp.MustCompile(`@\((\w+), (\w+), (\w+)\)`).ReplaceAllString(text, d.style.process)
}

func (d netDice) rule(template string, from int) string {
	template = strings.NewReplacer(", <,", fmt.Sprintf(", s%d,", from%4), ", >,", fmt.Sprintf(", s%d,", (from+1)%4)).Replace(template)
	body, condition, isConditional := strings.Cut(template, " if ")
	left, right, _ := strings.Cut(body, " => ")
	side := d.pick("%s", d.wrapping.side)
	text := fmt.Sprintf("rl [r%d] : "+side+" => "+side, from, left, right)
	if isConditional {
		return "c" + text + " if " + condition + " ."
	}
	return text + " ."
}

func (d netDice) system() (text, initial string) {
	var statements []string
	for from := range 2 + d.IntN(4) {
		statements = append(statements, d.rule(d.pick(localRules...), from))
	}
	for i := range d.IntN(3) {
		statements = append(statements, d.rule(d.pick(oddRules...), 10+i))
	}
	if d.IntN(6) == 0 {
		statements = append(statements, d.pick(wholeStatements...))
	}
	initial = d.pick(
		"@(a, s0, b) @(b, s0, c) @(c, s0, d) @(d, s0, a) ping(a) ping(b) ping(c) ping(d)",
		"@(a, s0, b) @(b, s0, c) @(c, s0, a) ping(a) ping(b) ping(c)",
		"@(a, s0, b) @(b, s0, a) @(c, s0, d) @(d, s0, c) ping(a) ping(c)",
		"@(a, s0, a) @(b, s0, b) @(c, s0, c) ping(a) ping(b) pong(c)",
		"@(a, ?, b) @(b, ?, c) @(c, ?, c) ping(#) ping(#) pong(b)",
	) + d.pick("", " token", " token token", " token token coin") + " total(0) lamp(?)"
	return d.spell(fmt.Sprintf(netFrame, d.wrapping.declarations+" "+d.style.declarations, strings.Join(statements, "\n"))), d.spell("<<" + initial + ">>")
}

// now returns a formula without time about some processes.
func (d netDice) now(depth int, variables []string) string {
	switch roll := d.IntN(8); {
	case depth > 0 && roll < 2 && len(variables) < 2:
		v := fmt.Sprint("x", len(variables))
		return fmt.Sprintf("(%s %s:%s . %s)", d.pick("forall", "exists"), v, d.style.class, d.now(depth-1, append(slices.Clip(variables), v)))
	case depth > 0 && roll < 5:
		return fmt.Sprintf("(%s %s %s)", d.now(depth-1, variables), d.pick("and", "and", "or", "->", "<->"), d.now(depth-1, variables))
	case len(variables) > 0 && roll < 7:
		return d.pick("", "not ") + d.spell(strings.ReplaceAll(d.pick(d.style.atoms...), "$", d.pick(variables...)))
	}
	return d.pick("", "not ") + d.spell(d.pick(worldAtoms...))
}

const ltlMark = "ltl "

// claim returns a formula. Most are such as the reduction keeps, and the others come close.
func (d netDice) claim() string {
	shape := d.pick(
		"AG not deadlock", "AF deadlock", "AG (deadlock -> %)", "EF (deadlock and %)", "EF (deadlock and {crowded})", "AG %", "AG %", "EF %", "EF %",
		"AF %", "EG %", "AG (% -> AF %)", "AG AF %", "A[% U %]", "E[% U %]", "EF (% and EF %)", "AG (% -> AG %)", "EF EG %", "(AG % or AF %)",
		"forall V . AG %", "exists V . EF %", "forall V . AF %", "exists V . EG %", "AG forall V . (% -> AF %)", "EF exists V . (% and EF %)",
		"forall V . AG (deadlock -> %)", "EF exists V . E[% U %]", "forall V . A(always (% -> eventually %))", "AG forall V . A(eventually always %)",
		"AG EF %", "AF AG %", "AG (% -> EX %)", "AG (AF % or AG %)", "EF (EF % and EF %)", "AG exists V . AF %", "AG not {crowded}",
	)
	if d.IntN(6) == 0 {
		return ltlMark + regexp.MustCompile(`%`).ReplaceAllStringFunc(
			d.pick("[] %", "<> %", "[] (% -> <> %)", "<> [] %", "% U (% U %)", "[] <> % -> [] <> %", "% R %", "[] (% -> O %)"),
			func(string) string {
				return d.spell(d.pick("", "~ ") + d.pick("two", "rich", "at(#, ?)", "at(#, ?)", "by(#, ?)"))
			})
	}
	var variables []string
	if strings.Contains(shape, "V") {
		shape, variables = strings.Replace(shape, "V", "x0:"+d.style.class, 1), []string{"x0"}
	}
	return regexp.MustCompile(`%`).ReplaceAllStringFunc(shape, func(string) string { return "(" + d.now(d.IntN(3), variables) + ")" })
}

// isInvariant matches the formulas whose trace leads to one state of some kind, and ends there.
var isInvariant = regexp.MustCompile(`^(ltl \[\] [^-<]*|((forall|exists) \S+ \. )?(AG|EF) [^AEU]*)$`)

func finiteSteps(a *check.Answer) (int, bool) {
	if a.Counterexample == nil && (a.Branching == nil || a.Branching.Explanation == nil) {
		return 0, false
	}
	r := runOf(a)
	return len(r.states) - 1, r.loop < 0
}

// Each formula is checked by itself, since others would make more steps visible. LEWIS_CASES says how many verdicts to compare.
func TestOrderKeepsVerdictsInAnyStyle(t *testing.T) {
	randomtest.SkipIfShort(t)
	check.HurryOrder(t)
	wanted := randomtest.Cases(t, 450)
	random := dice{rand.New(rand.NewPCG(uint64(wanted), 17))}
	seen := map[string]int{}
	for seen["compared"] < wanted {
		d := netDice{random, netStyles[random.IntN(len(netStyles))], wrappings[random.IntN(len(wrappings))]}
		text, initial := d.system()
		m := loadertest.Module(t, text)
		request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, initial)}
		request.Logic.Counterexample, request.Logic.Witness = true, true
		run := func(reduce string, workers int, formulas ...string) (*check.Result, error) {
			var err error
			request.Reduce, err = symmetry.Parse(reduce)
			require.NoError(t, err)
			request.Limits, request.Questions = statespace.Options{MaxStates: 1500, Workers: workers}, nil
			for _, f := range formulas {
				q := check.Question{Source: "random", Text: strings.TrimPrefix(f, ltlMark)}
				if q.Text != f {
					q.Kind = check.LTL
				}
				request.Questions = append(request.Questions, q)
			}
			return check.Check(t.Context(), request)
		}
		formulas := []string{"AG true"}
		for range 12 {
			formulas = append(formulas, d.claim())
		}
		whole, err := run("none", 1, formulas...)
		if err != nil || !whole.Model.IsComplete() || whole.Model.Len() < 8 {
			seen["skipped"]++
			continue
		}
		seen["systems"]++
		for i, f := range formulas {
			reduce := d.pick("order", "order", "symmetry,order", "rotation,order", "auto")
			about := fmt.Sprintf("--reduce %s --formula '%s' --init '%s'\n%s", reduce, f, initial, text)
			reduced, err := run(reduce, 1, f)
			if err != nil {
				require.ErrorContains(t, err, "cannot reduce", about)
				require.NotEqual(t, "auto", reduce)
				seen["refused"]++
				continue
			}
			answer := reduced.Answers[0]
			require.Equal(t, whole.Answers[i].Verdict, answer.Verdict, about)
			require.NotRegexp(t, "that the system lacks|no trace", strings.Join(slices.Concat(reduced.Notes, answer.Notes), "\n"), about)
			require.Subset(t, whole.NeverFired, reduced.NeverFired, about)
			if !slices.Contains(reduced.Reductions, "order") {
				require.True(t, reduce == "auto" || len(answer.Notes) > 0, about)
				continue
			}
			if answer.Branching == nil {
				seen["ltl"]++
			}
			if steps, ok := finiteSteps(answer); ok && isInvariant.MatchString(f) && !strings.Contains(strings.Join(answer.Notes, ""), "nearer") {
				least, _ := finiteSteps(whole.Answers[i])
				require.Equal(t, least, steps, about)
				seen["nearest"] += min(steps, 1)
			}
			seen["compared"]++
			seen[strings.Join(reduced.Reductions, ",")]++
			seen[answer.Verdict.String()]++
			if reduce == "auto" {
				seen["auto"]++
			}
			if reduced.Complete && len(reduced.Reductions) == 1 && answer.Branching != nil {
				require.Equal(t, whole.Model.Stats().Deadlocks, reduced.Counts.Deadlocks, about)
				if reduced.Counts.Worlds < whole.Counts.Worlds {
					seen["smaller"]++
				}
			}
			if i%6 == 0 {
				parallel, err := run(reduce, 3, f)
				require.NoError(t, err, about)
				require.Equal(t, reduced.Counts, parallel.Counts, about)
			}
		}
	}
	t.Log(seen)
	assert.Greater(t, seen["smaller"], seen["order"]/3)
	for _, kind := range []string{"true", "false", "refused", "auto", "ltl", "nearest", "symmetry,order", "rotation,order"} {
		assert.Greater(t, seen[kind], wanted/50, kind)
	}
}
