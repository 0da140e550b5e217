//go:build linux || freebsd

package smt

import "syscall"

// childAttributes end the solver if this program is killed. A busy one would not notice that its input has ended.
func childAttributes() *syscall.SysProcAttr { return &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL} }
