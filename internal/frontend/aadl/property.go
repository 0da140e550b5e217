package aadl

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/frontend/aadl/parser"
	"github.com/lewis-mc/lewis/ir"
)

// The properties that have a synchronous meaning.
const (
	period           = "period"
	timing           = "timing"
	dispatchProtocol = "dispatch_protocol"
	initialValue     = "data_model::initial_value"
	synchronous      = "mr_synchaadl::synchronous"
	nondeterministic = "mr_synchaadl::nondeterministic"
	inputAdaptor     = "mr_synchaadl::inputadaptor"
	inputConstraints = "mr_synchaadl::inputconstraints"
)

var (
	meaningful = []string{ // as their property sets spell them
		"Period", "Timing", "Dispatch_Protocol", "Data_Model::Initial_Value",
		"MR_SynchAADL::Synchronous", "MR_SynchAADL::Nondeterministic", "MR_SynchAADL::InputAdaptor", "MR_SynchAADL::InputConstraints",
	}
	standardSet = lazy.Regexp(`^(timing|thread|communication|programming)_properties::`)
)

func propertyName(text string) string {
	return standardSet().ReplaceAllString(strings.ToLower(text), "")
}

func isAmong(names []string, name string) bool {
	return slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}

// associate sets properties of an element and of its parts.
func (e *element) associate(associations []parser.IAssociationContext) {
	for _, a := range associations {
		name := propertyName(a.Name().GetText())
		set, _ := split(name)
		matters := isAmong(meaningful, name)
		refuseHybrid(a)
		if set == "mr_synchaadl" && !matters {
			unknown(at(a), "there is no property", a.Name().GetText(), meaningful)
		}
		if a.Target(0) == nil {
			e.properties[name] = a
		}
		for _, target := range a.AllTarget() {
			if target.AnnexPath() != nil {
				continue
			}
			// Other properties may apply to parts that the instance leaves out, such as flows.
			if err := attempt(func() { e.find(target.Path()).properties[name] = a }); err != nil && matters {
				panic(failure{err})
			}
		}
	}
}

func refuseHybrid(a parser.IAssociationContext) {
	if strings.HasPrefix(key(a.Name()), "hybrid_synchaadl::") {
		refuse(at(a), "Hybrid Synchronous AADL ("+a.Name().GetText()+")")
	}
}

// inherited returns the association of an element, or else of the nearest component around it.
func (e *element) inherited(name string) parser.IAssociationContext {
	for ; e != nil; e = e.parent {
		if a := e.properties[name]; a != nil {
			return a
		}
	}
	return nil
}

// items returns the members of an association's list, or else its one value, with constants replaced.
func (l *library) items(a parser.IAssociationContext) (items []parser.ISingleContext) {
	refuseModes(a.InModes(0))
	if a.InBinding() != nil || a.GetOp().GetText() != "=>" {
		refuse(at(a), "a value that is appended or depends on a binding")
	}
	whole := l.single(a.Value(0))
	if whole.GetList() == nil {
		return append(items, whole)
	}
	for _, v := range whole.AllValue() {
		items = append(items, l.single(v))
	}
	return items
}

// item returns the one value of an association.
func (l *library) item(a parser.IAssociationContext) parser.ISingleContext {
	items := l.items(a)
	if len(items) != 1 {
		fail(at(a.Value(0)), "%s takes one value here", a.Name().GetText())
	}
	return items[0]
}

// single returns a value, or the one that it names.
func (l *library) single(v parser.IValueContext) parser.ISingleContext {
	for range maxDepth {
		s := v.Single(0)
		if v.GetChildCount() > 1 {
			refuse(at(v), "a range or a Boolean term as this value")
		} else if s.Name() == nil || s.GetChildCount() > 1 || !strings.Contains(s.GetText(), "::") {
			return s
		}
		v = l.declaredValue(at(s), s.GetText())
	}
	fail(at(v), "the constant is defined by itself")
	return nil
}

// declaredValue returns the value of a constant, or the default of a property.
func (l *library) declaredValue(pos ir.Position, name string) parser.IValueContext {
	set, last := split(name)
	if set == "" {
		fail(pos, "expected a number or a constant, found %s", name)
	}
	d := l.unit(pos, set).properties[strings.ToLower(last)]
	if d == nil || d.Value() == nil {
		fail(pos, "%s gives no value for %s", set, last)
	}
	return d.Value()
}

var milliseconds = map[string]*big.Rat{
	"ps": big.NewRat(1, 1e9), "ns": big.NewRat(1, 1e6), "us": big.NewRat(1, 1e3), "ms": big.NewRat(1, 1),
	"sec": big.NewRat(1e3, 1), "min": big.NewRat(60e3, 1), "hr": big.NewRat(3600e3, 1),
}

// A quantity is an exact number, in ms if it is a time.
type quantity struct {
	*big.Rat
	isReal, isTime bool
}

