package catalog

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/graal-go/graal/internal/files/textio"
)

const goaProteomes = "https://ftp.ebi.ac.uk/pub/databases/GO/goa/proteomes/"

// The indexes say which organisms have a file of annotations.
var (
	goIndex = Entry{
		Name: "go:organisms", Path: "services/goex.yaml", kind: goIndexEntry, URL: "https://current.geneontology.org/metadata/goex.yaml",
		others: []address{{url: raw + "geneontology/go-site/master/metadata/goex.yaml"}},
	}
	goaIndex = Entry{Name: "goa:organisms", Path: "services/proteome2taxid", kind: goaIndexEntry, URL: goaProteomes + "proteome2taxid"}

	// annotationIndexes are in the order of preference.
	annotationIndexes = []Entry{goIndex, goaIndex}
)

// An index's words become a path, so they are held to these.
var (
	goFile  = regexp.MustCompile(`^go:([A-Z0-9]{1,12}-uniprot\.gaf)$`)
	goaFile = regexp.MustCompile(`^goa:(\d+\.[^/\\:*?"<>|\pC]{1,200}\.goa)$`)
)

// annotationEntry makes the entry of an index, or of a file that one lists.
func annotationEntry(name string) (Entry, bool) {
	for _, index := range annotationIndexes {
		if index.Name == name {
			return index, true
		}
	}
	if found := goFile.FindStringSubmatch(name); found != nil {
		return Entry{Name: name, Path: "go/" + found[1] + ".gz", URL: goCurrent + found[1] + ".gz", kind: gafEntry, source: "GO Consortium"}, true
	}
	if found := goaFile.FindStringSubmatch(name); found != nil {
		return Entry{Name: name, Path: "go/" + found[1] + ".gz", URL: goaProteomes + url.PathEscape(found[1]), kind: gafEntry, source: "EBI GOA"}, true
	}
	return Entry{}, false
}

// annotated is an organism of an index.
type annotated struct {
	taxon string
	names []string // the Latin one first
	file  string   // its annotations' catalog name
}

func (s *store) annotated(ctx context.Context, index Entry) ([]annotated, error) {
	if index.kind == goIndexEntry {
		return loadOnce(ctx, s, index.Name, readGOIndex)
	}
	return loadOnce(ctx, s, index.Name, readGOAIndex)
}

// inSTRING finds an organism of an index by its taxon. Failing that, it goes by the name, but only if each list has
// one organism of that species, since another strain's annotations would pass for its own.
func (o annotated) inSTRING(all []Taxon, index []annotated) (Taxon, bool) {
	name := stringPrefix + taxaOf(o.taxon).inSTRING
	if at := slices.IndexFunc(all, func(t Taxon) bool { return t.Species == name }); at >= 0 {
		return all[at], true
	}
	species := binomial(o.names[0])
	theirs := slices.DeleteFunc(slices.Clone(all), func(t Taxon) bool { return binomial(t.official) != species })
	if species == "" || len(theirs) != 1 {
		return Taxon{}, false
	}
	isOtherStrain := func(other annotated) bool { return other.taxon != o.taxon && binomial(other.names[0]) == species }
	return theirs[0], !slices.ContainsFunc(index, isOtherStrain)
}

func readGOIndex(_ context.Context, r io.Reader, name string) (all []annotated, err error) {
	var index struct {
		Organisms []struct {
			Taxon       string `yaml:"taxon_id"`
			Name        string `yaml:"full_name"`
			CommonName  string `yaml:"common_name_goc"`
			UniProtName string `yaml:"common_name_uniprot"`
			Code        string `yaml:"code_uniprot"`
		}
	}
	if err := yaml.NewDecoder(r).Decode(&index); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	for _, o := range index.Organisms {
		if file := "go:" + o.Code + "-uniprot.gaf"; goFile.MatchString(file) {
			names := slices.Concat([]string{o.Name, o.CommonName}, withBrackets(o.UniProtName))
			all = append(all, annotated{strings.TrimPrefix(o.Taxon, "NCBITaxon:"), names, file})
		}
	}
	if all == nil {
		return nil, errors.New(name + ": it lists no organisms")
	}
	return all, nil
}

func readGOAIndex(ctx context.Context, r io.Reader, name string) (all []annotated, err error) {
	source, err := textio.Open(ctx, r, name, textio.Options{})
	if err != nil {
		return nil, err
	}
	lines := source.Lines()
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		fields := strings.Split(line.Text, "\t")
		// One odd row of thousands must not cost every species its annotations.
		if len(fields) >= 3 && taxonNumber.MatchString(fields[1]) && goaFile.MatchString("goa:"+fields[2]) {
			all = append(all, annotated{fields[1], withBrackets(fields[0]), "goa:" + fields[2]})
		}
	}
	if lines.Err() == nil && all == nil {
		return nil, source.Errorf(0, "expected rows of a name, a taxon and a file")
	}
	return all, lines.Err()
}

// withBrackets splits "Mus musculus (Mouse)" into its names.
func withBrackets(name string) []string {
	return strings.Split(strings.ReplaceAll(name, ")", ""), "(")
}
