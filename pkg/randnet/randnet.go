package randnet

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/graphs/gen"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/topology/geometry"
	"github.com/graal-go/graal/internal/topology/rewire"
	"github.com/graal-go/graal/pkg/network"
)

// Model is a kind of random network. All have the given numbers of nodes and edges,
// except that Sticky's edges match only on average.
type Model string

// The models.
const (
	ER     Model = "er"     // all pairs equally likely
	ERDD   Model = "er-dd"  // the same degrees, rewired
	SFBA   Model = "sf-ba"  // preferential attachment (Barabási and Albert 1999)
	Sticky Model = "sticky" // an edge's probability is deg u · deg v / 2m (Pržulj and Higham 2006)
	GEO3D  Model = "geo-3d" // the closest pairs of uniform points in a cube
	GEOGD  Model = "geo-gd" // the closest pairs of points that grew by gene duplication
)

// Models returns all the models.
func Models() []Model { return []Model{ER, ERDD, SFBA, Sticky, GEO3D, GEOGD} }

type edge = [2]int32

// Like draws a network of g's size.
func (model Model) Like(ctx context.Context, g *network.Network, seed uint64) (*network.Network, error) {
	rng, n, m := random.New(seed, model), g.NumNodes(), g.NumEdges()
	var edges []edge
	switch model {
	case ER:
		uniform := simple.NewUndirectedGraph()
		if err := gen.Gnm(uniform, n, m, rng); err != nil {
			return nil, err
		}
		for _, e := range graph.EdgesOf(uniform.Edges()) {
			edges = append(edges, edge{int32(e.From().ID()), int32(e.To().ID())})
		}
	case ERDD:
		chain := rewire.New(g)
		chain.Swap(ctx, rewire.Mixing, rng)
		edges = chain.Edges
	case SFBA:
		edges = attach(n, m, rng)
	case Sticky:
		edges = stick(g, rng)
	case GEO3D:
		points := make([]geometry.Point, n)
		for i := range points {
			points[i] = geometry.Point{rng.Float64(), rng.Float64(), rng.Float64()}
		}
		edges = geometry.Closest(ctx, points, m)
	case GEOGD:
		edges = geometry.Closest(ctx, geometry.Grow(n, rng), m)
	default:
		return nil, fmt.Errorf("unknown model %q; the models are %v", model, Models())
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	names := g.Names()
	if model != ERDD && model != Sticky {
		rng.Shuffle(n, func(i, j int) { names[i], names[j] = names[j], names[i] })
	}
	var b network.Builder
	for _, name := range names {
		b.AddNode(name)
	}
	for _, e := range edges {
		b.AddEdge(names[e[0]], names[e[1]])
	}
	drawn, _ := b.Build(fmt.Sprintf("%s like %s", model, g.Label()))
	return drawn, nil
}

// rewire exchanges the ends of random pairs of edges, which unlike joining stubs keeps
// every degree exactly.
// attach lets the edges of each new node vary so that they total m. gonum's generator
// takes only a whole number per node, and quadratic time.
func attach(n, m int, rng *rand.Rand) []edge {
	var edges []edge
	chosenBy := make([]int, n)
	for v := 1; v < n; v++ {
		left, later := m-len(edges), n-v
		roomLater := (later - 1) * (v + n) / 2
		wanted := min(v, max(left-roomLater, (left+rng.IntN(later))/later))
		for earlier, tries := len(edges), 0; len(edges) < earlier+wanted; tries++ {
			u := int32(rng.IntN(v))
			if earlier > 0 && tries < 20*wanted { // after that, the few nodes still open may have no edges
				u = edges[rng.IntN(earlier)][rng.IntN(2)]
			}
			if chosenBy[u] != v {
				chosenBy[u] = v
				edges = append(edges, edge{u, int32(v)})
			}
		}
	}
	return edges
}

// stick skips over runs of absent edges (Miller and Hagberg 2011).
func stick(g *network.Network, rng *rand.Rand) (edges []edge) {
	order := rng.Perm(g.NumNodes())
	slices.SortStableFunc(order, func(u, v int) int { return g.Degree(v) - g.Degree(u) })
	for i, u := range order {
		bound := 1.0
		for j := i + 1; j < len(order) && bound > 0; j++ {
			if bound < 1 {
				if j += int(min(float64(len(order)), math.Log(1-rng.Float64())/math.Log1p(-bound))); j >= len(order) {
					break
				}
			}
			p := min(1, float64(g.Degree(u)*g.Degree(order[j]))/float64(max(1, 2*g.NumEdges())))
			if rng.Float64() < p/bound {
				edges = append(edges, edge{int32(u), int32(order[j])})
			}
			bound = p
		}
	}
	return edges
}
