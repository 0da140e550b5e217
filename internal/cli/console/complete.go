package console

import (
	"cmp"
	"os"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/pflag"

	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

// The words that are offered beside those of the loader's commands and of the module.
const (
	firstWords   = "help ls cd pwd load sload in quit check ltl walk fmod mod omod smod tmod tomod fth th oth sth view"
	walkWords    = "back trace more leave"
	showWords    = "module modules view views all desugared sorts kinds ops vars mbs eqs rls strats sds summary path search profile"
	importWords  = "protecting pr extending ex including inc"
	formulaWords = "AG AF AX EG EF EX forall exists not and or deadlock present state always eventually until next"
)

// Complete returns what could replace the word before a position, which counts runes, and the text around that word.
//
// A Tab that is pasted with a module must not complete anything. So where no name has been begun or is called for,
// and within a module or a longer command, it is a blank.
func (c *Console) Complete(line string, position int) (head string, completions []string, tail string) {
	runes := []rune(line)
	head, tail = string(runes[:position]), string(runes[position:])
	start := strings.LastIndexAny(head, " \t") + 1
	before, word := strings.Fields(head[:start]), head[start:]
	var all []string
	switch {
	case c.Session.Continuing() && (len(before) == 0 || !isAmong(before[len(before)-1], importWords)):
		return head, []string{" "}, tail
	case takesFile(before):
		return c.completeFile(head, before, tail)
	case len(before) == 0 && word != "":
		all = c.commandWords()
	default:
		all = c.namesAfter(before, word)
	}
	if all == nil && len(before) > 0 {
		start += strings.LastIndexAny(word, "()[]{},'") + 1
		word = head[start:]
	}
	if all == nil && len(before) > 0 && word != "" {
		all = c.termWords(before, word)
	}
	if all == nil && word == "" {
		return head, []string{" "}, tail
	}
	return head[:start], startingWith(word, all), tail
}

func isAmong(word, words string) bool { return slices.Contains(strings.Fields(words), word) }

func startingWith(prefix string, all []string) []string {
	all = slices.DeleteFunc(slices.Clone(all), func(word string) bool { return !strings.HasPrefix(word, prefix) })
	slices.Sort(all)
	return slices.Compact(all)
}

// spaced returns words with the blank that must follow each.
func spaced(words []string) (all []string) {
	for _, word := range words {
		all = append(all, word+" ")
	}
	return all
}

func (c *Console) commandWords() []string {
	words := append(loader.Keywords(), strings.Fields(firstWords)...)
	if c.walk != nil {
		words = append(words, strings.Fields(walkWords)...)
	}
	return spaced(words)
}

// namesAfter returns the names that some words call for, or nil if a term may follow them.
func (c *Console) namesAfter(before []string, word string) []string {
	if len(before) == 0 {
		return nil
	}
	first, last := before[0], before[len(before)-1]
	switch {
	case first == "help":
		return helpTopics()
	case first == "set":
		return spaced(c.settingWords(before[1:]))
	case first == "show" && len(before) == 1:
		return spaced(strings.Fields(showWords))
	case first == "show" && isAmong(before[1], "path search profile modules views"):
		return nil
	case first == "show":
		return spaced(c.Session.Names(last == "view"))
	case isAmong(last, "select -m --module "+importWords), last == "in" && (len(before) == 2 || !isAmong(first, "check ltl")):
		return spaced(c.Session.Names(false))
	case isAmong(first, "check ltl walk") && strings.HasPrefix(word, "--"):
		var names []string
		c.Commands.Flags(strings.Replace(first, "ltl", "check", 1)).VisitAll(func(f *pflag.Flag) {
			if !f.Hidden {
				names = append(names, "--"+f.Name)
			}
		})
		return spaced(names)
	}
	return nil
}

// settingWords returns the words with which a "set" command can go on.
func (c *Console) settingWords(typed []string) (words []string) {
	for _, name := range c.Settings {
		for _, value := range []string{" on .", " off ."} {
			if all := strings.Fields(name + value); len(all) > len(typed) && slices.Equal(all[:len(typed)], typed) {
				words = append(words, all[len(typed)])
			}
		}
	}
	return words
}

// termWords returns the words of the operators of the module that a command is in, and after a variable's colon its sorts and classes.
func (c *Console) termWords(before []string, word string) (words []string) {
	m, err := c.moduleOf(before)
	if err != nil {
		return nil
	}
	isCheck := isAmong(before[0], "check ltl")
	if colon := strings.LastIndexByte(word, ':'); colon > 0 {
		for _, sort := range m.Sorts {
			words = append(words, word[:colon+1]+sort.Name)
		}
		for _, op := range m.Ops {
			if isCheck && op.Arity() == 0 && op.Decls[0].Range == m.Sort("Cid") {
				words = append(words, word[:colon+1]+op.Name)
			}
		}
	}
	for _, op := range m.Ops {
		words = append(words, mixfix.Syntax(op.Name)...)
	}
	for _, rule := range m.Rules {
		words = append(words, rule.Label)
	}
	for _, s := range m.Strategies {
		words = append(words, s.Name)
	}
	if isCheck {
		words = slices.Concat(words, strings.Fields(formulaWords), c.propertyFiles(word))
	}
	return words
}

// moduleOf returns the module in which the terms after some words are read.
func (c *Console) moduleOf(before []string) (*loader.Module, error) {
	if i := slices.Index(before, ":"); i > 1 && before[i-2] == "in" {
		return c.Session.Module(before[i-1])
	}
	if i := slices.IndexFunc(before[:len(before)-1], func(word string) bool { return isAmong(word, "-m --module") }); i > 0 {
		return c.Session.Module(before[i+1])
	}
	return c.Session.Current()
}

// propertyFiles returns the paths of those that begin with a word.
func (c *Console) propertyFiles(word string) (paths []string) {
	folder, _ := path.Split(word)
	entries, _ := os.ReadDir(c.Session.Path(cmp.Or(folder, "."))) // what cannot be read has nothing to offer
	for _, entry := range entries {
		if strings.HasSuffix(entry.Name(), ".properties") {
			paths = append(paths, folder+entry.Name())
		}
	}
	return paths
}

func takesFile(before []string) bool {
	return len(before) > 0 && (isAmong(before[0], "load sload in ls cd pushd") || isAmong(before[len(before)-1], "-o --output --properties"))
}

// completeFile completes a path. That of a directive is the rest of its line, blanks included.
func (c *Console) completeFile(head string, before []string, tail string) (string, []string, string) {
	start := strings.LastIndexAny(head, " \t") + 1
	if !isAmong(before[0], "check ltl walk") {
		_, rest, _ := strings.Cut(head, before[0])
		start = len(head) - len(strings.TrimLeftFunc(rest, unicode.IsSpace))
	}
	name := start + strings.LastIndexByte(head[start:], '/') + 1
	entries, _ := os.ReadDir(c.Session.Path(cmp.Or(head[start:name], "."))) // what cannot be read has nothing to offer
	var names []string
	for _, entry := range entries {
		isHidden := strings.HasPrefix(entry.Name(), ".") && name == len(head)
		if !isHidden && (entry.IsDir() || !isAmong(before[0], "ls cd pushd")) {
			names = append(names, entryName(entry))
		}
	}
	for _, file := range library.Files() {
		if !file.Prelude && name == start && name < len(head) && isAmong(before[0], "load sload in") {
			names = append(names, file.Name)
		}
	}
	return head[:name], startingWith(head[name:], names), tail
}
