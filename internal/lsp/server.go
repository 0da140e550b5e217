// Package lsp speaks the Language Server Protocol for the package editor.
//
// One goroutine reads messages, and applies each change of a text at once. Another analyses the files that are out of
// date, and each request has one of its own. All but the first take turns on the workspace, and a change cancels the
// work of whichever has the turn.
package lsp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"sync"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lewis-mc/lewis/internal/editor"
)

// Options are what the server needs from the program around it.
type Options struct {
	Version string
	// Run carries out a job, and returns what that has printed. It must return soon after ctx ends.
	Run func(ctx context.Context, job Job) string
	// CheckSetting is that of [editor.Workspace].
	CheckSetting func(key, value string) error
}

// ErrNoShutdown says that the client has sent "exit" without "shutdown", for which the protocol asks the status 1.
var ErrNoShutdown = errors.New("exit without shutdown")

type server struct {
	Options
	*connection
	work    sync.WaitGroup
	results atomic.Int64 // that have been written to files

	// Of the goroutine that reads:
	isInitialized, isShutDown bool
	client                    abilities // constant once it is initialized

	turn      sync.Mutex // guards these two, and what the analyses hold
	workspace editor.Workspace
	published map[string]map[string][]protocol.Diagnostic // by the file that they are in, and the one whose analysis found them

	state     sync.Mutex // guards the rest
	documents map[string]*document
	epoch     context.Context // ends at the next change
	endEpoch  context.CancelFunc
	changes   int
	diskMoved bool // since the last analysis
	closed    []string
	requests  map[jsonrpc2.ID]context.CancelFunc
	runs      map[string]context.CancelFunc // by the token of their progress
	scratch   string                        // the folder of results and of the library's files; empty until it is needed

	wake chan struct{} // tells that a file is out of date
}

// abilities are the optional parts of the protocol that a client has.
type abilities struct{ snippets, progress, showDocument, refreshLenses bool }

// Serve answers a client until that sends "exit" or closes its end.
func Serve(parent context.Context, in io.Reader, out io.Writer, o Options) error {
	ctx, stop := context.WithCancel(parent)
	s := &server{
		Options: o, connection: newConnection(in, out), workspace: editor.Workspace{CheckSetting: o.CheckSetting},
		published: map[string]map[string][]protocol.Diagnostic{}, documents: map[string]*document{},
		requests: map[jsonrpc2.ID]context.CancelFunc{}, runs: map[string]context.CancelFunc{}, wake: make(chan struct{}, 1),
	}
	s.epoch, s.endEpoch = context.WithCancel(ctx)
	s.work.Go(func() { s.keepUp(ctx) })
	ended := make(chan error, 1)
	go func() { ended <- s.listen(ctx) }() // a read cannot be interrupted
	var err error
	select {
	case err = <-ended:
	case <-ctx.Done():
	}
	s.state.Lock()
	stop() // under the lock, so that no more work is added
	s.state.Unlock()
	s.work.Wait()
	return errors.Join(err, s.cleanUp())
}

// cleanUp stops the runs and removes the server's files. It comes at "shutdown" too, after which some clients kill the server.
func (s *server) cleanUp() error {
	s.state.Lock()
	defer s.state.Unlock()
	for _, stop := range s.runs {
		stop()
	}
	return os.RemoveAll(s.scratch)
}

func (s *server) listen(ctx context.Context) error {
	for {
		message, err := s.receive()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		switch m := message.(type) {
		case *jsonrpc2.Call:
			s.request(ctx, m)
		case *jsonrpc2.Notification:
			if m.Method() == protocol.MethodExit && !s.isShutDown {
				return ErrNoShutdown
			} else if m.Method() == protocol.MethodExit {
				return nil
			}
			if err := guarded(func() error { return s.notification(ctx, m) }); err != nil {
				s.notify(protocol.MethodWindowLogMessage, encode(&protocol.LogMessageParams{Type: protocol.MessageTypeError, Message: m.Method() + ": " + err.Error()}))
			}
		}
	}
}

// guarded makes an error of a panic, so that a fault of lewis's costs one answer and not the server.
func guarded(work func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error in lewis: %v", fault)
		}
	}()
	return work()
}

// taking decodes a message's parameters for its handler.
func taking[P any](params []byte, handle func(*P)) error {
	var p P
	if err := protocol.Unmarshal(params, &p); err != nil {
		return jsonrpc2.NewError(jsonrpc2.InvalidParams, err.Error())
	}
	handle(&p)
	return nil
}

// answering is [taking] for a handler with a result, which it encodes.
func answering[P, R any](ctx context.Context, params []byte, handle func(context.Context, *P) (R, error)) (result []byte, failure error) {
	err := taking(params, func(p *P) {
		var r R
		r, failure = handle(ctx, p)
		result = encode(r)
	})
	return result, cmp.Or(err, failure)
}

func (s *server) notification(ctx context.Context, m *jsonrpc2.Notification) error {
	if !s.isInitialized {
		return nil
	}
	s.state.Lock()
	defer s.state.Unlock()
	switch m.Method() {
	case protocol.MethodTextDocumentDidOpen:
		return taking(m.Params(), func(p *protocol.DidOpenTextDocumentParams) { s.open(ctx, p) })
	case protocol.MethodTextDocumentDidChange:
		return taking(m.Params(), func(p *protocol.DidChangeTextDocumentParams) { s.change(ctx, p) })
	case protocol.MethodTextDocumentDidClose:
		return taking(m.Params(), func(p *protocol.DidCloseTextDocumentParams) { s.close(ctx, p) })
	case protocol.MethodTextDocumentDidSave, protocol.MethodWorkspaceDidChangeWatchedFiles:
		s.outdateAll(ctx)
	case protocol.MethodCancelRequest:
		return taking(m.Params(), s.cancelRequest)
	case protocol.MethodWindowWorkDoneProgressCancel:
		return taking(m.Params(), func(p *protocol.WorkDoneProgressCancelParams) { s.stopRun(fmt.Sprint(p.Token)) })
	}
	return nil
}

