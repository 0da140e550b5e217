package petri

import "github.com/lewis-mc/lewis/ir"

// Holder returns the operator whose argument the terms of a place are, and which argument.
// The operator is nil at the top of a state. It is never the place's multiset, which is only a guess from the kind.
func (n *Net) Holder(place int) (op *ir.Op, arg int) {
	leaf := n.places[place]
	for _, wrapper := range n.nodes() {
		for i, child := range wrapper.children {
			if child == leaf {
				return wrapper.sym.Op, i
			}
		}
	}
	return nil, 0
}
