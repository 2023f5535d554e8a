package catalog

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/suggest"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/synthetic"
)

// spokenName matches one plain word, or several words without a folder. A strain may have a slash, as in 972 / ATCC 24843.
var spokenName = regexp.MustCompile(`^(?:\pL[\pL'-]{2,}|\[?\pL[\pL'\]-]*\.?[ _][^\\]*)$`)

// fileEnding matches an extension such as .tsv, but not the end of an abbreviation or a strain's number.
var fileEnding = regexp.MustCompile(`\.[a-z][a-z0-9]{0,7}$|\S/\S*$`)

// IsEverydayName reports whether a name is no file and no catalog name of a network, and could be a species'.
func IsEverydayName(name string) bool {
	if maps, _ := withExtension(name, ".xml", ".kgml"); isFile(name) || maps != nil && !listed(name) {
		return false
	}
	if _, ok := modelNamed(name); ok {
		return true
	}
	if exists(name) || listed(name) || strings.HasPrefix(name, "synth-") || synthetic.Has(name) {
		return false
	}
	return taxonNumber.MatchString(name) || spokenName.MatchString(name) && !fileEnding.MatchString(name)
}

// Resolve returns the species of a common name, a Latin name or a taxon. A file wins, and it or any other name stays as it is.
// The models need no download. Any other organism is STRING's.
func Resolve(ctx context.Context, name string) (Resolved, error) {
	if !IsEverydayName(name) {
		return Resolved{Name: name}, nil
	}
	if m, ok := modelNamed(name); ok {
		return m.resolved(ctx)
	}
	ctx, s := withStore(ctx)
	if taxonNumber.MatchString(name) {
		return s.resolveTaxon(ctx, name)
	}
	found, err := s.organismsCalled(ctx, name)
	switch {
	case ctx.Err() != nil:
		return Resolved{}, ctx.Err()
	case err != nil:
		return Resolved{}, fmt.Errorf("%s: no such file or catalog name%s. Whether it is a species is unknown, since %w",
			name, suggest.Hint(name, s.names()), err)
	case len(found) == 0:
		return Resolved{}, fmt.Errorf("%s: no such file, catalog name or species%s", name, suggest.Hint(name, s.spokenNames(ctx)))
	case len(found) > 1:
		return Resolved{}, fmt.Errorf("%q could mean several species; give the number of one of %s", name, listTaxa(found))
	}
	tell.Aside(ctx, tell.Notable, "%q is taken for %s", name, listTaxa(found))
	return found[0].species(), nil
}

// resolveTaxon does without STRING's list if it cannot be had, since the list only gives the name.
func (s *store) resolveTaxon(ctx context.Context, taxon string) (Resolved, error) {
	name := stringPrefix + taxon
	if s.where(name) != "" && s.where(stringTaxa) == "" {
		return Resolved{Name: name}, nil
	}
	all, err := s.taxa(ctx)
	if ctx.Err() != nil {
		return Resolved{}, err
	} else if err != nil {
		return Resolved{Name: name}, nil
	}
	if at := slices.IndexFunc(all, func(t Taxon) bool { return t.Species == name }); at >= 0 {
		return all[at].species(), nil
	}
	// GO may have the species where STRING has one strain of it, or the other way round.
	found := s.throughIndexes(ctx, all, func(o annotated) bool { return o.taxon == taxon })
	if len(found) != 1 {
		return Resolved{}, fmt.Errorf("%s: no such file, and STRING %s has no organism of this taxon; give its Latin name, "+
			"since microbes go by their strain", taxon, s.stringDB.version)
	}
	tell.Aside(ctx, tell.Notable, "%s is taken for %s", taxon, listTaxa(found))
	return found[0].species(), nil
}

// organismsCalled takes whole names before names that merely hold the words. STRING's list has no common names,
// so those come from the indexes of annotations.
func (s *store) organismsCalled(ctx context.Context, name string) ([]Taxon, error) {
	all, err := s.taxa(ctx)
	if err != nil {
		return nil, err
	}
	for _, fits := range []func(own string) bool{
		func(own string) bool { return isSameName(own, name) },
		func(own string) bool { return holdsWords(own, name) },
	} {
		found := slices.DeleteFunc(slices.Clone(all), func(t Taxon) bool { return !fits(t.compact) && !fits(t.official) })
		isExact := len(found) > 0 && (isSameName(found[0].compact, name) || isSameName(found[0].official, name))
		if !isExact {
			further := s.throughIndexes(ctx, all, func(o annotated) bool { return slices.ContainsFunc(o.names, fits) })
			found = append(found, slices.DeleteFunc(further, func(t Taxon) bool { return slices.Contains(found, t) })...)
		}
		if len(found) > 0 {
			return found, nil
		}
	}
	return nil, nil
}

// throughIndexes returns STRING's organisms for those of GO that fit or, if none does, for those of GOA.
// An index that cannot be had is passed over.
func (s *store) throughIndexes(ctx context.Context, all []Taxon, fits func(annotated) bool) (found []Taxon) {
	for _, index := range annotationIndexes {
		organisms, _ := s.annotated(ctx, index)
		for _, o := range organisms {
			if !fits(o) {
				continue
			}
			if t, ok := o.inSTRING(all, organisms); ok && !slices.Contains(found, t) {
				found = append(found, t)
			}
		}
		if found != nil {
			break
		}
	}
	return found
}

// spokenNames are what a mistyped name may have meant.
func (s *store) spokenNames(ctx context.Context) []string {
	names := s.names()
	all, _ := s.taxa(ctx) // it has just been read
	for _, t := range all {
		names = append(names, t.compact)
	}
	return names
}

func listTaxa(taxa []Taxon) string {
	const most = 12
	slices.SortStableFunc(taxa, func(a, b Taxon) int { return len(a.Name) - len(b.Name) })
	var choices []string
	for _, t := range taxa[:min(most, len(taxa))] {
		choices = append(choices, fmt.Sprintf("%s (%s)", t.official, t.number()))
	}
	if len(taxa) > most {
		choices = append(choices, fmt.Sprintf(`and %d more, which "graal data species NAME" lists`, len(taxa)-most))
	}
	return strings.Join(choices, ", ")
}

// MayBeSpecies reports, without a download, whether a name could be a species'.
func MayBeSpecies(name string) bool {
	return IsSpecies(name) || IsEverydayName(name) || strings.HasPrefix(name, stringPrefix) && !isFile(name)
}
