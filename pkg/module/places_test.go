package module_test

import (
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/table"
)

// Each side has a subunit without a counterpart at either end of the complex, and f's counterpart is elsewhere.
func TestSubunitsInTheSamePlace(t *testing.T) {
	const left, right = " b c d e h i j l n o p q", " B C D E H I J L N O P Q"
	r := find(t, [2]*network.Network{
		amidNoise(clique("k a"+left)+clique("m g"+left)+clique("f a g"+left), 1),
		amidNoise(clique("Z A"+right)+clique("Y G"+right)+clique("W A G"+right)+" F v1", 2),
	}).Significant(0.05)
	var pairs [][]string
	totals := map[string]float64{}
	for _, place := range r.Modules[0].Places {
		pairs = append(pairs, namesOf(place.Subunits[:]))
		for _, subunit := range place.Subunits {
			totals[subunit.Name] += place.Score
		}
	}
	for name, total := range totals {
		Equal(t, name+" holds at most one place", total <= 1, true)
	}
	Prints(t, "the best places", pairs[:2], "[[k Z] [m Y]]")
	Equal(t, "f has a counterpart", totals["f"], 0)
	Prints(t, "kinds of lead", table.ModuleLeads(r).Col("kind").Records()[:3], "[subunit counterpart counterpart]")
	Equal(t, "where the only other subunit has a counterpart", len(find(t, planted()).Modules[0].Places), 0)
}

func TestRivalsShareAPlace(t *testing.T) {
	const left, right = " b c d e h i j l n o p q", " B C D E H I J L N O P Q"
	r := find(t, [2]*network.Network{
		amidNoise(clique("k a"+left)+clique("m a"+left), 1),
		amidNoise(clique("Z A"+right), 2),
	}).Significant(0.05)
	var pairs [][]string
	for _, place := range r.Modules[0].Places {
		pairs = append(pairs, namesOf(place.Subunits[:]))
		Near(t, "score", place.Score, 0.5, 0.01)
	}
	Prints(t, "places", pairs, "[[k Z] [m Z]]")
}
