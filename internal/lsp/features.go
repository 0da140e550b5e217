package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/editor"
)

func (s *server) diagnostic(a *editor.Analysis, p editor.Problem) protocol.Diagnostic {
	message := p.Message
	if p.Hint != "" {
		message += "\nhint: " + p.Hint
	}
	d := protocol.Diagnostic{
		Range: rangeOf(a, p.Range), Message: protocol.String(message),
		Severity: protocol.DiagnosticSeverityWarning, Source: protocol.NewOptional("lewis"),
	}
	if p.Severity == diag.Error {
		d.Severity = protocol.DiagnosticSeverityError
	} else if p.Advisory {
		d.Severity = protocol.DiagnosticSeverityInformation
	}
	if p.Cause != nil {
		cause := protocol.Location{URI: s.uriOf(p.Cause.Start.File), Range: rangeOf(a, *p.Cause)}
		d.RelatedInformation = []protocol.DiagnosticRelatedInformation{{Location: cause, Message: "the error is here"}}
	}
	return d
}

func (s *server) hover(ctx context.Context, p *protocol.HoverParams) (result *protocol.Hover, err error) {
	err = s.consult(ctx, p.TextDocument.URI, func(_ context.Context, a *editor.Analysis) error {
		if h := a.Hover(positionIn(a, p.Position)); h != nil {
			result = &protocol.Hover{Contents: &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: markdown(h)}, Range: new(rangeOf(a, h.Range))}
		}
		return nil
	})
	return result, err
}

// markdown puts all of the user's text in fences, so that it stays text.
func markdown(h *editor.Hover) string {
	var blocks []string
	add := func(caption, language, text string) {
		fence := "```"
		for strings.Contains(text, fence) {
			fence += "`"
		}
		if text != "" {
			blocks = append(blocks, caption+fence+language+"\n"+text+"\n"+fence)
		}
	}
	add("", "maude", h.Term)
	add("", "maude", strings.Join(h.Declarations, "\n"))
	add("", "text", h.Comment)
	add("in\n", "maude", h.Whole)
	return strings.Join(blocks, "\n")
}

func (s *server) definition(ctx context.Context, p *protocol.DefinitionParams) (result []protocol.Location, err error) {
	err = s.consult(ctx, p.TextDocument.URI, func(_ context.Context, a *editor.Analysis) error {
		for _, r := range a.Definitions(positionIn(a, p.Position)) {
			location, err := s.locationOf(a, r)
			if err != nil {
				return err
			}
			result = append(result, location)
		}
		return nil
	})
	return result, err
}

func (s *server) references(ctx context.Context, p *protocol.ReferenceParams) (result []protocol.Location, err error) {
	err = s.consult(ctx, p.TextDocument.URI, func(ctx context.Context, a *editor.Analysis) error {
		found, err := s.workspace.References(ctx, a, positionIn(a, p.Position))
		for _, r := range found {
			if !r.IsDeclaration || p.Context.IncludeDeclaration {
				result = append(result, protocol.Location{URI: s.uriOf(r.Start.File), Range: rangeOf(r.In, r.Range)})
			}
		}
		return err
	})
	return result, err
}

func (s *server) highlights(ctx context.Context, p *protocol.DocumentHighlightParams) (result []protocol.DocumentHighlight, err error) {
	err = s.consult(ctx, p.TextDocument.URI, func(ctx context.Context, a *editor.Analysis) error {
		for _, r := range a.Occurrences(ctx, positionIn(a, p.Position)) {
			result = append(result, protocol.DocumentHighlight{Range: rangeOf(a, r.Range)})
		}
		return ctx.Err()
	})
	return result, err
}

// kinds holds the protocol's nearest to each kind: in an outline, and among completions.
var kinds = [...]struct {
	symbol     protocol.SymbolKind
	completion protocol.CompletionItemKind
}{
	editor.Module:     {protocol.SymbolKindModule, protocol.CompletionItemKindModule},
	editor.View:       {protocol.SymbolKindInterface, protocol.CompletionItemKindInterface},
	editor.Sort:       {protocol.SymbolKindStruct, protocol.CompletionItemKindStruct},
	editor.Class:      {protocol.SymbolKindClass, protocol.CompletionItemKindClass},
	editor.Attribute:  {protocol.SymbolKindField, protocol.CompletionItemKindField},
	editor.Operator:   {protocol.SymbolKindFunction, protocol.CompletionItemKindFunction},
	editor.Constant:   {protocol.SymbolKindConstant, protocol.CompletionItemKindConstant},
	editor.Variable:   {protocol.SymbolKindVariable, protocol.CompletionItemKindVariable},
	editor.Statement:  {protocol.SymbolKindEvent, protocol.CompletionItemKindEvent},
	editor.Strategy:   {protocol.SymbolKindMethod, protocol.CompletionItemKindMethod},
	editor.Command:    {protocol.SymbolKindOperator, protocol.CompletionItemKindOperator},
	editor.Definition: {protocol.SymbolKindFunction, protocol.CompletionItemKindFunction},
	editor.Property:   {protocol.SymbolKindProperty, protocol.CompletionItemKindProperty},
	editor.File:       {protocol.SymbolKindFile, protocol.CompletionItemKindFile},
	editor.Keyword:    {protocol.SymbolKindKey, protocol.CompletionItemKindKeyword},
}

