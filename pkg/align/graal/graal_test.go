package graal

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/internal/topology/simtable"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/signature"
)

// powerDistances builds G^p outright and returns its distances.
func powerDistances(g *network.Network, p int) [][]float64 {
	n := g.NumNodes()
	closure := func(adjacent func(u, v int) bool) [][]float64 {
		d := make([][]float64, n)
		for u := range d {
			d[u] = slices.Repeat([]float64{math.Inf(1)}, n)
			for v := range n {
				if adjacent(u, v) {
					d[u][v] = 1
				}
			}
			d[u][u] = 0
		}
		for k := range n {
			for u := range n {
				for v := range n {
					d[u][v] = min(d[u][v], d[u][k]+d[k][v])
				}
			}
		}
		return d
	}
	plain := closure(g.HasEdge)
	return closure(func(u, v int) bool { return plain[u][v] <= float64(p) })
}

func naive(g, h *network.Network, cost [][]float32, seed uint64) []int32 {
	rowRank, columnRank := greedy.Ranks(g.NumNodes(), h.NumNodes(), seed)
	partner := slices.Repeat([]int32{-1}, g.NumNodes())
	take := func(allowed func(u, v int) bool) (int, int) {
		bu, bv := -1, -1
		order := func(u, v int) []float32 { return []float32{cost[u][v], float32(rowRank[u]), float32(columnRank[v])} }
		for u := range cost {
			for v := range cost[u] {
				free := partner[u] < 0 && allowed(u, v) && !slices.Contains(partner, int32(v))
				if free && (bu < 0 || slices.Compare(order(u, v), order(bu, bv)) < 0) {
					bu, bv = u, v
				}
			}
		}
		if bu >= 0 {
			partner[bu] = int32(bv)
		}
		return bu, bv
	}
	for p := 1; slices.Contains(partner, -1); {
		dg, dh := powerDistances(g, p), powerDistances(h, p)
		su, sv := take(func(int, int) bool { return true })
		r := 1.0
		for ; ; r++ {
			inSphere := func(u, v int) bool { return dg[su][u] == r && dh[sv][v] == r }
			u, _ := take(inSphere)
			if u < 0 {
				break
			}
			for u >= 0 {
				u, _ = take(inSphere)
			}
		}
		if r > 1 && p < 3 {
			p++
		}
	}
	return partner
}

func holding(table *simtable.Table) *sharedTable {
	s := new(sharedTable)
	s.once.Do(func() { s.table = table })
	return s
}

func TestMatchesTheFormulaAndANaiveLoop(t *testing.T) {
	ctx := t.Context()
	for seed := range uint64(48) {
		g, h := Random(10+int(seed%25), 0.03*float64(1+seed%6), seed), Random(40, 0.025*float64(1+seed%5), seed+100)
		m := Method{Alpha: float64(seed%5) / 4}
		q := map[[2]int]float64{}
		if seed%3 == 0 {
			var hits []sequence.Hit
			for u, v := range random.Order(40, seed)[:g.NumNodes()] {
				q[[2]int{u, int(v)}] = float64(u%5) / 4
				hits = append(hits, sequence.Hit{Left: g.Name(u), Right: h.Name(int(v)), Score: float64(u%5) / 4})
			}
			m.Sequence = Must(sequence.New(hits)).Blend(0.6)
		}
		if seed%2 == 0 {
			m.tables = holding(Must(simtable.New(ctx, g, h, 0)))
		}
		left, right := Must(signature.Of(ctx, g)), Must(signature.Of(ctx, h))
		p := align.NewProblem(g, h)
		c := Must(newCosts(ctx, m, 0, p))
		cost := make([][]float32, g.NumNodes())
		for u := range cost {
			c.against(1, greedy.All(40))([]int32{int32(u)}, func(_ int32, row []float32) { cost[u] = slices.Clone(row) })
			for v := range cost[u] {
				degrees := float64(g.Degree(u)+h.Degree(v)) / float64(g.MaxDegree()+h.MaxDegree())
				want := 2 - ((1-m.Alpha)*degrees + m.Alpha*signature.Similarity(left[u], right[v]))
				beta := m.Sequence.Beta()
				Near(t, "cost", float64(cost[u][v]), beta*want+(1-beta)*(2-q[[2]int{u, v}]), 1e-6)
			}
		}
		Equal(t, fmt.Sprint("seed ", seed), Must(solve(ctx, p, c, rules{}, seed)), naive(g, h, cost, seed))
	}
}

func TestOrderThreadsAndSweepChangeNothing(t *testing.T) {
	g, h := Random(150, 0.02, 1), Random(220, 0.02, 2)
	m := Method{Alpha: PaperAlpha}
	want := Must(align.Run(Threads(1), m, g, h, 8))
	Equal(t, "pairs", want.Len(), 150)
	Equal(t, "reversed", Must(align.Run(Threads(4), m, h, g, 8)).Reversed().Pairs(), want.Pairs())
	Equal(t, "sweep", Must(Method{}.Sweep(Threads(3), g, h, []float64{0, PaperAlpha}, 2, 7))[1][1].Pairs(), want.Pairs())
}

func TestTiesIgnoreNames(t *testing.T) {
	var b network.Builder
	same := map[string]string{}
	for v := range 200 {
		b.AddEdge("hub", fmt.Sprint(v))
		same[fmt.Sprint(v)] = fmt.Sprint(v)
	}
	star, _ := b.Build("star")
	Near(t, "leaves kept in place", Must(align.Run(t.Context(), Method{Alpha: 1}, star, star, 1)).NodeCorrectness(same), 0, 0.04)
}

func TestRefusals(t *testing.T) {
	g := Random(10, 0.3, 1)
	_, err := align.Run(t.Context(), Method{Alpha: math.NaN()}, g, g, 1)
	Fails(t, err, "alpha")
	_, err = align.Run(Cancelled(), Method{}, g, g, 1)
	Fails(t, err, "canceled")
}

func TestYeastAndHuman(t *testing.T) {
	a := Must(align.Run(t.Context(), Method{Alpha: PaperAlpha}, PPI(t, "yeast2"), PPI(t, "human1"), 1))
	t.Log(a.Score(), a.CCSs()[0])
	Near(t, "EC against the prototype's", a.Score().EC, 0.091, 0.005)
}

func BenchmarkRuns(b *testing.B) {
	g, h := PPI(b, "yeast2"), PPI(b, "human1")
	for b.Loop() {
		Must(align.Runs(b.Context(), Method{Alpha: PaperAlpha}, g, h, 40, 1))
	}
}

func Example() {
	g := network.FromEdges("g", [2]string{"a", "b"}, [2]string{"b", "c"}, [2]string{"c", "a"}, [2]string{"c", "d"})
	h, _ := g.Shuffled(1)
	a, _ := align.Run(context.Background(), Method{Alpha: PaperAlpha}, g, h, 1)
	fmt.Println("EC:", a.Score().EC)
	// Output: EC: 1
}
