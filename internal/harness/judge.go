package harness

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A judge compares the answers to a file's commands, in order.
type judge struct {
	ctx        context.Context
	options    *Options
	output     *output
	translated bool

	computation *computation // the latest, which "continue" and "show path" refer to
}

// A computation is a command with the "continue" commands after it.
type computation struct {
	*step
	*reader
	options   *Options
	continued bool
	exhausted bool  // lewis has found every solution
	failure   error // what cut lewis short

	ours, theirs []solution // so far
	symbolic     *symbolic  // of a command on variants or narrowing
	previous     string     // Maude's result before the step that is being judged
}

func equivalent(how string, args ...any) Verdict {
	return Verdict{Status: Equivalent, Reason: fmt.Sprintf(how, args...)}
}

func different(why string, args ...any) Verdict {
	return Verdict{Status: Different, Reason: fmt.Sprintf(why, args...)}
}

func unchecked(why string, args ...any) Verdict {
	return Verdict{Status: Unchecked, Reason: fmt.Sprintf(why, args...)}
}

// step judges a command. One that has no answer, such as "set", does not count.
func (j *judge) step(s *step) (v Verdict, counts bool) {
	j.follow(s)
	d, isDiagnostic := errors.AsType[*diag.Diagnostic](s.err)
	switch c := j.computation; {
	case isDiagnostic && d.Severity == diag.Unsupported:
		return lacking(d), true
	case s.err != nil && !isDiagnostic:
		return unchecked("lewis stopped: %v", s.err), true
	case c != nil && c.failure != nil && refersBack(s):
		return unchecked("lewis stopped: %s", message(c.failure)), true
	case s.err != nil && s.answered && s.IsSymbolic() && strings.TrimSpace(readAnswer(s.theirs).text) == "":
		return unchecked("both tools refuse this, so nothing was compared: %s", d.Message), true
	case s.err != nil && s.Verb == loader.SMTCheck && isUndecided(s):
		return unchecked("lewis rejects this, and Maude has no answer: %s", d.Message), true
	case s.err != nil && s.answered:
		return different("only lewis rejects this: %s", d.Message), true
	case s.err != nil:
		return unchecked("lewis rejects this, and no answer of Maude's was found: %s", d.Message), true
	case strings.TrimSpace(s.ours) == "":
		return Verdict{}, false
	case s.withheld != "":
		return unchecked("%s", s.withheld), true
	}

	if c := j.computation; s.Verb == loader.SMTCheck || c != nil && c.Verb == loader.SMTSearch && (c.step == s || s.Verb == loader.Continue) {
		return j.compareSMT(s), true
	}
	v = j.compare(s)
	switch {
	case v.Status == Same:
	case s.cutOff:
		v = unchecked("%s", j.output.failure)
	case isListing(s), s.isPiece:
	case !s.answered && j.translated:
		v = unchecked("Maude did not run the translation of this command%s", j.complaint(s))
	case !s.answered:
		v = different("only lewis ran this command%s", j.complaint(s))
	}
	return v, true
}

// isListing reports whether a step prints a part of the source or of the interpreter's state, or whatever a loop likes.
func isListing(s *step) bool {
	return s.Subject == nil && !refersBack(s) || s.Verb == loader.Loop || s.Verb == loader.LoopInput
}

func refersBack(s *step) bool {
	return s.Verb == loader.Continue || s.Verb == loader.Show && s.Module == nil
}

// follow notes the computation that a step starts or continues.
func (j *judge) follow(s *step) {
	if s.isPiece {
		j.computation = nil
	} else if s.Subject != nil && s.Verb != loader.Parse && s.outcome.Machine != nil {
		j.computation = &computation{step: s, options: j.options, reader: newReader(s.outcome.Machine.Program.NewMachine(j.ctx))}
		if s.IsSymbolic() && s.Verb != loader.Unify {
			j.computation.symbolic = &symbolic{computation: j.computation}
		}
	}
	if c := j.computation; c != nil && (c.step == s || s.Verb == loader.Continue) {
		c.continued, c.exhausted = c.step != s, c.exhausted || s.outcome.Exhausted
		if limit.Is(s.err) || c.step == s {
			c.failure = s.err
		}
	}
}

