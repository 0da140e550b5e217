// Package clitest gives tests the lewis command as a program.
package clitest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// Main is a TestMain that builds lewis, and sets binary to its path while the tests run.
func Main(m *testing.M, binary *string) {
	if err := run(m, binary); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(m *testing.M, binary *string) error {
	dir, err := os.MkdirTemp("", "lewis")
	if err != nil {
		return err
	}
	*binary = filepath.Join(dir, "lewis")
	if runtime.GOOS == "windows" {
		*binary += ".exe"
	}
	if out, err := exec.Command("go", "build", "-o", *binary, "github.com/lewis-mc/lewis/cmd/lewis").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	m.Run()
	return os.RemoveAll(dir)
}
