package topochecker

import (
	"context"
	"fmt"
	"image/color"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/lewis-mc/lewis/internal/base/atomicfile"
	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/topochecker/parser"
	"github.com/lewis-mc/lewis/ir"
)

// An output is an Output command with the checks that follow it.
type output struct {
	prefix  string
	pos     ir.Position
	states  []int
	checks  []int
	colours []color.NRGBA
}

// A layer colours some points of a picture.
type layer struct {
	points spatial.Set
	colour color.NRGBA
}

func (e *Experiment) addOutput(command *parser.OutputContext) error {
	o := &output{prefix: unquote(command.GetPrefix()), pos: e.at(command.GetPrefix())}
	chosen := spatial.NewSet(e.Model.Frame.Len(), command.Strings() == nil)
	if command.Strings() != nil {
		for _, name := range command.Strings().AllSTRING() {
			state, err := member("state", unquote(name.GetSymbol()), e.Model.Frame)
			if err != nil {
				return diag.Errorf(e.at(name.GetSymbol()), "%v", err)
			}
			chosen.Set(uint(state))
		}
	}
	for state := range chosen.EachSet() {
		o.states = append(o.states, int(state))
	}
	e.outputs = append(e.outputs, o)
	return nil
}

func (o *output) add(check int, colour string, pos ir.Position) error {
	rgb, ok := parseColour(colour)
	if !ok {
		hint := diag.Suggest(colour, maps.Keys(colornames.Map))
		if hint == "" {
			hint = "write a name such as red, or a number such as 0xFF0000"
		}
		return diag.Errorf(pos, "unknown colour `%s`", colour).WithHint(hint)
	}
	o.checks, o.colours = append(o.checks, check), append(o.colours, rgb)
	return nil
}

// parseColour reads a decimal number, 0xRRGGBB, #RRGGBB or a name.
func parseColour(text string) (color.NRGBA, bool) {
	text = strings.ToLower(strings.ReplaceAll(text, " ", ""))
	// topochecker takes its names from X11, which differs from the web on these.
	if x11, ok := map[string]string{"gray": "#bebebe", "grey": "#bebebe", "green": "#00ff00", "maroon": "#b03060", "purple": "#a020f0"}[text]; ok {
		text = x11
	}
	if named, ok := colornames.Map[text]; ok {
		return color.NRGBA(named), true
	}
	base := 10
	if digits, ok := strings.CutPrefix(text, "0x"); ok {
		text, base = digits, 16
	} else if len(text) == len("#RRGGBB") && text[0] == '#' {
		text, base = text[1:], 16
	}
	rgb, err := strconv.ParseUint(text, base, 24)
	return color.NRGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xff}, err == nil
}

// HasOutput reports whether the experiment has an Output command.
func (e *Experiment) HasOutput() bool { return len(e.outputs) > 0 }

// Paint writes the pictures that the Output commands ask for, given the truth of each Check.
// It writes none if one of them would replace a file of the model.
func (e *Experiment) Paint(ctx context.Context, truths []spatial.Truth) error {
	outputs := slices.DeleteFunc(slices.Clone(e.outputs), func(o *output) bool { return len(o.checks) == 0 })
	if err := e.protectInputs(outputs); err != nil {
		return err
	}
	for _, o := range outputs {
		err := eachInParallel(ctx, e.options.Workers, len(o.states), func(i int) error {
			state := o.states[i]
			var layers []layer
			for j, check := range o.checks {
				layers = append(layers, layer{truths[check][state], o.colours[j]})
			}
			path := e.resolve(e.medium.path(o.prefix, state))
			if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
				return fmt.Errorf("cannot write %s: %w", path, err)
			}
			return atomicfile.WriteFile(path, func(w io.Writer) error { return e.medium.paint(w, state, layers) })
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (e *Experiment) protectInputs(outputs []*output) error {
	type stamp struct{ size, time int64 } // narrows down the files to compare
	inputs := map[stamp][]os.FileInfo{}
	stampOf := func(info os.FileInfo) stamp { return stamp{info.Size(), info.ModTime().UnixNano()} }
	for _, path := range e.inputs {
		if info, err := os.Stat(path); err == nil {
			inputs[stampOf(info)] = append(inputs[stampOf(info)], info)
		}
	}
	for _, o := range outputs {
		for _, state := range o.states {
			path := e.resolve(e.medium.path(o.prefix, state))
			info, err := os.Stat(path)
			if err == nil && slices.ContainsFunc(inputs[stampOf(info)], func(input os.FileInfo) bool { return os.SameFile(info, input) }) {
				return diag.Errorf(o.pos, "the output would replace %s, which belongs to the model", path)
			}
		}
	}
	return nil
}
