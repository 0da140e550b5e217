// Package parser parses modules and commands. "make generate" makes its other files from grammar/Maude.g4.
package parser
