package external

import (
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

func (w *World) manageDirectories(r request) bool {
	switch {
	case r.name != "openDirectory" && r.name != "makeDirectory" && r.name != "removeDirectory":
		return false
	case !w.access.Directories:
		return r.fail("Directory operations disabled.")
	}
	path, ok := r.path(0)
	switch {
	case !ok:
		return r.fail("Bad directory name.")
	case r.name == "makeDirectory":
		return r.conclude(os.Mkdir(path, 0o777), "madeDirectory")
	case r.name == "removeDirectory":
		return r.conclude(syscall.Rmdir(path), "removedDirectory")
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return r.conclude(err, "")
	}
	d := &directory{path: path, dots: []string{".", ".."}, entries: entries}
	return r.reply("openedDirectory", w.add(r.manager, "directoryOidSymbol", w.firstDescriptor(), d.answer, nil))
}

// A directory gives the entries that it had when it was opened, in the order of their names.
type directory struct {
	path    string
	dots    []string // those of "." and ".." that are yet to come
	entries []fs.DirEntry
}

func (d *directory) answer(r request) bool {
	switch r.name {
	case "getDirectoryEntry":
		name, kind := d.next(r.manager)
		return r.reply("gotDirectoryEntry", r.string(name), kind)
	case "closeDirectory":
		r.world.remove(r.entry)
		return r.reply("closedDirectory")
	}
	return false
}

func (d *directory) next(m *manager) (name string, kind *term.Term) {
	var mode fs.FileMode
	switch {
	case len(d.dots) > 0:
		name, mode, d.dots = d.dots[0], fs.ModeDir, d.dots[1:]
	case len(d.entries) > 0:
		name, mode, d.entries = d.entries[0].Name(), d.entries[0].Type(), d.entries[1:]
	default:
		return "", m.make("endOfDirectorySymbol")
	}
	constructor := "file"
	switch {
	case mode&fs.ModeSymlink != 0:
		target, _ := os.Readlink(d.path + string(filepath.Separator) + name) // it may have gone since
		return name, m.make("symbolicLinkEntrySymbol", m.string(target))
	case mode.IsDir():
		constructor = "directory"
	case mode&fs.ModeSocket != 0:
		constructor = "socket"
	case mode&fs.ModeNamedPipe != 0:
		constructor = "pipe"
	case mode&fs.ModeCharDevice != 0:
		constructor = "charDevice"
	case mode&fs.ModeDevice != 0:
		constructor = "blockDevice"
	}
	return name, m.make(constructor + "EntrySymbol")
}
