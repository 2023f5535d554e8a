// Command kernel is the Jupyter kernel "Go (graal)": GoNB with this checkout's packages, behind a relay.
// Without arguments it writes the kernel's specification. The Makefile calls it so from the top of the checkout.
package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/kernel/relay"
)

// startUp runs before a notebook's first cell. Users' notebooks rely on its names, so none may go.
//
//go:embed startup.gonb
var startUp string

func main() {
	var err error
	if len(os.Args) > 2 {
		err = serve(os.Args[1], os.Args[2:])
	} else {
		err = write()
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "kernel:", err)
		os.Exit(1)
	}
}

func serve(connectionFile string, gonb []string) error {
	signal.Notify(make(chan os.Signal, 1), os.Interrupt) // that is meant for the cell
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	return relay.Run(ctx, connectionFile, gonb, startUp)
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
	argv := []string{filepath.Join(bin, "kernel"), "{connection_file}", filepath.Join(bin, "gonb"), "-raw_error", "-go_work=" + root, "--kernel"}
	spec, err := json.MarshalIndent(map[string]any{
		"argv":           argv,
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
