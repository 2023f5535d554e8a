package notebook

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/export"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/group"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/page"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/table"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// briefRows is how much of a long table an answer shows.
const briefRows = 8

func counterpartViews(a *compare.Counterparts) views {
	readable := func(df dataframe.DataFrame) dataframe.DataFrame {
		return table.Readable(df, a.Left.Label, a.Right.Label)
	}
	draw := func(answer match.Answer) *figure.Figure {
		return figure.Counterparts(a.Result, answer, Must(a.Networks(Context())))
	}
	v := views{
		table: func() dataframe.DataFrame { return readable(table.Counterparts(a.Result, a.Shortlist())) },
		graphML: func(w io.Writer) error {
			return export.Counterparts(w, a.Result, a.Likely(0.5), Must(a.Networks(Context())))
		},
	}
	v.show = func() {
		if a.Answers == nil {
			likely := a.Likely(0.5)
			Finding("%d pairs of %s and %s are more likely orthologs than not.", len(likely), a.Left.Label, a.Right.Label)
			ShowRows(readable(table.CounterpartsInBrief(a.Result, likely)), briefRows)
		}
		for _, answer := range a.Answers {
			Finding("%s", a.Verdict(answer))
			ShowRows(readable(table.CounterpartsInBrief(a.Result, answer.Candidates)), 5)
			if len(answer.Candidates) > 0 && answer.Candidates[0].Probability >= match.Plausible {
				showFigure(draw(answer))
			}
		}
	}
	if a.Answers != nil {
		v.figure = func() *figure.Figure { return draw(a.Answers[0]) }
	}
	return v
}

func moduleViews(a *compare.Modules) views {
	readable := func(df dataframe.DataFrame) dataframe.DataFrame { return table.Readable(df, a.Labels[0], a.Labels[1]) }
	v := views{
		table:   func() dataframe.DataFrame { return proteinFirst(readable(table.ModuleMembers(a.Result))) },
		graphML: func(w io.Writer) error { return export.Modules(w, a.Result) },
	}
	v.figure = func() *figure.Figure { return moduleFigures(a)[0] }
	v.show = func() {
		significant := a.Significant(0.05)
		which := fmt.Sprintf("Conserved modules of %s and %s", a.Labels[0], a.Labels[1])
		if a.Proteins != nil {
			which += " that hold " + strings.Join(a.Proteins, " or ")
		}
		Finding("%s: %d, of which %d with a p-value of 0.05 or less.", which, len(a.Modules), len(significant.Modules))
		if len(a.Modules) == 0 {
			return
		}
		figures := moduleFigures(a)
		if a.Proteins != nil && len(figures) < len(a.Modules) {
			Show(fmt.Sprintf("The figures show the best %d.", len(figures)))
		}
		for _, f := range figures {
			showFigure(f)
		}
		brief := []string{"module", "title", "left_size", "right_size", "conserved_interactions", "score", "p_value"}
		ShowRows(readable(table.Modules(a.Result).Select(brief)), briefRows)
		if len(a.Modules) == 1 {
			leads := table.ModuleLeads(a.Result).Select([]string{"kind", "side", "symbols", "shown_by", "lead_score"})
			ShowRows(readable(leads.Arrange(dataframe.Sort("kind"), dataframe.RevSort("lead_score"))), briefRows)
		}
	}
	return v
}

// moduleFigures draws the modules of a protein whole. A gallery has a node for each family, and so might not name the protein.
func moduleFigures(a *compare.Modules) (figures []*figure.Figure) {
	const mostInGallery, mostWhole = 4, 3
	if len(a.Modules) == 0 || len(a.Modules) > 1 && a.Proteins == nil {
		return []*figure.Figure{figure.Gallery(a.Result, mostInGallery)}
	}
	for _, m := range a.Modules[:min(mostWhole, len(a.Modules))] {
		figures = append(figures, figure.Module(a.Result, m.Number).With(figure.Style{Highlight: membersNamed(m, a.Proteins)}))
	}
	return figures
}

func membersNamed(m module.Module, asked []string) (members []string) {
	for _, p := range slices.Concat(m.Sides[0].Members, m.Sides[1].Members) {
		isMeant := func(name string) bool { return strings.EqualFold(name, p.Symbol) || strings.EqualFold(name, p.Name) }
		if slices.ContainsFunc(asked, isMeant) {
			members = append(members, p.Name)
		}
	}
	return members
}

