package lsp

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

type object = map[string]any

type message struct {
	ID     *int
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *struct{ Code int }
}

// A client talks to a server through pipes, and keeps the messages that it has not yet asked for.
type client struct {
	*testing.T
	folder   string
	out      io.WriteCloser
	incoming chan message
	kept     []message
	calls    int
	ended    chan error
}

func connect(t *testing.T, run func(context.Context, Job) string) *client {
	serverIn, out := io.Pipe()
	in, serverOut := io.Pipe()
	c := &client{T: t, folder: t.TempDir(), out: out, incoming: make(chan message, 1000), ended: make(chan error, 1)}
	go func() {
		c.ended <- Serve(context.Background(), serverIn, serverOut, Options{Run: run})
		close(c.ended)
		_ = serverOut.Close()
	}()
	go func() {
		stream := newConnection(in, io.Discard).stream
		for frame, _, err := stream.ReadFrame(context.Background()); err == nil; frame, _, err = stream.ReadFrame(context.Background()) {
			var m message
			_ = json.Unmarshal(frame, &m)
			c.incoming <- m
		}
	}()
	t.Cleanup(func() {
		_ = out.Close()
		assert.NoError(t, <-c.ended)
	})
	return c
}

func start(t *testing.T, run func(context.Context, Job) string) *client {
	c := connect(t, run)
	c.ask("initialize", object{"capabilities": object{
		"window":       object{"showDocument": object{"support": true}},
		"textDocument": object{"completion": object{"completionItem": object{"snippetSupport": true}}},
	}})
	return c
}

func (c *client) write(body string) {
	fmt.Fprintf(c.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
}

func (c *client) send(m object) {
	m["jsonrpc"] = "2.0"
	body, err := json.Marshal(m)
	require.NoError(c, err)
	c.write(string(body))
}

func (c *client) tell(method string, params any) { c.send(object{"method": method, "params": params}) }

func (c *client) call(method string, params any) int {
	c.calls++
	c.send(object{"id": c.calls, "method": method, "params": params})
	return c.calls
}

func (c *client) await(is func(message) bool) message {
	for {
		if i := slices.IndexFunc(c.kept, is); i >= 0 {
			m := c.kept[i]
			c.kept = slices.Delete(c.kept, i, i+1)
			return m
		}
		select {
		case m := <-c.incoming:
			c.kept = append(c.kept, m)
		case <-time.After(time.Minute):
			require.FailNow(c, "the server is silent")
		}
	}
}

func (c *client) answer(id int) message {
	return c.await(func(m message) bool { return m.Method == "" && m.ID != nil && *m.ID == id })
}

func (c *client) ask(method string, params any) message { return c.answer(c.call(method, params)) }

func decoded[T any](c *client, data []byte) (value T) {
	require.NoError(c, protocol.Unmarshal(data, &value), "%s", data)
	return value
}

func (c *client) uri(name string) uri.URI {
	if strings.Contains(name, ":") {
		return uri.URI(name)
	}
	return uri.File(filepath.Join(c.folder, name))
}

func (c *client) file(name string) object { return object{"textDocument": object{"uri": c.uri(name)}} }

func (c *client) at(name string, line, character int) object {
	return object{"textDocument": object{"uri": c.uri(name)}, "position": object{"line": line, "character": character}}
}

func (c *client) open(name, text string) {
	c.tell("textDocument/didOpen", object{"textDocument": object{"uri": c.uri(name), "languageId": "maude", "version": 0, "text": text}})
}

func (c *client) change(name string, change any) {
	c.tell("textDocument/didChange", object{"textDocument": object{"uri": c.uri(name), "version": 1}, "contentChanges": []any{change}})
}

// diagnostics waits until a file has so many.
func (c *client) diagnostics(name string, count int) (p protocol.PublishDiagnosticsParams) {
	c.await(func(m message) bool {
		if m.Method != "textDocument/publishDiagnostics" {
			return false
		}
		p = decoded[protocol.PublishDiagnosticsParams](c, m.Params)
		return p.URI == c.uri(name) && len(p.Diagnostics) == count
	})
	return p
}

func span(line, from, to uint32) protocol.Range {
	return protocol.Range{Start: protocol.Position{Line: line, Character: from}, End: protocol.Position{Line: line, Character: to}}
}

func TestPositionsCountUTF16(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		c := start(t, nil)
		c.open("é #1.maude", strings.ReplaceAll("\ufeffred nope .\nfmod A is\n sort 𝔸 . op 𝕒 : -> 𝔸 . eq 𝕒 = 𝕓x .\nendfm\n", "\n", end))
		found := c.diagnostics("é #1.maude", 2).Diagnostics
		assert.Equal(t, span(0, 5, 9), found[0].Range)
		assert.Equal(t, span(2, 35, 38), found[1].Range)
		c.change("é #1.maude", object{"range": span(2, 35, 38), "text": "𝕒"})
		assert.Equal(t, protocol.NewOptional[int32](1), c.diagnostics("é #1.maude", 1).Version)
		assert.Equal(t, []protocol.Location{{URI: c.uri("é #1.maude"), Range: span(2, 14, 16)}},
			decoded[[]protocol.Location](c, c.ask("textDocument/definition", c.at("é #1.maude", 2, 35)).Result))
	}
}

