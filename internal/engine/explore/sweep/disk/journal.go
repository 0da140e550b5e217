package disk

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/ir"
)

// The journal has what each pass has found, so that a later process can repeat it. A block's key says what it holds.
const (
	findingsKey = iota // numbers: the state and the kind of each finding
	levelKey           // numbers: the states, and then the counts
	remarkKey          // a remark, as JSON
)

func (s *store) writeFindings(found []sweep.Finding) error {
	s.journal.begin(findingsKey)
	for _, f := range found {
		s.journal.open = binary.AppendUvarint(binary.AppendUvarint(s.journal.open, uint64(f.State)), uint64(f.Kind))
	}
	return s.journal.sealAt(1)
}

// A remark is a [sweep.Remark] in the journal. A later process does not visit the states that gave rise to it.
type remark struct {
	Kind    int    `json:"kind"`
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
	Hint    string `json:"hint"`
}

func (s *store) writeRemarks() error {
	if s.recipe == nil {
		return nil
	}
	for _, made := range s.recipe.Remarks() {
		w := made.Warning
		r := remark{made.Kind, w.Pos.File, w.Pos.Line, w.Pos.Column, w.Message, w.Hint}
		if slices.Contains(s.remarks, r) {
			continue
		}
		text, err := json.Marshal(r)
		s.remarks = append(s.remarks, r)
		s.journal.begin(remarkKey)
		s.journal.open = append(s.journal.open, text...)
		if err := errors.Join(err, s.journal.seal()); err != nil {
			return err
		}
	}
	return nil
}

func (s *store) repeatRemark(text []byte) error {
	var r remark
	if json.Unmarshal(text, &r) != nil || s.recipe == nil {
		return damage{s.journal.path}
	}
	s.remarks = append(s.remarks, r)
	w := diag.Warningf(ir.Position{File: r.File, Line: r.Line, Column: r.Column}, "%s", r.Message).WithHint(r.Hint)
	s.recipe.Hear(sweep.Remark{Kind: r.Kind, Warning: *w})
	return nil
}

func (s *store) writeLevel(l *sweep.Level) error {
	if err := s.writeRemarks(); err != nil {
		return err
	}
	s.journal.begin(levelKey)
	s.journal.open = binary.AppendUvarint(s.journal.open, uint64(l.States))
	for _, n := range l.Counts {
		s.journal.open = binary.AppendUvarint(s.journal.open, uint64(n))
	}
	return s.journal.seal()
}

// repeat returns the next step that the journal holds.
func (s *store) repeat(p sweep.Pass) (step sweep.Step, err error) {
	bytes, err := s.repeats.block(s.repeated)
	if err != nil {
		return step, err
	}
	key := s.journal.keys[s.repeated]
	s.repeated++
	if key == remarkKey {
		return step, s.repeatRemark(bytes)
	}
	var numbers []int64
	for len(bytes) > 0 {
		var n uint64
		n, bytes = number(bytes)
		numbers = append(numbers, int64(n))
	}
	if key == findingsKey {
		for ; len(numbers) >= 2; numbers = numbers[2:] {
			step.Findings, step.Visited = append(step.Findings, sweep.Finding{State: int(numbers[0]), Kind: int(numbers[1])}), int(numbers[0])
		}
		return step, nil
	}
	if len(numbers) != 1+len(s.counts) {
		return step, damage{s.journal.path}
	}
	s.visited = p.To
	return sweep.Step{Visited: p.To, Level: &sweep.Level{States: int(numbers[0]), Counts: numbers[1:]}}, nil
}
