package aadl

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

func read(path, text string) (*timed.Design, error) {
	return translate(timed.Input{Path: path, Files: &source.Set{}}, text, nil)
}

func example(t testing.TB, name string) string {
	text, err := os.ReadFile("../../../maude-examples/aadl/" + name)
	require.NoError(t, err)
	return string(text)
}

// oneThread is a design whose thread has some data, and takes one transition in each round.
func oneThread(data, actions string) string {
	return `package P public
	system S properties MR_SynchAADL::Synchronous => true; Period => 2500 us; end S;
	system implementation S.i subcomponents t : thread T.i; end S.i;
	thread T features p : in data port; properties Dispatch_Protocol => Periodic; end T;
	thread implementation T.i subcomponents ` + data + `
	annex behavior_specification {** variables v : Base_Types::Integer; states s : initial complete state;
	transitions s -[on dispatch]-> s { ` + actions + ` }; **}; end T.i;
	end P;
	property set K is a : constant aadlinteger => -K::b; b : constant aadlinteger => 16#1F#; wait : constant Time => 2 sec; end K;`
}

// afterOneRound returns the record of a design's first round.
func afterOneRound(t *testing.T, text string) *timed.Record {
	design, err := read("m.aadl", text)
	require.NoError(t, err, text)
	m, err := loader.Text(design.Maude)
	require.NoError(t, err)
	initial, err := m.Term("start", design.Initial, nil)
	require.NoError(t, err)
	record, _ := check.Follow(t.Context(), check.Request{Module: m, Initial: initial}, design, 1)
	return record
}

func TestActionsGiveTheirValues(t *testing.T) {
	var data, actions []string
	cases := [][2]string{
		{"X := 7 / 2", "3.5"}, {"X := -7 mod 3", "-1"}, {"X := (-7) mod 3", "2"}, {"X := 7 mod (-3)", "-2"}, {"X := (-7) rem 3", "-1"},
		{"X := 2 ** 70", "1180591620717411303424"}, {"X := 2.0 ** -1", "0.5"}, {"X := 8 / -2 * 2", "-8.0"}, {"X := 1_000 + 1e2", "1100"},
		{"X := true or false and false", "false"}, {"X := true xor 1 = 1.0", "false"}, {"X := -0.0 != 0", "false"},
		{"X := Period", "2.5"}, {"X := K::a", "-31"}, {"X := #K::wait", "2000"}, {"X := p'count", "0"}, {"X := 1; X := X + 0.5", "1.5"},
		{"MathLib::angle!(-180, X)", "180.0"}, {"MathLib::angle!(180, X)", "180.0"}, {"MathLib::angle!(910.0, X)", "-170.0"},
		{"MathLib::min!(2, 1.5, X)", "1.5"}, {"MathLib::sqrt!(9, X)", "3.0"},
		{"X := 0; v := 4; while (v > 0) { X := X + v; v := v - 1 }", "10"}, {"X := 5; do X := X + 1 until (X > 0)", "6"},
		{"if (false) X := 1 elsif (true) X := 2 else X := 3 end if", "2"}, {"{ X := 1 & v := 2 }; X := X + v", "3"},
		{"X := true or else 1 / 0 > 1", "true"}, {"X := false and then p > 0", "false"}, {"X := false OR ELSE true and then 1 = 2", "false"},
		{"X := 0" + strings.Repeat("; X := X + 1", maxStraight), strconv.Itoa(maxStraight)},
		{"if (p > 0 or true) X := 1 else X := 2 end if", "2"}, // p has never had a value
	}
	for i, c := range cases {
		name := fmt.Sprint("x", i)
		data, actions = append(data, name+" : data;"), append(actions, strings.ReplaceAll(c[0], "X", name))
	}
	record := afterOneRound(t, oneThread(strings.Join(data, " "), strings.Join(actions, "; ")))
	require.Empty(t, record.Failures)
	assert.InDelta(t, 2.5, record.Time, 0)
	for i, c := range cases {
		assert.Equal(t, c[1], record.Values[fmt.Sprint("t.x", i)], c[0])
	}
}

