package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A mailbox is an identifier with its object, if there is one, and the messages whose first argument it is.
type mailbox struct {
	name, object *term.Term
	messages     []*term.Term
}

// deliver takes one fair step in a configuration: every object receives the messages that wait for it,
// and then one other rule may apply. It returns nil if nothing happens.
func (r *Rewriter) deliver(configuration *term.Term, lazy bool) *term.Term {
	sym := configuration.Symbol()
	mailboxes, rest := sortMail(configuration)
	delivered := false
	open := r.schedule.Outside != nil && slices.ContainsFunc(rest, isPortal)
	for _, box := range mailboxes {
		if open && box.exchange(r.schedule.Outside) {
			delivered = true
		}
		for _, message := range box.messages {
			var result *term.Term
			if box.object != nil {
				result = r.applyInTurn(sym.Make(box.object, message), false, turn{sym, message.Symbol()}, deliveriesOf)
			}
			if result == nil {
				rest = append(rest, message)
				continue
			}
			box.object = nil
			delivered = true
			for _, member := range sym.AppendElements(nil, result) {
				if box.object == nil && isObject(member) && term.Equal(member.Arg(0), box.name) {
					box.object = member
				} else {
					rest = append(rest, member)
				}
			}
		}
		if box.object != nil {
			rest = append(rest, box.object)
		}
	}
	var result *term.Term
	if delivered {
		result = r.m.Reduce(sym.Make(rest...))
		configuration = result
		if result.Symbol() != sym {
			return result
		}
	}
	if t := r.applyInTurn(configuration, lazy, turn{top: sym}, otherRulesOf); t != nil {
		return t
	}
	return result
}

func isObject(t *term.Term) bool { return t.Symbol().Op.Object && t.Len() > 0 }

// sortMail returns the mailboxes in the order of their names, and the members that belong to none.
func sortMail(configuration *term.Term) (mailboxes []*mailbox, rest []*term.Term) {
	var byName term.Map[*mailbox]
	for _, member := range configuration.Args() {
		if !isObject(member) && (!member.Symbol().Op.Msg || member.Len() == 0) {
			rest = append(rest, member)
			continue
		}
		box, ok := byName.Get(member.Arg(0))
		if !ok {
			box = &mailbox{name: member.Arg(0)}
			byName.Set(box.name, box)
			mailboxes = append(mailboxes, box)
		}
		switch {
		case !isObject(member):
			box.messages = append(box.messages, member)
		case box.object == nil:
			box.object = member
		default:
			rest = append(rest, member)
		}
	}
	slices.SortFunc(mailboxes, func(a, b *mailbox) int { return term.Compare(a.name, b.name) })
	return mailboxes, rest
}

// eligibleFor returns the test of the rules that a procedure tries, or nil if it tries all.
func (p *Program) eligibleFor(rules purpose) func(*ir.Statement) bool {
	if rules == rulesOf {
		return nil
	}
	return func(s *ir.Statement) bool { return p.isDelivery(s) == (rules == deliveriesOf) }
}

// isDelivery reports whether a rule's left side is just an object and a message to it.
func (p *Program) isDelivery(s *ir.Statement) bool {
	members := term.Operands(s.LHS)
	return len(members) == 2 && s.LHS.Op.Config && (p.addresses(members[0], members[1]) || p.addresses(members[1], members[0]))
}

func (p *Program) addresses(message, object *ir.Term) bool {
	if len(message.Args) == 0 || len(object.Args) == 0 || !message.Op.Msg || !object.Op.Object {
		return false
	}
	number := func(v ir.Variable) *term.Term {
		return p.Signature.NumberedVariable(v, slices.Index(ir.Variables(message, object), v))
	}
	g := p.Signature
	return term.Equal(g.Instantiate(message.Args[0], number), g.Instantiate(object.Args[0], number))
}
