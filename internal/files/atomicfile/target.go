package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// target is where a path leads.
type target struct {
	path string
	info fs.FileInfo // nil if nothing is there yet
	// isStream says that it cannot be replaced: a FIFO, a device, or a file that the process was given open.
	isStream bool
}

// follow goes through symbolic links, even to a file that does not exist yet.
func follow(path string) (target, error) {
	const mostLinks = 40
	t := target{path: path}
	if info, err := os.Stat(path); err == nil {
		t.info, t.isStream = info, !info.Mode().IsRegular()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return t, err
	}
	if t.info != nil && t.info.IsDir() {
		return t, errors.New("it is a directory")
	}
	for range mostLinks {
		folder, err := filepath.EvalSymlinks(filepath.Dir(t.path))
		if errors.Is(err, fs.ErrNotExist) {
			return t, fmt.Errorf("there is no directory %s", filepath.Dir(t.path))
		} else if err != nil {
			return t, err
		}
		t.isStream = t.isStream || folder == "/dev/fd" || strings.HasPrefix(folder, "/proc/")
		next, notALink := os.Readlink(t.path)
		if t.isStream || notALink != nil {
			break
		}
		if t.path = next; !filepath.IsAbs(next) {
			t.path = filepath.Join(folder, next)
		}
	}
	return t, nil
}

// open returns the process's own standard output or error if the stream is that, so that what it prints stays in order.
func (t target) open() (f *os.File, isOwn bool, err error) {
	for _, own := range []*os.File{os.Stdout, os.Stderr} {
		if info, err := own.Stat(); err == nil && os.SameFile(info, t.info) {
			return own, true, nil
		}
	}
	f, err = os.OpenFile(t.path, os.O_WRONLY|os.O_APPEND, 0)
	return f, false, err
}

// Probe reports now what would keep Write from writing the path later. It changes nothing.
func Probe(path string) error {
	t, err := follow(path)
	if err != nil || t.isStream { // to open a FIFO would end its reader
		return cannotWrite(path, err)
	}
	f, err := t.begin()
	if err != nil {
		return cannotWrite(path, err)
	}
	return cannotWrite(path, errors.Join(f.Close(), os.Remove(f.Name())))
}

// Replaces reports whether Write would replace a file.
func Replaces(path string) bool {
	t, err := follow(path)
	return err == nil && t.info != nil && !t.isStream
}

// cannotWrite speaks of the caller's path, and not of a temporary file.
func cannotWrite(path string, err error) error {
	if cause := new(fs.PathError); errors.As(err, &cause) {
		err = cause.Err
	} else if cause := new(os.LinkError); errors.As(err, &cause) {
		err = cause.Err
	}
	if err == nil {
		return nil
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
