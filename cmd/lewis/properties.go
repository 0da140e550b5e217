package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
)

// A question is the value of a flag that asks for verdicts. All such flags share one list, which keeps their order.
type question struct {
	flag, text string
}

type questionFlag struct {
	name      string
	questions *[]question
}

func (f questionFlag) Set(text string) error {
	*f.questions = append(*f.questions, question{f.name, text})
	return nil
}

func (f questionFlag) String() string { return "" }
func (f questionFlag) Type() string   { return "string" }

// readProperties returns the properties that each --formula and --properties asks for, and nil for other questions.
// Files are read first, so that any formula may use their definitions.
func readProperties(cmd *cobra.Command, in *input, questions []question) ([][]formula.Property, error) {
	parser := formula.NewParser(in.Module.Module, in.Parser)
	properties := make([][]formula.Property, len(questions))
	for i, q := range questions {
		if q.flag == "properties" {
			if err := spare(cmd, q.text); err != nil {
				return nil, err
			}
			name, text, err := readText(cmd, in, q.text)
			if err != nil {
				return nil, err
			}
			properties[i], err = parser.File(name, text)
			if err != nil {
				return nil, err
			}
		}
	}
	for i, q := range questions {
		if q.flag == "formula" {
			text, _ := in.printer.Files.Add("--formula", strings.NewReader(q.text)).Text() // a string cannot fail
			f, err := parser.Formula("--formula", text)
			if err != nil {
				return nil, err
			}
			properties[i] = []formula.Property{{Formula: f}}
		}
	}
	return properties, nil
}

// readText returns the name and the text of a file, or of standard input for "-", and keeps it for diagnostics.
func readText(cmd *cobra.Command, in *input, path string) (name, text string, err error) {
	file := cmd.InOrStdin()
	name = source.Stdin
	if path != "-" {
		var opened *os.File
		opened, err = os.Open(path)
		if err == nil {
			defer opened.Close() //nolint:errcheck // it is only read
		}
		name, file = path, opened
	}
	if err == nil {
		text, err = in.printer.Files.Add(name, file).Text()
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = fmt.Errorf("cannot read %s: %w", name, failure.Err)
	}
	return name, text, err
}
