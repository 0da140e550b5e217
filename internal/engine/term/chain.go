package term

// A Chain makes the nodes of one free symbol with one or two arguments. Where each node is the last
// argument of the next, as in a Peano number or a list of cells, it puts them side by side in ever larger
// blocks. That saves most allocations, and most of the collector's time, which is at its worst on a long
// chain of small objects. A node keeps at most one block of its dead ancestors alive.
// Its zero value is ready for use, by one goroutine.
type Chain struct {
	last   *Term
	length int // of the chain that ends in last
	unary  []fixed[[1]*Term]
	binary []fixed[[2]*Term]
}

const (
	shortChain = 4  // up to this length, a chain's nodes are allocated one by one
	maxBlock   = 64 // nodes
)

// link returns memory for the node above arg. The spare nodes are those left in the present block.
func link[Node any](c *Chain, arg *Term, spare *[]Node) *Node {
	if arg != c.last {
		c.length = 0
	}
	c.length++
	if c.length <= shortChain {
		return new(Node)
	}
	if len(*spare) == 0 || c.length == shortChain+1 {
		*spare = make([]Node, min(c.length-1, maxBlock))
	}
	node := &(*spare)[0]
	*spare = (*spare)[1:]
	return node
}

// Unary is [Symbol.Make] for a free symbol with one argument.
func (c *Chain) Unary(s *Symbol, arg *Term) *Term {
	node := link(c, arg, &c.unary)
	node.sym, node.sort, node.flags, node.args[0] = s, s.sorts.unary[arg.sort], s.initialFlags&arg.flags, arg
	c.last = &node.Term
	return c.last
}

// Binary is [Symbol.Make] for a free symbol with two arguments.
func (c *Chain) Binary(s *Symbol, left, right *Term) *Term {
	node := link(c, right, &c.binary)
	node.sym, node.sort, node.flags = s, s.sorts.binary(left.sort, right.sort), s.initialFlags&left.flags&right.flags
	node.args[0], node.args[1] = left, right
	c.last = &node.Term
	return c.last
}
