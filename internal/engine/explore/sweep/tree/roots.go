package tree

import "math/bits"

const rootsPerPage = 1 << 10

// A rootList holds the root and the parent of each state, in as few bits as each page of them needs.
type rootList struct {
	pages []rootPage
	// The states after the last whole page:
	roots   []pair
	parents []int
}

type rootPage struct {
	left, right bitArray
	parent      int      // of the first state
	advances    bitArray // how far each state's parent is beyond the one before
}

func (l *rootList) len() int { return len(l.pages)*rootsPerPage + len(l.roots) }

func (l *rootList) push(root pair, parent int) {
	l.roots, l.parents = append(l.roots, root), append(l.parents, parent)
	if len(l.roots) < rootsPerPage {
		return
	}
	l.pages = append(l.pages, rootPage{
		left:     column(func(i int) uint64 { return uint64(l.roots[i].left) }),
		right:    column(func(i int) uint64 { return uint64(l.roots[i].right) }),
		parent:   l.parents[0],
		advances: column(func(i int) uint64 { return uint64(l.parents[i] - l.parents[max(i-1, 0)]) }),
	})
	l.roots, l.parents = l.roots[:0], l.parents[:0]
}

func column(value func(i int) uint64) bitArray {
	var all uint64
	for i := range rootsPerPage {
		all |= value(i)
	}
	a := newBitArray(rootsPerPage, uint(bits.Len64(all)))
	for i := range rootsPerPage {
		a.set(i, value(i))
	}
	return a
}

func (l *rootList) root(id int) pair {
	page, i := id/rootsPerPage, id%rootsPerPage
	if page == len(l.pages) {
		return l.roots[i]
	}
	return pair{uint32(l.pages[page].left.get(i)), uint32(l.pages[page].right.get(i))}
}

func (l *rootList) parent(id int) int {
	page, i := id/rootsPerPage, id%rootsPerPage
	if page == len(l.pages) {
		return l.parents[i]
	}
	parent := l.pages[page].parent
	for j := range i + 1 {
		parent += int(l.pages[page].advances.get(j))
	}
	return parent
}

// replace gives each state another root.
func (l *rootList) replace(newRoot func(pair) pair) {
	var roots [rootsPerPage]pair
	for page := range l.pages {
		for i := range roots {
			roots[i] = newRoot(l.root(page*rootsPerPage + i))
		}
		l.pages[page].left = column(func(i int) uint64 { return uint64(roots[i].left) })
		l.pages[page].right = column(func(i int) uint64 { return uint64(roots[i].right) })
	}
	for i, root := range l.roots {
		l.roots[i] = newRoot(root)
	}
}
