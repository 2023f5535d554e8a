package notebook

import (
	"fmt"
	"io"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"
	"gonum.org/v1/plot"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/diff"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/group"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/netdist"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/phylo"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/role"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/signature"
	"github.com/graal-go/graal/pkg/significance"
	"github.com/graal-go/graal/pkg/table"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// views are the forms that a value can take. Any may be nil, but not both table and show.
type views struct {
	table         func() dataframe.DataFrame
	sheets        func() []table.Sheet // in place of the table, in a workbook
	show          func()               // in place of the table's first rows
	figure        func() *figure.Figure
	graphML, page func(io.Writer) error
}

func (v views) display() {
	if v.show != nil {
		v.show()
	} else {
		ShowRows(v.table(), briefRows)
	}
}

// viewsOf reports false for a value that is only text.
func viewsOf(value any) (views, bool) {
	switch v := value.(type) {
	case *compare.Counterparts:
		return counterpartViews(v), true
	case *geneset.Result:
		return listViews(v), true
	case geneset.Enrichment:
		return enrichmentViews(v), true
	case geneset.Suggestions:
		return suggestionViews(v), true
	case *diff.Result:
		return diffViews(v), true
	case []signature.Match:
		return matchViews(v), true
	case *role.Result:
		return roleViews(v), true
	case []significance.Ranking:
		return rankingViews(v), true
	case significance.Ranking:
		return rankingViews([]significance.Ranking{v}), true
	case netdist.Matrix:
		return figureViews(figure.Correlations(v)), true
	case *compare.Modules:
		return moduleViews(v), true
	case *module.Result:
		return moduleViews(&compare.Modules{Result: v}), true
	case *compare.Groups:
		return groupViews(v.Result), true
	case *group.Result:
		return groupViews(v), true
	case *compare.Alignment:
		return alignmentViews(v.Alignment, v.Method.String()), true
	case *align.Alignment:
		return scoresViews(v), true
	case *network.Network:
		return networkViews(v), true
	case []protein.Profile:
		return profileViews(v), true
	case protein.Profile:
		return profileViews([]protein.Profile{v}), true
	case []search.Hit:
		return hitViews(v), true
	case *figure.Figure:
		return figureViews(v), true
	case *plot.Plot:
		return figureViews(figure.FromPlot(v)), true
	case *phylo.Tree:
		return figureViews(figure.Tree("Tree", v, nil)), true
	}
	if df, ok := answerTable(value); ok {
		return views{table: func() dataframe.DataFrame { return df }}, true
	}
	df, ok := plainTable(value)
	if !ok {
		return views{}, false
	}
	return views{table: func() dataframe.DataFrame { return df }, show: func() { ShowRows(df, defaultRows) }}, true
}

func figureViews(f *figure.Figure) views {
	return views{figure: func() *figure.Figure { return f }, show: func() { showFigure(f) }}
}

// scoresViews saves as any alignment does, and shows only its scores unless it has probabilities.
func scoresViews(a *align.Alignment) views {
	if a.Estimated() {
		return estimateViews(a)
	}
	g, h := a.Networks()
	v := alignmentViews(a, "")
	v.show = func() { Show(table.Scores(table.Name(g.Label()+" to "+h.Label(), a))) }
	return v
}

// answerTable has the results that are long tables.
func answerTable(value any) (dataframe.DataFrame, bool) {
	switch v := value.(type) {
	case []protein.Holder:
		return table.Holders(v), true
	case []rank.Ranked:
		return termTable(v), true
	case *match.Result:
		return table.Readable(table.CounterpartsInBrief(v, v.Shortlist()), v.Left.Label, v.Right.Label), true
	case *transfer.Predictions:
		return table.Predictions(v.All), true
	case []transfer.Prediction:
		return table.Predictions(v), true
	case []diff.Marker:
		return table.Markers(v), true
	case graphlet.Signature:
		b := table.New("orbit", "count")
		for orbit, count := range v {
			b.Add(orbit, int(count))
		}
		return b.Frame(), true
	case *sequence.Proteome:
		b := table.New("protein", "length", "description")
		for i := range v.Len() {
			p := v.Protein(i)
			b.Add(p.Name, len(p.Residues), p.Description)
		}
		return b.Frame(), true
	}
	return dataframe.DataFrame{}, false
}

func plainTable(value any) (dataframe.DataFrame, bool) {
	switch v := value.(type) {
	case dataframe.DataFrame:
		return v, true
	case series.Series:
		return dataframe.New(v), true
	case *table.Builder:
		return v.Frame(), true
	case transfer.Answer:
		return table.Answer(v), true
	case align.Ensemble:
		return table.Scores(table.Name("best run", v.Best), table.Name("core", v.Core)), true
	case phylo.Distances:
		b := table.New(append([]string{"network"}, v.Labels...)...)
		for i, label := range v.Labels {
			row := []any{label}
			for _, distance := range v.Values[i] {
				row = append(row, distance)
			}
			b.Add(row...)
		}
		return b.Frame(), true
	}
	return fieldTable(value)
}

// Table returns all of an answer's rows, with symbols and species' names, to sort or filter.
func Table(answer any) dataframe.DataFrame {
	v, _ := viewsOf(answer)
	if v.table == nil {
		return dataframe.DataFrame{Err: fmt.Errorf("a %T has no table", answer)}
	}
	return v.table()
}
