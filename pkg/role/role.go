package role

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/numeric/scaling"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/simtable"
	"github.com/graal-go/graal/pkg/network"
)

// DefaultRoles is as many as colour-blind readers can tell apart on the map.
const DefaultRoles = 8

const (
	mostRoles = 200
	// The roles are chosen among at most mostSampled nodes, and the map rests on mostLandmarks of those.
	mostSampled, mostLandmarks = 2000, 200
)

// Options are the settings of Find.
type Options struct {
	// Roles is how many to find; 0 is DefaultRoles. There are fewer if the nodes have fewer distinct signatures.
	Roles int
	// Seed picks the sample of a network of over 2,000 nodes, and the map's landmarks.
	Seed uint64
}

// Result is a network's roles.
type Result struct {
	Network *network.Network
	// Nodes are in the network's order.
	Nodes []Node
	// Medoids has the most typical node of each role, by rising degree.
	Medoids []int
	// Silhouette is the nodes' mean of 1 - a/b, for their distances a and b to the nearest two medoids.
	// It is near 1 for distinct roles, and under 0.5 where they only cut up a continuum.
	Silhouette float64
	// Shares are what the map's two axes hold of the variance.
	Shares [2]float64
}

// Node is a node's role, and its place on the map.
type Node struct {
	Role int // from 1
	// Similarity is that of its signature to the medoid's.
	Similarity float64
	X, Y       float64
}

// Find clusters the nodes by k-medoids on 1 less their signature similarity. Its memory is linear in the nodes.
func Find(ctx context.Context, g *network.Network, o Options) (*Result, error) {
	if o.Roles < 0 || o.Roles > mostRoles {
		return nil, fmt.Errorf("the number of roles must be from 1 to %d", mostRoles)
	} else if g.NumNodes() == 0 {
		return nil, errors.New("a network without nodes has no roles")
	}
	table, err := simtable.New(ctx, g, g, 0)
	if err != nil {
		return nil, err
	}
	all := make([]int32, g.NumNodes())
	for i, v := range random.New(o.Seed, "roles").Perm(len(all)) {
		all[i] = int32(v)
	}
	sample := sampleByDegree(g, all)
	within, err := distances(ctx, table, sample, sample)
	if err != nil {
		return nil, err
	}
	roles := cmp.Or(o.Roles, DefaultRoles)
	var medoids []int32
	for _, at := range chooseMedoids(within, roles) {
		medoids = append(medoids, sample[at])
	}
	if medoids, err = addMissed(ctx, table, medoids, all, roles); err != nil {
		return nil, err
	}
	slices.SortFunc(medoids, func(u, v int32) int { return cmp.Or(g.Degree(int(u))-g.Degree(int(v)), cmp.Compare(u, v)) })
	landmarks := slices.Clone(all[:min(len(all), mostLandmarks)])
	if len(all) > mostSampled { // or a rare role would have no place of its own on the map
		landmarks = slices.Compact(slices.Sorted(slices.Values(slices.Concat(landmarks, medoids))))
	}
	slices.Sort(all)
	toAll, err := distances(ctx, table, slices.Concat(medoids, landmarks), all)
	if err != nil {
		return nil, err
	}
	r := &Result{Network: g, Nodes: make([]Node, len(all))}
	r.assign(medoids, toAll[:len(medoids)])
	r.place(landmarks, toAll[len(medoids):])
	return r, nil
}

// distances has a row for each of the first nodes, and a column for each of the second.
func distances(ctx context.Context, table *simtable.Table, from, to []int32) ([][]float32, error) {
	narrow, columns := table.Narrow(len(from), to)
	rows := make([][]float32, len(from))
	return rows, work.Chunks(ctx, len(from), simtable.Batch, func(_, lo, _ int) {
		i := lo
		narrow.Rows(from[lo:min(lo+simtable.Batch, len(from))], func(_ int32, similarities []float32) {
			rows[i] = make([]float32, len(to))
			for j, column := range columns {
				rows[i][j] = max(0, 1-similarities[column])
			}
			i++
		})
	})
}

func (r *Result) assign(medoids []int32, fromMedoids [][]float32) {
	for _, v := range medoids {
		r.Medoids = append(r.Medoids, int(v))
	}
	for v := range r.Nodes {
		n := nearestTwo(fromMedoids, v)
		r.Nodes[v].Role = n.medoid + 1
		r.Nodes[v].Similarity = 1 - float64(n.first)
		if len(medoids) > 1 {
			r.Silhouette += (1 - float64(n.first/n.second)) / float64(len(r.Nodes))
		}
	}
}

func (r *Result) place(landmarks []int32, fromLandmarks [][]float32) {
	plane := scaling.New(len(landmarks), func(i, j int) float64 { return float64(fromLandmarks[i][landmarks[j]]) })
	r.Shares = plane.Shares
	for v := range r.Nodes {
		at := plane.Place(func(landmark int) float64 { return float64(fromLandmarks[landmark][v]) })
		r.Nodes[v].X, r.Nodes[v].Y = at[0], at[1]
	}
	// An axis has no direction of its own, so the hubs are put on the right.
	if r.Nodes[r.Medoids[0]].X > r.Nodes[r.Medoids[len(r.Medoids)-1]].X {
		for v := range r.Nodes {
			r.Nodes[v].X = -r.Nodes[v].X
		}
	}
}

// Members returns the names of a role's nodes, as a list for compare's Set.
func (r *Result) Members(role int) (names []string) {
	for v, node := range r.Nodes {
		if node.Role == role {
			names = append(names, r.Network.Name(v))
		}
	}
	return names
}

// Verdict says in a sentence how distinct the roles are.
func (r *Result) Verdict() string {
	const distinct = 0.5
	if len(r.Medoids) == 1 {
		return fmt.Sprintf("All nodes of %s have one role.", r.Network.Label())
	}
	how := "They are distinct"
	if r.Silhouette < distinct {
		how = "They cut up a continuum, and are no distinct kinds"
	}
	return fmt.Sprintf("The %d nodes of %s have %d roles. %s: the silhouette is %.2f.", len(r.Nodes), r.Network.Label(), len(r.Medoids), how, r.Silhouette)
}
