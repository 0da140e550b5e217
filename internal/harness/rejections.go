package harness

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/ir"
)

// A warning is one of Maude's. Its position has only a file's base name and a line, if that.
type warning struct {
	pos    ir.Position
	inUnit bool // it is about a module or view
	text   string
}

var (
	warningLine = lazy.Regexp(`(?m)^Warning: (?:(?:"([^"]*)"|<standard input>), line (\d+)( \(.*?\))?: )?(.*)`)
	// dropping matches the warnings with which Maude gives up a part of a module or view.
	dropping = lazy.Regexp(`no parse for|used before it is bound|could not be patched|syntax error|failed to find`)
)

func readWarnings(stderr, path string) []warning {
	var warnings []warning
	for _, parts := range warningLine().FindAllStringSubmatch(stderr, -1) {
		w := warning{inUnit: parts[3] != "", text: strings.TrimSuffix(strings.TrimSpace(parts[4]), ".")}
		if parts[1] == "" {
			parts[1] = path
		}
		w.pos.File = filepath.Base(parts[1])
		w.pos.Line, _ = strconv.Atoi(parts[2])
		warnings = append(warnings, w)
	}
	return warnings
}

// compareRejections reports what lewis lacks, and whatever only one of the tools dropped. Strays are the
// commands that only Maude ran.
func (r *run) compareRejections(file *File, out *output, strays []string) {
	warnings := readWarnings(out.stderr, r.path)
	explained := 0 // how many strays an entry already accounts for
	for _, d := range r.diagnostics {
		var v Verdict
		switch {
		case d.Severity == diag.Warning:
			continue
		case d.Severity == diag.Unsupported:
			v, explained = lacking(d), len(strays)
		case file.Translated != "" || out.noWarnings:
			v = unchecked("lewis rejects this, and it is not known whether Maude does: %s", d.Message)
		case slices.ContainsFunc(warnings, func(w warning) bool { return r.agree(d, w) }):
			file.Rejected++
			if r.unitOf(d.Pos) == 0 && !file.has(func(e Entry) bool { return e.File == d.Pos.File && e.Line == d.Pos.Line }) {
				file.add(d.Pos, r.line(d.Pos), unchecked("both tools drop this, so nothing was compared: %s", d.Message))
			}
			continue
		case out.failure != "":
			v = unchecked("%s", out.failure)
		default:
			v = different("only lewis rejects this: %s", d.Message)
		}
		file.add(d.Pos, r.line(d.Pos), v)
		explained++
	}
	for _, echo := range strays[min(explained, len(strays)):] {
		file.add(ir.Position{}, echo, different("only Maude ran this command"))
	}
	for _, w := range warnings {
		switch {
		case !w.inUnit || !dropping().MatchString(w.text):
		case file.Translated != "":
			file.add(ir.Position{}, "", unchecked("Maude rejects line %d of the translation: %s", w.pos.Line, w.text))
		case !slices.ContainsFunc(r.diagnostics, func(d *diag.Diagnostic) bool { return r.accounts(d, w) }):
			pos := r.locate(w.pos)
			file.add(pos, r.line(pos), different("only Maude rejects this: %s", w.text))
		}
	}
}

// agree reports whether Maude warns of what lewis rejects. Outside a module, Maude's warning may have no
// position, or that of a module that it could not use; if it ran such a command after all, that is a stray.
func (r *run) agree(d *diag.Diagnostic, w warning) bool {
	unusable := strings.Contains(w.text, "unusable") || strings.Contains(w.text, "could not be patched")
	if r.unitOf(d.Pos) == 0 && (w.pos.Line == 0 || unusable) {
		return true
	}
	return r.inStatement(d.Pos, w.pos) || unusable && r.inUnit(d.Pos, w.pos)
}

// accounts reports whether lewis has also given up what Maude's warning is about.
func (r *run) accounts(d *diag.Diagnostic, w warning) bool {
	if d.Severity == diag.Warning {
		return strings.Contains(w.text, "before it is bound") && r.inStatement(d.Pos, w.pos)
	}
	return r.inStatement(d.Pos, w.pos) ||
		r.inUnit(d.Pos, w.pos) && (d.Severity == diag.Unsupported || !strings.Contains(w.text, "no parse for statement"))
}

var (
	statementEnd = lazy.Regexp(`(^|[\s\])])\.\s*((\*\*\*|---).*)?$`)
	unitStart    = lazy.Regexp(`^\s*\(?\s*([fos]?mod|[fos]?th|view)\s`)
	unitEnd      = lazy.Regexp(`(^|\s)end([fos]?m|[fos]?th|v)\b`)
)

// inStatement reports whether no statement ends between a position of lewis's and one of Maude's.
func (r *run) inStatement(ours, theirs ir.Position) bool {
	if filepath.Base(ours.File) != theirs.File || theirs.Line == 0 {
		return false
	}
	for line := min(ours.Line, theirs.Line); line < max(ours.Line, theirs.Line); line++ {
		text := r.line(ir.Position{File: ours.File, Line: line})
		if statementEnd().MatchString(text) || unitStart().MatchString(text) || unitEnd().MatchString(text) {
			return false
		}
	}
	return true
}

func (r *run) inUnit(ours, theirs ir.Position) bool {
	return filepath.Base(ours.File) == theirs.File && r.unitOf(ours) == r.unitOf(ir.Position{File: ours.File, Line: theirs.Line})
}

// unitOf returns the first line of the module or view around a position, or 0.
func (r *run) unitOf(pos ir.Position) int {
	for line := pos.Line; line > 0; line-- {
		text := r.line(ir.Position{File: pos.File, Line: line})
		if line < pos.Line && unitEnd().MatchString(text) {
			break
		}
		if unitStart().MatchString(text) {
			return line
		}
	}
	return 0
}

// locate gives a position of Maude's the path of its file, where that is known.
func (r *run) locate(pos ir.Position) ir.Position {
	for _, path := range r.paths() {
		if filepath.Base(path) == pos.File {
			return ir.Position{File: path, Line: pos.Line}
		}
	}
	return pos
}

func (r *run) line(pos ir.Position) string {
	text, _ := r.files.Line(pos)
	return strings.TrimSpace(text)
}
