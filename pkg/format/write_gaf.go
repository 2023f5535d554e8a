package format

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
)

// WriteGAF writes predictions as GAF 2.2 with the evidence code IEA, which marks them
// as computational and unreviewed. Those that a NOT contradicts are left out.
func WriteGAF(w io.Writer, predictions []transfer.Prediction, date time.Time) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "!gaf-version: 2.2\n!generated-by: graal\n!date-generated: %s\n", date.Format(time.DateOnly))
	fmt.Fprintln(out, "!Computational predictions by network alignment. No curator has reviewed them.")
	relation := map[ontology.Aspect][2]string{ontology.MF: {"enables", "F"}, ontology.BP: {"involved_in", "P"}, ontology.CC: {"located_in", "C"}}
	id := func(p *ontology.Protein) string { return cmp.Or(row{fields: p.IDs}.at(0), p.Symbol) }
	oneLine := strings.NewReplacer("\t", " ", "\n", " ", "\r", " ")
	for _, p := range predictions {
		if p.Contradicted {
			continue
		}
		fields := []string{
			p.Record.Database, id(p.Record), p.Record.Symbol, relation[p.Aspect][0], p.Term, "DOI:10.1098/rsif.2010.0063", "IEA",
			p.DonorRecord.Database + ":" + id(p.DonorRecord), relation[p.Aspect][1], "", strings.Join(p.Record.Synonyms, "|"),
			"protein", "taxon:" + p.Record.Taxon, date.Format("20060102"), "graal", "", "",
		}
		for i := range fields {
			fields[i] = oneLine.Replace(fields[i])
		}
		fmt.Fprintln(out, strings.Join(fields, "\t"))
	}
	return out.Flush()
}
