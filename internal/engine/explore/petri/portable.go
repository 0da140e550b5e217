package petri

import (
	"cmp"
	"encoding/binary"
	"sync"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// Atoms returns the net's atoms for a client that compresses, stores or sends states. An atom's bytes are its place and its term.
func (n *Net) Atoms() statespace.Atoms {
	return portable{n, sync.OnceValue(func() *term.Codec { return term.NewCodec(n.Program.Signature) })}
}

type portable struct {
	net   *Net
	codec func() *term.Codec
}

func (portable) Within(state []Atom) []Atom {
	if isCounted(state) {
		state, _ = splitCounted(state)
	}
	return state
}

// Order builds no composite's term.
func (p portable) Order(a, b Atom) int {
	if x, y := p.net.atoms.get(a), p.net.atoms.get(b); x.contents != 0 || y.contents != 0 {
		return cmp.Compare(x.key, y.key)
	}
	return p.net.Compare(a, b)
}

// term returns an atom's term, and does not keep that of a composite.
func (p portable) term(a Atom) *term.Term {
	if t := p.net.atoms.get(a).term.Load(); t != nil {
		return t
	}
	return p.net.build(p.net.atoms.contents(a), nil)
}

func (p portable) Hash(a Atom) uint32 { return p.term(a).Hash() + uint32(p.net.atoms.get(a).place) }

func (p portable) Append(into []byte, a Atom) []byte {
	return p.codec().Append(binary.AppendUvarint(into, uint64(p.net.atoms.get(a).place)), p.term(a))
}

func (p portable) Read(encoded []byte) (Atom, error) {
	place, size := binary.Uvarint(encoded)
	if size <= 0 || place >= uint64(len(p.net.places)) {
		return 0, term.ErrEncoding
	}
	t, err := p.codec().Read(encoded[size:])
	if err != nil {
		return 0, err
	}
	return p.net.Intern(int(place), t), nil
}
