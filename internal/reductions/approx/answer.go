package approx

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
)

// An Answer is what all the approximations together know of a formula.
type Answer struct {
	*mucalc.Result
	DecidedBy []string
	Hint      string // what to try, if the verdict is unknown

	formula *formula.Formula
	// parts holds the verdicts of the largest subformulas that Boolean connectives join.
	// Each approximation may decide some of them (Gadducci et al., section 5.1).
	parts map[*formula.Formula]finding
	done  bool
}

// A finding is a verdict with the approximation that gave it.
type finding struct {
	verdict mucalc.Verdict
	by      string
}

const truncation = "the truncated model"

func (a *Answer) wantsPairs(o mucalc.Options) bool { return o.Pairs || a.Verdict == mucalc.Open }

func isBoolean(f *formula.Formula) bool { return f.Op >= formula.Not && f.Op <= formula.Iff }

func appendParts(parts []*formula.Formula, f *formula.Formula) []*formula.Formula {
	if !isBoolean(f) {
		return append(parts, f)
	}
	for _, arg := range f.Args {
		parts = appendParts(parts, arg)
	}
	return parts
}

// learn takes in what an over-approximation has found.
func (a *Answer) learn(from *abstraction, formulas []*formula.Formula, results []*mucalc.Result) error {
	name := from.String()
	if i := slices.Index(formulas, a.formula); i >= 0 && results[i].HasPairs() {
		// What was learnt while the model grew may have ruled the query out.
		if r := results[i]; !a.done && r.UnknownPairs == 0 && from.model.IsComplete() && from.types.admits(a.formula) {
			a.Result, a.DecidedBy, a.done = r, []string{name}, true
		}
		return a.record(a.formula, finding{results[i].Verdict, name})
	}
	for _, part := range appendParts(nil, a.formula) {
		i := slices.Index(formulas, part)
		if i < 0 {
			continue
		}
		if err := a.record(part, finding{results[i].Verdict, name}); err != nil {
			return err
		}
		if _, known := a.parts[part]; !known {
			a.Undecided, a.Hint = results[i].Undecided, from.advice(part)
		}
	}
	if verdict, by := a.combine(a.formula); !a.done && a.Verdict != mucalc.Open && verdict != mucalc.Unknown {
		a.Verdict, a.DecidedBy = verdict, by
		// Only the system's own model can give a trace.
		a.done = verdict == mucalc.True || !mucalc.MayShow(a.formula, false)
	}
	return nil
}

// record adds a verdict to what is known of a part.
func (a *Answer) record(part *formula.Formula, f finding) error {
	known, ok := a.parts[part]
	switch {
	case f.verdict != mucalc.True && f.verdict != mucalc.False:
	case !ok:
		a.parts[part] = f
	case known.verdict != f.verdict:
		return fmt.Errorf("the approximations contradict each other, so one is not sound: %s is %s by %s, and %s by %s",
			part.Text, known.verdict, known.by, f.verdict, f.by)
	}
	return nil
}

// crossCheck compares the verdicts so far with those of a truncated model, which may be nil.
func (a *Answer) crossCheck(ctx context.Context, m *counterpart.Model, o mucalc.Options) error {
	for part := range a.formula.All() {
		if _, known := a.parts[part]; known && m != nil {
			if r, err := mucalc.Evaluate(ctx, m, part, mucalc.Options{Semantics2010: o.Semantics2010}); err == nil {
				if err := a.record(part, finding{r.Verdict, truncation}); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// combine evaluates the Boolean connectives in Kleene's logic, and says whose findings that needed.
func (a *Answer) combine(f *formula.Formula) (mucalc.Verdict, []string) {
	if known, ok := a.parts[f]; ok {
		return known.verdict, []string{known.by}
	}
	if !isBoolean(f) {
		return mucalc.Unknown, nil
	}
	not := map[mucalc.Verdict]mucalc.Verdict{mucalc.True: mucalc.False, mucalc.False: mucalc.True}
	left, byLeft := a.combine(f.Args[0])
	if f.Op == formula.Not || f.Op == formula.Implies {
		left = not[left]
		if f.Op == formula.Not {
			return left, byLeft
		}
	}
	right, byRight := a.combine(f.Args[1])
	decisive := mucalc.True
	if f.Op == formula.And {
		decisive = mucalc.False
	}
	switch both := union(byLeft, byRight); {
	case f.Op != formula.Iff && left == decisive:
		return left, byLeft
	case f.Op != formula.Iff && right == decisive:
		return right, byRight
	case left == mucalc.Unknown || right == mucalc.Unknown:
		return mucalc.Unknown, both
	case f.Op == formula.Iff && left == mucalc.False:
		return not[right], both
	default:
		return right, both
	}
}

func union(a, b []string) []string {
	return append(slices.Clone(a), slices.DeleteFunc(slices.Clone(b), func(name string) bool { return slices.Contains(a, name) })...)
}

// residue returns the formula with the parts that are known replaced by their values.
func (a *Answer) residue(f *formula.Formula) *formula.Formula {
	rest := *f
	if known, ok := a.parts[f]; ok {
		rest = formula.Formula{Op: formula.False, Text: f.Text}
		if known.verdict == mucalc.True {
			rest.Op = formula.True
		}
	} else if isBoolean(f) {
		rest.Args = nil
		for _, arg := range f.Args {
			rest.Args = append(rest.Args, a.residue(arg))
		}
	}
	return &rest
}

// conclude takes in the result of the system's own model.
func (a *Answer) conclude(r *mucalc.Result, m *counterpart.Model) error {
	name := truncation
	if m.IsComplete() {
		name = "the whole model"
	}
	known, by := a.combine(a.formula)
	switch {
	case r.Verdict == mucalc.Open:
	case r.Verdict == mucalc.Unknown:
		r.Verdict, a.DecidedBy = known, by
		if known == mucalc.Unknown {
			a.DecidedBy = nil
		}
	case known != mucalc.Unknown:
		a.parts[a.formula], a.DecidedBy, a.done = finding{known, strings.Join(by, " and ")}, by, true
		if err := a.record(a.formula, finding{r.Verdict, name}); err != nil {
			return err
		}
	default:
		a.DecidedBy, a.done = union(by, []string{name}), true
	}
	a.Result = r
	return nil
}

// advice says why the abstraction left a formula unknown, and what to try.
func (a *abstraction) advice(f *formula.Formula) string {
	finer := "try a finer abstraction"
	if a.Method == Fuse {
		finer = fmt.Sprintf("try --over fuse:%s:%d", a.Name, 2*a.Keep+2)
	}
	switch t, untyped := a.types.of(f); {
	case a.cut != nil:
		return fmt.Sprintf("the model of %s is incomplete too; raise the limits, or abstract whatever else grows", a)
	case untyped != nil && a.doubt(untyped) != "":
		return fmt.Sprintf("%s says nothing about %s: %s; %s, or raise the limits", a, untyped.Text, a.doubt(untyped), finer)
	case untyped != nil:
		return fmt.Sprintf("%s neither preserves nor reflects %s; rephrase that, or raise the limits", a, untyped.Text)
	case !t.Preserved:
		return fmt.Sprintf("%s could prove this, but has a counterexample that may be spurious; %s, or raise the limits", a, finer)
	default:
		return fmt.Sprintf("%s could refute this, but has a witness that may be spurious; %s, or raise the limits", a, finer)
	}
}
