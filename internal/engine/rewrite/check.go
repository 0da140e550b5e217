package rewrite

import "github.com/lewis-mc/lewis/internal/engine/term"

// A check is one instruction of the deterministic part of a match. A run of them is interpreted in one
// loop, which is cheaper than a closure for each.
type check struct {
	op      checkOp
	slot    int
	other   int // a second slot
	n       int
	sym     *term.Symbol
	pattern *term.Term
	accepts []bool
	mask    uint64 // the first 64 of accepts
}

type checkOp uint8

const (
	isFree     checkOp = iota // the top is sym; its n arguments go to the slots from other on
	isSame                    // the term equals that in slot other
	isGround                  // the term equals pattern
	isTower                   // the term is at least n applications of sym; what is below them goes to other
	hasAtLeast                // the term has at least n elements as a list of sym
	hasExactly                // the term has exactly n elements as a list of sym
	hasElement                // the term, as a list of sym, has an element with the same top as pattern
	element                   // element n of the term, as a list of sym, goes to other; -1 is the last
	hasSort                   // the sort is one that accepts holds
)

func (m *Machine) check(checks []check, e env) bool {
	for {
		passed, failed := checkQuickly(checks, e)
		if passed == len(checks) || failed {
			return !failed
		}
		if !m.checkSlowly(&checks[passed], e) {
			return false
		}
		checks = checks[passed+1:]
	}
}

// checkQuickly runs checks until one fails or needs a call, so that its loop stays in registers. It returns how many
// have passed. If that is not all, and none has failed, the next is left to checkSlowly.
func checkQuickly(checks []check, e env) (passed int, failed bool) {
	for i := range checks {
		c := &checks[i]
		t := e[c.slot]
		switch c.op {
		case isFree:
			if t.Symbol() != c.sym {
				return i, true
			}
			args := e[c.other:][:c.n]
			for j := range args {
				args[j] = t.FixedArg(j)
			}
		case hasSort:
			if c.mask>>t.SortIndex()&1 == 0 {
				return i, false
			}
		case isSame:
			if other := e[c.other]; t != other {
				return i, term.SurelyDiffer(t, other)
			}
		default:
			return i, false
		}
	}
	return len(checks), false
}

func (m *Machine) checkSlowly(c *check, e env) bool {
	t := e[c.slot]
	switch c.op {
	case hasSort:
		return c.accepts[t.SortIndex()] || m.hasSort(t, c.accepts)
	case isSame:
		return term.Equal(t, e[c.other])
	case isGround:
		return term.Equal(t, c.pattern)
	case isTower:
		if t.Symbol() != c.sym {
			return false
		}
		lower := t.Lower(int64(c.n))
		if lower == nil {
			return false
		}
		e[c.other] = m.partOf(t, lower)
	case hasAtLeast:
		return c.sym.Count(t) >= c.n
	case hasExactly:
		return c.sym.Count(t) == c.n
	case hasElement:
		return containsTop(c.sym, t, c.pattern.Symbol())
	case element:
		i := c.n
		if i < 0 {
			i += c.sym.Count(t)
		}
		e[c.other] = c.sym.Element(t, i)
	}
	return true
}

func containsTop(sym *term.Symbol, list *term.Term, top *term.Symbol) bool {
	if list.Symbol() != sym {
		return list.Symbol() == top
	}
	for i, n := 0, list.Len(); i < n; {
		stretch := list.Stretch(i)
		for _, element := range stretch {
			if element.Symbol() == top {
				return true
			}
		}
		i += len(stretch)
	}
	return false
}

// partOf returns a part of a list or tower, marked normal if the whole is. Equations match with
// extension, so one that applied to the part would have applied to the whole. Memberships do not.
func (m *Machine) partOf(whole, part *term.Term) *term.Term {
	if part == nil || part.IsNormal() || !whole.IsNormal() || part.Symbol() != whole.Symbol() {
		return part
	}
	if f := m.function(whole.Symbol()); m.Program.hasMemberships {
		f.prepare()
		if len(f.memberships) > 0 {
			return part
		}
	}
	return part.AsNormal()
}
