package graal

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/signature"
)

// file is a network with the test's own record of how it is listed.
type file struct {
	*network.Network
	nodes []int   // in the file's order
	arcs  [][]int // from each node
}

// listed writes g as LEDA, with its nodes in random order and its edges in random directions.
func listed(g *network.Network, seed uint64) file {
	f := file{arcs: make([][]int, g.NumNodes())}
	text := fmt.Sprintf("LEDA.GRAPH\nstring\nshort\n-2\n%d\n", g.NumNodes())
	for _, v := range random.Order(g.NumNodes(), seed, "test") {
		f.nodes = append(f.nodes, int(v))
		text += "|{" + g.Name(int(v)) + "}|\n"
	}
	text += fmt.Sprintln(g.NumEdges())
	rng := random.New(seed, "directions")
	for u, v := range g.Edges() {
		if rng.IntN(2) == 0 {
			u, v = v, u
		}
		f.arcs[u] = append(f.arcs[u], v)
		text += fmt.Sprintln(slices.Index(f.nodes, u)+1, slices.Index(f.nodes, v)+1, "0 |{}|")
	}
	f.Network = read(text)
	return f
}

func read(text string) *network.Network {
	return Must(format.ReadNetwork(context.Background(), strings.NewReader(text), "net", format.Options{}))
}

// sphere returns the nodes at a distance from a centre, in a power of the network.
func (f file) sphere(centre, radius, power int, directed bool) (nodes []int) {
	distance := map[int]int{centre: 0}
	for queue := []int{centre}; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		for _, w := range f.Neighbors(u) {
			if _, seen := distance[int(w)]; !seen && (!directed || slices.Contains(f.arcs[u], int(w))) {
				distance[int(w)] = distance[u] + 1
				queue = append(queue, int(w))
			}
		}
	}
	for v, d := range distance {
		if (d+power-1)/power == radius {
			nodes = append(nodes, v)
		}
	}
	return nodes
}

func publishedSimilarity(u, v graphlet.Signature) float64 {
	var distance, total float64
	for i, w := range signature.Weights() {
		m := v[i]
		if u[i] >= v[2] {
			m = u[i]
		}
		distance += w * math.Abs(math.Log(float64(u[i]+1))-math.Log(float64(v[i]+1))) / math.Log(float64(m+2))
		total += w
	}
	return 1 - distance/total
}

// naivePublished follows the rules word for word.
func naivePublished(g, h file, cost [][]float32, d Departure, seed uint64) []int32 {
	rowRank, columnRank := greedy.Ranks(g.NumNodes(), h.NumNodes(), seed)
	partner := slices.Repeat([]int32{-1}, g.NumNodes())
	take := func(rows, columns []int) (best [2]int, found bool) {
		var free [][2]int
		for _, u := range rows {
			for _, v := range columns {
				if partner[u] < 0 && !slices.Contains(partner, int32(v)) {
					free = append(free, [2]int{u, v})
				}
			}
		}
		if len(free) == 0 {
			return best, false
		}
		best = slices.MinFunc(free, func(a, b [2]int) int {
			return cmp.Or(cmp.Compare(cost[a[0]][a[1]], cost[b[0]][b[1]]),
				cmp.Compare(rowRank[a[0]], rowRank[b[0]]), cmp.Compare(columnRank[a[1]], columnRank[b[1]]))
		})
		partner[best[0]] = int32(best[1])
		return best, true
	}
	for power := 1; slices.Contains(partner, -1); {
		centres, _ := take(g.nodes, h.nodes)
		grew := false
		for radius := 1; radius < g.NumNodes(); radius++ {
			rows := g.sphere(centres[0], radius, power, d&Direction != 0)
			columns := h.sphere(centres[1], radius, power, d&Direction != 0)
			pair, found := take(rows, columns)
			if !found && d&AllRadii == 0 {
				break
			}
			for ; found; pair, found = take(rows, columns) {
				grew = true
				rows = slices.DeleteFunc(rows, func(u int) bool {
					return d&SkippedNodes != 0 && slices.Index(g.nodes, u) == slices.Index(h.nodes, pair[1])
				})
			}
		}
		if grew && d&NoPowers == 0 {
			power = min(3, power+1)
		}
	}
	return partner
}

func images(a *align.Alignment) (partners []int32) {
	g, _ := a.Networks()
	for u := range g.NumNodes() {
		v, _ := a.Partner(u)
		partners = append(partners, int32(v))
	}
	return partners
}

func TestEachSetOfDeparturesMatchesTheRules(t *testing.T) {
	ctx := t.Context()
	for seed := range uint64(96) {
		// Some pairs have equally many nodes, and more edges on the left.
		g := listed(Random(min(36, 20+int(seed%23)), 0.05*float64(1+seed%5), seed), seed)
		h := listed(Random(36, 0.05*float64(1+seed%3), seed+100), seed+100)
		m := Published{Alpha: 0.2 * float64(1+seed%5), Without: Departure(seed % 32)}
		similarity := signature.Similarity
		if m.Without&Denominator == 0 {
			similarity = publishedSimilarity
		}
		left, right := Must(signature.Of(ctx, g.Network)), Must(signature.Of(ctx, h.Network))
		c := Must(newCosts(ctx, m.method(), m.departures(), align.Problem{Small: g.Network, Large: h.Network}))
		cost := make([][]float32, g.NumNodes())
		for u := range cost {
			c.against(1, greedy.All(36))([]int32{int32(u)}, func(_ int32, row []float32) { cost[u] = slices.Clone(row) })
			for v := range cost[u] {
				degrees := float64(g.Degree(u)+h.Degree(v)) / float64(g.MaxDegree()+h.MaxDegree())
				Near(t, "cost", float64(cost[u][v]), 2-((1-m.Alpha)*degrees+m.Alpha*similarity(left[u], right[v])), 5e-6)
			}
		}
		got := images(Must(align.Run(ctx, m, g.Network, h.Network, seed)))
		Equal(t, fmt.Sprint(m, ", seed ", seed), got, naivePublished(g, h, cost, ^m.Without, seed))
	}
}

