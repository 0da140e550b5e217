package symbolic_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/symbolic"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/ir"
)

const (
	narrow     = symbolic.Narrow
	fold       = symbolic.Fold
	predicates = symbolic.Predicates
)

type fixture struct {
	*rewrite.Machine
	t      *testing.T
	module *loader.Module
}

func newFixture(t *testing.T, text string) *fixture {
	m, err := loadertest.Module(t, text).Including("LTLR")
	require.NoError(t, err)
	return &fixture{link.Environment{}.Load(m).NewMachine(t.Context()), t, m}
}

func (f *fixture) parse(text string, sort *ir.Sort) *term.Term {
	parsed, err := f.module.Term("test", text, sort)
	require.NoError(f.t, err, text)
	return f.Program.Signature.FromIR(parsed)
}

func (f *fixture) state(text string) *term.Term { return f.parse(text, f.module.Sort("State")) }
func (f *fixture) formula(text string) *term.Term {
	return f.parse(text, ltl.FormulaSort(f.module.Module))
}

// A question has its predicates after the formula, each after a comma.
func (f *fixture) check(method symbolic.Method, initial, question string, limits statespace.Options) *symbolic.Result {
	parts := strings.Split(question, ",")
	q := symbolic.Query{Method: method, Initial: f.state(initial), Formula: f.formula(parts[0]), Limits: limits, System: link.Rewriting}
	for _, p := range parts[1:] {
		q.Predicates = append(q.Predicates, f.formula(p))
	}
	r, err := symbolic.Check(f.Machine, q)
	require.NoError(f.t, err)
	return r
}

func verdict(r *symbolic.Result) string {
	switch {
	case r.Holds:
		return "true"
	case r.Refutation != nil:
		return "false"
	case r.Doubt != nil:
		return r.Doubt.Reason
	}
	return r.Cut.Error()
}

