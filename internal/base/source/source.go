// Package source reads users' text line by line, whatever its encoding and line ends, and keeps the lines for diagnostics.
package source

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Stdin is what diagnostics call standard input.
const Stdin = "<stdin>"

// MaxSize is the most that one file may hold, in bytes.
const MaxSize = 256 << 20

// A File is a text that is read as far as it is needed, so that a pipe or a terminal can be answered line by line.
//
// Byte-order marks are dropped and UTF-16 becomes UTF-8. All other bytes stay as they are, because Maude's strings are bytes.
type File struct {
	Name string

	input   *bufio.Reader
	lines   []string
	size    int
	afterCR bool  // a line feed that follows ends no line
	err     error // io.EOF at the end
}

// New returns the file that r holds.
func New(name string, r io.Reader) *File { return &File{Name: name, input: bufio.NewReader(r)} }

// Line returns line n, counted from 1, without its end. It reads on if it must, and reports false past the last line.
func (f *File) Line(n int) (string, bool) {
	for n > len(f.lines) && f.err == nil {
		if f.size == 0 {
			f.detectEncoding()
		}
		f.readLine()
	}
	if n < 1 || n > len(f.lines) {
		return "", false
	}
	return f.lines[n-1], true
}

// Err returns the error that cut the file short, or nil.
func (f *File) Err() error {
	if errors.Is(f.err, io.EOF) {
		return nil
	}
	return f.err
}

// buffered returns the bytes at hand. It waits for no more than one.
func (f *File) buffered() []byte {
	if f.err == nil {
		_, f.err = f.input.Peek(1)
	}
	data, _ := f.input.Peek(f.input.Buffered())
	return data
}

func (f *File) skip(n int) {
	n, _ = f.input.Discard(n) // the bytes are buffered
	f.size += n
}

func (f *File) detectEncoding() {
	head := f.buffered()
	var order unicode.Endianness
	switch {
	case len(head) < 2:
		return
	case head[0] == 0xff && head[1] == 0xfe, head[0] != 0 && head[1] == 0:
		order = unicode.LittleEndian
	case head[0] == 0xfe && head[1] == 0xff, head[0] == 0 && head[1] != 0:
		order = unicode.BigEndian
	default:
		return
	}
	f.input = bufio.NewReader(transform.NewReader(f.input, unicode.UTF16(order, unicode.UseBOM).NewDecoder()))
}

func (f *File) readLine() {
	var line strings.Builder
	for ended := false; !ended; {
		data := f.buffered()
		if len(data) == 0 {
			if line.Len() == 0 {
				return
			}
			break
		}
		if f.afterCR && data[0] == '\n' {
			f.afterCR = false
			f.skip(1)
			continue
		}
		end := lineEnd(data)
		ended = end >= 0
		if !ended {
			end = len(data)
		} else if data[end] == 0 {
			f.err = errors.New("this is not a text file: it holds a zero byte")
			return
		}
		line.Write(data[:end])
		f.afterCR = ended && data[end] == '\r'
		f.skip(min(end+1, len(data)))
		if f.size > MaxSize {
			f.err = fmt.Errorf("the file is larger than %d MB", MaxSize>>20)
			return
		}
	}
	// Files that were joined have their byte-order marks at the start of any line.
	f.lines = append(f.lines, strings.TrimPrefix(line.String(), "\ufeff"))
}

// lineEnd returns the index of the first line feed, carriage return or zero byte, or -1.
func lineEnd(data []byte) int {
	end := -1
	for _, c := range [...]byte{'\n', '\r', 0} {
		if i := bytes.IndexByte(data, c); i >= 0 {
			end, data = i, data[:i]
		}
	}
	return end
}

// Text returns the whole file as UTF-8 with line feeds, for inputs in which bytes do not matter.
func (f *File) Text() (string, error) {
	var text strings.Builder
	for n := 1; ; n++ {
		line, ok := f.Line(n)
		if !ok {
			return strings.ReplaceAll(text.String(), "\u00a0", " "), f.Err()
		}
		text.WriteString(UTF8(line))
		text.WriteByte('\n')
	}
}

// UTF8 returns text with each byte that is not valid UTF-8 read as Latin-1.
func UTF8(text string) string {
	if utf8.ValidString(text) {
		return text
	}
	var valid strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if size == 1 {
			r = rune(text[0])
		}
		valid.WriteRune(r)
		text = text[size:]
	}
	return valid.String()
}
