package format

import (
	"errors"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/ontology"
)

// isGMT knows a set on each line: its name, a description, and then its genes. Either of the first two has the GO id.
func isGMT(l *layout) bool {
	first := l.rows[0]
	switch {
	case l.header != nil || l.delimiter != '\t' && l.delimiter != ',' && l.delimiter != ';' || len(first.from(2)) == 0:
		return false
	case slices.ContainsFunc(first.from(2), hasTerm):
		return false
	case hasTerm(first.at(0)):
		return !isEvidence(first.at(2)) || first.filled() > 3
	}
	// A protein's name has no spaces, and its term's name seldom lacks them.
	isSetName := strings.Contains(first.at(0), " ") || hasExtension(l.name, ".gmt")
	return hasTerm(first.at(1)) && isSetName && !isEvidence(first.at(2)) && !slices.ContainsFunc(first.from(2), hasSpace)
}

func hasSpace(text string) bool { return strings.Contains(text, " ") }

func hasExtension(name, extension string) bool {
	return strings.HasSuffix(strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".xz"), extension)
}

func isDescription(cell string) bool {
	return isNoValue(cell) || strings.EqualFold(cell, "na") || strings.ContainsAny(cell, " /") || hasTerm(cell)
}

// withoutWeight takes off the number that Enrichr's sets have after each gene, as in RAD51,1.0.
func withoutWeight(gene string) string {
	if name, weight, _ := strings.Cut(gene, ","); isDecimal(weight) {
		return name
	}
	return gene
}

func gmtParser(in *input) annotationParser {
	// Some tables of a term and its genes lack the description.
	firstGene := 1
	if hasExtension(in.name, ".gmt") || slices.ContainsFunc(cells(in.termRows(), 1), isDescription) {
		firstGene = 2
	}
	in.Note("read as GMT, with a term and then its genes from column %d on; it has no evidence codes, so all count as IEA", firstGene+1)
	noted := false
	return func(r row, add func(ontology.Row)) error {
		term := termInText.FindString(r.at(0) + " " + r.at(1))
		if term == "" && !noted {
			noted = true
			in.Note("skipped the sets without a GO id, the first being on line %d", r.line)
		}
		for _, gene := range r.from(firstGene) {
			gene = withoutWeight(gene)
			if hasTerm(gene) {
				return errors.New("expected genes after a set's name and description, found a GO id")
			}
			if err := addTerms(add, ontology.Row{ID: gene}, term); err != nil {
				return err
			}
		}
		return nil
	}
}
