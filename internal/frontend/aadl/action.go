package aadl

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/frontend/aadl/parser"
)

func statementsOf(b parser.IActionBlockContext) []parser.IStatementContext {
	if b != nil && b.Duration() != nil {
		refuse(at(b.Duration()), "a timeout")
	}
	if b == nil {
		return nil
	}
	return sequence(b.Actions())
}

// sequence returns some actions in order. Those of a set have none, so each must leave alone what the others use.
func sequence(a parser.IActionsContext) []parser.IStatementContext {
	if a == nil {
		return nil
	}
	all := a.AllStatement()
	var used, written []string
	for i, s := range all {
		if i > 0 && a.GetSeparators()[i-1].GetText() == ";" {
			used, written = nil, nil
		}
		uses, writes := footprint(s)
		for _, name := range uses {
			if slices.Contains(written, name) || slices.Contains(writes, name) && slices.Contains(used, name) {
				refuse(at(s), "a set of actions whose order matters to "+name)
			}
		}
		used, written = append(used, uses...), append(written, writes...)
	}
	return all
}

// footprint returns the names that an action mentions, and those of them that it assigns.
func footprint(tree antlr.Tree) (uses, writes []string) {
	switch s := tree.(type) {
	case *parser.NameContext:
		return []string{key(s)}, nil
	case *parser.AssignmentContext:
		writes = append(writes, key(s.Designator()))
	case *parser.ReceiveContext:
		if s.Designator(1) != nil {
			writes = append(writes, key(s.Designator(1)))
		}
	case *parser.SendContext:
		if args := s.AllExpression(); len(args) > 1 {
			writes = append(writes, key(args[len(args)-1]))
		} else {
			writes = append(writes, key(s.Designator()))
		}
	}
	for _, child := range tree.GetChildren() {
		u, w := footprint(child)
		uses, writes = append(uses, u...), append(writes, w...)
	}
	return uses, writes
}

// maxStraight bounds the actions of one equation, and so the depth of its term.
const maxStraight = 100

// block returns the call that carries out some actions, and then goes on.
func (t *thread) block(actions []parser.IStatementContext, next sequel) sequel {
	for len(actions) > 0 {
		first := len(actions)
		for first > 0 && len(actions)-first < maxStraight && isSimple(actions[first-1]) {
			first--
		}
		if first < len(actions) {
			next = t.straight(actions[first:], next)
		} else {
			first--
			next = t.compound(actions[first], next)
		}
		actions = actions[:first]
	}
	return next
}

func isSimple(s parser.IStatementContext) bool {
	switch s.(type) {
	case *parser.AssignmentContext, *parser.SendContext, *parser.ReceiveContext:
		return true
	}
	return false
}

func (t *thread) functionAt(s parser.IStatementContext) sequel {
	return t.function(at(s), fmt.Sprint("line ", at(s).Line))
}

// straight makes each assignment a matching condition, which fails if there is no value to assign.
// Only then does a second equation look for the action that is to blame.
func (t *thread) straight(actions []parser.IStatementContext, next sequel) sequel {
	call, f := t.functionAt(actions[0]), t.frameOf(t.frame)
	left := call(f)
	conditions, _ := t.assign(actions, f, "%s")
	t.line("ceq %s = %s\n    if %s", left, next(f), conditions)

	f = t.frameOf(t.frame)
	left, blame := call(f), "stuck"
	conditions, made := t.assign(actions, f, "[%s]")
	for i, a := range slices.Backward(made) {
		blame = when(a.value.term+" :: "+a.value.kind.sort(), blame, t.stuckAt(at(actions[i]), "what it gives to "+a.name+" has no value"))
	}
	t.line("ceq %s = %s\n    if %s [owise]", left, blame, conditions)
	return call
}

// An assigned is a name of the user's, with the variable that holds its new value.
type assigned struct {
	name  string
	value value
}

