package editor

import (
	"cmp"
	"context"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

// maxRoots is how many of the files that load a given one are tried.
const maxRoots = 8

// analyseMaude reads a file by itself. Many files leave it to another to load what they need, so one with errors is read
// through the loading file under which it fares best. Slips in typing start no such search, but a missing module does.
func (w *Workspace) analyseMaude(ctx context.Context, d *document, path string, unsaved source.Unsaved) *Analysis {
	if d.root != "" {
		if a, isReached := d.readMaude(ctx, path, d.root, unsaved); isReached || ctx.Err() != nil {
			return a
		}
	}
	best, _ := d.readMaude(ctx, path, path, unsaved)
	var roots []string
	if f := best.faults(); f.missing > 0 || f.others > 0 && !d.isSettled {
		roots = w.loadersOf(ctx, path, unsaved)
	}
	for _, root := range roots[:min(len(roots), maxRoots)] {
		if a, isReached := d.readMaude(ctx, path, root, unsaved); isReached && a.faults().less(best.faults()) {
			best = a
		}
		if best.faults() == (faults{}) {
			break
		}
	}
	if ctx.Err() != nil {
		return best
	}
	d.isSettled = true
	if best.root != path || best.faults().missing > 0 {
		d.root = best.root
	}
	return best
}

// faults counts a file's errors.
type faults struct {
	missing int // uses of modules and views that are not defined, or not usable; each may hide many others
	others  int
}

func (f faults) less(g faults) bool { return cmp.Or(f.missing-g.missing, f.others-g.others) < 0 }

func (a *Analysis) faults() (f faults) {
	for _, p := range a.Problems {
		switch {
		case p.Start.File != a.Path:
		case undefinedUnit().MatchString(p.Message):
			f.missing++
		case p.Severity == diag.Error && p.Cause == nil:
			f.others++
		}
	}
	return f
}

var undefinedUnit = lazy.Regexp(`(^|: )(there is no (module|view) |\S+ cannot be used)`)

// readMaude reads root up to the end of the file at path, and reports whether it has come to that file.
func (d *document) readMaude(ctx context.Context, path, root string, unsaved source.Unsaved) (a *Analysis, isReached bool) {
	a = newAnalysis(path, unsaved)
	a.root, isReached = root, root == path
	var findings []finding
	site := a.top()
	report := func(fault *diag.Diagnostic) {
		if root == path || d.session.Reading(path) {
			findings = append(findings, finding{fault, site})
		}
	}
	d.open(ctx, a, root, report, func(e loader.Entry) {
		isReached = isReached || e.Loaded == path
		if load, ok := e.Item.(*syntax.Directive); ok && load.Keyword.Pos.File == path && e.Loaded != "" {
			site = rangeOf(load.Argument)
		}
	})
	if root != path {
		d.session.Until = path
	}
	for d.session.Next() != nil {
		continue // a command is only parsed
	}
	a.add(findings)
	return a, isReached
}

// open starts a session on a file, whose entries go to the analysis and then to observe.
func (d *document) open(ctx context.Context, a *Analysis, path string, report func(*diag.Diagnostic), observe func(loader.Entry)) {
	a.read[path] = true
	d.session = d.session.Again(a.files, report, func(e loader.Entry) {
		a.entries = append(a.entries, newEntry(e))
		if e.Loaded != "" {
			a.read[e.Loaded] = true
		}
		observe(e)
	})
	d.session.Stopped = func() bool { return ctx.Err() != nil }
	if err := d.session.Open(path); err != nil {
		report(diag.From(err))
	}
}
