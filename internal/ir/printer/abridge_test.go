package printer_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

func TestOnlyATermThatSharingBloatsIsAbridged(t *testing.T) {
	module := loadertest.Module(t, "fmod T is sort T . op a : -> T . op f : T T -> T . endfm")
	p, pair := printer.NewPrinter(module.Module, printer.Options{}), loadertest.Term(t, module, "f(a, a)")
	f := func(a, b *ir.Term) *ir.Term { return &ir.Term{Op: pair.Op, Args: []*ir.Term{a, b}} }
	doubled := func(t *ir.Term, times int) *ir.Term {
		for range times {
			t = f(t, t)
		}
		return t
	}
	long := pair
	for range 50_000 {
		long = f(pair.Args[0], long)
	}
	for _, whole := range []*ir.Term{pair, doubled(pair, 12), long, doubled(long, 2)} {
		assert.Equal(t, p.Term(whole), p.Abridged(whole))
	}
	assert.Equal(t, strings.Repeat("f(", 100)+"f(a, a)"+strings.Repeat(", ...)", 100), p.Abridged(doubled(pair, 100)))
}
