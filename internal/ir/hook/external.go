package hook

// The names of the external objects that exist from the start, and make the others.
const (
	StreamManager      = "StreamManagerSymbol"
	FileManager        = "FileManagerSymbol"
	DirectoryManager   = "DirectoryManagerSymbol"
	TimeManager        = "TimeManagerSymbol"
	PrngManager        = "PrngManagerSymbol"
	SocketManager      = "SocketManagerSymbol"
	ProcessManager     = "ProcessManagerSymbol"
	InterpreterManager = "InterpreterManagerSymbol"
)

// IsManager reports whether a hook is one of those.
func IsManager(name string) bool {
	switch name {
	case StreamManager, FileManager, DirectoryManager, TimeManager, PrngManager, SocketManager, ProcessManager, InterpreterManager:
		return true
	}
	return false
}
