package gogen_test

import (
	"flag"
	"math/big"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/engine"
	"github.com/lewis-mc/lewis/frontend"
	"github.com/lewis-mc/lewis/internal/base/atomicfile"
	"github.com/lewis-mc/lewis/internal/output/gogen"
	"github.com/lewis-mc/lewis/internal/output/gogen/testdata/shop"
)

var update = flag.Bool("update", false, "write testdata/shop anew")

// The other tests compile and run the package that this one compares.
func TestShopIsWhatTheGeneratorWrites(t *testing.T) {
	spec, err := frontend.LoadFile("testdata/shop.maude")
	require.NoError(t, err)
	module, err := spec.Module("")
	require.NoError(t, err)
	files, err := gogen.Package(module.IR, "shop")
	require.NoError(t, err)
	if *update {
		require.NoError(t, atomicfile.WriteFolder("testdata/shop", files, gogen.IsGenerated))
	}
	for _, f := range files {
		assert.True(t, gogen.IsGenerated(f.Content), f.Name)
		if filepath.Ext(f.Name) == ".go" { // the JSON changes with the lines of the library
			golden, err := os.ReadFile(filepath.Join("testdata/shop", f.Name))
			require.NoError(t, err)
			assert.Equal(t, string(golden), string(f.Content), "go test -update rewrites it")
		}
	}
}

func TestFunctionsBuildTheTermsThatTheyName(t *testing.T) {
	for text, term := range map[string]engine.Term{
		`'ann buys "tea\n" for 3`:        shop.BuysFor("ann", "tea\n", 3).Term,
		`till(size(go)) buys "" for 0`:   shop.BuysFor(shop.Till(shop.SizeFunc(shop.Go())), "", shop.NewInt(0)).Term,
		`sold : "a" "b"`:                 shop.WithSold(shop.ListStringOf("a", "b")).Term,
		`cash : -1180591620717411303424`: shop.WithCash(shop.NewInt(new(big.Int).Lsh(big.NewInt(-1), 70))).Term,
		`< 'a : Till | none >`:           shop.NewObject("a", shop.TillClass()).Term,
		`{type(nil, go, func) | 1.5}`:    shop.NewGraphSort(shop.NewType(shop.Nil(), shop.Go(), shop.NewFunc()), 1.5).Term,
		`größe(x ∧ x')`:                  shop.NewGröße(shop.U2227(shop.X(), shop.XPrime())).Term,
		`茶`:                              shop.X茶().Term,
		`2nd ; a-b ; aB`:                 shop.NOf(shop.X2nd(), shop.ABN(), shop.ABN2()).Term,
		`reduce(1)`:                      shop.NewReduce(1).Term,
	} {
		parsed, err := shop.Engine().Parse(nil, text)
		require.NoError(t, err)
		assert.True(t, parsed.Equal(term), "%s is not %s", term, text)
	}
}

func TestTheModelRunsAndItsStatesCanBeRead(t *testing.T) {
	till := shop.Till(0)
	start := shop.ConfigurationOf(
		shop.NewObject(till, shop.TillClass(), shop.WithCash(-1), shop.WithSold(shop.NilListString()), shop.WithOpen(true)),
		shop.BuysFor("ann", "tea", 3),
	)
	steps, err := shop.Successors(t.Context(), start)
	require.NoError(t, err)
	require.Len(t, steps, 2)
	assert.Equal(t, []string{"sell", "+build"}, []string{steps[0].Rule, steps[1].Rule})
	assert.True(t, steps[0].State.Object(till).GetCash().Equal(shop.NewInt(2)))
	assert.Len(t, steps[0].State.Object(till).GetSold().Elements(), 1)
	assert.Empty(t, start.Object(till).GetSold().Elements())
	assert.Error(t, start.Object(shop.Till(1)).GetCash().Err())

	var buyers []string
	for _, element := range start.Elements() {
		if buyer, _, _, ok := element.AsBuysFor(); ok {
			buyers = append(buyers, buyer.String())
		}
	}
	assert.Equal(t, []string{"'ann"}, buyers)

	graph, err := shop.Explore(t.Context(), start, engine.Options{})
	require.NoError(t, err)
	var open []bool
	for _, state := range graph.All() {
		value, _ := state.Object(till).GetOpen().Bool()
		open = append(open, value)
	}
	assert.Equal(t, []bool{true, true, false, false}, open)
	assert.Len(t, graph.Path(3), 2)

	result, err := shop.Check(t.Context(), start, "AF forall t:Till . cash(t) = 2", engine.Options{})
	require.NoError(t, err)
	assert.Equal(t, engine.False, result.Verdict)
	assert.Equal(t, "+build", result.Prefix[0].Rule)
	assert.Empty(t, result.Cycle[0].Rule)
}

func TestParseAndReduceAreTyped(t *testing.T) {
	_, err := shop.Parse[shop.Func]("nil")
	require.Error(t, err)
	sum, err := shop.Parse[shop.Int]("size(go) * 21")
	require.NoError(t, err)
	sum, err = shop.Reduce(t.Context(), sum)
	require.NoError(t, err)
	assert.Equal(t, "42", sum.String())
}

func TestAnInvalidPartIsReportedWhenItIsRun(t *testing.T) {
	graph, err := shop.Explore(t.Context(), shop.ConfigurationOf(shop.BuysFor("two words", "tea", 1)), engine.Options{})
	require.ErrorContains(t, err, "one token")
	assert.Zero(t, graph.Len())
	_, err = shop.Reduce(t.Context(), shop.NOf())
	require.ErrorContains(t, err, "no identity")
	_, err = shop.Reduce(t.Context(), shop.SizeFunc(shop.Func(shop.X())))
	require.ErrorContains(t, err, "of the kind [N], not [Func]")
}

func TestPackageNames(t *testing.T) {
	for text, name := range map[string]string{
		"TWO-PHASE-COMMIT": "twophasecommit", "MAP": "specmap", "MAIN": "specmain", "2PC": "spec2pc", "+": "spec", "GRÖSSE": "grösse",
	} {
		assert.Equal(t, name, gogen.PackageName(text))
	}
}
