package ir

// An Op is an operator: all the declarations that share a name and the kinds of their arguments and result.
// A polymorphic declaration becomes one Op for each kind.
type Op struct {
	// Name is the operator as one of Maude's tokens, with its backquotes: "_+_", "`{_`}", "mode`:_".
	Name  string
	Index int    // the place in Module.Ops
	Decls []Decl // at least one

	Assoc, Comm, Idem, Iter bool
	LeftID, RightID         *Term // "id:" sets both

	Strategy []int // the "strat" attribute as written, or nil
	Frozen   []int // frozen arguments, counted from 1
	Poly     []int // polymorphic arguments, counted from 1; 0 is the result
	Memo     bool

	Config, Object, Msg bool

	Prec   int      // Maude's default where the declaration gives none
	Gather string   // one of 'e', 'E' and '&' for each argument, defaults included; empty without mixfix syntax
	Format []string // the "format" attribute's words, or nil

	Special *Special // nil unless the operator is built in
}

// A Decl is one declaration of an operator. A partial operator's sorts are kinds.
type Decl struct {
	Domain   []*Sort
	Range    *Sort
	Ctor     bool
	Metadata string
	Pos      Position
	Library  bool // see [Module.Libraries]
}

// Special binds an operator to built-in behaviour, under the names that Maude's "special" attribute uses.
type Special struct {
	Name  string           // the first id-hook: "NumberOpSymbol"
	Data  []string         // its arguments: "quo"
	Ops   map[string]*Op   // the op-hooks: "succSymbol"
	Terms map[string]*Term // the term-hooks: "trueTerm"

	Exclude []string // of a Bubble: the tokens of its id-hook Exclude
}

// Arity returns the number of arguments in the operator's declarations.
func (o *Op) Arity() int { return len(o.Decls[0].Domain) }

// Kind returns the kind of the operator's result.
func (o *Op) Kind() *Sort { return o.Decls[0].Range.Kind }

// ArgKind returns the kind of argument i, counted from 0. An associative operator accepts any i.
func (o *Op) ArgKind(i int) *Sort { return o.Decls[0].Domain[min(i, o.Arity()-1)].Kind }

// Is reports whether the operator is the built-in whose id-hook has the given name.
func (o *Op) Is(hook string) bool { return o.Special != nil && o.Special.Name == hook }

// String returns the operator's name.
func (o *Op) String() string { return o.Name }

// resultSort returns the least range among the declarations that accept the arguments, or the kind.
// Of ranges that are not comparable, the first declared wins.
func (o *Op) resultSort(args ...*Sort) *Sort {
	least := o.Kind()
	for _, d := range o.Decls {
		if d.Range.Leq(least) && (d.accepts(args...) || o.Comm && d.accepts(args[1], args[0])) {
			least = d.Range
		}
	}
	return least
}

func (d Decl) accepts(args ...*Sort) bool {
	for i, s := range args {
		if !s.Leq(d.Domain[i]) {
			return false
		}
	}
	return true
}
