package main

import (
	"cmp"
	"regexp"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/export"
	"github.com/graal-go/graal/pkg/transfer"
)

// gafFlags give each side what a GAF needs and its annotations may not say.
type gafFlags struct {
	files     *goFlags // has the taxa
	databases []string
}

func (f *gafFlags) addTo(cmd *cobra.Command, files *goFlags) {
	f.files = files
	files.addTaxa(cmd)
	cmd.Flags().StringSliceVar(&f.databases, "database", nil, "A[,B]: the database of each side's ids in a GAF, where its annotations give none")
}

func (f *gafFlags) check() error {
	if len(f.databases) > 2 {
		return wrongCallf("--database takes a name for at most two sides")
	}
	return f.files.checkTaxa()
}

func (f *goFlags) addTaxa(cmd *cobra.Command) {
	cmd.Flags().StringSliceVar(&f.taxa, "taxon", nil, "A[,B]: each side's NCBI taxon, for GO's taxon constraints and a GAF, where its files give none")
}

var taxonNumber = regexp.MustCompile(`^([1-9]\d*)?$`)

func (f *goFlags) checkTaxa() error {
	if len(f.taxa) > 2 || slices.ContainsFunc(f.taxa, func(taxon string) bool { return !taxonNumber.MatchString(taxon) }) {
		return wrongCallf("--taxon takes NCBI's number, such as 7227, for at most two sides")
	}
	return nil
}

func (a *app) writeGAF(predictions []transfer.Prediction, f gafFlags, networks []string) error {
	predictions, forbidden := slices.Clone(predictions), 0
	for i, p := range predictions {
		side := p.Side.Index()
		record := *p.Record
		record.Taxon = cmp.Or(record.Taxon, itemAt(f.files.taxa, side), data.TaxonOf(itemAt(networks, side)))
		record.Database = cmp.Or(record.Database, itemAt(f.databases, side))
		predictions[i].Record = &record
		if record.Taxon == "" {
			a.console.note("no taxon is known for the " + string(p.Side) + " side, so the GAF has that of an unidentified organism; give --taxon A,B")
		}
		if p.Claim.Forbidden {
			forbidden++
		}
	}
	if forbidden > 0 {
		a.console.say("the GAF leaves out %s that GO's rules forbid, "+
			"such as \"protein binding\" or a term with an unchecked taxon constraint", tell.Counted(forbidden, "prediction"))
	}
	return export.GAF(a.out, predictions, time.Now())
}
