// Package probable aligns any two networks, and gives each pair the probability that its two nodes are the same node.
//
//	a, err := probable.Align(ctx, g, h)
//	p, _ := a.Probability(u)
//
// It suits two views of one system, such as the two sides of a brain, two maps of the same roads, or one species'
// network from two screens. It learns from the networks what their weights and directions are worth, leaves out the
// nodes that have no partner, and says so in a note when the wiring tells nothing. To find orthologs between species,
// use package match.
//
// The method has four steps, which docs/methods/probable.md describes with their formulas:
//
//  1. Several independent searches each grow an alignment by belief propagation (growth.go).
//  2. Two of them must agree, or else nothing is known (search.go).
//  3. Each search adopts the regions that another has solved clearly better (combine.go).
//  4. Each then samples alignments (chain.go), and a pair's probability is its frequency (posterior.go).
//
// The same seed gives the same result whatever the number of threads.
package probable
