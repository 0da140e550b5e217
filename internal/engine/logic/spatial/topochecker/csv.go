package topochecker

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/ir"
)

// A row is a line of a CSV file as people and spreadsheets write it. (encoding/csv rejects spaces around quotes.)
type row struct {
	pos       ir.Position
	line      string
	separator byte
	fields    []string // without spaces and quotes; the last is not empty
	offsets   []int    // of the fields in the line
}

// readTable calls do for each row that is not empty. The first row that starts with a number shows what separates
// the fields: commas, semicolons, bars, tabs or spaces. A heading, whose first field is the given word, is skipped.
func readTable(file, text, heading string, do func(*row) error) error {
	r := &row{pos: ir.Position{File: file}, separator: ','}
	if first := regexp.MustCompile(`(?m)^[ \t"]*\d[\d.eE+]*"?(?:[ \t]*([,;|])| *(\t)|( ))`).FindStringSubmatch(text); first != nil {
		r.separator = strings.Join(first[1:], "")[0]
	}
	started := false
	for r.line = range strings.Lines(text) {
		r.pos.Line++
		if strings.HasPrefix(r.line, "# ") {
			continue
		}
		if err := r.split(); err != nil {
			return err
		}
		if len(r.fields) == 0 || !started && (strings.EqualFold(r.fields[0], heading) || strings.HasPrefix(r.line, "sep=")) {
			continue
		}
		started = true
		if err := do(r); err != nil {
			return err
		}
	}
	return nil
}

func (r *row) split() error {
	r.fields, r.offsets = r.fields[:0], r.offsets[:0]
	start, quoted := 0, false
	for i := range len(r.line) + 1 {
		if i < len(r.line) && (quoted || r.line[i] != r.separator) {
			quoted = quoted != (r.line[i] == '"')
			continue
		}
		field := strings.TrimLeft(r.line[start:i], " \t")
		if text := strings.Trim(field, " \t\n\""); text != "" || r.separator != ' ' {
			r.fields, r.offsets = append(r.fields, text), append(r.offsets, i-len(field))
		}
		start = i + 1
	}
	if quoted {
		r.offsets = append(r.offsets, strings.LastIndexByte(r.line, '"'))
		return r.errorf(len(r.fields), "this quote is never closed")
	}
	for len(r.fields) > 0 && r.fields[len(r.fields)-1] == "" {
		r.fields = r.fields[:len(r.fields)-1]
	}
	return nil
}

// errorf reports a fault in field i.
func (r *row) errorf(i int, format string, args ...any) error {
	return diag.Errorf(r.position(i), format, args...)
}

func (r *row) position(field int) ir.Position {
	pos := r.pos
	pos.Column = utf8.RuneCountInString(r.line[:r.offsets[field]]) + 1
	return pos
}

// member returns field i as a point or a state.
func (r *row) member(i int, what string, of spatial.Space) (int32, error) {
	if i >= len(r.fields) {
		return 0, r.errorf(i-1, "expected a %s after `%s`", what, r.fields[i-1])
	}
	n, err := member(what, r.fields[i], of)
	if err != nil {
		return 0, r.errorf(i, "%v", err)
	}
	return n, nil
}

// member reads the number of a point or a state.
func member(what, text string, of spatial.Space) (int32, error) {
	n, err := strconv.ParseFloat(text, 64) // data frames write 3 as 3.0
	switch {
	case err != nil || n != math.Trunc(n):
		return 0, fmt.Errorf("expected the number of a %s, found `%s`", what, text)
	case n < 0 || n >= float64(of.Len()):
		return 0, fmt.Errorf("the %s %s is out of range: the %ss are 0 to %d", what, text, what, of.Len()-1)
	}
	return int32(n), nil
}

// ReadPartitions reads a table whose rows are a point and its blocks, finest first, and returns the block of each
// point at each level.
func (e *Experiment) ReadPartitions(path string) ([][]string, error) {
	text, err := e.readText(ir.Position{}, path)
	if err != nil {
		return nil, err
	}
	var levels [][]string
	missing := spatial.NewSet(e.Model.Space.Len(), true)
	err = readTable(path, text, "point", func(r *row) error {
		point, err := r.member(0, "point", e.Model.Space)
		switch {
		case err != nil:
			return err
		case !missing.Test(uint(point)):
			return r.errorf(0, "the point %d has a row already", point)
		case missing.All():
			for range r.fields[1:] {
				levels = append(levels, make([]string, e.Model.Space.Len()))
			}
		case len(r.fields) != len(levels)+1:
			return r.errorf(0, "this row has %d fields, and the first has %d", len(r.fields), len(levels)+1)
		}
		missing.Clear(uint(point))
		for i, name := range r.fields[1:] {
			levels[i][point] = name
		}
		return nil
	})
	if point, ok := missing.NextSet(0); ok && err == nil {
		err = diag.Errorf(ir.Position{File: path}, "the point %d has no row", point)
	}
	return levels, err
}
