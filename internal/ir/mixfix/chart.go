package mixfix

import "slices"

// The chart is filled as by Earley (CACM 13(2), 1970), from left to right, with three changes. A rule
// enters the chart only once its first symbol has been read, if the scope of that place admits it. An item
// is kept only if it can go on with the next token. And long right-recursive chains are skipped (chain.go).
//
// Phrases that end at a place are worked off first in, first out, and the first derivation of an item
// stands. So of two parses the one wins whose last argument was complete sooner: "a + b + c" is (a + b) + c,
// and "- a !" is (- a) !. That is close to Maude's choice, which choice.go makes unless the text is huge.

// An item is a rule that has been read up to dot, from token origin to just before token end.
// One that has been read to its end is a phrase. Items refer to each other by index; 0 is none.
type item struct {
	rule        *rule
	dot         int32
	origin, end int32
	before      int32 // the same rule before its latest symbol
	child       int32 // the phrase that is its latest symbol
	skipped     int32 // the lowest item of a chain that was skipped between this one and child
	wave        int32 // how many phrases had to be completed one after another since the latest token
	rival       int32 // a second derivation
	sibling     int32 // another item with the same origin and end
}

func (it *item) complete() bool { return int(it.dot) == len(it.rule.rhs) }

// last reports whether the item lacks only its last symbol.
func (it *item) last() bool { return int(it.dot) == len(it.rule.rhs)-1 }

// wants reports whether the item's next symbol, which is a goal, accepts a phrase made by r.
func (it *item) wants(r *rule) bool {
	next := it.rule.rhs[it.dot].goal
	return next.category == r.category && r.prec <= next.bound
}

// A column is the place before a token.
type column struct {
	next     *lookahead
	scope    *scope
	from, to int32 // the part of chart.waiting that wants a phrase here
	latest   int32 // the latest item with this origin
	depth    int32 // the longest chain of items that could end here
}

type chart struct {
	*grammar
	tokens  []Token
	items   []item
	columns []column
	waiting []int32
	links   map[chainKey]link

	here     int32        // the column that is being filled
	phrases  []int32      // that end here
	scanning []int32      // the items that go on with the next token
	scanned  []int32      // spare room for that list
	bubbling []openBubble // that go on with the next token
	budget   int          // of steps, against the cubic cost of very ambiguous terms
}

// Limits far beyond any term that has few parses.
const (
	baseBudget     = 100_000_000
	budgetPerToken = 2_000
	itemCost       = 32 // in steps, so that the budget bounds memory too
)

// itemsPerToken is what ordinary terms need.
const itemsPerToken = 3

// fill reads the tokens as a phrase of a category and returns that phrase, or 0. In that case it has
// stopped before token c.here. With open set, anything may follow the tokens.
func (c *chart) fill(tokens []Token, wanted category, open bool) int32 {
	c.tokens, c.here, c.budget = tokens, 0, baseBudget+budgetPerToken*len(tokens)
	c.items = append(slices.Grow(c.items[:0], itemsPerToken*len(tokens)), item{})
	c.columns, c.waiting = slices.Grow(c.columns[:0], len(tokens)+1), c.waiting[:0]
	c.scanning, c.phrases, c.links = c.scanning[:0], c.phrases[:0], nil
	c.bubbling = c.bubbling[:0]
	var previous *word
	for ; ; c.here++ {
		next := c.wordAt(int(c.here), open)
		c.columns = append(c.columns, column{next: next.lookahead, from: int32(len(c.waiting))})
		if c.here == 0 {
			c.add(item{rule: &rule{category: root, rhs: []symbol{c.phrase(wanted), {terminal: c.end}}}})
		} else {
			c.scan(previous)
		}
		col := &c.columns[c.here]
		col.to = int32(len(c.waiting))
		if int(c.here) == len(tokens) || col.scope == nil && len(c.scanning)+len(c.bubbling) == 0 || c.budget < 0 {
			break
		}
		previous = next
	}
	if int(c.here) < len(tokens) || len(c.scanning) == 0 || open || c.budget < 0 {
		return 0
	}
	return c.scanning[0]
}

