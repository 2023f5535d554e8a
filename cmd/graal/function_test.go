package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/sources/synthetic"
	. "github.com/graal-go/graal/internal/testkit"
)

// The terms of a small world. Its first donor has the first two, and its second donor the third.
const (
	nucleolus = "GO:0005730"
	kinase    = "GO:0016301"
	transport = "GO:0006810"
)

const worldOBO = `[Term]
id: GO:0003674
name: molecular_function
namespace: molecular_function
[Term]
id: GO:0008150
name: biological_process
namespace: biological_process
[Term]
id: GO:0005575
name: cellular_component
namespace: cellular_component
[Term]
id: GO:0043226
name: organelle
namespace: cellular_component
is_a: GO:0005575
[Term]
id: GO:0005634
name: nucleus
namespace: cellular_component
is_a: GO:0043226
[Term]
id: GO:0005730
name: nucleolus
namespace: cellular_component
relationship: part_of GO:0005634
[Term]
id: GO:0016301
name: kinase activity
namespace: molecular_function
is_a: GO:0003674
[Term]
id: GO:0006810
name: transport
namespace: biological_process
is_a: GO:0008150
`

var worldConstraints = map[string]string{
	"only_in_taxon.tsv":      "defined_class\tlabel\ttaxon\nGO:0005634 \tnucleus\tNCBITaxon:2759\n",
	"never_in_taxon.tsv":     "GO:0016301\tkinase activity\tNCBITaxon:Union_0000004\n",
	"go-taxon-groupings.obo": "[Term]\nid: NCBITaxon_Union:0000004\nunion_of: NCBITaxon:2157\n",
	"ncbitaxon_import.obo": "[Term]\nid: NCBITaxon:1\nname: root\n" +
		"[Term]\nid: NCBITaxon:2\nname: Bacteria\nis_a: NCBITaxon:1 ! root\n" +
		"[Term]\nid: NCBITaxon:2157\nname: Archaea\nis_a: NCBITaxon:1 ! root\n" +
		"[Term]\nid: NCBITaxon:2759\nname: Eukaryota\nis_a: NCBITaxon:1 ! root\n" +
		"[Term]\nid: NCBITaxon:561\nname: Escherichia\nis_a: NCBITaxon:2 ! Bacteria\n",
}

func residuesOf(family int) string { return RandomResidues(200, uint64(family)) }

func fasta(name string, family int) string { return fmt.Sprintf(">%s\n%s\n", name, residuesOf(family)) }

// world has two donors of 60 families each. Family 0 has the terms above, and the others a term of their own in each aspect.
func world(t *testing.T) {
	files := map[string]string{"go.obo": worldOBO}
	row := func(donor string, family int, term, evidence, reference string) {
		name := fmt.Sprint(donor, family)
		files[donor+".gaf"] += fmt.Sprintf("UniProtKB\tP%05d\t%s\t\t%s\t%s\t%s\t\tF\t\t\tprotein\ttaxon:2759\t20200101\tDB\n",
			family, name, term, reference, evidence)
	}
	for family := range 60 {
		for aspect, root := range []string{"GO:0003674", "GO:0008150", "GO:0005575"} {
			term := fmt.Sprintf("GO:10%d00%02d", aspect, family)
			namespace := []string{"molecular_function", "biological_process", "cellular_component"}[aspect]
			files["go.obo"] += fmt.Sprintf("[Term]\nid: %s\nname: term %d of %d\nnamespace: %s\nis_a: %s\n", term, aspect, family, namespace, root)
			if family > 0 {
				row("a", family, term, "IDA", "PMID:1")
				row("b", family, term, "IDA", "PMID:1")
			}
		}
		files["a.fa"] += fasta(fmt.Sprint("a", family), family)
		files["b.fa"] += fasta(fmt.Sprint("b", family), family)
		files["genome.fa"] += fasta(fmt.Sprint("q", family), family)
	}
	row("a", 0, nucleolus, "IDA", "DB:7|PMID:123")
	row("a", 0, kinase, "IMP", "PMID:456")
	row("b", 0, transport, "IDA", "PMID:789")
	files["one.fa"] = fasta("q0", 0)
	sandbox(t, files)
	data := t.TempDir()
	t.Setenv("GRAAL_DATA", data)
	Check(t, os.MkdirAll(filepath.Join(data, "go", "taxa"), 0o700))
	for name, text := range worldConstraints {
		write(t, filepath.Join(data, "go", "taxa", name), text)
	}
}

