package mixfix

// A bubble is a run of tokens that a grammar leaves unparsed, to be read later in a syntax that is not yet known.
// That is how a language written in Maude holds terms of modules that its users define. An operator declares one
// with "id-hook Bubble (least most open close)", and gets the tokens as a list of quoted identifiers.

import (
	"math"
	"slices"
	"strconv"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A bubble says which runs of tokens an operator takes.
type bubble struct {
	least, most int32
	open, shut  string   // must be balanced; empty if nothing must
	excluded    []string // outside those brackets
}

func newBubble(s *ir.Special) *bubble {
	b := &bubble{least: 1, most: math.MaxInt32}
	for i, bound := range []*int32{&b.least, &b.most} {
		if i >= len(s.Data) {
			break
		}
		if n, err := strconv.ParseInt(s.Data[i], 10, 32); err == nil && n >= 0 {
			*bound = int32(n)
		}
	}
	if len(s.Data) >= 4 {
		b.open, b.shut = TokenOf(s.Data[2]), TokenOf(s.Data[3])
	}
	for _, token := range s.Exclude {
		b.excluded = append(b.excluded, TokenOf(token))
	}
	return b
}

// An openBubble is one that has been read from token origin up to some place.
type openBubble struct {
	rule          *rule
	origin, depth int32
}

// takes reports whether the bubble can go on with the token at a place.
func (o openBubble) takes(token string, at int32) bool {
	b := o.rule.bubble
	return token != "" && at-o.origin < b.most &&
		(o.depth > 0 || token == b.open || token != b.shut && !slices.Contains(b.excluded, token))
}

// after returns the bubble with one more token.
func (o openBubble) after(token string) openBubble {
	switch token {
	case o.rule.bubble.open:
		o.depth++
	case o.rule.bubble.shut:
		o.depth--
	}
	return o
}

// mayEnd reports whether the bubble is whole before the token at a place.
func (o openBubble) mayEnd(at int32) bool { return o.depth == 0 && at-o.origin >= o.rule.bubble.least }

func (g *grammar) addBubble(op *ir.Op) {
	r := g.newRule(g.termOf(op.Kind()), unparsed, symbol{})
	r.op, r.bubble = op, newBubble(op.Special)
	g.bubbles, g.hasEmptyBubbles = append(g.bubbles, r), g.hasEmptyBubbles || r.bubble.least == 0
}

// holdsBubbles reports whether a kind has a bubble. Its terms then take no parentheses, and are no whole text
// nor a side of a statement.
func (g *grammar) holdsBubbles(kind *ir.Sort) bool {
	return slices.ContainsFunc(g.bubbles, func(r *rule) bool { return r.op.Kind() == kind })
}

// withoutBubbleInstances leaves out the polymorphs and the sort tests of the kinds of bubbles, which would take any text.
func (g *grammar) withoutBubbleInstances(ops []*ir.Op) []*ir.Op {
	if g.bubbles == nil || len(ops[0].Poly) == 0 && !ops[0].Is(hook.SortTest) {
		return ops
	}
	return slices.DeleteFunc(slices.Clone(ops), func(op *ir.Op) bool {
		switch {
		case op.Is(hook.SortTest):
			return g.holdsBubbles(op.ArgKind(0))
		case len(op.Poly) > 0 && op.Poly[0] > 0:
			return g.holdsBubbles(op.ArgKind(op.Poly[0] - 1))
		}
		return len(op.Poly) > 0 && g.holdsBubbles(op.Kind())
	})
}

// bubblesFrom returns the bubbles that can begin with a token.
func (g *grammar) bubblesFrom(token string) (rules []*rule) {
	for _, r := range g.bubbles {
		if (openBubble{rule: r}).takes(token, 0) {
			rules = append(rules, r)
		}
	}
	return rules
}

// scanBubbles adds the word before the present column to the open bubbles, and to those that it begins.
func (c *chart) scanBubbles(w *word) {
	if s := c.columns[c.here-1].scope; s != nil {
		for _, r := range w.bubbles {
			if s.admits(r.category, r.prec) {
				c.bubbling = append(c.bubbling, openBubble{rule: r, origin: c.here - 1})
			}
		}
	}
	c.budget -= len(c.bubbling)
	still := c.bubbling[:0]
	for _, o := range c.bubbling {
		o = o.after(c.tokens[c.here-1].Text)
		if o.mayEnd(c.here) {
			c.add(item{rule: o.rule, dot: 1, origin: o.origin})
		}
		if int(c.here) < len(c.tokens) && o.takes(c.tokens[c.here].Text, c.here) {
			still = append(still, o)
		}
	}
	c.bubbling = still
}

// beginBubbles enters every bubble that begins at a place.
func (c *chooser) beginBubbles(here int32) {
	for _, r := range c.word(c.tokens[here].Text).bubbles {
		if !c.places[here].admits(r) {
			continue
		}
		o := openBubble{rule: r, origin: here}
		for at := here; int(at) < len(c.tokens) && o.takes(c.tokens[at].Text, at); at++ {
			o, c.here = o.after(c.tokens[at].Text), max(c.here, at+1)
			if o.mayEnd(at + 1) {
				c.advance(item{rule: r, dot: 1, origin: here, end: at + 1})
			}
		}
	}
}

// useEmptyPhrases enters the empty bubbles of a place. What follows from them may want more phrases at the same place,
// and so they are used again until nothing is new. The fast chart cannot do this, so it does not serve such a grammar.
func (c *chooser) useEmptyPhrases(here int32) {
	at := &c.places[here]
	first := len(at.phrases)
	for known := 0; known < len(c.items) && c.budget >= 0; {
		known = len(c.items)
		slices.Reverse(at.begun)
		at.stack, at.begun = append(at.stack, at.begun...), nil
		c.takeCalls(at)
		for _, r := range c.bubbles {
			if r.bubble.least == 0 && at.admits(r) {
				c.advance(item{rule: r, dot: 1, origin: here, end: here})
			}
		}
		for i := first; i < len(at.phrases) && c.budget >= 0; i++ {
			c.use(at.phrases[i])
		}
	}
}

// parseWithEmptyBubbles is [Parser.parse] for a grammar that has them.
func (p *Parser) parseWithEmptyBubbles(tokens []Token, wanted category, read func(t *tree, phrase int32)) error {
	p.chart.tokens = tokens
	chosen, top := p.chart.choose(wanted)
	switch {
	case len(tokens) == 0 || chosen.budget < 0:
		return chosen.explain(wanted)
	case top == 0 && int(chosen.here) < len(tokens):
		return diag.Errorf(tokens[chosen.here].Pos, "no parse: unexpected %s", tokens[chosen.here].Text)
	case top == 0:
		return diag.Errorf(tokens[len(tokens)-1].End(), "no parse: the text ends too soon")
	}
	t := tree{chart: chosen}
	read(&t, t.parts(top)[0])
	if t.err == nil && t.ambiguous != 0 && p.warn != nil {
		p.warn(diag.Warningf(tokens[0].Pos, "ambiguous term: its bubbles can be cut in several ways"))
	}
	return t.err
}

// bubbleTerm returns the operator of a bubble, applied to its tokens. It returns nil if hooks are missing.
func bubbleTerm(op *ir.Op, tokens []Token) *ir.Term {
	qid, list := op.Special.Ops[hook.QidOpHook], op.Special.Ops[hook.QidListOp]
	if empty := op.Special.Ops[hook.NilQidListOp]; len(tokens) == 0 && empty != nil && empty.Arity() == 0 && empty.Kind() == op.ArgKind(0) {
		return &ir.Term{Op: op, Args: []*ir.Term{{Op: empty}}}
	}
	if qid == nil || len(tokens) == 0 || list == nil && len(tokens) > 1 {
		return nil
	}
	qids := make([]*ir.Term, len(tokens))
	for i, t := range tokens {
		qids[i] = &ir.Term{Op: qid, Text: QidOf(t.Text)}
	}
	if len(qids) > 1 {
		qids = []*ir.Term{{Op: list, Args: qids}}
	}
	return &ir.Term{Op: op, Args: qids}
}

// QidOf returns the text, without its quote, of the quoted identifier that stands for a token.
func QidOf(token string) string {
	if len(token) == 1 && IsSpecial(token[0]) {
		return "`" + token
	}
	return token
}

// TokenOf is the inverse of [QidOf].
func TokenOf(qid string) string {
	if len(qid) == 2 && qid[0] == '`' && IsSpecial(qid[1]) {
		return qid[1:]
	}
	return qid
}
