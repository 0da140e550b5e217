package aadl

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// A kind is the type of a value.
type kind uint8

const (
	unset kind = iota // of "no value", and of a variable that nothing is known of yet
	boolean
	integer
	float
)

// sort returns the sort of a kind's proper values. With a question mark it also holds "no value".
func (k kind) sort() string { return [...]string{"Int", "Bool", "Int", "Float"}[k] }

func (k kind) String() string {
	return [...]string{"no value", "a Boolean", "an integer", "a float"}[k]
}

// A value is a term of the generated module. The zero value is "no value".
type value struct {
	term     string
	kind     kind
	isLate   bool // it depends on a choice that is made in this round
	isNumber bool // it is a literal number
}

func (v value) String() string {
	if v.term == "" {
		return "no" + v.kind.sort()
	}
	return v.term
}

// as returns a value as one of a kind that is at least as wide.
func (v value) as(k kind) value {
	switch {
	case v.term == "" || v.kind == unset:
		return value{kind: k}
	case v.kind == integer && k == float && v.isNumber && len(v.term) < 16:
		v.term += ".0"
	case v.kind == integer && k == float:
		v.term = "real(" + v.term + ")"
	}
	v.kind = k
	return v
}

func apply(k kind, op string, args ...value) value {
	v, terms := value{term: op, kind: k}, make([]string, len(args))
	for i, arg := range args {
		terms[i], v.isLate = arg.String(), v.isLate || arg.isLate
	}
	if len(args) > 0 {
		v.term += "(" + strings.Join(terms, ", ") + ")"
	}
	return v
}

func literal(pos ir.Position, q quantity) value {
	if q.IsInt() && !q.isReal {
		return value{term: q.RatString(), kind: integer, isNumber: true}
	}
	f, _ := q.Float64()
	if math.IsInf(f, 0) {
		fail(pos, "the number is out of range")
	}
	return value{term: strconv.FormatFloat(f, 'e', 16, 64), kind: float, isNumber: true}
}

// A variable is a place for a value. Its kind is the widest of those that it is declared with or given.
type variable struct {
	name    string
	pos     ir.Position
	kind    kind
	initial value
}

// A typing finds the variables' kinds. The module is generated again until none of them widens, and only then does a mismatch count.
type typing struct {
	hasWidened bool
	mismatch   error
}

func (t *typing) complain(pos ir.Position, format string, args ...any) {
	if t.mismatch == nil {
		t.mismatch = diag.Errorf(pos, format, args...)
	}
}

// store returns a value as a variable holds it.
func (t *typing) store(pos ir.Position, into *variable, v value) value {
	if v.kind != unset && into.kind != unset && (v.kind == boolean) != (into.kind == boolean) {
		t.complain(pos, "%s holds %s, but is given %s", into.name, into.kind, v.kind)
	} else if v.kind > into.kind {
		into.kind, t.hasWidened = v.kind, true
	}
	return v.as(into.kind)
}

// numbers returns the kind in which some numbers are combined.
func (t *typing) numbers(pos ir.Position, op string, operands ...value) kind {
	k := integer
	for _, v := range operands {
		if v.kind == boolean {
			t.complain(pos, "%s takes numbers, but is given a Boolean", op)
		}
		k = max(k, v.kind)
	}
	return k
}

func (t *typing) truth(pos ir.Position, v value) value {
	if v.kind > boolean {
		t.complain(pos, "expected a Boolean, found %s", v.kind)
	}
	return v.as(boolean)
}

// A module collects generated statements.
type module struct {
	typing
	text  strings.Builder
	names int

	origins   map[string]origin  // of the threads' functions
	omissions []*diag.Diagnostic // about the places at which a dispatch can be stuck
}

// An origin is the part of a behaviour that a function carries out.
type origin struct {
	thread string
	pos    ir.Position
}

func (m *module) line(format string, args ...any) { fmt.Fprintf(&m.text, "  "+format+" .\n", args...) }

// fresh returns a new name. Those of the user appear only in strings.
func (m *module) fresh(stem string) string {
	m.names++
	return stem + strconv.Itoa(m.names)
}

// patterns returns a Maude variable for each of the design's, or "no value" for one that never has any.
func (m *module) patterns(variables []*variable) (values []value) {
	for _, v := range variables {
		values = append(values, value{term: m.fresh("V") + ":" + v.kind.sort() + "?", kind: v.kind}.as(v.kind))
	}
	return values
}

// frameOf is patterns, as a frame.
func (m *module) frameOf(variables []*variable) frame {
	f := frame{}
	for i, v := range m.patterns(variables) {
		f[variables[i]] = v
	}
	return f
}

// declare adds an operator that takes a value for each of some variables.
func (m *module) declare(name string, variables []*variable, result, attributes string) {
	var domain strings.Builder
	for _, v := range variables {
		domain.WriteString(v.kind.sort() + "? ")
	}
	m.line("op %s : %s-> %s [%s]", name, domain.String(), result, attributes)
}

// quote returns a Maude string.
func quote(text string) string {
	var quoted strings.Builder
	for _, b := range []byte(text) {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			fmt.Fprintf(&quoted, `\%03o`, b)
		} else {
			quoted.WriteByte(b)
		}
	}
	return `"` + quoted.String() + `"`
}