func write(t *testing.T, path, text string) { Check(t, os.WriteFile(path, []byte(text), 0o600)) }

const (
	fromA    = " a.fa --ontology go.obo --right a.gaf "
	fromBoth = " a.fa b.fa --ontology go.obo --right a.gaf,b.gaf "
)

// probabilities has those of one protein's terms, by id.
func probabilities(table, protein string) map[string]float64 {
	terms := map[string]float64{}
	for line := range strings.Lines(table) {
		if fields := strings.Split(line, "\t"); fields[1] == protein {
			terms[fields[3]] = Must(strconv.ParseFloat(fields[5], 64))
		}
	}
	return terms
}

func TestTermsAreTheSameAloneAndWithTheProteome(t *testing.T) {
	world(t)
	few := fasta("q0", 0)
	for i := range 10 {
		few += fasta(fmt.Sprint("copy", i), 0)
	}
	write(t, "few.fa", few)
	alone := probabilities(output(t, "rank one.fa"+fromBoth), "q0")
	for _, file := range []string{"few.fa", "genome.fa"} {
		Equal(t, file, probabilities(output(t, "rank "+file+fromBoth), "q0"), alone)
	}
	for _, term := range []string{nucleolus, kinase, transport} {
		Equal(t, term+" stands out", alone[term] > 10*alone["GO:1010001"], true)
	}
	Equal(t, "the second donor's term without it", probabilities(output(t, "rank one.fa"+fromA), "q0")[transport], 0.0)
	Contains(t, output(t, "rank one.fa"+fromBoth), "a:a0 (sequence_hits)", "b:b0 (sequence_hits)")
}

func TestWeakEvidenceCountsAsWeak(t *testing.T) {
	world(t)
	// The fragment is a hit, but a faint one.
	fragment := residuesOf(0)[:16] + RandomResidues(200, 998)
	write(t, "weak.fa", fasta("noise", 999)+">fragment\n"+fragment+"\n"+fasta("whole", 0))
	table := output(t, "rank weak.fa"+fromA)
	for line := range strings.Lines(table) {
		if fields := strings.Split(line, "\t"); fields[1] == "noise" {
			Equal(t, "probability and frequency of "+fields[3], fields[5], fields[8])
		}
	}
	none, weak, strong := probabilities(table, "noise")[kinase], probabilities(table, "fragment")[kinase], probabilities(table, "whole")[kinase]
	if !(0 < none && none < weak && weak < 0.5 && strong > 0.5) {
		t.Errorf("a rare term has %v without a hit, %v from a faint one and %v from a copy", none, weak, strong)
	}
	page := output(t, "protein weak.fa"+fromA+"--protein noise")
	Contains(t, page, "Nothing in a resembles it", "Nothing specific can be said")
	Equal(t, "terms on the page", strings.Contains(page, "GO:"), false)
	Contains(t, output(t, "protein weak.fa"+fromA+"--protein fragment"), "its faint sequence hits")
}

func TestAnAnnotationCitedTwiceCountsOnce(t *testing.T) {
	sandbox(t, nil)
	const ask = "rank" + pair + "--similarity synth-scores --ontology synth-go --protein synth-a1:gen001 --right right.gaf"
	var tables []string
	for _, times := range []int{1, 2} {
		for file, name := range map[string]string{"left.gaf": "synth-go-middle", "right.gaf": "synth-go-large"} {
			var text strings.Builder
			for line := range strings.Lines(synthetic.File(name)) {
				text.WriteString(line)
				if times == 2 && strings.Contains(line, "1\t") {
					again := strings.Replace(line, "\tNONE\t", "\tPMID:2\t", 1)
					// A voter's term counts once even if another kind of experiment shows it too.
					if file == "right.gaf" {
						again = strings.Replace(again, "\tIDA\t", "\tIMP\t", 1)
					}
					text.WriteString(again)
				}
			}
			write(t, file, text.String())
		}
		tables = append(tables, output(t, ask+" --left left.gaf")+output(t, ask))
	}
	Equal(t, "the table", tables[1], tables[0])
}

