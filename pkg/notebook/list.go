package notebook

import (
	"fmt"
	"io"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/page"
	"github.com/graal-go/graal/pkg/table"
)

func listViews(r *geneset.Result) views {
	v := views{
		table:   func() dataframe.DataFrame { return table.ListGenes(r) },
		sheets:  func() []table.Sheet { return table.ListSheets(r) },
		figure:  func() *figure.Figure { return figure.List(r) },
		graphML: r.WriteGraphML,
		page:    func(w io.Writer) error { return page.WriteList(w, r, figure.Style{}) },
	}
	v.show = func() {
		for _, sentence := range r.Summary() {
			Show(sentence)
		}
		showFigure(v.figure())
		ShowRows(v.table().Drop([]string{"status", "protein_id", "description", "degree"}), briefRows)
	}
	return v
}

// mostSymbols keeps a row of a long list from filling the screen.
const mostSymbols = 12

// enrichmentViews shows the best term of each group, and saves all terms.
func enrichmentViews(e geneset.Enrichment) views {
	v := views{
		table:  func() dataframe.DataFrame { return table.Enrichment(e) },
		figure: func() *figure.Figure { return figure.Enrichment(e) },
	}
	v.show = func() {
		Finding("%s", e.Verdict())
		best := e
		best.Terms = e.Leads()
		for i, t := range best.Terms {
			if more := len(t.Symbols) - mostSymbols; more > 1 {
				best.Terms[i].Symbols = append(t.Symbols[:mostSymbols:mostSymbols], fmt.Sprintf("and %d more", more))
			}
		}
		if best.Terms != nil {
			showFigure(v.figure())
			brief := table.Enrichment(best).Select([]string{"term", "name", "in_set", "in_background", "fdr", "genes"})
			if e.OfCounterparts {
				brief = brief.Rename("genes of the list whose counterparts have it", "genes")
			}
			ShowRows(brief, briefRows)
		}
	}
	return v
}

func suggestionViews(s geneset.Suggestions) views {
	v := views{
		table:  func() dataframe.DataFrame { return table.Suggestions(s) },
		figure: func() *figure.Figure { return figure.Suggestions(s) },
	}
	v.show = func() {
		Finding("%s", s.Verdict())
		if s.Genes != nil {
			showFigure(v.figure())
			ShowRows(v.table().Select([]string{"protein", "score", "evidence", "description"}), briefRows)
		}
	}
	return v
}