// complaint returns Maude's first warning on a step's line, for the end of a sentence.
func (j *judge) complaint(s *step) string {
	for _, w := range readWarnings(j.output.stderr, s.Pos.File) {
		if j.translated || w.pos.Line == s.Pos.Line && strings.HasSuffix(s.Pos.File, w.pos.File) {
			return "; Maude says: " + w.text
		}
	}
	return ""
}

func (j *judge) compare(s *step) Verdict {
	ours, theirs := readAnswer(s.ours), readAnswer(s.theirs)
	c := j.computation
	if s.Verb == loader.Parse {
		c = &computation{step: s, reader: newReader(link.Environment{Limits: statespace.Options{Workers: 1}}.Load(s.Module).NewMachine(j.ctx))}
	}
	if c != nil && (c.step == s || s.Verb == loader.Continue) {
		c.addSolutions(s, ours, theirs)
		defer c.noteResult(s, ours, theirs)
		if c.symbolic != nil {
			c.symbolic.hear(s, j.output.stderr)
		}
	}
	switch {
	case s.isPiece && !slices.Equal(words(ours.text), words(theirs.text)):
		return unchecked("the texts differ; a command in the debugger is only compared as text")
	case !s.answered && isListing(s):
		return unchecked("Maude's listing was not found in its output")
	case !s.answered:
		return different("Maude has no answer")
	case ours.text == theirs.text || !s.forGraph && slices.Equal(words(ours.text), words(theirs.text)):
		return Verdict{Status: Same}
	case c == nil || isListing(s):
		return unchecked("the listings differ; their layout varies, so they are only compared as text")
	case c.symbolic != nil:
		return c.symbolic.judge(s)
	}
	return c.judge(s, ours, theirs)
}

// judge gives the verdict on answers that differ as text.
func (c *computation) judge(s *step, ours, theirs *answer) (v Verdict) {
	err := c.machine.Guard(func() {
		v = c.verify(s, ours, theirs)
		if calls := metaChoices(c.step); v.Status == Different && calls != nil {
			v = c.verifyChoice(calls, theirs, v)
		}
	})
	if bad, ok := errors.AsType[*unreadable](err); ok {
		return different("lewis cannot read a term of Maude's answer: %s", bad.reason).showing(ours.text, theirs.text)
	}
	if twice, ok := errors.AsType[*repeated](err); ok {
		v, err = different("%v", twice).showing("", twice.state), nil
	}
	switch {
	case err != nil:
		return unchecked("Maude's answer is another, and verifying it stopped: %s", message(err))
	case v.Status == Different && checksUnderStrategy(c.step):
		return unchecked("Maude's answer is another, but only a patched Maude can check a model under a strategy")
	case v.Status == Different:
		doubtful := c.ambiguous && !v.certain
		v = c.blame(v, s, ours, theirs)
		if doubtful && v.MaudeFault == "" {
			return unchecked("Maude's answer is another, and has several parses")
		}
	case v.Status == Equivalent && s.Verb != loader.Parse && s.Verb != loader.Show && spaced(ours.aside) != spaced(theirs.aside):
		return unchecked("%s; but what is printed on the way differs, and was not verified", v.Reason)
	case v.Status == Equivalent && spaced(ours.trace) != spaced(theirs.trace):
		return unchecked("%s; but the traces differ, as the order of steps and the libraries may", v.Reason)
	}
	return v
}

