package hilbert

import (
	"container/heap"
	"math/big"
)

// A queue yields short vectors first, so that few are kept that a later one makes redundant.
type queue []candidate

type candidate struct {
	vector Vector
	norm   *big.Int
}

// push adds v, whose length is that of its first n coordinates.
func (q *queue) push(v Vector, n int) { heap.Push(q, candidate{v, v.norm(n)}) }

func (q *queue) pop() Vector { return heap.Pop(q).(candidate).vector }

func (q *queue) Len() int           { return len(*q) }
func (q *queue) Less(i, j int) bool { return (*q)[i].norm.Cmp((*q)[j].norm) < 0 }
func (q *queue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue) Push(c any)         { *q = append(*q, c.(candidate)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
