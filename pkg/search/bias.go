package search

import (
	"bytes"
	"math"

	"github.com/graal-go/graal/pkg/search/internal/pairwise"
)

// A pair of residues is no evidence if the neighbours of either would have paired as well, as in a
// run of glutamines. Its bias is the score that it gets on average in their place.
const (
	neighbours = 25 // on each side
	// ordinary is a number of made-up neighbours without bias, which steady a short sequence.
	ordinary = 5
	// allowance is the bias that an alignment keeps, since relatives share their composition too.
	allowance = 12
	// repetitive is the bias at which the allowance starts to fade. At twice that it is gone.
	repetitive = 80
	// tract is how many of its neighbours a residue equals in a tract. Two tracts always pair, so that is all bias.
	tract = 20
	unit  = 1 << 12 // odds are integers, so that sums slide exactly
)

// odds[a][b] is how much likelier a is paired with b in relatives than by chance.
var odds = func() (odds [pairwise.Letters][256]int32) {
	for a, row := range pairwise.BLOSUM62 {
		for b, score := range row {
			odds[a][b] = int32(math.Round(unit * math.Exp(gaplessLambda*float64(score))))
		}
	}
	return odds
}()

func around(codes []byte, at int) []byte {
	return codes[max(0, at-neighbours):min(len(codes), at+neighbours+1)]
}

// inTract reports whether a residue or one next to it fills much of the neighbourhood.
func inTract(codes []byte, at int) bool {
	near := around(codes, at)
	for i := max(0, at-1); i < min(len(codes), at+2); i++ {
		if bytes.Count(near, codes[i:i+1]) > tract {
			return true
		}
	}
	return false
}

// meanOdds is the mean of the odds that code has with the neighbours of a position.
func meanOdds(codes []byte, at int, code byte) float64 {
	near, row := around(codes, at), &odds[code]
	sum := ordinary*unit - row[codes[at]]
	for _, c := range near {
		sum += row[c]
	}
	return float64(sum) / float64(unit*(len(near)-1+ordinary))
}

// pairOdds is the product of both sides' odds for a pair of positions.
func pairOdds(query, target []byte, i, j int) float64 {
	if code := query[i]; code == target[j] && inTract(query, i) && inTract(target, j) {
		own := float64(odds[code][code]) / unit
		return own * own
	}
	return meanOdds(query, i, target[j]) * meanOdds(target, j, query[i])
}

// excessBias is what an alignment's score loses: the mean of both sides' biases, beyond the allowance.
// An identical copy loses nothing, so that it stays the best hit of even the most repetitive protein.
func excessBias(query, target []byte, blocks []pairwise.Block) float64 {
	if bytes.Equal(query, target) {
		return 0
	}
	logOdds, product := 0.0, 1.0
	for _, b := range blocks {
		for k := range b.Length {
			product *= pairOdds(query, target, b.Query+k, b.Target+k)
			if product > 1e100 || product < 1e-100 {
				logOdds, product = logOdds+math.Log(product), 1
			}
		}
	}
	bias := (logOdds + math.Log(product)) / (2 * gaplessLambda)
	return max(0, bias-allowance*max(0, min(1, 2-bias/repetitive)))
}

// guardedProfile is BLOSUM62 less the whole points of the query's bias, so that targets of
// low complexity do not crowd out the relatives in a filter.
func guardedProfile(query []byte) pairwise.Profile {
	profile, point := pairwise.Plain(query), math.Exp(gaplessLambda)
	var sums [pairwise.Letters]int32
	slide := func(at int, sign int32) {
		for code := 0; code < len(sums) && 0 <= at && at < len(query); code++ {
			sums[code] += sign * odds[query[at]][code]
		}
	}
	for at := range neighbours {
		slide(at, 1)
	}
	for at := range query {
		slide(at+neighbours, 1)
		slide(at-neighbours-1, -1)
		unbiased := float64(unit * (min(len(query), at+neighbours+1) - max(0, at-neighbours) - 1 + ordinary))
		for code, sum := range sums {
			for bound := unbiased * point; bound <= float64(sum-odds[query[at]][code]+ordinary*unit); bound *= point {
				profile[at][code]--
			}
		}
	}
	return profile
}
