package editor

import (
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/aadl"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
)

// analyseDesign translates each outermost system of a file. Of a file without one, only the syntax is checked.
func analyseDesign(path string, unsaved source.Unsaved) *Analysis {
	a := newAnalysis(path, unsaved)
	var findings []finding
	seen := map[diag.Diagnostic]bool{}
	note := func(err error) {
		if d := diag.From(err); !seen[*d] {
			seen[*d], findings = true, append(findings, finding{d, a.top()})
		}
	}
	for roots := []string{""}; len(roots) > 0; roots = roots[1:] {
		design, err := aadl.Read(timed.Input{Path: path, Root: roots[0], Files: a.files})
		if err == nil {
			for _, r := range design.Requirements {
				if _, err := design.Formula(r.Formula, r.Pos); err != nil {
					note(err)
				}
			}
		} else if choices, ok := strings.CutPrefix(diag.From(err).Hint, "choose with --root: "); ok {
			roots = append(roots, strings.Split(choices, ", ")...)
		} else if !strings.Contains(diag.From(err).Hint, "--root") {
			note(err)
		}
	}
	a.add(findings)
	return a
}
