package diff

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
)

// leastShared is the share of the smaller network's nodes that the other must name too. Two species share some symbols.
const leastShared = 0.15

// none stands for a partner that a node lacks.
const none = -1

// Networks compares two networks whose nodes share names, such as one species' under two conditions.
// It is an error if they share almost none.
func Networks(ctx context.Context, first, second *network.Network) (*Result, error) {
	partners := partnersByName(first, second)
	joinOtherNames(ctx, first, second, partners)
	shared := 0
	for _, v := range partners {
		if v != none {
			shared++
		}
	}
	fewerNodes := min(first.NumNodes(), second.NumNodes())
	sharing := fmt.Sprintf("%s and %s share %s among their %d and %d nodes",
		first.Label(), second.Label(), tell.Counted(shared, "name"), first.NumNodes(), second.NumNodes())
	if shared == 0 || float64(shared) < leastShared*float64(fewerNodes) {
		return nil, fmt.Errorf("%s; pair the nodes by their wiring with graal align, and give its result to diff.Aligned", sharing)
	}
	if 2*shared < fewerNodes {
		tell.Warning(ctx, "%s; if they are of two species, pair the nodes with graal align first", sharing)
	}
	return compare(ctx, first, second, partners)
}

// Aligned shows where two aligned networks differ. A node without a partner counts as one that the other network lacks.
func Aligned(ctx context.Context, a *align.Alignment) (*Result, error) {
	first, second := a.Networks()
	partners := slices.Repeat([]int{none}, first.NumNodes())
	for u := range partners {
		if v, ok := a.Partner(u); ok {
			partners[u] = v
		}
	}
	r, err := compare(ctx, first, second, partners)
	if err != nil {
		return nil, err
	}
	r.Aligned = true
	return r, nil
}

// partnersByName has, for each node of the first network, the second's node of exactly that name.
func partnersByName(first, second *network.Network) []int {
	partners := slices.Repeat([]int{none}, first.NumNodes())
	for u := range partners {
		if v, ok := second.Index(first.Name(u)); ok {
			partners[u] = v
		}
	}
	return partners
}

// joinOtherNames pairs the nodes that a table of names shows to be one gene. Two different tables are two species'.
func joinOtherNames(ctx context.Context, first, second *network.Network, partners []int) {
	table := cmp.Or(first.NameTable(), second.NameTable())
	if table == nil || second.NameTable() != nil && second.NameTable().Digest() != table.Digest() {
		return
	}
	resolver := names.NewResolver(second.Names(), table).Among(first.Names())
	candidates := slices.Clone(partners)
	claims := make([]int, second.NumNodes())
	for u := range candidates {
		if v, step := resolver.Resolve(first.Name(u)); step.Joined() && step != names.BySynonym {
			candidates[u] = v
			claims[v]++
		}
	}
	joined, example := 0, ""
	for u, v := range candidates {
		if v != partners[u] && claims[v] == 1 {
			partners[u] = v
			joined++
			example = first.Name(u) + " with " + second.Name(v)
		}
	}
	if joined > 0 {
		tell.Notice(ctx, "the table of names paired %s whose names differ, such as %s", tell.Counted(joined, "node"), example)
	}
}
