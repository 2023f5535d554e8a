package table

import (
	"math"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/diff"
)

// DiffNodes has a row for each node of either network, by rising p. An alignment adds the column partner, and two
// organisms add genes and pathways.
func DiffNodes(r *diff.Result) dataframe.DataFrame {
	headings := []string{"node", "kept", "lost", "gained", "p", "fdr", "only_in", "symbol", "log10_p"}
	if r.Aligned {
		headings = append(headings, "partner")
	}
	if r.Pathways != nil {
		headings = append(headings, "genes", "pathways")
	}
	b := New(headings...)
	for _, n := range r.Nodes {
		row := []any{n.Name, n.Kept, n.Lost, n.Gained, n.P, n.FDR, n.OnlyIn, n.Symbol, rounded(n.Log10P)}
		if r.Aligned {
			row = append(row, partnerOf(n))
		}
		if r.Pathways != nil {
			row = append(row, strings.Join(n.Genes, "; "), strings.Join(n.Pathways, "; "))
		}
		b.Add(row...)
	}
	return b.Frame()
}

func partnerOf(n diff.Node) string {
	if n.OnlyIn != "" {
		return ""
	}
	return n.Names[1]
}

// DiffEdges has a row for each edge of either network, with its weight in both. An alignment adds its ends' partners.
func DiffEdges(r *diff.Result) dataframe.DataFrame {
	headings := []string{"from", "to", "change", "first_weight", "second_weight"}
	if r.Aligned {
		headings = append(headings, "from_partner", "to_partner")
	}
	b := New(headings...)
	for _, e := range r.Edges {
		from, to := &r.Nodes[e.From], &r.Nodes[e.To]
		row := []any{from.Name, to.Name, string(e.Change), orMissing(e.Weights[0]), orMissing(e.Weights[1])}
		if r.Aligned {
			row = append(row, partnerOf(*from), partnerOf(*to))
		}
		b.Add(row...)
	}
	return b.Frame()
}

func orMissing(x float64) any {
	if math.IsNaN(x) {
		return nil
	}
	return x
}

// DiffPathways has a row for each pathway of two organisms, the most different first. It counts enzymes.
func DiffPathways(r *diff.Result) dataframe.DataFrame {
	b := New("pathway", "title", "kept", "lost", "gained", "mostly_in", "lost_enzymes", "gained_enzymes")
	for _, p := range r.Pathways {
		b.Add("map"+p.Number, p.Title, len(p.Kept), len(p.Lost), len(p.Gained), p.MostlyIn,
			strings.Join(p.Lost, "; "), strings.Join(p.Gained, "; "))
	}
	return b.Frame()
}

// Markers has a row for each enzyme that sets a clade apart.
func Markers(markers []diff.Marker) dataframe.DataFrame {
	b := New("enzyme", "share_inside", "share_outside", "pathways")
	for _, m := range markers {
		b.Add(m.Enzyme, rounded(m.Inside), rounded(m.Outside), strings.Join(m.Pathways, "; "))
	}
	return b.Frame()
}
