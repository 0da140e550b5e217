package formula

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Probe is a term whose value is wanted in each state of a trace. It is written as between a formula's braces.
type Probe struct {
	Term          *Term
	Var           *Variable // for each of whose elements the term has a value; nil if it has just one
	IsProposition bool      // so it is false wherever it does not reduce to true

	tokens []mixfix.Token
}

// Probe parses a text that starts at pos. The braces that a formula would need may stand around it.
func (p *Parser) Probe(text string, pos ir.Position) (*Probe, error) {
	tokens := mixfix.Tokenize(text, pos)
	if len(tokens) == 0 {
		return nil, diag.Errorf(pos, "expected a term, found nothing")
	}
	probe, err := p.probe(tokens)
	if last := len(tokens) - 1; err != nil && last > 1 && tokens[0].Text == "{" && tokens[last].Text == "}" {
		return p.probe(tokens[1:last])
	}
	return probe, err
}

func (p *Parser) probe(tokens []mixfix.Token) (probe *Probe, err error) {
	defer catch(&err)
	r := p.newReader(tokens[0].Pos.File)
	probe = &Probe{Term: r.term(tokens, nil), tokens: tokens}
	if t := probe.Term; t.Form == Data && r.isProposition(t.Data.Kind()) {
		probe.Term, probe.IsProposition = r.condition(tokens).Terms[0], true
	}
	if len(r.free) > 1 {
		return nil, diag.Errorf(tokens[0].Pos, "a term to show may have one variable, and this has %s and %s", r.free[0].name, r.free[1].name)
	}
	if len(r.free) == 1 {
		probe.Var = r.free[0].term.Var
	}
	return probe, nil
}

func (r *reader) isProposition(kind *ir.Sort) bool {
	boolean := r.module.Sort("Bool")
	return (boolean == nil || boolean.Kind != kind) &&
		slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool { return op.Name == "_|=_" && op.ArgKind(1) == kind })
}

// Text returns the probe as it was written, on one line. An element's name, unless it is empty, replaces the variable.
func (p *Probe) Text(element string) string {
	var text strings.Builder
	end := p.tokens[0].Pos
	for _, token := range p.tokens {
		if token.Pos != end {
			text.WriteByte(' ')
		}
		end = token.Pos
		end.Column += utf8.RuneCountInString(token.Text)
		if name, _, _ := strings.Cut(token.Text, ":"); element != "" && name == p.Var.Name {
			token.Text = element
		}
		text.WriteString(token.Text)
	}
	return text.String()
}