func TestARoundWithNoValueToAssignIsStuck(t *testing.T) {
	for _, action := range []string{"x := p", "x := v * 0", "x := 1 / 0", "x := 1 mod 0", "MathLib::sqrt!(-1, x)", "x := true and then p"} {
		record := afterOneRound(t, oneThread("x : data;", action))
		assert.Len(t, record.Failures, 1, action)
		if assert.Len(t, record.Warnings, 1, action) {
			assert.Regexp(t, "^m.aadl:7:37: .*what it gives to x has no value", record.Warnings[0].Error())
		}
		assert.Zero(t, record.Time, action)
	}
}

// randomActions returns some actions on four variables, and what they do in Go.
func randomActions(r *rand.Rand, depth int) (string, func(*[4]int)) {
	a, b, c, n := r.IntN(4), r.IntN(4), r.IntN(4), r.IntN(9)
	if depth == 0 {
		return fmt.Sprintf("x%d := (x%d * %d - x%d) rem 101", a, b, n, c), func(x *[4]int) { x[a] = (x[b]*n - x[c]) % 101 }
	}
	first, doFirst := randomActions(r, r.IntN(depth))
	second, doSecond := randomActions(r, depth-1)
	if r.IntN(2) == 0 {
		return first + "; " + second, func(x *[4]int) {
			doFirst(x)
			doSecond(x)
		}
	}
	return fmt.Sprintf("if (x%d < x%d) %s elsif (abs x%d > %d) %s end if", a, b, first, c, n, second), func(x *[4]int) {
		if x[a] < x[b] {
			doFirst(x)
		} else if max(x[c], -x[c]) > n {
			doSecond(x)
		}
	}
}

func TestRandomActionsDoWhatTheyDoInGo(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 10 {
		actions, run := randomActions(r, 7)
		x, data := [4]int{}, ""
		for i := range x {
			x[i] = r.IntN(40) - 20
			data += fmt.Sprintf(`x%d : data Base_Types::Integer {Data_Model::Initial_Value => ("%d");};`, i, x[i])
		}
		run(&x)
		record := afterOneRound(t, oneThread(data, actions))
		for i := range x {
			assert.Equal(t, strconv.Itoa(x[i]), record.Values[fmt.Sprint("t.x", i)], actions)
		}
	}
}

