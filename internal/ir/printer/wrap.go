package printer

import "io"

// Maude's page: the last column stays empty, and a line that was broken goes on after an indent.
const (
	lineWidth  = 80
	wrapIndent = "    "
	tabWidth   = 8
)

// A Wrapper breaks the lines that pass through it as Maude does: before a blank, or after a comma or an
// opening bracket, but never in a string. It holds back the last word of an unfinished line.
type Wrapper struct {
	out  io.Writer
	done []byte // ready to be passed on
	word []byte // the text since the last place at which the line may break

	column, width int // of the end of word, and of word alone
	state         wrapState
}

type wrapState uint8

const (
	inText wrapState = iota
	inString
	afterBackslash
	afterBackquote
	inColour
)

// NewWrapper returns a wrapper that writes to out.
func NewWrapper(out io.Writer) *Wrapper { return &Wrapper{out: out} }

func (w *Wrapper) Write(text []byte) (int, error) {
	for _, c := range text {
		w.put(c)
	}
	_, err := w.out.Write(w.done)
	w.done = w.done[:0]
	return len(text), err
}

func (w *Wrapper) put(c byte) {
	state := w.state
	if c == '\n' || state == inText && (c == ' ' || c == '\t') {
		w.endWord()
	}
	w.word = append(w.word, c)
	switch {
	case c == '\n':
		w.column, w.state = 0, inText
		w.endWord()
		return
	case c == '\x1b' || state == inColour:
		w.state = inColour
		if c == 'm' {
			w.state = inText
		}
		return
	case c == '\t':
		w.advance(tabWidth - w.column%tabWidth)
	case c&0xC0 != 0x80: // not the rest of a character in UTF-8
		w.advance(1)
	}
	switch {
	case state == afterBackslash, state == inText && c == '"':
		w.state = inString
	case state == afterBackquote, state == inString && c == '"':
		w.state = inText
	case state == inString && c == '\\':
		w.state = afterBackslash
	case state == inText && c == '`':
		w.state = afterBackquote
	case state == inText && (c == ',' || c == '(' || c == '[' || c == '{'):
		w.endWord()
	}
}

func (w *Wrapper) advance(n int) { w.column, w.width = w.column+n, w.width+n }

func (w *Wrapper) endWord() {
	word := w.word
	switch {
	case w.column < lineWidth:
	case w.width < lineWidth-len(wrapIndent):
		w.done, w.column = append(w.done, "\n"+wrapIndent...), len(wrapIndent)+w.width
		if len(word) > 0 && word[0] == ' ' {
			word, w.column = word[1:], w.column-1
		}
	default: // no line would hold it, so the terminal breaks it
		w.column %= lineWidth
	}
	w.done, w.word, w.width = append(w.done, word...), w.word[:0], 0
}
