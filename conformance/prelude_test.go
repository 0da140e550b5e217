//go:build conformance

package conformance

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A libraryCase is a module, and terms in which each #word stands for a random argument.
type libraryCase struct {
	name, load, body string
	terms            string // separated by ";;"
}

func each(template, names string) string {
	var terms []string
	for name := range strings.FieldsSeq(names) {
		terms = append(terms, strings.ReplaceAll(template, "@", name))
	}
	return strings.Join(terms, ";;") + ";;"
}

func libraryCases() []libraryCase {
	const unknowns = "op n : -> Nat . op p : -> NzNat . "
	const lists = `append(#list, #list) ;; occurs(#digit, #list) ;; ` + `head(#list) ;; tail(#list) ;; last(#list) ;; front(#list) ;; reverse(#list) ;; size(#list) ;;`
	const sets = `insert(#digit, #set) ;; delete(#digit, #set) ;; #digit in #set ;; | #set | ;; union(#set, #set) ;; intersection(#set, #set) ;;
		#set \ #set ;; #set subset #set ;; #set psubset #set ;;`
	const sorting = "sort(#list) ;; merge(sort(#list), sort(#list)) ;; merge(#list, #list) ;; makeList(#set) ;; makeSet(#list) ;; filter(#list, #set) ;; filterOut(#list, #set) ;;" +
		`$makeList(#set, #list) ;; $makeSet(#list, #set) ;; $filter(#list, #set, #list) ;; $filterOut(#list, #set, #list) ;;
		$split(#list, #list, #list) ;; $sort($split(#list, #list, #list)) ;; $merge(#list, #list, #list)`
	const entries = "insert(#digit, #digit, #map) ;; #map[#digit] ;; $hasMapping(#map, #digit)"
	const byTens = `fmod TENS is pr NAT . ops _<<<_ _<<=_ : Nat Nat -> Bool . vars A B : Nat . eq A <<< B = A quo 3 < B quo 3 . eq A <<= B = A quo 3 <= B quo 3 . endfm
		view Strict from STRICT-TOTAL-ORDER to TENS is sort Elt to Nat . op _<_ to _<<<_ . endv
		view Lax from TOTAL-PREORDER to TENS is sort Elt to Nat . op _<=_ to _<<=_ . endv`
	rationals := each("#rat @ #rat", "+ - * / quo rem < <= > >= divides") + each("@(#rat, #rat)", "gcd lcm min max") +
		each("@(#rat)", "-_ abs trunc frac floor ceiling") + "#rat ^ #digit ;; #rat + #rat + #rat"
	return []libraryCase{
		{"bool", "", "pr EXT-BOOL . ops a b c : -> Bool .", each("(#bool @ #bool) @ (#bool xor not #bool)", "and or xor implies and-then or-else")},
		{"nat", "", "pr NAT . " + unknowns, each("#nat @ #nat", "+ * quo rem xor & | >> < <= > >= divides") + each("@(#nat, #nat)", "sd gcd lcm min max") +
			each("@(#nat, n, #nat, #nat)", "_+_ _*_ gcd lcm min max _xor_ _&_ _|_") + "#nat ^ #count ;; #nat << #count ;; #nat >> #count ;; modExp(#nat, #nat, s #nat)"},
		{"int", "", "pr INT . " + unknowns, each("#int @ #int", "+ - * quo rem xor & | >> < <= > >= divides") + each("@(#int, #int)", "sd gcd lcm min max") +
			each("@(#int, p, #int)", "_+_ _*_ gcd lcm min max _xor_ _&_ _|_") + each("@(#int)", "-_ ~_ abs s_") + "#int ^ #count ;; #int << #count ;; #int >> #count"},
		{"rat", "", "pr RAT .", rationals},
		{"renamed rat", "", "pr RAT * (sort Rat to Ratio) .", rationals},
		{"unknown fractions", "", "pr RAT . op i : -> NzInt . op r : -> Rat . " + unknowns,
			each("#unknown @ #unknown", "+ - * / quo rem < <= > >= divides") + each("@(#unknown, #unknown)", "gcd lcm min max") +
				each("@(#unknown)", "-_ abs trunc frac floor ceiling") + "#unknown ^ #digit"},
		{"float", "", "pr FLOAT .", each("#float @ #float", "+ - * / rem ^ < <= > >=") + each("@(#float, #float)", "min max atan") +
			each("@(#float)", "-_ abs floor ceiling sqrt exp log sin cos tan asin acos atan") + "#float =[#float] #float ;; pi * #float"},
		{"string", "", "pr QID .", each("#string @ #string", "+ < <= > >=") + each("@(#string)", "length ascii upperCase lowerCase qid") +
			each("@(#string + #string, substr(#string, 0, 1), #digit)", "find rfind") + "char(#count * 4) ;; substr(#string, #digit, #nat) ;; string(qid(#string))"},
		{"conversion", "", "pr CONVERSION .", `float(#rat) ;; rat(#float) ;; string(#rat, #count) ;; rat(string(#rat, 7), #count) ;;
			string(#float) ;; float(string(#float)) ;; float(#numeral) ;; decFloat(#float, #count)`},
		{"random", "", "pr RANDOM .", "random(#count) ;; random(#count * #count * 700)"},
		{"list", "", "pr NAT-LIST .", lists + "$size(#list, #digit) ;; $reverse(#list, #list)"},
		{"overloaded list", "", "pr LIST{Nat} . eq size(3) = 9 . eq reverse(3) = 4 . eq occurs(1, 3) = true .", lists},
		{"set", "", "pr SET{Nat} .", sets + "$card(#set, #digit) ;; $intersect(#set, #set, #set) ;; $diff(#set, #set, #set)"},
		{"overloaded set", "", "pr SET{Nat} . eq | 3 | = 9 . eq 7 in S:Set{Nat} = true .", sets},
		{"sortable", "", "pr SORTABLE-LIST-AND-SET{Nat<} .", sorting},
		{"sortable'", "", "pr SORTABLE-LIST-AND-SET'{Nat<=} .", sorting},
		{"stable", byTens, "pr SORTABLE-LIST-AND-SET{Strict} .", "sort(#list #list) ;; merge(#list, #list) ;; makeList(#set)"},
		{"stable'", byTens, "pr WEAKLY-SORTABLE-LIST'{Lax} .", "sort(#list #list) ;; merge(#list, #list)"},
		{"list*", "", "pr LIST*{Nat} .", strings.ReplaceAll(lists, "#list", "#lists") + "occurs(#lists, #lists) ;; $size(#item #item, #digit) ;; $reverse(#item #item, #item)"},
		{"set*", "", "pr SET*{Nat} .", strings.ReplaceAll(sets, "#set", "#sets") + `2^ #sets ;; #sets in #sets ;;
			$augment({#sets, #sets}, #element, #sets) ;; $intersect((#element, #element), #sets, #sets) ;; $diff(#element, #sets, #sets)`},
		{"map", "", "pr MAP{Nat, Nat} .", entries},
		{"array", "", "pr ARRAY{Nat, Nat0} .", strings.ReplaceAll(entries, "#map", "#array")},
		{"machine-int", "load machine-int", "pr MACHINE-INT{32-BIT} .", each("#int @ #int", "+ - * / % ^ & | >> << < >=") + "-(#int) ;; ~ #int ;; $wrap(#int)"},
		{"ltl", "load model-checker", "inc LTL . ops p q : -> Formula .", each("#formula @ #formula", "-> <-> W |-> => <=>") + "~ #formula"},
		{"simplifier", "load model-checker", "inc LTL-SIMPLIFIER . ops p q : -> Formula .", each("#formula @ #formula", `/\ \/ U R W <=`) + each("@ #formula", "O <> []")},
		{"term-order", "load term-order", "pr TERM-ORDER{Rat} .", "lt(#rat, #rat)"},
		{"string order", "load term-order", "pr TERM-ORDER{String} .", "lt(#string, #string)"},
		{"linear", "load linear", "pr DIOPHANTINE .", `natSystemSolve((0,0) |-> #small ; (0,1) |-> #small ; (0,2) |-> #small, 0 |-> #small) ;;
			natSystemSolve((0,0) |-> #small ; (0,1) |-> #small ; (0,3) |-> #small ; (1,1) |-> #small ; (1,2) |-> #small ; (1,3) |-> #small, 1 |-> #small, "cd")`}, // Maude 3.2 gets "gcd" wrong,
	}
}

