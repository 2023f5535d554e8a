package catalog_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/sources/catalog"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
)

// numbered are the troubles whose nodes are numbers that rise as the clean names do.
var numbered = []string{"net-matrix-bare.txt", "net-market.mtx", "net-float-ids.csv"}

// understood returns all that a file of some role means.
func understood(t *testing.T, role, path string, o format.Options) (meaning []any, err error) {
	ctx, in := t.Context(), func(name string) string { return filepath.Join(filepath.Dir(path), name) }
	g, h := Must(catalog.Network(ctx, in("g.el"))), Must(catalog.Network(ctx, in("h.el")))
	switch role {
	case "network":
		read, err := catalog.Network(ctx, path, o)
		if err != nil {
			return nil, err
		}
		if slices.Contains(numbered, filepath.Base(path)) {
			var edges [][2]string
			for u, v := range read.Edges() {
				edges = append(edges, [2]string{g.Name(u), g.Name(v)})
			}
			read = network.FromEdges("", edges...)
		}
		return []any{read.Digest()}, nil
	case "similarity":
		scores, err := catalog.Scores(ctx, path, g, h, o)
		return []any{scores.Digest()}, err
	case "alignment":
		pairs, err := catalog.Pairs(ctx, path, o)
		left := Must(catalog.GO(ctx, in("small.obo"), []string{in("left.gaf")}))[0]
		for _, p := range pairs {
			meaning = append(meaning, left.Known(left.Resolve(p.Left), ontology.Filter{}), p.Right)
		}
		return meaning, err
	}
	obo, gaf := in("small.obo"), path
	if role == "ontology" {
		obo, gaf = path, in("left.gaf")
	}
	all, err := catalog.GO(ctx, obo, []string{gaf}, o)
	if err != nil {
		return nil, err
	}
	for _, name := range g.Names() {
		meaning = append(meaning, all[0].Known(all[0].Resolve(name), ontology.Filter{}))
	}
	return append(meaning, all[0].Ontology.Terms), nil
}

func TestEveryTroubleMeetsItsExpectation(t *testing.T) {
	clean := map[string]string{"network": "g.el", "similarity": "clean.sim", "alignment": "true.aln", "ontology": "small.obo", "annotations": "left.gaf"}
	for _, line := range strings.Split(strings.TrimSpace(Text(t, "troubles/cases.tsv")), "\n")[1:] {
		fields := strings.Split(line, "\t")
		file, role, expect := fields[0], fields[1], fields[2]
		var o format.Options
		switch flag, value, _ := strings.Cut(fields[3], " "); flag {
		case "--encoding":
			o.Encoding = value
		case "--min-score":
			o.MinScore = new(float64)
			Must(fmt.Sscan(value, o.MinScore))
		default:
			Equal(t, "flag", flag, "")
		}
		got, err := understood(t, role, Data(t, "troubles/"+file), o)
		if expect == "refuse" || err != nil && expect != "same" {
			Fails(t, err, file+": ")
		} else {
			Equal(t, file, []any{got, err}, []any{Must(understood(t, role, Data(t, "troubles/"+clean[role]), format.Options{})), nil})
		}
	}
}

func TestTodaysDownloadsReachKnownTerms(t *testing.T) {
	ctx := t.Context()
	yeast := Must(catalog.GO(ctx, Data(t, "go/go-basic.obo.gz"), []string{Data(t, "go/yeast.gaf.gz")}))[0]
	const links = "string/4932.protein.physical.links.full.v12.0.txt.gz"
	for _, c := range []struct{ network, table, eno1 string }{
		{links, "string/4932.protein.aliases.v12.0.txt.gz", "4932.YGR254W"},
		{links, "string/4932.protein.info.v12.0.txt.gz", "4932.YGR254W"},
		{"species/yeast.el.xz", "species/yeast.gene_info.gz", "853169"},
	} {
		g, named := Must(catalog.Network(ctx, Data(t, c.network))), yeast.WithNameTable(Must(catalog.Names(ctx, Data(t, c.table))))
		reached, proteins := 0, map[*ontology.Protein]int{}
		for _, name := range g.Names() {
			if p := named.Resolve(name); len(named.Known(p, ontology.Filter{})) > 0 {
				reached++
				proteins[p]++
			}
		}
		t.Logf("%s: %d of %d reach known terms: %v", c.table, reached, g.NumNodes(), named.Tally(g.Names()))
		if 100*reached < 85*g.NumNodes() || 100*len(proteins) < 99*reached {
			t.Errorf("%s: %d of %d nodes reach %d proteins", c.table, reached, g.NumNodes(), len(proteins))
		}
		Prints(t, "symbols", []string{named.Resolve(c.eno1).Symbol, named.Symbol(c.eno1)}, "[ENO1 ENO1]")
	}
}
