package authorfiles

import (
	"testing"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
)

func TestTheAuthorsAlignmentGivesTheirFiles(t *testing.T) {
	ctx, prefix := t.Context(), "../reference/published/syeast0-syeast25"
	g, h := Must(data.Network(ctx, Data(t, "ppi/syeast0.el"))), Must(data.Network(ctx, Data(t, "ppi/syeast25.el")))
	files := Must(Of(ctx, Must(data.Alignment(ctx, Data(t, prefix+".aln"), g, h)), 0.8, 1))
	Equal(t, "files", len(files), 3)
	for _, f := range files {
		Equal(t, f.Extension, f.Text, Text(t, prefix+f.Extension))
	}
}

func TestAPartialAlignmentWithASpaceInAName(t *testing.T) {
	g := network.FromEdges("g", [2]string{"a", "b"}, [2]string{"b", "c d"}, [2]string{"b", "e"}, [2]string{"e", "f"})
	h := Net("a b  b x  x y")
	a := Must(align.New(g, h, []align.Pair{{Left: "a", Right: "a"}, {Left: "b", Right: "b"}, {Left: "c d", Right: "x"}}))
	files := Must(Of(t.Context(), a, 0.5, 7))
	Equal(t, "edges", files[0].Text, "b a b a\n\"c d\" b x b\n")
	Equal(t, "nodes", files[1].Text, "b b\na a\n\"c d\" x\n")
	Contains(t, files[2].Text, "Node Correctness is: 2; which is 50% of nodes\n",
		"Edge Correctness is: 2; which is 66.6667% of edges\n", "Interaction Correctness is: 1; which is 33.3333% of edges\n")
}
