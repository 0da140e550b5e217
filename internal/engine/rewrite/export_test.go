package rewrite

func (m *Machine) HasMachineCode() bool { return m.thread.HasMachineCode() }
