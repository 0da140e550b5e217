//go:build !unix && !windows

package pages

import "errors"

// Map fails on this system.
func Map(int) ([]byte, error) { return nil, errors.ErrUnsupported }

// Protect fails on this system.
func Protect([]byte, bool) error { return errors.ErrUnsupported }

// Unmap has nothing to give back.
func Unmap([]byte) {}
