package topochecker

import (
	"slices"
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

// A dotFile is a graph in Graphviz's language, whose nodes are 0, 1, 2 and so on. Attributes mean nothing to the logic.
type dotFile struct {
	graph *spatial.Graph
	text  string
	end   int // the offset of the closing brace
}

const (
	maxSubgraphDepth = 1000
	maxEdges         = 1 << 27 // an edge between two subgraphs stands for many
)

func (e *Experiment) readDot(token antlr.Token, path string) (*dotFile, error) {
	path = e.resolve(path)
	text, err := e.readText(e.at(token), path)
	if err != nil {
		return nil, err
	}
	return parseDot(path, text)
}

type dotParser struct {
	dotScanner
	edgeOp   string
	edges    []spatial.Edge
	mentions []int32 // every occurrence of a node
	largest  struct {
		node   int32
		offset int
	}
}

func parseDot(file, text string) (dot *dotFile, err error) {
	defer catch(&err)
	p := &dotParser{dotScanner: dotScanner{file: file, text: text}, edgeOp: "->"}
	p.take()
	p.accept("strict")
	if p.accept("graph") {
		p.edgeOp = "--"
	} else {
		p.expect("digraph")
	}
	if p.token.id {
		p.id("a name")
	}
	end := p.body(0)
	if !p.token.is("") {
		p.unexpected("the end of the file")
	}
	if len(p.mentions) == 0 {
		p.fail(end, "the graph has no nodes")
	}
	p.checkNumbering()
	return &dotFile{spatial.NewGraph(int(p.largest.node)+1, p.edges), text, end}, nil
}

func (p *dotParser) checkNumbering() {
	// If there is a gap, there is one within as many numbers as there are mentions.
	present := make([]bool, min(int(p.largest.node), len(p.mentions)))
	for _, node := range p.mentions {
		if int(node) < len(present) {
			present[node] = true
		}
	}
	if gap := slices.Index(present, false); gap >= 0 {
		p.fail(p.largest.offset, "there is a node %d but no node %d: nodes are numbered from 0 without gaps", p.largest.node, gap)
	}
}

// body reads statements in braces, and returns the offset of the closing one.
func (p *dotParser) body(depth int) int {
	if depth > maxSubgraphDepth {
		p.fail(p.token.offset, "the subgraphs are nested too deeply")
	}
	for p.expect("{"); !p.token.is("}"); {
		switch {
		case p.accept(";"), p.accept(","):
		case p.accept("graph"), p.accept("node"), p.accept("edge"):
			p.attributes()
		default:
			p.statement(depth)
		}
	}
	return p.take().offset
}

// statement reads a node, a subgraph, a path through those, or an attribute of the graph.
func (p *dotParser) statement(depth int) {
	for from := p.endpoint(depth); p.token.is("->") || p.token.is("--"); {
		arrow := p.token
		p.expect(p.edgeOp)
		to := p.endpoint(depth)
		if len(p.edges)+len(from)*len(to) > maxEdges {
			p.fail(arrow.offset, "the graph has more than %d edges", maxEdges)
		}
		for _, a := range from {
			for _, b := range to {
				p.edges = append(p.edges, spatial.Edge{From: a, To: b})
				if p.edgeOp == "--" {
					p.edges = append(p.edges, spatial.Edge{From: b, To: a})
				}
			}
		}
		from = to
	}
	p.attributes()
}

// endpoint reads a subgraph or a list of nodes, and returns the nodes. An attribute of the graph has none.
func (p *dotParser) endpoint(depth int) []int32 {
	first := len(p.mentions)
	if p.accept("subgraph") || p.token.is("{") {
		if p.token.id {
			p.id("a name")
		}
		p.body(depth + 1)
		return slices.Compact(slices.Sorted(slices.Values(p.mentions[first:])))
	}
	token := p.id("a node or `}`")
	if p.accept("=") {
		p.id("a value")
		return nil
	}
	for p.node(token); p.accept(",") && p.token.id; {
		p.node(p.id("a node"))
	}
	return p.mentions[first:]
}

func (p *dotParser) node(token dotToken) {
	number, err := strconv.ParseUint(token.text, 10, 31)
	if err != nil || token.text[0] == '0' && token.text != "0" {
		p.fail(token.offset, "the node `%s` is not one of 0, 1, 2, ...", token.text)
	}
	p.mentions = append(p.mentions, int32(number))
	if int32(number) > p.largest.node {
		p.largest.node, p.largest.offset = int32(number), token.offset
	}
	for p.accept(":") {
		p.id("a port")
	}
}

func (p *dotParser) attributes() {
	for p.accept("[") {
		for !p.accept("]") {
			if p.accept(",") || p.accept(";") {
				continue
			}
			p.id("an attribute or `]`")
			if p.accept("=") {
				p.id("a value")
			}
		}
	}
}
