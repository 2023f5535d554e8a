// Package cache keeps finished results on disk, keyed by content, options and the
// version of the code. An entry is a line naming the format, the SHA-256 of the
// rest, and a gob. One that fails any check is computed again.
package cache

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/gob"
	"encoding/hex"
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"github.com/graal-go/graal/internal/atomicfile"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/job"
)

// CodeVersion is part of every key. Raise it when a computation's result changes;
// TestResultsMatchCodeVersion in cmd/graal fails as a reminder.
const CodeVersion = 2

const header = "graal cache 1\n"

// Key names a result: its kind, then everything that it depends on.
type Key struct {
	kind, digest string
}

// NewKey makes a key from parts that print their whole content.
func NewKey(kind string, parts ...any) Key {
	hash := sha256.New()
	fmt.Fprintln(hash, CodeVersion, runtime.GOARCH)
	for _, part := range parts {
		fmt.Fprintf(hash, "%q\n", fmt.Sprint(part))
	}
	return Key{kind, hex.EncodeToString(hash.Sum(nil))}
}

// Get returns the kept result, or computes and keeps it. A result that comes with
// an error is returned but not kept.
func Get[T any](ctx context.Context, key Key, compute func() (T, error)) (T, error) {
	if value, ok := Load[T](ctx, key); ok {
		return value, nil
	}
	value, err := compute()
	if err == nil {
		Store(ctx, key, value)
	}
	return value, err
}

// Load returns the kept result, if there is a sound one.
func Load[T any](ctx context.Context, key Key) (value T, ok bool) {
	dir := job.From(ctx).Cache
	if dir == "" {
		return value, false
	}
	content, err := os.ReadFile(key.path(dir))
	if err != nil {
		return value, false
	}
	content, ok = bytes.CutPrefix(content, []byte(header))
	if !ok || len(content) < sha256.Size {
		return value, false
	}
	body := content[sha256.Size:]
	if sha256.Sum256(body) != [sha256.Size]byte(content) {
		return value, false
	}
	ok = gob.NewDecoder(bytes.NewReader(body)).Decode(&value) == nil
	return value, ok
}

// Store keeps a result. Failing to is worth a note, but the result still stands.
func Store[T any](ctx context.Context, key Key, value T) {
	dir := job.From(ctx).Cache
	if dir == "" {
		return
	}
	var body bytes.Buffer
	if err := gob.NewEncoder(&body).Encode(value); err != nil {
		work.Note(ctx, "a result of kind %s cannot be cached: %v", key.kind, err)
		return
	}
	sum := sha256.Sum256(body.Bytes())
	entry := append(append([]byte(header), sum[:]...), body.Bytes()...)
	if atomicfile.Disposable(key.path(dir), entry) != nil {
		work.Note(ctx, "%s", Unwritable(dir))
	}
}

// Unwritable is the note about a cache that takes no results. Each result makes it, so a listener shows it once.
func Unwritable(dir string) string {
	return "results are not being cached: cannot write to " + dir + "; set GRAAL_CACHE to another directory"
}

func (k Key) path(dir string) string {
	return filepath.Join(dir, "results", k.kind, k.digest[:2], k.digest[2:])
}
