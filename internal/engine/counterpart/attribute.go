package counterpart

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// AttributeName returns the name by which formulas know an attribute's operator: "mode" for "mode :_".
func AttributeName(op *ir.Op) string {
	name := strings.TrimLeft(op.Name, "_`")
	if end := strings.IndexAny(name, "_`"); end >= 0 {
		name = name[:end]
	}
	return cmp.Or(strings.TrimRight(name, ":="), op.Name)
}

// FullName returns the name that tells an attribute from others with its first word: "left-fork" for "left fork :_".
func FullName(op *ir.Op) string {
	if !strings.Contains(op.Name, "`") {
		return AttributeName(op)
	}
	var words []string
	for _, token := range mixfix.Syntax(op.Name) {
		if word := strings.TrimRight(token, ":="); isWord(word) {
			words = append(words, word)
		}
	}
	return cmp.Or(strings.Join(words, "-"), AttributeName(op))
}

func isWord(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

// FirstWord returns the first word of an operator's syntax, or "" if it has only signs.
func FirstWord(op *ir.Op) string {
	for _, token := range mixfix.Syntax(op.Name) {
		if isWord(token) {
			return strings.TrimRight(token, ":=")
		}
	}
	return ""
}

// Is reports whether a formula reads the attribute under a name.
func (a *Attribute) Is(name string) bool {
	return a.Name == name || a.Op != nil && len(name) > len(a.Name) && strings.HasPrefix(name, a.Name) && FullName(a.Op) == name
}

func appendAttributes(attributes []Attribute, t *term.Term) []Attribute {
	symbol := t.Symbol()
	switch {
	case symbol.Assoc:
		attributes = slices.Grow(attributes, t.Len())
		for _, arg := range t.Args() {
			attributes = appendAttributes(attributes, arg)
		}
		return attributes
	case t.Len() == 1:
		return append(attributes, Attribute{Name: AttributeName(symbol.Op), Op: symbol.Op, Value: t.Arg(0)})
	case t.Len() == 0 && t.Sort().Name == "AttributeSet":
		return attributes
	}
	return append(attributes, Attribute{Name: AttributeName(symbol.Op), Op: symbol.Op, Value: t})
}

// A field is something that a formula can read under an attribute's name.
type field struct {
	Name string
	At   Position // where the value stands, or with Arg -1 the operator whose whole term it is
}

// holdsAttributes reports whether the terms of a kind are attributes, or sets of them.
func holdsAttributes(m *ir.Module, kind *ir.Sort) bool {
	var joined, labelled bool
	for _, op := range m.Ops {
		if isStandard(m, op) && op.ArgKind(2) == kind {
			return true
		}
		joined = joined || op.Kind() == kind && op.Assoc && op.Comm && op.Special == nil
		labelled = labelled || op.Kind() == kind && op.Arity() == 1 && strings.HasSuffix(op.Name, ":_")
	}
	return joined && labelled || hasKindOf(m, kind, "Attribute")
}

// A form says how to read the terms of a constructor that has an identifier or a key.
type form struct {
	name, class int      // arguments; class is -1 if there is none
	sets        []int    // the arguments that hold attributes
	labels      []string // by argument: the name under which it is an attribute itself, or ""
	shown       []string // by argument: what output calls a value without a label
}

func newForm(m *ir.Module, op *ir.Op, name int) *form {
	f := &form{name: name, class: classArgument(m, op), labels: FieldLabels(op), shown: make([]string, op.Arity())}
	for i, sort := range op.Decls[0].Domain {
		switch {
		case i == name || i == f.class:
			f.labels[i] = ""
		case isStandard(m, op) || holdsAttributes(m, sort.Kind):
			f.sets, f.labels[i] = append(f.sets, i), ""
		case op.Arity() == 2 && f.labels[i] == "" && FirstWord(op) != "":
			f.labels[i] = FirstWord(op)
		case f.labels[i] == "" && slices.Contains(f.shown, sort.Name):
			f.shown[i] = sort.Name + " " + strconv.Itoa(i+1)
		case f.labels[i] == "":
			f.shown[i] = sort.Name
		}
	}
	return f
}

// FieldLabels returns, for each argument of a record such as "< size:_, owner:_ >", the word before its colon.
func FieldLabels(op *ir.Op) []string {
	found, tokens := make([]string, op.Arity()), mixfix.Syntax(op.Name)
	arg := 0
	for i, token := range tokens {
		if token != "_" || arg == len(found) {
			continue
		}
		before := strings.Join(tokens[max(0, i-1):i], "")
		if before == ":" && i > 1 {
			before = tokens[i-2] + ":"
		}
		if word, ok := strings.CutSuffix(before, ":"); ok && isWord(word) {
			found[arg] = word
		}
		arg++
	}
	return found
}

// element returns the element that a term of the form is, without its attributes.
func (f *form) element(t *term.Term) *Element {
	e := &Element{Term: t, Name: t.Arg(f.name), NameAt: Position{t.Symbol().Op, f.name}}
	if f.class >= 0 {
		e.Class = t.Arg(f.class)
	}
	return e
}

// attributes returns those of a term of the form.
func (f *form) attributes(t *term.Term, isEmpty func(*term.Term) bool) (attributes []Attribute) {
	for i, arg := range t.Args() {
		switch name := cmp.Or(f.labels[i], f.shown[i]); {
		case i == f.class:
		case name != "":
			attributes = append(attributes, Attribute{Name: name, Value: arg})
		case i != f.name && !isEmpty(arg):
			attributes = appendAttributes(attributes, arg)
		}
	}
	return attributes
}

// fields returns what formulas can read in the terms of op.
func (f *form) fields(m *ir.Module, op *ir.Op) []field {
	var fields []field
	for i, label := range f.labels {
		if label != "" {
			fields = append(fields, field{label, Position{op, i}})
		}
	}
	for _, i := range f.sets {
		for _, attribute := range m.Ops {
			if attribute.Kind() != op.ArgKind(i) || attribute.Assoc || attribute.Poly != nil {
				continue
			}
			at := Position{attribute, -1}
			if attribute.Arity() == 1 {
				at.Arg = 0
			}
			fields = append(fields, field{AttributeName(attribute), at})
			if full := FullName(attribute); full != AttributeName(attribute) {
				fields = append(fields, field{full, at})
			}
		}
	}
	return fields
}

// MayRead reports whether some constructor of a module could give an element an attribute of the given name.
func MayRead(m *ir.Module, name string) bool {
	return slices.ContainsFunc(m.Ops, func(op *ir.Op) bool { return labelledArgument(op, name, nil) >= 0 || isAttribute(m, op, name) })
}

// FieldSort returns the sort of an attribute that is an argument of a member, or nil if there is none such.
// The owner has the sort of that member, or of its key.
func FieldSort(m *ir.Module, name string, owner *ir.Sort) *ir.Sort {
	for _, op := range m.Ops {
		ofObjects := func(object *ir.Op) bool { return isStandard(m, object) && object.ArgKind(2) == op.Kind() }
		if i := labelledArgument(op, name, owner); i >= 0 && !slices.ContainsFunc(m.Ops, ofObjects) {
			return op.Decls[0].Domain[i]
		}
	}
	return nil
}

// AttributeSort returns the sort of an attribute that stands in a set of attributes, or nil if there is none such.
func AttributeSort(m *ir.Module, name string) *ir.Sort {
	for _, op := range m.Ops {
		if isAttribute(m, op, name) && op.Arity() == 1 {
			return op.Decls[0].Domain[0]
		} else if isAttribute(m, op, name) {
			return op.Decls[0].Range
		}
	}
	return nil
}

func isAttribute(m *ir.Module, op *ir.Op, name string) bool {
	first := AttributeName(op)
	return strings.HasPrefix(name, first) && (first == name || FullName(op) == name) && op.Arity() > 0 && !op.Assoc &&
		op.Special == nil && holdsAttributes(m, op.Kind())
}

// labelledArgument returns the argument of op that an owner of some sort reads under a name, or -1. Nil is any sort.
func labelledArgument(op *ir.Op, name string, owner *ir.Sort) int {
	if op.Arity() < 2 || op.Assoc || op.Comm || op.Special != nil || !strings.Contains(op.Name, name) {
		return -1
	}
	isOwner := func(s *ir.Sort) bool { return owner == nil || s.Kind == owner.Kind }
	key := slices.IndexFunc(op.Decls[0].Domain, isOwner)
	if key < 0 && !isOwner(op.Kind()) {
		return -1
	}
	if i := slices.Index(FieldLabels(op), name); i >= 0 {
		return i
	}
	if op.Arity() == 2 && FirstWord(op) == name {
		return 1 - max(key, 0)
	}
	return -1
}
