package printer

import (
	"encoding/binary"
	"io"
)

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
	for rest := text; len(rest) > 0; {
		n := 0
		if w.state == inText {
			n = ordinaryPrefix(rest)
		}
		if n > 0 {
			w.putOrdinary(rest[:n])
		} else {
			w.put(rest[0])
		}
		rest = rest[max(n, 1):]
	}
	if w.width >= lineWidth { // too long to be moved, so it need not wait
		w.done, w.word = append(w.done, w.word...), w.word[:0]
	}
	_, err := w.out.Write(w.done)
	w.done = w.done[:0]
	return len(text), err
}

// Flush passes on the word that is held back, as a prompt needs.
func (w *Wrapper) Flush() error {
	w.endWord()
	_, err := w.Write(nil)
	return err
}

// ordinaryPrefix returns how many bytes at the start of text take one column each and leave the state as it is.
func ordinaryPrefix(text []byte) int {
	const ones = 0x0101010101010101
	n := 0
	for ; n+8 <= len(text); n += 8 { // a byte's top bit is set, or a subtraction sets it, only if some byte is not ordinary
		x := binary.LittleEndian.Uint64(text[n:])
		if (x|(x-' '*ones)|((x^'"'*ones)-ones)|((x^'`'*ones)-ones))&(0x80*ones) != 0 {
			break
		}
	}
	for n < len(text) && text[n] >= ' ' && text[n] < 0x80 && text[n] != '"' && text[n] != '`' {
		n++
	}
	return n
}

// putOrdinary does what put would for each byte, but takes all the words that fit on a line at once.
func (w *Wrapper) putOrdinary(text []byte) {
	breaksAt := func(i int) bool { return breaksAfter[text[i-1]] || i < len(text) && text[i] == ' ' }
	if text[0] == ' ' {
		w.endWord()
	}
	for len(text) > 0 {
		if w.width == 0 && len(w.word) == 0 {
			fit := min(len(text), lineWidth-1-w.column)
			for fit > 0 && !breaksAt(fit) {
				fit--
			}
			w.done, w.column, text = append(w.done, text[:fit]...), w.column+fit, text[fit:]
		}
		end := 1
		for end <= len(text) && !breaksAt(end) {
			end++
		}
		if end > len(text) {
			w.word = append(w.word, text...)
			w.advance(len(text))
			return
		}
		w.word, text = append(w.word, text[:end]...), text[end:]
		w.advance(end)
		w.endWord()
	}
}

var breaksAfter = [256]bool{',': true, '(': true, '[': true, '{': true}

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
	case state == inText && breaksAfter[c]:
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
