package source

import (
	"io"

	"github.com/lewis-mc/lewis/ir"
)

// A Set holds the files of a run by name, so that diagnostics can quote them. The zero Set is empty.
type Set struct {
	Unsaved Unsaved // what is read in place of some files

	files map[string]*File
}

// Add returns the file that r holds, which replaces any other of that name.
func (s *Set) Add(name string, r io.Reader) *File {
	f := New(name, r)
	s.Put(f)
	return f
}

// Put is [Set.Add] for a file that exists already.
func (s *Set) Put(f *File) {
	if s.files == nil {
		s.files = map[string]*File{}
	}
	s.files[f.Name] = f
}

// Line returns the line of pos as UTF-8, if it has been read. A nil Set has no lines.
func (s *Set) Line(pos ir.Position) (string, bool) {
	if s == nil {
		return "", false
	}
	f := s.files[pos.File]
	if f == nil || pos.Line < 1 || pos.Line > len(f.lines) {
		return "", false
	}
	return UTF8(f.lines[pos.Line-1]), true
}
