package rank

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank/internal/termmodel"
)

// Voter is a protein that speaks for a term.
type Voter struct {
	// Gene has its symbol, and the ids that the sequences, the table of names and the annotations give it.
	names.Gene
	Species string
	// Role says how it is related to the protein in question, such as "sequence hit".
	Role string
	// Score says how strongly, such as "412 bits" or "probability 0.93". It is "" for a given ortholog.
	Score string
	// Statements are its annotations of the term or of one below it, those from experiments first.
	Statements []Statement
}

// Statement is an annotation with its sources.
type Statement struct {
	ID, Name, Evidence string
	References         []string
}

var roles = map[termmodel.Source]string{
	termmodel.Neighbors:              "interaction partner",
	termmodel.SecondNeighbors:        "shares its partners",
	termmodel.OtherAspects:           "annotated like it",
	termmodel.Paralogs:               "shares its hits",
	termmodel.Partners:               "counterpart",
	termmodel.NeighborPartners:       "a partner's counterpart",
	termmodel.PartnerNeighbors:       "a counterpart's partner",
	termmodel.SecondNeighborPartners: "counterpart of a protein near it",
	termmodel.Signatures:             "wired like it",
	termmodel.SequenceHits:           "sequence hit",
	termmodel.AlikeHits:              "annotated like its hits",
	termmodel.AroundHits:             "near its hits in the network",
	termmodel.NeighborHits:           "a partner's hit",
}

// Voters lists the proteins that have one of the model's ranked terms and raised its odds, in the order of Why.
// A protein that speaks in several roles is listed in the first.
func (m *Model) Voters(r Ranked) (voters []Voter) {
	u, err := m.index(r.Protein)
	if err != nil {
		return nil
	}
	type identity struct {
		isDonors bool
		node     int32
	}
	listed := map[identity]bool{}
	for _, t := range m.witnesses(r) {
		for _, holder := range t.Holders {
			if id := (identity{termmodel.CrossSpecies(t.Source), holder.Node}); !listed[id] {
				listed[id] = true
				voters = append(voters, m.voter(u, t.Source, holder, r.Term))
			}
		}
	}
	return voters
}

func (m *Model) voter(u int32, source termmodel.Source, holder termmodel.Link, term ontology.Term) Voter {
	species, place := m.speciesOf(source, holder.Node)
	record := m.terms.Record(source, holder.Node)
	gene := geneOf(species, place)
	gene.Symbol = m.voterName(source, holder.Node)
	gene.IDs = slices.Concat(gene.IDs, record.Accessions())
	v := Voter{Gene: gene, Species: species.Network.Label(), Role: roles[source], Score: m.scoreOf(u, source, holder)}
	if source == termmodel.Partners && m.terms.IsGiven(u, holder.Node) {
		v.Role, v.Score = "given ortholog", ""
	}
	v.Statements = m.statements(record, term, m.experimental)
	return v
}

func geneOf(species *termmodel.Linked, u int32) names.Gene {
	if described := species.Described[u]; described != nil {
		return described.Gene
	}
	return species.Network.NameTable().Gene(species.Names[u])
}

func (m *Model) scoreOf(u int32, source termmodel.Source, holder termmodel.Link) string {
	bits := cmp.Or(termmodel.ScoreOf(m.own.Relatives[u], holder.Node), termmodel.ScoreOf(m.own.Hits[u], holder.Node))
	switch {
	case source == termmodel.SequenceHits && !m.own.Bare:
		return fmt.Sprintf("%.0f bits", bits)
	case source == termmodel.Partners:
		return fmt.Sprintf("probability %.2f", min(holder.Score, 0.99))
	}
	return fmt.Sprintf("weight %.2g", holder.Score)
}

func (m *Model) statements(record *ontology.Protein, term ontology.Term, onlyExperimental bool) []Statement {
	o := m.annotations.Ontology
	var tested, inferred []Statement
	for _, a := range record.Annotations {
		if a.Not || !o.IsA(a.Term, term) || o.Terms[a.Term].ID == termmodel.ProteinBinding {
			continue
		}
		s := Statement{ID: o.Terms[a.Term].ID, Name: o.Terms[a.Term].Name, Evidence: a.Evidence, References: record.References(a)}
		if a.Experimental() {
			tested = append(tested, s)
		} else if !onlyExperimental {
			inferred = append(inferred, s)
		}
	}
	return append(tested, inferred...)
}