func TestWhatIsWrongOrOutsideTheSubsetIsNamedAtItsPlace(t *testing.T) {
	tank := example(t, "tank.aadl")
	for _, c := range [][3]string{
		{"end Plant;", "end Plant", "12:3: .*expected `;`, found `system`"},
		{"end Plant;", "end Plan;", "10:7: .*expected `end Plant`"},
		{"level + 2", "level + * 2", "58:70: .*`\\*`"},
		{"level + 2", strings.Repeat("(", 400) + "2" + strings.Repeat(")", 400), "nested too deeply"},
		{"level + 2", "depth + 2", "58:62: .*no variable, data or port depth"},
		{"level + 2", "level + pump", "58:68: .*takes numbers"},
		{"level + 2", "pump", "holds an integer, but is given a Boolean"},
		{"level + 2", "level / 2 mod 2", "mod takes integers"},
		{"level + 2", "any", "the value any"},
		{"- 1; gauge", "- 1 & gauge", "order matters to level"},
		{"gauge := level }", "Log::write!(level) }", "the call of Log::write"},
		{"on dispatch ]-> filled", "on dispatch pump ]-> filled", "waits for an event"},
		{"]-> filled", "]-> full", "no state full"},
		{"still : initial", "still :", "needs an initial state"},
		{"pump : in data port", "pump : in event port", "28:7: .*the in event port pump"},
		{"control : process", "control : device", "15:7: .*the device subcomponent control"},
		{"Regulator.impl;", "Regulator.impl[2];", "an array"},
		{"Regulator.impl;", "Other::Regulator.impl;", "no file declares the package or property set Other"},
		{"process Vessel\n", "process Vessel extends Vessel\n", "extends itself"},
		{"tank : process Vessel.impl", "tank : system Plant.impl", "no outermost system"},
		{"end Vessel;", "modes m : initial mode; end Vessel;", "a mode"},
		{"100 ms", "150 ms", "14:36: .*150 ms, does not divide"},
		{"100 ms", "1 ns", "more than 5000 steps"},
		{"400 ms", "400", "positive time with a unit"},
		{"Synchronous => true", "Synchronous => false", "lacks MR_SynchAADL::Synchronous"},
		{"MR_SynchAADL::Sync", "Hybrid_SynchAADL::Sync", "8:7: .*Hybrid Synchronous AADL"},
		{"=> Periodic", "=> Sporadic", "the dispatch protocol Sporadic"},
		{"Timing => Delayed", "Timing => Immediate", "17:7: .*without Timing => Delayed"},
		{"-> control.lowest", "-> tank.pump", "second source"},
		{"-> control.lowest", "-> control.pump", "expected an out port of this component, or an in port"},
		{`"min"`, `"median"`, "no input adaptor"},
		{`"min"`, `"repeat input"`, "from 4 to 1 values"},
		{`"min"`, `"use element 5"`, "from 4 to 1 values"},
		{`MR_SynchAADL::InputAdaptor => "min"`, `Colour => "min"`, "needs an MR_SynchAADL::InputAdaptor"},
		{"to control.pump", "to control.pomp", "no part pomp"},
		{"**};", "**}; annex Behavior_Specification none;", "a second behaviour annex"},
		{"=> 12", "=> Tank_Limits::Low", "defined by itself"},
	} {
		require.Contains(t, tank, c[0])
		_, err := read("tank.aadl", strings.Replace(tank, c[0], c[1], 1))
		if assert.Error(t, err, c[1]) {
			assert.Regexp(t, c[2], err.Error())
		}
	}
}

func TestWhatIsIgnoredIsNamedAtItsPlace(t *testing.T) {
	plain := oneThread("x : data;", "x := 1")
	for _, c := range [][3]string{
		{"Periodic;", "Periodic; Dispatch_Offset => 0 ms; Priority => 2; Deadline => 1 ms; Compute_Execution_Time => 1 us .. 2 us;", ""},
		{"Periodic;", "Periodic; Dispatch_Offset => 1 ms;", "4:80: .*Dispatch_Offset of t is ignored"},
		{"Periodic;", "Periodic; Input_Time => ([Time => Completion;]) applies to p;", "Input_Time of t.p is ignored"},
		{"Periodic;", `Periodic; Initialize_Entrypoint_Source_Text => "f";`, "only what its behaviour annex says"},
		{"Periodic;", "Periodic; Perod => 500 us;", "Perod is ignored, since there is no such property"},
		{"Periodic;", `Periodic; MR_SynchAADL::InputAdaptor => "last";`, "InputAdaptor is ignored on t,"},
		{"Periodic;", `Periodic; Data_Model::Initial_Value => ("1") applies to annex behavior_specification {** v **};`, "on a part of an annex"},
		{"x : data;", `x : data { Initial_Value => ("1"); };`, "Initial_Value is ignored, since"},
		{"x : data;", "x : data { Data_Model::Integer_Range => 0 .. 3; };", "Integer_Range of t.x is ignored"},
		{"x : data;", "x : data Base_Types::Unsigned_8;", "the range of Base_Types::Unsigned_8"},
		{"x : data;", "x : data Base_Types::Float_32;", "the precision of Base_Types::Float_32"},
		{"::Integer;", `::Integer { Data_Model::Initial_Value => ("1"); };`, "ignored on a variable"},
		{"thread T features p : in data port", `data D properties Data_Model::Initial_Value => ("1"); end D; thread T features p : in data port D`, "for a port or a variable"},
		{"end P;", "properties Period => 1 ms; end P;", "Period is ignored on a package"},
		{"s : initial complete state", "z : initial state; s : complete state", "6:\\d+: .*the initial state z is not complete"},
	} {
		require.Contains(t, plain, c[0])
		design, err := read("m.aadl", strings.Replace(plain, c[0], c[1], 1))
		require.NoError(t, err, c[1])
		if c[2] == "" {
			assert.Empty(t, design.Warnings)
		} else if assert.Len(t, design.Warnings, 1, c[1]) {
			assert.Regexp(t, c[2], design.Warnings[0].Error())
		}
	}
}

