package aadl

// Most properties say nothing of what a design computes, and are passed over. Those that do, or that seem meant to, get a
// warning wherever the synchronous semantics does not read them.

import (
	"maps"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/aadl/parser"
)

// overruled says, of a standard property that bears on behaviour, what holds in its place. It is "" for any other.
func overruled(name string) string {
	switch name {
	case "dispatch_offset", "dispatch_jitter", "first_dispatch_time", "dispatch_able", "dispatch_trigger":
		return "a thread is dispatched at the start of each of its periods"
	case "input_time", "output_time", "input_rate", "output_rate", "fan_out_policy", "transmission_type":
		return "a dispatch reads all inputs at its start, and sends all outputs at the end of its period"
	case "data_model::integer_range", "data_model::real_range", "data_model::number_representation", "data_model::data_digits",
		"data_model::data_scale", "data_model::ieee754_precision", "data_model::dimension":
		return "a value is one Boolean, one integer of any size, or one float of 64 bits"
	}
	if strings.HasPrefix(name, "compute_entrypoint") || strings.HasPrefix(name, "initialize_entrypoint") {
		return "a thread does only what its behaviour annex says"
	}
	return ""
}

// warn adds a warning, unless its place has one.
func (l *library) warn(w *diag.Diagnostic) {
	if !slices.ContainsFunc(l.warnings, func(other *diag.Diagnostic) bool { return other.Pos == w.Pos }) {
		l.warnings = append(l.warnings, w)
	}
}

// audit warns of the ignored properties of an element and of all in it.
func (l *library) audit(e *element) {
	for _, name := range slices.Sorted(maps.Keys(e.properties)) {
		a := e.properties[name]
		written := a.Name().GetText()
		switch {
		case (name == "dispatch_offset" || name == "dispatch_jitter") && l.isZero(a):
		case overruled(name) != "":
			l.warn(diag.Warningf(at(a), "%s of %s is ignored: %s", written, e.path(), overruled(name)))
		case !e.reads(name):
			l.warn(diag.Warningf(at(a), "%s is ignored on %s, which is no place for it", written, e.path()))
		case meant(name) != "":
			l.warn(diag.Warningf(at(a), "%s is ignored, since there is no such property", written).WithHint("did you mean " + meant(name) + "?"))
		}
	}
	for _, part := range slices.Concat(e.ports, e.children, e.connections) {
		l.audit(part)
	}
}

func (l *library) isZero(a parser.IAssociationContext) (isZero bool) {
	_ = attempt(func() { isZero = l.quantity(l.item(a), 0).Sign() == 0 }) // any other value is not
	return isZero
}

// reads reports false for a property of the subset that has no effect on an element.
func (e *element) reads(name string) bool {
	switch name {
	case period, dispatchProtocol:
		return e.period != nil
	case initialValue:
		return e.category == "data" || e.category == "out"
	case inputAdaptor:
		return e.category == "in"
	case inputConstraints:
		return e.category == "thread"
	}
	return true
}

// meant returns the property of the subset that another name is a slip for, or "".
func meant(name string) string {
	set, last := split(name)
	if isAmong(meaningful, name) || set != "" && set != "data_model" {
		return ""
	}
	for _, known := range meaningful {
		_, short := split(known)
		if diag.Suggest(last, slices.Values([]string{short})) != "" {
			return known
		}
	}
	return ""
}

// auditUnread warns of those among some associations that would matter, if they stood elsewhere than they do.
func (l *library) auditUnread(associations []parser.IAssociationContext, where string) {
	for _, a := range associations {
		if name := propertyName(a.Name().GetText()); overruled(name) != "" || isAmong(meaningful, name) {
			l.warn(diag.Warningf(at(a), "%s is ignored %s", a.Name().GetText(), where))
		}
	}
}

// auditOutside warns of the associations around some classifiers that reach no element.
func (l *library) auditOutside(lineage []*classifier) {
	for _, c := range lineage {
		l.auditUnread(c.unit.associations, "on a package")
	}
	l.auditUnread(slices.DeleteFunc(associationsOf(lineage), func(a parser.IAssociationContext) bool {
		return !slices.ContainsFunc(a.AllTarget(), func(t parser.ITargetContext) bool { return t.AnnexPath() != nil })
	}), "on a part of an annex")
}
