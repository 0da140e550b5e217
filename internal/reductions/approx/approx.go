// Package approx gets sound verdicts on systems whose models are infinite, from finite models that simulate them
// (Gadducci, Lluch Lafuente and Vandin 2012; Bae 2014, section 5.4).
//
// Each over-approximation gives a system of its own, and says what the maps of its simulation are like.
// From that, types.go knows which subformulas carry over. combine.go adds up the verdicts of all the
// over-approximations and of the truncated model.
package approx

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// A Method is a way to over-approximate.
type Method uint8

// The methods.
const (
	Fuse     Method = iota // many elements that are alike become one summary
	Operator               // the user's operator maps each state to its abstraction
	Fold                   // a state that an earlier one covers, by the user's relation, is replaced by it
)

// A Request asks for one over-approximation.
type Request struct {
	Method Method
	Name   string // of the class or the operator
	Keep   int    // for Fuse: up to how many elements are counted exactly
}

const maxKeep = 1000

// ParseRequest reads "fuse:Class", "fuse:Class:K", "op:NAME" or "fold:NAME".
func ParseRequest(text string) (Request, error) {
	method, name, _ := strings.Cut(text, ":")
	if method == "op" && name != "" {
		return Request{Method: Operator, Name: name}, nil
	}
	if method == "fold" && name != "" {
		return Request{Method: Fold, Name: name}, nil
	}
	name, number, hasNumber := strings.Cut(name, ":")
	if method != "fuse" || name == "" {
		return Request{}, fmt.Errorf("expected fuse:Class, fuse:Class:K, op:NAME or fold:NAME")
	}
	r := Request{Method: Fuse, Name: name, Keep: 1}
	if hasNumber {
		var err error
		r.Keep, err = strconv.Atoi(number)
		if err != nil || r.Keep < 0 || r.Keep > maxKeep {
			return Request{}, fmt.Errorf("expected K to be a whole number from 0 to %d", maxKeep)
		}
	}
	return r, nil
}

func (r Request) String() string {
	if r.Method == Fuse {
		return fmt.Sprintf("fuse:%s:%d", r.Name, r.Keep)
	}
	return [...]string{Operator: "op:", Fold: "fold:"}[r.Method] + r.Name
}

// A Problem is a system with formulas to check.
type Problem struct {
	System   counterpart.System // unreduced
	Reduced  counterpart.System // the same, with whatever reduction applies
	Explicit bool               // its rules carry their maps
	Formulas []*formula.Formula
	Logic    mucalc.Options
	Limits   statespace.Options
	// Context gives each model its own time and memory.
	Context func() (context.Context, context.CancelFunc)
}

// An abstraction is a model that simulates a system.
type abstraction struct {
	Request
	model *counterpart.Model
	types *types
	cut   error    // the limit that the model ran into
	notes []string // what was assumed
	// distrust says why no verdict may rest on the model, or is nil.
	distrust error
	// doubt says why an atom is unknown, or returns "".
	doubt func(atom *formula.Formula) string
	// explain puts an error from the search in the terms of the approximation.
	explain func(error) error
	// prepare is for [mucalc.Options], and may be nil.
	prepare func(*rewrite.Machine)
	// tested is the part of the system's own model on which the simulation was tested, or nil.
	tested *counterpart.Model
	// skip picks the states that a search for counterexamples need not expand. It may be nil.
	skip func([]counterpart.Atom) bool
}

// A refusal says why an approximation cannot be justified. The system's own model may still answer.
type refusal struct{ *diag.Diagnostic }

func (r refusal) Unwrap() error { return r.Diagnostic }

// build makes the abstraction that a request asks for, or says why it would not be sound.
func (p *Problem) build(ctx context.Context, r Request) (*abstraction, error) {
	if r.Method == Fuse {
		return p.fuse(ctx, r)
	}
	return p.assume(ctx, r)
}

// A Built is the model of an over-approximation. A limit may have cut it short.
type Built struct {
	*counterpart.Model
	Assumed bool // whether it was only tested to be one
	Notes   []string
}

// Model returns the over-approximation that a request asks for.
func Model(ctx context.Context, p Problem, r Request) (Built, error) {
	a, err := p.build(ctx, r)
	if err != nil {
		return Built{}, err
	}
	if err := a.model.Complete(ctx); err != nil && !limit.Is(err) {
		return Built{}, a.explain(err)
	}
	built := Built{a.model, a.isAssumed(), a.notes}
	if a.distrust != nil {
		built.Notes = append(built.Notes, "no verdict would rest on this model: "+reasonOf(a.distrust))
	}
	return built, nil
}

func (a *abstraction) isAssumed() bool { return a.tested != nil && !a.tested.IsComplete() }

// reasonOf returns an error's text for a note.
func reasonOf(err error) string {
	d := diag.From(err)
	if d.Pos == (ir.Position{}) {
		return d.Message
	}
	return d.Pos.String() + ": " + d.Message
}

// defaultWorlds bounds a model that may be infinite, where the user has set no limit on its size.
const defaultWorlds = 100_000

func bounded(o statespace.Options, worlds int) statespace.Options {
	if o.MaxStates == 0 && o.MaxDepth == nil {
		o.MaxStates = worlds
	}
	return o
}
