package catalog

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/synthetic"
	"github.com/graal-go/graal/internal/sources/web"
)

// modelOf returns the model whose annotations and complexes a catalog name shares: string:9606 has human's.
func modelOf(species string) model {
	taxon := strings.TrimPrefix(species, stringPrefix)
	m, _ := findModel(func(m model) bool { return m.Name == species || m.taxa.has(taxon) })
	return m
}

// OntologyOf names the ontology that goes with a species or with annotations.
func OntologyOf(name string) string {
	if synthetic.Has(name) && !isFile(name) {
		return "synth-go"
	}
	return "go-basic"
}

// AnnotationsOf fetches a species' GO annotations, and returns their catalog name: that of GO's own file, or else of
// EBI GOA's. If there are none or they cannot be had, it says so and returns "". It fails only if it is interrupted.
func AnnotationsOf(ctx context.Context, species Resolved) (string, error) {
	if !IsSpecies(species.Name) {
		return "", nil
	}
	ctx, s := withStore(ctx)
	name, err := s.fetchAnnotations(ctx, species.Name)
	if name == "" && ctx.Err() == nil {
		sayMissing(ctx, species, "GO annotations", err)
	}
	return name, ctx.Err()
}

func (s *store) fetchAnnotations(ctx context.Context, species string) (name string, failure error) {
	own := modelOf(species).annotations
	if own != "" || synthetic.Has(species) {
		return s.fetchIfNamed(ctx, own)
	}
	// What an earlier run settled on is used again, without asking anyone.
	for _, index := range annotationIndexes {
		if s.where(index.Name) == "" {
			continue
		}
		if name, _ := s.annotationsIn(ctx, index, species); s.where(name) != "" {
			return s.fetchIfNamed(ctx, name)
		}
	}
	for _, index := range annotationIndexes {
		name, err := s.annotationsIn(ctx, index, species)
		if err == nil {
			name, err = s.fetchIfNamed(ctx, name)
		}
		if name != "" {
			return name, nil
		} else if err != nil {
			failure = alongside(failure, withoutAdvice(err))
		}
	}
	return "", failure
}

// fetchIfNamed returns the name once it is at hand. An empty one is no error.
func (s *store) fetchIfNamed(ctx context.Context, name string) (string, error) {
	if name == "" {
		return "", nil
	}
	if _, err := s.fetch(ctx, name); err != nil {
		return "", err
	}
	return name, nil
}

// annotationsIn returns the file that an index lists for an organism of STRING, or "".
func (s *store) annotationsIn(ctx context.Context, index Entry, species string) (string, error) {
	organisms, err := s.annotated(ctx, index)
	own := taxaOf(TaxonOf(species))
	if at := slices.IndexFunc(organisms, func(o annotated) bool { return own.has(o.taxon) }); at >= 0 {
		return organisms[at].file, nil
	} else if err != nil {
		return "", err
	}
	all, _ := s.taxa(ctx) // without it, only the taxon counts
	at := slices.IndexFunc(all, func(t Taxon) bool { return t.Species == species })
	if at < 0 {
		return "", nil
	}
	wanted := binomial(all[at].official)
	for _, o := range organisms {
		if binomial(o.names[0]) != wanted {
			continue
		}
		if t, ok := o.inSTRING(all, organisms); ok && t == all[at] {
			return o.file, nil
		}
	}
	return "", nil
}

// ComplexesOf is AnnotationsOf for the curated complexes, which Complex Portal has for few species.
func ComplexesOf(ctx context.Context, species Resolved) (string, error) {
	if !IsSpecies(species.Name) {
		return "", nil
	}
	ctx, s := withStore(ctx)
	name := modelOf(species.Name).complexes
	if name == "" && !synthetic.Has(species.Name) {
		name = complexesPrefix + taxaOf(TaxonOf(species.Name)).inGO
	}
	name, err := s.fetchIfNamed(ctx, name)
	if web.IsMissing(err) {
		err = nil
	}
	if name == "" && ctx.Err() == nil {
		sayMissing(ctx, species, "curated complexes", err)
	}
	return name, ctx.Err()
}

func sayMissing(ctx context.Context, species Resolved, what string, failure error) {
	if failure == nil {
		tell.Aside(ctx, tell.Notable, "there are no %s of %s, so this goes on without them", what, species)
	} else {
		tell.Aside(ctx, tell.Severe, "the %s of %s could not be had, so this goes on without them (%v)", what, species, withoutAdvice(failure))
	}
}

func withoutAdvice(err error) error {
	if failed := new(downloadError); errors.As(err, &failed) {
		return failed.cause
	}
	return err
}

// FixedExtras names the ontology, annotations and complexes that the catalog lists for a species, without fetching any.
func FixedExtras(species string) []string {
	m := modelOf(species)
	return slices.DeleteFunc([]string{OntologyOf(species), m.annotations, m.complexes}, func(name string) bool { return name == "" })
}
