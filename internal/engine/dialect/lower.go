package dialect

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// An algebra keeps each operation in one term, s: ({e(0)} |-> n(0), {e(1)} |-> n(1), ...), and a rule matches
// all of it, even to read one entry. Run as written, every step would rebuild whole tables.
//
// But most rules only hand the other entries on:
//
//	e1 s: (source, {e1} |-> ns)  =>  {cr}(s: applyToOperationIfDefined(cr, source))
//
// If every rule treats an operation so, each entry becomes a member of the world, and the rules are lowered to
// name only the entries that they read:
//
//	e1 s: ({e1} |-> ns)  =>  {cr}(s: empty)
//
// Such a rule is local, so a net finds its instances by an index and runs each once. Any other operation stays whole.

// A reach says which of a rule's matched names follow its map, in some part of the target. The three differ only for
// a name that the rule's right side uses again.
type reach uint8

const (
	everyName  reach = iota // in what the rule did not match
	mappedName              // in entries handed on through applyToOperationIfDefined
	absentName              // in what the rule wrote: a name that it uses again is the target's already
)

// A localRule is a rule as the net runs it.
type localRule struct {
	source *ir.Statement
	reach  map[*ir.Op]reach // of the entries that it hands on, by operation
}

// A lowering holds the rules for worlds in which some operations are cut into their entries.
type lowering struct {
	cut    []*ir.Op // each occurs once in every world
	rules  []*ir.Statement
	origin map[*ir.Statement]localRule
}

// lower cuts those of the candidates that the rules allow.
func (s *Spec) lower(candidates []*ir.Op) lowering {
	l := lowering{origin: map[*ir.Statement]localRule{}}
	for _, rule := range s.Rules {
		l.rules = append(l.rules, rule)
		l.origin[rule] = localRule{rule, map[*ir.Op]reach{}}
	}
	for _, op := range candidates {
		s.cut(&l, op)
	}
	return l
}

// cut lowers every rule for one operation, or changes nothing.
func (s *Spec) cut(l *lowering, op *ir.Op) {
	rules, reaches := slices.Clone(l.rules), make([]reach, len(l.rules))
	for i, rule := range l.rules {
		rules[i], reaches[i] = s.lowerRule(rule, op)
		if rules[i] == nil {
			return
		}
	}
	for i, rule := range rules {
		local := l.origin[l.rules[i]]
		local.reach[op] = reaches[i]
		delete(l.origin, l.rules[i])
		l.origin[rule] = local
	}
	l.rules, l.cut = rules, append(l.cut, op)
}

// lowerRule returns nil if the rule does more with the operation than read some entries and hand on the rest.
func (s *Spec) lowerRule(rule *ir.Statement, op *ir.Op) (*ir.Statement, reach) {
	var others, tables []*ir.Term
	for _, member := range members(s.soup, rule.LHS) {
		switch {
		case member.Op == op:
			tables = append(tables, member.Args[0])
		case member.Op == nil && (s.operation.Leq(member.Var.Sort) || member.Var.Sort.Leq(s.operation)):
			return nil, 0
		default:
			others = append(others, member)
		}
	}
	if len(tables) == 0 && !holdsOp(rule.RHS, op) {
		return rule, everyName
	}
	if len(tables) != 1 {
		return nil, 0
	}

	var rests []ir.Variable
	for _, entry := range members(s.table, tables[0]) {
		switch {
		case entry.Op == s.entry:
			others = append(others, &ir.Term{Op: op, Args: []*ir.Term{entry}})
		case entry.Op == nil && s.table.Decls[0].Range.Leq(entry.Var.Sort):
			rests = append(rests, entry.Var)
		default:
			return nil, 0
		}
	}
	if len(rests) != 1 || len(others) == 0 || uses(rests[0], append(irutil.Sides(rule.Conditions), others...)...) {
		return nil, 0
	}
	reach, ok := handOver{Spec: s, op: op, rest: rests[0]}.through(rule.RHS)
	if !ok {
		return nil, 0
	}
	lowered := *rule
	lowered.LHS, lowered.RHS = union(s.soup, others), substitute(rule.RHS, rests[0], s.table.LeftID)
	lowered.Print = nil
	return &lowered, reach
}

// A handOver follows the rest of an operation's table down a rule's right side.
type handOver struct {
	*Spec
	op   *ir.Op
	rest ir.Variable

	label  *ir.Term // the rule's map, once the walk has passed it
	inside bool     // the walk has entered op
}

// through reports whether t puts the rest in the operation exactly once, whichever branch is taken.
func (h handOver) through(t *ir.Term) (reach, bool) {
	if t.Op == nil {
		return absentName, h.inside && t.Var == h.rest
	}
	var holders []*ir.Term
	for _, arg := range t.Args {
		if uses(h.rest, arg) {
			holders = append(holders, arg)
		}
	}
	if t.Op.Is(hook.Branch) && slices.Equal(holders, t.Args[1:]) {
		first, ok := h.through(t.Args[1])
		second, alsoOK := h.through(t.Args[2])
		return first, ok && alsoOK && first == second
	}
	if len(holders) != 1 {
		return 0, false
	}
	switch {
	case t.Op == h.localStep && h.label == nil:
		h.label = t.Args[0]
	case t.Op == h.op && h.label != nil && !h.inside:
		h.inside = true
	case t.Op == h.hooks["RenameTable"] && h.inside && irutil.Equal(t.Args[0], h.label):
		inner, ok := h.through(holders[0])
		return mappedName, ok && inner == absentName
	case t.Op != h.soup && t.Op != h.table:
		return 0, false
	}
	return h.through(holders[0])
}

func holdsOp(t *ir.Term, op *ir.Op) bool {
	return t.Op == op || slices.ContainsFunc(t.Args, func(arg *ir.Term) bool { return holdsOp(arg, op) })
}

func substitute(t *ir.Term, v ir.Variable, value *ir.Term) *ir.Term {
	return irutil.Substitute(t, func(other ir.Variable) *ir.Term {
		if other != v {
			return nil
		}
		return value
	})
}
