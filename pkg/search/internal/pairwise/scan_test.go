package pairwise

import (
	"slices"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestAScanGivesTheIndexsScores(t *testing.T) {
	seeded := 0
	for seed := range uint64(5) {
		all := family(seed)
		targets := NewTargets(len(all), func(i int) string { return all[i] })
		index := Must(NewIndex(t.Context(), targets))
		for _, residues := range all {
			query := Encode(residues)
			for _, least := range []int{1, 40} {
				want := index.Scores(t.Context(), query, Plain(query), least)
				Equal(t, "scores", Scanner{targets}.Scores(t.Context(), query, Plain(query), least), want)
				seeded += len(slices.DeleteFunc(want, func(score uint8) bool { return score == 0 }))
			}
		}
	}
	Equal(t, "many pairs have seeds", seeded > 200, true)
}
