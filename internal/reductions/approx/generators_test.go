package approx

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/logic/formula/formulatest"
)

// Systems are written once, with hub(...) and cell(...) for their elements, and then put in one of three styles.

// A style declares the elements, and says how to write them.
type style struct {
	declarations string
	hub, cell    string // with $1, $2, ... for the arguments
}

var (
	objects = style{`including CONFIGURATION .
  ops Hub Cell Box : -> Cid [ctor] .  op inner :_ : Configuration -> Attribute [ctor gather (&)] .
  op lit :_ : Bool -> Attribute [ctor gather (&)] .  op peer :_ : Oid -> Attribute [ctor gather (&)] .
  ops (level :_) (mark :_) (fuel :_) : Nat -> Attribute [ctor gather (&)] .`,
		"< hub : Hub | lit : $1, peer : $2, level : $3, fuel : $4 >", "< $1 : Cell | lit : $2, mark : $3 >"}
	soups = style{`sorts Oid Cell Object Msg Configuration .  subsort Cell < Object .  subsorts Object Msg < Configuration .
  op none : -> Configuration [ctor] .  op __ : Configuration Configuration -> Configuration [ctor assoc comm id: none] .
  op boss : Bool Oid Nat Nat -> Object [ctor] .  op proc : Oid Bool Nat -> Cell [ctor] .`,
		"boss($1, $2, $3, $4)", "proc($1, $2, $3)"}
	// Here a cell is two members, and the element is their key.
	observers = style{`sorts Oid Object Msg Configuration .  subsorts Object Msg < Configuration .
  op none : -> Configuration [ctor] .  op __ : Configuration Configuration -> Configuration [ctor assoc comm id: none] .
  op boss : Bool Oid Nat Nat -> Object [ctor] .  op lit[_]:_ : Oid Bool -> Object [ctor] .  op mark[_]:_ : Oid Nat -> Object [ctor] .`,
		"boss($1, $2, $3, $4)", "(lit[$1]: ($2)) (mark[$1]: ($3))"}

	hubs  = regexp.MustCompile(`hub\[([^;\]]*);([^;\]]*);([^;\]]*);([^;\]]*)\]`)
	cells = regexp.MustCompile(`cell\[([^;\]]*);([^;\]]*);([^;\]]*)\]`)
)

func (s style) write(text string) string {
	return cells.ReplaceAllString(hubs.ReplaceAllString(text, s.hub), s.cell)
}

func (s style) module(body string) string {
	text := "mod R is\n  protecting NAT .  " + s.declarations + `
  sorts System Prop .  op _|=_ : System Prop -> Bool .
  ops hub c0 c1 c2 c3 : -> Oid [ctor] .  ops ping pong : -> Msg [ctor] .
  vars C D : Configuration .  vars B B0 B1 : Bool .  vars O O0 O1 P : Oid .  vars L F K M0 M1 : Nat .  var M : Msg .  vars S T : System .
` + s.write(body) + "endm"
	if s != objects {
		text = strings.ReplaceAll(text, "Object", "Member")
	}
	return text
}

// about returns the classes and the closed atoms that any system of the style has.
func (s style) about() ([]formulatest.Class, []string) {
	messages := formulatest.Class{Name: "Msg", Atoms: []string{"$ = ping", "$ is {pong}"}}
	closed := []string{"deadlock", "present(ping)", "{on}", "{on}"}
	switch s {
	case observers:
		return []formulatest.Class{messages, {Name: "Oid", Atoms: []string{"lit($) = true", "{mark($) < 12}"}}}, closed
	case soups:
		return []formulatest.Class{messages, {Name: "Cell", Atoms: []string{"$ is {proc(O:Oid, true, K:Nat)}", "$ is {proc(O:Oid, B:Bool, 12)}", "$ = proc(c0, true, 0)", "{dark($)}"}}}, closed
	}
	return []formulatest.Class{messages, {Name: "Cell", Atoms: []string{"lit($) = true", "peer(hub) = $", "{lit($) and lit(hub)}"}}},
		append(closed, "lit(hub) = true", "peer(hub) = hub")
}