func TestWithoutAnyDepartureItIsTheText(t *testing.T) {
	g, h := listed(Random(80, 0.05, 1), 1).Network, listed(Random(120, 0.04, 2), 2).Network
	text := Must(align.Run(t.Context(), Method{Alpha: PaperAlpha}, g, h, 3))
	plain := Published{Alpha: PaperAlpha, Without: allDepartures}
	Equal(t, "pairs", Must(align.Run(t.Context(), plain, g, h, 3)).Pairs(), text.Pairs())
}

func TestOnlyPublishedSeesTheOrderEvenThroughACache(t *testing.T) {
	cached := job.With(t.Context(), job.Settings{Cache: t.TempDir()})
	g, h := Random(80, 0.05, 1), listed(Random(120, 0.04, 2), 2).Network
	one, other := listed(g, 1).Network, listed(g, 2).Network
	run := func(ctx context.Context, m align.Method, g *network.Network) []align.Pair {
		return Must(align.Run(ctx, m, g, h, 1)).Pairs()
	}
	m := Published{Alpha: PaperAlpha}
	for _, g := range []*network.Network{one, other, g} {
		Equal(t, "from the cache", run(cached, m, g), run(t.Context(), m, g))
	}
	Equal(t, "two orders agree", slices.Equal(run(cached, m, one), run(cached, m, other)), false)
	Equal(t, "relabelled", run(t.Context(), m, one.WithLabel("x").WithNameTable(nil)), run(cached, m, one))
	for _, blind := range []align.Method{Method{Alpha: PaperAlpha}, Published{Alpha: PaperAlpha, RandomOrder: true}} {
		Equal(t, blind.String(), run(t.Context(), blind, one), run(t.Context(), blind, other))
	}
}

func TestARandomOrderIsSeededAndNoted(t *testing.T) {
	var notes []string
	ctx := job.With(t.Context(), job.Settings{Cache: t.TempDir(), Note: func(note string) { notes = append(notes, note) }})
	g, h := Random(80, 0.05, 1), Random(120, 0.04, 2)
	m := Published{Alpha: PaperAlpha}
	Must(align.Run(ctx, m, listed(g, 1).Network, listed(h, 1).Network, 1))
	Equal(t, "notes on files", len(notes), 0)
	want := Must(align.Run(ctx, m, g, h, 8)).Pairs()
	Must(align.Run(ctx, m, g, h, 8))
	Equal(t, "notes, the second from the cache", len(notes), 2)
	Contains(t, notes[1], "random order")
	Equal(t, "reversed", Must(align.Run(Threads(4), m, h, g, 8)).Reversed().Pairs(), want)
	Equal(t, "sweep", Must(Published{}.Sweep(Threads(3), g, h, []float64{0, PaperAlpha}, 2, 7))[1][1].Pairs(), want)
}

func TestPublishedOnAlmostNothing(t *testing.T) {
	var b network.Builder
	b.AddNode("alone")
	alone, _ := b.Build("alone")
	Equal(t, "pairs", Must(align.Run(t.Context(), Published{}, alone, Net("a b"), 1)).Len(), 1)
	_, err := align.Run(t.Context(), Published{Alpha: 2}, alone, alone, 1)
	Fails(t, err, "alpha")
}

// inAuthorsOutput returns the share of a core's pairs that the authors' program gave too.
func inAuthorsOutput(t *testing.T, core *align.Alignment, name string) float64 {
	theirs := strings.Split(Text(t, "../reference/published/"+name+".aln"), "\n")
	found := 0
	for _, p := range core.Pairs() {
		if slices.Contains(theirs, p.Left+" "+p.Right) {
			found++
		}
	}
	t.Logf("%s: %d of the core's %d pairs", name, found, core.Len())
	return float64(found) / float64(core.Len())
}

func TestThePapersNumbers(t *testing.T) {
	g, h := read(Text(t, "ppi/yeast2.gw")), read(Text(t, "ppi/human1.gw"))
	e := Must(align.Repeat(t.Context(), Published{Alpha: PaperAlpha}, g, h, 40, 1))
	Near(t, "best EC", e.Best.Score().EC, 0.1175, 0.0015)
	Near(t, "core", float64(e.Core.Len()), 1435, 15)
	Near(t, "core in the authors' output", inAuthorsOutput(t, e.Core, "yeast2-human1"), 1, 0.01)
	largest := map[string]int{}
	for _, a := range e.Runs {
		all := a.CCSs()
		largest[fmt.Sprint(all[0].Nodes, "/", all[0].Edges)]++
		Equal(t, "second CCS", [2]int{all[1].Nodes, all[1].Edges}, [2]int{52, 286})
	}
	t.Log(slices.Min(e.ECs()), slices.Max(e.ECs()), largest)
	Equal(t, "some run has the paper's largest CCS", largest["267/900"] > 0, true)
}

func TestTheAuthorsOutputOnEdgeLists(t *testing.T) {
	g, h := read(Text(t, "ppi/syeast0.el")), read(Text(t, "ppi/syeast25.el"))
	e := Must(align.Repeat(t.Context(), Published{Alpha: PaperAlpha}, g, h, 40, 1))
	Near(t, "core in the authors' output", inAuthorsOutput(t, e.Core, "syeast0-syeast25"), 1, 0.01)
	Equal(t, "the core is most of the prototype's 642 pairs", e.Core.Len() > 550, true)
}
