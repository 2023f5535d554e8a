package format

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/graal-go/graal/pkg/network"
)

// interaction is a database row, whatever its format.
type interaction struct {
	names, taxa [2]string
	dropped     string // why, if it is
}

type rowParser func(row) (interaction, error)

// readInteractions keeps one species' rows. It streams, with a network for each species,
// since the commonest is known only at the end.
func (t *table) readInteractions(prepare func() (rowParser, error)) (*network.Builder, error) {
	parse, err := prepare()
	if err != nil {
		return nil, err
	}
	var columns []int
	if t.options.Columns != nil {
		if columns, err = t.chosenColumns(); err != nil {
			return nil, err
		}
	}
	builders, rows, dropped := map[string]*network.Builder{}, map[string]int{}, map[string]int{}
	err = t.each(func(r row) error {
		it, err := parse(r)
		if err != nil {
			return err
		}
		if columns != nil {
			it.names = [2]string{r.at(columns[0]), r.at(columns[1])}
		}
		species := it.taxa[0]
		switch {
		case it.dropped != "":
		case cmp.Or(it.names[0], "-") == "-" || cmp.Or(it.names[1], "-") == "-":
			it.dropped = "without two names"
		case t.options.Species == "all":
			species = "all"
		case it.taxa[0] != it.taxa[1]:
			it.dropped = "between two species (--species all keeps them)"
		}
		if it.dropped != "" {
			dropped[it.dropped]++
			return nil
		}
		if rows[species]++; t.options.Species != "" && species != t.options.Species && species != "" {
			return nil
		}
		if builders[species] == nil {
			builders[strings.Clone(species)] = new(network.Builder)
		}
		return addEdge(builders[species], it.names[0], it.names[1])
	})
	if err != nil {
		return nil, err
	}
	for _, reason := range slices.Sorted(maps.Keys(dropped)) {
		t.Note("dropped %d row(s) %s", dropped[reason], reason)
	}
	if len(rows) == 0 {
		return new(network.Builder), nil
	}
	species, err := t.chooseSpecies(rows)
	return builders[species], err
}

// chooseSpecies returns the taxon that the options ask for, or the one with most rows.
func (t *table) chooseSpecies(rows map[string]int) (string, error) {
	taxa := slices.SortedFunc(maps.Keys(rows), func(a, b string) int { return cmp.Or(rows[b]-rows[a], cmp.Compare(a, b)) })
	if len(taxa) == 1 && taxa[0] == "" {
		return "", nil
	}
	species := cmp.Or(t.options.Species, taxa[0])
	if rows[species] == 0 {
		return "", t.Errorf(0, "no rows of --species %s; the commonest taxa are %v", species, taxa[:min(8, len(taxa))])
	}
	others := -rows[species]
	for _, n := range rows {
		others += n
	}
	if others > 0 {
		t.Note("kept the %d row(s) of taxon %s and dropped %d of other species; choose with --species", rows[species], species, others)
	}
	return species, nil
}

const droppedGenetic = "of genetic interactions (--genetic keeps them)"

func (t *table) naming(symbols string) string {
	if t.options.IDs {
		return "named by id"
	}
	return "named by " + symbols + " (--ids for ids)"
}

