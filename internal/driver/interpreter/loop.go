package interpreter

import (
	"fmt"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/builtin"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

// A standstill is where the latest rewriting has stopped. A loop goes on from there.
type standstill struct {
	module   *module
	term     *term.Term
	rewrites int64 // since the loop began
}

// startLoop carries out the command "loop".
func (in *Interpreter) startLoop(c *loader.Command) (*Outcome, error) {
	in.forget()
	m := in.module(c.Module)
	m.rewriter = nil
	return in.turn(c, standstill{module: m, term: m.signature().FromIR(c.Subject)})
}

// feedLoop gives the loop a text in parentheses. If another command has come between, it starts the loop again first.
func (in *Interpreter) feedLoop(c *loader.Command) (*Outcome, error) {
	var warning error
	if s := in.standstill; s == nil || c.Interrupted || s.module.Module != c.Module || !isLoop(s.term) {
		if c.Subject == nil {
			return nil, diag.Errorf(c.Pos, "no loop state, and the loop cannot start again in %s", c.Module.Name).
				WithHint("select the loop's module, and give the loop command again")
		}
		if _, err := in.startLoop(c); err != nil {
			return nil, err
		}
		if !isLoop(in.standstill.term) {
			return nil, diag.Errorf(c.Pos, "no loop state, and the loop command gives none")
		}
		warning = diag.Warningf(c.Pos, "no loop state, so the loop starts again")
	}
	s := *in.standstill
	lists := s.lists()
	s.term = s.term.With(lists.Make(c.Words), s.term.Arg(1), lists.Make(nil))
	outcome, err := in.turn(c, s)
	if err == nil {
		err = warning
	}
	return outcome, err
}

func isLoop(t *term.Term) bool { return t.Symbol().Op.Is(hook.Loop) }

func (s standstill) lists() builtin.QidLists {
	g, ops := s.module.signature(), s.term.Symbol().Op.Special.Ops
	return builtin.QidLists{Qid: g.Symbol(ops[hook.QidOpHook]), List: g.Symbol(ops[hook.QidListOp]), Nil: g.Symbol(ops[hook.NilQidListOp])}
}

// turn rewrites a loop as far as it goes, and prints its output. If that fails, the loop stays where it was.
func (in *Interpreter) turn(c *loader.Command, s standstill) (*Outcome, error) {
	m := s.module
	machine := m.machine()
	schedule := rewrite.Schedule{After: m.rewriter}
	if in.options.ExternalLoop {
		schedule.Fair, schedule.Outside = true, in.outside(c, machine)
	}
	m.rewriter = machine.Rewriter(s.term, schedule)
	reached, err := m.rewriter.Rewrite(loader.Unbounded)
	s.term, s.rewrites = reached, s.rewrites+machine.Rewrites
	if in.settings.loopStats && (err == nil || limit.Is(err)) {
		in.writeCounts("", s.rewrites, !in.settings.noLoopTiming)
	}
	if err != nil {
		return nil, err
	}
	in.standstill, in.resume = &s, in.continuation(m, machine, m.rewriter)
	if !isLoop(reached) {
		m.write("non-loop result "+reached.Sort().Name+": ", reached, "\n")
		return nil, nil
	}
	qids, _ := s.lists().Texts(reached.Arg(2))
	text, coloured := printer.JoinTokens(qids, printer.Tight, in.settings.Colour)
	if coloured {
		text += printer.ResetColour
	}
	fmt.Fprintln(in.out, text)
	return nil, nil
}
