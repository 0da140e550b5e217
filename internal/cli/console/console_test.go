package console_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/pflag"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/cli/console"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

const counters = `mod COUNTERS is protecting NAT .
	sorts Counter Counters . subsort Counter < Counters .
	op counter : Nat Nat -> Counter [ctor] . op __ : Counters Counters -> Counters [ctor assoc comm] .
	ops fan picked : Nat -> Counter . op pick : -> Counter .
	vars I N M : Nat .
	crl [raise] : counter(I, N) => counter(I, s N) if N < 2 .
	rl [widen] : fan(N) => fan(s N) .
	crl [any] : pick => picked(M) if fan(0) => fan(M) .
endm
`

// commands notes the arguments of a check, and knows --init, --strategy and --show of a walk.
type commands struct {
	checked []string
	from    console.Start
}

func (*commands) Flags(string) *pflag.FlagSet {
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.String("init", "", "")
	flags.String("strategy", "", "")
	flags.StringArray("show", nil, "")
	return flags
}

func (c *commands) Check(from console.Start, args []string) error {
	c.checked, c.from = args, from
	return nil
}

func (c *commands) Walk(from console.Start, args []string) (r check.Request, err error) {
	flags := c.Flags("walk")
	if err := flags.Parse(args); err != nil {
		return r, err
	}
	shows, _ := flags.GetStringArray("show")
	for _, text := range shows {
		r.Shows = append(r.Shows, check.Show{Text: text})
	}
	r.Module, r.Strategy.Text = from.Module, flags.Lookup("strategy").Value.String()
	r.Initial, err = from.Module.Term("--init", flags.Lookup("init").Value.String(), nil)
	return r, err
}

type fixture struct {
	*console.Console
	commands *commands
	t        testing.TB
}

func newFixture(t testing.TB, text string) fixture {
	session := loader.NewSession(&source.Set{}, func(d *diag.Diagnostic) { t.Error(d) })
	session.Read("text", strings.NewReader(text))
	session.Skip()
	c := &commands{}
	return fixture{&console.Console{Session: session, Commands: c, Settings: []string{"print with aliases", "print format", "trace"}}, c, t}
}

// say returns the answer to a line, and then its error.
func (f fixture) say(line string) string {
	var out strings.Builder
	f.Out = &out
	isOwn, err := f.Answer(f.t.Context(), line)
	require.True(f.t, isOwn, line)
	if err != nil {
		out.WriteString("error: " + diag.From(err).Message)
	}
	return out.String()
}

func TestMaudesCommandsPass(t *testing.T) {
	f := newFixture(t, "load smt\nfmod M is protecting INTEGER . endfm\n")
	for _, line := range []string{"", "red 1 .", "trace select f .", "check X:Integer > 1 .", "check in M : true .", "step .", "1 + 1", "quit", "rl a => b .", "sho sorts .", "--- help"} {
		isOwn, err := f.Answer(t.Context(), line)
		assert.NoError(t, err)
		assert.False(t, isOwn, line)
	}
}

func TestASlipTakesOnlyItsLine(t *testing.T) {
	f := newFixture(t, counters)
	for _, line := range []string{"chek a |= p", "wlak a", "exit", "lewis check a.maude"} {
		assert.Equal(t, "error: there is no command "+strings.Fields(line)[0], f.say(line))
	}
}

func TestList(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.Mkdir("empty", 0o755))
	for _, name := range []string{"a.maude", "[b].maude", "c.txt", ".hidden"} {
		require.NoError(t, os.WriteFile(name, nil, 0o644))
	}
	f := newFixture(t, counters)
	for line, want := range map[string]string{
		"ls": "[b].maude\na.maude\nc.txt\nempty/\n", "ls *.maude": "[b].maude\na.maude\n", "ls [b].maude": "[b].maude\n",
		"ls ./.h*": ".hidden\n", "ls empty": "", "ls -l": "error: there is no file -l",
	} {
		assert.Equal(t, want, f.say(line), line)
	}
}

func TestChecksBecomeArguments(t *testing.T) {
	f := newFixture(t, counters)
	for line, want := range map[string][]string{
		"check a b |= AG {state |= p} .":              {"--formula=AG {state |= p}", "--init=a b"},
		`check {"|= --fair"} |= p --fair -o 'a b'.c`:  {"--formula=p", "--fair", "-o", "a b.c", `--init={"|= --fair"}`},
		`ltl a |= [] (p /\ {'x}) . --weak "r(I, J)"`:  {`--ltl=[] (p /\ {'x})`, "--weak", "r(I, J)", "--init=a"},
		`check in M : a "x --- y" |= p . --- why`:     {"--formula=p", "--module=M", `--init=a "x --- y"`},
		"check all.properties":                        {"--properties=all.properties"},
		"check --init '' --formula 'forall x:C . p'.": {"--init", "", "--formula", "forall x:C . p"},
	} {
		assert.Empty(t, f.say(line))
		assert.Equal(t, want, f.commands.checked)
	}
	assert.Contains(t, f.say("check a |= p --weak 'r"), "never closed")
	assert.Contains(t, f.say("check ."), "there is no formula")
}

