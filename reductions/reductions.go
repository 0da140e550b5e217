// Package reductions chooses how a counterpart model is made smaller without changing a verdict: by keeping one
// world for many that differ only in names, and one order for steps that are independent. The package engine takes a
// [Request] among its options, and proves that a reduction is sound before it applies it. docs/reductions.md describes
// the reductions and the proofs.
package reductions

import "github.com/lewis-mc/lewis/internal/reductions/symmetry"

// A Request says which reductions to apply. The zero Request is "auto": the module's own reducer if it has one,
// and else what is sound and likely to pay.
type Request struct {
	text    string
	assumed bool
}

// Parse reads a request as the flag --reduce spells it: "auto", "none", or a list of "names", "symmetry" and
// "rotation", each with an optional ":Class", and "order".
func Parse(text string) (Request, error) {
	if _, err := symmetry.Parse(text); err != nil {
		return Request{}, err
	}
	return Request{text: text}, nil
}

// AssumeSymmetric returns a request that also reduces where that is not proved sound.
func (r Request) AssumeSymmetric() Request {
	r.assumed = true
	return r
}

// Assumed reports whether the request comes from [Request.AssumeSymmetric].
func (r Request) Assumed() bool { return r.assumed }

// String returns the request as [Parse] reads it.
func (r Request) String() string {
	if r.text == "" {
		return "auto"
	}
	return r.text
}
