package printer

// WriteBytewise is [Wrapper.Write] without its shortcuts.
func (w *Wrapper) WriteBytewise(text []byte) []byte {
	for _, c := range text {
		w.put(c)
	}
	return w.done
}
