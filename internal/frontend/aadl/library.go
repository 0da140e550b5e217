package aadl

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/aadl/parser"
	"github.com/lewis-mc/lewis/ir"
)

// A library finds packages and property sets by name. It parses only the files that hold one which is needed.
type library struct {
	files   *source.Set
	folders []string
	units   map[string]*unit
	index   map[string][]string // the files that seem to declare each name; nil until the folders are searched

	warnings []*diag.Diagnostic
}

// A unit is a package or a property set.
type unit struct {
	name         string
	classifiers  map[string]*classifier
	ordered      []*classifier
	aliases      []parser.IAliasContext
	associations []parser.IAssociationContext // of a package itself
	properties   map[string]parser.IPropertyDeclarationContext
}

// A classifier is a component type or implementation.
type classifier struct {
	parser.IClassifierContext
	unit *unit
}

func (c *classifier) String() string { return c.unit.name + "::" + c.GetOwn().GetText() }

func (c *classifier) isImplementation() bool { return c.GetOwn().ID() != nil }

func (c *classifier) category() string {
	if c.Category() == nil {
		return "feature group"
	}
	return words(c.Category())
}

func readText(files *source.Set, path string) (text string, err error) {
	file, err := files.Unsaved.Open(path)
	if err == nil {
		defer file.Close() //nolint:errcheck // it is only read
		limited := &io.LimitedReader{R: file, N: maxFileSize + 1}
		text, err = files.Add(path, limited).Text()
		if limited.N == 0 {
			err = fmt.Errorf("it has more than %d MB", maxFileSize>>20)
		}
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	if err != nil {
		return "", diag.From(fmt.Errorf("cannot read %s: %w", path, err))
	}
	return text, nil
}

func (l *library) read(path string) string {
	text, err := readText(l.files, path)
	if err != nil {
		panic(failure{err})
	}
	return text
}

// add parses a file, and returns its packages.
func (l *library) add(path, text string) (packages []*unit) {
	file, own := parseFile(path, text), map[string]bool{}
	declare := func(names []parser.INameContext) *unit {
		u := &unit{name: names[0].GetText(), classifiers: map[string]*classifier{}, properties: map[string]parser.IPropertyDeclarationContext{}}
		requireClosing(names[0], names[1])
		declareOnce(own, names[0], true)
		if l.units[key(names[0])] == nil {
			l.units[key(names[0])] = u
		}
		return u
	}
	for _, set := range file.AllPropertySet() {
		u := declare(set.AllName())
		for _, d := range set.AllPropertyDeclaration() {
			declareOnce(u.properties, d.ID(), d)
		}
	}
	for _, p := range file.AllPkg() {
		u := declare(p.AllName())
		if p.Properties() != nil {
			u.associations = p.Properties().AllAssociation()
		}
		for _, d := range p.AllDeclaration() {
			if d.Alias() != nil {
				u.aliases = append(u.aliases, d.Alias())
			} else if d.Classifier() != nil {
				c := &classifier{d.Classifier(), u}
				requireClosing(c.GetOwn(), c.GetClosing())
				declareOnce(u.classifiers, c.GetOwn(), c)
				u.ordered = append(u.ordered, c)
			}
		}
		packages = append(packages, u)
	}
	return packages
}

func requireClosing(opening, closing antlr.ParserRuleContext) {
	if key(opening) != key(closing) {
		fail(at(closing), "expected `end %s`, found `end %s`", opening.GetText(), closing.GetText())
	}
}

func declareOnce[T comparable](names map[string]T, name antlr.ParseTree, meaning T) {
	if _, exists := names[key(name)]; exists {
		fail(start(name), "%s is declared twice", name.GetText())
	}
	names[key(name)] = meaning
}

func start(tree antlr.ParseTree) ir.Position {
	if leaf, ok := tree.(antlr.TerminalNode); ok {
		return place(leaf.GetSymbol())
	}
	return at(tree.(antlr.ParserRuleContext))
}

var (
	comment = lazy.Regexp(`--.*`)
	heading = lazy.Regexp(`(?i)\b(?:package\s+([\w:]+)\s+(?:public|private)|property\s+set\s+([\w:]+)\s+is)\b`)
)

// search indexes the folders.
func (l *library) search() {
	l.index = map[string][]string{}
	seen, entries := map[string]bool{}, 0 // by text, since copies of a file are no conflict
	for _, folder := range l.folders {
		_ = filepath.WalkDir(folder+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
			entries++
			if entries > maxEntries {
				fail(ir.Position{}, "%s has more than %d files to search for packages", folder, maxEntries)
			} else if err != nil || !strings.EqualFold(filepath.Ext(path), ".aadl") || strings.HasPrefix(entry.Name(), ".") {
				return nil // what cannot be read is missed only if it is needed
			}
			if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
				return nil
			}
			text, _ := readText(&source.Set{Unsaved: l.files.Unsaved}, path)
			if !seen[text] {
				for _, match := range heading().FindAllStringSubmatch(comment().ReplaceAllString(text, ""), -1) {
					name := strings.ToLower(match[1] + match[2])
					l.index[name] = slices.Compact(append(l.index[name], path))
				}
			}
			seen[text] = true
			return nil
		})
	}
}

