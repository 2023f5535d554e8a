package data

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// Atlas loads the comparison with an ontology and each side's annotations, of which one may be "". The right
// species may be left out too. Species without sequences or scores get no counterparts, and a note says so.
// If only the counterparts fail, the atlas comes with the error, so that its names can be looked into.
func (c Comparison) Atlas(ctx context.Context, obo, leftGO, rightGO string) (*protein.Atlas, error) {
	alone := c.Right.Network == ""
	if leftGO == "" && (rightGO == "" || alone) || alone && rightGO != "" {
		return nil, errors.New("give the annotations of at least one species, and none for a species that is left out")
	}
	ctx, _ = withStore(ctx)
	a := &protein.Atlas{Options: rank.Options{Seed: 1}}
	// Files are read side by side. A search, which takes long, waits until all of them prove sound.
	group, inner := errgroup.WithContext(ctx)
	group.SetLimit(work.Threads(ctx))
	group.Go(func() (err error) {
		a.Annotations, err = c.annotations(inner, obo, [2]string{leftGO, rightGO})
		return err
	})
	group.Go(func() (err error) {
		a.Networks, err = c.Networks(inner)
		return err
	})
	if err := group.Wait(); err != nil {
		return nil, err
	}
	for side, own := range a.Annotations {
		if own != nil {
			a.Annotations[side] = own.WithNameTable(a.Networks[side].NameTable())
		}
	}
	if alone {
		return a, nil
	} else if c.Scores == "" && c.Left.sequences() == "" && c.Right.sequences() == "" && leftGO != "" {
		work.Note(ctx, "without sequences there are no counterparts, so each species is ranked from its own annotations; give --sequences A,B or --similarity FILE")
		return a, nil
	}
	if err := c.checkLinked(); err != nil {
		return nil, err
	}
	// The names are joined while cached counterparts are read.
	joined := make(chan error, 1)
	go func() { joined <- covered(ctx, a) }()
	sound := sync.OnceValue(func() error { return <-joined })
	var err error
	a.Counterparts, err = c.counterparts(ctx, func(context.Context) ([2]*network.Network, error) { return a.Networks, sound() })
	return a, cmp.Or(sound(), err)
}

func covered(ctx context.Context, a *protein.Atlas) error {
	var errs [2]error
	err := work.Chunks(ctx, len(errs), 1, func(_, side, _ int) {
		if own := a.Annotations[side]; own != nil {
			nodes := a.Networks[side].Names()
			if errs[side] = own.Prepare(ctx, nodes); errs[side] == nil {
				_, errs[side] = own.Cover(nodes)
			}
		}
	})
	return cmp.Or(err, errs[0], errs[1])
}

func (c Comparison) annotations(ctx context.Context, obo string, files [2]string) (both [2]*ontology.Annotations, err error) {
	given := slices.DeleteFunc(slices.Clone(files[:]), func(name string) bool { return name == "" })
	var options []format.Options
	for _, name := range given {
		options = append(options, c.Options[name])
	}
	loaded, err := GO(ctx, obo, given, options...)
	for side := 0; err == nil && side < len(files); side++ {
		if files[side] != "" {
			both[side], loaded = loaded[0], loaded[1:]
		}
	}
	return both, err
}

// TaxonOf returns NCBI's number for a species of the catalog, or "".
func TaxonOf(species string) string {
	if stringSpecies.MatchString(species) {
		return strings.TrimPrefix(species, stringPrefix)
	}
	for _, e := range speciesEntries() {
		if e.Name == species+namesPart {
			taxon, _, _ := strings.Cut(e.taxa, ",")
			return taxon
		}
	}
	return ""
}
