package printer

import (
	"io"
	"strings"
	"sync/atomic"
)

// pieceSize is how much text a writer gathers before it passes it on.
const pieceSize = 32 << 10

// A style is a printer's options at one degree of caution, with the layouts that they have given so far.
type style struct {
	Options
	*names
	caution caution
	layouts []atomic.Pointer[layout] // by the operator's index
}

// A writer holds the state of writing one text.
type writer struct {
	*style
	out      io.Writer
	pending  []byte
	err      error
	indent   int  // set by "format" attributes
	coloured bool // a "format" attribute has changed the terminal's colours
}

func (w *writer) write(text string) { w.pending = append(w.pending, text...) }

func (w *writer) passIfFull() {
	if len(w.pending) >= pieceSize {
		w.pass()
	}
}

func (w *writer) writeIf(condition bool, text string) {
	if condition {
		w.write(text)
	}
}

func (w *writer) pass() {
	if w.err == nil {
		_, w.err = w.out.Write(w.pending)
	}
	w.pending = w.pending[:0]
}

func (w *writer) flush() error {
	w.writeIf(w.coloured, ResetColour)
	w.pass()
	return w.err
}

// short writes a gap if it is short and there is room, and reports whether it did. Unlike gap, it is inlined.
func (w *writer) short(g *gap) bool {
	n := len(w.pending)
	if g.size == 0 || cap(w.pending)-n < len(g.padded) {
		return false
	}
	*(*[len(g.padded)]byte)(w.pending[n : n+len(g.padded)]) = g.padded
	w.pending = w.pending[:n+g.size]
	return true
}

func (w *writer) gap(g *gap) {
	if g.formatted != nil {
		w.formatted(g.formatted)
	}
	w.write(g.text)
}

func (w *writer) formatted(parts []spaced) {
	for _, part := range parts {
		w.write(part.text)
		if w.SpellFormat {
			w.spell(part.word)
		} else {
			w.space(part.word, part.blank)
		}
	}
}

// spell writes a word for each letter of a "format" attribute, as the meta-level has them.
func (w *writer) spell(word string) {
	for _, letter := range word {
		switch letter {
		case '+':
			w.indent++
		case '-':
			w.indent = max(w.indent-1, 0)
		case 'i':
			w.write(strings.Repeat(` \s`, w.indent))
		case 'd':
		default:
			w.write(` \` + string(letter))
		}
	}
	w.write(" ")
}

// space writes what a word of a "format" attribute asks for, and the usual blank if that is no other space.
func (w *writer) space(word string, usual bool) {
	for _, letter := range word {
		var blank string
		switch letter {
		case '+':
			w.indent++
		case '-':
			w.indent = max(w.indent-1, 0)
		case 'n':
			blank = "\n"
		case 't':
			blank = "\t"
		case 's':
			blank = " "
		case 'i':
			blank = strings.Repeat(" ", w.indent)
		default:
			w.colour(letter)
		}
		w.write(blank)
		usual = usual && blank == ""
	}
	w.writeIf(usual, " ")
}

// colour writes the ANSI sequence for a letter of a "format" attribute.
func (w *writer) colour(letter rune) {
	if sequence := colourOf(letter); w.Colour && sequence != "" {
		w.write(sequence)
		w.coloured = letter != 'o'
	}
}
