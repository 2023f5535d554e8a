package format

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

func isMITAB(l *layout) bool {
	first := l.rows[0]
	return len(first.fields) >= 15 && (strings.HasPrefix(first.at(9), "taxid:") || strings.Contains(first.at(11), "MI:"))
}

// geneticType matches PSI-MI's genetic interaction types by id or by name.
var geneticType = regexp.MustCompile(`MI:(0208|079[4-9]|080[0-2]|093[1-7]|23(6[89]|[7-9]\d)|240[0-2])|genetic|phenotyp`)

func readMITAB(in *input) (*sink, error) {
	in.Note("read as PSI-MITAB, %s", in.naming("gene name where there is one"))
	genetic := map[string]bool{} // the few distinct types spare the regexp
	least := in.options.MinScore
	if least != nil && !slices.ContainsFunc(cells(in.rows, 14), hasMIScore) {
		in.Note("Options.MinScore does not apply, since the rows have no intact-miscore")
		least = nil
	}
	return in.readInteractions(func(r row) (it interaction, err error) {
		if len(r.fields) < 15 {
			return it, fmt.Errorf("a PSI-MITAB row needs at least 15 columns, found %d", len(r.fields))
		}
		for side := range it.names {
			it.taxa[side] = firstValue(r.at(9 + side))
			it.names[side] = firstValue(r.at(side))
			if !in.options.IDs && it.names[side] != "-" {
				it.names[side] = cmp.Or(geneName(r.at(4+side)), geneName(r.at(2+side)), entrezSymbol(r.at(2+side)), it.names[side])
			}
		}
		if _, seen := genetic[r.at(11)]; !seen && len(genetic) < 1<<16 {
			genetic[strings.Clone(r.at(11))] = geneticType.MatchString(r.at(11))
		}
		isGenetic := genetic[r.at(11)]
		it.score, it.scored = miScore(r.at(14))
		switch {
		case isGenetic && !in.options.Genetic:
			it.dropped = droppedGenetic
		case strings.EqualFold(r.at(35), "true") && !in.options.Negative:
			it.dropped = "of negative results (Options.Negative keeps them)"
		case !isGenetic && (!isProtein(r.at(0), r.at(20)) || !isProtein(r.at(1), r.at(21))):
			it.dropped = "with a gene, an RNA, a complex or a small molecule, which is no protein"
		case least != nil && !it.scored:
			it.dropped = "without a score"
		case least != nil && it.score < *least:
			it.dropped = "below the score threshold"
		}
		return it, nil
	})
}

// isProtein goes by the interactor's type, which may also be a peptide or unknown. MITAB 2.5 has only its id.
func isProtein(id, kind string) bool {
	if strings.Contains(kind, "MI:") {
		return strings.Contains(kind, "MI:0326") || strings.Contains(kind, "MI:0327") || strings.Contains(kind, "MI:0329")
	}
	database, _, _ := strings.Cut(id, ":")
	return database != "chebi" && database != "rnacentral" && database != "complex portal"
}

var miScoreField = regexp.MustCompile(`(?i)mi-?score:(\d*\.?\d+)`)

func hasMIScore(field string) bool { return miScoreField.MatchString(field) }

func miScore(field string) (score float64, ok bool) {
	found := miScoreField.FindStringSubmatch(field)
	if found == nil {
		return 0, false
	}
	return parseNumber(found[1])
}

// firstValue returns the value in "database:value(text)|...".
func firstValue(field string) string {
	field, _, _ = strings.Cut(field, "|")
	if _, value, ok := strings.Cut(field, ":"); ok {
		field = value
	}
	if quoted, ok := strings.CutPrefix(field, `"`); ok {
		value, _, _ := strings.Cut(quoted, `"`)
		return value
	}
	value, _, _ := strings.Cut(field, "(")
	return value
}

func geneName(field string) string {
	for item := range strings.SplitSeq(field, "|") {
		if strings.HasSuffix(item, "(gene name)") {
			return firstValue(item)
		}
	}
	return ""
}

// entrezSymbol returns the symbol that BioGRID lists first among the alternative ids.
func entrezSymbol(field string) string {
	for item := range strings.SplitSeq(field, "|") {
		if symbol, ok := strings.CutPrefix(item, "entrez gene/locuslink:"); ok && !isNumber(symbol) {
			return symbol
		}
	}
	return ""
}
