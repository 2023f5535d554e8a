package join_test

import (
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/naming/join"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/sequence"
)

func TestDirectionsAndSelfHits(t *testing.T) {
	for name, c := range map[string]struct{ g, h, rows, want string }{
		"turned":                      {"a b", "x y", "x a,y b,z b", "a x,b y"},
		"both directions":             {"a b", "x y", "a x,a y,y b", "a x,a y,b y"},
		"backwards with a mirror":     {"a S T b", "S T x y", "a x,b y,S x,x S", "S x,a x,b y"},
		"backwards without a mirror":  {"a S T b", "S T x y", "a x,b y,x T", "a x,b y"},
		"orthologs of one symbol":     {"a b c S", "S x y z", "a x,b y,S S", "S S,a x,b y"},
		"a shared symbol hits itself": {"a b c S", "S x y z", "a a,b b,S S,a x", "a x"},
		"one species twice":           {"a b c d", "a b c e", "a a,b b,d d", "a a,b b"},
	} {
		hits := new(sequence.Table)
		for row := range strings.SplitSeq(c.rows, ",") {
			left, right, _ := strings.Cut(row, " ")
			hits.Add(sequence.Hit{Left: left, Right: right}, nil)
		}
		var got []string
		for _, hit := range Must(join.Hits(t.Context(), "file", hits, join.To(Net(c.g)), join.To(Net(c.h)))).Hits() {
			got = append(got, hit.Left+" "+hit.Right)
		}
		Equal(t, name, strings.Join(got, ","), c.want)
	}
}

func TestATurnedRowTakesItsSpansAlong(t *testing.T) {
	spans := [2]sequence.Span{{Start: 1, End: 9}, {Start: 2, End: 8}}
	table := new(sequence.Table)
	for i, hit := range []sequence.Hit{{Left: "a", Right: "x", Score: 5}, {Left: "y", Right: "b", Score: 6}, {Left: "x", Right: "a", Score: 7}} {
		table.Add(hit, &sequence.Detail{EValue: float64(i + 1), Spans: spans})
	}
	joined := Must(join.Hits(t.Context(), "file", table, join.To(Net("a b")), join.To(Net("x y"))))
	Prints(t, "each pair's best", joined.Details(), "[{3 0 [{2 8 0} {1 9 0}]} {2 0 [{2 8 0} {1 9 0}]}]")
}