func TestTaxonConstraints(t *testing.T) {
	world(t)
	has := func(table, protein string) (all []bool) {
		for _, term := range []string{nucleolus, kinase, "GO:0043226"} {
			all = append(all, probabilities(table, protein)[term] > 0)
		}
		return all
	}
	table, notes := call(t, 0, "rank one.fa"+fromA)
	Prints(t, "an unknown taxon", has(table, "q0"), "[true true true]")
	Contains(t, notes, "the taxon of one is unknown", "--taxon")
	Prints(t, "a bacterium", has(output(t, "rank one.fa"+fromA+"--taxon 561"), "q0"), "[false true true]")
	Prints(t, "an archaeon", has(output(t, "rank genome.fa"+fromA+"--taxon 2157"), "q0"), "[false false true]")

	write(t, "mixed.fa", fasta("x OX=2", 0)+fasta("y OS=Escherichia nova OX=77 GN=why", 0)+fasta("z OX=2759", 0)+fasta("w", 0))
	table, notes = call(t, 0, "rank mixed.fa"+fromA)
	Prints(t, "each header's taxon", slices.Concat(has(table, "x")[:1], has(table, "why")[:1], has(table, "z")[:1]), "[false false true]")
	Contains(t, notes, "no taxon is stated in 1 header of mixed")

	const export = fromA + "--to gaf --min-probability 0.3"
	gaf, notes := call(t, 0, "rank one.fa"+export)
	Prints(t, "an unknown taxon's GAF", columns(gaf[strings.Index(gaf, "local"):], 4), "[GO:0043226]")
	Contains(t, notes, "whose taxon constraint could not be checked")
	gaf = output(t, "rank mixed.fa"+export)
	Contains(t, gaf, "\tz\tlocated_in\t"+nucleolus+"\tgraal:rank\t", "taxon:2759", "taxon:77")
	Equal(t, "the paper is cited", strings.Contains(gaf, "rsif"), false)
	Contains(t, output(t, "protein one.fa"+fromA), "nucleolus*", "Its taxon is unknown")
	Contains(t, output(t, "protein one.fa"+fromA+"--taxon 561"), "rules out in Escherichia (taxon 561)")

	write(t, "roots.tsv", "q0\tGO:0005575\nq0\tGO:0003674\n")
	write(t, "pair.aln", "q0\ta0\n")
	const predict = "predict pair.aln --ontology go.obo --left roots.tsv --right a.gaf"
	Prints(t, "the rule", columns(output(t, predict), 3)[1:], "["+kinase+" "+nucleolus+"]")
	table, notes = call(t, 0, predict+" --taxon 561")
	Prints(t, "the rule in a bacterium", columns(table, 3)[1:], "["+kinase+"]")
	Contains(t, notes, `rule out, such as "nucleolus"`)
	Equal(t, "its GAF without a taxon", strings.Contains(output(t, predict+" --to gaf"), "GO:"), false)

	t.Setenv("GRAAL_DATA", "")
	_, notes = call(t, 0, "rank one.fa"+fromA+"--taxon 561")
	Contains(t, notes, "warning: GO's taxon constraints could not be had")
}

func TestAPastedSequence(t *testing.T) {
	world(t)
	const species = "protein a.fa b.fa --ontology go.obo --left a.gaf --right b.gaf --sequence "
	page := output(t, species+strings.ToLower(residuesOf(0)[:150])+"*")
	Contains(t, page, "Its only hit in a is a0", "Its only hit in b is b0", "100% identical over 75%", "transport (process", "IMP, PMID:456")
	searched := Must(filepath.Glob(filepath.Join(os.Getenv("GRAAL_CACHE"), "results", "search", "*", "*")))
	Equal(t, "searches of the donors' equal sequences", len(searched), 1)

	Contains(t, output(t, species+"one.fa"), "q0 by its sequence alone", "It is identical to a0 of a")
	output(t, species+"one.fa --out page.html")
	Contains(t, string(Must(os.ReadFile("page.html"))), "<details>", "sequence hit, ", " bits",
		`href="https://pubmed.ncbi.nlm.nih.gov/123/"`, `href="https://www.uniprot.org/uniprotkb/P00000"`,
		`href="https://www.ebi.ac.uk/QuickGO/term/`+kinase+`"`)

	for sequence, cause := range map[string]string{
		"missing.fa": "no such file", "RAD51": "is no residue", strings.Repeat("ACGT", 40): "is DNA", "genome.fa": "has 60 sequences",
	} {
		_, notes := call(t, 1, species+sequence)
		Contains(t, notes, cause)
	}
	_, notes := call(t, 1, "protein genome.fa"+fromA)
	Contains(t, notes, "name a protein")
	for _, line := range []string{species + "MKV --protein a0", species + "MKV --paper-rule", "rank one.fa a.fa b.fa --right a.gaf"} {
		call(t, 2, line)
	}
}

