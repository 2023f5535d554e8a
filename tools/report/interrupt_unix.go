//go:build unix

package main

import (
	"os/exec"
	"syscall"
)

// shield keeps the terminal's Ctrl-C from the command, which would die before its children are found.
func shield(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

func freeze(pid int) { _ = syscall.Kill(pid, syscall.SIGSTOP) } // it may have ended by itself