func TestDiagnosticsFollowLoads(t *testing.T) {
	c := start(t, nil)
	require.NoError(t, os.WriteFile(filepath.Join(c.folder, "b.maude"), []byte("fmod B is op b : -> Oops . endfm\n"), 0o644))
	c.open("a.maude", "load b\nred b .\n")
	assert.Equal(t, c.uri("b.maude"), c.diagnostics("a.maude", 1).Diagnostics[0].RelatedInformation[0].Location.URI)
	assert.Equal(t, span(0, 20, 24), c.diagnostics("b.maude", 1).Diagnostics[0].Range)
	c.open("b.maude", "fmod B is op b : -> Bool . endfm\n")
	c.diagnostics("a.maude", 0)
	c.change("b.maude", object{"text": "fmod B is op c : -> Bool . endfm\n"})
	assert.Equal(t, span(1, 4, 5), c.diagnostics("a.maude", 1).Diagnostics[0].Range)
	c.tell("textDocument/didClose", c.file("b.maude"))
	c.diagnostics("b.maude", 1)
	c.kept = nil
	c.tell("textDocument/didClose", c.file("a.maude"))
	c.diagnostics("b.maude", 0)
}

func TestFixesHoverAndCompletion(t *testing.T) {
	const name = "untitled:Untitled-1"
	c := start(t, nil)
	c.open(name, "fmod A is\r\n  --- ``` <b>\r\n  op pay$ : Nat Nat -> Nat .\r\nendfm\r\nred pa")
	params := c.file(name)
	params["range"], params["context"] = span(2, 0, 0), object{"diagnostics": []any{}}
	edits := decoded[[]protocol.CodeAction](c, c.ask("textDocument/codeAction", params).Result)[0].Edit.Changes[name]
	assert.Equal(t, []protocol.TextEdit{{Range: span(1, 0, 0), NewText: "  protecting NAT .\r\n"}}, edits)
	c.change(name, object{"range": edits[0].Range, "text": edits[0].NewText})

	hover := decoded[protocol.Hover](c, c.ask("textDocument/hover", c.at(name, 3, 6)).Result)
	assert.Equal(t, "```maude\nop pay$ : Nat Nat -> Nat .\n```\n````text\n``` <b>\n````", hover.Contents.(*protocol.MarkupContent).Value)
	assert.JSONEq(t, "null", string(c.ask("textDocument/hover", c.at(name, 99, 99)).Result))
	items := decoded[protocol.CompletionList](c, c.ask("textDocument/completion", c.at(name, 5, 6)).Result).Items
	assert.Equal(t, &protocol.TextEdit{Range: span(5, 4, 6), NewText: `pay\$(${1}, ${2})`}, items[0].TextEdit)

	nat := decoded[[]protocol.Location](c, c.ask("textDocument/definition", c.at(name, 1, 14)).Result)[0]
	text, err := os.ReadFile(nat.URI.FsPath())
	require.NoError(t, err)
	assert.Equal(t, "fmod NAT is", strings.Split(string(text), "\n")[nat.Range.Start.Line])
	c.ask("shutdown", nil)
	assert.NoFileExists(t, nat.URI.FsPath())
}

