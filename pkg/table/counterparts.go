package table

import (
	"math"
	"strconv"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/search"
)

// rounded keeps four digits, which is more than any of the evidence is good for.
func rounded(x float64) any {
	if math.IsNaN(x) {
		return nil
	}
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 4, 64), 64) // what was just printed reads back
	return x
}

func supporters(r *match.Result, c match.Candidate, most int) string {
	var pairs []string
	for _, p := range c.Supporters[:min(most, len(c.Supporters))] {
		pairs = append(pairs, r.Left.Protein(p.Left).Symbol+"/"+r.Right.Protein(p.Right).Symbol)
	}
	return strings.Join(pairs, "; ")
}

// Counterparts has a row for each of the candidates, with all of its evidence.
func Counterparts(r *match.Result, candidates []match.Candidate) dataframe.DataFrame {
	b := New("left", "right", "probability", "score", "evalue", "identity", "coverage", "reciprocal_best", "support", "conserved",
		"supporting_pairs", "without_network", "left_symbol", "right_symbol", "left_description", "right_description")
	for _, c := range candidates {
		left, right := r.Left.Protein(c.Left), r.Right.Protein(c.Right)
		b.Add(c.Left, c.Right, rounded(c.Probability), rounded(c.Score), rounded(c.EValue), rounded(c.Identity), rounded(c.Coverage), c.Reciprocal,
			rounded(c.Support), c.Conserved, supporters(r, c, len(c.Supporters)), rounded(c.WithoutNetwork), left.Symbol, right.Symbol, left.Description, right.Description)
	}
	return b.Frame()
}

// CounterpartsInBrief is the part of Counterparts that fits a page, with symbols for names.
func CounterpartsInBrief(r *match.Result, candidates []match.Candidate) dataframe.DataFrame {
	hundredths := func(x float64) float64 {
		if math.Abs(x) < 0.005 {
			return 0 // and not -0
		}
		return math.Round(100*x) / 100
	}
	b := New("left", "right", "probability", "without_network", "score", "identity", "reciprocal_best", "support", "supporting_pairs")
	for _, c := range candidates {
		b.Add(r.Left.Protein(c.Left).Symbol, r.Right.Protein(c.Right).Symbol, hundredths(c.Probability), hundredths(c.WithoutNetwork),
			rounded(c.Score), rounded(hundredths(c.Identity)), c.Reciprocal, hundredths(c.Support), supporters(r, c, 3))
	}
	return b.Frame()
}

// Hits has BLAST's twelve columns for each hit, with the identity as a fraction.
func Hits(hits []search.Hit) dataframe.DataFrame {
	b := New("query", "target", "identity", "length", "mismatches", "gap_opens", "query_start", "query_end", "target_start", "target_end", "evalue", "bits")
	for _, h := range hits {
		b.Add(h.Query, h.Target, h.Identity, h.Length, h.Mismatches, h.GapOpens, h.QueryStart, h.QueryEnd, h.TargetStart, h.TargetEnd, h.EValue, h.Bits)
	}
	return b.Frame()
}
