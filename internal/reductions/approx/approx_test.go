package approx

import (
	"context"
	"encoding/json"
	"os"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

func newProblem(t *testing.T, spec *counterparttest.Spec, limits statespace.Options, formulas ...string) Problem {
	p := Problem{
		System: spec.System, Reduced: spec.System, Limits: limits, Logic: mucalc.Options{Counterexample: true},
		Explicit: dialect.Detect(spec.Module.Module) != nil,
		Context:  func() (context.Context, context.CancelFunc) { return context.WithCancel(t.Context()) },
	}
	for _, text := range formulas {
		p.Formulas = append(p.Formulas, spec.Formula(text))
	}
	return p
}

// useDialect makes a specification's system the one whose rules carry their maps.
func useDialect(t *testing.T, spec *counterparttest.Spec, initial string) {
	var err error
	start := spec.Program.Signature.FromIR(loadertest.Term(t, spec.Module, initial))
	spec.System, err = dialect.Detect(spec.Module.Module).System(spec.Program.NewMachine(t.Context()), start)
	require.NoError(t, err)
}

func fusing(class string, keep int) Request { return Request{Method: Fuse, Name: class, Keep: keep} }

func TestMailbox(t *testing.T) {
	var suite struct {
		Init  string
		Cases []struct {
			Flags, Allowed []string
			Formula        string
		}
	}
	text, err := os.ReadFile("testdata/mailbox.json")
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(text, &suite))
	require.NotEmpty(t, suite.Cases)
	spec := counterparttest.Load(t, "testdata/mailbox.maude", suite.Init)
	for _, c := range suite.Cases {
		var requests []Request
		var limits statespace.Options
		for i := 0; i < len(c.Flags); i += 2 {
			switch number, _ := strconv.Atoi(c.Flags[i+1]); c.Flags[i] {
			case "--max-worlds":
				limits.MaxStates = number
			case "--max-depth":
				limits.MaxDepth = &number
			default:
				r, err := ParseRequest(c.Flags[i+1])
				require.NoError(t, err)
				requests = append(requests, r)
			}
		}
		o, err := Check(newProblem(t, spec, limits, c.Formula), requests)
		require.NoError(t, err)
		assert.Contains(t, c.Allowed, o.Answers[0].Verdict.String(), "%v %s", c.Flags, c.Formula)
	}
}

// Figure 3 of Gadducci et al. evaluates p(u,v), not p(u,u) and their disjunction on the model that fuses all edges,
// and on the first three worlds. Its only "?" for p(u,v), at the fused edge, is true here.
func TestFigure3(t *testing.T) {
	spec := counterparttest.Load(t, "../../../maude-examples/bundle.maude", "start")
	useDialect(t, spec, "start")
	const puv, puu = "(present(z:Edge) and s(z) = u and t(z) = v)", "(present(z:Edge) and s(z) = u and t(z) = u)"
	p := newProblem(t, spec, statespace.Options{}, puv, "not "+puu, puv+" or not "+puu)

	over, err := p.build(t.Context(), fusing("Edge", 0))
	require.NoError(t, err)
	require.NoError(t, over.model.Complete(t.Context()))
	under := spec.Build(statespace.Options{MaxDepth: new(2)})
	require.Equal(t, []int{2, 3}, []int{over.model.Len(), under.Len()})

	// For each world, the value with z unassigned and then at each edge.
	table := func(r *mucalc.Result, worlds int) (rows []string) {
		require.Zero(t, r.UnknownPairs)
		for w := range worlds {
			row := ""
			for _, holds := range r.Assignments(w) {
				row += map[bool]string{true: "T", false: "F"}[holds]
			}
			rows = append(rows, row)
		}
		return rows
	}
	for i, want := range [][]string{{"F", "FT", "FTT"}, {"T", "TT", "TTT"}, {"T", "TT", "TTT"}} {
		r, err := mucalc.Evaluate(t.Context(), over.model, p.Formulas[i], mucalc.Options{Abstraction: over.types})
		require.NoError(t, err)
		assert.Equal(t, want[:2], table(r, 2))
		r, err = mucalc.Evaluate(t.Context(), under, p.Formulas[i], mucalc.Options{})
		require.NoError(t, err)
		assert.Equal(t, want, table(r, 3))
	}
}

