package objects_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

const network = `mod NETWORK is
  including CONFIGURATION . protecting NAT .
  sorts Node Hub Data .  subsorts Hub < Node < Cid .  subsort Oid < Data .
  op Node : -> Node .  op Hub : -> Hub .  ops Cable Other : -> Cid .
  ops a b c d e f : -> Oid .  op of : Oid -> Oid .
  op nil : -> Data .  op _;_ : Data Data -> Data [assoc id: nil] .  op route : Oid Nat -> Data .
  op next :_ : Data -> Attribute [gather (&)] .  op from :_ : Data -> Attribute [gather (&)] .
  op to :_ : Data -> Attribute [gather (&)] .
  op p :_ : Bool -> Attribute [gather (&)] .  op q :_ : Bool -> Attribute [gather (&)] .
  op inside :_ : Configuration -> Attribute [gather (&)] .
  op wire : Nat Oid Oid -> Msg .  op both : Oid Oid -> Msg [comm] .
  vars X Y : Oid .  vars L R : Data .  var A : AttributeSet .
  rl [cut] : wire(0, X, Y) < X : Node | next : L ; Y ; R, A > => < X : Node | next : L ; R, A > .
  rl [join] : wire(1, X, Y) < X : Node | next : L, A > => < X : Node | next : L ; Y, A > .
  rl [flip] : wire(2, X, Y) < X : Node | p : B:Bool, A > => < X : Node | p : not B:Bool, A > .
  rl [drop] : wire(3, X, Y) < X : Node | A > => none .
endm`

// A system has some declared spaces.
type system struct {
	*testing.T
	*counterparttest.Spec
	parser *formula.Parser
}

func newSystem(t *testing.T, initial, spaces string) system {
	return withSpaces(t, counterparttest.New(t, network, initial), spaces)
}

func withSpaces(t *testing.T, spec *counterparttest.Spec, spaces string) system {
	s := system{t, spec, formula.NewParser(spec.Module.Module, spec.Module.Parser)}
	_, err := s.parser.File("spaces", spaces)
	require.NoError(t, err)
	return s
}

func (s system) evaluate(m *counterpart.Model, text string) *mucalc.Result {
	f, err := s.parser.Formula("formula", text)
	require.NoError(s, err, text)
	r, err := mucalc.Evaluate(s.Context(), m, f, mucalc.Options{Pairs: true})
	require.NoError(s, err, text)
	return r
}

// pairs lists a query's satisfying pairs, each as its world and the names of its values.
func (s system) pairs(m *counterpart.Model, text string) []string {
	var pairs []string
	for pair := range s.evaluate(m, text).Satisfying() {
		shown := fmt.Sprint(pair.World, ":")
		for _, values := range pair.Values {
			for _, v := range values {
				shown += v.Name.Symbol().Op.Name
			}
		}
		pairs = append(pairs, shown)
	}
	slices.Sort(pairs)
	return pairs
}

func TestSourcesOfEdges(t *testing.T) {
	const nodes = "< a : Node | none > < b : Node | none > < c : Hub | none > "
	for _, c := range []struct{ space, initial, want string }{
		{"Node by next", "< a : Node | next : b > < b : Hub | next : a ; b ; route(c, 1) > < c : Node | none >", "ab ba bb bc"},
		{"undirected Node by next", "< a : Node | next : b > < b : Node | none >", "ab ba"},
		{"Node by next, to", "< a : Node | next : b, to : c, from : a > < b : Node | none > < c : Node | none >", "ab ac"},
		{"Node by next", "< a : Node | next : b ; c ; of(d) > < b : Other | next : a > < d : Node | none >", ""},
		{"Hub, Other by next", "< a : Hub | next : b ; c > < b : Other | next : a > < c : Node | next : a >", "ab ba"},
		{"Node by Cable(from, to)", nodes + "< d : Cable | from : a, to : b ; c > < e : Cable | from : c >", "ab ac"},
		{"Node by Hub(from, to)", "< a : Node | none > < b : Hub | from : a, to : a ; b >", "aa"},
		{"Node by wire(3, 2)", nodes + "wire(9, a, b) wire(9, a, b) wire(9, c, d) both(a, c)", "ba"},
		{"Node by both(1, 2)", nodes + "both(c, a)", "ac ca"},
		{"Node by inside", "< a : Node | inside : < b : Node | next : c > > < c : Node | none >", "ab"},
		// Of two objects named c, each reference means the nearer.
		{"Node by next", "< a : Other | inside : < b : Node | next : c > < c : Other | none > > < c : Node | none > < d : Node | next : c >", "dc"},
	} {
		s := newSystem(t, c.initial, "space s = "+c.space+" .")
		got := s.pairs(s.Build(statespace.Options{}), "edge[s](x:Object, y:Object)")
		assert.Equal(t, c.want, strings.ReplaceAll(strings.Join(got, " "), "0:", ""), "%s in %s", c.space, c.initial)
	}
}

