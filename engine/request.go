package engine

import (
	"errors"
	"fmt"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

// A Request is what [System.CheckAll] is to answer. Its fields are the flags of "lewis check".
type Request struct {
	Initial    Term
	Properties []Property
	Options    // each model has these limits to itself

	// Over lists the over-approximations to try, in order: "fuse:Class", "fuse:Class:K", "op:NAME" or "fold:NAME".
	Over []string

	// Elements lists sorts and classes to take for elements besides those that are inferred, or is just "none".
	Elements []string
	// Keys says by which argument a constructor's members are followed: "OPERATOR:N", counted from 1, or "OPERATOR:none".
	Keys []string

	Fair          bool // assume the fairness that the rules' metadata declares
	Pairs         bool // list the pairs that satisfy each formula, as a query always does
	Witness       bool // give a run that bears out a true formula, too
	Semantics2010 bool // modalities skip the steps that delete a variable's value

	// Weak and Strong list rules that are assumed to be fair: "LABEL", or "LABEL(V, ...)" for each value of those variables.
	Weak, Strong []string
}

// A Property asks for verdicts.
type Property struct {
	question check.Question
}

// Formula returns a formula of the quantified mu-calculus; docs/properties.md gives the syntax.
// One with free variables is a query. It may use the definitions of the request's property files.
func Formula(text string) Property {
	return Property{check.Question{Kind: check.Formula, Source: "formula", Text: text}}
}

// LTL returns a formula of LTL or LTLR in Maude's syntax, as docs/ltl.md gives it.
func LTL(text string) Property {
	return Property{check.Question{Kind: check.LTL, Source: "ltl", Text: text}}
}

// PropertyFile returns the checks and definitions in the text of a property file. Errors call it by the name.
// Its settings stand for the fields of the request that are zero, but its file, module and start are ignored.
func PropertyFile(name, text string) Property {
	return Property{check.Question{Kind: check.PropertyFile, Source: name, Text: text}}
}

// internal returns the request as the driver takes it, without its module.
func (r Request) internal() (request check.Request, err error) {
	request.Initial, request.Fair = r.Initial.IR(), r.Fair
	request.Elements, request.Keys = r.Elements, r.Keys
	request.Weak, request.Strong = check.Assumptions(r.Weak), check.Assumptions(r.Strong)
	request.Logic = mucalc.Options{Counterexample: true, Witness: r.Witness, Pairs: r.Pairs, Semantics2010: r.Semantics2010}
	for _, p := range r.Properties {
		if p == (Property{}) {
			return request, errors.New("a property is the zero Property")
		}
		request.Questions = append(request.Questions, p.question)
	}
	for _, text := range r.Over {
		over, err := approx.ParseRequest(text)
		if err != nil {
			return request, fmt.Errorf("the approximation %q: %w", text, err)
		}
		request.Over = append(request.Over, over)
	}
	request.Reduce, err = symmetry.Parse(r.Reduce.String())
	if err != nil {
		return request, err
	}
	request.Reduce.Assume = r.Reduce.Assumed()
	request.Limits, request.Budget, err = r.limits()
	return request, err
}
