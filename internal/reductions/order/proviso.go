package order

// Stubborn sets alone keep every deadlock, but may put a step off for ever while they go round a cycle of others. A node
// is wide if it puts off nothing that matters. To keep what can be reached, every node must be able to reach a wide one.
// To keep the infinite runs, every cycle must pass through one.
//
// The search looks for what breaks its proviso whenever it has run out of nodes, widens some, and goes on. A node that is
// not wide never gains an edge, so only the nodes found since the last look can be at fault.

import "slices"

// neglecting returns the nodes to widen.
func (s *search) neglecting() []int32 {
	switch {
	case s.linear:
		return s.onCycles()
	case len(s.visible)+len(s.obstacles) > 0:
		return s.inTraps()
	}
	return nil
}

func (s *search) isSuspect(id int32) bool { return int(id) >= s.settled && !s.nodes[id].isWide }

// onCycles returns a node of each cycle of suspects: the targets of the back edges of a depth-first search.
func (s *search) onCycles() (found []int32) {
	type visit struct{ id, edge int32 }
	const unseen, open, done = 0, 1, 2
	base := int32(s.settled)
	marks := make([]uint8, len(s.nodes)-s.settled)
	var stack []visit
	reach := func(id int32) {
		switch {
		case !s.isSuspect(id):
		case marks[id-base] == unseen:
			marks[id-base], stack = open, append(stack, visit{id, 0})
		case marks[id-base] == open:
			marks[id-base], found = done, append(found, id)
		}
	}
	for root := base; int(root) < len(s.nodes); root++ {
		reach(root)
		for len(stack) > 0 {
			top := &stack[len(stack)-1]
			if edges := s.edgesOf(top.id); int(top.edge) < len(edges) {
				top.edge++
				reach(edges[top.edge-1].to)
			} else {
				marks[top.id-base], stack = done, stack[:len(stack)-1]
			}
		}
	}
	return found
}

// inTraps returns a node of each strongly connected component of suspects that no edge leaves.
//
// It searches backwards, first from the nodes with a way out, and then from each node that is still unmarked. The last
// of those roots lies in such a component. So does, going back through the roots, each that reaches none found so far.
func (s *search) inTraps() (found []int32) {
	base := int32(s.settled)
	sources := make([][]int32, len(s.nodes)-s.settled)
	var exits, roots []int32
	for id := base; int(id) < len(s.nodes); id++ {
		if !s.isSuspect(id) || slices.ContainsFunc(s.edgesOf(id), func(e edge) bool { return !s.isSuspect(e.to) }) {
			exits = append(exits, id)
			continue
		}
		for _, e := range s.edgesOf(id) {
			sources[e.to-base] = append(sources[e.to-base], id)
		}
	}
	marked := make([]bool, len(sources))
	markBack := func(root int32) (isNew bool) {
		isNew = !marked[root-base]
		for stack := []int32{root}; len(stack) > 0; {
			id := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if !marked[id-base] {
				marked[id-base], stack = true, append(stack, sources[id-base]...)
			}
		}
		return isNew
	}
	for _, id := range exits {
		markBack(id)
	}
	safe := slices.Clone(marked)
	for id := base; int(id) < len(s.nodes); id++ {
		if markBack(id) {
			roots = append(roots, id)
		}
	}
	marked = safe
	for _, id := range slices.Backward(roots) {
		if markBack(id) {
			found = append(found, id)
		}
	}
	return found
}