// biogrid reads TAB2 and TAB3, which agree in the columns used here.
func (t *table) biogrid() (rowParser, error) {
	at := map[string]int{"entrezgene": 1, "biogridid": 3, "systematicname": 5, "officialsymbol": 7, "organism": 15}
	kind := 12
	if t.header != nil {
		kind = t.column("experimentalsystemtype")
	}
	var columns [2]map[string]int
	for side, letter := range []string{"a", "b"} {
		columns[side] = map[string]int{}
		for what, column := range at {
			if columns[side][what] = column + side; t.header != nil {
				columns[side][what] = t.column(what+"interactor"+letter, what+"idinteractor"+letter)
			}
		}
	}
	order := []string{"officialsymbol", "systematicname", "entrezgene", "biogridid"}
	if t.options.IDs {
		order = order[2:]
	}
	t.Note("read as BioGRID, %s", t.naming("official symbol"))
	return func(r row) (it interaction, err error) {
		if needed := max(kind, columns[1]["organism"]) + 1; len(r.fields) < needed {
			return it, fmt.Errorf("a BioGRID row needs at least %d columns, found %d", needed, len(r.fields))
		}
		for side, own := range columns {
			it.taxa[side] = r.at(own["organism"])
			for _, what := range order {
				if it.names[side] = r.at(own[what]); it.names[side] != "-" && it.names[side] != "" {
					break
				}
			}
		}
		if strings.EqualFold(r.at(kind), "genetic") && !t.options.Genetic {
			it.dropped = droppedGenetic
		}
		return it, nil
	}, nil
}

// geneticType matches PSI-MI's genetic interaction types by id or by name.
var geneticType = regexp.MustCompile(`MI:(0208|079[4-9]|080[0-2]|093[1-7]|23(6[89]|[7-9]\d)|240[0-2])|genetic|phenotyp`)

func (t *table) mitab() (rowParser, error) {
	t.Note("read as PSI-MITAB, %s", t.naming("gene name where there is one"))
	genetic := map[string]bool{} // the few distinct types spare the regexp
	return func(r row) (it interaction, err error) {
		if len(r.fields) < 15 {
			return it, fmt.Errorf("a PSI-MITAB row needs at least 15 columns, found %d", len(r.fields))
		}
		for side := range it.names {
			it.taxa[side] = firstValue(r.at(9 + side))
			it.names[side] = firstValue(r.at(side))
			if !t.options.IDs && it.names[side] != "-" {
				it.names[side] = cmp.Or(geneName(r.at(4+side)), geneName(r.at(2+side)), entrezSymbol(r.at(2+side)), it.names[side])
			}
		}
		if _, seen := genetic[r.at(11)]; !seen && len(genetic) < 1<<16 {
			genetic[strings.Clone(r.at(11))] = geneticType.MatchString(r.at(11))
		}
		if genetic[r.at(11)] && !t.options.Genetic {
			it.dropped = droppedGenetic
		} else if strings.EqualFold(r.at(35), "true") && !t.options.Negative {
			it.dropped = "of negative results (--negative keeps them)"
		}
		return it, nil
	}, nil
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

func (t *table) stringDB() (rowParser, error) {
	columns, err := t.nameColumns()
	if err != nil {
		return nil, err
	}
	score := t.column("combinedscore")
	if t.header == nil {
		score = len(t.sample[0].fields) - 1
	}
	ids := []int{t.column("node1stringid"), t.column("node2stringid")}
	if min(ids[0], ids[1]) < 0 {
		ids = columns
	} else if t.options.IDs {
		columns = ids
	}
	// A score of exactly 1 fits both scales, so the first rows decide for the file.
	perMille := slices.ContainsFunc(t.sample, func(r row) bool {
		value, _ := strconv.ParseFloat(r.at(score), 64)
		return value > 1
	})
	threshold := DefaultMinScore
	if t.options.MinScore != nil {
		if threshold = *t.options.MinScore; threshold > 1 {
			threshold /= 1000
		}
	}
	t.Note("read as STRING, keeping combined scores of %g or more (--min-score)", threshold)
	return func(r row) (it interaction, err error) {
		value, err := t.number(r.at(score))
		if perMille {
			value /= 1000
		}
		if err != nil || value > 1 {
			return it, errors.Join(err, fmt.Errorf("the combined score %q is not on the file's scale", r.at(score)))
		}
		for side := range it.names {
			it.names[side] = r.at(columns[side])
			if taxon, _, ok := strings.Cut(r.at(ids[side]), "."); ok && isNumber(taxon) {
				it.taxa[side] = taxon
			}
		}
		if value < threshold {
			it.dropped = "below the score threshold"
		}
		return it, nil
	}, nil
}
