package statespace

// An Edge is a transition, with the label that its worker gave it.
type Edge struct {
	To    ID
	Label uint32
}

// An edgeStore keeps the edges of each state together, in pages that never move.
type edgeStore struct {
	pages [][]Edge
	spans paged[span] // by state
}

type span struct {
	page, start, len uint32
	complete         bool
}

const edgePageLen = 1 << 15

func (s *edgeStore) set(id ID, edges []Edge, complete bool) {
	if n := len(s.pages); n == 0 || len(s.pages[n-1])+len(edges) > cap(s.pages[n-1]) {
		s.pages = append(s.pages, take[Edge](s.spans.arena, max(len(edges), edgePageLen))[:0])
	}
	for s.spans.len <= int(id) {
		s.spans.push(span{})
	}
	last := len(s.pages) - 1
	*s.spans.at(int(id)) = span{uint32(last), uint32(len(s.pages[last])), uint32(len(edges)), complete}
	s.pages[last] = append(s.pages[last], edges...)
}

// Edges returns the edges of a state in the order of their emission, if the graph keeps them.
// The state at which a limit struck, or [Graph.Advance] paused, has only some of them.
func (g *Graph) Edges(id ID) []Edge {
	if int(id) >= g.edges.spans.len {
		return nil
	}
	s := g.edges.spans.at(int(id))
	return g.edges.pages[s.page][s.start : s.start+s.len : s.start+s.len]
}

// HasEdges reports whether a graph that keeps edges has all those of the state.
func (g *Graph) HasEdges(id ID) bool {
	return int(id) < g.edges.spans.len && g.edges.spans.at(int(id)).complete
}
