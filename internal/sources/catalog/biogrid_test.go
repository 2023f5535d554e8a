package catalog

import (
	"archive/zip"
	"fmt"
	"io"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

// archiveOf has a file for yeast and one for fly, whose rows are each two ids, a system and its type.
func archiveOf(t *testing.T, rows ...[4]string) string {
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	for _, organism := range []string{"Drosophila_melanogaster", "Saccharomyces_cerevisiae_S288c"} {
		member := Must(archive.Create("BIOGRID-ORGANISM-" + organism + "-5.0.999.tab3.txt"))
		Must(io.WriteString(member, "#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\t"+
			"Experimental System\tExperimental System Type\tOrganism ID Interactor A\tOrganism ID Interactor B\n"))
		for i, row := range rows {
			if i == 0 || organism[0] == 'S' {
				fmt.Fprintf(member, "%d\t%s\t559292\t559292\n", i, strings.Join(row[:], "\t"))
			}
		}
	}
	Check(t, archive.Close())
	return packed.String()
}

func TestOneSettingTakesACurrentNetwork(t *testing.T) {
	archive := archiveOf(t, [4]string{"11", "12", "Two-hybrid", "physical"}, [4]string{"12", "13", "PCA", "physical"},
		[4]string{"11", "14", "Affinity Capture-RNA", "physical"}, [4]string{"11", "15", "Synthetic Lethality", "genetic"})
	address := strings.TrimPrefix(bioGRID.URL, "https://")
	ctx, _, publishers := offering(t, map[string]string{
		address: archive[:len(archive)/2],
		strings.TrimPrefix(geneInfo, "https://") + "Fungi/Saccharomyces_cerevisiae.gene_info.gz": "#tax_id\tGeneID\tSymbol\n559292\t11\tONE1\n",
	})
	current := WithNetworks(ctx, "BioGRID")
	_, err := Network(current, "yeast")
	Fails(t, err, "could not be downloaded", "zip")

	publishers.Offer(address, archive)
	g := Must(Network(current, "yeast"))
	Equal(t, "edges", EdgeText(g), "11-12 12-13")
	Equal(t, "a symbol", g.Symbol(0), "ONE1")
	Contains(t, Release(current, "species:yeast", ""), "BioGRID 5.0.999, downloaded 20")
	_, err = Network(current, "pombe")
	Fails(t, err, "no file for Schizosaccharomyces")

	t.Setenv("GRAAL_NETWORKS", "string")
	Equal(t, "STRING's", Must(Resolve(t.Context(), "budding yeast")), Resolved{"string:4932", "yeast"})
	Equal(t, "overruled", Must(Resolve(WithNetworks(ctx, "pinned"), "yeast")).Name, "species:yeast")
	_, err = Resolve(WithNetworks(ctx, "intact"), "yeast")
	Fails(t, err, "GRAAL_NETWORKS", "intact")
}

func TestOnlyAPinnedNetworkSaysHowToGetANewerOne(t *testing.T) {
	ctx, notes := Listening(t)
	Cite(ctx, Release(ctx, "string:4932", ""))
	Equal(t, "a hint", strings.Contains(notes(), "GRAAL_NETWORKS"), false)
	Cite(ctx, Release(ctx, "species:yeast", ""))
	Contains(t, notes(), "GRAAL_NETWORKS")
}