// arguments makes random arguments that favour the edges of each type.
type arguments struct {
	*rand.Rand
}

func (a arguments) oneOf(choices ...string) string { return choices[a.IntN(len(choices))] }

func (a arguments) some(empty, separator, item string) string {
	items := make([]string, a.IntN(6))
	for i := range items {
		items[i] = item
	}
	if len(items) == 0 {
		return empty
	}
	return strings.Join(items, separator)
}

func (a arguments) natural() string {
	n := new(big.Int).Lsh(big.NewInt(1), []uint{1, 3, 5, 31, 32, 62, 63, 64, 100}[a.IntN(9)])
	return n.Add(n, big.NewInt(a.Int64N(5)-2)).String()
}

func (a arguments) expand(text string) string {
	return regexp.MustCompile(`#\w+`).ReplaceAllStringFunc(text, func(word string) string { return a.expand(a.choose(word[1:])) })
}

func (a arguments) choose(kind string) string {
	switch kind {
	case "bool":
		return a.oneOf("true", "false", "true", "false", "a", "b", "c")
	case "digit":
		return strconv.Itoa(a.IntN(8))
	case "count":
		return strconv.Itoa(a.IntN(70))
	case "small":
		return strconv.Itoa(a.IntN(11) - 5)
	case "nat":
		return a.oneOf("#digit", a.natural(), a.natural())
	case "int":
		return a.oneOf("#nat", "(- #nat)")
	case "rat":
		return a.oneOf("#int", "(#int / s #nat)", "(#small / s #digit)")
	case "unknown":
		return a.oneOf("0", "2", "-3", "1/2", "-2/3", "n", "i", "r", "(i / p)", "(p / 3)", "(- p / 5)")
	case "float":
		float := func(x float64) string { return strconv.FormatFloat(x, 'e', -1, 64) }
		return a.oneOf(a.oneOf("0.0", "1.0", "-1.0", "Infinity", "-Infinity", "0.5", "-2.0", "3.0"),
			float(a.NormFloat64()), float(100*a.NormFloat64()), float(math.Ldexp(a.NormFloat64(), a.IntN(2000)-1000)))
	case "string":
		return `"` + a.some("", "", "#char") + `"`
	case "char":
		return a.oneOf("a", "a", "b", "Z", " ", "_", "`", "(", ",", `\"`, `\\`, `\n`, `\351`)
	case "numeral":
		return `"` + a.some("", "", "#figure") + `"`
	case "figure":
		return a.oneOf("1", "0", "25", ".", ".", "e", "E", "-", "+")
	case "list":
		return "(" + a.some("nil", " ", "#digit") + ")"
	case "set":
		return "(" + a.some("empty", ", ", "#digit") + ")"
	case "lists":
		return "[" + a.some("", " ", "#item") + "]"
	case "item":
		return a.oneOf("#digit", "#digit", "[]", "[#digit]", "[1 [2]]")
	case "sets":
		return "{" + a.some("", ", ", "#element") + "}"
	case "element":
		return a.oneOf("#digit", "#digit", "{}", "{1}", "{#digit, {2}}")
	case "formula":
		return a.oneOf("p", "q", "(~ p)", a.oneOf("True", "False", "q"), "("+a.oneOf("O", "<>", "[]")+" #formula)",
			"(#formula "+a.oneOf(`/\`, `\/`, "U", "R")+" #formula)")
	case "map":
		return "(" + a.some("empty", ", ", "#digit |-> #digit") + ")"
	case "array":
		return "(" + a.some("empty", " ; ", "#digit |-> #digit") + ")"
	}
	panic("no arguments of kind " + kind)
}

// reduceResults returns the result of each command, without white space.
func reduceResults(output string) []string {
	var results []string
	for _, block := range strings.Split(strings.TrimSuffix(output, "Bye.\n"), strings.Repeat("=", 42))[1:] {
		_, result, _ := strings.Cut(block, "\nresult ")
		results = append(results, strings.Join(strings.Fields(result), ""))
	}
	return results
}

// neighbouringFloats excuses the rare case in which the C library does not round correctly.
func neighbouringFloats(term, a, b string) bool {
	x, errX := strconv.ParseFloat(strings.TrimPrefix(a, "FiniteFloat:"), 64)
	y, errY := strconv.ParseFloat(strings.TrimPrefix(b, "FiniteFloat:"), 64)
	return regexp.MustCompile(`exp|log|sin|cos|tan|\^`).MatchString(term) && errX == nil && errY == nil && math.Nextafter(x, y) == y
}

// script returns the case's module with commands, and the terms that those reduce.
func (c libraryCase) script() (script string, terms []string) {
	const tries = 40
	random := arguments{rand.New(rand.NewPCG(1, 1))}
	script = fmt.Sprintf("%s\nfmod TEST is %s endfm\n", c.load, c.body)
	for template := range strings.SplitSeq(strings.TrimSuffix(c.terms, ";;"), ";;") {
		for range tries {
			terms = append(terms, random.expand(strings.TrimSpace(template)))
			script += "red " + terms[len(terms)-1] + " .\n"
		}
	}
	return script, terms
}

func TestLibraryAgreesWithMaudeOnRandomArguments(t *testing.T) {
	for _, c := range libraryCases() {
		t.Run(c.name, func(t *testing.T) {
			script, terms := c.script()
			maude, lewis := runMaude(t, script), execute(t, script, lewisPath(), "run", "-no-wrap")
			want, got := reduceResults(maude.stdout), reduceResults(lewis.stdout)
			require.Len(t, want, len(terms), maude.stderr)
			require.Len(t, got, len(terms), lewis.stderr)
			excused := 0
			for i, term := range terms {
				if want[i] != got[i] && neighbouringFloats(term, want[i], got[i]) {
					excused++
				} else {
					assert.Equal(t, want[i], got[i], term)
				}
			}
			assert.LessOrEqual(t, excused, 2)
		})
	}
}

// An instance or a renaming is written out, so Maude runs the library's equations, where lewis mostly runs Go.
func TestMaudeGetsItsOwnResultsFromTheLibrarysEquations(t *testing.T) {
	for _, c := range libraryCases() {
		if !strings.ContainsAny(c.body, "{*") || c.load == "load term-order" {
			continue
		}
		t.Run(c.name, func(t *testing.T) {
			script, terms := c.script()
			path := filepath.Join(t.TempDir(), "test.maude")
			require.NoError(t, os.WriteFile(path, []byte(script), 0o600))
			translation := runLewis(t, "translate", path, "--to", "maude", "--commands").stdout
			assert.NotContains(t, translation, "native")
			flat := runMaude(t, translation)
			assert.Empty(t, flat.stderr)
			want, got := reduceResults(runMaude(t, script).stdout), reduceResults(flat.stdout)
			require.Len(t, got, len(terms))
			for i, term := range terms {
				assert.Equal(t, want[i], got[i], term)
			}
		})
	}
}

// The order of declaration decides how Maude prints, and users' modules may call any helper.
func TestLibraryHasMaudesInterface(t *testing.T) {
	hooks := regexp.MustCompile(`(?s) ?special \(.*?\)\] \.`)
	for _, c := range libraryCases() {
		if c.load == "load term-order" { // which imports META-LEVEL in Maude
			continue
		}
		script := fmt.Sprintf("%s\nfmod TEST is %s endfm\nshow sorts .\nshow ops .\n", c.load, c.body)
		plain := func(e execution) []string {
			text := strings.ReplaceAll(hooks.ReplaceAllString(e.stdout, "] ."), "[] .", ".")
			return strings.Split(strings.NewReplacer("`", "", " ", "", "\t", "").Replace(text), "\n")
		}
		assert.Equal(t, plain(runMaude(t, script)), plain(execute(t, script, lewisPath(), "run", "-no-wrap")), c.name)
	}
}