func TestWalk(t *testing.T) {
	f := newFixture(t, counters)
	assert.Equal(t, "error: no walk is under way", f.say("1"))
	assert.Contains(t, f.say("walk counter(1, 1) counter(2, 1) --show 'counter(1)' ."), "step 0: counter(1, 1) counter(2, 1)\n"+
		"        | counter(1) = 1\n     1) raise  counter(1): 1 -> 2\n     2) raise  counter(2): 1 -> 2\n")
	assert.Equal(t, "error: the walk is at its start", f.say("back"))
	assert.Regexp(t, `^step 2, by raise: (.*\n){2}  deadlock: no rule applies\nerror: there is no step 1$`, f.say("2 1 1"))
	assert.Equal(t, "walk 2> ", f.Prompt("> "))
	assert.Regexp(t, `(?s)1  raise  counter\(2\): 1 -> 2.*2  raise  counter\(1\): 1 -> 2`, f.say("trace ."))
	assert.Contains(t, f.say("back"), "step 1, by raise: counter(1, 1) counter(2, 2)\n")

	f.say("check AG true")
	assert.Len(t, f.commands.from.State.Args, 2, "a check starts where the walk is")
	assert.Contains(t, f.say("walk nonsense"), "error: ")
	assert.Equal(t, "walk 1> ", f.Prompt("> "))
	assert.Contains(t, f.say("back 9"), "step 0: ")
	f.say("leave")
	assert.Equal(t, "> ", f.Prompt("> "))
}

func TestWalkKeepsToAStrategy(t *testing.T) {
	f := newFixture(t, counters)
	assert.Regexp(t, `\n     1\) raise  counter\(2\): 0 -> 1\n$`, f.say("walk counter(1, 0) counter(2, 0) --strategy 'raise[I <- 2] ; raise'"))
	assert.Contains(t, f.say("1"), "2) raise")
	assert.Contains(t, f.say("1"), "deadlock: the strategy has ended")
}

func TestWalkGoesOnWhenAKeyRepeats(t *testing.T) {
	f := newFixture(t, `mod TWINS is protecting NAT . sorts Cell Cells . subsort Cell < Cells .
		op cell : Nat Nat -> Cell [ctor] . op __ : Cells Cells -> Cells [ctor assoc comm] . op twin : Nat -> Cell .
		eq twin(I:Nat) = cell(1, 5) .
		rl [grow] : cell(I:Nat, 0) => cell(I:Nat, 1) . rl [copy] : cell(2, 1) => cell(2, 2) twin(2) .
	endm`)
	f.say("walk cell(1, 7) cell(2, 0)")
	assert.Contains(t, f.say("1 1"), "step 2, by copy: cell(1, 5) cell(1, 7) cell(2, 2)\n")
	assert.Contains(t, f.say("trace"), "1  grow")
}

func TestWalkListsEndlessStepsInPages(t *testing.T) {
	f := newFixture(t, counters)
	assert.Regexp(t, `  20\) any .*\n  and 980 others, which more lists\n$`, f.say("walk pick"))
	assert.Regexp(t, `^    21\) any `, f.say("more"))
	assert.Contains(t, f.say("1000"), "step 1, by any: picked(999)")
}

func TestCompletion(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.Mkdir("my specs", 0o755))
	for _, name := range []string{"my specs/bänk.maude", "my specs/.hidden", "model.maude", "safe.properties"} {
		require.NoError(t, os.WriteFile(filepath.FromSlash(name), nil, 0o644))
	}
	f := newFixture(t, counters)
	for line, want := range map[string][]string{
		"sea^":                  {"search "},
		"bac^":                  nil,
		"^":                     {" "},
		"red ^1 .":              {"red  1 ."},
		"red s coun^(1, 2) .":   {"red s counter(1, 2) ."},
		"red gcd(1,gc^":         {"red gcd(1,gcd"},
		"red in STRING : subs^": {"red in STRING : substr"},
		"red in COUNTERS^":      {"red in COUNTERS "},
		"select COUNTERS^":      {"select COUNTERS "},
		"search X:Count^":       {"search X:Counter", "search X:Counters"},
		"check a |= AG dead^":   {"check a |= AG deadlock"},
		"check saf^":            {"check safe.properties"},
		"ltl a |= event^":       {"ltl a |= eventually"},
		"ltl in COUNTERS^":      {"ltl in COUNTERS "},
		"walk -m STRING subs^":  {"walk -m STRING substr"},
		"show path ^":           {"show path  "},
		"walk a --sh^":          {"walk a --show "},
		"set print ^":           {"set print format ", "set print with "},
		"set trace o^":          {"set trace off ", "set trace on "},
		"show sum^":             {"show summary "},
		"help wa^":              {"help walk"},
		"load my specs/^":       {"load my specs/bänk.maude"},
		"load my specs/bä^":     {"load my specs/bänk.maude"},
		"load model^":           {"load model-checker", "load model.maude"},
		"cd m^":                 {"cd my specs/"},
		"check a |= p -o mo^":   {"check a |= p -o model.maude"},
	} {
		before, after, _ := strings.Cut(line, "^")
		head, completions, tail := f.Complete(before+after, len([]rune(before)))
		var got []string
		for _, c := range completions {
			got = append(got, head+c+tail)
		}
		assert.Equal(t, want, got, line)
	}
}

func FuzzLine(f *testing.F) {
	for _, seed := range []string{`check {"a|= |= AG (p)) --show 'x y`, "ltl a |= b -o c .", "help walk", "back 2", "red in NAT : X:N", "set print w"} {
		f.Add(seed, uint8(9))
	}
	c := newFixture(f, counters)
	f.Fuzz(func(t *testing.T, line string, position uint8) {
		at := min(int(position), len([]rune(line)))
		head, _, tail := c.Complete(line, at)
		require.True(t, strings.HasPrefix(string([]rune(line)[:at]), head))
		require.Equal(t, string([]rune(line)[at:]), tail)
		if !strings.HasPrefix(strings.TrimSpace(line), "walk") {
			c.Out = &strings.Builder{}
			_, _ = c.Answer(t.Context(), line)
		}
	})
}
