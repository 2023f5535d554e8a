package format

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/ontology"
)

var (
	termInText = regexp.MustCompile(`(?i)\bGO:\d+`)
	checksum   = regexp.MustCompile(`^[0-9a-fA-F]{32}$`)
)

func hasTerm(text string) bool { return termInText.MatchString(text) }

// addTerms gives a protein all the GO ids in a text.
func addTerms(add func(ontology.Row), entry ontology.Row, text string) error {
	if entry.ID == "" {
		return errors.New("expected a protein's name before its terms")
	}
	entry.Symbol, entry.Evidence = entry.ID, cmp.Or(entry.Evidence, "IEA")
	for _, term := range termInText.FindAllString(text, -1) {
		entry.Term = strings.ToUpper(term)
		add(entry)
	}
	return nil
}

func eggNOGColumn(l *layout) int { return l.column("gos", "goterms") }

func isEggNOG(l *layout) bool {
	return eggNOGColumn(l) > 0 && l.column("seedortholog", "seedeggnogortholog") > 0
}

func eggNOGParser(in *input) annotationParser {
	column := eggNOGColumn(in.layout)
	return func(r row, add func(ontology.Row)) error {
		if column < 0 || column >= len(r.fields) {
			return fmt.Errorf("expected the column GOs of eggNOG-mapper, found %d columns", len(r.fields))
		}
		return addTerms(add, ontology.Row{ID: r.at(0)}, r.at(column))
	}
}

func isInterProScan(l *layout) bool {
	first := l.rows[0]
	return len(first.fields) >= 11 && checksum.MatchString(first.at(1)) && isDigits(first.at(2))
}

func interProScanParser(*input) annotationParser {
	return func(r row, add func(ontology.Row)) error {
		if len(r.fields) < 11 {
			return fmt.Errorf("an InterProScan row needs at least 11 columns, found %d", len(r.fields))
		}
		return addTerms(add, ontology.Row{ID: r.at(0)}, r.at(13))
	}
}

// isTermList knows a name and then its terms, or a term and then a name. Terms further
// to the right need a heading, since a GAF with a column missing has them there too.
func isTermList(l *layout) bool {
	first := l.rows[0]
	at := slices.IndexFunc(first.fields, hasTerm)
	heading := normalise(row{fields: l.header}.at(at))
	return at == 1 && first.at(0) != "" || at == 0 && first.filled() == 2 && !strings.Contains(first.at(1), " ") ||
		at > 1 && (strings.HasPrefix(heading, "go") || strings.HasPrefix(heading, "geneontology"))
}

func termListParser(in *input) annotationParser {
	name, evidence := 0, in.column("evidence", "evidencecode", "goevidencecode", "gotermevidencecode")
	if hasTerm(in.rows[0].at(0)) {
		name = 1
	}
	if headed := in.column("geneproductid", "dbobjectid"); headed >= 0 {
		name = headed
	}
	if evidence < 0 && in.header == nil && slices.Contains(slices.Collect(maps.Values(codeOfECO)), in.rows[0].at(2)) {
		evidence = 2
	}
	if evidence < 0 {
		in.Note("read as a list of proteins with their terms; it has no evidence codes, so all count as IEA")
	}
	terms, noted := slices.IndexFunc(in.rows[0].fields, hasTerm), false
	return func(r row, add func(ontology.Row)) error {
		if !noted && r.line > in.rows[0].line && !isNoValue(r.at(terms)) && !hasTerm(r.text) {
			noted = true
			in.Note("skipped the lines that have other text in place of GO ids, the first being line %d", r.line)
		}
		if hasTerm(r.at(name)) {
			return fmt.Errorf("expected a protein's name in column %d, found %.80q", name+1, r.text)
		}
		not := slices.ContainsFunc(r.fields[1:], func(f string) bool { return f == "NOT" || strings.HasPrefix(f, "NOT|") })
		return addTerms(add, ontology.Row{ID: r.at(name), Evidence: strings.ToUpper(r.at(evidence)), Not: not}, r.text)
	}
}
