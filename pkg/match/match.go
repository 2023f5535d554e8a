package match

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match/internal/counterpart"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
)

// Species is a network with its proteins' sequences. They are joined through the network's table of names.
type Species struct {
	Network  *network.Network
	Proteome *sequence.Proteome
}

// Options are a comparison's settings.
type Options struct {
	// Scores take the place of the sequences. They may be on any scale on which 0 is no similarity,
	// and a name that is no node is a protein outside the network. Their details, if any, are used too.
	Scores *sequence.Scores
	// Search is how the sequences are searched.
	Search search.Options
	// FittedOn is "pombe-yeast", "yeast-human" or "both" for the model that has seen only those species, so that
	// it can be judged on others. By default the model has also seen fly with human, and two bacteria.
	FittedOn string
}

// Run finds the counterparts. Both orders of two species share one search, of the larger proteome with the smaller,
// and so give the same pairs.
func Run(ctx context.Context, left, right Species, o Options) (*Result, error) {
	model, known := counterpart.Models()[cmp.Or(o.FittedOn, counterpart.All)]
	switch {
	case !known:
		return nil, fmt.Errorf("no model was fitted on %q", o.FittedOn)
	case left.Network == nil || right.Network == nil:
		return nil, errors.New("each species needs a network")
	case o.Scores == nil && (left.Proteome == nil || right.Proteome == nil):
		return nil, errors.New("counterparts need both species' sequences, or a table of scores; topology alone finds no orthologs")
	}
	if o.Scores == nil && isLarger(left.Proteome, right.Proteome) {
		r, err := Run(ctx, right, left, o)
		if err != nil {
			return nil, err
		}
		return r.reversed(), nil
	}
	key := cache.Counterparts.Key(left, right, o, model)
	return cache.Get(ctx, key, func(ctx context.Context) (*Result, error) {
		p, err := newProblem(ctx, left, right, o)
		if err != nil {
			return nil, err
		}
		if err := p.Predict(ctx, model); err != nil {
			return nil, err
		}
		if caveat := caveat(p); caveat != "" {
			tell.Notice(ctx, "%s", caveat)
		}
		return newResult(ctx, p)
	})
}

func isLarger(a, b *sequence.Proteome) bool {
	residues := func(p *sequence.Proteome) (total int) {
		for i := range p.Len() {
			total += len(p.Protein(i).Residues)
		}
		return total
	}
	return cmp.Or(cmp.Compare(residues(a), residues(b)), cmp.Compare(a.Digest(), b.Digest())) > 0
}

// Rate gives every hit of a table its probability, however low. Its candidates have only their names,
// Score and Probability.
func Rate(ctx context.Context, g, h *network.Network, scores *sequence.Scores) ([]Candidate, error) {
	if scores == nil {
		return nil, errors.New("there are no scores to rate")
	}
	p, err := newProblem(ctx, Species{Network: g}, Species{Network: h}, Options{Scores: scores})
	if err != nil {
		return nil, err
	}
	if err := p.Predict(ctx, counterpart.Models()[counterpart.All]); err != nil {
		return nil, err
	}
	if doubt := p.Doubt(); doubt != "" {
		tell.Notice(ctx, "%s and %s: %s", g.Label(), h.Label(), doubt)
	}
	rated := make([]Candidate, len(p.Pairs))
	for i, pair := range p.Pairs {
		rated[i] = Candidate{Pair: namesOf(p, pair.Ends), Score: pair.Score, Probability: pair.Probability}
	}
	return rated, nil
}

func namesOf(p *counterpart.Problem, ends [2]int32) align.Pair {
	return align.Pair{Left: p.Sides[0].Proteins[ends[0]].Name, Right: p.Sides[1].Proteins[ends[1]].Name}
}

func newProblem(ctx context.Context, left, right Species, o Options) (*counterpart.Problem, error) {
	networks := [2]*network.Network{left.Network, right.Network}
	if o.Scores == nil {
		return counterpart.FromSequences(ctx, networks, [2]*sequence.Proteome{left.Proteome, right.Proteome}, o.Search)
	}
	p := counterpart.FromScores(networks, o.Scores)
	joinsNodes := func(pair counterpart.Pair) bool {
		return int(pair.Ends[0]) < left.Network.NumNodes() && int(pair.Ends[1]) < right.Network.NumNodes()
	}
	if !slices.ContainsFunc(p.Pairs, joinsNodes) {
		if _, _, err := o.Scores.Links(left.Network, right.Network); err != nil {
			return nil, err
		}
	}
	return p, nil
}

const (
	leastKept     = 0.001
	maxSupporters = 5
)

// keptPairs drops the unlikely pairs, but for each protein's best by every measure.
func keptPairs(p *counterpart.Problem) (kept []*counterpart.Pair) {
	measures := func(pair *counterpart.Pair) [3]float64 {
		if pair.Suggested {
			return [3]float64{pair.Probability}
		}
		return [3]float64{pair.Probability, pair.WithoutNetwork, pair.Score}
	}
	keep := make([]bool, len(p.Pairs))
	for side, roster := range p.Sides {
		best := make([][3]float64, len(roster.Proteins))
		for pass := range 2 {
			for i := range p.Pairs {
				own := &best[p.Pairs[i].Ends[side]]
				for k, value := range measures(&p.Pairs[i]) {
					own[k] = max(own[k], value)
					keep[i] = keep[i] || pass == 1 && value > 0 && value == own[k]
				}
			}
		}
	}
	for i := range p.Pairs {
		if keep[i] || p.Pairs[i].Probability >= leastKept {
			kept = append(kept, &p.Pairs[i])
		}
	}
	return kept
}

func caveat(p *counterpart.Problem) string {
	if p.Kind == counterpart.BareScores {
		return cmp.Or(p.Doubt(), "the scores have no E-values, so a weak hit cannot be told from chance; "+
			"the twelve columns of BLAST or DIAMOND, or the sequences, give truer probabilities")
	}
	return p.Doubt()
}

func newResult(ctx context.Context, p *counterpart.Problem) (*Result, error) {
	kept := keptPairs(p)
	r := &Result{Left: newSide(p.Sides[0]), Right: newSide(p.Sides[1]), Candidates: make([]Candidate, len(kept)), Caveat: caveat(p)}
	for side := range r.Hits {
		r.Hits[side] = strongestHits(p, [2]*Side{&r.Left, &r.Right}, side)
	}
	err := work.Chunks(ctx, len(kept), 256, func(_, lo, hi int) {
		for i, pair := range kept[lo:hi] {
			supporters, hit := p.Supporters(pair.Ends), p.AlignmentOf(pair)
			c := Candidate{
				Pair: namesOf(p, pair.Ends), Probability: pair.Probability, WithoutNetwork: pair.WithoutNetwork,
				Score: pair.Score, EValue: hit.EValue, Identity: hit.Identity, Coverage: min(hit.Coverage[0], hit.Coverage[1]),
				Reciprocal: pair.Reciprocal, Suggested: pair.Suggested, Support: pair.Support, Conserved: len(supporters),
			}
			if p.GuessedLengths {
				c.Coverage = math.NaN()
			}
			for _, ends := range supporters[:min(len(supporters), maxSupporters)] {
				c.Supporters = append(c.Supporters, namesOf(p, ends))
			}
			r.Candidates[lo+i] = c
		}
	})
	if err != nil {
		return nil, err
	}
	r.sortCandidates()
	return r, nil
}

func likelierFirst(a, b Candidate) int {
	return cmp.Or(cmp.Compare(b.Probability, a.Probability), cmp.Compare(a.Left, b.Left), cmp.Compare(a.Right, b.Right))
}
