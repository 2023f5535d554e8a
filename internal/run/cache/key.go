package cache

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path/filepath"
	"reflect"
	"runtime"
)

// Key names one result of a stage.
type Key struct {
	stage  string
	digest string
}

// Key makes a key from the stage's version and all that a result depends on: options, whole inputs, and
// other results' keys. Pass an input itself, and not the parts of it that seem to matter.
func (s *Stage) Key(parts ...any) Key {
	hash := sha256.New()
	fmt.Fprintln(hash, s.Version(), runtime.GOARCH)
	for _, part := range parts {
		fmt.Fprintf(hash, "%q\n", text(part))
	}
	return Key{s.Name, hex.EncodeToString(hash.Sum(nil))}
}

// text prints a word or a number as earlier releases did, so that their entries are still found.
func text(part any) string {
	value := reflect.ValueOf(part)
	if value.Kind() == reflect.String || value.CanInt() || value.CanUint() {
		return fmt.Sprint(part)
	}
	return Digest(part)
}

func (k Key) path(dir string) string {
	return filepath.Join(dir, "results", k.stage, k.digest[:2], k.digest[2:])
}
