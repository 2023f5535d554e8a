// Package transfer carries GO terms across an alignment as the paper does: it counts the
// terms that aligned proteins share, and gives an unannotated protein its partner's.
// Package rank, below it, scores terms by how often they turn out true.
package transfer
