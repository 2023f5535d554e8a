// Package atomicfile writes files that are either whole or absent.
package atomicfile

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"io"
	"os"
	"path/filepath"
)

// Write replaces path with what fill writes, and leaves it alone if fill fails.
// It writes through a symbolic link, and straight into a FIFO or a device such as /dev/stdout.
func Write(path string, fill func(io.Writer) error) error {
	return replace(path, fill, true)
}

// Bytes replaces path with content.
func Bytes(path string, content []byte) error {
	return replace(path, copyOf(content), true)
}

// Disposable is Bytes without waiting for the disk, for checksummed files that can
// be made again. It creates the directory.
func Disposable(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return replace(path, copyOf(content), false)
}

func copyOf(content []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	}
}

func replace(path string, fill func(io.Writer) error, durable bool) error {
	t, err := follow(path)
	if err != nil {
		return cannotWrite(path, err)
	}
	if t.isStream {
		return stream(path, t, fill)
	}
	f, err := t.begin()
	if err != nil {
		return cannotWrite(path, err)
	}
	defer os.Remove(f.Name())
	if err := buffered(path, f, fill); err != nil {
		return errors.Join(err, f.Close())
	}
	if durable {
		err = f.Sync()
	}
	if err = cmp.Or(err, f.Close()); err == nil {
		err = os.Rename(f.Name(), t.path)
	}
	return cannotWrite(path, err)
}

// begin creates the file that will take the target's place, with the target's permissions.
func (t target) begin() (*os.File, error) {
	if t.info != nil && t.info.Mode().Perm()&0o222 == 0 {
		return nil, errors.New("it is read-only")
	}
	part := filepath.Join(filepath.Dir(t.path), "."+rand.Text()+".part")
	f, err := os.OpenFile(part, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil && t.info != nil {
		_ = f.Chmod(t.info.Mode().Perm()) // some file systems have no permissions
	}
	return f, err
}

func stream(path string, t target, fill func(io.Writer) error) error {
	f, isOwn, err := t.open()
	if err != nil {
		return cannotWrite(path, err)
	}
	if err = buffered(path, f, fill); isOwn {
		return err
	}
	return cmp.Or(err, cannotWrite(path, f.Close()))
}

func buffered(path string, f *os.File, fill func(io.Writer) error) error {
	w := bufio.NewWriter(f)
	err := fill(w)
	// A writer repeats its first failure, which tells that from fill's own.
	if _, failure := w.Write(nil); failure != nil || err == nil {
		return cannotWrite(path, w.Flush())
	}
	return err
}
