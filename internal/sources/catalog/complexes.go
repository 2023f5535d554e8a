package catalog

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
)

const (
	complexesPrefix = "complexes:"
	complexPortal   = "https://ftp.ebi.ac.uk/pub/databases/intact/complex/current/complextab/"
)

func complexEntries() []Entry {
	entry := func(name, taxon string, others ...address) Entry {
		return Entry{
			Name: name + "-complexes", Path: "species/" + name + ".complexes.tsv.gz", About: "curated " + name + " complexes (Complex Portal)",
			URL: complexPortal + taxon + ".tsv", others: others, kind: complexesEntry, source: "Complex Portal",
		}
	}
	return []Entry{
		entry("yeast", "559292", address{
			url: raw + "Xavier-Castellanos-Girouard/PPI_Binding_Epistasis/240427b41585d3f3e2fd6ccb8c64010a6fae6c9f/" +
				"data/Modules/ComplexPortal_559292.tsv",
			sha256: "6a675732ec5428609202ab7bd7e7ebc1bc71b2fc0f94b5a0b2d2d4ab830cf0ba", release: "an undated copy",
		}),
		entry("human", "9606"), entry("fly", "7227"), entry("pombe", "284812"),
	}
}

// complexesOfTaxon makes the entry of a name such as complexes:83333.
func complexesOfTaxon(name string) (Entry, bool) {
	taxon, ok := strings.CutPrefix(name, complexesPrefix)
	return Entry{
		Name: name, Path: "species/" + taxon + ".complexes.tsv.gz", URL: complexPortal + taxon + ".tsv",
		kind: complexesEntry, source: "Complex Portal",
	}, ok && taxonNumber.MatchString(taxon)
}

// AliasFile names STRING's aliases for any publisher's taxon.
func AliasFile(taxon string) string { return stringPrefix + taxaOf(taxon).inSTRING + namesPart }

// Complexes loads a Complex Portal table of either species, and returns its side, 0 or 1. Members get the names
// that the rosters have, or else keep their accessions. If neither species knows a tenth of the accessions,
// STRING's aliases for the table's taxon translate them.
func Complexes(ctx context.Context, name string, rosters [2]*network.Network, options ...format.Options) (all []format.Complex, side int, err error) {
	ctx, _ = withStore(ctx)
	all, err = load(ctx, name, func(in *input) ([]format.Complex, error) {
		return format.ReadComplexPortal(ctx, in.Reader, name, nth(options, 0))
	})
	if err != nil {
		return nil, 0, err
	}
	var accessions []string
	for _, c := range all {
		accessions = append(accessions, c.Members...)
	}
	accessions = slices.Compact(slices.Sorted(slices.Values(accessions)))
	joined, side, err := joinCached(ctx, accessions, rosters, nil)
	if err != nil {
		return nil, 0, err
	}
	enough := func() bool { return 10*len(joined) > len(accessions) }
	if aliases := AliasFile(all[0].Taxon); !enough() && stringFile.MatchString(aliases) {
		table, err := Names(tell.Silent(ctx), aliases)
		if err != nil {
			return nil, 0, fmt.Errorf("%s: neither species knows its accessions, so pass a table that has them with Files.Names, or supply STRING's: %w", name, err)
		}
		if joined, side, err = joinCached(ctx, accessions, rosters, table); err != nil {
			return nil, 0, err
		}
	}
	if !enough() {
		return nil, 0, fmt.Errorf("%s: only %d of its %d accessions are proteins of %s or of %s; if it is of one of these, pass a table of names that has the accessions with Files.Names",
			name, len(joined), len(accessions), rosters[0].Label(), rosters[1].Label())
	}
	tell.Detail(ctx, "%s: %d of %d accessions are proteins of %s", name, len(joined), len(accessions), rosters[side].Label())
	for i, c := range all {
		var members []string
		for _, accession := range c.Members {
			members = append(members, joined[accession]...)
			if joined[accession] == nil {
				members = append(members, accession)
			}
		}
		all[i].Members = slices.Compact(slices.Sorted(slices.Values(members)))
	}
	return all, side, nil
}

// joinCached spares a repeated question the indexing of both species' names.
func joinCached(ctx context.Context, accessions []string, rosters [2]*network.Network, aliases *names.Table) (map[string][]string, int, error) {
	type joins struct {
		Names map[string][]string
		Side  int
	}
	left, right := rosters[0], rosters[1]
	key := cache.JoinedAccessions.Key(accessions, left.Names(), right.Names(), left.NameTable().Digest(), right.NameTable().Digest(), aliases.Digest())
	found, err := cache.Get(ctx, key, func(context.Context) (j joins, _ error) {
		j.Names, j.Side = joinAccessions(accessions, rosters, aliases)
		return j, nil
	})
	return found.Names, found.Side, err
}

// joinAccessions returns the names on the side that knows more. An accession may have several, as the histones'
// do, whose genes are alike. Of the aliases only a gene's own id is used, since species share symbols.
func joinAccessions(accessions []string, rosters [2]*network.Network, aliases *names.Table) (most map[string][]string, side int) {
	genes := map[string][]string{}
	for _, g := range aliases.Genes() {
		for _, id := range g.IDs {
			genes[id] = append(genes[id], g.IDs[0])
		}
	}
	for i, roster := range rosters {
		resolver, joined := names.NewResolver(roster.Names(), roster.NameTable()), map[string][]string{}
		for _, accession := range accessions {
			for _, id := range append(slices.Clip(genes[accession]), accession) {
				if u, _ := resolver.Resolve(id); u >= 0 {
					joined[accession] = append(joined[accession], roster.Name(u))
				}
			}
		}
		if len(joined) > len(most) {
			most, side = joined, i
		}
	}
	return most, side
}
