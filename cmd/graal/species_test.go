package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/sources/catalog"
	. "github.com/graal-go/graal/internal/testkit"
)

const (
	stringFolder = "stringdb-downloads.org/download/"
	goaFolder    = "ftp.ebi.ac.uk/pub/databases/GO/goa/proteomes/"
	taxaHeading  = "#taxon_id\tSTRING_type\tSTRING_name_compact\tofficial_name_NCBI\tdomain\n"
)

func stringPath(taxon, part, extension string) string {
	return fmt.Sprintf("%sprotein.%s.v12.0/%s.protein.%[2]s.v12.0.%[4]s.gz", stringFolder, part, taxon, extension)
}

// publishEColi serves the real files. GO's own file for it is listed, but missing.
func publishEColi(t *testing.T) *Publishers {
	files := map[string]string{
		stringFolder + "species.v12.0.txt":            taxaHeading + "511145\tcore\tEscherichia coli K12\tEscherichia coli str. K-12 substr. MG1655\tBacteria\n",
		"current.geneontology.org/metadata/goex.yaml": Text(t, "services/goex.yaml"),
		"purl.obolibrary.org/obo/go/go-basic.obo":     Text(t, "go/go-basic.obo.gz"),
		goaFolder + "proteome2taxid":                  Text(t, "services/proteome2taxid.excerpt.tsv"),
		goaFolder + "18.E_coli_MG1655.goa":            Text(t, "go/18.E_coli_MG1655.goa.gz"),
	}
	for _, name := range catalog.ConstraintFiles() {
		e := catalog.Catalog()[slices.IndexFunc(catalog.Catalog(), func(e catalog.Entry) bool { return e.Name == name })]
		files[strings.TrimPrefix(e.URL, "https://")] = Text(t, e.Path)
	}
	for part, extension := range map[string]string{"physical.links.full": "txt", "sequences": "fa", "aliases": "txt", "info": "txt"} {
		packed := Data(t, fmt.Sprintf("string/511145.protein.%s.v12.0.%s.gz", part, extension))
		files[stringPath("511145", part, extension)] = string(Must(os.ReadFile(packed)))
	}
	sandbox(t, nil)
	return Publish(t, files)
}

func TestAFirstRunFromANameToAPageAndThenOffline(t *testing.T) {
	publishers := publishEColi(t)
	const question = "protein Escherichia_coli_MG1655 --protein recA"
	_, notes := call(t, 0, question+" --out first.html")
	Contains(t, notes, "is taken for Escherichia coli str. K-12 substr. MG1655 (511145)")
	Contains(t, strings.Join(publishers.Asked(), " "), "gaf/ECOLI-uniprot.gaf.gz", goaFolder+"18.E_coli_MG1655.goa")
	page := string(Must(os.ReadFile("first.html")))
	Contains(t, page, "DNA recombination and repair protein", "SOS response", "recX", "STRING 12.0 of 2023", "EBI GOA, downloaded 2",
		"rules out in Escherichia coli K-12 (taxon 511145)")

	for _, name := range []string{"E._coli", "562", "83333", "511145"} {
		output(t, "protein "+name+" --protein P0A7G6 --out again.html")
		Equal(t, name, string(Must(os.ReadFile("again.html"))), page)
	}
	Equal(t, "later requests", publishers.Asked(), nil)

	t.Setenv("GRAAL_MIRROR", "none")
	output(t, "data clear results")
	output(t, question+" --out offline.html")
	Equal(t, "offline", string(Must(os.ReadFile("offline.html"))), page)
}

func TestFetchingASpeciesGetsAllThatItNeeds(t *testing.T) {
	mine := firstRecords(Text(t, "string/ecoli-uniprot.fa.gz"), 3)
	publishEColi(t)
	_, notes := call(t, 0, "data fetch ecoli")
	Contains(t, notes, "there are no curated complexes of ecoli")
	t.Setenv("GRAAL_MIRROR", "none")
	Check(t, os.WriteFile("mine.fa", []byte(mine), 0o600))
	pairs := output(t, "match mine.fa ecoli")
	Contains(t, output(t, "protein mine.fa ecoli --protein "+columns(pairs, 0)[1]), "Sequence hits", "EBI GOA")
}

func firstRecords(fasta string, n int) string {
	return strings.Join(strings.SplitN(fasta, "\n>", n+1)[:n], "\n>") + "\n"
}

