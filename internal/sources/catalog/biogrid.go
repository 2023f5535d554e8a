package catalog

import (
	"archive/zip"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/format"
)

// The values of $GRAAL_NETWORKS, which says where the networks of the catalog's four species come from.
const (
	pinnedNetworks  = "pinned"
	bioGRIDNetworks = "biogrid"
	stringNetworks  = "string"
)

// pinnedRelease is that of the default networks.
const pinnedRelease = "BioGRID 3.4.164 of 2018"

type networksKey struct{}

// WithNetworks returns a context in which source takes the place of $GRAAL_NETWORKS.
func WithNetworks(ctx context.Context, source string) context.Context {
	return context.WithValue(context.WithValue(ctx, storeKey{}, nil), networksKey{}, source)
}

func networksOf(ctx context.Context) string {
	source, isGiven := ctx.Value(networksKey{}).(string)
	if !isGiven {
		source = os.Getenv("GRAAL_NETWORKS")
	}
	return strings.ToLower(source)
}

// resolved returns a model as the source of networks has it. STRING's network comes with STRING's sequences and names.
func (m model) resolved(ctx context.Context) (Resolved, error) {
	switch source := networksOf(ctx); {
	case !slices.Contains([]string{"", pinnedNetworks, bioGRIDNetworks, stringNetworks}, source):
		return Resolved{}, fmt.Errorf("GRAAL_NETWORKS must be %s, %s or %s, not %q", pinnedNetworks, bioGRIDNetworks, stringNetworks, source)
	case source == stringNetworks && strings.HasPrefix(m.Name, speciesPrefix):
		return Resolved{stringPrefix + m.taxa.inSTRING, m.Label}, nil
	}
	return m.Resolved, nil
}

// WithRenewal adds how to get a newer network to the phrases about releases, if any names a pinned one.
func WithRenewal(phrases []string) []string {
	if !slices.ContainsFunc(phrases, func(phrase string) bool { return strings.Contains(phrase, pinnedRelease) }) {
		return phrases
	}
	return append(slices.Clip(phrases), "for a current network, set GRAAL_NETWORKS to biogrid or string")
}

// bioGRID publishes no file for one organism, so this archive serves them all.
var bioGRID = Entry{
	Path: "biogrid/BIOGRID-ORGANISM-LATEST.tab3.zip", kind: bioGRIDEntry, source: "BioGRID",
	URL: "https://downloads.thebiogrid.org/Download/BioGRID/Latest-Release/BIOGRID-ORGANISM-LATEST.tab3.zip",
}

// bioGRIDOrganisms are the species' names in the archive.
var bioGRIDOrganisms = map[string]string{
	"species:yeast": "Saccharomyces_cerevisiae_S288c", "species:pombe": "Schizosaccharomyces_pombe_972h",
	"species:human": "Homo_sapiens", "species:fly": "Drosophila_melanogaster",
}

// bioGRIDMember captures the organism and the release.
var bioGRIDMember = regexp.MustCompile(`^BIOGRID-ORGANISM-(.+)-(\d[\d.]*|LATEST)\.tab3\.txt$`)

func (s *store) isFromBioGRID(species string) bool {
	return s.networks == bioGRIDNetworks && bioGRIDOrganisms[species] != ""
}

// memberOf returns the name of a species' file in the archive, and the release that the name states.
func memberOf(archive, species string) (member, release string, err error) {
	files, err := zip.OpenReader(archive)
	if err != nil {
		return "", "", err
	}
	defer files.Close()
	for _, f := range files.File {
		if found := bioGRIDMember.FindStringSubmatch(f.Name); found != nil && found[1] == bioGRIDOrganisms[species] {
			return f.Name, found[2], nil
		}
	}
	return "", "", fmt.Errorf("BioGRID's archive has no file for %s", bioGRIDOrganisms[species])
}

// bioGRIDOptions read a species' file by Entrez id, as its table of names has the genes.
func (s *store) bioGRIDOptions(ctx context.Context, species string, given format.Options) (format.Options, error) {
	archive, err := s.fetch(ctx, species)
	if err != nil {
		return format.Options{}, err
	}
	member, _, err := memberOf(archive, species)
	return format.Options{Part: member, IDs: true, Genetic: given.Genetic, RNA: given.RNA}, err
}

// checkArchive unpacks nothing but the species' files, which verifies their checksums.
func checkArchive(path string) error {
	files, err := zip.OpenReader(path)
	if err != nil {
		return err
	}
	defer files.Close()
	var errs []error
	found := 0
	for species := range bioGRIDOrganisms {
		member, _, err := memberOf(path, species)
		if err != nil {
			continue
		}
		found++
		errs = append(errs, drain(files, member))
	}
	if found == 0 {
		return errors.New("it holds none of BioGRID's files for the catalog's species")
	}
	return errors.Join(errs...)
}

func drain(files *zip.ReadCloser, member string) error {
	f, err := files.Open(member)
	if err != nil {
		return err
	}
	_, err = io.Copy(io.Discard, f)
	return errors.Join(err, f.Close())
}

func (s *store) bioGRIDRelease(e Entry) string {
	_, release, _ := memberOf(cmp.Or(s.providedPath(e.Path), filepath.Join(s.cache, e.Path)), e.Name) // a release is optional
	return strings.TrimSpace(e.source+" "+release) + ", " + cmp.Or(s.dateOf(e), "undated")
}
