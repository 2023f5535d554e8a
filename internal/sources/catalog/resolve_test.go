package catalog

import (
	"context"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/graal-go/graal/internal/sources/web"
	. "github.com/graal-go/graal/internal/testkit"
)

const (
	stringList = "stringdb-downloads.org/download/species.v12.0.txt"
	goList     = "current.geneontology.org/metadata/goex.yaml"
	goFolder   = "current.geneontology.org/annotations/gaf/"
	goaFolder  = "ftp.ebi.ac.uk/pub/databases/GO/goa/proteomes/"
)

// offering gives a context that can download these files, by HOST/PATH, and no others.
func offering(t *testing.T, files map[string]string) (ctx context.Context, notes func() string, publishers *Publishers) {
	publishers = Publish(t, files)
	ctx, notes = Listening(t)
	ctx, s := withStore(ctx)
	s.web = web.NewClient(time.Millisecond)
	return ctx, notes, publishers
}

func listOfSTRING(taxaAndNames ...string) string {
	text := "#taxon_id\tSTRING_type\tSTRING_name_compact\tofficial_name_NCBI\tdomain\n"
	for _, organism := range taxaAndNames {
		taxon, name, _ := strings.Cut(organism, " ")
		text += taxon + "\tcore\t" + name + "\t" + name + "\tEukaryotes\n"
	}
	return text
}

func indexes() map[string]string {
	return map[string]string{
		stringList: listOfSTRING("71 Felis ficta", "72 Felis ficta minor", "73 Coccus varius A1", "74 Coccus varius B2",
			"75 Bacillus unicus K9", "76 Avis rara", "77 Avis muta", "9606 Homo sapiens"),
		goList: "organisms:\n" +
			"- {taxon_id: 'NCBITaxon:71', full_name: Felis ficta, common_name_goc: paper tiger, code_uniprot: FELFI}\n" +
			"- {taxon_id: 'NCBITaxon:85', full_name: Bacillus unicus, code_uniprot: BACUN}\n" +
			"- {taxon_id: 'NCBITaxon:77', full_name: Avis muta, code_uniprot: ../AVIMU}\n",
		goaFolder + "proteome2taxid": "Felis ficta\t71\t1.F_ficta.goa\nAvis rara (Blue bird)\t76\t2.A_rara.goa\n" +
			"Coccus varius (strain C3)\t83\t3.C_varius.goa\nAvis muta\t77\t../4.A_muta.goa\n",
	}
}

func TestModelsResolveWithoutADownload(t *testing.T) {
	ctx, _, publishers := offering(t, nil)
	for want, spoken := range map[string]string{
		"species:yeast": "yeast,Budding Yeast,baker’s yeast,Saccharomyces cerevisiae,s._cerevisiae,559292,4932",
		"species:pombe": "pombe,fission yeast,4896,284812",
		"species:human": "human,Homo sapiens,9606",
		"species:fly":   "fly,fruit fly,7227",
		"string:511145": "E. coli,Escherichia coli K12,562,83333,511145",
		"string:10090":  "mouse,Mus musculus",
		"string:3702":   "3702",
		"synth-a1":      "demo-a",
	} {
		for name := range strings.SplitSeq(spoken, ",") {
			Equal(t, name, Must(Resolve(ctx, name)).Name, want)
		}
	}
	for _, name := range []string{"yeast2", "string:4932", "net.el", "my net.tsv", "data/fly", "kegg:cho", "synth-a9"} {
		Equal(t, name, Must(Resolve(ctx, name)), Resolved{Name: name})
	}
	t.Chdir(t.TempDir())
	Check(t, os.WriteFile("fly", []byte("a b\n"), 0o600))
	Check(t, os.Mkdir("yeast", 0o755))
	Equal(t, "a file wins", Must(Resolve(ctx, "fly")), Resolved{Name: "fly"})
	Equal(t, "a folder does not", Must(Resolve(ctx, "yeast")).Name, "species:yeast")
	Equal(t, "requests", publishers.Asked(), nil)
}

