package geneset

import (
	"slices"
	"strconv"

	"github.com/graal-go/graal/pkg/names"
)

// Column returns one of the list's own by its heading, in any case, or else "degree" or "partners".
func (r *Result) Column(heading string) (names.Column, error) {
	all := slices.Concat(r.List.Columns, []names.Column{
		r.counts("degree", func(g Gene) int { return g.Degree }),
		r.counts("partners", func(g Gene) int { return g.Partners }),
	})
	return names.List{Label: r.List.Label, Columns: all}.Column(heading)
}

func (r *Result) counts(heading string, count func(Gene) int) names.Column {
	c := names.Column{Heading: heading, Cells: make([]string, len(r.Inputs))}
	for i, in := range r.Inputs {
		if in.Gene >= 0 && r.Genes[in.Gene].InNetwork {
			c.Cells[i] = strconv.Itoa(count(r.Genes[in.Gene]))
		}
	}
	return c
}
