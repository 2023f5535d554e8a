package format

import (
	"fmt"
	"slices"
	"strings"
)

func isBioGRID(l *layout) bool {
	first := l.rows[0]
	return l.column("experimentalsystemtype") >= 0 || len(first.fields) >= 24 && slices.Contains([]string{"physical", "genetic"}, first.at(12))
}

// readBioGRID reads TAB2 and TAB3, which agree in the columns used here.
func readBioGRID(in *input) (*sink, error) {
	at := map[string]int{"entrezgene": 1, "biogridid": 3, "systematicname": 5, "officialsymbol": 7, "organism": 15}
	system, kind := 11, 12
	if in.header != nil {
		system, kind = in.column("experimentalsystem"), in.column("experimentalsystemtype")
	}
	var columns [2]map[string]int
	for side, letter := range []string{"a", "b"} {
		columns[side] = map[string]int{}
		for what, column := range at {
			if columns[side][what] = column + side; in.header != nil {
				columns[side][what] = in.column(what+"interactor"+letter, what+"idinteractor"+letter)
			}
		}
	}
	order := []string{"officialsymbol", "systematicname", "entrezgene", "biogridid"}
	if in.options.IDs {
		order = order[2:]
	}
	in.Note("read as BioGRID, %s", in.naming("official symbol"))
	if in.options.MinScore != nil {
		in.Note("Options.MinScore does not apply to a BioGRID network, whose scores are on many scales")
	}
	return in.readInteractions(func(r row) (it interaction, err error) {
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
		if strings.EqualFold(r.at(kind), "genetic") && !in.options.Genetic {
			it.dropped = droppedGenetic
		} else if capturesRNA(r.at(system)) && !in.options.RNA {
			it.dropped = "that join a protein to an RNA (Options.RNA keeps them)"
		}
		return it, nil
	})
}

// capturesRNA knows the systems that BioGRID calls physical, though one partner is a transcript.
func capturesRNA(system string) bool {
	return strings.EqualFold(system, "Affinity Capture-RNA") || strings.EqualFold(system, "Protein-RNA")
}
