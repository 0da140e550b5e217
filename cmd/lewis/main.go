// Command lewis runs, translates and model-checks Maude specifications.
package main

import "github.com/lewis-mc/lewis/internal/cli"

func main() { cli.Main() }
