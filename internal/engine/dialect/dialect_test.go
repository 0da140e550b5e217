package dialect_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/dialect/dialecttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

// A fixture is a module, ready to run.
type fixture struct {
	*testing.T
	module  *loader.Module
	spec    *dialect.Spec
	machine *rewrite.Machine
	printer *printer.Printer
}

// sessions holds one that has read each prelude, since that takes longer than most tests.
var sessions = map[string]*loader.Session{}

// load returns the last module of a text that follows a prelude.
func load(t *testing.T, prelude, text string) fixture {
	t.Helper()
	session := sessions[prelude]
	if session == nil {
		session = loader.NewSession(&source.Set{}, func(d *diag.Diagnostic) {
			if d.Severity != diag.Warning {
				panic(d)
			}
		})
		sessions[prelude], text = session, prelude+text
	}
	session.Read("text", strings.NewReader(text))
	session.Skip()
	module, err := session.Module("")
	require.NoError(t, err)
	spec := dialect.Detect(module.Module)
	require.NotNil(t, spec)
	printer := printer.NewPrinter(module.Module, printer.Options{NoFormat: true})
	return fixture{t, module, spec, link.Compile(module.Module).NewMachine(t.Context()), printer}
}

// example returns a module of one of the examples.
func example(t *testing.T, name, module string) fixture {
	t.Helper()
	return load(t, "load ../../../maude-examples/counterparts/"+name+"\n", extension(module, ""))
}

// random returns a random module with the given reducer.
func random(t *testing.T, seed uint64, objects bool, reducer string) fixture {
	t.Helper()
	return load(t, "load "+dialecttest.Library(objects)+"\n", dialecttest.New(seed).Module(objects, reducer))
}

// extension returns a module that imports another, and has some statements of its own.
func extension(module, statements string) string {
	return "mod TEST is including " + module + " . " + statements + " endm\n"
}

func (f fixture) term(text string) *term.Term {
	return f.machine.Program.Signature.FromIR(loadertest.Term(f, f.module, text))
}

func (f fixture) show(t *term.Term) string { return f.printer.Term(t.IR()) }

func (f fixture) try(text string) (result *term.Term, err error) {
	err = f.machine.Guard(func() { result = f.machine.Reduce(f.term(text)) })
	return result, err
}

func (f fixture) reduce(text string) *term.Term {
	f.Helper()
	result, err := f.try(text)
	require.NoError(f, err, text)
	return result
}

func (f fixture) reducesTo(text, want string) {
	f.Helper()
	assert.Equal(f, f.show(f.term(want)), f.show(f.reduce(text)), text)
}

func (f fixture) build(system counterpart.System, workers int) *counterpart.Model {
	f.Helper()
	m, err := counterpart.New(f.Context(), system, statespace.Options{Workers: workers})
	require.NoError(f, err)
	require.NoError(f, m.Complete(f.Context()))
	return m
}

func (f fixture) system(initial string) counterpart.System {
	f.Helper()
	system, err := f.spec.System(f.machine, f.term(initial))
	require.NoError(f, err)
	return system
}

// describe lists a model's transitions with their worlds' terms, and the attributes of each world's elements.
func (f fixture) describe(m *counterpart.Model) []string {
	var lines, worlds []string
	for w := range m.Len() {
		worlds = append(worlds, f.show(m.Term(w)))
	}
	for w := range m.Len() {
		world := worlds[w]
		for _, run := range m.Elements(w, nil) {
			for _, a := range run.Attributes {
				lines = append(lines, fmt.Sprint(world, f.show(run.Name), a.Name, len(a.Args), f.show(a.Value)))
			}
		}
		for _, t := range m.Transitions(w) {
			lines = append(lines, fmt.Sprint(world, t.Map, worlds[t.To]))
		}
	}
	slices.Sort(lines)
	return lines
}

// The figures are those of chapter 8 of Vandin's thesis, and of its closed forms.
func TestSizesOfTheCaseStudies(t *testing.T) {
	for _, c := range []struct {
		file, module, initial string
		worlds                map[int]int
	}{
		{"leader-election", "ELECTION", "ring", map[int]int{1: 1, 4: 15, 5: 31, 10: 1023}},
		{"leader-election", "ELECTION-SHIFTED", "ring", map[int]int{4: 6, 5: 8, 10: 18, 30: 58}},
		{"leader-election", "ELECTION-CANONICAL", "ring", map[int]int{4: 4, 20: 20}},
		{"disposable-forks", "DINNER", "dinner", map[int]int{3: 58, 4: 481, 5: 4505}},
		{"disposable-forks", "DINNER-SHIFTED", "dinner", map[int]int{3: 34, 4: 143, 5: 656, 6: 3351}},
		{"disposable-forks", "DINNER-CANONICAL", "dinner", map[int]int{3: 26, 4: 80, 7: 2186}},
		{"disposable-forks", "DINNER-TURNED", "dinner", map[int]int{3: 10, 4: 23, 5: 50, 6: 129, 7: 314}},
		{"stable-marriage", "MARRIAGE", "couples", map[int]int{0: 1, 2: 44}},
	} {
		f := example(t, c.file, c.module)
		for size, worlds := range c.worlds {
			assert.Equal(t, worlds, f.build(f.system(fmt.Sprintf("%s(%d)", c.initial, size)), 0).Len(), "%s %d", c.module, size)
		}
	}
}

func TestTwoMapsMakeTwoTransitions(t *testing.T) {
	f := example(t, "leader-election", "ELECTION-PROPERTIES")
	stats := f.build(f.system("<< ring(4) >>"), 0).Stats()
	assert.Equal(t, counterpart.Stats{Worlds: 4, Transitions: 10, Deadlocks: 1, Depth: 3}, stats)
}

