package symmetry_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

// A subject is a system under test.
type subject struct {
	*testing.T
	module *loader.Module
	system counterpart.System
}

func newSubject(t *testing.T, text, initial string) *subject {
	s := &subject{T: t, module: loadertest.Module(t, text)}
	m := link.Compile(s.module.Module).NewMachine(t.Context())
	start := m.Program.Signature.FromIR(loadertest.Term(t, s.module, initial))
	var err error
	s.system, err = link.Counterparts(m, start, counterpart.Options{})
	require.NoError(t, err)
	return s
}

func subjectIn(t *testing.T, path, initial string) *subject {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return newSubject(t, string(text), initial)
}

func (s *subject) term(text string) *term.Term {
	return s.system.Program.Signature.FromIR(loadertest.Term(s, s.module, text))
}

func (s *subject) formula(text string) *formula.Formula {
	f, err := formula.NewParser(s.module.Module, s.module.Parser).Formula("formula", text)
	require.NoError(s, err, text)
	return f
}

// build returns the whole model under a request, which is assumed to be sound if it ends in "!".
func (s *subject) build(request string, formulas ...*formula.Formula) (*counterpart.Model, symmetry.Outcome, error) {
	text, assume := strings.CutSuffix(request, "!")
	r, err := symmetry.Parse(text)
	require.NoError(s, err)
	r.Assume = assume
	for {
		system := s.system
		outcome, err := symmetry.Apply(s.Context(), r, &system, formulas, false)
		if err != nil {
			return nil, outcome, err
		}
		m, err := counterpart.New(s.Context(), system, statespace.Options{Workers: 2})
		require.NoError(s, err)
		err = m.Complete(s.Context())
		for _, f := range formulas {
			if err == nil {
				_, err = mucalc.Evaluate(s.Context(), m, f, mucalc.Options{Counterexample: true, Witness: true})
			}
		}
		var again bool
		r, again = r.After(err)
		if !again {
			require.NoError(s, err)
			return m, outcome, nil
		}
	}
}

func (s *subject) worlds(request string, formulas ...*formula.Formula) int {
	m, _, err := s.build(request, formulas...)
	require.NoError(s, err)
	return m.Len()
}

func (s *subject) check(m *counterpart.Model, f *formula.Formula) *mucalc.Result {
	result, err := mucalc.Evaluate(s.Context(), m, f, mucalc.Options{Counterexample: true, Witness: true})
	require.NoError(s, err)
	require.NoError(s, result.Unexplained)
	return result
}

// requireRun follows a trace through the unreduced model, by its terms, rules and maps.
func (s *subject) requireRun(whole *counterpart.Model, trace *counterpart.Trace) {
	require.True(s, term.Equal(whole.Term(0), trace.Moments[0].Term), "the trace starts in the initial state")
	world := 0
	for i, moment := range trace.Moments[1:] {
		edges := whole.Edges(world)
		taken := slices.IndexFunc(edges, func(e counterpart.Edge) bool {
			label := whole.Label(e)
			return label.Rule == moment.Rule && slices.Equal(label.Map, moment.Map) && term.Equal(whole.Term(int(e.To)), moment.Term)
		})
		require.GreaterOrEqual(s, taken, 0, "step %d is one of the system's", i)
		world = int(edges[taken].To)
	}
	if trace.Loop >= 0 {
		require.True(s, term.Equal(trace.Moments[trace.Loop].Term, whole.Term(world)), "the loop closes")
	}
}
