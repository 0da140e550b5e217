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
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/formulatest"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

// A state is { processes | a pool of messages | a set of names | a counter }. In the statements, @(P, S) is a process.
const frame = `mod SOUP is protecting NAT . protecting QID . protecting EXT-BOOL .
  sorts Pid St Proc Soup Msg Pool Group State Cid Attribute Attributes .
  subsort Proc < Soup . subsort Msg < Pool . subsort Pid < Group . subsort Attribute < Attributes .
  ops on off : -> St [ctor] .
  op none : -> Soup [ctor] .     op __ : Soup Soup -> Soup [ctor assoc comm id: none] .
  op silence : -> Pool [ctor] .  op _&_ : Pool Pool -> Pool [ctor assoc comm id: silence] .
  op nobody : -> Group [ctor] .  op _;_ : Group Group -> Group [ctor assoc comm id: nobody] .
  op {_|_|_|_} : Soup Pool Group Nat -> State [ctor] .
  op permit : -> Msg [ctor] .  op ping : Pid -> Msg [ctor] .  op log : Soup -> Msg [ctor] .
  op room : Pid Soup -> Soup [ctor] .  op key : Pid Nat -> Msg .
  ops some next : Group -> Pid .  op count : Soup -> Nat .  op pings : Group -> Pool .  op first : Pool -> Msg .
  ops isOn wasOn : Pid Soup -> Bool .  ops anyOn allOn : Group Soup -> Bool .  op age : Soup -> Soup .
  vars P Q : Pid . vars S T : St . vars C D : Soup . var M : Pool . var X : Msg . var G : Group . vars N I : Nat .
  %s
  eq P ; P = P .
  eq key(P, s s N) = key(P, N) .
  eq some(P ; G) = P .
  eq first(X & M) = X .
  eq count(@(P, S) C) = if S == on then s count(C) else count(C) fi .  eq count(C) = 0 [owise] .
  eq isOn(P, @(P, S) C) = S == on .
  eq wasOn(P, @(P, on) C) = true .  eq wasOn(P, C) = false [owise] .
  eq anyOn(nobody, C) = false .  eq anyOn(P ; G, C) = if isOn(P, C) then true else anyOn(G, C) fi .
  eq allOn(nobody, C) = true .   eq allOn(P ; G, C) = wasOn(P, C) and-then allOn(G, C) .
  eq age(@(P, S)) = @(P, off) .  eq age(none) = none .  ceq age(C D) = age(C) age(D) if C =/= none /\ D =/= none .
  %s
endm`

// A naming is a way to name three processes, with two ways to find a neighbour, of which only the first is a ring's.
type naming struct {
	declarations string
	names        [3]string
	next         [2]string
}

var namings = []naming{
	{"ops a b c : -> Pid [ctor] .", [3]string{"a", "b", "c"},
		[2]string{"eq next(a) = b . eq next(b) = c . eq next(c) = a .", "eq next(a) = b . eq next(b) = a . eq next(c) = c ."}},
	{"subsort Nat < Pid .", [3]string{"0", "1", "2"}, [2]string{"eq next(I) = s I rem 3 .", "eq next(I) = min(s I, 2) ."}},
	{"subsort Nat < Pid .", [3]string{"1", "2", "3"}, [2]string{"eq next(I) = if I == 3 then 1 else s I fi .", "eq next(I) = s I rem 3 ."}},
	{"subsort Qid < Pid .", [3]string{"'a", "'b", "'c"}, [2]string{"eq next('a) = 'b . eq next('b) = 'c . eq next('c) = 'a .", "eq next(P) = 'a ."}},
	{"op p : Nat -> Pid [ctor] .", [3]string{"p(0)", "p(1)", "p(2)"}, [2]string{"eq next(p(I)) = p(s I rem 3) .", "eq next(p(I)) = p(I quo 2) ."}},
}

// A style is a way to write a process, and to speak of one.
type style struct {
	declarations, process string
	class                 formulatest.Class
}

var styles = []style{
	{"op proc : Pid St -> Proc [ctor] .", "proc($1, $2)", formulatest.Class{Name: "Proc", Atoms: []string{"$ is {proc(Y:Pid, on)}", "$ is {proc(#, Y:St)}"}}},
	{"op [_,_] : Pid St -> Proc [ctor] .", "[$1, $2]", formulatest.Class{Name: "Proc", Atoms: []string{"$ is {[Y:Pid, off]}", "$ is {[#, on]}"}}},
	{"op pc[_]:_ : Pid St -> Proc [ctor] .", "(pc[$1]: $2)", formulatest.Class{Name: "Proc", Atoms: []string{"$ is {pc[Y:Pid]: on}", "$ is {pc[#]: on}"}}},
	{"op Node : -> Cid [ctor] . op st:_ : St -> Attribute [ctor] . op <_:_|_> : Pid Cid Attributes -> Proc [ctor] .", "< $1 : Node | st: $2 >",
		formulatest.Class{Name: "Node", Atoms: []string{"st($) = on", "st($) = off", "{wasOn($, < # : Node | st: on >)}"}}},
}

