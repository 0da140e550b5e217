package counterpart

import (
	"slices"
	"sort"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// Plain reduces a term of an ordinary Maude module, and returns the system that starts there.
func Plain(m *rewrite.Machine, initial *term.Term) (s System, err error) {
	err = m.Guard(func() {
		initial = m.Reduce(initial)
		n := petri.New(m, new(newContents(m, nil)).outline(initial), petri.Options{})
		s = Inferred(n, n.From(initial))
	})
	return s, err
}

// Inferred gives elements and maps to a transition system whose states are those of a net.
// An object survives a step if the target has one with its identifier, and a message if the target has an equal one.
func Inferred(n *petri.Net, transitions statespace.System) System {
	return System{
		Program: n.Program,
		Net:     n,
		Schema:  &Schema{n.Program.Module, Unions(n.Program.Module)},
		Initial: transitions.Initial(),
		Semantics: func(m *rewrite.Machine) Semantics {
			p := &plain{Inference: NewInference(m, n), transitions: transitions, stepper: transitions.NewStepper(m)}
			p.onStep = p.step
			return p
		},
	}
}

type plain struct {
	*Inference
	transitions statespace.System
	stepper     statespace.Stepper
	onStep      func(next []Atom, label uint32)
	emit        func([]Atom, *ir.Statement, Map)
}

func (p *plain) Expand(state []Atom, emit func([]Atom, *ir.Statement, Map)) {
	p.emit = emit
	p.From(state)
	p.stepper.Expand(state, p.onStep)
}

func (p *plain) step(next []Atom, label uint32) {
	p.emit(next, p.transitions.Rule(label), p.MapTo(next))
}

// An Inference reads the states of a plain module, and infers the maps between them, for one worker.
// It looks into each distinct atom once, and numbers the identities of the elements there.
// A map then takes a pass over two short vectors of such keys.
type Inference struct {
	contents

	source, target keyed
	identity, m    Map
	marks          []mark // by key
	epoch          uint64
}

// keyed is a state with the key of each of its groups.
type keyed struct {
	state  []Atom
	keys   []key
	shared bool // whether some groups have the same key
}

// A mark says which group has a key, in the state that was marked in the given epoch.
type mark struct {
	epoch uint64
	group int32
}

// NewInference returns an inference for the states of a net.
func NewInference(m *rewrite.Machine, n *petri.Net) *Inference {
	return &Inference{contents: newContents(m, n)}
}

// Term returns a state's term.
func (in *Inference) Term(state []Atom) *term.Term { return in.net.Term(state) }

// Width returns how many groups an atom holds.
func (in *Inference) Width(atom Atom) int { return len(in.of(atom).groups) }

// Elements appends a state's groups to into.
func (in *Inference) Elements(state []Atom, into []ElementGroup) []ElementGroup {
	for len(state) > 0 {
		copies := repeats(state)
		for _, group := range in.of(state[0]).groups {
			into = append(into, ElementGroup{group.Element, group.Count * copies})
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
	in.read(&in.source, state)
	in.mark(&in.source)
	if len(in.identity) < len(in.source.keys) {
		in.identity = Identity(2 * len(in.source.keys))
	}
}

// MapTo returns the map from the source to a state. It is valid until the next call.
func (in *Inference) MapTo(next []Atom) Map {
	source, target := &in.source, &in.target
	in.read(target, next)
	if !source.shared && slices.Equal(source.keys, target.keys) {
		return in.identity[:len(source.keys)]
	}
	in.mark(target)
	if source.shared || target.shared {
		return in.mapBySite()
	}
	in.m = in.m[:0]
	for _, k := range source.keys {
		image := int32(Deleted)
		if in.marks[k].epoch == in.epoch {
			image = in.marks[k].group
		}
		in.m = append(in.m, image)
	}
	return in.m
}

func (in *Inference) read(k *keyed, state []Atom) {
	keys := k.keys[:0]
	for i := 0; i < len(state); i++ {
		switch atom := state[i]; {
		case i > 0 && atom == state[i-1]:
			if named := in.of(atom).named; named != nil {
				in.failTwice(named, state)
			}
			i += repeats(state[i:]) - 1
		case int(atom) < len(in.soleKey) && in.soleKey[atom] != 0:
			keys = append(keys, in.soleKey[atom])
		default:
			keys = append(keys, in.of(atom).keys...)
		}
	}
	k.state, k.keys = state, keys
}

func (in *Inference) mark(k *keyed) {
	if missing := in.keyCount + 1 - len(in.marks); missing > 0 {
		in.marks = append(in.marks, make([]mark, missing)...)
	}
	in.epoch++
	k.shared = false
	for group, key := range k.keys {
		k.shared = k.shared || in.marks[key].epoch == in.epoch
		in.marks[key] = mark{in.epoch, int32(group)}
	}
	if k.shared {
		in.sites(k)
	}
}

// sites returns the configuration that each group of a state is in. It fails if one holds an identifier twice.
func (in *Inference) sites(k *keyed) []site {
	type occurrence struct {
		key
		site
		atom Atom // sites inside different atoms are different configurations
	}
	var sites []site
	seen := map[occurrence]bool{}
	for _, atom := range slices.Compact(slices.Clone(k.state)) {
		c := in.of(atom)
		for i, group := range c.groups {
			o := occurrence{key: c.keys[i], site: c.sites[i]}
			if o.ordinal > 0 {
				o.atom = atom
			}
			if seen[o] && !group.Anonymous {
				in.failTwice(group.Element, k.state)
			}
			seen[o], sites = true, append(sites, c.sites[i])
		}
	}
	return sites
}

// mapBySite handles states whose configurations share an identifier or a message: each stays where it is if it can.
func (in *Inference) mapBySite() Map {
	from, to := in.sites(&in.source), in.sites(&in.target)
	m, taken := slices.Repeat(Map{Deleted}, len(from)), make([]bool, len(to))
	for _, anySite := range []bool{false, true} {
		for i, k := range in.source.keys {
			for j := 0; j < len(to) && m[i] == Deleted; j++ {
				if !taken[j] && in.target.keys[j] == k && (anySite || from[i] == to[j]) {
					m[i], taken[j] = int32(j), true
				}
			}
		}
	}
	return m
}

func (in *Inference) failTwice(e *Element, state []Atom) {
	m := in.machine.Program.Module
	in.machine.Fail(diag.Errorf(ir.Position{}, "two objects have the identifier %s in the state %s", Quote(m, e.Name), Quote(m, in.Term(state))).
		WithHint("an object is followed by its identifier, which must be unique within its configuration"))
}

// Quote returns a term's text for a message.
func Quote(m *ir.Module, t *term.Term) string {
	return printer.NewPrinter(m, printer.Options{NoFormat: true}).Abridged(t.IR())
}
