// Package aadl translates designs in Multirate Synchronous AADL to timed modules. The semantics is that of Bae,
// "Rewriting-based model checking methods", 2014, chapter 7, where an interpreter runs a design. Here it is compiled.
//
// The library parses the files that are needed, and the root is unfolded into a tree of elements. A state is one flat
// tuple: each thread's state, data and last inputs, and the outputs that wait for the next round. Each thread becomes some
// functions on plain numbers and Booleans, and one round of the root becomes a single tick rule that calls them.
package aadl

import (
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

//go:embed values.maude
var valuesModule string

// A translator holds a design on its way to a module.
type translator struct {
	*library
	module
	specification

	root         *element
	threads      map[*element]*thread
	ordered      []*thread
	adaptors     map[*element]adaptor   // of each input
	pendings     map[*element][]pending // of each component
	state        []*variable
	propositions []proposition
	isWritten    bool
}

// Read is the [timed.FrontEnd] of .aadl and .pspc files.
func Read(in timed.Input) (*timed.Design, error) {
	for _, folder := range in.Folders {
		if info, err := os.Stat(folder); err != nil || !info.IsDir() {
			return nil, fmt.Errorf("--path: %s is no folder", folder)
		}
	}
	text, err := readText(in.Files, in.Path)
	if err != nil {
		return nil, err
	}
	return translate(in, text, append(ownFolders(in.Path), in.Folders...))
}

// ownFolders returns the folder of a file, and the OSATE project that it lies in, if any.
func ownFolders(path string) []string {
	folders := []string{filepath.Dir(path)}
	for up, project := 0, folders[0]; up < 4; up, project = up+1, filepath.Join(project, "..") {
		if _, err := os.Stat(filepath.Join(project, ".project")); err == nil {
			return slices.Compact(append(folders, project))
		}
	}
	return folders
}

func translate(in timed.Input, text string, folders []string) (design *timed.Design, err error) {
	t := &translator{
		library: &library{files: in.Files, folders: folders, units: map[string]*unit{}},
		threads: map[*element]*thread{}, adaptors: map[*element]adaptor{}, pendings: map[*element][]pending{},
	}
	err = attempt(func() {
		t.root = t.instantiate(t.rootOf(in, text))
		t.requireSynchronous(t.root)
		t.audit(t.root)
		t.layOut(t.root)
		if t.ordered == nil {
			fail(t.root.pos, "%s has no thread", t.root.name)
		} else if t.mismatch != nil {
			panic(failure{t.mismatch})
		}
		for _, r := range slices.Concat(t.requirements, in.Formulas) {
			_ = attempt(func() { t.formula(scan(r.Pos, r.Formula), 0) }) // its errors come if it is asked
		}
		design = t.design()
	})
	return design, err
}

func (t *translator) rootOf(in timed.Input, text string) use {
	var packages []*unit
	top, isSpecification := ir.Position{File: in.Path, Line: 1, Column: 1}, strings.EqualFold(filepath.Ext(in.Path), ".pspc")
	if isSpecification {
		t.specification = parseSpecification(in.Path, text)
	} else {
		packages = t.add(in.Path, text)
	}
	switch {
	case in.Root != "" && len(packages) == 1 && !strings.Contains(in.Root, "::"):
		return use{name: packages[0].name + "::" + in.Root}
	case in.Root != "":
		return use{name: in.Root}
	case !isSpecification:
		return use{top, t.onlySystem(top, packages)}
	case t.model.name == "":
		fail(top, "expected `model: Package::Type.impl;` in the file, or --root")
	}
	return t.model
}

func (t *translator) generate() {
	t.module = module{origins: map[string]origin{}}
	t.declare("state", t.state, "System", "ctor")
	t.line("op start : -> GlobalSystem")
	t.line("op holds : String -> Prop [ctor]")
	initial := frame{}
	for _, v := range t.state {
		initial[v] = v.initial
	}
	t.line("eq start = {%s}", initial.call("state", t.state))
	for _, thread := range t.ordered {
		thread.generate()
	}
	t.generateRound()
	for _, p := range t.propositions {
		state := t.frameOf(t.state)
		t.line("eq {%s} |= holds(%s) = %s", state.call("state", t.state), quote(p.text), t.holds(p, state))
	}
}

func (t *translator) design() *timed.Design {
	t.generate()
	for t.hasWidened {
		t.generate()
	}
	if t.mismatch != nil {
		panic(failure{t.mismatch})
	}
	t.isWritten = true
	head := valuesModule + "\ntmod AADL-DESIGN is\n  including TIMED-MODEL-CHECKER .\n  protecting POSRAT-TIME-DOMAIN .\n  protecting AADL-VALUES .\n"
	return &timed.Design{
		Maude: head + t.text.String() + "endtm\n", Warnings: slices.SortedFunc(slices.Values(t.warnings), diag.ByPlace),
		Initial: "start", Requirements: t.requirements,
		Formula: func(text string, pos ir.Position) (translated string, err error) {
			err = attempt(func() { translated = t.formula(scan(pos, text), 0) })
			return translated, err
		},
		View: &timed.View{
			Signals: t.signals, Formula: reword, Time: func(text string) string { return text + " ms" },
			Stuck:     "the round cannot be finished: a thread has no enabled transition, cannot meet its input constraints, or assigns an expression that has no value",
			Omissions: t.omissions, Endless: func(line int) *diag.Diagnostic { return t.endless(line - strings.Count(head, "\n")) },
		},
		Record: t.record,
	}
}

// endless returns the warning about the function that a line of the design's own statements defines, or nil.
func (t *translator) endless(line int) *diag.Diagnostic {
	lines := strings.Split(t.text.String(), "\n")
	if line < 1 || line > len(lines) {
		return nil
	}
	_, call, _ := strings.Cut(lines[line-1], "eq ")
	name, _, _ := strings.Cut(call, "(")
	from, ok := t.origins[name]
	if !ok {
		return nil
	}
	return diag.Warningf(from.pos, "a dispatch of %s may never end: it was still passing here when the work stopped", from.thread).
		WithHint("check that each loop ends, and that no transitions can go round for ever without a complete state")
}

// shown returns the text of each variable of a state.
func (t *translator) shown(state *ir.Term, text func(*ir.Term) string) map[*variable]string {
	values := map[*variable]string{}
	for i, arg := range state.Args[0].Args {
		v := t.state[i]
		values[v] = text(arg)
		if f, err := strconv.ParseFloat(values[v], 64); err == nil && v.kind == float {
			values[v] = strconv.FormatFloat(f, 'g', -1, 64)
			if !strings.ContainsAny(values[v], ".eI") {
				values[v] += ".0"
			}
		} else if values[v] == (value{kind: v.kind}).String() {
			values[v] = "none"
		}
	}
	for _, thread := range t.ordered {
		i, _ := strconv.Atoi(values[thread.location])
		values[thread.location] = thread.states[i]
	}
	return values
}

func (t *translator) signals(state *ir.Term, text func(*ir.Term) string) (signals []timed.Signal) {
	values := t.shown(state, text)
	for _, v := range t.state {
		signals = append(signals, timed.Signal{Name: v.name, Value: values[v]})
	}
	return signals
}

func (t *translator) record(r *timed.Record, state *ir.Term, text func(*ir.Term) string) error {
	values := t.shown(state, text)
	for _, thread := range t.ordered {
		events, now := r.States[thread.path()], values[thread.location]
		if events == nil || events[len(events)-1].Value != now {
			r.States[thread.path()] = append(events, timed.Event{Time: r.Time, Value: now})
		}
		for _, v := range thread.data {
			r.Values[v.name] = values[v]
		}
	}
	return nil
}
