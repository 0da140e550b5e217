package counterpart_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

const soups = `mod SOUPS is
  sorts Pid Label Part Soup State .  subsort Part < Soup .
  ops p q r : -> Pid [ctor] .  ops a b : -> Label [ctor] .
  op pc[_]:_ : Pid Label -> Part [ctor] .  op ref[_]:_ : Pid Pid -> Part [ctor] .  op [_,_] : Label Pid -> Part [ctor] .
  op ask : Pid -> Part [ctor] .  op coin : -> Part [ctor] .  op box : Pid Soup -> Part [ctor] .
  op none : -> Soup [ctor] .  op __ : Soup Soup -> Soup [ctor assoc comm id: none] .
  op {_|_} : Soup Soup -> State [ctor] .
  vars I J K : Pid .  vars L M : Label .  vars S T : Soup .
  rl (pc[I]: a) => (pc[I]: b) .
`

// randomSoup returns a system whose rules change, create, delete, move and sometimes repeat members.
func randomSoup(random *rand.Rand, nested bool) (text, initial string) {
	rules := []string{
		"(pc[I]: b) coin => (pc[I]: a) ask(I)", "ask(I) => coin", "(pc[I]: b) => (pc[I]: a)",
		"(ref[I]: J) ask(K) => (ref[I]: K) coin", "(pc[I]: b) (ref[I]: J) => (pc[I]: a) (ref[I]: I)",
		"(pc[I]: b) (ref[I]: J) => none", "(pc[I]: b) => none", "[a, I] => [b, I]", "[b, I] coin => [a, I]",
		"[L, I] [M, J] => [M, I] [L, J]", "ask(I) => (pc[I]: b)", "(ref[I]: J) coin => (ref[I]: J) [a, J]",
		"{coin S | T} => {S | coin T}", "{S | coin T} => {S | T}", "{(pc[I]: b) S | T} => {S | (pc[I]: a) T}",
		"{[L, I] S | T} => {S | [L, I] T}", "{S | ask(I) T} => {ask(I) S | T}",
	}
	initial = "{(pc[p]: a) (pc[q]: a) (ref[p]: q) (ref[q]: p) [a, p] [a, q] coin coin | " +
		[]string{"none", "coin", "(pc[r]: a) (ref[r]: r)", "[a, p] [a, q] coin"}[random.IntN(4)] + "}"
	if nested {
		rules = append(rules, "box(I, S) ask(J) => box(I, ask(J) S)", "box(I, coin S) => box(I, S) coin", "box(I, S) (pc[J]: b) => box(I, (pc[J]: a) S)")
		initial = "{(pc[p]: a) (pc[q]: a) (ref[p]: q) (ref[q]: p) box(p, coin [a, q]) box(q, coin [a, p]) | none}"
	}
	text = soups
	for _, i := range random.Perm(len(rules))[:4] {
		text += "  rl " + rules[i] + " .\n"
	}
	return text + "endm", initial
}

func request(t *testing.T, text, initial, reduce string, formulas ...string) check.Request {
	module := loadertest.Module(t, text)
	r := check.Request{Module: module, Initial: loadertest.Term(t, module, initial), Limits: statespace.Options{Workers: 1}}
	r.Logic = mucalc.Options{Counterexample: true, Witness: true}
	var err error
	r.Reduce, err = symmetry.Parse(reduce)
	require.NoError(t, err)
	for _, f := range formulas {
		r.Questions = append(r.Questions, check.Question{Kind: check.Formula, Source: "formula", Text: f})
	}
	return r
}

// membersOf returns the members of each of a state's two soups.
func membersOf(state *term.Term) (sides [2][]*term.Term) {
	for i, soup := range state.Args() {
		if soup.Symbol().Assoc {
			sides[i] = soup.Args()
		} else if soup.Symbol().Op.Name != "none" {
			sides[i] = []*term.Term{soup}
		}
	}
	return sides
}

