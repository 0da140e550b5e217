package mixfix

import (
	"cmp"
	"slices"
)

// Of several parses Maude takes the first that its parser finds, and people's files rely on that choice. The chart of
// chart.go is arranged for speed, and finds parses in another order. So an ambiguous text is read a second time, by a
// plain Earley parser whose order was fitted to Maude's answers on random grammars (conformance/random_syntax_test.go):
//
//   - A rule runs over its tokens at once, up to its next argument. So the constant "a !" is there before _! applied to a.
//   - The phrases that end at a place are used first in, first out, and the first derivation of an item stands.
//   - The categories that are wanted at a place are begun last in, first out. Their rules are tried in that order,
//     then by precedence, then the latest declaration first. Literals come last.
//   - A phrase first starts rules, then ends rules in the order in which they came, and then advances the others in reverse.
//   - A phrase with one possible use, as the last part of a rule, completes that rule out of turn (Leo's chains again).
//     So "go to home" may be read as go (to home), although go to_ needs fewer steps.
//
// The fit is not exact: docs/language.md says where Maude's choice may be another.

// choiceBudget bounds the steps of the second reading, which is quadratic in the length of a list.
const choiceBudget = 4_000_000

// A call is the demand for phrases of one category at one place.
type call struct {
	bound   int8
	waiting []int32 // the items that go on with such a phrase
}

// A place holds the work before a token.
type place struct {
	calls   map[category]*call
	stack   []category // the calls that have not been begun
	begun   []category // the others, in their order
	phrases []int32    // that end here
}

// An itemKey is equal for items that have the same future.
type itemKey struct {
	rule             *rule // nil for a phrase
	head             head
	dot, origin, end int32
}

// A chooser fills a chart in Maude's order.
type chooser struct {
	*chart
	places []place
	known  map[itemKey]int32
}

// choose reads the tokens again, and returns a new chart with its top phrase. It returns 0 if that takes too long,
// or if there is no parse beyond the token at which the new chart stands.
func (c *chart) choose(wanted category) (*chart, int32) {
	ch := chooser{
		chart:  &chart{grammar: c.grammar, tokens: c.tokens, items: []item{{}}, budget: choiceBudget},
		places: make([]place, len(c.tokens)+1), known: map[itemKey]int32{},
	}
	whole := &rule{category: root, rhs: []symbol{c.phrase(wanted)}}
	ch.advance(item{rule: whole})
	for here := range ch.places {
		at := &ch.places[here]
		for i := 0; i < len(at.phrases) && ch.budget >= 0; i++ {
			ch.use(at.phrases[i])
		}
		if c.hasEmptyBubbles {
			ch.useEmptyPhrases(int32(here))
		}
		if ch.budget < 0 {
			return ch.chart, 0
		}
		if here < len(c.tokens) {
			ch.begin(int32(here))
		}
	}
	return ch.chart, ch.known[itemKey{head: head{category: root}, end: int32(len(c.tokens))}]
}

// takeCalls takes the calls of a place off their stack, with all those that they lead to.
func (c *chooser) takeCalls(at *place) {
	bounds := make([]uint8, len(c.byResult)) // as in a scope
	for _, wanted := range at.stack {
		for corner, limit := range c.cornersOf(wanted, at.calls[wanted].bound) {
			bounds[corner] = max(bounds[corner], limit)
		}
	}
	for len(at.stack) > 0 {
		wanted := at.stack[len(at.stack)-1]
		at.stack, at.begun = at.stack[:len(at.stack)-1], append(at.begun, wanted)
		for corner, limit := range c.cornersOf(wanted, at.calls[wanted].bound) {
			if limit > 0 {
				at.call(category(corner), int8(bounds[corner]-1))
			}
		}
	}
}

// begin starts the rules that fit the token of a place: literals last.
func (c *chooser) begin(here int32) {
	at := &c.places[here]
	c.takeCalls(at)
	c.beginBubbles(here)
	rules := slices.DeleteFunc(slices.Clone(c.word(c.tokens[here].Text).rules), func(r *rule) bool { return !at.admits(r) })
	slices.SortStableFunc(rules, func(a, b *rule) int {
		return cmp.Or(cmp.Compare(literal(a), literal(b)), at.compare(a, b), cmp.Compare(a.prec, b.prec), cmp.Compare(declared(b), declared(a)))
	})
	for _, r := range rules {
		c.advance(item{rule: r, dot: 1, origin: here, end: here + 1})
	}
}

func (c *chooser) cornersOf(wanted category, bound int8) []uint8 {
	return c.corners(c.bounded(wanted, int(bound)).goal).limit
}

