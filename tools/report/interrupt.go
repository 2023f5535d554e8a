package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// parents maps each running process to its parent, from /proc or else from ps.
func parents() map[int]int {
	all := map[int]int{}
	stats, _ := filepath.Glob("/proc/[0-9]*/stat") // the pattern is sound
	for _, path := range stats {
		var pid, parent int
		var state string
		content, _ := os.ReadFile(path) // the process may have ended
		text := string(content)
		if _, err := fmt.Sscan(filepath.Base(filepath.Dir(path))+text[strings.LastIndexByte(text, ')')+1:], &pid, &state, &parent); err == nil {
			all[pid] = parent
		}
	}
	if stats == nil {
		listing, _ := exec.Command("ps", "-A", "-o", "pid=", "-o", "ppid=").Output() // without it, only the root is ended
		for line := range strings.Lines(string(listing)) {
			var pid, parent int
			if _, err := fmt.Sscan(line, &pid, &parent); err == nil {
				all[pid] = parent
			}
		}
	}
	return all
}

// killTree ends a process and all below it. The kernel and gopls each start a session of their own, so no signal to
// a group reaches them. All are frozen first, so that none starts another or loses its parent meanwhile.
func killTree(root int) error {
	tree := []int{root}
	for frozen := 0; frozen < len(tree); {
		for _, pid := range tree[frozen:] {
			freeze(pid)
		}
		frozen = len(tree)
		for pid, parent := range parents() {
			if slices.Contains(tree, parent) && !slices.Contains(tree, pid) {
				tree = append(tree, pid)
			}
		}
	}
	for _, pid := range tree {
		if p, err := os.FindProcess(pid); err == nil {
			_ = p.Kill() // it may have ended by itself
		}
	}
	return nil
}
