package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	path := File(t, "kept", "old")
	Fails(t, Write(path, func(w io.Writer) error {
		Must(w.Write(make([]byte, 1<<16)))
		return errors.New("broke off")
	}), "broke off")
	Equal(t, "content", string(Must(os.ReadFile(path))), "old")
	Equal(t, "files", len(Must(os.ReadDir(filepath.Dir(path)))), 1)
	Check(t, Bytes(path, []byte("new")))
	Equal(t, "content", string(Must(os.ReadFile(path))), "new")
}
