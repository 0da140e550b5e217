package syntax

import (
	"slices"
	"strings"
	"sync"

	"github.com/lewis-mc/lewis/internal/frontend/syntax/parser"
)

// A role says how the reader finds the end of the sentence that a word opens.
type role uint8

const (
	noRole      role = iota
	listRole         // holds a list of sorts: the first period ends it
	importRole       // holds a module expression
	nameRole         // holds a class, or in a view the mapping of a sort or class
	opRole           // holds any tokens up to a colon, and then a rank
	varRole          // holds any tokens up to a colon, and then a sort
	mappingRole      // in a view, may hold terms
	termsRole        // holds terms
)

// declarationRole returns the role of a word that opens a declaration of a module or view.
func declarationRole(word string, inView bool) role {
	switch word {
	case "class":
		return nameRole
	case "var", "vars":
		return varRole
	case "strat", "strats", "sd", "csd":
		if !inView || word == "strat" {
			return termsRole
		}
	}
	if inView {
		switch word {
		case "sort":
			return nameRole
		case "op", "msg", "attr", "label":
			return mappingRole
		}
		return noRole
	}
	switch word {
	case "sort", "sorts", "subsort", "subsorts", "subclass", "subclasses":
		return listRole
	case "protecting", "pr", "extending", "ex", "including", "inc", "using", "us", "generated-by", "gb":
		return importRole
	case "op", "ops", "msg", "msgs":
		return opRole
	case "mb", "cmb", "eq", "ceq", "cq", "rl", "crl":
		return termsRole
	}
	return noRole
}

// closerOf returns the word that ends the module or view that a word opens, or "".
func closerOf(word string) string {
	switch word {
	case "fmod", "mod", "omod", "smod", "tmod", "tomod":
		return "end" + strings.TrimSuffix(word, "od")
	case "fth", "th", "oth", "sth", "tth", "toth":
		return "end" + word
	case "obj":
		return "endo"
	case "view":
		return "endv"
	}
	return ""
}

// closes reports whether a word is a right end for the module or view that a keyword opens.
func closes(word, keyword string) bool {
	return word == closerOf(keyword) || keyword == "obj" && word == "jbo"
}

func isCloser(word string) bool {
	switch word {
	case "endfm", "endm", "endom", "endsm", "endfth", "endth", "endoth", "endsth", "endo", "jbo", "endv",
		"endtm", "endtom", "endtth", "endtoth":
		return true
	}
	return false
}

// CommandKeywords returns the words that open a command in the grammar. The caller must not change them.
var CommandKeywords = sync.OnceValue(func() []string { return openers((*parser.MaudeParser).Command) })

func isCommand(word string) bool { return slices.Contains(CommandKeywords(), word) }

func isDirective(word string) bool {
	switch word {
	case "load", "sload", "in", "eof", "quit", "q", "pwd", "cd", "pushd", "popd", "ls", "ll":
		return true
	}
	return false
}

func opensItem(word string) bool { return closerOf(word) != "" || isCommand(word) || isDirective(word) }

// The words that hints may suggest, besides the keywords of commands.
const (
	declarationWords = "sort sorts subsort subsorts class subclass op ops msg msgs var vars mb cmb eq ceq rl crl " +
		"protecting extending including strat strats sd csd endfm endm endom endsm endfth endth endsth endv"
	topLevelWords = "fmod mod omod smod fth th sth view load sload quit"
)

// Keywords returns the words that an editor offers: outside a module, inside one, and among an operator's attributes.
func Keywords() (topLevel, declarations, attributes []string) {
	return strings.Fields(topLevelWords + " " + commandWords()), strings.Fields(declarationWords), strings.Fields(attributeWords)
}

// IsImport reports whether a keyword opens an import.
func IsImport(keyword string) bool { return declarationRole(keyword, false) == importRole }

// commandWords returns the keywords of the commands that lewis has, as hints may suggest them.
var commandWords = sync.OnceValue(func() string {
	unsupported := openers((*parser.MaudeParser).Unsupported)
	return strings.Join(slices.DeleteFunc(slices.Clone(CommandKeywords()), func(word string) bool { return slices.Contains(unsupported, word) }), " ")
})