func (c chooser) style() style {
	return []style{objects, objects, objects, soups, soups, observers}[c.IntN(6)]
}

func (c chooser) messages(n int) (list []string) {
	for range n {
		list = append(list, c.pick("ping", "ping", "pong"))
	}
	return list
}

// The functions of a rest: some count its members, some do not, and some are partial.
const onRests = `
  sorts Objects Some Net .  subsorts Object < Objects < Configuration .  subsorts Object Msg < Some < Configuration .  subsort Msg < Net .
  op __ : Objects Objects -> Objects [ctor ditto] .  op __ : Some Configuration -> Some [ctor ditto] .
  op quiet : -> Net [ctor] .  op _;_ : Net Net -> Net [ctor assoc comm id: quiet] .
  op {_|_|_} : Configuration Configuration Net -> System [ctor] .
  var Os : Objects .  var So : Some .  var N : Net .
  ops size traffic : Configuration -> Nat .  ops isEmpty dark hasPong crowded glows : Configuration -> Bool .
  op stuck : Configuration -> Nat .  ops on pending many alone lonely : -> Prop .
  eq size(M C) = s size(C) .  eq size(C) = 0 [owise] .
  op load : Net -> Nat .  eq load(quiet) = 0 .  eq load(M ; N) = s load(N) .
  eq isEmpty(none) = true .  eq isEmpty(C) = false [owise] .
  eq dark(cell[O; true; K] C) = false .  eq dark(C) = true [owise] .
  eq hasPong(pong C) = true .  eq crowded(M M M C) = true .  eq crowded(C) = false [owise] .
  eq glows(hub[B; P; L; F] C) = B .  eq stuck(hub[true; P; L; F] C) = 0 .
  eq { hub[B; P; L; F] C | D | N } |= on = B .
  eq { ping C | D | N } |= pending = true .
  eq { C | D | N } |= many = size(C) + load(N) > 2 .
  eq { Os | D | N } |= alone = true .
  eq { hub[B; P; L; F] C | D | N } |= lonely = isEmpty(C) or stuck(C) == stuck(ping ping) .
`

// randomPools returns a system for fusion. It is finite, since only the hub's fuel adds to the messages and the cells.
func randomPools(c chooser) sample {
	style, inNet := c.style(), c.IntN(3) == 0
	body := onRests + c.rarely(12, "eq pong pong pong = pong .\n", "eq { hub[false; P; L; F] | D | N } = { hub[true; P; L; F] | D | N } .\n",
		"eq cell[O; false; K] pong = cell[O; true; K] .\n", "rl pong => ping .\n", "rl { ping C | D | N } => { C | ping D | N } .\n",
		"rl { cell[O; B; K] C | none | N } => { C | cell[O; B; K] | N } .\n")
	for i := range 3 + c.IntN(2) {
		body += c.poolRule("ab"[i%2:][:1], inNet)
	}
	own, other, net := "hub[true; hub; 0; "+c.pick("0", "1", "3")+"]", c.rarely(6, "ping", "pong pong", "cell[c0; true; 0]"), "quiet"
	if messages := c.messages(1 + c.IntN(4)); inNet {
		net = strings.Join(messages, " ; ")
	} else {
		own += " " + strings.Join(messages, " ")
	}
	for i := range 1 + c.IntN(4) {
		own += fmt.Sprintf(" cell[c%d; %s; 0]", i, c.pick("true", "true", "false"))
	}
	if style == objects {
		own += c.rarely(4, " < box : Box | inner : (cell[c0; true; 0] ping) >", " < box : Box | inner : (cell[box; false; 0] cell[hub; true; 0]) >")
		body += "  op box : -> Oid [ctor] .\n"
	} else if other != "" && other[0] == 'c' {
		other = ""
	}
	s := sample{text: style.module(body), initial: style.write(fmt.Sprintf("{ %s | none %s | %s }", own, other, net)), limit: 150}
	s.classes, s.closed = style.about()
	s.closed = append(s.closed, "{pending}", "{many}", "{alone}", c.pick("{lonely}", "{on}", "{on}"))
	pool := strings.Join(c.messages(1+c.IntN(4)), " ")
	s.closed = append(s.closed, fmt.Sprintf("state is {{ %s C:Configuration | D:Configuration | N:Net }}", pool),
		c.pick("state = {"+s.initial+"}", "state is {"+s.initial+"}", "state is {{ C:Configuration | C:Configuration | N:Net }}",
			"state is {{ C:Configuration | D:Configuration | ping ; ping ; ping ; N:Net }}"))
	s.requests = []Request{fusing("Msg", c.IntN(3)), fusing(s.classes[1].Name, c.IntN(3))}
	if c.IntN(6) == 0 {
		s.limit = 1 + c.IntN(20)
	}
	return s
}

