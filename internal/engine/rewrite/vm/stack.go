package vm

import (
	"math"
	"unsafe"

	"github.com/lewis-mc/lewis/internal/base/pages"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/jit"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

const (
	firstRegisters = 32
	firstStack     = 1 << 8  // words
	keptStack      = 1 << 17 // words; a larger stack is given back when the thread is idle

	wordSize = term.Word(unsafe.Sizeof(term.Word(0)))
)

// The low three bits of a word on the stack say what it is: 0 a term, 1 a number, siteTag the address of an instruction, and
// jit.LinkTag an address in machine code. Two addresses of no instruction have a meaning of their own.
const (
	tagMask = 7
	siteTag = 3

	finished = term.Word(0<<3 | siteTag) // the run ends
	observed = term.Word(1<<3 | siteTag) // the result goes to an observer; see Thread.tell
)

// pushSite pushes the number of the site's routine, and then its instruction.
func (t *Thread) pushSite(s site) {
	t.push(code.Number(s.routine.id))
	t.push(siteWord(s.instr()))
}

func siteWord(in *code.Instr) term.Word { return term.Word(unsafe.Pointer(in)) + siteTag }

func isSite(w term.Word) bool { return w&tagMask == siteTag && w > observed }

func instrOf(w term.Word) *code.Instr { return (*code.Instr)(unsafe.Pointer((w - siteTag).Term())) }

// Height returns how many words are on the stack.
func (t *Thread) Height() int { return int((t.state.Top - t.bottom()) / wordSize) }

func (t *Thread) bottom() term.Word { return term.Word(unsafe.Pointer(&t.stack[0])) }

func (t *Thread) setHeight(words int) { t.state.Top = t.bottom() + term.Word(words)*wordSize }

// top returns the place of the next word. The stack's spare room, which makeRoom keeps, is enough for any one frame.
func (t *Thread) top() *term.Word { return wordAt(t.state.Top) }

func wordAt(address term.Word) *term.Word { return *(**term.Word)(unsafe.Pointer(&address)) }

func (t *Thread) push(w term.Word) {
	*t.top() = w
	t.state.Top += wordSize
}

func (t *Thread) pop() term.Word {
	t.state.Top -= wordSize
	return *t.top()
}

func (t *Thread) spare() int { return 2*len(t.regs) + jit.SpareWords }

func (t *Thread) makeRoom() {
	if t.state.Top > t.state.StackEnd {
		t.growStack()
	}
}

func (t *Thread) growStack() {
	words := 2 * len(t.stack)
	t.host.Deepen(words * int(wordSize))
	t.moveStack(words)
}

func (t *Thread) moveStack(words int) {
	height, old := 0, t.stack
	if old != nil {
		height = t.Height()
	}
	t.stack = make([]term.Word, max(words, height+2*t.spare()))
	pages.PreferHuge(pages.Bytes(t.stack))
	copy(t.stack, old[:height])
	t.setHeight(height)
	t.state.StackEnd = t.bottom() + term.Word(len(t.stack)-t.spare())*wordSize
}

// reserveRegisters moves the state to a block that has room for n registers after it.
func (t *Thread) reserveRegisters(n int) {
	if n <= len(t.regs) {
		return
	}
	state, regs := jit.NewState(max(n, 2*len(t.regs)))
	if t.state != nil {
		*state = *t.state
	}
	copy(regs, t.regs)
	regs[0] = code.Number(0)
	t.state, t.regs = state, regs
	if t.stack != nil {
		t.moveStack(len(t.stack))
	}
}

// save pushes a frame from which restore can go on at a site: its live registers, the return address of any machine code
// that is running, and the instruction, for Thread.Callers.
func (t *Thread) save(s site) {
	for r := range s.routine.Live(s.at) {
		t.push(t.regs[r])
	}
	t.push(t.state.Link<<3 | jit.LinkTag)
	t.push(siteWord(s.instr()))
}

// restore reads the frame that ends at the given height, and returns the height at which it starts.
func (t *Thread) restore(s site, end int) (start int) {
	start = end - 2 - s.routine.CountLive(s.at)
	next := start
	for r := range s.routine.Live(s.at) {
		t.regs[r] = t.stack[next]
		next++
	}
	t.state.Link = t.stack[next] >> 3
	return start
}

// Callers counts the statements that wait for a result, in a sample from the middle of the stack.
func (t *Thread) Callers() map[*ir.Statement]int {
	const sample = 1 << 12
	callers, height := map[*ir.Statement]int{}, t.Height()
	for _, w := range t.stack[height/2 : min(height/2+sample, height)] {
		var in *code.Instr
		switch {
		case isSite(w):
			in = instrOf(w)
		case w&tagMask == jit.LinkTag:
			in = t.callOfLink(w >> 3)
		}
		if in != nil && in.Statement != nil {
			callers[in.Statement]++
		}
	}
	return callers
}

const never = math.MaxInt
