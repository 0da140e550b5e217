package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

// resized writes a copy of a specification whose command starts from another term.
func (b *bench) resized(name, from, to string) (string, error) {
	text, err := os.ReadFile(spec(name))
	if err != nil {
		return "", err
	}
	return b.write(name+"-"+to+".maude", strings.Replace(string(text), "search "+from, "search "+to, 1))
}

// againstSpin times only Spin's compiled verifier, which stores the same states.
func againstSpin(b *bench) ([]comparison, error) {
	model, err := filepath.Abs(filepath.Join("bench", "specs", "philosophers.pml"))
	if err != nil {
		return nil, err
	}
	for _, command := range [][]string{{"spin", "-DN=12", "-a", model}, {"cc", "-O2", "-DSAFETY", "-DNOREDUCE", "-o", "pan", "pan.c"}} {
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Dir = b.scratch
		if out, err := cmd.CombinedOutput(); err != nil {
			return nil, fmt.Errorf("%s: %w: %s", command[0], err, out)
		}
	}
	path, err := b.resized("philosophers", "table(9)", "table(12)")
	return []comparison{{
		name: "philosophers, 12 seats", ours: []string{b.lewis, "run", path},
		baseline: []string{filepath.Join(b.scratch, "pan"), "-E", "-m5000000", "-w24"},
		agree: func(ours, baseline string) error {
			stored := regexp.MustCompile(`(\d+) states, stored`).FindStringSubmatch(baseline)
			if stored == nil {
				return errors.New("the verifier printed no count of states")
			}
			return prints("states: "+stored[1])(ours, baseline)
		},
	}}, err
}

func workers(b *bench) (comparisons []comparison, err error) {
	for _, c := range [][3]string{{"philosophers", "table(9)", "table(11)"}, {"two-phase-commit", "start(6)", "start(7)"}} {
		path, err := b.resized(c[0], c[1], c[2])
		if err != nil {
			return nil, err
		}
		comparisons = append(comparisons, comparison{
			name: c[0] + ", " + c[2],
			ours: []string{b.lewis, "run", "-no-wrap", "--workers", "2", path}, baseline: []string{b.lewis, "run", "-no-wrap", "--workers", "1", path},
			agree: sameButTimes,
		})
	}
	return comparisons, nil
}

// growth has the larger search as its baseline, so its ratios are the factors by which time and memory grow.
// The tokens of a Petri net vary the number of states while the work for each stays much the same.
func growth(b *bench) ([]comparison, error) {
	small, err := b.resized("no-objects", "(16 times raw)", "(18 times raw)")
	if err != nil {
		return nil, err
	}
	large, err := b.resized("no-objects", "(16 times raw)", "(28 times raw)")
	return []comparison{{
		name: "no-objects, 18 tokens against 28", ours: []string{b.lewis, "run", small}, baseline: []string{b.lewis, "run", large},
		agree: prints("No solution."),
	}}, err
}
