package counterpart

import (
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Namesakes are elements with one identifier or key, in different classes or configurations, or equal messages in
// different configurations. A map pairs them by what else they have in common, and only where that singles out one on
// each side. It never goes by their order, which a renaming could change.

// A placed group is one that is known by its first slot.
type placed struct {
	*slot
	atom   Atom
	offset int
	copies int
}

// place appends a state's groups to into.
func (in *Inference) place(state []Atom, into []placed) []placed {
	var spanned map[key]bool
	for len(state) > 0 {
		copies, slots := repeats(state), in.of(state[0]).slots
		for i := range slots {
			s := &slots[i]
			if s.spans && spanned == nil {
				spanned = map[key]bool{}
			}
			if !s.spans || !spanned[s.key] {
				into = append(into, placed{s, state[0], i, s.count * copies})
			}
			if s.spans {
				spanned[s.key] = true
			}
		}
		state = state[copies:]
	}
	return into
}

// hasCopiesApart reports whether the source has equal anonymous members in different configurations.
func (in *Inference) hasCopiesApart() bool {
	in.newEpoch()
	for _, k := range in.source.keys {
		m := &in.marks[in.outer[k]]
		if m.epoch == in.epoch && in.isAnonymous[in.outer[k]] {
			return true
		}
		m.epoch = in.epoch
	}
	return false
}

// likenesses are the grounds on which namesakes are paired, from the strongest down.
func likenesses() [6]func(a, b placed) bool {
	return [...]func(a, b placed) bool{
		func(a, b placed) bool { return a.atom == b.atom && a.offset == b.offset },
		func(a, b placed) bool { return a.exact == b.exact },
		func(a, b placed) bool { return term.Equal(a.Term, b.Term) },
		func(a, b placed) bool { return a.Class != nil && b.Class != nil && term.Equal(a.Class, b.Class) },
		func(a, b placed) bool { return a.Site == b.Site },
		func(placed, placed) bool { return true },
	}
}

func (in *Inference) mapNamesakes() Map {
	in.from, in.to = in.place(in.source.state, in.from[:0]), in.place(in.target.state, in.to[:0])
	from, to := in.from, in.to
	in.m, in.taken = in.m[:0], append(in.taken[:0], make([]bool, len(to))...)
	in.newEpoch()
	for j, g := range to {
		in.marks[g.exact] = mark{in.epoch, int32(j)}
	}
	var sources, targets []int
	for i, g := range from {
		in.m = append(in.m, Deleted)
		if found := in.marks[g.exact]; found.epoch == in.epoch && !in.source.twins && !in.target.twins {
			in.m[i], in.taken[found.group] = found.group, true
		} else {
			sources = append(sources, i)
		}
	}
	for j := range to {
		if !in.taken[j] {
			targets = append(targets, j)
		}
	}
	for _, alike := range likenesses() {
		sources, targets = in.pair(sources, targets, func(i, j int) bool { return from[i].key == to[j].key && alike(from[i], to[j]) })
	}
	for _, i := range sources {
		if g := from[i]; !g.Anonymous && in.matters(g.Element) && slices.ContainsFunc(targets, func(j int) bool { return to[j].key == g.key }) {
			in.failAmbiguous(g.Element)
		}
	}
	in.requireCopiesKept()
	return in.m
}

// pair maps each source that is like just one target, if that is like no other source. It returns those that are left.
func (in *Inference) pair(sources, targets []int, alike func(i, j int) bool) (_, _ []int) {
	for _, i := range sources {
		j := sole(targets, func(j int) bool { return alike(i, j) })
		if j >= 0 && sole(sources, func(other int) bool { return alike(other, j) }) == i {
			in.m[i], in.taken[j] = int32(j), true
		}
	}
	return slices.DeleteFunc(sources, func(i int) bool { return in.m[i] != Deleted }),
		slices.DeleteFunc(targets, func(j int) bool { return in.taken[j] })
}

// sole returns the only one of some numbers that passes a test, or -1.
func sole(numbers []int, passes func(int) bool) int {
	first := slices.IndexFunc(numbers, passes)
	if first < 0 || slices.ContainsFunc(numbers[first+1:], passes) {
		return -1
	}
	return numbers[first]
}

// requireCopiesKept fails if one configuration has lost copies that another has gained: a map cannot split a group.
func (in *Inference) requireCopiesKept() {
	for i, g := range in.from {
		if !g.Anonymous || g.spans || in.m[i] != Deleted && in.to[in.m[i]].copies >= g.copies {
			continue
		}
		for j, other := range in.to {
			if other.key != g.key {
				continue
			}
			source := slices.Index(in.m, int32(j))
			if (source < 0 || in.from[source].copies < other.copies) && in.matters(g.Element) {
				const reason = "copies of %s move between configurations, so equal members are counted together, wherever they are"
				in.machine.Fail(&Revision{Reason: fmt.Sprintf(reason, Quote(in.module, g.Term))})
			}
		}
	}
}

// matters reports whether anything depends on what becomes of an element.
func (s *Schema) matters(e *Element) bool {
	return !s.options.Formulas || slices.ContainsFunc(s.options.Asked, func(c Class) bool { return c.Holds(e) })
}

// requireUnique fails if a configuration of a state holds an identifier twice in one class, or a key twice.
func (in *Inference) requireUnique(state []Atom) {
	for _, atom := range state {
		in.of(atom)
	}
	in.newEpoch()
	for i, atom := range state {
		c := in.atoms[atom]
		switch {
		case c.twice > 0:
			in.failTwice(c.named[c.twice-1].Element, state)
		case i > 0 && atom == state[i-1] && c.named != nil:
			in.failTwice(c.named[0].Element, state)
		}
		for _, s := range c.named {
			if s.configuration > 0 { // which no other atom shares
				continue
			}
			if in.marks[s.exact].epoch == in.epoch {
				in.failTwice(s.Element, state)
			}
			in.marks[s.exact].epoch = in.epoch
		}
	}
}

func (in *Inference) failTwice(e *Element, state []Atom) {
	op, name, text := e.NameAt.Op, Quote(in.module, e.Name), Quote(in.module, in.Term(state))
	switch _, given := in.options.Keys[op]; {
	case IsObject(op) && in.options.Optional:
		const reason = "two objects have the identifier %s in the state %s; so the worlds have no elements, and are only counted"
		in.machine.Fail(&Revision{Reason: fmt.Sprintf(reason, name, text), None: true})
	case IsObject(op):
		in.machine.Fail(diag.Errorf(ir.Position{}, "two objects have the identifier %s in the state %s", name, text).
			WithHint("an object is followed by its identifier, which must be unique within its class and configuration"))
	case given:
		in.machine.Fail(diag.Errorf(ir.Position{}, "two members of %s have the key %s in the state %s", OperatorName(op), name, text).
			WithHint("a key must be unique within its configuration"))
	}
	in.machine.Fail(keyRepeats(op, e.NameAt.Arg, name, text))
}

func (in *Inference) failAmbiguous(e *Element) {
	op, name, text := e.NameAt.Op, Quote(in.module, e.Name), Quote(in.module, in.Term(in.source.state))
	if _, given := in.options.Keys[op]; !given && !IsObject(op) {
		in.machine.Fail(keyRepeats(op, e.NameAt.Arg, name, text))
	}
	in.machine.Fail(diag.Errorf(ir.Position{}, "several elements are named %s, and nothing tells which is which in the step from %s to %s",
		name, text, Quote(in.module, in.Term(in.target.state))).
		WithHint("--key OPERATOR:N says which argument of a wrapper names the configuration in it"))
}
