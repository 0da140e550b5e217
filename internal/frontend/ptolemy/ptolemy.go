// Package ptolemy translates discrete-event models of Ptolemy II, written in MoML, to timed modules.
//
// The elements of the XML become a hierarchy of objects, with their classes written out. Each actor then becomes a few tasks
// in a small language on a store of queues, which rounds.maude defines. The order of those tasks in a round and the types of the
// ports are both read off the tasks. What is left for rules is to take a round, at once or after the time to the next event.
//
// The actors behave as in Ptolemy II 8.0.1. Rounds and the notation of formulas follow chapter 8 of K. Bae,
// "Rewriting-based model checking methods", 2014.
package ptolemy

import (
	_ "embed"
	"fmt"
	"maps"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

//go:embed rounds.maude
var rounds string

// Read is the [timed.FrontEnd] of MoML files.
func Read(in timed.Input) (*timed.Design, error) {
	if in.Root != "" {
		return nil, fmt.Errorf("%s is a whole model, and takes no --root", in.Path)
	}
	for _, folder := range in.Folders {
		if _, err := os.Stat(folder); err != nil {
			return nil, err
		}
	}
	r := &reader{folders: append([]string{filepath.Dir(in.Path)}, in.Folders...), files: in.Files, classes: map[string]*element{}}
	root, err := r.parse(in.Path)
	if err != nil {
		return nil, err
	}
	return r.design(root)
}

func (r *reader) design(document *element) (*timed.Design, error) {
	root, err := r.model(document)
	if err != nil {
		return nil, err
	}
	m, err := newModel(root)
	if err != nil {
		return nil, err
	}
	starting, passing, firing := m.tasks()
	if m.err != nil {
		return nil, m.err
	}
	m.defineUnused(root)
	inferKinds(seq(starting, passing, firing), m.slots)
	m.refuseConversions()
	if m.err != nil {
		return nil, m.err
	}
	d := &timed.Design{
		Maude: rounds + m.module(starting, passing, firing), Initial: "initial", Record: m.record, ParseTime: exactTime, Warnings: m.warnings,
		View: &timed.View{Signals: m.signals, Formula: m.reword, Time: decimalTime},
	}
	written := map[ir.Position]text{} // of the formulas in the file, whose positions count its escapes
	d.Formula = func(formula string, pos ir.Position) (string, error) {
		if t, ok := written[pos]; ok {
			return m.formula(t)
		}
		return m.formula(text{formula, formula, pos})
	}
	for _, p := range requirements(root) {
		written[p.value.pos] = p.value
		d.Requirements = append(d.Requirements, timed.Requirement{Name: p.name, Formula: p.value.value, Pos: p.value.pos})
		d.Maude += m.command(p.value)
	}
	return d, nil
}

// requirements returns the formulas that stand in the model's attributes.
func requirements(o *object) (found []*object) {
	for _, p := range o.all(property) {
		if strings.HasSuffix(p.class, ".PropertyParameter") && strings.TrimSpace(p.value.value) != "" {
			found = append(found, p)
		}
		found = append(found, requirements(p)...)
	}
	return found
}

// defineUnused gives formulas the parameters that no actor reads. One that cannot be translated does the model no harm, and is left out.
func (m *model) defineUnused(o *object) {
	for _, p := range o.all(property) {
		if !isParameter(p) || m.parameters[p] != nil || strings.HasPrefix(p.name, "_") || isOf(o.class, "kernel.State") {
			continue
		}
		before := len(m.slots)
		m.parameter(p)
		if m.err != nil {
			m.err, m.slots = nil, m.slots[:before]
			maps.DeleteFunc(m.parameters, func(_ *object, s *slot) bool { return s.number > before })
		}
	}
	for _, inner := range o.all(entity) {
		m.defineUnused(inner)
	}
}

// module writes the tables and tasks of the model. The user's names stand only in strings.
func (m *model) module(starting, passing, firing *code) string {
	var out strings.Builder
	resolution, _ := new(big.Rat).SetString(strconv.FormatFloat(m.resolution, 'e', -1, 64))
	fmt.Fprintf(&out, "\ntmod PTOLEMY-MODEL is\n  including PTOLEMY-ROUNDS .\n  eq resolution = %s .\n", resolution.RatString())
	for _, s := range m.slots {
		fmt.Fprintf(&out, "  eq name(%d) = %s .\n", s.number, quoted(s.name))
		if s.definition != nil {
			fmt.Fprintf(&out, "  eq definition(%d) = %s .\n", s.number, s.definition)
		}
		if s.readers != nil {
			fmt.Fprintf(&out, "  eq readers(%d) = %s .\n", s.number, list(lists.Map(s.readers, func(r *slot) *code { return integer(r.number) })))
		}
		if s.isChannel && s.kinds.widens() {
			fmt.Fprintf(&out, "  eq widens(%d) = true .\n", s.number)
		}
	}
	fmt.Fprintf(&out, "  eq starting = %s .\n  eq passing = %s .\n  eq firing = %s .\nendtm\n", starting, passing, firing)
	return out.String()
}

// command returns the check of a formula, for "translate --commands". There is none for a bad formula or a metric pattern.
func (m *model) command(t text) string {
	f, err := m.formula(t)
	switch {
	case err != nil || slices.ContainsFunc([]string{"<>le", " separated "}, func(word string) bool { return strings.Contains(f, word) }):
		return ""
	case strings.Contains(f, " in time <"):
		return "(mc initial |=t " + f + " .)\n"
	}
	return "(mc initial |=u " + f + " .)\n"
}

// decimalTime writes a fraction as a decimal.
func decimalTime(fraction string) string {
	time, ok := new(big.Rat).SetString(fraction)
	if !ok {
		return fraction
	}
	digits, _ := time.FloatPrec()
	return time.FloatString(digits)
}