func TestTheDemoNeedsNoDownloadAndSaysThatItIsMadeUp(t *testing.T) {
	sandbox(t, nil)
	publishers := Publish(t, nil)
	pairs, notes := call(t, 0, "match demo-a demo-b")
	Contains(t, notes, "demo-a is made up", "demo-b is made up")
	Contains(t, output(t, "protein demo-a demo-b --protein "+columns(pairs, 0)[1]), "Already known", "demo-a is made up")
	Contains(t, output(t, "modules demo-a demo-b"), "complex")
	Equal(t, "requests", publishers.Asked(), nil)

	_, notes = call(t, 1, "protein yeast human --protein add66")
	Contains(t, notes, "could not be downloaded", "demo-a and demo-b")
}

// twoProteomes are FASTA files in which protein i of a is the ortholog of protein i of b.
func twoProteomes(a, b string) (left, right string) {
	for i := range 30 {
		own := RandomResidues(200, uint64(i))
		left += fmt.Sprintf(">%s%d\n%s\n", a, i, own)
		right += fmt.Sprintf(">%s%d\n%s\n", b, i, own[:170]+RandomResidues(30, uint64(100+i)))
	}
	return left, right
}

func TestAFASTAFileAloneIsASpecies(t *testing.T) {
	left, right := twoProteomes("a", "b")
	sandbox(t, map[string]string{
		"a.fa": left, "b.fa": right, "b.tsv": "b3\tGO:0000002\nb4\tGO:0000003\n",
		"go.obo": "[Term]\nid: GO:0008150\nname: process\nnamespace: biological_process\n" +
			"[Term]\nid: GO:0000002\nname: sorting\nnamespace: biological_process\nis_a: GO:0008150\n" +
			"[Term]\nid: GO:0000003\nname: folding\nnamespace: biological_process\nis_a: GO:0008150\n",
	})
	pairs, notes := call(t, 0, "match a.fa b.fa")
	Contains(t, notes, "has no network")
	Equal(t, "pairs", len(columns(pairs, 0, 1))-1, 30)
	Contains(t, pairs, "a3\tb3\t")
	Contains(t, output(t, "groups a.fa b.fa"), "a3", "b3")
	Contains(t, output(t, "rank a.fa b.fa --ontology go.obo --right b.tsv --protein a3"), "sorting")
	Contains(t, output(t, "protein a.fa b.fa --ontology go.obo --right b.tsv --protein a3"), "b3", "sorting")
	_, notes = call(t, 1, "modules a.fa b.fa")
	Contains(t, notes, "has no network")
	_, notes = call(t, 1, "align a.fa b.fa")
	Contains(t, notes, "FASTA")
}

func TestASpeciesWithoutLinksGoesOnFromItsSequences(t *testing.T) {
	const heading = "protein1 protein2 homology experiments experiments_transferred database database_transferred textmining textmining_transferred combined_score\n"
	left, right := twoProteomes("71.p", "72.p")
	files := map[string]string{
		stringFolder + "species.v12.0.txt":             taxaHeading + "71\tmapped\tAvis rara\tAvis rara\tEukaryotes\n72\tmapped\tAvis muta\tAvis muta\tEukaryotes\n",
		stringPath("71", "physical.links.full", "txt"): heading + "71.p1 71.p2 0 0 900 0 0 0 0 900\n",
		stringPath("72", "physical.links.full", "txt"): heading,
	}
	for taxon, proteins := range map[string]string{"71": left, "72": right} {
		files[stringPath(taxon, "sequences", "fa")] = proteins
		files[stringPath(taxon, "aliases", "txt")] = "#string_protein_id\talias\tsource\n" + taxon + ".p3\tP123" + taxon + "\tUniProt_AC\n"
		files[stringPath(taxon, "info", "txt")] = "#string_protein_id\tpreferred_name\tprotein_size\tannotation\n" + taxon + ".p3\tWING" + taxon + "\t200\tA wing\n"
	}
	sandbox(t, nil)
	Publish(t, files)
	pairs, notes := call(t, 0, "match Avis_rara Avis_muta")
	Contains(t, pairs, "WING71\tWING72\t")
	Contains(t, notes, "Avis rara has no network", "Avis muta has no network", "--transferred", "STRING 12.0")
	page, notes := call(t, 0, "protein Avis_rara 72 --protein wing71")
	Contains(t, page, "WING72")
	Contains(t, notes, "GO annotations of Avis rara could not be had")
	_, notes = call(t, 1, "match Avis 72")
	Contains(t, notes, "Avis rara (71), Avis muta (72)")
}

func TestNamedSpeciesOfTheCatalog(t *testing.T) {
	Data(t, "species/fly.el.xz")
	sandbox(t, nil)
	unwrapped := strings.Join(strings.Fields(output(t, "protein fly --protein Cdk1")), " ")
	Contains(t, unwrapped, "cell cycle", "BioGRID 3.4.164 of 2018", "FlyBase, 2025-09-18")
}
