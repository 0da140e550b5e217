package symmetry_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/formulatest"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

type dice struct{ *rand.Rand }

func (d dice) pick(choices ...string) string { return choices[d.IntN(len(choices))] }

// fill replaces each $ in a text by one of the words.
func (d dice) fill(text string, words ...string) string {
	for strings.Contains(text, "$") {
		text = strings.Replace(text, "$", d.pick(words...), 1)
	}
	return text
}

// rules returns some of the given rules, with a random state for each $.
func (d dice) rules(n int, choices ...string) (text string) {
	for range n {
		text += d.fill(d.pick(choices...), "on", "off") + "\n"
	}
	return text
}

// formula returns a closed formula that follows some element.
func (d dice) formula(classes []formulatest.Class) string {
	query := formulatest.Generator{Rand: d.Rand, Classes: classes, Sets: true}.Query(2 + d.IntN(2))
	binding := regexp.MustCompile(`q:\w+`).FindString(query)
	return fmt.Sprintf("%s %s %s . %s", d.pick("", "AG", "EF"), d.pick("forall", "exists"), binding, query)
}

const plainFrame = `mod RANDOM-SYSTEM is including CONFIGURATION . protecting NAT .
  sorts State Group . subsort Oid < Group .
  ops on off : -> State [ctor] .  op Node : -> Cid [ctor] .  op node : Nat -> Oid [ctor] .
  op nobody : -> Group [ctor] .  op _;_ : Group Group -> Group [ctor assoc comm id: nobody] .
  op st :_ : State -> Attribute [ctor gather (&)] .  op peer :_ : Oid -> Attribute [ctor gather (&)] .
  op ping : Oid -> Msg [ctor] .  op all : Group -> Msg [ctor] .  op permit : -> Msg [ctor] .
  vars P Q R : Oid . vars G H : Group . vars I J : Nat . var A B : AttributeSet .
  op pings : Group -> Configuration .  eq pings(nobody) = none . eq pings(P ; G) = ping(P) pings(G) .
  op some : Group -> Oid .  eq some(P ; G) = P .
  op low : Oid -> Bool .  eq low(node(I)) = I < 1 .
  %s
endm`

func (d dice) plainSystem(biased bool) (text, initial string) {
	rules := "rl < P : Node | st : off, A > => < P : Node | st : on, A > .\n" + d.rules(3,
		"rl < P : Node | st : $, A > => < P : Node | st : $, A > .",
		"rl permit < P : Node | st : $, A > => ping(P) < P : Node | st : $, A > .",
		"rl ping(P) < P : Node | st : $, peer : Q > => ping(Q) < P : Node | st : $, peer : Q > .",
		"rl ping(Q) < P : Node | st : $, peer : R > => permit < P : Node | st : $, peer : Q > .",
		"rl < P : Node | st : $, peer : Q > < Q : Node | peer : R, A > => < P : Node | st : $, peer : R > < Q : Node | peer : R, A > .",
		"rl ping(P) < P : Node | st : $, A > => permit .",
		"rl all(P ; G) < P : Node | st : $, A > => all(G) < P : Node | st : $, A > .",
		"rl all(G) permit => pings(G) .")
	if biased {
		rules += d.rules(1,
			"rl < node(0) : Node | st : $, A > => < node(0) : Node | st : on, A > .",
			"crl < node(I) : Node | st : off, A > < node(J) : Node | B > => < node(I) : Node | st : on, A > < node(J) : Node | B > if I < J .",
			"crl all(G) < P : Node | st : $, A > => all(G) if G =/= nobody /\\ P = some(G) .",
			"crl < P : Node | st : off, A > => < P : Node | st : on, A > if low(P) .")
	}
	initial = d.pick("permit", "permit", "permit permit", "ping(node(1))") + d.pick("", " all(node(0) ; node(1) ; node(2))")
	step := d.IntN(2)
	for i := range 3 {
		initial += fmt.Sprintf(" < node(%d) : Node | st : off, peer : node(%d) >", i, (i+step)%3)
	}
	return fmt.Sprintf(plainFrame, rules), initial
}

const nestedFrame = `mod RANDOM-ROOMS is including CONFIGURATION . protecting NAT .
  sort State . ops on off : -> State [ctor] .  ops Node Room : -> Cid [ctor] .  ops node room : Nat -> Oid [ctor] .
  op st :_ : State -> Attribute [ctor gather (&)] .  op in :_ : Configuration -> Attribute [ctor gather (&)] .
  op ping : Oid -> Msg [ctor] .
  vars P Q R : Oid . vars C D : Configuration . var O : Object . vars I J : Nat .
  %s
endm`

