package sieve

import (
	"cmp"
	"math"
	"regexp"
	"slices"

	"github.com/graal-go/graal/pkg/names"
)

// The headings of DESeq2, edgeR, limma, Seurat, Scanpy, sleuth, MAGeCK and their like.
var (
	rawHeading      = regexp.MustCompile(`(?i)^(?:\w+\|)?p[-_. ]?(?:val(?:ue)?s?)?$`)
	adjustedHeading = regexp.MustCompile(`(?i)^(?:\w+\|)?(?:p[-_. ]?(?:val(?:ue)?s?)?[-_. ]?adj\w*|adj\w*[-_. ]?p[-_. ]?(?:val(?:ue)?)?|` +
		`q[-_. ]?val(?:ue)?|fdr)$`)
	groupHeading = regexp.MustCompile(`(?i)^(?:cluster|group|module|contrast|comparison|cell[-_. ]?type)$`)
)

// Tests describes a table that has the results of a test for each gene, and not just the hits.
type Tests struct {
	// Heading is that of the column to filter by.
	Heading string
	// Tested are the genes with a p-value, and Significant counts those where it is below 0.05 in that column.
	Tested      names.List
	Significant int
}

// Unfiltered reports whether over a fifth of a table's p-values are above 0.1, which no usual cut-off leaves.
func Unfiltered(list names.List) (Tests, bool) {
	raw, rawValues := pValues(list, rawHeading)
	adjusted, values := pValues(list, adjustedHeading)
	if values == nil {
		values = rawValues
	}
	if rawValues == nil {
		rawValues = values
	}
	t := Tests{Heading: cmp.Or(adjusted, raw), Tested: names.List{Label: list.Label}}
	large := 0
	for i, p := range rawValues {
		if !math.IsNaN(p) {
			t.Tested.Names = append(t.Tested.Names, list.Names[i])
		}
		if p > 0.1 {
			large++
		}
		if values[i] < 0.05 {
			t.Significant++
		}
	}
	return t, 5*large > len(t.Tested.Names)
}

func pValues(list names.List, heading *regexp.Regexp) (string, []float64) {
	isNoProbability := func(p float64) bool { return p < 0 || p > 1 }
	for _, c := range list.Columns {
		if !heading.MatchString(c.Heading) {
			continue
		}
		if values, _, ok := c.Measurements(); ok && !slices.ContainsFunc(values, isNoProbability) {
			return c.Heading, values
		}
	}
	return "", nil
}

// Groups returns a column that sorts the rows into several lists, as Seurat's clusters do, with its distinct values.
func Groups(list names.List) (heading string, groups []string) {
	for _, c := range list.Columns {
		if !groupHeading.MatchString(c.Heading) {
			continue
		}
		if groups = slices.Compact(slices.Sorted(slices.Values(c.Cells))); len(groups) > 1 {
			return c.Heading, groups
		}
	}
	return "", nil
}
