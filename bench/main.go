// Command bench times lewis beside its rivals in one run, and prints the ratios.
//
//	go run ./bench [-runs N] LEWIS [GROUP|FILE.maude ...]
//
// A file is run by lewis and by Maude. With no group or file, all groups run. It runs in the repository's root. Only ratios from one run mean anything on a shared machine.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
)

// A group is one table of the report.
type group struct {
	name, target string
	comparisons  func(b *bench) ([]comparison, error)
}

func groups() []group {
	return []group{
		{"search", "geometric mean 30 times Maude, none under 10; a fifth of its memory", searches},
		{"styles", "none under 10 times Maude", searchStyles},
		{"equations", "geometric mean at least Maude's speed, none under half", equations},
		{"spin", "no slower than Spin's verifier, in 300 MB", againstSpin},
		{"workers", "1.6 times with 2 workers, and the same output", workers},
		{"growth", "at most 12 times the time and 10 times the memory for ten times the states", growth},
		{"reductions", "auto is faster and smaller than --reduce none", reductions},
		{"check", "building and checking in at most 3 times the time of building alone; faster than Maude's search", checks},
		{"reading", "none slower than Maude", reading},
		{"space", "100 states of a million pixels in under 10 s and 1 GB", largeSpace},
		{"space-engines", "the default engine is the fastest; the baselines are the other two", spaceEngines},
		{"fairness", "10 times Maude; the evolving philosophers in 2 GB", fairness},
		{"prototype", "1000 times the published times of Vandin's prototype, and at most 10 s", againstThePrototype},
		{"dialects", "100 times Maude running the libraries of the explicit dialects", againstTheLibraries},
	}
}

// A bench is what the groups share.
type bench struct {
	lewis   string
	scratch string // a folder for generated inputs
	runs    int
}

func main() {
	runs := flag.Int("runs", 3, "the best of `N` runs counts; a program that takes over 5 s runs once")
	flag.Parse()
	if err := run(flag.Args(), *runs); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(args []string, runs int) (err error) {
	if len(args) == 0 {
		return errors.New("usage: bench [-runs N] LEWIS [GROUP|FILE.maude ...]")
	}
	b := &bench{runs: runs}
	b.lewis, err = filepath.Abs(args[0])
	if err != nil {
		return err
	}
	chosen, err := choose(args[1:])
	if err != nil {
		return err
	}
	b.scratch, err = os.MkdirTemp("", "lewis-bench")
	if err != nil {
		return err
	}
	for _, g := range chosen {
		err = errors.Join(err, b.report(g))
	}
	return errors.Join(err, os.RemoveAll(b.scratch))
}

func choose(names []string) (chosen []group, err error) {
	if len(names) == 0 {
		return groups(), nil
	}
	var files []string
	for _, name := range names {
		switch i := slices.IndexFunc(groups(), func(g group) bool { return g.name == name }); {
		case i >= 0:
			chosen = append(chosen, groups()[i])
		case filepath.Ext(name) == ".maude":
			files = append(files, name)
		default:
			return nil, fmt.Errorf("there is no group %q", name)
		}
	}
	if len(files) > 0 {
		chosen = append(chosen, group{"files", "none slower than Maude", func(b *bench) ([]comparison, error) {
			return b.filesAgainstMaude(files), nil
		}})
	}
	return chosen, nil
}

// write puts a generated input in the scratch folder, and returns its path.
func (b *bench) write(name, text string) (string, error) {
	path := filepath.Join(b.scratch, name)
	return path, os.WriteFile(path, []byte(text), 0o644)
}
