package editor

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/symbolic"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// maxRetries bounds how often a property file is read again without a property that has an error.
const maxRetries = 10

// A propertyReader analyses a property file.
type propertyReader struct {
	*Analysis
	own      *entry
	lines    [][]rune // of its text, less the properties that have failed
	settings []formula.Setting
	findings []finding
}

func (w *Workspace) analyseProperties(ctx context.Context, d *document, path string, unsaved source.Unsaved) *Analysis {
	r := &propertyReader{Analysis: newAnalysis(path, unsaved), own: &entry{}}
	file := source.New(path, strings.NewReader(unsaved[path]))
	text, err := file.Text()
	r.fail(err)
	for line := range strings.Lines(text) {
		r.lines = append(r.lines, []rune(line))
	}
	r.own.passages = cutDeclarations(r.own, syntax.Tokens(file, func(*diag.Diagnostic) {}))
	isSound := r.retry(ctx, func(q check.Question) (err error) {
		r.settings, err = check.Settings([]check.Question{q})
		return err
	})
	for _, s := range r.settings {
		if w.CheckSetting == nil {
			break
		} else if err := w.CheckSetting(s.Key, s.Value.Text); err != nil {
			r.fail(diag.Errorf(s.Value.Pos, "bad %s: %v", s.Key, err))
		}
	}
	if m := r.module(ctx, d); m != nil {
		r.own.Scope = m.Scope()
		if isSound {
			r.validate(ctx, m)
		}
	}
	r.entries = append(r.entries, r.own)
	r.files.Put(file)
	r.add(r.findings)
	return r.Analysis
}

func (r *propertyReader) fail(err error) {
	if err == nil {
		return
	}
	d := diag.From(err)
	if !slices.ContainsFunc(r.findings, func(f finding) bool { return *f.Diagnostic == *d }) {
		r.findings = append(r.findings, finding{d, r.top()})
	}
}

// retry gives the text to a reader that stops at its first error, and again without each property that has one.
// It reports whether the rest has been read.
func (r *propertyReader) retry(ctx context.Context, read func(check.Question) error) bool {
	for range maxRetries {
		var text strings.Builder
		for _, line := range r.lines {
			text.WriteString(string(line))
		}
		err := read(check.Question{Kind: check.PropertyFile, Source: r.Path, Text: text.String()})
		if err == nil {
			return true
		}
		r.fail(err)
		p := r.own.passageAt(diag.From(err).Pos)
		if p == nil || !isProperty(p) || ctx.Err() != nil {
			break
		}
		r.blank(rangeOf(p.tokens...))
	}
	return false
}

func isProperty(p *passage) bool {
	return len(p.tokens) > 1 && (p.keyword() == "check" || p.keyword() == "ltl")
}

func (r *propertyReader) blank(part Range) {
	for n := part.Start.Line; n <= min(part.End.Line, len(r.lines)); n++ {
		for i, c := range r.lines[n-1] {
			if c != '\n' && part.holds(r.at(n, i+1)) {
				r.lines[n-1][i] = ' '
			}
		}
	}
}

func (r *propertyReader) setting(key string) formula.Excerpt {
	if i := slices.IndexFunc(r.settings, func(s formula.Setting) bool { return s.Key == key }); i >= 0 {
		return r.settings[i].Value
	}
	return formula.Excerpt{}
}

// module loads the module that the file names. If it names none, that is the last of the Maude file with the same name.
func (r *propertyReader) module(ctx context.Context, d *document) *loader.Module {
	file, site := r.setting("file"), r.top()
	name := cmp.Or(strings.Trim(file.Text, `"`), strings.TrimSuffix(r.Path, filepath.Ext(r.Path))+".maude")
	path, found := loader.Find(r.files.Unsaved, name, filepath.Dir(r.Path))
	if file.Text != "" {
		site = rangeOf(mixfix.Token{Text: file.Text, Pos: file.Pos})
	}
	if !found && file.Text != "" {
		r.fail(diag.Errorf(file.Pos, "there is no file %s", name))
	}
	if !found || !isMaudeFile(path) && filepath.Ext(path) != ".json" {
		return nil
	}
	r.root, r.own.Loaded = path, path
	d.open(ctx, r.Analysis, path, func(fault *diag.Diagnostic) {
		if fault.Severity == diag.Error {
			r.findings = append(r.findings, finding{fault, site})
		}
	}, func(loader.Entry) {})
	d.session.Skip()
	if ctx.Err() != nil {
		return nil
	}
	named := r.setting("module")
	m, err := d.session.Module(named.Text)
	if err != nil {
		fault := *diag.From(err)
		fault.Pos = cmp.Or(fault.Pos, named.Pos)
		r.fail(&fault)
	}
	return m
}

func (r *propertyReader) validate(ctx context.Context, m *loader.Module) {
	request := check.Request{Module: m}
	request.Strategy.Text, request.Strategy.Pos = r.setting("strategy").Text, r.setting("strategy").Pos
	for _, s := range r.settings {
		if s.Key == "opaque" {
			request.Strategy.Opaque = append(request.Strategy.Opaque, s.Value.Text)
		}
	}
	if method := r.setting("symbolic").Text; method != "none" {
		request.Symbolic.Method = symbolic.Method(method)
	}
	if start := r.setting("init"); start.Text != "" {
		var err error
		request.Initial, err = m.TermAt(start.Pos, start.Text, nil)
		r.fail(err)
	}
	if request.Initial == nil && len(m.Rules) == 0 {
		return
	}
	if request.Initial == nil { // any state will do, and a symbolic check takes a variable for one
		request.Initial, request.Symbolic.Method = &ir.Term{Var: ir.Variable{Name: "S", Sort: m.Rules[0].LHS.Sort()}}, symbolic.Narrow
	}
	r.retry(ctx, func(q check.Question) error {
		request.Questions = []check.Question{q}
		warnings, err := check.Validate(request)
		for _, warning := range warnings {
			r.fail(warning)
		}
		return err
	})
}

// cutDeclarations finds the declarations of a property file, even of one with errors. A quantifier has a period too,
// so a keyword after a period starts one only if it stands no further right than the last, or if that is a setting.
func cutDeclarations(e *entry, tokens []mixfix.Token) (passages []*passage) {
	keywords, start := formula.Keywords(), 0
	for i := 1; i <= len(tokens); i++ {
		if i < len(tokens) {
			first, t := tokens[start], tokens[i]
			isFormula := slices.Contains([]string{"def", "check", "space"}, first.Text)
			isAligned, isAfterPeriod := t.Pos.Line > tokens[i-1].Pos.Line && t.Pos.Column <= first.Pos.Column, strings.HasSuffix(tokens[i-1].Text, ".")
			if !slices.Contains(keywords, t.Text) || !isAligned && (!isAfterPeriod || isFormula && t.Text != "check" && t.Text != "def") {
				continue
			}
		}
		passages, start = append(passages, &passage{entry: e, tokens: tokens[start:i]}), i
	}
	return passages
}
