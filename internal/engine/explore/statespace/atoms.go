package statespace

// Atoms say what the numbers in a system's states stand for, so that states can be compressed, stored and sent.
// Numbers differ from process to process, and nothing else here does. All workers may call the methods.
type Atoms interface {
	// Within returns the part of a state that holds atoms. The other numbers mean the same everywhere. It gives the
	// same part if the atoms have been given other numbers, none of them 0.
	Within(state []uint32) []uint32
	// Order compares atoms as they usually stand in a state. It may return 0 for some that differ.
	Order(a, b uint32) int
	// Hash is equal for equal atoms, in all processes of one version of lewis.
	Hash(atom uint32) uint32
	// Append appends an atom's bytes. Equal atoms may give different ones.
	Append(into []byte, atom uint32) []byte
	// Read returns the atom of some bytes.
	Read(encoded []byte) (uint32, error)
}

// A Portable system has states that mean something outside its process.
type Portable interface {
	System
	Atoms() Atoms
}
