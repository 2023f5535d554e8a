package table

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/significance"
	"github.com/graal-go/graal/pkg/transfer"
)

// Survey has a row for each null model, the hardest first.
func Survey(s significance.Survey) dataframe.DataFrame {
	b := New("model", "samples", "observed", "mean", "sd", "vp_bound", "empirical_p", "significant")
	for _, o := range slices.SortedStableFunc(slices.Values(s.Outcomes), func(a, b significance.Outcome) int {
		return cmp.Or(cmp.Compare(b.VPBound, a.VPBound), cmp.Compare(b.Mean, a.Mean))
	}) {
		b.Add(o.Model, o.Samples, o.Observed, o.Mean, o.SD, o.VPBound, o.EmpiricalP, o.Significant())
	}
	return b.Frame()
}

// Assessments has a row for each alignment and number of common terms, with both nulls.
func Assessments(all ...transfer.Assessment) dataframe.DataFrame {
	b := New("alignment", "terms", "share", "alike_chance", "alike_p", "chance", "p")
	for _, a := range all {
		for terms := 1; terms <= transfer.Levels; terms++ {
			alike, overall := a.Alike.Terms(terms), a.Terms(terms)
			b.Add(a.Name, terms, overall.Share, alike.Chance, alike.P, overall.Chance, overall.P)
		}
	}
	return b.Frame()
}

// Attention has a row for each alignment, with how well studied its partners are, and its Resnik similarity under both nulls.
func Attention(all ...transfer.Assessment) dataframe.DataFrame {
	b := New("alignment", "pairs", "partner_degree", "partner_terms", "resnik", "alike_resnik", "chance_resnik")
	for _, a := range all {
		b.Add(a.Name, a.Pairs, a.Partners.Degree, a.Partners.Terms, a.Resnik,
			fmt.Sprintf("%.2f ± %.2f", a.Alike.ResnikChance, a.Alike.ResnikSD), fmt.Sprintf("%.2f ± %.2f", a.ResnikChance, a.ResnikSD))
	}
	return b.Frame()
}

// Given has a row for each side, with the number of proteins that receive terms of each aspect, and of those that a NOT contradicts.
func Given(name string, ps *transfer.Predictions) dataframe.DataFrame {
	b := New("predictions", "side", "MF", "BP", "CC", "contradicted")
	for _, side := range []transfer.Side{transfer.Left, transfer.Right} {
		row, contradicted := []any{name, side}, 0
		for _, aspect := range ontology.Aspects() {
			proteins, denied := ps.Count(side, aspect)
			row, contradicted = append(row, proteins), contradicted+denied
		}
		b.Add(append(row, contradicted)...)
	}
	return b.Frame()
}

// PredictedTerms has a row for each side and term, with the number of proteins that receive it, the commonest first.
func PredictedTerms(predictions []transfer.Prediction) dataframe.DataFrame {
	counts := map[[4]string]int{}
	for _, p := range predictions {
		counts[[4]string{fmt.Sprint(p.Side), string(p.Aspect), p.Term, p.Name}]++
	}
	b := New("side", "aspect", "term", "name", "proteins")
	for _, key := range slices.SortedFunc(maps.Keys(counts), func(a, b [4]string) int { return cmp.Or(counts[b]-counts[a], slices.Compare(a[:], b[:])) }) {
		b.Add(key[0], key[1], key[2], key[3], counts[key])
	}
	return b.Frame()
}
