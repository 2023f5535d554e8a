package phylo

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/netdist"
	"github.com/graal-go/graal/pkg/network"
)

func (d Distance) isByGraphlets() bool {
	return slices.Contains(netdist.Distances(), netdist.Distance(d))
}

// GraphletDistances compares all pairs without aligning them, and counts each network's orbits once.
func GraphletDistances(ctx context.Context, d netdist.Distance, networks []*network.Network) (Distances, error) {
	distance, err := byGraphlets(ctx, Distance(d), networks)
	if err != nil {
		return Distances{}, err
	}
	return newDistances(labelsOf(networks), distance), nil
}

func byGraphlets(ctx context.Context, d Distance, networks []*network.Network) (func(i, j int) float64, error) {
	profiles, err := work.Map(ctx, "graphlets", len(networks), func(ctx context.Context, i int) (netdist.Profile, error) {
		return netdist.Distance(d).Profile(ctx, networks[i])
	})
	return func(i, j int) float64 { return profiles[i].To(profiles[j]) }, err
}
