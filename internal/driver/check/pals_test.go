package check_test

import (
	"fmt"
	"maps"
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// timedExample returns the modules of an example, without its commands.
func timedExample(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../../../maude-examples/timed/" + name + ".rtmaude")
	require.NoError(t, err)
	return regexp.MustCompile(`(?m)^(mc|tsearch|red|set) .*$`).ReplaceAllString(string(text), "")
}

// A timedSpace is the whole graph of a lowered module.
type timedSpace struct {
	*statespace.Graph
	system  statespace.System
	machine *rewrite.Machine
}

func exploreTimed(t *testing.T, m *loader.Module, initial string, o timed.Options) timedSpace {
	t.Helper()
	lowered, err := m.Lower(o)
	require.NoError(t, err)
	start, err := m.Term("start", initial, nil)
	require.NoError(t, err)
	s := timedSpace{machine: link.Compile(lowered.Module).NewMachine(t.Context())}
	s.system, err = link.Rewriting(s.machine, s.machine.Program.Signature.FromIR(lowered.Lowered.Start(start)))
	require.NoError(t, err)
	s.Graph = statespace.Explore(t.Context(), s.machine.Program, s.system, statespace.Options{Edges: true, MaxStates: 100_000})
	require.NoError(t, s.Complete(t.Context()))
	return s
}

func tokensOf(text string) []mixfix.Token { return mixfix.Tokenize(text, ir.Position{}) }

func TestTheAirplaneHasTheStatesOfTable61(t *testing.T) {
	_, m := answersTo(t, timedExample(t, "airplane"))
	for whims, counts := range map[int][]int{2: {7, 13, 25, 49}, 3: {13, 28, 73, 202}, 4: {21, 57, 169, 593}, 5: {31, 116, 471, 2111}} {
		for i, want := range counts {
			bound := timed.Limit{Relation: "<=", Time: tokensOf(fmt.Sprint(1200 + 600*i))}
			assert.Equal(t, want, exploreTimed(t, m, fmt.Sprintf("turning(%d)", whims), timed.Options{Clocked: true, Bound: bound}).Len(), whims, bound)
		}
	}
}

func TestTheAirplaneEndsItsTurnWhereThePublishedOneDoes(t *testing.T) {
	answers, _ := answersTo(t, timedExample(t, "airplane")+"trew swerve in time <= 7200 .\ntrew flight(deg(60.0), 1) in time <= 7200 .")
	assert.Regexp(t, `direction : 5\.978[78]\d+e\+1`, answers[0])
	assert.Regexp(t, `direction : 5\.995[89]\d+e\+1`, answers[1])
}

// reduce returns the text of a term's normal form, where the variable S stands for the first argument of a state's system.
func (s timedSpace) reduce(t *testing.T, m *loader.Module, pattern *ir.Term, id statespace.ID) string {
	t.Helper()
	inner := s.system.Term(s.State(id, nil)).Arg(0).Arg(0)
	normal, err := s.machine.Normalise(s.machine.Program.Signature.Instantiate(pattern, func(ir.Variable) *term.Term { return inner }))
	require.NoError(t, err)
	text, _ := printer.Short(printer.NewPrinter(m.Module, printer.Options{}), term.Tree{}, normal)
	return text
}

// rounds returns, for each state between two rounds, its snapshot and those of the states one round later.
func (s timedSpace) rounds(t *testing.T, m *loader.Module, isAtRest string) (all []map[string]map[string]bool) {
	t.Helper()
	parse := func(text string) *ir.Term {
		parsed, err := m.Term("test", text, nil)
		require.NoError(t, err)
		return parsed
	}
	test, snapshot, snapshots := parse(isAtRest), parse("snapshot(S:Configuration)"), map[statespace.ID]string{}
	for id := range statespace.ID(s.Len()) {
		if s.reduce(t, m, test, id) == "true" {
			snapshots[id] = s.reduce(t, m, snapshot, id)
		}
	}
	for from := range snapshots {
		later, seen := map[string]bool{}, map[statespace.ID]bool{}
		var visit func(id statespace.ID, hasBegun bool)
		visit = func(id statespace.ID, hasBegun bool) {
			for _, e := range s.Edges(id) {
				if next, rests := snapshots[e.To]; rests && (hasBegun || s.system.Rule(e.Label).Label == "round") {
					later[next] = true
				} else if !seen[e.To] {
					seen[e.To] = true
					visit(e.To, !rests)
				}
			}
		}
		visit(from, false)
		all = append(all, map[string]map[string]bool{snapshots[from]: later})
	}
	return all
}

// If every state between rounds has the successors of the synchronous state with its snapshot, the snapshot is a bisimulation,
// and the two systems satisfy the same formulas of CTL*. That is Theorem 6.2 of Bae, "Rewriting-based model checking methods", 2014.
func TestTheRealisationIsBisimilarToTheEnsembleFromTheLeastPeriodOn(t *testing.T) {
	randomtest.SkipIfShort(t)
	answers, m := answersTo(t, timedExample(t, "thermostat")+"red leastPeriod(bus, thermostat) .\nred cutoff(bus, 10, 2) .\nred cutoff(bus, 16, 2) .")
	assert.Contains(t, answers[0], "NzNat: 10\n")
	assert.Contains(t, answers[1], "NzNat: 1\n")
	assert.Contains(t, answers[2], "NzNat: 2\n")
	synchronous := map[string]map[string]bool{}
	for _, round := range exploreTimed(t, m, "{thermostat every 10}", timed.Options{}).rounds(t, m, "true") {
		maps.Copy(synchronous, round)
	}
	require.Greater(t, len(synchronous), 5)
	isBisimilar := func(realisation string) bool {
		reached, agrees := map[string]bool{}, true
		space := exploreTimed(t, m, realisation, timed.Options{Mode: timed.Mode{Default: tokensOf("1")}})
		for _, round := range space.rounds(t, m, "{network(S:Configuration)} |= betweenRounds") {
			for from, later := range round {
				reached[from], agrees = true, agrees && maps.Equal(later, synchronous[from])
			}
		}
		return agrees && len(reached) == len(synchronous)
	}
	assert.True(t, isBisimilar("realise(thermostat, 10, bus, 1)"))
	assert.False(t, isBisimilar("realise(thermostat, 6, bus, 1)"), "messages can be late")
}
