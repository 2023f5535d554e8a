package compare

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/network"
)

// used says which of a species' files an answer rests on.
type used int

const (
	onlyNetwork used = iota
	onlySequences
	allFiles
)

// cite says which releases some species' files are of. Their networks label them.
func cite(ctx context.Context, sources []*source, networks []*network.Network, which used) {
	var phrases []string
	for i, s := range sources {
		phrases = append(phrases, s.releases(ctx, networks[i].Label(), which))
	}
	catalog.Cite(ctx, phrases...)
}

// releases is "" for a species whose files are all the user's own.
func (s *source) releases(ctx context.Context, label string, which used) string {
	f, _ := s.files(ctx) // they have been read
	var parts []string
	add := func(what, name string) {
		if release := catalog.Release(ctx, name, ""); release != "" {
			parts = append(parts, fmt.Sprintf("%s (%s)", what, release))
		}
	}
	if catalog.Release(ctx, f.network.name, "") == catalog.MadeUp {
		return label + " is made up, and says nothing about any real species"
	}
	if which != onlySequences {
		add("network", f.network.name)
	}
	if which != onlyNetwork && len(s.Options.Scores) == 0 {
		add("sequences", catalog.SequenceFile(f.sequences.name))
	}
	if files := catalog.NameFiles(f.names.name); which != onlyNetwork && len(files) > 0 {
		add("names", files[0])
	}
	if parts == nil {
		return ""
	}
	return label + "'s " + strings.Join(parts, ", ")
}

// citeAtlas returns the atlas's phrases, and says those that the counterparts have not.
func (c *Comparison) citeAtlas(ctx context.Context, a *loadedAtlas) []string {
	var ofSpecies, ofTerms []string
	var ofOntology string
	for i, s := range a.species {
		label, which := s.network.Label(), onlyNetwork
		if a.isMatched() || s.proteins.Proteins != nil {
			which = allFiles
		}
		phrase := s.source.releases(ctx, label, which)
		if !a.isMatched() || a.few != nil {
			catalog.Cite(ctx, phrase)
		}
		if i > 0 || a.few == nil {
			ofSpecies = append(ofSpecies, cmp.Or(phrase, label+" is from files that state no release"))
		}
		if own := s.annotations; own != nil {
			ofTerms = append(ofTerms, fmt.Sprintf("%s's annotations (%s)", label, releaseOrName(ctx, s.annotationFile, own.Release)))
			release := releaseOrName(ctx, c.ontologyOf(s.annotationFile), own.Ontology.Release)
			ofOntology = cmp.Or(ofOntology, fmt.Sprintf("the ontology (%s)", release))
		}
	}
	if ofOntology != "" {
		ofTerms = append(ofTerms, ofOntology)
	}
	catalog.Cite(ctx, ofTerms...)
	return slices.Concat(catalog.WithRenewal(ofSpecies), ofTerms)
}

// releaseOrName takes the date that a file states in any of GO's spellings.
func releaseOrName(ctx context.Context, name, stated string) string {
	stated = strings.TrimPrefix(stated, "releases/")
	if date, err := time.Parse("20060102", stated); err == nil {
		stated = date.Format(time.DateOnly)
	}
	return cmp.Or(catalog.Release(ctx, name, stated), filepath.Base(name)+", undated")
}
