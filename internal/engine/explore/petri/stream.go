package petri

// A tuple's outcomes are usually collected, cached, and then emitted. But a rewrite condition may find outcomes for
// ever, and matching modulo axioms may find astronomically many. Then they are emitted as they come, in the same
// order, so that the client can stop when it has enough. Only a list that has ended is cached.

// manyWords is how many words of outcomes may wait to be emitted, in a program without rewrite conditions.
const manyWords = 1 << 10

// A stream is the progress of emitting the outcomes in a stepper's words.
type stream struct {
	mayWait int // words
	sent    int
}

func newStream(n *Net) stream {
	if n.Program.HasRewriteConditions() {
		return stream{}
	}
	return stream{mayWait: manyWords}
}

// isEager reports whether the search for even one outcome may take for ever.
func (s *stream) isEager() bool { return s.mayWait == 0 }

func (s *Stepper) beginOutcomes() { s.words, s.sent = s.words[:0], 0 }

// isDue reports whether the outcomes that have been collected should not wait for the rest.
func (s *Stepper) isDue() bool { return len(s.words)-s.sent > s.mayWait }

// unsent returns the outcomes that have yet to be emitted, which the caller does.
func (s *Stepper) unsent() []uint32 {
	words := s.words[s.sent:]
	s.sent = len(s.words)
	return words
}
