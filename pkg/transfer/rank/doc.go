// Package rank gives every protein and GO term a probability.
//
// Several sources vote for a term: the protein's neighbours, its partners in an ensemble
// of alignments, its sequence hits, and so on. Each vote becomes a lift, the log-odds of
// the term among the voters less its log-odds in general. A logistic regression for each
// aspect adds up the lifts. It is fitted, and then calibrated, on annotated proteins whose
// own terms are hidden. Package validate measures the result.
//
// A bare "protein binding" says nothing about function, and is ignored as in CAFA.
package rank
