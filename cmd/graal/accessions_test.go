package main

import (
	"os"
	"strings"
	"testing"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/sources/synthetic"
	. "github.com/graal-go/graal/internal/testkit"
)

func TestSTRINGsGenesGoByTheirPrimaryAccession(t *testing.T) {
	sandbox(t, map[string]string{"aliases.txt": "#string_protein_id\talias\tsource\n" +
		"77.a\tD3AAA1\tUniProt_AC\n77.a\tP11111\tEnsembl_UniProt\n77.a\tP11111\tUniProt_AC\n" +
		"77.b\tA0A000AAA1\tEnsembl_UniProt\n77.b\tP00001\tUniProt_AC\n77.b\tQ22222\tRefSeq_xref_UniProtKB_Swiss_Prot\n"})
	table := Must(data.Names(t.Context(), "aliases.txt"))
	Equal(t, "accessions", []string{table.Gene("77.a").Accession(), table.Gene("P00001").Accession()}, []string{"P11111", "Q22222"})
}

func TestAGAFKeepsAHeadersAccession(t *testing.T) {
	residues := strings.SplitN(strings.Split(synthetic.File("synth-a1:sequences"), ">")[1], "\n", 2)[1]
	sandbox(t, map[string]string{"one.fa": ">sp|P0A6P9|ENO_ECOLI Enolase OS=Escherichia coli GN=eno PE=1\n" + residues})
	const ask = "rank one.fa demo-b --to gaf --min-probability 0.1"
	Contains(t, output(t, ask), "\nUniProtKB\tP0A6P9\teno\t")
	Contains(t, output(t, ask+" --database Mine"), "\nMine\teno\teno\t")
}

func TestAPageLinksToThePrimaryAccession(t *testing.T) {
	Data(t, "string/4932.protein.aliases.v12.0.txt.gz")
	sandbox(t, nil)
	t.Setenv("GRAAL_MIRROR", "none")
	output(t, "protein string:4932 --protein RAD51 --out a.html")
	page := string(Must(os.ReadFile("a.html")))
	Contains(t, page, "uniprotkb/P25454")
	Equal(t, "the secondary one is linked", strings.Contains(page, "uniprotkb/D3DM03"), false)
}
