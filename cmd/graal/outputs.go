package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/graal-go/graal/internal/files/atomicfile"
)

// outputFlags name the files that a command writes. Any other flag may name one that it reads.
var outputFlags = []string{"out", "common", "matrix", "save-pair", "figure", "unmatched"}

// isPrefix marks an output flag whose command makes several names of it, and checks those itself.
const isPrefix = "prefix"

// checkFiles finds before the work, and not after it, an output that cannot be written or that is also an input.
func (a *app) checkFiles(cmd *cobra.Command, args []string) error {
	inputs := slices.Clone(args)
	var outputs []string
	cmd.Flags().Visit(func(f *pflag.Flag) {
		switch {
		case f.Annotations[isPrefix] != nil:
		case slices.Contains(outputFlags, f.Name):
			outputs = append(outputs, flagValues(f)...)
		default:
			inputs = append(inputs, filesNamedBy(f)...)
		}
	})
	a.inputs = inputs
	return a.willWrite(outputs...)
}

func flagValues(f *pflag.Flag) []string {
	if list, ok := f.Value.(pflag.SliceValue); ok {
		return list.GetSlice()
	}
	return []string{f.Value.String()}
}

// filesNamedBy returns each value whole and split at its commas, since a comma may be part of a file's name.
func filesNamedBy(f *pflag.Flag) (names []string) {
	for _, value := range flagValues(f) {
		names = append(names, value)
		names = append(names, strings.Split(value, ",")...)
	}
	return names
}

func (a *app) willWrite(paths ...string) error {
	for _, path := range paths {
		if path == "" {
			continue
		}
		a.outputs = append(a.outputs, path)
		if err := atomicfile.Probe(path); err != nil {
			return err
		}
	}
	return a.willRead(a.inputs...)
}

// willRead is for names that turn up later too, as those of a list do.
func (a *app) willRead(names ...string) error {
	for _, path := range a.outputs {
		output, err := os.Stat(path)
		if err != nil || !output.Mode().IsRegular() {
			continue
		}
		folder, _ := os.Stat(filepath.Dir(path))
		isMap := slices.Contains([]string{".xml", ".kgml", ".tsv"}, extension(path)) // as a folder of KEGG's maps has them
		for _, name := range names {
			if input, err := statInput(name); err == nil && (os.SameFile(input, output) || isMap && os.SameFile(input, folder)) {
				return wrongCall{fmt.Errorf("%s would be written over, and this command reads it%s; choose another name", path, readAs(path, name))}
			}
		}
	}
	return nil
}

// statInput sees through a shell's redirection of standard input.
func statInput(name string) (os.FileInfo, error) {
	if name == "-" {
		return os.Stdin.Stat()
	}
	return os.Stat(name)
}

func readAs(path, name string) string {
	if name == "-" {
		return " as its standard input"
	}
	if filepath.Clean(path) == filepath.Clean(name) {
		return ""
	}
	return " through " + name
}

// output returns the path that is about to be written, and says so if that replaces a file.
func (a *app) output(path string) string {
	if atomicfile.Replaces(path) {
		a.console.say("replacing %s", path)
	}
	return path
}
