package relay

import (
	"os/exec"
	"strconv"
)

// watch starts a shell that ends GoNB and removes the relay's folder if the relay is killed, and so cannot do that itself.
// The shell waits on a pipe, which closes when this process dies.
func watch(gonb int, folder string) (dismiss func(), err error) {
	const script = `trap "" INT HUP TERM; read line; kill "$1"; rm -rf "$2"`
	shell := exec.Command("sh", "-c", script, "sh", strconv.Itoa(gonb), folder)
	if _, err := shell.StdinPipe(); err != nil {
		return nil, err
	}
	if err := shell.Start(); err != nil {
		return nil, err
	}
	return func() {
		_ = shell.Process.Kill() // it may be gone already
		_ = shell.Wait()
	}, nil
}
