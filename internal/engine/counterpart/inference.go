package counterpart

import (
	"slices"
	"sort"

	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An Inference reads the states of a plain module, and infers the maps between them, for one worker. An element
// survives a step if the target has one with its identifier or key, or if it has neither, an equal one.
//
// It looks into each distinct atom once, and numbers the identities of the elements there.
// A map then takes a pass over two short vectors of such keys.
type Inference struct {
	contents
	spans bool

	source, target keyed
	identity, m    Map
	marks          []mark // by key
	epoch          uint64

	spanning
}

// keyed is a state with the exact key of each of its groups.
type keyed struct {
	state  []Atom
	keys   []key
	shared bool // some groups are namesakes
	twins  bool // not even the exact keys tell them apart
}

// A mark says which group has a key, in the state that was marked in the given epoch.
type mark struct {
	epoch uint64
	group int32
}

// NewInference returns an inference for the states of a system. A dialect's are read as configurations of objects.
func NewInference(m *rewrite.Machine, s System) *Inference {
	if s.Schema == nil {
		return newInference(m, s.Net, Infer(s.Program.Module, s.Net.Term(s.Initial), Options{Formulas: true}))
	}
	return newInference(m, s.Net, s.Schema)
}

func newInference(m *rewrite.Machine, n *petri.Net, s *Schema) *Inference {
	return &Inference{contents: newContents(m, n, s), spans: s.Spans()}
}

// Term returns a state's term.
func (in *Inference) Term(state []Atom) *term.Term { return in.net.Term(state) }

// Width returns to how many groups an atom contributes.
func (in *Inference) Width(atom Atom) int { return len(in.of(atom).slots) }

// Elements appends a state's groups to into.
func (in *Inference) Elements(state []Atom, into []ElementGroup) []ElementGroup {
	switch {
	case in.idle:
		return into
	case in.spans:
		return in.join(state, into)
	}
	for len(state) > 0 {
		copies, slots := repeats(state), in.of(state[0]).slots
		for i := range slots {
			into = append(into, ElementGroup{slots[i].Element, slots[i].count * copies})
		}
		state = state[copies:]
	}
	return into
}

// repeats returns how often a state's first atom occurs. It takes few steps even for thousands of equal messages.
func repeats(state []Atom) int {
	if len(state) == 1 || state[1] != state[0] {
		return 1
	}
	return sort.Search(len(state), func(i int) bool { return state[i] != state[0] })
}

// From sets the source of the maps that MapTo returns. The state must not change meanwhile.
func (in *Inference) From(state []Atom) {
	if in.idle {
		return
	}
	if in.spans {
		in.requireUnique(state)
	}
	in.read(&in.source, state)
	in.mark(&in.source)
	if len(in.identity) < len(in.source.keys) {
		in.identity = Identity(2 * len(in.source.keys))
	}
}

// MapTo returns the map from the source to a state. It is valid until the next call.
func (in *Inference) MapTo(next []Atom) Map {
	if in.idle {
		return nil
	}
	source, target := &in.source, &in.target
	in.read(target, next)
	if !source.twins && slices.Equal(source.keys, target.keys) && (!source.shared || !in.hasCopiesApart()) {
		return in.identity[:len(source.keys)]
	}
	in.mark(target)
	if source.shared || target.shared {
		return in.mapNamesakes()
	}
	in.m = in.m[:0]
	for _, k := range source.keys {
		image := int32(Deleted)
		if found := in.marks[in.outer[k]]; found.epoch == in.epoch {
			image = found.group
		}
		in.m = append(in.m, image)
	}
	return in.m
}

func (in *Inference) read(k *keyed, state []Atom) {
	k.state = state
	if in.spans {
		k.keys = in.spannedKeys(state, k.keys[:0])
		return
	}
	keys := k.keys[:0]
	for i := 0; i < len(state); i++ {
		switch atom := state[i]; {
		case i > 0 && atom == state[i-1]:
			if named := in.of(atom).named; named != nil {
				in.failTwice(named[0].Element, state)
			}
			i += repeats(state[i:]) - 1
		case int(atom) < len(in.soleKey) && in.soleKey[atom] != 0:
			keys = append(keys, in.soleKey[atom])
		default:
			c := in.of(atom)
			if c.twice > 0 {
				in.failTwice(c.named[c.twice-1].Element, state)
			}
			for j := range c.slots {
				keys = append(keys, c.slots[j].exact)
			}
		}
	}
	k.keys = keys
}

// newEpoch forgets the marks. The keys to be marked must have been numbered.
func (in *Inference) newEpoch() {
	if missing := len(in.outer) - len(in.marks); missing > 0 {
		in.marks = append(in.marks, make([]mark, missing)...)
	}
	in.epoch++
}

func (in *Inference) mark(k *keyed) {
	in.newEpoch()
	k.shared, k.twins = false, false
	for group, exact := range k.keys {
		m := &in.marks[in.outer[exact]]
		k.shared = k.shared || m.epoch == in.epoch
		*m = mark{in.epoch, int32(group)}
	}
	if !k.shared {
		return
	}
	in.newEpoch()
	for group, exact := range k.keys {
		k.twins = k.twins || in.marks[exact].epoch == in.epoch
		in.marks[exact] = mark{in.epoch, int32(group)}
	}
	if k.twins {
		in.requireUnique(k.state)
	}
}
