// Package syntax reads the fixed part of Maude's syntax: modules, views and commands, with their terms left as tokens.
//
// A scanner makes tokens. A [Reader] cuts them into items and marks the periods that end something, which in Maude
// depends on what follows. The parser generated from grammar/Maude.g4 parses each item, and its tree becomes the
// types of this file. ANTLR's types never leave the package.
package syntax

import (
	"strings"

	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Token is a word as it was written.
type Token = mixfix.Token

// An Item is a [*Module], a [*View], a [*Command], a [*Directive] or an [*Enclosed].
type Item interface{ item() }

func (*Module) item()    {}
func (*View) item()      {}
func (*Command) item()   {}
func (*Directive) item() {}

// A Unit is what modules and views have in common.
type Unit struct {
	Keyword    Token
	Name       Token
	Parameters []Parameter
	Variables  []Variables
	Full       bool        // it stands in Full Maude's parentheses
	End        ir.Position // just after it

	sentences [][]Token // the header and each declaration, as written
}

// A Module is a module or a theory.
type Module struct {
	Unit
	Imports    []Import
	Sorts      []Name
	Subsorts   []Subsorts
	Classes    []Class
	Ops        []Op
	Statements []Statement

	Strategies  []Strategy
	Definitions []Statement // of strategies
}

// IsTheory reports whether m is a theory.
func (m *Module) IsTheory() bool { return strings.HasSuffix(m.Keyword.Text, "th") }

// IsFunctional reports whether m is an fmod or an fth.
func (m *Module) IsFunctional() bool { return m.Keyword.Text[0] == 'f' }

// IsStrategic reports whether m is an smod or an sth.
func (m *Module) IsStrategic() bool { return m.Keyword.Text[0] == 's' }

// IsObjectOriented reports whether m is an omod or an oth, timed or not.
func (m *Module) IsObjectOriented() bool { return strings.TrimPrefix(m.Keyword.Text, "t")[0] == 'o' }

// IsTimed reports whether m is a tmod, a tomod, a tth or a toth.
func (m *Module) IsTimed() bool { return m.Keyword.Text[0] == 't' && m.Keyword.Text != "th" }

// A Parameter is "X :: THEORY".
type Parameter struct {
	Name   Token
	Theory Expression
}

// An Import is "protecting EXPRESSION" or one of its relatives.
type Import struct {
	Mode   Token
	Module Expression
}

// A Name is the name of a sort or view, with its arguments: Map{Qid,List{X}}.
type Name struct {
	Head      Token
	Arguments [][]Name // one list for each pair of braces
}

// String returns the name without blanks or backquotes.
func (n Name) String() string {
	text := n.Head.Text
	if strings.Contains(text, "`") {
		text = strings.NewReplacer("`{", "{", "`}", "}", "`,", ",").Replace(text)
	}
	for _, list := range n.Arguments {
		parts := make([]string, len(list))
		for i, argument := range list {
			parts[i] = argument.String()
		}
		text += "{" + strings.Join(parts, ",") + "}"
	}
	return text
}

// A Type is a sort, or the kind of some sorts.
type Type struct {
	Sorts []Name
	Kind  bool
}

// A Rank is an operator's domain followed by its range. In a partial operator's, all are kinds.
type Rank []Type

// Subsorts declares that each sort of a level lies below each sort of the next.
type Subsorts struct {
	Levels  [][]Name
	Classes bool // declared with "subclass"
}

// Variables declares variables of one type.
type Variables struct {
	Names []Token
	Type  Type
}

// A Class is "class NAME | field : Type, ...".
type Class struct {
	Name   Name
	Fields []Field
}

// A Field is an attribute of a class.
type Field struct {
	Name Token
	Type Type
}

// An Op declares one operator.
type Op struct {
	Name Token // in the form of [ir.Op.Name]
	Rank Rank
	Attributes
}

// Attributes are those of an operator.
type Attributes struct {
	Assoc, Comm, Idem, Iter, Ctor, Memo, Ditto, PConst bool
	Config, Object, Msg, Portal                        bool

	Identity        []Token
	LeftID, RightID bool
	Strategy, Poly  []int
	Frozen          []int // empty but not nil for a bare "frozen"
	Metadata, Latex string
	Hooks           []Hook
	Notation
}

// A Notation holds the attributes that a renaming may change.
type Notation struct {
	Prec           *int
	Gather, Format []string
}

// A Hook is a part of a "special" attribute.
type Hook struct {
	Keyword string // "id-hook", "op-hook" or "term-hook"
	Name    string
	Tokens  []Token // the data or the term
	Op      Token   // of an op-hook
	Rank    Rank    // of an op-hook
}

// A Statement is a membership, an equation or a rule.
type Statement struct {
	Keyword Token
	Tokens  []Token // up to the period
	Comment string  // the comments above it, without their markers
}

// An Expression is a module expression: a [Named], a [Sum], a [Renamed], an [Instance] or a [Construction].
type Expression interface{ Pos() ir.Position }

type (
	// Named is a module's name.
	Named struct{ Name Token }
	// Sum is "A + B".
	Sum struct{ Parts []Expression }
	// Renamed is "A * (mappings)".
	Renamed struct {
		Base     Expression
		Mappings []Mapping
	}
	// Instance is "A{views}".
	Instance struct {
		Base      Expression
		Arguments []Name
	}
	// Construction is one of Full Maude's operations on modules, such as TUPLE[2].
	Construction struct {
		Name    Token
		Operand Expression
	}
)

// Pos returns where the expression starts.
func (e Named) Pos() ir.Position { return e.Name.Pos }

// Pos returns where the expression starts.
func (e Sum) Pos() ir.Position { return e.Parts[0].Pos() }

// Pos returns where the expression starts.
func (e Renamed) Pos() ir.Position { return e.Base.Pos() }

// Pos returns where the expression starts.
func (e Instance) Pos() ir.Position { return e.Base.Pos() }

// Pos returns where the expression starts.
func (e Construction) Pos() ir.Position { return e.Name.Pos }

// A Mapping is a part of a renaming or a view.
type Mapping struct {
	Keyword  Token  // sort, class, label, attr, op, msg or strat
	From, To string // names, as the ir package spells them
	Rank     Rank   // of an operator, or of an attribute just its type; nil for every one of that name
	Notation

	Qualifier      string  // of "attr FROM . QUALIFIER": one is the class, and versions of Full Maude differ on which
	Pattern, Term  []Token // of "op PATTERN to term TERM"
	Call, Strategy []Token // of "strat CALL to expr STRATEGY"
}

// A View maps a theory into a module or another theory.
type View struct {
	Unit
	From, To Expression
	Mappings []Mapping
}

// A Command is a command that ends with a period.
type Command struct {
	Keyword      Token
	Options      []Token    // between the keyword and the bounds: "irredundant" "variants", "{" "filter" "}"...
	Module       Expression // after "in" or "select"; may be nil
	Bound, Depth int64      // -1 where none is given
	Brackets     []Token    // the bounds as they were written
	Tokens       []Token    // the rest
	Debug        bool       // it follows "debug"
	Full         bool       // it stands in Full Maude's parentheses
	Text         string
	Source       []Token // all of it but the period
}

// A Directive is a command that ends with its line, such as "load" or "quit".
type Directive struct {
	Keyword  Token
	Argument Token // without quotes
}
