package printer

import (
	"io"
	"strings"

	"github.com/lewis-mc/lewis/ir"
)

// pieceSize is how much text a writer gathers before it passes it on.
const pieceSize = 32 << 10

// A writer holds the state of writing one text.
type writer struct {
	Options
	*names
	caution caution

	out      io.Writer
	pending  []byte
	err      error
	depth    int
	met      map[*ir.Term]bool // nil unless the text is abridged
	skipped  bool
	indent   int  // set by "format" attributes
	coloured bool // a "format" attribute has changed the terminal's colours
}

func (w *writer) write(text string) {
	w.pending = append(w.pending, text...)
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
	w.writeIf(w.coloured, "\x1b[0m")
	w.pass()
	return w.err
}

// space writes what stands before token i of an operator: what its "format" asks for, or else the usual blank if there is one.
func (w *writer) space(op *ir.Op, i int, usual bool) {
	if w.NoFormat || i >= len(op.Format) {
		w.writeIf(usual, " ")
		return
	}
	for _, letter := range op.Format[i] {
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
	if !w.Colour {
		return
	}
	for _, group := range [...]struct{ letters, prefix string }{{"o!? uf xh", ""}, {"prgybmcw", "3"}, {"PRGYBMCW", "4"}} {
		if i := strings.IndexRune(group.letters, letter); i >= 0 {
			w.write("\x1b[" + group.prefix + string(rune('0'+i)) + "m")
			w.coloured = letter != 'o'
		}
	}
}
