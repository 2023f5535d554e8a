package notebook

import (
	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/diff"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/signature"
	"github.com/graal-go/graal/pkg/table"
)

func diffViews(r *diff.Result) views {
	v := views{
		table:  func() dataframe.DataFrame { return table.DiffNodes(r) },
		figure: func() *figure.Figure { return figure.Diff(r) },
	}
	v.sheets = func() []table.Sheet {
		sheets := []table.Sheet{{Name: "nodes", Frame: v.table()}, {Name: "edges", Frame: table.DiffEdges(r)}}
		if r.Pathways != nil {
			sheets = append(sheets, table.Sheet{Name: "pathways", Frame: table.DiffPathways(r)})
		}
		return sheets
	}
	v.show = func() {
		for _, sentence := range r.Summary() {
			Show(sentence)
		}
		showFigure(v.figure())
		if r.Pathways != nil {
			ShowRows(table.DiffPathways(r).Drop([]string{"lost_enzymes", "gained_enzymes"}), briefRows)
		} else {
			ShowRows(v.table().Drop("log10_p"), briefRows)
		}
	}
	return v
}

func matchViews(matches []signature.Match) views {
	v := views{
		table:  func() dataframe.DataFrame { return table.Matches(matches) },
		figure: func() *figure.Figure { return figure.Matches("The nodes with the most similar signatures", matches) },
	}
	v.show = func() {
		showFigure(v.figure())
		ShowRows(v.table(), briefRows)
	}
	return v
}