// survivors is the plain reference. It lists what survives from one state to the next, and as what.
func survivors(m *counterpart.Model, quote func(*term.Term) string, named []string, from, to *term.Term) []string {
	identity := func(t *term.Term) string {
		if arg, ok := m.Schema.Key(t.Symbol().Op); ok {
			return t.Symbol().Op.Name + quote(t.Arg(arg))
		}
		return quote(t)
	}
	var kept []string
	source, target := membersOf(from), membersOf(to)
	var names [2][]string
	for i, state := range [][2][]*term.Term{source, target} {
		for _, t := range slices.Concat(state[:]...) {
			if arg, _ := m.Schema.Key(t.Symbol().Op); slices.Contains(named, counterpart.OperatorName(t.Symbol().Op)) {
				names[i] = append(names[i], quote(t.Arg(arg)))
			}
		}
	}
	for _, name := range []string{"p", "q", "r"} {
		if slices.Contains(names[0], name) && slices.Contains(names[1], name) {
			kept = append(kept, name+" > "+name)
		}
	}
	for _, sides := range [][2]int{{0, 0}, {1, 1}, {0, 1}, {1, 0}} {
		source[sides[0]] = slices.DeleteFunc(slices.Clone(source[sides[0]]), func(t *term.Term) bool {
			left := target[sides[1]]
			i := slices.IndexFunc(left, func(other *term.Term) bool { return identity(other) == identity(t) })
			if i >= 0 {
				kept, target[sides[1]] = append(kept, quote(t)+" > "+quote(left[i])), slices.Delete(slices.Clone(left), i, i+1)
			}
			return i >= 0
		})
	}
	return kept
}

func TestMapsOfSoupsAgainstReference(t *testing.T) {
	var revised, joined int
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 1))
		text, initial := randomSoup(random, false)
		r := request(t, text, initial, "none", "exists x:Part . false", []string{"true", "exists x:Pid . false"}[seed%2])
		r.Logic.Pairs, r.Limits.MaxStates = true, 150
		result, err := check.Check(t.Context(), r)
		if err != nil { // every key of sort Pid has been given up
			require.ErrorContains(t, err, "Pid is a sort of data", text)
			continue
		}
		m := result.Model
		var texts term.Map[string]
		quote := func(t *term.Term) string {
			if _, ok := texts.Get(t); !ok {
				texts.Set(t, counterpart.Quote(r.Module.Module, t))
			}
			text, _ := texts.Get(t)
			return text
		}
		var named []string
		for _, names := range m.Schema.Describe().Names {
			named = append(named, names.Operators...)
		}
		revised, joined = revised+min(1, len(result.Notes)), joined+min(1, len(named))
		for w := range m.Len() {
			from := m.Elements(w, nil)
			for _, step := range m.Transitions(w) {
				to := m.Elements(step.To, nil)
				var kept []string
				for i, image := range step.Map {
					for n := 0; image >= 0 && n < min(from[i].Count, to[image].Count); n++ {
						kept = append(kept, quote(from[i].Term)+" > "+quote(to[image].Term))
					}
				}
				want := survivors(m, quote, named, m.Term(w), m.Term(step.To))
				require.Equal(t, slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(kept)), "seed %d, world %d to %d\n%s", seed, w, step.To, text)
			}
		}
	}
	assert.Greater(t, revised, 5)
	assert.Greater(t, joined, 20)
}

