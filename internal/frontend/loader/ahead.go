package loader

// Cutting a text into modules and commands is about half of reading it, and depends on nothing that came before. So a
// file on disk is cut on another core while the session builds its modules, and so are the files that it will load.
// A file that is loaded again is not cut again. Diagnostics travel with their items, and the items serve only if the
// file still has the same bytes. So nothing changes but the time.

import (
	"bytes"
	"math"
	"os"
	"path/filepath"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

// Bounds on the memory that this takes.
const (
	largestCut  = 4 << 20 // bytes; a larger file is read as a stream
	filesAhead  = 64      // that wait for their "load"
	itemsAhead  = 64      // of one file
	tokensAhead = 1 << 16 // of a file's commands, which need no memory once they have run
)

// A cutting is an item with the diagnostics that came before it. The item is nil at the end of the file.
type cutting struct {
	item        syntax.Item
	diagnostics []*diag.Diagnostic
	pauses      bool // nothing more is cut until this has been taken
}

func (c cutting) commandTokens() int {
	switch item := c.item.(type) {
	case *syntax.Command:
		return len(item.Tokens)
	case *syntax.Enclosed:
		return item.Len()
	}
	return 0
}

// A cutFile yields the items of a file. Its goroutine ends where it would have to wait, so it may be dropped at any time.
type cutFile struct {
	data     []byte
	text     *source.File
	cuttings chan cutting

	// Of the goroutine that cuts:
	files    *cutFiles
	reader   *syntax.Reader
	reported []*diag.Diagnostic

	// Of the session:
	taken  []cutting // so far, while tokens is at most tokensAhead
	tokens int
	at     int // the place in taken of the next item
	paused bool
}

func newCutFile(path string, data []byte, files *cutFiles) *cutFile {
	f := &cutFile{data: data, text: source.New(path, bytes.NewReader(data)), files: files, cuttings: make(chan cutting, itemsAhead)}
	f.text.Line(math.MaxInt) // from now on, any goroutine may read it
	f.reader = syntax.NewReader(f.text, func(d *diag.Diagnostic) { f.reported = append(f.reported, d) })
	if !isJSON(f.text) {
		go f.cut()
	}
	return f
}

func (f *cutFile) cut() {
	for items, tokens := 1, 0; ; items++ {
		c := cutting{item: f.reader.Next()}
		c.diagnostics, f.reported = f.reported, nil
		tokens += c.commandTokens()
		c.pauses = c.item == nil || items == itemsAhead || tokens > tokensAhead
		if d, ok := c.item.(*syntax.Directive); ok && isLoad(d) {
			f.files.foresee(d.Argument.Text, filepath.Dir(f.text.Name))
		} else if ok {
			c.pauses = true // what follows "eof" is often no Maude
		}
		f.cuttings <- c
		if c.pauses {
			return
		}
	}
}

// next returns the next item, or nil at the end of the file.
func (f *cutFile) next(report func(*diag.Diagnostic)) syntax.Item {
	var c cutting
	if f.at < len(f.taken) {
		c = f.taken[f.at]
	} else {
		c = f.take()
	}
	f.at++
	for _, d := range c.diagnostics {
		report(d)
	}
	return c.item
}

func (f *cutFile) take() cutting {
	if f.paused {
		go f.cut()
	}
	c := <-f.cuttings
	f.paused, f.taken = c.pauses, append(f.taken, c)
	f.tokens += c.commandTokens()
	if f.tokens > tokensAhead {
		f.taken = nil
	}
	return c
}

// cutFiles holds, by their paths, the files that a "load" may find cut.
type cutFiles struct {
	unsaved source.Unsaved
	closed  map[string]*cutFile // the session has read them before

	mutex    sync.Mutex
	foreseen map[string]func() *cutFile // nil once the file has been opened
	waiting  int
}

func newCutFiles(unsaved source.Unsaved) *cutFiles {
	return &cutFiles{unsaved: unsaved, closed: map[string]*cutFile{}, foreseen: map[string]func() *cutFile{}}
}

// foresee begins to cut the file that a "load" in the folder would find beside it, unless that has been met before.
func (s *cutFiles) foresee(name, folder string) {
	path, ok := findFile(s.unsaved, name, folder)
	if !ok || isFullMaude(name) {
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if _, met := s.foreseen[path]; met || s.waiting == filesAhead {
		return
	}
	s.waiting++
	s.foreseen[path] = sync.OnceValue(func() *cutFile {
		if data, ok := s.read(path); ok {
			return newCutFile(path, data, s)
		}
		return nil
	})
	go s.foreseen[path]()
}

func (s *cutFiles) read(path string) ([]byte, bool) {
	if text, ok := s.unsaved.Text(path); ok {
		return []byte(text), true
	}
	return readSmall(path)
}

// readSmall returns a file's bytes. It leaves a pipe or a device alone, since reading has an effect there.
func readSmall(path string) ([]byte, bool) {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() == 0 || info.Size() > largestCut {
		return nil, false
	}
	data, err := os.ReadFile(path)
	return data, err == nil
}

// open returns a file at its start, or nil if it has to be read as a stream.
func (s *cutFiles) open(path string) *cutFile {
	s.mutex.Lock()
	foreseen := s.foreseen[path]
	s.foreseen[path] = nil
	if foreseen != nil {
		s.waiting--
	}
	s.mutex.Unlock()

	data, ok := s.read(path)
	f := s.closed[path]
	delete(s.closed, path)
	if foreseen != nil {
		f = foreseen()
	}
	switch {
	case !ok:
		return nil
	case f != nil && bytes.Equal(f.data, data):
		return f
	}
	return newCutFile(path, data, s)
}

// close keeps a file for its next "load".
func (s *cutFiles) close(f *cutFile) {
	if f.taken != nil {
		f.at, s.closed[f.text.Name] = 0, f
	}
}
