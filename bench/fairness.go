package main

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// seats writes a file with a ring of n philosophers, and some commands.
func (b *bench) seats(name, n, commands string) (string, error) {
	text, err := os.ReadFile(fairExample("philosophers"))
	if err != nil {
		return "", err
	}
	ring := regexp.MustCompile(`(?ms)^mod RING is.*?^endm`).FindString(string(text))
	return b.write(name, "load model-checker\n"+ring+`
		mod M is
		  including RING + MODEL-CHECKER .
		  subsort Table < State .
		  op is : Nat Phase -> Prop .
		  eq diner(I:Nat, P:Phase) T:Table |= is(I:Nat, P:Phase) = true .
		  eq seats = `+n+` .
		endm
		`+commands)
}

// liveness compares one path formula about all the philosophers with its instance for one of them.
func liveness(b *bench) ([]comparison, error) {
	var comparisons []comparison
	for _, n := range []string{"8", "9"} {
		path, err := b.seats("ring-"+n+".maude", n, "")
		if err != nil {
			return nil, err
		}
		comparisons = append(comparisons, comparison{
			name: n + " fair philosophers eat",
			ours: []string{
				b.lewis, "check", path, "--init", "start", "--fair",
				"--formula", "forall i:Nat . A(always not deadlock -> eventually diner(i) = dining)",
			},
			baseline: append(b.eventuallyEats(path, "start", "is(1, dining)"), "--reduce", "none"),
			agree: func(ours, baseline string) error {
				return errors.Join(prints("true ")(ours, ""), prints("true ")(baseline, ""), prints("reduced by rotation")(ours, ""))
			},
		})
	}
	return comparisons, nil
}

// fairness compares checks under fairness, which Maude lacks, with the nearest that Maude can do.
func fairness(b *bench) ([]comparison, error) {
	search, err := b.seats("eight.maude", "8", "search start =>* T:Table such that false .\n")
	if err != nil {
		return nil, err
	}
	var premises []string
	for _, diner := range []string{"0", "1", "2", "3", "4"} {
		premises = append(premises, strings.ReplaceAll("([] <> is(I, hungry) -> [] <> is(I, dining))", "I", diner))
	}
	assumed, err := b.seats("assumed.maude", "6",
		"reduce modelCheck(start, "+strings.Join(premises, ` /\ `)+" -> [] <> ~ is(1, hungry)) .\n")
	if err != nil {
		return nil, err
	}
	eight := b.eventuallyEats(search, "start", "is(1, dining)")
	return []comparison{
		{name: "8 fair philosophers, against Maude's search", ours: eight, baseline: maude(search), agree: prints("103681 worlds")},
		b.againstMaude("6 philosophers, 5 strong premises in the formula", assumed),
	}, nil
}

func (b *bench) eventuallyEats(path, start, eating string) []string {
	return []string{b.lewis, "check", path, "--init", start, "--fair", "--ltl", "[] ~ deadlock -> <> " + eating}
}

func fairExample(name string) string {
	return filepath.Join("maude-examples", "fairness", name+".maude")
}
