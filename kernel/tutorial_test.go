package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/tools/imports"

	. "github.com/graal-go/graal/internal/testkit"
)

// A step is a cell, and any text that the tutorial says it prints.
var step = regexp.MustCompile("(?s)```go\n([^`]*)```(?:\n\n```text\n([^`]*)```)?")

func TestTheTutorialPrintsWhatItShows(t *testing.T) {
	const endOfCell = "end of a cell"
	steps := step.FindAllStringSubmatch(string(Must(os.ReadFile("../docs/tutorial.md"))), -1)
	declarations, calls := strings.TrimPrefix(startUp, "%noautoget"), ""
	for _, s := range steps {
		above, below, _ := strings.Cut(s[1], "%%\n")
		declarations += above
		calls += fmt.Sprintf("{\n%s}\nfmt.Println(%q)\n", below, endOfCell)
	}
	folder := t.TempDir()
	source, program := filepath.Join(folder, "main.go"), filepath.Join(folder, "tutorial")
	code := "package main\n" + declarations + "func main() {\n" + calls + "}\n"
	Check(t, os.WriteFile(source, Must(imports.Process("main.go", []byte(code), nil)), 0o600))
	if output, err := exec.Command("go", "build", "-o", program, source).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}

	run := exec.Command(program)
	run.Dir = folder
	run.Env = append(os.Environ(), "GRAAL_DATA=", "GRAAL_CACHE="+t.TempDir())
	output, err := run.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	printed := strings.Split(string(output), endOfCell)
	Equal(t, "cells run", len(printed)-1, 9)
	words := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	for i, s := range steps {
		t.Logf("cell %d printed:%s", i+1, printed[i])
		for line := range strings.Lines(s[2]) {
			Contains(t, words(printed[i]), words(line))
		}
	}
	Contains(t, string(Must(os.ReadFile(filepath.Join(folder, "alignment.pdf")))), "%PDF")
}