// Each rule keeps the number of messages, so that the model is finite. A ? is on or off, and a # is a name.
var (
	blindRules = []string{
		"rl { @(P, ?) C | M | G | N } => { @(P, ?) C | M | G | N } .",
		"rl { @(P, ?) C | permit & M | G | N } => { @(P, ?) C | ping(P) & M | G | N } .",
		"rl { @(P, ?) C | ping(P) & M | G | N } => { @(P, ?) C | permit & M | G | N } .",
		"rl { @(P, ?) C | ping(Q) & M | G | N } => { @(P, ?) C | ping(P) & M | G | N } .",
		"rl { @(P, ?) C | M | G | N } => { @(P, ?) C | M | P ; G | N } .",
		"rl { @(P, ?) C | M | P ; G | N } => { @(P, ?) C | M | G | N } .",
		"rl { @(P, on) C | M | G | N } => { @(P, off) C | M | G | s N rem 3 } .",
		"rl { @(P, ?) C | ping(P) & M | G | N } => { C | permit & M | G | N } .",
		"crl { @(P, ?) C | M | G | N } => { @(P, ?) C | M | G | N } if count(C) == N .",
		"crl { @(P, ?) C | M | G | N } => { @(P, ?) C | M | G | N } if allOn(G, C) .",
		"crl { @(P, ?) C | ping(Q) & M | G | N } => { @(P, ?) C | permit & M | G | N } if isOn(Q, C) .",
		"rl { C | permit & M | G | 0 } => { age(C) | permit & M | G | 1 } .",
		"rl { @(P, ?) @(Q, ?) C | M | G | N } => { room(P, @(Q, off)) C | M | G | N } .",
		"rl room(P, @(Q, ?)) => @(P, on) @(Q, ?) .",
		"rl { @(P, S) C | permit & M | G | N } => { @(P, on) C | log(@(P, S)) & M | G | N } .",
		"rl { @(P, ?) C | permit & M | G | N } => { @(P, ?) C | key(P, N) & M | G | N } .",
	}
	doubtfulRules = []string{
		"crl { @(P, ?) C | M | G | N } => { @(P, ?) C | M | G | N } if P == some(G) .",
		"crl { @(P, ?) C | M | G | N } => { @(P, ?) C | M | G | N } if anyOn(G, C) .",
		"crl { @(P, ?) C | M | G | N } => { @(P, ?) C | M | G | N } if first(M) == key(P, 0) or first(M) == ping(P) .",
		"crl { @(P, ?) C | log(D) & log(E:Soup) & M | G | N } => { @(P, ?) C | permit & permit & M | G | N } if isOn(P, D E:Soup) .",
		"rl { @(#, ?) C | M | G | N } => { @(#, ?) C | M | G | N } .",
		"rl { @(P, ?) C | ping(P) & M | G | N } => { @(P, ?) C | ping(next(P)) & M | G | N } .",
		"rl { @(P, ?) C | ping(P) & M | G | N } => { @(P, ?) C | ping(next(P)) & M | G | N } .",
		"crl { @(P, ?) @(Q, ?) C | M | G | N } => { @(P, ?) @(Q, ?) C | M | G | N } if Q == next(P) .",
		"crl { @(P, ?) C | M | G | N } => { @(P, ?) C | M | G | N } if P == <counter> .",
		"crl { @(P, ?) C | M | G | s N } => { @(P, ?) C | M | G | s N } if next(P) == <counter> .",
		"crl { C | ping(P) & M | G | N } => { @(P, off) C | log(none) & M | G | N } if count(C) < 3 .",
	}
)

type dice struct{ *rand.Rand }

func (d dice) pick(choices ...string) string { return choices[d.IntN(len(choices))] }

