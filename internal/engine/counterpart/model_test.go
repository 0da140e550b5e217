package counterpart_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

const things = `mod THINGS is
  including CONFIGURATION . protecting NAT .
  sort State .
  ops Box Bag : -> Cid .  ops a b c : -> Oid .  op ping : -> Msg .  op mail : Configuration -> Msg .
  op n :_ : Nat -> Attribute .  op in :_ : Configuration -> Attribute .  op last :_ : Msg -> Attribute .
  ops run done : Configuration -> State .  op _||_ : Configuration Configuration -> State .
  op [_] : Configuration -> Configuration .
  vars C D : Configuration .  vars O P : Oid .  var N : Nat .
`

// fates describes the map of the only transition from the initial world.
func fates(t *testing.T, m *counterpart.Model) string {
	transitions := m.Transitions(0)
	require.Len(t, transitions, 1)
	name := func(group counterpart.ElementGroup) string {
		text := counterpart.Quote(m.Program.Module, group.Name)
		if group.Parent != nil {
			text = counterpart.Quote(m.Program.Module, group.Parent.Name) + "/" + text
		}
		return text + strings.Repeat("'", group.Count-1)
	}
	var texts []string
	to := m.Elements(transitions[0].To, nil)
	for i, group := range m.Elements(0, nil) {
		if image := transitions[0].Map[i]; image == counterpart.Deleted {
			texts = append(texts, name(group)+">")
		} else {
			texts = append(texts, name(group)+">"+name(to[image]))
		}
	}
	slices.Sort(texts)
	return strings.Join(texts, " ")
}

func TestInference(t *testing.T) {
	for _, c := range []struct{ name, initial, rule, want string }{
		{"a lone object", "< a : Box | n : 0 >", "< a : Box | n : 0 > => < a : Bag | n : 1 >", "a>a"},
		{"a lone message", "mail(ping ping)", "mail(C) => none", "mail(ping ping)>"},
		{"copies", "ping ping ping < a : Box | >", "ping < a : Box | > => < b : Box | >", "a> ping''>ping'"},
		{"a new wrapper", "run(ping < a : Box | >)", "run(C) => done(C)", "a>a ping>ping"},
		{"a wrapper of the same kind", "[ping < a : Box | >]", "[ping C] => [C]", "a>a ping>"},
		{"a move between configurations", "< a : Box | > || ping", "< a : Box | > || C => none || < a : Box | > C", "a>a ping>ping"},
		{"one name in two configurations", "< a : Box | > || < a : Bag | >", "< a : Box | > || C => none || C", "a> a>a"},
		{"nesting", "< a : Box | in : (< c : Bag | > ping) > < b : Box | in : < c : Bag | > >",
			"< a : Box | in : (< c : Bag | > ping) > => < a : Box | in : ping > < c : Bag | >", "a/c> a/ping>a/ping a>a b/c>b/c b>b"},
		{"a stored message", "< a : Box | last : ping >", "< a : Box | last : ping > => < a : Box | > ping", "a>a"},
		{"no configuration", "3", "3 => 4", ""},
		{"a deadlock", "ping < a : Box | >", "3 => 4", "a>a ping>ping"},
	} {
		t.Run(c.name, func(t *testing.T) {
			spec := counterparttest.New(t, things+"rl "+c.rule+" . endm", c.initial)
			assert.Equal(t, c.want, fates(t, spec.Build(statespace.Options{MaxDepth: new(1)})))
		})
	}
}

func TestIdentifiersMustBeUnique(t *testing.T) {
	for _, twins := range []string{"< a : Box | > < a : Box | n : 1 >", "< a : Box | > < a : Box | >", "< b : Box | in : (< a : Box | > < a : Box | >) >"} {
		spec := counterparttest.New(t, things+"rl run(ping) => run("+twins+") . endm", "run(ping)")
		assert.ErrorContains(t, spec.Start(statespace.Options{}).Complete(t.Context()), "two objects have the identifier a in the state run(")
	}
}

func TestRulesShareATransition(t *testing.T) {
	spec := counterparttest.New(t, things+"rl [one] : ping => none . rl [two] : ping => none . endm", "ping ping")
	m := spec.Build(statespace.Options{})
	assert.Equal(t, counterpart.Stats{Worlds: 3, Transitions: 3, Deadlocks: 1, Depth: 2}, m.Stats())
	assert.Len(t, m.Transitions(0)[0].Rules, 2)
	assert.Empty(t, m.Transitions(2)[0].Rules)
}

func TestWorkersDoNotChangeTheModel(t *testing.T) {
	describe := func(workers int) (text []string) {
		m := counterparttest.Load(t, "../logic/mucalc/testdata/jobs.maude", "start(4)").Build(statespace.Options{Workers: workers})
		for w := range m.Len() {
			for _, step := range m.Transitions(w) {
				text = append(text, fmt.Sprint(w, step.To, step.Map, len(step.Rules)))
			}
		}
		return text
	}
	assert.Equal(t, describe(1), describe(4))
}

// The token goes round three nested cells. Their symmetry leaves one world, whose loop is three real steps.
func TestReplayUnrollsARenamedLoop(t *testing.T) {
	spec := counterparttest.New(t, things+`op hub : -> Oid .  op next :_ : Oid -> Attribute .
	  rl < O : Box | n : 1, next : P > < P : Box | n : 0, A:AttributeSet > => < O : Box | n : 0, next : P > < P : Box | n : 1, A:AttributeSet > .
	endm`, "< hub : Bag | in : (< a : Box | n : 0, next : b > < b : Box | n : 1, next : c > < c : Box | n : 0, next : a >) >")
	var names []*term.Term
	for _, name := range []string{"a", "b", "c"} {
		names = append(names, spec.Program.Signature.FromIR(loadertest.Term(t, spec.Module, name)))
	}
	whole := spec.Build(statespace.Options{})
	spec.Canonizer = func(*rewrite.Machine) counterpart.Canonizer {
		return canon.New(spec.Net, []canon.Family{canon.Listed(canon.Permute, names)})
	}
	reduced := spec.Build(statespace.Options{})
	require.Equal(t, []int{3, 1}, []int{whole.Len(), reduced.Len()})

	trace, err := reduced.Replay(t.Context(), counterpart.Path{Edges: reduced.Edges(0)[:1], Loop: 0})
	require.NoError(t, err)
	require.Len(t, trace.Moments, 4)
	assert.Zero(t, trace.Loop)
	for i, moment := range trace.Moments {
		assert.True(t, term.Equal(whole.Term(i%3), moment.Term), "moment %d", i)
	}
}
