package check

import (
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// properties are a request's questions, parsed. Each has the answer that is to be filled in.
type properties struct {
	answers   []*Answer // in the order asked
	branching []branchingProperty
	linear    []linearProperty
}

type branchingProperty struct {
	formula  *formula.Formula
	answer   *Answer
	question Question
}

// A linearProperty stands in a module that has the syntax for it.
type linearProperty struct {
	module           *loader.Module
	initial, formula *ir.Term
	answer           *Answer
	question         Question
}

func (r *Request) parse() (*properties, error) {
	checks, err := r.parseBranching()
	if err != nil {
		return nil, err
	}
	all := &properties{}
	for i, q := range r.Questions {
		for _, check := range checks[i] {
			if free := check.Formula.Free(); r.Closed && len(free) > 0 {
				return nil, diag.Errorf(ir.Position{}, "the formula has the free variable %s: quantify it", free[0].Name)
			}
			answer := &Answer{Name: check.Name, Formula: check.Formula.Text, Module: r.Module.Module}
			all.answers = append(all.answers, answer)
			all.branching = append(all.branching, branchingProperty{check.Formula, answer, q})
		}
		if q.Kind == LTL {
			p, err := r.parseLinear(q)
			if err != nil {
				return nil, err
			}
			all.answers = append(all.answers, p.answer)
			all.linear = append(all.linear, p)
		}
	}
	return all, nil
}

// parseBranching returns the formulas of each question. Files are read first, so that any formula may use their definitions.
func (r *Request) parseBranching() ([][]formula.Property, error) {
	parser := r.newParser()
	checks := make([][]formula.Property, len(r.Questions))
	for _, kind := range []Kind{PropertyFile, Formula} {
		for i, q := range r.Questions {
			if q.Kind != kind {
				continue
			}
			text, err := r.Module.Source(q.Source, q.Text)
			if err == nil && kind == PropertyFile {
				checks[i], err = parser.File(q.Source, text)
			} else if err == nil {
				checks[i] = make([]formula.Property, 1)
				checks[i][0].Formula, err = parser.Formula(q.Source, strings.TrimSuffix(text, "\n"))
			}
			if err != nil {
				return nil, err
			}
		}
	}
	return checks, nil
}

// parseLinear prefers the user's module as it is, since the names of LTLR may clash with its own.
func (r *Request) parseLinear(q Question) (p linearProperty, err error) {
	p.module, p.initial, p.question = r.Module, r.Initial, q
	if sort := ltl.FormulaSort(r.Module.Module); sort != nil {
		p.formula, _ = r.Module.Term(q.Source, q.Text, sort) // a real fault shows again below
	}
	if p.formula == nil {
		p.module, err = r.Module.Including("LTLR")
		if err != nil {
			return p, err
		}
		p.formula, err = p.module.Term(q.Source, q.Text, ltl.FormulaSort(p.module.Module))
		if err != nil {
			return p, err
		}
		p.initial = irutil.Transport(r.Initial, p.module.Module)
		if p.initial == nil {
			return p, diag.Errorf(ir.Position{}, "the initial state has no meaning once %s imports LTLR", r.Module.Name)
		}
	}
	if free := ir.Variables(p.formula, p.initial); len(free) > 0 {
		return p, diag.Errorf(ir.Position{}, "%s needs a formula and a state without variables, and %s is one", q.Source, free[0].Name)
	}
	p.answer = &Answer{Formula: q.Text, Module: p.module.Module}
	return p, nil
}
