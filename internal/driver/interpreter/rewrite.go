package interpreter

import (
	"math"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

func (in *Interpreter) parse(c *loader.Command) {
	in.module(c.Module).writeSorted(c.Subject.Sort().Name, c.Subject)
}

func (in *Interpreter) reduce(c *loader.Command) (*Outcome, error) {
	m := in.begin(c, "reduce", func(m *module) string { return m.text(m.tidy(c.Subject)) })
	machine := m.machine()
	return m.result(machine, func() (*term.Term, bool) { return machine.Reduce(m.signature().FromIR(c.Subject)), true })
}

func (in *Interpreter) rewrite(c *loader.Command) (*Outcome, error) {
	verb := map[loader.Verb]string{loader.Rewrite: "rewrite", loader.FRewrite: "frewrite", loader.ERewrite: "erewrite"}[c.Verb]
	m := in.begin(c, verb, func(m *module) string { return m.text(m.tidy(c.Subject)) })
	machine := m.machine()
	schedule := rewrite.Schedule{Fair: c.Verb != loader.Rewrite, Gas: int(min(c.Depth, math.MaxInt32))}
	if in.settings.keepTurns {
		schedule.After = m.rewriter
	}
	rewriter := machine.Rewriter(m.signature().FromIR(c.Subject), schedule)
	m.rewriter = rewriter

	var run func(bound int64) (*Outcome, error)
	run = func(bound int64) (*Outcome, error) {
		machine.SetContext(in.ctx)
		machine.Rewrites = 0
		outcome, err := m.result(machine, func() (*term.Term, bool) {
			rewriter.Run(bound)
			return rewriter.Term(), !rewriter.MidSweep()
		})
		if err == nil {
			in.resume = run
		}
		return outcome, err
	}
	return run(c.Bound)
}

// result writes the counts of a computation, and then its term unless it failed.
func (m *module) result(machine *rewrite.Machine, compute func() (t *term.Term, sorted bool)) (*Outcome, error) {
	outcome, sorted := &Outcome{Machine: machine}, false
	err := machine.Guard(func() { outcome.Result, sorted = compute() })
	if err == nil || limit.Is(err) {
		m.in.statistics("", machine.Rewrites)
	}
	if err != nil {
		return outcome, err
	}
	sort := "(sort not calculated)"
	if sorted || m.in.full {
		sort = outcome.Result.Sort().Name
	}
	m.writeSorted("result "+sort, outcome.Result.IR())
	return outcome, nil
}
