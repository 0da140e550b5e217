package refine

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

func setOf(size int, points ...uint) spatial.Set {
	set := spatial.NewSet(size, false)
	for _, point := range points {
		set.Set(point)
	}
	return set
}

// levels takes one letter for each point.
func levels(rows ...string) [][]string {
	var names [][]string
	for _, row := range rows {
		names = append(names, strings.Split(row, ""))
	}
	return names
}

// rounds refines to the end, and shows each block in each round with its value: +, - or ?.
func rounds(t *testing.T, space spatial.Space, chain *Chain, f *spatial.Formula, atoms map[string]spatial.Set) []string {
	order := spatial.Subformulas([]*spatial.Formula{f}, isLeaf)
	var shown []string
	for blocks := chain.top; ; {
		a := abstract(space, blocks)
		a.evaluate(t.Context(), order, func(leaf *spatial.Formula) spatial.Set { return atoms[leaf.Atom.Name] })
		var words []string
		for node, b := range blocks {
			word := ""
			b.each(func(point int32) { word += fmt.Sprint(point) })
			switch v := a.values[f]; {
			case v.sure.Test(uint(node)):
				word += "+"
			case v.possible.Test(uint(node)):
				word += "?"
			default:
				word += "-"
			}
			words = append(words, word)
		}
		shown = append(shown, strings.Join(words, " "))
		if a.values[f].unknown().None() {
			return shown
		}
		blamed := a.blame(order)
		require.True(t, blamed.Any(), "stalled after %q", shown)
		blocks = a.split(blamed)
	}
}

func TestRounds(t *testing.T) {
	var b spatial.Builder
	p, q := b.Atom(spatial.Atom{Name: "p"}), b.Atom(spatial.Atom{Name: "q"})
	line := spatial.NewGrid(8, 1, false)
	chain, err := NewChain(line, levels("aabbccdd", "eeeeffff"))
	require.NoError(t, err)
	assert.Equal(t, []string{"0123? 4567?", "01? 23? 45- 67-", "0+ 1+ 2+ 3- 45- 67-"},
		rounds(t, line, chain, b.Surrounded(p, q), map[string]spatial.Set{"p": setOf(8, 0, 1, 2, 6, 7), "q": setOf(8, 3)}))

	// Every atom is known on every block, and yet a block must be split.
	line = spatial.NewGrid(3, 1, false)
	chain, err = NewChain(line, levels("aab"))
	require.NoError(t, err)
	assert.Equal(t, []string{"01? 2-", "0+ 1- 2-"},
		rounds(t, line, chain, b.Surrounded(p, q), map[string]spatial.Set{"p": setOf(3, 0, 1), "q": setOf(3, 0, 1)}))
	assert.Equal(t, []string{"01? 2+", "0- 1+ 2+"}, rounds(t, line, chain, b.Near(p), map[string]spatial.Set{"p": setOf(3, 2)}))
}

func TestEveryRoundIsSoundOnRandomChains(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	var b spatial.Builder
	p, q := b.Atom(spatial.Atom{Name: "p"}), b.Atom(spatial.Atom{Name: "q"})
	formulas := []*spatial.Formula{b.Surrounded(p, q), b.Interior(b.Touch(p, q)), b.Surrounded(b.Near(p), b.Surrounded(q, p))}
	for accepted := 0; accepted < 1000; {
		n := 2 + r.IntN(6)
		var edges []spatial.Edge
		for range r.IntN(4 * n) {
			edges = append(edges, spatial.Edge{From: r.Int32N(int32(n)), To: r.Int32N(int32(n))})
		}
		space := spatial.NewGraph(n, edges)
		names, atoms := make([][]string, 2), map[string]spatial.Set{"p": setOf(n), "q": setOf(n)}
		for point := range uint(n) {
			room := r.IntN(n)
			names[0], names[1] = append(names[0], fmt.Sprint(room)), append(names[1], fmt.Sprint(room/2))
			atoms["p"].SetTo(point, r.IntN(3) > 0)
			atoms["q"].SetTo(point, r.IntN(3) == 0)
		}
		chain, err := NewChain(space, names)
		if err != nil || len(chain.top) == n {
			continue
		}
		accepted++
		exact, err := spatial.Explicit{}.Check(t.Context(), &spatial.Model{
			Space: space, Frame: spatial.NewFrame(spatial.NewGraph(1, nil)),
			Atoms: map[spatial.Atom]spatial.Truth{p.Atom: {atoms["p"]}, q.Atom: {atoms["q"]}},
		}, formulas)
		require.NoError(t, err)
		for i, f := range formulas {
			for word := range strings.FieldsSeq(strings.Join(rounds(t, space, chain, f, atoms), " ")) {
				points, value := word[:len(word)-1], word[len(word)-1]
				for _, digit := range points {
					require.True(t, value == '?' || exact[i][0].Test(uint(digit-'0')) == (value == '+'), "%v: %s", edges, word)
				}
			}
		}
	}
}

func TestBadChains(t *testing.T) {
	_, err := NewChain(spatial.NewGraph(3, []spatial.Edge{{From: 1, To: 2}}), levels("aab"))
	assert.EqualError(t, err, `the block "a" is not strongly connected: no path within it leads from 1 to 0`)
	_, err = NewChain(spatial.NewGraph(2, []spatial.Edge{{From: 1, To: 0}}), levels("aa"))
	assert.EqualError(t, err, `the block "a" is not strongly connected: no path within it leads from 0 to 1`)
	_, err = NewChain(spatial.NewGrid(3, 1, false), levels("aba"))
	assert.ErrorContains(t, err, "not strongly connected")
	_, err = NewChain(spatial.NewGrid(3, 1, false), levels("aab", "cdd"))
	assert.EqualError(t, err, `the points 0 and 1 share the block "a", but not the next one: "c" and "d"`)
}

func TestDefaultChainJoinsAConnectedGraph(t *testing.T) {
	var star []spatial.Edge
	for leaf := int32(1); leaf < 100; leaf++ {
		star = append(star, spatial.Edge{From: 0, To: leaf}, spatial.Edge{From: leaf, To: 0})
	}
	assert.Len(t, DefaultChain(spatial.NewGraph(101, star)).top, 2)
	assert.Len(t, DefaultChain(spatial.NewGrid(5, 9, false)).top, 1)
}
