package cli

import (
	"bytes"
	"fmt"
	"html"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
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
		{`"a" + 1 + 2`, `"a12"`}, {`1 + 2 + s + true`, `"3xtrue"`}, {`s + 1.0 + -2.5 + 2 / 3.0 + (0.1 + 0.2)`, `"x1.0-2.50.66666666666670.3"`},
		{`s + 123456.789 + s + 98765.4321 / 7`, `"x123456.789x14109.347442857144"`},
	}
	parts := []string{"v={5, 6}", "w=2 * v", `s="x"`, ptActor("E", "domains.de.lib.SingleEvent")}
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
		"a loop": {ptModel(ptActor("S", "actor.lib.Scale"), ptWire("S.output", "S.input")), run, 2, `a causality cycle: there is a loop without a delay, through S`},
		"cycles": {ptModel(ptActor("C", "actor.lib.Clock", "numberOfCycles=1"), ptActor("R", "actor.lib.Recorder"), ptWire("C.output", "R.input")), run, 0,
			`m.xml:1:\d+: warning: .* C runs one cycle more(?s:.*)at 3  R:0 gets 0\npass at time 3`},
		"a separation": {string(example), ltl("'Light @ 'lit separated by > 3"), 2, `--ltl:1:15: error: separated by can only stand`},
		"a circle":     {ptModel("a=b", "b=a", ptActor("S", "domains.de.lib.SingleEvent", "value=a")), run, 2, `is defined by itself`},
		"a recursion":  {ptModel(`<class name="A" extends="A"/>`, moml("entity", "a", "A")), run, 2, `does one contain or extend itself`},
		"an entity":    {`<!DOCTYPE entity [<!ENTITY x "y">]><entity name="&x;"/>`, run, 2, `m.xml:1:\d+: error: bad XML: invalid character entity &x;`},
	} {
		status, out := onModel(t, map[string]string{"m.xml": c.model, "lib/ptolemy/Twice.xml": twice}, c.args...)
		assert.Equal(t, c.status, status, name)
		assert.Regexp(t, c.want, out, name)
	}
}

// ptAutomaton gives the ports, states and transitions of a machine. A port starts with < for an input or > for an output,
// and a transition is "from to|guard|outputs|a further setting". The first state is the initial one.
func ptAutomaton(pkg, ports string, states []string, transitions ...string) []string {
	parts := ptPorts(ports)
	for _, state := range states {
		name, refinement, _ := strings.Cut(state, ":")
		parts = append(parts, ptActor(name, "domains."+pkg+".kernel.State", "refinementName="+refinement))
	}
	for i, transition := range transitions {
		fields := strings.Split(transition, "|")
		from, to, _ := strings.Cut(fields[0], " ")
		parts = append(parts, moml("relation", fmt.Sprint("t", i), "", append([]string{"guardExpression=" + fields[1], "outputActions=" + fields[2]}, fields[3:]...)...),
			fmt.Sprintf(`<link port="%s.outgoingPort" relation="t%d"/><link port="%s.incomingPort" relation="t%[2]d"/>`, from, i, to))
	}
	return parts
}

func ptPorts(ports string) (parts []string) {
	for _, p := range strings.Fields(ports) {
		parts = append(parts, moml("port", p[1:], "", map[byte]string{'<': "input=true", '>': "output=true"}[p[0]]))
	}
	return parts
}