// Neither the order of the names nor a reduction that exchanges them may change a verdict.
func TestVerdictsOnSoupsDoNotDependOnNames(t *testing.T) {
	formulas := []string{
		"AG forall x:Part . (x is {ask(I:Pid)} -> AF not present(x))",
		"forall x:Part . EG present(x)",
		"exists x:Part . x is {coin} and AG present(x)",
		"exists x:Part . x is {[a, I:Pid]} and EF (x is {[b, I:Pid]} and forall y:Part . (y is {[b, J:Pid]} -> x = y))",
		"forall i:Pid . AF (ref(i) = i or not present(i))",
		"AG forall i:Pid . forall j:Pid . (ref(i) = j and i != j -> EX ref(i) = j and EF present(ask(j)))",
		"exists i:Pid . AG forall x:Part . (x is {pc[i]: b} -> AX present(x))",
	}
	compared, reduced := 0, 0
	for seed := range uint64(40) {
		text, initial := randomSoup(rand.New(rand.NewPCG(seed, 2)), seed%2 == 0)
		size := request(t, text, initial, "none")
		size.Elements, size.Limits.MaxStates = []string{"none"}, 600 // small enough to be built whole
		if whole, err := check.Explore(t.Context(), size); err != nil || !whole.Complete {
			require.NoError(t, err)
			continue
		}
		compared++
		verdicts := func(text, reduce string) string {
			r := request(t, text, initial, reduce, formulas...)
			result, err := check.Check(t.Context(), r)
			require.NoError(t, err, text)
			var found []string
			for _, a := range result.Answers {
				found = append(found, a.Verdict.String())
				assert.Empty(t, a.Notes, text)
			}
			assert.NotContains(t, fmt.Sprint(result.Notes), "lacks", text)
			reduced += len(result.Reductions)
			return strings.Join(found, " ")
		}
		want := verdicts(text, "none")
		assert.Equal(t, want, verdicts(strings.Replace(text, "ops p q r", "ops r q p", 1), "none"), "seed %d\n%s", seed, text)
		assert.Equal(t, want, verdicts(text, "auto"), "seed %d\n%s", seed, text)
	}
	assert.Greater(t, compared, 20)
	assert.Greater(t, reduced, 15)
}

func TestKeys(t *testing.T) {
	const header = `mod KEYS is protecting NAT . protecting MAP{Nat, Bool} .
	  sorts Part Soup .  subsort Part < Soup .  op none : -> Soup .  op __ : Soup Soup -> Soup [assoc comm id: none] .
	  ops f g : Nat Nat -> Part .  ops idle busy : Nat -> Part .  op again : Nat -> Soup .  op st : Map{Nat, Bool} -> Soup .
	  vars I J K : Nat .  eq again(I) = f(I, 0) .
	`
	for _, c := range []struct{ name, initial, rules, want string }{
		{"the first argument", "f(1, 0) f(2, 0)", "rl f(I, 0) => f(I, 1) .", "f:1"},
		{"the second argument", "f(0, 1) f(5, 2)", "rl f(0, I) => f(1, I) .", "f:2"},
		{"initial members agree", "f(1, 0) f(1, 2)", "rl f(I, 0) => f(I, 1) .", ""},
		{"put back twice", "f(1, 0)", "rl f(I, 0) => f(I, 1) f(I, 2) .", ""},
		{"once in each branch", "f(1, 0)", "rl f(I, J) => if J < 1 then f(I, 1) else f(I, 2) fi .", "f:1"},
		{"exchanged for another", "f(1, 0)", "rl f(I, 0) => f(s I, 1) .", ""},
		{"created, and never changed", "f(1, 0)", "rl f(I, 0) => f(I, 1) g(I, 0) . rl g(I, J) => none .", "f:1"},
		{"created, and changed in place", "idle(1)", "rl idle(1) => g(1, 0) g(2, 0) . rl g(I, 0) => g(I, 1) .", "g:1"},
		{"handed on", "idle(1) idle(2)", "rl idle(I) => g(0, I) . rl g(J, I) => busy(I) .", "g:2 idle:1 busy:1"},
		{"handed on, but repeated", "idle(1) busy(1)", "rl idle(I) => busy(I) .", ""},
		{"rebuilt by a function", "f(1, 1) f(2, 1)", "rl f(I, 1) => again(I) .", "f:1"},
		{"repeated by a function", "f(1, 0)", "rl f(I, 0) => f(I, 1) again(I) .", ""},
		{"a library map", "(1 |-> true, 2 |-> true)", "crl (M:Map{Nat, Bool}, E:Entry{Nat, Bool}) => insert(1, false, M:Map{Nat, Bool}) if false .", "_|->_:1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := request(t, header+c.rules+" endm", c.initial, "none")
			r.Limits.MaxDepth = new(3)
			result, err := check.Explore(t.Context(), r)
			require.NoError(t, err)
			var keys []string
			for _, k := range result.Schema.Describe().Keys {
				keys = append(keys, fmt.Sprintf("%s:%d", k.Operator, k.Argument))
			}
			assert.Equal(t, c.want, strings.Join(keys, " "))
		})
	}
}
