//go:build !linux

package vm

import "github.com/lewis-mc/lewis/internal/engine/term"

func preferHugePages([]term.Word) {}
