// Package graphlet counts, for every node, how often it stands at each of the 73
// orbits of the 30 connected graphs on two to five nodes (Pržulj 2007,
// doi:10.1093/bioinformatics/btl301).
//
// Nothing on five nodes is enumerated. Each pattern is cut at a node, an edge, a
// triangle or a pair of nodes and counted without regard to further edges, and one
// triangular matrix turns those tallies into induced counts. The approach follows
// Pashanasangi and Seshadhri 2020 (doi:10.1145/3336191.3371773).
package graphlet
