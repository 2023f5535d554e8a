// Package netkey says what of a network an aligner sees, for cache keys and for the user.
package netkey

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/fileorder"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

// readsOrder reports whether a method's results depend on the order of its networks' files.
func readsOrder(method any) bool {
	reader, ok := method.(interface{ ReadsFileOrder() bool })
	return ok && reader.ReadsFileOrder()
}

// readsWeights reports whether they depend on weights and directions.
func readsWeights(method any) bool {
	reader, ok := method.(interface{ ReadsWeights() bool })
	return ok && reader.ReadsWeights()
}

// Digests returns, for a cache key, a digest of all that the method sees of each network.
// It notes what the method ignores or has to make up, so that this is said of a cached result too.
func Digests(ctx context.Context, method any, networks ...*network.Network) ([]string, error) {
	digests := make([]string, len(networks))
	unordered := false
	for i, g := range networks {
		digests[i] = g.Digest()
		if readsWeights(method) && (g.Weighted() || g.Directed()) {
			digests[i] += cache.Digest(slices.Collect(g.EdgeList()))
		}
		if !readsOrder(method) {
			continue
		}
		order, err := fileorder.Of(ctx, g)
		if err != nil {
			return nil, err
		}
		digests[i] += order.Digest()
		unordered = unordered || order == nil
	}
	if unordered {
		NoteRandomOrder(ctx, method)
	}
	if ignored := Extras(networks...); ignored != "" && !readsWeights(method) {
		text := fmt.Sprintf("%v does not use the edges' %s", method, ignored)
		tell.Send(ctx, tell.Note{Severity: tell.Notable, Text: text, Advice: tell.UseProbable})
	}
	return digests, nil
}

// Extras returns "weights", "directions", "weights and directions" or "", by what any of the networks has.
func Extras(networks ...*network.Network) string {
	var extras []string
	if slices.ContainsFunc(networks, (*network.Network).Weighted) {
		extras = append(extras, "weights")
	}
	if slices.ContainsFunc(networks, (*network.Network).Directed) {
		extras = append(extras, "directions")
	}
	return strings.Join(extras, " and ")
}

// NoteRandomOrder says how the method treats networks without an order, if it reads one.
func NoteRandomOrder(ctx context.Context, method any) {
	if readsOrder(method) {
		tell.Notice(ctx, "the published method depends on the order of a file's nodes; a network that has none, "+
			"such as a random model, a KEGG network or a species, gets a random order from each run's seed")
	}
}
