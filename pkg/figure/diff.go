package figure

import (
	"fmt"

	"github.com/graal-go/graal/pkg/diff"
)

// Diff draws two organisms' most different pathways, or else the change around the node with the lowest p.
func Diff(r *diff.Result) *Figure {
	if r.Pathways != nil {
		return pathways(r)
	}
	if len(r.Nodes) == 0 {
		return empty("What changed")
	}
	return changeAround(r, 0)
}

// DiffAround draws the edges that the named node kept, lost and gained.
func DiffAround(r *diff.Result, name string) *Figure {
	place, err := r.Find(name)
	if err != nil {
		return &Figure{Title: name, err: err}
	}
	return changeAround(r, place)
}

func changeAround(r *diff.Result, place int) *Figure {
	kinds := map[diff.Change]spokeKind{diff.Kept: inBoth, diff.Lost: inFirst, diff.Gained: inSecond}
	var spokes []spoke
	for _, e := range r.Edges {
		var s spoke
		switch place {
		case e.From:
			s = diffSpoke(r, e.To, "to ")
		case e.To:
			s = diffSpoke(r, e.From, "from ")
		default:
			continue
		}
		s.kind = kinds[e.Change]
		spokes = append(spokes, s)
	}
	n, centre := r.Nodes[place], diffSpoke(r, place, "")
	keys := []string{
		fmt.Sprintf("%d kept", n.Kept),
		fmt.Sprintf("%d lost (only in %s)", n.Lost, r.Labels[0]),
		fmt.Sprintf("%d gained (only in %s)", n.Gained, r.Labels[1]),
	}
	return star(fmt.Sprintf("What changed around %s (FDR %.2g)", centre.label, n.FDR), centre, spokes, keys)
}

// diffSpoke puts the direction before the label, if the edges have any.
func diffSpoke(r *diff.Result, place int, direction string) spoke {
	n := r.Nodes[place]
	s := spoke{label: shorten(n.Symbol), names: []string{n.Name, n.Symbol}}
	if r.Aligned && n.OnlyIn == "" {
		s.label = pairLabel(n.Symbol, n.Names[1])
	}
	if r.Directed() {
		s.label = direction + s.label
	}
	return s
}

func pathways(r *diff.Result) *Figure {
	var rows []ranked
	for _, p := range r.Pathways {
		rows = append(rows, ranked{p.Title, []float64{float64(len(p.Kept)), float64(len(p.Lost)), float64(len(p.Gained))}})
	}
	axes := Axes{Title: fmt.Sprintf("The pathways in which %s and %s differ most", r.Labels[0], r.Labels[1]), X: "enzymes"}
	return ranking(axes, rows, "in both", "only in "+r.Labels[0], "only in "+r.Labels[1])
}
