package topochecker

import (
	"strings"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// A dotScanner splits a DOT file into tokens. Graphs run to millions of edges, so no syntax tree is built.
type dotScanner struct {
	file, text string
	token      dotToken
	next       int // the offset after token
}

type dotToken struct {
	text   string // without quotes; empty at the end
	offset int
	id     bool // a word, a number or a string, as opposed to punctuation
	quoted bool
}

// is reports whether the token is the given keyword or punctuation.
func (t dotToken) is(text string) bool { return !t.quoted && strings.EqualFold(t.text, text) }

func (s *dotScanner) fail(offset int, format string, args ...any) {
	before := s.text[:offset]
	column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
	panic(failure{diag.Errorf(ir.Position{File: s.file, Line: strings.Count(before, "\n") + 1, Column: column}, format, args...)})
}

// take returns the current token and moves on.
func (s *dotScanner) take() dotToken {
	taken := s.token
	s.skipBlanks()
	start, rest := s.next, s.text[s.next:]
	s.token = dotToken{offset: start}
	switch {
	case rest == "":
		s.token.offset = len(strings.TrimRight(s.text, " \t\n"))
	case rest[0] == '"' || rest[0] == '<':
		s.skipString()
		s.token.text, s.token.id, s.token.quoted = s.text[start+1:s.next-1], true, true
		return taken
	case strings.HasPrefix(rest, "->") || strings.HasPrefix(rest, "--"):
		s.next += 2
	case rest[0] == '-' || isDotLetter(rest[0]):
		for s.next++; s.next < len(s.text) && isDotLetter(s.text[s.next]); s.next++ {
			s.token.id = true
		}
		s.token.id = s.token.id || rest[0] != '-'
	default:
		s.next++
	}
	s.token.text = s.text[start:s.next]
	return taken
}

func isDotLetter(c byte) bool {
	return '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' || c == '.' || c >= utf8.RuneSelf
}

func (s *dotScanner) skipBlanks() {
	for s.next < len(s.text) {
		switch rest := s.text[s.next:]; {
		case rest[0] <= ' ':
			s.next++
		case rest[0] == '#' || strings.HasPrefix(rest, "//"):
			line, _, _ := strings.Cut(rest, "\n")
			s.next += len(line)
		case strings.HasPrefix(rest, "/*"):
			comment, _, closed := strings.Cut(rest[2:], "*/")
			if !closed {
				s.fail(s.next, "this comment is never closed")
			}
			s.next += len(comment) + 4
		default:
			return
		}
	}
}

// skipString passes a string in double quotes, or one in balanced angle brackets.
func (s *dotScanner) skipString() {
	start, depth := s.next, 1
	angled := s.text[start] == '<'
	for s.next++; depth > 0; s.next++ {
		if s.next >= len(s.text) {
			s.fail(start, "this string is never closed")
		}
		switch c := s.text[s.next]; {
		case angled && c == '<':
			depth++
		case angled && c == '>', !angled && c == '"':
			depth--
		case !angled && c == '\\':
			s.next++
		}
	}
}

// accept takes the current token if it is the given keyword or punctuation.
func (s *dotScanner) accept(text string) bool {
	found := s.token.is(text)
	if found {
		s.take()
	}
	return found
}

func (s *dotScanner) expect(text string) {
	if !s.accept(text) {
		s.unexpected("`" + text + "`")
	}
}

func (s *dotScanner) unexpected(wanted string) {
	if s.token.is("") {
		s.fail(s.token.offset, "expected %s, found the end of the file", wanted)
	}
	s.fail(s.token.offset, "expected %s, found `%s`", wanted, s.token.text)
}

// id takes an identifier.
func (s *dotScanner) id(wanted string) dotToken {
	if !s.token.id {
		s.unexpected(wanted)
	}
	token := s.take()
	for token.quoted && s.accept("+") {
		if !s.token.quoted {
			s.unexpected("a string")
		}
		token.text += s.take().text
	}
	return token
}
