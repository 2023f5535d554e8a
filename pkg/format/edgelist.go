package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

func readEdgeList(in *input) (*sink, error) {
	columns, edges := in.edgeColumns(in.columns[:2]), in.newSink()
	edges.weighted = columns.weighted()
	feed := newEdgeFeed(edges, in.Threads())
	var first firstRow
	var thousands thousandsWatch
	rows := 0
	isBipartite := isKONECTBipartite(in)
	stated := newStatedSize(in.header)
	err := in.each(func(r row) error {
		from, to, err := in.names(r)
		if err != nil {
			return err
		}
		if isBipartite {
			from, to = "L"+from, "R"+to
		}
		stated.see(from, to)
		thousands.see(r.at(columns.weight), r.line)
		rows++
		if rows == 1 {
			first.names = [2]string{from, to}
		} else {
			first.see(from, to)
		}
		return feed.add(columns.edge(from, to, r))
	})
	err = cmp.Or(err, feed.finish(), thousands.check(in))
	if err == nil {
		err = stated.addIsolated(in, edges, rows)
	}
	if err != nil || rows == 0 || in.header != nil || in.options.Header != nil {
		return edges, err
	}
	return edges, first.check(in, rows, edges.numNodes()-first.lonely())
}

// firstRow is a row that may be no edge, and whether its names occur again.
type firstRow struct {
	names [2]string
	again [2]bool
}

func (f *firstRow) see(from, to string) {
	for i, name := range f.names {
		if name == from || name == to {
			f.again[i] = true
		}
	}
}

// lonely counts the names that no other row has.
func (f *firstRow) lonely() (count int) {
	if !f.again[0] {
		count++
	}
	if !f.again[1] && f.names[1] != f.names[0] {
		count++
	}
	return count
}

// check refuses a row of counts and warns of a header. nodes counts the names in the other rows.
func (f *firstRow) check(in *input, rows, nodes int) error {
	line, left, right := in.rows[0].line, f.names[0], f.names[1]

	// Some tools start with the numbers of nodes and of edges, which only the whole file can confirm.
	numbered := slices.ContainsFunc(cells(in.rows[1:], in.columns[0]), isNumber)
	noAccident := rows > 10 || rows > 1 && !numbered
	stated, _ := strconv.Atoi(left)
	if noAccident && stated >= nodes && right == strconv.Itoa(rows-1) {
		return in.Errorf(line, "%q could be an edge or the counts of nodes and edges; "+
			"use Options.Header=true to skip it or Options.Header=false to keep it", f.names)
	}

	likeHeader := rows > nodes && !strings.ContainsAny(left+right, "03456789") || all(f.names[:], isHeading)
	if f.lonely() == 2 && likeHeader {
		in.Note("line %d was read as an edge, though %q and %q occur nowhere else; "+
			"if it is a header, use Options.Header=true", line, left, right)
	}
	return nil
}