func TestALensRunsOnlyOnRequestAndCanBeStopped(t *testing.T) {
	jobs := make(chan Job, 10)
	c := start(t, func(ctx context.Context, job Job) string {
		jobs <- job
		if strings.HasPrefix(job.Text, "rew") {
			<-ctx.Done()
		}
		return strings.Repeat("line\n", job.Start.Line)
	})
	c.open("a.maude", "red 1 .\nrew 2 .\nset trace on .\ncontinue 1 .\n")
	lenses := func() []protocol.CodeLens {
		return decoded[[]protocol.CodeLens](c, c.ask("textDocument/codeLens", c.file("a.maude")).Result)
	}
	execute := func(lens protocol.CodeLens) int {
		return c.call("workspace/executeCommand", object{"command": lens.Command.Command, "arguments": []json.RawMessage{json.RawMessage(lens.Command.Arguments[0])}})
	}
	first := lenses()
	require.Len(t, first, 2)
	assert.Empty(t, jobs)
	assert.JSONEq(t, `"line\n"`, string(c.answer(execute(first[0])).Result))
	c.await(func(m message) bool { return m.Method == "window/showMessage" })
	<-jobs

	c.change("a.maude", object{"range": span(0, 0, 0), "text": "\n\n\n\n\n"})
	c.answer(execute(first[0]))
	assert.Equal(t, 6, (<-jobs).Start.Line, "the lens follows its command")
	shown := decoded[protocol.ShowDocumentParams](c, c.await(func(m message) bool { return m.Method == "window/showDocument" }).Params)
	assert.FileExists(t, shown.URI.FsPath())

	running := execute(first[1])
	<-jobs
	assert.Equal(t, "Stop", lenses()[1].Command.Title)
	execute(lenses()[1])
	assert.Nil(t, c.answer(running).Error)

	running = execute(first[1])
	<-jobs
	c.tell("$/cancelRequest", object{"id": running})
	assert.EqualValues(t, protocol.CodeRequestCancelled, c.answer(running).Error.Code)

	execute(first[1]) // the end of the input stops this one
	<-jobs
}

func TestAChangeCancelsTheAnalysis(t *testing.T) {
	c := start(t, nil)
	slow := "eq b = " + strings.Repeat("a + ", 300) + "a .\n" // each takes a good part of a second
	c.open("a.maude", "fmod A is sort S . ops a b : -> S . op _+_ : S S -> S .\n"+strings.Repeat(slow, 3000)+"endfm\n")
	time.Sleep(100 * time.Millisecond)
	c.change("a.maude", object{"text": "red nope ."})
	assert.Equal(t, protocol.NewOptional[int32](1), c.diagnostics("a.maude", 1).Version)
	assert.Empty(t, c.kept, "nothing is published of the old text")
}

func TestBadMessagesGetErrors(t *testing.T) {
	c := connect(t, func(context.Context, Job) string { panic("a fault") })
	code := func(m message) jsonrpc2.Code {
		require.NotNil(t, m.Error)
		return jsonrpc2.Code(m.Error.Code)
	}
	assert.Equal(t, jsonrpc2.ServerNotInitialized, code(c.ask("textDocument/hover", c.at("a.maude", 0, 0))))
	c.ask("initialize", object{"capabilities": object{}})
	for _, body := range []string{"{", "[]", "7", `{"jsonrpc":"2.0"}`} {
		c.write(body)
		assert.Equal(t, jsonrpc2.ParseError, code(c.await(func(m message) bool { return m.ID == nil })), body)
	}
	assert.Equal(t, jsonrpc2.MethodNotFound, code(c.ask("textDocument/nothing", nil)))
	assert.Equal(t, jsonrpc2.InvalidParams, code(c.ask("textDocument/hover", "text")))
	assert.Equal(t, jsonrpc2.InvalidParams, code(c.ask("workspace/executeCommand", object{"command": "lewis.run"})))
	assert.Nil(t, c.ask("textDocument/hover", c.at("closed.maude", 0, 0)).Error)
	c.tell("textDocument/didOpen", 7)
	c.change("closed.maude", object{"text": ""})
	c.open("a.maude", "red 1 .\n\x00")
	c.diagnostics("a.maude", 1)
	c.change("a.maude", object{"range": protocol.Range{Start: protocol.Position{Line: 9}, End: protocol.Position{Character: 99}}, "text": ""})
	run := object{"command": "lewis.run", "arguments": []any{object{"uri": c.uri("a.maude"), "text": "red 1 ."}}}
	assert.EqualValues(t, protocol.LSPErrorCodesRequestFailed, code(c.ask("workspace/executeCommand", run)))
	assert.Nil(t, c.ask("shutdown", nil).Error)
	assert.Equal(t, jsonrpc2.InvalidRequest, code(c.ask("textDocument/hover", c.at("a.maude", 0, 0))))
	c.tell("exit", nil)
	assert.NoError(t, <-c.ended)
}

func TestExitWithoutShutdown(t *testing.T) {
	c := start(t, nil)
	c.tell("exit", nil)
	assert.ErrorIs(t, <-c.ended, ErrNoShutdown)
}
