package canon

import (
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/ir"

	"github.com/lewis-mc/lewis/internal/base/stack"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A Renaming is a permutation of names. It leaves out those that stay, so nil is the identity.
type Renaming []Rename

// A Rename replaces one name by another, in a domain.
type Rename struct {
	From, To *term.Term
	In       *Domain
}

// Renaming returns the renaming that the last call chose. Names that were absent take the places that fell free,
// and rings turn whole.
func (c *Canonizer) Renaming() Renaming {
	var r Renaming
	add := func(from, to nameID) {
		if from != to {
			r = append(r, Rename{c.names[from].term.Freeze(), c.names[to].term.Freeze(), c.families[c.names[from].family].In})
		}
	}
	taken := make([]bool, len(c.names))
	for _, id := range c.present {
		taken[c.names[id].image] = true
	}
	for _, id := range c.present {
		if c.families[c.names[id].family].Mode == Turn {
			continue
		}
		add(id, c.names[id].image)
		if !taken[id] {
			last := id
			for c.names[last].call == c.call {
				last = c.names[last].image
			}
			add(last, id)
		}
	}
	for i := range c.families {
		if f := &c.families[i]; f.Mode == Turn {
			for seat, id := range f.pool {
				add(id, c.turned(f, int32(seat)))
			}
		}
	}
	return r
}

// AppendChoice appends bytes that are equal for two calls of this canonizer only if their renamings are. It is much
// cheaper than [Canonizer.Renaming].
func (c *Canonizer) AppendChoice(key []byte) []byte {
	for _, r := range c.rings {
		key = binary.AppendUvarint(key, uint64(r.start))
	}
	for _, id := range c.present {
		if n := &c.names[id]; n.image != id && c.families[n.family].Mode != Turn {
			key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(id)+1), uint64(n.image))
		}
	}
	return append(key, 0)
}

// Apply renames the names in a whole state, all at once. Under the nil [Domain] it takes any term.
func (r Renaming) Apply(t *term.Term) *term.Term { return r.ApplyIn(r.At(nil, 0), t) }

// ApplyIn renames the names in a term that stands in a domain.
func (r Renaming) ApplyIn(in *Domain, t *term.Term) *term.Term {
	if len(r) == 0 {
		return t
	}
	return r[0].In.Typing().replace(t, in, r.image, 0)
}

// At returns the domain that an argument of op has for the renaming, as [Typing.At] does.
func (r Renaming) At(op *ir.Op, arg int) *Domain {
	if len(r) == 0 {
		return nil
	}
	return r[0].In.Typing().At(op, arg)
}

// image returns what replaces t in a domain, or nil.
func (r Renaming) image(t *term.Term, in *Domain) *term.Term {
	hash := t.Hash()
	for _, rename := range r {
		if rename.In == in && rename.From.Hash() == hash && term.Equal(rename.From, t) {
			return rename.To
		}
	}
	return nil
}

// Inverse returns the renaming that undoes r.
func (r Renaming) Inverse() Renaming {
	inverse := make(Renaming, len(r))
	for i, rename := range r {
		inverse[i] = Rename{rename.To, rename.From, rename.In}
	}
	return inverse
}

// Then returns the renaming that does r and then next.
func (r Renaming) Then(next Renaming) Renaming {
	var both Renaming
	for _, rename := range r {
		if to := next.ApplyIn(rename.In, rename.To); !term.Equal(rename.From, to) {
			both = append(both, Rename{rename.From, to, rename.In})
		}
	}
	for _, rename := range next {
		if r.image(rename.From, rename.In) == nil {
			both = append(both, rename)
		}
	}
	return both
}

// replace puts in t the image of each subterm that has one. Equations and memberships cannot tell names apart,
// so a normal form stays one and keeps its sort.
func (y *Typing) replace(t *term.Term, in *Domain, image func(*term.Term, *Domain) *term.Term, depth int) *term.Term {
	if to := image(t, in); to != nil {
		return to
	}
	if depth == stack.Segment {
		return stack.Fresh(func() *term.Term { return y.replace(t, in, image, 0) })
	}
	var args []*term.Term
	for i, arg := range parts(t) {
		if renamed := y.replace(arg, y.Within(t, i, in), image, depth+1); renamed != arg {
			if args == nil {
				args = slices.Clone(t.Args())
			}
			args[i] = renamed
		}
	}
	if args == nil {
		return t
	}
	result := t.With(args...)
	if !t.IsNormal() {
		return result
	}
	if result.SortIndex() != t.SortIndex() {
		result = result.WithSort(t.SortIndex())
	}
	return result.AsNormal()
}
