package topochecker

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

func requirePlaced(t *testing.T, err error) {
	if err != nil {
		d, ok := errors.AsType[*diag.Diagnostic](err)
		require.True(t, ok && d.Pos.Line > 0 && d.Pos.Column > 0, "an error without a position: %v", err)
	}
}

// The model is fixed and nothing is painted, so that no input can name a file.
func FuzzCommands(f *testing.F) {
	f.Add(`Let f(x, y) = !x S N^2 y; Output "o" "0"; Check "red" E f([p], [n >= 2.5]) U A G TT;`)
	f.Add(`Ask "a" {"1"} (# [q] | FF) < 2.0; Check "" IF [p] -< Gr [p] THEN EDT([p], < 2) FI;`)
	folder := f.TempDir()
	writeModel(f, folder, nil)
	f.Fuzz(func(t *testing.T, commands string) {
		sources := &source.Set{}
		file := sources.Add(filepath.Join(folder, "e"), strings.NewReader(graphModel+strings.ReplaceAll(commands, "\x00", "")))
		e, err := Read(file, Options{Files: sources, Warn: func(*diag.Diagnostic) {}})
		requirePlaced(t, err)
		if err == nil {
			truths, err := e.Run(t.Context(), spatial.Explicit{})
			require.NoError(t, err)
			require.Len(t, truths, len(e.Checks))
		}
	})
}

func FuzzDot(f *testing.F) {
	f.Add(`strict digraph g { node [a=<<b>>]; 0:n -> { 1, "2" } [w="x\"" + "y"] /* c */ a = b }`)
	f.Add("graph { 0 -- subgraph s { 1 } // c\n }")
	f.Fuzz(func(t *testing.T, text string) {
		dot, err := parseDot("f", text)
		requirePlaced(t, err)
		if err != nil {
			return
		}
		// What is painted is the same graph.
		var painted strings.Builder
		g := &graphs{model: &spatial.Model{Space: dot.graph}, space: dot}
		require.NoError(t, g.paint(&painted, 0, []layer{{points: spatial.NewSet(dot.graph.Len(), true)}}))
		again, err := parseDot("f", painted.String())
		require.NoError(t, err)
		require.Equal(t, dot.graph, again.graph)
	})
}

func FuzzTable(f *testing.F) {
	f.Add("state;point\n0; 1;\"a\";b=1,5\n\n")
	f.Add("0,1,a,,b=2\n1,2\n")
	f.Add("0;00;!")
	f.Fuzz(func(t *testing.T, text string) {
		space := spatial.NewGraph(3, nil)
		g := &graphs{model: &spatial.Model{Space: space, Frame: spatial.NewFrame(space)}, values: map[string][]cell{}}
		g.warn = func(d *diag.Diagnostic) { requirePlaced(t, d) }
		requirePlaced(t, readTable("f", text, "state", g.addRow))
		for _, name := range g.quantities() {
			_, err := g.truths(t.Context(), []spatial.Atom{{Name: name}})
			require.NoError(t, err)
		}
	})
}
