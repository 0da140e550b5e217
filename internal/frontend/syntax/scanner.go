package syntax

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A lexeme is a token with what stood before it. Its text is empty at the end of the input.
type lexeme struct {
	Token
	startsLine bool
	comment    string
}

// A scanner makes tokens. It reads a line only when it needs a token from it.
type scanner struct {
	file   *source.File
	report func(*diag.Diagnostic)

	skipped   int         // the lines that precede the file's first, if the file is an excerpt
	rest      string      // of the current line
	pos       ir.Position // of rest
	tokenLine int         // of the last token
	comments  []string    // since the last token
	ahead     []lexeme    // scanned and not yet taken, the next one last
}

// Tokens returns all the tokens of a file.
func Tokens(file *source.File, report func(*diag.Diagnostic)) []Token {
	s := scanner{file: file, report: report, pos: ir.Position{File: file.Name}}
	var tokens []Token
	for t := s.next(); t.Text != ""; t = s.next() {
		tokens = append(tokens, t.Token)
	}
	return tokens
}

// peek returns the next token, which lasts until the one after it is asked for.
func (s *scanner) peek() *lexeme {
	if len(s.ahead) == 0 {
		s.scan()
	}
	return &s.ahead[len(s.ahead)-1]
}

// skip takes the token that peek has returned.
func (s *scanner) skip() { s.ahead = s.ahead[:len(s.ahead)-1] }

func (s *scanner) next() lexeme {
	t := s.peek()
	s.skip()
	return *t
}

// unread gives tokens back, to be read again.
func (s *scanner) unread(tokens []lexeme) {
	for _, t := range slices.Backward(tokens) {
		s.ahead = append(s.ahead, t)
	}
}

// atLineEnd reports whether no token follows on the current line.
func (s *scanner) atLineEnd() bool {
	if len(s.ahead) > 0 {
		return s.peek().startsLine
	}
	s.skipBlanks()
	return s.rest == "" || startsComment(s.rest)
}

// restOfLine returns what is left of the line, as one token.
func (s *scanner) restOfLine() Token {
	s.skipBlanks()
	t := Token{Text: s.rest, Pos: s.pos}
	s.rest = ""
	return t
}

// scan puts the next token ahead, where there is none.
func (s *scanner) scan() {
	s.ahead, s.comments = slices.Grow(s.ahead, 1)[:1], s.comments[:0]
	t := &s.ahead[0]
	for s.skipBlanks(); s.rest == "" || startsComment(s.rest); s.skipBlanks() {
		if s.rest != "" {
			s.skipComment()
		} else if !s.nextLine() {
			*t = lexeme{Token: Token{Pos: s.pos}, startsLine: true}
			return
		}
	}
	t.Pos, t.startsLine, t.comment = s.pos, s.pos.Line != s.tokenLine, ""
	if len(s.comments) > 0 {
		t.comment = source.UTF8(strings.TrimSpace(strings.Join(s.comments, "\n")))
	}
	if n := plainToken(s.rest); n > 0 {
		t.Text, s.rest = s.rest[:n], s.rest[n:]
		s.pos.Column += n
	} else {
		t.Text = s.word()
	}
	s.tokenLine = s.pos.Line
}

// plainToken returns the length of the token that starts a text, or 0 if that holds a string, a backquote or more than printable ASCII.
func plainToken(text string) int {
	for i := range len(text) {
		switch c := text[i]; {
		case c <= ' ':
			return i
		case mixfix.IsSpecial(c):
			return max(i, 1)
		case c == '"', c == '`', c > '~':
			return 0
		}
	}
	return len(text)
}

func (s *scanner) nextLine() bool {
	line, ok := s.file.Line(s.pos.Line - s.skipped + 1)
	if ok {
		s.rest, s.pos.Line, s.pos.Column = line, s.pos.Line+1, 1
	}
	return ok
}

func (s *scanner) take(n int) string {
	text := s.rest[:n]
	s.rest = s.rest[n:]
	s.pos.Column += utf8.RuneCountInString(text)
	return text
}

