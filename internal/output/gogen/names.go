package gogen

import (
	"fmt"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

func isWordCharacter(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) }

// words returns the runs of letters and digits in a name.
func words(name string) []string {
	return strings.FieldsFunc(name, func(c rune) bool { return !isWordCharacter(c) })
}

func mapFirst(word string, f func(rune) rune) string {
	first, size := utf8.DecodeRuneInString(word)
	return string(f(first)) + word[size:]
}

// camel joins the words of a name: "pay_from_to_" gives PayFromTo.
func camel(name string) string {
	var joined strings.Builder
	for _, word := range words(name) {
		joined.WriteString(mapFirst(word, unicode.ToUpper))
	}
	return joined.String()
}

// spelled is like camel, with a word for each symbol: "_<=_" gives LessEqual, and "x'" gives XPrime.
func spelled(name string) string {
	name = strings.NewReplacer(
		"|->", " maps to ", "|=", " satisfies ", "<->", " iff ", "->", " arrow ", "<-", " left arrow ", "=/=", " unequal ",
		`/\`, " and ", `\/`, " or ", "[]", " always ", "`[`]", " always ", "<>", " eventually ", ":=", " assign ",
		"+", " plus ", "-", " minus ", "*", " times ", "/", " slash ", `\`, " backslash ", "^", " power ", "%", " percent ",
		"<", " less ", ">", " greater ", "=", " equal ", "~", " tilde ", "!", " bang ", "?", " query ", "'", " prime ",
		"&", " amp ", "|", " bar ", "@", " at ", "#", " hash ", "$", " dollar ", ".", " dot ", ",", " comma ",
		":", " colon ", ";", " semicolon ", "(", " parens ", "[", " brackets ", "{", " braces ",
	).Replace(name)
	var text strings.Builder
	for _, c := range name {
		if c < utf8.RuneSelf || isWordCharacter(c) {
			text.WriteRune(c)
		} else {
			fmt.Fprintf(&text, " U%04X ", c)
		}
	}
	return camel(text.String())
}

// exported puts an X before a name that starts with a digit, or with a letter that has no upper case.
func exported(name string) string {
	if token.IsExported(name) {
		return name
	}
	return "X" + name
}

// A scope is a set of names that are taken.
type scope map[string]bool

func newScope(taken ...string) scope {
	s := scope{}
	for _, name := range taken {
		s[name] = true
	}
	return s
}

// take takes a name, with the least number after it that makes it free.
func (s scope) take(name string) string {
	free := name
	for n := 2; s[free]; n++ {
		free = name + strconv.Itoa(n)
	}
	s[free] = true
	return free
}

// A wish asks for one of some names, the best first.
type wish struct {
	names   []string
	library bool // it gives way to the user's own
	grant   func(name string)
}

// grant gives each wish its best name that is free and that no other wants as much. So where two clash neither
// gets the plain name, and no name depends on the order of declarations, unless only a number tells them apart.
func (s scope) grant(wishes []wish) {
	for _, library := range []bool{false, true} {
		pending := slices.DeleteFunc(slices.Clone(wishes), func(w wish) bool { return w.library != library })
		for rank := 0; len(pending) > 0; rank++ {
			demand := map[string]int{}
			for _, w := range pending {
				demand[exported(w.names[rank])]++
			}
			pending = slices.DeleteFunc(pending, func(w wish) bool {
				name := exported(w.names[rank])
				granted := demand[name] == 1 && !s[name] || rank == len(w.names)-1
				if granted {
					w.grant(s.take(name))
				}
				return granted
			})
		}
	}
}

// localNames names the parameters of a function after their types.
func localNames(typeNames []string) []string {
	// These are the names that the bodies in terms.go.tmpl use.
	taken := newScope("t", "ok", "args", "as", "apply", "literal", "literals", "terms")
	names, count := make([]string, len(typeNames)), map[string]int{}
	for i, name := range typeNames {
		names[i] = mapFirst(name, unicode.ToLower)
		if name == strings.ToUpper(name) {
			names[i] = strings.ToLower(name)
		}
		if token.IsExported(names[i]) { // it has no lower case, and might hide a type
			names[i] = "x"
		}
		count[names[i]]++
	}
	numbers := map[string]int{}
	for i, name := range names {
		numbers[name]++
		if count[name] > 1 {
			name += strconv.Itoa(numbers[name])
		}
		if token.IsKeyword(name) || types.Universe.Lookup(name) != nil || taken[name] {
			name += "Arg"
		}
		names[i] = taken.take(name)
	}
	return names
}
