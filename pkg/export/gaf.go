package export

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"regexp"
	"strings"
	"time"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
)

// unidentified is NCBI's taxon for an organism that is not named.
const unidentified = "32644"

const uniProt = "UniProtKB"

// paper has the method of a prediction that names none.
const paper = "DOI:10.1098/rsif.2010.0063"

var aspectInGAF = map[ontology.Aspect]struct{ relation, letter string }{
	ontology.MF: {"enables", "F"}, ontology.BP: {"involved_in", "P"}, ontology.CC: {"located_in", "C"},
}

// gafID makes a protein's database and id into the two halves of an identifier. A protein without a database goes by
// its accession, if it has one.
func gafID(p *ontology.Protein) (database, id string) {
	clean := func(text string) string { return notInID.ReplaceAllString(text, "_") }
	if len(p.IDs) > 0 {
		id = p.IDs[0]
	}
	accession, hasAccession := strings.CutPrefix(cmp.Or(p.Products...), uniProt+":")
	if hasAccession && (p.Database == "" || p.Database == uniProt && !ident.IsUniProt(id)) {
		return uniProt, clean(accession)
	}
	return clean(cmp.Or(p.Database, "local")), clean(cmp.Or(id, p.Symbol))
}

var notInID = regexp.MustCompile(`[\s|,]`)

// GAF writes predictions as GAF 2.2 with the evidence code IEA, which marks them as computational and
// unreviewed. Those that a NOT contradicts, or that GO's rules forbid, are left out. A protein without
// a taxon gets that of an unidentified organism.
func GAF(w io.Writer, predictions []transfer.Prediction, date time.Time) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "!gaf-version: 2.2\n!generated-by: graal\n!date-generated: %s\n", date.Format(time.DateOnly))
	fmt.Fprintln(out, "!Computational predictions from networks and sequences. No curator has reviewed them.")
	oneLine := strings.NewReplacer("\t", " ", "\n", " ", "\r", " ")
	for _, p := range predictions {
		if p.Contradicted || p.Claim.Forbidden {
			continue
		}
		database, id := gafID(p.Record)
		donorDatabase, donor := gafID(p.DonorRecord)
		if p.Claim.Reflexive {
			donorDatabase, donor = database, id
		}
		fields := []string{
			database, id, p.Record.Symbol, cmp.Or(p.Claim.Relation, aspectInGAF[p.Aspect].relation), p.Term, cmp.Or(p.Method, paper), "IEA",
			donorDatabase + ":" + donor, aspectInGAF[p.Aspect].letter, "", strings.Join(p.Record.Synonyms, "|"),
			"protein", "taxon:" + cmp.Or(p.Record.Taxon, unidentified), date.Format("20060102"), "graal", "", "",
		}
		for i := range fields {
			fields[i] = oneLine.Replace(fields[i])
		}
		fmt.Fprintln(out, strings.Join(fields, "\t"))
	}
	return out.Flush()
}
