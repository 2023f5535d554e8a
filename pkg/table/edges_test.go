package table_test

import (
	"testing"

	"github.com/go-gota/gota/series"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/table"
)

func TestWeightsAndDirectionsPassThroughAFrame(t *testing.T) {
	for _, edges := range []string{"a-b b-c", "a-b:7e-08 b-c c-d:-1", "a>b:2 b>a:3 c>b:0"} {
		g := Must(table.ToNetwork(t.Context(), "g", table.Edges(Edges(edges)), "source", "target"))
		Equal(t, "read back", EdgeText(g), edges)
	}
	Equal(t, "a plain network's columns", table.Edges(Edges("a-b")).Names(), []string{"source", "target"})
}

func TestFromACSVFileToADirectedNetwork(t *testing.T) {
	df := Must(table.ReadCSV(t.Context(), File(t, "s.csv", "pre,post,synapses,id\n007,NA,3,9E10\n\nNA,007,NA,4E2\n")))
	Equal(t, "types", df.Types(), []series.Type{series.String, series.String, series.Int, series.String})
	ctx, notes := Listening(t)
	Equal(t, "edges", EdgeText(Must(table.ToDirectedNetwork(ctx, "g", df, "pre", "post"))), "007>NA:3 NA>007")
	Contains(t, notes(), `weights from the column "synapses"`, "kept 1 edge without a weight")

	df = Must(table.ReadCSV(t.Context(), File(t, "s.tsv", "1\t2\t0.5\t8\n"), "from", "to", "x", "y"))
	Equal(t, "two columns of numbers", EdgeText(Must(table.ToNetwork(ctx, "g", df, "from", "to"))), "1-2")
	_, err := table.ReadCSV(t.Context(), File(t, "s.csv", "a,b\n1,2\n3\n"))
	Fails(t, err, "s.csv: line 3: 1 fields")
}