func TestPtolemyLoopsHaveTheirConstructiveFixedPoint(t *testing.T) {
	clock, recorder := ptActor("C", "actor.lib.Clock", "period=1", "offsets={0}", "values={1}"), ptActor("R", "actor.lib.Recorder")
	for _, pkg := range []string{"fsm", "modal"} {
		machine := func(name, ports, states string, transitions ...string) string {
			return ptActor(name, "domains."+pkg+".kernel.FSMActor", ptAutomaton(pkg, ports, strings.Fields(states), transitions...)...)
		}
		// The output x of M comes back, times ten, as its input b.
		feedback := func(m string) string {
			return ptModel(recorder, m, clock, ptActor("S", "actor.lib.Scale", "factor=10"),
				ptWire("C.output", "M.a"), ptWire("M.x", "S.input"), ptWire("S.output", "M.b"), ptWire("M.y", "R.input"))
		}
		const ports = "<a <b >x >y"
		fed := func(transitions ...string) string { return feedback(machine("M", ports, "s t", transitions...)) }
		refinement := func(name string, paths ...string) string {
			parts := append(ptPorts(ports), moml("property", "de", "ptolemy.domains.de.kernel.DEDirector"))
			for _, path := range paths {
				parts = append(parts, ptWire(strings.Fields(path)...))
			}
			return ptActor(name, "domains."+pkg+".modal.Refinement", parts...)
		}
		modal := func(second string, transitions ...string) string {
			parts := append(ptPorts(ports), refinement("P", "a x", "b y"), second,
				ptActor("_Controller", "domains."+pkg+".modal.ModalController", ptAutomaton(pkg, ports, []string{"s:P", "t:Q"}, transitions...)...))
			for _, p := range []string{"a", "b", "x", "y"} {
				parts = append(parts, ptWire("P."+p, "Q."+p, "_Controller."+p, p))
			}
			return feedback(ptActor("M", "domains."+pkg+".modal.ModalModel", parts...))
		}
		const cycle = `M(\.P)?: a causality cycle: an output waits for itself, in the loop through (M.*S|S.*M)`
		for name, c := range map[string][2]string{
			"an output that reads another":  {fed("s s|a_isPresent|y = b + 1; x = 2"), `^at 0  R:0 gets 21\nat 1  R:0 gets 21\n`},
			"a guard of another state":      {fed("s t|a_isPresent|x = 1", "t s|a_isPresent && !b_isPresent|y = 7"), `^at 0  M enters t\nat 1  M enters s\nat 1  R:0 gets 7\n`},
			"a guard that is cut short":     {fed("s s|a_isPresent|y = 3", "s s|a_isPresent && a == 2 && b_isPresent|x = 1"), `^at 0  R:0 gets 3\n`},
			"a guard that waits for itself": {fed("s t|a_isPresent|y = 1", "t s|a_isPresent && !b_isPresent|x = 1"), `at time 1, ` + cycle},
			"a value that waits for itself": {fed("s s|a_isPresent|x = b"), `at time 0, ` + cycle},
			"a loop with no token": {ptModel(recorder, clock, machine("M", "<b >x", "s", "s s|b_isPresent|x = 1"), ptWire("M.x", "M.b"), ptWire("C.output", "R.input")),
				`^at 0  R:0 gets 1\n(?s:.*)pass at time 4`},
			"a handshake": {ptModel(recorder, clock,
				machine("M", "<a <ack >req", "idle busy", "idle busy|a_isPresent|req = 1", "busy idle|ack_isPresent|"),
				machine("N", "<a <req >ack", "idle busy", "idle busy|req_isPresent|", "busy idle|a_isPresent|ack = 5"),
				ptWire("C.output", "M.a", "N.a"), ptWire("M.req", "N.req"), ptWire("N.ack", "M.ack", "R.input")),
				`^at 0  M enters busy\nat 0  N enters busy\nat 1  M enters idle\nat 1  N enters idle\nat 1  R:0 gets 5\n`},
			"a mode that is never current":   {modal(refinement("Q", "b x")), `^at 0  R:0 gets 10\n(?s:.*)pass at time 4`},
			"a mode that breaks the loop":    {modal(refinement("Q", "b x", "a y"), "s t|b_isPresent|"), `^at 0  M enters t\nat 0  R:0 gets 10\nat 1  R:0 gets 1\n`},
			"a preemption that opens it":     {modal(refinement("Q", "b x"), "s s|a_isPresent|x = 4; y = b|preemptive=true"), `^at 0  R:0 gets 40\n`},
			"a preemption by its own effect": {modal(refinement("Q", "b x"), "s t|b_isPresent||preemptive=true"), cycle},
			"a switch": {ptModel(recorder, clock, ptActor("W", "actor.lib.BooleanSwitch"), ptActor("J", "domains.de.lib.Merge"), ptWire("C.output", "J.input"),
				ptWire("J.output", "W.input"), ptWire("W.trueOutput", "J.input"), ptWire("W.falseOutput", "R.input")), `^at 0  R:0 gets 1\nat 1  R:0 gets 1\n`},
		} {
			_, out := onModel(t, map[string]string{"m.xml": c[0]}, "run")
			assert.Regexp(t, c[1], strings.TrimPrefix(out, "at 0  M enters s\n"), "%s, in %s", name, pkg)
		}
		choice := fed("s s|a_isPresent|x = 1; y = b|nondeterministic=true", "s s|a_isPresent|x = 2; y = b|nondeterministic=true")
		_, out := onModel(t, map[string]string{"m.xml": choice}, "check", "--ltl", `O [] ('M | port 'y is # 10 \/ 'M | port 'y is # 20 \/ 'M | port 'a is absent)`, "--ltl", "[] ~ 'M | port 'y is # 20")
		assert.Regexp(t, `^true .*\n(?s:.*)false `, out, pkg)
	}
}

