package external

import (
	"math"
	"math/big"
)

// A twister is a Mersenne Twister of 32 or of 64 bits: Matsumoto and Nishimura, ACM TOMACS 8(1), 1998, and
// Nishimura, ACM TOMACS 10(4), 2000. Its parameters have the letters of those papers.
type twister struct {
	w, n, m, u, s, t, l int
	a, d, b, c, f       uint64

	words []uint64
	next  int
}

var twisters = map[string]twister{
	"MT32": {w: 32, n: 624, m: 397, u: 11, s: 7, t: 15, l: 18, a: 0x9908b0df, d: 0xffffffff, b: 0x9d2c5680, c: 0xefc60000, f: 1812433253},
	"MT64": {
		w: 64, n: 312, m: 156, u: 29, s: 17, t: 37, l: 43,
		a: 0xb5026f5aa96619e9, d: 0x5555555555555555, b: 0x71d67fffeda60000, c: 0xfff7eee000000000, f: 6364136223846793005,
	},
}

const defaultSeed = 5489

func (g *twister) seed(seed uint64) {
	g.words, g.next = make([]uint64, g.n), 0
	for i := range g.words {
		g.words[i] = seed & (math.MaxUint64 >> (64 - g.w))
		seed = g.f*(g.words[i]^g.words[i]>>(g.w-2)) + uint64(i+1)
	}
}

func (g *twister) number() uint64 {
	const low = 1<<31 - 1
	i := g.next
	g.next = (i + 1) % g.n
	mixed := g.words[i]&^low | g.words[g.next]&low
	y := g.words[(i+g.m)%g.n] ^ mixed>>1 ^ mixed&1*g.a
	g.words[i] = y
	y ^= y >> g.u & g.d
	y ^= y << g.s & g.b
	y ^= y << g.t & g.c
	return y ^ y>>g.l
}

func (w *World) manageGenerators(r request) bool {
	if r.name != "createPrng" {
		return false
	}
	algorithm, isString := r.text(0)
	g, known := twisters[algorithm]
	switch {
	case !isString:
		return r.fail("Bad algorithm argument.")
	case !known:
		return r.fail("Unknown algorithm.")
	}
	g.seed(defaultSeed)
	return r.reply("createdPrng", w.add(r.manager, "prngOidSymbol", 0, g.answer, nil))
}

func (g *twister) answer(r request) bool {
	switch r.name {
	case "getNext":
		return r.reply("gotNext", r.unsigned(g.number()))
	case "setSeed":
		seed, ok := r.arg(0).Big()
		if !ok {
			return r.fail("Bad seed.")
		}
		g.seed(new(big.Int).And(seed, new(big.Int).SetUint64(math.MaxUint64)).Uint64())
		return r.reply("seedSet")
	case "deletePrng":
		r.world.remove(r.entry)
		return r.reply("deletedPrng")
	}
	return false
}