func (s *server) cancelRequest(p *protocol.CancelParams) {
	id := jsonrpc2.NewStringID(fmt.Sprint(p.ID))
	if n, ok := p.ID.(protocol.Integer); ok {
		id = jsonrpc2.NewNumberID(int64(n))
	}
	if cancel := s.requests[id]; cancel != nil {
		cancel()
	}
}

func (s *server) request(ctx context.Context, call *jsonrpc2.Call) {
	switch isInitialize := call.Method() == protocol.MethodInitialize; {
	case isInitialize && !s.isInitialized:
		result, err := answering(ctx, call.Params(), s.initialize)
		s.respond(call, result, err)
	case !s.isInitialized:
		s.respond(call, nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "initialize comes first"))
	case isInitialize, s.isShutDown:
		s.respond(call, nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, call.Method()+" comes too late"))
	case call.Method() == protocol.MethodShutdown:
		s.isShutDown = true
		s.respond(call, []byte("null"), s.cleanUp())
	default:
		s.start(ctx, call)
	}
}

// start answers a request on a goroutine of its own.
func (s *server) start(parent context.Context, call *jsonrpc2.Call) {
	s.state.Lock()
	defer s.state.Unlock()
	if parent.Err() != nil {
		return
	}
	ctx, cancel := context.WithCancel(parent)
	s.requests[call.ID()] = cancel
	s.work.Go(func() {
		defer cancel()
		var result []byte
		err := guarded(func() (err error) {
			result, err = s.answer(ctx, call)
			return err
		})
		s.state.Lock()
		delete(s.requests, call.ID())
		s.state.Unlock()
		if ctx.Err() != nil {
			err = jsonrpc2.NewError(protocol.CodeRequestCancelled, "cancelled")
		}
		s.respond(call, result, err)
	})
}

func (s *server) respond(call *jsonrpc2.Call, result []byte, err error) {
	if err == nil {
		s.reply(call.ID(), result, nil)
	} else if _, hasCode := errors.AsType[*jsonrpc2.Error](err); hasCode {
		s.reply(call.ID(), nil, err)
	} else {
		s.reply(call.ID(), nil, jsonrpc2.NewError(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), err.Error()))
	}
}

func (s *server) answer(ctx context.Context, call *jsonrpc2.Call) ([]byte, error) {
	switch params := call.Params(); call.Method() {
	case protocol.MethodTextDocumentHover:
		return answering(ctx, params, s.hover)
	case protocol.MethodTextDocumentDefinition:
		return answering(ctx, params, s.definition)
	case protocol.MethodTextDocumentReferences:
		return answering(ctx, params, s.references)
	case protocol.MethodTextDocumentDocumentHighlight:
		return answering(ctx, params, s.highlights)
	case protocol.MethodTextDocumentDocumentSymbol:
		return answering(ctx, params, s.outline)
	case protocol.MethodTextDocumentCompletion:
		return answering(ctx, params, s.complete)
	case protocol.MethodTextDocumentCodeAction:
		return answering(ctx, params, s.actions)
	case protocol.MethodTextDocumentCodeLens:
		return answering(ctx, params, s.lenses)
	case protocol.MethodWorkspaceExecuteCommand:
		return answering(ctx, params, s.execute)
	}
	return nil, jsonrpc2.NewError(jsonrpc2.MethodNotFound, "there is no method "+call.Method())
}

func (s *server) initialize(_ context.Context, p *protocol.InitializeParams) (*protocol.InitializeResult, error) {
	s.isInitialized, s.client = true, abilitiesOf(p.Capabilities)
	folders, _ := p.WorkspaceFolders.Get()
	for _, folder := range folders {
		s.workspace.Folders = append(s.workspace.Folders, pathOf(folder.URI))
	}
	if root := p.RootURI; root != nil { //nolint:staticcheck // older clients send only this
		s.workspace.Folders = append(s.workspace.Folders, pathOf(*root))
	}
	yes := protocol.Boolean(true)
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "lewis", Version: protocol.NewOptional(s.Version)},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync: &protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: yes},
			HoverProvider:    yes, DefinitionProvider: yes, ReferencesProvider: yes, DocumentHighlightProvider: yes,
			DocumentSymbolProvider: yes, CodeActionProvider: yes,
			CompletionProvider:     &protocol.CompletionOptions{TriggerCharacters: []string{":"}},
			CodeLensProvider:       &protocol.CodeLensOptions{ResolveProvider: new(false)},
			ExecuteCommandProvider: protocol.ExecuteCommandOptions{Commands: []string{runCommand, stopCommand}},
		},
	}, nil
}

func abilitiesOf(c protocol.ClientCapabilities) (a abilities) {
	if text := c.TextDocument; text != nil && text.Completion != nil && text.Completion.CompletionItem != nil {
		a.snippets = isTrue(text.Completion.CompletionItem.SnippetSupport)
	}
	if window := c.Window; window != nil {
		a.progress, a.showDocument = isTrue(window.WorkDoneProgress), window.ShowDocument != nil && window.ShowDocument.Support
	}
	if workspace := c.Workspace; workspace != nil && workspace.CodeLens != nil {
		a.refreshLenses = isTrue(workspace.CodeLens.RefreshSupport)
	}
	return a
}

func isTrue(flag *bool) bool { return flag != nil && *flag }
