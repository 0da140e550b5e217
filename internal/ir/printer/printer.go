// Package printer writes terms, statements and declarations as Maude text.
//
// By default the text is Maude's own, which does not always parse back: Maude writes f((a, b), c) as
// f(a, b, c). See [Options.Unambiguous] for text that does.
package printer

import (
	"io"
	"strings"
	"sync"

	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// Options choose among the ways to write a term. The zero value gives Maude's default text.
type Options struct {
	// Unambiguous gives text on one line that parses back to the same term. It is Maude's text where that
	// has one parse; failing that it has all parentheses, and failing that prefix forms.
	Unambiguous bool

	NoFormat    bool // ignore "format" attributes
	NoAliases   bool // write even a declared variable with its sort
	NoDefaults  bool // leave a default precedence or gathering out of a declaration
	NoMixfix    bool // write prefix forms
	NoFlatten   bool // nest the prefix forms of associative operators
	NoNumbers   bool // write integers with s_ and -_
	NoRationals bool // write fractions with _/_
	NoHooks     bool // abridge the "special" attribute
	Sorted      bool // qualify every constant
	LabelsLast  bool // write a label as an attribute
	Parentheses bool // put them around every mixfix form
	Colour      bool // obey the colours of "format" attributes
}

// A Printer writes the terms of one module. It is safe for concurrent use.
type Printer struct {
	module  *ir.Module
	options Options
	names   *names
	readers sync.Pool // of *reader
}

// NewPrinter returns a printer for m.
func NewPrinter(m *ir.Module, o Options) *Printer {
	o.NoFormat = o.NoFormat || o.Unambiguous
	return &Printer{module: m, options: o, names: newNames(m)}
}

// Term returns the text of t.
func (p *Printer) Term(t *ir.Term) string { return p.termIn(t, nil) }

// termIn returns the text of t in a place that settles its kind, unless that is nil.
func (p *Printer) termIn(t *ir.Term, kind *ir.Sort) string {
	return p.text(func(w *writer) { w.term(t, anywhere(kind != nil)) },
		func(parser *mixfix.Parser, tokens []mixfix.Token) (func(*writer), error) {
			back, err := parser.Term(tokens, kind)
			return func(w *writer) { w.term(back, anywhere(kind != nil)) }, err
		})
}

// WriteTerm writes the text of t to out in pieces, and stops at the first error.
func (p *Printer) WriteTerm(out io.Writer, t *ir.Term) error {
	if p.options.Unambiguous {
		_, err := io.WriteString(out, p.Term(t))
		return err
	}
	w := p.writer(out, maudes)
	w.term(t, anywhere(false))
	return w.flush()
}

func (p *Printer) writer(out io.Writer, c caution) *writer {
	w := &writer{Options: p.options, names: p.names, out: out, caution: c}
	if c == prefixed {
		w.NoMixfix, w.NoFlatten = true, true
	}
	return w
}

func (p *Printer) render(write func(*writer), c caution) string {
	var text strings.Builder
	w := p.writer(&text, c)
	write(w)
	_ = w.flush() // a builder does not fail
	return text.String()
}
