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

func labelsOf(networks []*network.Network) (labels []string) {
	for _, g := range networks {
		if g != nil {
			labels = append(labels, g.Label())
		}
	}
	return labels
}

// releases has a phrase for each of the first species, which have these labels.
func (c *Comparison) releases(ctx context.Context, labels []string, which used) (phrases []string) {
	for i, label := range labels {
		phrases = append(phrases, c.releasesOf(ctx, i, label, which))
	}
	return phrases
}

// releasesOf is "" for a species whose files are all the user's own.
func (c *Comparison) releasesOf(ctx context.Context, i int, label string, which used) string {
	f, _ := c.filesOf(ctx, i) // its files have been read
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
	if which != onlyNetwork && len(c.Options.Scores) == 0 {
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

// cite returns the atlas's phrases, and says those that the counterparts have not.
func (l *atlasLoader) cite(ctx context.Context) []string {
	isMatched := len(l.loaded) > 1 && l.loaded[1].Counterparts != nil
	which := onlyNetwork
	if isMatched {
		which = allFiles
	}
	var species, terms []string
	var ontology string
	for i, s := range l.loaded {
		label := s.Network.Label()
		phrase := l.releasesOf(ctx, i, label, which)
		if !isMatched || l.few != nil {
			catalog.Cite(ctx, phrase)
		}
		if i > 0 || l.few == nil {
			species = append(species, cmp.Or(phrase, label+" is from files that state no release"))
		}
		if own := s.Annotations; own != nil {
			terms = append(terms, fmt.Sprintf("%s's annotations (%s)", label, releaseOrName(ctx, l.annotations[i], own.Release)))
			ontology = fmt.Sprintf("the ontology (%s)", releaseOrName(ctx, l.ontologyOf(l.annotations), own.Ontology.Release))
		}
	}
	if ontology != "" {
		terms = append(terms, ontology)
	}
	catalog.Cite(ctx, terms...)
	return slices.Concat(species, terms)
}

// releaseOrName takes the date that a file states in any of GO's spellings.
func releaseOrName(ctx context.Context, name, stated string) string {
	stated = strings.TrimPrefix(stated, "releases/")
	if date, err := time.Parse("20060102", stated); err == nil {
		stated = date.Format(time.DateOnly)
	}
	return cmp.Or(catalog.Release(ctx, name, stated), filepath.Base(name)+", undated")
}