func TestGivenOrthologs(t *testing.T) {
	world(t)
	write(t, "known.tsv", "q5\ta0\n")
	before := probabilities(output(t, "rank genome.fa"+fromA), "q5")
	table := output(t, "rank genome.fa"+fromA+"--orthologs known.tsv")
	after := probabilities(table, "q5")
	if before[kinase] > 0.1 || after[kinase] < 0.4 {
		t.Errorf("the ortholog's term goes from %v to %v", before[kinase], after[kinase])
	}
	Contains(t, table, "a0 (partners)")
	Contains(t, output(t, "protein genome.fa"+fromA+"--orthologs known.tsv --protein q5"), "Given as its orthologs: a0 of a", "(given ortholog)")

	write(t, "g.el", "q5 q6\n")
	write(t, "h.el", "a0 a1\n")
	Contains(t, output(t, "protein g.el h.el --ontology go.obo --right a.gaf --orthologs known.tsv --protein q5"), "kinase activity")
	write(t, "other.tsv", "x\ty\n")
	_, notes := call(t, 1, "rank genome.fa"+fromA+"--orthologs other.tsv")
	Contains(t, notes, "other.tsv")
}

func TestAnAnnotatedSpeciesTakesSeveralDonors(t *testing.T) {
	sandbox(t, nil)
	const three = " demo-a demo-b synth-a2 "
	sides := columns(output(t, "rank"+three+"--term GO:9000100"), 0)[1:]
	Prints(t, "sides", slices.Compact(sides), "[left]")
	page, notes := call(t, 0, "protein"+three+"--protein gen001")
	Contains(t, page, "GEN001 of demo-a", "in demo-b", "in synth-a2")
	Contains(t, notes, "demo-b:gen001 asks for")
	Contains(t, output(t, "protein"+three+"--protein synth-a2:gen001"), "GEN001 of synth-a2", "demo-a:GEN", "in demo-b")
}

func TestAskingByTermShowsNewCandidatesFirst(t *testing.T) {
	sandbox(t, nil)
	table := output(t, "rank demo-a demo-b --term GO:9000100")
	known, sides, chances := columns(table, 6)[1:], columns(table, 0)[1:], columns(table, 5)[1:]
	Prints(t, "known", slices.Compact(slices.Clone(known)), "[false true]")
	fresh := slices.Index(known, "true")
	Equal(t, "both species", slices.Contains(sides[:fresh], "left") && slices.Contains(sides[:fresh], "right"), true)
	bases := columns(table, strings.Count(table[:strings.Index(table, "\tbasis\n")], "\t")+1)[1:]
	leads := slices.IndexFunc(bases, func(basis string) bool { return basis != "lead" })
	Equal(t, "the leads first", leads > 0 && !slices.Contains(bases[leads:], "lead"), true)
	slices.Reverse(chances[:leads])
	Equal(t, "the likeliest of those first", slices.IsSorted(chances[:leads]), true)
}

func TestThePapersRuleIsShownOnRequest(t *testing.T) {
	sandbox(t, nil)
	const ask = "protein demo-a demo-b --protein gen001"
	Equal(t, "unasked", strings.Contains(output(t, ask), "The paper's rule"), false)
	_, err := os.Stat(filepath.Join(os.Getenv("GRAAL_CACHE"), "results", "alignment"))
	Equal(t, "nothing was aligned", os.IsNotExist(err), true)
	Contains(t, output(t, ask+" --paper-rule"), "The paper's rule", "topology alone")
}

func TestATermThatRestsOnForbiddenOnesCountsForLess(t *testing.T) {
	world(t)
	gaf := string(Must(os.ReadFile("a.gaf")))
	for family := 1; family < 20; family++ {
		gaf += fmt.Sprintf("UniProtKB\tP%05d\ta%[1]d\t\t%s\tPMID:1\tIDA\t\tC\t\t\tprotein\ttaxon:2759\t20200101\tDB\n", family, nucleolus)
	}
	write(t, "a.gaf", gaf)
	const organelle = "GO:0043226"
	eukaryote := probabilities(output(t, "rank one.fa"+fromA+"--taxon 2759"), "q0")
	bacterium := probabilities(output(t, "rank one.fa"+fromA+"--taxon 561"), "q0")
	if eukaryote[organelle] < 0.5 || bacterium[organelle] > 0.2 {
		t.Errorf("an organelle has %v in a eukaryote, and %v in a bacterium", eukaryote[organelle], bacterium[organelle])
	}
	Equal(t, "a term of another branch", bacterium[kinase], eukaryote[kinase])
}
