package timed

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Signal is one thing that can be seen of a state: a port's value, say, or a component's mode.
type Signal struct{ Name, Value string }

// A View shows the states of a [Design] in the words of its own language.
type View struct {
	// Signals returns what there is to see of a state without its clock. Each name stands once. Text prints a term.
	Signals func(state *ir.Term, text func(*ir.Term) string) []Signal
	// Formula rewrites a text that quotes translated formulas. Nil stands for no change.
	Formula func(text string) string
	// Time rewrites a time as Maude prints it, to give it a unit for instance. Nil stands for no change.
	Time func(text string) string
	// Stuck says what is amiss in a state with no step. It is "" for a design whose runs may end.
	Stuck string
	// Omissions are the warnings about the steps that the module leaves out. It calls the function [Omitted] with the index of one.
	Omissions []*diag.Diagnostic
	// Endless returns the warning about a limit that the equation on a line of the module has run into, or nil. It may be nil itself.
	Endless func(line int) *diag.Diagnostic
}

// Omitted names a function on Nat, which an equation must define.
const Omitted = "omitted"

// Signals is the [View.Signals] of a timed module. Each attribute of an object is a signal, with the path to the object
// in its name. So is each argument of the state's constructor, and so are the other members of a multiset, by their operator.
func Signals(state *ir.Term, text func(*ir.Term) string) []Signal {
	v := viewer{text: text, places: map[string]int{}}
	if len(state.Args) == 1 {
		state = state.Args[0]
	}
	if state.Op == nil || state.Op.Assoc || state.Op.Iter || isObject(state) || len(state.Args) == 0 {
		v.members("", state)
		return v.signals
	}
	for i, arg := range state.Args {
		if name := word(state.Op) + " " + strconv.Itoa(i+1); holdsObject(arg) {
			v.members("", arg)
		} else {
			v.add(name, arg)
		}
	}
	return v.signals
}

type viewer struct {
	text    func(*ir.Term) string
	signals []Signal
	places  map[string]int
}

func (v *viewer) add(name string, value *ir.Term) {
	if i, ok := v.places[name]; ok {
		v.signals[i].Value += " " + v.text(value)
		return
	}
	v.places[name], v.signals = len(v.signals), append(v.signals, Signal{name, v.text(value)})
}

// members adds the signals of a collection, which lies in the object with the given path.
func (v *viewer) members(path string, collection *ir.Term) {
	for _, member := range elements(collection) {
		switch {
		case isObject(member):
			v.object(path+v.text(member.Args[0]), member)
		case len(member.Args) > 0 && isObject(member.Args[0]):
			v.members(path, member.Args[0])
		case len(member.Args) > 0 && !member.Op.Iter:
			v.add(path+word(member.Op), member)
		default:
			v.add(path+member.Sort().Name, member)
		}
	}
}

func (v *viewer) object(name string, object *ir.Term) {
	for _, attribute := range elements(object.Args[2]) {
		switch {
		case len(attribute.Args) != 1:
		case holdsObject(attribute.Args[0]):
			v.members(name+"/", attribute.Args[0])
		default:
			v.add(name+"."+word(attribute.Op), attribute.Args[0])
		}
	}
}

func isObject(t *ir.Term) bool { return t.Op != nil && t.Op.Object && len(t.Args) == 3 }

// holdsObject reports whether a collection has an object, alone or as the first argument of a member.
func holdsObject(t *ir.Term) bool {
	return slices.ContainsFunc(elements(t), func(e *ir.Term) bool { return isObject(e) || len(e.Args) > 0 && isObject(e.Args[0]) })
}

// elements returns the operands of an associative operator, or else the term alone.
func elements(t *ir.Term) []*ir.Term {
	if t.Op != nil && t.Op.Assoc {
		return t.Args
	}
	return []*ir.Term{t}
}

// word returns the first word of an operator's syntax, or else its result's sort.
func word(op *ir.Op) string {
	for _, token := range mixfix.Syntax(op.Name) {
		if name := strings.Trim(token, "_:,;|()[]{}<>"); name != "" {
			return name
		}
	}
	return op.Decls[0].Range.Name
}