func (l *library) unit(pos ir.Position, name string) *unit {
	lower := strings.ToLower(name)
	if l.units[lower] == nil && l.index == nil {
		l.search()
	}
	if paths := l.index[lower]; l.units[lower] == nil && len(paths) > 1 {
		fail(pos, "%s is declared in both %s and %s", name, paths[0], paths[1])
	} else if l.units[lower] == nil && len(paths) == 1 {
		l.add(paths[0], l.read(paths[0]))
	}
	if l.units[lower] == nil {
		panic(failure{diag.Errorf(pos, "no file declares the package or property set %s", name).WithHint("name its folder with --path DIR")})
	}
	return l.units[lower]
}

// split cuts a name at its last "::".
func split(name string) (qualifier, last string) {
	if i := strings.LastIndex(name, "::"); i >= 0 {
		return name[:i], name[i+2:]
	}
	return "", name
}

// qualified returns the full name of a classifier that a package mentions.
func (l *library) qualified(from *unit, pos ir.Position, name string) string {
	qualifier, last := split(name)
	typeName, _, _ := strings.Cut(last, ".")
	if qualifier == "" && from.classifiers[strings.ToLower(last)] != nil {
		return from.name + "::" + name
	}
	for _, a := range from.aliases {
		target := a.Reference().GetText()
		_, short := split(target)
		if a.ID() != nil {
			short = a.ID().GetText()
		}
		switch {
		case a.GetWhole() != nil:
			if strings.EqualFold(short, qualifier) {
				return target + "::" + last
			}
		case qualifier != "":
		case a.GetEvery() != nil:
			if l.declares(pos, target, strings.ToLower(last)) {
				return target + "::" + last
			}
		case strings.EqualFold(short, typeName):
			return target + last[len(typeName):]
		}
	}
	if qualifier == "" {
		return from.name + "::" + name
	}
	return name
}

func (l *library) declares(pos ir.Position, pkg, name string) bool {
	if strings.EqualFold(pkg, "base_types") {
		return baseType().MatchString(name)
	}
	return l.unit(pos, pkg).classifiers[name] != nil
}

// classifier returns the classifier of a full name.
func (l *library) classifier(pos ir.Position, name string) *classifier {
	qualifier, last := split(name)
	if qualifier == "" {
		fail(pos, "expected a name of the form Package::Type.impl, found %q", name)
	}
	u := l.unit(pos, qualifier)
	c := u.classifiers[strings.ToLower(last)]
	if c == nil {
		unknown(pos, u.name+" has no classifier", last, u.classifierNames())
	}
	return c
}

func (u *unit) classifierNames() (names []string) {
	for _, c := range u.ordered {
		names = append(names, c.GetOwn().GetText())
	}
	return names
}

func unknown(pos ir.Position, lacks, name string, known []string) {
	panic(failure{diag.Errorf(pos, "%s %s", lacks, name).WithHint(diag.Suggest(name, slices.Values(known)))})
}

var baseType = lazy.Regexp(`^(boolean|integer|natural|unsigned|float|character|string)(_\d+)?$`)

// lineage returns all that the classifier of a full name takes its parts from: the types, then the implementations, each
// after the one that it extends. For data it also returns the member of Base_Types at the start, which is never read.
func (l *library) lineage(pos ir.Position, name string) (all []*classifier, base string) {
	var typeName string
	for name != "" {
		if qualifier, last := split(strings.ToLower(name)); qualifier == "base_types" {
			if !baseType().MatchString(last) {
				fail(pos, "Base_Types has no classifier %s", last)
			}
			return all, last
		}
		c := l.classifier(pos, name)
		if slices.Contains(all, c) || len(all) > maxDepth {
			fail(pos, "%s extends itself, or more than %d others", c, maxDepth)
		}
		all = slices.Insert(all, 0, c)
		if c.isImplementation() && typeName == "" {
			typeName = l.qualified(c.unit, at(c.GetOwn()), c.GetOwn().Name().GetText())
		}
		if extended := c.GetBase(); extended != nil {
			pos, name = at(extended), l.qualified(c.unit, at(extended), extended.GetText())
		} else {
			pos, name, typeName = at(c.GetOwn()), typeName, ""
		}
	}
	return all, ""
}

// onlySystem returns the name of the one system implementation among some packages' that no other contains.
func (l *library) onlySystem(pos ir.Position, packages []*unit) string {
	var systems []string
	contained := map[string]bool{}
	for _, u := range packages {
		for _, c := range u.ordered {
			if c.isImplementation() && c.category() == "system" {
				systems = append(systems, c.String())
			}
			for _, section := range c.AllSection() {
				for _, s := range section.AllSubcomponent() {
					if r := s.Reference(); r != nil {
						contained[strings.ToLower(l.qualified(u, at(r), r.GetText()))] = true
					}
				}
			}
		}
	}
	systems = slices.DeleteFunc(systems, func(name string) bool { return contained[strings.ToLower(name)] })
	if len(systems) == 0 {
		panic(failure{diag.Errorf(pos, "the file has no outermost system implementation").WithHint("name one with --root Package::Type.impl")})
	} else if len(systems) > 1 {
		panic(failure{diag.Errorf(pos, "the file has several outermost systems").WithHint("choose with --root: " + strings.Join(systems, ", "))})
	}
	return systems[0]
}
