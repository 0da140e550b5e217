package native_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/builtin/native"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irjson"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// twins reduces the terms of one module with the Go code, and by the equations alone.
type twins struct {
	t           *testing.T
	module      *loader.Module
	fast, plain *rewrite.Machine
	compiled    *rewrite.Machine // as fast, but with the look-ups that compiled code does by itself
	answers     map[string]int   // how often each operator's Go code has answered
}

func newTwins(t *testing.T, before, body string) *twins {
	m := loadertest.Module(t, before+"\nfmod TEST is "+body+" endfm")
	w := &twins{t: t, module: m, answers: map[string]int{}}
	fast, plain := link.Compile(m.Module), link.Compile(m.Module)
	plain.Natives = nil
	bind := fast.Natives
	fast.Natives = func(m *rewrite.Machine, sym *term.Symbol) rewrite.Native {
		code := bind(m, sym)
		code.LookUp = nil
		if apply := code.Apply; apply != nil {
			code.Apply = func(args []*term.Term) *term.Term {
				result := apply(args)
				if result != nil {
					w.answers[sym.Op.Name]++
				}
				return result
			}
		}
		return code
	}
	w.fast, w.plain = fast.NewMachine(t.Context()), plain.NewMachine(t.Context())
	w.compiled = link.Compile(m.Module).NewMachine(t.Context())
	return w
}

func (w *twins) reduce(m *rewrite.Machine, subject *ir.Term) (sort, text string) {
	var result *term.Term
	require.NoError(w.t, m.Guard(func() { result = m.Reduce(m.Program.Signature.FromIR(subject)) }))
	return result.Sort().Name, printer.NewPrinter(w.module.Module, printer.Options{NoFormat: true}).Term(result.IR())
}

func (w *twins) value(text string) string {
	_, result := w.reduce(w.fast, loadertest.Term(w.t, w.module, text))
	return result
}

// agree compares the twins on random instances of the templates, which ";;" separates.
func (w *twins) agree(templates string, g generator) {
	for template := range strings.SplitSeq(templates, ";;") {
		for range 30 {
			text := g.expand(template)
			subject := loadertest.Term(w.t, w.module, text)
			wantSort, want := w.reduce(w.plain, subject)
			for _, m := range []*rewrite.Machine{w.fast, w.compiled} {
				gotSort, got := w.reduce(m, subject)
				require.Equal(w.t, wantSort+": "+want, gotSort+": "+got, text)
			}
		}
	}
}

// expect checks lines of the form "term ==> result". A line without an arrow must stay as it is.
func (w *twins) expect(table string) {
	for line := range strings.Lines(strings.TrimSpace(table)) {
		text, want, changes := strings.Cut(strings.TrimSpace(line), " ==> ")
		if !changes {
			want = text
		}
		assert.Equal(w.t, want, w.value(text), text)
	}
}

// A generator replaces each #word of a template by a random term.
type generator struct {
	*rand.Rand
	odd map[string]string // what stands now and then in place of a word
}

func newGenerator(odd map[string]string) generator {
	return generator{rand.New(rand.NewPCG(1, 2)), odd}
}

var word = regexp.MustCompile(`#\w+`)

func (g generator) expand(text string) string {
	return word.ReplaceAllStringFunc(text, func(w string) string { return g.expand(g.choose(w[1:])) })
}

func (g generator) oneOf(choices ...string) string { return choices[g.IntN(len(choices))] }

// some is now and then long enough for a rope with forks.
func (g generator) some(empty, separator, item string) string {
	n := g.IntN(6)
	if g.IntN(15) == 0 {
		n, item = 40, strings.ReplaceAll(item, "#e", "#wide")
	}
	if n == 0 {
		return empty
	}
	return "(" + strings.Repeat(item+separator, n-1) + item + ")"
}