func randomNetwork(r *rand.Rand) string {
	name := func() string { return string("abcde"[r.IntN(5)]) }
	var parts []string
	for _, node := range "abcd" {
		next := []string{"nil"}
		for range r.IntN(3) {
			next = append(next, name())
		}
		parts = append(parts, fmt.Sprintf("< %c : Node | next : %s, p : %t, q : %t >", node, strings.Join(next, " ; "), r.IntN(3) > 0, r.IntN(3) == 0))
	}
	for range 3 {
		parts = append(parts, fmt.Sprintf("wire(%d, %s, %s)", r.IntN(4), name(), name()))
	}
	return strings.Join(parts, " ") + " < e : Other | next : a, p : true, q : true >"
}

// Each operator is definable with quantifiers, at an exponential price. P and Q stand for its regions.
func definitions() map[string]string {
	const edge = "(next(%[1]s) is {L:Data ; %[2]s ; R:Data})"
	near := func(p string) string {
		return "(exists v:Node . (v = x or " + fmt.Sprintf(edge, "v", "x") + ") and " + p + "(v))"
	}
	surrounded := func(p, q string) string {
		return "(exists X:Set{Node} . x in X and forall u:Node . (u in X -> " + p + "(u) and forall v:Node . (" +
			fmt.Sprintf(edge, "u", "v") + " -> v in X or " + q + "(v))))"
	}
	return map[string]string{
		"near[s](x; y . P(y))":                 near("P"),
		"interior[s](x; y . P(y))":             "not " + near("not P"),
		"boundary[s](x; y . P(y))":             near("P") + " and " + near("not P"),
		"innerBoundary[s](x; y . P(y))":        "P(x) and " + near("not P"),
		"outerBoundary[s](x; y . P(y))":        "not P(x) and " + near("P"),
		"near^2[s](x; y . P(y))":               "near[s](x; z . near[s](z; y . P(y)))",
		"surrounded[s](x; y . P(y); z . Q(z))": surrounded("P", "Q"),
		"everywhere[s](x; y . P(y))":           surrounded("P", "never"),
		"somewhere[s](x; y . Q(y))":            "not " + surrounded("not Q", "never"),
		"reach[s](x; y . P(y); y . Q(y))":      "not " + surrounded("not Q", "not P"),
		"touch[s](x; y . P(y); y . Q(y))":      "P(x) and not " + surrounded("not Q", "neither"),
	}
}

func TestOperatorsAgreeWithTheirDefinitions(t *testing.T) {
	regions := []string{"p(y) = true", "q(y) = true", "[] p(y) = true", "EF q(y) = true or EF not present(y)", "AG near[s](y; z . p(z) = true)"}
	contexts := []string{"%s", "<> %s", "nu Z . %s and [] Z", "mu Z . %s or near[s](x; y . q(y) = true and <> Z)"}
	for seed := range uint64(25) {
		r := rand.New(rand.NewPCG(seed, 9))
		initial := randomNetwork(r)
		s := newSystem(t, initial, fmt.Sprintf(`space s = Node by next .  def P(y:Node) = %s .  def Q(y:Node) = %s .
			def never(y:Node) = false .  def neither(y:Node) = not P(y) and not Q(y) .`, regions[r.IntN(5)], regions[r.IntN(5)]))
		whole, truncated := s.Build(statespace.Options{}), s.Build(statespace.Options{MaxStates: 3})
		context := "(x:Node = x) and (" + contexts[r.IntN(len(contexts))] + ")"
		for operator, definition := range definitions() {
			query := fmt.Sprintf(context, operator)
			want := s.pairs(whole, fmt.Sprintf(context, "(present(x) and "+definition+")"))
			require.Equal(t, want, s.pairs(whole, query), "%s from %s", query, initial)

			// What a truncated model knows is true, whether that the formula holds or that it fails.
			require.Subset(t, want, s.pairs(truncated, query), "%s from %s", query, initial)
			for _, pair := range s.pairs(truncated, "not ("+query+")") {
				require.NotContains(t, want, pair, "%s from %s", query, initial)
			}
		}
	}
}

const swarm = `mod SWARM is
  including CONFIGURATION . protecting NAT .
  op Node : -> Cid .  op n : Nat -> Oid .  op nobody : -> Oid .
  op next :_ : Oid -> Attribute .  op p :_ : Bool -> Attribute .  op both : Oid Oid -> Msg [comm] .
  vars X Y : Oid .  vars A B : AttributeSet .
  rl < X : Node | next : nobody, A > < Y : Node | B > => < X : Node | next : Y, A > < Y : Node | B > .
  rl < X : Node | next : Y, p : false > => < X : Node | next : Y, p : true > both(X, Y) .
  rl < X : Node | next : nobody, A > => none .
  op node : Nat -> Object .
  eq node(N:Nat) = < n(N:Nat) : Node | next : nobody, p : false > .
endm`