func TestTheFirstDispatchEndsAtTheFirstCompleteState(t *testing.T) {
	text := strings.Replace(oneThread("x : data;", "x := x + 1"), "s : initial complete state;\n\ttransitions",
		"z : initial state; s : complete state; transitions z -[]-> s { x := 10 };", 1)
	assert.Equal(t, "10", afterOneRound(t, text).Values["t.x"])
}

func TestASuggestionIsSpeltAsItWasDeclared(t *testing.T) {
	for _, c := range [][3]string{
		{"process Vessel.impl", "process Vesel.impl", "Vessel.impl"}, {"::InputAdaptor", "::InputAdapter", "MR_SynchAADL::InputAdaptor"},
		{"filled : ", "Filed : ", "Filed"}, {"control : process", "Controls : process", "Controls"},
	} {
		_, err := read("tank.aadl", strings.Replace(example(t, "tank.aadl"), c[0], c[1], 1))
		require.Error(t, err, c[1])
		assert.Equal(t, "did you mean "+c[2]+"?", diag.From(err).Hint)
	}
}

func TestAnExpressionEndsWhereTheFormulaGoesOn(t *testing.T) {
	formula := func(text string) (string, error) {
		in := timed.Input{Path: "tank.aadl", Files: &source.Set{}, Formulas: []timed.Requirement{{Formula: text}}}
		design, err := translate(in, example(t, "tank.aadl"), nil)
		require.NoError(t, err)
		return design.Formula(text, ir.Position{Line: 1, Column: 1})
	}
	for text, want := range map[string]string{
		"tank | (gauge) > 1 -> O tank.water @ STILL":   `holds("tank | (gauge) > 1") -> O holds("tank.water @ STILL")`,
		"[](control | not pump U True) in time <= 1.5": `[] ( holds("control | not pump") U True ) in time <= 3/2`,
		"control | pump -- on\n separated by >= 400":   `holds("control | pump") separated by >= 400`,
	} {
		got, err := formula(text)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	for text, want := range map[string]string{
		"[] dry": "1:4: .*no formula dry", "tank.pipe @ s": "1:6: .*no component pipe", "tank @ s": "no thread", "tank |": "expected `path",
		"tank | pump": "is an input", "(True": "parentheses", "True in time <= x": "expected a time",
	} {
		_, err := formula(text)
		if assert.Error(t, err, text) {
			assert.Regexp(t, want, err.Error())
		}
	}
}

// FuzzDesigns wants of any text an error or a module that loads, and never a panic.
func FuzzDesigns(f *testing.F) {
	f.Add(example(f, "tank.aadl"), "[] (tank.water | level > 0 -> control.switch @ pumping) in time <= 4")
	f.Add(oneThread("x : data;", "x := 1; while (x < K::b) { MathLib::sin!(x, x) }"), example(f, "tank.pspc"))
	f.Add("package A::B public annex x {** ** } **}; end A::B;", "formula a: a;")
	f.Fuzz(func(t *testing.T, text, formula string) {
		_ = parseWhole("m.aadl", text)
		_, _ = read("m.pspc", formula)
		in := timed.Input{Path: "m.aadl", Files: &source.Set{}, Formulas: []timed.Requirement{{Formula: formula}}}
		if design, err := translate(in, text, nil); err == nil {
			_, err = loader.Text(design.Maude)
			require.NoError(t, err)
		}
	})
}
