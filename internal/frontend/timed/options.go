// Package timed turns timed modules into ordinary ones, and reads the commands of Real-Time Maude.
//
// A tick rule {S} => {S'} in time R says that R passes. As it stands it cannot be searched: R may be any of infinitely many
// values, and nothing stops the clock. [Lower] gives a module of the same signature whose ticks have one length each, chosen by a
// [Mode], and either advance a clock in the state, up to a [Limit], or leave it out. Every search and checker takes that like any
// other module. The answers are those of Real-Time Maude 2.3.
//
// Other languages come in the same way: their front ends give a [Design].
package timed

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

// Options say how to lower a module. Their times are tokens, so they serve any module that can parse those.
type Options struct {
	Mode    Mode
	Clocked bool  // a state is {S} in time R
	Bound   Limit // of the clock
	AtBound AtBound

	Observed bool // a state has an observer of TIMED-OBSERVER around it
	Watched  bool // a tick whose length does not reduce calls one of [Lowered.Alarms]
}

// AtBound says what becomes of a tick that would pass the bound.
type AtBound uint8

// The choices.
const (
	Stop AtBound = iota // it is not taken
	Stay                // it is a loop on its state
	Pass                // it is taken, and [Lowered.Late] matches its result
)

// String returns a text that tells different options apart.
func (o Options) String() string {
	return fmt.Sprintf("tick %s, clocked %t, bound %s, at bound %d, observed %t, watched %t",
		o.Mode, o.Clocked, o.Bound, o.AtBound, o.Observed, o.Watched)
}

// A Mode says how long a tick is if its rule leaves that open. The zero Mode applies no such rule.
type Mode struct {
	Maximal bool           // as long as the rule allows
	Default []mixfix.Token // the length otherwise, or nil
}

// ParseMode reads the words after "set tick".
func ParseMode(tokens []mixfix.Token) (Mode, error) {
	if len(tokens) == 0 {
		return Mode{}, errors.New("expected a tick mode")
	}
	mode, rest := Mode{Maximal: tokens[0].Text == "max"}, tokens
	if mode.Maximal || tokens[0].Text == "det" && len(tokens) == 1 {
		rest = tokens[1:]
	}
	switch {
	case len(rest) == 0:
	case len(rest) > 1 && rest[0].Text == "def":
		mode.Default = rest[1:]
	default:
		return mode, diag.Errorf(rest[0].Pos, "expected a tick mode").WithHint("the modes are det, max, def TIME and max def TIME")
	}
	return mode, nil
}

// String returns the mode as "set tick" takes it.
func (m Mode) String() string { return m.Wording("det", "max", "def", "max def") }

// Wording returns the one of four texts that names the mode, followed by the default length if there is one.
func (m Mode) Wording(det, maximal, byDefault, both string) string {
	switch {
	case m.Default != nil && m.Maximal:
		return both + " " + syntax.Spell(m.Default)
	case m.Default != nil:
		return byDefault + " " + syntax.Spell(m.Default)
	case m.Maximal:
		return maximal
	}
	return det
}

// A Limit is one end of a range of times. The zero Limit is none.
type Limit struct {
	Relation string // "<=", "<", ">=" or ">"
	Time     []mixfix.Token
}

// IsSet reports whether there is a limit.
func (l Limit) IsSet() bool { return l.Relation != "" }

// String returns the limit as a command has it: "<= 10".
func (l Limit) String() string { return strings.TrimSpace(l.Relation + " " + syntax.Spell(l.Time)) }

func isUpper(relation string) bool { return relation == "<=" || relation == "<" }
func isLower(relation string) bool { return relation == ">=" || relation == ">" }

// ParseBound reads "B", "<= B" or "< B", where the blank may be missing.
func ParseBound(tokens []mixfix.Token) (Limit, error) {
	if len(tokens) == 0 {
		return Limit{}, errors.New("expected a time")
	}
	first := tokens[0]
	for _, relation := range []string{"<=", "<"} {
		rest, ok := strings.CutPrefix(first.Text, relation)
		if !ok {
			continue
		}
		time := tokens[1:]
		if rest != "" {
			first.Text, first.Pos.Column = rest, first.Pos.Column+len(relation)
			time = slices.Concat([]mixfix.Token{first}, time)
		}
		if len(time) == 0 {
			return Limit{}, diag.Errorf(first.Pos, "expected a time after %s", relation)
		}
		return Limit{relation, time}, nil
	}
	return Limit{"<=", tokens}, nil
}

// A Range is the times that a command or a formula speaks of.
type Range struct{ Lower, Upper Limit }

// String returns the range as Real-Time Maude echoes it.
func (r Range) String() string {
	switch {
	case r.Lower.IsSet() && r.Upper.IsSet():
		return fmt.Sprint("in time between ", r.Lower, " and ", r.Upper)
	case r.Lower.IsSet() || r.Upper.IsSet():
		return "in time " + r.Lower.String() + r.Upper.String()
	}
	return "with no time limit"
}

// CutRange takes a closing "in time <= B" or one of its relatives off some tokens, and reports whether there is one.
func CutRange(tokens []mixfix.Token) (rest []mixfix.Token, r Range, found bool) {
	if i := lastIndex(tokens, "with", "no", "time", "limit"); i >= 0 && i+4 == len(tokens) {
		return tokens[:i], r, true
	}
	if i := lastIndex(tokens, "in", "time-interval", "between"); i >= 0 {
		ends := tokens[i+3:]
		and := max(lastIndex(ends, "and", "<="), lastIndex(ends, "and", "<"))
		if and > 1 && and+2 < len(ends) && isLower(ends[0].Text) {
			return tokens[:i], Range{Limit{ends[0].Text, ends[1:and]}, Limit{ends[and+1].Text, ends[and+2:]}}, true
		}
	}
	i := lastIndex(tokens, "in", "time")
	switch {
	case i < 0 || i+3 >= len(tokens):
	case isUpper(tokens[i+2].Text):
		return tokens[:i], Range{Upper: Limit{tokens[i+2].Text, tokens[i+3:]}}, true
	case isLower(tokens[i+2].Text):
		return tokens[:i], Range{Lower: Limit{tokens[i+2].Text, tokens[i+3:]}}, true
	}
	return tokens, r, false
}

// indexes returns the places outside all brackets at which the words follow each other.
func indexes(tokens []mixfix.Token, words ...string) (found []int) {
	depth := 0
	for i, t := range tokens {
		isWord := func(t mixfix.Token, word string) bool { return t.Text == word }
		if depth == 0 && i+len(words) <= len(tokens) && slices.EqualFunc(tokens[i:i+len(words)], words, isWord) {
			found = append(found, i)
		}
		switch t.Text {
		case "(", "{":
			depth++
		case ")", "}":
			depth--
		}
	}
	return found
}

// lastIndex returns the last of [indexes], or -1.
func lastIndex(tokens []mixfix.Token, words ...string) int {
	return slices.Max(append(indexes(tokens, words...), -1))
}
