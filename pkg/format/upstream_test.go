package format_test

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/format"
)

const geneInfoHeading = "#tax_id\tGeneID\tSymbol\tLocusTag\tSynonyms\tdbXrefs\tchromosome\tmap_location\tdescription\ttype_of_gene\n"

func TestFissionYeastsLocusTagsAreAsPomBaseWritesThem(t *testing.T) {
	text := geneInfoHeading +
		"4896\t101\ttlh1\tSPOM_SPAC212.11\t-\t-\tI\t-\thelicase\tprotein-coding\n" +
		"4896\t102\tSPOM_SPAC1002.03C\tSPOM_SPAC1002.03C\t-\t-\tI\t-\tunknown\tprotein-coding\n" +
		"4896\t103\tABC\tOTHER_1C\t-\t-\tI\t-\tunknown\tprotein-coding\n"
	table := Must(format.ReadNames(t.Context(), strings.NewReader(text), "genes", format.Options{}))
	Prints(t, "by PomBase's name", table.Gene("SPAC212.11").IDs, "[101 SPAC212.11 SPOM_SPAC212.11]")
	Equal(t, "without a symbol", table.Gene("102").Symbol, "SPAC1002.03c")
	Prints(t, "another tag", table.Gene("103").IDs, "[103 OTHER_1C]")
}

func TestAGeneInfoOfHumansSize(t *testing.T) {
	const rows, coding = 194_000, 20_500
	var text strings.Builder
	text.WriteString(geneInfoHeading)
	for i := range rows {
		symbol, kind := fmt.Sprint("LOC", i), "biological-region"
		if i < coding {
			symbol, kind = fmt.Sprint("GENE", i), "protein-coding"
		}
		fmt.Fprintf(&text, "9606\t%d\t%s\t-\tALIAS%d\tHGNC:HGNC:%d\t1\t1p1\tgene %d\t%s\n", i+1, symbol, i%5000, i+1, i, kind)
	}
	table := Must(format.ReadNames(t.Context(), strings.NewReader(text.String()), "genes", format.Options{}))
	Equal(t, "genes", len(table.Genes()), rows)
	Equal(t, "the last that codes", table.Gene("20500").Symbol, "GENE20499")
}

func objectRow(database, id, symbol string, term int, kind string) string {
	return fmt.Sprintf("%s\t%s\t%s\tenables\tGO:%07d\tPMID:1\tIDA\t\tF\t\t\t%s\ttaxon:9606\t20260101\tX\t\t\n", database, id, symbol, term, kind)
}

func TestAGAFOfHumansSizeKeepsItsProteins(t *testing.T) {
	rows, proteins := 910_000, 19_500
	if testing.Short() {
		rows, proteins = rows/100, proteins/100
	}
	var obo, gaf strings.Builder
	for term := range 101 {
		fmt.Fprintf(&obo, "[Term]\nid: GO:%07d\nnamespace: molecular_function\n", term)
	}
	gaf.WriteString("!gaf-version: 2.2\n")
	for i := range rows / 2 {
		n := i % proteins
		symbol := fmt.Sprint("GENE", n)
		gaf.WriteString(objectRow("UniProtKB", fmt.Sprint("P", n), symbol, 1+i/proteins, "protein"))
		if n%2 == 0 {
			gaf.WriteString(objectRow("RNAcentral", fmt.Sprint("URS", n), symbol, 100, "lncRNA"))
		} else {
			gaf.WriteString(objectRow("ComplexPortal", fmt.Sprint("CPX-", n), symbol, 100, "protein_complex"))
		}
	}
	ctx, notes := Listening(t)
	terms := Must(format.ReadOntology(ctx, strings.NewReader(obo.String()), "terms", format.Options{}))
	a := Must(format.ReadAnnotations(ctx, strings.NewReader(gaf.String()), "human", terms, format.Options{}))
	Equal(t, "objects", len(a.Proteins), proteins)
	Contains(t, notes(), fmt.Sprintf("left out %d rows about complexes and RNA", rows/2))

	_, err := format.ReadAnnotations(ctx, strings.NewReader(objectRow("RNAcentral", "URS1", "x", 1, "tRNA")), "rna", terms, format.Options{})
	Fails(t, err, "rna", "no protein")
	a = Must(format.ReadAnnotations(ctx, strings.NewReader(objectRow("SGD", "S1", "TLC1", 1, "ncRNA")), "sgd", terms, format.Options{}))
	Equal(t, "a database's own RNA gene", len(a.Proteins), 1)
}
