// Package search finds the proteins of one proteome that resemble those of another.
//
// Every hit is a Smith-Waterman alignment under BLOSUM62, in which a gap of k residues costs 11 + k.
// Seeds choose the targets to align. A query for which they find nothing strong is also compared,
// without gaps, with every target, which is where remote homologs are found. A score loses what biased
// composition explains, and then gives bits and an E-value by Karlin and Altschul's formulas
// (doi:10.1073/pnas.87.6.2264). docs/methods/search.md has the method and its measurements.
//
// Results do not depend on the threads, the CPU's vector unit or the order of the proteins.
package search
