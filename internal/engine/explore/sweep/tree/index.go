package tree

import "math/bits"

// A rootSet tells whether a root is new, in fewer bits than a root has. A root is scrambled one to one. The top bits of
// the result choose a shard, and so need not be stored; that is Knuth's quotienting, which Cleary (1984) takes further.
// Each shard is a table with open addressing. The set cannot grow: the list of roots fills a larger one.
type rootSet struct {
	leftBits, rightBits, restBits uint
	shards, shardLen              int
	slots                         bitArray // one more than the rest of a scrambled root, or 0
}

// leastShardLen is enough for chance to fill shards evenly.
const leastShardLen = 1 << 11

// planRootSet returns a set without its slots, for so many roots whose halves are below the given bounds.
func planRootSet(roots int, lefts, rights uint32) rootSet {
	width := func(bound uint32) uint { return uint(min(max(bits.Len64(uint64(bound)*5/4), 8), 32)) }
	s, slots := rootSet{leftBits: width(lefts), rightBits: width(rights)}, max(roots/6*7, leastShardLen)
	shardBits := min(uint(bits.Len(uint(slots/leastShardLen))-1), s.leftBits+s.rightBits-1)
	shardBits = max(shardBits+56, s.leftBits+s.rightBits) - 56
	s.shards, s.shardLen, s.restBits = 1<<shardBits, max(slots>>shardBits, leastShardLen), s.leftBits+s.rightBits-shardBits
	return s
}

func (s *rootSet) bytes() int { return bytesFor(s.shards*s.shardLen, s.restBits+1) }

func (s *rootSet) allocate() { s.slots = newBitArray(s.shards*s.shardLen, s.restBits+1) }

func (s *rootSet) capacity() int { return s.shards * s.shardLen / 7 * 6 }

func (s *rootSet) admits(lefts, rights uint32) bool {
	return uint64(lefts) <= 1<<s.leftBits && uint64(rights) <= 1<<s.rightBits
}

// A probe says where a root's search starts, and what it looks for.
type probe struct {
	shard, slot int // the first of the shard, and the one to start at
	value       uint64
}

func (s *rootSet) probe(root pair) probe {
	width := s.leftBits + s.rightBits
	mask := ^uint64(0) >> (64 - width)
	x := (uint64(root.left)<<s.rightBits | uint64(root.right)) * golden & mask
	x = (x ^ x>>(width/2)) * 0xd6e8feb86659fd93 & mask
	shard, rest := int(x>>s.restBits)*s.shardLen, x<<(64-s.restBits)
	home, _ := bits.Mul64(rest, uint64(s.shardLen))
	return probe{shard, shard + int(home), rest>>(64-s.restBits) + 1}
}

// touch reads the first slots of some probes, so that many loads from memory are under way at once.
//
//go:noinline
func (s *rootSet) touch(probes []probe) (sum uint64) { //nolint:unparam // it keeps the compiler from dropping the loads
	for _, p := range probes {
		sum += s.slots.get(p.slot)
	}
	return sum
}

// addAll is not ok if a shard is full.
func (s *rootSet) addAll(probes []probe) (ok bool) {
	s.touch(probes)
	for _, p := range probes {
		if _, ok := s.add(p); !ok {
			return false
		}
	}
	return true
}

// add reports whether a root is new. It is not ok if its shard is full.
func (s *rootSet) add(p probe) (isNew, ok bool) {
	for range s.shardLen {
		switch s.slots.get(p.slot) {
		case p.value:
			return false, true
		case 0:
			s.slots.set(p.slot, p.value)
			return true, true
		}
		p.slot++
		if p.slot == p.shard+s.shardLen {
			p.slot = p.shard
		}
	}
	return false, false
}
