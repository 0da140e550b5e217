package harness

// Which solution of a descent function has which index is a choice. Equations can turn a choice into any answer, so most
// answers that depend on one cannot be verified. But if the command itself makes the only such call, its indices can be tried.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// numbering are the functions of the meta-level whose last argument numbers one of a fixed set of solutions.
var numbering = []string{"metaApply", "metaXapply", "metaMatch", "metaXmatch", "metaSearch"}

// choosing matches the others whose answers follow an order that Maude's language leaves open, or need an SMT solver.
var choosing = lazy.Regexp(`^meta(Rewrite|Frewrite|Srewrite|SearchPath)$|Unify|Variant|Narrow|^meta(Check|SmtSearch)$`)

// mostIndices bounds the solutions that are tried, since they may have no end.
const mostIndices = 10000

func metaFunction(t *ir.Term) string {
	if t.Op.Is(hook.MetaLevelOp) && len(t.Op.Special.Data) == 1 {
		return t.Op.Special.Data[0]
	}
	return ""
}

// metaChoices returns the calls of such functions that a step's subject may lead to.
func metaChoices(s *step) []*ir.Term {
	if s.Subject == nil || !hook.Reflects(s.Module.Module) {
		return nil
	}
	return reachableCalls(s, func(t *ir.Term) bool {
		name := metaFunction(t)
		return slices.Contains(numbering, name) || choosing().MatchString(name)
	})
}

// checksUnderStrategy reports whether a step's subject may lead to the model checker that only a patched Maude has.
func checksUnderStrategy(s *step) bool {
	return s.Subject != nil && reachableCalls(s, func(t *ir.Term) bool { return t.Op.Is(hook.StrategyChecker) }) != nil
}

// reachableCalls returns the wanted terms among those that a step's subject may lead to.
func reachableCalls(s *step, isWanted func(*ir.Term) bool) (calls []*ir.Term) {
	bodies := map[*ir.Op][]*ir.Term{}
	for _, statement := range slices.Concat(s.Module.Memberships, s.Module.Equations, s.Module.Rules) {
		top := statement.LHS.Op
		bodies[top] = append(append(bodies[top], statement.RHS), irutil.Sides(statement.Conditions)...)
	}
	for pending := append(irutil.Sides(s.Conditions), s.Subject); len(pending) > 0; pending = pending[1:] {
		t := pending[0]
		if t == nil || t.Op == nil {
			continue
		}
		if isWanted(t) {
			calls = append(calls, t)
		}
		pending = append(append(pending, t.Args...), bodies[t.Op]...)
		delete(bodies, t.Op)
	}
	return calls
}

// verifyChoice judges a difference in a command that leads to the given calls.
func (c *computation) verifyChoice(calls []*ir.Term, theirs *answer, difference Verdict) Verdict {
	call, name := calls[0], metaFunction(calls[0])
	open := unchecked("Maude's answer is another, and may depend on the order in which %s chooses", name)
	if name == "metaCheck" || name == "metaSmtSearch" {
		return unchecked("Maude's answer is another, but Maude may lack an SMT solver for %s", name)
	}
	if len(calls) > 1 || c.Verb != loader.Reduce || theirs.result == "" || !slices.Contains(numbering, name) {
		return open
	}
	m, last := c.machine, len(call.Args)-1
	g := m.Program.Signature
	succ := slices.IndexFunc(g.Module.Ops, func(op *ir.Op) bool { return op.Is(hook.Succ) && op.Kind() == call.Args[last].Kind() })
	if succ < 0 || !slices.Contains(slices.Collect(c.Subject.Subterms()), call) {
		return open
	}
	other := c.read(theirs.result, c.Subject.Kind())
	if term.Equal(other, c.outcome.Result) || !isSolution(m.Reduce(g.FromIR(call))) {
		return difference
	}
	for i := range int64(mostIndices) {
		solution := m.Reduce(g.FromIR(call).Replace(last, g.Symbol(g.Module.Ops[succ]).Natural(i)))
		switch {
		case !isSolution(solution):
			return difference
		case term.Equal(other, m.Reduce(c.subjectWith(call, solution))):
			return equivalent("Maude's answer is that of lewis's solution %d of %s", i, name)
		}
	}
	return open
}

// isSolution reports whether the result of a call is neither "failure", "noMatch" nor the call itself.
func isSolution(t *term.Term) bool {
	op := t.Symbol().Op
	return !op.Is(hook.MetaLevelOp) && (op.Arity() > 0 || op.Name != "failure" && op.Name != "noMatch")
}

// subjectWith returns the subject with a value in place of one of its subterms.
func (c *computation) subjectWith(subterm *ir.Term, value *term.Term) *term.Term {
	var replace func(t *ir.Term) *ir.Term
	replace = func(t *ir.Term) *ir.Term {
		if t == subterm {
			return value.IR()
		}
		image := *t
		image.Args = make([]*ir.Term, len(t.Args))
		for i, arg := range t.Args {
			image.Args[i] = replace(arg)
		}
		return &image
	}
	return c.machine.Program.Signature.FromIR(replace(c.Subject))
}
