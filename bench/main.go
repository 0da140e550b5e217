// Command bench times lewis beside its rivals in one run, and prints the ratios.
//
//	go run ./bench [-runs N] LEWIS [GROUP|FILE.maude ...]
//
// A file is run by lewis and by Maude. With no group or file, all groups run. Maude is $MAUDE, or else maude.
// It runs in the repository's root. Only ratios from one run mean anything on a shared machine.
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
	name        string
	headings    []string // of the columns after the first
	comparisons func(b *bench) ([]comparison, error)
}

// against returns the headings of a table that compares lewis with a baseline.
func against(baseline, ours string) []string {
	return []string{baseline, ours, "Times faster", "Times smaller"}
}

func groups() []group {
	maude, alone := against("Maude", "lewis"), []string{"lewis"}
	return []group{
		{"public", nil, longRuns},
		{"competition", maude, competition("--memo", "off")},
		{"bytecode", maude, competition("--memo", "off", "--backend", "bytecode")},
		{"search", maude, searches},
		{"styles", maude, searchStyles},
		{"equations", maude, equations},
		{"reflection", maude, reflection},
		{"strategies", maude, strategies},
		{"symbolic", maude, symbolic},
		{"spin", against("Spin", "lewis"), againstSpin},
		{"workers", against("1 worker", "2 workers"), workers},
		{"stores", nil, stores},
		{"cluster", nil, onClusters},
		{"growth", []string{"28 tokens", "18 tokens", "Time grows by", "Memory grows by"}, growth},
		{"reductions", against("Unreduced", "Reduced"), reductions},
		{"order", alone, deadlockFreedom},
		{"check", against("Maude's search", "lewis check"), checks},
		{"check-cost", []string{"lewis check", "lewis explore", "Time grows by", "Memory grows by"}, checkCosts},
		{"reading", maude, reading},
		{"editor", nil, editing},
		{"space", alone, largeSpace},
		{"space-engines", against("Other engine", "explicit"), spaceEngines},
		{"fairness", maude, fairness},
		{"liveness", against("One, unreduced", "Every one"), liveness},
		{"case-studies", alone, caseStudies},
		{"realtime", alone, realTime},
		{"dialects", maude, againstTheLibraries},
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
		chosen = append(chosen, group{"files", against("Maude", "lewis"), func(b *bench) ([]comparison, error) {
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
