// Package atomicfile writes files that are either whole or absent.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces path with what fill writes, and leaves it alone if fill fails.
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
	part := filepath.Join(filepath.Dir(path), "."+rand.Text()+".part")
	f, err := os.OpenFile(part, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if cause := new(fs.PathError); errors.As(err, &cause) {
		return fmt.Errorf("cannot write %s: %w", path, cause.Err)
	} else if err != nil {
		return err
	}
	defer os.Remove(part)
	w := bufio.NewWriter(f)
	if err = fill(w); err == nil {
		err = w.Flush()
	}
	if err == nil && durable {
		err = f.Sync()
	}
	if err = errors.Join(err, f.Close()); err != nil {
		return err
	}
	return os.Rename(part, path)
}
