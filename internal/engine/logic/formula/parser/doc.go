// Package parser parses formulas and property files. "make generate" makes its other files from grammar/Property.g4.
package parser
