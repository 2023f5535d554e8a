package compare_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

const module = "github.com/graal-go/graal/"

// eachSourceFile visits the library's files, but for tests, programs and the forwarders of released names.
func eachSourceFile(t *testing.T, visit func(dir, name string, file *ast.File)) {
	t.Chdir("../..")
	for _, root := range []string{"data", "internal", "pkg"} {
		Check(t, filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || filepath.Base(path) == "deprecated.go" {
				return err
			}
			if file := Must(parser.ParseFile(token.NewFileSet(), path, nil, 0)); file.Name.Name != "main" {
				visit(filepath.ToSlash(filepath.Dir(path)), path, file)
			}
			return err
		}))
	}
}

func layerOf(dir string) (layer int, known bool) {
	layers := [][]string{
		{"internal/sources/catalog", "pkg/format", "internal/naming/join", "pkg/kegg"},
		{"pkg/search", "pkg/match", "pkg/module", "pkg/group", "pkg/transfer", "pkg/protein", "pkg/phylo", "pkg/graphlet",
			"pkg/signature", "pkg/significance", "pkg/randnet", "pkg/align/", "pkg/literature", "pkg/geneset", "pkg/netdist", "pkg/role"},
		{"pkg/compare"},
		{"pkg/table", "pkg/figure", "pkg/page", "pkg/export"},
		{"pkg/notebook"},
	}
	layer = slices.IndexFunc(layers, func(prefixes []string) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(dir, prefix) })
	})
	return layer, layer >= 0
}

func TestImportsRunOneWay(t *testing.T) {
	const readers, analyses = 0, 1
	checked := 0
	eachSourceFile(t, func(dir, name string, file *ast.File) {
		for _, spec := range file.Imports {
			imported := strings.TrimPrefix(strings.Trim(spec.Path.Value, `"`), module)
			own, isLayered := layerOf(dir)
			other, importIsLayered := layerOf(imported)
			if isLayered && importIsLayered {
				checked++
				if other > own || own == analyses && other == readers {
					t.Errorf("%s imports %s", name, imported)
				}
			}
		}
	})
	Equal(t, "imports were found", checked > 50, true)
}

func TestTheLibraryNamesNoFlag(t *testing.T) {
	flag := regexp.MustCompile(`[ ("]--[a-z]{3,}`)
	eachSourceFile(t, func(_, name string, file *ast.File) {
		ast.Inspect(file, func(node ast.Node) bool {
			text, isLiteral := node.(*ast.BasicLit)
			if isLiteral && flag.MatchString(text.Value) && !strings.Contains(text.Value, "InterProScan") {
				t.Errorf("%s: %s", name, text.Value)
			}
			return true
		})
	})
}
