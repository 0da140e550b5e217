// Package check is the one path from a module and a start to a model and its verdicts. The command and the Go API
// both fill in a [Request], and get a [Result] from [Check] or [Explore].
package check

import (
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/simulate"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
	"github.com/lewis-mc/lewis/ir"
)

// A Request says which system to build, how, and what to ask of it.
type Request struct {
	Module     *loader.Module
	Program    *rewrite.Program // the module, if the caller has compiled it; else nil
	Initial    *ir.Term
	InitialPos ir.Position // where warnings say that it stands; may be zero

	Timing Timing
	View   *timed.View // how to show the states of a timed module; nil for as they are

	Elements, Keys []string // as [counterpart.ParseOptions] takes them

	Strategy Strategy

	Reduce symmetry.Request
	Over   []approx.Request // the over-approximations to try, in order

	// Each model has these limits to itself.
	Limits statespace.Options
	Budget limit.Budget

	Storage     sweep.Storage
	ListsWorlds bool // the caller of [Explore] wants more than counts

	Execution rewrite.Execution

	Shows []Show // for the result's [Viewer]

	// The rest is for [Check] and [Simulate].
	Questions []Question
	Only      []string // the names of the properties of files that are to be checked; nil for all
	Logic     mucalc.Options
	Closed    bool // a query is an error
	Fair      bool // assume the fairness that the rules' metadata declares
	Draw      int  // if positive, answers of linear time get a [Answer.Drawing] of at most about so many worlds

	Weak, Strong []Assumption // the rules that are fair, whatever their metadata says

	Symbolic Symbolic // for [Check] alone

	// These are for [Simulate] alone.
	Runs   int
	Seed   uint64
	OnRuns func(simulate.Counts) // reports progress; may be nil

	written, startTime *ir.Term        // once a timed module is lowered: Initial as it was given, and the time at which it is
	omissions          *link.Omissions // of a timed module

	isSimulation bool
	revisions    int // how often the search has started again with other elements or reductions
	elements     counterpart.Options
	parser       *formula.Parser         // that has read the formulas, if there are any
	followed     []counterpart.Class     // whose elements those formulas carry across steps
	posed        *approx.Problem         // the system, once it has been set up
	turn         *turn                   // if it is set, the reduction by order gets no more than this
	restated     bool                    // its one formula was one of linear time
	observed     []counterpart.Parameter // by the actions of that formula

	// These are for a [Recipe].
	linear                             *ir.Term // the formula that was restated
	elementSetbacks, reductionSetbacks []error  // that elements and Reduce have learnt from
}

// A Question is a text that asks for verdicts.
type Question struct {
	Kind   Kind
	Source string // what diagnostics call the text
	Text   string
	Title  string // what an answer of linear time calls its formula, if not Text

	tokens *[]mixfix.Token // of a formula of linear time that is only a part of the text; a pointer keeps questions comparable
	at     ir.Position     // where the text starts, if it is only a part of its source
}

// An Assumption says that a rule is fair: as a whole, "LABEL", or for each value of some of its variables, "LABEL(V, ...)".
type Assumption struct {
	Text string
	Pos  ir.Position // of the text, for diagnostics; may be zero
}

// Assumptions returns assumptions that stand in no file.
func Assumptions(texts []string) []Assumption {
	var all []Assumption
	for _, text := range texts {
		all = append(all, Assumption{Text: text})
	}
	return all
}

// A Kind is the language of a question.
type Kind uint8

// The kinds.
const (
	Formula      Kind = iota // of the quantified mu-calculus
	LTL                      // or LTLR, in Maude's syntax
	PropertyFile             // definitions and named formulas; its [Settings] are the caller's to apply
)

// program returns the request's module, or an extension of it, compiled.
func (r *Request) program(m *loader.Module) *rewrite.Program {
	if m == r.Module && r.Program != nil {
		return r.Program
	}
	// A proposition may call modelCheck, on a system that the limits on this one's size do not speak of.
	p := link.Environment{Limits: statespace.Options{Workers: r.Limits.Workers}, Execution: r.Execution}.Load(m)
	if r.omissions != nil && m.Lowered != nil {
		r.omissions.Watch(p, m.Lowered, r.View)
	}
	return p
}
