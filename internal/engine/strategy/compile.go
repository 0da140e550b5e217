// Package strategy runs Maude's strategy language (Eker, Martí-Oliet, Meseguer, Rubio and Verdejo, "The Maude strategy
// language", 2023), and gives the system that a strategy allows to the checkers.
//
// A configuration is a term with a continuation: the stack of strategies that are still to run on it. Both are interned
// (store.go), so a repeated configuration is noticed at once, and cycles end. Three clients share the small steps on
// configurations (control.go, match.go):
//
//   - search.go finds the results of a strategy one at a time, in Maude's order. It is the plain reference.
//   - regular.go turns a strategy with finitely many continuations into an automaton, and runs that on the tuned search.
//   - moves.go, lookahead.go and system.go make a transition system of the rules' applications, for the checkers.
package strategy

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/descent"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// An Interpreter compiles a module's strategies for one runner. It and all that it makes belong to one goroutine at a time.
type Interpreter struct {
	runner *descent.Runner
	m      *rewrite.Machine
	module *ir.Module

	definitions map[*ir.StrategyDecl][]*clause
	rules       map[ruleKey]*clause
}

// New returns an interpreter that works with the runner's machine, within its limits.
func New(r *descent.Runner) *Interpreter {
	return &Interpreter{
		runner: r, m: r.Machine, module: r.Machine.Program.Module,
		definitions: map[*ir.StrategyDecl][]*clause{}, rules: map[ruleKey]*clause{},
	}
}

// Machine returns the one that the interpreter works with.
func (in *Interpreter) Machine() *rewrite.Machine { return in.m }

// A node is a strategy in the scope of some variables, whose values an env holds.
type node struct {
	*ir.Strategy
	scope    []ir.Variable
	isClosed bool // it uses none of them
	parts    []*node
	star     *node // of a plus: what follows its first round

	// These are made when the node first runs.
	clauses    []*clause
	isCompiled bool
}

// A clause is a rule, a definition, or the pattern of a match. Its condition is cut into stages, each of which begins with a
// pattern: the clause's own, then that of each assignment, and of each rewrite that a strategy is to solve.
type clause struct {
	stages []stage
	given  []ir.Variable // of the first stage

	rule    *ir.Statement
	body    *node // of a definition
	isPlain bool  // it has no condition
}

type stage struct {
	goal  *descent.Goal
	input *ir.Term // what a later stage matches, or for a rewrite, where it starts
	part  int      // of a rewrite, the number of its strategy; else -1
}

// bound returns the variables that a whole matcher of the clause binds.
func (c *clause) bound() []ir.Variable { return c.stages[len(c.stages)-1].goal.Variables() }

// compile prepares a strategy whose free variables are in the scope.
func (in *Interpreter) compile(s *ir.Strategy, scope []ir.Variable) *node {
	n, inner := &node{Strategy: s, scope: scope}, scope
	n.isClosed = len(mentioned(scope, irutil.OwnTerms(s))) == 0
	if s.Form == ir.StrategyMatchRew {
		inner = mentioned(ir.Variables(append(irutil.OwnTerms(s), variableTerms(scope)...)...), irutil.StrategyTerms(s.Parts...))
	}
	for _, part := range s.Parts {
		compiled := in.compile(part, inner)
		n.parts, n.isClosed = append(n.parts, compiled), n.isClosed && (compiled.isClosed || !sharesAny(scope, inner))
	}
	if s.Form == ir.StrategyPlus {
		n.star = &node{Strategy: &ir.Strategy{Form: ir.StrategyStar, Parts: s.Parts}, scope: scope, isClosed: n.isClosed, parts: n.parts}
	}
	return n
}

// mentioned returns those of some variables that occur in the terms.
func mentioned(variables []ir.Variable, terms []*ir.Term) []ir.Variable {
	if len(variables) == 0 {
		return nil
	}
	mentions := irutil.Mentions(terms...)
	return slices.DeleteFunc(slices.Clone(variables), func(v ir.Variable) bool { return mentions[v] == 0 })
}

func sharesAny(a, b []ir.Variable) bool {
	return slices.ContainsFunc(a, func(v ir.Variable) bool { return slices.Contains(b, v) })
}

