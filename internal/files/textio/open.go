// Package textio turns a file as people save it into lines of UTF-8: it unpacks,
// decodes and guards against oversized input, in one place for all readers.
package textio

import (
	"archive/zip"
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/ulikunitz/xz"
)

// The limits, which docs/formats.md states.
const (
	MaxLine     = 16 << 20
	MaxDepth    = 1000
	maxUnpacked = 64 << 30
	maxInMemory = 1 << 30 // a zip archive that arrives through a pipe
	maxRatio    = 200
	ratioGrace  = 32 << 20
	maxLayers   = 3
)

const headSize = 16 << 10

// Options settle what a file does not say about itself.
type Options struct {
	Encoding string
	Part     string // the file in an archive, or the sheet in a workbook
}

// Source is a file's text.
type Source struct {
	*bufio.Reader
	Name string

	ctx      context.Context
	options  Options
	packed   int64
	unpacked int64
}

// Open unpacks and decodes r. Errors and notes call it name.
func Open(ctx context.Context, r io.Reader, name string, o Options) (*Source, error) {
	s := &Source{Name: name, ctx: ctx, options: o}
	whole := r
	r = readerFunc(func(p []byte) (int, error) {
		n, err := whole.Read(p)
		s.packed += int64(n)
		return n, err
	})
	seekable, _ := whole.(io.ReadSeeker)
	for layer := 0; ; layer++ {
		buffered := bufio.NewReaderSize(r, 64<<10)
		magic, err := buffered.Peek(magicSize)
		if err != nil && !errors.Is(err, io.EOF) {
			return nil, s.Wrap(0, err)
		}
		switch {
		case layer > maxLayers:
			err = fmt.Errorf("packed more than %d times over, which is the limit", maxLayers)
		case bytes.HasPrefix(magic, []byte("\x1f\x8b")):
			r, err = gzip.NewReader(buffered)
		case bytes.HasPrefix(magic, []byte("\xfd7zXZ\x00")):
			r, err = xz.NewReader(buffered)
		case bytes.HasPrefix(magic, []byte("PK\x03\x04")):
			r, err = s.unzip(buffered, seekable)
		case bytes.HasPrefix(magic, []byte("BZh")) && bytes.Contains(magic[:min(10, len(magic))], []byte("1AY&SY")):
			r = bzip2.NewReader(buffered)
		case binaryKind(magic) != "":
			err = errors.New("this is " + binaryKind(magic))
		default:
			if s.options.Part != "" {
				s.Note("Options.Part does not apply, since this is neither an archive nor a workbook")
			}
			return s, s.Wrap(0, s.decode(buffered))
		}
		if err != nil {
			return nil, s.Wrap(0, err)
		}
		r, seekable = s.guard(r), nil
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// guard stops a stream that unpacks beyond reason.
func (s *Source) guard(r io.Reader) io.Reader {
	return readerFunc(func(p []byte) (int, error) {
		n, err := r.Read(p)
		s.unpacked += int64(n)
		switch {
		case s.unpacked > maxUnpacked:
			err = fmt.Errorf("unpacks to more than the limit of %d GiB", maxUnpacked>>30)
		case s.unpacked > ratioGrace && s.unpacked > maxRatio*s.packed:
			err = fmt.Errorf("unpacks to more than %d times its size, which is the limit; unpack it yourself if that is right", maxRatio)
		case err != nil && !errors.Is(err, io.EOF):
			err = fmt.Errorf("cannot be unpacked: %w", err)
		}
		return n, err
	})
}

func (s *Source) unzip(stream io.Reader, file io.ReadSeeker) (io.Reader, error) {
	at, direct := file.(io.ReaderAt)
	var size int64
	if direct {
		var err error
		size, err = file.Seek(0, io.SeekEnd)
		direct = err == nil
		s.packed = max(s.packed, size)
	}
	if !direct {
		content, err := io.ReadAll(io.LimitReader(stream, maxInMemory+1))
		if err != nil {
			return nil, err
		}
		if len(content) > maxInMemory {
			return nil, errors.New("a zip archive in a pipe or in another archive is limited to 1 GiB")
		}
		at, size = bytes.NewReader(content), int64(len(content))
	}
	archive, err := zip.NewReader(at, size)
	if err != nil {
		return nil, fmt.Errorf("a damaged zip archive: %w", err)
	}
	var names []string
	var chosen *zip.File
	for _, f := range archive.File {
		if f.Name == workbookPath {
			return s.openWorkbook(archive)
		}
		if kind := archiveKind(f.Name); kind != "" && s.options.Part == "" {
			return nil, errors.New("this is " + kind)
		}
		base := path.Base(f.Name)
		if f.FileInfo().IsDir() || strings.HasPrefix(base, ".") || strings.HasPrefix(f.Name, "__MACOSX/") {
			continue
		}
		names = append(names, f.Name)
		if slices.Contains([]string{"", f.Name, base}, s.options.Part) {
			chosen = f
		}
	}
	if len(names) == 1 && chosen == nil && strings.HasSuffix(names[0], ".xlsx") {
		return archive.Open(names[0]) // the part is its sheet
	}
	if chosen == nil || s.options.Part == "" && len(names) > 1 {
		return nil, fmt.Errorf("the archive holds %d files (%.300s); choose one with Options.Part", len(names), strings.Join(names, ", "))
	}
	s.options.Part = ""
	return chosen.Open()
}

// Error is a fault in a file's content.
type Error struct {
	File string
	Line int // 0 if no one line is at fault
	Err  error
}

func (e *Error) Unwrap() error { return e.Err }

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.File, e.Err)
	}
	return fmt.Sprintf("%s: line %d: %v", e.File, e.Line, e.Err)
}

// Wrap makes an Error of err, unless that is nil.
func (s *Source) Wrap(line int, err error) error {
	if err == nil {
		return nil
	}
	return &Error{s.Name, line, err}
}

// Errorf is Wrap for a new error.
func (s *Source) Errorf(line int, format string, args ...any) error {
	return s.Wrap(line, fmt.Errorf(format, args...))
}

// Head returns the start of the text without consuming it.
func (s *Source) Head() string {
	head, _ := s.Peek(headSize) // an error comes up again on reading
	return string(head)
}
