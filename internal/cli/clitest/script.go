package clitest

import (
	"errors"
	"os/exec"
	"regexp"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
)

// Exits is the script command "exits STATUS PROGRAM ARG...".
func Exits(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: exits STATUS PROGRAM ARG...")
	}
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// WithoutTimes removes the times from the output of "lewis run", however its lines are wrapped.
func WithoutTimes(output string) string {
	return regexp.MustCompile(strings.ReplaceAll(` in \d+ms cpu \(\d+ms real\) \([\d~]+ rewrites/second\)`, " ", `\s+`)).ReplaceAllString(output, "")
}