func (l *library) quantity(s parser.ISingleContext, depth int) (q quantity) {
	switch {
	case depth > maxDepth:
		fail(at(s), "the constant is defined by itself")
	case s.NUMBER() != nil:
		q = number(at(s), s.NUMBER().GetText())
	case s.Name() != nil:
		q = l.quantity(l.single(l.declaredValue(at(s), s.Name().GetText())), depth+1)
	default:
		fail(at(s), "expected a number")
	}
	if s.GetSign() != nil && s.GetSign().GetText() == "-" {
		q.Neg(q.Rat)
	}
	if unit := s.GetUnit(); unit != nil {
		factor := milliseconds[strings.ToLower(unit.GetText())]
		if factor == nil || q.isTime {
			refuse(place(unit), "the unit "+unit.GetText()+" on this value")
		}
		q.Mul(q.Rat, factor)
		q.isTime = true
	}
	return q
}

var numeral = lazy.Regexp(`^([\d.]+)(?:#(\w+)#)?(?:e([+-]?\d{1,3}))?$`)

func number(pos ir.Position, text string) quantity {
	parts := numeral().FindStringSubmatch(strings.ToLower(strings.ReplaceAll(text, "_", "")))
	if parts == nil || len(text) > 1000 {
		fail(pos, "the number is out of range")
	}
	base, digits := 10, parts[1]
	if parts[2] != "" {
		base, _ = strconv.Atoi(parts[1])
		digits = parts[2]
	}
	whole, fraction, isReal := strings.Cut(digits, ".")
	mantissa, ok := new(big.Int).SetString(whole+fraction, min(max(base, 2), 16))
	if !ok || base < 2 || base > 16 {
		fail(pos, "%s is no number in a base from 2 to 16", text)
	}
	exponent, _ := strconv.Atoi(parts[3])
	exponent -= len(fraction)
	scale := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(max(exponent, -exponent))), nil)
	if exponent < 0 {
		return quantity{Rat: new(big.Rat).SetFrac(mantissa, scale), isReal: true}
	}
	return quantity{Rat: new(big.Rat).SetInt(mantissa.Mul(mantissa, scale)), isReal: isReal}
}

// content returns the text of a string, and where it starts.
func content(s parser.ISingleContext) (ir.Position, string) {
	if s.STRING() == nil {
		fail(at(s), "expected a string")
	}
	pos, text := at(s), s.GetText()
	pos.Column++
	return pos, text[1 : len(text)-1]
}

// is reports whether an association, which may be nil, has a word for its value.
func (l *library) is(a parser.IAssociationContext, word string) bool {
	return a != nil && key(l.item(a)) == word
}

// requireSynchronous checks a component and all in it against the rules of the subset, and finds their periods.
func (l *library) requireSynchronous(e *element) {
	if !l.is(e.inherited(synchronous), "true") {
		refuse(e.pos, "the "+e.category+" "+e.path()+", which lacks MR_SynchAADL::Synchronous => true,")
	}
	a := e.inherited(period)
	if a == nil {
		fail(e.pos, "%s has no Period", e.path())
	}
	q := l.quantity(l.item(a), 0)
	if !q.isTime || q.Sign() <= 0 {
		fail(at(a), "a period must be a positive time with a unit, such as 10 ms")
	}
	e.period = q.Rat
	if e.parent != nil {
		if rate := new(big.Rat).Quo(e.parent.period, e.period); !rate.IsInt() {
			fail(at(a), "the period of %s, %s ms, does not divide that of %s, %s ms", e.path(), e.period.RatString(), e.parent.path(), e.parent.period.RatString())
		} else if rate.Cmp(big.NewRat(maxDispatches, 1)) > 0 {
			fail(at(a), "%s takes more than %d steps in one round", e.path(), maxDispatches)
		}
	}
	if a := e.inherited(dispatchProtocol); e.category == "thread" && a == nil {
		refuse(e.pos, "the thread "+e.path()+", which lacks Dispatch_Protocol => Periodic,")
	} else if e.category == "thread" && !l.is(a, "periodic") {
		refuse(at(a), "the dispatch protocol "+a.Value(0).GetText())
	}
	for _, p := range e.ports {
		if a := p.properties[initialValue]; a != nil && p.category == "in" {
			refuse(at(a), "an initial value of the input "+p.path())
		} else if e.parent == nil && p.category == "in" {
			refuse(p.pos, "an input of the root, which nothing feeds,")
		} else if p.category == "in" && p.fromSibling() {
			l.requireDelayed(p.feeder)
		}
	}
	for _, child := range e.children {
		if child.category != "data" {
			l.requireSynchronous(child)
		}
	}
}

// fromSibling reports whether an input is fed by an output.
func (e *element) fromSibling() bool { return e.feeder != nil && e.feeder.from.category == "out" }

// requireDelayed checks a connection between siblings. Its timing may also stand on the segments that lead to it or from it.
func (l *library) requireDelayed(c *element) {
	a := c.properties[timing]
	for before := c.from.feeder; a == nil && before != nil; before = before.from.feeder {
		a = before.properties[timing]
	}
	if !l.is(a, "delayed") && (a != nil || !l.isDelayedAfter(c)) {
		refuse(c.pos, "a connection without Timing => Delayed")
	}
}

func (l *library) isDelayedAfter(c *element) bool {
	if a := c.properties[timing]; a != nil {
		return l.is(a, "delayed")
	}
	return c.to.feeds != nil && !slices.ContainsFunc(c.to.feeds, func(next *element) bool { return !l.isDelayedAfter(next) })
}

// rate returns how many steps a component takes in one of its parent's.
func (e *element) rate() int { return int(new(big.Rat).Quo(e.parent.period, e.period).Num().Int64()) }
