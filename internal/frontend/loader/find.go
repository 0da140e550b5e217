package loader

// This file finds the file that a load names.

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

func resolve(folder, name string) string {
	if rest, ok := strings.CutPrefix(name, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(folder, name)
}

func findFile(unsaved source.Unsaved, name string, folders ...string) (string, bool) {
	for _, folder := range folders {
		for _, spelling := range []string{name, strings.ReplaceAll(name, `\`, "/"), strings.TrimSuffix(name, ".")} {
			for _, ending := range []string{"", ".maude", ".fm", ".obj"} {
				path := resolve(folder, spelling+ending)
				if _, ok := unsaved.Text(path); ok {
					return path, true
				}
				if info, err := os.Stat(path); err == nil && !info.IsDir() {
					return path, true
				}
			}
		}
	}
	return "", false
}

func missingFile(name syntax.Token, folder string) error {
	path := resolve(folder, name.Text)
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return diag.Errorf(name.Pos, "%s is a folder, not a file", name.Text)
	}
	var names []string
	entries, _ := os.ReadDir(filepath.Dir(path)) // only for the hint
	for _, entry := range entries {
		names = append(names, entry.Name(), strings.TrimSuffix(entry.Name(), ".maude"))
	}
	for _, file := range library.Files() {
		if !file.Prelude {
			names = append(names, file.Name)
		}
	}
	return diag.Errorf(name.Pos, "there is no file %s", name.Text).WithHint(diag.Suggest(filepath.Base(path), slices.Values(names)))
}

// isSystemFile reports whether Maude comes with a file of this name that declares built-in operators, and that a user's may replace.
func isSystemFile(base string) bool {
	return slices.Contains([]string{"prelude", "file", "socket", "process", "time", "prng", "smt", "metaInterpreter"}, base)
}

// isMaudesOwn reports whether a file of MAUDE_LIB came with Maude, so that lewis stands in for it without a word.
// Such a file lies beside the prelude or, if it is a system file, declares built-in operators.
func isMaudesOwn(base, path string) bool {
	if isSystemFile(base) {
		text, ok := readSmall(path)
		return ok && bytes.Contains(text, []byte("id-hook"))
	}
	_, besidePrelude := findFile(nil, "prelude", filepath.Dir(path))
	return besidePrelude && slices.Contains([]string{"model-checker", "linear", "machine-int", "term-order"}, base)
}
