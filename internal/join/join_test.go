package join_test

import (
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/join"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/sequence"
)

func TestDirectionsAndSelfHits(t *testing.T) {
	for name, c := range map[string]struct{ g, h, rows, want string }{
		"turned":                      {"a b", "x y", "x a,y b,z b", "a x,b y"},
		"both directions":             {"a b", "x y", "a x,a y,y b", "a x,a y,b y"},
		"backwards with a mirror":     {"a S T b", "S T x y", "a x,b y,S x,x S", "a x,b y,S x,S x"},
		"backwards without a mirror":  {"a S T b", "S T x y", "a x,b y,x T", "a x,b y"},
		"orthologs of one symbol":     {"a b c S", "S x y z", "a x,b y,S S", "a x,b y,S S"},
		"a shared symbol hits itself": {"a b c S", "S x y z", "a a,b b,S S,a x", "a x"},
		"one species twice":           {"a b c d", "a b c e", "a a,b b,d d", "a a,b b"},
	} {
		var hits []sequence.Hit
		for row := range strings.SplitSeq(c.rows, ",") {
			left, right, _ := strings.Cut(row, " ")
			hits = append(hits, sequence.Hit{Left: left, Right: right})
		}
		var got []string
		for _, hit := range Must(join.Hits(t.Context(), "file", hits, join.To(Net(c.g)), join.To(Net(c.h)))) {
			got = append(got, hit.Left+" "+hit.Right)
		}
		Equal(t, name, strings.Join(got, ","), c.want)
	}
}
