package loader_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/irjson"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

const queueModule = `load model-checker
omod QUEUE is
  including LIST{Nat} + SATISFACTION .
  class Queue | items : List{Nat} .
  op same : Universal -> Bool [poly (1)] .
  op _&_ : Bool Bool -> Bool [assoc comm id: true prec 60] .
  eq same(L:List{Nat}) = L:List{Nat} :: Nat .
  rl [pop] : < O:Oid : Queue | items : N:Nat L:List{Nat} > => < O:Oid : Queue | items : L:List{Nat} > .
endom
`

func asJSON(t *testing.T, m *loader.Module) string {
	var text strings.Builder
	require.NoError(t, irjson.Write(&text, m.Module))
	return text.String()
}

// contents lists a module's declarations and statements.
func contents(m *loader.Module) []string {
	var lines []string
	for _, op := range m.Ops {
		for _, d := range op.Decls {
			rank := strings.Split(strings.NewReplacer("[", "", "]", "", " ", ",").Replace(fmt.Sprint(d.Domain, d.Range)), ",")
			slices.Sort(rank) // the name of a kind depends on the order of its sorts
			lines = append(lines, fmt.Sprint(op.Name, rank, op.Assoc, op.Comm, op.LeftID != nil, op.Prec, op.Gather, op.Special != nil))
		}
	}
	printer := printer.NewPrinter(m.Module, printer.Options{})
	for _, s := range m.Equations {
		lines = append(lines, printer.Equation(s))
	}
	for _, s := range m.Rules {
		lines = append(lines, printer.Rule(s))
	}
	return lines
}

func TestAModuleFromJSONIsLikeItsSource(t *testing.T) {
	written := loadertest.Module(t, queueModule)
	adopted := loadertest.Module(t, asJSON(t, written))
	assert.Equal(t, asJSON(t, written), asJSON(t, adopted))

	want, err := written.Including("MODEL-CHECKER")
	require.NoError(t, err)
	got, err := adopted.Including("MODEL-CHECKER")
	require.NoError(t, err)
	assert.ElementsMatch(t, contents(want), contents(got))

	path := filepath.Join(t.TempDir(), "queue.json")
	require.NoError(t, os.WriteFile(path, []byte(asJSON(t, written)), 0o666))
	const user = "mod USER is including QUEUE * (op same to alike) + STRING . eq alike(S:String) = false . endm"
	assert.Subset(t, contents(loadertest.Module(t, "load "+path+"\n"+user)), contents(loadertest.Module(t, queueModule+user)))
}

func TestAnUnknownLibraryInJSON(t *testing.T) {
	_, err := loader.Text(`{"format": "lewis.ir/1", "module": "M", "libraries": [{"name": "NOTHING"}]}`)
	assert.ErrorContains(t, err, "among its libraries, there is no module NOTHING")
}
