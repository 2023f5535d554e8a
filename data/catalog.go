package data

import (
	"context"

	"github.com/graal-go/graal/internal/sources/catalog"
)

// Entry is a file in the catalog.
type Entry struct {
	Name  string
	Path  string // under $GRAAL_DATA or the cache
	About string
	URL   string
	// SHA256 pins the upstream file. It is empty for one that changes upstream.
	SHA256 string
}

// CachePart is one kind of thing in the cache.
type CachePart struct {
	Name  string // results, downloads or kegg
	Files int
	Bytes int64
}

// Taxon is an organism in STRING.
type Taxon struct {
	Species string // its catalog name, such as string:9606
	Name    string
}

// Organism is a species with a metabolic network.
type Organism struct {
	Network, Code, Name, Kind, Clade string
}

// Catalog lists the files that can be downloaded. KEGG's are listed by Organisms,
// and STRING's species are found by FindTaxa.
func Catalog() (all []Entry) {
	for _, e := range catalog.Catalog() {
		all = append(all, Entry{e.Name, e.Path, e.About, e.URL, e.SHA256})
	}
	return all
}

// Organisms lists the 100 organisms of the phylogeny notebook. Any other KEGG code works too.
func Organisms() (all []Organism) {
	for _, o := range catalog.Organisms() {
		all = append(all, Organism(o))
	}
	return all
}

// FindTaxa returns STRING's organisms in whose name each of the words starts one, so that
// "e. coli" finds Escherichia coli. The shortest names come first.
func FindTaxa(ctx context.Context, words string) (all []Taxon, err error) {
	found, err := catalog.FindTaxa(ctx, words)
	for _, taxon := range found {
		all = append(all, Taxon{taxon.Species, taxon.Name})
	}
	return all, err
}

// IsSpecies reports whether a name is no file, but a catalog name that brings a network, sequences and names.
func IsSpecies(name string) bool { return catalog.IsSpecies(name) }

// TaxonOf returns NCBI's number for a species of the catalog, or "".
func TaxonOf(species string) string { return catalog.TaxonOf(species) }

// Where says where a catalog name is at hand: "GRAAL_DATA", "cache", "built in", or "".
func Where(name string) string { return catalog.Where(name) }

// Fetch makes sure that a catalog name is at hand, and returns its path, which is empty
// for one that is built in. A cached copy that fails its check is fetched again. A species
// brings its sequences and names along.
func Fetch(ctx context.Context, name string) (string, error) { return catalog.Fetch(ctx, name) }

// Refresh downloads catalog names anew. A cached copy stays until a sound one replaces it.
func Refresh(ctx context.Context, names ...string) error { return catalog.Refresh(ctx, names...) }

// CacheDir returns $GRAAL_CACHE, or else a directory in the user's cache.
func CacheDir() string { return catalog.CacheDir() }

// CacheParts says what the cache holds.
func CacheParts() (all []CachePart) {
	for _, part := range catalog.CacheParts() {
		all = append(all, CachePart{part.Name, part.Files, part.Bytes})
	}
	return all
}

// ClearCache removes one of the parts, all of which can be computed or fetched again.
func ClearCache(part string) error { return catalog.ClearCache(part) }

// WithNetworks returns a context in which yeast, pombe, human and fly take their networks from another source:
// "biogrid" for BioGRID's current release, "string", or "pinned" for the default. It overrules $GRAAL_NETWORKS.
// Ask all of one comparison's questions with the same source.
func WithNetworks(ctx context.Context, source string) context.Context {
	return catalog.WithNetworks(ctx, source)
}
