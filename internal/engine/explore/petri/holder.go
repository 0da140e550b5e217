package petri

import "github.com/lewis-mc/lewis/ir"

// Holder returns the operator whose argument the terms of a place are, and which argument.
// The operator is nil for the place of whole states.
func (n *Net) Holder(place int) (op *ir.Op, arg int) {
	leaf := n.places[place]
	if leaf.sym != nil {
		return leaf.sym.Op, 0
	}
	for _, wrapper := range n.nodes() {
		for i, child := range wrapper.children {
			if child == leaf {
				return wrapper.sym.Op, i
			}
		}
	}
	return nil, 0
}
