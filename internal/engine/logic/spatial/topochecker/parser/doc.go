// Package parser parses spatial experiments. "make generate" makes its other files from grammar/Experiment.g4.
package parser
