package statespace

// One worker can add the successors that a few others find. For more, all of them add a batch together, and the
// states get the numbers that [Graph.commit] would give them:
//
//  1. Whoever expands a chunk looks its successors up in the store, and deals the missing ones to shards by their hashes.
//  2. Each shard goes through its share in the batch's order, and marks each repeat of an earlier successor.
//  3. What remains is new, so sums over the chunks tell where each chunk's numbers and records start.
//  4. Each chunk writes its records and takes their slots. Then each shard gives its repeats their numbers.
//
// Up to step 3 the graph is unchanged. So a batch that meets a limit or a pause can still be committed in the plain way.

import (
	"bytes"
	"context"
	"math/bits"
	"slices"
)

const (
	maxShards = 64
	// minSharded is the fewest states that are worth three more rounds.
	minSharded = 256
	// chunksAtATime is how many a worker takes in step 4.
	chunksAtATime = 4
)

// A shard finds the repeats among those successors of a batch whose hashes belong to it.
type shard struct {
	firsts  []place // a hash table; chunks are numbered from 1, so that the zero value is empty
	repeats []repeat
	news    []amount // by chunk
}

// A place is where a successor stands in a batch.
type place struct{ chunk, index, hash uint32 }

type repeat struct{ edge, first *Edge }

// An amount is some states, and the words that their records take.
type amount struct{ states, words int }

// A share is what a chunk adds to the graph.
type share struct {
	byShard [][]uint32 // indices into missing
	amount
	first   ID
	at      address
	lengths []int // for each source, the graph's length after it
}

// deal is step 1, after [chunk.sift].
func (c *chunk) deal(shards int) {
	c.byShard = slices.Grow(c.byShard[:0], shards)[:shards]
	for i := range c.byShard {
		c.byShard[i] = c.byShard[i][:0]
	}
	for i := range c.missing {
		to := &c.byShard[int(c.missing[i].hash>>16)*shards>>16]
		*to = append(*to, uint32(i))
	}
}

// markRepeats is step 2.
func (s *shard) markRepeats(chunks []*chunk, number int) {
	count := 0
	for _, c := range chunks {
		count += len(c.byShard[number])
	}
	size := 2 << bits.Len(uint(count))
	s.firsts, s.repeats, s.news = slices.Grow(s.firsts[:0], size)[:size], s.repeats[:0], s.news[:0]
	clear(s.firsts)
	for i, c := range chunks {
		var news amount
		for _, index := range c.byShard[number] {
			next := &c.missing[index]
			if first := s.firstOf(chunks, place{uint32(i + 1), index, next.hash}); first != nil {
				next.repeats, s.repeats = true, append(s.repeats, repeat{&c.edges[next.edge], first})
			} else {
				news.states++
				news.words += recordWords(int(next.size))
			}
		}
		s.news = append(s.news, news)
	}
}

// firstOf returns the earlier edge that has the same target as a successor. If there is none, it notes the successor.
func (s *shard) firstOf(chunks []*chunk, p place) *Edge {
	mask := uint32(len(s.firsts) - 1)
	i := p.hash & mask
	for ; s.firsts[i].chunk != 0; i = (i + 1) & mask {
		if earlier := s.firsts[i]; earlier.hash == p.hash {
			ours, theirs := chunks[p.chunk-1], chunks[earlier.chunk-1]
			if first := &theirs.missing[earlier.index]; bytes.Equal(theirs.bytes(first), ours.bytes(&ours.missing[p.index])) {
				return &theirs.edges[first.edge]
			}
		}
	}
	s.firsts[i] = p
	return nil
}

// commitTogether does steps 2 to 4 for chunks that were expanded in full. It reports false, with no state added, if it cannot.
func (g *Graph) commitTogether(ctx context.Context, chunks []*chunk, v *visit) bool {
	g.Parallel(len(g.shards), func(i int) { g.shards[i].markRepeats(chunks, i) })
	if !g.allot(ctx, chunks, v) {
		return false
	}
	g.Parallel((len(chunks)+chunksAtATime-1)/chunksAtATime, func(i int) {
		for _, c := range chunks[i*chunksAtATime : min((i+1)*chunksAtATime, len(chunks))] {
			g.addShare(c)
		}
	})
	g.Parallel(len(g.shards), func(i int) {
		for _, r := range g.shards[i].repeats {
			r.edge.To = r.first.To
		}
	})
	for _, c := range chunks {
		if len(c.notes) > 0 {
			g.notes.len += c.states
		}
		start := 0
		for i, source := range c.sources {
			g.addresses.len, g.parents.len = c.lengths[i], c.lengths[i]
			g.record(source, c.edges[start:c.ends[i]], v)
			start = c.ends[i]
		}
	}
	return true
}

// allot is step 3.
func (g *Graph) allot(ctx context.Context, chunks []*chunk, v *visit) bool {
	end := g.Len()
	for i, c := range chunks {
		c.first, c.amount = ID(end), amount{}
		for j := range g.shards {
			news := g.shards[j].news[i]
			c.states, c.words = c.states+news.states, c.words+news.words
		}
		if c.words > pageWords/4 { // too much of a page might go to waste
			return false
		}
		end += c.states
	}
	if g.options.MaxStates > 0 && end > g.options.MaxStates || g.full() {
		return false
	}
	for end > g.capacity() {
		if g.grow(ctx, g.Parallel) != nil {
			return false
		}
	}
	for _, c := range chunks {
		c.at = g.reserve(c.words)
	}
	g.addresses.reserve(end - g.Len())
	g.parents.reserve(end - g.Len())
	if v.noted {
		g.notes.reserve(end - g.Len())
	}
	return true
}

// addShare is step 4.
func (g *Graph) addShare(c *chunk) {
	id, at, missing := c.first, c.at, c.missing
	c.lengths = c.lengths[:0]
	for i, source := range c.sources {
		for ; len(missing) > 0 && int(missing[0].edge) < c.ends[i]; missing = missing[1:] {
			next := &missing[0]
			if next.repeats {
				continue
			}
			g.write(at, id, c.bytes(next))
			g.claim(slotOf(next.hash, at))
			*g.addresses.at(int(id)), *g.parents.at(int(id)), c.edges[next.edge].To = at, source, id
			if len(c.notes) > 0 {
				*g.notes.at(int(id)) = c.notes[next.edge]
			}
			id, at = id+1, at+address(recordWords(int(next.size)))
		}
		c.lengths = append(c.lengths, int(id))
	}
}
