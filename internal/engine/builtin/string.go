package builtin

import (
	"cmp"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

// texts reads and writes the literals of one symbol: strings, or quoted identifiers.
type texts struct {
	*term.Symbol
}

func (h *hooks) strings() texts { return texts{h.literal("stringSymbol", hook.String)} }

// unary applies f to the first argument, if that is a literal.
func (s texts) unary(f func(text string, rest []*term.Term) *term.Term) rewrite.Builtin {
	return func(args []*term.Term) *term.Term {
		if args[0].Symbol() != s.Symbol {
			return nil
		}
		return f(args[0].Text(), args[1:])
	}
}

// binary applies f to two literals.
func (s texts) binary(f func(a, b string) *term.Term) rewrite.Builtin {
	return func(args []*term.Term) *term.Term {
		if len(args) != 2 || args[0].Symbol() != s.Symbol || args[1].Symbol() != s.Symbol {
			return nil
		}
		return f(args[0].Text(), args[1].Text())
	}
}

func bindString(h *hooks) rewrite.Builtin {
	s := h.strings()
	if answers, ok := h.orderings(); ok {
		return h.taking(2, func(args []*term.Term) *term.Term {
			if len(args) != 2 || args[0].Symbol() != s.Symbol || args[1].Symbol() != s.Symbol {
				return nil
			}
			return answers[1+cmp.Compare(term.Compare(args[0], args[1]), 0)]
		})
	}
	if edit := stringEdit(h.name); edit != nil {
		return h.taking(1, s.unary(func(text string, _ []*term.Term) *term.Term { return s.Text(edit(text)) }))
	}
	if class := characterClass(h.name); class != nil {
		t := h.truth()
		return h.taking(1, s.onCharacter(func(c byte) *term.Term { return t.of(class(c)) }))
	}
	switch h.name {
	case "+":
		j := joiner{reserve: h.machine.Reserve}
		return h.taking(2, s.binary(func(a, b string) *term.Term {
			if len(a)+len(b) > maxBytes {
				h.machine.Fail(TooLarge)
			}
			return s.Text(j.join(a, b))
		}))
	case "startsWith":
		return h.taking(2, s.test(h.truth(), strings.HasPrefix))
	case "endsWith":
		return h.taking(2, s.test(h.truth(), strings.HasSuffix))
	case "length":
		n := h.numerals()
		return h.taking(1, s.unary(func(text string, _ []*term.Term) *term.Term { return n.fromSmall(int64(len(text))) }))
	case "ascii":
		n := h.numerals()
		return h.taking(1, s.onCharacter(func(c byte) *term.Term { return n.fromSmall(int64(c)) }))
	case "char":
		return h.taking(1, s.character)
	case "substr":
		return h.taking(3, s.unary(s.substring))
	case "find":
		return h.taking(3, s.search(h, find))
	case "rfind":
		return h.taking(3, s.search(h, findBackwards))
	}
	return bindConversion(h, s)
}

func (s texts) test(t truth, holds func(a, b string) bool) rewrite.Builtin {
	return s.binary(func(a, b string) *term.Term { return t.of(holds(a, b)) })
}

func (s texts) onCharacter(f func(byte) *term.Term) rewrite.Builtin {
	return s.unary(func(text string, _ []*term.Term) *term.Term {
		if len(text) != 1 {
			return nil
		}
		return f(text[0])
	})
}

func (s texts) character(args []*term.Term) *term.Term {
	if code, ok := args[0].Small(); ok && code < 256 {
		return s.Text(string([]byte{byte(code)}))
	}
	return nil
}

func (s texts) substring(text string, rest []*term.Term) *term.Term {
	start, isStart := index(rest[0])
	length, isLength := index(rest[1])
	if !isStart || !isLength {
		return nil
	}
	text = text[min(start, len(text)):]
	return s.Text(text[:min(length, len(text))])
}

func (s texts) search(h *hooks, locate func(text, part string, start int) int) rewrite.Builtin {
	n, notFound := h.numerals(), h.term("notFoundTerm")
	return s.unary(func(text string, rest []*term.Term) *term.Term {
		start, ok := index(rest[1])
		if !ok || rest[0].Symbol() != s.Symbol {
			return nil
		}
		if place := locate(text, rest[0].Text(), start); place >= 0 {
			return n.fromSmall(int64(place))
		}
		return notFound
	})
}

// find returns the first place at or after start where part begins, or -1.
func find(text, part string, start int) int {
	if start <= len(text) {
		if offset := strings.Index(text[start:], part); offset >= 0 {
			return start + offset
		}
	}
	return -1
}

// findBackwards returns the last place at or before start where part begins, or -1.
func findBackwards(text, part string, start int) int {
	return strings.LastIndex(text[:min(min(start, len(text))+len(part), len(text))], part)
}

const whiteSpace = " \t\n\v\f\r"

func stringEdit(name string) func(string) string {
	left := func(text string) string { return strings.TrimLeft(text, whiteSpace) }
	right := func(text string) string { return strings.TrimRight(text, whiteSpace) }
	return map[string]func(string) string{
		"upperCase": func(text string) string { return flipCase(text, isLower) },
		"lowerCase": func(text string) string { return flipCase(text, isUpper) },
		"ltrim":     left,
		"rtrim":     right,
		"trimStart": left, // as stored IR may call them
		"trimEnd":   right,
		"trim":      func(text string) string { return strings.Trim(text, whiteSpace) },
	}[name]
}

func flipCase(text string, letters func(byte) bool) string {
	bytes := []byte(text)
	for i, c := range bytes {
		if letters(c) {
			bytes[i] ^= 'a' - 'A'
		}
	}
	return string(bytes)
}

// characterClass returns the function of C's <ctype.h> with the given name. Maude's hooks mostly leave out its "is",
// and stored IR may have it.
func characterClass(name string) func(byte) bool {
	return map[string]func(byte) bool{
		"upper": isUpper, "lower": isLower, "digit": isDigit,
		"alnum": isAlphanumeric, "space": isSpace, "print": isPrintable,
		"alpha": func(c byte) bool { return isUpper(c) || isLower(c) },
		"cntrl": func(c byte) bool { return c < ' ' || c == 0x7f },
		"blank": func(c byte) bool { return c == ' ' || c == '\t' },
		"graph": isGraphic, "graphic": isGraphic,
		"punct":  func(c byte) bool { return isGraphic(c) && !isAlphanumeric(c) },
		"xdigit": func(c byte) bool { return isDigit(c) || 'a' <= c && c <= 'f' || 'A' <= c && c <= 'F' },
	}[strings.TrimPrefix(name, "is")]
}

func isUpper(c byte) bool        { return 'A' <= c && c <= 'Z' }
func isLower(c byte) bool        { return 'a' <= c && c <= 'z' }
func isDigit(c byte) bool        { return '0' <= c && c <= '9' }
func isAlphanumeric(c byte) bool { return isUpper(c) || isLower(c) || isDigit(c) }
func isSpace(c byte) bool        { return strings.IndexByte(whiteSpace, c) >= 0 }
func isPrintable(c byte) bool    { return ' ' <= c && c <= '~' }
func isGraphic(c byte) bool      { return isPrintable(c) && c != ' ' }
