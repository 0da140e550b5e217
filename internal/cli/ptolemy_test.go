package cli

import (
	"bytes"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const stairwell = "../../maude-examples/ptolemy/stairwell.xml"

// moml writes an element with properties, each "name=value", or with other elements.
func moml(tag, name, class string, parts ...string) string {
	for i, part := range parts {
		if setting, value, _ := strings.Cut(part, "="); part[0] != '<' {
			parts[i] = fmt.Sprintf(`<property name="%s" value="%s"/>`, setting, html.EscapeString(value))
		}
	}
	return fmt.Sprintf("<%s name=%q class=%q>%s</%[1]s>\n", tag, name, class, strings.Join(parts, ""))
}

func ptActor(name, class string, parts ...string) string {
	return moml("entity", name, "ptolemy."+class, parts...)
}

// ptWire joins ports by a relation that is named after the first.
func ptWire(ports ...string) string {
	name := strings.ReplaceAll(ports[0], ".", "-")
	text := moml("relation", name, "")
	for _, p := range ports {
		text += fmt.Sprintf(`<link port=%q relation=%q/>`, p, name)
	}
	return text
}

func ptModel(parts ...string) string {
	return ptActor("top", "actor.TypedCompositeActor", append(parts, moml("property", "de", "ptolemy.domains.de.kernel.DEDirector", "stopTime=4"))...)
}

// ptMachine gives a state machine with the input "in", which a clock drives, and with transitions from a to b and from a to c.
func ptMachine(toB, toC []string) string {
	parts := []string{moml("port", "in", "", "input=true"), "n=0"}
	for _, state := range []string{"a", "b", "c"} {
		parts = append(parts, ptActor(state, "domains.modal.kernel.State"))
	}
	for state, settings := range map[string][]string{"b": toB, "c": toC} {
		parts = append(parts, moml("relation", state, "", settings...),
			fmt.Sprintf(`<link port="a.outgoingPort" relation=%q/><link port="%[1]s.incomingPort" relation=%[1]q/>`, state))
	}
	return ptModel(ptActor("M", "domains.modal.kernel.FSMActor", parts...), ptActor("C", "actor.lib.Clock"), ptWire("C.output", "M.in"))
}

func onModel(t *testing.T, files map[string]string, args ...string) (status, string) {
	folder := t.TempDir()
	for name, text := range files {
		require.NoError(t, os.MkdirAll(filepath.Dir(filepath.Join(folder, name)), 0o755))
		require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644))
	}
	var out bytes.Buffer
	root := newRoot()
	root.SetArgs(append(args, filepath.Join(folder, "m.xml")))
	root.SetOut(&out)
	root.SetErr(&out)
	return conclude(root.ExecuteC()), out.String()
}

func TestPtolemyExpressionsHaveJavasValues(t *testing.T) {
	cases := [][2]string{
		{"7 / 2 + -7 % 4", "0"}, {"7 / 2.0", "3.5"}, {"MaxInt + 1", "-2147483648"}, {"2 ^ 10 - 0x10", "1008"}, {"1 / 0.0", "Infinity"},
		{"1e7 * 2", "2.0E7"}, {"{1, 2.5} * 2", "{2.0, 5.0}"}, {"v(1) + v.length()", "8"}, {"1 < 2 && !(2 <= 1) || 1 / 0 == 1", "true"},
		{"1 == 1.0 ? 1 : 2.5", "1.0"}, {"max(1, 0.5) + abs(-2)", "3.0"}, {`"a) ." + "\"b"`, `"a) .\"b"`}, {"w /* twice v */", "{10, 12}"},
	}
	parts := []string{"v={5, 6}", "w=2 * v", ptActor("E", "domains.de.lib.SingleEvent")}
	triggers := []string{"E.output"}
	for i, c := range cases {
		name := fmt.Sprint("C", i)
		parts = append(parts, ptActor(name, "actor.lib.Const", "value="+c[0]), ptActor("R"+name, "actor.lib.Recorder"), ptWire(name+".output", "R"+name+".input"))
		triggers = append(triggers, name+".trigger")
	}
	_, out := onModel(t, map[string]string{"m.xml": ptModel(append(parts, ptWire(triggers...))...)}, "run")
	for i, c := range cases {
		assert.Contains(t, out, fmt.Sprintf(" RC%d:0 gets %s\n", i, c[1]), c[0])
	}
}