func TestTypes(t *testing.T) {
	spec := counterparttest.Load(t, "testdata/mailbox.maude", "start")
	merging := morphism{total: true, surjective: true, commutes: true}
	for _, c := range []struct {
		formula string
		m       morphism
		want    Type
	}{
		{"exists a:Msg . exists b:Msg . a = b", merging, Type{Preserved: true}},
		{"AG forall a:Msg . forall b:Msg . a != b", merging, Type{Reflected: true}},
		{"EF exists a:Msg . exists b:Msg . a != b", merging, Type{}},
		{"exists a:Msg . exists b:Msg . a = b", morphism{true, true, true, true}, exactly()},
		{"exists a:Msg . present(a)", morphism{total: true}, Type{Preserved: true}},
		{"exists a:Msg . true", morphism{surjective: true}, Type{Reflected: true}},
		{"exists a:Msg . present(a)", morphism{surjective: true}, Type{}},
		{"forall a:Msg . AG present(a)", morphism{total: true, surjective: true}, Type{}},
		{"AG forall a:Msg . present(a)", morphism{total: true, surjective: true}, Type{Reflected: true}},
		{"<> true -> [] false", merging, Type{Reflected: true}},
		{"AG EF true", merging, Type{}},
	} {
		system := &types{morphism: func(formula.Class) morphism { return c.m }, atom: func(*formula.Formula) Type { return exactly() }}
		got, untyped := system.of(spec.Formula(c.formula))
		assert.Equal(t, c.want, got, c.formula)
		assert.Equal(t, c.want == Type{}, untyped != nil, c.formula)
	}
}

func TestPartsAddUp(t *testing.T) {
	spec := counterparttest.Load(t, "testdata/mailbox.maude", "start")
	p := newProblem(t, spec, statespace.Options{MaxStates: 200}, "AG mode(logger) != broken and EF mode(logger) = flooded")
	o, err := Check(p, []Request{fusing("Msg", 1)})
	require.NoError(t, err)
	assert.Equal(t, mucalc.True, o.Answers[0].Verdict)
	assert.Equal(t, []string{"fuse:Msg:1", truncation}, o.Answers[0].DecidedBy)
}

func TestContradictionIsAnError(t *testing.T) {
	f := &formula.Formula{Text: "AG safe"}
	a := &Answer{parts: map[*formula.Formula]finding{}}
	require.NoError(t, a.record(f, finding{mucalc.True, "one"}))
	require.NoError(t, a.record(f, finding{mucalc.Unknown, "another"}))
	require.ErrorContains(t, a.record(f, finding{mucalc.False, "a third"}), "AG safe is true by one, and false by a third")
}

const gauge = `mod GAUGE is
  including CONFIGURATION . protecting NAT .
  op Gauge : -> Cid .  op g : -> Oid .  ops (level :_) (phase :_) : Nat -> Attribute [gather (&)] .
  vars L K P Q : Nat .  var C : Configuration .
  rl [rise] : < g : Gauge | level : L, phase : P > => < g : Gauge | level : s L, phase : s P rem 50 > .
  ops cap reset partial : Configuration -> Configuration .
  eq cap(< g : Gauge | level : L, phase : P >) = < g : Gauge | level : min(L, 3), phase : P > .
  eq reset(< g : Gauge | level : L, phase : P >) = < g : Gauge | level : L rem 7, phase : (L rem 7 rem 2) * P > .
  op samePhase : Configuration Configuration -> Bool .
  eq samePhase(< g : Gauge | level : L, phase : P >, < g : Gauge | level : K, phase : Q >) = P == Q .
endm`

func TestUserAbstractions(t *testing.T) {
	spec := counterparttest.New(t, gauge, "< g : Gauge | level : 0, phase : 0 >")
	p := newProblem(t, spec, statespace.Options{MaxStates: 200}, "AG {phase(g) < 50}", "AG level(g) != 199 or AG phase(g) != 50", "AG {level(g) < 60}", "AG phase(g) != 40",
		"AG {level(g) < 1000}")
	for _, r := range []Request{{Method: Operator, Name: "cap"}, {Method: Fold, Name: "samePhase"}} {
		o, err := Check(p, []Request{r})
		require.NoError(t, err)
		assert.True(t, o.Assumed)
		assert.Equal(t, mucalc.True, o.Answers[0].Verdict)
		assert.Equal(t, mucalc.True, o.Answers[1].Verdict)
		// The abstraction keeps the level low, so it must not be believed about that.
		assert.Equal(t, mucalc.False, o.Answers[2].Verdict)
		assert.Equal(t, []string{truncation}, o.Answers[2].DecidedBy)
		assert.Equal(t, mucalc.False, o.Answers[3].Verdict)
		assert.Len(t, o.Answers[3].Explanation.Moments, 41)
		assert.Equal(t, mucalc.Unknown, o.Answers[4].Verdict)
	}
	for name, message := range map[string]string{"reset": "not a simulation", "partial": "no equation says", "caps": "no operator caps"} {
		_, err := Check(p, []Request{{Method: Operator, Name: name}})
		assert.ErrorContains(t, err, message)
	}
}

func TestParseRequest(t *testing.T) {
	for text, want := range map[string]Request{"fuse:Msg": fusing("Msg", 1), "fuse:Job:0": fusing("Job", 0), "op:a:b": {Method: Operator, Name: "a:b"}} {
		got, err := ParseRequest(text)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	for _, text := range []string{"", "fuse", "fuse:", "op:", "fuse:Msg:", "fuse:Msg:-1", "fuse:Msg:1:2", "merge:Msg"} {
		_, err := ParseRequest(text)
		assert.Error(t, err, text)
	}
}
