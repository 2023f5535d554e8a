package compare

import (
	"context"
	"errors"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/transfer"
)

// Counterparts are the corresponding proteins of two species.
type Counterparts struct {
	*match.Result
	// Answers are for the proteins that were asked about. They are nil if the question was about whole species.
	Answers []match.Answer

	comparison *Comparison
}

// Counterparts gives each protein of the first two species its candidates in the other, with the probability that
// they are orthologs. With names, it answers for those proteins.
func (c *Comparison) Counterparts(ctx context.Context, names ...string) (*Counterparts, error) {
	r, err := c.match(c.begin(ctx))
	if err != nil {
		return nil, err
	}
	found := &Counterparts{Result: r, comparison: c}
	for _, name := range names {
		answers, err := r.Find(ctx, name)
		if err != nil {
			return nil, err
		}
		found.Answers = append(found.Answers, answers...)
	}
	return found, nil
}

// Networks returns the two networks, which a cached answer loads only now. That of a species without one has no nodes.
func (a *Counterparts) Networks(ctx context.Context) ([2]*network.Network, error) {
	return a.comparison.twoNetworks(ctx)
}

// Likely returns the candidates with that probability or more, of the proteins that were asked about.
func (a *Counterparts) Likely(least float64) []match.Candidate {
	if a.Answers == nil {
		return a.Result.Likely(least)
	}
	return a.choose(func(_ int, c match.Candidate) bool { return c.Probability >= least })
}

// Shortlist returns the best candidate and the other plausible ones, of each protein that was asked about.
func (a *Counterparts) Shortlist() []match.Candidate {
	if a.Answers == nil {
		return a.Result.Shortlist()
	}
	return a.choose(func(place int, c match.Candidate) bool { return place == 0 || c.Probability >= match.Plausible })
}

func (a *Counterparts) choose(isWanted func(place int, c match.Candidate) bool) (chosen []match.Candidate) {
	for _, answer := range a.Answers {
		for place, c := range answer.Candidates {
			repeated := slices.ContainsFunc(chosen, func(earlier match.Candidate) bool { return earlier.Pair == c.Pair })
			if isWanted(place, c) && !repeated {
				chosen = append(chosen, c)
			}
		}
	}
	return chosen
}

// matchInputs are all that counterparts depend on, and are their key as a whole.
type matchInputs struct {
	species []speciesFiles
	scores  file
	options match.Options
}

func (c *Comparison) pairWith(other int) []*source { return []*source{c.sources[0], c.sources[other]} }

// matchInputs are those of the first species with another.
func (c *Comparison) matchInputs(ctx context.Context, other int) (in matchInputs, err error) {
	in.options = match.Options{Search: c.Options.Search, FittedOn: c.Options.FittedOn}
	if len(c.Options.Scores) >= other {
		in.scores = c.file(c.Options.Scores[other-1])
	}
	for _, s := range c.pairWith(other) {
		filesOf := s.files
		if in.scores.name != "" {
			filesOf = s.namingFiles
		}
		f, err := filesOf(ctx)
		if err == nil && in.scores.name == "" {
			err = f.checkSequences()
		}
		if err != nil {
			return in, err
		}
		in.species = append(in.species, f)
	}
	return in, nil
}

func (in matchInputs) fileNames() []string {
	return slices.Concat([]string{in.scores.name}, in.species[0].fileNames(), in.species[1].fileNames())
}

// match finds the counterparts of the first two species.
func (c *Comparison) match(ctx context.Context) (*match.Result, error) {
	if err := c.checkTwo(ctx); err != nil {
		return nil, err
	}
	return c.matchWith(ctx, 1)
}

// matchWith finds the first species' counterparts in another, and says what they rest on.
func (c *Comparison) matchWith(ctx context.Context, other int) (*match.Result, error) {
	in, err := c.matchInputs(ctx, other)
	if err != nil {
		return nil, err
	}
	pair := c.pairWith(other)
	r, err := pair[1].counterparts.get(in, func() (*match.Result, error) {
		return byFiles(ctx, c, cache.CounterpartsOfFiles, in, in.fileNames(), func(ctx context.Context) (*match.Result, error) {
			return in.run(ctx, pair)
		})
	})
	if err != nil {
		return nil, err
	}
	var releases []string
	for i, side := range transfer.Sides() {
		own := r.Species(side)
		if !slices.ContainsFunc(own.Proteins, func(p match.Protein) bool { return p.InNetwork }) {
			in.species[i].sayWithoutNetwork(ctx)
		}
		releases = append(releases, pair[i].releases(ctx, own.Label, allFiles))
	}
	catalog.Cite(ctx, releases...)
	return r, nil
}

func (in matchInputs) run(ctx context.Context, pair []*source) (*match.Result, error) {
	load := (*source).withSequences
	if in.scores.name != "" {
		load = (*source).forScores
	}
	both, err := loadEach(ctx, pair, load)
	if err != nil {
		return nil, err
	}
	o := in.options
	if in.scores.name != "" {
		if o.Scores, err = catalog.AllScores(ctx, in.scores.name, both[0].Network, both[1].Network, in.scores.options); err != nil {
			return nil, err
		}
	}
	return match.Run(ctx, both[0], both[1], o)
}

// forScores gives the network the species' index, since a table of scores names the sequences and not the nodes.
func (s *source) forScores(ctx context.Context) (match.Species, error) {
	own, err := s.named(ctx)
	if err != nil {
		return match.Species{}, err
	}
	return match.Species{Network: own.network.WithNameTable(own.index)}, nil
}

// Hits searches the second species' sequences with the first's, and returns BLAST's columns.
func (c *Comparison) Hits(ctx context.Context) ([]search.Hit, error) {
	ctx = c.begin(ctx)
	if err := c.checkTwo(ctx); err != nil {
		return nil, err
	}
	if len(c.Options.Scores) > 0 && c.Options.Scores[0] != "" {
		return nil, errors.New("nothing is searched where Options.Scores take the place of the sequences")
	}
	both, err := loadEach(ctx, c.sources[:2], (*source).withSequences)
	if err != nil {
		return nil, err
	}
	cite(ctx, c.sources[:2], []*network.Network{both[0].Network, both[1].Network}, onlySequences)
	return search.Run(ctx, both[0].Proteome, both[1].Proteome, c.Options.Search)
}
