package irjson

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// A document is a JSON text. Its values know where they stand, and their methods panic with a diagnostic
// where they are not what is wanted.
type document struct {
	file, text string
	decoder    *json.Decoder
}

// A value is any JSON value. An absent member is a nil *value, which reads as false, "" or an empty list.
type value struct {
	*document
	offset int
	token  json.Token // the scalar, or the opening bracket
	items  []*value   // of a list or an object
	keys   []*value   // of an object
}

func (d *document) errorf(offset int, format string, args ...any) *diag.Diagnostic {
	before := d.text[:offset]
	column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
	return diag.Errorf(ir.Position{File: d.file, Line: strings.Count(before, "\n") + 1, Column: column}, format, args...)
}

func (v *value) errorf(format string, args ...any) *diag.Diagnostic {
	return v.document.errorf(v.offset, format, args...)
}

// require fails at v unless the condition holds.
func (v *value) require(condition bool, format string, args ...any) {
	if !condition {
		panic(v.errorf(format, args...))
	}
}

func parse(file, text string) *value {
	d := &document{file, text, json.NewDecoder(strings.NewReader(text))}
	d.decoder.UseNumber()
	root := d.value(0)
	if rest := strings.TrimLeft(text[d.decoder.InputOffset():], " \t\r\n"); rest != "" {
		panic(d.errorf(len(text)-len(rest), "invalid JSON: there is more after the module"))
	}
	return root
}

func (d *document) next() *value {
	offset := len(d.text) - len(strings.TrimLeft(d.text[d.decoder.InputOffset():], " \t\r\n,:"))
	token, err := d.decoder.Token()
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		panic(d.errorf(len(strings.TrimRight(d.text, " \t\r\n")), "invalid JSON: the file ends too early"))
	} else if err != nil {
		panic(d.errorf(offset, "invalid JSON: %v", err))
	}
	return &value{document: d, offset: offset, token: token}
}

func (d *document) value(depth int) *value {
	v := d.next()
	if _, nested := v.token.(json.Delim); !nested {
		return v
	}
	v.require(depth <= 2*maxTermDepth+10, "this is nested too deeply")
	for d.decoder.More() {
		if v.token == json.Delim('{') {
			v.keys = append(v.keys, d.next())
		}
		v.items = append(v.items, d.value(depth+1))
	}
	d.next()
	return v
}

func (v *value) expect(ok bool, wanted string) {
	if ok {
		return
	}
	found := "null"
	switch token := v.token.(type) {
	case json.Delim:
		found = map[json.Delim]string{'{': "an object", '[': "a list"}[token]
	case string:
		found = strconv.Quote(token)
	case json.Number:
		found = token.String()
	case bool:
		found = strconv.FormatBool(token)
	}
	panic(v.errorf("expected %s, found %s", wanted, found))
}

// object checks that v is an object with no other members than the given ones.
func (v *value) object(what string, keys ...string) {
	v.entries(what, func(key, _ *value) {
		if name := key.string(); !slices.Contains(keys, name) {
			panic(key.errorf("%s has no member %q", what, name).WithHint(diag.Suggest(name, slices.Values(keys))))
		}
	})
}

// entries calls do for each member of an object. No key may occur twice.
func (v *value) entries(what string, do func(key, item *value)) {
	if v == nil {
		return
	}
	v.expect(v.token == json.Delim('{'), what)
	seen := map[json.Token]bool{}
	for i, key := range v.keys {
		key.require(!seen[key.token], "%q is given twice", key.token)
		seen[key.token] = true
		do(key, v.items[i])
	}
}

// get returns a member of an object, or nil.
func (v *value) get(key string) *value {
	for i, k := range v.keys {
		if k.token == key {
			return v.items[i]
		}
	}
	return nil
}

// need returns a member that an object must have.
func (v *value) need(key string) *value {
	member := v.get(key)
	v.require(member != nil, "%q is missing", key)
	return member
}

func (v *value) list() []*value {
	if v == nil {
		return nil
	}
	v.expect(v.token == json.Delim('['), "a list")
	return v.items
}

// each reads every item of a list.
func each[T any](list *value, read func(*value) T) []T {
	var items []T
	for _, item := range list.list() {
		items = append(items, read(item))
	}
	return items
}

func (v *value) flag() bool {
	if v == nil {
		return false
	}
	set, ok := v.token.(bool)
	v.expect(ok, "true or false")
	return set
}

func (v *value) string() string {
	if v == nil {
		return ""
	}
	if digits := v.get("bytes"); digits != nil && len(v.keys) == 1 {
		text, ok := digits.token.(string)
		bytes, err := hex.DecodeString(text)
		digits.expect(ok && err == nil, "bytes in hexadecimal")
		return string(bytes)
	}
	text, ok := v.token.(string)
	v.expect(ok, "a string")
	return text
}

func (v *value) number(least, most int) int {
	text, _ := v.token.(json.Number)
	n, err := strconv.Atoi(text.String())
	if err != nil || n < least || n > most {
		v.expect(false, "a whole number from "+strconv.Itoa(least)+" to "+strconv.Itoa(most))
	}
	return n
}
