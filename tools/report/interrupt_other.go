//go:build !unix

package main

import "os/exec"

// The notebooks need a Unix. These let the module build elsewhere.

func shield(*exec.Cmd) {}

func freeze(int) {}
