package catalog

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/synthetic"
)

// MadeUp is the release of what is built in.
const MadeUp = "made up"

// releaseSuffix names the file that gives the release of a pinned copy, which stood in for the publisher's newest.
const (
	releaseSuffix  = ".release"
	releaseVersion = "1 "
)

func keepRelease(path, release string) error {
	if release != "" {
		return atomicfile.Bytes(path+releaseSuffix, []byte(releaseVersion+release+"\n"))
	}
	if err := os.Remove(path + releaseSuffix); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// Cite tells the user what an answer rests on. Empty phrases are left out.
func Cite(ctx context.Context, phrases ...string) {
	phrases = slices.DeleteFunc(slices.Clone(phrases), func(phrase string) bool { return phrase == "" })
	if len(phrases) > 0 {
		tell.At(ctx, tell.Provenance, "%s", strings.Join(WithRenewal(phrases), "; "))
	}
}

// Release says whose a catalog name's file is and from when, such as "BioGRID 3.4.164 of 2018". stated is the date
// that the file itself gives, if any, and is all that is known of a user's file.
func Release(ctx context.Context, name, stated string) string {
	if isFile(name) {
		return stated
	}
	if synthetic.Has(name) {
		return MadeUp
	}
	_, s := withStore(ctx)
	e, _ := s.entry(name)
	switch {
	case e.source == "":
		return stated
	case e.kind == bioGRIDEntry:
		return s.bioGRIDRelease(e)
	case e.SHA256 != "" || stringFile.MatchString(name):
		return e.source
	}
	return e.source + ", " + cmp.Or(stated, s.dateOf(e), "undated")
}

func (s *store) dateOf(e Entry) string {
	path := filepath.Join(s.cache, e.Path)
	info, err := os.Stat(path)
	if err != nil || s.providedPath(e.Path) != "" {
		return ""
	}
	kept, _ := os.ReadFile(path + releaseSuffix) // only a pinned copy has one
	if release, ok := strings.CutPrefix(string(kept), releaseVersion); ok {
		return strings.TrimSpace(release)
	}
	return "downloaded " + info.ModTime().UTC().Format(time.DateOnly)
}
