package diag

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/ir"
)

func show(line string, column int, asJSON bool) string {
	var out strings.Builder
	p := Printer{Out: &out, Files: &source.Set{}, JSON: asJSON}
	p.Files.Add("a.maude", strings.NewReader(line)).Line(1)
	p.Report(Errorf(ir.Position{File: "a.maude", Line: 1, Column: column}, "bad <x>").WithHint("mend it"))
	return out.String()
}

func TestTheCaretStandsUnderTheColumn(t *testing.T) {
	assert.Equal(t, "a.maude:1:4: error: bad <x>\n  \té x\ufffd\n  \t  ^\n  hint: mend it\n", show("\t\xe9 x\x1b", 4, false))

	long := strings.Split(show(strings.Repeat("a", 1000)+"x"+strings.Repeat("b", 1000), 1001, false), "\n")
	assert.Less(t, len(long[1]), 200)
	assert.Equal(t, strings.Index(long[1], "x"), strings.Index(long[2], "^"))
}

func TestDiagnosticsAsData(t *testing.T) {
	assert.JSONEq(t, `{"format": "lewis.diagnostic/1", "severity": "error", "file": "a.maude", "line": 1, "column": 2,
		"message": "bad <x>", "hint": "mend it", "source": "\"x\""}`, show(`"x"`, 2, true))
}

func TestSuggest(t *testing.T) {
	for name, want := range map[string]string{"Nta": "Nat", "nat": "Nat", "Xonfiguration": "Configuration", "Set": "", "x": ""} {
		if want != "" {
			want = "did you mean " + want + "?"
		}
		assert.Equal(t, want, Suggest(name, strings.FieldsSeq("Rat Nat Configuration y")), name)
	}
}
