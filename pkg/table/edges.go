package table

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

// Edges has a row for each edge, with the columns source and target. A weighted network also has the column weight,
// and a directed one the column directed. ToNetwork reads such a frame back.
func Edges(g *network.Network) dataframe.DataFrame {
	b := New("source", "target", "weight", "directed")
	for e := range g.EdgeList() {
		weight := math.NaN()
		if e.Weighted {
			weight = e.Weight
		}
		b.Add(e.From, e.To, weight, e.Directed)
	}
	df := b.Frame()
	if !g.Weighted() {
		df = df.Drop("weight")
	}
	if !g.Directed() {
		df = df.Drop("directed")
	}
	return WithSymbols(WithSymbols(df, "source", g), "target", g)
}

// ToNetwork builds a network from two columns of names. The weights come from a column called weight or score, or
// else from the only other column of numbers. A row is a directed edge if it has true in a column called directed.
//
// gota's own readers turn 007 into 7 and NA into a missing value, so use ReadCSV where names matter.
func ToNetwork(ctx context.Context, label string, df dataframe.DataFrame, source, target string) (*network.Network, error) {
	return toNetwork(ctx, label, df, [2]string{source, target}, false)
}

// ToDirectedNetwork is ToNetwork for edges that all run from source to target.
func ToDirectedNetwork(ctx context.Context, label string, df dataframe.DataFrame, source, target string) (*network.Network, error) {
	return toNetwork(ctx, label, df, [2]string{source, target}, true)
}

func toNetwork(ctx context.Context, label string, df dataframe.DataFrame, headings [2]string, allDirected bool) (*network.Network, error) {
	ends := df.Select(headings[:])
	if ends.Err != nil {
		return nil, fmt.Errorf("columns %q and %q, among %q: %w", headings[0], headings[1], df.Names(), ends.Err)
	}
	weights, directed := weightColumn(df, headings), columnCalled(df, "directed")
	if weights >= 0 {
		tell.Notice(ctx, "%s: took the weights from the column %q", label, df.Names()[weights])
	}
	var b network.Builder
	missing := 0
	for row := range ends.Nrow() {
		var names [2]string
		for side := range names {
			cell := ends.Elem(row, side)
			names[side] = cell.String()
			if cell.IsNA() || names[side] == "" || cell.Type() == series.Float {
				return nil, fmt.Errorf("row %d of %q is missing or no name; read the frame with dataframe.DetectTypes(false) and dataframe.NaNValues(nil)",
					row+1, headings[side])
			}
		}
		e := network.Edge{From: names[0], To: names[1], Directed: allDirected}
		if directed >= 0 && !allDirected {
			e.Directed, _ = df.Elem(row, directed).Bool() // anything else is not true
		}
		if weights >= 0 {
			e.Weight = df.Elem(row, weights).Float()
			e.Weighted = !math.IsNaN(e.Weight) && !math.IsInf(e.Weight, 0)
		}
		if weights >= 0 && !e.Weighted {
			missing++
		}
		b.Add(e)
	}
	g, dropped := b.Build(label)
	if dropped != (network.Dropped{}) {
		tell.Notice(ctx, "%s: dropped %v", label, dropped)
	}
	if missing > 0 {
		tell.Notice(ctx, "%s: kept %s without a weight, for lack of a number", label, tell.Counted(missing, "edge"))
	}
	return g, nil
}

// columnCalled returns the first column with this heading in any case, or -1.
func columnCalled(df dataframe.DataFrame, heading string) int {
	return slices.IndexFunc(df.Names(), func(name string) bool { return strings.EqualFold(name, heading) })
}

// weightColumn returns -1 if there is none.
func weightColumn(df dataframe.DataFrame, ends [2]string) int {
	for _, heading := range []string{"weight", "score"} {
		if column := columnCalled(df, heading); column >= 0 {
			return column
		}
	}
	var numeric []int
	for column, kind := range df.Types() {
		isEnd := slices.Contains(ends[:], df.Names()[column])
		if !isEnd && (kind == series.Int || kind == series.Float) {
			numeric = append(numeric, column)
		}
	}
	if len(numeric) != 1 {
		return -1
	}
	return numeric[0]
}
