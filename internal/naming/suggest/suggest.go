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
		nearest = append(nearest, s.text)
		if len(nearest) == 5 {
			break
		}
	}
	if len(nearest) == 0 {
		return ""
	}
	return "; the nearest are " + strings.Join(nearest, ", ")
}

// distance counts the bytes to insert, delete or replace, and the neighbours to swap (optimal string alignment).
func distance(a, b string) int {
	twoAbove, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		twoAbove, above, row = above, row, twoAbove
		row[0] = i + 1
		for j := range len(b) {
			replaced := above[j]
			if a[i] != b[j] {
				replaced++
			}
			row[j+1] = min(replaced, row[j]+1, above[j+1]+1)
			isSwap := i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j]
			if isSwap {
				row[j+1] = min(row[j+1], twoAbove[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

// Close is Hint with only the candidates that a slip or two would explain, and so may be "".
func Close(name string, candidates []string) string {
	const most = 3
	wanted := strings.ToLower(name)
	slips := 1 + min(1, len(wanted)/6)
	found := make([][]string, slips+1)
	for _, c := range candidates {
		if gap := len(c) - len(wanted); -slips <= gap && gap <= slips {
			if d := distance(wanted, strings.ToLower(c)); d <= slips {
				found[d] = append(found[d], c)
			}
		}
	}
	nearest := slices.Concat(found...)
	if len(nearest) == 0 {
		return ""
	}
	return "; did you mean " + strings.Join(nearest[:min(most, len(nearest))], " or ") + "?"
}
