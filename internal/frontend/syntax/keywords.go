package syntax

import (
	"strings"
)

// A role says how the reader treats the sentence that a word opens.
type role uint8

const (
	noRole      role = iota
	listRole         // holds only names: the first period ends it
	rankRole         // holds any tokens up to a colon, and only names after it
	mappingRole      // in a view, may hold terms
	termsRole        // holds terms
)

// declarationRole returns the role of a word that opens a declaration of a module or view.
func declarationRole(word string, inView bool) role {
	switch word {
	case "sort", "class":
		return listRole
	case "var", "vars":
		return rankRole
	case "strat":
		return termsRole
	case "op", "msg":
		if inView {
			return mappingRole
		}
		return rankRole
	}
	if inView {
		if word == "attr" || word == "label" {
			return mappingRole
		}
		return noRole
	}
	switch word {
	case "sorts", "subsort", "subsorts", "subclass", "subclasses",
		"protecting", "pr", "extending", "ex", "including", "inc", "using", "us", "generated-by", "gb":
		return listRole
	case "ops", "msgs":
		return rankRole
	case "mb", "cmb", "eq", "ceq", "cq", "rl", "crl", "strats", "sd", "csd":
		return termsRole
	}
	return noRole
}

// closerOf returns the word that ends the module or view that a word opens, or "".
func closerOf(word string) string {
	switch word {
	case "fmod", "mod", "omod", "smod":
		return "end" + strings.TrimSuffix(word, "od")
	case "fth", "th", "oth", "sth":
		return "end" + word
	case "view":
		return "endv"
	}
	return ""
}

func isCloser(word string) bool {
	switch word {
	case "endfm", "endm", "endom", "endsm", "endfth", "endth", "endoth", "endsth", "endv":
		return true
	}
	return false
}

// The words that hints may suggest.
const (
	declarationWords = "sort sorts subsort subsorts class subclass op ops msg msgs var vars mb cmb eq ceq rl crl " +
		"protecting extending including endfm endm endom endfth endth endv"
	topLevelWords = "fmod mod omod fth th view reduce red rewrite rew frewrite erewrite search match xmatch parse " +
		"continue select set show load sload quit"
)

func isCommand(word string) bool {
	switch word {
	case "reduce", "red", "parse", "rewrite", "rew", "frewrite", "frew", "erewrite", "erew", "search",
		"match", "xmatch", "continue", "cont", "select", "set", "show", "do", "loop", "mc", "pfmc":
		return true
	}
	return false
}

func isDirective(word string) bool {
	switch word {
	case "load", "sload", "in", "eof", "quit", "q", "pwd", "cd", "pushd", "popd", "ls", "ll":
		return true
	}
	return false
}

// missingConstruct names what lewis lacks for the command that a word opens, or returns "".
func missingConstruct(word string) string {
	switch word {
	case "srewrite", "srew", "dsrewrite", "dsrew":
		return "strategies"
	case "unify", "irredundant", "irred":
		return "unification"
	case "variant", "filtered", "get":
		return "variants"
	case "vu-narrow", "fvu-narrow", "narrow", "xg-narrow", "{":
		return "narrowing"
	case "check", "smt-search":
		return "SMT"
	case "sreduce", "sred", "creduce", "cred":
		return "the command " + word
	case "debug", "step", "resume", "abort", "where", "break":
		return "the debugger"
	case "trace":
		return "tracing"
	case "print":
		return "selective printing"
	}
	return ""
}

func opensItem(word string) bool {
	return closerOf(word) != "" || isCommand(word) || isDirective(word) || missingConstruct(word) != ""
}
