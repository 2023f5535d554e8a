package catalog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/synthetic"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/job"
)

// input is an open file or catalog entry.
type input struct {
	io.Reader
	io.Closer
	name string
	sum  string // empty for a pipe, or if nobody needs it
}

// checkUnchanged is for after reading, so that the checksum is surely that of the bytes that were parsed.
func (in *input) checkUnchanged() error {
	f, isFile := in.Reader.(*os.File)
	if !isFile || in.sum == "" {
		return nil
	}
	sum, err := digest(io.NewSectionReader(f, 0, math.MaxInt64), false)
	if err == nil && sum != in.sum {
		return fmt.Errorf("%s was changed while it was being read; run this again", in.name)
	}
	return err
}

func open(ctx context.Context, name string, hashed bool) (*input, error) {
	path := name
	if info, err := os.Stat(name); errors.Is(err, fs.ErrNotExist) || err == nil && info.IsDir() && (synthetic.Has(name) || listed(name)) {
		if synthetic.Has(name) {
			text := synthetic.File(name)
			sum, err := digest(strings.NewReader(text), false)
			return &input{strings.NewReader(text), io.NopCloser(nil), name, sum}, err
		}
		ctx, s := withStore(ctx)
		if path, err = s.fetch(ctx, name); err != nil {
			return nil, err
		}
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	in := &input{Reader: f, Closer: f, name: name}
	info, err := f.Stat()
	if err == nil && info.IsDir() {
		err = fmt.Errorf("%s is a directory", name)
	} else if err == nil && info.Mode().IsRegular() && (hashed || job.From(ctx).Read != nil) {
		in.sum, err = digest(io.NewSectionReader(f, 0, info.Size()), false)
	}
	if err != nil {
		return nil, errors.Join(err, f.Close())
	}
	return in, nil
}

func listed(name string) bool {
	return slices.ContainsFunc(entries(), func(e Entry) bool { return e.Name == name })
}

// entries is the catalog for reading only.
var entries = sync.OnceValue(Catalog)

func record(ctx context.Context, name, sum, release string) {
	if read := job.From(ctx).Read; read != nil {
		read(job.Input{Name: name, SHA256: sum, Release: cmp.Or(release, Release(ctx, name, ""))})
	}
}

// Checksums returns the SHA-256 of each file, or nil if one is a pipe, a folder or KEGG's.
func Checksums(ctx context.Context, names []string) (sums []string, err error) {
	for _, name := range names {
		info, err := os.Stat(name)
		if err == nil && !info.Mode().IsRegular() || strings.HasPrefix(name, keggPrefix) {
			return nil, nil
		}
		in, err := open(ctx, name, true)
		if err != nil {
			return nil, err
		}
		record(ctx, name, in.sum, "")
		sums = append(sums, in.sum)
		if err := in.Close(); err != nil {
			return nil, err
		}
	}
	return sums, nil
}

// Read opens a file or a catalog name for a reader of the caller's own.
func Read[T any](ctx context.Context, name string, read func(io.Reader) (T, error)) (T, error) {
	return load(ctx, name, func(in *input) (T, error) { return read(in.Reader) })
}

// nth returns the options for file i. The last that is given serves all further files.
func nth(options []format.Options, i int) format.Options {
	if len(options) == 0 {
		return format.Options{}
	}
	return options[min(i, len(options)-1)]
}

// load opens name for one of package format's readers.
func load[T any](ctx context.Context, name string, read func(*input) (T, error)) (value T, err error) {
	in, err := open(ctx, name, false)
	if err != nil {
		return value, err
	}
	defer in.Close()
	record(ctx, name, in.sum, "")
	value, err = read(in)
	return value, cmp.Or(in.checkUnchanged(), err)
}

// loadCached is load for the large files, whose parsed form is worth keeping.
func loadCached[T any](ctx context.Context, name string, depends []any, read func(context.Context, *input) (T, error)) (value T, sum string, err error) {
	in, err := open(ctx, name, job.From(ctx).Cache != "")
	if err != nil {
		return value, "", err
	}
	defer in.Close()
	if in.sum == "" {
		ctx = work.Uncached(ctx)
	}
	if !isFile(name) {
		ctx = tell.AsRoutine(ctx)
	}
	key := cache.Parsed.Key(fmt.Sprintf("%T", value), name, in.sum, depends)
	value, err = cache.Get(ctx, key, func(ctx context.Context) (T, error) {
		value, err := read(ctx, in)
		return value, cmp.Or(in.checkUnchanged(), err)
	})
	return value, in.sum, err
}

// fastaStart matches a header and a line of residues.
var fastaStart = regexp.MustCompile(`\A\s*>[^\r\n]*[\r\n]+[A-Za-z*.-]+[ \t]*(?:[\r\n]|\z)`)

// IsFASTA reports whether a name is a file of sequences. A pipe is none, since a look would use it up.
func IsFASTA(ctx context.Context, name string, o format.Options) bool {
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() {
		return false
	}
	f, err := os.Open(name)
	if err != nil {
		return false
	}
	defer f.Close()
	source, err := textio.Open(tell.Silent(ctx), f, name, textio.Options{Encoding: o.Encoding, Part: o.Part})
	return err == nil && fastaStart.MatchString(source.Head())
}
