// Package matched is the one-to-one alignment with the most expected orthologs.
//
// Among the plausible candidates of package match it takes the pairs whose probabilities have the largest
// sum. The nodes that are left are then placed so as to conserve edges. Those pairs are mere filling, and
// the alignment's Probability is 0 for them.
package matched
