package rewrite

import "github.com/lewis-mc/lewis/internal/engine/term"

// scanLimit is the size up to which trying the elements beats searching for a key.
const scanLimit = 8

// A picker is the step that tries each element of a multiset that may match a single item.
type picker struct {
	m            *Machine
	sym          *term.Symbol
	subject      int
	slot         int // where the element goes
	copies       int
	earlierPicks []earlierPick

	top    *term.Symbol // of the elements to try, if it is known
	keys   []builder    // their leading arguments, as far as those are known
	value  builder      // the one element to try, if it is known
	checks []check
	next   step
}

// An earlierPick may have taken copies of the element that a picker wants.
type earlierPick struct{ age, copies int }

func (t *multisetTask) pickFor(it item) {
	c := t.c
	p := &picker{m: c.m, sym: t.sym, subject: t.subject, copies: it.copies, top: it.top()}
	if c.known(it.pattern) && !it.pattern.Symbol().Free {
		c.need(it.pattern)
		p.value = c.unreduced(it.pattern)
	}
	for _, key := range t.keys(it) {
		c.need(key)
		p.keys = append(p.keys, c.unreduced(key))
	}
	p.slot = c.newSlots(1 + len(p.keys))
	pick := c.newPick()
	for _, earlier := range t.picked {
		if earlier.top == nil || p.top == nil || earlier.top == p.top {
			p.earlierPicks = append(p.earlierPicks, earlierPick{c.age(earlier.pick), earlier.copies})
		}
	}
	t.picked = append(t.picked, picked{pick, it.copies, p.top})
	c.stage(func(next step) step {
		p.next = next
		return p.run
	})
	c.checkSink = &p.checks
	if p.value == nil {
		c.match(it.pattern, p.slot)
	}
}

// run handles the usual subject, which has no equal elements, in a loop without calls for the elements that fail.
func (p *picker) run(e env) bool {
	m, subject := p.m, e[p.subject]
	switch {
	case subject == nil:
		return false
	case subject.Symbol() != p.sym || subject.HasRepeats():
		return p.runOnRuns(e, subject)
	case p.copies > 1:
		return false
	}
	i, end := 0, subject.Len()
	if end > scanLimit || p.value != nil {
		i, end = p.candidates(e, subject)
	}
	for i < end {
		stretch := subject.Stretch(i)
		for _, element := range stretch[:min(len(stretch), end-i)] {
			i++
			if p.top != nil && element.Symbol() != p.top {
				if term.CompareSymbols(element.Symbol(), p.top) > 0 {
					return false
				}
				continue
			}
			e[p.slot] = element
			if passed, failed := checkQuickly(p.checks, e); !failed && m.check(p.checks[passed:], e) && p.try(e, i-1, 1) {
				return true
			}
		}
	}
	return false
}

// runOnRuns is run for any subject. It tries equal elements once.
func (p *picker) runOnRuns(e env, subject *term.Term) bool {
	sym := p.sym
	for i, end := p.candidates(e, subject); i < end; {
		if p.copies > 1 {
			i = sym.NextRepeat(subject, i)
			if i < 0 || i >= end {
				break
			}
		}
		element, run := sym.Element(subject, i), sym.Run(subject, i)
		if p.top != nil && element.Symbol() != p.top {
			break
		}
		e[p.slot] = element
		if p.m.check(p.checks, e) && p.try(e, i, run) {
			return true
		}
		i += run
	}
	return false
}

// try picks from the run of equal elements at index i, if earlier picks have left enough of it.
func (p *picker) try(e env, i, run int) bool {
	m := p.m
	m.Tick()
	pick := m.pushPick()
	m.picks[pick] = i
	for _, r := range p.earlierPicks {
		if m.pick(r.age) == i {
			run -= r.copies
		}
	}
	found := run >= p.copies && p.next(e)
	m.picks = m.picks[:pick]
	return found
}

// candidates returns the range of elements to try. It may end early, at the first with another top.
func (p *picker) candidates(e env, subject *term.Term) (from, to int) {
	sym, n := p.sym, p.sym.Count(subject)
	switch {
	case p.value != nil:
		value := p.value(e)
		from = sym.Search(subject, func(u *term.Term) bool { return term.Compare(u, value) < 0 })
		if from < n && term.Equal(sym.Element(subject, from), value) {
			return from, from + 1
		}
		return 0, 0
	case len(p.keys) > 0 && n > scanLimit:
		keys := e[p.slot+1:][:len(p.keys)]
		for i, key := range p.keys {
			keys[i] = key(e)
		}
		from = sym.Search(subject, func(u *term.Term) bool { return p.compareKeys(u, keys) < 0 })
		for to = from; to < n && p.compareKeys(sym.Element(subject, to), keys) == 0; to++ {
			if to == from+2 {
				return from, sym.Search(subject, func(u *term.Term) bool { return p.compareKeys(u, keys) <= 0 })
			}
		}
		return from, to
	case p.top != nil:
		return sym.SearchSymbol(subject, p.top), n
	}
	return 0, n
}

func (p *picker) compareKeys(element *term.Term, keys []*term.Term) int {
	if element.Symbol() != p.top {
		return term.CompareSymbols(element.Symbol(), p.top)
	}
	for i, key := range keys {
		if order := term.Compare(element.FixedArg(i), key); order != 0 {
			return order
		}
	}
	return 0
}
