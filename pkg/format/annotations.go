package format

import (
	"cmp"
	"context"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/ontology"
)

// annotationParser adds the annotations of one row.
type annotationParser func(r row, add func(ontology.Row)) error

var releaseLine = regexp.MustCompile(`(?i)^[\s",;]*!\s*(?:date-generated|generated|date generated[^:]*|submission date|date):\s*([\d/.-]+)`)

func isTermID(field string) bool {
	return len(field) > 3 && strings.EqualFold(field[:3], "GO:") && isDigits(field[3:])
}

// ReadAnnotations reads one species' GO annotations against an ontology: GAF 1.0 to 2.2,
// GPAD, NCBI's gene2go, GMT, a table of QuickGO, eggNOG-mapper, InterProScan, PANNZER or Blast2GO, or a list of
// proteins with their terms. Only GAF and QuickGO have symbols; the others' proteins are named by their ids.
func ReadAnnotations(ctx context.Context, r io.Reader, name string, terms *ontology.Ontology, o Options) (*ontology.Annotations, error) {
	in, err := openInput(ctx, r, name, annotations, o)
	if err != nil {
		return nil, err
	}
	species := speciesRows{terms: terms, wanted: o.Species, builders: map[string]*ontology.Builder{}, rows: map[string]int{}}
	parse, add := in.format.annotations(in), species.add
	for line, ok := in.Next(); ok; line, ok = in.Next() {
		if isAnnotationComment(line.Text) {
			continue
		}
		in.buffer, _ = textio.Split(in.buffer[:0], line.Text, in.delimiter)
		if err := parse(row{line.Number, line.Text, in.buffer}, add); err != nil {
			return nil, in.Wrap(line.Number, err)
		}
	}
	if in.Err() != nil {
		return nil, in.Err()
	}
	if in.notProteins > 0 && len(species.rows) == 0 {
		return nil, in.Errorf(0, "it annotates only complexes and RNA molecules, and no protein")
	} else if in.notProteins > 0 {
		in.Note("left out %s about complexes and RNA molecules, which are no proteins", tell.Counted(in.notProteins, "row"))
	}
	builder, err := species.choose(in)
	if err != nil {
		return nil, err
	}
	a := builder.Build(label(name), release(in.head))
	mapped, dropped := total(a.Mapped), total(a.Dropped)
	if dropped == a.Rows {
		return nil, in.Errorf(0, "none of its terms is in the ontology; is that file GO?")
	}
	severity := tell.Routine // any two releases of GO differ by a few obsolete terms
	if 20*dropped > a.Rows {
		severity = tell.Notable
	}
	if mapped+dropped > 0 {
		tell.At(ctx, severity, "%s: of %d rows, mapped %d (%d terms) to current ids and dropped %d (%d terms) as obsolete or unknown",
			in.Name, a.Rows, mapped, len(a.Mapped), dropped, len(a.Dropped))
	}
	return a, nil
}

func release(head string) string {
	for line := range strings.FieldsFuncSeq(head, func(r rune) bool { return r == '\r' || r == '\n' }) {
		if found := releaseLine.FindStringSubmatch(line); found != nil {
			return strings.Clone(found[1])
		}
	}
	return ""
}

func total(counts map[string]int) (sum int) {
	for _, n := range counts {
		sum += n
	}
	return sum
}

// speciesRows keeps each taxon's rows apart, since species share symbols.
type speciesRows struct {
	terms    *ontology.Ontology
	wanted   string
	builders map[string]*ontology.Builder
	rows     map[string]int
	taxon    string // of the last row that had one
}

func (s *speciesRows) add(entry ontology.Row) {
	switch {
	case s.wanted == "all" || entry.Taxon == "" && s.wanted != "":
		s.taxon = s.wanted
	case entry.Taxon != "" && entry.Taxon != s.taxon:
		first := strings.Clone(entry.Taxon)
		if s.taxon == "" && s.builders[""] != nil {
			s.builders, s.rows = map[string]*ontology.Builder{first: s.builders[""]}, map[string]int{first: s.rows[""]}
		}
		s.taxon = first
	}
	if s.rows[s.taxon]++; s.wanted != "" && s.taxon != s.wanted {
		return
	}
	if s.builders[s.taxon] == nil {
		s.builders[s.taxon] = ontology.NewBuilder(s.terms)
	}
	s.builders[s.taxon].Add(entry)
}

// choose takes the commonest species only if it clearly is that, and never in gene2go,
// which is published for all species at once.
func (s *speciesRows) choose(in *input) (*ontology.Builder, error) {
	if len(s.rows) == 0 && in.format.name != "interproscan" {
		return nil, in.Errorf(0, "no row with a GO id is left")
	} else if len(s.rows) == 0 {
		return nil, in.Errorf(0, "it has no GO ids; InterProScan adds them with --goterms")
	}
	taxa := slices.SortedFunc(maps.Keys(s.rows), func(a, b string) int { return cmp.Or(s.rows[b]-s.rows[a], cmp.Compare(a, b)) })
	if s.wanted == "" && len(taxa) > 1 && (in.format.name == "gene2go" || 4*s.rows[taxa[1]] >= 3*s.rows[taxa[0]]) {
		return nil, in.Errorf(0, "the file holds several species (%s and %s); choose one with Options.Species, or keep them with Options.Species=all", taxa[0], taxa[1])
	}
	species, err := in.chooseSpecies(s.rows)
	return s.builders[species], err
}
