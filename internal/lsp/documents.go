package lsp

import (
	"context"
	"errors"
	"maps"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/editor"
)

// A document is an open file. Its fields are guarded by the server's state.
type document struct {
	uri     uri.URI
	path    string
	text    string
	version int32
	changed int // the server's count of changes, at its latest own one

	isCurrent bool
	analysis  *editor.Analysis // the latest; nil before the first, or if that has failed
}

// The following four are called with the state locked.

func (s *server) open(ctx context.Context, p *protocol.DidOpenTextDocumentParams) {
	d := &document{uri: p.TextDocument.URI, path: pathOf(p.TextDocument.URI), text: p.TextDocument.Text, version: p.TextDocument.Version}
	s.changes++
	s.documents[d.path], d.changed = d, s.changes
	s.outdateAll(ctx)
}

func (s *server) change(ctx context.Context, p *protocol.DidChangeTextDocumentParams) {
	d := s.documents[pathOf(p.TextDocument.URI)]
	if d == nil {
		return
	}
	for _, change := range p.ContentChanges {
		switch c := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			d.text = c.Text
		case *protocol.TextDocumentContentChangePartial:
			start, end := offset(d.text, c.Range.Start), offset(d.text, c.Range.End)
			d.text = d.text[:start] + c.Text + d.text[max(start, end):]
		}
	}
	s.changes++
	d.version, d.changed, d.isCurrent = p.TextDocument.Version, s.changes, false
	for _, other := range s.documents {
		other.isCurrent = other.isCurrent && (other.analysis == nil || !other.analysis.DependsOn(d.path))
	}
	s.restart(ctx)
}

func (s *server) close(ctx context.Context, p *protocol.DidCloseTextDocumentParams) {
	path := pathOf(p.TextDocument.URI)
	delete(s.documents, path)
	s.closed = append(s.closed, path)
	s.outdateAll(ctx)
}

func (s *server) outdateAll(ctx context.Context) {
	for _, d := range s.documents {
		d.isCurrent = false
	}
	s.diskMoved = true
	s.restart(ctx)
}

// restart cancels the work on the old texts.
func (s *server) restart(ctx context.Context) {
	s.endEpoch()
	s.epoch, s.endEpoch = context.WithCancel(ctx)
	select {
	case s.wake <- struct{}{}:
	default:
	}
}

// keepUp analyses the files that are out of date, the one that was last changed first.
func (s *server) keepUp(ctx context.Context) {
	for ctx.Err() == nil {
		s.turn.Lock()
		s.forgetClosed()
		d := s.nextOutdated()
		if d != nil {
			s.update(d)
		}
		s.turn.Unlock()
		if d == nil {
			select {
			case <-s.wake:
			case <-ctx.Done():
			}
		}
	}
}

func (s *server) nextOutdated() (next *document) {
	s.state.Lock()
	defer s.state.Unlock()
	for _, d := range s.documents {
		if !d.isCurrent && (next == nil || d.changed > next.changed) {
			next = d
		}
	}
	return next
}

func (s *server) forgetClosed() {
	s.state.Lock()
	closed := s.closed
	s.closed = nil
	s.state.Unlock()
	for _, path := range closed {
		s.workspace.Close(path)
		s.publish(path, nil, map[string][]protocol.Diagnostic{})
	}
}

// unsaved returns the texts of the open files. The state is locked.
func (s *server) unsaved() source.Unsaved {
	texts := source.Unsaved{}
	for path, d := range s.documents {
		texts[path] = d.text
	}
	return texts
}

// update analyses a document and publishes its diagnostics, unless a change comes first. The caller has the turn.
func (s *server) update(d *document) {
	s.forgetClosed() // first, since the file may have been opened again
	s.state.Lock()
	epoch, texts, version, diskMoved, isOurs := s.epoch, s.unsaved(), d.version, s.diskMoved, s.isScratch(d.path)
	s.diskMoved = false
	s.state.Unlock()
	if diskMoved {
		s.workspace.Refresh()
	}
	var a *editor.Analysis
	found := map[string][]protocol.Diagnostic{}
	err := guarded(func() (err error) {
		a, err = s.workspace.Analyse(epoch, d.path, texts)
		for _, p := range a.Problems {
			if err == nil && !isOurs {
				found[p.Start.File] = append(found[p.Start.File], s.diagnostic(a, p))
			}
		}
		return err
	})
	s.state.Lock()
	isCurrent := epoch.Err() == nil
	if isCurrent {
		d.analysis, d.isCurrent = a, true
	}
	s.state.Unlock()
	if err != nil {
		found[d.path] = []protocol.Diagnostic{{Severity: protocol.DiagnosticSeverityError, Message: protocol.String(err.Error())}}
	}
	if isCurrent {
		s.publish(d.path, &version, found)
	}
}

// publish replaces what the analysis of one file has found. An open file shows only its own, and any other all that is
// found in it.
func (s *server) publish(origin string, version *int32, found map[string][]protocol.Diagnostic) {
	files := append(slices.Collect(maps.Keys(found)), origin)
	for file, byOrigin := range s.published {
		if byOrigin[origin] != nil {
			files = append(files, file)
		}
	}
	slices.Sort(files)
	for _, file := range slices.Compact(files) {
		if s.published[file] == nil {
			s.published[file] = map[string][]protocol.Diagnostic{}
		}
		s.published[file][origin] = found[file]
		params := &protocol.PublishDiagnosticsParams{URI: s.uriOf(file), Diagnostics: append([]protocol.Diagnostic{}, found[file]...)}
		switch {
		case file == origin && version != nil:
			params.Version = protocol.NewOptional(*version)
		case s.document(file) != nil:
			continue
		default:
			params.Diagnostics = merged(s.published[file])
		}
		s.notify(protocol.MethodTextDocumentPublishDiagnostics, encode(params))
	}
}

func merged(byOrigin map[string][]protocol.Diagnostic) []protocol.Diagnostic {
	all := []protocol.Diagnostic{}
	for _, origin := range slices.Sorted(maps.Keys(byOrigin)) {
		for _, d := range byOrigin[origin] {
			if !slices.ContainsFunc(all, func(old protocol.Diagnostic) bool { return old.Range == d.Range && old.Message == d.Message }) {
				all = append(all, d)
			}
		}
	}
	return all
}

func (s *server) document(path string) *document {
	s.state.Lock()
	defer s.state.Unlock()
	return s.documents[path]
}

// consult takes the turn, and puts a question to the current analysis of a file. If the file is not open, there is no
// question. The question's context ends at the next change.
func (s *server) consult(ctx context.Context, file uri.URI, ask func(context.Context, *editor.Analysis) error) error {
	s.turn.Lock()
	defer s.turn.Unlock()
	for ctx.Err() == nil {
		d := s.document(pathOf(file))
		if d == nil {
			return nil
		}
		s.state.Lock()
		a, isCurrent, epoch := d.analysis, d.isCurrent, s.epoch
		s.state.Unlock()
		if !isCurrent {
			s.update(d)
			continue
		}
		if a == nil {
			return nil
		}
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		defer context.AfterFunc(epoch, cancel)()
		err := ask(ctx, a)
		if errors.Is(err, context.Canceled) {
			return jsonrpc2.NewError(protocol.CodeContentModified, "the text has changed")
		}
		return err
	}
	return ctx.Err()
}
