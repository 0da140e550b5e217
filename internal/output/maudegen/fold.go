package maudegen

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A word is text between the blanks that lie outside strings, and so a place where a line may break.
type word struct {
	text  string
	depth int // how many brackets are open before it
}

// fold breaks a long statement before its arrow and each of its conditions, and then where the fewest brackets are open.
func fold(statement string) []string {
	if len(indent+statement) <= width {
		return []string{indent + statement}
	}
	var lines []string
	all, start, margin := wordsOf(statement), 0, indent
	for i := range len(all) + 1 {
		if i == len(all) || all[i].depth == 0 && i > start && slices.Contains([]string{"=", "=>", "if", `/\`}, all[i].text) && !opensCondition(all, i) {
			lines, start, margin = append(lines, fill(all[start:i], margin)...), i, indent+indent
		}
	}
	return lines
}

// opensCondition reports whether word i is the "=" or "=>" inside a condition, which stays on its line.
func opensCondition(words []word, i int) bool {
	isArrow := func(w word) bool { return w.depth == 0 && (w.text == "=" || w.text == "=>") }
	return isArrow(words[i]) && slices.ContainsFunc(words[:i], isArrow)
}

func fill(words []word, margin string) []string {
	var lines []string
	for len(words) > 0 {
		end, length := 1, len(margin)
		for i, w := range words {
			if i > 0 && w.text != "." && (length < width/2 || w.depth <= words[end].depth) {
				end = i
			}
			length += len(w.text) + 1
			if length > width+1 && i > 0 && w.text != "." {
				break
			} else if i+1 == len(words) {
				end = len(words)
			}
		}
		texts := make([]string, end)
		for i, w := range words[:end] {
			texts[i] = w.text
		}
		lines, words, margin = append(lines, margin+strings.Join(texts, " ")), words[end:], strings.Repeat(indent, 3)
	}
	return lines
}

func wordsOf(text string) []word {
	tokens := mixfix.Tokenize(text, ir.Position{})
	nesting := map[string]int{"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1, "fi": -1}
	var words []word
	depth, objects := 0, 0
	for i, token := range tokens {
		if gap := strings.Index(text, token.Text); gap > 0 || i == 0 {
			words, text = append(words, word{depth: depth + objects}), text[gap:]
		}
		words[len(words)-1].text += token.Text
		text, depth = text[len(token.Text):], depth+nesting[token.Text]
		switch {
		case token.Text == "if" && closedByFi(tokens[i+1:]):
			depth++
			words[len(words)-1].depth++
		case token.Text == "<" && opensObject(tokens[i+1:]):
			objects++
		case token.Text == ">" && objects > 0:
			objects--
		}
	}
	return words
}

// closedByFi tells the "if" of a term from that of a statement's condition.
func closedByFi(rest []mixfix.Token) bool {
	open := 1
	for _, token := range rest {
		open += map[string]int{"if": 1, "fi": -1}[token.Text]
		if open == 0 {
			return true
		}
	}
	return false
}

// opensObject tells the "<" of an object from a comparison, by the colon that soon follows.
func opensObject(rest []mixfix.Token) bool {
	const soon = 8
	for _, token := range rest[:min(soon, len(rest))] {
		if token.Text == ":" || token.Text == "<" {
			return token.Text == ":"
		}
	}
	return false
}
