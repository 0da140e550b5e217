package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// A Description tells users what a schema takes for elements, keys and names. Its lists are never nil.
type Description struct {
	Objects []string     `json:"objects"` // the operators that build them
	Members []string     `json:"members"` // the sorts of the other elements
	Keys    []KeyUse     `json:"keys"`
	Names   []NamedParts `json:"names"`
}

// A KeyUse says by which argument, counted from 1, the members of a constructor are followed.
type KeyUse struct {
	Operator string `json:"operator"`
	Sort     string `json:"sort"` // of the members
	Argument int    `json:"argument"`
	Given    bool   `json:"given,omitempty"` // by a flag
}

// NamedParts says that the names of a sort are elements, each made of the members that have it as their key.
type NamedParts struct {
	Sort       string   `json:"sort"`
	Operators  []string `json:"operators"`
	Attributes []string `json:"attributes"`
}

// Describe returns what was inferred. That is nil where no element is followed because no formula needs one, and
// where the library's CONFIGURATION declares it all.
func (s *Schema) Describe() *Description {
	d := &Description{[]string{}, []string{}, []KeyUse{}, []NamedParts{}}
	declared := s.objects && len(s.everywhere) == 0
	for _, op := range s.module.Ops {
		c, f := s.configurations[op.Kind()], s.forms[op]
		if !s.isUsed(op) {
			continue
		}
		switch sort := op.Decls[0].Range; {
		case f != nil && s.isIdentified(op):
			d.Objects, declared = appendNew(d.Objects, OperatorName(op)), declared && op.Decls[0].Library
		case c != nil && len(c.joins) > 0 && !op.Assoc && !isZero(op) && fits(sort, c.joins[0]) && !s.isEmpty(op) && (c.style != ofObjects || !s.wraps(op)):
			d.Members, declared = appendNew(d.Members, sort.Name), declared && c.style == ofObjects && c.joins[0].Decls[0].Library
		}
		if arg, ok := s.Key(op); ok && (!s.objects || !s.wraps(op) || s.isIdentified(op)) {
			_, given := s.options.Keys[op]
			d.Keys, declared = append(d.Keys, KeyUse{OperatorName(op), op.Decls[0].Range.Name, arg + 1, given}), false
		}
	}
	for _, class := range s.everywhere {
		d.Members = appendNew(d.Members, class.Name)
	}
	for _, kind := range s.module.Kinds { // such as a set of numbers, whose members have no constructor
		if s.hasMembers(kind) && !slices.ContainsFunc(kind.Sorts, func(sort *ir.Sort) bool { return slices.Contains(d.Members, sort.Name) }) {
			union := s.configurations[kind].joins[0]
			i := slices.IndexFunc(kind.Sorts[1:], func(sort *ir.Sort) bool { return fits(sort, union) && !yields(union, sort) })
			d.Members = append(d.Members, kind.Sorts[1+max(i, 0)].Name)
		}
	}
	for _, family := range s.families {
		if s.hasJoinedKey(family[0].Op) {
			d.Names = append(d.Names, s.describeNames(family))
		}
	}
	if declared || s.idle && s.options.Formulas {
		return nil
	}
	return d
}

func (s *Schema) describeNames(family []Position) NamedParts {
	parts := NamedParts{Attributes: []string{}}
	var widest *ir.Sort
	for _, p := range family {
		if sort := p.Op.Decls[0].Domain[p.Arg]; widest == nil || widest.Leq(sort) {
			widest = sort
		}
		parts.Operators = append(parts.Operators, OperatorName(p.Op))
		for _, field := range s.forms[p.Op].fields(s.module, p.Op) {
			if field.At.Op.Arity() > 0 {
				parts.Attributes = appendNew(parts.Attributes, field.Name)
			}
		}
	}
	parts.Sort = widest.Name
	return parts
}

func isZero(op *ir.Op) bool { return op.Name == "0" && op.Decls[0].Library }

func appendNew(list []string, text string) []string {
	if slices.Contains(list, text) {
		return list
	}
	return append(list, text)
}
