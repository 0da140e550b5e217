package check

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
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
	alone            bool // the request has formulas of no other logic
}

func (r *Request) parse(ctx context.Context) (*properties, error) {
	checks, err := r.parseBranching()
	if err != nil {
		return nil, err
	}
	if err := r.keepOnly(checks); err != nil {
		return nil, err
	}
	all := &properties{}
	for i, q := range r.Questions {
		for _, check := range checks[i] {
			answer, err := r.addCheck(ctx, all, q, check)
			if err != nil {
				return nil, err
			}
			answer.Name, answer.Expected = check.Name, check.Expected
			if q.Kind == PropertyFile {
				answer.Pos = check.Pos
			}
			all.answers = append(all.answers, answer)
		}
		if q.Kind == LTL {
			p, err := r.parseLinear(ctx, q)
			if err != nil {
				return nil, err
			}
			p.answer.Formula = cmp.Or(q.Title, p.answer.Formula)
			all.answers = append(all.answers, p.answer)
			all.linear = append(all.linear, p)
		}
	}
	return all, nil
}

// keepOnly drops the named properties that are not asked for.
func (r *Request) keepOnly(checks [][]formula.Property) error {
	if r.Only == nil {
		return nil
	}
	var names []string
	for i := range checks {
		checks[i] = slices.DeleteFunc(checks[i], func(p formula.Property) bool {
			names = append(names, p.Name)
			return p.Name != "" && !slices.Contains(r.Only, p.Name)
		})
	}
	for _, name := range r.Only {
		if !slices.Contains(names, name) {
			return diag.Errorf(ir.Position{}, "there is no property %s", name).WithHint(diag.Suggest(name, slices.Values(names)))
		}
	}
	return nil
}

// addCheck adds a formula of a question to those of its logic, and returns its answer.
func (r *Request) addCheck(ctx context.Context, all *properties, q Question, check formula.Property) (*Answer, error) {
	if check.Formula == nil {
		p, err := r.parseLinear(ctx, Question{Kind: LTL, Source: q.Source, Text: check.LTL.Text, at: check.LTL.Pos})
		if err == nil {
			all.linear, p.answer.Formula = append(all.linear, p), oneLine(check.LTL.Text)
		}
		return p.answer, err
	}
	switch free := check.Formula.Free(); {
	case len(free) > 0 && r.Closed:
		return nil, diag.Errorf(check.Pos, "the formula has the free variable %s: quantify it", free[0].Name)
	case len(free) > 0 && check.Expected != "":
		return nil, diag.Errorf(check.Pos, "%s has the free variable %s, so it is a query and has no verdict to expect", check.Name, free[0].Name)
	}
	r.followed = append(r.followed, followedIn(check.Formula)...)
	answer := &Answer{Formula: check.Formula.Text, Module: r.Module.Module}
	all.branching = append(all.branching, branchingProperty{formula: check.Formula, answer: answer, question: q})
	return answer, nil
}

func oneLine(text string) string { return regexp.MustCompile(`\n\s*`).ReplaceAllString(text, " ") }

// Settings returns those of the property files among some questions.
func Settings(questions []Question) ([]formula.Setting, error) {
	var settings formula.Settings
	for _, q := range questions {
		if q.Kind != PropertyFile {
			continue
		}
		if err := settings.Read(q.Source, q.Text); err != nil {
			return nil, err
		}
	}
	return settings.All, nil
}

// lex returns the tokens of a question of linear time.
func (q Question) lex(m *loader.Module) ([]mixfix.Token, error) {
	if tokens := mixfix.Tokenize(q.Text, q.at); q.at.Line > 0 && len(tokens) > 0 {
		return tokens, nil
	}
	return m.Tokens(q.Source, q.Text)
}

// term parses a question of linear time.
func (q Question) term(m *loader.Module) (*ir.Term, error) {
	if q.tokens != nil {
		return m.Parser.Term(*q.tokens, ltl.FormulaSort(m.Module))
	}
	if q.at.Line > 0 {
		return m.TermAt(q.at, q.Text, ltl.FormulaSort(m.Module))
	}
	return m.Term(q.Source, q.Text, ltl.FormulaSort(m.Module))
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

func (r *Request) parseLinear(ctx context.Context, q Question) (linearProperty, error) {
	if r.Module.Lowered != nil {
		return r.parseTimed(ctx, q)
	}
	return r.parseUntimed(q)
}

// parseUntimed prefers the user's module as it is, since the names of LTLR may clash with its own.
func (r *Request) parseUntimed(q Question) (p linearProperty, err error) {
	p.module, p.initial, p.question = r.Module, r.Initial, q
	if ltl.FormulaSort(r.Module.Module) != nil {
		p.formula, _ = q.term(r.Module) // a real fault shows again below
	}
	if p.formula == nil {
		p.module, err = r.Module.Including("LTLR")
		if err != nil {
			return p, err
		}
		p.formula, err = q.term(p.module)
		if err != nil {
			return p, err
		}
		p.initial = irutil.Transport(r.Initial, p.module.Module)
		if p.initial == nil {
			return p, diag.Errorf(ir.Position{}, "the initial state has no meaning once %s imports LTLR", r.Module.Name)
		}
	}
	if free := ir.Variables(p.formula); len(free) > 0 && r.Symbolic.Method != "" {
		return p, diag.Errorf(q.at, "only the state may have variables, and the formula has %s", free[0].Name)
	}
	if free := ir.Variables(p.formula, p.initial); len(free) > 0 && r.Symbolic.Method == "" {
		asker := q.Source
		if q.at.Line > 0 {
			asker = "ltl"
		}
		return p, diag.Errorf(q.at, "%s needs a formula and a state without variables, and %s is one", asker, free[0].Name)
	}
	p.answer = &Answer{Formula: q.Text, Module: p.module.Module}
	_, err = r.addControl(p.module, p.initial)
	return p, err
}
