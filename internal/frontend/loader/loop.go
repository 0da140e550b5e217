package loader

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// loop resolves the command that starts a loop. If that is the built-in Full Maude's, there is nothing to start.
func (s *Session) loop(c *Command, source *syntax.Command) error {
	if s.meansBuiltInFullMaude(source.Module) {
		c.Verb, s.loopStart = finished, nil
		return nil
	}
	err := s.term(c, source)
	if err == nil {
		s.loopStart = source.Tokens
	}
	return err
}

func (s *Session) meansBuiltInFullMaude(e syntax.Expression) bool {
	if e != nil || !s.fullMaude.builtIn {
		return s.isBuiltInFullMaude(e)
	}
	if s.current.leftForFullMaude {
		return true
	}
	m, err := s.db.Evaluate(s.current.get(false))
	return err != nil || !slices.ContainsFunc(m.Flat().Ops, func(op *ir.Op) bool { return op.Is(hook.Loop) })
}

// enclosed acts on a text in parentheses.
func (s *Session) enclosed(e *syntax.Enclosed, commands bool) (*Command, error) {
	switch {
	case s.loopStart != nil && commands:
		return s.loopInput(e)
	case s.loopStart != nil && !e.HoldsUnit():
		return nil, nil
	case s.StandIn && !s.fullMaude.builtIn:
		return nil, diag.Warningf(e.Open.Pos, "no loop state").WithHint("text in parentheses needs a loop command before it")
	}
	return s.standInForFullMaude(e, commands)
}

// replay gives the loop a text whose answer has been shown.
func (s *Session) replay(r replay) (*Command, error) {
	if s.loopStart == nil {
		return nil, nil
	}
	c, err := s.loopInput(r.Enclosed)
	if err == nil {
		c.Silent = true
	}
	return c, err
}

func (s *Session) loopInput(e *syntax.Enclosed) (*Command, error) {
	c := s.newCommand(LoopInput, e.Open.Pos, e.Text())
	c.Words = mixfix.Texts(e.Tokens())
	if err := s.scope(c, nil); err != nil {
		return nil, err
	}
	c.Subject, _ = c.Module.Parser.Term(s.loopStart, nil) // without it, the loop cannot start again
	return c, nil
}