// verify chooses the check that fits the command.
func (c *computation) verify(s *step, ours, theirs *answer) Verdict {
	c.ambiguous = false
	switch {
	case s.Verb == loader.Show && s.Words[0] == "search":
		return c.compareGraphs(ours.text, theirs.text)
	case s.Verb == loader.Show:
		return c.verifyPath(s, ours.text, theirs.text)
	case s.Verb == loader.Parse:
		ours.sort, ours.result = cutSort(ours.text)
		theirs.sort, theirs.result = cutSort(theirs.text)
		return c.compareTerms(c.subject(), ours, theirs)
	case c.Verb == loader.Unify:
		return c.compareUnifiers(s)
	case c.Strategy != nil:
		return c.compareResults(ours, theirs)
	case c.Pattern != nil:
		return c.compareSolutions(ours, theirs)
	case theirs.result == "":
		return different("Maude's answer has no result").showing(ours.text, theirs.text)
	}
	v := c.compareTerms(s.outcome.Result, ours, theirs)
	if v.Status != Different || spaced(ours.result) == spaced(theirs.result) {
		return v
	}
	other := c.read(theirs.result, c.Subject.Kind())
	if spec := dialect.Detect(c.Module.Module); spec != nil && !term.Equal(other, s.outcome.Result) {
		switch spec.Compare(c.machine, c.Subject, s.outcome.Result, other) {
		case dialect.Isomorphic:
			return equivalent("the models are isomorphic")
		case dialect.Undecided:
			return unchecked("the results differ, perhaps only because the reducer chose other representatives")
		}
	}
	switch {
	case term.Equal(other, s.outcome.Result):
	case isCounterexample(c.machine.Program, other) && isCounterexample(c.machine.Program, s.outcome.Result):
		return c.verifyCounterexamples(s.outcome.Result, other).or(v)
	case isModel(c.machine.Program, other) && isModel(c.machine.Program, s.outcome.Result):
		return unchecked("both find the formula satisfiable, by models that were not compared")
	case c.Verb != loader.Reduce:
		return c.verifyRewrite(s, other, theirs.sort).or(v)
	}
	return v
}

func (c *computation) subject() *term.Term { return c.machine.Program.Signature.FromIR(c.Subject) }

func (c *computation) compareTerms(result *term.Term, ours, theirs *answer) Verdict {
	c.know(ours.result, result)
	other := c.read(theirs.result, c.Subject.Kind())
	switch {
	case !term.Equal(result, other):
		v := c.narrowed(different("the results differ"), result, other)
		v.certain = wordBag(ours.result) != wordBag(theirs.result)
		return v
	case !sameSort(ours.sort, theirs.sort) && ours.sort != unsorted && theirs.sort != unsorted:
		return different("the sorts of the results differ").showing(ours.sort, theirs.sort)
	}
	return equivalent("the results are equal modulo the axioms")
}

// or adds the texts of another verdict to a difference.
func (v Verdict) or(other Verdict) Verdict {
	if v.Status == Different && v.Lewis == "" {
		v.Lewis, v.Maude = other.Lewis, other.Maude
	}
	return v
}

func (v Verdict) showing(ours, theirs string) Verdict {
	v.Lewis, v.Maude = strings.TrimSpace(ours), strings.TrimSpace(theirs)
	return v
}

func isCounterexample(p *rewrite.Program, t *term.Term) bool {
	return slices.ContainsFunc(p.Module.Ops, func(op *ir.Op) bool {
		return op.Is(hook.ModelChecker) && op.Special.Ops[hook.CounterexampleOp] == t.Symbol().Op
	})
}

// isModel reports whether t is an answer of satSolve or tautCheck that holds lists of formulas.
func isModel(p *rewrite.Program, t *term.Term) bool {
	for _, op := range p.Module.Ops {
		if op.Is(hook.SatSolver) && t.Len() == 2 && t.Symbol().Kind == op.Kind() {
			model := op.Special.Ops["modelSymbol"]
			return model != nil && model.Arity() == 2 && t.Symbol().Op.ArgKind(0) == model.ArgKind(0)
		}
	}
	return false
}
