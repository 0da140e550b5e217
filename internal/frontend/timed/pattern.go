package timed

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/ir/clock"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// IsPrivate reports whether lowering has added a variable that is of no interest to the user.
func IsPrivate(v ir.Variable) bool {
	return slices.Contains([]string{"$State", "$Now", "$Length", "$Most", "$Next", "$Given", "$Observer", "$Value"}, v.Name)
}

// ReadsClock reports whether the pattern matches a state together with its clock.
func (p Pattern) ReadsClock(s *clock.Signature) bool {
	return p.Term != nil && (p.Term.Op == s.Clock || p.Term.Op == nil && s.Clock.Decls[0].Range.Leq(p.Term.Var.Sort))
}

// Pattern returns a pattern as it applies to the lowered module's states. Its objects match subclasses and further attributes.
func (l *Lowered) Pattern(p Pattern) Pattern {
	if p.Term == nil {
		return p
	}
	whole := Pattern{l.open(p.Term), p.Conditions}
	if l.Clocked && !p.ReadsClock(l.Signature) {
		whole.Term = clock.Apply(l.Clock, whole.Term, clock.Variable("TIME_ELAPSED", l.Time))
	}
	return whole
}

// From restricts a result of [Lowered.Pattern] to the times from a lower limit on. The assumption is that the limit is a time.
func (l *Lowered) From(p Pattern, lower Limit) (Pattern, Assumption, error) {
	limit, isTime, err := l.parseTime(lower.Time, l.Le, "a time")
	now := clock.Variable("$Now", l.Time)
	var conditions []ir.Condition
	if p.Term.Op == l.Clock {
		now = p.Term.Args[1]
	} else {
		conditions = []ir.Condition{assign(l.anyStateAt(now), p.Term)}
	}
	return Pattern{p.Term, slices.Concat(conditions, []ir.Condition{l.compare(now, limit, lower.Relation)}, p.Conditions)}, isTime, err
}

// Late returns the pattern of the states beyond the bound.
func (l *Lowered) Late() Pattern {
	if !l.Bound.IsSet() {
		return Pattern{}
	}
	now := clock.Variable("$Now", l.Time)
	return Pattern{l.anyStateAt(now), []ir.Condition{l.compare(now, l.bound, opposite[l.Bound.Relation])}}
}

func (l *Lowered) anyStateAt(time *ir.Term) *ir.Term {
	return clock.Apply(l.Clock, clock.Variable("$State", l.Global.Kind), time)
}

// open gives each object of a pattern a variable for its class and one for its other attributes, unless it has them.
func (l *Lowered) open(pattern *ir.Term) *ir.Term {
	opened, uses := irutil.Substitute(pattern, func(ir.Variable) *ir.Term { return nil }), map[string]int{}
	for object := range opened.Subterms() {
		if object.Op == nil || !object.Op.Object || len(object.Args) != 3 {
			continue
		}
		name := l.nameOf(object.Args[0])
		uses[name]++
		name += strings.Repeat("'", uses[name]-1) // nested objects may be namesakes
		class, attributes, declared := object.Args[1], object.Args[2], object.Op.Decls[0].Domain
		if class.Op != nil && class.Sort() != declared[1] && class.Op.Name == class.Sort().Name {
			object.Args[1] = clock.Variable("CLASS_OF_"+name, class.Sort())
		}
		union := l.Op("_`,_", declared[2], declared[2])
		if union != nil && !hasRest(attributes, union) {
			object.Args[2] = clock.Apply(union, attributes, clock.Variable("REMAINING_ATTRIBUTES_OF_"+name, declared[2]))
		}
	}
	return opened
}

// hasRest reports whether some attributes hold a variable for a set of others.
func hasRest(attributes *ir.Term, union *ir.Op) bool {
	if attributes.Op == union {
		return slices.ContainsFunc(attributes.Args, func(t *ir.Term) bool { return hasRest(t, union) })
	}
	return attributes.Op == nil && union.Decls[0].Range.Leq(attributes.Var.Sort)
}

// nameOf returns an object's name in a form that can be part of a variable's.
func (l *Lowered) nameOf(oid *ir.Term) string {
	if oid.Op == nil {
		return oid.Var.Name
	}
	text := printer.NewPrinter(l.Module, printer.Options{NoFormat: true}).Term(oid)
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ()[]{},:\"`", r) }), "_")
}

// Start returns a state as the lowered module has it at the start of a run.
func (l *Lowered) Start(state *ir.Term) *ir.Term {
	if !l.Clocked {
		return state
	}
	return clock.Apply(l.Clock, state, clock.Apply(l.Zero))
}
