package main

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"time"
)

// onClusters prints a table of its own, of processor times. Those of lewis-cluster, which must lie beside lewis,
// include its workers and its server.
func onClusters(b *bench) ([]comparison, error) {
	fmt.Print("| Work | States | lewis | 1 worker | 2 workers | 5 workers | Log for each state |\n|---|--:|--:|--:|--:|--:|--:|\n")
	for _, c := range [][3]string{
		{"philosophers", "table(9)", "table(12)"}, {"two-phase-commit", "start(6)", "start(7)"}, {"ring-election", "ring(7)", "ring(9)"},
		{"queue-lock", "[ processes(8)", "[ processes(8)"},
	} {
		path, err := b.resized(c[0], c[1], c[2])
		if err == nil {
			err = b.printClusterRow(c[0], path)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c[0], err)
		}
	}
	return nil, nil
}

func (b *bench) printClusterRow(name, path string) error {
	want, alone, err := b.leastProcessorTime(b.lewis, "run", "-no-wrap", path, "--workers", "1")
	if err != nil {
		return err
	}
	counts := regexp.MustCompile(`states: (\d+)`).FindAllStringSubmatch("states: 0 "+want, -1)
	states, _ := strconv.Atoi(counts[len(counts)-1][1])
	row := fmt.Sprintf("| %s | %d | %s s |", name, states, ratio(alone.Seconds()))
	for _, workers := range []string{"1", "2", "5"} {
		got, spent, err := b.leastProcessorTime(b.lewis+"-cluster", "run", "-no-wrap", path, "--workers", "1", "--local", workers, "--work-dir", b.workDir())
		if err != nil {
			return err
		} else if sameButTimes(got, want) != nil {
			return fmt.Errorf("the outputs differ with %s workers", workers)
		}
		row += fmt.Sprintf(" %s s, %.1f times |", ratio(spent.Seconds()), spent.Seconds()/alone.Seconds())
	}
	size, err := sizeOf(b.workDir())
	fmt.Printf("%s %.0f bytes |\n", row, float64(size)/float64(states))
	return err
}

func (b *bench) workDir() string { return filepath.Join(b.scratch, "work") }

// leastProcessorTime also returns a command's output. Each run finds the work folder empty.
func (b *bench) leastProcessorTime(program string, args ...string) (output string, least time.Duration, err error) {
	for i := 0; i == 0 || i < b.runs && least < 5*time.Second; i++ {
		if err := os.RemoveAll(b.workDir()); err != nil {
			return "", 0, err
		}
		cmd := exec.Command(program, args...)
		cmd.Stderr = os.Stderr
		printed, err := cmd.Output()
		if err != nil {
			return "", 0, err
		}
		if spent := cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(); i == 0 || spent < least {
			output, least = string(printed), spent
		}
	}
	return output, least, nil
}

func sizeOf(folder string) (size int64, err error) {
	err = filepath.Walk(folder, func(_ string, info fs.FileInfo, err error) error {
		if err == nil {
			size += info.Size()
		}
		return err
	})
	return size, err
}
