package compare

import (
	"context"
	"errors"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/job"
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
	r, err := c.match(ctx)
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
	species [2]speciesFiles
	scores  file
	options match.Options
}

// matchInputs are those of the first species with another.
func (c *Comparison) matchInputs(ctx context.Context, other int) (in matchInputs, err error) {
	in.options = match.Options{Search: c.Options.Search, FittedOn: c.Options.FittedOn}
	if len(c.Options.Scores) >= other {
		in.scores = c.file(c.Options.Scores[other-1])
	}
	for i, place := range []int{0, other} {
		if in.species[i], err = c.filesOf(ctx, place); err != nil {
			return in, err
		}
		if in.scores.name != "" {
			in.species[i].sequences = file{}
		} else if err := in.species[i].checkSequences(); err != nil {
			return in, err
		}
	}
	return in, nil
}

// files lists what is read, with a species' parts apart.
func (in matchInputs) files() []string {
	files := []string{in.scores.name}
	for _, s := range in.species {
		files = append(files, s.network.name, catalog.SequenceFile(s.sequences.name))
		files = append(files, catalog.NameFiles(s.names.name)...)
	}
	return slices.DeleteFunc(files, func(name string) bool { return name == "" })
}

// match finds the counterparts of the first two species.
func (c *Comparison) match(ctx context.Context) (*match.Result, error) {
	if err := c.checkTwo(ctx); err != nil {
		return nil, err
	}
	return c.matchWith(ctx, 1, nil)
}

// matchWith finds the first species' counterparts in another, and says what they rest on. beforeSearch, unless nil,
// can refuse a search that would be in vain.
func (c *Comparison) matchWith(ctx context.Context, other int, beforeSearch func() error) (*match.Result, error) {
	ctx = catalog.Together(ctx)
	in, err := c.matchInputs(ctx, other)
	if err != nil {
		return nil, err
	}
	r, err := c.cachedMatch(ctx, other, in, beforeSearch)
	if err != nil {
		return nil, err
	}
	for i, side := range transfer.Sides() {
		if !slices.ContainsFunc(r.Species(side).Proteins, func(p match.Protein) bool { return p.InNetwork }) {
			in.species[i].sayWithoutNetwork(ctx)
		}
	}
	catalog.Cite(ctx, c.releasesOf(ctx, 0, r.Left.Label, allFiles), c.releasesOf(ctx, other, r.Right.Label, allFiles))
	return r, nil
}

// cachedMatch is keyed by the files' bytes, so that a repeated question parses none.
func (c *Comparison) cachedMatch(ctx context.Context, other int, in matchInputs, beforeSearch func() error) (*match.Result, error) {
	run := func(ctx context.Context) (*match.Result, error) {
		if beforeSearch != nil {
			if err := beforeSearch(); err != nil {
				return nil, err
			}
		}
		species, options, err := c.loadMatch(ctx, other, in)
		if err != nil {
			return nil, err
		}
		return match.Run(ctx, species[0], species[1], options)
	}
	return c.counterparts[other].get(in, func() (*match.Result, error) {
		if job.From(ctx).Cache == "" {
			return run(ctx)
		}
		sums, err := catalog.Checksums(ctx, in.files())
		if err != nil {
			return nil, err
		} else if sums == nil {
			return run(ctx)
		}
		return cache.Get(ctx, cache.CounterpartsOfFiles.Key(in, sums), run)
	})
}

func (c *Comparison) loadMatch(ctx context.Context, other int, in matchInputs) (species [2]match.Species, o match.Options, err error) {
	networks, err := loadEach(ctx, 2, func(ctx context.Context, i int) (*network.Network, error) { return c.network(ctx, i*other) })
	if err != nil {
		return species, o, err
	}
	o = in.options
	if in.scores.name != "" {
		o.Scores, err = catalog.AllScores(ctx, in.scores.name, networks[0], networks[1], in.scores.options)
	}
	for i, g := range networks {
		species[i].Network = g
		if err == nil && in.scores.name == "" {
			species[i].Proteome, err = in.species[i].loadProteome(ctx, g)
		}
	}
	return species, o, err
}

// Hits searches the second species' sequences with the first's, and returns BLAST's columns.
func (c *Comparison) Hits(ctx context.Context) ([]search.Hit, error) {
	ctx = catalog.Together(ctx)
	if err := c.checkTwo(ctx); err != nil {
		return nil, err
	}
	in, err := c.matchInputs(ctx, 1)
	if err != nil {
		return nil, err
	} else if in.scores.name != "" {
		return nil, errors.New("nothing is searched where Options.Scores take the place of the sequences")
	}
	species, o, err := c.loadMatch(ctx, 1, in)
	if err != nil {
		return nil, err
	}
	catalog.Cite(ctx, c.releases(ctx, []string{species[0].Network.Label(), species[1].Network.Label()}, onlySequences)...)
	return search.Run(ctx, species[0].Proteome, species[1].Proteome, o.Search)
}
