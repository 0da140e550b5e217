package builtin_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/irjson"
)

func TestStringHooksHaveMaudesNamesAndThoseOfStoredIR(t *testing.T) {
	const hooks = "op-hook stringSymbol (<Strings> : ~> Char) term-hook trueTerm (true) term-hook falseTerm (false)"
	declare := func(name, rank string) *calculator {
		return importing(t, "", fmt.Sprintf("pr STRING . op f : %s [special (id-hook StringOpSymbol (%s) %s)] .", rank, name, hooks))
	}
	for name, member := range map[string]string{
		"alnum": "7", "alpha": "q", "blank": " ", "cntrl": `\n`, "digit": "7", "graph": "!",
		"print": " ", "punct": "!", "space": `\n`, "xdigit": "f", "upper": "Q", "lower": "q",
	} {
		for _, prefix := range []string{"", "is"} {
			declare(prefix+name, "Char -> Bool").expect(fmt.Sprintf("f(\"%s\") ==> true\nf(\"\\351\") ==> false", member))
		}
	}
	declare("graphic", "Char -> Bool").expect(`f(" ") ==> false`)
	for name, want := range map[string]string{"ltrim": `"a "`, "trimStart": `"a "`, "rtrim": `" a"`, "trimEnd": `" a"`} {
		declare(name, "String -> String").expect(`f(" a ") ==> ` + want)
	}
}

func TestStoredIRMayHaveAPrivateOperatorThatTheLibraryLacks(t *testing.T) {
	var text strings.Builder
	require.NoError(t, irjson.Write(&text, loadertest.Module(t, "load model-checker\nfmod OLD is inc SAT-SOLVER . endfm").Module))
	path := filepath.Join(t.TempDir(), "old.json")
	require.NoError(t, os.WriteFile(path, []byte(strings.ReplaceAll(text.String(), "$invert", "$refuted")), 0o600))
	importing(t, "load "+filepath.ToSlash(path), "inc OLD .").expect("$refuted(false) ==> true\ntautCheck(True) ==> true")
}