func (s *server) outline(ctx context.Context, p *protocol.DocumentSymbolParams) (result []protocol.DocumentSymbol, err error) {
	err = s.consult(ctx, p.TextDocument.URI, func(_ context.Context, a *editor.Analysis) error {
		result = symbolsOf(a, a.Outline())
		return nil
	})
	return result, err
}

func symbolsOf(a *editor.Analysis, headings []editor.Heading) (symbols []protocol.DocumentSymbol) {
	for _, h := range headings {
		symbols = append(symbols, protocol.DocumentSymbol{
			Name: h.Name, Detail: &h.Detail, Kind: kinds[h.Kind].symbol,
			Range: rangeOf(a, h.Range), SelectionRange: rangeOf(a, h.NameRange), Children: symbolsOf(a, h.Children),
		})
	}
	return symbols
}

func (s *server) complete(ctx context.Context, p *protocol.CompletionParams) (*protocol.CompletionList, error) {
	list := &protocol.CompletionList{IsIncomplete: true, Items: []protocol.CompletionItem{}} // it holds only what fits the prefix
	return list, s.consult(ctx, p.TextDocument.URI, func(_ context.Context, a *editor.Analysis) error {
		completions, replaced := a.Complete(positionIn(a, p.Position))
		for i, c := range completions {
			edit := &protocol.TextEdit{Range: rangeOf(a, replaced), NewText: c.Text}
			item := protocol.CompletionItem{
				Label: c.Label, Kind: kinds[c.Kind].completion, Detail: protocol.NewOptional(c.Detail), TextEdit: edit,
				FilterText: protocol.NewOptional(c.Text), SortText: protocol.NewOptional(fmt.Sprintf("%04d", i)),
			}
			if c.Pieces != nil && s.client.snippets {
				edit.NewText, item.InsertTextFormat = snippet(c.Pieces), protocol.InsertTextFormatSnippet
			}
			list.Items = append(list.Items, item)
		}
		return nil
	})
}

func snippet(pieces []string) string {
	var text strings.Builder
	escaper := strings.NewReplacer(`\`, `\\`, `$`, `\$`, `}`, `\}`)
	for i, piece := range pieces {
		if i > 0 {
			fmt.Fprintf(&text, "${%d}", i)
		}
		text.WriteString(escaper.Replace(piece))
	}
	return text.String()
}

// actions returns the fixes on some lines and, for clients that show no lenses, the runs.
func (s *server) actions(ctx context.Context, p *protocol.CodeActionParams) (result []protocol.CodeAction, err error) {
	isAsked := func(r editor.Range) bool {
		return r.Start.Line-1 <= int(p.Range.End.Line) && int(p.Range.Start.Line) <= r.End.Line-1
	}
	err = s.consult(ctx, p.TextDocument.URI, func(_ context.Context, a *editor.Analysis) error {
		for _, problem := range a.Problems {
			if !isAsked(problem.Range) || p.Context.Only != nil && !slices.Contains(p.Context.Only, protocol.CodeActionKindQuickFix) {
				continue
			}
			for i, fix := range a.Fixes(problem) {
				result = append(result, protocol.CodeAction{
					Title: fix.Title, Kind: new(protocol.CodeActionKindQuickFix), IsPreferred: new(i == 0),
					Diagnostics: []protocol.Diagnostic{s.diagnostic(a, problem)},
					Edit:        &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{p.TextDocument.URI: editsOf(a, fix)}},
				})
			}
		}
		for _, task := range a.Tasks() {
			if isAsked(task.Range) && p.Context.Only == nil {
				command := s.commandFor(p.TextDocument.URI, task)
				result = append(result, protocol.CodeAction{Title: command.Title + ": " + brief(task), Command: command})
			}
		}
		return nil
	})
	return result, err
}

// editsOf ends new lines as the file does.
func editsOf(a *editor.Analysis, fix editor.Fix) (edits []protocol.TextEdit) {
	for _, e := range fix.Edits {
		if strings.Contains(a.Unsaved()[a.Path], "\r\n") {
			e.Text = strings.ReplaceAll(e.Text, "\n", "\r\n")
		}
		edits = append(edits, protocol.TextEdit{Range: rangeOf(a, e.Range), NewText: e.Text})
	}
	return edits
}
