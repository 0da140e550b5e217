package editor

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/ir"
)

// Definitions returns the declarations of the name at a position. They may lie in the library; see [LibraryText].
func (a *Analysis) Definitions(pos ir.Position) (ranges []Range) {
	_, _, s := a.symbolAt(pos)
	for _, place := range s.places {
		if place.Line > 0 {
			a.quote(place.File)
			ranges = append(ranges, a.rangeAt(place))
		}
	}
	return ranges
}

// LibraryText returns the text of a file that is built into lewis, if the path is that of one.
func LibraryText(path string) (string, bool) {
	if source.InLibrary(path) {
		for _, file := range library.Files() {
			if file.Path() == path {
				return file.Text, true
			}
		}
	}
	return "", false
}

// quote makes the lines of a library's file known.
func (a *Analysis) quote(path string) {
	if text, ok := LibraryText(path); ok {
		_, _ = a.files.Add(path, strings.NewReader(text)).Text() // it is valid
	}
}

// A Reference is a use or a declaration of a name.
type Reference struct {
	Range
	In            *Analysis // that has read it
	IsDeclaration bool
}

// maxUsers bounds the further files that are read for references.
const maxUsers = 50

// References returns the places of the name at a position: in what the analysis has read, and in the files that load
// the analysed one or the one that declares the name.
func (w *Workspace) References(ctx context.Context, a *Analysis, pos ir.Position) ([]Reference, error) {
	_, at, s := a.symbolAt(pos)
	if s.places == nil {
		return nil, nil
	}
	found := map[Range]Reference{}
	a.collect(ctx, s, at.Text, "", found)
	home := a.Path
	if first := s.places[0].File; !source.InLibrary(first) {
		home = first
	}
	if s.kind != Variable && LanguageOf(home) == Maude {
		users, read, d := w.loadersOf(ctx, home, a.files.Unsaved), maps.Clone(a.read), &document{}
		for _, user := range slices.Backward(users[:min(len(users), maxUsers)]) { // the outermost cover the others
			if !read[user] || user == a.root {
				other, _ := d.readMaude(ctx, user, user, a.files.Unsaved)
				other.collect(ctx, s, at.Text, "", found)
				maps.Copy(read, other.read)
			}
		}
	}
	return sorted(found), ctx.Err()
}

// Occurrences is [Workspace.References] within the analysed file.
func (a *Analysis) Occurrences(ctx context.Context, pos ir.Position) []Reference {
	_, at, s := a.symbolAt(pos)
	found := map[Range]Reference{}
	if s.places != nil && at.Text != "" {
		a.collect(ctx, s, at.Text, a.Path, found)
	}
	return sorted(found)
}

func sorted(found map[Range]Reference) []Reference {
	return slices.SortedFunc(maps.Values(found), func(a, b Reference) int {
		return cmp.Or(strings.Compare(a.Start.File, b.Start.File), a.Start.Line-b.Start.Line, a.Start.Column-b.Start.Column, a.End.Column-b.End.Column)
	})
}

// collect finds a symbol, which has been met under some spelling, in one file or for "" in all the user's.
func (a *Analysis) collect(ctx context.Context, s symbol, spelling, file string, found map[Range]Reference) {
	spellings, isInvisible := []string{spelling}, false
	if s.ops != nil {
		spellings = nil
	}
	for _, op := range s.ops {
		first := firstWord(op, "(", ")") // which may only group
		spellings = append(spellings, op.Name, first, strings.TrimSuffix(first, ":"))
		isInvisible = isInvisible || first == ""
	}
	spellings = slices.DeleteFunc(spellings, func(text string) bool { return text == "" })
	add := func(r Range) {
		found[r] = Reference{r, a, s.kind != Statement && slices.Contains(s.places, r.Start)}
	}
	for _, e := range a.entries {
		if in := e.extent().Start.File; source.InLibrary(in) || file != "" && in != file {
			continue
		}
		for _, p := range e.all() {
			if ctx.Err() != nil {
				return
			}
			for i, t := range p.tokens {
				if !slices.Contains(s.places, t.Pos) && !slices.ContainsFunc(spellings, func(text string) bool { return strings.Contains(t.Text, text) }) {
					continue
				}
				for _, w := range p.words(i) {
					iterated, _, _ := strings.Cut(w.Text, "^")
					isUse := (slices.Contains(spellings, w.Text) || slices.Contains(spellings, iterated)) && !p.namesOperators(w)
					if slices.Contains(s.places, w.Pos) && s.kind != File || isUse && a.resolve(p, w).is(s) {
						add(rangeOf(w.Token))
					}
				}
			}
			if !isInvisible {
				continue
			}
			for _, phrase := range p.terms() {
				if op := phrase.Term.Op; op != nil && slices.Contains(s.places, op.Decls[0].Pos) && a.wordAt(phrase.Start).Text != "(" {
					add(Range{phrase.Start, phrase.End})
				}
			}
		}
	}
}
