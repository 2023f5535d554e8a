package format

import (
	"cmp"
	"errors"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
)

func isSAINT(l *layout) bool {
	return min(l.column("bait"), l.column("prey"), l.column("preygene")) >= 0
}

// pulldown is a row of SAINT's list.
type pulldown struct{ bait, prey, score string }

// readSAINT gives a protein one name, though it may be a bait under its symbol and a prey under its accession.
func readSAINT(in *input) (*sink, error) {
	bait, prey, gene := in.column("bait"), in.column("prey"), in.column("preygene")
	score := in.column("saintscore")
	if score < 0 {
		score = in.column("avgp")
	}
	var kept []pulldown
	geneOf := map[string]string{}
	dropped := 0
	err := in.each(func(r row) error {
		if r.at(bait) == "" || r.at(prey) == "" {
			return errors.New("expected a name under both Bait and Prey")
		}
		p := pulldown{strings.Clone(r.at(bait)), strings.Clone(r.at(prey)), strings.Clone(r.at(score))}
		if !isNoValue(r.at(gene)) {
			geneOf[p.prey] = strings.Clone(r.at(gene))
		}
		if least := in.options.MinScore; least != nil {
			value, err := in.number(r.at(score))
			if err != nil || value < *least {
				dropped++
				return err
			}
		}
		kept = append(kept, p)
		return checkSize(len(geneOf), len(kept))
	})
	if err != nil {
		return nil, err
	}
	if in.options.MinScore == nil {
		in.Note("every row is kept, whatever its score; Options.MinScore keeps those with a higher SaintScore")
	} else {
		in.Note("dropped %s below the score threshold", tell.Counted(dropped, "row"))
	}
	name := in.pulldownNames(kept, geneOf)
	edges := in.newUnfilteredSink()
	for _, p := range kept {
		if err := edges.add(edgeOf(name(p.bait), name(p.prey), p.score)); err != nil {
			return nil, in.Wrap(0, err)
		}
	}
	return edges, nil
}

// pulldownNames goes by the kind of name that the baits have.
func (in *input) pulldownNames(rows []pulldown, geneOf map[string]string) func(string) string {
	// A bait's symbol may be in another case. One that two genes share has "".
	spellings, preyOf := map[string]string{}, map[string]string{}
	for prey, gene := range geneOf {
		if known, seen := spellings[strings.ToUpper(gene)]; seen && known != gene {
			spellings[strings.ToUpper(gene)] = ""
		} else {
			spellings[strings.ToUpper(gene)] = gene
		}
		preyOf[gene] = min(prey, cmp.Or(preyOf[gene], prey))
	}
	symbol := func(name string) string { return cmp.Or(geneOf[name], spellings[strings.ToUpper(name)], name) }
	baitsByID := count(rows, func(p pulldown) bool { return geneOf[p.bait] != "" || accession.MatchString(p.bait) })
	if !in.options.IDs && 2*baitsByID <= len(rows) {
		in.Note("read as SAINT's list, named by Bait and PreyGene (Options.IDs for Prey)")
		return symbol
	}
	in.Note("read as SAINT's list, named by Prey; PreyGene tells which prey a bait is")
	return func(name string) string {
		if geneOf[name] != "" {
			return name
		}
		return cmp.Or(preyOf[symbol(name)], name)
	}
}
