package ir

// The text of a quoted identifier decides its sort, where the module has the sorts of META-TERM. The operator then has
// several declarations, and its hook's data says what each is for: Special.Data[i] belongs to Decls[i].

import "slices"

// qidSort returns the least sort of a quoted identifier.
func qidSort(op *Op, text string) *Sort {
	if i := slices.Index(op.Special.Data, qidClass(text)); i >= 0 && i < len(op.Decls) {
		return op.Decls[i].Range
	}
	return widestRange(op)
}

func qidClass(text string) string {
	switch {
	case isSortName(text):
		return "sortQid"
	case isKindName(text):
		return "kindQid"
	}
	for i := len(text) - 2; i > 0; i-- {
		if text[i] != '.' && text[i] != ':' || !isSortName(text[i+1:]) && !isKindName(text[i+1:]) {
			continue
		}
		if text[i] == '.' {
			return "constantQid"
		}
		return "variableQid"
	}
	return "qid"
}

func isSortName(text string) bool { return text != "" && sortNameLength(text) == len(text) }

// isKindName reports whether text is a list of sorts in brackets, each with its backquote.
func isKindName(text string) bool {
	if len(text) < 4 || text[:2] != "`[" {
		return false
	}
	for rest := text[2:]; rest != "`]"; rest = rest[2:] {
		n := sortNameLength(rest)
		rest = rest[n:]
		if n == 0 || len(rest) < 2 || rest[:2] != "`," || rest == "`,`]" {
			return n > 0 && rest == "`]"
		}
	}
	return true
}

// sortNameLength returns the length of the sort's name, such as Map`{K`,V`}, with which text begins, or 0.
func sortNameLength(text string) int {
	depth, named := 0, false
	for i := 0; i < len(text); i++ {
		c := text[i]
		if depth == 0 && (c == '.' || c == ':') {
			return 0
		}
		if c != '`' || i+1 == len(text) {
			named = true
			continue
		}
		i++
		switch c = text[i]; {
		case c != '[' && c != ']' && c != '{' && c != '}' && c != ',':
			named = true
		case !named || c == '[' || c == ']' && depth > 0 || c == '}' && depth == 0:
			return 0
		case c == '{':
			depth, named = depth+1, false
		case c == '}':
			depth--
		case depth == 0:
			return i - 1
		default:
			named = false
		}
	}
	if depth > 0 {
		return 0
	}
	return len(text)
}
