package approx

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
)

const wrapped = `mod W is
  including CONFIGURATION . protecting NAT .
  sorts System Calm Objects Some Net Prop .
  subsorts Object < Objects < Configuration .  subsorts Object Msg < Some < Configuration .  subsort Msg < Net .  subsort Calm < System .
  op __ : Objects Objects -> Objects [ditto] .  op __ : Some Configuration -> Some [ditto] .
  op quiet : -> Net .  op _;_ : Net Net -> Net [assoc comm id: quiet] .
  op {_} : Configuration -> System .  op {_} : Objects -> Calm .  op {_|_} : Configuration Net -> System .
  ops Job Boss : -> Cid .  ops boss a b c : -> Oid .  op job : Nat -> Oid .  ops ping done : -> Msg .  op hold : Nat -> Msg .
  ops size rank : Configuration -> Nat .  ops idle isEmpty pending : Configuration -> Bool .  op load : Net -> Nat .
  op _|=_ : System Prop -> Bool .  ops waits crowded ranked : -> Prop .
  vars C D : Configuration .  var M : Msg .  var O : Oid .  var N : Nat .  var W : Net .
  eq size(ping C) = s size(C) .  eq size(C) = 0 [owise] .
  eq load(ping ; W) = s load(W) .  eq load(quiet) = 0 .
  eq idle(< O : Job | > C) = false .  eq idle(C) = true [owise] .
  eq isEmpty(none) = true .  eq isEmpty(C) = false [owise] .
  eq pending(ping C) = true .
  eq rank(done C) = 1 .
  eq { ping C } |= waits = true .  eq { C } |= crowded = size(C) > 30 .  eq { C } |= ranked = rank(C) == rank(ping ping) .
`

const sending = " rl < boss : Boss | > => < boss : Boss | > ping . endm"

// fused returns the error, if any, of building a fusion's model.
func fused(t *testing.T, text, initial string, r Request) error {
	p := newProblem(t, counterparttest.New(t, text, initial), statespace.Options{MaxStates: 20}, "AG true")
	_, _, err := approximate(t, p, r)
	return err
}

func TestFuseAcceptsOnlyWhatCannotCount(t *testing.T) {
	for statement, reason := range map[string]string{
		"rl { ping C } => { C } .":                                       "",
		"rl { ping S:Some } => { S:Some } .":                             "",
		"rl { < boss : Boss | > C } => { none } .":                       "",
		"rl { ping < boss : Boss | > } => { none } .":                    "", // no summary is that small
		"rl { ping C } => if idle(C) then { C } else { none } fi .":      "",
		"crl { ping C } => { C } if idle(C) .":                           "",
		"crl { C } => { C ping } if pending(C) .":                        "",
		"crl { ping ping C } => { C } if pending(C) .":                   "looks for them",
		"crl { C } => { C ping } if size(C) > 3 .":                       "looks for them",
		"eq ping ping ping = none .":                                     "looks for them",
		"rl { ping ping < boss : Boss | > } => { none } .":               "exact number",
		"crl { ping ping < boss : Boss | > C } => { C } if isEmpty(C) .": "exact number",
		"eq { < boss : Boss | > done } = { none } .":                     "exact number",
		"rl { ping ping Os:Objects } => { Os:Objects } .":                "exact number",
		"eq K:Calm = { done } .":                                         "the sort of K",
		"crl S:System => { none } if S:System == { ping } .":             "does more with S",
		"rl { C D } => { C } .":                                          "splits",
		"rl { ping ping C } => { C C } .":                                "does more with C",
		"rl { ping ping C } => { C | quiet } .":                          "does more with C",
		"crl { C } => { C } if C == ping .":                              "does more with C",
		"crl { C } => { C } if ping D := C .":                            "does more with C",
		"crl { C } => { C } if C : Some .":                               "does more with C",
		"crl { C } => { C } if rank(C) == rank(ping ping) .":             "no equation applies to rank(",
		"rl { ping ping C } => { hold(rank(C)) } .":                      "no equation applies to rank(",
		"rl { ping ping C } => { hold(rank(done C)) } .":                 "",
	} {
		err := fused(t, wrapped+statement+sending, "{ < boss : Boss | > ping ping }", fusing("Msg", 1))
		if reason == "" {
			assert.NoError(t, err, statement)
		} else if assert.ErrorContains(t, err, reason, statement) {
			assert.Regexp(t, `^text:\d+:\d+: `, err.Error())
		}
	}
}

func TestFuseRefusesNamesThatMeanSomething(t *testing.T) {
	err := fused(t, wrapped+"rl < job(N) : Job | > => < job(s N) : Job | > . endm", "{ < job(0) : Job | > }", fusing("Job", 1))
	assert.ErrorContains(t, err, "names such as job(0) are computed")
	for condition, refused := range map[string]bool{"N =/= K:Nat": false, "N < K:Nat": true} {
		rule := "subsort Nat < Oid . crl < N : Job | > < K:Nat : Job | > => < N : Job | > if " + condition + " . endm"
		err = fused(t, wrapped+rule, "{ < 1 : Job | > < 2 : Job | > < 3 : Job | > }", fusing("Job", 1))
		assert.Equal(t, refused, err != nil, condition)
	}
}

