package canon

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A world builds random states over two families of names, and interns their atoms.
type world struct {
	termTable
	pair, set, list, couple *term.Symbol
	data                    []*term.Term
	left, right             []*term.Term
	random                  *rand.Rand
}

func newWorld(t *testing.T, size int) *world {
	sort := &ir.Sort{Name: "S"}
	m := &ir.Module{Sorts: []*ir.Sort{sort}}
	require.NoError(t, m.DeriveKinds())
	for i, op := range []ir.Op{{}, {Assoc: true, Comm: true}, {Assoc: true}, {Comm: true}} {
		op.Name, op.Index, op.Decls = fmt.Sprint("f", i), i, []ir.Decl{{Domain: []*ir.Sort{sort, sort}, Range: sort}}
		m.Ops = append(m.Ops, &op)
	}
	for i := range 2 + 2*size {
		m.Ops = append(m.Ops, &ir.Op{Name: fmt.Sprint("c", i), Index: len(m.Ops), Decls: []ir.Decl{{Range: sort}}})
	}
	s := term.NewSignature(m, func(*ir.Op) term.Activity { return term.Activity{} }).Symbols
	var constants []*term.Term
	for _, symbol := range s[4:len(m.Ops)] {
		constants = append(constants, symbol.Make())
	}
	return &world{
		pair: s[0], set: s[1], list: s[2], couple: s[3],
		data: constants[:2], left: constants[2:][:size], right: constants[2+size:],
		random: rand.New(rand.NewPCG(uint64(size), 1)),
	}
}

func (w *world) Holder(int) (*ir.Op, int) { return nil, 0 }

func (w *world) Member(atom uint32) (int, *term.Term) { return 0, w.terms[atom] }
func (w *world) Intern(_ int, t *term.Term) uint32    { return uint32(w.add(t)) }
func (w *world) Sort(state []uint32) {
	slices.SortFunc(state, func(a, b uint32) int { return term.Compare(w.terms[a], w.terms[b]) })
}

func (w *world) term(depth int) *term.Term {
	if depth == 0 || w.random.IntN(4) == 0 {
		leaves := [][]*term.Term{w.data, w.left, w.left, w.right}[w.random.IntN(4)]
		return leaves[w.random.IntN(len(leaves))]
	}
	return []*term.Symbol{w.pair, w.set, w.set, w.list, w.couple}[w.random.IntN(5)].Make(w.term(depth-1), w.term(depth-1))
}

// state returns a few atoms, often with renamed copies so that the state has automorphisms.
func (w *world) state() (state []uint32) {
	for range 1 + w.random.IntN(4) {
		state = append(state, w.Intern(0, w.term(w.random.IntN(4))))
	}
	r, copied := renaming(w.left, turned(w.left, 1)), state
	for range w.random.IntN(len(w.left)) {
		copied = w.renamed(copied, r)
		state = append(state, copied...)
	}
	w.Sort(state)
	return state
}

func (w *world) renamed(state []uint32, r Renaming) (result []uint32) {
	for _, atom := range state {
		result = append(result, w.Intern(0, r.Apply(w.terms[atom])))
	}
	w.Sort(result)
	return result
}

func (w *world) shuffled(names []*term.Term) []*term.Term {
	names = slices.Clone(names)
	w.random.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	return names
}

func turned(names []*term.Term, by int) []*term.Term { return slices.Concat(names[by:], names[:by]) }

func renaming(from, to []*term.Term) (r Renaming) {
	for i := range from {
		r = append(r, Rename{From: from[i], To: to[i]})
	}
	return r
}

func TestRepresentatives(t *testing.T) {
	const size = 4
	cases := map[string]struct {
		left, right Mode
		allowed     func(w *world) Renaming // a random renaming that must not change the representative
	}{
		"permute": {Permute, Permute, func(w *world) Renaming {
			return renaming(w.left, w.shuffled(w.left)).Then(renaming(w.right, w.shuffled(w.right)))
		}},
		"turn together": {Turn, Turn, func(w *world) Renaming {
			by := w.random.IntN(size)
			return renaming(w.left, turned(w.left, by)).Then(renaming(w.right, turned(w.right, by)))
		}},
		"turn and permute": {Turn, Permute, func(w *world) Renaming {
			return renaming(w.left, turned(w.left, w.random.IntN(size))).Then(renaming(w.right, w.shuffled(w.right)))
		}},
		"permute and shift": {Permute, Shift, func(w *world) Renaming { return renaming(w.left, w.shuffled(w.left)) }},
	}
	for name, test := range cases {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t, size)
			families := []Family{Listed(test.left, w.left), Listed(test.right, w.right)}
			c := New(w, families)
			for range 600 {
				state := w.state()
				representative, moved := c.Canonize(state)
				representative, moved = slices.Clone(representative), slices.Clone(moved)
				r := c.Renaming()
				require.Equal(t, w.renamed(state, r), representative, "isomorphic to the state")
				require.Equal(t, state, w.renamed(representative, r.Inverse()))
				require.Empty(t, r.Then(r.Inverse()))
				for i, place := range moved {
					require.True(t, term.Equal(r.Apply(w.terms[state[i]]), w.terms[representative[place]]))
				}
				if test.left == Turn {
					require.Equal(t, turned(w.left, slices.Index(w.left, r.Apply(w.left[0])))[1], r.Apply(w.left[1]))
				}

				other, _ := c.Canonize(w.renamed(state, test.allowed(w)))
				require.Equal(t, representative, other, "the same for a renamed state")
				_, fresh := New(w, families).Canonize(state)
				require.Equal(t, moved, fresh, "the same for every worker")
			}
		})
	}
}

func TestShiftKeepsTheOrder(t *testing.T) {
	w := newWorld(t, 4)
	n, c := w.left, New(nil, []Family{Listed(Shift, w.left)})
	for _, test := range [][2]*term.Term{
		{w.pair.Make(n[1], n[3]), w.pair.Make(n[0], n[1])},
		{w.pair.Make(n[3], n[1]), w.pair.Make(n[1], n[0])},
		{w.list.Make(n[2], w.right[3], n[2]), w.list.Make(n[0], w.right[3], n[0])},
	} {
		assert.True(t, term.Equal(test[1], c.Label(test[0]).Apply(test[0])))
	}
}

func TestAFamilyWithoutAPoolKeepsTheNamesOfTheState(t *testing.T) {
	w := newWorld(t, 4)
	family := Listed(Permute, w.left)
	family.Name = nil
	c := New(nil, []Family{family})
	a, b := w.pair.Make(w.left[1], w.left[3]), w.pair.Make(w.left[3], w.left[1])
	representative := c.Label(a).Apply(a)
	assert.True(t, term.Equal(representative, c.Label(b).Apply(b)))
	assert.True(t, term.Equal(representative, a) || term.Equal(representative, b))
}

func TestAWarmCanonizerDoesNotAllocate(t *testing.T) {
	w := newWorld(t, 5)
	c := New(w, []Family{Listed(Permute, w.left), Listed(Shift, w.right)})
	var states [][]uint32
	for range 50 {
		states = append(states, w.state())
	}
	assert.Zero(t, testing.AllocsPerRun(2, func() {
		for _, state := range states {
			c.Canonize(state)
		}
	}))
}
