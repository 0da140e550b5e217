package loader

// An editor reads one input again and again, and asks what each part of it means.

import (
	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

// An Entry is a module, view, command or directive that a session has met.
type Entry struct {
	Item    syntax.Item
	Scope   *algebra.Module // in which its terms are read; nil if there is none
	Theory  *algebra.Module // of a view
	Command *Command        // nil unless the item is a command without a fault
	Loaded  string          // the file that a directive has opened
}

// Again returns a session that has read nothing, and that reuses the modules of s and the items of its files where
// they are unchanged. It is the end of s, which may be nil. The new session shows each entry to observe, and loads no pipe or device.
func (s *Session) Again(files *source.Set, report func(*diag.Diagnostic), observe func(Entry)) *Session {
	next := NewSession(files, report)
	next.observer = observe
	if s == nil {
		next.db = next.db.Restart(next.report, true)
	} else {
		next.db, next.cutFiles.closed = s.db.Restart(next.report, !s.wasStopped), s.cutFiles.closed
	}
	next.db.Stopped = next.stopped
	for path := range next.cutFiles.closed {
		next.cutFiles.foreseen[path] = nil
	}
	return next
}

func (s *Session) stopped() bool {
	s.wasStopped = s.Stopped != nil && s.Stopped()
	return s.wasStopped
}

func (s *Session) observe(e Entry) {
	if s.observer != nil {
		s.observer(e)
	}
}

func (s *Session) observeCommand(source *syntax.Command, c *Command, err error) {
	e := Entry{Item: source}
	if c.Module != nil {
		e.Scope = c.Module.structure
	}
	if err == nil {
		e.Command = c
	}
	s.observe(e)
}

func (s *Session) observeDirective(d *syntax.Directive, depthBefore int) {
	e := Entry{Item: d}
	if len(s.inputs) > depthBefore {
		e.Loaded = s.top().text.Name
	}
	s.observe(e)
}

// Find returns the file that "load name" finds in a folder.
func Find(unsaved source.Unsaved, name, folder string) (string, bool) {
	return findFile(unsaved, name, folder)
}

// Reading reports whether the session is within the file at path.
func (s *Session) Reading(path string) bool {
	for _, in := range s.inputs {
		if in.text.Name == path {
			return true
		}
	}
	return false
}

// Scope returns the module as an [Entry] has it.
func (m *Module) Scope() *algebra.Module { return m.structure }
