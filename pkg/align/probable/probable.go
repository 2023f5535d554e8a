package probable

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// Align aligns two networks with the seed 1. The alignment's Probability says how sure each pair is.
func Align(ctx context.Context, g, h *network.Network) (*align.Alignment, error) {
	return align.Run(ctx, Method{}, g, h, 1)
}

// Method is the probable aligner, for align.Run. Its zero value uses the networks alone.
type Method struct {
	// Anchors are pairs that are known. They must be of the same two networks, in the same order; see align.New.
	Anchors *align.Alignment
	// Scores say which pairs are likelier before the wiring is seen. How far to trust them is learnt.
	Scores *sequence.Scores
}

func (m Method) String() string {
	text := "probable"
	if m.Anchors != nil {
		text += fmt.Sprintf(", %d anchored", m.Anchors.Len())
	}
	if m.Scores != nil {
		text += ", with scores"
	}
	return text
}

// Key implements align.Method.
func (m Method) Key() string {
	key := fmt.Sprint("probable ", cache.Estimate.Version(), m.Scores.Digest())
	if m.Anchors != nil {
		key += cache.Digest(m.Anchors.Pairs())
	}
	return key
}

// ReadsWeights reports that the results depend on weights and directions.
func (Method) ReadsWeights() bool { return true }

// Prepare implements align.Method. Its solver gives -1 for a node that is left out. align.Run calls Estimate instead.
func (m Method) Prepare(_ context.Context, p align.Problem) (align.Solver, error) {
	return func(ctx context.Context, seed uint64) ([]int32, error) {
		candidates, err := m.Estimate(ctx, p, seed)
		if err != nil {
			return nil, err
		}
		images := slices.Repeat([]int32{none}, p.Small.NumNodes())
		for _, c := range candidates {
			if c.Chosen {
				images[c.Small] = c.Large
			}
		}
		return images, nil
	}, nil
}

// Estimate implements align.Estimator.
func (m Method) Estimate(ctx context.Context, networks align.Problem, seed uint64) ([]align.Candidate, error) {
	anchors, err := m.anchorsFor(networks)
	if err != nil {
		return nil, err
	}
	noteUnshared(ctx, networks)
	var links [][]sequence.Link
	if m.Scores != nil {
		if links, err = networks.Links(m.Scores.Blend(0.5)); err != nil {
			return nil, err
		}
	}
	return newProblem(networks, anchors, links, seed).estimate(ctx, seed)
}

var nothingKnown = tell.Note{
	Severity: tell.Notable,
	Text: "the wiring cannot tell which node is which: the two networks are unrelated, too different or too symmetric, " +
		"and the pairs are guesses that are no better than chance",
	Advice: tell.GiveAnchors,
}

func (p *problem) estimate(ctx context.Context, seed uint64) ([]align.Candidate, error) {
	chains, confirmed, err := p.search(ctx, seed)
	if err != nil {
		return nil, err
	}
	leastChanceOfPartner := 0.0 // where nothing is known, it is not known either that a node has none
	if confirmed {
		p.combine(chains)
		leastChanceOfPartner = 0.5
	}
	samples, err := p.sample(ctx, chains)
	if err != nil {
		return nil, err
	}
	images, err := samples.decide(ctx, leastChanceOfPartner)
	if err != nil {
		return nil, err
	}
	candidates := samples.candidates(images)
	if confirmed || !slices.Contains(p.anchors.image, none) {
		return candidates, nil
	}
	tell.Send(ctx, nothingKnown)
	for i, c := range candidates {
		if !p.isAnchored(p.g.place[c.Small]) {
			candidates[i].Probability = 1 / float64(max(2, p.h.size()))
		}
	}
	return candidates, nil
}

// anchorsFor returns the anchors from the smaller network to the larger.
func (m Method) anchorsFor(p align.Problem) (*align.Alignment, error) {
	anchors := m.Anchors
	if anchors == nil {
		return nil, nil
	}
	if p.Swapped {
		anchors = anchors.Reversed()
	}
	if g, h := anchors.Networks(); g.Digest() != p.Small.Digest() || h.Digest() != p.Large.Digest() {
		return nil, errors.New("the anchors are of other networks, or have them in the other order")
	}
	return anchors, nil
}

// noteUnshared says if only one network has weights or directions, since there is then nothing to compare them with.
func noteUnshared(ctx context.Context, p align.Problem) {
	if p.Small.Weighted() != p.Large.Weighted() {
		tell.Notice(ctx, "only one of the networks has weights, so they only tell which of its edges the other is likely to have")
	}
	if p.Small.Directed() != p.Large.Directed() {
		tell.Notice(ctx, "only one of the networks is directed, so the directions are not compared; see Options.Directed")
	}
}
