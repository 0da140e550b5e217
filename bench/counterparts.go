package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
)

// A caseStudy is one of the examples of the explicit dialects, at one size.
type caseStudy struct {
	file, module string
	reduce       string // "auto" for the module's reducer
	initial      string
	worlds       int
}

func (c caseStudy) path() string {
	return filepath.Join("maude-examples", "counterparts", c.file+".maude")
}

func (b *bench) exploring(c caseStudy) comparison {
	return comparison{
		name:  fmt.Sprintf("%s, %s: %d worlds", c.module, c.initial, c.worlds),
		ours:  []string{b.lewis, "explore", c.path(), "-m", c.module, "--init", c.initial, "--reduce", c.reduce},
		agree: prints(fmt.Sprintf(": %d worlds,", c.worlds)),
	}
}

// caseStudies are the largest of chapter 8 of Vandin's thesis, and one of Bae's. Maude can run none of them in reasonable time.
func caseStudies(b *bench) ([]comparison, error) {
	evolving := b.eventuallyEats(fairExample("evolving"), "start(97)", "eating(1)")
	return []comparison{
		b.exploring(caseStudy{"leader-election", "ELECTION", "none", "ring(15)", 32767}),
		b.exploring(caseStudy{"leader-election", "ELECTION-SHIFTED", "auto", "ring(70)", 138}),
		b.exploring(caseStudy{"leader-election", "ELECTION-CANONICAL", "auto", "ring(70)", 70}),
		b.exploring(caseStudy{"disposable-forks", "DINNER", "none", "dinner(6)", 47527}),
		b.exploring(caseStudy{"disposable-forks", "DINNER-SHIFTED", "auto", "dinner(7)", 19034}),
		b.exploring(caseStudy{"disposable-forks", "DINNER-CANONICAL", "auto", "dinner(10)", 59048}),
		{name: "evolving philosophers at 97, under fairness: 909300 worlds", ours: evolving, agree: prints("909300 worlds")},
	}, nil
}

func againstTheLibraries(b *bench) (comparisons []comparison, err error) {
	for _, c := range []caseStudy{
		{file: "leader-election", module: "ELECTION", reduce: "none", initial: "ring(11)", worlds: 2047},
		{file: "leader-election", module: "ELECTION-SHIFTED", reduce: "auto", initial: "ring(40)", worlds: 78},
		{file: "disposable-forks", module: "DINNER-CANONICAL", reduce: "auto", initial: "dinner(6)", worlds: 728},
	} {
		compared, err := b.againstLibrary(c)
		if err != nil {
			return nil, err
		}
		comparisons = append(comparisons, compared)
	}
	return comparisons, nil
}

// againstLibrary has Maude build the model by the library's equations, and print only its number of worlds.
func (b *bench) againstLibrary(c caseStudy) (comparison, error) {
	flat, err := exec.Command(b.lewis, "translate", c.path(), "-m", c.module, "--to", "maude").Output()
	if err != nil {
		return comparison{}, err
	}
	path, err := b.write(c.module+".maude", fmt.Sprintf(`%s
mod COUNT is including %s .
  op count : CTModel -> Nat .
  op count : Worlds -> Nat .
  eq count(W:Worlds C:Contents T:CTTransitions) = count(W:Worlds) .
  eq count((V:World, W:Worlds)) = s count(W:Worlds) .
  eq count(V:World) = 1 .
endm
red count(initializeCTModel(<< %s >>)) .
quit
`, flat, c.module, c.initial))

	compared := b.exploring(c)
	ours := compared.agree
	compared.baseline, compared.agree = maude(path), func(output, baseline string) error {
		if want := fmt.Sprintf("result NzNat: %d\n", c.worlds); !strings.Contains(baseline, want) {
			return fmt.Errorf("no %q from Maude: %.200s", want, baseline)
		}
		return ours(output, baseline)
	}
	return compared, err
}
