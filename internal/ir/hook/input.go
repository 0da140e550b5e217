package hook

// Constructors that hold a user's tokens, as lists of quoted identifiers.
const (
	Bubble  = "Bubble"
	Exclude = "Exclude" // the second id-hook of a bubble
	Loop    = "LoopSymbol"
)

// The op-hooks with which they build those lists.
const (
	QidOpHook    = "qidSymbol"
	QidListOp    = "qidListSymbol"
	NilQidListOp = "nilQidListSymbol"
)

// IsInert reports whether a hook marks a constructor for the parser or for commands, and computes nothing.
func IsInert(name string) bool { return name == Bubble || name == Loop || IsManager(name) }
