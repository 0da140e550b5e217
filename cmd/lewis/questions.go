package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/check"
)

// A questionFlag asks for verdicts. All such flags share one list, which keeps their order.
type questionFlag struct {
	check.Question // without its text
	questions      *[]check.Question
}

func (f *checkFlags) registerQuestion(cmd *cobra.Command, kind check.Kind, name, usage string) {
	cmd.Flags().Var(questionFlag{check.Question{Kind: kind, Source: "--" + name}, &f.questions}, name, usage)
}

func (f questionFlag) Set(text string) error {
	f.Text = text
	*f.questions = append(*f.questions, f.Question)
	return nil
}

func (f questionFlag) String() string { return "" }
func (f questionFlag) Type() string   { return "string" }

// readPropertyFiles replaces the path of each property file by its text.
func readPropertyFiles(cmd *cobra.Command, questions []check.Question) error {
	for i, q := range questions {
		if q.Kind != check.PropertyFile {
			continue
		}
		if err := spare(cmd, q.Text); err != nil {
			return err
		}
		name, text, err := readText(cmd, q.Text)
		if err != nil {
			return err
		}
		questions[i].Source, questions[i].Text = name, text
	}
	return nil
}

// readText returns the name and the text of a file, or of standard input for "-".
func readText(cmd *cobra.Command, path string) (name, text string, err error) {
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
		text, err = source.New(name, file).Text()
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	if err != nil {
		return name, "", fmt.Errorf("cannot read %s: %w", name, err)
	}
	return name, text, nil
}
