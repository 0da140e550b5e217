package statespace

import (
	"context"
	"runtime"
)

// AddPacked adds some states as [Pack] has written them, in turn, and calls isNew with the index of each that it did not hold.
// It is much faster than [Store.Add], since it waits for the memory of many states at once.
func (s *Store) AddPacked(ctx context.Context, states [][]byte, isNew func(i int)) error {
	var hashes [32]uint32
	for start := 0; start < len(states); start += len(hashes) {
		s.loosen(ctx, inTurn)
		if s.full() {
			return errFull
		}
		group, touched := states[start:min(start+len(hashes), len(states))], uint64(0)
		if s.Len()+len(group) > s.capacity() {
			if err := s.grow(ctx, inTurn); err != nil {
				return err
			}
		}
		for i, packed := range group {
			hashes[i] = hashOf(packed)
		}
		for _, hash := range hashes[:len(group)] {
			touched += s.touchSlot(hash)
		}
		for _, hash := range hashes[:len(group)] {
			touched += s.touchRecord(hash)
		}
		runtime.KeepAlive(touched)
		for i, packed := range group {
			if s.find(hashes[i], packed) == none {
				s.insert(hashes[i], packed)
				isNew(start + i)
			}
		}
	}
	return nil
}
