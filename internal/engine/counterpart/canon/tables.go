package canon

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon/label"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A termTable numbers terms from 0. The zero termTable is empty.
type termTable struct {
	terms []*term.Term
	ids   term.Map[int32]
}

// find returns the number of t, or -1.
func (s *termTable) find(t *term.Term) int32 {
	if id, ok := s.ids.Get(t); ok {
		return id
	}
	return -1
}

func (s *termTable) add(t *term.Term) int32 {
	id := s.find(t)
	if id < 0 {
		id, s.terms = int32(len(s.terms)), append(s.terms, t)
		s.ids.Set(t, id)
	}
	return id
}

// A keyTable numbers sequences of words from 0. The zero keyTable is empty.
type keyTable struct {
	words []int32 // each key's number and length, then the key
	slots []int   // open addressing: where a key starts in words, or 0
	count int32
}

const keyHeader = 2

// add returns the number of a key, which it does not keep.
func (s *keyTable) add(key []int32) (id int32, isNew bool) {
	if 2*int(s.count) >= len(s.slots) {
		s.grow()
	}
	slot := s.slot(key)
	if start := s.slots[slot]; start != 0 {
		return s.words[start-keyHeader], false
	}
	s.words = append(s.words, s.count, int32(len(key)))
	s.slots[slot] = len(s.words)
	s.words = append(s.words, key...)
	s.count++
	return s.count - 1, true
}

func (s *keyTable) key(start int) []int32 { return s.words[start:][:s.words[start-1]] }

func (s *keyTable) slot(key []int32) uint64 {
	var hash uint64
	for _, word := range key {
		hash = hash*0x100000001b3 + uint64(word)
	}
	mask := uint64(len(s.slots) - 1)
	slot := label.Mix(hash, 0) & mask
	for s.slots[slot] != 0 && !slices.Equal(s.key(s.slots[slot]), key) {
		slot = (slot + 1) & mask
	}
	return slot
}

func (s *keyTable) grow() {
	old := s.slots
	s.slots = make([]int, max(2*len(old), 64))
	for _, start := range old {
		if start != 0 {
			s.slots[s.slot(s.key(start))] = start
		}
	}
}

// reach returns s, lengthened with zero values if need be so that it has place i.
func reach[T any](s []T, i int) []T {
	if i < len(s) {
		return s
	}
	return append(s, make([]T, i+1-len(s))...)
}
