package ptolemy

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

// kinds is a set of types of token. Ptolemy gives each port the least type above all that can reach it, and converts tokens
// to that type. Of those conversions, the one from int to double is made here, and the others are refused.
type kinds uint8

const (
	ints kinds = 1 << iota
	doubles
	others
	foreign // strings, and the declared types that lewis lacks
	arrays  // of the remaining kinds
)

func (k kinds) widens() bool { return k == ints|doubles }

// inferKinds finds the least kinds of the slots that the tasks and definitions allow. A sum is a number only if no
// operand is a string, so a first pass finds the strings.
func inferKinds(tasks *code, slots []*slot) {
	declared := map[*kinds]kinds{}
	for _, s := range slots {
		declared[s.kinds] = *s.kinds
	}
	growKinds(tasks, slots)
	for k, own := range declared {
		*k = own | *k&foreign
	}
	growKinds(tasks, slots)
}

func growKinds(tasks *code, slots []*slot) {
	for changed := true; changed; {
		changed = false
		grow := func(s *slot, k kinds) {
			changed = changed || k&^*s.kinds != 0
			*s.kinds |= k
		}
		tasks.walk(func(c *code) {
			if slices.Contains([]string{"set", "push", "send", "post"}, c.op) {
				grow(c.slot, kindsOf(c.args[len(c.args)-1]))
			}
		})
		for _, s := range slots {
			if s.definition != nil {
				grow(s, kindsOf(s.definition))
			}
			for _, reader := range s.readers {
				grow(reader, *s.kinds)
			}
		}
	}
}

func (m *model) refuseConversions() {
	for _, s := range m.sideOrder {
		for _, c := range slices.Concat(s.in, s.out) {
			if k := *c.kinds; k&foreign != 0 && k&(ints|doubles) != 0 && k&arrays == 0 {
				m.fail(diag.NotSupported(s.port.pos, "a conversion of numbers at "+s.port.path()+" to a type other than double"))
			}
		}
	}
}

func kindsOf(c *code) (k kinds) {
	switch c.op {
	case "int":
		return ints
	case "double":
		return doubles
	case "text":
		return foreign
	case "absent":
		return 0
	case "head", "parameter":
		return *c.slot.kinds
	case "cond":
		return kindsOf(c.args[1]) | kindsOf(c.args[2])
	case "call":
		return kindsOfCall(c)
	}
	return others
}

func kindsOfCall(c *code) (k kinds) {
	if f, ok := functions[c.literal]; ok && f.result != 0 {
		return f.result
	}
	switch c.literal {
	case "==", "<", "!", "span":
		return others
	case "length":
		return ints
	case "time":
		return doubles
	case "index":
		return kindsOf(c.args[0]) &^ arrays
	case "array":
		k = arrays
	}
	var ofStrings kinds
	for _, arg := range c.args {
		own := kindsOf(arg)
		k |= own
		if own&foreign != 0 {
			ofStrings |= own
		}
	}
	if c.literal == "+" && ofStrings != 0 {
		return ofStrings
	}
	return k
}