func (g generator) choose(kind string) string {
	if odd, ok := g.odd[kind]; ok && g.IntN(8) == 0 {
		return odd
	}
	switch kind {
	case "e":
		return fmt.Sprint(g.IntN(7))
	case "wide":
		return fmt.Sprint(g.IntN(200))
	case "list":
		return g.some("nil", " ", "#item")
	case "set":
		return g.some("empty", ", ", "#member")
	case "item", "member":
		return "#e"
	case "map":
		return g.some("none", " ; ", "#pair")
	case "pair":
		return "#e |-> #e"
	case "int":
		return g.oneOf("", "- ") + g.oneOf("#e", "#wide", "2147483647", "2147483648", "18446744073709551617")
	case "rat":
		return g.oneOf("(#int)", "(#int / s #e)", "(#int / s #wide)", "(#int / 4294967297)")
	case "formula":
		return g.oneOf("p", "q", "~ p", "True", "False", "(O #formula)", "(<> #formula)", "([] #formula)", "p", "q",
			"(#formula "+g.oneOf(`/\`, `\/`, "U", "R")+" #formula)", "(#formula "+g.oneOf(`/\`, `\/`, "U", "R")+" #formula)")
	}
	panic("no terms of kind " + kind)
}

const (
	onLists = "size(#list) ;; reverse(#list) ;; occurs(#e, #list) ;; sort(#list) ;; merge(#list, #list) ;; makeSet(#list) ;; filter(#list, #set) ;; filterOut(#list, #set)"
	onSets  = `| #set | ;; #e in #set ;; delete(#e, #set) ;; intersection(#set, #set) ;; #set \ #set ;; #set subset #set ;; makeList(#set)`
	onMaps  = "insert(#e, #e, #map) ;; insert(#e, #e, insert(#e, #e, #map))[#e] ;; #map[#e] ;; $hasMapping(#map, #e)"

	coarse = `fmod THIRDS is pr NAT . op rank : Nat -> Nat . eq rank(N:Nat) = N:Nat quo 3 . endfm
		view Strict from STRICT-TOTAL-ORDER to THIRDS is sort Elt to Nat . op A:Elt < B:Elt to term rank(A:Nat) < rank(B:Nat) . endv
		view Lax from TOTAL-ORDER to THIRDS is sort Elt to Nat . op A:Elt <= B:Elt to term rank(B:Nat) <= rank(A:Nat) . endv
		view Three from DEFAULT to NAT is sort Elt to Nat . op 0 to term 1 + 2 . endv`
	sortable = "pr INT . pr SORTABLE-LIST-AND-SET{Nat<} * (sort List{Nat<} to L, sort Set{Nat<} to S) . "
	maps     = "pr INT . pr MAP{Nat, Nat} * (sort Map{Nat,Nat} to M, op _,_ to _;_ [prec 71], op empty to none) . "
)

func TestGoComputesEveryMarkedOperatorAsItsEquationsDo(t *testing.T) {
	for body, templates := range map[string]string{
		sortable:                             onLists + ";;" + onSets,
		"pr SORTABLE-LIST-AND-SET{Strict} .": onLists + ";;" + onSets,
		"pr SORTABLE-LIST-AND-SET'{Lax} .":   onLists + ";;" + onSets,
		maps:                                 onMaps,
		"pr ARRAY{Nat, Nat0} * (op empty to none) .":                onMaps,
		"pr ARRAY{Nat, Three} * (op empty to none) .":               onMaps,
		"pr LIST{Nat} * (op size to reverse, op reverse to size) .": "size(#list) ;; reverse(#list) ;; occurs(#e, #list)",
		"pr RAT .": each("#rat @ #rat", "quo rem divides") + each("@(#rat, #rat)", "gcd lcm min max") +
			each("@(#rat)", "abs trunc frac floor ceiling") + "#rat ^ #e ;; gcd(#rat, #rat, #rat)",
	} {
		w := newTwins(t, coarse, body)
		w.agree(templates, newGenerator(nil))
		for _, s := range w.module.Equations {
			// The built-ins answer first for the arithmetic of numerals.
			if operation := hook.Native(s); operation != "" && !slices.Contains([]string{"+", "-", "*", "/", "compare"}, operation) && s.LHS.Op.Name != "-_" {
				assert.Positive(t, w.answers[s.LHS.Op.Name], "%s in %s", s.LHS.Op, body)
			}
		}
	}
}

func each(template, names string) (templates string) {
	for name := range strings.FieldsSeq(names) {
		templates += strings.ReplaceAll(template, "@", name) + ";;"
	}
	return templates
}

func TestGoLeavesToTheEquationsWhatItCannotBeSureOf(t *testing.T) {
	type odd = map[string]string
	for name, c := range map[string]struct {
		body string
		odd  odd
	}{
		"variables":            {"", odd{"e": "N:Nat"}},
		"elements of no sort":  {"", odd{"e": "(- 1)"}},
		"unknown parts":        {"", odd{"item": "X:L", "member": "X:S", "pair": "X:M"}},
		"new constructors":     {"op l : -> L . op s : -> S . op m : -> M . eq size(l) = 7 . eq | s | = 7 . eq m[1] = 7 .", odd{"item": "l", "member": "s", "pair": "m"}},
		"overloads":            {"eq size(3) = 9 . eq reverse(3) = 4 . eq | 3 | = 9 . eq merge(1, 2) = 0 . eq insert(1, 1, none) = none .", nil},
		"inner calls":          {"eq $size(2, 0) = 9 . eq 5 in X:S = true . eq $reverse(1, nil) = 2 . eq $card(6, 0) = 0 . eq sort(4) = nil .", nil},
		"a default":            {"ceq X:M[N:Nat] = 0 if not $hasMapping(X:M, N:Nat) .", nil},
		"an undefined of ours": {"eq undefined = 0 .", nil},
		"constructor laws":     {"eq 1 2 = 3 . eq 1, 2 = 3 . eq N:Nat |-> 3 = none .", nil},
		"numbers that wrap":    {"eq s s s s 0 = 0 .", odd{"wide": "1"}},
		"memberships":          {"sorts Up Even . subsort Up < L . subsort Even < Nat . mb 1 2 : Up . cmb N:Nat : Even if N:Nat == 2 .", nil},
		"a second instance":    {"pr SET{Int} . pr LIST{Int} .", odd{"e": "(- 1)"}},
		"values of no sort":    {"op _|->_ : Nat Int -> M [ditto] .", odd{"pair": "#e |-> (- 1)"}},
	} {
		t.Run(name, func(t *testing.T) {
			w := newTwins(t, "", sortable+maps+c.body)
			w.agree(onLists+";;"+onSets+";;"+onMaps, newGenerator(c.odd))
		})
	}
}

func TestCollectionsGiveMaudesResults(t *testing.T) {
	newTwins(t, coarse, "pr SORTABLE-LIST-AND-SET{Strict} . eq size(3) = 9 . eq | 3 | = 9 . eq reverse(3) = 4 .").expect(`
		size(3 3) + | 1, 3 | ==> 4
		reverse(3 1 3) ==> 3 1 3
		makeList((0, 1, 2, 3, 4, 5)) ==> 2 1 0 5 4 3
		$makeList((1, 4, 5), 9 3 0) ==> 1 0 5 4 3 9
		$split(1 2 3 4 5, 7, 8) ==> $split(nil, 7 1 2 3, 4 5 8)
		$sort($split(nil, 7 1, 8 0)) ==> 1 0 7 8
		$merge(1 7, 3, 9 0) ==> 9 0 1 3 7
		$reverse(1 2, 5 6) ==> 2 1 5 6
		$size(1 2, 5) + $card(empty, 1) ==> 8`)
}

func TestAnUnknownSetIsNotTakenForEmpty(t *testing.T) {
	newTwins(t, "", "pr SET{Nat} . op u : -> Set{Nat} . op n : -> NeSet{Nat} .").expect(`
		(1, 2) \ u
		empty \ u
		intersection(1, u)
		intersection(empty, u)
		intersection(1, n) ==> empty`)
	newTwins(t, "", "pr SET*{Nat} . op u : -> Set{Nat} .").expect(`
		{1, 2} \ u
		intersection({1}, u)`)
}

func TestFractionsComeBeforeOwise(t *testing.T) {
	newTwins(t, "", "pr RAT . op r : -> Rat . eq floor(R:Rat) = 99 [owise] . eq abs(R:Rat) = 99 [owise] .").expect(`
		floor(7/2) ==> 3
		abs(-1/2) ==> 1/2
		floor(r) ==> 99`)
}

func TestFractionsWithUnknownParts(t *testing.T) {
	newTwins(t, "", `pr RAT . op x : -> Int . op i : -> NzInt . ops p q : -> NzNat . op r : -> Rat .
		eq max(1/2, x) = 7 .`).expect(`
		x + 1/2 ==> (1 + x * 2) / 2
		r + 1/2
		i / p - 1/2 ==> (i * 2 - p * 1) / (p * 2)
		i / p < x ==> i < x * p
		(i / p) / (i / q) ==> (i * q) / (i * p)
		i / - p ==> - i / p
		0 * (i / p) ==> 0
		- (i / p) ==> - i / p
		floor(- p / q) ==> - (((p + q) - 1) quo q)
		floor(i / p)
		min(1/2, r) ==> min(1, r * 2) / 2
		max(1/2, x) ==> 7`)
}

const temporal = "inc LTL-SIMPLIFIER . ops p q r : -> Formula ."

func TestTheSimplifierGivesMaudesResults(t *testing.T) {
	newTwins(t, "load model-checker", temporal).expect(`
		<> O p ==> O (True U p)
		[] (q R p) ==> False R p
		p U ~ p ==> True U ~ p
		(~ p) W p ==> True
		(p U r) /\ (q U r) ==> p /\ q U r
		[] <> p \/ [] <> q ==> False R (True U p \/ q)
		p U (p U q) ==> p U q
		(p \/ q) U (p U r) ==> p \/ q U (p U r)
		O [] <> p ==> False R (True U p)
		[] p <= p U q \/ p ==> true
		p <= q`)
}

func TestTheSimplifierKeepsTheMeaning(t *testing.T) {
	w, g := newTwins(t, "load model-checker", temporal), newGenerator(nil)
	solver := newTwins(t, "load model-checker", "inc SAT-SOLVER . ops p q : -> Formula .")
	for range 300 {
		formula := g.expand("(#formula " + g.oneOf(`/\`, `\/`, "U", "R") + " #formula)")
		if len(formula) < 100 {
			require.Equal(t, "true", solver.value(fmt.Sprintf("tautCheck(%s <-> (%s))", formula, w.value(formula))), formula)
		}
	}
	assert.Len(t, w.answers, 6)
}

func boundOperators(t *testing.T, m *ir.Module) (names []string) {
	machine := link.Compile(m).NewMachine(t.Context())
	for _, op := range m.Ops {
		if native.Bind(machine, machine.Program.Signature.Symbol(op)).Apply != nil {
			names = append(names, op.Name)
		}
	}
	return names
}

func TestMarksSurviveTheIRAndCountOnlyInTheLibrary(t *testing.T) {
	m := loadertest.Module(t, `fmod TEST is pr NAT-LIST . op length : NatList -> Nat . var A : Nat .
		eq length(A L:NatList) = s A [metadata "native size"] . endfm`)
	var text strings.Builder
	require.NoError(t, irjson.Write(&text, m.Module))
	stored, err := irjson.Read("stored.json", text.String())
	require.NoError(t, err)
	assert.Equal(t, []string{"occurs", "reverse", "size"}, boundOperators(t, stored))
}

// IR may be edited, so any mark may stand on any equation.
func TestMisplacedMarksDoNotPanic(t *testing.T) {
	m := loadertest.Module(t, "load model-checker\nfmod TEST is pr RAT . pr ARRAY{Qid, Nat0} . "+sortable+temporal+" endfm")
	marks := map[string]bool{}
	var marked []*ir.Statement
	for _, s := range m.Equations {
		if hook.Native(s) != "" {
			marks[s.Metadata], marked = true, append(marked, s)
		}
	}
	edited := *m.Module
	edited.Equations = nil
	for _, s := range marked {
		edited.Equations = append(edited.Equations, new(*s))
	}
	for mark := range marks {
		for _, s := range edited.Equations {
			s.Metadata = mark
		}
		assert.NotPanics(t, func() { boundOperators(t, &edited) }, mark)
	}
}
