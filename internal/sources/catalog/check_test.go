package catalog

import (
	"context"
	"io"
	"os"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestAStampServesOnlyTheBytesThatPassed(t *testing.T) {
	e, path := Entry{kind: oboEntry}, File(t, "go.obo", "format-version: 1.2\n[Term]\nid: GO:1\n")
	Check(t, checkOnce(t.Context(), e, path))
	Check(t, checkOnce(t.Context(), Entry{kind: gafEntry}, path)) // it is no GAF, so it was not read again
	Check(t, os.WriteFile(path, []byte("<html>try later</html>"), 0o600))
	for range 2 {
		Equal(t, "a stale stamp is refused", checkOnce(t.Context(), e, path) != nil, true)
	}
}

func TestAFileThatChangesWhileItIsParsedIsNotKept(t *testing.T) {
	ctx, _ := Listening(t)
	path := File(t, "file", "old")
	read := func(saved string) (string, error) {
		text, _, err := loadCached(ctx, path, nil, func(_ context.Context, in *input) (string, error) {
			Check(t, os.WriteFile(path, []byte(saved), 0o600))
			content, err := io.ReadAll(in)
			return string(content), err
		})
		return text, err
	}
	_, err := read("new")
	Fails(t, err, "was changed while it was being read")
	Check(t, os.WriteFile(path, []byte("old"), 0o600))
	Equal(t, "under the old checksum", Must(read("old")), "old")
}
