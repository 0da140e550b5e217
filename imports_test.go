package lewis_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/lewis-mc/lewis/"

// mayImport gives, for each part of the tree, the other parts that it may import. Every part may import the public ir.
var mayImport = map[string][]string{
	"ir":                  {},
	"internal/base":       {},
	"internal/ir":         {"internal/base"},
	"internal/frontend":   {"internal/base", "internal/ir"},
	"internal/engine":     {"internal/base", "internal/ir"},
	"internal/reductions": {"internal/base", "internal/ir", "internal/engine"},
	"internal/driver":     {"internal/base", "internal/ir", "internal/frontend", "internal/engine", "internal/reductions"},
	"internal/output":     {"internal/base", "internal/ir", "internal/frontend", "internal/engine", "internal/reductions", "internal/driver"},
	"internal/harness":    {"internal/base", "internal/ir", "internal/frontend", "internal/engine", "internal/driver", "internal/output"},
	"internal/editor":     {"internal/base", "internal/ir", "internal/frontend", "internal/engine", "internal/driver"},
	"internal/lsp":        {"internal/base", "internal/editor"},
	"internal/cluster":    {"internal/base", "internal/ir", "internal/engine", "internal/driver"},
	"internal/cli":        {"internal"},
	"frontend":            {"internal/base", "internal/ir", "internal/frontend"},
	"reductions":          {"internal/reductions"},
	"engine":              {"internal/base", "internal/ir", "internal/frontend", "internal/engine", "internal/reductions", "internal/driver", "reductions"},
	"cmd":                 {"internal"},
	"bench":               {"internal"},
	"conformance":         {},
}

func isWithin(name, folder string) bool { return name == folder || strings.HasPrefix(name, folder+"/") }

// isProduct leaves out tests, their helper packages and data, which may import anything.
func isProduct(file string) bool {
	dir := path.Dir(file)
	return path.Ext(file) == ".go" && !strings.HasSuffix(file, "_test.go") && !strings.HasSuffix(dir, "test") &&
		!isWithin(dir, "maude-examples") && !strings.Contains(dir, "testdata")
}

func importsOf(t *testing.T, file string) (imports []string) {
	parsed, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.ImportsOnly)
	require.NoError(t, err)
	for _, spec := range parsed.Imports {
		name, err := strconv.Unquote(spec.Path.Value)
		require.NoError(t, err)
		if name, ok := strings.CutPrefix(name, module); ok {
			imports = append(imports, name)
		}
	}
	return imports
}

func TestImportsPointOneWay(t *testing.T) {
	for part := range mayImport {
		assert.DirExists(t, part)
	}
	require.NoError(t, fs.WalkDir(os.DirFS("."), ".", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || !isProduct(file) {
			return err
		}
		var allowed []string
		for part, others := range mayImport {
			if isWithin(file, part) {
				allowed = append([]string{"ir", part}, others...)
			}
		}
		assert.NotEmpty(t, allowed, "%s is in no part", file)
		for _, imported := range importsOf(t, file) {
			ok := slices.ContainsFunc(allowed, func(part string) bool { return isWithin(imported, part) })
			assert.True(t, ok, "%s may not import %s", file, imported)
		}
		return nil
	}))
}

func TestOnlyTheServerKnowsTheProtocol(t *testing.T) {
	require.NoError(t, fs.WalkDir(os.DirFS("internal"), ".", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || !isProduct(file) || isWithin(file, "lsp") {
			return err
		}
		text, err := os.ReadFile(path.Join("internal", file))
		assert.False(t, strings.Contains(string(text), `"go.lsp.dev/`), file)
		return err
	}))
}

// NATS would double the size of lewis, and slow its start.
func TestOnlyTheClusterLinksNATS(t *testing.T) {
	links := func(packages ...string) bool {
		deps, err := exec.CommandContext(t.Context(), "go", append([]string{"list", "-deps"}, packages...)...).Output()
		require.NoError(t, err)
		return strings.Contains(string(deps), "nats-io")
	}
	assert.False(t, links("./cmd/lewis", "./engine", "./frontend", "./ir", "./reductions", "./internal/cluster"))
	assert.True(t, links("./cmd/lewis-cluster"))
}

// A machine abandons work by a panic, which only the engine and the analyses that run inside it may raise or catch.
// The harness's plain checkers drive a machine themselves, in order to share as little as they can with what they check.
func TestPanicsStopAtTheEnginesEdge(t *testing.T) {
	inside := []string{"internal/engine", "internal/reductions", "internal/harness"}
	require.NoError(t, fs.WalkDir(os.DirFS("."), ".", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || !isProduct(file) || slices.ContainsFunc(inside, func(part string) bool { return isWithin(file, part) }) {
			return err
		}
		text, err := os.ReadFile(file)
		assert.Empty(t, regexp.MustCompile(`\.(Guard|Fail)\(`).Find(text), file)
		return err
	}))
}
