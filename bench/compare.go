package main

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// A comparison times a command of ours against a baseline.
type comparison struct {
	name           string
	ours, baseline []string // the baseline is nil where there is nothing to compare with
	// agree checks what the two printed.
	agree func(ours, baseline string) error
}

type measurement struct {
	time      time.Duration
	megabytes float64
	output    string
}

func (b *bench) report(g group) error {
	fmt.Printf("\n## %s\n\n", g.name)
	comparisons, err := g.comparisons(b)
	switch {
	case errors.Is(err, errNoInputs):
		fmt.Printf("Left out: %v.\n", err)
		return nil
	case err != nil:
		return fmt.Errorf("%s: %w", g.name, err)
	case len(comparisons) == 0:
		return nil
	}
	fmt.Printf("| Work | %s |\n|---|%s\n", strings.Join(g.headings, " | "), strings.Repeat("--:|", len(g.headings)))
	var logSum, n float64
	for _, c := range comparisons {
		ours, baseline, failure := b.compare(c)
		if failure != nil {
			fmt.Printf("| %s | failed |\n", c.name)
			err = errors.Join(err, fmt.Errorf("%s: %w", c.name, failure))
			continue
		}
		if c.baseline == nil {
			fmt.Printf("| %s | %s |\n", c.name, ours)
			continue
		}
		faster := baseline.time.Seconds() / ours.time.Seconds()
		fmt.Printf("| %s | %s | %s | %s | %s |\n", c.name, baseline, ours, ratio(faster), ratio(baseline.megabytes/ours.megabytes))
		logSum += math.Log(faster)
		n++
	}
	if n > 1 {
		fmt.Printf("| geometric mean | | | %s | |\n", ratio(math.Exp(logSum/n)))
	}
	return err
}

func ratio(r float64) string {
	if r >= 100 {
		return fmt.Sprintf("%.0f", r)
	}
	return fmt.Sprintf("%.3g", r)
}

func (m measurement) String() string {
	return fmt.Sprintf("%s s, %.0f MB", ratio(m.time.Seconds()), m.megabytes)
}

func (b *bench) compare(c comparison) (ours, baseline measurement, err error) {
	if c.baseline != nil {
		baseline, err = b.best(c.baseline)
		if err != nil {
			return ours, baseline, err
		}
	}
	ours, err = b.best(c.ours)
	if err == nil {
		err = c.agree(ours.output, baseline.output)
	}
	return ours, baseline, err
}

func (b *bench) best(command []string) (best measurement, err error) {
	for i := 0; i == 0 || i < b.runs && best.time < 5*time.Second; i++ {
		m, err := b.measure(command)
		if err != nil {
			return m, err
		}
		if i == 0 || m.time < best.time {
			best = m
		}
	}
	return best, nil
}

// measure takes a command's wall time, and its peak memory from GNU time.
func (b *bench) measure(command []string) (m measurement, err error) {
	peakFile := filepath.Join(b.scratch, "peak")
	var stdout, stderr bytes.Buffer
	cmd := exec.Command("time", append([]string{"-q", "-f", "%M", "-o", peakFile}, command...)...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	start := time.Now()
	err = cmd.Run()
	m.time, m.output = time.Since(start), stdout.String()
	if err != nil && cmd.ProcessState.ExitCode() != 1 { // 1 is a false property
		return m, fmt.Errorf("%s: %w: %s", command[0], err, &stderr)
	}
	peak, err := os.ReadFile(peakFile)
	if err != nil {
		return m, err
	}
	kilobytes, err := strconv.ParseFloat(strings.TrimSpace(string(peak)), 64)
	m.megabytes = kilobytes / 1024
	return m, err
}

// prints returns a check that our output holds a text.
func prints(text string) func(ours, baseline string) error {
	return func(ours, _ string) error {
		if !strings.Contains(ours, text) {
			return fmt.Errorf("lewis did not print %q", text)
		}
		return nil
	}
}

// sameButTimes is the check that two runs of lewis printed the same.
func sameButTimes(ours, baseline string) error {
	times := regexp.MustCompile(` in \d+ms.*`)
	if times.ReplaceAllString(ours, "") != times.ReplaceAllString(baseline, "") {
		return errors.New("the outputs differ")
	}
	return nil
}
