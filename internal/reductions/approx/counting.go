package approx

import (
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A summary stands for any number of members above K. That is sound if nothing counts them, which this file proves
// for each member that is about to be summarised. It accepts the forms below, and refuses all others.
//
// The members stand in one multiset, the pool, at the end of a path of wrappers. Call a term a rest if it holds the
// members that a statement has not matched: a part of the pool, or a wrapper around it. No other term depends on their
// number. A statement can meet a rest only by applying at an operator of the path, or as an equation of a function
// that is handed one. Take two states that differ only in that number. By induction over the evaluation, every term
// other than a rest has the same value in both, provided that:
//
//  1. A pattern takes a rest with a single variable, which occurs in it once, and whose sort cannot tell the two rests
//     apart. A rule may also name members, and its variable may ask for more of them, since more then never disable it.
//     An equation may name only as many as are sure to be there. (patterns.go)
//  2. A statement on the path puts its rest back where it was, at most once.
//  3. A rest is otherwise only an argument of a function whose equations obey 1 and 3.
//  4. No such call gets stuck, for it would then hold the rest. That is watched during the search (watch.go), unless
//     the call is only compared with a truth value.
//
// So each step from a state with many members is a step from the state with just enough of them for any rule, in
// which the others stay as they are or are all dropped. With several summaries, change their numbers one at a time.

// A census is the proof for one member.
type census struct {
	machine *rewrite.Machine
	path    []petri.Argument
	union   *ir.Op     // builds the pool
	member  *term.Term // with a stand-in for its name

	appetite  int         // how many members one step can touch
	hungriest ir.Position // of the rule that names the most
	discards  bool        // whether a step may drop them all
	watched   []*ir.Op    // the functions that must not get stuck

	proved    map[call]bool
	inspected int // how many members the equations name
	objection *objection
}

// An objection says which statement was not understood, and why.
type objection struct {
	pos    ir.Position
	reason string
}

// A rest is what is known of a term that holds the unmatched members.
type rest struct {
	level int // how many of the path's wrappers stand above it
	least int // how many members it is sure to hold
}

// A scope is a statement with the variables that its left side binds to rests.
type scope struct {
	*ir.Statement
	isRule bool
	rests  map[ir.Variable]rest
	named  int // how many of its patterns may match a member
}

// A call is a place where a function is handed rests.
type call struct {
	site     *ir.Term
	rests    string
	mayStick bool
}

func newCensus(m *rewrite.Machine, net *petri.Net, atom counterpart.Atom) *census {
	place, member := net.Member(atom)
	return &census{machine: m, path: net.Path(place), union: net.Multiset(place).Op, member: member, proved: map[call]bool{}}
}

func newScope(s *ir.Statement, isRule bool) *scope {
	return &scope{Statement: s, isRule: isRule, rests: map[ir.Variable]rest{}}
}

func (c *census) refuse(s *scope, reason string) {
	if c.objection == nil {
		c.objection = &objection{s.Pos, reason}
	}
}

// checkSystem reads every statement that may apply on the path, in states that have at least so many members.
func (c *census) checkSystem(program *rewrite.Program, least int) {
	c.appetite = 1 // a rule may apply inside a member
	for level := range len(c.path) + 1 {
		for _, rule := range program.Rules(c.opAt(level)) {
			c.checkStatement(newScope(rule, true), rest{level, least})
		}
		// An equation sees the state after a step, which may have taken all members.
		for _, equation := range program.Equations(c.opAt(level)) {
			c.checkStatement(newScope(equation, false), rest{level, 0})
		}
	}
	c.appetite += c.inspected
}

func (c *census) opAt(level int) *ir.Op {
	if level < len(c.path) {
		return c.path[level].Op
	}
	return c.union
}

func (c *census) checkStatement(s *scope, at rest) {
	extends := at.level == len(c.path) // a left side may match just a part of the pool
	if !c.match(s, s.LHS, at, extends) {
		return
	}
	c.checkConditions(s)
	_, isKept := c.keeps(s, s.RHS, at.level)
	c.discards = c.discards || len(s.rests) > 0 && !isKept
	if s.named >= c.appetite {
		c.appetite, c.hungriest = s.named, s.Pos
	}
}

func (c *census) checkConditions(s *scope) {
	isTruth := func(t *ir.Term) bool { return t.Op != nil && (t.Op.Is(hook.True) || t.Op.Is(hook.False)) }
	for _, condition := range s.Conditions {
		left, right := condition.LHS, condition.RHS
		switch condition.Form {
		case ir.Equality:
			c.checkValue(s, left, isTruth(right))
			c.checkValue(s, right, isTruth(left))
		case ir.SortTest:
			c.checkValue(s, left, false)
		case ir.Assignment, ir.Rewrite:
			c.checkValue(s, left, false)
			c.checkValue(s, right, false)
		default:
			c.refuse(s, "lewis cannot follow its condition")
		}
	}
}

// keeps checks a right side that takes the place of the given level. It reports whether that may hold the statement's
// rest, and whether it must.
func (c *census) keeps(s *scope, t *ir.Term, level int) (may, must bool) {
	r, isRest := s.rests[t.Var]
	switch {
	case t.Op == nil && isRest && r.level == level:
		return true, true
	case t.Op != nil && t.Op.Is(hook.Branch):
		c.checkValue(s, t.Args[0], false)
		must = true
		for _, branch := range t.Args[1:] {
			mayHere, mustHere := c.keeps(s, branch, level)
			may, must = may || mayHere, must && mustHere
		}
	case t.Op != c.opAt(level):
		c.checkValue(s, t, false)
	case level < len(c.path):
		for i, arg := range t.Args {
			if i == c.path[level].Index {
				may, must = c.keeps(s, arg, level+1)
			} else {
				c.checkValue(s, arg, false)
			}
		}
	default:
		for _, part := range t.Args {
			mayHere, mustHere := c.keeps(s, part, level)
			if may && mayHere {
				c.refuse(s, "it does more with "+s.restIn(part)+" than leave it in place")
			}
			may, must = may || mayHere, must || mustHere
		}
	}
	return may, must
}

// restIn returns the name of a variable of t that is bound to a rest, or "".
func (s *scope) restIn(t *ir.Term) string {
	for _, v := range ir.Variables(t) {
		if _, isRest := s.rests[v]; isRest {
			return v.Name
		}
	}
	return ""
}

// checkValue proves that a term's value does not depend on the number of members. If mayStick is set, all that
// matters is whether it is a given truth value.
func (c *census) checkValue(s *scope, t *ir.Term, mayStick bool) {
	name := s.restIn(t)
	if name == "" {
		return
	}
	if t.Op == nil {
		c.refuse(s, "it does more with "+name+" than leave it in place")
		return
	}
	handed := map[int]rest{}
	for i, arg := range t.Args {
		// The library's conditionals come back to the arguments that they put off.
		if !rewrite.Eager(t.Op, i) && !t.Op.Is(hook.Branch) && !t.Op.Decls[0].Library && s.restIn(arg) != "" {
			c.refuse(s, t.Op.Name+" may leave its argument unreduced")
		}
		if r, isRest := c.asRest(s, arg); isRest {
			handed[i] = r
		} else {
			c.checkValue(s, arg, mayStick && i > 0 && t.Op.Is(hook.Branch))
		}
	}
	if len(handed) == 0 {
		return
	}
	symbol := c.machine.Program.Signature.Symbol(t.Op)
	onPath := slices.ContainsFunc(c.path, func(a petri.Argument) bool { return a.Op == t.Op })
	if onPath || !symbol.Free || t.Op.Special != nil || len(c.machine.Program.Memberships(t.Op)) > 0 || len(c.machine.Program.Equations(t.Op)) == 0 {
		c.refuse(s, "it does more with "+name+" than leave it in place")
		return
	}
	if !mayStick && !c.machine.CanIntercept(symbol) {
		c.refuse(s, "lewis cannot watch whether "+t.Op.Name+" gets stuck")
	} else if !mayStick && !slices.Contains(c.watched, t.Op) {
		c.watched = append(c.watched, t.Op)
	}
	c.checkCall(t, handed, mayStick)
}

// asRest reports whether an argument is a rest, alone or with more members added.
func (c *census) asRest(s *scope, t *ir.Term) (rest, bool) {
	if t.Op == nil {
		r, isRest := s.rests[t.Var]
		return r, isRest
	}
	if t.Op != c.union {
		return rest{}, false
	}
	parts := term.Operands(t)
	i := slices.IndexFunc(parts, func(part *ir.Term) bool {
		r, isRest := s.rests[part.Var]
		return isRest && r.level == len(c.path)
	})
	if i < 0 {
		return rest{}, false
	}
	for j, part := range parts {
		if j != i {
			c.checkValue(s, part, false)
		}
	}
	return rest{level: len(c.path)}, true // an equation on the pool may drop the members
}

// checkCall reads the equations that may answer a call.
func (c *census) checkCall(site *ir.Term, handed map[int]rest, mayStick bool) {
	key := call{site, fmt.Sprint(handed), mayStick}
	if c.proved[key] || c.objection != nil {
		return
	}
	c.proved[key] = true
	for _, equation := range c.machine.Program.Equations(site.Op) {
		s := newScope(equation, false)
		if equation.LHS.Op != site.Op {
			c.refuse(s, "it may match a call of "+site.Op.Name+" as a whole")
			continue
		}
		matches := !clashes(c.machine.Program, equation.LHS, site)
		for i, pattern := range equation.LHS.Args {
			if r, isRest := handed[i]; isRest && matches {
				matches = c.match(s, pattern, r, false)
			}
		}
		if matches {
			c.checkConditions(s)
			c.checkValue(s, equation.RHS, mayStick)
			c.inspected += s.named
		}
	}
}

// bind notes that a variable of the left side takes a rest.
func (c *census) bind(s *scope, v ir.Variable, r rest) {
	if irutil.Mentions(s.LHS)[v] > 1 {
		c.refuse(s, "it compares configurations through "+v.Name)
	}
	s.rests[v] = r
}

// checkAtom proves that a term of a formula has one value in all the states with at least so many members.
func (c *census) checkAtom(t *ir.Term, state ir.Variable, least int, mayStick bool, pos ir.Position) {
	s := newScope(&ir.Statement{Pos: pos}, false)
	s.rests[state] = rest{0, least}
	c.checkValue(s, t, mayStick)
}

// checkPattern proves that a pattern of a formula matches all the states with at least so many members alike.
func (c *census) checkPattern(pattern *ir.Term, least int, pos ir.Position) {
	c.match(newScope(&ir.Statement{LHS: pattern, Pos: pos}, false), pattern, rest{0, least}, false)
}
