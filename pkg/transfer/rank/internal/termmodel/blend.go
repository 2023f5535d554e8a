package termmodel

import (
	"context"
	_ "embed" // for the weights
	"encoding/json"
	"math"
	"sync"

	"github.com/graal-go/graal/internal/numeric/logistic"
)

// Blend ranks one aspect from the donors' terms alone. It averages the votes, and then turns that average into a
// probability by a rising curve. It has no weight for any term or branch: a regression that had such inputs learned
// what one species' curators favour, and ranked worse in the next.
type Blend struct {
	// Votes are the weights of the votes that rest on the protein's own sequence, and sum to 1.
	Votes [counterparts]float32 `json:"votes"`
	// Counterparts is the weight that its counterparts take from those.
	Counterparts float32 `json:"counterparts"`
	// Neighbors is the weight that its neighbours' hits get if it has no hit of its own.
	Neighbors float32 `json:"neighbors"`
	// Curve has a logistic regression's weights for curveInputs.
	Curve [numCurveInputs]float64 `json:"curve"`
	// OwnRichness is assumed of the subject. It is the lowest that the fit has seen, since no new genome will be
	// studied more thoroughly than that.
	OwnRichness float64 `json:"own_richness"`
	// DonorRichness is the range that the fit has seen, beyond which the curve is not trusted.
	DonorRichness [2]float64 `json:"donor_richness"`
}

// shifts are how far each vote moves a term's share from its frequency.
type shifts [numBorrowedVotes]float32

// audience is how much a protein's counterparts and neighbours have to say.
type audience struct {
	// open falls from 1 as the protein's own hits get stronger.
	open float32
	// These rise from 0 as the voters get louder.
	counterparts, neighbors float32
}

// weights returns those of all votes for one protein. Each of the last two votes takes from the others as far as it is heard.
func (b *Blend) weights(a audience) (w [numBorrowedVotes]float32) {
	w[neighborHits] = b.Neighbors * a.open
	rest := 1 - w[neighborHits]*a.neighbors
	w[counterparts] = rest * b.Counterparts
	rest *= 1 - b.Counterparts*a.counterparts
	for vote, own := range b.Votes {
		w[vote] = rest * own
	}
	return w
}

func average(weights *[numBorrowedVotes]float32, frequency float32, s *shifts) float32 {
	for vote, shift := range s {
		frequency += weights[vote] * shift
	}
	return frequency
}

const numCurveInputs = 5

// curveInputs are the two halves of the average's log-odds, which lets the curve bend apart at either end, and two
// richnesses. That is the logarithm of an annotated protein's mean number of terms: a donor that has many hands on
// more that will not be confirmed, and a subject that has many confirms more.
func curveInputs(average float32, donorRichness, ownRichness float64) []float32 {
	const certain = 0.99
	x := min(max(float64(average), 1e-6), certain)
	return []float32{1, float32(math.Log(x)), float32(-math.Log(1 - x)), float32(donorRichness), float32(ownRichness)}
}

func (b *Blend) logOdds(average float32, donorRichness float64) float64 {
	donorRichness = min(max(donorRichness, b.DonorRichness[0]), b.DonorRichness[1])
	return dot(b.Curve[:], curveInputs(average, donorRichness, b.OwnRichness))
}

func (b *Blend) probability(average float32, donorRichness float64) float64 {
	return logistic.Sigmoid(b.logOdds(average, donorRichness))
}

// Set has the blends for each kind of donors' evidence, and in it for each aspect.
type Set [numKinds][3]Blend

// AllSpecies names the set that was fitted on all the species. Each other set has the name of one that it did not see.
const AllSpecies = "all"

//go:embed shipped.json
var shippedJSON []byte

// Shipped returns the sets that pkg/transfer/rank/fit has made.
var Shipped = sync.OnceValue(func() (sets map[string]Set) {
	if err := json.Unmarshal(shippedJSON, &sets); err != nil {
		panic(err) // the file is a constant
	}
	return sets
})

// Borrow gives a model its blends, in place of Fit.
func (m *Model) Borrow(set Set) {
	for aspect := range m.aspects {
		m.fitted.Borrowed[aspect] = set[m.aspects[aspect].donors.kind][aspect]
	}
}

// fitBlend returns the shipped one, unless the model is blind and so has a truth to fit on.
func (m *Model) fitBlend(ctx context.Context, aspect int) (Blend, error) {
	shipped := m.shipped[m.aspects[aspect].donors.kind][aspect]
	if !m.options.Blind {
		return shipped, nil
	}
	training, err := m.Training(ctx, aspect)
	if err != nil || len(training.proteins) == 0 {
		return shipped, err
	}
	blends, err := FitBlends(ctx, [][]*Training{{training}})
	if err != nil {
		return shipped, err
	}
	return blends[0], nil
}
