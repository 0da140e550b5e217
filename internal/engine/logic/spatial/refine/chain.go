package refine

import (
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

// A Chain is a sequence of ever coarser partitions of a space, such as rooms, floors and buildings, kept as a forest.
// Every block is strongly connected through its own points: without that, a block could be taken for false
// although one of its points has no escape.
type Chain struct {
	top []*block
}

// A block is one point, or else the union of several blocks.
type block struct {
	point int32 // the first one
	parts []*block
}

// each calls do for the points of the block.
func (b *block) each(do func(point int32)) {
	if b.parts == nil {
		do(b.point)
	}
	for _, part := range b.parts {
		part.each(do)
	}
}

func singletons(space spatial.Space) []*block {
	blocks := make([]*block, space.Len())
	for point := range blocks {
		blocks[point] = &block{point: int32(point)}
	}
	return blocks
}

// merge joins the blocks that have the same label. A block that stays alone is kept as it is.
func merge[Label comparable](blocks []*block, label func(i int) Label) []*block {
	var merged []*block
	index := map[Label]int{}
	for i, b := range blocks {
		j, ok := index[label(i)]
		if !ok {
			j = len(merged)
			index[label(i)] = j
			merged = append(merged, &block{point: b.point})
		}
		merged[j].parts = append(merged[j].parts, b)
	}
	for j, b := range merged {
		if len(b.parts) == 1 {
			merged[j] = b.parts[0]
		}
	}
	return merged
}

// NewChain returns the chain in which levels[i][point] names the block of the point at level i, finest first.
// It fails unless each level refines the next and each block is strongly connected.
func NewChain(space spatial.Space, levels [][]string) (*Chain, error) {
	blocks := singletons(space)
	for i, names := range levels {
		for _, b := range blocks {
			stray := b.point
			b.each(func(point int32) {
				if names[point] != names[b.point] {
					stray = point
				}
			})
			if stray != b.point {
				return nil, fmt.Errorf("the points %d and %d share the block %q, but not the next one: %q and %q",
					b.point, stray, levels[i-1][stray], names[b.point], names[stray])
			}
		}
		blocks = merge(blocks, func(j int) string { return names[blocks[j].point] })
		if from, to, ok := missingPath(space, blocks, names); ok {
			return nil, fmt.Errorf("the block %q is not strongly connected: no path within it leads from %d to %d", names[from], from, to)
		}
	}
	return &Chain{blocks}, nil
}

// missingPath looks for two points of a block that no path within it joins.
func missingPath(space spatial.Space, blocks []*block, names []string) (from, to int32, found bool) {
	var inner []spatial.Edge
	var buffer [8]int32
	for point := range int32(space.Len()) {
		for _, next := range space.Successors(point, &buffer) {
			if names[next] == names[point] {
				inner = append(inner, spatial.Edge{From: point, To: next})
			}
		}
	}
	others, none := spatial.NewSet(space.Len(), true), spatial.NewSet(space.Len(), false)
	first := map[string]int32{}
	for _, b := range blocks {
		others.Clear(uint(b.point))
		first[names[b.point]] = b.point
	}
	// The points that nothing surrounds are those with a path to the first point of their block.
	graph := spatial.NewGraph(space.Len(), inner)
	if point, ok := graph.Surrounded(others, none).NextSet(0); ok {
		return int32(point), first[names[point]], true
	}
	if point, ok := graph.Reversed().Surrounded(others, none).NextSet(0); ok {
		return first[names[point]], int32(point), true
	}
	return 0, 0, false
}

// DefaultChain returns a chain for any space. A grid is cut into squares of side 2, 4, 8 and so on.
// In a graph, blocks that have edges in both directions between them are joined, until none are left.
func DefaultChain(space spatial.Space) *Chain {
	blocks := singletons(space)
	if grid, ok := space.(*spatial.Grid); ok {
		for side := 2; len(blocks) > 1; side *= 2 {
			blocks = merge(blocks, func(i int) int {
				point := int(blocks[i].point)
				return point/grid.Width/side*grid.Width + point%grid.Width/side
			})
		}
		return &Chain{blocks}
	}
	// Cycles of directed edges can close one at a time; the bound keeps the forest shallow.
	const maxLevels = 32
	for range maxLevels {
		leaders := mutualGroups(quotient(space, blocks))
		merged := merge(blocks, func(i int) int32 { return leaders[i] })
		if len(merged) == len(blocks) {
			break
		}
		blocks = merged
	}
	return &Chain{blocks}
}

// mutualGroups gives each node a leader. A node pairs up with a free neighbour that is joined to it both ways,
// or else enters the group of any such neighbour.
func mutualGroups(g *spatial.Graph) []int32 {
	const free = -1
	leaders, pointsAt := slices.Repeat([]int32{free}, g.Len()), slices.Repeat([]int32{free}, g.Len())
	reversed := g.Reversed()
	for node := range int32(g.Len()) {
		if leaders[node] != free {
			continue
		}
		for _, before := range reversed.Successors(node, nil) {
			pointsAt[before] = node
		}
		leaders[node] = node
		for _, next := range g.Successors(node, nil) {
			if pointsAt[next] != node {
				continue
			}
			if leaders[next] == free {
				leaders[node], leaders[next] = node, node
				break
			}
			leaders[node] = leaders[next]
		}
	}
	return leaders
}

// quotient returns the graph on the blocks of a partition, in which two are joined if any of their points are.
func quotient(space spatial.Space, blocks []*block) *spatial.Graph {
	nodeOf := make([]int32, space.Len())
	for node, b := range blocks {
		b.each(func(point int32) { nodeOf[point] = int32(node) })
	}
	var edges []spatial.Edge
	var buffer [8]int32
	lastFrom := slices.Repeat([]int32{-1}, len(blocks))
	for node, b := range blocks {
		from := int32(node)
		lastFrom[from] = from // loops change no answer
		b.each(func(point int32) {
			for _, next := range space.Successors(point, &buffer) {
				if to := nodeOf[next]; lastFrom[to] != from {
					lastFrom[to] = from
					edges = append(edges, spatial.Edge{From: from, To: to})
				}
			}
		})
	}
	return spatial.NewGraph(len(blocks), edges)
}
