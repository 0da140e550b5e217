package harness

import (
	"strings"
	"unicode/utf8"

	"github.com/sergi/go-diff/diffmatchpatch"

	"github.com/lewis-mc/lewis/internal/base/lazy"
)

// pair returns, for each item of a, its place in b along a longest common subsequence of their keys, or -1.
func pair(a, b []string, key func(string) string) []int {
	codes := map[string]rune{}
	encode := func(items []string) []rune {
		runes := make([]rune, len(items))
		for i, item := range items {
			k := key(item)
			if _, known := codes[k]; !known {
				codes[k] = 0x10000 + rune(len(codes)%0x100000) // above the surrogates, which would not survive
			}
			runes[i] = codes[k]
		}
		return runes
	}
	differ := diffmatchpatch.New()
	differ.DiffTimeout = 0 // the result must not depend on the clock

	places, next := make([]int, 0, len(a)), 0
	for _, edit := range differ.DiffMainRunes(encode(a), encode(b), false) {
		for range utf8.RuneCountInString(edit.Text) {
			switch edit.Type {
			case diffmatchpatch.DiffDelete:
				places = append(places, -1)
			case diffmatchpatch.DiffEqual:
				places = append(places, next)
				next++
			case diffmatchpatch.DiffInsert:
				next++
			}
		}
	}
	return places
}

var pieces = lazy.Regexp(`\s+|[()\[\]{},]|[^\s()\[\]{},]+`)

// highlight returns two texts with the words that only one has passed through its marker.
// It leaves out what the texts share far from any difference.
func highlight(a, b string, markA, markB func(string) string) (string, string) {
	const most = 4000 // pieces, since the time is quadratic
	left, right := pieces().FindAllString(a, -1), pieces().FindAllString(b, -1)
	start := 0
	for start < min(len(left), len(right)) && left[start] == right[start] {
		start++
	}
	sharedLeft, sharedRight := make([]bool, min(len(left), start+most)), make([]bool, min(len(right), start+most))
	for i, j := range pair(left[:len(sharedLeft)], right[:len(sharedRight)], func(piece string) string { return piece }) {
		if j >= 0 {
			sharedLeft[i], sharedRight[j] = true, true
		}
	}
	return marked(left, sharedLeft, markA), marked(right, sharedRight, markB)
}

func marked(pieces []string, shared []bool, mark func(string) string) string {
	const context, longest = 30, 300 // pieces
	var text strings.Builder
	for start := 0; start < len(shared) && text.Len() < 10*longest; {
		end := start
		for end < len(shared) && shared[end] == shared[start] {
			end++
		}
		keep := longest
		if shared[start] {
			keep = context
		}
		run := strings.Join(pieces[start:end], "")
		if end-start > 2*keep {
			run = strings.Join(pieces[start:start+keep], "") + " ... " + strings.Join(pieces[end-keep:end], "")
		}
		if !shared[start] {
			run = mark(run)
		}
		text.WriteString(run)
		start = end
		if end < len(pieces) && (end == len(shared) || text.Len() >= 10*longest) {
			text.WriteString(" ...")
		}
	}
	return text.String()
}
