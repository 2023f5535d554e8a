package format

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

// interaction is a database row, whatever its format.
type interaction struct {
	names, taxa [2]string
	score       float64
	scored      bool
	dropped     string // why, if it is
}

type rowParser func(row) (interaction, error)

// readInteractions keeps one species' rows. It streams, with a network for each species,
// since the commonest is known only at the end. Each parser applies Options.MinScore on its own scale.
func (in *input) readInteractions(parse rowParser) (*sink, error) {
	columns := in.columns
	sinks, rows, dropped := map[string]*sink{}, map[string]int{}, map[string]int{}
	err := in.each(func(r row) error {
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
		case in.options.Species == "all":
			species = "all"
		case it.taxa[0] != it.taxa[1]:
			it.dropped = "between two species (Options.Species=all keeps them)"
		}
		if it.dropped != "" {
			dropped[it.dropped]++
			return nil
		}
		if rows[species]++; in.options.Species != "" && species != in.options.Species && species != "" {
			return nil
		}
		if sinks[species] == nil {
			sinks[strings.Clone(species)] = in.newUnfilteredSink()
		}
		return sinks[species].add(network.Edge{From: it.names[0], To: it.names[1], Weight: it.score, Weighted: it.scored})
	})
	if err != nil {
		return nil, err
	}
	for _, reason := range slices.Sorted(maps.Keys(dropped)) {
		in.Note("dropped %s %s", tell.Counted(dropped[reason], "row"), reason)
	}
	if len(rows) == 0 {
		return in.newUnfilteredSink(), nil
	}
	species, err := in.chooseSpecies(rows)
	return sinks[species], err
}

// chooseSpecies returns the taxon that the options ask for, or the one with most rows.
func (in *input) chooseSpecies(rows map[string]int) (string, error) {
	taxa := slices.SortedFunc(maps.Keys(rows), func(a, b string) int { return cmp.Or(rows[b]-rows[a], cmp.Compare(a, b)) })
	if len(taxa) == 1 && taxa[0] == "" {
		if in.options.Species != "" && in.format.takes&speciesOption != 0 {
			in.Note("Options.Species does not apply, since the file names no taxa")
		}
		return "", nil
	}
	species := cmp.Or(in.options.Species, taxa[0])
	if rows[species] == 0 {
		return "", in.Errorf(0, "no rows of Options.Species=%s; the commonest taxa are %v", species, taxa[:min(8, len(taxa))])
	}
	others := -rows[species]
	for _, n := range rows {
		others += n
	}
	if others > 0 {
		in.Note("kept %s of taxon %s and dropped %d of other species; choose with Options.Species",
			tell.Counted(rows[species], "row"), species, others)
	}
	return species, nil
}

const droppedGenetic = "of genetic interactions (Options.Genetic keeps them)"

func (in *input) naming(symbols string) string {
	if in.options.IDs {
		return "named by id"
	}
	return "named by " + symbols + " (Options.IDs for ids)"
}
