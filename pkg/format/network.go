package format

import (
	"context"
	"errors"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

// ErrNoEdges means that a network's file was understood, but that none of its rows is kept.
var ErrNoEdges = errors.New("no edges are left to make a network of")

// ReadNetwork reads a network in any of the formats of docs/formats.md, which it tells
// apart by their content. The network's label is name without its folder and extensions.
func ReadNetwork(ctx context.Context, r io.Reader, name string, o Options) (*network.Network, error) {
	in, err := openInput(ctx, r, name, aNetwork, o)
	if err != nil {
		return nil, err
	}
	edges, err := in.format.network(in)
	if err != nil {
		return nil, err
	}
	source := in.Source
	edges.report(in)
	edges.builder.KeepOrder(in.format.name == "gw")
	g, dropped := edges.builder.Build(label(name))
	if dropped != (network.Dropped{}) {
		source.Note("dropped %v", dropped)
	}
	if dropped.Repeats > 0 && g.Weighted() {
		source.Note("a repeated edge keeps the weight farthest from 0; only with Options.Directed is a reversed edge another edge")
	}
	if g.Directed() && o.Directed == nil {
		source.Note("the edges are directed, as the file says; Options.Directed=false ignores that")
	}
	if g.NumEdges() == 0 {
		return nil, source.Wrap(0, ErrNoEdges)
	}
	g = mergeGroups(source, g)
	warnOfDates(source, g.Names())
	for _, word := range []string{"NA", "NaN", "NULL", "None"} {
		if v, ok := g.Index(word); ok {
			source.Note("%s is kept as a name, with %s, since nothing shows it to be a missing value", word, tell.Counted(g.Degree(v), "edge"))
		}
	}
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

const months = `(jan|feb|mar|apr|may|jun|jul|aug|sep|sept|oct|nov|dec|mrz|okt|dez)`

var dateName = regexp.MustCompile(`(?i)^(\d\d?[-. /]+` + months + `([-. /]+\d{2,4})?|` + months + `[- /]\d\d|` +
	`\d{4}-\d\d-\d\d([ T]00:00:00)?|\d\d?/\d\d?/\d{2,4}|\d\d?\.\d\d?\.\d{4})$`)

func warnOfDates(source *textio.Source, names []string) {
	dates := slices.DeleteFunc(names, func(name string) bool { return !strings.ContainsAny(name, "-./ ") || !dateName.MatchString(name) })
	if len(dates) > 0 {
		source.Note("it has %s written like a date, such as %q; a spreadsheet may have changed genes like SEPT2 or OCT1. Such names are kept as written",
			tell.Counted(len(dates), "name"), dates[:min(3, len(dates))])
	}
}
