package mucalc

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/fairness"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/paths"
)

// A path quantifier is solved as a whole, like a fixpoint, and its node counts as one. Its arguments are the largest
// subformulas that speak of a world, and package paths reads their rows as letters. A(P) is solved as "not E(not P)".

// runs is what a node keeps of its path formula.
type runs struct {
	path      *formula.Formula
	parts     []*formula.Formula // by argument
	automaton *paths.Automaton
	atStart   bool           // only the initial world is asked about
	witnesses *paths.Product // of the runs that are known to exist, if a trace may be wanted
}

// overRuns returns the path quantifier and the path formula that f stands for, if any. Every finite run can go on fairly,
// so fairness changes only those operators of CTL that an infinite run can decide.
func (c *checker) overRuns(f *formula.Formula) (quantifier formula.Op, path *formula.Formula) {
	over := func(op formula.Op) *formula.Formula {
		return &formula.Formula{Op: op, Args: f.Args, Pos: f.Pos, Text: f.Text}
	}
	switch {
	case f.Op == formula.AllRuns || f.Op == formula.SomeRun:
		return f.Op, f.Args[0]
	case len(c.Fairness) == 0 || c.UnfairCTL:
	case f.Op == formula.AF:
		return formula.AllRuns, over(formula.Eventually)
	case f.Op == formula.AU:
		return formula.AllRuns, over(formula.Until)
	case f.Op == formula.EG:
		return formula.SomeRun, over(formula.Always)
	}
	return 0, nil
}

// FairnessMatters reports whether fairness can change a formula's value under the options, and whether it could that of
// an operator of CTL in it.
func (o Options) FairnessMatters(f *formula.Formula) (matters, toCTL bool) {
	for sub := range f.All() {
		matters = matters || sub.Op == formula.AllRuns || sub.Op == formula.SomeRun
		toCTL = toCTL || sub.Op == formula.AF || sub.Op == formula.AU || sub.Op == formula.EG
	}
	return matters || toCTL && !o.UnfairCTL, toCTL
}

// lowerRuns completes the node of a path quantifier, which is the last of the fixpoints.
func (c *checker) lowerRuns(n *node, path *formula.Formula, fixpoints []*node) {
	if c.Semantics2010 && slices.ContainsFunc(n.scope, func(v *variable) bool { return !v.Set }) {
		c.machine.Fail(diag.NotSupported(n.source.Pos, "path formulas and fairness in the scope of a variable, under --semantics 2010"))
	}
	n.runs = &runs{path: path, automaton: paths.NewAutomaton(c.machine, path, n.op == formula.SomeRun)}
	for _, part := range path.StateParts() {
		if !slices.Contains(n.runs.parts, part) {
			n.runs.parts = append(n.runs.parts, part)
		}
	}
	c.attach(n, c.lowerAll(n.runs.parts, n.scope, fixpoints)...)
}

// markStart finds the path quantifiers that stand below no step.
func markStart(n *node) {
	if n.runs != nil {
		n.runs.atStart = true
	} else if !n.isFixpoint() && !n.isModal() {
		for _, arg := range n.args {
			markStart(arg)
		}
	}
}

func (n *node) argumentFor(part *formula.Formula) *node {
	if i := slices.Index(n.runs.parts, part); i >= 0 {
		return n.args[i]
	}
	return nil
}

func (c *checker) solveRuns(n *node, b bound) {
	for _, inner := range n.inner {
		inner.forget()
	}
	some := b // the bound of the runs that are looked for
	if n.op == formula.AllRuns {
		some = c.opposite(b)
	}
	pairs := &runPairs{checker: c, node: n, bound: some}
	for _, l := range n.runs.automaton.Literals {
		pairs.literals = append(pairs.literals, n.argumentFor(l.Formula))
	}
	problem := paths.Problem{
		Model: c.model, Pairs: pairs, Automaton: n.runs.automaton, Fairness: c.fairInstances(), Worlds: c.model.Len(),
		Hopeful: some == upper, Still: some == lower && c.Abstraction != nil,
	}
	if n.runs.atStart {
		problem.Worlds = 1
	}
	product := paths.Solve(c.machine, problem)
	clear(n.sides[b].table)
	for w := range problem.Worlds {
		out := n.rowIn(b, w)
		for assignment := range pairs.Assignments(w) {
			if product.Accepts(paths.Pair{World: int32(w), Assignment: int32(assignment)}) == (n.op == formula.SomeRun) {
				out.add(assignment)
			}
		}
	}
	if some == lower && (c.Counterexample || c.Witness) {
		n.runs.witnesses = product
	}
	n.sides[b].solved = true
}

// fairInstances returns nil if every run counts. It does in an over-approximation, which may enable what the system does not.
func (c *checker) fairInstances() *fairness.Instances {
	if c.instances == nil && len(c.Fairness) > 0 && c.Abstraction == nil {
		c.instances = fairness.Find(c.machine, c.model, c.Fairness)
	}
	return c.instances
}

// runPairs shows package paths the pairs of a node's frame.
type runPairs struct {
	*checker
	node     *node
	bound    bound
	literals []*node  // nil for one that speaks of the step
	only     [1]int32 // the assignment of no variables
}

func (p *runPairs) Assignments(w int) int { return p.layout(p.node.frame, w).size }

func (p *runPairs) Letter(at paths.Pair) (letter paths.Letter) {
	for i, l := range p.node.runs.automaton.Literals {
		b := p.bound
		if !l.Value {
			b = p.opposite(b)
		}
		if arg := p.literals[i]; arg != nil && p.row(arg, int(at.World), b).has(int(at.Assignment)) == l.Value {
			letter |= 1 << i
		}
	}
	return letter
}

func (p *runPairs) Follow(at paths.Pair, e counterpart.Edge) []int32 {
	if len(p.node.frame.vars) == 0 {
		return p.only[:]
	}
	return p.transfer(p.node.frame, int(at.World), p.shape(int(at.World)), e).of(int(at.Assignment))
}

// playRun returns the moves of a run that bears out a claim about a path quantifier, and what that run shows.
// If loop is not negative, the moves from there on repeat for ever.
func (c *checker) playRun(from claim) (moves []move, loop int, shown paths.Claim) {
	n := from.node
	run := n.runs.witnesses.Run(paths.Pair{World: from.world, Assignment: from.assignment})
	for i, e := range run.Edges {
		moves = append(moves, move{claim: claim{n, run.Pairs[i+1].World, run.Pairs[i+1].Assignment, from.value}, edge: e, stepped: true})
	}
	holds := func(part *formula.Formula, at paths.Pair) buchi.Truth {
		for _, value := range []bool{true, false} {
			if c.isRight(claim{n.argumentFor(part), at.World, at.Assignment, value}) {
				return buchi.TruthOf(value)
			}
		}
		return buchi.Maybe
	}
	return moves, run.Loop, n.runs.witnesses.Blame(n.runs.path, from.value, run, holds)
}
