package disk

import (
	"sync"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// A dictionary gives atoms the numbers that they have on disk, from 1 on, which outlast the process.
// Its file has the counted bytes of each, in that order.
type dictionary struct {
	atoms statespace.Atoms

	mutex   sync.Mutex
	file    *blockFile
	stored  []uint32 // by atom: its number on disk, or 0
	byStore []uint32 // the converse. It only grows, so a copy of the slice may be read without the lock
}

func lookUp(table []uint32, i uint32) uint32 {
	if int(i) < len(table) {
		return table[i]
	}
	return 0
}

func with(table []uint32, i, value uint32) []uint32 {
	if missing := int(i) + 1 - len(table); missing > 0 {
		table = append(table, make([]uint32, missing)...)
	}
	table[i] = value
	return table
}

func (d *dictionary) enter(atom uint32) {
	d.stored, d.byStore = with(d.stored, atom, uint32(len(d.byStore))), append(d.byStore, atom)
}

func (d *dictionary) load() error {
	d.byStore = []uint32{0}
	reader := blockReader{file: d.file}
	for i := range d.file.keys {
		bytes, err := reader.block(i)
		if err != nil {
			return err
		}
		for len(bytes) > 0 {
			var encoded []byte
			encoded, bytes = counted(bytes)
			atom, err := d.atoms.Read(encoded)
			if err != nil || lookUp(d.stored, atom) != 0 {
				return damage{d.file.path}
			}
			d.enter(atom)
		}
	}
	return nil
}

func (d *dictionary) number(atom uint32) (n uint32, err error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if lookUp(d.stored, atom) == 0 {
		d.enter(atom)
		d.file.open = appendCounted(d.file.open, d.atoms.Append(nil, atom))
		err = d.file.sealAt(logBlockLen)
	}
	return d.stored[atom], err
}

// A translator takes states to their bytes on disk and back, on one goroutine.
type translator struct {
	*dictionary
	known []uint32 // what it has learnt of stored
	state []uint32
}

// pack spoils the state.
func (t *translator) pack(into []byte, state []uint32) (_ []byte, err error) {
	atoms := t.atoms.Within(state)
	for i, atom := range atoms {
		atoms[i] = lookUp(t.known, atom)
		if atoms[i] == 0 {
			atoms[i], err = t.number(atom)
			if err != nil {
				return nil, err
			}
			t.known = with(t.known, atom, atoms[i])
		}
	}
	return statespace.Pack(into, state), nil
}

// unpack returns a state that is valid until the next call.
func (t *translator) unpack(packed []byte, byStore []uint32) []uint32 {
	t.state = statespace.Unpack(t.state, packed)
	atoms := t.atoms.Within(t.state)
	for i, n := range atoms {
		atoms[i] = byStore[n]
	}
	return t.state
}
