package maudegen

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// shipsWithMaude reports whether Maude has a library file of the same name and meaning.
func shipsWithMaude(file library.File) bool {
	return file.Prelude || slices.Contains([]string{"model-checker", "linear", "machine-int", "term-order", "smt"}, file.Name)
}

// runsInMaude reports whether a library of lewis's own is written so that Maude can run it, with those that it loads.
func runsInMaude(file library.File) bool {
	return file.Name == "counterpart" || file.Name == "counterpart-objects"
}

// filesOf returns the library files that declare some operator of the module.
func filesOf(m *ir.Module) []library.File {
	paths := map[string]bool{}
	for _, op := range m.Ops {
		for _, d := range op.Decls {
			paths[d.Pos.File] = true
		}
	}
	return slices.DeleteFunc(library.Files(), func(file library.File) bool { return !paths[file.Path()] })
}

// LoadsInMaude reports whether Maude has its own version of each library that the module uses.
func LoadsInMaude(m *ir.Module) bool {
	return !slices.ContainsFunc(filesOf(m), func(file library.File) bool { return !shipsWithMaude(file) })
}

// stock says which of a module's libraries its translation imports. The others are foreign to Maude 3.2,
// so they are written out, and what they import is imported in their place.
type stock struct {
	imports []string
	files   []library.File // that must be read first
	foreign []library.Unit
}

func stockOf(m *ir.Module) *stock {
	s := &stock{}
	dialect := slices.DeleteFunc(filesOf(m), func(file library.File) bool { return !runsInMaude(file) })
	s.files = dialect
	for _, l := range m.Libraries {
		if file, _ := library.Load(l.File); l.File != "" && !shipsWithMaude(file) && len(dialect) > 0 {
			s.imports = append(s.imports, l.Name)
		} else {
			s.add(l.Name, l.File)
		}
	}
	return s
}

// newerModules are those that Maude gained after 3.2.
var newerModules = []string{"STRING-OPS", "LTL+", "MODEL-CHECKER+"}

var importLine = lazy.Regexp(`(?m)^ +(?:including|extending|protecting) (\S+) \.`)

// add imports a module, or writes it out. Two files may have one of that name, so the given one comes first.
func (s *stock) add(name, from string) {
	first, _ := library.Load(from)
	for _, file := range slices.Insert(library.Files(), 0, first) {
		for _, unit := range file.Units() {
			switch {
			case unit.Name != name || unit.IsView():
				continue
			case slices.Contains(s.imports, name):
			case shipsWithMaude(file) && !slices.Contains(newerModules, name):
				s.imports, s.files = append(s.imports, name), append(s.files, file)
			default:
				s.foreign = append(s.foreign, unit)
				for _, line := range importLine().FindAllStringSubmatch(unit.Text, -1) {
					s.add(line[1], file.Name)
				}
			}
			return
		}
	}
}

// gives reports whether the imports give something, by its Library mark and its position.
func (s *stock) gives(inLibrary bool, pos ir.Position) bool {
	return inLibrary && !slices.ContainsFunc(s.foreign, func(unit library.Unit) bool { return unit.Holds(pos) })
}

// givesSubsort errs towards no, since a subsort has no position, and to declare it twice does no harm.
func (s *stock) givesSubsort(subsort ir.Subsort) bool {
	return subsort.Library && !slices.ContainsFunc(subsort.Sub.Kind.Sorts[1:], func(sort *ir.Sort) bool { return !s.gives(true, sort.Pos) })
}

// lacksHook reports whether an operator is built into lewis but not into Maude 3.2.
func lacksHook(op *ir.Op) bool {
	if op.Special == nil || !source.InLibrary(op.Decls[0].Pos.File) {
		return false
	}
	if op.Is(hook.StringOp) {
		newer, _ := library.Module("STRING-OPS")
		return newer.Holds(op.Decls[0].Pos)
	}
	return !slices.Contains([]string{
		hook.True, hook.False, hook.Branch, hook.Equality, hook.Succ, hook.Minus, hook.Division,
		hook.NumberOp, hook.ACUNumberOp, hook.CUINumberOp, hook.Random, hook.Counter, hook.MatrixOp,
		hook.Float, hook.FloatOp, hook.String, hook.Qid, hook.QidOp,
		hook.ModelChecker, hook.SatSolver, hook.SMT, hook.SMTNumber,
	}, op.Special.Name)
}
