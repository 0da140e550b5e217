package builtin

import "github.com/lewis-mc/lewis/internal/engine/term"

// A twister is the generator MT19937 of Matsumoto and Nishimura, "Mersenne Twister", ACM TOMACS 8(1), 1998.
type twister struct {
	words [twisterWords]uint32
	block int64 // which run of twisterWords numbers the words give
}

const twisterWords = 624

func seededTwister(seed uint32) twister {
	var t twister
	t.words[0] = seed
	for i := 1; i < twisterWords; i++ {
		t.words[i] = 1812433253*(t.words[i-1]^t.words[i-1]>>30) + uint32(i)
	}
	t.advance()
	t.block = 0
	return t
}

func (t *twister) advance() {
	for i := range t.words {
		mixed := t.words[i]&(1<<31) | t.words[(i+1)%twisterWords]&(1<<31-1)
		t.words[i] = t.words[(i+397)%twisterWords] ^ mixed>>1 ^ mixed&1*0x9908b0df
	}
	t.block++
}

func (t *twister) number(i int64) uint32 {
	y := t.words[i]
	y ^= y >> 11
	y ^= y << 7 & 0x9d2c5680
	y ^= y << 15 & 0xefc60000
	return y ^ y>>18
}

// random finds any place in the generator's sequence. A search asks for them in any order, so the first
// blocks are all kept. Beyond those, only the latest is.
type random struct {
	*numerals
	kept   []twister
	latest twister
}

const keptBlocks = 4096

func newRandom(n *numerals, seed uint32) *random {
	return &random{numerals: n, kept: []twister{seededTwister(seed)}}
}

func (r *random) number(args []*term.Term) *term.Term {
	place, ok := args[0].Small()
	if !ok {
		if isPositive(args[0]) {
			r.machine.Fail(TooLarge)
		}
		return nil
	}
	return r.succ.Natural(int64(r.seek(place / twisterWords).number(place % twisterWords)))
}

func (r *random) seek(block int64) *twister {
	for int64(len(r.kept)) <= min(block, keptBlocks-1) {
		next := r.kept[len(r.kept)-1]
		next.advance()
		r.kept = append(r.kept, next)
	}
	if block < keptBlocks {
		return &r.kept[block]
	}
	if r.latest.block < keptBlocks || r.latest.block > block {
		r.latest = r.kept[keptBlocks-1]
	}
	for r.latest.block < block {
		r.latest.advance()
		r.machine.Poll()
	}
	return &r.latest
}
