package term

// A Map has terms as keys, compared with [Equal]. Its zero value is empty.
type Map[V any] struct {
	slots []mapSlot[V] // open addressing; a nil key is a free slot
	len   int
}

type mapSlot[V any] struct {
	key   *Term
	hash  uint32 // the key's, so that a probe does not follow the pointer
	value V
}

// Get returns the value of key.
func (m *Map[V]) Get(key *Term) (value V, ok bool) {
	if m.len == 0 {
		return value, false
	}
	slot := m.find(key, key.Hash())
	return slot.value, slot.key != nil
}

// Set gives key a value.
func (m *Map[V]) Set(key *Term, value V) {
	if 4*m.len >= 3*len(m.slots) {
		old := m.slots
		m.slots = make([]mapSlot[V], max(2*len(old), 8))
		for _, slot := range old {
			if slot.key != nil {
				*m.find(slot.key, slot.hash) = slot
			}
		}
	}
	slot := m.find(key, key.Hash())
	if slot.key == nil {
		slot.key = key
		slot.hash = key.Hash()
		m.len++
	}
	slot.value = value
}

// Len returns the number of keys.
func (m *Map[V]) Len() int { return m.len }

// find returns the key's slot, or the free one where it belongs.
func (m *Map[V]) find(key *Term, hash uint32) *mapSlot[V] {
	for i := int(hash); ; i++ {
		if slot := &m.slots[i&(len(m.slots)-1)]; slot.key == nil || slot.hash == hash && Equal(slot.key, key) {
			return slot
		}
	}
}