func variableTerms(variables []ir.Variable) (terms []*ir.Term) {
	for _, v := range variables {
		terms = append(terms, &ir.Term{Var: v})
	}
	return terms
}

// clausesOf returns what a rule's application, a match or a call may try, in order.
func (in *Interpreter) clausesOf(n *node) []*clause {
	if n.isCompiled {
		return n.clauses
	}
	n.isCompiled = true
	switch n.Form {
	case ir.StrategyAll, ir.StrategyRule:
		for _, rule := range in.module.Rules {
			if c := in.ruleClause(n, rule); c != nil {
				n.clauses = append(n.clauses, c)
			}
		}
	case ir.StrategyCall:
		n.clauses = in.definitionsOf(n.Strategy)
	default:
		given := mentioned(n.scope, irutil.OwnTerms(n.Strategy))
		n.clauses = []*clause{in.newClause(n.Pattern, n.Conditions, given, n.Form == ir.StrategyMatchRew)}
	}
	return n.clauses
}

// A ruleKey names a rule with the way in which it is applied.
type ruleKey struct {
	rule   *ir.Statement
	given  string // a byte for each variable
	isFree bool   // by "all", which solves the whole condition at once, and its rewrites by search
}

// ruleClause returns nil if the node cannot apply the rule.
func (in *Interpreter) ruleClause(n *node, rule *ir.Statement) *clause {
	isFree := n.Form == ir.StrategyAll
	if isFree && rule.Nonexec || !isFree && (rule.Label != n.Name || countRewrites(rule) != len(n.parts)) {
		return nil
	}
	var given []ir.Variable
	key := ruleKey{rule: rule, isFree: isFree}
	for _, v := range ir.Variables(append(irutil.Sides(rule.Conditions), rule.LHS, rule.RHS)...) {
		mark := "-"
		if slices.Contains(n.Vars, v) {
			given, mark = append(given, v), "+"
		}
		key.given += mark
	}
	if _, isUnbound := irutil.Unbound(rule, given); isUnbound {
		return nil
	}
	if in.rules[key] == nil {
		in.rules[key] = in.newClause(rule.LHS, rule.Conditions, given, !isFree)
		in.rules[key].rule = rule
	}
	return in.rules[key]
}

func countRewrites(rule *ir.Statement) (n int) {
	for _, c := range rule.Conditions {
		if c.Form == ir.Rewrite {
			n++
		}
	}
	return n
}

func (in *Interpreter) definitionsOf(call *ir.Strategy) []*clause {
	decl := irutil.Declaration(in.module, call)
	clauses, ok := in.definitions[decl]
	if ok {
		return clauses
	}
	for _, d := range irutil.Definitions(in.module, call) {
		c := in.newClause(nil, d.Conditions, nil, true, d.Call.Args...)
		c.body = in.compile(d.Body, mentioned(c.bound(), irutil.StrategyTerms(d.Body)))
		clauses = append(clauses, c)
	}
	in.definitions[decl] = clauses
	return clauses
}

// newClause returns the clause of a pattern, or else of the patterns of a call's arguments.
func (in *Interpreter) newClause(pattern *ir.Term, conditions []ir.Condition, given []ir.Variable, isStaged bool, args ...*ir.Term) *clause {
	c, next, rewrites := &clause{given: given, isPlain: len(conditions) == 0}, stage{part: -1}, 0
	for {
		end := slices.IndexFunc(conditions, func(c ir.Condition) bool { return c.Form == ir.Assignment || c.Form == ir.Rewrite })
		if end < 0 || !isStaged {
			end = len(conditions)
		}
		if pattern == nil {
			next.goal = in.runner.GoalOfArguments(args, conditions[:end])
		} else {
			next.goal = in.runner.GoalGiven(pattern, conditions[:end], given)
		}
		c.stages = append(c.stages, next)
		if end == len(conditions) {
			return c
		}
		cut := conditions[end]
		given, conditions = next.goal.Variables(), conditions[end+1:]
		pattern, next = cut.LHS, stage{input: cut.RHS, part: -1}
		if cut.Form == ir.Rewrite {
			pattern, next = cut.RHS, stage{input: cut.LHS, part: rewrites}
			rewrites++
		}
	}
}