func (c chooser) poolRule(label string, inNet bool) string {
	taken, fuel := c.messages(c.IntN(4)), "F"
	given := c.messages(c.IntN(len(taken) + 1))
	if c.IntN(3) == 0 {
		fuel, given = "s F", append(given, "ping")
	}
	if len(taken) > 0 {
		taken[0] = c.pick(taken[0], taken[0], "M")
	}
	var left, right string
	for j := range c.IntN(3) {
		left += fmt.Sprintf(" cell[O%d; %s; 0]", j, c.pick("true", "false"))
		if c.IntN(4) > 0 {
			right += fmt.Sprintf(" cell[O%d; %s; 0]", j, c.pick("true", "false"))
		}
	}
	from, to := "P", c.pick("P", "hub")
	if strings.Contains(right, "O0") && c.IntN(3) == 0 {
		from, to = c.pick("hub", "O0"), c.pick("hub", "O0")
	}
	left, right = fmt.Sprintf("hub[%s; %s; L; %s]", c.pick("true", "false", "B"), from, fuel)+left, fmt.Sprintf("hub[%s; %s; L; F]", c.pick("true", "false"), to)+right
	netLeft, netRight := "N", "N"
	if inNet {
		netLeft, netRight = strings.Join(append(taken, c.pick("N", "N", "N", "N", "N", "N", "N", "quiet")), " ; "), strings.Join(append(given, "N"), " ; ")
		if !strings.HasSuffix(netLeft, "N") {
			netRight = "quiet"
		}
	} else {
		left, right = left+" "+strings.Join(taken, " "), right+" "+strings.Join(given, " ")
		if c.IntN(2) == 0 {
			return fmt.Sprintf("  rl [%s] : %s => %s .\n", label, left, right)
		}
	}
	rest, guard := "C", "true"
	switch c.IntN(14) {
	case 0:
		rest = c.pick("Os", "So", "So", "none")
	case 1, 2, 3:
		guard = c.pick("dark(C)", "not dark(C)", "hasPong(C)", "not hasPong(C)", "size(C) > 2", "isEmpty(C)", "crowded(C)", "not crowded(C)", "C == ping",
			"stuck(C) == stuck(ping)", "glows(hub[true; hub; 0; 0] C)", "C : Objects", "ping D := C", "not glows(C hub[false; hub; 0; 0])")
	case 4:
		if strings.HasSuffix(netLeft, "N") {
			guard = c.pick("load(N) > 2", "N == quiet", "load(N) rem 2 == 1")
		}
	}
	kept := c.pick(rest, rest, rest, rest, rest, rest, "none", "(if L == 0 then "+rest+" else none fi)")
	return fmt.Sprintf("  crl [%s] : { %s %s | D | %s } => { %s %s | D | %s } if %s .\n", label, left, rest, netLeft, right, kept, netRight, guard)
}

