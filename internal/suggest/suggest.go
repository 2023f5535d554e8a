// Package suggest finds what a mistyped name may have meant.
package suggest

import (
	"cmp"
	"slices"
	"strings"
)

// Hint returns "; the nearest are ..." to end an error with, or "" without candidates.
func Hint(name string, candidates []string) string {
	type scored struct {
		text     string
		distance int
	}
	wanted := strings.ToLower(name)
	all := make([]scored, len(candidates))
	for i, c := range candidates {
		lower := strings.ToLower(c)
		all[i] = scored{c, distance(wanted, lower)}
		if strings.Contains(lower, wanted) {
			all[i].distance = min(all[i].distance, 1)
		}
	}
	slices.SortFunc(all, func(a, b scored) int {
		return cmp.Or(a.distance-b.distance, len(a.text)-len(b.text), cmp.Compare(a.text, b.text))
	})
	var nearest []string
	for _, s := range slices.Compact(all) {
		if nearest = append(nearest, s.text); len(nearest) == 5 {
			break
		}
	}
	if len(nearest) == 0 {
		return ""
	}
	return "; the nearest are " + strings.Join(nearest, ", ")
}

// distance is Levenshtein's, on bytes.
func distance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
