package label

// Choices in one component say nothing of another, yet one tree of choices for k components has k times the depth, and
// tries the components in many orders. So each component that needs a choice is labelled as a graph of its own, as in
// Junttila and Kaski, "Conflict Propagation and Component Recursion for Canonical Labeling", 2011. Its vertices are
// then coloured by its canonical form and their places in it. After that no component repeats a colour, and those
// that share one are isomorphic, so no choice is left.

// A splitter holds the scratch space for labelling components.
type splitter struct {
	inner    *Graph  // the component at hand
	parts    []part  // by vertex, for the root of each component
	before   []int32 // by vertex: the previous one of its component, or -1
	earlier  []int32 // by fact: the previous one of its component, or -1
	vertices []int32 // of the component at hand
	local    []int32 // by vertex: its number in its component
	tuple    []int32
}

// A part is a component, as the ends of two linked lists.
type part struct {
	vertex, fact int32
	open         bool // it repeats a colour
}

// splits reports whether several components of the colouring that has just been refined need a choice, and marks them.
func (g *Graph) splits(colours []uint64) bool {
	g.parts = resized(g.parts, len(colours))
	for v := range g.parts {
		g.parts[v] = part{vertex: -1, fact: -1}
	}
	open := 0
	for i, v := range g.order[1:] {
		u := g.order[i]
		if root := g.components.find(v); colours[u] == colours[v] && g.components.find(u) == root && !g.parts[root].open {
			g.parts[root].open = true
			open++
		}
	}
	return open > 1
}

// labelComponents recolours the marked components, after which g.order is canonical.
func (g *Graph) labelComponents(colours []uint64) {
	g.listComponents()
	if g.inner == nil {
		g.inner = &Graph{}
	}
	g.inner.Poll = g.Poll
	for _, p := range g.parts {
		if !p.open {
			continue
		}
		g.extract(p, colours)
		form := g.inner.form()
		for place, v := range g.inner.best {
			colours[g.vertices[v]] = Mix(Mix(colours[g.vertices[v]], form), uint64(place))
		}
	}
	g.arrange(colours)
}

// listComponents links the vertices of each component, and the facts about them.
func (g *Graph) listComponents() {
	n := len(g.parts)
	g.before, g.local, g.earlier = resized(g.before, n), resized(g.local, n), resized(g.earlier, len(g.facts))
	for v := range int32(n) {
		p := &g.parts[g.components.find(v)]
		g.before[v], p.vertex = p.vertex, v
	}
	for f := range int32(len(g.facts)) {
		for _, v := range g.argsOf(f) {
			if g.loose[v] {
				p := &g.parts[g.components.find(v)]
				g.earlier[f], p.fact = p.fact, f
				break
			}
		}
	}
}

// extract makes g.inner a component. The other vertices in its facts are known by their colours, which join the facts' own.
func (g *Graph) extract(p part, colours []uint64) {
	g.inner.Reset()
	g.vertices = g.vertices[:0]
	for v := p.vertex; v >= 0; v = g.before[v] {
		g.local[v], g.vertices = g.inner.Vertex(colours[v]), append(g.vertices, v)
	}
	for f := p.fact; f >= 0; f = g.earlier[f] {
		g.tuple = g.tuple[:0]
		for _, v := range g.argsOf(f) {
			if g.loose[v] {
				g.tuple = append(g.tuple, g.local[v])
			}
		}
		g.inner.Fact(g.facts[f].hash(g.argsOf(f), colours), g.tuple...)
	}
}

// form puts a canonical order in g.best, and returns a hash of the graph in that order.
func (g *Graph) form() uint64 {
	order := g.label()
	g.best = append(g.best[:0], order...)
	for place, v := range g.best {
		g.colours[v] = Mix(g.marks[v], uint64(place))
	}
	return g.invariant(g.colours)
}
