package format

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/graal-go/graal/pkg/ontology"
)

var evidenceCode = regexp.MustCompile(`^(?:[A-Z]{2,4}|-)$`)

func isGAF(l *layout) bool {
	first := l.rows[0]
	return isTermID(first.at(4)) && len(first.fields) >= 9 && !isTermID(first.at(1)) && !isTermID(first.at(3))
}

// isNoProtein knows the complexes and the RNA molecules that GO's files list beside the proteins. They may share a
// protein's symbol, and would lend it their terms. An organism database's RNA genes stay, since networks have them.
func isNoProtein(database, kind string) bool {
	if kind == "protein" {
		return false
	}
	isMolecule := database == "RNAcentral" || database == "UniProtKB" && strings.Contains(kind, "RNA")
	return isMolecule || strings.HasSuffix(kind, "complex")
}

func gafParser(in *input) annotationParser {
	parse := gafRowParser()
	return func(r row, add func(ontology.Row)) error {
		if isNoProtein(r.at(0), r.at(11)) {
			in.notProteins++
			return nil
		}
		return parse(r, add)
	}
}

func gafRowParser() annotationParser {
	return codedParser(9, func(r row) (ontology.Row, string) {
		return ontology.Row{
			Database: r.at(0), ID: r.at(1), Symbol: cmp.Or(r.at(2), r.at(1)), Term: r.at(4), Evidence: r.at(6),
			Synonyms: r.at(10), Taxon: firstValue(r.at(12)), Product: r.at(16), Reference: r.at(5), Type: r.at(11),
		}, r.at(3)
	})
}

func isGene2GO(l *layout) bool {
	first := l.rows[0]
	return isTermID(first.at(2)) && isDigits(first.at(0)) && !isTermID(first.at(1)) && len(first.fields) >= 8
}

// gene2goParser names proteins by their Entrez ids, since the file has no symbols.
func gene2goParser(*input) annotationParser {
	return codedParser(8, func(r row) (ontology.Row, string) {
		entry := ontology.Row{Database: "NCBIGene", ID: r.at(1), Symbol: r.at(1), Taxon: r.at(0), Term: r.at(2), Evidence: r.at(3)}
		if article, _, _ := strings.Cut(r.at(6), "|"); isDigits(article) {
			entry.Reference = "PMID:" + article
		}
		return entry, r.at(4)
	})
}

// codedParser reads a format with one term, an evidence code and a qualifier on each row.
func codedParser(width int, parse func(row) (entry ontology.Row, qualifier string)) annotationParser {
	checked := map[string]bool{} // the few distinct codes spare the regexp
	return func(r row, add func(ontology.Row)) error {
		entry, qualifier := parse(r)
		if len(r.fields) < width || !isTermID(entry.Term) || entry.Symbol == "" {
			return fmt.Errorf("expected at least %d columns with a protein and a GO id, found %.80q", width, r.text)
		}
		entry.Term, entry.Evidence, entry.Not = strings.ToUpper(entry.Term), strings.ToUpper(entry.Evidence), negates(qualifier)
		entry.Qualifier = qualifier
		if !checked[entry.Evidence] {
			if !evidenceCode.MatchString(entry.Evidence) {
				return fmt.Errorf("expected an evidence code such as IDA, found %.40q; have the columns shifted?", entry.Evidence)
			}
			checked[entry.Evidence] = true
		}
		add(entry)
		return nil
	}
}

func negates(qualifier string) bool {
	for word := range strings.FieldsFuncSeq(qualifier, func(r rune) bool { return strings.ContainsRune("|, _;", r) }) {
		if strings.EqualFold(word, "NOT") {
			return true
		}
	}
	return false
}
