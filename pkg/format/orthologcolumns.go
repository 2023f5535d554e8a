package format

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/align"
)

func (l *layout) hasChoiceOfColumns() bool {
	return l.want == orthologs && l.options.Columns == nil && len(l.rows[0].fields) > 2 && l.delimiter != textio.Blanks
}

// reading is one way to take pairs from a wide table: the columns of the left and the right names, in the rows of some species.
type reading struct {
	left, right int
	species     [2]string
}

func (r reading) mirrored() reading {
	return reading{r.right, r.left, [2]string{r.species[1], r.species[0]}}
}

// readBestColumns tries all pairs of columns on the whole file, which may be sorted by species.
func (t *orthologTable) readBestColumns() ([]align.Pair, error) {
	columns, species, kind := t.nameCandidates(), t.speciesColumns(), t.homologyColumn()
	found := map[reading][]align.Pair{}
	rows, paralogs, total := 0, 0, 0
	err := t.each(func(r row) (err error) {
		rows++
		if strings.Contains(r.at(kind), "paralog") {
			paralogs++
			return nil
		}
		lefts, rights := t.nodesIn(r, columns)
		for _, from := range lefts {
			for _, to := range rights {
				if from.column != to.column && err == nil {
					key := reading{from.column, to.column, [2]string{r.at(species[0]), r.at(species[1])}}
					total += len(from.names) * len(to.names)
					found[key], err = appendCrossed(found[key], from.names, to.names)
				}
			}
		}
		return cmp.Or(err, checkSize(0, total))
	})
	if err != nil {
		return nil, err
	}
	if paralogs > 0 {
		t.Note("dropped %s about paralogs", tell.Counted(paralogs, "row"))
	}
	if len(found) == 0 {
		return nil, t.Errorf(t.rows[0].line, "no row has a name of each network in any two columns, such as %.120q; "+
			"if the networks have another kind of name, pass a table of names for each side with Files.Names, or see Options.Columns", t.rows[0].fields)
	}
	best := t.bestReading(found)
	pairs := withMirrored(found, best)
	source := t.columnName(best.left) + " and " + t.columnName(best.right)
	if best.species[0] != "" {
		source += ", for " + strings.Join(row{fields: best.species[:]}.from(0), " and ")
	}
	t.Note("its %d rows have %s of nodes in %s; see Options.Columns", rows, tell.Counted(len(pairs), "pair"), source)
	return pairs, nil
}

// withMirrored adds the rows that have the two species in the other order. If no column names the species, the
// pairs get the file's order back, since only package join can tell such rows from those that fit by chance.
func withMirrored(found map[reading][]align.Pair, best reading) (pairs []align.Pair) {
	for _, r := range []reading{best, best.mirrored()} {
		for _, p := range found[r] {
			if r.left > r.right && r.species[0] == r.species[1] {
				p.Left, p.Right = p.Right, p.Left
			}
			pairs = append(pairs, p)
		}
	}
	return distinctPairs(pairs)
}

// nameCandidates leaves out the row numbers, which could pass for Entrez ids.
func (t *orthologTable) nameCandidates() (columns []int) {
	for column := range max(len(t.header), widthOf(t.rows)) {
		isRowNumber := column == 0 && len(t.rows) > 2 && countsUp(t.rows, 0) || column == 0 && t.header != nil && t.header[0] == "" && isDigits(t.rows[0].at(0))
		if !isRowNumber {
			columns = append(columns, column)
		}
	}
	return columns
}

// speciesColumns returns the two that say whose genes a row has. Either may be -1.
func (t *orthologTable) speciesColumns() [2]int {
	for _, word := range []string{"taxon", "species"} {
		var columns []int
		for column, heading := range t.header {
			isCount := word == "species" && isDigits(t.rows[0].at(column)) // as Proteinortho has
			if heading := normalise(heading); speciesHeading.MatchString(heading) && strings.Contains(heading, word) && !isCount {
				columns = append(columns, column)
			}
		}
		if columns != nil {
			return [2]int(append(columns, -1)[:2])
		}
	}
	return [2]int{-1, -1}
}

var speciesHeading = regexp.MustCompile(`^(?:gene[12]|homology)?(?:species|species(?:name|taxonid)|taxon(?:id)?[12ab]?)$`)

func (t *orthologTable) homologyColumn() int {
	return slices.IndexFunc(t.header, func(heading string) bool { return strings.HasSuffix(normalise(heading), "homologytype") })
}

// namesInColumn are a cell's names that one network has.
type namesInColumn struct {
	column int
	names  []string
}

func (t *orthologTable) nodesIn(r row, columns []int) (lefts, rights []namesInColumn) {
	for _, column := range columns {
		cell := r.at(column)
		if cell == "" || isDecimal(cell) && !wholeNumber.MatchString(cell) {
			continue
		}
		left, right := namesInColumn{column: column}, namesInColumn{column: column}
		for _, name := range t.members(plainNames([]string{cell})[0]) {
			if t.left.Has(name) {
				left.names = append(left.names, strings.Clone(name))
			}
			if t.right.Has(name) {
				right.names = append(right.names, strings.Clone(name))
			}
		}
		if left.names != nil {
			lefts = append(lefts, left)
		}
		if right.names != nil {
			rights = append(rights, right)
		}
	}
	return lefts, rights
}

// sideHeading captures what a heading says of its species: "Mouse gene name" has mouse, and Gene1Symbol has 1.
var sideHeading = regexp.MustCompile(`^(.*?)(?:gene|protein|transcript)([12]?)(?:stableid|name|symbol|id)`)

// areOneGene reports whether two columns are headed as names of the same gene. Where species share symbols,
// those would join the most pairs.
func (t *orthologTable) areOneGene(r reading) bool {
	header := row{fields: t.header}
	a, b := normalise(header.at(r.left)), normalise(header.at(r.right))
	x, y := sideHeading.FindStringSubmatch(a), sideHeading.FindStringSubmatch(b)
	return x != nil && y != nil && x[1] == y[1] && x[2] == y[2] && !areTwins(min(a, b), max(a, b)) && a != b
}

func (t *orthologTable) bestReading(found map[reading][]align.Pair) reading {
	worth := map[reading]int{}
	for r, pairs := range found {
		found[r] = distinctPairs(pairs)
		// A column of counts may hold a few numbers that are also ids, so pairs count only as far as both names vary.
		lefts, rights := map[string]bool{}, map[string]bool{}
		for _, p := range found[r] {
			lefts[p.Left], rights[p.Right] = true, true
		}
		if !t.areOneGene(r) {
			worth[r] = min(len(lefts), len(rights))
		}
	}
	return slices.MinFunc(slices.Collect(maps.Keys(found)), func(a, b reading) int {
		return cmp.Or(worth[b]-worth[a], a.left-b.left, a.right-b.right, slices.Compare(a.species[:], b.species[:]))
	})
}

func (l *layout) columnName(column int) string {
	if heading := (row{fields: l.header}).at(column); heading != "" {
		return fmt.Sprintf("%q", heading)
	}
	return fmt.Sprint("column ", column+1)
}