func (d dice) system() (text, initial string, classes []formulatest.Class) {
	n, s := namings[d.IntN(len(namings))], styles[d.IntN(len(styles))]
	rules := []string{"rl { @(P, off) C | M | G | N } => { @(P, on) C | M | G | N } ."}[:d.IntN(2)]
	for range 3 {
		rules = append(rules, d.pick(blindRules...))
	}
	for range d.IntN(3) {
		rules = append(rules, d.pick(doubtfulRules...))
	}
	for i := range rules {
		rules[i] = strings.Replace(rules[i], "rl ", fmt.Sprintf("rl [r%d] : ", i%3), 1)
	}
	counter := "some(nobody)"
	if strings.HasPrefix(n.declarations, "subsort Nat") {
		counter = "N"
	} else if strings.HasPrefix(n.names[0], "p(") {
		counter = "p(N)"
	}
	name, process := n.names[d.IntN(3)], regexp.MustCompile(`@\(([^,()]+|p\(\d\)), (\w+)\)`)
	spell := func(text string) string {
		text = regexp.MustCompile(`\?`).ReplaceAllStringFunc(text, func(string) string { return d.pick("on", "off") })
		return process.ReplaceAllString(strings.NewReplacer("#", name, "<counter>", counter).Replace(text), s.process)
	}
	text = spell(fmt.Sprintf(frame, n.declarations+" "+s.declarations, n.next[d.IntN(3)/2]+"\n"+strings.Join(rules, "\n")))
	all := strings.Join(n.names[:], " ; ")
	initial = spell(fmt.Sprintf("{ @(%s, off) @(%s, off) @(%s, %s) | %s | %s | 0 }", n.names[0], n.names[1], n.names[2], d.pick("off", "off", "on"),
		d.pick("permit", "permit", "permit & permit", "ping(#)", "ping(#) & permit"), d.pick("nobody", "nobody", all)))

	class := formulatest.Class{Name: s.class.Name}
	mentions := d.IntN(3) == 0
	for _, atom := range s.class.Atoms {
		if mentions || !strings.Contains(atom, "#") {
			class.Atoms = append(class.Atoms, strings.ReplaceAll(atom, "#", name))
		}
	}
	classes = []formulatest.Class{class, {Name: "Msg", Atoms: []string{"$ is {ping(Y:Pid)}", "$ is {permit}"}}}
	if strings.Contains(s.process, "pc") && d.IntN(2) == 0 {
		classes[0] = formulatest.Class{Name: "Pid", Atoms: []string{"pc($) = on", "pc($) = off"}}
	}
	return text, initial, classes
}

// No reduction changes a verdict, in any style of specification. LEWIS_CASES says how many verdicts to compare.
func TestReductionsKeepVerdictsInAnyStyle(t *testing.T) {
	randomtest.SkipIfShort(t)
	wanted := randomtest.Cases(t, 3000)
	d := dice{rand.New(rand.NewPCG(uint64(wanted), 15))}
	seen := map[string]int{}
	for compared := 0; compared < wanted; {
		text, initial, classes := d.system()
		m := loadertest.Module(t, text)
		request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, initial)}
		request.Limits = statespace.Options{MaxStates: 400}
		generator := formulatest.Generator{Rand: d.Rand, Classes: classes, Labels: []string{"r0", "r1", "r2"}}
		var file strings.Builder
		for i := range 30 {
			query := generator.Query(2 + d.IntN(2))
			fmt.Fprintf(&file, "check c%d : %s %s %s . %s .\n", i, d.pick("", "AG", "EF", "AX AX"), d.pick("forall", "exists"), regexp.MustCompile(`q:\w+`).FindString(query), query)
		}
		request.Questions = []check.Question{{Kind: check.PropertyFile, Source: "random", Text: file.String()}}
		run := func(reduce string) (*check.Result, error) {
			var err error
			request.Reduce, err = symmetry.Parse(reduce)
			require.NoError(t, err)
			request.Logic.Counterexample = reduce == "auto"
			return check.Check(t.Context(), request)
		}
		whole, err := run("none")
		if err != nil || !whole.Complete { // an identifier repeats, a class has no elements, or the model is large
			seen["skipped"]++
			continue
		}
		seen["systems"]++
		for _, reduce := range []string{"auto", "symmetry", "rotation"} {
			reduced, err := run(reduce)
			if err != nil {
				require.ErrorContains(t, err, "cannot reduce", "%s\n%s\n%s", reduce, initial, text)
				require.NotEqual(t, "auto", reduce)
				continue
			}
			notes := strings.Join(reduced.Notes, "\n")
			require.NotContains(t, notes, "that the system lacks", "%s\n%s\n%s\n%s", reduce, initial, text, &file)
			require.False(t, reduced.Assumed)
			if strings.Contains(notes, "order of the names") {
				seen["watches that failed"]++
			}
			if len(reduced.Reductions) == 0 {
				continue
			}
			for i, want := range whole.Answers {
				require.Equal(t, want.Verdict, reduced.Answers[i].Verdict, "--reduce %s\n%s\n%s\n%s", reduce, want.Formula, initial, text)
				compared++
			}
			if reduced.Counts.Worlds < whole.Counts.Worlds {
				seen["smaller"]++
			}
			if reduce == "auto" && slices.Contains(reduced.Reductions, "rotation") {
				seen["rings"]++
			}
		}
	}
	t.Log(seen)
	assert.Greater(t, seen["smaller"], seen["systems"]/2)
	assert.Greater(t, seen["systems"], seen["skipped"])
	assert.Positive(t, seen["watches that failed"])
	assert.Positive(t, seen["rings"])
}
