package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An Outside holds the objects that are in no configuration, such as files. Under erewrite, a configuration
// with a portal exchanges messages with them. Its methods may end by [Machine.Fail].
type Outside interface {
	// Offer hands over a message whose object is not in the configuration, and reports whether it was taken.
	Offer(message *term.Term) bool
	// Collect takes the replies that wait for the object of the given name.
	Collect(name *term.Term) []*term.Term
	// Await waits until something happens by itself, such as a timeout. It returns false if nothing can.
	Await() bool
}

func isPortal(t *term.Term) bool { return t.Symbol().Op.Name == "<>" && t.Len() == 0 }

// exchange offers a mailbox's messages to the outside if it has no object, and otherwise adds the replies to them.
// It reports whether any message has moved.
func (box *mailbox) exchange(outside Outside) bool {
	before := len(box.messages)
	if box.object == nil {
		box.messages = slices.DeleteFunc(box.messages, outside.Offer)
	} else {
		box.messages = append(box.messages, outside.Collect(box.name)...)
	}
	return len(box.messages) != before
}

// configurationKinds returns the kinds whose terms may hold a configuration. A sweep has to visit those
// even where no rule can apply.
func configurationKinds(module *ir.Module) map[*ir.Sort]bool {
	kinds := map[*ir.Sort]bool{}
	holds := func(s *ir.Sort) bool { return kinds[s.Kind] }
	for known := -1; known < len(kinds); {
		known = len(kinds)
		for _, op := range module.Ops {
			if op.Config || op.Special == nil && slices.ContainsFunc(op.Decls[0].Domain, holds) {
				kinds[op.Kind()] = true
			}
		}
	}
	return kinds
}
