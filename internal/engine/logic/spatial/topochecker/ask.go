package topochecker

import (
	"context"
	"regexp"
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/topochecker/parser"
)

// A Question is an Ask command. It computes a number from the sizes of formulas in the first state.
type Question struct {
	ID       string
	among    spatial.Set // the points that count
	formulas []*spatial.Formula
	value    quantity
}

// A quantity takes the count for each formula of its question.
type quantity func(counts []float64) float64

// ReadQuestions returns the Ask commands in a text, which is the given line of a file.
func (e *Experiment) ReadQuestions(file string, line int, text string) ([]Question, error) {
	from := origin{file, line}
	tree, err := parse(from, text, (*parser.ExperimentParser).Questions)
	if err != nil {
		return nil, err
	}
	e.warnOfGrouping(from, tree)
	questions := make([]Question, len(tree.AllAsk()))
	for i, ask := range tree.AllAsk() {
		questions[i], err = e.question(from, ask)
		if err != nil {
			return nil, err
		}
	}
	return questions, nil
}

func (e *Experiment) question(from origin, ask parser.IAskContext) (q Question, err error) {
	defer catch(&err)
	q = Question{ID: unquote(ask.GetId()), among: spatial.NewSet(e.Model.Space.Len(), ask.Strings() == nil)}
	if ask.Strings() != nil {
		for _, name := range ask.Strings().AllSTRING() {
			q.among.Set(uint(e.point(from, name.GetSymbol())))
		}
	}
	q.value = e.quantity(from, ask.Quantity(), &q)
	return q, nil
}

// point reads the number of a point, or a pixel's (x,y).
func (e *Experiment) point(from origin, token antlr.Token) int32 {
	name := unquote(token)
	parts := regexp.MustCompile(`^\( *(\d+) *, *(\d+) *\)$`).FindStringSubmatch(name)
	if grid, ok := e.Model.Space.(*spatial.Grid); ok && parts != nil {
		x, _ := strconv.Atoi(parts[1]) // too many digits give the largest int
		y, _ := strconv.Atoi(parts[2])
		if x >= grid.Width || y >= grid.Height {
			panic(failure{diag.Errorf(from.at(token), "the pixel %s is out of range: the images are %d by %d", name, grid.Width, grid.Height)})
		}
		return int32(y*grid.Width + x)
	}
	point, err := member("point", name, e.Model.Space)
	if err != nil {
		panic(failure{diag.Errorf(from.at(token), "%v", err)})
	}
	return point
}

func (e *Experiment) quantity(from origin, tree parser.IQuantityContext, q *Question) quantity {
	var left quantity
	switch {
	case tree.NUMBER() != nil:
		number := numberOf(from, tree.NUMBER())
		left = func([]float64) float64 { return number }
	case tree.Formula() != nil:
		f, err := e.expand(from, tree.Formula())
		if err != nil {
			panic(failure{err})
		}
		i := len(q.formulas)
		q.formulas = append(q.formulas, f)
		left = func(counts []float64) float64 { return counts[i] }
	default:
		left = e.quantity(from, tree.GetInner(), q)
	}
	if tree.Relation() == nil {
		return left
	}
	relation, right := relationOf(tree.Relation()), e.quantity(from, tree.GetRight(), q)
	return func(counts []float64) float64 {
		if relation.Holds(left(counts), right(counts)) {
			return 1
		}
		return 0
	}
}

// Answer returns the value of a question. A comparison gives 1 or 0.
func (e *Experiment) Answer(ctx context.Context, engine spatial.Engine, q Question) (float64, error) {
	truths, err := e.evaluate(ctx, engine, q.formulas)
	if err != nil {
		return 0, err
	}
	var counts []float64
	for _, truth := range truths {
		counts = append(counts, float64(truth[0].IntersectionCardinality(q.among)))
	}
	return q.value(counts), nil
}
