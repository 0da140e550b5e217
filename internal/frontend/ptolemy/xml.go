package ptolemy

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/ir"
)

// maxDepth bounds the nesting of elements, of classes, of expressions and of parameters that name one another.
const maxDepth = 200

// An element is one of XML, without its character data.
type element struct {
	tag        string
	pos        ir.Position
	attributes map[string]text
	children   []*element
}

func (e *element) get(name string) string { return e.attributes[name].value }

// A text is an attribute's value, with the way in which it was written.
type text struct {
	value, written string
	pos            ir.Position
}

// at returns the position of a byte of the value.
func (t text) at(offset int) ir.Position {
	end := 0
	for range t.value[:offset] {
		_, n := utf8.DecodeRuneInString(t.written[end:])
		if strings.HasPrefix(t.written[end:], "&") && t.written != t.value {
			n = strings.IndexByte(t.written[end:], ';') + 1
		}
		end += n
	}
	return after(t.pos, t.written[:end])
}

// after returns the position that follows a text.
func after(pos ir.Position, passed string) ir.Position {
	if i := strings.LastIndexByte(passed, '\n'); i >= 0 {
		pos.Line, pos.Column, passed = pos.Line+strings.Count(passed, "\n"), 1, passed[i+1:]
	}
	pos.Column += utf8.RuneCountInString(passed)
	return pos
}

var attributePattern = lazy.Regexp(`=\s*("[^"]*"|'[^']*')`)

// parseXML returns the root of a document. A DOCTYPE is passed over, so the only entities are XML's own five.
func parseXML(file, document string) (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(document))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // it is UTF-8 by now
	top := &element{}
	open, pos := []*element{top}, ir.Position{File: file, Line: 1, Column: 1}
	for {
		start := decoder.InputOffset()
		token, err := decoder.Token()
		written := document[start:decoder.InputOffset()]
		if errors.Is(err, io.EOF) {
			break
		} else if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, diag.Errorf(after(pos, written), "bad XML: %s", syntax.Msg)
		} else if err != nil {
			return nil, diag.Errorf(pos, "bad XML: %v", err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if len(open) > maxDepth {
				return nil, diag.Errorf(pos, "elements are nested more than %d deep", maxDepth)
			}
			e, parent := newElement(token, written, pos), open[len(open)-1]
			parent.children, open = append(parent.children, e), append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		}
		pos = after(pos, written)
	}
	switch len(top.children) {
	case 0:
		return nil, diag.Errorf(pos, "expected a model in MoML, found no element")
	case 1:
		return top.children[0], nil
	}
	return nil, diag.Errorf(top.children[1].pos, "bad XML: a second root element")
}

func newElement(token xml.StartElement, written string, pos ir.Position) *element {
	e := &element{tag: token.Name.Local, pos: pos, attributes: map[string]text{}}
	done := 0
	for i, place := range attributePattern().FindAllStringSubmatchIndex(written, len(token.Attr)) {
		pos, done = after(pos, written[done:place[2]+1]), place[2]+1
		e.attributes[token.Attr[i].Name.Local] = text{token.Attr[i].Value, written[done : place[3]-1], pos}
	}
	return e
}
