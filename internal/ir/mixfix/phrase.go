package mixfix

import "github.com/lewis-mc/lewis/ir"

// A Phrase is a term with the place where it is written.
type Phrase struct {
	Term       *ir.Term
	Start, End ir.Position
}

// Phrases returns all the terms that some calls of the parser read, each after its subterms. The calls give no warnings.
func (p *Parser) Phrases(calls func()) (phrases []Phrase) {
	p.phrases = &phrases
	defer func() { p.phrases = nil }()
	calls()
	return phrases
}

// watchedTree returns a reader of a chart, which takes back the phrases after the first n.
func (p *Parser) watchedTree(c *chart, n int) tree {
	if p.phrases != nil {
		*p.phrases = (*p.phrases)[:n]
	}
	return tree{chart: c, watched: p.phrases}
}

func (t *tree) notePhrase(term *ir.Term, phrase int32) {
	if it := t.items[phrase]; term != nil && it.origin < it.end {
		*t.watched = append(*t.watched, Phrase{term, t.tokens[it.origin].Pos, t.tokens[it.end-1].End()})
	}
}
