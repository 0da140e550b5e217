package symbolic

import (
	"runtime"
	"sort"

	"github.com/dalzilio/rudd"
)

// A manager makes diagrams. Every call to the library that returns one goes through it, to be pinned.
type manager struct {
	bdd      *rudd.BDD
	branches map[branch]rudd.Node // spares the library most calls of fromCodes
}

// A branch is an inner node of a diagram. The nodes 0 and 1 are false and true.
type branch struct{ variable, low, high int }

func newManager(variables int) (*manager, error) {
	bdd, err := rudd.New(variables, rudd.Nodesize(1<<10), rudd.Cachesize(1<<10), rudd.Cacheratio(25), rudd.Maxnodeincrease(0))
	return &manager{bdd, map[branch]rudd.Node{}}, err
}

// pin keeps a diagram until the manager is dropped. The library would release it from a finalizer, whose update of
// the reference count races with the library's own and could free a diagram that is in use.
func pin(n rudd.Node) rudd.Node {
	if *n > 1 {
		runtime.SetFinalizer((*int)(n), nil)
	}
	return n
}

func (m *manager) and(p, q rudd.Node) rudd.Node { return pin(m.bdd.Apply(p, q, rudd.OPand)) }
func (m *manager) or(p, q rudd.Node) rudd.Node  { return pin(m.bdd.Apply(p, q, rudd.OPor)) }

// without returns p and not q. The library's OPdiff is wrong where p is false.
func (m *manager) without(p, q rudd.Node) rudd.Node { return pin(m.bdd.Apply(q, p, rudd.OPless)) }

// product returns p and q, with the variables of the cube quantified existentially.
func (m *manager) product(cube, p, q rudd.Node) rudd.Node { return pin(m.bdd.AndExist(cube, p, q)) }

func (m *manager) rename(p rudd.Node, r rudd.Replacer) rudd.Node { return pin(m.bdd.Replace(p, r)) }

func (m *manager) cube(variables []int) rudd.Node {
	return m.fromCodes(variables, []uint64{1<<len(variables) - 1}, nil)
}

// fromCodes returns the diagram of a set of codes, which are distinct and ascending. If below is not nil,
// it gives the diagram over later variables that stands under code number i in place of true.
func (m *manager) fromCodes(variables []int, codes []uint64, below func(i int) rudd.Node) rudd.Node {
	var build func(variables []int, from, to int) rudd.Node
	build = func(variables []int, from, to int) rudd.Node {
		switch {
		case from == to:
			return m.bdd.False()
		case below == nil && to-from == 1<<len(variables):
			return m.bdd.True()
		case len(variables) == 0:
			return below(from)
		}
		middle := from + firstWithBit(codes[from:to], len(variables)-1)
		low, high := build(variables[1:], from, middle), build(variables[1:], middle, to)
		key := branch{variables[0], *low, *high}
		node, ok := m.branches[key]
		if !ok {
			node = pin(m.bdd.Ite(m.bdd.Ithvar(variables[0]), high, low))
			m.branches[key] = node
		}
		return node
	}
	return build(variables, 0, len(codes))
}

// firstWithBit splits ascending codes that agree on all higher bits.
func firstWithBit(codes []uint64, bit int) int {
	return sort.Search(len(codes), func(i int) bool { return codes[i]>>bit&1 == 1 })
}

// A nodeTable holds the inner nodes of a diagram.
type nodeTable map[int]branch

func (m *manager) nodesOf(diagram rudd.Node) (nodeTable, error) {
	nodes := nodeTable{}
	return nodes, m.bdd.Allnodes(func(id, variable, low, high int) error {
		nodes[id] = branch{variable, low, high}
		return nil
	}, diagram)
}

// follow is the inverse of fromCodes. It yields each code that does not lead from node to false, by its number
// counted from offset, with the node that it does lead to.
func (t nodeTable) follow(node int, variables []int, codes []uint64, offset int, yield func(i, rest int)) {
	switch {
	case node == 0 || len(codes) == 0:
	case node == 1 || len(variables) == 0:
		for i := range codes {
			yield(offset+i, node)
		}
	default:
		low, high := node, node
		if b := t[node]; b.variable == variables[0] {
			low, high = b.low, b.high
		}
		middle := firstWithBit(codes, len(variables)-1)
		t.follow(low, variables[1:], codes[:middle], offset, yield)
		t.follow(high, variables[1:], codes[middle:], offset+middle, yield)
	}
}
