package catalog

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/synthetic"
)

// Fetch makes sure that a catalog name is at hand, and returns its path, which is empty
// for one that is built in. A cached copy that fails its check is fetched again. A species
// brings its sequences and names along.
func Fetch(ctx context.Context, name string) (string, error) {
	ctx, s := withStore(ctx)
	name, err := catalogName(ctx, name)
	if err != nil {
		return "", err
	}
	for _, part := range SpeciesFiles(name)[1:] {
		if _, err := s.fetch(ctx, part); err != nil {
			return "", err
		}
	}
	return s.fetch(ctx, name)
}

// catalogName resolves an everyday name, unless the catalog has it: yeast is also the name of its annotations.
func catalogName(ctx context.Context, name string) (string, error) {
	if listed(name) {
		return name, nil
	}
	species, err := Resolve(ctx, name)
	return species.Name, err
}

// Needs lists all that questions about a name can read, so that they can be asked offline. For a species that is also its
// annotations, the ontology with its taxon constraints, its complexes and the aliases that join those. Its
// annotations, complexes and constraints are fetched now, to find out whether there are any.
func Needs(ctx context.Context, name string) (needed []string, err error) {
	ctx, _ = withStore(ctx)
	species, err := Resolve(ctx, name)
	if err != nil {
		return nil, err
	}
	if !IsSpecies(species.Name) {
		return withAliases(name), nil
	}
	if _, err := Fetch(ctx, species.Name); err != nil {
		return nil, err
	}
	annotations, err := AnnotationsOf(ctx, species)
	if err != nil {
		return nil, err
	}
	complexes, err := ComplexesOf(ctx, species)
	needed = []string{species.Name}
	if annotations != "" {
		needed = append(needed, annotations, OntologyOf(species.Name))
	}
	if !synthetic.Has(species.Name) {
		if failure := fetchConstraints(ctx); failure == nil {
			needed = append(needed, ConstraintFiles()...)
		} else if ctx.Err() == nil {
			sayMissing(ctx, species, "taxon constraints", failure)
		}
	}
	if complexes != "" {
		needed = append(needed, withAliases(complexes)...)
	}
	return needed, err
}

func fetchConstraints(ctx context.Context) error {
	for _, name := range ConstraintFiles() {
		if _, err := Fetch(ctx, name); err != nil {
			return err
		}
	}
	return nil
}

// withAliases adds what translates a table of complexes. SGD's and PomBase's sequences lack UniProt's accessions.
func withAliases(name string) []string {
	switch name {
	case "yeast-complexes":
		return []string{name, AliasFile("559292")}
	case "pombe-complexes":
		return []string{name, AliasFile("284812")}
	}
	return []string{name}
}

// Refresh downloads catalog names anew. A cached copy stays until a sound one replaces it.
func Refresh(ctx context.Context, names ...string) error {
	ctx, s := withStore(ctx)
	var files []string
	for _, name := range names {
		name, err := catalogName(ctx, name)
		if err != nil {
			return err
		}
		files = append(files, slices.DeleteFunc(SpeciesFiles(name), func(part string) bool { return slices.Contains(files, part) })...)
	}
	isRefreshed := map[string]bool{} // several species may share a file
	for _, name := range files {
		var err error
		code, isKEGG := strings.CutPrefix(name, keggPrefix)
		switch e, known := s.entry(name); {
		case known && isRefreshed[e.Path]:
		case s.where(name) == "GRAAL_DATA":
			tell.Notice(ctx, "%s comes from GRAAL_DATA, which graal does not change", name)
		case synthetic.Has(name):
		case isKEGG:
			err = s.refreshKEGG(ctx, code)
		case known:
			isRefreshed[e.Path] = true
			err = s.download(ctx, e)
		default:
			return s.unknownName(name)
		}
		if err != nil {
			return fmt.Errorf("%s could not be refreshed: %w", name, err)
		}
	}
	return nil
}

// Required lists the catalog but for fission yeast's annotations and complexes, which no page of the report reads.
// Needs fetches those if it can.
func Required() (names []string) {
	optional := []string{"pombe", "pombe-complexes"}
	for _, e := range entries() {
		if !slices.Contains(optional, e.Name) {
			names = append(names, e.Name)
		}
	}
	return names
}
