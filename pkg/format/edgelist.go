package format

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graal-go/graal/pkg/network"
)

func readEdgeList(in *input) (*network.Builder, error) {
	if in.options.MinScore != nil {
		in.Note("--min-score does not apply to a plain edge list; with a score in its third column, use --format melted")
	}
	feed := newEdgeFeed(in.Threads())
	var first [2]string // held back, to see whether its names occur again
	rows := 0
	err := in.each(func(r row) error {
		from, to, err := in.names(r)
		if err != nil {
			return err
		}
		if rows++; rows == 1 {
			first = [2]string{from, to}
			return nil
		}
		return feed.add(from, to)
	})
	b := feed.finish()
	if err != nil || rows == 0 {
		return b, err
	}
	nodes, _ := b.Size()
	b.AddEdge(first[0], first[1])
	if in.header != nil || in.options.Header != nil {
		return b, nil
	}
	// Some tools start with the numbers of nodes and of edges, which only the whole file can confirm.
	numbered := slices.ContainsFunc(cells(in.rows[1:], in.columns[0]), isNumber)
	if stated, _ := strconv.Atoi(first[0]); (rows > 10 || rows > 1 && !numbered) && stated >= nodes && first[1] == strconv.Itoa(rows-1) {
		return nil, in.Errorf(in.rows[0].line, "%q could be an edge or the counts of nodes and edges; use --header=true to skip it or --header=false to keep it", first)
	}
	if after, _ := b.Size(); after == nodes+2 && (rows > nodes && !strings.ContainsAny(first[0]+first[1], "03456789") || all(first[:], isHeading)) {
		in.Note("line %d was read as an edge, though %q and %q occur nowhere else; if it is a header, use --header=true", in.rows[0].line, first[0], first[1])
	}
	return b, nil
}