// The operators that a user might write, each an equation for blur on the hub and the rest.
var blurs = []string{
	"eq blur({ hub[B; P; L; F] C }) = { hub[B; P; 0; F] C } .",
	"eq blur({ hub[B; P; L; F] C }) = { hub[B; P; min(L, 2); F] C } .",
	"eq blur({ hub[B; P; L; F] C }) = { hub[B; P; if L > 3 then 3 else L fi; F] C } .",
	"eq blur({ hub[B; P; L; F] C }) = { hub[B; P; L rem 2; F] C } .",
	"eq blur({ hub[B; P; L; F] C }) = { hub[B; P; 0; F] lower(C, L) } .",
	"eq blur({ hub[B; P; L; F] C }) = { hub[B; P; 0; F] wipe(C) } .",
	"eq blur({ hub[B; P; L; F] C }) = { hub[B and L < 9; P; min(L, 1); F] C } .",
	"eq blur({ ping ping C }) = blur({ ping C }) .  eq blur({ hub[B; P; L; F] C }) = { hub[B; P; 0; F] C } [owise] .",
	"eq blur({ pong C }) = blur({ C }) .  eq blur({ hub[B; P; L; F] C }) = { hub[B; P; 0; F] C } [owise] .",
	"eq blur({ cell[O; false; K] C }) = blur({ C }) .  eq blur({ hub[B; P; L; F] C }) = { hub[B; P; 0; F] C } [owise] .",
}

const onCounters = `
  op {_} : Configuration -> System [ctor] .  op note : Nat -> Msg [ctor] .
  sort Objects .  subsorts Object < Objects < Configuration .  op __ : Objects Objects -> Objects [ctor ditto] .  var Os : Objects .
  op blur : System -> System .  op near : System System -> Bool .  eq near(S, T) = blur(S) == blur(T) .
  op lower : Configuration Nat -> Configuration .  op wipe : Configuration -> Configuration .
  eq lower(cell[O; B; K] C, L) = cell[O; B; sd(K, L)] lower(C, L) .  eq lower(C, L) = C [owise] .
  eq wipe(cell[O; B; K] C) = cell[O; B; 0] wipe(C) .  eq wipe(note(K) C) = note(0) wipe(C) .  eq wipe(C) = C [owise] .
  ops size sum : Configuration -> Nat .  op room : Nat -> Nat .  ops on high low tied pending many : -> Prop .
  eq size(M C) = s size(C) .  eq size(C) = 0 [owise] .
  eq sum(cell[O; B; K] C) = K + sum(C) .  eq sum(C) = 0 [owise] .
  op dark : Configuration -> Bool .  eq dark(C) = sum(C) < 12 .
  ceq room(L) = sd(12, L) if L <= 12 .
  eq { hub[B; P; L; F] C } |= on = B .
  eq { hub[B; P; L; F] C } |= high = L + sum(C) > 14 .
  eq { hub[B; P; L; F] C } |= low = L < 2 .
  eq { hub[B; P; L; F] cell[O; B0; L] C } |= tied = true .
  eq { ping C } |= pending = true .
  eq { C } |= many = size(C) > 5 .
`

