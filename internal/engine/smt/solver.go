package smt

// This file talks to the solver. A process keeps one level of assertions for each conjunct of its last question, so
// the next question sends only the conjuncts after those that the two have in common. Each variable and each compound
// subterm gets a made-up name: shared subterms are sent once, and no name of the user's reaches the solver.

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strings"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Undecided is the limit of a question that the solver has given up.
const Undecided limit.Reached = "the SMT solver could not decide"

const program = "z3"

// idle holds the processes that wait for a question. Each ends with its input, when this program does.
var idle struct {
	sync.Mutex
	processes []*process
}

// Satisfiable reports whether some values of their variables make all the formulas true. [Theory.Foreign] must find nothing in them.
func (t *Theory) Satisfiable(ctx context.Context, formulas ...*term.Term) (bool, error) {
	for {
		p, err := take(ctx)
		if err != nil {
			return false, err
		}
		isNew := p.names == nil
		stop := context.AfterFunc(ctx, p.kill)
		answer, err := p.ask(t, formulas)
		isAlive := stop()
		if isAlive && slices.Contains([]string{"sat", "unsat", "unknown"}, answer) {
			idle.Lock()
			idle.processes = append(idle.processes, p)
			idle.Unlock()
			if answer == "unknown" {
				return false, Undecided
			}
			return answer == "sat", nil
		}
		p.kill()
		exit := p.command.Wait()
		switch {
		case !isAlive:
			return false, limit.Of(ctx)
		case p.command.ProcessState.ExitCode() == outOfMemory || strings.Contains(answer, "memory"):
			return false, limit.Memory
		case err == nil:
			return false, diag.Errorf(ir.Position{}, "%s answers %q", program, answer)
		case isNew:
			return false, diag.Errorf(ir.Position{}, "%s ended without an answer: %v", program, exit)
		} // an idle process has died, as it does of an interrupt at the terminal
	}
}

// outOfMemory is the status with which z3 ends at its bound on memory.
const outOfMemory = 101

type process struct {
	command *exec.Cmd
	in      *bufio.Writer
	out     *bufio.Reader

	levels    []level
	names     map[*term.Term]string // nil before the first question
	variables map[ir.Variable]string
	serial    int
}

// A level is an assertion, with the terms that were named for it.
type level struct {
	formula *term.Term
	named   []*term.Term
}

func take(ctx context.Context) (*process, error) {
	idle.Lock()
	defer idle.Unlock()
	if last := len(idle.processes) - 1; last >= 0 {
		p := idle.processes[last]
		idle.processes = idle.processes[:last]
		return p, nil
	}
	path, err := exec.LookPath(program)
	if err != nil {
		return nil, diag.NotSupported(ir.Position{}, "SMT without the solver "+program).WithHint("install " + program + ", and put it on the PATH")
	}
	budget, _ := limit.BudgetOf(ctx)
	command := exec.CommandContext(context.WithoutCancel(ctx), path, "-in", "-smt2", fmt.Sprint("-memory:", max(budget.Bytes()>>20, 64)))
	command.SysProcAttr = childAttributes()
	in, noInput := command.StdinPipe()
	out, noOutput := command.StdoutPipe()
	if err := errors.Join(noInput, noOutput, command.Start()); err != nil {
		return nil, diag.Errorf(ir.Position{}, "cannot start %s: %v", program, err)
	}
	return &process{command: command, in: bufio.NewWriter(in), out: bufio.NewReader(out)}, nil
}

func (p *process) kill() { _ = p.command.Process.Kill() } // it may have ended already

// ask returns the solver's next line.
func (p *process) ask(t *Theory, formulas []*term.Term) (string, error) {
	if p.names == nil {
		p.names, p.variables = map[*term.Term]string{}, map[ir.Variable]string{}
	}
	common := 0
	for common < min(len(p.levels), len(formulas)) && p.levels[common].formula == formulas[common] {
		common++
	}
	p.popTo(common)
	for _, formula := range formulas[common:] {
		p.levels = append(p.levels, level{formula: formula})
		fmt.Fprintln(p.in, "(push 1)")
		p.define(t, formula)
		fmt.Fprintf(p.in, "(assert %s)\n", p.name(t, formula))
	}
	fmt.Fprintln(p.in, "(check-sat)")
	if err := p.in.Flush(); err != nil {
		return "", err
	}
	line, err := p.out.ReadString('\n')
	if err == io.EOF && line != "" {
		err = nil
	}
	return strings.TrimSpace(line), err
}

func (p *process) popTo(depth int) {
	if depth == len(p.levels) {
		return
	}
	fmt.Fprintf(p.in, "(pop %d)\n", len(p.levels)-depth)
	for _, l := range p.levels[depth:] {
		for _, t := range l.named {
			delete(p.names, t)
			if v, ok := t.Variable(); ok {
				delete(p.variables, v)
			}
		}
	}
	p.levels = slices.Delete(p.levels, depth, len(p.levels))
}

// name returns the SMT-LIB for a literal, or the name that a term has been given, or "".
func (p *process) name(theory *Theory, t *term.Term) string {
	if v, ok := t.Variable(); ok {
		return p.variables[v]
	}
	switch template := theory.templates[t.Symbol().Index]; len(template) {
	case 0:
		return number(t.Text())
	case 1:
		return template[0]
	}
	return p.names[t]
}

func number(text string) string {
	digits, isNegative := strings.CutPrefix(text, "-")
	if above, below, isFraction := strings.Cut(digits, "/"); isFraction {
		digits = fmt.Sprintf("(/ %s.0 %s.0)", above, below)
	}
	if isNegative {
		return "(- " + digits + ")"
	}
	return digits
}

// define names the subterms of a formula, from the bottom up.
func (p *process) define(theory *Theory, formula *term.Term) {
	isNameless := func(t *term.Term) bool { return p.name(theory, t) == "" }
	for pending := []*term.Term{formula}; len(pending) > 0; {
		t := pending[len(pending)-1]
		if i := slices.IndexFunc(t.Args(), isNameless); i >= 0 {
			pending = append(pending, t.Arg(i))
			continue
		}
		pending = pending[:len(pending)-1]
		if !isNameless(t) {
			continue
		}
		p.serial++
		name, sort, top := fmt.Sprint("t", p.serial), theory.sorts[t.Sort()], &p.levels[len(p.levels)-1]
		top.named = append(top.named, t)
		if v, ok := t.Variable(); ok {
			p.variables[v] = name
			fmt.Fprintf(p.in, "(declare-const %s %s)\n", name, sort)
			continue
		}
		p.names[t] = name
		template := theory.templates[t.Symbol().Index]
		fmt.Fprintf(p.in, "(define-fun %s () %s %s", name, sort, template[0])
		for i, arg := range t.Args() {
			fmt.Fprint(p.in, " ", p.name(theory, arg), template[i+1])
		}
		fmt.Fprintln(p.in, ")")
	}
}
