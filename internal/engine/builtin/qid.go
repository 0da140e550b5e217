package builtin

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

func bindQid(h *hooks) rewrite.Builtin {
	s, qids := h.strings(), texts{h.literal("quotedIdentifierSymbol", hook.Qid)}
	switch h.name {
	case "string":
		return h.taking(1, qids.unary(func(name string, _ []*term.Term) *term.Term { return s.Text(name) }))
	case "qid":
		return h.taking(1, s.unary(func(text string, _ []*term.Term) *term.Term {
			if name, ok := identifier(text); ok {
				return qids.Text(name)
			}
			return nil
		}))
	}
	return nil
}

// identifier makes one token of a text. A backquote goes before each special character, and between two
// words that would otherwise run together.
func identifier(text string) (string, bool) {
	var name []byte
	inWord, parted := false, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case isSpace(c) || c == '`':
			parted = inWord
		case !isPrintable(c):
			return "", false
		case mixfix.IsSpecial(c):
			name, inWord, parted = append(name, '`', c), false, false
		case c == '_':
			name, inWord, parted = append(name, c), false, false
		default:
			if parted {
				name = append(name, '`')
			}
			end := i
			if c == '"' {
				end = closingQuote(text, i)
				if end < 0 {
					return "", false
				}
			}
			name, inWord, parted = append(name, text[i:end+1]...), true, false
			i = end
		}
	}
	return string(name), true
}

// closingQuote returns where the string literal that opens at start ends, or -1.
func closingQuote(text string, start int) int {
	escaped := false
	for i := start + 1; i < len(text) && isPrintable(text[i]); i++ {
		if text[i] == '"' && !escaped {
			return i
		}
		escaped = text[i] == '\\' && !escaped
	}
	return -1
}
