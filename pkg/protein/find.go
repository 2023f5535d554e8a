package protein

import (
	"context"

	"github.com/graal-go/graal/internal/naming/lookup"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/transfer"
)

// searchable lists the proteins of species i that can be asked about, with all their names. The further donors
// count from 2.
func (a *Atlas) searchable(ctx context.Context, i int) (*lookup.Index, error) {
	d, side := a.donors()[max(i-1, 0)], transfer.Right
	if i == 0 {
		d.Network, d.Annotations, side = a.Networks[0], a.Annotations[0], transfer.Left
	}
	var proteins []lookup.Protein
	if d.Counterparts == nil || a.Evidence != nil {
		proteins = lookup.Nodes(d.Network.Names(), d.Network.NameTable())
	} else {
		for _, p := range d.Counterparts.Species(side).Proteins {
			proteins = append(proteins, lookup.Protein{Name: p.Name, Gene: p.Gene})
		}
	}
	if d.Annotations == nil {
		return lookup.NewIndex(d.Network.Label(), proteins, nil), nil
	}
	all := make([]string, len(proteins))
	for i, p := range proteins {
		all[i] = p.Name
	}
	own := d.Annotations.Among(all)
	if err := own.Prepare(ctx, all); err != nil {
		return nil, err
	}
	return lookup.NewIndex(d.Network.Label(), proteins, own), nil
}

// findAmong looks a name up in the first n species.
func (a *Atlas) findAmong(ctx context.Context, n int, name string) ([]lookup.Match, error) {
	species, err := work.Map(work.Quiet(ctx), "", n, a.searchable)
	if err != nil {
		return nil, err
	}
	return lookup.Find(ctx, name, species...)
}

// Identify returns the proteins that a name, id, symbol or synonym means, in any case: at most one of each species.
// Any name in the tables of names, the sequences' headers or the annotations will do, and yeast:RAD17 asks one species.
// A species that is only a donor is not asked.
func (a *Atlas) Identify(ctx context.Context, name string) (nodes []transfer.Node, err error) {
	n := 2
	if a.Networks[1] == nil || a.hasOneSubject() {
		n = 1
	}
	found, err := a.findAmong(ctx, n, name)
	for _, m := range found {
		nodes = append(nodes, transfer.Node{Side: transfer.Sides()[m.Species], Name: m.Name})
	}
	return nodes, err
}

// Owner returns the place of the first species that has a protein of this name. The further donors count from 2.
func (a *Atlas) Owner(ctx context.Context, name string) (int, error) {
	n := 2 + len(a.Further)
	if a.Networks[1] == nil {
		n = 1
	}
	found, err := a.findAmong(ctx, n, name)
	if err != nil {
		return 0, err
	}
	for _, m := range found[1:] {
		tell.Notice(ctx, "%q is also a protein of another species, which %s:%s asks for", name, a.donors()[m.Species-1].Network.Label(), name)
	}
	return found[0].Species, nil
}
