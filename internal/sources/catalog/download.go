package catalog

import (
	"bufio"
	"cmp"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/web"
)

// unfinishedDir is the cache's directory for downloads that are under way, or that were cut short.
const unfinishedDir = "unfinished"

// noMirror is the value of $GRAAL_MIRROR for a machine that must not try to download.
const noMirror = "none"

var errNoDownloads = errors.New("GRAAL_MIRROR=" + noMirror + " forbids downloads")

// download tries an entry's addresses in turn, and replaces the cached copy with the first that passes its check.
func (s *store) download(ctx context.Context, e Entry) error {
	if s.mirror == noMirror {
		return errNoDownloads
	}
	path := filepath.Join(s.cache, e.Path)
	dir := filepath.Join(s.cache, unfinishedDir)
	if err := cmp.Or(os.MkdirAll(filepath.Dir(path), 0o755), os.MkdirAll(dir, 0o755)); err != nil {
		return err
	}
	wasAbsent := !exists(path)
	// Parallel notebooks and a cluster's jobs ask for the same file at once.
	lock := flock.New(unfinishedPath(dir, e.Path) + ".lock")
	if _, err := lock.TryLockContext(ctx, 100*time.Millisecond); ctx.Err() != nil {
		return ctx.Err()
	} else if err != nil { // the file system has no locks, so this download cannot be shared or resumed
		if dir, err = os.MkdirTemp(dir, ""); err != nil {
			return err
		}
		defer os.RemoveAll(dir)
	}
	defer lock.Close()
	if wasAbsent && exists(path) {
		return nil
	}
	var failure error
	for _, from := range append([]address{{url: e.URL}}, e.others...) {
		err := s.downloadFrom(ctx, e, from, unfinishedPath(dir, from.url), path)
		if err == nil || ctx.Err() != nil {
			return err
		}
		failure = alongside(failure, err)
	}
	return failure
}

func unfinishedPath(dir, name string) string {
	return filepath.Join(dir, fmt.Sprintf("%.12x.download", sha256.Sum256([]byte(name))))
}

// alongside joins two errors on one line. The first may be nil.
func alongside(first, second error) error {
	if first == nil {
		return second
	}
	return fmt.Errorf("%w; %w", first, second)
}

func (s *store) downloadFrom(ctx context.Context, e Entry, from address, unfinished, path string) error {
	at, err := url.Parse(from.url)
	if err != nil {
		return err
	}
	location := from.url
	if s.mirror != "" {
		location = s.mirror + "/" + at.Host + at.EscapedPath()
	}
	err = s.unlessDown(ctx, location, func() error {
		resumed, err := s.downloadAndAccept(ctx, e, from, location, unfinished, path)
		if err != nil && resumed && ctx.Err() == nil { // the file may have changed between its parts, so start over once
			_, err = s.downloadAndAccept(ctx, e, from, location, unfinished, path)
		}
		return err
	})
	if err != nil {
		return err
	}
	tell.Aside(ctx, tell.Notable, "downloaded %s from %s", e.Name, at.Host)
	return nil
}

// downloadAndAccept also reports whether the file was put together from several replies.
func (s *store) downloadAndAccept(ctx context.Context, e Entry, from address, location, unfinished, path string) (bool, error) {
	resumed, err := s.web.Download(work.WithProgress(ctx, s.progress), location, unfinished, "downloading "+e.Name)
	if err != nil {
		return false, err
	}
	err = accept(ctx, e, from, unfinished, path)
	if ctx.Err() != nil {
		return false, ctx.Err()
	}
	web.Discard(unfinished)
	if err != nil {
		return resumed, fmt.Errorf("%s: %w", location, err)
	}
	return resumed, nil
}

// accept checks a finished download, and moves it to path.
func accept(ctx context.Context, e Entry, from address, finished, path string) error {
	isPacked := strings.HasSuffix(path, ".gz")
	if isPacked {
		if err := pack(finished); err != nil {
			return err
		}
	}
	var err error
	if from.sha256 != "" {
		err = checkPin(finished, from.sha256, isPacked)
	} else {
		err = e.check(ctx, finished)
	}
	if err != nil {
		return err
	}
	stamp, err := stampOf(finished)
	if err != nil {
		return err
	}
	if err := cmp.Or(flush(finished), keepRelease(path, from.release)); err != nil {
		return err
	}
	if e.SHA256 == "" {
		_ = atomicfile.Disposable(path+checkedSuffix, stamp) // without it, the check is merely repeated
	}
	return os.Rename(finished, path)
}

// pack compresses a file, unless it is compressed already.
func pack(path string) error {
	packed := path + ".gz"
	wasPlain, err := writePacked(packed, path)
	if err != nil || !wasPlain {
		return err
	}
	return os.Rename(packed, path)
}

func writePacked(packed, plain string) (wasPlain bool, err error) {
	f, err := os.Open(plain)
	if err != nil {
		return false, err
	}
	defer f.Close()
	content := bufio.NewReader(f)
	if start, _ := content.Peek(2); string(start) == "\x1f\x8b" {
		return false, nil
	}
	return true, atomicfile.Write(packed, func(w io.Writer) error {
		packer := gzip.NewWriter(w)
		_, err := io.Copy(packer, content)
		return cmp.Or(err, packer.Close())
	})
}

// flush waits for the disk, so that a crash after the renaming cannot leave an empty file.
func flush(path string) error {
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return cmp.Or(f.Sync(), f.Close())
}