func TestPtolemyModelsAreRunCheckedOrRefused(t *testing.T) {
	example, err := os.ReadFile(stairwell)
	require.NoError(t, err)
	counter := ptActor("C", "actor.lib.DiscreteClock") + ptActor("N", "actor.lib.Ramp", "init=1") + ptWire("C.output", "N.trigger")
	through := func(class string, parts ...string) string {
		return ptModel(counter, ptActor("X", class, parts...), ptActor("R", "actor.lib.Recorder"), ptWire("N.output", "X.input"), ptWire("X.output", "R.input"))
	}
	tested := func(values string) string {
		return ptModel(counter, ptActor("T", "actor.lib.Test", "correctValues="+values), ptWire("N.output", "T.input"))
	}
	expression := func(text string) string {
		return through("actor.lib.Expression", moml("port", "input", "", "input=true"), "expression="+text)
	}
	free := func() []string { return []string{"guardExpression=in == 1", "nondeterministic=true"} }
	twice := `<class name="Twice" extends="ptolemy.actor.TypedCompositeActor"><property name="k" value="2"/>` +
		moml("port", "input", "", "input=true") + moml("port", "output", "", "output=true") + ptActor("S", "actor.lib.Scale", "factor=k") +
		ptWire("input", "S.input") + ptWire("S.output", "output") + "</class>"
	run, ltl := []string{"run"}, func(f string) []string { return []string{"check", "--ltl", f} }
	for name, c := range map[string]struct {
		model  string
		args   []string
		status status
		want   string
	}{
		"a run":      {string(example), []string{"run", "--time-bound", "<22.5"}, 0, `at 11  Light enters dark\n(?s:.*)lamp = 1\npass at time 22\n`},
		"properties": {string(example), []string{"check"}, 0, `^true +a press lights the lamp\ntrue +it always goes out again\ntrue +it burns`},
		"a pattern":  {string(example), ltl("'Light @ 'lit => <>le(8.5) 'Light @ 'dark"), 1, `(?s)at 2 .*Light: dark -> lit.*\('Light @ 'dark\) has not come within`},
		"a trace":    {string(example), ltl("[] ~ this | 'lamp = # 1"), 1, `(?s)\+ Light.power: 1.*\(this \| 'lamp = # 1\): `},
		"a slip":     {string(example), ltl("<> 'Light @ 'lid"), 2, `--ltl:1:13: error: lid is not a state of Light(?s:.*)did you mean lit`},
		"a part":     {string(example), ltl("~ ('Light @ 'lit separated by >= 3)"), 2, `a metric pattern must be the whole formula`},

		"a server":    {through("domains.de.lib.Server", "serviceTime=1.5"), run, 0, `^at 1.5  R:0 gets 1\nat 3  R:0 gets 2\npass`},
		"previous":    {through("domains.de.lib.Previous"), run, 0, `^at 1  R:0 gets 1\n`},
		"a class":     {through("Twice", "k=3", `<entity name="S"><property name="factor" value="k + 1"/></entity>`), run, 0, `^at 0  R:0 gets 4\n`},
		"a wrong one": {tested("{1, 2, 4}"), run, 1, `fail at time 2: T expected 4, and got 3`},
		"too few":     {tested("{1, 2, 3, 4, 5, 6}"), run, 1, `fail at time 4: T expected 1 more`},

		"a choice":     {ptMachine(free(), free()), ltl("<> 'M @ 'b"), 1, `M: a -> c`},
		"both ways":    {ptMachine(free(), free()), ltl(`<> ('M @ 'b \/ 'M @ 'c)`), 0, `^true`},
		"no choice":    {ptMachine(free(), free()[:1]), run, 2, `at time 0, M: several transitions are enabled`},
		"a default":    {ptMachine([]string{"guardExpression=in == 0"}, []string{"defaultTransition=true", "setActions=n = 2; n = n + 1"}), run, 0, `M enters c\nM.n = 3`},
		"an error":     {expression("6 / (3 - input)"), run, 2, `at time 2, X: an expression has no value`},
		"not true":     {expression("6 / (3 - input)"), ltl("[] ~ 'R | port 'input is # 9"), 1, `\+ error: X: an expression has no value`},
		"no number":    {expression("Infinity - Infinity"), run, 2, `X: an expression has no value`},
		"a position":   {ptModel(ptActor("S", "domains.de.lib.SingleEvent", "value=1 < 2 && x")), run, 2, `m.xml:1:172: error: there is no parameter or input x`},
		"an actor":     {through("actor.lib.Gaussian"), run, 2, `not supported: the actor ptolemy.actor.lib.Gaussian`},
		"a director":   {through("actor.TypedCompositeActor", moml("property", "d", "ptolemy.domains.sdf.kernel.SDFDirector")), run, 2, `the director .*SDFDirector`},
		"a conversion": {ptModel(counter, ptActor("R", "actor.lib.Recorder", moml("port", "input", "", "_type=long")), ptWire("N.output", "R.input")), run, 2, `a conversion of numbers at R.input`},
		"a typed one":  {ptModel(moml("property", "x", "", "_type=double"), ptActor("S", "domains.de.lib.SingleEvent", "value=x")), run, 2, `a parameter with a declared type`},
		"a later file": {strings.Replace(string(example), `<property name="hold"`, `<property name="_createdBy" value="10.0.1"/><property name="hold"`, 1), run, 2, `a refinement in a file of release 10.0.1`},
		"a local time": {strings.Replace(string(example), `<relation name="r"/>`, `<relation name="r"/>`+ptActor("T", "actor.lib.CurrentTime", "useLocalTime=true")+
			`<link port="T.trigger" relation="r"/>`+ptActor("R", "actor.lib.Recorder")+ptWire("T.output", "R.input"), 1), []string{"run", "--time-bound", "31"}, 0, `at 31  Light.counting.R:0 gets 31.0`},
		"a loop":      {ptModel(ptActor("S", "actor.lib.Scale"), ptWire("S.output", "S.input")), run, 2, `a loop without a delay, through S`},
		"a circle":    {ptModel("a=b", "b=a", ptActor("S", "domains.de.lib.SingleEvent", "value=a")), run, 2, `is defined by itself`},
		"a recursion": {ptModel(`<class name="A" extends="A"/>`, moml("entity", "a", "A")), run, 2, `does one contain or extend itself`},
		"an entity":   {`<!DOCTYPE entity [<!ENTITY x "y">]><entity name="&x;"/>`, run, 2, `m.xml:1:\d+: error: bad XML: invalid character entity &x;`},
	} {
		status, out := onModel(t, map[string]string{"m.xml": c.model, "lib/ptolemy/Twice.xml": twice}, c.args...)
		assert.Equal(t, c.status, status, name)
		assert.Regexp(t, c.want, out, name)
	}
}
