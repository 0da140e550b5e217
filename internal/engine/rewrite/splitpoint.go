package rewrite

import "github.com/lewis-mc/lewis/internal/engine/term"

// A splitPoint is the step that tries each end of a collecting item in a list, and matches the single items
// that follow it. Most ends fail on the next element's symbol, so that is tested before anything else.
type splitPoint struct {
	m       *Machine
	sym     *term.Symbol
	subject int
	item
	from, to     func(env) int // the part of the subject that is left for this item and the later ones
	reserved     int           // the elements that the later ones need
	value        builder       // the item's value, if it is known
	longestFirst bool          // the ends are tried from the last to the first
	emptyLast    bool          // the end that leaves the item empty is tried after all the others

	slot, singles int          // where the single items' elements go, and how many there are
	top           *term.Symbol // of the first of them, if it is known
	checks        []check
	next          step
}

// chooseEnd emits the splitPoint for an item, and places the single items after it.
func (t *sequenceTask) chooseEnd(it item) cut {
	c := t.c
	k := &splitPoint{m: c.m, sym: t.sym, subject: t.subject, item: it}
	if it.pattern != nil && c.known(it.pattern) && t.exactLength() {
		c.need(it.pattern)
		k.value = c.unreduced(it.pattern)
	}
	k.from = t.index(t.from)
	k.to = t.index(t.to)
	for _, later := range t.items {
		k.reserved += later.least()
	}
	// As in Maude, the pattern's last item takes as much as it can, and an equation matches the rightmost part.
	k.longestFirst = t.around != nil && len(t.items) == 1 || it.pattern == nil && !c.allMatchers
	for t.items[k.singles].Single() {
		k.singles++
	}
	k.emptyLast = k.singles == 0 && it.pattern != nil && !k.longestFirst
	k.slot = c.newSlots(k.singles)
	if k.singles > 0 {
		k.top = t.items[0].top()
	}
	c.stage(func(next step) step {
		k.next = next
		return k.run
	})
	c.checkSink = &k.checks
	end := cut{c.newPick(), 0}
	for i, single := range t.items[:k.singles] {
		c.match(single.pattern, k.slot+i)
	}
	t.items = t.items[k.singles:]
	t.from = cut{end.base, k.singles}
	return end
}

func (k *splitPoint) run(e env) bool {
	start := k.from(e)
	first, last := start+k.least(), k.to(e)-k.reserved
	if k.value != nil {
		end := start + k.sym.Count(k.value(e))
		first = max(first, end)
		last = min(last, end)
	} else if !k.Many {
		last = min(last, start+1)
	}
	if k.emptyLast && first == start && first < last {
		return k.try(e, first+1, last) || k.try(e, first, first)
	}
	return k.try(e, first, last)
}

// try tries the ends from first to last.
func (k *splitPoint) try(e env, first, last int) bool {
	m, sym, subject := k.m, k.sym, e[k.subject]
	for first <= last {
		end := k.nextEnd(subject, first, last)
		if end < first || end > last {
			break
		}
		if k.longestFirst {
			last = end - 1
		} else {
			first = end + 1
		}
		for j := range k.singles {
			e[k.slot+j] = sym.Element(subject, end+j)
		}
		m.Tick()
		if !m.check(k.checks, e) {
			continue
		}
		pick := m.pushPick()
		m.picks[pick] = end
		found := k.next(e)
		m.picks = m.picks[:pick]
		if found {
			return true
		}
	}
	return false
}

// nextEnd returns the first end to try from first to last, or an index outside them.
func (k *splitPoint) nextEnd(subject *term.Term, first, last int) int {
	end, stride := first, 1
	if k.longestFirst {
		end = last
		stride = -1
	}
	if k.top == nil || subject.Symbol() != k.sym {
		return end
	}
	if flat := subject.Stretch(0); last < len(flat) {
		for first <= end && end <= last && flat[end].Symbol() != k.top {
			end += stride
		}
	}
	return end
}
