package search

import (
	"cmp"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/pkg/sequence"
)

// database is the targets in the order of their residues, so that no name changes a search.
type database struct {
	sequences []string
	names     []string // "" for a sequence that was set aside
	digest    string   // of the sequences
	// namedShare corrects an E-value, which counts the sequences that were set aside too.
	namedShare float64
}

func newDatabase(targets *sequence.Proteome) database {
	var proteins []sequence.Protein
	for t := range targets.Len() {
		proteins = append(proteins, targets.Protein(t))
	}
	for _, residues := range targets.SetAside() {
		proteins = append(proteins, sequence.Protein{Residues: residues})
	}
	slices.SortStableFunc(proteins, func(a, b sequence.Protein) int { return cmp.Compare(a.Residues, b.Residues) })
	db := database{namedShare: float64(targets.Len()) / float64(len(proteins))}
	for _, p := range proteins {
		db.names = append(db.names, p.Name)
		db.sequences = append(db.sequences, p.Residues)
	}
	db.digest = cache.Digest(db.sequences)
	return db
}

// named gives a query's hits their names, and lists those of equal E-value by name.
func (db database) named(query string, found []rated) (hits []Hit) {
	slices.SortFunc(found, func(a, b rated) int {
		return cmp.Or(cmp.Compare(a.LogE, b.LogE), cmp.Compare(db.names[a.Place], db.names[b.Place]))
	})
	for _, h := range found {
		h.Query = query
		h.Target = db.names[h.Place]
		h.EValue *= db.namedShare
		if h.Target != "" {
			hits = append(hits, h.Hit)
		}
	}
	return hits
}