// randomCounters returns a system with numbers that grow well beyond the worlds on which its abstraction is tested.
func randomCounters(c chooser) sample {
	style, blur := c.style(), c.IntN(len(blurs))
	isBakery := strings.Contains(blurs[blur], "lower")
	body := onCounters + "  " + blurs[blur] + "\n" + c.rarely(15, "eq hub[true; P; 13; F] = hub[false; P; 13; F] .\n", "eq ping ping ping ping ping ping = pong .\n")
	grown := c.pick("min(s L, 16)", "min(s L, 16)", "s L rem 16", "min(L + 2, 20)")
	switch {
	case isBakery:
		grown = c.pick("s L", "s L", "s L", grown)
		body += fmt.Sprintf("  rl [a] : hub[B; P; L; F] cell[O; B0; L] => hub[B; P; %s; F] cell[O; not B0; %s] .\n", grown, grown)
	case c.IntN(4) == 0:
		body += "  crl [a] : hub[B; P; L; F] => hub[B; P; s L; F] if " + c.pick("L < 15", "L =/= 14", "room(L) > 0") + " .\n"
	default:
		body += fmt.Sprintf("  rl [a] : hub[B; P; L; F] => hub[B; P; %s; F] %s .\n", grown, c.rarely(2, map[int]string{7: "ping", 8: "pong"}[blur]))
	}
	for range 1 + c.IntN(3) {
		body += c.counterRule()
	}
	initial := "{ hub[true; hub; 0; " + c.pick("0", "1", "12") + "] " + strings.Join(c.messages(c.IntN(3)), " ") + " cell[c0; true; 0]"
	if !isBakery {
		initial += c.rarely(2, " cell[c1; true; 0]", " cell[c1; false; 0]")
	}
	s := sample{text: style.module(body), initial: style.write(initial + " }"), limit: 8 + c.IntN(30)}
	s.classes, s.closed = style.about()
	s.closed = append(s.closed, "{high}", "{low}", "{tied}", "{pending}", "{many}", "present(note(11))")
	s.classes[0].Atoms = append(s.classes[0].Atoms, "$ is {note(s s K:Nat)}")
	if style == objects {
		s.closed = append(s.closed, "level(hub) = 13", "level(hub) = 1", "{level(hub) <= fuel(hub)}", "{level(hub) >= 2}", "{level(hub) <= 3}", "present(c0)")
		s.classes[1].Atoms = append(s.classes[1].Atoms, "mark($) = level(hub)", "{mark($) < 12}", "$ is {< O:Oid : Cell | mark : 0, A:AttributeSet >}")
	}
	s.requests = []Request{{Method: Operator, Name: "blur"}, {Method: Fold, Name: "near"}}
	return s
}

func (c chooser) counterRule() string {
	or := func(usual string, n int, others ...string) string {
		if c.IntN(n) > 0 {
			return usual
		}
		return c.pick(others...)
	}
	before, after := "L", or("L", 8, "0", "sd(L, 1)")
	switch c.IntN(16) {
	case 0:
		before = "s L"
	case 1:
		before = c.pick("0", "1", "13")
		after = before
	}
	mayRead := strings.Contains(before, "L")
	left, right := fmt.Sprintf("hub[%s; P; %s; F]", c.pick("true", "false", "B"), before), ""
	lit, guard := c.pick("true", "false"), "true"
	if mayRead {
		lit = or(lit, 10, "L < 13", "L rem 2 == 0", "L > 0", "if L == 12 then true else false fi")
		guard = or(guard, 4, "L > 12", "L < 12", "L > 0", "L < 2", "L rem 2 == 0", "L > F", "L =/= F", "room(L) :: Nat", "L == 0 or L > 12")
	}
	right = fmt.Sprintf("hub[%s; P; %s; F]", lit, after)
	switch c.IntN(8) {
	case 0, 1, 2:
		left += fmt.Sprintf(" cell[O; %s; %s]", c.pick("true", "false"), "K")
		right += or(fmt.Sprintf(" cell[O; %s; %s]", c.pick("true", "false"), or("K", 3, after, "0")), 6, "")
		if mayRead {
			guard = or(guard, 4, "K == L", "K < L", "sd(K, L) < 12", "K < 12")
		}
	case 3, 4:
		left += " " + c.pick("ping", "pong", "ping ping", "M")
		right += c.pick("", " pong", " ping", " note("+after+")")
	}
	if c.IntN(4) > 0 {
		return fmt.Sprintf("  crl [b] : %s => %s if %s .\n", left, right, guard)
	}
	rest := or("C", 3, "Os", "none")
	if rest == "C" {
		guard = or(guard, 2, "size(C) < 5", "size(C) > 5", "sum(C) < 12", "C =/= ping")
	}
	return fmt.Sprintf("  crl [b] : { %s %s } => { %s %s } if %s .\n", left, rest, right, rest, guard)
}
