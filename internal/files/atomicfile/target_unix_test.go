//go:build unix

package atomicfile

import (
	"fmt"
	"os"
	"syscall"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestALinkStaysAndItsTargetIsWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	Check(t, os.Mkdir("folder", 0o700))
	Check(t, os.Symlink("target", "folder/link"))
	Check(t, os.Symlink("folder/link", "outer"))
	for _, content := range []string{"before it exists", "afterwards"} {
		Check(t, Probe("outer"))
		Check(t, Bytes("outer", []byte(content)))
		Equal(t, "target", string(Must(os.ReadFile("folder/target"))), content)
		Equal(t, "link", Must(os.Readlink("outer")), "folder/link")
		Check(t, os.Chmod("folder/target", 0o640))
	}
	Check(t, Bytes("outer", nil))
	Equal(t, "permissions", Must(os.Stat("outer")).Mode().Perm(), 0o640)
	Check(t, os.Chmod("folder/target", 0o440))
	Fails(t, Probe("outer"), "cannot write outer: it is read-only")
}

func TestAFIFOIsWrittenInto(t *testing.T) {
	t.Chdir(t.TempDir())
	Check(t, syscall.Mkfifo("fifo", 0o600))
	Check(t, Probe("fifo"))
	written := make(chan error, 1)
	go func() { written <- Bytes("fifo", []byte("through")) }()
	Equal(t, "read", string(Must(os.ReadFile("fifo"))), "through")
	Check(t, <-written)
	Equal(t, "kind", Must(os.Lstat("fifo")).Mode().Type(), os.ModeNamedPipe)
}

func TestAnOpenFileIsNotReplaced(t *testing.T) {
	redirected := Must(os.OpenFile(File(t, "log", "earlier\n"), os.O_WRONLY|os.O_APPEND, 0))
	defer redirected.Close()
	Check(t, Bytes(fmt.Sprint("/dev/fd/", redirected.Fd()), []byte("written\n")))
	Must(redirected.WriteString("later\n"))
	Equal(t, "content", string(Must(os.ReadFile(redirected.Name()))), "earlier\nwritten\nlater\n")
}
