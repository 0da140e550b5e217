package harness

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
)

// A listedState is a state in the answer to "show search graph" or "show path".
type listedState struct {
	number int
	text   string
	arcs   []listedArc
}

// A listedArc leads to a state by its number. In a path it leads to the next state.
type listedArc struct {
	to    int
	rules string
}

var (
	stateLine = lazy.Regexp(`^state (\d+), `)
	arcLine   = lazy.Regexp(`^(?:arc \d+ ===> state (\d+) |===\[ |--- )`)
	ruleLabel = lazy.Regexp(`^\(?c?rl \[(\S+)\] :|\[(?:\w+ )*label (\S+?)(?: [^\[]*)?\] \.[^.]*$`)
	literal   = lazy.Regexp(`"(?:[^"\\]|\\.)*"`)
)

func readStates(text string) []listedState {
	var states []listedState
	var open *string
	end := 0
	for line := range strings.Lines(text) {
		end += len(line)
		if parts := stateLine().FindStringSubmatch(line); parts != nil {
			number, _ := strconv.Atoi(parts[1])
			_, state := cutSort(line[len(parts[0]):])
			states = append(states, listedState{number: number, text: state})
			open = &states[len(states)-1].text
		} else if parts := arcLine().FindStringSubmatch(line); parts != nil && open != nil {
			to, _ := strconv.Atoi(parts[1])
			arcs := &states[len(states)-1].arcs
			*arcs = append(*arcs, listedArc{to, line[len(parts[0]):]})
			open = &(*arcs)[len(*arcs)-1].rules
		} else if open != nil {
			*open = text[end-len(line)-len(*open) : end]
		}
	}
	return states
}

// labelCache finds the labels of an arc's rules, whose texts repeat. A rule without a label has "".
type labelCache map[string][]string

func (cache labelCache) of(arc listedArc) []string {
	if labels, ok := cache[arc.rules]; ok {
		return labels
	}
	var labels []string
	for _, rule := range strings.SplitAfter(literal().ReplaceAllString(arc.rules, `""`), " .) ") {
		label := ""
		if parts := ruleLabel().FindStringSubmatch(rule); parts != nil {
			label = parts[1] + parts[2]
		}
		labels = append(labels, label)
	}
	cache[arc.rules] = labels
	return labels
}

// An edge leads to a state by the number that a reader gave it.
type edge struct {
	to    int
	label string
}

// A stateGraph has the edges of each state, sorted.
type stateGraph struct {
	initial int
	edges   map[int][]edge
}

func (g stateGraph) size() (edges int) {
	for _, from := range g.edges {
		edges += len(from)
	}
	return edges
}

func sortedEdges(edges []edge) []edge {
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Or(a.to-b.to, strings.Compare(a.label, b.label)) })
	return slices.Compact(edges)
}

func (r *reader) edgesOf(moves []move) []edge {
	var edges []edge
	for _, m := range moves {
		edges = append(edges, edge{r.number(m.to), m.label})
	}
	return sortedEdges(edges)
}

// A readState is a listed state under the reader's numbers.
type readState struct {
	number int
	text   string
	edges  []edge
}

func (c *computation) readListing(text string) []readState {
	listed, labels := readStates(text), labelCache{}
	if len(listed) == 0 {
		c.machine.Fail(&unreadable{"there is no state"})
	}
	numbers := map[int]int{}
	for _, s := range listed {
		numbers[s.number] = c.number(c.read(s.text, c.Subject.Kind()))
	}
	var states []readState
	for _, s := range listed {
		var edges []edge
		for _, arc := range s.arcs {
			to, ok := numbers[arc.to]
			if !ok {
				c.machine.Fail(&unreadable{fmt.Sprintf("state %d is not listed", arc.to)})
			}
			for _, label := range labels.of(arc) {
				edges = append(edges, edge{to, label})
			}
		}
		states = append(states, readState{numbers[s.number], s.text, sortedEdges(edges)})
	}
	return states
}

