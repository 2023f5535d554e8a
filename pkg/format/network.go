package format

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/graal-go/graal/internal/textio"
	"github.com/graal-go/graal/pkg/network"
)

// The most that a network file may hold.
const (
	maxNodes = 5_000_000
	maxEdges = 100_000_000
)

var (
	gmlStart     = regexp.MustCompile(`(?m)^\s*graph\s*\[`)
	ledaStart    = regexp.MustCompile(`(?m)^\s*LEDA\.GRAPH`)
	graphMLStart = regexp.MustCompile(`^\s*<(?s:.*<)?(\w+:)?graphml[\s>]`)
	otherKind    = regexp.MustCompile(`(?m)^(!gaf-version|format-version:|\[Term\]|\*[Vv]ertices\s+\d|%%MatrixMarket|%PDF-)`)
)

// ReadNetwork reads an edge list or other table, SIF, LEDA, GraphML, GML, BioGRID TAB2
// or TAB3, PSI-MITAB or STRING. The network's label is name without its folder and
// extensions.
func ReadNetwork(ctx context.Context, r io.Reader, name string, o Options) (*network.Network, error) {
	source, err := open(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	b, head := new(network.Builder), source.Head()
	is := func(format string, start *regexp.Regexp) bool {
		return o.Format == format || o.Format == "" && start.MatchString(head)
	}
	switch {
	case is("graphml", graphMLStart):
		err = readGraphML(source, o, b)
	case is("gw", ledaStart):
		err = readLEDA(source.Lines(), b)
	case is("gml", gmlStart):
		err = readGML(source.Lines(), o, b)
	case o.Format == "" && otherKind.MatchString(head):
		err = source.Errorf(0, "%q marks a kind of file that is not read as a network", otherKind.FindString(head))
	default:
		b, err = readTabular(source.Lines(), o)
	}
	if err != nil {
		return nil, err
	}
	g, dropped := b.Build(label(name))
	if dropped != (network.Dropped{}) {
		source.Note("dropped %v", dropped)
	}
	if g.NumEdges() == 0 {
		return nil, source.Errorf(0, "no edges are left to make a network of")
	}
	warnOfDates(source, g.Names())
	return g, nil
}

func label(name string) string {
	base := filepath.Base(name)
	if slices.Contains([]string{".gz", ".xz", ".zip"}, filepath.Ext(base)) {
		base = strings.TrimSuffix(base, filepath.Ext(base))
	}
	if stem := strings.TrimSuffix(base, filepath.Ext(base)); stem != "" {
		return stem
	}
	return base
}

func addEdge(b *network.Builder, from, to string) error {
	b.AddEdge(from, to)
	return checkSize(b.Size())
}

func checkSize(nodes, edges int) error {
	if nodes > maxNodes || edges > maxEdges {
		return fmt.Errorf("past the limit of %d nodes or %d edges", maxNodes, maxEdges)
	}
	return nil
}

func readTabular(lines *textio.Lines, o Options) (*network.Builder, error) {
	t, err := newTable(lines, o)
	if err != nil {
		return nil, err
	}
	format := o.Format
	if format == "" {
		if format, err = t.guessFormat(); err != nil {
			return nil, err
		}
	}
	switch format {
	case "table", "el", "csv", "tsv":
		return t.readEdges()
	case "sif":
		return t.readSIF()
	case "biogrid":
		return t.readInteractions(t.biogrid)
	case "mitab":
		return t.readInteractions(t.mitab)
	case "string":
		return t.readInteractions(t.stringDB)
	}
	return nil, t.Errorf(0, "unknown --format %q; use table, sif, gw, graphml, gml, biogrid, mitab or string", format)
}

func (t *table) guessFormat() (string, error) {
	first := t.sample[0]
	switch {
	case t.column("experimentalsystemtype") >= 0,
		len(first.fields) >= 24 && slices.Contains([]string{"physical", "genetic"}, first.at(12)):
		return "biogrid", nil
	case len(first.fields) >= 15 && (strings.HasPrefix(first.at(9), "taxid:") || strings.Contains(first.at(11), "MI:")):
		return "mitab", nil
	case t.column("combinedscore") >= 0:
		return "string", nil
	case len(first.fields) >= 15 && strings.HasPrefix(first.at(4), "GO:"):
		return "", t.Errorf(first.line, "these are GO annotations and not a network")
	case t.header != nil || t.options.Columns != nil:
		return "table", nil
	}
	return t.guessSIF()
}

func (t *table) readEdges() (*network.Builder, error) {
	columns, err := t.nameColumns()
	if err != nil {
		return nil, err
	}
	if t.noteHeader(columns); t.header == nil && t.sample[0].filled() > 2 && t.options.Columns == nil {
		t.Note("took the names from columns %d and %d, and ignored the rest; see --columns", columns[0]+1, columns[1]+1)
	}
	feed := newEdgeFeed(t.Threads())
	var first [2]string
	rows := 0
	err = t.each(func(r row) error {
		from, to, err := t.names(r, columns)
		if rows++; rows == 1 || err != nil {
			first = [2]string{from, to}
			return err
		}
		return feed.add(from, to)
	})
	b := feed.finish()
	if err != nil {
		return nil, err
	}
	// Some tools start with the numbers of nodes and of edges.
	nodes, _ := b.Size()
	if stated, _ := strconv.Atoi(first[0]); t.header == nil && t.options.Header == nil && rows > 10 && stated >= nodes && first[1] == strconv.Itoa(rows-1) {
		return nil, t.Errorf(t.sample[0].line, "%q could be an edge or the counts of nodes and edges; use --header=true to skip it or --header=false to keep it", first)
	}
	if rows > 0 {
		b.AddEdge(first[0], first[1])
	}
	if after, _ := b.Size(); after == nodes+2 && t.header == nil && t.options.Header == nil && rows > nodes && !strings.ContainsAny(first[0]+first[1], "03456789") {
		t.Note("line %d was read as an edge, though %q and %q occur nowhere else; if it is a header, use --header=true", t.sample[0].line, first[0], first[1])
	}
	return b, nil
}

const months = `(jan|feb|mar|apr|may|jun|jul|aug|sep|sept|oct|nov|dec|mrz|okt|dez)`

var dateName = regexp.MustCompile(`(?i)^(\d\d?[-. /]+` + months + `([-. /]+\d{2,4})?|` + months + `[- /]\d\d|` +
	`\d{4}-\d\d-\d\d([ T]00:00:00)?|\d\d?/\d\d?/\d{2,4}|\d\d?\.\d\d?\.\d{4})$`)

func warnOfDates(source *textio.Source, names []string) {
	dates := slices.DeleteFunc(names, func(name string) bool { return !strings.ContainsAny(name, "-./ ") || !dateName.MatchString(name) })
	if len(dates) > 0 {
		source.Note("%d name(s) look like dates, such as %q; a spreadsheet may have changed genes like SEPT2 or OCT1. They are kept as written",
			len(dates), dates[:min(3, len(dates))])
	}
}