func (p *place) call(wanted category, bound int8) *call {
	if p.calls == nil {
		p.calls = map[category]*call{}
	}
	if p.calls[wanted] == nil {
		p.calls[wanted], p.stack = &call{}, append(p.stack, wanted)
	}
	p.calls[wanted].bound = max(p.calls[wanted].bound, bound)
	return p.calls[wanted]
}

func (p *place) admits(r *rule) bool {
	return p.calls[r.category] != nil && r.prec <= p.calls[r.category].bound
}

// compare orders two rules as their calls were begun.
func (p *place) compare(a, b *rule) int {
	return slices.Index(p.begun, a.category) - slices.Index(p.begun, b.category)
}

// literal returns 1 for the rule of a number, string or quoted identifier, and otherwise 0.
func literal(r *rule) int {
	if r.meaning == number || r.meaning == leaf && r.op != nil {
		return 1
	}
	return 0
}

// declared returns the place of a rule's operator among the declarations, or -1.
func declared(r *rule) int {
	if r.op == nil {
		return -1
	}
	return r.op.Index
}

// advance runs an item over its next tokens. It is then a phrase, or waits for one.
func (c *chooser) advance(it item) {
	for !it.complete() && it.rule.rhs[it.dot].goal == nil {
		c.here = max(c.here, it.end)
		if int(it.end) == len(c.tokens) {
			return
		}
		switch next := c.terminals[c.tokens[it.end].Text]; {
		case next == it.rule.rhs[it.dot].terminal:
			it.dot++
		case next == c.comma && it.rule.repeats && it.last():
			it.dot--
		default:
			return
		}
		it.end++
	}
	c.here = max(c.here, it.end)
	at := &c.places[it.end]
	switch index, isNew := c.enter(it); {
	case !isNew:
	case it.complete():
		at.phrases = append(at.phrases, index)
	default:
		next := it.rule.rhs[it.dot].goal
		call := at.call(next.category, next.bound)
		call.waiting = append(call.waiting, index)
	}
}

// enter adds an item to the chart, or notes it as the rival of an earlier one, whose index it then returns.
func (c *chooser) enter(it item) (index int32, isNew bool) {
	key := itemKey{rule: it.rule, dot: it.dot, origin: it.origin, end: it.end}
	if it.complete() {
		key.rule, key.dot, key.head = nil, 0, head{it.rule.category, it.rule.prec}
	}
	c.budget--
	index, found := c.known[key]
	if !found {
		index = int32(len(c.items))
		c.items, c.known[key] = append(c.items, it), index
		c.budget -= itemCost / 4
	} else if old := &c.items[index]; old.rival == 0 && *old != it {
		old.rival = int32(len(c.items))
		c.items = append(c.items, it)
	}
	return index, !found
}

// uses returns the items that follow from a phrase, in their order. It is contested if, precedence aside, there are several.
func (c *chooser) uses(phrase int32) (uses []item, contested bool) {
	p := c.items[phrase]
	at := &c.places[p.origin]
	if at.calls[p.rule.category] == nil {
		return nil, true
	}
	for _, r := range c.beginningWith(p.rule.category) {
		if at.admits(r) {
			uses = append(uses, item{rule: r, dot: 1, origin: p.origin, end: p.end, child: phrase})
		}
	}
	slices.SortStableFunc(uses, func(a, b item) int {
		x, y := a.rule, b.rule
		return cmp.Or(at.compare(x, y), cmp.Compare(x.rhs[0].goal.bound, y.rhs[0].goal.bound), cmp.Compare(declared(y), declared(x)))
	})
	var unfinished []item
	for _, i := range at.calls[p.rule.category].waiting {
		it := &c.items[i]
		next := item{rule: it.rule, dot: it.dot + 1, origin: it.origin, end: p.end, before: i, child: phrase}
		if next.complete() {
			uses = append(uses, next)
		} else {
			unfinished = append(unfinished, next)
		}
	}
	slices.Reverse(unfinished)
	uses = append(uses, unfinished...)
	c.budget -= len(uses) / 8
	contested = len(uses) > 1
	return slices.DeleteFunc(uses, func(it item) bool { return p.rule.prec > it.rule.rhs[it.dot-1].goal.bound }), contested
}

// use derives what follows from a phrase.
func (c *chooser) use(phrase int32) {
	uses, contested := c.uses(phrase)
	for !contested && len(uses) == 1 && uses[0].complete() {
		link := uses[0]
		index, isNew := c.enter(link)
		uses, contested = c.uses(index)
		if contested || len(uses) != 1 || !uses[0].complete() {
			if isNew {
				c.places[link.end].phrases = append(c.places[link.end].phrases, index)
			}
			return
		}
	}
	for _, it := range uses {
		c.advance(it)
	}
}