func (d dice) nestedSystem(biased bool) (text, initial string) {
	rules := d.rules(3,
		"rl < P : Node | st : $ > => < P : Node | st : $ > .",
		"rl < Q : Room | in : (O C) > < R : Room | in : D > => < Q : Room | in : C > < R : Room | in : (O D) > .",
		"rl < P : Node | st : $ > < Q : Node | st : $ > => ping(P) < Q : Node | st : $ > .",
		"rl < R : Room | in : (< P : Node | st : $ > C) > => < R : Room | in : C > < P : Node | st : $ > .")
	if biased {
		rules += "crl < node(I) : Node | st : off > < node(J) : Node | st : off > => < node(I) : Node | st : on > if I < J ."
	}
	initial = "< room(0) : Room | in : (< node(0) : Node | st : off > < node(1) : Node | st : off >) > < room(1) : Room | in : < node(2) : Node | st : off > >"
	return fmt.Sprintf(nestedFrame, rules), initial
}

const algebraFrame = `load counterpart
mod RANDOM-ALGEBRA is pr CT-MODEL-BUILDER .
  sorts Edge Node Fuel . subsorts Edge Node Fuel < Element .
  ops Edge Node : -> Cid [ctor] .
  op e : Nat -> Edge [ctor] .  op n : Nat -> Node [ctor] .  op fuel : Nat -> Fuel [ctor] .
  ops s:_ t:_ : Map{NaryArgument,Element} -> Operation [ctor] .
  vars E F : Edge . vars N M : Node . var X : Fuel . vars S T : Map{NaryArgument,Element} .
  var R : CounterpartRelation . var C : Configuration . vars I J : Nat .
  eq conservativelyApplyToOperations(R, s: S C) = conservativelyApplyToOperations(R, C) s: applyToOperationIfDefined(R, S) .
  eq conservativelyApplyToOperations(R, t: T C) = conservativelyApplyToOperations(R, C) t: applyToOperationIfDefined(R, T) .
  eq minId-2CompactAndAllocate(Edge) = e(0) .  eq successor-2CompactAndAllocate(e(I)) = e(s I) .
  %s
endm`

func (d dice) algebra(biased bool) (text, initial string) {
	rules := d.rules(3,
		"rl E => {empty}(none) .",
		"rl E s: (S, {E} |-> N) t: (T, {E} |-> M) => {E |~> E}(E s: (S, {E} |-> M) t: (T, {E} |-> N)) .",
		"rl E M t: (T, {E} |-> N) => {E |~> E, M |~> M}(E M t: (T, {E} |-> M)) .",
		"rl X N s: S t: T => {N |~> N}(N new(Edge, 0) s: (S, {new(Edge, 0)} |-> N) t: (T, {new(Edge, 0)} |-> N)) .",
		"rl E s: (S, {E} |-> N) t: (T, {E} |-> M) => {empty}(new(Edge, 0) s: (S, {new(Edge, 0)} |-> M) t: (T, {new(Edge, 0)} |-> N)) .",
		"crl N M s: S t: T => {R}(N s: applyToOperationIfDefined(R, S) t: applyToOperationIfDefined(R, T)) if R := (N |~> N, M |~> N) .")
	if biased {
		rules += d.rules(1, "rl e(0) X => {empty}(none) .", "crl e(I) e(J) => {e(I) |~> e(I)}(e(I)) if I < J .")
	}
	initial = d.fill("fuel(0) n(0) n(1) n(2) e(0) e(1) s: ({e(0)} |-> n($), {e(1)} |-> n($)) t: ({e(0)} |-> n($), {e(1)} |-> n($))", "0", "1", "2")
	return fmt.Sprintf(algebraFrame, rules), initial
}

const objectsFrame = `load counterpart-objects
mod RANDOM-OBJECTS is pr CT-MODEL-BUILDER .
  sort State . ops on off : -> State [ctor] .  op Node : -> Cid [ctor] .  op node : Nat -> Oid [ctor] .
  op st :_ : State -> Attribute [ctor gather (&)] .  op peer :_ : Oid -> Attribute [ctor gather (&)] .
  vars P Q R : Oid . vars A B : AttributeSet . vars I J : Nat .
  eq minId-2CompactAndAllocate(Node) = node(0) .  eq successor-2CompactAndAllocate(node(I)) = node(s I) .
  %s
endm`

func (d dice) objects(biased bool) (text, initial string) {
	rules := d.rules(3+d.IntN(2),
		"rl < P : Node | st : $, A > => {P |~> P}(< P : Node | st : $, A >) .",
		"rl < P : Node | st : $, A > => {empty}(none) .",
		"rl < P : Node | st : $, A > => {empty}(< new(0) : Node | st : $, peer : new(0) >) .",
		"rl < P : Node | st : $, peer : R > < Q : Node | B > => {P |~> P, Q |~> Q}(< P : Node | st : $, peer : Q > < Q : Node | B >) .",
		"rl < P : Node | st : $, A > < Q : Node | st : $, B > => {P |~> P, Q |~> P}(< P : Node | st : $, A >) .")
	if biased {
		rules += d.rules(1, "rl < node(0) : Node | st : off, A > => {node(0) |~> node(0)}(< node(0) : Node | st : on, A >) .")
	}
	for i := range 3 {
		initial += fmt.Sprintf(" < node(%d) : Node | st : off, peer : node(%d) >", i, d.IntN(3))
	}
	return fmt.Sprintf(objectsFrame, rules), initial
}

