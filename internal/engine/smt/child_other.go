//go:build !linux && !freebsd

package smt

import "syscall"

func childAttributes() *syscall.SysProcAttr { return nil }
