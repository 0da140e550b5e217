package main

import (
	"fmt"
	"path/filepath"
	"strings"
)

// reductions times checks with no flag against the same checks on the unreduced model.
func reductions(b *bench) (comparisons []comparison, err error) {
	for _, c := range [][3]string{
		{"bench/specs/two-phase-commit.maude", "start(6)", "forall p:Participant . AG (phase(p) = prepared -> EF not phase(p) = prepared)"},
		{"bench/specs/philosophers.maude", "table(10)", "forall p:Phil . AG (mode(p) = hungry -> EF mode(p) = eating)"},
		{"maude-examples/symmetry/lock.maude", "start(7)", "forall c:Client . AG (mode(c) = waiting -> EF mode(c) = holding)"},
	} {
		check := []string{b.lewis, "check", c[0], "--init", c[1], "--formula", c[2]}
		comparisons = append(comparisons, comparison{
			name: strings.TrimSuffix(filepath.Base(c[0]), ".maude") + ", " + c[1], ours: check, baseline: append(check, "--reduce", "none"),
			agree: func(ours, baseline string) error {
				if !strings.HasPrefix(ours, "true") || !strings.HasPrefix(baseline, "true") {
					return fmt.Errorf("the verdicts are not both true:\n%s\n%s", ours, baseline)
				}
				return nil
			},
		})
	}
	return comparisons, nil
}

// deadlockFreedom times checks with no flag that only the reduction by order can finish.
func deadlockFreedom(b *bench) (comparisons []comparison, err error) {
	for _, c := range [][3]string{
		{"philosophers", "table(40)", "false"},
		{"left-handed", "mixed(40)", "true"},
		{"left-handed", "mixed(100)", "true"},
	} {
		check := []string{b.lewis, "check", spec(c[0]), "--init", c[1], "--formula", "AG not deadlock"}
		comparisons = append(comparisons, comparison{name: c[0] + ", " + c[1] + ": " + c[2], ours: check, agree: prints(c[2] + " ")})
	}
	return comparisons, nil
}