// Every reduction that is not refused gives the unreduced verdict, and explains it by a real run.
func TestReductionsKeepVerdicts(t *testing.T) {
	for name, kind := range map[string]struct {
		system  func(dice, bool) (text, initial string)
		classes []formulatest.Class
	}{
		"plain": {dice.plainSystem, []formulatest.Class{
			{Name: "Node", Atoms: []string{"st($) = on", "st($) = off", "peer($) = $", "st(peer($)) = on", "$ = node(1)", "{low($)}"}},
			{Name: "Msg", Atoms: []string{"$ is {ping(X:Oid)}", "$ is {permit}", "$ is {ping(node(2))}"}},
		}},
		"nested": {dice.nestedSystem, []formulatest.Class{
			{Name: "Node", Atoms: []string{"st($) = on", "st($) = off", "$ = node(1)"}},
			{Name: "Room", Atoms: []string{"$ is {< R:Oid : Room | in : none >}"}},
		}},
		"algebra": {dice.algebra, []formulatest.Class{
			{Name: "Edge", Atoms: []string{"s($) = t($)", "present(s($))", "t($) = n(0)", "$ = e(1)"}},
			{Name: "Node", Atoms: []string{"present($)"}},
		}},
		"objects": {dice.objects, []formulatest.Class{{Name: "Node", Atoms: []string{"st($) = on", "peer($) = $", "st(peer($)) = off", "$ = node(1)"}}}},
	} {
		t.Run(name, func(t *testing.T) {
			d := dice{rand.New(rand.NewPCG(uint64(len(name)), 4))}
			var smaller, refused, traces int
			for i := range 8 {
				text, initial := kind.system(d, i%4 == 3)
				s := newSubject(t, text, initial)
				whole, _, err := s.build("none")
				require.NoError(t, err)
				for range 4 {
					question := d.formula(kind.classes)
					f := s.formula(question)
					want := s.check(whole, f).Verdict
					for _, request := range []string{"auto", "symmetry", "names", "rotation", "names,rotation", "rotation:Node,symmetry"} {
						m, outcome, err := s.build(request, f)
						if err != nil {
							require.ErrorContains(t, err, "cannot reduce")
							require.NotEqual(t, "auto", request)
							refused++
							continue
						}
						result := s.check(m, f)
						require.False(t, outcome.Assumed)
						require.Equal(t, want, result.Verdict, "--reduce %s\n%s\n%s\n%s", request, question, initial, text)
						if m.Len() < whole.Len() {
							smaller++
						}
						if result.Explanation != nil {
							s.requireRun(whole, result.Explanation.Trace)
							traces++
						}
					}
				}
			}
			assert.Greater(t, smaller, 30)
			assert.Greater(t, traces, 10)
			assert.Positive(t, refused)
		})
	}
}

// Symmetry leaves exactly one world for each orbit, as found by trying every permutation.
func TestSymmetryCountsTheOrbits(t *testing.T) {
	d := dice{rand.New(rand.NewPCG(5, 5))}
	for range 20 {
		text, initial := d.plainSystem(false)
		s := newSubject(t, text, initial)
		whole, _, err := s.build("none")
		require.NoError(t, err)
		nodes := []*term.Term{s.term("node(0)"), s.term("node(1)"), s.term("node(2)")}
		turns := [][]int{{0, 1, 2}, {1, 2, 0}, {2, 0, 1}}
		require.Equal(t, orbits(whole, nodes, turns), s.worlds("rotation"), "%s\n%s", initial, text)
		require.Equal(t, orbits(whole, nodes, append(turns, []int{1, 0, 2}, []int{0, 2, 1}, []int{2, 1, 0})), s.worlds("symmetry"), "%s\n%s", initial, text)
	}
}

func orbits(m *counterpart.Model, names []*term.Term, permutations [][]int) int {
	var seen term.Map[bool]
	for w := range m.Len() {
		var images []*term.Term
		for _, permutation := range permutations {
			var r canon.Renaming
			for i, j := range permutation {
				r = append(r, canon.Rename{From: names[i], To: names[j]})
			}
			images = append(images, r.Apply(m.Term(w)))
		}
		seen.Set(slices.MinFunc(images, term.Compare), true)
	}
	return seen.Len()
}
