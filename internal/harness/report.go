package harness

import (
	"cmp"
	"encoding/json"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/utf8json"
	"github.com/lewis-mc/lewis/ir"
)

// A Status says how two answers compare.
type Status string

// The statuses.
const (
	Same        Status = "same"        // the same text, apart from white space, counts of rewrites and times
	Equivalent  Status = "equivalent"  // they differ only where Maude's language leaves a choice
	Different   Status = "different"   // anything else
	Unsupported Status = "unsupported" // lewis lacks a construct
	Unchecked   Status = "unchecked"   // Maude failed, or a limit was reached
)

// A Verdict is a status with its grounds.
type Verdict struct {
	Status    Status     `json:"status"`
	Reason    string     `json:"reason,omitempty"`
	Construct string     `json:"construct,omitempty"` // that lewis lacks
	Lewis     string     `json:"lewis,omitempty"`     // the smallest part of lewis's answer that differs
	Maude     string     `json:"maude,omitempty"`     // and of Maude's
	Path      []PathStep `json:"path,omitempty"`      // to the first state of the graphs that differs

	MaudeFault string `json:"maude_fault,omitempty"` // the known fault of Maude that was shown to cause a difference
	Hint       string `json:"hint,omitempty"`        // a cause that is possible, but was not shown

	certain bool // the answers differ however they are parsed
}

// A PathStep is a state, with the label of the rule that led to it.
type PathStep struct {
	Rule  string `json:"rule,omitempty"`
	State string `json:"state"`
}

// An Entry is the verdict on a command, on a statement that a tool rejects, or with no line on a whole file.
type Entry struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Command string `json:"command"`
	Verdict
}

// A File holds the entries of a file and of those that it loads.
type File struct {
	Path       string  `json:"file"`
	Translated string  `json:"translated,omitempty"` // why Maude got a translation
	Rejected   int     `json:"rejected,omitempty"`   // errors that both tools report
	Maude      string  `json:"-"`                    // its version
	Entries    []Entry `json:"-"`
	Repeated   int     `json:"repeated,omitempty"` // entries of the files that it loads, which stand under another file

	all []Entry // with the repeated ones
}

func (f *File) add(pos ir.Position, command string, v Verdict) {
	entry := Entry{cmp.Or(pos.File, f.Path), pos.Line, strings.TrimSuffix(command, " ."), v}
	repeats := func(e Entry) bool { return e.File == entry.File && e.Line == entry.Line && e.Reason == v.Reason }
	if v.Status != Unsupported || !f.has(repeats) {
		f.Entries = append(f.Entries, entry)
	}
}

func (f *File) has(wanted func(Entry) bool) bool { return slices.ContainsFunc(f.Entries, wanted) }

// sort orders the entries of each source by line, with those that have none last.
func (f *File) sort() {
	rank := map[string]int{f.Path: len(f.Entries)}
	for i, e := range f.Entries {
		if _, ok := rank[e.File]; !ok {
			rank[e.File] = i
		}
	}
	slices.SortStableFunc(f.Entries, func(a, b Entry) int {
		return cmp.Or(rank[a.File]-rank[b.File], cmp.Compare(uint(a.Line-1), uint(b.Line-1)))
	})
}

// A Summary counts entries by status.
type Summary struct {
	Same        int `json:"same"`
	Equivalent  int `json:"equivalent"`
	Different   int `json:"different"`
	Unsupported int `json:"unsupported"`
	Unchecked   int `json:"unchecked"`
}

func summarise(entries []Entry) Summary {
	counts := map[Status]int{}
	for _, e := range entries {
		counts[e.Status]++
	}
	return Summary{counts[Same], counts[Equivalent], counts[Different], counts[Unsupported], counts[Unchecked]}
}

func (s Summary) open() int { return s.Different + s.Unsupported + s.Unchecked }

// A Report is the comparison of some files, in the order in which they were given.
type Report struct {
	Files []File
}

// dropRepeats lists the entries of a loaded file once: under that file if it was compared too, and else under the
// first that loads it. An entry stays where a loading file gives it another verdict.
func (r *Report) dropRepeats() {
	type key struct {
		file, command, reason, lewis, maude string
		line                                int
		status                              Status
	}
	keyOf := func(e Entry) key {
		return key{canonical(e.File), e.Command, e.Reason, e.Lewis, e.Maude, e.Line, e.Status}
	}
	owners := map[key]int{}
	for i, f := range r.Files {
		for _, e := range f.Entries {
			k := keyOf(e)
			if _, owned := owners[k]; !owned || e.File == f.Path {
				owners[k] = i
			}
		}
	}
	for i := range r.Files {
		f := &r.Files[i]
		f.all = f.Entries
		f.Entries = slices.DeleteFunc(slices.Clone(f.all), func(e Entry) bool { return e.File != f.Path && owners[keyOf(e)] != i })
		f.Repeated = len(f.all) - len(f.Entries)
	}
}

// canonical returns one path for all the ways to write a file's.
func canonical(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return path
}

func (r *Report) entries() []Entry {
	entries := []Entry{}
	for _, f := range r.Files {
		entries = append(entries, f.Entries...)
	}
	return entries
}

// Summary counts the entries of all files.
func (r *Report) Summary() Summary { return summarise(r.entries()) }

// maude returns the version that answered. Recordings may come from several.
func (r *Report) maude() string {
	var versions []string
	for _, f := range r.Files {
		if f.Maude != string(unknownVersion) && !slices.Contains(versions, f.Maude) {
			versions = append(versions, f.Maude)
		}
	}
	return cmp.Or(strings.Join(versions, ", "), string(unknownVersion))
}

// A blocker is a construct that lewis lacks, with the files that need it.
type blocker struct {
	Construct string   `json:"construct"`
	Files     []string `json:"files"`
}

// blockers returns the construct that blocks the most files first.
func (r *Report) blockers() []blocker {
	blockers := []blocker{}
	for _, f := range r.Files {
		for _, e := range f.all {
			if e.Status != Unsupported {
				continue
			}
			i := slices.IndexFunc(blockers, func(b blocker) bool { return b.Construct == e.Construct })
			if i < 0 {
				i, blockers = len(blockers), append(blockers, blocker{Construct: e.Construct})
			}
			if !slices.Contains(blockers[i].Files, f.Path) {
				blockers[i].Files = append(blockers[i].Files, f.Path)
			}
		}
	}
	slices.SortStableFunc(blockers, func(a, b blocker) int { return len(b.Files) - len(a.Files) })
	return blockers
}

// WriteJSON writes the report in the format lewis.diff/1.
func (r *Report) WriteJSON(w io.Writer) error {
	data, err := utf8json.Marshal(struct {
		Format   string    `json:"format"`
		Maude    string    `json:"maude"`
		Summary  Summary   `json:"summary"`
		Missing  []blocker `json:"missing"`
		Files    []File    `json:"files"`
		Commands []Entry   `json:"commands"`
	}{"lewis.diff/1", r.maude(), r.Summary(), r.blockers(), r.Files, r.entries()})
	if err != nil {
		return err
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(json.RawMessage(data))
}
