package cli

import (
	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/vm"
)

// registerExecution adds the flags that say how equations run.
func registerExecution(cmd *cobra.Command, x *rewrite.Execution) {
	choice[vm.Backend]{&x.Backend, []string{"auto", "bytecode", "native"}, []vm.Backend{vm.Auto, vm.Bytecode, vm.Native}}.
		register(cmd, "backend", "run equations as bytecode, as machine code, or as machine code once they are hot")
	choice[bool]{&x.NoMemo, []string{"auto", "off"}, []bool{false, true}}.
		register(cmd, "memo", "remember the results of the functions that gain by it, or only under the memo attribute")
	cmd.Flags().BoolVar(&x.CollectAlways, "collect-always", false, "collect garbage before each allocation, to test lewis")
	cmd.Flags().Lookup("collect-always").Hidden = true
}
