package disk

import (
	"encoding/binary"

	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// The journal has what each pass has found, so that a later process can repeat it. Its blocks are lists of numbers, and
// their keys say of what.
const (
	findingsKey = iota // the state and the kind of each finding
	levelKey           // the states, and then the counts
)

func (s *store) writeFindings(found []sweep.Finding) error {
	s.journal.begin(findingsKey)
	for _, f := range found {
		s.journal.open = binary.AppendUvarint(binary.AppendUvarint(s.journal.open, uint64(f.State)), uint64(f.Kind))
	}
	return s.journal.sealAt(1)
}

func (s *store) writeLevel(l *sweep.Level) error {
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
	var numbers []int64
	for len(bytes) > 0 {
		var n uint64
		n, bytes = number(bytes)
		numbers = append(numbers, int64(n))
	}
	s.repeated++
	if s.journal.keys[s.repeated-1] == findingsKey {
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
