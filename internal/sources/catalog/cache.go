package catalog

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// CacheDir returns $GRAAL_CACHE, or else a directory in the user's cache.
func CacheDir() string {
	if dir := os.Getenv("GRAAL_CACHE"); dir != "" {
		return dir
	}
	dir, err := os.UserCacheDir()
	if err != nil {
		dir = os.TempDir()
	}
	return filepath.Join(dir, "graal")
}

// CachePart is one kind of thing in the cache.
type CachePart struct {
	Name  string // results, downloads or kegg
	Files int
	Bytes int64

	paths []string
}

// cacheParts lists only what graal itself writes, since $GRAAL_CACHE may be a directory
// that holds other things too.
func cacheParts(dir string) []CachePart {
	glob := func(patterns ...string) (paths []string) {
		for _, pattern := range patterns {
			found, _ := fs.Glob(os.DirFS(dir), pattern) // the patterns are sound
			paths = append(paths, found...)
		}
		return paths
	}
	files := []string{
		"string/[0-9]*.protein.*.v*.gz", "string/species.v*.txt", "species/[0-9]*.complexes.tsv.gz",
		"go/*-uniprot.gaf.gz", "go/[0-9]*.goa.gz", goIndex.Path, goaIndex.Path, bioGRID.Path,
	}
	for _, e := range Catalog() {
		files = append(files, e.Path)
	}
	downloads := []string{offlineMarker, offlineMarker + "-*", unfinishedDir + "/*.download*"}
	for _, file := range files {
		downloads = append(downloads, file, file+checkedSuffix, file+releaseSuffix)
	}
	parts := []CachePart{
		{Name: "results", paths: slices.DeleteFunc(glob("results/*/[0-9a-f][0-9a-f]/*"), func(path string) bool { return len(filepath.Base(path)) != resultNameLength })},
		{Name: "downloads", paths: glob(downloads...)},
		{Name: "kegg", paths: glob("kegg/maps/complete", "kegg/maps/list.tsv", "kegg/maps/ec*.xml", "kegg/enzymes/*.tsv")},
	}
	for i := range parts {
		for j, path := range parts[i].paths {
			parts[i].paths[j] = filepath.Join(dir, path)
			if info, err := os.Lstat(parts[i].paths[j]); err == nil {
				parts[i].Files, parts[i].Bytes = parts[i].Files+1, parts[i].Bytes+info.Size()
			}
		}
	}
	return parts
}

// resultNameLength is a SHA-256 in hexadecimal, less the two digits of its directory.
const resultNameLength = 62

// CacheParts says what the cache holds.
func CacheParts() []CachePart { return cacheParts(CacheDir()) }

// ClearCache removes one of the parts, all of which can be computed or fetched again.
func ClearCache(part string) error {
	parts := CacheParts()
	at := slices.IndexFunc(parts, func(p CachePart) bool { return p.Name == part })
	if at < 0 {
		return fmt.Errorf("the cache has no part %q, only results, downloads and kegg", part)
	}
	for _, path := range parts[at].paths {
		if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
