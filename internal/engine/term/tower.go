package term

import (
	"math"
	"math/big"
	"slices"
)

// Natural returns the number n, which must not be negative, given the successor symbol.
func (s *Symbol) Natural(n int64) *Term { return s.natural(nil, n) }

func (s *Symbol) natural(heap *Nursery, n int64) *Term {
	switch {
	case n >= int64(len(s.naturals)):
		return s.initTower(heap.newTower(), n, s.zero)
	case n == 0:
		return s.zero
	}
	return &s.naturals[n].Term
}

// BigNatural is [Symbol.Natural] for any size. It keeps n.
func (s *Symbol) BigNatural(n *big.Int) *Term { return s.Iterate(n, s.zero) }

// Iterate applies an "iter" symbol count times to base. It keeps count.
func (s *Symbol) Iterate(count *big.Int, base *Term) *Term {
	if base.sym == s {
		count, base = new(big.Int).Add(count, base.Count()), base.FixedArg(0)
	}
	if count.IsInt64() {
		return s.Raise(count.Int64(), base)
	}
	node := &hugeTower{Term{sym: s, sort: s.towerSort(base.sort, count), flags: s.towerFlags(base) | huge}, base, count}
	return &node.Term
}

// Raise is [Symbol.Iterate] for a small count.
func (s *Symbol) Raise(count int64, base *Term) *Term { return s.raise(nil, count, base) }

func (s *Symbol) raise(heap *Nursery, count int64, base *Term) *Term {
	if base.sym == s {
		if base.flags&huge != 0 || base.tower().count > math.MaxInt64-count {
			return heap.inGoHeap(base, func(base *Term) *Term { return s.Iterate(big.NewInt(count), base) })
		}
		count, base = count+base.tower().count, base.tower().base
	}
	switch {
	case count == 0:
		return base
	case s.isZero(base) && base.flags&normal == s.zero.flags&normal:
		return s.natural(heap, count)
	}
	return s.initTower(heap.newTower(), count, base)
}

// Lower takes count applications off a tower, or returns nil if it has fewer.
func (t *Term) Lower(count int64) *Term { return t.lower(nil, count) }

func (t *Term) lower(heap *Nursery, count int64) *Term {
	node := t.tower()
	switch {
	case t.flags&huge != 0:
		rest := new(big.Int).Sub(t.hugeTower().count, big.NewInt(count))
		return heap.inGoHeap(node.base, func(base *Term) *Term { return t.sym.Iterate(rest, base) })
	case node.count < count:
		return nil
	}
	return t.sym.raise(heap, node.count-count, node.base)
}

func (s *Symbol) isZero(t *Term) bool { return s.zero != nil && t.sym == s.zero.sym }

func (s *Symbol) towerFlags(base *Term) flags {
	if s.isZero(base) {
		return s.initialFlags&base.flags | natural
	}
	return s.initialFlags & base.flags
}

func (s *Symbol) initTower(node *tower, count int64, base *Term) *Term {
	sort := s.sorts.unary[base.sort]
	if count > 1 && s.sorts.unary[sort] != sort {
		sort = s.towerSort(base.sort, big.NewInt(count))
	}
	*node = tower{Term{sym: s, sort: sort, flags: s.towerFlags(base)}, base, count}
	return &node.Term
}

// towerSort returns the sort of a tower of any height. The sorts of f(x), f(f(x)) and so on must repeat, so it
// follows them until they do, and finds the count's place in the cycle.
func (s *Symbol) towerSort(base Sort, count *big.Int) Sort {
	path := []Sort{base}
	for !count.IsInt64() || int64(len(path)) <= count.Int64() {
		next := s.sorts.unary[path[len(path)-1]]
		if start := slices.Index(path, next); start >= 0 {
			phase := new(big.Int).Sub(count, big.NewInt(int64(start)))
			return path[start+int(phase.Mod(phase, big.NewInt(int64(len(path)-start))).Int64())]
		}
		path = append(path, next)
	}
	return path[len(path)-1]
}