// assign returns the conditions that carry out simple actions on a frame. The format makes the type of a variable from its sort.
func (t *thread) assign(actions []parser.IStatementContext, f frame, format string) (string, []assigned) {
	var conditions []string
	var made []assigned
	for _, s := range actions {
		name, v := t.assignment(t.scope(f), s)
		target := t.named[key(name)]
		if target == nil || t.isFresh[target] != nil {
			fail(start(name), "%s has no variable, data or output %s", t.path(), name.GetText())
		}
		v = t.store(at(s), target, v)
		f[target] = value{term: t.fresh("V") + ":" + fmt.Sprintf(format, target.kind.sort()), kind: target.kind}
		conditions, made = append(conditions, f[target].term+" := "+v.String()), append(made, assigned{name.GetText(), f[target]})
	}
	return strings.Join(conditions, "\n    /\\ "), made
}

// assignment returns the name that a simple action assigns, and the value.
func (t *thread) assignment(in scope, action parser.IStatementContext) (antlr.ParseTree, value) {
	switch s := action.(type) {
	case *parser.AssignmentContext:
		if s.Expression() == nil {
			refuse(at(s), "the value any")
		}
		return plain(s.Designator()), in.expression(s.Expression())
	case *parser.ReceiveContext:
		port := plain(s.Designator(0))
		if t.isFresh[t.named[key(port)]] == nil || s.Designator(1) == nil {
			refuse(at(s), "receiving other than from an input into a variable")
		}
		v, _ := in.lookup(port, false)
		return plain(s.Designator(1)), v
	}
	s := action.(*parser.SendContext)
	name, args := s.Designator(), s.AllExpression()
	if slices.Contains(t.outputs, t.named[key(name)]) && len(args) == 1 {
		return name, in.expression(args[0])
	}
	pkg, function := split(strings.ToLower(t.qualified(t.annexUnit, at(name), name.GetText())))
	arity := map[string]int{"sqrt": 1, "sin": 1, "cos": 1, "tan": 1, "log": 1, "angle": 1, "min": 2}[function]
	if pkg != "mathlib" || arity == 0 {
		refuse(at(s), "the call of "+name.GetText())
	} else if len(args) != arity+1 {
		fail(at(s), "%s takes %d arguments, of which the last is for the result", name.GetText(), arity+1)
	}
	operands := make([]value, arity)
	for i := range operands {
		v := in.expression(args[i])
		t.numbers(at(args[i]), name.GetText(), v)
		operands[i] = v.as(float)
	}
	return args[arity], apply(float, function, operands...)
}

func (t *thread) compound(action parser.IStatementContext, next sequel) sequel {
	if s, ok := action.(*parser.NestedContext); ok {
		return t.block(statementsOf(s.ActionBlock()), next)
	}
	call := t.functionAt(action)
	test := func(call sequel, condition parser.IExpressionContext, then, otherwise sequel) {
		t.define(call, func(f frame) string { return when(t.scope(f).condition(condition), then(f), otherwise(f)) })
	}
	switch s := action.(type) {
	case *parser.ConditionalContext:
		conditions, branches, first := s.AllExpression(), s.AllActions(), call
		for i, condition := range conditions {
			rest := next
			if i+1 < len(conditions) {
				rest = t.functionAt(action)
			} else if i+1 < len(branches) {
				rest = t.block(sequence(branches[i+1]), next)
			}
			test(call, condition, t.block(sequence(branches[i]), next), rest)
			call = rest
		}
		return first
	case *parser.WhileLoopContext:
		test(call, s.Expression(), t.block(sequence(s.Actions()), call), next)
	case *parser.UntilLoopContext:
		body := t.block(sequence(s.Actions()), call)
		test(call, s.Expression(), next, body)
		return body
	case *parser.LockContext:
		refuse(at(s), "locking data, or freezing a port,")
	default:
		refuse(at(s), "the action "+s.GetStart().GetText())
	}
	return call
}
