package table

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/literature"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/validate"
)

// Unmatched lists what did not fit as it was: the term ids that were mapped or dropped,
// with their rows, and the names that are ambiguous or unresolved.
func Unmatched(a *ontology.Annotations, names []string) dataframe.DataFrame {
	b := New("annotations", "status", "item", "rows")
	for i, rows := range []map[string]int{a.Mapped, a.Dropped} {
		for _, id := range slices.Sorted(maps.Keys(rows)) {
			b.Add(a.Label, []string{"mapped", "dropped"}[i], id, rows[id])
		}
	}
	coverage, _ := a.Cover(names) // the list is most useful when almost nothing matches
	for i, names := range [][]string{coverage.Ambiguous, coverage.Unresolved} {
		for _, name := range names {
			b.Add(a.Label, []string{"ambiguous", "unresolved"}[i], name, nil)
		}
	}
	return b.Frame()
}

// Coverage counts how the names of g resolve, and how a's rows fit the ontology.
func Coverage(a *ontology.Annotations, g *network.Network) dataframe.DataFrame {
	c, err := a.Cover(g.Names())
	if err != nil {
		return dataframe.DataFrame{Err: err}
	}
	return New("network", "annotations", "rows", "mapped_terms", "dropped_terms", "resolved", "ambiguous", "unresolved").
		Add(g.Label(), a.Label, a.Rows, len(a.Mapped), len(a.Dropped), len(c.Resolved), len(c.Ambiguous), len(c.Unresolved)).Frame()
}

// Sharing has a row for each result and number of common terms. names labels the results.
func Sharing(names []string, results []transfer.Sharing) dataframe.DataFrame {
	if len(names) != len(results) {
		return dataframe.DataFrame{Err: fmt.Errorf("%d names for %d results", len(names), len(results))}
	}
	b := New("alignment", "terms", "pairs", "share", "chance", "p", "resnik", "resnik_chance")
	for i, s := range results {
		b.Add(names[i], 1, s.Pairs, s.Share[0], s.Chance[0], s.P[0], s.Resnik, s.ResnikChance)
		for level := 1; level < transfer.Levels; level++ {
			b.Add(names[i], level+1, s.Pairs, s.Share[level], s.Chance[level], s.P[level], nil, nil)
		}
	}
	return b.Frame()
}

var predictionColumns = []string{"side", "protein", "aspect", "term", "name", "donor", "donor_evidence", "similarity", "in_core", "contradicted"}

func predictionRow(p transfer.Prediction) []any {
	var inCore any
	if p.InCore != nil {
		inCore = *p.InCore
	}
	return []any{p.Side, p.Protein, p.Aspect, p.Term, p.Name, p.Donor, strings.Join(p.Evidence, "|"), p.Similarity, inCore, p.Contradicted}
}

// Predictions has a row for each predicted term. Its evidence column is always IEA, which
// marks a computational prediction.
func Predictions(predictions []transfer.Prediction) dataframe.DataFrame {
	b := New(append(slices.Clone(predictionColumns), "evidence")...)
	var symbols proteinSymbols
	for _, p := range predictions {
		b.Add(append(predictionRow(p), "IEA")...)
		symbols.add(p.Symbol, p.DonorSymbol)
	}
	return withFilling(symbols.appendTo(b.Frame()), predictions)
}

// withFilling adds a column if the predictions, which are the first rows, know whether their pairs are mere filling.
func withFilling(df dataframe.DataFrame, predictions []transfer.Prediction) dataframe.DataFrame {
	if df.Err != nil || len(predictions) == 0 || predictions[0].Filling == nil {
		return df
	}
	values := make([]any, df.Nrow())
	for i, p := range predictions {
		if p.Filling != nil {
			values[i] = *p.Filling
		}
	}
	return df.Mutate(column("filling", values))
}

// Answer has a row for each prediction, and one for each reason why there is none.
func Answer(a transfer.Answer) dataframe.DataFrame {
	b := New(append(slices.Clone(predictionColumns), "why")...)
	var symbols proteinSymbols
	for _, p := range a.Predictions {
		b.Add(append(predictionRow(p), "its partner has the term")...)
		symbols.add(p.Symbol, p.DonorSymbol)
	}
	for _, r := range a.Reasons {
		b.Add(r.Side, r.Protein, r.Aspect, nil, nil, r.Donor, nil, nil, nil, nil, "none: "+r.Why)
		symbols.add(r.Symbol, r.DonorSymbol)
	}
	return withFilling(symbols.appendTo(b.Frame()), a.Predictions)
}

// Support has a row for each side and aspect of a literature check.
func Support(supports []literature.Support) dataframe.DataFrame {
	b := New("side", "aspect", "proteins", "supported", "share")
	for _, s := range supports {
		b.Add(s.Side, s.Aspect, s.Proteins, s.Supported, float64(s.Supported)/float64(s.Proteins))
	}
	return b.Frame()
}

// Trials has a row for each predictor: Fmax in each aspect with its 95% interval, and the mean.
func Trials(seed uint64, trials ...validate.Trial) dataframe.DataFrame {
	b := New("predictor", "MF", "MF_interval", "BP", "BP_interval", "CC", "CC_interval", "mean", "targets")
	for _, t := range trials {
		row := []any{t.Predictor}
		var targets []string
		for _, aspect := range ontology.Aspects() {
			p := t.Performance(aspect, seed)
			row, targets = append(row, p.Fmax, fmt.Sprintf("%.2f to %.2f", p.Low, p.High)), append(targets, fmt.Sprint(p.Targets))
		}
		b.Add(append(row, t.MeanFmax(), strings.Join(targets, ", "))...)
	}
	return b.Frame()
}
