package petri

import "sync"

// A cache maps short vectors of numbers to vectors of numbers: a plan and the atoms that it picked, to what
// comes of them. It is emptied when it is full, so a system whose instances never repeat costs little memory.
type cache struct {
	slots   []uint32 // an entry's offset, or 0
	entries []uint32 // each is a key and a value, both after their length; its offset is the key's
	count   int
}

const maxCacheWords = 1 << 20

func (c *cache) first(key []uint32) int { return int(hashWords(key)) & (len(c.slots) - 1) }

// get returns a value, which is valid until the next put. A key's first word must fix its length.
func (c *cache) get(key []uint32) (value []uint32, ok bool) {
	if c.count == 0 {
		return nil, false
	}
probing:
	for i := c.first(key); c.slots[i] != 0; i = (i + 1) & (len(c.slots) - 1) {
		entry := c.entries[c.slots[i]:]
		for k, word := range key {
			if entry[k] != word {
				continue probing
			}
		}
		return entry[len(key)+1:][:entry[len(key)]], true
	}
	return nil, false
}

// put adds a key that is not in the cache.
func (c *cache) put(key, value []uint32) {
	switch {
	case len(c.entries) > maxCacheWords || c.slots == nil:
		c.slots = make([]uint32, max(len(c.slots), 256))
		c.entries = c.entries[:0]
		c.count = 0
	case 2*c.count >= len(c.slots):
		c.grow()
	}
	c.entries = append(roomy(c.entries, 2+len(key)+len(value)), uint32(len(key)))
	c.place(key, len(c.entries))
	c.entries = append(append(append(c.entries, key...), uint32(len(value))), value...)
	c.count++
}

func (c *cache) place(key []uint32, offset int) {
	i := c.first(key)
	for c.slots[i] != 0 {
		i = (i + 1) & (len(c.slots) - 1)
	}
	c.slots[i] = uint32(offset)
}

func (c *cache) grow() {
	old := c.slots
	c.slots = make([]uint32, 2*len(old))
	for _, offset := range old {
		if offset != 0 {
			c.place(c.entries[offset:][:c.entries[offset-1]], int(offset))
		}
	}
}

// A sharedCache is a cache for all workers, of values that cost far more than its lock.
type sharedCache struct {
	mutex sync.Mutex
	cache cache
}

// get appends a key's value, if it has one.
func (c *sharedCache) get(key, into []uint32) (_ []uint32, ok bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	value, ok := c.cache.get(key)
	return append(into, value...), ok
}

func (c *sharedCache) put(key, value []uint32) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if _, ok := c.cache.get(key); !ok {
		c.cache.put(key, value)
	}
}

// A cacheBackoff tracks whether a plan's tuples repeat. If they seldom do, the plan bypasses the cache for a
// while, so that it neither pays for look-ups nor crowds out the entries of other plans.
type cacheBackoff struct{ deficit, pause int }

const (
	missesPerHit = 8 // what a hit saves, in failed look-ups
	maxDeficit   = 1 << 12
)

func (p *cacheBackoff) worthTrying() bool {
	if p.pause > 0 {
		p.pause--
	}
	return p.pause == 0
}

func (p *cacheBackoff) record(hit bool) {
	if hit {
		p.deficit = max(p.deficit-missesPerHit, 0)
		return
	}
	p.deficit++
	if p.deficit == maxDeficit {
		p.deficit = 0
		p.pause = 8 * maxDeficit
	}
}
