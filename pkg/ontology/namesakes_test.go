package ontology_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/ontology"
)

func TestTheIDsOfASymbolAreOneGeneUnlessShownToDiffer(t *testing.T) {
	for _, c := range []struct{ why, database, taxon, rows, want string }{
		{"two loci", "UniProtKB", "3702", "P1=At1g00010|F1.1 P2=AT2G00020", "[P1] [P2]"},
		{"one locus", "UniProtKB", "3702", "P1=At1g00010 P2=AT1G00010 P3=At2g00020", "[P1 P2] [P3]"},
		{"a row that has both", "UniProtKB", "3702", "P1=At1g00010 P2=At2g00020 P3=At1g00010|At2g00020", "[P1 P2 P3]"},
		{"no locus, beside one gene", "UniProtKB", "3702", "P1=At1g00010 P2=other", "[P1 P2]"},
		{"no locus, beside two", "UniProtKB", "3702", "P1=At1g00010 P2= P3=ATCG00020", "[P1] [P2] [P3]"},
		{"a bacterium's tags", "UniProtKB", "83333", "P1=b0001|JW0001 P2=b0002", "[P1] [P2]"},
		{"tags of two schemes", "UniProtKB", "83333", "P1=b0001 P2=JW0002", "[P1 P2]"},
		{"human's accessions", "UniProtKB", "9606", "P1=hCG_100001 P2=hCG_100002|MTS1", "[P1 P2]"},
		{"human's genes", "NCBIGene", "9606", "11= 12=", "[11] [12]"},
	} {
		b := ontology.NewBuilder(small())
		for row := range strings.FieldsSeq(c.rows) {
			id, synonyms, _ := strings.Cut(row, "=")
			b.Add(ontology.Row{Database: c.database, Taxon: c.taxon, Symbol: "ABC1", ID: id, Synonyms: synonyms, Term: "GO:1"})
		}
		a := b.Build("", "")
		var got []string
		for _, p := range a.Proteins {
			got = append(got, fmt.Sprint(p.IDs))
			Equal(t, c.why+": by its id", a.Resolve(p.IDs[0]).IDs, p.IDs)
		}
		Equal(t, c.why, strings.Join(got, " "), c.want)
		Equal(t, c.why+": the symbol means one", a.Resolve("ABC1") != nil, len(got) == 1)
	}
}

func TestArabidopsisKeepsItsCatalaseAndItsTransporterApart(t *testing.T) {
	a := Must(data.GO(t.Context(), "go-basic", []string{Data(t, "services/goa_arabidopsis.shared-symbols.gaf")}))[0]
	catalase := Must(a.Ontology.Find("catalase activity"))
	for locus, want := range map[string]bool{"AT4G35090": true, "3702.AT1G58030.1": false} {
		p := a.Resolve(locus)
		Equal(t, locus, p.Symbol, "CAT2")
		Equal(t, locus, strings.Contains(fmt.Sprint(" ", a.Known(p, ontology.Filter{})), fmt.Sprint(catalase)), want)
	}
	Equal(t, "genes", len(a.Proteins), 29)
}

func TestCoverChangesNothing(t *testing.T) {
	b := ontology.NewBuilder(small())
	b.Add(ontology.Row{Symbol: "Dl", Term: "GO:1"})
	a, twins := b.Build("", ""), []string{"dl", "Dl"}
	Prints(t, "coverage", Must(a.Cover(twins)), "{[Dl] [] [dl]}")
	Check(t, a.Prepare(t.Context(), twins))
	Equal(t, "afterwards", a.Resolve("dl") != nil, true)
	Equal(t, "among the twins", a.Among(twins).Resolve("dl") != nil, false)
}
