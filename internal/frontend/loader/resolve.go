package loader

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// command finds a command's module and parses its terms. It returns nil if nothing is left to do.
func (s *Session) command(source *syntax.Command) (*Command, error) {
	c := &Command{Pos: source.Keyword.Pos, Text: source.Text, Full: source.Full, Bound: source.Bound, Depth: source.Depth}
	switch keyword := source.Keyword.Text; keyword {
	case "continue", "cont":
		c.Verb = Continue
		return c, nil
	case "set":
		c.Verb, c.Words = Set, mixfix.Texts(source.Tokens)
		return c, nil
	case "show":
		return c, s.show(c, source.Tokens)
	case "do":
		c.Verb = Do
		return c, s.inNamedModule(c, source.Tokens, 2)
	case "loop":
		if !s.fullMaude {
			return nil, diag.NotSupported(c.Pos, "LOOP-MODE")
		}
		return nil, nil // it restarts Full Maude, which is always there
	case "select":
		if name, ok := source.Module.(syntax.Named); ok && name.Name.Text == "FULL-MAUDE" {
			s.fullMaude = true
			return nil, nil
		}
		_, err := s.selected(source.Module, c)
		return nil, err
	case "mc", "pfmc":
		c.Verb, c.Words, c.Tokens = ModelCheck, []string{keyword}, source.Tokens
	case "parse":
		c.Verb = Parse
	case "rewrite", "rew":
		c.Verb = Rewrite
	case "frewrite", "frew":
		c.Verb = FRewrite
	case "erewrite", "erew":
		c.Verb = ERewrite
	case "search":
		c.Verb = Search
	case "match":
		c.Verb = Match
	case "xmatch":
		c.Verb = XMatch
	}
	m, err := s.selected(source.Module, c)
	if err != nil {
		return nil, err
	}
	c.Module = s.flatten(m)
	return c, c.parse(source.Tokens)
}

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
	// After "select" of a module that is unusable, commands must not run in the one before.
	if name, ok := e.(syntax.Named); err == nil || ok && s.db.Defines(name.Name.Text, false) || diag.From(err).Severity == diag.Unsupported {
		s.current.set(e, c.Full)
	}
	return m, err
}

func (c *Command) parse(tokens []syntax.Token) (err error) {
	switch parser := c.Module.Parser; c.Verb {
	case ModelCheck:
	case Search:
		c.Query, err = parser.Search(tokens)
		if err == nil && c.Full {
			c.Pattern = c.Module.structure.CompletePattern(c.Pattern)
		}
	case Match, XMatch:
		c.Query, err = parser.Match(tokens)
	default:
		c.Subject, err = parser.Term(tokens, nil)
	}
	if err != nil || c.Pattern == nil {
		return err
	}
	return algebra.CheckBound(&ir.Statement{LHS: c.Pattern, Conditions: c.Conditions, Pos: c.Pos}, tokens)
}

// inNamedModule sets the command's words, which are the first n tokens, and its module, which a further one may name.
func (s *Session) inNamedModule(c *Command, tokens []syntax.Token, n int) error {
	m, err := s.namedModule(c, tokens, n)
	if err == nil {
		c.Module, c.Words = s.flatten(m), mixfix.Texts(tokens[:min(n, len(tokens))])
	}
	return err
}

func (s *Session) namedModule(c *Command, tokens []syntax.Token, n int) (*algebra.Module, error) {
	switch {
	case len(tokens) <= n:
		return s.selected(nil, c)
	case len(tokens) > n+1:
		return nil, diag.Errorf(tokens[n+1].Pos, "expected a period, found %s", tokens[n+1].Text)
	}
	return s.selected(syntax.Named{Name: tokens[n]}, c)
}

func (s *Session) show(c *Command, tokens []syntax.Token) error {
	c.Verb = Print
	switch topic := tokens[0].Text; topic {
	case "modules", "views":
		c.Output = strings.Join(s.db.List(topic == "views"), "\n") + "\n"
		return nil
	case "module", "mod", "view", "processed":
		return s.showSource(c, tokens)
	case "desugared":
		m, err := s.namedModule(c, tokens, 1)
		if err == nil {
			c.Output = m.Desugared()
		}
		return err
	case "path", "search":
		c.Verb, c.Words = Show, mixfix.Texts(tokens)
		last := tokens[len(tokens)-1]
		if state, err := strconv.ParseUint(last.Text, 10, 64); err == nil && state <= math.MaxInt64 {
			c.Bound, c.Words = int64(state), c.Words[:len(tokens)-1]
		} else if topic == "path" {
			return diag.Errorf(last.Pos, "expected the number of a state")
		}
		return nil
	case "strats", "sds":
		return diag.NotSupported(c.Pos, "strategies")
	case "frontier", "most":
		return diag.NotSupported(c.Pos, "narrowing")
	}
	c.Verb = Show
	return s.inNamedModule(c, tokens, 1)
}

func (s *Session) showSource(c *Command, tokens []syntax.Token) error {
	if tokens[0].Text == "processed" && len(tokens) > 1 {
		tokens = tokens[1:]
	}
	isView := tokens[0].Text == "view"
	name := syntax.Token{Text: s.currentView, Pos: c.Pos}
	if current, ok := s.current.get(c.Full).(syntax.Named); ok && !isView {
		name.Text = current.Name.Text
	}
	if len(tokens) > 1 {
		name = tokens[1]
	}
	if name.Text == "" || !slices.Contains([]string{"module", "mod", "view"}, tokens[0].Text) {
		return diag.Errorf(c.Pos, "there is nothing to show")
	}
	unit, err := s.db.Source(name, isView)
	if err != nil {
		return err
	}
	c.Output = unit.Text()
	if isView {
		s.currentView = name.Text
	} else {
		s.current.set(syntax.Named{Name: name}, c.Full)
	}
	return nil
}
