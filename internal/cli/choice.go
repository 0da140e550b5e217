package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// registerChoice adds a flag that takes one of the given words. The first is the default.
func registerChoice(cmd *cobra.Command, value *string, name, usage string, words ...string) {
	choice[string]{value, words, words}.register(cmd, name, usage)
}

// A choice is a flag that takes one of a few words, each of which stands for a value.
type choice[T comparable] struct {
	value  *T
	words  []string
	values []T
}

func (c choice[T]) Set(text string) error {
	i := slices.Index(c.words, text)
	if i < 0 {
		return errors.New("expected one of " + strings.Join(c.words, ", "))
	}
	*c.value = c.values[i]
	return nil
}

func (c choice[T]) String() string { return c.words[slices.Index(c.values, *c.value)] }
func (c choice[T]) Type() string   { return strings.Join(c.words, "|") }

func (c choice[T]) register(cmd *cobra.Command, name, usage string) {
	*c.value = c.values[0]
	cmd.Flags().Var(c, name, usage)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(c.words, cobra.ShellCompDirectiveNoFileComp)))
}
