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
	large, chain := manyEquations(2_500), layeredModules(50)
	if _, err := b.write("chain.maude", chain); err != nil {
		return nil, err
	}
	fmt.Print("| File | Opening | A change | CPU time for each |\n|---|--:|--:|--:|\n")
	for _, file := range [][3]string{ // what it is, its text, and the word whose first use is misspelt and mended in turn
		{"5,000 lines in one module", large, "k1250,"},
		{"the same, with 2,500 errors after the change", large, "step :"},
		{"5,000 lines in a chain of 50 modules, changed in the last", chain, "f50-1("},
		{"the same, changed in the first", chain, "f1-1("},
		{"a small file that loads those 50", "load chain\nreduce f3-1(0) .\n", "f3-1("},
	} {
		t, err := b.edit(file[1], file[2])
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file[0], err)
		}
		fmt.Printf("| %s | %d ms | %d ms | %d ms |\n", file[0], t.opening.Milliseconds(), t.change.Milliseconds(), t.cpu.Milliseconds())
	}
	return nil, nil
}

// layeredModules returns modules of 100 lines, each of which imports the one before.
func layeredModules(n int) string {
	var text strings.Builder
	imported := "INT"
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, "fmod M%d is\n  protecting %s .\n  var N : Nat .\n", i, imported)
		for j := range 32 {
			fmt.Fprintf(&text, "  op f%d-%d : Nat -> Nat .\n  eq f%[1]d-%[2]d(0) = %[2]d .\n", i, j)
			fmt.Fprintf(&text, "  ceq f%d-%d(s N) = 2 * f%d-%d(N) + 1 if N < 100 .\n", i, j, i, (j+1)%32)
		}
		text.WriteString("endfm\n")
		imported = fmt.Sprint("M", i)
	}
	return text.String()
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

// editTimes are the time of the first analysis, the median of some changes, and the mean CPU time of them all.
type editTimes struct{ opening, change, cpu time.Duration }

func (b *bench) edit(text, word string) (t editTimes, err error) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, b.lewis, "lsp")
	in, inErr := cmd.StdinPipe()
	out, outErr := cmd.StdoutPipe()
	cmd.Stderr = os.Stderr
	if err := errors.Join(inErr, outErr, cmd.Start()); err != nil {
		return t, err
	}
	client := listener{counts: make(chan int, 1)}
	_, _, server := protocol.NewClient(ctx, client, jsonrpc2.NewStream(struct {
		io.Reader
		io.WriteCloser
	}{out, in}))
	_, err = server.Initialize(ctx, &protocol.InitializeParams{})
	file := protocol.TextDocumentIdentifier{URI: uri.File(b.scratch + "/edited.maude")}
	at := strings.Index(text, word)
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
		return t, err
	}
	slices.Sort(times[1:])
	return editTimes{times[0], times[len(times)/2], (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()) / time.Duration(len(times))}, nil
}
