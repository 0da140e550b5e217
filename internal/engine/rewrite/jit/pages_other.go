//go:build !unix && !windows

package jit

func mapPages(int) ([]byte, error) { return nil, errUnsupported }
func protect([]byte, bool) error   { return errUnsupported }
func unmapPages([]byte)            {}
