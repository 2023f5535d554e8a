package data

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/graal-go/graal/internal/atomicfile"
	"github.com/graal-go/graal/internal/suggest"
	"github.com/graal-go/graal/internal/synthetic"
	"github.com/graal-go/graal/internal/web"
	"github.com/graal-go/graal/internal/work"
)

var downloads = web.NewClient(100 * time.Millisecond)

// Fetch makes sure that a catalog name is at hand, and returns its path, which is empty
// for one that is built in.
func Fetch(ctx context.Context, name string) (string, error) {
	if synthetic.Has(name) {
		return "", nil
	}
	if code, ok := strings.CutPrefix(name, keggPrefix); ok {
		enzymes, _, err := keggFiles(ctx, code)
		return enzymes, err
	}
	e, ok := entry(name)
	if !ok {
		return "", unknownName(name)
	}
	if path := provided(e.Path); path != "" {
		return path, nil
	}
	path := filepath.Join(CacheDir(), e.Path)
	if content, err := os.ReadFile(path); err == nil {
		if e.check(content) == nil {
			return path, nil
		}
		work.Note(ctx, "the cached copy of %s is damaged, and is fetched again", name)
	}
	if err := e.download(ctx, path); err != nil {
		return "", fmt.Errorf("%s is not at hand and could not be downloaded: %w. Set GRAAL_DATA to a directory that has %s", name, err, e.Path)
	}
	return path, nil
}

func unknownName(name string) error {
	if strings.ContainsAny(name, `./\`) {
		return fmt.Errorf("%s: no such file", name)
	}
	var names []string
	for _, e := range catalog {
		names = append(names, e.Name)
	}
	return fmt.Errorf("%s: no such file or catalog name%s", name, suggest.Hint(name, names))
}

// check verifies a copy against the pin.
func (e Entry) check(content []byte) error {
	if e.SHA256 == "" {
		return nil
	}
	sum, err := digest(bytes.NewReader(content), e.gzipped)
	if err == nil && sum != e.SHA256 {
		err = fmt.Errorf("its SHA-256 is %s where %s was expected", sum, e.SHA256)
	}
	return err
}

func digest(r io.Reader, unzip bool) (sum string, err error) {
	if unzip {
		if r, err = gzip.NewReader(r); err != nil {
			return "", err
		}
	}
	hash := sha256.New()
	_, err = io.Copy(hash, r)
	return fmt.Sprintf("%x", hash.Sum(nil)), err
}

func (e Entry) download(ctx context.Context, path string) error {
	advance := work.Track(ctx, "downloading "+e.Name, 1)
	content, err := downloads.Get(ctx, e.URL)
	if err != nil {
		return err
	}
	if e.gzipped {
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		if _, err := w.Write(content); err != nil || w.Close() != nil {
			return fmt.Errorf("compressing it: %w", err)
		}
		content = packed.Bytes()
	} else if e.SHA256 == "" {
		_, err = digest(bytes.NewReader(content), true) // without a pin, gzip's own checksum is the check
	}
	if err := cmp.Or(err, e.check(content), os.MkdirAll(filepath.Dir(path), 0o755)); err != nil {
		return err
	}
	advance(1)
	return atomicfile.Bytes(path, content)
}