func TestReductionsKeepVerdicts(t *testing.T) {
	const spaces = `space s = Node by next .  space m = Node by both(1, 2) .
		def P(y:Node) = p(y) = true .  def Q(y:Node) = exists v:Node . edge[m](y, v) and <> not present(v) .`
	operators := slices.Sorted(maps.Keys(definitions()))
	plain := withSpaces(t, counterparttest.New(t, swarm, "node(0) node(1) node(2)"), spaces)
	whole := plain.Build(statespace.Options{})
	for _, reduction := range []string{"symmetry", "names"} {
		s := withSpaces(t, counterparttest.New(t, swarm, "node(0) node(1) node(2)"), spaces)
		request, err := symmetry.Parse(reduction)
		require.NoError(t, err)
		_, err = symmetry.Apply(t.Context(), request, &s.System, nil, false)
		require.NoError(t, err)
		reduced := s.Build(statespace.Options{})
		require.Less(t, reduced.Len(), whole.Len())

		r, seen := rand.New(rand.NewPCG(3, 3)), map[mucalc.Verdict]bool{}
		pick := func(words ...string) string { return words[r.IntN(len(words))] }
		for range 40 {
			text := fmt.Sprintf("%s %s x:Node . %s (%s) %s %s (%s)", pick("<> <>", "[] [] <>", "AG", "EF"), pick("exists", "forall"),
				pick("", "<>", "AF", "EG", "not"), pick(operators...), pick("and", "or", "<->"), pick("[]", "EF", "not"), pick(operators...))
			want := plain.evaluate(whole, text).Verdict
			require.Equal(t, want, s.evaluate(reduced, text).Verdict, "%s: %s", reduction, text)
			seen[want] = true
		}
		assert.Equal(t, map[mucalc.Verdict]bool{mucalc.True: true, mucalc.False: true}, seen)
	}
}

func TestRegionsAndPoints(t *testing.T) {
	s := newSystem(t, "< a : Node | next : b, p : true > < b : Hub | next : c > < c : Hub | p : true > < d : Other | next : a >", "space s = Node by next .")
	m := s.Build(statespace.Options{})
	for query, want := range map[string]string{
		"near[s](x:Object; Hub)":                        "b c",
		"near^0[s](x:Object; y:Hub . p(y) = true)":      "c",
		"interior[s](x:Object; y . true)":               "a b c",
		"surrounded[s](x:Object; y . y = x; Hub)":       "a b c",
		"surrounded[s](x:Object; y . y = x; y . false)": "c",
		"edge[s](next(x:Object), c)":                    "a",
		"somewhere[s](b; y . y = x:Object)":             "b c",
	} {
		assert.Equal(t, want, strings.ReplaceAll(strings.Join(s.pairs(m, query), " "), "0:", ""), query)
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"space s = Node by next .":                              "f:1:7: error: there is already a space named s",
		"space t = Nod by next .":                               "no class or sort Nod",
		"space t = Nat by next .":                               "Nat is a sort of data",
		"space t = Msg by next .":                               "Msg is not a class of objects",
		"space t = Node by nxt .":                               "f:1:19: error: NETWORK has no attribute nxt",
		"space t = Node by Set{Node} .":                         "no attribute Set{Node}",
		"space t = Node by p .":                                 "the attribute p has sort Bool, which holds no identifiers",
		"space t = Node by Cable(from, 2) .":                    "no attribute 2",
		"space t = Node by wir(1, 2) .":                         "no message wir",
		"space t = Node by wire(2, 4) .":                        "wire has no arguments 2 and 4",
		"space t = Node by wire(1, 2) .":                        "argument 1 of wire has sort Nat, which holds no identifiers",
		"check c : near[t](a; Hub) .":                           "there is no space named t",
		"check c : nearby[s](a; Hub) .":                         "nearby is not a spatial operator",
		"check c : reach^2[s](a; Hub; Hub) .":                   "only near and interior can be repeated",
		"check c : near^-1[s](a; Hub) .":                        "only near and interior can be repeated",
		"check c : surrounded[s](a; Hub) .":                     "write surrounded[s](x; y . F; y . G)",
		"check c : near[s](3; Hub) .":                           "expected a term of sort Oid",
		"check c : nu Z . boundary[s](a; y . Z) .":              "Z must occur under an even number of negations",
		"check c : near[s](a; y . true) and present(next(y)) .": "y is not a variable",
	} {
		_, err := newSystem(t, "(none).Configuration", "space s = Node by next .").parser.File("f", text)
		assert.ErrorContains(t, err, want)
	}
}
