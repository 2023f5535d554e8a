package rank

// Source is a group of proteins that vote for terms.
type Source int

// The sources. Those before Partners are in the protein's own species.
const (
	Neighbors        Source = iota
	SecondNeighbors         // proteins whose neighbours are most like its own
	OtherAspects            // proteins annotated like it in the other two aspects
	Paralogs                // proteins that hit the same sequences
	Partners                // its counterparts by their probability, or its aligned partners by how often they recur
	NeighborPartners        // its neighbours' partners, and its partners' neighbours
	Signatures              // the most similar signatures; only Gather finds them
	SequenceHits
	NumSources = iota
)

func (s Source) String() string {
	return [NumSources]string{
		"neighbors", "second_neighbors", "other_aspects", "paralogs", "partners", "neighbor_partners", "signatures", "sequence_hits",
	}[s]
}
