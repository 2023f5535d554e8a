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

// eachSourceFile visits the library's files, but for tests and programs.
func eachSourceFile(t *testing.T, visit func(dir, name string, file *ast.File)) {
	t.Chdir("../..")
	for _, root := range []string{"data", "internal", "pkg"} {
		Check(t, filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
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
		{"data", "internal/sources/catalog", "pkg/format", "internal/naming/join", "pkg/kegg"},
		{"pkg/search", "pkg/match", "pkg/module", "pkg/group", "pkg/transfer", "pkg/protein", "pkg/phylo", "pkg/graphlet",
			"pkg/signature", "pkg/significance", "pkg/randnet", "pkg/align/", "pkg/literature", "pkg/geneset", "pkg/netdist", "pkg/role",
			"pkg/diff", "internal/topology/aligners"},
		{"pkg/compare"},
		{"pkg/table", "pkg/figure", "pkg/page", "pkg/export"},
		{"pkg/notebook"},
	}
	layer = slices.IndexFunc(layers, func(prefixes []string) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(dir, prefix) })
	})
	return layer, layer >= 0
}

// againstTheLayers lists the files that must import from above, with the reason.
var againstTheLayers = map[string]string{
	"pkg/format/deprecated.go": "it forwards released writers of results to package export",
	"data/deprecated.go":       "it forwards released questions to package compare",
	"data/study.go":            "a study has the trees that its pages are judged by",
	"data/benchmark.go":        "a benchmark runs its comparison",
	"data/load.go":             "it loads trees and their distances, which package phylo parses",
}

func TestImportsRunOneWay(t *testing.T) {
	const readers, analyses = 0, 1
	offenders := map[string][]string{}
	eachSourceFile(t, func(dir, name string, file *ast.File) {
		for _, spec := range file.Imports {
			imported := strings.TrimPrefix(strings.Trim(spec.Path.Value, `"`), module)
			own, isLayered := layerOf(dir)
			other, importIsLayered := layerOf(imported)
			if isLayered && importIsLayered && (other > own || own == analyses && other == readers) {
				offenders[filepath.ToSlash(name)] = append(offenders[filepath.ToSlash(name)], imported)
			}
		}
	})
	for name, imports := range offenders {
		if againstTheLayers[name] == "" {
			t.Errorf("%s imports %v", name, imports)
		}
	}
	for name := range againstTheLayers {
		Equal(t, name+" still needs its exception", offenders[name] != nil, true)
	}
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