func (c *computation) readGraph(text string) stateGraph {
	states := c.readListing(text)
	g := stateGraph{initial: states[0].number, edges: map[int][]edge{}}
	for _, s := range states {
		if _, twice := g.edges[s.number]; twice {
			c.machine.Fail(&repeated{s.text})
		}
		g.edges[s.number] = s.edges
	}
	return g
}

// repeated is the failure of a graph that lists two states that are equal modulo the axioms.
type repeated struct {
	state string
}

func (*repeated) Error() string { return "a state is listed twice, modulo the axioms" }

// compareGraphs walks both graphs breadth first, so that it finds a difference by a shortest path.
func (c *computation) compareGraphs(ourText, theirText string) Verdict {
	if !c.exhausted {
		return c.verifyEdges(c.readGraph(theirText))
	}
	ours, theirs := c.readGraph(ourText), c.readGraph(theirText)
	if ours.initial != theirs.initial {
		return c.narrowed(different("the initial states differ"), c.terms[ours.initial], c.terms[theirs.initial])
	}
	arrivals := map[int]edge{ours.initial: {to: -1}} // each leads backwards
	for queue := []int{ours.initial}; len(queue) > 0; queue = queue[1:] {
		state := queue[0]
		if !slices.Equal(ours.edges[state], theirs.edges[state]) {
			v := c.compareEdges(ours.edges[state], theirs.edges[state])
			for at := state; at >= 0; at = arrivals[at].to {
				v.Path = append(v.Path, PathStep{Rule: arrivals[at].label, State: c.text(c.terms[at])})
			}
			slices.Reverse(v.Path)
			return v
		}
		for _, e := range ours.edges[state] {
			if _, seen := arrivals[e.to]; !seen {
				arrivals[e.to], queue = edge{state, e.label}, append(queue, e.to)
			}
		}
	}
	if len(ours.edges) != len(theirs.edges) {
		return different("lewis lists %s and Maude lists %d", diag.Counted(len(ours.edges), "state"), len(theirs.edges))
	}
	return equivalent("the graphs have the same %s and %s", diag.Counted(len(ours.edges), "state"), diag.Counted(ours.size(), "edge"))
}

func (c *computation) compareEdges(ours, theirs []edge) Verdict {
	only := func(edges, others []edge) []edge {
		return slices.DeleteFunc(slices.Clone(edges), func(e edge) bool { return slices.Contains(others, e) })
	}
	ours, theirs = only(ours, theirs), only(theirs, ours)
	name := func(e edge) string { return cmp.Or(e.label, unlabeled) }
	const where = "at the end of this path, "
	switch {
	case len(theirs) == 0:
		return different(where+"only lewis has a step by %s", name(ours[0])).showing(c.text(c.terms[ours[0].to]), "")
	case len(ours) == 0:
		return different(where+"only Maude has a step by %s", name(theirs[0])).showing("", c.text(c.terms[theirs[0].to]))
	}
	other := theirs[max(0, slices.IndexFunc(theirs, func(e edge) bool { return e.label == ours[0].label }))]
	if other.to == ours[0].to {
		return different(where+"the rules of a step differ").showing(name(ours[0]), name(other))
	}
	return c.narrowed(different(where+"the steps by %s differ", name(ours[0])), c.terms[ours[0].to], c.terms[other.to])
}

// verifyEdges judges the graph of a search that was cut short, which depends on the order of the rules.
func (c *computation) verifyEdges(g stateGraph) Verdict {
	if initial := c.machine.Reduce(c.subject()); g.initial != c.number(initial) {
		return c.narrowed(different("the initial states differ"), initial, c.terms[g.initial])
	}
	for _, from := range slices.Sorted(maps.Keys(g.edges)) {
		for _, e := range g.edges[from] {
			if !c.canMove(c.machine.Reduce(c.terms[from]), e.label, c.terms[e.to]) {
				return different("only Maude has a step by %s", cmp.Or(e.label, unlabeled)).showing("", c.text(c.terms[e.to]))
			}
		}
	}
	return equivalent("the search was cut short, and each of Maude's edges is one of lewis's")
}
