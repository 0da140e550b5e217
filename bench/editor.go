package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// editing times "lewis lsp" from a change to its diagnostics. It prints a table of its own.
func editing(b *bench) ([]comparison, error) {
	large, chain := manyEquations(2_500), manyModules(500)
	if _, err := b.write("chain.maude", chain); err != nil {
		return nil, err
	}
	fmt.Print("| File | Opening | A change |\n|---|--:|--:|\n")
	for _, file := range [][3]string{ // what it is, its text, and the word whose last use is misspelt and mended in turn
		{"5,000 lines in one module", large, "k1250,"},
		{"5,000 lines in 500 modules, changed in the last", chain, "g500"},
		{"the same, changed in the first", chain, "f0(N:Nat)"},
		{"a small file that loads those 500", "load chain\nreduce in M3 : f3(0) .\n", "f3"},
	} {
		opening, change, err := b.edit(file[1], file[2])
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file[0], err)
		}
		fmt.Printf("| %s | %d ms | %d ms |\n", file[0], opening.Milliseconds(), change.Milliseconds())
	}
	return nil, nil
}

// A listener is a client that only takes diagnostics.
type listener struct {
	protocol.UnimplementedClient
	counts chan int
}

func (l listener) PublishDiagnostics(_ context.Context, p *protocol.PublishDiagnosticsParams) error {
	l.counts <- len(p.Diagnostics)
	return nil
}

// edit returns the time of the first analysis, and the median of some changes.
func (b *bench) edit(text, word string) (opening, change time.Duration, err error) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, b.lewis, "lsp")
	in, inErr := cmd.StdinPipe()
	out, outErr := cmd.StdoutPipe()
	cmd.Stderr = os.Stderr
	if err := errors.Join(inErr, outErr, cmd.Start()); err != nil {
		return 0, 0, err
	}
	client := listener{counts: make(chan int, 1)}
	_, _, server := protocol.NewClient(ctx, client, jsonrpc2.NewStream(struct {
		io.Reader
		io.WriteCloser
	}{out, in}))
	_, err = server.Initialize(ctx, &protocol.InitializeParams{})
	file := protocol.TextDocumentIdentifier{URI: uri.File(b.scratch + "/edited.maude")}
	at := strings.LastIndex(text, word)
	var times []time.Duration
	for version := int32(0); version <= 11 && err == nil; version++ {
		start, isWrong := time.Now(), version%2 == 1
		changed := &protocol.TextDocumentContentChangeWholeDocument{Text: text}
		if isWrong {
			changed.Text = text[:at] + "x" + text[at:]
		}
		if version == 0 {
			err = server.DidOpen(ctx, &protocol.DidOpenTextDocumentParams{TextDocument: protocol.TextDocumentItem{URI: file.URI, Text: text}})
		} else {
			err = server.DidChange(ctx, &protocol.DidChangeTextDocumentParams{
				TextDocument:   protocol.VersionedTextDocumentIdentifier{TextDocumentIdentifier: file, Version: version},
				ContentChanges: []protocol.TextDocumentContentChangeEvent{changed},
			})
		}
		select {
		case count := <-client.counts:
			if isWrong != (count > 0) {
				err = fmt.Errorf("version %d has %d diagnostics", version, count)
			}
		case <-ctx.Done():
			err = ctx.Err()
		}
		times = append(times, time.Since(start))
	}
	if err := errors.Join(err, in.Close(), cmd.Wait()); err != nil {
		return 0, 0, err
	}
	slices.Sort(times[1:])
	return times[0], times[len(times)/2], nil
}
