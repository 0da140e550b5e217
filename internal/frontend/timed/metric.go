package timed

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/clock"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Metric is one of the two patterns that speak of durations: P => <>le(B) Q, and P separated by >= B.
type Metric struct {
	Trigger, Response []mixfix.Token // a separation has no response
	Time              []mixfix.Token
}

// ParseMetric returns the pattern that a whole formula is, or nil if it holds none.
func ParseMetric(tokens []mixfix.Token) (*Metric, error) {
	at := slices.IndexFunc(tokens, func(t mixfix.Token) bool { return t.Text == "<>le" })
	tokens, outer := bare(tokens), tokens
	if i := lastIndex(tokens, "separated", "by", ">="); i > 0 && i+3 < len(tokens) {
		return &Metric{Trigger: tokens[:i], Time: tokens[i+3:]}, nil
	}
	for i := 2; i < len(outer); i++ {
		if outer[i-2].Text == "separated" && outer[i-1].Text == "by" && strings.ContainsAny(outer[i].Text[:1], "<=>0123456789") {
			return nil, BadSeparation(outer[i-2].Pos)
		}
	}
	if at < 0 {
		return nil, nil
	}
	for _, i := range indexes(tokens, "=>") {
		rest := bare(tokens[i+1:])
		if i == 0 || len(rest) < 2 || rest[0].Text != "<>le" {
			continue
		}
		if n := groupLength(rest[1:]); n > 2 && 1+n < len(rest) {
			return &Metric{Trigger: tokens[:i], Response: rest[1+n:], Time: rest[2:n]}, nil
		}
	}
	return nil, diag.Errorf(outer[at].Pos, "<>le can only stand in a whole formula of the form P => <>le(TIME) Q")
}

// BadSeparation returns the error for a use of "separated by" that is not the pattern.
func BadSeparation(pos ir.Position) *diag.Diagnostic {
	return diag.Errorf(pos, "separated by can only stand in a whole formula of the form P separated by >= TIME")
}

// groupLength returns the length of the group in parentheses that starts some tokens, or 0.
func groupLength(tokens []mixfix.Token) int {
	depth := 0
	for i, t := range tokens {
		depth += map[string]int{"(": 1, ")": -1}[t.Text]
		if depth == 0 && i > 0 {
			return i + 1
		} else if depth <= 0 {
			break
		}
	}
	return 0
}

// bare returns some tokens without the parentheses around them all.
func bare(tokens []mixfix.Token) []mixfix.Token {
	for len(tokens) > 2 && groupLength(tokens) == len(tokens) {
		tokens = tokens[1 : len(tokens)-1]
	}
	return tokens
}

// Conclusion says what the last state of a counterexample shows.
func (m *Metric) Conclusion() string {
	if m.Response == nil {
		return syntax.Spell(m.Trigger) + " holds again, less than " + syntax.Spell(m.Time) + " after it ceased to"
	}
	return syntax.Spell(m.Response) + " has not come within " + syntax.Spell(m.Time)
}

// Failed is the constant that is the last argument of an observer once it has seen a violation.
const Failed = "$failed"

// An Observation is a metric pattern as a question of linear time.
type Observation struct {
	Initial, Formula *ir.Term // the start with an observer around it, and that the observer stays content
	Assumptions      []Assumption
}

// Observe restates a metric pattern, given its parsed parts and the action of a deadlock. The module must
// import TIMED-OBSERVER and LTLR, and be lowered as [Options.Observed]. A response that a deadlock rules out is late too.
func (l *Lowered) Observe(state, trigger, response *ir.Term, m *Metric, deadlock *ir.Term) (*Observation, error) {
	limit, isTime, err := l.parseTime(m.Time, l.Le, "a time")
	assumptions := []Assumption{isTime}
	sort := trigger.Kind()
	own := func(name string, args ...*ir.Term) *ir.Term { return clock.Apply(l.Private(name), args...) }
	require := func(part *ir.Term, pos ir.Position) {
		fault := diag.Errorf(pos, `a metric pattern takes only propositions, with ~, /\, \/ and ->`)
		assumptions = append(assumptions, Assumption{own("$isOfStates", part), fault})
	}
	require(trigger, m.Trigger[0].Pos)
	observer, fault := own("$separation", trigger, limit, own("$idle")), own("$violated")
	if response != nil {
		require(response, m.Response[0].Pos)
		observer = own("$response", trigger, response, limit, own("$idle"))
		fault = clock.Apply(l.Op(`_\/_`, sort, sort), fault, clock.Apply(l.Op(`_/\_`, sort, sort), own("$waiting"), deadlock))
	}
	formula := clock.Apply(l.Op("`[`]_", sort), clock.Apply(l.Op("~_", sort), fault))
	return &Observation{own(clock.Observed, state, observer), formula, assumptions}, err
}
