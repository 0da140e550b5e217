package interpreter

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/ir"
)

// A searching is a search command, under way or finished.
type searching struct {
	*module
	engine    *rewrite.Machine
	search    *search.Search
	variables []ir.Variable
	written   int64 // how many solutions have been written
}

func (in *Interpreter) search(c *loader.Command) (*Outcome, error) {
	m := in.begin(c, func(m *module) string {
		return m.text(m.tidy(c.Subject)) + " " + c.Arrow + " " + m.text(m.canonical(c.Pattern)) + m.suchThat(c.Conditions)
	})
	query := search.Query{Arrow: search.Arrow(c.Arrow), Pattern: c.Pattern, Conditions: c.Conditions}
	if c.Depth != loader.Unbounded {
		query.MaxDepth = new(int(min(c.Depth, math.MaxInt32)))
	}
	query = m.stored(func() *ir.Term { return c.Subject }, query)
	s := &searching{module: m, engine: m.machine(), variables: m.variables(c)}
	system, err := link.Rewriting(s.engine, m.signature().FromIR(c.Subject))
	if err != nil {
		if limit.Is(err) {
			in.statistics("states: 0  ", s.engine.Rewrites)
		}
		return &Outcome{Machine: s.engine}, err
	}
	s.search, in.graph = in.searches.New(s.engine, system, query, in.options.Limits), s
	return s.run(c.Bound)
}

// run writes up to bound more solutions.
func (s *searching) run(bound int64) (*Outcome, error) {
	in, outcome := s.in, &Outcome{Machine: s.engine}
	s.engine.SetContext(in.ctx)
	counts := func() {
		outcome.States = s.search.States()
		in.statistics(fmt.Sprintf("states: %d  ", outcome.States), s.engine.Rewrites)
	}
	for ; bound != 0; bound-- {
		solution, err := s.search.Next()
		if err != nil {
			if limit.Is(err) {
				fmt.Fprintln(in.out)
				counts()
			}
			return outcome, err
		}
		if solution == nil {
			outcome.Exhausted = true
			in.noMoreSolutions(s.written)
			counts()
			return outcome, nil
		}
		s.written++
		if in.full {
			fmt.Fprintf(in.out, "\nSolution %d\n", s.written)
		} else {
			fmt.Fprintf(in.out, "\nSolution %d (state %d)\n", s.written, solution.State)
		}
		counts()
		slices.SortFunc(solution.Bindings, func(a, b rewrite.Binding) int {
			return slices.Index(s.variables, a.Var) - slices.Index(s.variables, b.Var)
		})
		s.writeBindings(solution.Bindings)
		outcome.record(in, Solution{State: solution.State, Bindings: solution.Bindings})
	}
	in.resume = func(bound int64) (*Outcome, error) {
		s.engine.Rewrites = 0
		return s.run(bound)
	}
	return outcome, nil
}

// show answers "show path" in its three forms, and "show search graph".
func (s *searching) show(c *loader.Command, what string) error {
	s.engine.SetContext(s.in.ctx)
	if what == "search graph" {
		return s.showGraph()
	}
	if c.Bound < 0 || c.Bound >= int64(s.search.States()) {
		return diag.Errorf(c.Pos, "there is no such state: the search has reported states 0 to %d", s.search.States()-1)
	}
	path, err := s.search.Path(int(c.Bound))
	if err != nil {
		return err
	}
	out := s.in.out
	if what != "path labels" {
		err = s.showState(0)
	} else if len(path) == 0 {
		fmt.Fprintln(out, "Empty path.")
	}
	for ; len(path) > 0 && err == nil; path = path[1:] {
		arc := path[0]
		switch rule := arc.Rules[0]; {
		case what == "path":
			fmt.Fprintf(out, "===[ %s ]===>\n", s.rule(rule))
		case what == "path states" && rule.Label == "":
			fmt.Fprintln(out, "--->")
		case what == "path states":
			fmt.Fprintf(out, "--- %s --->\n", rule.Label)
		default:
			fmt.Fprintln(out, cmp.Or(rule.Label, "(unlabeled rule)"))
			continue
		}
		err = s.showState(arc.To)
	}
	return err
}

func (s *searching) rule(rule *ir.Statement) string { return s.printer().Rule(s.shown(rule)) }

func (s *searching) showState(state int) error {
	t, err := s.search.Term(state)
	if err == nil {
		s.write(fmt.Sprintf("state %d, %s: ", state, t.Sort()), t, "\n")
	}
	return err
}

func (s *searching) showGraph() error {
	texts := map[*ir.Statement]string{}
	for state := range s.search.States() {
		arcs, err := s.search.Arcs(state)
		err = cmp.Or(err, limit.Of(s.in.ctx))
		if err != nil {
			return err
		}
		if state > 0 {
			fmt.Fprintln(s.in.out)
		}
		if err := s.showState(state); err != nil {
			return err
		}
		slices.SortFunc(arcs, func(a, b search.Arc) int { return a.To - b.To })
		for i, arc := range arcs {
			fmt.Fprintf(s.in.out, "arc %d ===> state %d", i, arc.To)
			for _, rule := range arc.Rules {
				if texts[rule] == "" {
					texts[rule] = s.rule(rule)
				}
				fmt.Fprintf(s.in.out, " (%s)", texts[rule])
			}
			fmt.Fprintln(s.in.out)
		}
	}
	return nil
}