func TestTheRealModelAnswersWhereFusionIsRefused(t *testing.T) {
	for rules, initial := range map[string]string{
		"rl { C | W } => { C | ping ; W } . crl { C | W } => { done C | W } if load(W) > 10 . endm":                  "{ < boss : Boss | > | quiet }",
		"crl { ping ping < boss : Boss | > C } => { done C } if isEmpty(C) ." + sending:                              "{ < boss : Boss | > }",
		"rl { ping ping < boss : Boss | > Os:Objects } => { done Os:Objects } ." + sending:                           "{ < boss : Boss | > < a : Job | > }",
		"crl { < boss : Boss | > C } => { done } if rank(C) == rank(ping ping ping ping ping ping ping) ." + sending: "{ < boss : Boss | > }",
	} {
		spec := counterparttest.New(t, wrapped+rules, initial)
		o, err := Check(newProblem(t, spec, statespace.Options{MaxStates: 100}, "AG not present(done)"), []Request{fusing("Msg", 1)})
		require.NoError(t, err, rules)
		assert.Equal(t, mucalc.False, o.Answers[0].Verdict, rules)
		assert.NotNil(t, o.Answers[0].Explanation, rules)
		assert.Contains(t, strings.Join(o.Notes, "\n"), "fuse:Msg:1 is not sound", rules)

		_, err = Check(newProblem(t, spec, statespace.Options{MaxStates: 100}, "AG not present(hold(0))"), []Request{fusing("Msg", 1)})
		assert.ErrorContains(t, err, "fuse:Msg:1 is not sound", "with nothing decided, the refusal is an error")
	}
}

func TestPropositionsThatCountAreUnknown(t *testing.T) {
	spec := counterparttest.New(t, wrapped+sending, "{ < boss : Boss | > }")
	o, err := Check(newProblem(t, spec, statespace.Options{MaxStates: 20}, "[] AG {waits}", "AG not {crowded}"), []Request{fusing("Msg", 1)})
	require.NoError(t, err)
	assert.Equal(t, mucalc.True, o.Answers[0].Verdict)
	assert.Equal(t, mucalc.Unknown, o.Answers[1].Verdict)
	assert.Contains(t, o.Answers[1].Hint, "could count the elements of Msg")

	_, err = Check(newProblem(t, spec, statespace.Options{MaxStates: 20}, "AG ({ranked} or not {ranked})"), []Request{fusing("Msg", 1)})
	assert.ErrorContains(t, err, "no equation applies to rank(")
}

func TestCopiesThatAreCountedTogetherAreNotFused(t *testing.T) {
	const moving = "op _/_ : Configuration Configuration -> System . rl (ping ping C) / D => C / (ping D) . endm"
	spec := counterparttest.New(t, wrapped+moving, "(ping ping) / none")
	_, _, err := approximate(t, newProblem(t, spec, statespace.Options{MaxStates: 100}, "AG true"), fusing("Msg", 1))
	require.True(t, revise(t, spec, &counterpart.Options{}, err), err)
	_, _, err = approximate(t, newProblem(t, spec, statespace.Options{MaxStates: 100}, "AG true"), fusing("Msg", 1))
	assert.ErrorContains(t, err, "the copies of ping are counted together")
}

// The rule deletes the hub only if no third edge refers to it.
const dangling = `load counterpart-objects
mod STAR is
  protecting CT-MODEL-SORTS .
  ops Edge Hub : -> Cid [ctor] .  ops h a b : -> Oid [ctor] .  op to:_ : Oid -> Attribute [ctor] .
  vars X Y H : Oid .
  rl < H : Hub | none > < X : Edge | to: H > < Y : Edge | to: H > => {empty}(none) .
endm`

func TestExtraMembersMustNotBlockAStep(t *testing.T) {
	const initial = "< h : Hub | none > < a : Edge | to: h > < b : Edge | to: h >"
	spec := counterparttest.New(t, dangling, initial)
	useDialect(t, spec, initial)
	o, err := Check(newProblem(t, spec, statespace.Options{}, "AG exists x:Hub . true"), []Request{fusing("Edge", 1)})
	require.NoError(t, err)
	assert.Equal(t, mucalc.False, o.Answers[0].Verdict)
	assert.Contains(t, strings.Join(o.Notes, "\n"), "keep h alive")
}

func TestMembersOfASoupAreFusedByTheirKeys(t *testing.T) {
	const soup = `mod SOUP is
  sorts Pid Proc Soup .  subsort Proc < Soup .  ops a b c d : -> Pid [ctor] .
  op __ : Soup Soup -> Soup [ctor assoc comm] .  op proc : Pid Bool -> Proc [ctor] .
  rl proc(I:Pid, true) proc(J:Pid, true) => proc(I:Pid, true) proc(J:Pid, false) .
endm`
	spec := counterparttest.New(t, soup, "proc(a, true) proc(b, true) proc(c, true) proc(d, true)")
	p := newProblem(t, spec, statespace.Options{})
	p.Formulas = parse(t, spec, "AG exists p:Proc . p is {proc(I:Pid, true)}")
	a, results, err := approximate(t, p, fusing("Proc", 1))
	require.NoError(t, err)
	assert.Equal(t, mucalc.True, results[0].Verdict)
	assert.Equal(t, 5, a.model.Len()) // of 15
}

func TestEquationsThatMayOrderNamesAreWatched(t *testing.T) {
	const jobs = wrapped + `op level :_ : Nat -> Attribute .  ops calm first : -> Prop .
  eq { < boss : Boss | level : N > C } |= calm = N < 9 .
  eq { < O : Job | level : N > C } |= first = N == 0 .
  rl < O : Job | level : 0 > => < O : Job | level : 1 > .
endm`
	spec := counterparttest.New(t, jobs, "{ < boss : Boss | level : 0 > < a : Job | level : 0 > < b : Job | level : 0 > }")
	for text, by := range map[string]string{"AG {calm}": "fuse:Job:1", "AG ({first} or not {first})": "the whole model"} {
		o, err := Check(newProblem(t, spec, statespace.Options{}, text), []Request{fusing("Job", 1)})
		require.NoError(t, err)
		assert.Equal(t, []string{by}, o.Answers[0].DecidedBy, text)
	}
}
