package printer

import (
	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// No rule about precedence can promise that a text has one parse, since operators may share tokens in
// any way. So an unambiguous printer asks the parser, and grows more cautious until the answer is yes.

// A caution says how much is done against ambiguity.
type caution uint8

const (
	maudes        caution = iota // what Maude does
	parenthesised                // every form that is open at an end stands in parentheses
	prefixed                     // prefix forms only, and overloaded ones are qualified
)

// A reader is a parser that notes ambiguity.
type reader struct {
	parser    *mixfix.Parser
	ambiguous bool
}

// A readBack parses a text, and returns a way to write what it found.
type readBack func(*mixfix.Parser, []mixfix.Token) (func(*writer), error)

func (p *Printer) text(write func(*writer), read readBack) string {
	if !p.options.Unambiguous {
		return p.render(write, maudes)
	}
	r, _ := p.readers.Get().(*reader)
	if r == nil {
		r = &reader{}
		r.parser = mixfix.NewParser(p.module, func(*diag.Diagnostic) { r.ambiguous = true })
	}
	defer p.readers.Put(r)

	// Some terms have no text with one parse, such as f(a, b) beside a unary f and _,_.
	// For those it must do that the first parse is right.
	var text, firstIsRight string
	for c := maudes; c <= prefixed; c++ {
		text, r.ambiguous = p.render(write, c), false
		switch rewrite, err := read(r.parser, mixfix.Tokenize(text, ir.Position{})); {
		case err != nil:
		case !r.ambiguous:
			return text
		case firstIsRight == "" && p.render(rewrite, prefixed) == p.render(write, prefixed):
			firstIsRight = text
		}
	}
	if firstIsRight != "" {
		return firstIsRight
	}
	return text
}