func read(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

// The case studies of Bae 2014, chapter 5, on models of our own.
func TestCaseStudies(t *testing.T) {
	lock := read(t, "../../../../maude-examples/symbolic/ticket-lock.maude")
	lock = lock[:strings.LastIndex(lock, "search")]
	extended := func(text, name, body string) string {
		return text + "mod X is including " + name + " . " + body + " endm"
	}
	named, rooms := read(t, "testdata/bakery.maude"), read(t, "testdata/rooms.maude")
	const variables = "vars N M K J : Ticket . var C : Crowd . "
	models := map[string]string{
		"lock": lock, "bakery": named, "counters": extended(rooms, "COUNTERS", ""), "processes": extended(rooms, "PROCESSES", ""),
		"short lock": extended(lock, "TICKET-LOCK", variables+`eq lock(M K tick tick tick, M, [waiting, M K tick] & [waiting, M K tick tick] & C)
			= lock(M K tick tick, M, [waiting, M K tick] & C) .`),
		"short bakery": extended(named, "BAKERY", variables+`eq shop(M K tick tick tick, M, wait(other, M K tick) & wait(other, M K tick tick) & C)
			= shop(M K tick tick, M, wait(other, M K tick) & C) .`),
		"lowered": extended(named, "BAKERY", variables+`op lower : Crowd -> Crowd . var I : Name . var D : Idlers .
			eq lower(D) = D . eq lower(idle(I) & C) = idle(I) & lower(C) .
			eq lower(wait(I, K tick) & C) = wait(I, K) & lower(C) . eq lower(crit(I, K tick) & C) = crit(I, K) & lower(C) .
			eq shop(N tick, M tick, C) = shop(N, M, lower(C)) .`),
		"all zero": extended(named, "BAKERY", "eq tick = zero ."),
	}
	const (
		two, anyNumber = "shop(N:Ticket, N:Ticket, idle(me) & idle(other))", "shop(N:Ticket, N:Ticket, idle(me) & I:Idlers)"
		fair           = `(<> [] rests -> [] <> {'wake : 'I \ me})`
		crowd, ground  = "lock(N:Ticket, N:Ticket, I:Idlers)", "shop(zero, zero, idle(other) & idle(other))"
		progress       = "[] <> ~ {'draw} -> (waits |-> busy)"
		room, apart    = "< z | open | I:Idlers >", `[] ~ (reading /\ writing), free, counted`
		spurious       = "may be spurious"
	)
	fixtures := map[string]*fixture{}
	for _, c := range []struct {
		source, model           string
		method                  symbolic.Method
		initial, question, want string
		depth, states, edges    int
	}{
		{"5.2", "lowered", narrow, ground, "[] mutex", "true", 0, 5, 0},
		{"5.3", "all zero", narrow, ground, "[] mutex", "false", 0, 0, 0},
		{"5.5", "counters", fold, "room(R:Count, z)", `[] ~ (reading /\ writing)`, "true", 0, 0, 0},
		{"5.11", "bakery", fold, two, "[] mutex", "true", 0, 0, 0},
		{"5.11", "bakery", fold, two, fair + " -> <> served", "true", 0, 0, 0},
		{"5.12", "short bakery", fold, anyNumber, fair + " -> <> served", spurious, 0, 0, 0},
		{"5.12", "short bakery", fold, anyNumber, fair + ` /\ [] <> ~ {'wake} -> <> served`, "true", 0, 0, 0},
		{"5.5.4", "lock", fold, "lock(N:Ticket, N:Ticket, idle & idle & idle)", "[] mutex", "true", 0, 7, 0},
		{"5.5.4", "lock", narrow, crowd, "[] mutex", "depth", 10, 77, 0},
		{"5.5.4", "lock", fold, crowd, "[] mutex", "depth", 12, 0, 0},
		{"5.5.4", "short lock", fold, crowd, "[] mutex", "true", 0, 5, 0},
		{"5.14", "counters", predicates, "room(z, z)", `[] ~ (reading /\ writing)`, "true", 0, 3, 6},
		{"5.14", "counters", predicates, "room(z, z)", "[] <> ~ writing, reading", spurious, 0, 0, 0},
		{"5.14", "counters", predicates, "room(z, z)", "[] <> ~ writing, reading, single", "true", 0, 3, 5},
		{"5.16", "processes", predicates, room, apart, spurious, 0, 0, 0},
		{"5.16", "processes", predicates, room, apart + ", single", "true", 0, 3, 0},
		// Neither proposition tells these two starts apart, so they share an abstract state, and no proof can come of it.
		{"5.6.3", "lock", predicates, "lock(tick, zero, idle)", progress, "false", 0, 0, 0},
		{"5.6.3", "lock", predicates, crowd, progress, "deadlock", 0, 0, 0},
		{"5.6.3", "lock", predicates, crowd, `[] ~ deadlock /\ ` + progress, "true", 0, 0, 0},
		{"5.6.3", "short lock", fold, crowd, progress, "true", 0, 0, 0},
		{"5.6.3", "lock", predicates, "lock(N:Ticket, M:Ticket, I:Idlers)", progress, "false", 0, 0, 0},
		{"5.6.3", "lock", predicates, crowd, "[] mutex, called, distinct, drawn", "true", 0, 1, 1},
	} {
		if fixtures[c.model] == nil {
			fixtures[c.model] = newFixture(t, models[c.model])
		}
		limits := statespace.Options{Workers: 2, MaxStates: 500}
		if c.depth > 0 {
			limits.MaxDepth = &c.depth
		}
		r := fixtures[c.model].check(c.method, c.initial, c.question, limits)
		assert.Contains(t, verdict(r), c.want, "%+v", c)
		assert.True(t, c.states == 0 || c.states == r.States, "%+v has %d states", c, r.States)
		assert.True(t, c.edges == 0 || c.edges == r.Transitions, "%+v has %d edges", c, r.Transitions)
		if c.source == "5.3" {
			assert.Len(t, r.Refutation.Counterexample.Prefix, 4)
		}
		if c.source == "5.12" && c.want == spurious { // as in the source, it wakes for ever, which no finite crowd can
			require.NotEmpty(t, r.Abstract.Cycle)
			for _, step := range r.Abstract.Cycle {
				assert.Equal(t, "wake", step.Rule.Label)
			}
		}
	}
}

// In each system the formula fails from some instance, by way of a construct that plain narrowing overlooks.
func TestNothingIsOverlooked(t *testing.T) {
	const far = "s s s s s s s s s s s s 0" // no small instance shows the fault
	for _, c := range []struct{ body, formula, want string }{
		{"rl a(" + far + ") => bad [nonexec] .", "", "spurious"},
		{"eq a(" + far + ") = bad .", "", "false"},
		{"crl a(N) => bad if N == " + far + " .", "", "false"},
		{"crl a(N) => bad if s M := N /\\ M : NzNat .", "", "false"},
		{"crl a(N) => bad if N > 100 .", "", "spurious"},
		{"rl a(N) => if N =/= 12 then b(N) else bad fi .", "", "false"},
		{"op f : Nat -> S . eq f(12) = bad . eq f(N) = b(N) [owise] . rl a(N) => f(N) .", "", "false"},
		{"op f : Nat -> S . eq f(12) = bad . eq f(N) = b(N) . rl a(N) => f(N) .", "", "false"},
		{"op f : Nat -> Nat . eq f(0) = 0 . eq f(s N) = s f(N) . rl a(N) => b(f(N)) . rl b(3) => bad .", "", "false"},
		{"op f : Nat -> Nat . eq f(0) = 0 . rl a(N) => b(f(N)) . rl b(0) => c . rl b(s N) => c .", "<> done", "false"},
		{"rl 12 => 13 . rl b(13) => bad . rl a(12) => b(12) .", "", "not topmost"},
		{"op _+_ : S S -> S [assoc comm] . rl a(12) => b(0) + c . rl c => bad .", "", "not topmost"},
		{"sort Big . subsort Big < Nat . mb 12 : Big . rl a(B:Big) => bad .", "", "membership"},
		{"rl b(12) => c . crl a(N) => bad if b(N) => c .", "", "rewrite in its condition"},
		{"rl a(s N) => c .", "<> done", "false"},
		{"rl a(N) => b(N) . rl b(N) => a(N) .", "<> done", "false"},
		{"eq a(0) |= done = true . eq a(s s N) |= done = true .", "done", "false"},
		{"rl [go] : a(N) => c .", `[] ~ {'go : 'N \ 12}`, "false"},
		{"inc LTLR . rl [go] : a(N) => c . op big : -> Action . eq {C:StateContext | 'go : 'N \\ 12} |= big = true .", "[] ~ big", "false"},
	} {
		f := newFixture(t, `load ltlr-checker
			mod M is including SATISFACTION . protecting NAT . sort S . subsort S < State . vars N M : Nat .
			ops a b : Nat -> S [ctor] . ops bad c : -> S [ctor] . ops wrong done : -> Prop .
			eq bad |= wrong = true . eq c |= done = true . `+c.body+" endm")
		if c.formula == "" {
			c.formula = "[] ~ wrong"
		}
		for _, method := range []symbolic.Method{narrow, fold, predicates} {
			got := verdict(f.check(method, "a(X:Nat)", c.formula, statespace.Options{MaxStates: 50}))
			assert.NotEqual(t, "true", got, "%s: %+v", method, c)
			if method != predicates {
				assert.Contains(t, got, c.want, "%s: %+v", method, c)
			}
		}
	}
}

func TestFoldingAddsNoCounterexampleToSafety(t *testing.T) {
	f := newFixture(t, `load model-checker
		mod M is including SATISFACTION . protecting NAT . op a : Nat -> State [ctor] . op p : -> Prop .
		rl a(N:Nat) => a(s s N:Nat) . eq a(0) |= p = true . eq a(1) |= p = true . endm`)
	assert.Equal(t, "true", verdict(f.check(fold, "a(X:Nat)", "O O ~ p", statespace.Options{})))
}

func TestAddingALiteralKeepsCountersRelated(t *testing.T) {
	f := newFixture(t, `load model-checker
		mod M is including SATISFACTION . protecting NAT . op a : Nat Nat -> State [ctor] . op same : -> Prop . vars N M : Nat .
		rl a(N, M) => a(N + 2, 1 + s M) . eq a(N, M) |= same = N == M . endm`)
	assert.Equal(t, "true", verdict(f.check(fold, "a(X:Nat, X:Nat)", "[] same", statespace.Options{})))
	assert.Equal(t, "true", verdict(f.check(fold, "a(X:Nat, X:Nat + 1)", "[] ~ same", statespace.Options{})))
	assert.Equal(t, "false", verdict(f.check(fold, "a(X:Nat + 1, 3)", "[] ~ same", statespace.Options{})))
}

func TestIncompleteUnificationGivesNoProof(t *testing.T) {
	f := newFixture(t, `load model-checker
		mod M is including SATISFACTION . sort L . ops x y : -> L [ctor] . op __ : L L -> L [ctor assoc] .
		op a : L L -> State [ctor] . op end : -> State [ctor] . op p : -> Prop . rl a(K:L, K:L) => end . endm`)
	assert.Contains(t, verdict(f.check(fold, "a(x X:L, X:L x)", "[] ~ p", statespace.Options{})), "may have missed")
}
