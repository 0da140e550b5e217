package cli

import (
	"bufio"
	"context"
	"errors"
	"io"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/source"
)

// A sharedInput is standard input as both the reader of commands and the object stdin take it. Neither gets more
// than one line at a time, so that each finds the next one.
type sharedInput struct {
	input      *bufio.Reader
	beforeLine func() // called before the reader of commands takes a line; may be nil

	rest    string     // of the line that it has begun
	pending chan piece // of a read that Ctrl-C has left behind, or nil
}

// A piece is a line, or a part of a long one.
type piece struct {
	text string
	err  error
}

func newSharedInput(r io.Reader) *sharedInput { return &sharedInput{input: bufio.NewReader(r)} }

func (s *sharedInput) read() piece {
	text, err := s.input.ReadSlice('\n')
	if len(text) > 0 || errors.Is(err, bufio.ErrBufferFull) {
		err = nil
	}
	return piece{string(text), err}
}

// next returns the next piece, unless ctx ends first.
func (s *sharedInput) next(ctx context.Context) piece {
	if s.pending == nil {
		if ctx.Done() == nil {
			return s.read()
		}
		pending := make(chan piece, 1)
		s.pending = pending
		go func() { pending <- s.read() }()
	}
	select {
	case p := <-s.pending:
		s.pending = nil
		return p
	case <-ctx.Done():
		return piece{err: ctx.Err()}
	}
}

func (s *sharedInput) Read(into []byte) (int, error) {
	if s.rest == "" {
		if s.beforeLine != nil {
			s.beforeLine()
		}
		p := s.next(context.Background())
		if p.err != nil {
			return 0, p.err
		}
		s.rest = p.text
	}
	n := copy(into, s.rest)
	s.rest = s.rest[n:]
	return n, nil
}

// line returns the next line with its newline, or "" at the end.
func (s *sharedInput) line(ctx context.Context) string {
	var line strings.Builder
	for !strings.HasSuffix(line.String(), "\n") && line.Len() < source.MaxSize {
		p := s.next(ctx)
		if p.err != nil {
			break
		}
		line.WriteString(p.text)
	}
	return line.String()
}
