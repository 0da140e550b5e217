package ptolemy

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/lists"
)

// A slot is a numbered queue of tokens in the state: a channel, a parameter, or part of an actor's memory.
type slot struct {
	number int // negative if the slot is emptied before each round
	name   string
	kinds  *kinds // of its tokens; the channels of a port share theirs

	isChannel  bool
	isOrdered  bool    // within a round, all who write it come before all who read it
	readers    []*slot // of an output
	definition *code   // of a parameter
	isAssigned bool
}

// passed returns the slot that holds what has gone through a channel in the last round.
func (s *slot) passed() *slot { return &slot{number: -s.number, kinds: s.kinds} }

// touched returns the flag that a parameter has been set in the last round.
func (s *slot) touched() *slot { return &slot{number: -s.number, kinds: new(kinds)} }

// assign returns the task that sets a parameter.
func assign(parameter *slot, value *code) *code {
	return seq(set(parameter, value), raise(parameter.touched()))
}

// A code is an expression or a task of rounds.maude, where their meanings stand.
type code struct {
	op      string
	slot    *slot
	literal string // a constant as Maude writes it, or the name of a function
	args    []*code
}

var (
	skip   = &code{op: "skip"}
	never  = &code{op: "never"}
	absent = &code{op: "absent"}
	now    = &code{op: "span", literal: "0"}
	yes    = boolean(true)
	no     = boolean(false)
)

func integer(n int) *code  { return &code{op: "int", literal: strconv.Itoa(n)} }
func boolean(b bool) *code { return &code{op: "bool", literal: strconv.FormatBool(b)} }

func double(f float64) *code {
	if math.IsInf(f, 0) {
		return &code{op: "double", literal: formatDouble(f)}
	}
	return &code{op: "double", literal: strconv.FormatFloat(f, 'e', 17, 64)}
}

// quoted returns a string of Maude's.
func quoted(s string) string {
	var out strings.Builder
	for _, b := range []byte(s) {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			fmt.Fprintf(&out, `\%03o`, b)
		} else {
			out.WriteByte(b)
		}
	}
	return `"` + out.String() + `"`
}

func on(op string, s *slot, args ...*code) *code { return &code{op: op, slot: s, args: args} }

func head(s *slot) *code              { return on("head", s) }
func has(s *slot) *code               { return on("has", s) }
func set(s *slot, value *code) *code  { return on("set", s, value) }
func send(s *slot, value *code) *code { return on("send", s, value) }
func raise(flag *slot) *code          { return set(flag, yes) }
func unset(s *slot) *code             { return on("clear", s) }
func pop(s *slot) *code               { return on("pop", s) }

func call(function string, args ...*code) *code {
	return &code{op: "call", literal: function, args: args}
}

func cond(test, then, otherwise *code) *code {
	return &code{op: "cond", args: []*code{test, then, otherwise}}
}

func not(a *code) *code             { return call("!", a) }
func and(a, b *code) *code          { return cond(a, b, no) }
func or(a, b *code) *code           { return cond(a, yes, b) }
func equal(a, b *code) *code        { return call("==", a, b) }
func less(a, b *code) *code         { return call("<", a, b) }
func add(s *slot, more *code) *code { return set(s, call("+", head(s), more)) }
func take(s *slot, less *code) *code {
	return set(s, call("-", head(s), less))
}

// gives returns the test that an expression has a value, which is false if it has none.
func gives(e, value *code) *code { return &code{op: "gives", args: []*code{e, value}} }

func all(tests ...*code) *code {
	return fold(and, yes, slices.DeleteFunc(slices.Clone(tests), func(t *code) bool { return t == yes }))
}

// fold joins codes in a balanced tree, so that long lists give shallow terms.
func fold(join func(a, b *code) *code, unit *code, codes []*code) *code {
	switch len(codes) {
	case 0:
		return unit
	case 1:
		return codes[0]
	}
	return join(fold(join, unit, codes[:len(codes)/2]), fold(join, unit, codes[len(codes)/2:]))
}

func anyToken(channels []*slot) *code { return fold(or, no, lists.Map(channels, has)) }

func seq(tasks ...*code) *code {
	tasks = slices.DeleteFunc(slices.Clone(tasks), func(t *code) bool { return t == skip })
	if len(tasks) < 2 {
		return append(tasks, skip)[0]
	}
	return &code{op: "seq", args: tasks}
}

func choose(test, then, otherwise *code) *code {
	return &code{op: "when", args: []*code{test, then, otherwise}}
}

func when(test *code, tasks ...*code) *code {
	if body := seq(tasks...); body != skip && test != no {
		return choose(test, body, skip)
	}
	return skip
}

func while(test *code, tasks ...*code) *code {
	return &code{op: "while", args: []*code{test, seq(tasks...)}}
}

// walk visits a code and its parts, and the definition of each parameter in it once.
func (c *code) walk(visit func(*code)) {
	seen := map[*slot]bool{}
	var descend func(*code)
	descend = func(c *code) {
		visit(c)
		if c.op == "parameter" && !seen[c.slot] {
			seen[c.slot] = true
			descend(c.slot.definition)
		}
		for _, arg := range c.args {
			descend(arg)
		}
	}
	descend(c)
}

func (c *code) String() string {
	var parts []string
	switch {
	case c.op == "call":
		return "call(" + quoted(c.literal) + ", " + list(c.args) + ")"
	case c.slot != nil:
		parts = append(parts, strconv.Itoa(c.slot.number))
	case c.literal != "":
		parts = append(parts, c.literal)
	case c.args == nil:
		return c.op
	}
	for _, arg := range c.args {
		parts = append(parts, arg.String())
	}
	return c.op + "(" + strings.Join(parts, ", ") + ")"
}

func list(codes []*code) string {
	if len(codes) < 2 {
		return append(slices.Clone(codes), &code{op: "empty"})[0].String()
	}
	return (&code{op: "list", args: codes}).String()
}
