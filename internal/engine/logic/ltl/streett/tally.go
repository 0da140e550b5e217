package streett

import "iter"

// A tally judges the pairs on sets of edges. Its work grows with the facts on those edges, not with the
// number of pairs: the edges that carry no fact about a pair are all alike to it, and are judged at once.
type tally struct {
	graph Graph
	fairs *Fairness
	blank []*pair
	about [][]*pair

	clock          uint64
	met, unmet     []*pair // of the last count
	facts          []Fact
	atNode, atEdge []change
}

// A change records how a pair was before a push.
type change struct {
	*pair
	atomsBefore uint64
	edgesBefore int
}

// push makes facts hold until pop, and returns the pairs that they are about.
// It passes over those that have had their response, which soon are most.
func (t *tally) push(facts []Fact, changes []change) []change {
	t.clock++
	changes = changes[:0]
	for _, f := range facts {
		for _, p := range t.about[f] {
			if p.responded {
				continue
			}
			if p.pushed != t.clock {
				p.pushed = t.clock
				changes = append(changes, change{p, p.atoms, p.edges})
			}
			p.atoms |= 1 << t.fairs.facts[f].atom
		}
	}
	return changes
}

func pop(changes []change) {
	for _, c := range changes {
		c.atoms = c.atomsBefore
	}
}

func (t *tally) pushNode(node uint32) {
	t.facts = t.graph.NodeFacts(node, t.facts[:0])
	t.atNode = t.push(t.facts, t.atNode)
}

// count finds the pairs that some of the edges request and none responds to.
func (t *tally) count(edgesOf iter.Seq2[uint32, []Edge]) {
	for _, p := range t.met {
		p.edges, p.requested, p.responded, p.unmet = 0, false, false, false
	}
	t.clock++
	count, total := t.clock, 0
	t.met, t.unmet = t.met[:0], t.unmet[:0]
	judge := func(p *pair, edges int) {
		if p.counted != count {
			p.counted = count
			t.met = append(t.met, p)
		}
		p.edges += edges
		if !p.responded {
			p.requested, p.responded = p.requested || p.requests(p.atoms), p.responds(p.atoms)
		}
	}
	for node, edges := range edgesOf {
		total += len(edges)
		t.pushNode(node)
		for _, e := range edges {
			t.atEdge = t.push(t.graph.EdgeFacts(e.Label), t.atEdge)
			for _, c := range t.atEdge {
				judge(c.pair, 1)
			}
			pop(t.atEdge)
		}
		for _, c := range t.atNode {
			if rest := c.edgesBefore + len(edges) - c.edges; rest > 0 {
				judge(c.pair, rest)
			}
		}
		pop(t.atNode)
	}
	// A pair that no fact here is about behaves like the blank one of its condition.
	for _, pairs := range [][]*pair{t.met, t.blank} {
		for _, p := range pairs {
			if p.edges < total {
				judge(p, total-p.edges)
			}
		}
	}
	for _, p := range t.met {
		p.unmet = p.requested && !p.responded
		if p.unmet {
			t.unmet = append(t.unmet, p)
		}
	}
}

// A probe tells which edges pass a test for some pair that the last count left unmet.
type probe struct {
	*tally
	test  func(*pair, uint64) bool
	plain int // how many unmet pairs pass where there is no fact
}

func (t *tally) probe(test func(*pair, uint64) bool) probe {
	p := probe{tally: t, test: test}
	for _, unmet := range t.unmet {
		if test(unmet, 0) {
			p.plain++
		}
	}
	return p
}

// sift calls use with a test for the edges of a node.
func (p probe) sift(node uint32, use func(passes func(Edge) bool)) {
	p.pushNode(node)
	atNode := p.plain + p.gain(p.atNode)
	use(func(e Edge) bool {
		p.atEdge = p.push(p.graph.EdgeFacts(e.Label), p.atEdge)
		defer pop(p.atEdge)
		return atNode+p.gain(p.atEdge) > 0
	})
	pop(p.atNode)
}

func (p probe) gain(changes []change) (n int) {
	for _, c := range changes {
		if c.unmet {
			if p.test(c.pair, c.atoms) {
				n++
			}
			if p.test(c.pair, c.atomsBefore) {
				n--
			}
		}
	}
	return n
}
