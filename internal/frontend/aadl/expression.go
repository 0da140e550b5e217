package aadl

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/frontend/aadl/parser"
)

// A scope translates the expressions of a component.
type scope struct {
	*translator
	component *element
	// lookup gives the value of a name, or under "fresh" whether an input has just had one. It reports whether it knows the name.
	lookup func(name antlr.ParseTree, fresh bool) (value, bool)
}

func (s scope) condition(e parser.IExpressionContext) string {
	return apply(boolean, "_==_", s.truth(at(e), s.expression(e)), value{term: "true"}).term
}

func (s scope) expression(e parser.IExpressionContext) value {
	operands := e.AllRelation()
	v := s.relation(operands[0])
	for i, op := range e.AllConnective() {
		a, b := s.truth(at(e), v), s.truth(at(operands[i+1]), s.relation(operands[i+1]))
		switch name := words(op); name {
		case "and then":
			v = apply(boolean, "if_then_else_fi", a, b, value{term: "false"})
		case "or else":
			v = apply(boolean, "if_then_else_fi", a, value{term: "true"}, b)
		default:
			v = apply(boolean, map[string]string{"and": "both", "or": "some", "xor": "differ"}[name], a, b)
		}
		requireShort(op.GetStart(), i)
	}
	return v
}

// requireShort bounds the depth of a chain of operators.
func requireShort(op antlr.Token, index int) {
	if index >= maxNesting {
		fail(place(op), "the expression has more than %d operators in a row", maxNesting)
	}
}

func (s scope) relation(r parser.IRelationContext) value {
	a := s.sum(r.Sum(0))
	if r.GetOp() == nil {
		return a
	}
	b, op, k := s.sum(r.Sum(1)), r.GetOp().GetText(), boolean
	isEquality := op == "=" || op == "!="
	if !isEquality || max(a.kind, b.kind) != boolean {
		k = s.numbers(place(r.GetOp()), "this "+op, a, b)
	}
	if !isEquality {
		return apply(boolean, "_"+op+"_", a.as(k), b.as(k))
	}
	v := apply(boolean, "same", a.as(k), b.as(k))
	if op == "!=" {
		return apply(boolean, "not_", v)
	}
	return v
}

func (s scope) sum(e parser.ISumContext) value {
	operands := e.AllTerm()
	v := s.signed(e.GetSign(), s.term(operands[0]))
	for i, op := range e.GetOps() {
		v = s.arithmetic(op, v, s.term(operands[i+1]))
		requireShort(op, i)
	}
	return v
}

func (s scope) term(e parser.ITermContext) value {
	operands := e.AllFactor()
	v := s.factor(operands[0])
	for i, op := range e.GetOps() {
		v = s.arithmetic(op, v, s.factor(operands[i+1]))
		requireShort(op, i)
	}
	return v
}

func (s scope) factor(e parser.IFactorContext) value {
	switch {
	case e.GetSign() != nil:
		return s.signed(e.GetSign(), s.factor(e.Factor()))
	case e.GetOp() != nil:
		return s.arithmetic(e.GetOp(), s.primary(e.Primary()), s.factor(e.Factor()))
	}
	return s.primary(e.Primary())
}

func (s scope) signed(sign antlr.Token, v value) value {
	if sign == nil {
		return v
	}
	k := s.numbers(place(sign), "a sign", v)
	if sign.GetText() == "+" {
		return v
	}
	return apply(k, "-_", v.as(k))
}

func (s scope) arithmetic(token antlr.Token, a, b value) value {
	op := strings.ToLower(token.GetText())
	k, name := s.numbers(place(token), op, a, b), "_"+op+"_"
	switch op {
	case "/":
		k = float
	case "**":
		name = "_^_"
	case "mod":
		name = "modulo"
	}
	if k == float && (op == "mod" || op == "rem") {
		s.complain(place(token), "%s takes integers, but is given a float", op)
	}
	return apply(k, name, a.as(k), b.as(k))
}

func (s scope) primary(e parser.IPrimaryContext) value {
	switch {
	case e.Expression() != nil:
		return s.expression(e.Expression())
	case e.NUMBER() != nil:
		return literal(at(e), number(at(e), e.GetText()))
	case e.GetTruth() != nil:
		return value{term: key(e), kind: boolean}
	case e.STRING() != nil:
		refuse(at(e), "a string as a value")
	case e.GetOp() != nil && strings.EqualFold(e.GetOp().GetText(), "not"):
		return apply(boolean, "not_", s.truth(at(e.Primary()), s.primary(e.Primary())))
	case e.GetOp() != nil:
		v := s.primary(e.Primary())
		k := s.numbers(at(e), "abs", v)
		return apply(k, "abs", v.as(k))
	case e.GetAttribute() != nil:
		return s.attribute(plain(e.Designator()), e.GetAttribute())
	}
	name := plain(e.Designator())
	if v, ok := s.lookup(name, false); ok {
		return v
	}
	return s.property(name)
}

// plain returns the name that is a whole designator.
func plain(d parser.IDesignatorContext) parser.INameContext {
	if selector := d.Selector(0); selector != nil {
		refuse(at(selector), "a part of an array, a record or an enumeration")
	}
	return d.Name()
}

func (s scope) attribute(port parser.INameContext, attribute antlr.Token) value {
	name := strings.ToLower(attribute.GetText())
	if name != "fresh" && name != "count" {
		refuse(place(attribute), "the attribute '"+name)
	}
	v, ok := s.lookup(port, true)
	if !ok {
		fail(at(port), "'%s needs an input of the thread whose behaviour this is, and %s is none", name, port.GetText())
	} else if name == "count" {
		return apply(integer, "count", v)
	}
	return v
}

// property returns the value of a property of the component, or of a constant.
func (s scope) property(name parser.INameContext) value {
	lower := propertyName(name.GetText())
	if lower == period && s.component.period != nil {
		return literal(at(name), quantity{Rat: s.component.period})
	}
	var item parser.ISingleContext
	if a := s.component.properties[lower]; a != nil {
		item = s.item(a)
	} else if set, last := split(lower); set == "" {
		fail(at(name), "%s has no variable, data or port %s", s.component.path(), name.GetText())
	} else if d := s.unit(at(name), set).properties[last]; d != nil && d.GetInherit() != nil && s.component.inherited(lower) != nil {
		item = s.item(s.component.inherited(lower))
	} else {
		item = s.single(s.declaredValue(at(name), name.GetText()))
	}
	if item.GetTruth() != nil {
		return value{term: key(item), kind: boolean}
	}
	return literal(at(item), s.quantity(item, 0))
}

// constant returns the value of an expression that reads no variable.
func (t *translator) constant(of *element, e parser.IExpressionContext) value {
	return scope{t, of, func(antlr.ParseTree, bool) (value, bool) { return value{}, false }}.expression(e)
}

// initial returns the Initial_Value of data or of an output.
func (t *translator) initial(e *element) value {
	a := e.properties[initialValue]
	if a == nil {
		return value{}
	}
	return t.constant(e.parent, parseExpression(content(t.item(a))))
}
