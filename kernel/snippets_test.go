package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"

	. "github.com/graal-go/graal/internal/testkit"
)

var (
	fenced = regexp.MustCompile("(?s)```go\n(.*?)```")
	// A call or a literal in backquotes, such as `c.Protein(ctx, name)`.
	inline = regexp.MustCompile("`(\\w+\\.[A-Z]\\w*[({][^`]*[)}])`")
	// A cell without %% that starts so only declares.
	declaration = regexp.MustCompile(`\A(const|var|func) `)
	// A notebook may leave these, or GoNB removes them.
	harmless = regexp.MustCompile(`imported( as \w+)? and not used|\) is not used|declared and not used`)
)

// asGo makes declarations of a cell, or of a snippet.
func asGo(cell string) string {
	above, below, isSplit := strings.Cut(cell, "%%\n")
	if !isSplit && !declaration.MatchString(cell) {
		above, below = "", cell
	}
	return above + "\nfunc _() {\n" + below + "\n}\n"
}

func snippetsOf(markdown string) (code string) {
	for _, pattern := range []*regexp.Regexp{fenced, inline} {
		for _, found := range pattern.FindAllStringSubmatch(markdown, -1) {
			code += asGo(found[1])
		}
	}
	return code
}

func notebookAsGo(t *testing.T, path string) (code string) {
	var notebook struct {
		Cells []struct {
			Type   string `json:"cell_type"`
			Source []string
		}
	}
	Check(t, json.Unmarshal(Must(os.ReadFile(path)), &notebook))
	for _, cell := range notebook.Cells {
		if source := strings.Join(cell.Source, ""); cell.Type == "code" {
			code += asGo(source)
		} else {
			code += snippetsOf(source)
		}
	}
	return code
}

// typeErrors checks each piece of code as a notebook that has only the kernel's start-up before it.
func typeErrors(t *testing.T, codes map[string]string) (problems []string) {
	config := &packages.Config{Mode: packages.NeedName | packages.NeedTypes | packages.NeedSyntax, Overlay: map[string][]byte{}}
	var folders []string
	for name, code := range codes {
		folder := "./snippets/" + strings.ReplaceAll(name, ".", "-")
		head := "package snippets\nimport (\"context\"; \"log\")\n" + strings.TrimPrefix(startUp, "%noautoget")
		config.Overlay[Must(filepath.Abs(folder+"/cell.go"))] = []byte(head + code)
		folders = append(folders, folder)
	}
	loaded := Must(packages.Load(config, folders...))
	Equal(t, "pieces checked", len(loaded), len(codes))
	for _, p := range loaded {
		for _, err := range p.Errors {
			if err.Kind != packages.ListError && !harmless.MatchString(err.Msg) {
				problems = append(problems, fmt.Sprint(filepath.Base(p.PkgPath), ": ", err.Msg))
			}
		}
	}
	return problems
}

func TestEverySnippetCompilesAsItStands(t *testing.T) {
	codes := map[string]string{"wrong": snippetsOf("Save it with `page.Save(\"add66.html\", profiles)`.")}
	for _, path := range Must(filepath.Glob("../notebooks/[0-9][0-9]-*.ipynb")) {
		codes[filepath.Base(path)] = notebookAsGo(t, path)
	}
	for _, path := range manual() {
		code := snippetsOf(string(Must(os.ReadFile(path))))
		if !strings.Contains(code, "var c ") {
			code += "var c *compare.Comparison" // the manual's usual name
		}
		codes[strings.ReplaceAll(strings.TrimPrefix(path, "../"), "/", "-")] = code
	}
	Equal(t, "errors", typeErrors(t, codes), []string{"wrong: undefined: profiles"})
}

func TestTheStartUpImportsEveryPublicPackage(t *testing.T) {
	for _, p := range Must(packages.Load(&packages.Config{Mode: packages.NeedName}, "../data", "../pkg/...")) {
		if p.Name != "main" && !strings.Contains(p.PkgPath, "/internal/") {
			Contains(t, startUp, `"`+p.PkgPath+`"`)
		}
	}
}
