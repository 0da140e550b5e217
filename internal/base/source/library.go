package source

import "strings"

// libraryPrefix marks the positions in an embedded library, which no user's file can have.
const libraryPrefix = "<library>/"

// LibraryPath returns the name that positions in an embedded file carry.
func LibraryPath(file string) string { return libraryPrefix + file }

// InLibrary reports whether a position's file name is that of an embedded library.
func InLibrary(path string) bool { return strings.HasPrefix(path, libraryPrefix) }