func TestTheExamplesOperationsAreCut(t *testing.T) {
	f := example(t, "disposable-forks", "DINNER")
	assert.Equal(t, []string{"left", "right", "mood", "next"}, f.spec.Cut(f.machine, f.term("dinner(3)")))
}

func TestCuttingChangesNoModel(t *testing.T) {
	cut := map[int]int{}
	for seed := range uint64(25) {
		f := random(t, seed, false, dialecttest.Reducers()[seed%2])
		cut[len(f.spec.Cut(f.machine, f.term("start(2)")))]++
		whole := f.build(f.spec.WholeSystem(f.machine, f.term("start(2)")), 1)
		require.Equal(t, f.describe(whole), f.describe(f.build(f.system("start(2)"), 2)), "seed %d", seed)
	}
	assert.Positive(t, cut[1])
	assert.Positive(t, cut[2])
}

// A reducer that is no plain chain runs by its equations and the built-ins on whole terms.
func TestReducersAgreeWithTheirEquations(t *testing.T) {
	for seed := range uint64(12) {
		objects, reducer := seed%2 == 0, dialecttest.Reducers()[1+seed%3]
		var sizes []int
		for _, form := range []string{reducer, "if L == L then " + reducer + " else L fi"} {
			f := random(t, seed, objects, form)
			sizes = append(sizes, f.build(f.system("start(2)"), 2).Len())
		}
		assert.Equal(t, sizes[0], sizes[1], "seed %d", seed)
	}
}

func TestReducersKeepVerdicts(t *testing.T) {
	for seed := range uint64(4) {
		objects, r := seed%2 == 0, dialecttest.New(seed)
		var formulas, verdicts []string
		for len(formulas) < 10 {
			if formula := r.Formula(3, "x", "y", "X"); !strings.Contains(formula, "n(0)") {
				formulas = append(formulas, formula)
			}
		}
		for i, reducer := range dialecttest.Reducers() {
			f := random(t, seed, objects, reducer)
			for j, formula := range formulas {
				verdict := f.show(f.reduce("(w(0), empty) in ([| " + formula + " |] << start(2) >>)"))
				if i == 0 {
					verdicts = append(verdicts, verdict)
				}
				assert.Equal(t, verdicts[j], verdict, "seed %d, %s, %s", seed, reducer, formula)
			}
		}
	}
}

func TestWorkersChangeNoModel(t *testing.T) {
	f := example(t, "disposable-forks", "DINNER-TURNED")
	one, many := f.build(f.system("dinner(5)"), 1), f.build(f.system("dinner(5)"), 4)
	for w := range one.Len() {
		require.True(t, term.Equal(one.Term(w), many.Term(w)))
		require.Equal(t, one.Transitions(w), many.Transitions(w))
	}
}

func TestCompareSeesThroughNamesButNotThroughMaps(t *testing.T) {
	f := example(t, "leader-election", "ELECTION-PROPERTIES")
	const pattern = `(w(0), w(1))
		(w(0) |-> << proc(0) proc(1) port(0) port(1) input: ({proc(0)} |-> port(%[1]d), {proc(1)} |-> port(%[2]d))
		             output: ({proc(0)} |-> port(%[2]d), {proc(1)} |-> port(%[1]d)) >>,
		 w(1) |-> << proc(0) port(0) input: ({proc(0)} |-> port(0)) output: ({proc(0)} |-> port(0)) >>)
		(w(0) = proc(0) |~> proc(0), port(0) |~> port(0), port(1) |~> port(0) => w(1),
		 w(0) = proc(1) |~> proc(0), port(0) |~> port(0) %[3]s => w(1),
		 w(1) = proc(0) |~> proc(0), port(0) |~> port(0) => w(1))`
	subject := f.spec.ModelOf(loadertest.Term(t, f.module, "ring(2)"))
	built := f.machine.Reduce(f.machine.Program.Signature.FromIR(subject))
	compare := func(a, b *term.Term) dialect.Likeness { return f.spec.Compare(f.machine, subject, a, b) }
	assert.Equal(t, dialect.Isomorphic, compare(built, f.term(fmt.Sprintf(pattern, 0, 1, ", port(1) |~> port(0)"))))
	assert.Equal(t, dialect.Isomorphic, compare(built, f.term(fmt.Sprintf(pattern, 1, 0, ", port(1) |~> port(0)"))))
	assert.Equal(t, dialect.Different, compare(built, f.term(fmt.Sprintf(pattern, 0, 1, ""))))
	assert.Equal(t, dialect.Different, compare(built, f.reduce("initializeCTModel(<< ring(3) >>)")))

	some, more := f.term("(w(1), (p |-> proc(0)))"), f.term("(w(1), empty), (w(2), empty)")
	assert.Equal(t, dialect.Undecided, compare(some, f.term("(w(2), (p |-> proc(1)))")))
	assert.Equal(t, dialect.Different, compare(some, more))
}

func TestRootedEquationsNameOneModule(t *testing.T) {
	f := load(t, "load counterpart\n", extension("META-CONNECTOR", "eq ROOTMODULENAME = 'OTHER ."))
	var roots []string
	for _, equation := range dialect.RootedEquations(f.module.Module, "FLAT") {
		if equation.LHS.Op.Name == "ROOTMODULENAME" {
			roots = append(roots, f.printer.Equation(equation))
		}
	}
	assert.Equal(t, []string{"eq ROOTMODULENAME = 'FLAT ."}, roots)

	plain := loadertest.Module(t, "fmod M is including NAT . endfm").Module
	assert.Equal(t, plain.Equations, dialect.RootedEquations(plain, "FLAT"))
}
