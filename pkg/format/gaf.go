package format

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/graal-go/graal/internal/textio"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
)

var (
	releaseLine  = regexp.MustCompile(`(?i)^!\s*(?:date-generated|generated|date generated[^:]*|submission date|date):\s*([\d/.-]+)`)
	evidenceCode = regexp.MustCompile(`^[A-Z]{2,4}$`)
)

// ReadAnnotations reads GAF 1.0 to 2.2, or NCBI's gene2go, against an ontology.
// gene2go has no symbols, so its proteins are named by their Entrez ids.
func ReadAnnotations(ctx context.Context, r io.Reader, name string, terms *ontology.Ontology, o Options) (*ontology.Annotations, error) {
	source, err := open(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	g := gafReader{Lines: source.Lines(), options: o, builder: ontology.NewBuilder(terms), codes: map[string]bool{}}
	for line, ok := g.Next(); ok; line, ok = g.Next() {
		if err := g.read(line); err != nil {
			return nil, err
		}
	}
	if g.Err() != nil {
		return nil, g.Err()
	}
	if g.delimiter == 0 {
		return nil, g.wrongKind()
	}
	a := g.builder.Build(label(name), g.release)
	mapped, dropped := total(a.Mapped), total(a.Dropped)
	if a.Rows == 0 {
		return nil, source.Errorf(0, "no rows are of --species %s", o.Species)
	}
	if dropped == a.Rows {
		return nil, source.Errorf(0, "none of its terms is in the ontology; is that file GO?")
	}
	if g.otherSpecies > 0 {
		source.Note("dropped %d row(s) of other species", g.otherSpecies)
	}
	if mapped+dropped > 0 {
		source.Note("of %d rows, mapped %d (%d terms) to current ids and dropped %d (%d terms) as obsolete or unknown",
			a.Rows, mapped, len(a.Mapped), dropped, len(a.Dropped))
	}
	return a, nil
}

func total(counts map[string]int) (sum int) {
	for _, n := range counts {
		sum += n
	}
	return sum
}

type gafReader struct {
	*textio.Lines
	options      Options
	builder      *ontology.Builder
	delimiter    byte // 0 until the first row is found
	gene2go      bool
	release      string
	preamble     []textio.Line // what came before the first row and is no comment
	fields       []string
	codes        map[string]bool
	taxon        string
	otherSpecies int
}

func isTermID(field string) bool {
	return len(field) > 3 && strings.EqualFold(field[:3], "GO:") && strings.Trim(field[3:], "0123456789") == ""
}

func (g *gafReader) read(line textio.Line) error {
	text := strings.TrimLeft(line.Text, " \t\",;")
	if text == "" || text[0] == '!' || text[0] == '#' {
		if found := releaseLine.FindStringSubmatch(text); found != nil && g.release == "" {
			g.release = found[1]
		}
		return nil
	}
	if g.delimiter == 0 {
		if found, err := g.findLayout(line); !found {
			return err
		}
	}
	g.fields, _ = textio.Split(g.fields[:0], line.Text, g.delimiter)
	r := row{fields: g.fields}
	entry := ontology.Row{Database: r.at(0), ID: r.at(1), Symbol: cmp.Or(r.at(2), r.at(1)), Term: r.at(4), Evidence: r.at(6), Synonyms: r.at(10)}
	qualifier, needed := r.at(3), 9
	entry.Taxon = firstValue(r.at(12))
	if g.gene2go {
		entry = ontology.Row{Database: "NCBIGene", ID: r.at(1), Symbol: r.at(1), Taxon: r.at(0), Term: r.at(2), Evidence: r.at(3)}
		qualifier, needed = r.at(4), 8
	}
	if len(r.fields) < needed || !isTermID(entry.Term) || entry.Symbol == "" {
		return g.Errorf(line.Number, "expected at least %d columns with a protein and a GO id, found %.80q", needed, line.Text)
	}
	entry.Term, entry.Evidence = strings.ToUpper(entry.Term), strings.ToUpper(entry.Evidence)
	if !g.codes[entry.Evidence] {
		if !evidenceCode.MatchString(entry.Evidence) && entry.Evidence != "-" {
			return g.Errorf(line.Number, "expected an evidence code such as IDA, found %.40q; have the columns shifted?", entry.Evidence)
		}
		g.codes[entry.Evidence] = true
	}
	if species := g.options.Species; species != "" && species != "all" && entry.Taxon != species && entry.Taxon != "" {
		g.otherSpecies++
		return nil
	}
	if g.taxon = cmp.Or(g.taxon, entry.Taxon); g.gene2go && entry.Taxon != g.taxon && g.options.Species == "" {
		return g.Errorf(line.Number, "the file holds several species (%s and %s); choose one with --species, or keep them with --species all", g.taxon, entry.Taxon)
	}
	for word := range strings.FieldsFuncSeq(qualifier, func(r rune) bool { return strings.ContainsRune("|, _;", r) }) {
		entry.Not = entry.Not || strings.EqualFold(word, "NOT")
	}
	g.builder.Add(entry)
	return nil
}

// findLayout tries a line as the first row. A few lines of title or headings may precede it.
func (g *gafReader) findLayout(line textio.Line) (bool, error) {
	for _, delimiter := range []byte{'\t', ',', ';', '|'} {
		fields, _ := textio.Split(nil, line.Text, delimiter)
		if r := (row{fields: fields}); isTermID(r.at(4)) || isTermID(r.at(2)) && isNumber(r.at(0)) {
			g.delimiter, g.gene2go = delimiter, !isTermID(r.at(4))
			if len(g.preamble) > 0 {
				g.Note("skipped %d line(s) above the first annotation, starting with %.60q", len(g.preamble), g.preamble[0].Text)
			}
			return true, nil
		}
	}
	if g.preamble = append(g.preamble, line); len(g.preamble) > 5 || strings.Contains(line.Text, "GO:") {
		return false, g.wrongKind()
	}
	return false, nil
}

func (g *gafReader) wrongKind() error {
	if len(g.preamble) == 0 {
		return g.Errorf(0, "the file is empty, or holds only comments")
	}
	first := g.preamble[0]
	if slices.ContainsFunc([]string{"format-version", "[Term]"}, func(start string) bool { return strings.HasPrefix(first.Text, start) }) {
		return g.Errorf(first.Number, "this is an OBO ontology, where GAF or gene2go annotations are needed")
	}
	return g.Errorf(first.Number, "expected GAF, with a GO id in column 5, or gene2go, with one in column 3; found %.60q", first.Text)
}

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
