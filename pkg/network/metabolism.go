package network

// Metabolism is all of an organism's enzymes, with their genes and pathways. Package data loads it from KEGG.
type Metabolism struct {
	// Network has a node for every enzyme, even one that shares no compound with another.
	Network *Network
	// Genes has those of each enzyme.
	Genes map[string][]string
	// Pathways are the maps on which the organism has an enzyme, but for the overview maps.
	Pathways []Pathway
}

// Pathway is an organism's part of a map.
type Pathway struct {
	Number, Title string
	Enzymes       []string
}
