package table

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/signature"
	"github.com/graal-go/graal/pkg/significance"
)

// Networks has a row for each network, with its size.
func Networks(networks ...*network.Network) dataframe.DataFrame {
	b := New("network", "nodes", "edges", "components", "max_degree")
	for _, g := range networks {
		b.Add(g.Label(), g.NumNodes(), g.NumEdges(), len(g.Components()), g.MaxDegree())
	}
	return b.Frame()
}

// Nodes has a row for each node, with its symbol and degree, the best connected first.
func Nodes(g *network.Network) dataframe.DataFrame {
	nodes := make([]int, g.NumNodes())
	for v := range nodes {
		nodes[v] = v
	}
	slices.SortStableFunc(nodes, func(u, v int) int { return g.Degree(v) - g.Degree(u) })
	b := New("symbol", "degree", "node", "description")
	for _, v := range nodes {
		b.Add(g.Symbol(v), g.Degree(v), g.Name(v), g.NameTable().Gene(g.Name(v)).Description)
	}
	return b.Frame()
}

// Signatures has a row for each node, with its counts in the columns o0 to o72.
func Signatures(ctx context.Context, g *network.Network) (dataframe.DataFrame, error) {
	signatures, err := signature.Of(ctx, g)
	if err != nil {
		return dataframe.DataFrame{Err: err}, err
	}
	names := make([]any, len(signatures))
	for v := range names {
		names[v] = g.Name(v)
	}
	columns := []series.Series{column("node", names)}
	for orbit := range graphlet.NumOrbits {
		counts := make([]int, len(signatures))
		for v := range counts {
			counts[v] = int(signatures[v][orbit])
		}
		columns = append(columns, series.New(counts, series.Int, fmt.Sprint("o", orbit)))
	}
	return WithSymbols(dataframe.New(columns...), "node", g), nil
}

// Matches has a row for each similar node.
func Matches(matches []signature.Match) dataframe.DataFrame {
	b := New("node", "degree", "similarity")
	for _, m := range matches {
		b.Add(m.Name, m.Degree, m.Similarity)
	}
	return b.Frame()
}

// Alignment has a row for each pair, with its conserved edges and signature similarity.
// One from package probable has the pair's probability and runner-up in place of the similarity.
func Alignment(ctx context.Context, a *align.Alignment) (dataframe.DataFrame, error) {
	if a.Estimated() {
		return estimatedPairs(a), nil
	}
	g, h := a.Networks()
	left, errLeft := signature.Of(ctx, g)
	right, errRight := signature.Of(ctx, h)
	if err := cmp.Or(errLeft, errRight); err != nil {
		return dataframe.DataFrame{Err: err}, err
	}
	b, common := New("left", "right", "left_degree", "right_degree", "conserved_edges", "similarity"), a.Common()
	sure := New("probability", "filling")
	for u := range g.NumNodes() {
		if v, ok := a.Partner(u); ok {
			b.Add(g.Name(u), h.Name(v), g.Degree(u), h.Degree(v), degreeOf(common, g.Name(u)), signature.Similarity(left[u], right[v]))
		}
		if p, known := a.Probability(u); known {
			sure.Add(rounded(p), p == 0)
		}
	}
	df := b.Frame()
	if len(sure.columns[0]) > 0 {
		df = df.CBind(sure.Frame())
	}
	return WithSymbols(WithSymbols(df, "left", g), "right", h), nil
}

func estimatedPairs(a *align.Alignment) dataframe.DataFrame {
	g, h := a.Networks()
	common := a.Common()
	b := New("left", "right", "probability", "runner_up", "runner_up_probability", "left_degree", "right_degree", "conserved_edges")
	for u := range g.NumNodes() {
		v, ok := a.Partner(u)
		if !ok {
			continue
		}
		p, _ := a.Probability(u)
		next, nextP, hasNext := a.RunnerUp(u)
		runnerUp := ""
		if hasNext {
			runnerUp = h.Name(next)
		}
		b.Add(g.Name(u), h.Name(v), rounded(p), runnerUp, rounded(nextP), g.Degree(u), h.Degree(v), degreeOf(common, g.Name(u)))
	}
	return WithSymbols(WithSymbols(b.Frame(), "left", g), "right", h)
}

// degreeOf is 0 for a name that g lacks.
func degreeOf(g *network.Network, name string) int {
	if v, ok := g.Index(name); ok {
		return g.Degree(v)
	}
	return 0
}

// Named is an alignment with what a table calls it.
type Named struct {
	Name      string
	Alignment *align.Alignment
}

// Name labels an alignment.
func Name(name string, a *align.Alignment) Named { return Named{name, a} }

// Scores has a row for each alignment.
func Scores(alignments ...Named) dataframe.DataFrame {
	b := New("alignment", "pairs", "conserved_edges", "ec", "ics", "s3", "ccs_nodes", "ccs_edges", "log10_p")
	for _, n := range alignments {
		s, largest := n.Alignment.Score(), n.Alignment.CCS(1)
		g, h := n.Alignment.Networks()
		b.Add(n.Name, s.Pairs, s.ConservedEdges, s.EC, s.ICS, s.S3, largest.Nodes, largest.Edges, significance.Log10Tail(g, h, s.ConservedEdges))
	}
	return b.Frame()
}

// CCSs has a row for each common connected subgraph, the largest first.
func CCSs(a *align.Alignment) dataframe.DataFrame {
	b := New("rank", "nodes", "edges")
	for i, ccs := range a.CCSs() {
		b.Add(i+1, ccs.Nodes, ccs.Edges)
	}
	return b.Frame()
}

// Nulls sets an observed EC against each null distribution.
func Nulls(observed float64, nulls ...significance.Null) dataframe.DataFrame {
	b := New("model", "method", "samples", "observed", "mean", "sd", "vp_bound", "empirical_p")
	for _, null := range nulls {
		s := significance.Summarize(observed, null.EC)
		b.Add(null.Model, null.Method, s.Samples, observed, s.Mean, s.SD, s.VPBound, s.EmpiricalP)
	}
	return b.Frame()
}