func TestOtherNamesGoToSTRING(t *testing.T) {
	ctx, notes, _ := offering(t, indexes())
	for name, want := range map[string]string{
		"felis ficta": "string:71", "Felis ficta minor": "string:72", "paper tiger": "string:71", "blue bird": "string:76",
		"A. rara": "string:76", "74": "string:74", "Bacillus unicus": "string:75", "85": "string:75", "sapiens": "species:human",
	} {
		Equal(t, name, Must(Resolve(ctx, name)).Name, want)
	}
	Equal(t, "its label", Must(Resolve(ctx, "71")).String(), "Felis ficta")
	Contains(t, notes(), `"paper tiger" is taken for Felis ficta (71)`, "85 is taken for Bacillus unicus K9 (75)")
	for name, want := range map[string]string{
		"Coccus varius": "several species; give the number of one of Coccus varius A1 (73), Coccus varius B2 (74)",
		"Avis":          "Avis rara (76), Avis muta (77)",
		"83":            "no organism of this taxon",
		"Avis rura":     "Avis rara",
		"yeest":         "yeast",
	} {
		_, err := Resolve(ctx, name)
		Fails(t, err, want)
	}
}

func TestAnUnknownNameOffline(t *testing.T) {
	ctx, _, _ := offering(t, nil)
	_, err := Resolve(ctx, "humann")
	Fails(t, err, "the nearest", "human", "Whether it is a species is unknown", "demo-a")
	Equal(t, "a taxon needs no list", Must(Resolve(ctx, "71")).Name, "string:71")
}

func TestAnnotationsComeFromGOThenFromGOA(t *testing.T) {
	const gaf = "!gaf-version: 2.2\nUniProtKB\tP12345\ta\tenables\tGO:0000001\tPMID:1\tIDA\t\tF\t\t\tprotein\ttaxon:71\t20200101\tX\t\t\n"
	files := indexes()
	for _, path := range []string{goFolder + "FELFI-uniprot.gaf.gz", goaFolder + "1.F_ficta.goa", goaFolder + "2.A_rara.goa", goaFolder + "3.C_varius.goa"} {
		files[path] = gaf
	}
	ctx, notes, publishers := offering(t, files)
	annotations := func(taxon string) string { return Must(AnnotationsOf(ctx, Must(Resolve(ctx, taxon)))) }
	Equal(t, "in both", annotations("71"), "go:FELFI-uniprot.gaf")
	Equal(t, "in GOA alone", annotations("76"), "goa:2.A_rara.goa")
	Equal(t, "another strain's", annotations("73"), "")
	Equal(t, "listed with a path", annotations("77"), "")
	Equal(t, "listed but missing", annotations("75"), "")
	Equal(t, "complexes", Must(ComplexesOf(ctx, Resolved{Name: "string:71"})), "")
	Contains(t, notes(), "there are no GO annotations of Coccus varius A1", "there are no GO annotations of Avis muta",
		"the GO annotations of Bacillus unicus K9 could not be had", "403", "there are no curated complexes of string:71")
	publishers.Offer(goFolder+"BACUN-uniprot.gaf.gz", gaf)
	Equal(t, "under the species' taxon", annotations("75"), "go:BACUN-uniprot.gaf")
}

func TestCommonNamesInTheRealIndexes(t *testing.T) {
	ctx, _, _ := offering(t, map[string]string{
		stringList:                   listOfSTRING("9031 Gallus gallus", "9913 Bos taurus", "224308 Bacillus subtilis subsp. subtilis str. 168"),
		goList:                       Text(t, "services/goex.yaml"),
		goaFolder + "proteome2taxid": Text(t, "services/proteome2taxid.excerpt.tsv"),
	})
	for name, want := range map[string]string{"chicken": "string:9031", "bovine": "string:9913", "B. subtilis": "string:224308"} {
		Equal(t, name, Must(Resolve(ctx, name)).Name, want)
	}
	_, s := withStore(ctx)
	Equal(t, "GO's organisms", len(Must(s.annotated(ctx, goIndex))), 169)
	Equal(t, "E. coli in GO", Must(s.annotationsIn(ctx, goIndex, "string:511145")), "go:ECOLI-uniprot.gaf")
	Equal(t, "E. coli in GOA", Must(s.annotationsIn(ctx, goaIndex, "string:511145")), "goa:18.E_coli_MG1655.goa")
}

func TestWhatASpeciesNeedsOffline(t *testing.T) {
	t.Setenv("GRAAL_DATA", Data(t, "."))
	Prints(t, "yeast", Must(Needs(t.Context(), "budding yeast")), "[species:yeast yeast go-basic go-only-in-taxon go-never-in-taxon go-taxon-unions go-lineages yeast-complexes string:4932:names]")
	Prints(t, "complexes", Must(Needs(t.Context(), "yeast-complexes")), "[yeast-complexes string:4932:names]")
}