func (c *chart) wordAt(i int, open bool) *word {
	switch {
	case i < len(c.tokens):
		return c.word(c.tokens[i].Text)
	case open:
		return &word{lookahead: &lookahead{anything: true}}
	}
	return c.word("")
}

// scan reads the word before the present column, and then works off all the phrases that end with it.
func (c *chart) scan(w *word) {
	c.scanning, c.scanned, c.phrases = c.scanned[:0], c.scanning, c.phrases[:0]
	if c.bubbles != nil {
		c.scanBubbles(w)
	}
	for _, i := range c.scanned {
		it := c.items[i]
		dot := it.dot + 1
		if it.rule.rhs[it.dot].terminal != w.lookahead.terminal {
			dot = it.dot - 1 // a comma in a rule that repeats
		}
		c.add(item{rule: it.rule, dot: dot, origin: it.origin, before: i})
	}
	if s := c.columns[c.here-1].scope; s != nil {
		for _, r := range w.rules {
			if s.admits(r.category, r.prec) {
				c.add(item{rule: r, dot: 1, origin: c.here - 1})
			}
		}
	}
	for i := 0; i < len(c.phrases) && c.budget >= 0; i++ {
		c.use(c.phrases[i])
	}
}

// use advances the items that want a phrase, and begins the rules that begin with it.
func (c *chart) use(phrase int32) {
	r, origin, wave := c.items[phrase].rule, c.items[phrase].origin, c.items[phrase].wave+1
	col := &c.columns[origin]
	c.budget -= int(col.to - col.from)
	for _, i := range c.waiting[col.from:col.to] {
		switch it := &c.items[i]; {
		case !it.wants(r):
		case it.last() && col.depth > c.longChain:
			c.skipChain(i, phrase)
		default:
			c.add(item{rule: it.rule, dot: it.dot + 1, origin: it.origin, before: i, child: phrase, wave: wave})
		}
	}
	for _, f := range c.followers(r.category, c.columns[c.here].next) {
		if col.begins(f, r) {
			c.add(item{rule: f, dot: 1, origin: origin, child: phrase, wave: wave})
		}
	}
}

// begins reports whether a phrase made by first is worth taking as the first symbol of r.
func (col *column) begins(r, first *rule) bool {
	return first.prec <= r.rhs[0].goal.bound && col.scope.admits(r.category, r.prec)
}

func (c *chart) add(it item) {
	col := &c.columns[c.here]
	if !c.continues(it.rule, int(it.dot), col.next) {
		return
	}
	it.end = c.here
	index, origin := int32(len(c.items)), &c.columns[it.origin]
	if origin.latest != 0 && c.items[origin.latest].end == c.here {
		it.sibling = origin.latest
	}
	for i := it.sibling; i != 0; i = c.items[i].sibling {
		if old := &c.items[i]; old.same(&it) {
			if it.wave < old.wave { // only a skipped chain lets a later wave come first
				it.sibling = old.sibling
				*old, it = it, *old
			}
			if old.rival == 0 {
				old.rival = index
				c.items = append(c.items, it)
			}
			return
		}
	}
	c.items, origin.latest = append(c.items, it), index
	c.budget -= itemCost
	switch {
	case it.complete():
		c.phrases = append(c.phrases, index)
	case it.rule.rhs[it.dot].goal == nil:
		c.scanning = append(c.scanning, index)
	default:
		c.waiting = append(c.waiting, index)
		col.scope = c.widen(col.scope, it.rule.rhs[it.dot].goal)
		if it.last() {
			col.depth = max(col.depth, origin.depth+1)
		}
	}
}

// same reports whether two items over the same tokens have the same future.
func (it *item) same(other *item) bool {
	if it.complete() && other.complete() {
		return it.rule.category == other.rule.category && it.rule.prec == other.rule.prec
	}
	return it.rule == other.rule && it.dot == other.dot
}
