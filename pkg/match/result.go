package match

import (
	"cmp"
	"slices"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/transfer"
)

// Candidate is a pair of proteins that may be orthologs, with the evidence.
type Candidate struct {
	align.Pair
	// WithoutNetwork is what the probability would be if the networks said nothing about the pair.
	Probability, WithoutNetwork float64
	// Score is in bits, or on the table's scale.
	Score float64
	// These are NaN where a table lacks them. Coverage is the share that aligns of the protein of which less does.
	EValue, Identity, Coverage float64
	// Reciprocal says that neither protein has a higher score.
	Reciprocal bool
	// Suggested says that the networks proposed the pair, which the search had not reported.
	Suggested bool
	// Support is the natural logarithm of how much more the two neighbourhoods correspond than by chance.
	// It is 0 for a protein outside its network.
	Support float64
	// Conserved counts the candidate pairs that interact with this one in both networks. Supporters has the weightiest five.
	Conserved  int
	Supporters []align.Pair
}

// Result is two species' counterparts. It must not be changed.
type Result struct {
	Left, Right Side
	// Candidates are ordered by the left name, and then the likeliest first. They are the pairs with a
	// probability of 0.001 or more, and each protein's best.
	Candidates []Candidate
	// Caveat says what limits all the probabilities, if anything does. Run also notes it.
	Caveat string
	// Hits are those of the left proteins and of the right ones, from which package rank predicts for a new genome.
	Hits [2]Hits
	// HitsOnly says that the result is Search's, so that its candidates have no probabilities.
	HitsOnly bool
}

func (r *Result) sortCandidates() {
	slices.SortFunc(r.Candidates, func(a, b Candidate) int { return cmp.Or(cmp.Compare(a.Left, b.Left), likelierFirst(a, b)) })
}

// reversed returns the result with its species exchanged.
func (r *Result) reversed() *Result {
	turn := func(p align.Pair) align.Pair { return align.Pair{Left: p.Right, Right: p.Left} }
	turned := &Result{Left: r.Right, Right: r.Left, Caveat: r.Caveat, Hits: [2]Hits{r.Hits[1], r.Hits[0]}}
	for _, c := range r.Candidates {
		c.Pair = turn(c.Pair)
		c.Supporters = slices.Clone(c.Supporters)
		for i, supporter := range c.Supporters {
			c.Supporters[i] = turn(supporter)
		}
		turned.Candidates = append(turned.Candidates, c)
	}
	turned.sortCandidates()
	return turned
}

// Likely returns the candidates with that probability or more.
func (r *Result) Likely(least float64) (likely []Candidate) {
	for _, c := range r.Candidates {
		if c.Probability >= least {
			likely = append(likely, c)
		}
	}
	return likely
}

// Scores returns the candidates' sequence scores, for the aligners that take them.
func (r *Result) Scores() (*sequence.Scores, error) {
	var hits []sequence.Hit
	for _, c := range r.Candidates {
		if !c.Suggested {
			hits = append(hits, sequence.Hit{Left: c.Left, Right: c.Right, Score: c.Score})
		}
	}
	return sequence.New(hits)
}

// Plausible is the probability below which a candidate is not worth showing, unless it is a protein's best.
const Plausible = 0.01

// Shortlist returns each left protein's best candidate, and its other plausible ones.
func (r *Result) Shortlist() (shortlist []Candidate) {
	for i, c := range r.Candidates {
		if c.Probability >= Plausible || i == 0 || c.Left != r.Candidates[i-1].Left {
			shortlist = append(shortlist, c)
		}
	}
	return shortlist
}

// Species returns Left or Right.
func (r *Result) Species(side transfer.Side) *Side {
	if side == transfer.Right {
		return &r.Right
	}
	return &r.Left
}
