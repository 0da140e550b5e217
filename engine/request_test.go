package engine_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/engine"
)

func verdicts(r *engine.Report) (all []string) {
	for _, a := range r.Answers {
		all = append(all, a.Name+" "+a.Verdict.String())
	}
	return all
}

// requireRun follows an answer's steps with Successors, so its rules and terms must be the system's own.
func requireRun(t *testing.T, s *engine.System, start engine.Term, a engine.Answer) {
	t.Helper()
	require.NotEmpty(t, a.Cycle)
	at := start
	for _, step := range append(a.Prefix, a.Cycle...) {
		next := must(s.Successors(t.Context(), at))
		found := step.Rule == nil && len(next) == 0
		for _, real := range next {
			found = found || real.Rule == step.Rule && real.State.Equal(step.State)
		}
		require.True(t, found, "%v from %v", step, at)
		at = step.State
	}
}

func TestEveryKindOfPropertyInTheOrderAsked(t *testing.T) {
	s := example("lending.maude")
	start := must(s.Parse(nil, "library(2)"))
	file := string(must(os.ReadFile("../maude-examples/lending.properties")))
	report := must(s.CheckAll(t.Context(), engine.Request{Initial: start, Properties: []engine.Property{
		engine.Formula("EF exists r:Reader . exists b:Book . borrows(r, b)"),
		engine.LTL("<> [] ~ {'return}"),
		engine.PropertyFile("lending.properties", "\uFEFF"+file),
		engine.LTL("[] <> {'lend}"),
	}}))
	assert.Equal(t, []string{
		" true", " false", "one-borrower true", "out-means-lent true", "loans-can-end true", "requests-are-served false", " true",
	}, verdicts(report))
	requireRun(t, s, start, report.Answers[1])
	requireRun(t, s, start, report.Answers[5])
}

func TestAQueryGivesItsPairs(t *testing.T) {
	s := example("lending.maude")
	start := must(s.Parse(nil, "library(1)"))
	report := must(s.CheckAll(t.Context(), engine.Request{Initial: start, Properties: []engine.Property{engine.Formula("mood(r:Reader) = reading")}}))
	answer := report.Answers[0]
	assert.Equal(t, engine.Open, answer.Verdict)
	assert.Len(t, answer.Pairs, 4) // either reader reads, while the other is content or asks
	for _, p := range answer.Pairs {
		assert.Contains(t, p.State.String(), "< "+p.Values["r"][0].String()+" : Reader | mood : reading >")
	}
}

func TestFairnessChangesAVerdict(t *testing.T) {
	s := example("fairness/philosophers.maude")
	request := engine.Request{Initial: must(s.Parse(nil, "start")), Properties: []engine.Property{engine.LTL("[] ~ deadlock -> <> eating(1)")}}
	assert.Equal(t, []string{" false"}, verdicts(must(s.CheckAll(t.Context(), request))))
	request.Fair = true
	assert.Equal(t, []string{" true"}, verdicts(must(s.CheckAll(t.Context(), request))))
}

func TestAnApproximationDecidesAnInfiniteModel(t *testing.T) {
	s := example("bakery.maude")
	request := engine.Request{Initial: must(s.Parse(nil, "shop(2)")), Options: engine.Options{MaxStates: 200}, Properties: []engine.Property{
		engine.Formula("AG forall a:Customer . forall b:Customer . (mode(a) = served and mode(b) = served -> a = b)"),
		engine.Formula("EX true"),
	}}
	report, err := s.CheckAll(t.Context(), request)
	require.ErrorIs(t, err, engine.ErrLimit)
	assert.Equal(t, []string{" unknown", " true"}, verdicts(report))

	for _, over := range []string{"op:lower", "fold:alike"} {
		request.Over = []string{over}
		report = must(s.CheckAll(t.Context(), request))
		assert.Equal(t, []string{" true", " true"}, verdicts(report))
		assert.Equal(t, []string{over}, report.Answers[0].DecidedBy)
	}
}

func TestLinearTimeInADialect(t *testing.T) {
	s := example("counterparts/leader-election.maude")
	for _, text := range []string{"ring(3)", "<< ring(3) >>"} {
		start := must(s.Parse(nil, text))
		report := must(s.CheckAll(t.Context(), engine.Request{Initial: start, Properties: []engine.Property{
			engine.LTL("{'retire} U [] deadlock"), engine.LTL("[] <> {'retire}"),
		}}))
		assert.Equal(t, []string{" true", " false"}, verdicts(report))
		requireRun(t, s, start, report.Answers[1])
	}
}

func TestBadRequestsAreErrors(t *testing.T) {
	s, _ := data()
	start, fine := must(s.Parse(nil, "a")), []engine.Property{engine.Formula("true")}
	for want, request := range map[string]engine.Request{
		"zero Term":        {Properties: fine},
		"zero Property":    {Initial: start, Properties: make([]engine.Property, 1)},
		"nothing to check": {Initial: start},
		"fuse:Class":       {Initial: start, Properties: fine, Over: []string{"merge"}},
		"mine:2:":          {Initial: start, Properties: []engine.Property{engine.PropertyFile("mine", "\ncheck a : AG ( .")}},
		"ltl:1:":           {Initial: start, Properties: []engine.Property{engine.LTL("[] nothing")}},
		"ambiguous":        {Initial: start, Properties: []engine.Property{engine.Formula("{a - a - a == a}")}},
	} {
		report, err := s.CheckAll(t.Context(), request)
		assert.Nil(t, report, want)
		assert.ErrorContains(t, err, want)
	}
}
