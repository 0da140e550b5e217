package rewrite_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/builtin"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

type fixture struct {
	*rewrite.Machine
	t       *testing.T
	module  *loader.Module
	printer *printer.Printer
}

func newFixture(t *testing.T, text string) fixture {
	t.Helper()
	module := loadertest.Module(t, text)
	m := rewrite.Compile(module.Module, builtin.Binder(0)).NewMachine(t.Context())
	return fixture{m, t, module, printer.NewPrinter(module.Module, printer.Options{})}
}

func (f fixture) pattern(text string) *ir.Term { return loadertest.Term(f.t, f.module, text) }

func (f fixture) term(text string) *term.Term { return f.Program.Signature.FromIR(f.pattern(text)) }

func (f fixture) text(t *term.Term) string { return f.printer.Term(t.IR()) }

func (f fixture) guard(work func()) {
	f.t.Helper()
	require.NoError(f.t, f.Guard(work))
}

// reduces checks pairs of a term and its normal form, written as "Sort: term".
func (f fixture) reduces(cases ...string) {
	f.t.Helper()
	for i := 0; i < len(cases); i += 2 {
		f.guard(func() {
			result := f.Reduce(f.term(cases[i]))
			require.Equal(f.t, cases[i+1], result.Sort().Name+": "+f.text(result), cases[i])
		})
	}
}

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }
