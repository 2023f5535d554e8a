// Package refine is an aligner that optimises S3 or EC directly.
//
// It anneals several runs, grafts well-conserved regions of the runners-up onto the
// best, and anneals that one again. When the networks are of similar size it also
// relaxes the problem to a doubly stochastic matrix, which finds near-identical
// networks' true alignment where annealing gets stuck. The better result is kept.
//
// A strong optimiser finds common edges in anything, so judge a score against the same
// method's on random networks (package significance).
package refine
