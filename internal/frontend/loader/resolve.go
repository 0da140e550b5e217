package loader

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// selected makes a command's module the current one and returns it. Without one, it returns the current module.
func (s *Session) selected(e syntax.Expression, c *Command) (*algebra.Module, error) {
	if e == nil {
		e = s.current.get(c.Full)
		if current, ok := e.(syntax.Named); ok {
			e = named(current.Name.Text, c.Pos)
		}
		return s.db.Evaluate(e)
	}
	m, err := s.db.Evaluate(e)
	// Maude stays in its module if the new one is unusable. But if only lewis cannot use it, commands must not run in the one before.
	if err == nil || diag.From(err).Severity == diag.Unsupported {
		s.current.set(e, c.Full)
	}
	return m, err
}

// scope gives a command the module that it names, or else the current one.
func (s *Session) scope(c *Command, e syntax.Expression) error {
	m, err := s.selected(e, c)
	if err == nil {
		c.Module, c.Interrupted = s.flatten(m), c.Interrupted || s.current.moved
		s.current.moved = s.current.moved && c.Verb == Parse
	}
	return err
}

func (s *Session) selectModule(c *Command, source *syntax.Command) error {
	if s.isBuiltInFullMaude(source.Module) {
		s.fullMaude.builtIn, s.current.leftForFullMaude, s.loopStart = true, true, nil
		return nil
	}
	_, err := s.selected(source.Module, c)
	return err
}

func (s *Session) term(c *Command, source *syntax.Command) error {
	err := s.scope(c, source.Module)
	if err == nil {
		c.Subject, err = c.Module.Parser.Term(source.Tokens, nil)
	}
	return err
}

// stackReduce resolves "sreduce", which asks Maude for its other engine. Only the echo differs.
func (s *Session) stackReduce(c *Command, source *syntax.Command) error {
	c.Words = []string{"sreduce"}
	return s.term(c, source)
}

func (s *Session) search(c *Command, source *syntax.Command) error {
	return s.query(c, source, func(p *mixfix.Parser, tokens []syntax.Token) (mixfix.Query, error) {
		q, err := p.Search(tokens)
		if err == nil && c.Full {
			q.Pattern = c.Module.structure.CompletePattern(q.Pattern)
		}
		return q, err
	})
}

// smtSearch lets the condition have variables that the pattern lacks.
func (s *Session) smtSearch(c *Command, source *syntax.Command) error {
	err := s.scope(c, source.Module)
	if err == nil {
		c.Query, err = c.Module.Parser.Search(source.Tokens)
	}
	return err
}

func (s *Session) match(c *Command, source *syntax.Command) error {
	return s.query(c, source, (*mixfix.Parser).Match)
}

// query resolves a command that has a pattern and perhaps a condition.
func (s *Session) query(c *Command, source *syntax.Command, parse func(*mixfix.Parser, []syntax.Token) (mixfix.Query, error)) error {
	err := s.scope(c, source.Module)
	if err == nil {
		c.Query, err = parse(c.Module.Parser, source.Tokens)
	}
	if err != nil {
		return err
	}
	return algebra.CheckBound(&ir.Statement{LHS: c.Pattern, Conditions: c.Conditions, Pos: c.Pos}, source.Tokens)
}

// check resolves "STATE |= FORMULA", with an optional "under FAIRNESS".
// Those two words may also occur inside the terms, so it tries each way to split.
func (s *Session) check(c *Command, source *syntax.Command) error {
	err := s.scope(c, source.Module)
	if err == nil {
		c.Module, err = c.Module.Including("LTLR-MODEL-CHECKER")
	}
	if err != nil {
		return err
	}
	var fault error
	parses := func(runs ...[]syntax.Token) bool {
		var terms [3]*ir.Term
		for i, sort := range []string{"State", "Formula", "FairnessSet"}[:len(runs)] {
			if len(runs[i]) == 0 {
				return false
			}
			terms[i], err = c.Module.Parser.Term(runs[i], c.Module.Sort(sort))
			if err != nil {
				fault = cmp.Or(fault, err)
				return false
			}
		}
		c.Check = Check{State: terms[0], Formula: terms[1], Fairness: terms[2]}
		return true
	}
	for i, bar := range source.Tokens {
		if bar.Text != "|=" {
			continue
		}
		state, rest := source.Tokens[:i], source.Tokens[i+1:]
		for j, word := range slices.Backward(rest) {
			if word.Text == "under" && parses(state, rest[:j], rest[j+1:]) {
				return nil
			}
		}
		if parses(state, rest) {
			return nil
		}
	}
	return cmp.Or[error](fault, diag.Errorf(c.Pos, "expected (%s STATE |= FORMULA .), with an optional \"under FAIRNESS\"", source.Keyword.Text))
}
