package cli

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

// readLamp is the front end of a toy language. A file holds the period of a lamp, and its formulas say "lamp is lit".
func readLamp(in timed.Input) (*timed.Design, error) {
	period, err := os.ReadFile(in.Path)
	return &timed.Design{
		Maude: fmt.Sprintf(`tmod LAMP is
			including TIMED-MODEL-CHECKER . protecting NAT-TIME-DOMAIN .
			op lamp : Bool -> System [ctor] . op lit : -> Prop [ctor] .
			rl [toggle] : {lamp(B:Bool)} => {lamp(not B:Bool)} in time %s .
			eq {lamp(B:Bool)} |= lit = B:Bool .
			endtm`, period),
		Initial: "{lamp(false)}",
		Requirements: []timed.Requirement{
			{Name: "blinks", Formula: "[] <> lamp is lit"},
			{Name: "quick", Formula: "~ lamp is lit => <>le(2) lamp is lit"},
		},
		Formula: func(text string, pos ir.Position) (string, error) {
			if at := regexp.MustCompile(`lamp is [^l]`).FindStringIndex(text); at != nil {
				pos.Column += at[0]
				return "", diag.Errorf(pos, "a lamp can only be lit")
			}
			return strings.ReplaceAll(text, "lamp is lit", "lit"), nil
		},
		View: &timed.View{
			Signals: func(state *ir.Term, text func(*ir.Term) string) []timed.Signal {
				return []timed.Signal{{Name: "lamp", Value: map[string]string{"true": "lit", "false": "dark"}[text(state.Args[0].Args[0])]}}
			},
			Time: func(text string) string { return text + " s" },
		},
		Record: func(r *timed.Record, state *ir.Term, text func(*ir.Term) string) error {
			r.Values["lamp"] = text(state.Args[0].Args[0])
			r.States["lamp"] = append(r.States["lamp"], timed.Event{Time: r.Time, Value: r.Values["lamp"]})
			if r.Time == 15 {
				r.Failures = append(r.Failures, "the bulb has blown")
			}
			return nil
		},
	}, err
}

func init() { frontEnds[".lamp"] = readLamp }

func TestADesignIsCheckedAndShownInItsOwnWords(t *testing.T) {
	path := filepath.Join(t.TempDir(), "hall.LAMP")
	require.NoError(t, os.WriteFile(path, []byte("3"), 0o644))
	for _, c := range []struct {
		args   []string
		status status
		want   string
	}{
		{[]string{"check"}, 1, `(?s)^true +blinks\n.*false +quick\n.* 0  at 0 s  lamp: dark\n +1  at 3 s  toggle  lamp: dark -> lit\n  in lamp: lit\n`},
		{[]string{"check", "--requirement", "blinks"}, 0, `^true +blinks\n2 worlds`},
		{[]string{"check", "--requirement", "blink"}, 2, `there is no requirement blink(?s:.*)blinks`},
		{[]string{"check", "--ltl", "<> lamp is lit in time <= 2"}, 1, `^false +<> lamp is lit in time <= 2\n`},
		{[]string{"check", "--ltl", "<> lamp is red"}, 2, `--ltl:1:4: error: a lamp can only be lit\n +<> lamp is red`},
		{[]string{"check", "--requirement", "quick", "--format", "json"}, 1, `"formula":"quick".*"time":"3 s","signals":\{"lamp":"lit"\}`},
		{[]string{"check", "--format", "html"}, 1, `"lanes":\[\{"name":"lamp","stretches":\[\{"from":0,"value":"dark"\},\{"from":1,"value":"lit"\}\]`},
		{[]string{"run", "--time-bound", "4", "--format", "json"}, 0,
			`^\{"format":"lewis.run/1","result":"pass","time":3,"inputs":\{\},"states":\{"lamp":\[\[0,"false"\],\[3,"true"\]\]\},"values":\{"lamp":"true"\}\}\n$`},
		{[]string{"run", "--time-bound", "15"}, 1, `(?s)^at 0  lamp enters false\n.*lamp = true\nfail at time 15: the bulb has blown\n$`},
		{[]string{"run"}, 2, `the run repeats itself for ever(?s:.*)--time-bound`},
		{[]string{"run", "--max-depth", "1"}, 3, `unknown at time 3`},
		{[]string{"explore", "--time-bound", "10"}, 0, `4 worlds`},
		{[]string{"translate", "--to", "maude"}, 0, `in time \$Now`},
	} {
		var out bytes.Buffer
		root := newRoot()
		root.SetArgs(append(c.args, path))
		root.SetOut(&out)
		root.SetErr(&out)
		assert.Equal(t, c.status, conclude(root.ExecuteC()), c.args)
		assert.Regexp(t, c.want, out.String(), c.args)
	}
}
