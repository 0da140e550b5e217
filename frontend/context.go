package frontend

import (
	"context"
	"fmt"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// LoadFileContext is [LoadFile], but returns as soon as ctx ends, with an error that wraps the context's.
// The module that was being read is then finished in the background, and dropped.
func LoadFileContext(ctx context.Context, path string) (*Specification, error) {
	return loadUnder(ctx, path, func(s *Specification) error { return exported(s.session.Open(path)) })
}

// LoadContext is like [LoadFileContext] for a text, which positions call by the given name.
func LoadContext(ctx context.Context, name, text string) (*Specification, error) {
	return loadUnder(ctx, name, func(s *Specification) error {
		s.session.Read(name, strings.NewReader(text))
		return nil
	})
}

func loadUnder(ctx context.Context, name string, open func(*Specification) error) (*Specification, error) {
	spec, err := limit.Await(ctx, func() (*Specification, error) {
		s := newSpecification()
		s.session.Stopped = func() bool { return ctx.Err() != nil }
		defer func() { s.session.Stopped = nil }()
		if err := open(s); err != nil {
			return nil, err
		}
		return s.read()
	})
	if ctx.Err() != nil { // what has been read may be only a part
		return nil, fmt.Errorf("reading %s: %w", name, ctx.Err())
	}
	return spec, err
}
