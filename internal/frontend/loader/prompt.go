package loader

// This file tells a prompt what can be typed next.

import "strings"

// Current returns the module of a command that names none.
func (s *Session) Current() (*Module, error) {
	m, err := s.selected(nil, &Command{})
	if err != nil {
		return nil, err
	}
	return s.flatten(m), nil
}

// Names returns those of all modules, or of all views.
func (s *Session) Names(views bool) (names []string) {
	for _, line := range s.db.List(views) {
		_, name, _ := strings.Cut(line, " ")
		names = append(names, name)
	}
	return names
}

// Path returns where the present input looks for a file of that name.
func (s *Session) Path(name string) string {
	if len(s.inputs) == 0 {
		return resolve("", name)
	}
	return resolve(s.top().folder, name)
}

// Keywords returns the words that start a command.
func Keywords() (words []string) {
	for _, f := range forms {
		words = append(words, strings.Fields(f.keywords)...)
	}
	return words
}
