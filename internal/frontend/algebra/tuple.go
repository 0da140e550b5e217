package algebra

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

// maxTuple is the greatest length of a tuple.
const maxTuple = 100

// tuple evaluates Full Maude's TUPLE[n], which has a parameter for each component, or POWER[n], which has one for all.
func (db *Database) tuple(e syntax.Construction) (*Module, error) {
	operand, _ := e.Operand.(syntax.Named)
	n, err := strconv.Atoi(operand.Name.Text)
	if err != nil || n < 1 || n > maxTuple {
		return nil, diag.Errorf(e.Operand.Pos(), "expected a length from 1 to %d", maxTuple)
	}
	// No module that users define has brackets in its name.
	name := syntax.Token{Text: fmt.Sprintf("%s`[%d`]", e.Name.Text, n), Pos: e.Pos()}
	if !db.Defines(name.Text, false) {
		text := tupleText(name.Text, n)
		if e.Name.Text == "POWER" {
			text = fmt.Sprintf("fmod %s{X :: TRIV} is protecting TUPLE[%d]{X%s} . endfm", name.Text, n, strings.Repeat(",X", n-1))
		}
		k := key{name: name.Text}
		db.definitions[k] = &definition{key: k, item: syntax.Excerpt(text, e.Pos(), db.report)}
	}
	return db.Module(name)
}

func tupleText(name string, n int) string {
	each := func(format, separator string) string {
		parts := make([]string, n)
		for i := range parts {
			parts[i] = strings.ReplaceAll(format, "#", strconv.Itoa(i+1))
		}
		return strings.Join(parts, separator)
	}
	sort := "Tuple{" + each("C#", ",") + "}"
	return "fmod " + name + "{" + each("C# :: TRIV", ", ") + "} is sort " + sort + " . " +
		"op ((" + each("_", ",") + ")) : " + each("C#$Elt", " ") + " -> " + sort + " [ctor] . " +
		each("op p#_ : "+sort+" -> C#$Elt . eq p#_(("+each("V#:C#$Elt", ", ")+")) = V#:C#$Elt .", " ") + " endfm"
}
