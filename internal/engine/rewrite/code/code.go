// Package code is the form to which statements are compiled: procedures of instructions on registers. It is data. One
// program's procedures serve all its machines, which interpret them (package vm) or translate them (package jit).
//
// Backtracking is plain control flow. An instruction that can fail names a label, and the compiler points that at the
// latest choice, such as the loop over a multiset's elements. Nothing is ever undone: the next attempt overwrites the
// registers. With __ associative and commutative, the equation
//
//	ceq get(K, (K |-> V) M) = V if V > 0
//
// becomes about this, with its arguments in r1 and r2:
//
//	       r3 = Length r2
//	       r4, r5 = Seek r2 for _|->_ with the key r1     the elements that may match
//	retry: r6 = Pick r2, the next after r4 and before r5  else go to the next equation
//	       r7, r8 = Match r6 with _|->_                   else retry
//	       Same r7 r1                                     else retry
//	       r9 = Compute r8 > 0
//	       Match r9 with true                             else retry
//	       Return r8
//
// The rest, M, is not built, since nothing reads it.
package code

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Reg is a register. It holds a term, nil or a number. Register 0 always holds the number 0, and stands for an
// operand that is absent. A procedure's arguments come in the registers from 1 on, and its result leaves in register 1.
type Reg int32

// Number returns the word that stands for n. Its low bits tell it from a term, and the rest is the offset of element n.
func Number(n int) term.Word { return term.Word(n<<3 | 1) }

// Value is the inverse of [Number].
func Value(w term.Word) int { return int(w) >> 3 }

// A Label is a place in a procedure. Once that is finished, it is the index of an instruction. 0 is no place.
type Label int32

// An Op is what an instruction does.
type Op uint8

// In these descriptions, "or fail" means a jump to To. An instruction that fails has not written to D.
const (
	Jump   Op = iota // go to To
	Call             // D = the procedure of index N, applied to Args
	Tail             // return what Call would give
	Reduce           // D = A if it is normal, or else the reducer of its top symbol applied to it
	Return           // return A, reduced if Flag is set
	Serve            // D = Go's service N applied to Args and to the number B, or fail if that is nil and To is set
	Count            // only count Rewrites
	Tick             // mark a round of a loop that may go on for long

	Move   // D = A
	Const  // D = Term
	Add    // D = A + B - C + N, on numbers
	Cached // D = the term in cell N, or fail if there is none yet
	Keep   // put A in cell N

	Match      // the top of A is Sym, or fail. If D is set, the registers from D on get the arguments
	Switch     // go to the case for the top of A, or fail. A free symbol's arguments go to the registers from D on
	SwitchHash // go to the case for the hash of A, or fail. Only literals need have theirs computed
	Hash       // compute the hash of A, if it is a literal
	Sorted     // A and B each have a sort, or fail
	HasSort    // the sort of A is one that Accepts holds, or fail
	Same       // A equals B modulo the axioms, or fail
	IsSet      // A is not nil, or fail
	IsNormal   // A is marked normal, or fail
	ArgsNormal // so are the arguments of A, whose top is Sym, or fail
	AtMost     // A + N is at most B, or fail

	// These take A as a list of Sym, so it may be the identity or a single element.

	Length   // D = the number of elements
	Element  // D = element B + N
	Tops     // D = a set that holds the bit of each element's top symbol, and perhaps more
	HasTops  // the set A holds the bits of N, or fail
	HasBound // the bound on the elements' sorts is one that Accepts holds, or fail
	// Seek narrows the B elements of a multiset to those that may have the top Top, and the first arguments Args. If Flag is
	// set, Args is instead the one element wanted. D = one less than the first index, and D + 1 = one more than the last.
	Seek
	// Pick advances the index B to the next element before index C that has the top Top, if that is set, and of which N
	// copies are not at the indices Args. It tries equal elements once. D = the element, or fail.
	Pick
	// The next three mark a part normal if Flag is set and the whole is normal. No elements give the identity, or nil.
	Slice   // D = the elements from B up to C
	Without // D = the multiset less the elements at the indices Args
	Lower   // D = the tower A of Sym less N applications, or fail if it has fewer

	New     // D = the free Sym applied to Args
	Make    // D = any Sym applied to those of Args that are not nil, in canonical form; N times if it is iterated
	Settle  // D = A, marked normal
	Compute // D = Arithmetic applied to A and B, or fail if it leaves them to the built-in
)

// An Instr is an instruction. [Op] says which fields each uses.
type Instr struct {
	Op   Op
	Flag bool
	// Rewrites is how many rewrites a Tail, a Return or a Count adds to the count, or a Serve or a Compute that does not fail.
	Rewrites   uint16
	To         Label
	D, A, B, C Reg
	N          int64
	Sym        *term.Symbol
	// Args, of a finished Call or Tail, are pairs of a destination and a source, which put the arguments in place.
	Args []Reg
	// Saved, of a finished instruction that may call, lists the registers whose values are needed afterwards.
	Saved []Reg
	// In a finished procedure, these are the instruction's own label and the instruction at To. The interpreter
	// spends its time waiting for the address of the next instruction, so that must be one load away.
	At     Label
	Target *Instr
	*Detail
	Statement *ir.Statement // from which it was compiled, or nil
}

// Detail holds the fields that few instructions use.
type Detail struct {
	Term       *term.Term
	Top        *term.Symbol
	Accepts    []bool // by sort index
	Cases      []Case
	Resumes    []Label // of a Serve: where the service may run copies of the procedure's activation
	Arithmetic Arithmetic
}

// A Case is a branch of a Switch, which has its symbol, or of a SwitchHash. A finished switch has its cases in the order of keys.
// Cases, like the labels at which a service may resume, come after their instruction.
type Case struct {
	Sym    *term.Symbol
	Key    uint32 // the hash, or the symbol's index
	To     Label
	Target *Instr // in a finished procedure
}

// Case returns where a finished switch goes for a key.
func (in *Instr) Case(key uint32) *Instr {
	cases := in.Cases
	for len(cases) > 4 {
		if half := len(cases) / 2; cases[half].Key <= key {
			cases = cases[half:]
		} else {
			cases = cases[:half]
		}
	}
	for i := range cases {
		if cases[i].Key == key {
			return cases[i].Target
		}
	}
	return in.Target
}

// LongestTops is the length past which Tops gives every bit, and so takes constant time.
const LongestTops = 64

// LongestScan returns the length up to which a Seek keeps all the elements, since trying them is quicker than a search.
func (in *Instr) LongestScan() int {
	if len(in.Args) > 0 {
		return 8
	}
	return 32
}

// Function returns the index of the procedure that normalises a symbol's terms, once its strategy has been followed
// as far as the first look at the top. It takes either the arguments or the whole term, as its compiler decides.
func Function(sym *term.Symbol) int { return 2 * sym.Index }

// Reducer returns the index of the procedure that takes any term with that top, and returns its normal form.
func Reducer(sym *term.Symbol) int { return 2*sym.Index + 1 }

// A Proc is a finished procedure. Goroutines may share it.
type Proc struct {
	Instrs    []Instr // it starts at Entry
	Params    int
	Registers int // one more than the highest that it uses
	Cells     int // how many terms each machine caches for it

	live liveness
}

// Entry is the label of a procedure's first instruction.
const Entry Label = 1
