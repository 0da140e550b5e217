package cli

import (
	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/logic/symbolic"
)

func newCheckCommand() *cobra.Command { return checkCommand(&questionFlags{}) }

func checkCommand(f *questionFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE --init TERM --formula F",
		Short: "Check properties of a system and of the objects in it",
		Long: `Check formulas of the quantified mu-calculus on the counterpart model that starts from a state.

  atoms        true  false  deadlock  T = T  T != T  T in X  present(T)  T is {pattern}  {Bool or Prop term}
  connectives  not  and  or  ->  <->
  quantifiers  exists x:Class . F   forall x:Class . F   and the same with X:Set{Class}
  time         EX AX EF AF EG AG F   E[F U F]  A[F U F]   <> F  [] F  <rule> F  [rule] F   mu Z . F  nu Z . F
  runs         A(P)  E(P), with next always eventually until previously historically once since in P
  terms T      x   attribute(T)   state   a constant or prefix term   {any term of the module}

A formula with a free variable, such as 'EF present(x:Class)', is a query for the worlds and elements that satisfy it.
--ltl checks a formula of linear time instead, in the syntax of Maude's model checker, and with actions such as {'label}.
Under --fair, --weak and --strong, all of A(P), E(P), CTL and --ltl speak of the fair runs.
A property file may also set FILE and any flag that says what is checked, and may expect a verdict other than true.
The exit status is 0 if every property is true or as expected, 1 if one is not, and 3 if one stays unknown.`,
		Example: `  lewis check maude-examples/kitchen.properties --format junit -o results.xml
  lewis check maude-examples/lending.maude --init 'library(2)' --properties maude-examples/lending.properties
  lewis check maude-examples/lending.maude --init 'library(2)' --formula 'AG forall b:Book . EF place(b) = shelf'
  lewis check maude-examples/lending.maude --init 'library(2)' --formula 'AG forall m:Msg . AF not present(m)' --format html -o why.html
  lewis check maude-examples/bakery.maude --init 'shop(2)' --over op:lower --properties maude-examples/bakery.properties
  lewis check maude-examples/fairness/philosophers.maude --init start --fair --ltl '[] ~ deadlock -> <> eating(1)'`,
		Args: takesProperties,
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := f.open(cmd, args)
			if err != nil {
				return err
			}
			result, err := f.answer(cmd, in, check.Check)
			if err != nil {
				return err
			}
			return statusOf(result.Answers)
		},
	}
	f.register(cmd, "text", "json", "html", "junit")
	f.registerQuestions(cmd)
	flags := cmd.Flags()
	flags.BoolVar(&f.logic.Pairs, "pairs", false, "evaluate in every world, and report the pairs that satisfy each formula")
	flags.BoolVar(&f.summary, "summary", false, "count the pairs, but do not list them")
	flags.BoolVar(&f.logic.Witness, "witness", false, "show a run that bears out a true formula, too")
	methods := []symbolic.Method{"", symbolic.Narrow, symbolic.Fold, symbolic.Predicates}
	choice[symbolic.Method]{&f.symbolic.Method, []string{"none", "narrow", "fold", "predicates"}, methods}.
		register(cmd, "symbolic", "check --ltl for all instances of an initial state that has variables")
	flags.StringArrayVar(&f.symbolic.Predicates, "predicate", nil, "under --symbolic predicates, tell states apart by the proposition `P` too; may be repeated")
	return cmd
}
