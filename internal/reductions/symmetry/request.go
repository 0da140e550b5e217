// Package symmetry decides which names a reduction exchanges, and in which way.
//
// It sorts the names of a system into groups (groups.go), gives each group the mode that the request asks for or
// that is likely to pay (plan.go, auto.go), and checks that against package soundness. Names with which statements
// compute may still turn as a ring, if a trial shows it (ring.go, trial.go). The groups then
// become the families (families.go) of a system's canonizer (system.go).
package symmetry

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
)

// A Request is what the user asks for. The zero Request is "auto".
type Request struct {
	Explicit bool // only Items apply, of which "none" has none
	Items    []Item
	Order    bool // the list has "order", which is package order's to apply
	Assume   bool // reduce even where it is not proved sound

	refuted   []*rewrite.Disagreement // the watches that earlier attempts have seen fail
	withdrawn bool                    // an earlier attempt had a run that the system lacks
}

// After returns the request to start again with, if an error has shown that this one's reduction is not sound.
func (r Request) After(err error) (next Request, again bool) {
	if failure, ok := errors.AsType[*rewrite.Disagreement](err); ok {
		r.refuted = append(slices.Clip(r.refuted), failure)
		return r, true
	}
	if errors.Is(err, counterpart.ErrNoRun) && !r.withdrawn {
		r.withdrawn = true
		return r, true
	}
	return r, false
}

// An Item asks for one reduction.
type Item struct {
	Mode  canon.Mode
	Class string // empty for every class
}

func modeNames() []string {
	return []string{canon.Shift: "names", canon.Permute: "symmetry", canon.Turn: "rotation"}
}

// String returns the item as a request spells it.
func (i Item) String() string {
	if i.Class == "" {
		return modeNames()[i.Mode]
	}
	return modeNames()[i.Mode] + ":" + i.Class
}

// Parse reads "auto", "none", or a list such as "names,rotation:Node,order".
func Parse(text string) (Request, error) {
	text = strings.TrimSpace(text)
	switch text {
	case "auto":
		return Request{}, nil
	case "none":
		return Request{Explicit: true}, nil
	}
	r := Request{Explicit: true}
	for _, word := range splitList(text) {
		if strings.TrimSpace(word) == "order" {
			r.Order = true
			continue
		}
		name, class, hasClass := strings.Cut(word, ":")
		mode := slices.Index(modeNames(), strings.TrimSpace(name))
		class = strings.TrimSpace(class)
		if mode < 0 || hasClass && class == "" {
			return Request{}, fmt.Errorf("expected auto, none, or a list of order, and of names, symmetry and rotation, each with an optional :Class, but found %q", word)
		}
		if item := (Item{canon.Mode(mode), class}); !slices.Contains(r.Items, item) {
			r.Items = append(r.Items, item)
		}
	}
	return r, nil
}

// splitList cuts at the commas that are not inside a class's parameters, as in Link{A,B}.
func splitList(text string) []string {
	var words []string
	for word := range strings.SplitSeq(text, ",") {
		if last := len(words) - 1; last >= 0 && strings.Count(words[last], "{") > strings.Count(words[last], "}") {
			words[last] += "," + word
		} else {
			words = append(words, word)
		}
	}
	return words
}
