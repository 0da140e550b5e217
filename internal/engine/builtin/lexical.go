package builtin

import (
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

// LexicalBinder returns the binder of tokenize and printTokens, which writes colours if asked to.
func LexicalBinder(colour bool) rewrite.Binder {
	return func(m *rewrite.Machine, sym *term.Symbol) rewrite.Builtin {
		h := &hooks{machine: m, sym: sym, name: strings.Join(sym.Op.Special.Data, " ")}
		if !sym.Op.Is(hook.QidOp) || h.name != "tokenize" && h.name != "print" {
			return nil
		}
		s := h.strings()
		lists := QidLists{h.literal("quotedIdentifierSymbol", hook.Qid), h.constructor(hook.QidListOp, 2), h.constructor(hook.NilQidListOp, 0)}
		switch {
		case h.incomplete || !h.buildsResult || !lists.List.Assoc || lists.Qid.Kind != lists.List.Kind || lists.Nil.Kind != lists.List.Kind:
			return nil
		case h.name == "tokenize":
			return h.taking(1, s.unary(func(text string, _ []*term.Term) *term.Term { return lists.Make(tokenize(text)) }))
		}
		return h.taking(1, func(args []*term.Term) *term.Term {
			qids, ok := lists.Texts(args[0])
			if !ok {
				return nil
			}
			text, _ := printer.JoinTokens(qids, printer.Loose, colour)
			return s.Text(text)
		})
	}
}

// QidLists are the constructors of lists of quoted identifiers.
type QidLists struct{ Qid, List, Nil *term.Symbol }

// Make returns the list of some tokens.
func (l QidLists) Make(tokens []string) *term.Term {
	qids := make([]*term.Term, len(tokens))
	for i, token := range tokens {
		qids[i] = l.Qid.Text(mixfix.QidOf(token))
	}
	switch len(qids) {
	case 0:
		return l.Nil.Make()
	case 1:
		return qids[0]
	}
	return l.List.Make(qids...)
}

// Texts returns the texts of the identifiers with which a list begins, and whether it holds nothing else.
func (l QidLists) Texts(list *term.Term) (qids []string, whole bool) {
	if list.Symbol() == l.Nil {
		return nil, true
	}
	for _, element := range l.List.AppendElements(nil, list) {
		if element.Symbol() != l.Qid {
			return qids, false
		}
		qids = append(qids, element.Text())
	}
	return qids, true
}

// tokenize cuts a text into tokens. It knows no comments, and skips what can be part of no token.
func tokenize(text string) (tokens []string) {
	for i := 0; i < len(text); {
		end := tokenEnd(text, i)
		if end > i {
			tokens = append(tokens, strings.ReplaceAll(text[i:end], "\\\n", ""))
		}
		i = max(end, i+1)
	}
	return tokens
}

func tokenEnd(text string, i int) int {
	if mixfix.IsSpecial(text[i]) {
		return i + 1
	}
	for inWord := false; i < len(text); {
		switch end := letterEnd(text, i); {
		case end > i:
			i, inWord = end, true
		case text[i] == '_':
			i, inWord = i+1, false
		case text[i] != '`' || i+1 == len(text):
			return i
		case mixfix.IsSpecial(text[i+1]):
			i, inWord = i+2, false
		case inWord && letterEnd(text, i+1) > i+1:
			i++
		default:
			return i
		}
	}
	return i
}

// letterEnd returns the index after the ordinary character or the string at text[i], or i if there is neither.
func letterEnd(text string, i int) int {
	isControl := func(c byte) bool { return c < ' ' || c == '\x7f' }
	switch c := text[i]; {
	case isControl(c), c == ' ', c == '_', c == '`', mixfix.IsSpecial(c):
		return i
	case c != '"':
		return i + 1
	}
	for end := i + 1; end < len(text) && !isControl(text[end]); end++ {
		switch text[end] {
		case '\\':
			end++
		case '"':
			return end + 1
		}
	}
	return i
}