// A chain of machines has a fixed order. A wire from its end to its start, which only an unreachable state reads, makes it one loop.
func TestAPtolemyLoopThatNeverClosesRunsAsWithoutItsLastWire(t *testing.T) {
	const machines = 3
	r, tokens := rand.New(rand.NewPCG(21, 7)), 0
	guards := []string{"a_isPresent", "a_isPresent && !b_isPresent", "b_isPresent && b % 2 == 0", "a_isPresent ? a > 0 : b_isPresent"}
	outputs := []string{"", "x = 1", "y = 2", "x = 0; y = b_isPresent ? b + 1 : 5"}
	for i := range 8 {
		pkg := []string{"fsm", "modal"}[i%2]
		parts := []string{ptActor("C", "actor.lib.Clock"), ptActor("D", "actor.lib.Clock", "period=1.5"), ptWire("C.output", "M0.a"), ptWire("D.output", "M0.b")}
		for _, k := range r.Perm(machines) {
			name, next, transitions := fmt.Sprint("M", k), fmt.Sprint("M", k+1), []string{"dead s|c_isPresent|x = c"}
			for _, ends := range []string{"s t", "t s"} {
				transitions = append(transitions, ends+"|"+guards[r.IntN(len(guards))]+"|"+outputs[r.IntN(len(outputs))])
			}
			parts = append(parts, ptActor(name, "domains."+pkg+".kernel.FSMActor", ptAutomaton(pkg, "<a <b <c >x >y", []string{"s", "t", "dead"}, transitions...)...))
			x, y := []string{name + ".x", "R.input"}, []string{name + ".y", "R.input"}
			if k+1 < machines {
				x, y = append(x, next+".a"), append(y, next+".b")
			}
			parts = append(parts, ptWire(x...), ptWire(y...))
		}
		parts = append(parts, ptActor("R", "actor.lib.Recorder"))
		back := fmt.Sprintf(`<link port="M0.c" relation="M%d-x"/>`, machines-1)
		status, chain := onModel(t, map[string]string{"m.xml": ptModel(slices.Clone(parts)...)}, "run")
		require.Zero(t, status, chain)
		_, loop := onModel(t, map[string]string{"m.xml": ptModel(append(parts, back)...)}, "run")
		require.Equal(t, chain, loop, parts)
		tokens += strings.Count(chain, " gets ")
	}
	assert.Greater(t, tokens, 20)
}