func proteinFirst(df dataframe.DataFrame) dataframe.DataFrame {
	others := slices.DeleteFunc(df.Names(), func(heading string) bool { return heading == "protein" })
	return df.Select(slices.Concat([]string{"protein"}, others))
}

func profileViews(profiles []protein.Profile) views {
	return views{
		table: func() dataframe.DataFrame { return table.Profiles(profiles) },
		show:  func() { showProfiles(profiles) },
		page:  func(w io.Writer) error { return page.WriteHTML(w, profiles) },
	}
}

func hitViews(hits []search.Hit) views {
	v := views{table: func() dataframe.DataFrame { return table.Hits(hits) }}
	v.show = func() {
		ShowRows(v.table().Select([]string{"query", "target", "identity", "length", "evalue", "bits"}), briefRows)
	}
	return v
}

func groupViews(r *group.Result) views {
	v := views{table: func() dataframe.DataFrame { return proteinFirst(table.Readable(table.GroupMembers(r), "", "")) }}
	v.show = func() {
		n := len(r.Networks)
		inAll := slices.DeleteFunc(slices.Clone(r.Groups), func(g group.Group) bool { return g.Span() < n })
		Finding("%d of %d groups span all %d species, and %d interactions between groups are kept by all.",
			len(inAll), len(r.Groups), n, len(r.Edges(n)))
		ShowRows(table.Groups(inAll), briefRows)
		ShowRows(table.GroupEdges(r, n).Drop([]string{"networks"}), briefRows)
	}
	return v
}

// estimateViews shows the sure and the unsure pairs of an alignment from package probable.
func estimateViews(a *align.Alignment) views {
	v := views{
		table: func() dataframe.DataFrame {
			return Must(table.Alignment(Context(), a)).Arrange(dataframe.RevSort("probability"))
		},
		figure:  func() *figure.Figure { return figure.Probabilities(a) },
		graphML: func(w io.Writer) error { return format.WriteCommon(w, a, "graphml") },
	}
	v.show = func() {
		Finding("%s", a.Verdict())
		if a.Len() > 0 {
			showFigure(v.figure())
			ShowRows(v.table(), briefRows)
		}
	}
	return v
}

func alignmentViews(a *align.Alignment, method string) views {
	if a.Estimated() {
		return estimateViews(a)
	}
	g, h := a.Networks()
	v := views{
		table: func() dataframe.DataFrame {
			pairs := Must(table.Alignment(Context(), a)).Arrange(dataframe.RevSort("conserved_edges"))
			return table.Readable(pairs, g.Label(), h.Label())
		},
		figure: func() *figure.Figure {
			return figure.Pairs("The largest common connected subgraph", a.CCS(1).Alignment)
		},
		graphML: func(w io.Writer) error { return format.WriteCommon(w, a, "graphml") },
	}
	v.show = func() {
		Finding("%s maps %s of the smaller network's edges, between %s and %s.",
			method, Percent(a.Score().EC), g.Label(), h.Label())
		Show(table.Scores(table.Name(method, a)), v.figure())
	}
	return v
}

func networkViews(g *network.Network) views {
	const mostDrawn = 1000 // more take long to lay out, and show little
	v := views{
		table:   func() dataframe.DataFrame { return table.Nodes(g) },
		figure:  func() *figure.Figure { return figure.Labelled(g.Label(), g) },
		graphML: func(w io.Writer) error { return format.WriteNetwork(w, g, "graphml") },
	}
	v.show = func() {
		Show(g.String())
		if g.NumNodes() <= mostDrawn {
			showFigure(v.figure())
		}
		ShowRows(v.table(), briefRows)
	}
	return v
}

func termTable(terms []rank.Ranked) dataframe.DataFrame {
	b := table.New("protein", "aspect", "term", "name", "probability", "donor")
	for _, r := range terms {
		probability := min(math.Round(100*r.Probability)/100, 0.99) // no prediction is certain
		b.Add(cmp.Or(r.Symbol, r.Protein), string(r.Aspect), r.ID, r.Name, probability, r.Donor)
	}
	return b.Frame()
}
