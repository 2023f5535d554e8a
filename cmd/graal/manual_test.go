package main

import (
	"cmp"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

var (
	shellBlock = regexp.MustCompile("(?s)```sh\n(.*?)```")
	assignment = regexp.MustCompile(`(?m)^(\w+)="(.*)"$`)
	// A command ends at a comment, a redirection or the next command.
	graalLine = regexp.MustCompile(`(?m)(?:^|do |; )\s*graal ([^#>|;&\n]*)`)
	shellWord = regexp.MustCompile(`"[^"]*"|\S+`)
)

func parses(line string) error {
	a := &app{out: io.Discard, console: newConsole(io.Discard)}
	cmd, rest, err := a.root().Find(shellWord.FindAllString(line, -1))
	if err != nil {
		return err
	}
	return cmp.Or(cmd.ParseFlags(rest), cmd.ValidateArgs(cmd.Flags().Args()))
}

func TestEveryCommandHasAJobAndAnExampleThatParses(t *testing.T) {
	root := (&app{}).root()
	for _, cmd := range root.Commands() {
		Equal(t, cmd.Name()+" is in a group", cmd.GroupID != "", true)
		for _, own := range append(cmd.Commands(), cmd) {
			Contains(t, own.Example, own.CommandPath())
			for _, line := range graalLine.FindAllStringSubmatch(own.Example, -1) {
				Check(t, parses(line[1]))
			}
		}
	}
	own, reading, _ := strings.Cut(output(t, "align --help"), "Flags for reading files")
	Contains(t, own, "graal align left.tsv", "--method")
	Contains(t, reading, "--delimiter")
	Equal(t, "--delimiter is among its own flags", strings.Contains(own, "--delimiter"), false)
}

func TestTheManualsCommandsParse(t *testing.T) {
	Fails(t, parses("match a b --protien x"), "protien")
	Fails(t, parses("match a"), "arg")
	commands := 0
	for _, path := range slices.Concat(Must(filepath.Glob("../../docs/*.md")), Must(filepath.Glob("../../docs/*/*.md")), []string{"../../README.md"}) {
		for _, block := range shellBlock.FindAllStringSubmatch(string(Must(os.ReadFile(path))), -1) {
			script := strings.ReplaceAll(block[1], "\\\n", " ")
			for _, set := range assignment.FindAllStringSubmatch(script, -1) {
				script = strings.ReplaceAll(script, "$"+set[1], set[2])
			}
			for _, line := range graalLine.FindAllStringSubmatch(script, -1) {
				commands++
				if err := parses(line[1]); err != nil {
					t.Errorf("%s: graal %s: %v", path, line[1], err)
				}
			}
		}
	}
	if commands < 40 {
		t.Errorf("only %d commands were found", commands)
	}
}
