// Command kernel writes the Jupyter kernel specification that runs GoNB with this
// checkout's packages. The Makefile calls it from the top of the checkout.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/graal-go/graal/internal/atomicfile"
)

func main() {
	if err := write(); err != nil {
		fmt.Fprintln(os.Stderr, "kernel:", err)
		os.Exit(1)
	}
}

func write() error {
	root, err := os.Getwd()
	if err != nil {
		return err
	}
	if strings.ContainsAny(root, ",$"+string(os.PathListSeparator)) {
		return errors.New("GoNB cannot use a checkout whose path has a comma, a colon or a dollar sign; move it")
	}
	compiler, err := exec.LookPath("go")
	if err != nil {
		return err
	}
	bin := filepath.Join(root, ".env", "bin")
	spec, err := json.MarshalIndent(map[string]any{
		"argv":           []string{filepath.Join(bin, "gonb"), "--kernel", "{connection_file}", "-raw_error", "-go_work=" + root},
		"display_name":   "Go (graal)",
		"language":       "go",
		"interrupt_mode": "message",
		"env": map[string]string{
			// A Jupyter started from the desktop has neither Go nor the tools on its path.
			"PATH": strings.Join([]string{bin, filepath.Dir(compiler), "${PATH}"}, string(os.PathListSeparator)),
			// Every cell is linked anew, which is much quicker without debugging symbols.
			"GOFLAGS":     "-ldflags=-s -buildvcs=false",
			"CGO_ENABLED": "0",
		},
	}, "", "  ")
	if err != nil {
		return err
	}
	dir := filepath.Join(root, ".env", "jupyter", "kernels", "graal")
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	return atomicfile.Bytes(filepath.Join(dir, "kernel.json"), spec)
}
