package counterpart

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// Options say what to take for elements. The zero value infers everything.
type Options struct {
	None    bool           // there are no elements
	Classes []Class        // their terms are elements wherever they stand
	Keys    map[*ir.Op]int // the key of a constructor, or -1 for none

	// Formulas is set if the model serves only to evaluate formulas, so that it need not tell what they do not ask.
	Formulas bool
	Asked    []Class // what the formulas range over, and the sorts of the terms that they look up
	Apart    bool    // a key is an element only if it is asked for
	Drawn    bool    // under Formulas, the elements are read even if nothing asks for them, but change no count

	// Optional is set if the states are worth counting even where their objects cannot be followed.
	Optional bool

	Parameters []Parameter // for the [System]

	pooled bool // equal members of several configurations are copies of one another

	Obscurity Obscurity // under a strategy
}

// ParseOptions reads the values of --elements, each "auto", "none" or a class, and of --key, each "OPERATOR:N" or
// "OPERATOR:none". An operator goes by its name, its first word or its sort, and its arguments are counted from 1.
func ParseOptions(m *ir.Module, elements, keys []string) (Options, error) {
	o := Options{Keys: map[*ir.Op]int{}, None: slices.Contains(elements, "none")}
	for _, name := range elements {
		if name == "auto" || name == "none" {
			continue
		}
		class, err := ClassNamed(m, name, ir.Position{})
		if err != nil {
			return o, err
		}
		o.Classes = append(o.Classes, class)
	}
	if o.None && len(elements)+len(keys) > 1 {
		return o, diag.Errorf(ir.Position{}, "--elements none leaves no room for other elements or for keys")
	}
	for _, text := range keys {
		if err := o.addKey(m, text); err != nil {
			return o, err
		}
	}
	return o, nil
}

func (o *Options) addKey(m *ir.Module, text string) error {
	colon := strings.LastIndexByte(text, ':')
	name, place := strings.Join(strings.Fields(text[:max(colon, 0)]), ""), text[colon+1:]
	n, err := strconv.Atoi(place)
	if name == "" || place != "none" && (err != nil || n < 1) {
		return diag.Errorf(ir.Position{}, "the key %q is neither OPERATOR:N nor OPERATOR:none", text).
			WithHint("N is the number of an argument, counted from 1")
	}
	var known []string
	named := false
	for _, op := range m.Ops {
		if op.Arity() == 0 || op.Assoc || op.Comm || op.Iter || op.Special != nil {
			continue
		}
		known = append(known, OperatorName(op))
		if strings.ReplaceAll(op.Name, "`", "") != strings.ReplaceAll(name, "`", "") && FirstWord(op) != name && op.Decls[0].Range.Name != name {
			continue
		}
		if IsObject(op) {
			return diag.Errorf(ir.Position{}, "%s builds objects, which are followed by their identifiers", OperatorName(op))
		}
		if n <= op.Arity() {
			o.Keys[op], named = n-1, true
		}
	}
	if !named {
		return diag.Errorf(ir.Position{}, "%s has no constructor %s with %s", m.Name, name, diag.Counted(max(n, 1), "argument")+" or more").
			WithHint(diag.Suggest(name, slices.Values(known)))
	}
	return nil
}

// OperatorName returns an operator's name as it is declared.
func OperatorName(op *ir.Op) string {
	var text strings.Builder
	for i, c := range []byte(op.Name) {
		switch {
		case c != '`':
			text.WriteByte(c)
		case i+1 < len(op.Name) && !strings.ContainsRune("()[]{},", rune(op.Name[i+1])):
			text.WriteByte(' ')
		}
	}
	return text.String()
}

// A Revision ends a search that has met a state which refutes something inferred. The search should start again.
type Revision struct {
	Reason  string
	Unkeyed *ir.Op // the constructor whose key repeats
	None    bool   // all elements are given up; if neither is set, equal members have to be pooled
}

func (r *Revision) Error() string { return r.Reason }

// Apply returns the options with which to start again.
func (r *Revision) Apply(o Options) Options {
	if r.None {
		return Options{None: true}
	}
	if r.Unkeyed == nil {
		o.pooled = true
		return o
	}
	keys := map[*ir.Op]int{}
	maps.Copy(keys, o.Keys)
	keys[r.Unkeyed], o.Keys = -1, keys
	return o
}

func keyRepeats(op *ir.Op, arg int, key, state string) *Revision {
	const reason = "argument %d of %s looked like a key, but %s repeats in the state %s; so those members are anonymous"
	return &Revision{Reason: fmt.Sprintf(reason, arg+1, OperatorName(op), key, state), Unkeyed: op}
}
