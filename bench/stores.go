package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// objectSystems are searches in a small and a large size. The difference of their memory leaves out what any run takes.
var objectSystems = []struct{ name, from, small, large string }{
	{"philosophers", "search table(9)", "search table(10)", "search table(13)"},
	{"two-phase-commit", "search start(6)", "search start(6)", "search start(8)"},
	{"ring-election", "search ring(7)", "search ring(8)", "search ring(9)"},
	{"sliding-window", "window = 3 .  eq modulus = 6 .  eq room = 3", "window = 4 .  eq modulus = 8 .  eq room = 3", "window = 5 .  eq modulus = 10 .  eq room = 4"},
}

type searched struct {
	measurement
	states float64
}

func (b *bench) search(name, from, to string, flags ...string) (s searched, err error) {
	text, err := os.ReadFile(spec(name))
	if err != nil {
		return s, err
	}
	path, err := b.write("sized.maude", strings.Replace(string(text), from, to, 1))
	if err == nil {
		s.measurement, err = b.measure(append([]string{b.lewis, "run", "-no-wrap", path}, flags...))
	}
	counts := regexp.MustCompile(`states: (\d+)`).FindAllStringSubmatch(s.output, -1)
	if err != nil || counts == nil {
		return s, errors.Join(err, fmt.Errorf("%s gave no count of states", name))
	}
	s.states, err = strconv.ParseFloat(counts[len(counts)-1][1], 64)
	return s, err
}

func (s searched) bytesBeyond(small searched) string {
	return ratio((s.megabytes - small.megabytes) * (1 << 20) / (s.states - small.states))
}

// stores prints tables of its own, since its figures are for each state.
func stores(b *bench) ([]comparison, error) {
	fmt.Println("| Work | States | memory | tree | Time grows by | Bytes a state, memory | Bytes a state, tree |\n|---|--:|--:|--:|--:|--:|--:|")
	for _, o := range objectSystems {
		var runs [4]searched
		for i := range runs {
			var err error
			runs[i], err = b.search(o.name, o.from, []string{o.small, o.large}[i%2], "--store", []string{"memory", "tree"}[i/2])
			if err != nil {
				return nil, err
			}
		}
		graph, tree := runs[1], runs[3]
		if err := sameButTimes(tree.output, graph.output); err != nil {
			return nil, err
		}
		fmt.Printf("| %s | %.0f | %s | %s | %s | %s | %s |\n", o.name, tree.states, graph.measurement, tree.measurement,
			ratio(tree.time.Seconds()/graph.time.Seconds()), graph.bytesBeyond(runs[0]), tree.bytesBeyond(runs[2]))
	}
	return nil, onDisk(b)
}

func onDisk(b *bench) error {
	folder := filepath.Join(b.scratch, "work")
	defer os.RemoveAll(folder) //nolint:errcheck // it is scratch
	small, err := b.search("philosophers", "table(9)", "table(12)", "--store", "memory")
	if err != nil {
		return err
	}
	large, err := b.search("philosophers", "table(9)", "table(14)", "--store", "disk", "--work-dir", folder, "--max-memory", "200MB")
	if err != nil {
		return err
	}
	fmt.Println("\n| Philosophers | States | Time, memory | Time for each state |\n|---|--:|--:|--:|")
	each := func(s searched) float64 { return s.time.Seconds() / s.states }
	fmt.Printf("| 12, in memory | %.0f | %s | 1 |\n", small.states, small.measurement)
	fmt.Printf("| 14, on disk, within 200 MB | %.0f | %s | %s |\n", large.states, large.measurement, ratio(each(large)/each(small)))
	return nil
}
