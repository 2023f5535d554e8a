package phylo

import (
	"cmp"
	"context"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

// unsafeRatio is how many times another's edges a network must have for EC to reflect size more than descent.
const unsafeRatio = 3

// noteLimits says what a tree from alignments cannot be trusted for.
func (r Recipe) noteLimits(ctx context.Context, networks []*network.Network) {
	if r.Runs > 1 {
		tell.Notice(ctx, "a branch's support measures only how the aligner breaks ties, so a wrong branch can have full support")
	}
	if r.Distance == Symmetric || len(networks) < 3 {
		return
	}
	byEdges := func(g, h *network.Network) int { return cmp.Compare(g.NumEdges(), h.NumEdges()) }
	small, large := slices.MinFunc(networks, byEdges), slices.MaxFunc(networks, byEdges)
	if large.NumEdges() >= unsafeRatio*small.NumEdges() {
		tell.Warning(ctx, "EC is unsafe here: %s has %d edges and %s has %d, and a small network fits well into any large one; "+
			"where the nodes share names, as enzymes do, use Recipe.Distance=overlap",
			small.Label(), small.NumEdges(), large.Label(), large.NumEdges())
	}
}
