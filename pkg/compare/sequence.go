package compare

import (
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/transfer"
)

// mostAsFew is the number of sequences up to which a file is taken for some chosen proteins, and not for a proteome.
const mostAsFew = 50

const pastedLabel = "your sequence"

// Sequence returns the page of a protein that is known only by its residues: its hits in each species, and the terms
// that it may have. It takes the residues, FASTA text, or the name of a FASTA file, with up to 50 proteins.
func (c *Comparison) Sequence(ctx context.Context, text string) ([]protein.Profile, error) {
	if len(c.sources) == 0 {
		return nil, errors.New("name a species to search")
	}
	queries, err := c.readQueries(ctx, text)
	if err != nil {
		return nil, err
	}
	with := c.withFirst(Files{Taxon: c.Options.Taxon}, c.sources)
	with.sources[0].pasted = queries
	return with.Proteins(ctx)
}

// Proteins returns a page for each of the first species' proteins, which must be a FASTA file of up to 50.
func (c *Comparison) Proteins(ctx context.Context) (profiles []protein.Profile, err error) {
	ctx = c.begin(ctx)
	few, err := c.fewSequences(ctx)
	if err != nil {
		return nil, err
	} else if few == nil {
		return nil, fmt.Errorf("name a protein; only a FASTA file of up to %d sequences, followed by species to search, "+
			"gets a page for each", mostAsFew)
	}
	atlas, err := c.Atlas(ctx)
	if err != nil {
		return nil, err
	}
	for _, p := range atlas.Counterparts.Left.Proteins {
		own, err := atlas.Profile(ctx, transfer.Node{Side: transfer.Left, Name: p.Name})
		if err != nil {
			return nil, err
		}
		if at, ok := few.Index(p.Name); ok {
			own.Residues = few.Protein(at).Residues
		}
		profiles = append(profiles, own)
	}
	return profiles, nil
}

// fileLike matches a path or an extension. A sequence has no slash, and a dot only in an alignment or at its end.
var fileLike = regexp.MustCompile(`^[^>\n]*([/\\]|\.[A-Za-z]{1,5}$)`)

func (c *Comparison) readQueries(ctx context.Context, text string) (queries *sequence.Proteome, err error) {
	text = strings.TrimSpace(text)
	_, notAFile := os.Stat(text)
	switch {
	case text == "":
		return nil, errors.New("the sequence is empty")
	case notAFile == nil:
		if queries, err = catalog.Proteome(ctx, text, nil, c.Options.Reading[text]); err == nil {
			queries, err = sequence.NewProteome(stem(text), queries.Proteins())
		}
	case fileLike.MatchString(text):
		return nil, fmt.Errorf("%.200s: no such file, and it is no protein sequence", text)
	case strings.HasPrefix(text, ">"):
		queries, err = format.ReadProteome(ctx, strings.NewReader(text), pastedLabel, nil, format.Options{})
	default:
		queries, err = format.ReadProteome(ctx, strings.NewReader(">query\n"+text), pastedLabel, nil, format.Options{})
	}
	if err == nil && queries.Len() > mostAsFew {
		err = fmt.Errorf("%s has %d sequences, and only up to %d get pages; name the file as the first species, and ask for "+
			"one protein or rank them all", queries.Label(), queries.Len(), mostAsFew)
	}
	return queries, err
}

// fewSequences returns the first species if it is only a few sequences to search the others with, and else nil.
func (c *Comparison) fewSequences(ctx context.Context) (*sequence.Proteome, error) {
	if len(c.sources) < 2 {
		return nil, nil
	}
	first := c.sources[0]
	if first.pasted != nil {
		return first.pasted, nil
	}
	f, err := first.files(ctx)
	if err != nil || f.network.name != "" || f.names.name != "" || first.given.Annotations != "" || len(c.Options.Scores) > 0 {
		return nil, err
	}
	if info, err := os.Stat(f.sequences.name); err != nil || !info.Mode().IsRegular() {
		return nil, nil // a pipe can be read only once
	}
	return c.few.get(f, func() (*sequence.Proteome, error) {
		proteome, err := catalog.Proteome(tell.Silent(ctx), f.sequences.name, nil, f.sequences.options)
		if err != nil || proteome.Len() > mostAsFew {
			return nil, err
		}
		return c.readQueries(ctx, f.sequences.name) // this time with its notes
	})
}

// searchFew searches each donor with the subject's few sequences.
func (c *Comparison) searchFew(ctx context.Context, a *loadedAtlas) error {
	if len(c.Options.Scores) > 0 {
		return errors.New("a sequence is searched in the species' own, so it takes no Options.Scores")
	}
	return work.Each(work.Quiet(ctx), "", len(a.species)-1, func(ctx context.Context, k int) error {
		donor := k + 1
		target, err := a.species[donor].source.withSequences(ctx)
		if err == nil {
			a.links[donor].Counterparts, err = match.Search(ctx, a.few, target, c.Options.Search)
		}
		return err
	})
}
