package main

import "slices"

// checks compares "lewis check" with Maude's search of the same states.
func checks(b *bench) (comparisons []comparison, err error) {
	for _, c := range checkedSystems() {
		comparisons = append(comparisons, comparison{name: c.name, ours: c.check(b), baseline: maude(spec(c.name)), agree: prints("true")})
	}
	return comparisons, nil
}

// checkCosts has the check as its baseline, so its ratios say what checking adds to building the model.
func checkCosts(b *bench) (comparisons []comparison, err error) {
	for _, c := range checkedSystems() {
		comparisons = append(comparisons, comparison{name: c.name, ours: c.command(b, "explore"), baseline: c.check(b), agree: prints(" worlds")})
	}
	return comparisons, nil
}

type checkedSystem struct{ name, initial, formula string }

func checkedSystems() []checkedSystem {
	return []checkedSystem{
		{"philosophers", "table(9)", "forall p:Phil . AG (mode(p) = hungry -> EF mode(p) = eating)"},
		{"two-phase-commit", "start(6)", "forall p:Participant . AG (phase(p) = prepared -> AF phase(p) != prepared)"},
	}
}

func (c checkedSystem) command(b *bench, verb string) []string {
	return []string{b.lewis, verb, spec(c.name), "--init", c.initial, "--reduce", "none"}
}

func (c checkedSystem) check(b *bench) []string {
	return slices.Concat(c.command(b, "check"), []string{"--formula", c.formula})
}