func (s *scanner) skipBlanks() {
	n := 0
	for n < len(s.rest) && s.rest[n] <= ' ' {
		n++
	}
	s.rest = s.rest[n:]
	s.pos.Column += n
	for s.rest != "" {
		size, blank := firstChar(s.rest)
		if !blank {
			return
		}
		s.rest = s.rest[size:]
		s.pos.Column++
	}
}

// firstChar returns the size of the text's first character, and whether it is white space. Unlike Maude, it knows
// the invisible characters that come with text from a PDF or a web page.
func firstChar(text string) (size int, blank bool) {
	if c := text[0]; c < utf8.RuneSelf {
		return 1, c <= ' '
	}
	return firstWideChar(text)
}

func firstWideChar(text string) (size int, blank bool) {
	const latin1NoBreakSpace = 0xa0
	r, size := utf8.DecodeRuneInString(text)
	return size, text[0] == latin1NoBreakSpace || unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff'
}

// word takes a token that is not a special character. It may hold strings.
func (s *scanner) word() string {
	var earlier strings.Builder // the lines of a string that backslashes continue
	i, quoted := 0, false
	start := s.pos
scan:
	for i < len(s.rest) {
		switch c := s.rest[i]; {
		case c == '"':
			quoted = !quoted
			i++
		case quoted && c == '\\' && i == len(s.rest)-1:
			earlier.WriteString(s.take(i))
			s.rest, i = "", 0
			s.nextLine()
		case quoted && c == '\\', c == '`' && i+1 < len(s.rest) && mixfix.IsSpecial(s.rest[i+1]):
			i += 2
		case quoted, 'a' <= c && c <= 'z':
			i++
		default:
			size, blank := firstChar(s.rest[i:])
			if blank || mixfix.IsSpecial(c) {
				break scan
			}
			i += size
		}
	}
	if quoted {
		s.report(diag.Errorf(start, "this string does not end on its line").WithHint(`end it with ", or continue it with a final \`))
		if earlier.Len() == 0 {
			i = strings.IndexByte(s.rest, '"') + 1 // so that the line's period is not lost
		}
	}
	return s.withoutControls(earlier.String()+s.take(i), start)
}

// withoutControls reads each raw tab in a word's strings as a space, as Maude does. It keeps other control characters.
func (s *scanner) withoutControls(word string, pos ir.Position) string {
	switch i := strings.IndexFunc(word, func(r rune) bool { return r < ' ' || r == '\x7f' }); {
	case i < 0:
		return word
	case word[i] == '\t':
		s.report(diag.Warningf(pos, "a tab in a string is read as a space").WithHint(`write \t for a tab`))
	default:
		s.report(diag.Warningf(pos, "Maude refuses the control character \\%03o here", word[i]))
	}
	return strings.ReplaceAll(word, "\t", " ")
}

func startsComment(text string) bool {
	return len(text) >= 3 && (text[:3] == "***" || text[:3] == "---")
}

// skipComment skips to the end of the line or, if the comment starts with a parenthesis, to the one that balances it.
func (s *scanner) skipComment() {
	start := s.pos
	s.take(3)
	s.skipBlanks()
	if !strings.HasPrefix(s.rest, "(") {
		s.keepComment(start, strings.TrimLeft(s.rest, "*->"))
		s.rest = ""
		return
	}
	s.take(1)
	for depth := 1; ; {
		for i := 0; i < len(s.rest); i++ {
			switch s.rest[i] {
			case '`':
				i++
			case '(':
				depth++
			case ')':
				depth--
				if depth == 0 {
					s.keepComment(start, s.take(i + 1)[:i])
					return
				}
			}
		}
		s.keepComment(start, s.rest)
		s.rest = ""
		if !s.nextLine() {
			s.report(diag.Warningf(start, "this comment is never closed, so it hides the rest of the file").
				WithHint("a comment that starts with ( runs to the ) that balances it"))
			return
		}
	}
}

// keepComment saves a line of a comment for the next token, unless the comment trails the last one.
func (s *scanner) keepComment(start ir.Position, line string) {
	if start.Line != s.tokenLine {
		s.comments = append(s.comments, strings.TrimSpace(line))
	}
}
