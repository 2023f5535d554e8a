package catalog

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"

	"github.com/graal-go/graal/pkg/names"
)

const (
	stringPrefix         = "string:"
	stringTaxa           = stringPrefix + "taxa"
	stringAddress        = "https://stringdb-downloads.org/download/"
	defaultStringVersion = "12.0"
	findATaxon           = `"graal data species NAME" finds a taxon's number`
)

var (
	stringSpecies = regexp.MustCompile(`^string:\d{1,9}$`)
	stringFile    = regexp.MustCompile(`^string:(\d{1,9})(|:sequences|:names|:info)$`)
	stringVersion = regexp.MustCompile(`^\d+(\.\d+)?$`)
)

// stringStore makes the entries of STRING's files, which are too many to list.
type stringStore struct{ version string }

func (s stringStore) entry(name string) (Entry, bool) {
	if !stringVersion.MatchString(s.version) {
		return Entry{}, false
	}
	if name == stringTaxa {
		file := "species.v" + s.version + ".txt"
		return Entry{Name: name, Path: "string/" + file, URL: stringAddress + file, kind: taxaEntry}, true
	}
	found := stringFile.FindStringSubmatch(name)
	if found == nil {
		return Entry{}, false
	}
	part := map[string]struct {
		folder, extension string
		kind              entryKind
	}{
		"":            {"protein.physical.links.full", "txt", networkEntry},
		sequencesPart: {"protein.sequences", "fa", proteomeEntry},
		namesPart:     {"protein.aliases", "txt", namesEntry},
		infoPart:      {"protein.info", "txt", namesEntry},
	}[found[2]]
	folder := part.folder + ".v" + s.version
	file := found[1] + "." + folder + "." + part.extension + ".gz"
	return Entry{Name: name, Path: "string/" + file, URL: stringAddress + folder + "/" + file, kind: part.kind, source: s.release()}, true
}

func (s stringStore) release() string {
	return "STRING " + s.version + map[string]string{"11.5": " of 2021", "12.0": " of 2023", "12.5": " of 2026"}[s.version]
}

func (s stringStore) unknownName(name string) error {
	if !stringVersion.MatchString(s.version) {
		return fmt.Errorf("GRAAL_STRING_VERSION must be a version such as %s, not %q", defaultStringVersion, s.version)
	}
	return fmt.Errorf("%s: a species of STRING is named by its taxon, as in string:9606; %s", name, findATaxon)
}

// withPreferredNames gives the genes of STRING's aliases the symbols and descriptions of its info.
func withPreferredNames(aliases, info *names.Table) *names.Table {
	genes, place := slices.Clone(aliases.Genes()), map[string]int{}
	for at, g := range genes {
		place[g.IDs[0]] = at
	}
	for _, preferred := range info.Genes() {
		at, known := place[preferred.IDs[0]]
		if !known {
			genes = append(genes, preferred)
			continue
		}
		g := &genes[at]
		if g.Symbol != "" && g.Symbol != preferred.Symbol {
			g.Synonyms = append(slices.Clip(g.Synonyms), g.Symbol)
		}
		g.Symbol, g.Description = cmp.Or(preferred.Symbol, g.Symbol), preferred.Description
	}
	return names.NewTable(genes)
}
