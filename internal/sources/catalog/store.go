package catalog

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/graal-go/graal/internal/naming/suggest"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/synthetic"
	"github.com/graal-go/graal/internal/sources/web"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/kegg"
)

// store finds the catalog's files: in a provided directory, in the cache, or upstream. One
// lasts for a call of this package, so that its downloads keep to one rate limit.
type store struct {
	catalog         []Entry
	provided, cache string
	mirror          string // takes the place of every publisher, unless it is ""
	networks        string // see networksOf
	web             *web.Client
	kegg            keggStore
	stringDB        stringStore
	indexes         sync.Map // see loadOnce
	// progress is the caller's own, which hears of downloads even from within quiet work.
	progress func(task string, done, total int)
}

// newStore follows the environment as it is now.
func newStore() *store {
	s := &store{catalog: Catalog(), provided: os.Getenv("GRAAL_DATA"), cache: CacheDir(), web: web.NewClient(100 * time.Millisecond)}
	s.mirror = strings.TrimSuffix(os.Getenv("GRAAL_MIRROR"), "/")
	s.kegg.address, s.kegg.academic = kegg.Service, os.Getenv("GRAAL_KEGG") == "academic"
	s.stringDB = stringStore{cmp.Or(os.Getenv("GRAAL_STRING_VERSION"), defaultStringVersion)}
	return s
}

type storeKey struct{}

// withStore returns the store of the call that ctx is part of, or starts one.
func withStore(ctx context.Context) (context.Context, *store) {
	s, ok := ctx.Value(storeKey{}).(*store)
	if !ok {
		s = newStore()
		s.networks = networksOf(ctx)
		s.progress = job.From(ctx).Progress
		ctx = context.WithValue(ctx, storeKey{}, s)
	}
	return ctx, s
}

// Together returns a context whose loads share one store, and so keep to one rate limit.
func Together(ctx context.Context) context.Context {
	ctx, _ = withStore(ctx)
	return ctx
}

// Where says where a catalog name is at hand: "GRAAL_DATA", "cache", "built in", or "".
func Where(name string) string {
	_, s := withStore(context.Background())
	return s.where(name)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func (s *store) entry(name string) (Entry, bool) {
	if s.isFromBioGRID(name) {
		e := bioGRID
		e.Name = name
		return e, true
	}
	if at := slices.IndexFunc(s.catalog, func(e Entry) bool { return e.Name == name }); at >= 0 {
		return s.catalog[at], true
	}
	if e, ok := annotationEntry(name); ok {
		return e, true
	}
	if e, ok := complexesOfTaxon(name); ok {
		return e, true
	}
	return s.stringDB.entry(name)
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// providedPath returns the path under $GRAAL_DATA, or "" if nothing is there.
func (s *store) providedPath(path string) string {
	if s.provided != "" && exists(filepath.Join(s.provided, path)) {
		return filepath.Join(s.provided, path)
	}
	return ""
}

func (s *store) where(name string) string {
	e, known := s.entry(name)
	if code, ok := strings.CutPrefix(name, keggPrefix); ok {
		e.Path, known = enzymePath(code), true
	}
	switch {
	case synthetic.Has(name):
		return "built in"
	case known && s.providedPath(e.Path) != "":
		return "GRAAL_DATA"
	case known && exists(filepath.Join(s.cache, e.Path)):
		return "cache"
	}
	return ""
}

func (s *store) fetch(ctx context.Context, name string) (string, error) {
	if synthetic.Has(name) {
		return "", nil
	}
	if code, ok := strings.CutPrefix(name, keggPrefix); ok {
		return s.fetchKEGG(ctx, code)
	}
	e, ok := s.entry(name)
	if !ok {
		return "", s.unknownName(name)
	}
	if path := s.providedPath(e.Path); path != "" {
		return path, nil
	}
	path := filepath.Join(s.cache, e.Path)
	if exists(path) {
		err := checkOnce(ctx, e, path)
		if err == nil || ctx.Err() != nil {
			return path, err
		}
		tell.Aside(ctx, tell.Notable, "the cached copy of %s is damaged (%v), and is fetched again", name, err)
		_ = os.Remove(path) // so that it is not listed as at hand if the download fails
	}
	if err := s.download(ctx, e); err != nil {
		if stringFile.MatchString(name) && web.IsMissing(err) {
			err = fmt.Errorf("%w (STRING %s may lack this taxon; %s)", err, s.stringDB.version, findATaxon)
		}
		return "", &downloadError{e, err}
	}
	return path, nil
}

// fetchKEGG returns the path of an organism's enzymes.
func (s *store) fetchKEGG(ctx context.Context, code string) (enzymes string, err error) {
	fetch := func() (err error) {
		enzymes, _, err = s.keggFiles(ctx, code)
		return err
	}
	if s.where(keggPrefix+code) != "" {
		err = fetch()
	} else {
		err = s.unlessDown(ctx, s.kegg.address, fetch)
	}
	return enzymes, err
}

// downloadError is a file that cannot be had.
type downloadError struct {
	entry Entry
	cause error
}

func (e *downloadError) Unwrap() error { return e.cause }

func (e *downloadError) Error() string {
	return fmt.Sprintf("%s is not at hand and could not be downloaded: %v. Set GRAAL_DATA to a directory that has %s, "+
		"or try graal on demo-a and demo-b, which are made up and need no download", e.entry.Name, e.cause, e.entry.Path)
}

func (s *store) unknownName(name string) error {
	if strings.HasPrefix(name, stringPrefix) {
		return s.stringDB.unknownName(name)
	}
	if strings.ContainsAny(name, `./\`) {
		return fmt.Errorf("%s: no such file", name)
	}
	return fmt.Errorf("%s: no such file or catalog name%s", name, suggest.Hint(name, s.names()))
}

func (s *store) names() (names []string) {
	for _, e := range s.catalog {
		names = append(names, e.Name)
	}
	for _, m := range models {
		names = append(names, m.Label)
	}
	return names
}
