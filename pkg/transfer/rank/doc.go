// Package rank gives every protein and GO term a probability.
//
// Several sources vote for a term: the protein's neighbours, its counterparts in another species, its
// sequence hits, and so on. A logistic regression for each aspect weighs the votes by how well the
// protein is studied. It is fitted on annotated proteins whose own terms are hidden. A species that has
// none gets a weighted mean of its donors' votes, with weights that were fitted on others.
// docs/methods/function.md has both models, and package validate measures them.
//
// A bare "protein binding" says nothing about function, and is ignored as in CAFA.
package rank
