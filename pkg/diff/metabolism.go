package diff

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/network"
)

// Pathway is a KEGG map, with two organisms' enzymes on it.
type Pathway struct {
	Number, Title string
	// Kept are the enzymes of both organisms, Lost those of only the first, and Gained those of only the second.
	Kept, Lost, Gained []string
	// MostlyIn is the label of an organism that has three or more of its enzymes, and at least three times as many
	// as the other. It is "" if neither does.
	MostlyIn string
}

// Metabolisms compares all the enzymes of two organisms, and their pathways.
func Metabolisms(ctx context.Context, first, second *network.Metabolism) (*Result, error) {
	r, err := compare(ctx, first.Network, second.Network, partnersByName(first.Network, second.Network))
	if err != nil {
		return nil, err
	}
	titles := pathwaysOfEnzymes(first, second)
	for i := range r.Nodes {
		n := &r.Nodes[i]
		n.Genes = slices.Concat(first.Genes[n.Name], second.Genes[n.Name])
		n.Pathways = titles[n.Name]
	}
	r.addPathways(first, second)
	return r, nil
}

// pathwaysOfEnzymes has the titles of each enzyme's pathways.
func pathwaysOfEnzymes(all ...*network.Metabolism) map[string][]string {
	titles := map[string][]string{}
	for _, m := range all {
		for _, p := range m.Pathways {
			for _, enzyme := range p.Enzymes {
				if !slices.Contains(titles[enzyme], p.Title) {
					titles[enzyme] = append(titles[enzyme], p.Title)
				}
			}
		}
	}
	return titles
}

// addPathways asks the whole organism for an enzyme, since two folders need not hold the same maps.
func (r *Result) addPathways(first, second *network.Metabolism) {
	byNumber := map[string]network.Pathway{}
	for _, p := range slices.Concat(first.Pathways, second.Pathways) {
		p.Enzymes = slices.Concat(p.Enzymes, byNumber[p.Number].Enzymes)
		byNumber[p.Number] = p
	}
	for _, p := range byNumber {
		slices.Sort(p.Enzymes)
		p.Enzymes = slices.Compact(p.Enzymes)
		r.Pathways = append(r.Pathways, r.comparePathway(p))
	}
	imbalance := func(p Pathway) int { return max(len(p.Lost)-len(p.Gained), len(p.Gained)-len(p.Lost)) }
	slices.SortFunc(r.Pathways, func(a, b Pathway) int {
		return cmp.Or(imbalance(b)-imbalance(a), cmp.Compare(a.Number, b.Number))
	})
}

func (r *Result) comparePathway(whole network.Pathway) Pathway {
	const leastEnzymes, leastRatio = 3, 3
	p := Pathway{Number: whole.Number, Title: whole.Title}
	for _, enzyme := range whole.Enzymes {
		_, isInFirst := r.networks[0].Index(enzyme)
		_, isInSecond := r.networks[1].Index(enzyme)
		switch {
		case isInFirst && isInSecond:
			p.Kept = append(p.Kept, enzyme)
		case isInFirst:
			p.Lost = append(p.Lost, enzyme)
		default:
			p.Gained = append(p.Gained, enzyme)
		}
	}
	sizes := [2]int{len(p.Kept) + len(p.Lost), len(p.Kept) + len(p.Gained)}
	for side, size := range sizes {
		if size >= leastEnzymes && size >= leastRatio*sizes[1-side] {
			p.MostlyIn = r.Labels[side]
		}
	}
	return p
}

// Marker is an enzyme that sets a clade apart.
type Marker struct {
	Enzyme string
	// Inside and Outside are the shares of the clade's organisms and of the others that have it.
	Inside, Outside float64
	Pathways        []string
}

// Clade returns the enzymes whose shares inside and outside a clade differ by half or more, the most different first.
// The members are labels of the organisms, such as a subtree's Leaves. There is no p-value, since relatives are no
// independent samples.
func Clade(organisms []*network.Metabolism, members ...string) ([]Marker, error) {
	var inside, outside []*network.Metabolism
	for _, m := range organisms {
		if slices.Contains(members, m.Network.Label()) {
			inside = append(inside, m)
		} else {
			outside = append(outside, m)
		}
	}
	for _, label := range members {
		if !slices.ContainsFunc(inside, func(m *network.Metabolism) bool { return m.Network.Label() == label }) {
			return nil, fmt.Errorf("the clade's member %q is none of the %d organisms", label, len(organisms))
		}
	}
	if inside == nil || outside == nil {
		return nil, errors.New("a clade needs organisms both inside and outside it")
	}
	sharesInside, sharesOutside := shares(inside), shares(outside)
	all := shares(organisms)
	titles := pathwaysOfEnzymes(organisms...)
	var markers []Marker
	for _, enzyme := range slices.Sorted(maps.Keys(all)) {
		if m := (Marker{enzyme, sharesInside[enzyme], sharesOutside[enzyme], titles[enzyme]}); m.gap() >= 0.5 {
			markers = append(markers, m)
		}
	}
	slices.SortStableFunc(markers, func(a, b Marker) int { return cmp.Compare(b.gap(), a.gap()) })
	return markers, nil
}

func (m Marker) gap() float64 { return math.Abs(m.Inside - m.Outside) }

// shares has the share of the organisms that have each enzyme.
func shares(organisms []*network.Metabolism) map[string]float64 {
	counts := map[string]float64{}
	for _, m := range organisms {
		for _, enzyme := range m.Network.Names() {
			counts[enzyme]++
		}
	}
	for enzyme := range counts {
		counts[enzyme] /= float64(len(organisms))
	}
	return counts
}
