package mixfix

import "slices"

// An associative list nests to the right, so each of its elements completes a phrase for every element
// before it, which would take quadratic time. Leo's remedy (Theoretical Computer Science 82(1), 1991):
// where completing an item can do nothing but complete one more, remember the top of that chain and go
// straight there. Here "can do nothing but" takes the next token into account, which makes chains of most lists.

// longChain is the length from which chains are skipped. Shorter ones are not worth a table.
const longChain = 8

type chainKey struct {
	item int32
	next *lookahead
}

// A link leads from an item to the one that it completes, and to the top of their chain.
type link struct {
	up, top, length int32
}

// skipChain gives the item bottom its last phrase, and adds only the outcome at the top of its chain.
func (c *chart) skipChain(bottom, phrase int32) {
	chain := c.chainFrom(bottom, c.columns[c.here].next)
	top := &c.items[chain.top]
	done := item{rule: top.rule, dot: top.dot + 1, origin: top.origin, before: chain.top, child: phrase}
	done.wave = c.items[phrase].wave + 1 + chain.length
	if chain.length > 0 {
		done.skipped = bottom
	}
	c.add(done)
}

func (c *chart) chainFrom(i int32, next *lookahead) link {
	if c.links == nil {
		c.links = map[chainKey]link{}
	}
	unknown := make([]int32, 0, 8)
	chain, known := c.links[chainKey{i, next}]
	for !known {
		up := c.soleUse(i, next)
		if up == 0 {
			chain = link{top: i}
			break
		}
		unknown, i = append(unknown, i), up
		chain, known = c.links[chainKey{i, next}]
	}
	for _, below := range slices.Backward(unknown) {
		chain, i = link{up: i, top: chain.top, length: chain.length + 1}, below
		c.links[chainKey{below, next}] = chain
	}
	return chain
}

// soleUse returns the item that item i would complete, if that is the only use for it; or else 0.
func (c *chart) soleUse(i int32, next *lookahead) int32 {
	r, col := c.items[i].rule, &c.columns[c.items[i].origin]
	for _, f := range c.followers(r.category, next) {
		if col.begins(f, r) {
			return 0
		}
	}
	var sole int32
	for _, w := range c.waiting[col.from:col.to] {
		if it := &c.items[w]; it.wants(r) && c.continues(it.rule, int(it.dot)+1, next) {
			if sole != 0 || !it.last() {
				return 0
			}
			sole = w
		}
	}
	return sole
}

// restoreChain makes the phrases that were skipped below item i.
func (c *chart) restoreChain(i int32) {
	top := c.items[i]
	next, child := c.columns[top.end].next, top.child
	for below := top.skipped; below != top.before; below = c.links[chainKey{below, next}].up {
		it := c.items[below]
		c.items = append(c.items, item{rule: it.rule, dot: it.dot + 1, origin: it.origin, end: top.end, before: below, child: child})
		child = int32(len(c.items) - 1)
	}
	c.items[i].child, c.items[i].skipped = child, 0
}
