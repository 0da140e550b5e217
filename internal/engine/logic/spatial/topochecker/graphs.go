package topochecker

import (
	"context"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/topochecker/parser"
)

// graphs is the medium of a DOT space with a CSV valuation.
type graphs struct {
	model  *spatial.Model
	space  *dotFile
	values map[string][]cell // in the order of the file; a quantity is 0 where it has no cell
	warn   func(*diag.Diagnostic)
}

type cell struct {
	state, point int32
	value        float64
}

func (e *Experiment) readGraphs(model parser.IModelContext) error {
	if err := e.readFrame(model.GetFrame(), unquote(model.GetFrame())); err != nil {
		return err
	}
	space, err := e.readDot(model.GetSpace(), unquote(model.GetSpace()))
	if err != nil {
		return err
	}
	g := &graphs{&e.Model, space, map[string][]cell{}, e.options.Warn}
	e.Model.Space, e.medium = space.graph, g
	if unquote(model.GetValuation()) == "" {
		return nil
	}
	path := e.resolve(unquote(model.GetValuation()))
	text, err := e.readText(e.at(model.GetValuation()), path)
	if err != nil {
		return err
	}
	if err := readTable(path, text, "state", g.addRow); err != nil {
		return err
	}
	if g.values[deadlock] != nil {
		e.options.Warn(diag.Warningf(e.at(model.GetValuation()), "the values of %s in %s are ignored: that name is reserved", deadlock, path))
	}
	return nil
}

// addRow reads state,point,item,... where an item is name or name=number.
func (g *graphs) addRow(r *row) error {
	state, err := r.member(0, "state", g.model.Frame)
	if err != nil {
		return err
	}
	point, err := r.member(1, "point", g.model.Space)
	if err != nil {
		return err
	}
	for i := 2; i < len(r.fields); i++ {
		if r.fields[i] == "" {
			continue
		}
		name, number, valued := strings.Cut(r.fields[i], "=")
		name, number = strings.TrimSpace(name), strings.TrimSpace(number)
		if name == "" || strings.ContainsAny(name, ",;| \t\"") || strings.ContainsAny(name[:1], "0123456789-") {
			return r.errorf(i, "expected NAME or NAME=NUMBER, found `%s`", r.fields[i])
		}
		if g.values[name] == nil && strings.ContainsFunc(name, isNoPartOfName) {
			g.warn(diag.Warningf(r.position(i), "`%s` is an atom of its own, which no formula can name", name).
				WithHint("a name has only letters, digits and underscores"))
		}
		value := 1.0
		if valued {
			if r.separator == ';' { // such files come from where the comma is the decimal sign
				number = strings.Replace(number, ",", ".", 1)
			}
			value, err = strconv.ParseFloat(number, 64)
			if err != nil || math.IsNaN(value) {
				return r.errorf(i, "the value of %s is not a number: `%s`", name, number)
			}
		}
		g.values[name] = append(g.values[name], cell{state, point, value})
	}
	return nil
}

func isNoPartOfName(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsNumber(r) }

func (g *graphs) quantities() []string { return slices.Sorted(maps.Keys(g.values)) }

func (g *graphs) truths(ctx context.Context, atoms []spatial.Atom) ([]spatial.Truth, error) {
	truths := make([]spatial.Truth, len(atoms))
	for i, atom := range atoms {
		absent := spatial.NewSet(g.model.Space.Len(), atom.Holds(0))
		truth := slices.Repeat(spatial.Truth{absent}, g.model.Frame.Len())
		for _, c := range g.values[atom.Name] {
			if truth[c.state] == absent {
				if err := limit.Of(ctx); err != nil {
					return nil, err
				}
				truth[c.state] = absent.Clone()
			}
			truth[c.state].SetTo(uint(c.point), atom.Holds(c.value))
		}
		truths[i] = truth
	}
	return truths, nil
}

func (g *graphs) path(prefix string, state int) string {
	return fmt.Sprintf("%s-%d.dot", prefix, state)
}

// paint copies the space's own text, which keeps its layout, and adds a colour for each point at its end.
func (g *graphs) paint(w io.Writer, _ int, layers []layer) error {
	fmt.Fprintln(w, strings.TrimRight(g.space.text[:g.space.end], " \t\n"))
	for point := range uint(g.model.Space.Len()) {
		for _, l := range slices.Backward(layers) {
			if l.points.Test(point) {
				fmt.Fprintf(w, "%d [fillcolor=\"#%02X%02X%02X\",style=\"filled\"];\n", point, l.colour.R, l.colour.G, l.colour.B)
				break
			}
		}
	}
	_, err := io.WriteString(w, g.space.text[g.space.end:])
	return err
}
