package printer

import (
	"errors"
	"strings"

	"github.com/lewis-mc/lewis/ir"
)

// A text is abridged only if it would be longer than longText, and repeats make it bloat times as long.
const (
	longText = 256 << 10
	bloat    = 64
)

// Abridged is [Printer.Term] for a term that has been computed. That may be small in memory and astronomical as text,
// since it shares its subterms. In such a term each repeat of a shared subterm is written as "...".
func (p *Printer) Abridged(t *ir.Term) string {
	if text, ok := Short(p, irTree{}, t); ok {
		return text
	}
	var skipped bool
	short := p.render(func(w *writer) {
		abridging := walk[*ir.Term]{writer: w, tree: irTree{}, met: map[*ir.Term]bool{}}
		abridging.term(t, false)
		skipped = abridging.skipped
	}, maudes)
	if skipped {
		if text, ok := within(p, bloat*len(short), irTree{}, t); ok {
			return text
		}
	}
	return short
}

// skips writes "..." in place of a term that an abridging walk has met before, and reports whether it did.
func (w *walk[N]) skips(t N, args int) bool {
	if !w.met[t] {
		w.met[t] = args > 0
		return false
	}
	w.write("...")
	w.skipped = true
	return true
}

// Short returns the text of a term, read from where it lies, unless that is so long that it may have to be abridged.
func Short[N comparable](p *Printer, tree Tree[N], t N) (text string, ok bool) {
	return within(p, longText, tree, t)
}

// within returns the text of t, unless that has more than the given number of bytes.
func within[N comparable](p *Printer, most int, tree Tree[N], t N) (text string, ok bool) {
	out := &bounded{most: most}
	err := Write(p, out, tree, t)
	return out.text.String(), err == nil
}

type bounded struct {
	text strings.Builder
	most int
}

var errTooLong = errors.New("the text is too long")

func (b *bounded) Write(piece []byte) (int, error) {
	if b.text.Len()+len(piece) > b.most {
		return 0, errTooLong
	}
	return b.text.Write(piece)
}
