package console

import (
	"errors"
	"regexp"
	"strings"
	"unicode"
)

// withoutPeriod drops the period with which habit ends a command.
func withoutPeriod(text string) string {
	text = strings.TrimSpace(text)
	if rest, ok := strings.CutSuffix(text, "."); ok && !strings.HasSuffix(rest, ".") && !strings.HasSuffix(rest, "/") {
		return strings.TrimSpace(rest)
	}
	return text
}

func withoutComment(text string) string {
	text, _ = cutAt(text, func(word string) bool { return strings.HasPrefix(word, "---") || strings.HasPrefix(word, "***") })
	return text
}

var inModule = regexp.MustCompile(`^in\s+(\S+)\s+:\s+(\S.*)`)

// cutModule cuts "in MODULE :" off a start, and returns the flag that says the same.
func cutModule(text string) (args []string, rest string) {
	if parts := inModule.FindStringSubmatch(text); parts != nil {
		return []string{"--module=" + parts[1]}, parts[2]
	}
	return nil, text
}

func cutWord(text string) (word, rest string) {
	if i := strings.IndexFunc(text, unicode.IsSpace); i >= 0 {
		return text[:i], strings.TrimSpace(text[i:])
	}
	return text, ""
}

// piece matches a string, a bracket, or any other run of characters between blanks and those.
var piece = regexp.MustCompile(`"(\\.|[^"\\])*"|[][(){}]|(` + "`." + `|[^][(){}\s])+`)

// cutAt cuts a text before the first word outside all brackets and strings that passes a test.
func cutAt(text string, is func(word string) bool) (before, from string) {
	depth := 0
	for _, at := range piece.FindAllStringIndex(text, -1) {
		switch word := text[at[0]:at[1]]; {
		case isAmong(word, "( [ {"):
			depth++
		case isAmong(word, ") ] }"):
			depth--
		case depth == 0 && is(word):
			return strings.TrimSpace(text[:at[0]]), text[at[0]:]
		}
	}
	return text, ""
}

// cutStart cuts "START |= FORMULA". Any other text is all formula.
func cutStart(text string) (start, formula string, found bool) {
	start, rest := cutAt(text, func(word string) bool { return word == "|=" })
	if rest == "" {
		return "", text, false
	}
	return start, strings.TrimSpace(rest[len("|="):]), true
}

var flagWord = regexp.MustCompile(`^(-[mo]|--[a-z][a-z-]+(=.*)?)$`)

// cutFlags cuts a text before its first flag. Terms and formulas then need no quotes.
func cutFlags(text string) (body, flags string) { return cutAt(text, flagWord.MatchString) }

// splitWords splits flags as a shell does, with both kinds of quote. Nothing is expanded, and a backslash is itself.
func splitWords(text string) (words []string, err error) {
	var word strings.Builder
	quote, isInWord := rune(0), false
	for _, r := range text + " " {
		switch {
		case r == quote && quote != 0:
			quote = 0
		case quote == 0 && (r == '\'' || r == '"'):
			quote, isInWord = r, true
		case quote != 0 || !unicode.IsSpace(r):
			word.WriteRune(r)
			isInWord = true
		case isInWord:
			words, isInWord = append(words, word.String()), false
			word.Reset()
		}
	}
	if quote != 0 {
		return nil, errors.New("a quote among the flags is never closed")
	}
	return words, nil
}
