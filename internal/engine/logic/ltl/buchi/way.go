package buchi

import "slices"

// A duty is one thing that a move commits to: a kind, and the formula or atom that it concerns.
type duty uint32

type dutyKind uint32

const (
	later  dutyKind = iota // the formula holds at the next position
	owe                    // the until-formula is put off
	affirm                 // the atom holds now
	deny                   // the atom does not hold now
)

func newDuty[T ref | int](kind dutyKind, subject T) duty { return duty(subject)<<2 | duty(kind) }

func (d duty) kind() dutyKind { return dutyKind(d & 3) }
func (d duty) subject() int   { return int(d >> 2) }

// A way to satisfy a formula is a set of duties. A subset is a better way. Equal ways are one pointer.
type way struct {
	duties []duty // in ascending order
	filter uint64 // a Bloom filter of them
	id     uint32

	move  Move // without the marks of pairs, if moved
	moved bool
}

// A wayTable holds the ways. Many letters lead to few of them, so it remembers their unions.
type wayTable struct {
	free   *way // has no duty
	byKey  map[string]*way
	bits   map[duty]uint64
	unions map[uint64]*way // by two ids; nil if the ways contradict each other
}

func newWayTable() *wayTable {
	t := &wayTable{byKey: map[string]*way{}, bits: map[duty]uint64{}, unions: map[uint64]*way{}}
	t.free = t.way()
	return t
}

func (t *wayTable) way(duties ...duty) *way {
	name := key(duties)
	w := t.byKey[name]
	if w == nil {
		w = &way{duties: duties, id: uint32(len(t.byKey))}
		for _, d := range duties {
			if t.bits[d] == 0 {
				t.bits[d] = 1 << (len(t.bits) % 64)
			}
			w.filter |= t.bits[d]
		}
		t.byKey[name] = w
	}
	return w
}

// union returns the way with the duties of both, or nil if it would affirm and deny an atom.
func (t *wayTable) union(v, w *way) *way {
	switch {
	case v == t.free:
		return w
	case w == t.free:
		return v
	}
	pair := uint64(v.id)<<32 | uint64(w.id)
	union, ok := t.unions[pair]
	if !ok {
		duties := slices.Concat(v.duties, w.duties)
		slices.Sort(duties)
		duties = slices.Compact(duties)
		if consistent(duties) {
			union = t.way(duties...)
		}
		t.unions[pair] = union
	}
	return union
}

func consistent(duties []duty) bool {
	for i := 1; i < len(duties); i++ {
		if duties[i].kind() == deny && duties[i-1] == newDuty(affirm, duties[i].subject()) {
			return false
		}
	}
	return true
}

func (w *way) includes(v *way) bool {
	if v.filter&^w.filter != 0 {
		return false
	}
	all, some := w.duties, v.duties
	for len(some) > 0 && len(all) >= len(some) && all[0] <= some[0] {
		if all[0] == some[0] {
			some = some[1:]
		}
		all = all[1:]
	}
	return len(some) == 0
}

func keepBest(ways []*way, w *way) []*way {
	if slices.ContainsFunc(ways, w.includes) {
		return ways
	}
	return append(slices.DeleteFunc(ways, func(v *way) bool { return v.includes(w) }), w)
}

func filterOf(ways []*way) (filter uint64) {
	for _, w := range ways {
		filter |= w.filter
	}
	return filter
}
