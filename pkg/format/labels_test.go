package format_test

import (
	"fmt"
	"slices"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/format"
)

func TestWhatAFileWritesInItsOwnWay(t *testing.T) {
	yes := true
	const path, oneWay = "0,1,0\n%s,1,0,1\n%s,0,1,0\n", "0,1,0\n%s,0,0,1\n%s,0,0,0\n"
	matrix := func(cells, header string, rows ...any) string { return fmt.Sprintf(header+"\n%s,"+cells, rows...) }
	for _, c := range []struct {
		text    string
		options format.Options
		want    string // the nodes and the number of edges, or a part of the error
	}{
		{"% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 1\n", format.Options{}, "[L1 L2 R1 R2] 3"},
		{"% sym unweighted\n1 2\n2 3\n", format.Options{}, "[1 2 3] 2"},

		{"(0, 0) (0, 1) {}\n(0, 1) (1, 1) {'at': (1, 2)}\n", format.Options{}, "[(0, 0) (0, 1) (1, 1)] 2"},
		{"('a', (1, 2)),('b', 1),0.5\n('b', 1),c,2\n", format.Options{}, "[('a', (1, 2)) ('b', 1) c] 2"},
		{"(0, 0)\t(0, 1)\n", format.Options{}, "[(0, 0) (0, 1)] 1"},
		{"(0, 1)\n(1, 2)\n", format.Options{}, "each line is one tuple"},

		{matrix(path, ",V1,V2,V3", "1", "2", "3"), format.Options{}, "[1 2 3] 2"},
		{matrix(path, ",V1,V2,V3", "a", "b", "c"), format.Options{}, "[a b c] 2"},
		{matrix(path, ",a,b,c", "0", "1", "2"), format.Options{}, "[a b c] 2"},
		{matrix(oneWay, ",V1,V2,V3", "1", "2", "3"), format.Options{}, "not symmetric"},
		{matrix(oneWay, ",V1,V2,V3", "1", "2", "3"), format.Options{Directed: &yes}, "[1 2 3] 2"},
		{matrix(oneWay, ",V1,V2,V3", "1", "2", "3"), format.Options{Format: "matrix"}, "[1 2 3 V1 V2 V3] 2"},
		{matrix(path, ",x,y,z", "a", "b", "c"), format.Options{}, "[a b c x y z] 4"},

		{"a\tb\t0.5\nb\tc\t1,200\n", format.Options{}, `line 2: the mark in the weight "1,200"`},
		{"a\tb\t0,5\nb\tc\t1.200\n", format.Options{}, `line 2: the mark in the weight "1.200"`},
		{"a\tb\t0,125\nb\tc\t1,200\n", format.Options{}, "[a b c] 2"},
		{"a\tb\t0.5\nb\tc\t1.200\n", format.Options{}, "[a b c] 2"},

		{"5 2\n0 1\n1 3\n", format.Options{Header: &yes}, "[0 1 2 3 4] 2"},
		{"4 2\n1 2\n2 4\n", format.Options{Header: &yes}, "[1 2 3 4] 2"},
		{"5 2\na b\nb c\n", format.Options{Header: &yes}, "[a b c] 2"},
		{"5 9\n0 1\n1 3\n", format.Options{Header: &yes}, "[0 1 3] 2"},
		{"99999999999 1\n0 1\n", format.Options{Header: &yes}, "past the limit"},
	} {
		g, err := read(t.Context(), c.text, c.options)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(slices.Sorted(slices.Values(g.Names())), g.NumEdges())
		}
		Contains(t, c.text+got, c.want)
	}
}
