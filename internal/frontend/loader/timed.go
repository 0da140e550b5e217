package loader

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/clock"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

func isRealTimeMaude(name string) bool {
	return strings.TrimSuffix(strings.TrimSuffix(filepath.Base(strings.ReplaceAll(name, `\`, "/")), "."), ".maude") == clock.Library
}

func timedPrelude(m *syntax.Module) string {
	if m.IsObjectOriented() {
		return "TIMED-OO-PRELUDE"
	}
	return "TIMED-PRELUDE"
}

// prepareTimed reads the library if no "load" has, and makes a timed module current for commands with parentheses and without.
func (s *Session) prepareTimed(m *syntax.Module) {
	s.provide(timedPrelude(m))
	s.current.set(named(m.Name.Text, m.Name.Pos), !m.Full)
}

// isAboutTicks reports whether a command sets or shows the tick mode.
func isAboutTicks(c *syntax.Command) bool {
	words := slices.Concat(c.Options, c.Tokens)
	return slices.Contains([]string{"set", "get", "show"}, c.Keyword.Text) && len(words) > 0 && words[0].Text == "tick"
}

// isTimed reports whether a command is timed, although its keyword also opens others.
func isTimed(c *syntax.Command) bool {
	has := func(word string) bool { return slices.Contains(mixfix.Texts(c.Tokens), word) }
	return isAboutTicks(c) || c.Keyword.Text == "mc" && (has("|=t") || has("|=u")) || c.Keyword.Text == "check" && has("|=")
}

func (s *Session) setTick(c *syntax.Command) error {
	if len(c.Tokens) == 1 {
		return diag.Errorf(c.Tokens[0].Pos, "expected a mode after tick").WithHint("the modes are det, max, def TIME and max def TIME")
	}
	mode, err := timed.ParseMode(c.Tokens[1:])
	if err == nil {
		s.tick = mode
	}
	return err
}

// tickMode answers the commands about the tick mode.
func (s *Session) tickMode(c *Command, source *syntax.Command) error {
	c.Verb = Print
	if source.Keyword.Text != "set" {
		c.Output = "Tick mode is " +
			s.tick.Wording("deterministic", "max", "default time increase with default value", "maximal time increase with default value") + "\n"
		if words := mixfix.Texts(slices.Concat(source.Options, source.Tokens)); !slices.Equal(words, []string{"tick", "mode"}) {
			return diag.Errorf(c.Pos, "expected %s tick mode", source.Keyword.Text)
		}
		return nil
	}
	err := s.setTick(source)
	if err == nil && s.tick.Default != nil {
		s.auditTick(c)
	}
	switch {
	case s.tick.Maximal && s.tick.Default != nil:
		c.Output = "Tick mode set to maximal time increase mode with default for INF\n"
	case s.tick.Maximal:
		c.Output = "Tick mode set to maximal time increase mode\n"
	case s.tick.Default != nil:
		c.Output = "Tick mode set to default mode\n"
	default:
		c.Output = "Tick mode set back to deterministic mode\n"
	}
	return err
}

// auditTick warns if the current module is timed, and cannot read the default length. A later module may.
func (s *Session) auditTick(c *Command) {
	current, err := s.selected(nil, c)
	if err != nil {
		return
	}
	m, length := s.flatten(current), s.tick.Default
	if !clock.IsTimed(m.Module) {
		return
	}
	if _, err := m.Parser.Term(length, m.Sort("Time")); err != nil {
		s.report(diag.Warningf(length[0].Pos, "%s is not a time in %s, so none of its ticks can be sampled", syntax.Spell(length), m.Name))
	}
}

var timedVerbs = map[string]timed.Verb{
	"trew": timed.Rewrite, "tfrew": timed.FairRewrite, "tsearch": timed.Search, "utsearch": timed.UntimedSearch,
	"mc": timed.ModelCheck, "find earliest": timed.Earliest, "find latest": timed.Latest, "check": timed.Eventually,
}

// timed resolves a command of Real-Time Maude. Its subject and its pattern become those of the lowered module.
func (s *Session) timed(c *Command, source *syntax.Command) error {
	if isAboutTicks(source) {
		return s.tickMode(c, source)
	}
	verb := timedVerbs[strings.Join(append([]string{source.Keyword.Text}, mixfix.Texts(source.Options)...), " ")]
	err := s.scope(c, source.Module)
	if err == nil && clock.Of(c.Module.Module) == nil {
		err = timed.NotTimed(c.Module.Module, c.Pos)
	}
	if err == nil && verb == timed.ModelCheck && c.Module.Sort("ModelCheckResult") == nil {
		c.Module, err = c.Module.Including("TIMED-MODEL-CHECKER")
	}
	if err != nil {
		return err
	}
	signature := clock.Of(c.Module.Module)
	c.Timed, err = timed.ParseCommand(signature, c.Module.Parser, verb, c.Pos, source.Tokens)
	if err == nil {
		c.Module, err = c.Module.Lower(c.Timed.Options(signature, s.tick))
	}
	if err != nil {
		return err
	}
	c.Subject, c.Arrow = c.Module.Lowered.Start(c.Timed.Start), c.Timed.Arrow
	goal := c.Module.Lowered.Pattern(c.Timed.Goal)
	if c.Timed.Lower.IsSet() {
		var isTime timed.Assumption
		goal, isTime, err = c.Module.Lowered.From(goal, c.Timed.Lower)
		c.Timed.Assumptions = []timed.Assumption{isTime}
	}
	if err != nil {
		return err
	}
	c.Pattern, c.Conditions = goal.Term, goal.Conditions
	return cmp.Or(checkPattern(goal, source), checkPattern(c.Timed.Before, source))
}

func checkPattern(p timed.Pattern, source *syntax.Command) error {
	if p.Term == nil {
		return nil
	}
	return algebra.CheckBound(&ir.Statement{LHS: p.Term, Conditions: p.Conditions, Pos: source.Keyword.Pos}, source.Tokens)
}

// TickMode returns the mode that the latest "set tick" of the module's session has chosen.
func (m *Module) TickMode() timed.Mode { return m.session.tick }

// Written returns the timed module that m was lowered from, or else m.
func (m *Module) Written() *Module { return cmp.Or(m.written, m) }

// Lower returns the ordinary module that a timed one is under some options. A lowered module is lowered anew.
func (m *Module) Lower(o timed.Options) (*Module, error) {
	written, key := m.Written(), o.String()
	if written.extensions[key] == nil {
		l, err := timed.Lower(written.Module, written.Parser, o)
		if err != nil {
			return nil, err
		}
		written.extensions[key] = &Module{Module: l.Module, Parser: m.Parser, Lowered: l, session: m.session, structure: m.structure, written: written}
	}
	return written.extensions[key], nil
}

func (m *Module) loweredIncluding(names []string) (*Module, error) {
	extended, err := m.written.Including(names...)
	if err != nil {
		return nil, err
	}
	return extended.Lower(m.Lowered.Options)
}
